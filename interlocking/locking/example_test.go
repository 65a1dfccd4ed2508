package locking_test

import (
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

func Example() {
	layout, err := blocks.Load("../../examples/cases/jurczak.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	table, err := routes.Derive(layout, routes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	x := locking.New(table)
	point, _ := layout.MachineNamed("8")
	x.Detect(point, locking.AtNormal)

	home, _ := layout.SignalNamed("L")
	if _, err := x.SetThrough(home, "H", locking.Main); err != nil {
		log.Fatal(err)
	}
	fmt.Println("while point 8 moves:", x.Aspect(home))
	x.Detect(point, locking.AtReverse)
	fmt.Println("once it is detected:", x.Aspect(home))

	exit, _ := layout.SignalNamed("D")
	_, err = x.SetThrough(exit, "line-L", locking.Main)
	fmt.Println(err)
	// Output:
	// while point 8 moves: R
	// once it is detected: YY
	// the hostile route L-H is set, and holds section Jz8
}
