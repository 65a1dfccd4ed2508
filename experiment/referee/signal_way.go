package referee

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// A stretch is a part of a block, in metres from where on enters it.
type stretch struct {
	on blocks.Directed
	span
}

func lengthOf(way []stretch) (length float64) {
	for _, part := range way {
		length += part.to - part.from
	}
	return length
}

func (r *Referee) stretches(extents []central.Extent) []stretch {
	var way []stretch
	for _, e := range extents {
		on, _ := r.directed(e.Block, e.Direction)
		from, to := r.into(on, e.From), r.into(on, e.To)
		way = append(way, stretch{on, span{min(from, to), max(from, to)}})
	}
	return way
}

func (r *Referee) blockOf(on blocks.Directed) *block { return &r.blocks[on.Block()] }

// offsetsOf converts a stretch to offsets on its block.
func (r *Referee) offsetsOf(part stretch) span {
	return r.blockOf(part.on).offsets(holder{direction: part.on.Direction()}, part.span)
}

// between returns the part of a way from one distance along it to another.
func between(way []stretch, from, to float64) []stretch {
	var parts []stretch
	run := 0.0
	for _, part := range way {
		start := run - part.from
		run += part.to - part.from
		if shared := part.overlap(span{from - start, to - start}); !shared.empty() {
			parts = append(parts, stretch{part.on, shared})
		}
	}
	return parts
}

// covers reports whether some stretches together cover another.
func covers(way []stretch, part stretch) bool {
	for range way {
		for _, p := range way {
			if p.on == part.on && p.from <= part.from+tolerance {
				part.from = max(part.from, p.to)
			}
		}
	}
	return part.empty()
}

func isMain(s *blocks.Signal) bool {
	return s.Role == blocks.HomeSignal || s.Role == blocks.ExitSignal || s.Role == blocks.BlockSignal
}

func (b *block) junction() bool { return len(b.fouls) > 0 }

func (r *Referee) machineOf(b *block) blocks.MachineID { return r.layout.Points[b.Point].Machine }

// firstSignal returns the first main signal, or shunt signal if asked, that faces a way at or after a distance into its block.
func (r *Referee) firstSignal(on blocks.Directed, from float64, shunt bool) (first blocks.SignalID, at float64) {
	first, at = blocks.None, r.blockOf(on).length
	for _, id := range r.blockOf(on).Signals {
		s := &r.layout.Signals[id]
		into := r.layout.Into(s.At).Metres()
		if s.At.On == on && (isMain(s) || shunt && s.Role == blocks.ShuntSignal) && into >= from && (first == blocks.None || into < at) {
			first, at = id, into
		}
	}
	return first, at
}

// A walk is the way from a signal to the next, or to an end of the layout.
type walk struct {
	way  []stretch // the first and the last may be empty
	exit blocks.SignalID
}

// walk follows a route from its signal. At a facing point it takes the leg that the route has locked, or else stops on the normal one.
func (r *Referee) walk(route *setRoute) walk {
	on, from := route.entry.At.On, r.layout.Into(route.entry.At).Metres()
	var w walk
	for run := 0.0; len(w.way) <= len(r.blocks); from = 0 {
		var to float64
		w.exit, to = r.firstSignal(on, from+max(tolerance-run, 0), route.mode == "shunt" || route.entry.Role == blocks.ShuntSignal)
		// A shunt may run on past a shunt signal, to a main one.
		if w.exit != blocks.None && !isMain(&r.layout.Signals[w.exit]) && run+to-from < route.length-tolerance {
			w.exit, to = r.firstSignal(on, from+max(tolerance-run, 0), false)
		}
		w.way, run = append(w.way, stretch{on, span{from, to}}), run+to-from
		ways := r.layout.Next(on)
		if w.exit != blocks.None || len(ways) == 0 {
			break
		}
		on = ways[0]
		if len(ways) > 1 && slices.ContainsFunc(route.way, func(p stretch) bool { return p.on == ways[1] }) {
			on = ways[1]
		}
	}
	return w
}

