package vital

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Why says why an authority ends where it does.
type Why struct {
	Reason protocol.Reason
	// Cause names what ends it, and WaitsFor the train that is behind that, if any.
	Cause, WaitsFor string
}

// A Bound is a place beyond which an authority may not reach, and why.
type Bound struct {
	At blocks.Distance
	Why
}

// Lower moves a bound to another, if that is nearer.
func (b *Bound) Lower(to Bound) {
	if to.At < b.At {
		*b = to
	}
}

func (t *train) setLimit(at blocks.Distance) { t.Limit, t.limitLeg = at, t.legAt(at, t.FrontLeg) }

// passed is how far a train's front has surely come. All beyond needs proof, even if the reported front is past it.
func (t *train) passed() blocks.Distance { return min(t.NearFront, t.Front) }

// given returns how far a train has surely been let go. A limit that has only followed its reported front counts for nothing.
func (t *train) given() blocks.Distance {
	if t.Limit > t.Front {
		return t.Limit
	}
	return t.passed() - blocks.Millimetre
}

// Extend moves a train's limit on, as far toward the one wanted as is safe. With exit, that is a
// border which the train may run past. The track is held before the train hears of it.
func (c *Core) Extend(v Train, wanted Bound, exit bool) {
	t := v.t
	t.Why = wanted.Why
	if wanted.At <= t.Limit && (!exit || t.Exit) || !t.OnTrack || t.Stabled || c.stoppedBy(t) != "" {
		return
	}
	limit, exit := c.safeLimit(t, wanted, exit)
	t.Why = limit.Why
	if limit.At > t.Limit {
		if t.Shorten.ID != 0 {
			// The answer to the old request must not give up what is granted now.
			t.Shorten = ShortenRequest{}
			if limit.At < t.HeldTo {
				c.ask(t, limit.At, true)
			}
		}
		c.holdTo(t, limit.At)
		t.setLimit(limit.At)
		t.Closing = false
	}
	if exit {
		t.Exit, t.Shorten = true, ShortenRequest{}
		c.markDirty(t)
	}
}

// safeLimit is the rule of Saito et al.: the nearest of a train, a point and a level crossing, short of the limit that is wanted.
func (c *Core) safeLimit(t *train, wanted Bound, exit bool) (limit Bound, mayExit bool) {
	v, end := Train{t}, min(wanted.At, t.lastLeg().End)
	limit = Bound{end, wanted.Why}
	c.LookBeyond(v, end)
	c.NearestTrain(v, t.legAt(t.given(), 0), end, &limit)
	c.NearestClosed(v, t.given(), end, &limit)
	for _, l := range t.Legs[t.limitLeg:] {
		if l.Start >= t.Limit && !c.layout.Permits(l.On) {
			limit.Lower(Bound{l.Start, Why{Reason: protocol.ReasonNoPath}})
		}
	}
	for _, e := range t.elementsTo(end) {
		if !c.Passable(v, e) {
			limit.Lower(c.Before(v, e))
		}
	}
	if last := t.lastLeg(); exit && limit.At == last.End && c.layout.LeadsOut(last.On) {
		other, _ := c.Clash(v) // one that has overrun to the border may have met another there
		return limit, other == "" || limit.At > t.Limit
	}
	c.KeepOffRoads(v, end, &limit)
	return limit, false
}

// NearestTrain lowers a limit to the margin short of the first track that another train
// holds. It searches from one leg of the course, for the trains that could matter before a place.
func (c *Core) NearestTrain(v Train, from int, horizon blocks.Distance, limit *Bound) {
	t, goal := v.t, limit.At
	for i := from; i < len(t.Legs) && t.Legs[i].Start < horizon+c.rules.Margin; i++ {
		l := &t.Legs[i]
		id := l.On.Block()
		c.keepMargin(t, l, id, limit)
		if c.layout.Blocks[id].IsPoint() && l.On.Direction() == blocks.Forward {
			// From the toe, a train on the other leg is a train ahead.
			c.keepMargin(t, l, c.table.Fouls(id)[0], limit)
		}
		if limit.At < goal || l.Start >= max(goal, horizon) && c.isGate(l.On) {
			return
		}
	}
}

