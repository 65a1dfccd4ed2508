package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// couplingRetry is how often a plan for a coupling is searched for again.
const couplingRetry = 2 * time.Second

// retryDue reports whether a train's report is its first in this period.
func (c *Control) retryDue(t *Train) bool {
	return c.core.Now()/couplingRetry != (c.core.Now()-t.interval)/couplingRetry
}

// atCoupling reports whether a train stands at a call where it divides or is joined. It goes on from there only with a plan.
func (t *Train) atCoupling() bool {
	return t.OnTrack() && t.request.coupling() == 0 && !t.closesUp && (t.atStop() || t.request.Joined || t.Doubts()&vital.Shrunk != 0)
}

// behindPartner reports whether a train's goal is not its stop, but the place behind the partner that stands there.
func (t *Train) behindPartner() bool { return t.closesUp && t.goal.Known && t.request.coupling() == 0 }

// whyCoupling says what a train that stands at a coupling is doing.
func (t *Train) whyCoupling() string {
	switch call := t.request.Calls[0]; {
	case t.change != nil:
		return "waits at " + t.goal.Name + " for a plan by which it and " + call.Divide + call.Join + " can go on"
	case call.Divide != "":
		return "divides at " + t.goal.Name + " from " + call.Divide
	default:
		return "waits at " + t.goal.Name + " to be joined by " + call.Join
	}
}

// pairUp keeps the journeys of two trains that are to be joined in step with each other.
func (c *Control) pairUp(t *Train) {
	k := t.Trip.Journey.Coupling
	if k == nil || k.Pair == 0 || t.reversing {
		return
	}
	switch p := c.partnerOf(t, &t.request); {
	case p == nil:
		t.outdated = t.outdated || t.closesUp || k.Followed
	case t.closesUp == p.closesUp:
		t.outdated = true
	case !t.OnTrack() || !c.retryDue(t):
	case !t.closesUp && !k.Followed:
		c.retract(t)
	case t.closesUp && !t.behindPartner() && (!t.Trip.Planned || t.Trip.Blocker != nil && t.toGo() < p.toGo()) && !p.reversing:
		c.swap(t, p)
	}
}

// toGo is the running time from a train's front to the end of its journey, roughly.
func (t *Train) toGo() time.Duration {
	step := t.Trip.Step()
	top, _ := t.Gauge()
	granted := time.Duration((t.Trip.End - t.Front()).Metres() / max(top, 1) * float64(time.Second))
	if len(step.Next) == 0 {
		return granted
	}
	return granted + t.Trip.Journey.Steps[step.Next[0]].ToGo
}

// swap lets the second of a pair go first, if there is a plan for that.
func (c *Control) swap(second, first *Train) {
	first.closesUp, second.closesUp = true, false
	if planned, _ := c.tryTogether(first, second); !planned {
		first.closesUp, second.closesUp = false, true
	}
}

// tryTogether gives some trains the journeys of their requests, if there is a plan for them all. The error is for one that has no way.
func (c *Control) tryTogether(trains ...*Train) (planned bool, err *protocol.Error) {
	changes := make([]plan.Change, len(trains))
	for i, t := range trains {
		changes[i] = plan.Change{Train: t.Trip, Rear: t.Rear()}
		keep := t.HeldTo()
		if t.parting != nil && t.OnTrack() {
			changes[i].Rear = *t.parting
		} else if t.parting != nil {
			keep = *t.parting
		}
		changes[i].Journey, err = c.search(t, &t.request, keep)
		if err != nil {
			return false, err
		}
		t.closesUp = closesUp(changes[i].Journey)
		if t.parting != nil && t.OnTrack() {
			trains[i+1].turnDue = changes[i].Journey.TurnsFirst() // or the two would face each other
		}
	}
	if !c.planner.TryTogether(changes...) {
		return false, nil
	}
	for _, t := range trains {
		if !t.OnTrack() {
			c.core.Divide(t.View()) // it has said that their parting is sound
		}
	}
	for _, t := range trains {
		c.embark(t)
		c.noteHolding(t)
	}
	return true, nil
}

func closesUp(j *path.Journey) bool { return j.Coupling != nil && j.Coupling.Behind > 0 }

// ownLength is a train's length, without any portion that is parting from it.
func (t *Train) ownLength() blocks.Distance {
	if t.parting != nil && t.OnTrack() {
		return t.ClaimedLength()
	}
	return t.Stock().Length
}

// fitParting makes an itinerary that of one of two portions, as it will be once they have parted.
func (t *Train) fitParting(it *path.Itinerary) {
	if t.parting == nil {
		return
	}
	it.Length = t.ownLength() + it.Error
	it.Body = slices.DeleteFunc(it.Body, func(l path.Leg) bool { return l.To < l.From })
	it.Offered, it.MayTurn = false, !t.OnTrack()
}

