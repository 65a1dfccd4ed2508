package experiment_test

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

func Example() {
	s, err := scenario.Load("../examples/cases/passing-loop.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	result, err := experiment.Run(context.Background(), s, experiment.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Arrived, "of", result.Trains, "arrived, with", len(result.Violations), "violations")
	// Output: 12 of 12 arrived, with 0 violations
}

// A simulation can be watched at each step, and left early.
func ExampleSimulation() {
	s, err := scenario.Load("../examples/cases/metro.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	sim, err := experiment.Start(s, experiment.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for sim.Step() {
		if train := sim.Trains()[0]; train.Onboard.Odometer() >= 49.9 {
			fmt.Printf("%s has run 50 m after %v, and does %.0f m/s\n", train.ID, sim.Now(), train.Onboard.Speed())
			break
		}
	}
	// Output: out.1 has run 50 m after 10s, and does 10 m/s
}
