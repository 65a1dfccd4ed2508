package verify

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/experiment/scenario"
)

// Trial is one seed's run.
type Trial struct {
	Seed int64
	// Scenario repeats the run on Layout, which has any stops and signals that were added for it.
	Scenario *scenario.File
	Layout   *blocks.Layout
	// Result ends at the first violation.
	Result *experiment.Result
}

// Seed runs one seed on a layout, or on the seed's own random layout if that is nil.
func Seed(ctx context.Context, layout *blocks.Layout, signalling central.Signalling, seed int64) (*Trial, error) {
	return runSeed(ctx, layout, Options{Signalling: signalling}, seed)
}

func runSeed(ctx context.Context, layout *blocks.Layout, options Options, seed int64) (*Trial, error) {
	// These are apart from the draws of the run itself, and a new draw from the second changes no seed's traffic.
	const stream, extraStream = 2, 3
	d, extra := &dice{rand.New(rand.NewPCG(uint64(seed), stream))}, &dice{rand.New(rand.NewPCG(uint64(seed), extraStream))}
	const signalStream = 4
	signals := &dice{rand.New(rand.NewPCG(uint64(seed), signalStream))}
	drawn := layout == nil
	if drawn {
		var err error
		if layout, err = randomLayout(signals, options.Signalling, seed); err != nil {
			return nil, err
		}
	}
	traffic, err := newTraffic(d, layout, options.Signalling, seed)
	if err != nil {
		return nil, err
	}
	traffic.file.Audit = true
	// A unit that is served hears everything late, whatever its signalling.
	traffic.file.Radio.Trackside = traffic.routes != nil && signals.chance(0.75)
	for i := range traffic.file.Stock {
		traffic.file.Stock[i].PushCuts = extra.chance(0.4)
	}
	if options.Hostile {
		traffic.turnHostile(extra)
	}
	traffic.addRestarts(extra)
	traffic.addTimetable(extra)
	traffic.addCouplings(extra)
	traffic.addKinds(extra, drawn)
	traffic.addEntrySpeeds(extra)
	dispatcher := newDispatcher(seed)
	dispatcher.prepare(traffic.file, options.Dispatch)
	built, err := traffic.build()
	if err != nil {
		return nil, err
	}
	sim, err := experiment.Start(built, experiment.Options{})
	if err != nil {
		return nil, err
	}
	traffic.layout = built.Layout // with any signals that were placed
	s := &saboteur{dice: d, traffic: traffic, sim: sim, dispatcher: dispatcher, interval: d.oneOf(10, 20, 40)}
	if options.Hostile {
		s.hostile, s.standing, s.interval = true, map[string]standing{}, s.interval/2
	}
	result := s.run(ctx)
	slices.SortStableFunc(s.file.Faults, func(a, b scenario.Fault) int { return cmp.Compare(a.At, b.At) })
	// With its undoing, a scenario that was cut short at a violation can run to its end.
	for _, c := range s.pending {
		s.file.Commands = append(s.file.Commands, scenario.Command{At: round(max(c.At, s.now()+1)), Order: c.Order})
	}
	return &Trial{Seed: seed, Scenario: s.file, Layout: built.Layout, Result: result}, cmp.Or(ctx.Err(), s.err)
}

// run takes the simulation to its end, or to the first violation. A panic, or
// a unit that cannot read its own records, is the failure of this seed alone.
func (s *saboteur) run(ctx context.Context) (result *experiment.Result) {
	broke := func(rule, text string) {
		result.Violations = append(result.Violations, referee.Violation{At: s.now(), Rule: rule, Trains: []string{}, Text: text})
	}
	defer func() {
		if cause := recover(); cause != nil {
			result = s.sim.Result()
			broke("S9", fmt.Sprintf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	const stepsPerLook = 256
	for steps := 1; s.sim.Step() && len(s.sim.Violations()) == 0 && (steps%stepsPerLook != 0 || ctx.Err() == nil); steps++ {
		s.act()
	}
	if result = s.sim.Result(); s.sim.Err() != nil {
		broke("S8", s.sim.Err().Error())
	}
	return result
}
