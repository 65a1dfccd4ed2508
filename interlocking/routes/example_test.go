package routes_test

import (
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

func Example() {
	bare, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	layout, err := routes.Place(bare, routes.Placement{BlockLength: 1000 * blocks.Metre})
	if err != nil {
		log.Fatal(err)
	}
	table, err := routes.Derive(layout, routes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	home, _ := layout.SignalNamed("H1")
	for _, r := range table.From(home) {
		fmt.Println(r.Name, r.Length, table.DeviceName(r.Points[0].Device), r.Points[0].Lie, r.Aspects)
	}
	// Output:
	// H1-end-1 610 m 51 normal [Y RY]
	// H1-end-2 610 m 51 reverse [YY RY]
}
