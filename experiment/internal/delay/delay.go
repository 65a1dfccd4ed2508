// Package delay splits the time that trains lost in a run into their own and what
// others imposed, by running each working again with the line to itself.
package delay

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

// Delay is how much later a train finished than it might have, in seconds. It is NaN if the train did not finish.
type Delay struct {
	// Lost is against the train alone, on time and with no random dwell.
	Lost float64
	// KnockOn is against the train alone with its own first delay and dwells: the part due to other trains and to faults.
	KnockOn float64
	// Calls is Lost on arriving at each call. It is nil unless the train made as many as it does alone.
	Calls []float64
}

// Of returns the delay of each journey of a result.
func Of(ctx context.Context, s *scenario.Scenario, result *experiment.Result) ([]Delay, error) {
	file := s.File.Clone()
	for i := range file.Services {
		file.Services[i] = file.Services[i].Punctual()
	}
	file.Faults, file.Commands = nil, nil
	punctual, err := file.Build(s.Layout)
	if err != nil {
		return nil, err
	}
	onTime, delayed := workingsOf(punctual), workingsOf(s)
	alone := soloist{empty: punctual, runs: map[string][]experiment.Journey{}}
	delays := make([]Delay, len(result.Journeys))
	for i, journey := range result.Journeys {
		delays[i] = Delay{Lost: math.NaN(), KnockOn: math.NaN()}
		if journey.Outcome == experiment.Arrived {
			delays[i].Lost, delays[i].Calls = alone.compare(ctx, onTime[journey.Train], &journey)
			delays[i].KnockOn, _ = alone.compare(ctx, delayed[journey.Train], &journey)
		}
	}
	return delays, ctx.Err()
}

// workingsOf gives each train those that share vehicles with it, in order of start.
func workingsOf(s *scenario.Scenario) map[string][]*scenario.Train {
	// Each working points to one that it is coupled with, and so on to one that stands for them all.
	coupledTo, workingOf := map[string]string{}, map[string]string{}
	first := func(working string) string {
		for coupledTo[working] != "" {
			working = coupledTo[working]
		}
		return working
	}
	for i := range s.Trains {
		workingOf[s.Trains[i].ID] = s.Trains[i].Working
	}
	for i := range s.Trains {
		if t := &s.Trains[i]; t.With != "" && first(t.Working) != first(workingOf[t.With]) {
			coupledTo[first(workingOf[t.With])] = first(t.Working)
		}
	}
	groups, workings := map[string][]*scenario.Train{}, map[string][]*scenario.Train{}
	for i := range s.Trains {
		group := first(s.Trains[i].Working)
		groups[group] = append(groups[group], &s.Trains[i])
	}
	for _, group := range groups {
		for _, t := range group {
			workings[t.ID] = group
		}
	}
	return workings
}

// soloist runs workings alone, and each distinct one only once.
type soloist struct {
	empty *scenario.Scenario
	runs  map[string][]experiment.Journey // nil for one that could not be run
}

// compare returns how much later a journey finished, and reached each call, than it would if its working were alone. That is NaN if it would not finish.
func (s soloist) compare(ctx context.Context, working []*scenario.Train, journey *experiment.Journey) (finished float64, calls []float64) {
	// It is moved to the start of the run by whole steps, so that its steps fall as they did.
	begins := max(working[0].Start-working[0].Approach(), 0)
	shift := begins - begins%s.empty.Step
	alone := *s.empty
	alone.Trains = nil
	var key strings.Builder
	for _, train := range working {
		moved := train.Moved(-shift)
		alone.Trains = append(alone.Trains, *moved)
		fmt.Fprint(&key, moved.Service.ID, " ", moved.Start, moved.Calls, moved.Later)
	}
	journeys, known := s.runs[key.String()]
	if !known {
		if result, err := experiment.Run(ctx, &alone, experiment.Options{}); err == nil {
			journeys = result.Journeys
		}
		s.runs[key.String()] = journeys
	}
	at := slices.IndexFunc(working, func(t *scenario.Train) bool { return t.ID == journey.Train })
	if journeys == nil || journeys[at].Outcome != experiment.Arrived {
		return math.NaN(), nil
	}
	solo := &journeys[at]
	for i := 0; i < len(solo.Calls) && len(solo.Calls) == len(journey.Calls); i++ {
		calls = append(calls, journey.Calls[i].Arrived-(solo.Calls[i].Arrived+shift.Seconds()))
	}
	return *journey.Finished - (*solo.Finished + shift.Seconds()), calls
}
