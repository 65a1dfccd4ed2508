package headway_test

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/scenario"
)

func ExampleMeasure() {
	s, err := scenario.Load("../../examples/cases/metro.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	r, err := headway.Measure(context.Background(), s, headway.Options{Signallings: []central.Signalling{central.Moving}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f s, bound by the %s ahead at %s\n", r.Moving.Unimpeded, r.Moving.UnimpededBy.Reason, r.Moving.UnimpededBy.Call)
	// Output: 71 s, bound by the train ahead at S1
}
