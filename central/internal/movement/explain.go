package movement

import (
	"fmt"
	"math"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Doing says what a train is doing, in words that follow its name.
func (c *Control) Doing(t *Train) string {
	switch {
	case t.Vehicle():
		return "is a vehicle that cannot report, placed by an operator"
	case t.Silent && t.OnTrack():
		return "is silent, and its track stays held"
	case t.Doubts()&vital.Jumped != 0:
		return "reports a place where it cannot be"
	case t.Early():
		return "reports itself farther on than it can have come"
	case t.atCoupling() && t.Speed() == 0 && !t.idle():
		return t.whyCoupling()
	case t.departIn > 0 && t.Speed() == 0 && !t.idle() && t.OnTrack() && !t.reversing:
		return fmt.Sprintf("dwells, and leaves in %.0f s", math.Ceil(t.departIn))
	}
	return c.WhyLimit(t)
}

// WhyLimit puts the reason for a train's limit in words that follow its name.
func (c *Control) WhyLimit(t *Train) string {
	if why, held := c.whyHeld(t); held {
		return why
	}
	waits := "waits for "
	if t.Speed() > 0 {
		waits = "has authority up to "
	}
	switch t.Why().Reason {
	case protocol.ReasonTrain:
		if t.Why().Cause == t.Name() {
			return "follows its own tail"
		}
		return "keeps its distance from " + t.Why().Cause
	case protocol.ReasonPoint:
		return waits + "point " + t.Why().Cause + c.whyPoint(t)
	case protocol.ReasonLevelCrossing:
		return waits + "level crossing " + t.Why().Cause + c.whyCrossing(t)
	case protocol.ReasonStop:
		if t.Exit() {
			return "leaves by " + t.Why().Cause
		}
		return "calls at " + t.Why().Cause
	case protocol.ReasonSignal:
		return "waits for signal " + t.Why().Cause + t.WhySignal()
	case protocol.ReasonBlocked:
		return waits + "block " + t.Why().Cause + ", which is closed"
	case protocol.ReasonHold:
		return "is held by " + t.Why().Cause
	case protocol.ReasonEmergency:
		return "has an emergency stop from " + t.Why().Cause
	case protocol.ReasonTraffic:
		if t.Why().Cause == "" {
			return "has not been given the track beyond yet"
		}
		return "gives way to " + t.Why().Cause
	case protocol.ReasonEntry:
		if t.Why().Cause == "" {
			return "waits to enter"
		}
		return "waits to enter, for " + t.Why().Cause
	case protocol.ReasonJoin:
		return "closes up to " + t.Why().Cause
	case protocol.ReasonReverse:
		return "is changing ends"
	case protocol.ReasonRange:
		return "has as long an authority as is given"
	}
	switch {
	case t.Stabled():
		return "is stabled"
	case t.request.Cancelled:
		return "has had its path cancelled"
	case t.hasPath():
		return "has not reported yet"
	}
	return "has asked for no path"
}

// limiting returns the element that is named as the cause of a train's limit.
func (c *Control) limiting(t *Train, kind vital.ElementKind) (vital.Element, bool) {
	for e := range t.ElementsTo(vital.Far) {
		if e.Kind == kind && c.before(t, e).Cause == t.Why().Cause {
			return e, true
		}
	}
	return vital.Element{}, false
}

func (c *Control) whyPoint(t *Train) string {
	m, found := c.limiting(t, vital.Point)
	if !found {
		return ""
	}
	id, lie := c.core.MachineOf(m.Block), c.layout.Blocks[m.Block].Lie
	machine, fouler, holder, route := c.core.Machine(id), c.core.Fouler(t.View(), m), c.core.MachineHolder(id), c.box.RouteLocking(id, lie)
	switch lock, locked := c.core.PointLock(id); {
	case fouler != "":
		return fmt.Sprintf(", which %s holds", fouler)
	case machine.FreshUntil <= c.core.Now():
		return ", which is not answering"
	case machine.Position == protocol.Lost:
		return ", which has lost detection"
	case m.Start >= t.Trip.End && t.Trip.BlockedBy() != "":
		return fmt.Sprintf(", where it gives way to %s", t.Trip.BlockedBy())
	case m.Start >= t.Trip.End:
		return ", which it does not need yet"
	case locked && lock.Lie != lie:
		return fmt.Sprintf(", which %s has locked %s", lock.By, lock.Lie)
	case route != "":
		return fmt.Sprintf(", which route %s has locked", route)
	case holder != "":
		return fmt.Sprintf(", whose machine %s holds", holder)
	}
	return fmt.Sprintf(", which is not yet locked %s", lie)
}

func (c *Control) whyCrossing(t *Train) string {
	m, found := c.limiting(t, vital.Road)
	if !found {
		return ""
	}
	switch x := c.core.Crossing(m.Crossing); {
	case x.FreshUntil <= c.core.Now():
		return ", which is not answering"
	case x.State == protocol.CrossingFailed:
		return ", which has failed"
	case x.State == protocol.CrossingObstructed:
		return ", which is obstructed"
	case t.Why().WaitsFor != "":
		return fmt.Sprintf(", as %s leaves it no room beyond", t.Why().WaitsFor)
	case !c.due(t, m):
		return ", which it does not need yet"
	case x.Commanded != protocol.CrossingClosed:
		return ", as it has no room beyond"
	case !c.core.ProvenClosed(m.Crossing):
		return ", which is closing"
	}
	return ", which has not warned the road for long enough, or has no room beyond"
}
