package sweep_test

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/sweep"
)

func ExampleRun() {
	s, err := scenario.Load("../../examples/cases/metro.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	plan := sweep.Plan{Axes: []sweep.Axis{{Key: "dwell", Values: []string{"20", "45"}}, {Key: "count", Values: []string{"2"}}}}
	r, err := sweep.Run(context.Background(), s, plan, sweep.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, point := range r.Points() {
		fmt.Printf("dwell %s s: journey %.0f s\n", point.Values[0], point.Estimates["mean_journey_s"].Mean)
	}
	// Output:
	// dwell 20 s: journey 167 s
	// dwell 45 s: journey 192 s
}
