// This program runs a scenario under a dispatching policy of its own, and under first come, first served.
//
//	go run ./examples/policy examples/policy/merge.scenario.yaml
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"

	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

// leastLoss lets go first whichever train would lose more by waiting.
type leastLoss struct{}

func (leastLoss) GivesWay(c dispatch.Conflict) bool { return c.Other.Loses > c.Asker.Loses }

func compare(out io.Writer, path string) error {
	s, err := scenario.Load(path)
	if err != nil {
		return err
	}
	for _, policy := range []dispatch.Policy{dispatch.FirstCome{}, leastLoss{}} {
		result, err := experiment.Run(context.Background(), s, experiment.Options{Policy: policy})
		if err != nil {
			return err
		}
		if result.Failed() {
			return fmt.Errorf("violations: %v; stuck: %v", result.Violations, result.Stuck)
		}
		for _, journey := range result.Journeys {
			if journey.Finished != nil {
				fmt.Fprintf(out, "%T: %s finishes at %.1f s\n", policy, journey.Train, *journey.Finished)
			}
		}
	}
	return nil
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("give one scenario, such as examples/policy/merge.scenario.yaml")
	}
	if err := compare(os.Stdout, os.Args[1]); err != nil {
		log.Fatal(err)
	}
}
