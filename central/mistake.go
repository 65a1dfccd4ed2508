package central

import (
	"slices"

	"example.com/utcs/central/internal/conduct"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// MistakeKinds returns the kinds of Event that tell what a client does wrong.
func MistakeKinds() []string { return slices.Clone(conduct.Kinds[:]) }

// noteMistake goes round Unit.alarm, which has authorities checked again, so that it changes no decision.
func (u *Unit) noteMistake(kind, id, text string) {
	u.log(Event{Kind: kind, Subject: id, Text: text, Alarm: true, Mistake: true})
}

// watchReport has a report judged, if it has just been answered with an authority.
func (u *Unit) watchReport(from Link, t *movement.Train, r *protocol.Report) {
	if len(u.effects.Send) == 0 {
		return
	}
	if a, ok := u.effects.Send[len(u.effects.Send)-1].Message.(*protocol.Authority); ok {
		u.watch.Report(&u.links[from].conduct, u.core.Now(), u.course(t), r, a)
	}
}

func (u *Unit) mistakeOf(c vital.Connection) string {
	if !c.Connected {
		return ""
	}
	return u.links[c.Link].conduct.Mistake(u.core.Now())
}

// mistakeAhead returns the mistake of the terminal at which a train's authority ends, if it has made one.
func (u *Unit) mistakeAhead(t *movement.Train) string {
	why := t.Why()
	if why.Reason != protocol.ReasonPoint && why.Reason != protocol.ReasonLevelCrossing {
		return ""
	}
	for e := range t.Elements() {
		switch {
		case e.Kind == vital.Point && why.Reason == protocol.ReasonPoint && u.layout.Points[u.layout.Blocks[e.Block].Point].Name == why.Cause:
			return u.mistakeOf(u.core.Machine(u.core.MachineOf(e.Block)).Connection)
		case e.Kind == vital.Road && why.Reason == protocol.ReasonLevelCrossing && u.layout.Crossings[e.Crossing].Name == why.Cause:
			return u.mistakeOf(u.core.Crossing(e.Crossing).Connection)
		}
	}
	return ""
}
