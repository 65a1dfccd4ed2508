package trace

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/figure"
)

// Corridor is trains that share track, and one scale of distance for them all.
// Parallel tracks, such as the platforms of a station, lie over one another on it.
type Corridor struct {
	Traces []*Trace

	layout *blocks.Layout
	// entries holds the distance at which a train enters a block, and whether distance then grows (1) or falls (-1).
	entries map[blocks.Directed]entry
}

type entry struct{ distance, sign float64 }

// Corridors sorts traces into corridors, keeping their order.
func Corridors(traces []*Trace) []*Corridor {
	var corridors []*Corridor
	for _, t := range traces {
		if len(t.Stretches) == 0 {
			continue
		}
		i := slices.IndexFunc(corridors, func(c *Corridor) bool { return slices.ContainsFunc(t.Blocks(), c.has) })
		if i < 0 {
			i, corridors = len(corridors), append(corridors, &Corridor{layout: t.layout, entries: map[blocks.Directed]entry{}})
		}
		corridors[i].add(t)
	}
	return corridors
}

func (c *Corridor) has(block blocks.BlockID) bool {
	_, ok := c.entries[block.Going(blocks.Forward)]
	return ok
}

// add gives distances to a train's new blocks, by carrying on from the nearest that have one.
func (c *Corridor) add(t *Trace) {
	c.Traces = append(c.Traces, t)
	for _, s := range t.Stretches {
		anchor := s.Legs[max(0, slices.IndexFunc(s.Legs, func(l Leg) bool { return c.has(l.On.Block()) }))]
		if !c.has(anchor.On.Block()) {
			c.set(anchor, entry{0, 1})
		}
		for _, leg := range s.Legs {
			if c.has(leg.On.Block()) {
				anchor = leg
			} else {
				c.set(leg, entry{c.on(anchor, leg.From), c.entries[anchor.On].sign})
			}
		}
	}
}

func (c *Corridor) set(leg Leg, e entry) {
	c.entries[leg.On] = e
	c.entries[leg.On.Opposite()] = entry{e.distance + e.sign*(leg.To-leg.From), -e.sign}
}

func (c *Corridor) on(leg Leg, at float64) float64 {
	e := c.entries[leg.On]
	return e.distance + e.sign*(at-leg.From)
}

// Distance converts a place on a stretch.
func (c *Corridor) Distance(s *Stretch, at float64) float64 { return c.on(s.Legs[s.LegAt(at)], at) }

// pieces cuts things at places of a stretch into runs over which distance does not jump, as it does round a ring.
func pieces[T any](c *Corridor, s *Stretch, things []T, place func(T) float64) [][]T {
	const jump = 100 // m; parallel tracks may differ by less
	var runs [][]T
	start := 0
	for i := 1; i <= len(things); i++ {
		if i < len(things) {
			before, here := place(things[i-1]), place(things[i])
			if math.Abs(c.Distance(s, here)-c.Distance(s, before)) <= here-before+jump {
				continue
			}
		}
		runs, start = append(runs, things[start:i]), i
	}
	return runs
}

// Marks names the stops, and after them the crossings and points, of the corridor.
func (c *Corridor) Marks() []figure.Mark {
	var marks []figure.Mark
	mark := func(name string, at blocks.Position) {
		e, ok := c.entries[at.On]
		if ok && !slices.ContainsFunc(marks, func(m figure.Mark) bool { return m.Label == name }) {
			marks = append(marks, figure.Mark{At: e.distance + e.sign*c.layout.Into(at).Metres(), Label: name})
		}
	}
	for _, stop := range c.layout.Stops {
		mark(cmp.Or(stop.Station, stop.Name), stop.At)
	}
	stops := len(marks)
	for _, crossing := range c.layout.Crossings {
		for _, road := range crossing.Roads {
			mark("crossing "+crossing.Name, blocks.Position{On: road.Block.Going(blocks.Forward), Offset: road.From})
		}
	}
	for _, point := range c.layout.Points {
		for _, leg := range point.Legs {
			mark("point "+point.Name, blocks.Position{On: leg.Going(blocks.Forward)})
		}
	}
	if len(marks) > stops+12 { // they would hide the trains
		return marks[:stops]
	}
	return marks
}
