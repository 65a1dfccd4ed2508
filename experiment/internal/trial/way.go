package trial

import (
	"cmp"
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
		k.note(s, i == len(way.Stretches)-1)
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
	marks  []mark
}

// A mark is a stop on a way, or else the first track beyond a facing point.
type mark struct {
	stop  blocks.StopID
	track blocks.BlockID
	// stood means that the train came to rest at the stop.
	stood bool
}

// note adds the marks of a stretch.
func (k *keeper) note(s *trace.Stretch, last bool) {
	window := blocks.ArrivalWindow.Metres()
	from, to := s.Samples[0].Front, s.Samples[len(s.Samples)-1].Front
	if last {
		to = math.Inf(1) // it may have no sample beyond its last stop
	}
	chosen := false
	for _, leg := range s.Legs {
		block := &k.layout.Blocks[leg.On.Block()]
		if chosen && !block.IsPoint() {
			k.marks = append(k.marks, mark{stop: blocks.None, track: leg.On.Block()})
		}
		chosen = block.IsPoint() && (chosen || leg.On.Direction() == blocks.Forward && leg.From >= from)
		place := func(id blocks.StopID) float64 { return leg.From + k.layout.Into(k.layout.Stops[id].At).Metres() }
		for _, id := range slices.SortedFunc(slices.Values(block.Stops), func(a, b blocks.StopID) int { return cmp.Compare(place(a), place(b)) }) {
			if at := place(id); k.layout.Stops[id].At.On == leg.On && from-window <= at && at <= to+window {
				stood := slices.ContainsFunc(s.Samples, func(x trace.Sample) bool { return x.Speed == 0 && math.Abs(x.Front-at) <= window })
				k.marks = append(k.marks, mark{stop: id, stood: stood})
			}
		}
	}
}

func (k *keeper) keep(calls []onboard.Call) (kept []onboard.Call) {
	lost := false
	for _, call := range calls {
		if call.Kind == onboard.Over {
			continue // the way has it
		}
		place, _ := k.layout.Destination(call.To)
		at := slices.IndexFunc(k.marks, func(m mark) bool {
			return slices.Contains(place.Stops, m.stop) && (m.stood || call.Kind == onboard.Passing)
		})
		switch {
		case at >= 0:
			call.To = k.layout.Stops[k.marks[at].stop].Name
		case len(place.Stops) == 0:
			at = len(k.marks)
		default:
			// Nothing tells which of the tracks ahead come before this call.
			kept, lost = append(kept, call), true
			continue
		}
		for _, m := range k.marks[:at] {
			if m.stop == blocks.None && !lost {
				kept = append(kept, onboard.Call{To: k.layout.Blocks[m.track].Name, Kind: onboard.Over})
			}
		}
		kept, k.marks, lost = append(kept, call), k.marks[at:], false
	}
	return kept
}
