package movement

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// welcome takes in a new train, in place of any earlier offer of it.
func (c *Control) welcome(v vital.Train, offer *Train) *Train {
	if offer != nil {
		c.Remove(offer)
	}
	t := c.enrol(v)
	if offer == nil {
		c.handOrders(t)
	} else {
		t.request, t.heldBy, t.pathSeq, t.pathAccepted = offer.request, offer.heldBy, offer.pathSeq, offer.pathAccepted
		t.Trip.Outlook, t.Trip.Hold.Spell = offer.Trip.Outlook, offer.Trip.Hold.Spell
	}
	t.served, t.through, t.interval = -vital.Far, -vital.Far, time.Second/2
	if t.OnTrack() {
		c.entered(t)
	}
	c.replan(t)
	return t
}

func (c *Control) entered(t *Train) {
	c.out.Note("entered", t.Name(), "%s is on the track at %s", t.Name(), t.Describe(t.Front()))
	c.markDirty(t)
	c.forgetOrders(t.Name())
	c.workCrossingsUnder(t)
}

// admit has an offered train put on the track once it is its turn, and otherwise says for whom it waits.
func (c *Control) admit(t *Train) bool {
	if t.outdated {
		c.replan(t)
	}
	t.Trip.Idle = false
	if whole := c.wholeOf(t); whole != nil {
		return c.divide(whole, t)
	}
	waitsFor, ready := c.mayEnter(t)
	c.explain(t, vital.Why{Reason: protocol.ReasonEntry, Cause: waitsFor, WaitsFor: waitsFor})
	if !ready {
		return false
	}
	if !c.prepareEntry(t) || !c.core.Admit(t.View()) {
		return false
	}
	c.entered(t)
	return true
}

// prepareEntry works the points and the roads on which an offered train would stand, and reports whether the points lie for its way.
func (c *Control) prepareEntry(t *Train) (ready bool) {
	ready = true
	for e := range t.AllElements() {
		if e.Kind == vital.Point && e.Start < t.FarFront() && e.End > t.Rear() {
			c.prepare(t, e)
			ready = ready && c.core.Locked(c.core.MachineOf(e.Block), c.layout.Blocks[e.Block].Lie)
		}
	}
	for id := range c.roadsUnder(t) {
		c.wantClosed(t, id)
	}
	return ready
}

// mayEnter reports whether an offered train has only its points and crossings left to wait for, and otherwise names any train in its way.
func (c *Control) mayEnter(t *Train) (waitsFor string, ready bool) {
	if c.core.Orders().EmergencyBy != "" || t.idle() {
		return "", false
	}
	for i := range t.HeldLegs() {
		if _, closed := c.core.Closure(t.Leg(i).On.Block()); closed {
			return "", false
		}
	}
	if c.standsAside(t) {
		return c.box.RouteUnder(&t.Train), false
	}
	if !t.Trip.Entered() && !c.takeStep(t) {
		c.makeRoom(t)
		return t.Trip.BlockedBy(), false
	}
	if other, _ := c.core.Clash(t.View()); other != "" {
		return other, false
	}
	if other := c.box.RouteUnder(&t.Train); other != "" {
		return other, false
	}
	if c.box.NeedsRouteToEnter(&t.Train) && !c.takeStep(t) {
		return t.Trip.BlockedBy(), false
	}
	return "", true
}

func (c *Control) takeStep(t *Train) bool {
	granted := c.planner.Request(t.Trip, c.core.Now())
	if granted {
		c.follow(t)
	}
	return granted
}

// asideAfter is how long an offered train that is kept out keeps its place in the plan.
const asideAfter = time.Minute

// standsAside reports whether an offered train has been kept off the track for so long that it gives up its
// turn. Traffic control takes it to be on the track already, and may have the very train that keeps it out wait for it.
func (c *Control) standsAside(t *Train) bool {
	other := c.box.RouteUnder(&t.Train)
	if other == "" && t.Trip.Entered() {
		other, _ = c.core.Clash(t.View())
	}
	if other == "" {
		t.asideAt = 0
		return false
	}
	if t.asideAt == 0 {
		t.asideAt = c.core.Now() + asideAfter
	}
	if c.core.Now() >= t.asideAt && (t.Trip.Planned || t.Trip.Entered()) {
		c.replan(t)
	}
	return c.core.Now() >= t.asideAt
}

// MayLeave reports whether a train is where it can be taken off the track: at a stop or a border.
func (c *Control) MayLeave(t *Train) bool {
	if !t.OnTrack() || t.atStop() {
		return true
	}
	// A train that stood short of a stop, and has changed ends, may be as far past the one for the other direction.
	slack := blocks.ArrivalWindow + t.Stock().Standoff + t.PositionError()
	near := func(at blocks.Distance) bool { return max(at-t.Front(), t.Front()-at) <= slack }
	for i := range t.Legs() {
		l := t.Leg(i)
		if c.layout.LeadsOut(l.On) && (near(l.End) || t.Front() > l.End) || c.layout.LeadsOut(l.On.Opposite()) && near(l.Start) {
			return true
		}
		for _, id := range c.layout.Blocks[l.On.Block()].Stops {
			if near(l.Start + c.layout.Into(blocks.Position{On: l.On, Offset: c.layout.Stops[id].At.Offset})) {
				return true
			}
		}
	}
	return false
}

// Stabled follows a train's message that it stays where it is. It was awake until then, or else has only said so again.
func (c *Control) Stabled(t *Train, seq uint64, wasAwake bool) {
	t.pathSeq = max(t.pathSeq, seq)
	if !wasAwake {
		return
	}
	t.change, t.Trip.Idle = nil, true
	c.markDirty(t)
	c.noteHolding(t)
	// Calls still to come are those that it will be woken for, so room is kept for them.
	done := len(t.request.Calls) <= 1 || t.request.Cancelled
	if done {
		t.request, t.turnDue = pathRequest{}, false
	}
	if done || t.reversing {
		t.reversing = false
		c.replan(t)
	}
}
