package scenario_test

import (
	"fmt"
	"log"

	"example.com/utcs/experiment/scenario"
)

// A scenario is varied by changing a copy of its file.
func Example() {
	s, err := scenario.Load("../../examples/cases/metro.scenario.yaml")
	if err != nil {
		log.Fatal(err)
	}
	file := s.File.Clone()
	file.Services[0].Every, file.Services[0].Count = new(90.0), new(3)
	if s, err = file.Build(s.Layout); err != nil {
		log.Fatal(err)
	}
	for _, train := range s.Trains {
		fmt.Println(train.ID, train.Start)
	}
	// Output:
	// out.1 0s
	// out.2 1m30s
	// out.3 3m0s
}
