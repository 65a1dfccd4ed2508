package server_test

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/central/server"
	"example.com/utcs/protocol"
)

func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	s, err := server.Open(server.Config{Layout: layout}) // give Data too, to outlast a restart
	if err != nil {
		log.Fatal(err)
	}
	listener, err := s.Listen("127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	served := make(chan error)
	go func() { served <- s.Serve(ctx, listener) }() // clients connect to s.URL(listener)

	verdict := s.Order(protocol.Order{Action: protocol.ActionEmergencyStop, By: "desk-1"})
	fmt.Println(verdict.Accepted, s.Tables().Emergency)

	stop()
	fmt.Println(<-served, s.Close())
	// Output:
	// true true
	// <nil> <nil>
}
