package store_test

import (
	"fmt"
	"log"
	"os"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/store"
)

func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	dir, _ := os.MkdirTemp("", "data")
	for range 2 {
		s, err := store.Open(dir, layout, central.Moving, func(saved store.Saved) error {
			fmt.Printf("epoch %d: %s\n", saved.Epoch, saved.Records) // for central.New
			return nil
		})
		if err == nil {
			err = s.Commit([]central.Record{{Key: "A", Value: []byte("held")}}) // from Unit.Changes
		}
		if err != nil {
			log.Fatal(err)
		}
		s.Close()
	}
	os.RemoveAll(dir)
	// Output:
	// epoch 1: []
	// epoch 2: [{A held}]
}