// keepMargin lowers a limit to the margin short of what is held ahead of a train, in a block that lies along a leg.
func (c *Core) keepMargin(t *train, l *Leg, id blocks.BlockID, limit *Bound) {
	for i := range c.holds[id] {
		h := &c.holds[id][i]
		if h.is(t, l.Start) {
			continue
		}
		from, to := h.span(l.On.Direction(), l.End-l.Start)
		if l.Start+to <= t.passed() && (from < to || l.Start+to < t.passed()) {
			continue // it is behind
		}
		at, name := l.Start+from-c.marginFrom(t, l, h), h.train.Name
		if at == l.End && c.layout.LeadsOut(l.On) {
			at -= blocks.Millimetre // a limit at a border leads on past it, where that train stands
		}
		if at < limit.At || at == limit.At && limit.Reason == protocol.ReasonTrain && name < limit.Cause {
			*limit = Bound{at, Why{protocol.ReasonTrain, name, name}}
		}
	}
}

// NearestClosed lowers a limit to before the first closed block that begins from one place and before another.
func (c *Core) NearestClosed(v Train, from, end blocks.Distance, limit *Bound) {
	if len(c.state.Orders.Closed) == 0 {
		return
	}
	for _, l := range v.t.Legs {
		if id, closed := c.Closure(l.On.Block()); closed && l.Start >= from && l.Start < end {
			limit.Lower(Bound{l.Start - c.rules.PointMargin, Why{Reason: protocol.ReasonBlocked, Cause: c.layout.Blocks[id].Name}})
		}
	}
}

// KeepOffRoads lowers a new limit to before any road, short of a place, of which the train could not get clear (S5).
func (c *Core) KeepOffRoads(v Train, end blocks.Distance, limit *Bound) {
	c.keepOffRoads(v.t, v.t.elementsTo(end), v.t.given(), limit)
}

// ClearsRoad reports whether a train that takes up some room at rest is off a road when it stops at a limit (S5).
func ClearsRoad(limit, roadEnd, room blocks.Distance) bool { return limit >= roadEnd+room }

func (c *Core) keepOffRoads(t *train, elements []Element, from blocks.Distance, limit *Bound) {
	for _, e := range slices.Backward(elements) {
		if e.Kind == Road && e.Start >= from && !ClearsRoad(limit.At, e.End, t.room()) {
			short := c.Before(Train{t}, e)
			short.WaitsFor = limit.WaitsFor
			limit.Lower(short)
		}
	}
}

// Review checks the whole of an authority again, and cuts it where its ground has
// gone (H10, H16), where an emergency stop binds it, or at a bound that the caller adds.
func (c *Core) Review(v Train, also Bound) {
	t := v.t
	if !t.OnTrack {
		return
	}
	// A limit does not move back merely to restore a margin.
	limit := Bound{At: t.Limit - c.rules.Margin}
	c.NearestTrain(v, 0, t.Limit, &limit)
	if limit.Reason == "" {
		limit.At = Far
	}
	c.NearestClosed(v, t.passed(), t.Limit, &limit)
	limit.Lower(also)
	elements := t.elements[t.nextElement:]
	for i := 0; i < len(elements) && elements[i].Start < t.Limit; i++ {
		e := elements[i]
		interrupted := e.Kind == Road && e.Start >= t.Front && c.state.Crossings[e.Crossing].WarningSince >= t.AnsweredAt
		if !c.proven(e) || c.Fouler(v, e) != "" || interrupted && !c.warned(e.Crossing, c.soonest(t, e)) {
			limit.Lower(c.Before(v, e))
		}
	}
	if limit.At < t.Limit {
		c.keepOffRoads(t, elements, t.Front, &limit)
		c.cut(t, limit)
	}
	if by := c.stoppedBy(t); by != "" {
		t.Why = Why{Reason: protocol.ReasonEmergency, Cause: by}
		c.cut(t, Bound{t.Front, t.Why})
	}
}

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
