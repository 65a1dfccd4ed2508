package capacity_test

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/central"
	"example.com/utcs/experiment/capacity"
	"example.com/utcs/experiment/scenario"
)

func ExampleAnalyse() {
	s, err := scenario.Load("../../examples/cases/fast-and-slow.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	r, err := capacity.Analyse(context.Background(), s, capacity.Options{Period: 600, Signallings: []central.Signalling{central.Moving}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f%% occupied, confirmed: %t\n", 100*r.Moving.Occupation, r.Moving.Confirmation.Confirmed)
	fmt.Printf("a fast train follows a slow one after %.0f s\n", r.Moving.Matrix["S"]["F"])
	// Output:
	// 62% occupied, confirmed: true
	// a fast train follows a slow one after 336 s
}
