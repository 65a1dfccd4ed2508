package central

import (
	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// authorise answers a report with the train's authority as it now stands.
func (u *Unit) authorise(t *train, l *link, r *protocol.Report) {
	t.AnsweredAt = u.state.Now
	l.Sent++
	a := &u.authority
	a.Seq, a.Ack, a.Path = l.Sent, r.Seq, l.PathAccepted
	first, last := t.FrontLeg, t.LimitLeg
	if first < last && t.Front == t.Legs[first].End && t.namesNext(r) {
		first++
	}
	a.Blocks = t.passages[first : last+1 : last+1]
	a.Limit.Block, a.Limit.Offset, a.Distance = t.passages[last].Block, t.Legs[last].offset(t.Limit), t.ahead(t.Limit)
	a.Reason, a.Cause, a.Exit = t.Reason, t.Cause, t.Exit
	switch goal := &t.Goal; {
	case goal.At > t.Limit || !goal.Known || goal.Border || !t.OnTrack:
		a.Stop = protocol.StopAhead{}
	case goal.At < t.Limit:
		a.Stop.ID, a.Stop.Distance = goal.Name, t.ahead(goal.At)
	default:
		a.Stop.ID, a.Stop.Distance = goal.Name, a.Distance
	}
	a.Shorten = protocol.Shorten{}
	if t.Question.ID != 0 {
		a.Shorten = protocol.Shorten{ID: t.Question.ID, Distance: t.ahead(t.Question.At)}
	}
	if len(u.state.Orders.Restrictions) > 0 || a.Restrictions != nil {
		a.Restrictions = u.restrictionsFor(t)
	}
	u.effects.Send = append(u.effects.Send, Envelope{t.Link, a})
}

// ahead returns the metres from the train's front to a place, or 0 if it is past it.
func (t *train) ahead(at blocks.Distance) float64 { return max(at-t.Front, 0).Metres() }

// namesNext reports whether a train whose front is at a joint names it by the block beyond.
func (t *train) namesNext(r *protocol.Report) bool {
	return t.passages[t.FrontLeg+1].Block == r.Front.Block && t.passages[t.FrontLeg].Block != r.Front.Block
}

// place names a place on a leg of the course.
func (c *course) place(i int, at blocks.Distance) protocol.Place {
	return protocol.Place{Block: c.passages[i].Block, Offset: c.Legs[i].offset(at)}
}

// offset returns where on the leg's block a place is, or the nearer end if it is off the block.
func (l *leg) offset(at blocks.Distance) float64 {
	at = min(max(at, l.Start), l.End)
	if l.On.Direction() == blocks.Backward {
		return (l.End - at).Metres()
	}
	return (at - l.Start).Metres()
}

// restrictionsFor returns the temporary speed limits on the track that a train holds.
func (u *Unit) restrictionsFor(t *train) (found []protocol.Restriction) {
	for _, l := range t.Legs[:t.Held] {
		for _, r := range u.state.Orders.on(l.On.Block()) {
			a := l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: r.From})
			b := l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: r.To})
			if from, to := min(a, b), max(a, b); to > t.Rear && from <= t.Reach {
				found = append(found, protocol.Restriction{From: (from - t.Front - blocks.Millimetre).Metres(), To: (to - t.Front + blocks.Millimetre).Metres(), Speed: r.Speed})
			}
		}
	}
	return found
}
