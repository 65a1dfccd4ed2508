// Package trial runs trains on a test track, with the real central unit, and tells whether any holds another back.
package trial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// Track is all that stays the same from one trial to the next. Its scenario has no delay, fault or command.
type Track struct {
	*scenario.Scenario
	// Policy orders trains, which are otherwise served as they come.
	Policy dispatch.Policy
	// reversed are the point machines that are thrown before the first train comes.
	reversed []blocks.MachineID
}

// newTrack builds a scenario with all its trains on time.
func newTrack(file *scenario.File, layout *blocks.Layout) (Track, error) {
	file = file.Clone()
	file.Faults, file.Commands, file.Duration, file.Audit, file.Random = nil, nil, nil, false, ""
	for i, s := range file.Services {
		file.Services[i] = WithSteadyDwells(s.Punctual())
	}
	s, err := file.Build(layout)
	return Track{Scenario: s}, err
}

// WithSteadyDwells returns a service in which each call has its own dwell: that of trains which come at the service's interval.
func WithSteadyDwells(s scenario.Service) scenario.Service {
	every := scenario.Seconds(*cmp.Or(s.Every, new(0.0)))
	s.Stops = slices.Clone(s.Stops)
	for i := range s.Stops {
		if call := &s.Stops[i]; call.Pass == nil {
			call.Dwell = new(s.GrownDwell(scenario.Seconds(*cmp.Or(call.Dwell, &s.Dwell)), every).Seconds())
		}
	}
	s.DwellGrowth, s.MaxDwell = 0, nil
	return s
}

// Seconds converts a number of steps.
func (t Track) Seconds(steps int) float64 { return (time.Duration(steps) * t.Step).Seconds() }

// Steps converts seconds to the nearest number of steps.
func (t Track) Steps(seconds float64) int { return int(math.Round(seconds / t.Step.Seconds())) }

// Noisy reports whether two trains that do the same may fare differently.
func (t Track) Noisy() bool { return t.File.Radio.Jitter > 0 || t.File.Radio.Loss > 0 }

// A Train makes the journey of another, and is due at a time. Only the differences between these times matter.
type Train struct {
	Name, Service string
	Like          *scenario.Train
	Due           float64
}

// A Run is a trial under way.
type Run struct {
	*experiment.Simulation
	index map[string]int
}

// Index returns the place of a running train in the list that the trial was given.
func (r Run) Index(train *experiment.Train) int { return r.index[train.Journey.Train] }

// Run runs trains until they finish, or until watch, which sees every step, returns false.
func (t Track) Run(ctx context.Context, trains []Train, watch func(Run) bool) error {
	run := Run{index: make(map[string]int, len(trains))}
	for i, train := range trains {
		run.index[train.Name] = i
	}
	return run.through(ctx, t.arrange(trains), cmp.Or[dispatch.Policy](t.Policy, dispatch.FirstCome{}), watch)
}

func (r Run) through(ctx context.Context, s *scenario.Scenario, policy dispatch.Policy, watch func(Run) bool) (err error) {
	if r.Simulation, err = experiment.Start(s, experiment.Options{Policy: policy}); err != nil {
		return err
	}
	for r.Step() && watch(r) {
		if ctx.Err() != nil {
			return ctx.Err()
		}
	}
	switch result := r.Result(); {
	case r.Err() != nil:
		return r.Err()
	case len(result.Violations) > 0:
		return fmt.Errorf("violation of %v", result.Violations[0])
	case len(result.Stuck) > 0:
		return fmt.Errorf("a train is stuck: %v", result.Stuck[0])
	}
	return nil
}

// arrange makes the scenario of a trial. It begins in time for the points to be thrown, and for every train to make its approach.
func (t Track) arrange(trains []Train) *scenario.Scenario {
	s := *t.Scenario
	s.Trains, s.Commands = nil, nil
	var ready time.Duration
	for _, id := range t.reversed {
		// By then a terminal has said hello, and a second is enough for a command and its proof.
		answer, machine := time.Second+scenario.Seconds(4*(s.File.Radio.Delay+s.File.Radio.Jitter))+2*s.Step, &s.Layout.Machines[id]
		s.Commands = append(s.Commands, scenario.Command{
			At: answer.Seconds(), Order: protocol.Order{Action: protocol.ActionThrowPoint, Point: machine.Name, Position: "reverse"},
		})
		ready = max(ready, 2*answer+machine.ThrowTime)
	}
	first := math.Inf(1)
	for _, train := range trains {
		first = min(first, train.Due-train.Like.Approach().Seconds())
	}
	lead := t.Steps(ready.Seconds()-first) + 1
	for _, train := range trains {
		due := time.Duration(lead+t.Steps(train.Due)) * s.Step
		s.Trains = append(s.Trains, *train.Like.Alone(train.Name).Moved(due - train.Like.Due))
	}
	slices.SortStableFunc(s.Trains, func(a, b scenario.Train) int { return cmp.Compare(a.Start, b.Start) })
	return &s
}

// Traces runs trains, and returns the movement of each.
func (t Track) Traces(ctx context.Context, trains []Train) ([]*trace.Trace, error) {
	traces := make([]*trace.Trace, len(trains))
	return traces, t.Run(ctx, trains, func(run Run) bool {
		for _, train := range run.Trains() {
			t.follow(run, train, &traces[run.Index(train)], true)
		}
		return true
	})
}

func (t Track) follow(run Run, train *experiment.Train, into **trace.Trace, sample bool) {
	if *into == nil {
		*into = trace.New(t.Layout, train.Train)
	}
	(*into).Follow(run.Now().Seconds(), train, sample)
}

// Ways runs the track's own timetable, under its own dispatching, until its first trains have arrived.
// It returns their traces, which have next to no samples. One is nil if its train never arrives.
func (t Track) Ways(ctx context.Context, trains int) ([]*trace.Trace, error) {
	// The later trains stay in the run, since the first may divide into them or be joined with them.
	run := Run{index: map[string]int{}}
	for i := range t.Trains {
		run.index[t.Trains[i].ID] = i
	}
	ways, journeys := make([]*trace.Trace, trains), make([]*experiment.Journey, trains)
	// A run that fails still shows the ways of the trains that get through.
	arrived := 0
	_ = run.through(ctx, t.Scenario, nil, func(run Run) bool {
		for _, train := range run.Trains() {
			if i := run.Index(train); i < trains {
				journeys[i] = train.Journey
				t.follow(run, train, &ways[i], false)
			}
		}
		for arrived < trains && journeys[arrived] != nil && journeys[arrived].Outcome == experiment.Arrived {
			arrived++
		}
		return arrived < trains
	})
	for i, journey := range journeys {
		if journey == nil || journey.Outcome != experiment.Arrived || len(ways[i].Stretches) == 0 {
			ways[i] = nil
		}
	}
	return ways, ctx.Err()
}
