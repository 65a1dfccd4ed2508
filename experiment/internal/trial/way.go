package trial

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// KeptTo returns a train that calls at the very stops of a way, and runs over its tracks, where the given one leaves that to traffic control.
func KeptTo(layout *blocks.Layout, train *scenario.Train, way *trace.Trace) *scenario.Train {
	k := keeper{layout: layout}
	for i, s := range way.Stretches {
		// The train calls only where its front goes, which may be a small part of a block.
		from, to := s.Samples[0].Front-blocks.ArrivalWindow.Metres(), math.Inf(1)
		if i < len(way.Stretches)-1 {
			to = s.Samples[len(s.Samples)-1].Front + blocks.ArrivalWindow.Metres()
		}
		chosen := false
		for _, leg := range s.Legs {
			point := layout.Blocks[leg.On.Block()].IsPoint()
			k.legs = append(k.legs, keptLeg{leg.On, from - leg.From, to - leg.From, chosen && !point})
			chosen = point && (chosen || leg.On.Direction() == blocks.Forward && leg.From >= s.Samples[0].Front)
		}
	}
	kept := *train
	kept.Calls, kept.Later = k.keep(train.Calls), slices.Clone(train.Later)
	if len(kept.Later) > 0 {
		kept.Onward = nil
	}
	for i := range kept.Later {
		kept.Later[i].Calls = k.keep(kept.Later[i].Calls)
		kept.Onward = append(kept.Onward, kept.Later[i].Calls...)
	}
	return &kept
}

// keeper holds what is left of a way.
type keeper struct {
	layout *blocks.Layout
	legs   []keptLeg
}

type keptLeg struct {
	on blocks.Directed
	// from and to bound, in metres into the block, the stops that the train could have called at.
	from, to float64
	// chosen means that it is the first track beyond a facing point.
	chosen bool
}

func (k *keeper) keep(calls []onboard.Call) (kept []onboard.Call) {
	lost := false
	for _, call := range calls {
		if call.Kind == onboard.Over {
			continue // the way has it
		}
		at, stop := k.find(call.To)
		if at < 0 {
			kept, lost = append(kept, call), true
			continue
		}
		for _, leg := range k.legs[min(1, at):at] {
			if leg.chosen && !lost {
				kept = append(kept, onboard.Call{To: k.layout.Blocks[leg.on.Block()].Name, Kind: onboard.Over})
			}
		}
		call.To, k.legs, lost = stop, k.legs[at:], false
		kept = append(kept, call)
	}
	return kept
}

// find returns the next leg on which the way comes to a place, or -1, and the name of the stop or border there.
func (k *keeper) find(name string) (int, string) {
	place, _ := k.layout.Destination(name)
	if len(place.Stops) == 0 {
		return len(k.legs) - 1, name
	}
	for i, leg := range k.legs {
		for _, id := range place.Stops {
			stop := &k.layout.Stops[id]
			if into := k.layout.Into(stop.At).Metres(); stop.At.On == leg.on && into >= leg.from && into <= leg.to {
				return i, stop.Name
			}
		}
	}
	return -1, name
}
