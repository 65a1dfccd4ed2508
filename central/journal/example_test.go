package journal_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.com/utcs/blocks"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/server"
	"example.com/utcs/protocol"
)

func ExampleReplay() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	data, _ := os.MkdirTemp("", "data")
	s, err := server.Open(server.Config{Layout: layout, Data: data})
	if err != nil {
		log.Fatal(err)
	}
	s.Order(protocol.Order{Action: protocol.ActionCloseBlock, Block: "k", By: "desk-1"})
	s.Close()

	result, err := journal.Replay(context.Background(), data, journal.Viewer{})
	if err != nil {
		log.Fatal(err)
	}
	for _, given := range result.Orders {
		fmt.Println(given.Order.By, given.Order.Action, given.Verdict.Accepted)
	}
	fmt.Println("differences:", len(result.Differences))
	os.RemoveAll(data)
	// Output:
	// desk-1 close_block true
	// differences: 0
}
