package central

import (
	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// authorise answers a report with the train's authority as it now stands.
func (u *Unit) authorise(t *train, l *link, r *protocol.Report) {
	t.AnsweredAt = u.Now
	l.Sent++
	a := &u.authority
	a.Seq, a.Ack, a.Path = l.Sent, r.Seq, l.PathAccepted
	a.Blocks = t.passages[t.FrontLeg : t.LimitLeg+1 : t.LimitLeg+1]
	if b := a.Blocks; len(b) > 1 && t.Front == t.Legs[t.FrontLeg].End && b[1].Block == r.Front.Block && b[0].Block != r.Front.Block {
		a.Blocks = b[1:] // the train names a joint by the block beyond it
	}
	a.Limit, a.Distance = t.place(t.LimitLeg, t.Limit), t.ahead(t.Limit)
	a.Reason, a.Cause, a.Exit = t.Reason, t.Cause, t.Exit
	a.Stop, a.Shorten, a.Restrictions = protocol.StopAhead{}, protocol.Shorten{}, nil
	if goal := &t.Goal; goal.Known && !goal.Border && goal.At <= t.Limit && t.OnTrack {
		if a.Stop = (protocol.StopAhead{ID: goal.Name, Distance: a.Distance}); goal.At < t.Limit {
			a.Stop.Distance = t.ahead(goal.At)
		}
	}
	if t.Question.ID != 0 {
		a.Shorten = protocol.Shorten{ID: t.Question.ID, Distance: t.ahead(t.Question.At)}
	}
	if len(u.Orders.Restrictions) > 0 {
		a.Restrictions = u.restrictionsFor(t)
	}
	u.effects.Send = append(u.effects.Send, Envelope{t.Link, a})
}

// ahead returns the metres from the train's front to a place, or 0 if it is past it.
func (t *train) ahead(at blocks.Distance) float64 { return max(at-t.Front, 0).Metres() }

// place names a place on a leg of the course.
func (c *course) place(i int, at blocks.Distance) protocol.Place {
	l := &c.Legs[i]
	at = min(max(at, l.Start), l.End)
	if l.On.Direction() == blocks.Backward {
		return protocol.Place{Block: c.passages[i].Block, Offset: (l.End - at).Metres()}
	}
	return protocol.Place{Block: c.passages[i].Block, Offset: (at - l.Start).Metres()}
}

// restrictionsFor returns the temporary speed limits on the track that a train holds.
func (u *Unit) restrictionsFor(t *train) (found []protocol.Restriction) {
	for _, l := range t.Legs[:t.Held] {
		for _, r := range u.Orders.on(l.On.Block()) {
			a := l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: r.From})
			b := l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: r.To})
			if from, to := min(a, b), max(a, b); to > t.Rear && from <= t.Reach {
				found = append(found, protocol.Restriction{From: (from - t.Front - blocks.Millimetre).Metres(), To: (to - t.Front + blocks.Millimetre).Metres(), Speed: r.Speed})
			}
		}
	}
	return found
}
