package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// platformChange is an order to send a train to the other platform, given when it is some way
// from the point. Points and routes are set either well ahead of the train, or just in time.
type platformChange struct {
	Distance      float64
	Ahead, InTime struct{ Asking, Timed changeOutcome }
}

// changeOutcome counts seconds from the order until the point is locked in its new
// position, and from when a train bound for the new platform all along would have arrived.
type changeOutcome struct {
	done           bool
	locked, behind float64
}

func (o changeOutcome) Locked() string { return o.text(o.locked) }
func (o changeOutcome) Behind() string { return o.text(o.behind) }

func (o changeOutcome) text(value float64) string {
	if !o.done {
		return "too late"
	}
	return seconds(value)
}

// The two-platform layout.
const (
	facingPoint              = "W"
	oldPlatform, newPlatform = "Platform 1", "Platform 2"
)

func (f *findings) changePlatforms(ctx context.Context) error {
	s, err := f.load("study/two-platforms")
	if err != nil {
		return err
	}
	inTime, _, err := ordinary.On(s.Layout)
	if err != nil {
		return err
	}
	file := *inTime.File
	file.Rules.Claim = blocks.AtOnce
	ahead, err := file.Build()
	if err != nil {
		return err
	}
	for _, distance := range []float64{900, 600, 450, 400, 350, 300, 250} {
		change := func(layout *blocks.Layout, signalling central.Signalling) changeOutcome {
			outcome, failure := changeAt(ctx, s.File, layout, signalling, distance)
			err = errors.Join(err, failure)
			return outcome
		}
		c := platformChange{Distance: distance}
		c.Ahead.Asking, c.Ahead.Timed = change(ahead, central.Moving), change(ahead, central.Fixed)
		c.InTime.Asking, c.InTime.Timed = change(inTime, central.Moving), change(inTime, central.Fixed)
		f.Changes = append(f.Changes, c)
	}
	return err
}

func loneTrain(base *scenario.File, layout *blocks.Layout, signalling central.Signalling, platform string) (*scenario.Scenario, error) {
	file := base.Clone()
	service := &file.Services[0]
	file.Signalling, service.Count, service.Every, service.Stops = signalling, nil, nil, []scenario.Call{{Stop: platform}}
	return file.Build(layout)
}

func changeAt(ctx context.Context, base *scenario.File, layout *blocks.Layout, signalling central.Signalling, distance float64) (changeOutcome, error) {
	direct, errDirect := loneTrain(base, layout, signalling, newPlatform)
	changed, errChanged := loneTrain(base, layout, signalling, oldPlatform)
	if err := errors.Join(errDirect, errChanged); err != nil {
		return changeOutcome{}, err
	}
	undisturbed, err := experiment.Run(ctx, direct, experiment.Options{})
	if err != nil {
		return changeOutcome{}, err
	}
	sim, err := experiment.Start(changed, experiment.Options{})
	if err != nil {
		return changeOutcome{}, err
	}
	place := layout.Blocks[0].Length.Metres() - distance // the approach is the first track
	for sim.Step() {
		if sim.Trains()[0].Onboard.Odometer() >= place {
			break
		}
	}
	ordered := sim.Now()
	sim.Order(protocol.Order{Action: protocol.ActionReroute, Train: changed.Trains[0].ID, To: newPlatform})
	var outcome changeOutcome
	for sim.Step() {
		thrown := func(p central.PointRow) bool { return p.ID == facingPoint && p.Position == protocol.Reverse }
		if outcome.locked == 0 && slices.ContainsFunc(sim.Unit().Tables().Points, thrown) {
			outcome.locked = (sim.Now() - ordered).Seconds()
		}
	}
	result := sim.Result()
	if result.Failed() || undisturbed.Failed() {
		return outcome, fmt.Errorf("a change of platform %g m from the point failed under %s: %v %v", distance, signalling, result.Violations, result.Stuck)
	}
	arrival := result.Journeys[0].Calls[0]
	outcome.done, outcome.behind = arrival.Stop == newPlatform, arrival.Arrived-undisturbed.Journeys[0].Calls[0].Arrived
	return outcome, sim.Err()
}
