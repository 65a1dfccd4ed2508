package vital

import (
	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Guidance is the part of an authority that permits nothing.
type Guidance struct {
	Path uint64 // the seq of the path that was accepted
	// Stop names the train's next call, if it has one, and StopAt is where that is.
	Stop         string
	StopAt       blocks.Distance
	Restrictions []protocol.Restriction
}

// Authorise answers the report that has just been believed, with its train's authority as it now stands.
func (c *Core) Authorise(g Guidance) {
	t := c.reporter
	if t == nil {
		return
	}
	if !c.reviewed {
		c.Review(Train{t}, Bound{At: Far})
	}
	c.reporter, t.AnsweredAt = nil, c.state.Now
	c.authority = c.authorityOf(t, g)
	c.out.Send(t.Link, &c.authority)
}

func (c *Core) authorityOf(t *train, g Guidance) protocol.Authority {
	first, last := t.FrontLeg, t.limitLeg
	if first < last && t.namesNext {
		first++
	}
	a := protocol.Authority{
		Ack: t.answers, Blocks: t.passages[first : last+1 : last+1], Limit: t.place(last, t.Limit), Distance: t.ahead(t.Limit),
		Reason: t.Reason, Cause: t.Cause, Exit: t.Exit, Path: g.Path, Restrictions: g.Restrictions,
	}
	switch by := c.stoppedBy(t); {
	case !t.OnTrack:
		a.Reason = protocol.ReasonEntry
	case by != "":
		a.Reason, a.Cause = protocol.ReasonEmergency, by
	}
	if g.Stop != "" && g.StopAt <= t.Limit && t.OnTrack {
		a.Stop = protocol.StopAhead{ID: g.Stop, Distance: t.ahead(g.StopAt)}
	}
	if t.Shorten.ID != 0 {
		a.Shorten = protocol.Shorten{ID: t.Shorten.ID, Distance: t.ahead(t.Shorten.At)}
	}
	return a
}

// ahead returns the metres from the train's front to a place, or 0 if it is past it.
func (t *train) ahead(at blocks.Distance) float64 { return max(at-t.Front, 0).Metres() }
