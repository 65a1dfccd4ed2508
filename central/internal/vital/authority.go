package vital

import (
	"slices"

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
	if t == nil || t.removed || c.state.StoreFailed {
		return
	}
	c.Review(Train{t}, Bound{At: Far})
	c.reporter, t.Answered, t.AnsweredAt = nil, t.Report, c.state.Now
	c.authority = c.authorityOf(t, g)
	if c.authority.Reason == protocol.ReasonReverse {
		t.MayReverse = true
		c.markDirty(t)
	}
	c.out.Send(t.Link, &c.authority)
}

// Push checks the authority of a train that has asked to hear of a cut at once, and sends it again if there is one.
func (c *Core) Push(v Train, also Bound, g Guidance) {
	t, asked := v.t, v.t.Shorten.ID
	if !t.PushCuts || !t.Connected || t.Answered == 0 || t.Stabled {
		return
	}
	c.Review(v, also)
	if t.Shorten.ID != asked {
		c.out.Send(t.Link, new(c.authorityOf(t, g)))
	}
}

func (c *Core) authorityOf(t *train, g Guidance) protocol.Authority {
	first, last := t.FrontLeg, t.limitLeg
	if first < last && t.passages[first].Block != t.OriginBlock && t.passages[first+1].Block == t.OriginBlock {
		first++ // it names its front by the block beyond a joint
	}
	a := protocol.Authority{
		Ack: t.Answered, Blocks: t.passages[first : last+1 : last+1], Limit: t.place(last, t.Limit), Distance: t.ahead(t.Limit),
		Reason: t.Reason, Cause: t.Cause, Exit: t.Exit, Path: g.Path, Restrictions: g.Restrictions,
	}
	switch {
	case !t.OnTrack:
		a.Reason = protocol.ReasonEntry
	case a.Reason == protocol.ReasonReverse && (!t.Reversible || t.Speed > 0 || t.Early):
		a.Reason = protocol.ReasonTraffic
	}
	if g.Stop != "" && g.StopAt <= t.Limit && t.OnTrack {
		a.Stop = protocol.StopAhead{ID: g.Stop, Distance: t.ahead(g.StopAt)}
	}
	if to := (t.Limit - t.Origin).Metres(); t.Closing {
		slow := protocol.Restriction{From: to - c.rules.Margin.Metres(), To: to, Speed: protocol.JoinSpeed}
		a.Restrictions = append(slices.Clip(a.Restrictions), slow)
	}
	if t.Shorten.ID != 0 {
		a.Shorten = protocol.Shorten{ID: t.Shorten.ID, Distance: t.ahead(t.Shorten.At)}
	}
	return a
}

// ahead returns the metres from the train's reported front to a place, or 0 if it is past it.
func (t *train) ahead(at blocks.Distance) float64 { return max(at-t.Origin, 0).Metres() }
