package vital

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Passable reports whether a train's limit may be moved on into an element of its course (S1, S3, S4, S5).
func (c *Core) Passable(v Train, e Element) bool {
	if !c.proven(e) || c.Fouler(v, e) != "" || c.CrossesOwn(v, e) {
		return false
	}
	return e.Kind != Road || e.Start < v.t.given() || c.warned(e.Crossing, c.soonest(v.t, e))
}

// proven reports whether an element's terminal is known to be as a train needs it.
func (c *Core) proven(e Element) bool {
	switch e.Kind {
	case Point:
		return c.Locked(c.MachineOf(e.Block), c.layout.Blocks[e.Block].Lie)
	case Road:
		return c.ProvenClosed(e.Crossing)
	}
	return true
}

// Fouler names a train that holds track which counts as an element's own, or returns "".
func (c *Core) Fouler(v Train, e Element) (first string) {
	look := func(id blocks.BlockID) {
		for i := range c.holds[id] {
			if h := &c.holds[id][i]; !h.is(v.t, e.Start) {
				first = firstName(first, h.train.Name)
			}
		}
	}
	if e.Kind == Road {
		return ""
	}
	if e.Kind == Point {
		look(e.Block)
	}
	for _, id := range c.table.Fouls(e.Block) {
		look(id)
	}
	return first
}

// CrossesOwn reports whether an element must wait until the train has passed an
// earlier one, as round a balloon loop or a figure of eight.
func (c *Core) CrossesOwn(v Train, e Element) bool {
	return e.Kind != Road && slices.ContainsFunc(v.t.elementsTo(e.Start), func(earlier Element) bool {
		return slices.Contains(c.table.Fouls(e.Block), earlier.Block) || slices.Contains(c.table.Opposers(e.Block), earlier.Block)
	})
}

// soonest returns the least time in which a train could reach an element. Its report may be as old as an authority's life.
func (c *Core) soonest(t *train, e Element) time.Duration {
	seconds := (e.Start - t.FarFront).Metres() / max(t.Top, t.Speed)
	return max(time.Duration(seconds*float64(time.Second))-c.rules.Timeout, 0)
}

// Before returns the limit of a train that may not enter an element.
func (c *Core) Before(v Train, e Element) Bound {
	other := c.Fouler(v, e)
	switch {
	case e.Kind == Road:
		return Bound{e.Start - c.rules.CrossingMargin, Why{Reason: protocol.ReasonLevelCrossing, Cause: c.layout.Crossings[e.Crossing].Name}}
	case e.Kind == Diamond && other == "":
		return Bound{e.Start - c.rules.Margin, Why{Reason: protocol.ReasonTraffic}}
	case e.Kind == Diamond:
		return Bound{e.Start - c.rules.Margin, Why{protocol.ReasonTrain, other, other}}
	case other == "" && !c.proven(e):
		other = c.MachineHolder(c.MachineOf(e.Block))
	}
	return Bound{e.Start - c.rules.PointMargin, Why{protocol.ReasonPoint, c.layout.Points[c.layout.Blocks[e.Block].Point].Name, other}}
}
