// Package delay splits the time that trains lost in a run into their own and what
// others imposed, by running each again with the line to itself.
package delay

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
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
		file.Services[i].ExtraDwell, file.Services[i].FirstDelay = 0, 0
	}
	file.Faults, file.Commands = nil, nil
	punctual, err := file.Build(s.Layout)
	if err != nil {
		return nil, err
	}
	plans := map[string]*scenario.Train{}
	for i := range punctual.Trains {
		plans[punctual.Trains[i].ID] = &punctual.Trains[i]
	}
	alone := soloist{empty: punctual, runs: map[string]*experiment.Journey{}}
	delays := make([]Delay, len(result.Journeys))
	for i, journey := range result.Journeys {
		delays[i] = Delay{Lost: math.NaN(), KnockOn: math.NaN()}
		if journey.Outcome == experiment.Arrived {
			delays[i].Lost, delays[i].Calls = alone.compare(ctx, plans[journey.Train], &journey)
			delays[i].KnockOn, _ = alone.compare(ctx, &s.Trains[i], &journey)
		}
	}
	return delays, ctx.Err()
}

// soloist runs trains alone, and each distinct journey only once.
type soloist struct {
	empty *scenario.Scenario
	runs  map[string]*experiment.Journey // nil for one that does not finish
}

// compare returns how much later a journey finished, and reached each call, than a train would alone. That is NaN if it would not finish.
func (s soloist) compare(ctx context.Context, train *scenario.Train, journey *experiment.Journey) (finished float64, calls []float64) {
	// It is moved to the start of the run by whole steps, so that its steps fall as they did.
	begins := max(train.Start-train.Approach(), 0)
	shift := begins - begins%s.empty.Step
	moved := *train
	moved.Start, moved.Due, moved.Calls, moved.Later = train.Start-shift, 0, earlier(train.Calls, shift), slices.Clone(train.Later)
	for i := range moved.Later {
		stage := &moved.Later[i]
		stage.Calls, stage.Wake = earlier(stage.Calls, shift), max(stage.Wake-shift, 0)
	}
	key := fmt.Sprint(train.Service.ID, " ", moved.Start, moved.Calls, moved.Later)
	if _, known := s.runs[key]; !known {
		solo := *s.empty
		solo.Trains, s.runs[key] = []scenario.Train{moved}, nil
		if result, err := experiment.Run(ctx, &solo, experiment.Options{}); err == nil && result.Arrived == 1 {
			s.runs[key] = &result.Journeys[0]
		}
	}
	solo := s.runs[key]
	if solo == nil {
		return math.NaN(), nil
	}
	for i := 0; i < len(solo.Calls) && len(solo.Calls) == len(journey.Calls); i++ {
		calls = append(calls, journey.Calls[i].Arrived-(solo.Calls[i].Arrived+shift.Seconds()))
	}
	return *journey.Finished - (*solo.Finished + shift.Seconds()), calls
}

func earlier(calls []onboard.Call, by time.Duration) []onboard.Call {
	calls = slices.Clone(calls)
	for i := range calls {
		calls[i].Arrive, calls[i].Depart = 0, max(calls[i].Depart-by, 0)
	}
	return calls
}
