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
	// view is the time and the distance that diagrams show, and ends names the places that bound it, if any were chosen.
	view figure.Box
	ends []string
}

func newCorridor(layout *blocks.Layout) *Corridor {
	far := math.Inf(1)
	return &Corridor{layout: layout, entries: map[blocks.Directed]entry{}, view: figure.Box{Low: figure.Point{X: -far, Y: -far}, High: figure.Point{X: far, Y: far}}}
}

// During keeps the corridor to a window of time, and to the trains that are in view then.
func (c *Corridor) During(from, until float64) {
	c.view.Low.X, c.view.High.X = from, until
	c.Traces = slices.DeleteFunc(c.Traces, func(t *Trace) bool { return len(c.pathsOf(t)) == 0 })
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
			i, corridors = len(corridors), append(corridors, newCorridor(t.layout))
		}
		corridors[i].add(t)
	}
	return corridors
}

func (c *Corridor) has(block blocks.BlockID) bool {
	_, ok := c.entries[block.Going(blocks.Forward)]
	return ok
}

func (c *Corridor) hasLeg(l Leg) bool { return c.has(l.On.Block()) }

func (c *Corridor) add(t *Trace) {
	c.Traces = append(c.Traces, t)
	for _, s := range t.Stretches {
		c.lay(s.Legs)
	}
}

// lay gives distances to new blocks, by carrying on from the nearest that have one.
func (c *Corridor) lay(legs []Leg) {
	anchor := legs[max(0, slices.IndexFunc(legs, c.hasLeg))]
	if !c.hasLeg(anchor) {
		c.set(anchor, entry{0, 1})
	}
	for _, leg := range legs {
		if c.hasLeg(leg) {
			anchor = leg
		} else {
			c.set(leg, entry{c.on(anchor, leg.From), c.entries[anchor.On].sign})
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

// mark adds a name at a place, if that is in view and the name is new.
func (c *Corridor) mark(marks []figure.Mark, name string, at blocks.Position) []figure.Mark {
	e, ok := c.entries[at.On]
	distance := e.distance + e.sign*c.layout.Into(at).Metres()
	if !ok || distance < c.view.Low.Y || distance > c.view.High.Y || slices.ContainsFunc(marks, func(m figure.Mark) bool { return m.Label == name }) {
		return marks
	}
	return append(marks, figure.Mark{At: distance, Label: name})
}

func (c *Corridor) stops() (marks []figure.Mark) {
	for _, stop := range c.layout.Stops {
		marks = c.mark(marks, cmp.Or(stop.Station, stop.Name), stop.At)
	}
	return marks
}

// Marks names the stops of the corridor, and its crossings and points if they are few.
func (c *Corridor) Marks() []figure.Mark {
	const few = 6 // more would hide the trains
	var others []figure.Mark
	for _, crossing := range c.layout.Crossings {
		for _, road := range crossing.Roads {
			others = c.mark(others, "crossing "+crossing.Name, blocks.Position{On: road.Block.Going(blocks.Forward), Offset: road.From})
		}
	}
	for _, point := range c.layout.Points {
		for _, leg := range point.Legs {
			others = c.mark(others, "point "+point.Name, blocks.Position{On: leg.Going(blocks.Forward)})
		}
	}
	if len(others) > few {
		return c.stops()
	}
	return append(c.stops(), others...)
}

// direction says which way some trains run, by the corridor's ends, to follow a title. It is empty if those have no names.
func (c *Corridor) direction(traces []*Trace) string {
	ends := c.ends
	if ends == nil {
		places := c.stops()
		tooFew := len(places) < 2
		for _, end := range c.layout.Ends {
			if tooFew && end.Border {
				places = c.mark(places, end.Name, c.layout.At(end.Outward[0].Opposite(), 0))
			}
		}
		if len(places) < 2 {
			return ""
		}
		slices.SortStableFunc(places, func(a, b figure.Mark) int { return cmp.Compare(a.At, b.At) })
		ends = []string{places[0].Label, places[len(places)-1].Label}
	}
	runs := map[float64]bool{}
	for _, t := range traces {
		for _, s := range t.Stretches {
			runs[c.entries[s.Legs[0].On].sign] = true
		}
	}
	switch {
	case !runs[-1]:
		return ", from " + ends[0] + " to " + ends[1]
	case !runs[1]:
		return ", from " + ends[1] + " to " + ends[0]
	}
	return ", both ways between " + ends[0] + " and " + ends[1]
}