// leaveCoupling gives a train that stands at a coupling the next path that it has asked for, if there is a plan for it and for any portion.
func (c *Control) leaveCoupling(t *Train, portion *Train) bool {
	before, ch := t.mission, t.change
	c.serve(t, ch.request.Number > t.request.Number)
	t.request, t.change, t.mayTurn = ch.request, nil, true // it is at a call
	trains := []*Train{t}
	if portion != nil {
		trains, portion.closesUp = append(trains, portion), false
		if c.partnerOf(t, &t.request) == portion {
			// The two are to be joined again, and the one that leaves first should get there first.
			front, err := c.search(t, &t.request, t.HeldTo())
			portion.closesUp = err == nil && !front.TurnsFirst()
		}
	}
	awaited := t.Connection().Connected && t.pathSeq == ch.seq
	if planned, err := c.tryTogether(trains...); !planned {
		t.mission = before
		if err != nil && awaited {
			t.change, err.Ack = nil, ch.seq
			c.out.Send(t.Connection().Link, err)
		}
		return false
	}
	t.turnDue = t.next == nextTurn && !t.goal.Known
	if awaited {
		t.pathAccepted = ch.seq
	}
	c.out.Note("path", t.Name(), "%s has a path to %s", t.Name(), t.request.to())
	return true
}

// awaitPlan keeps a change of path from a coupling pending, until there is a plan for it.
func (c *Control) awaitPlan(t *Train, ch *change) {
	t.change = ch
	if t.Doubts() == 0 {
		c.leaveCoupling(t, nil)
	}
}

// retryPlan looks again for that plan. While the train holds track for a portion, it is for the portion to ask.
func (c *Control) retryPlan(t *Train) {
	if t.Doubts() == 0 && c.retryDue(t) {
		c.leaveCoupling(t, nil)
	}
}

// wholeOf returns the train that an offered one is to part from, or nil.
func (c *Control) wholeOf(portion *Train) *Train {
	whole := c.trains[portion.Partner()]
	if whole == nil || !whole.atCoupling() || whole.request.Calls[0].Divide != portion.Name() {
		return nil
	}
	return whole
}

// divide puts an offered portion on the track, once its train has asked for its next path and there is a plan for both.
func (c *Control) divide(whole, portion *Train) bool {
	c.explain(portion, vital.Why{Reason: protocol.ReasonEntry, Cause: whole.Name(), WaitsFor: whole.Name()})
	at, own, sound := c.core.Parting(portion.View())
	if !sound || whole.change == nil || whole.change.by != "" || whole.idle() || portion.idle() || !c.retryDue(portion) {
		return false
	}
	whole.parting, portion.parting = &at, &own
	divided := c.leaveCoupling(whole, portion)
	whole.parting, portion.parting = nil, nil
	if divided {
		c.out.Note("divided", whole.Name(), "%s has parted from %s", portion.Name(), whole.Name())
		c.entered(portion)
	}
	return divided
}

// closeUp asks for the authority of the second of a pair to reach the first, once nothing else keeps it back.
func (c *Control) closeUp(t *Train) {
	why := t.Why()
	free := why.Reason == protocol.ReasonStop || why.Reason == protocol.ReasonTrain && why.Cause == t.Partner()
	if !t.behindPartner() || !free && !t.Closing() || t.idle() || t.Shorten().ID != 0 {
		return
	}
	limit := vital.Bound{At: t.goal.At + t.Trip.Journey.Coupling.Behind}
	c.core.LookBeyond(t.View(), limit.At)
	c.box.NearestSignal(&t.Train, &limit)
	c.core.CloseUp(t.View(), limit)
}

// MayJoin reports whether a train has closed up to the partner that its path names.
func (c *Control) MayJoin(t *Train) bool {
	p := c.partnerOf(t, &t.request)
	return p != nil && p.Name() == t.Partner() && !p.idle() && t.Limit()-t.Front() <= t.Stock().Standoff+t.PositionError()+blocks.ArrivalWindow
}

// Joined follows a train's message that it is now the rear of its partner, and bids it farewell.
func (c *Control) Joined(t *Train, had vital.Connection, ack uint64) {
	first := c.trains[t.Partner()]
	c.out.Note("joined", first.Name(), "%s has joined %s", t.Name(), first.Name())
	c.Remove(t)
	c.out.Send(had.Link, &protocol.Farewell{Ack: ack})
	first.request.Joined = true
	c.replan(first)
	c.noteHolding(first)
}
