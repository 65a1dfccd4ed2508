package referee

import (
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// checkRoutes checks, for each signal that a grant passes, that no other train is in the route beyond it.
func (t *train) checkRoutes(now time.Duration, part span) {
	if t.referee.options.NoRoutes {
		return
	}
	for i := range t.gates {
		g := &t.gates[i]
		if g.signal == nil || g.from < part.from-tolerance || g.from >= part.to-tolerance {
			continue
		}
		if t.referee.options.Signalling == central.Hybrid && g.signal.Role == blocks.BlockSignal || t.referee.permissive[g.signal.Name] || t.referee.permissive[""] {
			continue
		}
		for _, p := range t.route(g) {
			inside := p.block.offsets(holder{train: t, start: p.start, direction: p.on.Direction()}, p.part).overlap(p.block.whole())
			if other, _, found := p.block.laneOccupant(inside, t); found && !other.train.doubted && !t.pairedWith(other.train) {
				t.referee.breach(now, "route", g.signal.Name, []string{t.id, other.train.id},
					"%s was let past signal %s while %s is in the route, on %s", t.id, g.signal.Name, other.train.id, p.block.Name)
			}
		}
	}
}

// routePart is the part of one block that a route covers.
type routePart struct {
	block *block
	on    blocks.Directed
	start float64 // where the lane enters the block
	part  span
}

// route returns the track from a signal to the next, by the train's lane and then
// for as long as there is only one way. Under hybrid signalling, a route ends with its
// last point, unless it runs from a home signal to an exit signal or a buffer.
func (t *train) route(signal *gate) []routePart {
	r := t.referee
	at := 0
	for t.lane[at].from != signal.start {
		at++
	}
	var route []routePart
	on, start, lastPoint := t.lane[at].on, signal.start, 0
	intoStation := false
	for len(route) <= len(r.blocks) {
		b, end := &r.blocks[on.Block()], math.Inf(1)
		for _, g := range b.gates[on.Direction()] {
			if g.signal != nil && start+g.from > signal.from+tolerance {
				end, intoStation = start+g.from, g.signal.Role == blocks.ExitSignal
				break
			}
		}
		route = append(route, routePart{b, on, start, span{signal.from, end}})
		if b.IsPoint() {
			lastPoint = len(route)
		}
		ways := r.layout.Next(on)
		if at++; at < len(t.lane) {
			ways = []blocks.Directed{t.lane[at].on}
		}
		if !math.IsInf(end, 1) || len(ways) != 1 || !r.layout.Permits(ways[0]) {
			intoStation = intoStation || math.IsInf(end, 1) && len(ways) == 0 && !r.layout.LeadsOut(on)
			break
		}
		on, start = ways[0], start+b.length
	}
	if r.options.Signalling == central.Hybrid && (!intoStation || signal.signal.Role != blocks.HomeSignal) {
		return route[:lastPoint]
	}
	return route
}
