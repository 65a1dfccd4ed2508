package vital

import (
	"slices"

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

// given returns how far a train has surely been let go. A limit that has only
// followed its reported front may be past the edge of a road by the position error.
func (t *train) given() blocks.Distance {
	if t.Limit > t.Front {
		return t.Limit
	}
	return t.Front - t.Error - blocks.Millimetre
}

// Explain gives the reason for a limit that stays where it is.
func (c *Core) Explain(v Train, why Why) { v.t.Why = why }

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
		t.MayReverse = false
		c.holdTo(t, limit.At)
		t.setLimit(limit.At)
	}
	if exit {
		t.Exit, t.MayReverse, t.Shorten = true, false, ShortenRequest{}
		c.markDirty(t)
	}
}

// safeLimit is the rule of Saito et al.: the nearest of a train, a point and a level crossing, short of the limit that is wanted.
func (c *Core) safeLimit(t *train, wanted Bound, exit bool) (limit Bound, mayExit bool) {
	v, end := Train{t}, min(wanted.At, t.lastLeg().End)
	limit = Bound{end, wanted.Why}
	c.LookBeyond(v, end)
	c.NearestTrain(v, t.limitLeg, end, &limit)
	c.NearestClosed(v, t.Limit, end, &limit)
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
		return limit, true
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
		if l.Start+to <= t.Front && (from < to || l.Start+to < t.Front) {
			continue // it is behind
		}
		at, name := l.Start+from-c.rules.Margin, h.train.Name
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

func (c *Core) keepOffRoads(t *train, elements []Element, from blocks.Distance, limit *Bound) {
	for _, e := range slices.Backward(elements) {
		if e.Kind == Road && e.Start >= from && limit.At < e.End+t.room() {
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
	c.reviewed = c.reviewed || t == c.reporter
	if !t.OnTrack {
		return
	}
	// A limit does not move back merely to restore a margin.
	limit := Bound{At: t.Limit - c.rules.Margin}
	c.NearestTrain(v, t.FrontLeg, t.Limit, &limit)
	if limit.Reason == "" {
		limit.At = Far
	}
	c.NearestClosed(v, t.Front, t.Limit, &limit)
	limit.Lower(also)
	elements := t.elements[t.nextElement:]
	for i := 0; i < len(elements) && elements[i].Start < t.Limit; i++ {
		if e := elements[i]; e.End > t.Front && (!c.proven(e) || c.Fouler(v, e) != "") {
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
