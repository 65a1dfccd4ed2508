package central

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// A change is a new wish for a train, from an operator or from its own path message.
type change struct {
	Wish wish
	By   string // the operator, if it is one's
	Seq  uint64 // of the path message
	// Asked means that the train has been asked to stop short for it.
	Asked bool
}

// redirect gives a train a new wish. If the track that it holds does not suit
// that, the train is asked to stop short first, and the change is pending (H4).
func (u *Unit) redirect(t *train, c *change) (pending bool, err *protocol.Error) {
	kept, err := u.search(t, &c.Wish, t.Reach)
	if err != nil && err.Code != protocol.CodeNoPath {
		return false, err
	}
	if t.Reversing {
		if err == nil {
			t.Change = c
		}
		return err == nil, err
	}
	if err == nil && t.Question.Cut && kept.TurnsFirst() {
		t.Change = c // the place to change ends is on track that it is about to give up
		return true, nil
	}
	if at, ok := u.parting(t, &c.Wish, kept); ok {
		if t.Question.Cut {
			t.Change = c
			return true, nil
		}
		if c.Asked = u.askToStop(t, at); c.Asked {
			t.Change = c
			return true, nil
		}
	}
	if err == nil {
		err = u.adopt(t, c, kept)
	}
	return false, err
}

// parting returns where a train should give up its authority for a wish, given its journey if it keeps it all.
func (u *Unit) parting(t *train, w *wish, kept *traffic.Journey) (blocks.Distance, bool) {
	if t.Limit <= t.Front+t.Error {
		return 0, false
	}
	if w.Cancelled {
		return u.cancellation(t), true
	}
	if kept != nil {
		if calls := kept.Body().Calls; len(calls) > 0 {
			return t.clearOfRoads(kept.Start + calls[0].At), true
		}
		if kept.TurnsFirst() {
			return t.haltingPlace(u.roundTrip(t, 0)), true
		}
		if t.NextMark == len(t.Marks) || t.Marks[t.NextMark].Start >= t.Limit {
			return 0, false // with no point under its authority, there is no other way
		}
	}
	free, err := u.search(t, w, min(t.Front+t.Error, t.Reach))
	if err != nil || kept != nil && kept.Cost() <= free.Cost()+traffic.Detour {
		return 0, false
	}
	at, i := free.Start, 0
	for step := range free.Best() {
		if step.Turn {
			return at, true
		}
		for _, l := range step.Legs {
			for i < t.Held && t.Legs[i].Start < at-l.From {
				i++
			}
			if i == t.Held {
				return 0, false
			}
			if t.Legs[i].On != l.On {
				return min(t.Legs[i].Start-u.rules.PointMargin, t.beforeSignal(t.Legs[i].Start)), true
			}
			at += l.To - l.From
		}
	}
	return at, true
}

// cancellation returns where a train whose path is cancelled should stop: before
// its next point, or where it comfortably can.
func (u *Unit) cancellation(t *train) blocks.Distance {
	at := t.haltingPlace(u.roundTrip(t, 0))
	for _, m := range t.Marks[t.NextMark:] {
		if m.Kind == pointMark && m.Start >= t.Front && m.Start < t.Limit {
			return min(at, m.Start-u.rules.PointMargin, t.beforeSignal(m.Start))
		}
	}
	return at
}

// adopt makes a change. An operator's is refused if it could lead to deadlock; a train's own is not ours to refuse.
func (u *Unit) adopt(t *train, c *change, journey *traffic.Journey) *protocol.Error {
	taken := true
	if c.By == "" {
		u.planner.Force(t.trip, journey)
	} else if taken = u.planner.Try(t.trip, journey); !taken && !c.Wish.Cancelled {
		return refusal(protocol.CodeRefused, "no order of trains was found in which %s gets there and all others arrive", t.Name)
	}
	u.dropChange(t)
	if t.Wish, t.pathUnsaved = c.Wish, true; taken {
		u.embark(t)
		// A search after a restart must come to the same choice.
		t.TurnDue = t.Next == nextTurn && !t.Goal.Known && t.bound()
	}
	u.unsave(t)
	if c.By == "" && t.Connected && u.state.Links[t.Link].Path == c.Seq {
		u.state.Links[t.Link].PathAccepted = c.Seq
	}
	if t.bound() {
		u.note("path", t.Name, "%s has a path to %s", t.Name, t.Wish.to())
	} else {
		u.note("path", t.Name, "%s's path is cancelled", t.Name)
	}
	return nil
}

func (u *Unit) dropChange(t *train) {
	if t.Change != nil && !t.Question.Cut {
		t.Question = question{}
	}
	t.Change = nil
}

// bringUpToDate searches again for the journey of a train whose situation has changed.
func (u *Unit) bringUpToDate(t *train) {
	if t.Reversing {
		return
	}
	if t.Outdated {
		u.replan(t)
	}
	if t.Change != nil && t.Question.ID == 0 {
		u.settleChange(t, true)
	}
}

// settleChange ends a pending change, once the train has agreed to stop short or has declined.
func (u *Unit) settleChange(t *train, agreed bool) {
	c := t.Change
	t.Change = nil
	var err *protocol.Error
	switch {
	case agreed && !c.Asked:
		_, err = u.redirect(t, c)
	case agreed || c.By == "":
		var journey *traffic.Journey
		if journey, err = u.search(t, &c.Wish, t.Reach); err == nil {
			err = u.adopt(t, c, journey)
		}
	default:
		err = refusal(protocol.CodeRefused, "the train cannot stop in time")
	}
	if err == nil {
		return
	}
	u.alarm("unchanged", t.Name, "%s keeps its path: %s", t.Name, err.Message)
	if c.By == "" && t.Connected {
		if !agreed {
			err.Message = "the train cannot stop in time, and from the end of its authority " + err.Message
		}
		err.Ack = c.Seq
		u.send(t.Link, err)
	}
}
