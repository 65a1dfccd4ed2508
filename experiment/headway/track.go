package headway

import (
	"context"
	"fmt"
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
)

// track is a test track: all that stays the same from one trial run to the next.
type track struct {
	file       *scenario.File // for its stock, radio, step and seed
	layout     *blocks.Layout
	signalling central.Signalling
	step       time.Duration
}

func (t track) seconds(steps int) float64 { return (time.Duration(steps) * t.step).Seconds() }

func (t track) steps(seconds float64) int { return int(math.Round(seconds / t.step.Seconds())) }

// noisy reports whether two trains that do the same may fare differently.
func (t track) noisy() bool { return t.file.Radio.Jitter > 0 || t.file.Radio.Loss > 0 }

// run runs services until they finish, or until watch, which sees every step, returns false.
func (t track) run(ctx context.Context, services []scenario.Service, watch func(*experiment.Simulation) bool) (*experiment.Result, error) {
	file := *t.file
	file.Signalling, file.Services, file.Faults, file.Commands = t.signalling, services, nil, nil
	s, err := file.Build(t.layout)
	if err != nil {
		return nil, err
	}
	sim, err := experiment.Start(s, experiment.Options{})
	if err != nil {
		return nil, err
	}
	for sim.Step() && watch(sim) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	result := sim.Result()
	switch {
	case sim.Err() != nil:
		return nil, sim.Err()
	case len(result.Violations) > 0:
		return nil, fmt.Errorf("violation of %v", result.Violations[0])
	case len(result.Stuck) > 0:
		return nil, fmt.Errorf("a train is stuck: %v", result.Stuck[0])
	}
	return result, nil
}

// traces runs services, and returns the movement of their trains in order of start.
func (t track) traces(ctx context.Context, services []scenario.Service) ([]*trace.Trace, error) {
	var all []*trace.Trace
	byTrain := map[*scenario.Train]*trace.Trace{}
	_, err := t.run(ctx, services, func(sim *experiment.Simulation) bool {
		for _, train := range sim.Trains() {
			if byTrain[train.Train] == nil {
				byTrain[train.Train] = trace.New(t.layout, train.Train)
				all = append(all, byTrain[train.Train])
			}
			byTrain[train.Train].Follow(sim.Now().Seconds(), train, true)
		}
		return true
	})
	if err == nil && (len(all) == 0 || len(all[0].Stretches) == 0) {
		err = fmt.Errorf("service %q never moves; give it somewhere to go", services[0].ID)
	}
	return all, err
}