// cutShort reports whether hybrid signalling ends a route with its last junction: all but shunts into
// sidings and routes from a home signal into a station, to a stop or to another home signal.
func (r *Referee) cutShort(route *setRoute, w walk) bool {
	if r.options.Signalling != central.Hybrid {
		return false
	}
	if route.entry.Role != blocks.HomeSignal {
		return true
	}
	toBorder := w.exit == blocks.None && r.layout.LeadsOut(w.way[len(w.way)-1].on)
	if !toBorder && (w.exit == blocks.None || r.layout.Signals[w.exit].Role != blocks.BlockSignal) {
		return false
	}
	return !slices.ContainsFunc(w.way, func(part stretch) bool {
		return slices.ContainsFunc(r.blockOf(part.on).Stops, func(id blocks.StopID) bool {
			at := r.layout.Stops[id].At
			into := r.layout.Into(at).Metres()
			return at.On == part.on && part.from < into && into <= part.to
		})
	})
}

// pastJunctions is how far along a way its last point or diamond ends.
func (r *Referee) pastJunctions(way []stretch) float64 {
	n := len(way)
	for n > 0 && !r.blockOf(way[n-1].on).junction() {
		n--
	}
	return lengthOf(way[:n])
}

// lastSection is how far along a way its last section begins: where the section's name changes, or at a signal that faces either way.
func (r *Referee) lastSection(way []stretch) float64 {
	for i, part := range slices.Backward(way) {
		b, cut := r.blockOf(part.on), math.Inf(-1)
		for _, id := range b.Signals {
			s := &r.layout.Signals[id]
			at := r.into(part.on, s.At.Offset.Metres())
			if (isMain(s) || s.Role == blocks.ShuntSignal) && at >= part.from && at <= part.to && (i < len(way)-1 || at < part.to-tolerance) {
				cut = max(cut, at)
			}
		}
		if !math.IsInf(cut, -1) {
			return lengthOf(way[:i]) + cut - part.from
		}
		if i == 0 || r.blockOf(way[i-1].on).Section != b.Section {
			return lengthOf(way[:i])
		}
	}
	return 0
}

// approachOf returns track that is surely in the section before a signal.
func (r *Referee) approachOf(signal *blocks.Signal) (stretch, bool) {
	part := stretch{signal.At.On, span{0, r.layout.Into(signal.At).Metres()}}
	if part.empty() {
		behind := r.layout.Next(part.on.Opposite())
		if len(behind) != 1 {
			return part, false
		}
		part = stretch{behind[0].Opposite(), r.blockOf(behind[0]).whole()}
	}
	part.from = r.lastSection([]stretch{part})
	return part, true
}

// overlapBeyond returns the overlap of a signal on every branch, and the legs that it trails before it first branches.
func (r *Referee) overlapBeyond(signal *blocks.Signal) (overlap []stretch, trailed []*block) {
	reached := map[blocks.Directed]float64{}
	var extend func(on blocks.Directed, from, left float64, branched bool)
	extend = func(on blocks.Directed, from, left float64, branched bool) {
		b := r.blockOf(on)
		part := stretch{on, span{from, min(from+left, b.length)}}
		overlap = append(overlap, part)
		if b.IsPoint() && !branched {
			trailed = append(trailed, b)
		}
		left -= part.to - part.from
		ways := r.layout.Next(on)
		for _, next := range ways {
			if left > reached[next]+tolerance {
				reached[next] = left
				extend(next, 0, left, branched || len(ways) > 1)
			}
		}
	}
	extend(signal.At.On, r.layout.Into(signal.At).Metres(), r.layout.Rules.Overlap.Metres(), false)
	// A machine that is met twice must be free to move for the route ahead.
	return overlap, slices.DeleteFunc(trailed, func(leg *block) bool {
		return slices.ContainsFunc(overlap, func(part stretch) bool {
			b := r.blockOf(part.on)
			return b != leg && b.IsPoint() && r.machineOf(b) == r.machineOf(leg) && b.Lie != leg.Lie
		})
	})
}
