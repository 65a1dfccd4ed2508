package sumo

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// changes are what had to be done to a network for SUMO's sake.
type changes struct {
	placedSignals string // the rule
	singleLines   bool
	outOfRange    bool
	misfits       int
}

// notes says how SUMO's railway differs from this one. It names only what the scenario has.
func (c changes) notes(s *scenario.Scenario) (notes []string) {
	note := func(applies bool, text string) {
		if applies {
			notes = append(notes, text)
		}
	}
	layout, file := s.Layout, s.File
	block := func(has func(blocks.Block) bool) bool { return slices.ContainsFunc(layout.Blocks, has) }
	service := func(has func(scenario.Service) bool) bool { return slices.ContainsFunc(file.Services, has) }
	call := func(has func(scenario.Call) bool) bool {
		return service(func(s scenario.Service) bool { return slices.ContainsFunc(s.Stops, has) })
	}

	note(c.placedSignals != "", "the layout has no signals, and SUMO needs them, so it was given "+c.placedSignals)
	note(true, "SUMO's rail signals take the place of the central unit: margins, overlaps, routes, radio and dispatching are left out, and trains may deadlock")
	note(c.singleLines, "where trains run both ways, the only signals are those before trailing points and where trains start; SUMO then uses fixed blocks everywhere")
	note(c.outOfRange, "some trains run more than 20 km from one signal to the next, which is farther than SUMO looks, so they may collide")
	note(c.misfits > 0, fmt.Sprintf("SUMO needs heights, and the gradients round some loops do not add up as drawn; blocks that have another gradient: %d", c.misfits))
	note(len(layout.Points) > 0, "points move at once, and each by itself")
	note(len(layout.Crossings) > 0, "level crossings are only marked: they have no road, and stop no train")
	note(block(func(b blocks.Block) bool { return len(b.Crosses) > 0 }), "tracks that cross at a diamond do not meet, so SUMO does not keep their trains apart")
	note(len(layout.Derailers)+len(layout.Distants) > 0 || slices.ContainsFunc(layout.Signals, func(s blocks.Signal) bool { return s.Role == blocks.ShuntSignal }),
		"derailers, distant signals and shunting signals are left out")
	note(len(layout.Kinds()) > 0, "every train has the speed limits of stock of no kind; only the routes keep to barred_to")
	note(len(file.Stock) > 0, "trains accelerate and brake at steady rates: gradients, tractive effort, resistance and the safe braking model play no part")
	note(len(file.Services) > 0, "each train keeps to the way and the platforms that it would have alone")
	note(service(func(s scenario.Service) bool { return s.Allowance != nil || s.Driving == scenario.ToTime }) || call(func(c scenario.Call) bool { return c.Pass != nil }),
		"trains run flat out: allowances and passing times are left out")
	note(service(func(s scenario.Service) bool { return s.ExtraDwell+s.RandomDwell.Mean()+s.EntryDelay.Mean() > 0 }), "random delays and dwells are those of this seed")
	note(service(func(s scenario.Service) bool { return s.DwellGrowth > 0 }), "dwells do not grow")
	note(call(func(c scenario.Call) bool { return c.WaitFor != nil }), "no train waits for a connection")
	note(service(func(s scenario.Service) bool { return s.Ending == protocol.EndingStable }), "a train that would stable at its last stop is taken off the track")
	note(slices.ContainsFunc(s.Trains, func(t scenario.Train) bool { return t.Coupling != nil || t.FormedBy != "" && t.Working == t.ID }),
		"where a train divides, joins or turns round off the layout, it ends, and the next starts at its own time without waiting for it")
	note(len(file.Faults)+len(file.Commands) > 0, "faults and commands are left out")
	return notes
}
