package movement

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A change is a new request for a train, from an operator or from its own path message.
type change struct {
	request pathRequest
	by      string // the operator, if it is one's
	seq     uint64 // of the path message
	// asked means that the train has been asked to stop short for it.
	asked bool
}

// redirect gives a train a new request. If the track that it holds does not suit
// that, the train is asked to stop short first, and the change is pending (H4).
func (c *Control) redirect(t *Train, ch *change) (pending bool, err *protocol.Error) {
	kept, err := c.search(t, &ch.request, t.HeldTo())
	if err != nil && err.Code != protocol.CodeNoPath {
		return false, err
	}
	if t.reversing {
		if err == nil {
			t.change = ch
		}
		return err == nil, err
	}
	if err == nil && t.Shorten().Cut && kept.TurnsFirst() {
		t.change = ch // the place to change ends is on track that it is about to give up
		return true, nil
	}
	if at, ok := c.parting(t, &ch.request, kept); ok {
		if t.Shorten().Cut {
			t.change = ch
			return true, nil
		}
		ch.asked = c.core.AskToStop(t.View(), at)
		if ch.asked {
			t.change = ch
			return true, nil
		}
	}
	if err == nil {
		err = c.adopt(t, ch, kept)
	}
	return false, err
}

// parting returns where a train should give up its authority for a request, given its journey if it keeps it all.
func (c *Control) parting(t *Train, w *pathRequest, kept *path.Journey) (blocks.Distance, bool) {
	if t.Limit() <= t.Front()+t.PositionError() {
		return 0, false
	}
	if w.Cancelled {
		return c.cancellation(t), true
	}
	if kept != nil {
		if calls := kept.Body().Calls; len(calls) > 0 {
			return t.clearOfRoads(kept.Start + calls[0].At), true
		}
		if kept.TurnsFirst() {
			return t.haltingPlace(c.roundTrip(t, 0)), true
		}
		if !t.hasElementBefore(t.Limit()) {
			return 0, false // with no point under its authority, there is no other way
		}
	}
	free, err := c.search(t, w, min(t.Front()+t.PositionError(), t.HeldTo()))
	if err != nil || kept != nil && kept.Cost() <= free.Cost()+path.Detour {
		return 0, false
	}
	return c.partsAt(t, free)
}

// partsAt returns where a train should give up its authority to go by a journey's best way, if it must.
func (c *Control) partsAt(t *Train, free *path.Journey) (blocks.Distance, bool) {
	at, i := free.Start, 0
	for step := range free.Best() {
		if step.Turn {
			return at, true
		}
		for _, l := range step.Legs {
			for i < t.HeldLegs() && t.Leg(i).Start < at-l.From {
				i++
			}
			if i == t.HeldLegs() {
				return 0, false
			}
			if t.Leg(i).On != l.On {
				return min(t.Leg(i).Start-c.rules.PointMargin, t.BeforeSignal(t.Leg(i).Start)), true
			}
			at += l.To - l.From
		}
	}
	return at, true
}

func (t *Train) hasElementBefore(at blocks.Distance) bool {
	for e := range t.Elements() {
		return e.Start < at
	}
	return false
}

// cancellation returns where a train whose path is cancelled should stop: before
// its next point, or where it comfortably can.
func (c *Control) cancellation(t *Train) blocks.Distance {
	at := t.haltingPlace(c.roundTrip(t, 0))
	for m := range t.Elements() {
		if m.Kind == vital.Point && m.Start >= t.Front() && m.Start < t.Limit() {
			return min(at, m.Start-c.rules.PointMargin, t.BeforeSignal(m.Start))
		}
	}
	return at
}

// adopt makes a change. An operator's is refused if it could lead to deadlock; a train's own is not ours to refuse.
func (c *Control) adopt(t *Train, ch *change, journey *path.Journey) *protocol.Error {
	taken := true
	if ch.by == "" {
		c.planner.Force(t.Trip, journey)
	} else if taken = c.planner.Try(t.Trip, journey); !taken && !ch.request.Cancelled {
		return vital.Refusal(protocol.CodeRefused, "no order of trains was found in which %s gets there and all others arrive", t.Name())
	}
	c.dropChange(t)
	t.request = ch.request
	if taken {
		c.embark(t)
		// A search after a restart must come to the same choice.
		t.turnDue = t.next == nextTurn && !t.goal.Known && t.hasPath()
	}
	c.markDirty(t)
	if ch.by == "" && t.Connection().Connected && t.pathSeq == ch.seq {
		t.pathAccepted = ch.seq
	}
	if t.hasPath() {
		c.out.Note("path", t.Name(), "%s has a path to %s", t.Name(), t.request.to())
	} else {
		c.out.Note("path", t.Name(), "%s's path is cancelled", t.Name())
	}
	return nil
}

func (c *Control) dropChange(t *Train) {
	if t.change != nil {
		c.core.Withdraw(t.View())
		c.storeAgain(t)
	}
	t.change = nil
}

// bringUpToDate searches again for the journey of a train whose situation has changed.
func (c *Control) bringUpToDate(t *Train) {
	if t.reversing {
		return
	}
	if t.change != nil && t.change.by == "" && t.atCoupling() {
		c.retryPlan(t)
		return
	}
	if t.outdated {
		c.replan(t)
	}
	if t.change != nil && t.Shorten().ID == 0 {
		c.settleChange(t, true)
	}
}

// settleChange ends a pending change, once the train has agreed to stop short or has declined.
func (c *Control) settleChange(t *Train, agreed bool) {
	ch := t.change
	t.change = nil
	c.storeAgain(t)
	var err *protocol.Error
	switch {
	case agreed && !ch.asked:
		_, err = c.redirect(t, ch)
	case agreed || ch.by == "":
		var journey *path.Journey
		if journey, err = c.search(t, &ch.request, t.HeldTo()); err == nil {
			err = c.adopt(t, ch, journey)
		}
	default:
		err = vital.Refusal(protocol.CodeRefused, "the train cannot stop in time")
	}
	if err == nil {
		return
	}
	c.out.Alarm("unchanged", t.Name(), "%s keeps its path: %s", t.Name(), err.Message)
	if ch.by == "" && t.Connection().Connected {
		if !agreed {
			err.Message = "the train cannot stop in time, and from the end of its authority " + err.Message
		}
		err.Ack = ch.seq
		c.out.Send(t.Connection().Link, err)
	}
}
