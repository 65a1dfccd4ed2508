package movement

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// An authority ends for the reason "range" only once it is past both of these,
// so that its cost and size do not grow with the railway.
const (
	rangeBlocks   = 64
	rangeDistance = 10 * blocks.Kilometre
)

// control has a train's authority checked, and then asks for it to go as far on as the train should.
func (c *Control) control(t *Train) {
	if t.outdated || t.change != nil {
		c.bringUpToDate(t)
	}
	c.core.Review(t.View(), c.box.Review(&t.Train))
	t.Trip.Idle = t.idle()
	if c.restrain(t) || c.reconsider(t) || t.hasAllItWants() {
		return
	}
	c.callOn(t)
	limit := c.nearestTrain(t, t.LimitLeg(), t.goal.AuthorityTo)
	for t.next != nextNone && (!c.keptBack(t) || t.Trip.End < t.review.StopAt) && c.wantsStep(t, &limit) && c.planner.Request(t.Trip, c.core.Now()) {
		if t.Trip.Step().Turn {
			t.reversing = true
			c.tellToTurn(t)
			return
		}
		c.follow(t)
		limit = c.nearestTrain(t, t.LimitLeg(), t.goal.AuthorityTo)
	}
	c.keepBack(t, &limit)
	c.nearestPlace(t, &limit)
	before := t.Limit()
	c.core.Extend(t.View(), limit, t.goal.Out && limit.At == t.goal.AuthorityTo)
	if t.Limit() > before {
		c.gotCrossings(t, before)
	}
}

// hasAllItWants reports whether a train's authority reaches its next stop, as it does for most trains most of the time.
func (t *Train) hasAllItWants() bool {
	why := t.Why()
	return t.Limit() == t.goal.AuthorityTo && t.Limit() <= t.Trip.End && !t.goal.Out && t.Shorten().ID == 0 &&
		why.Reason == protocol.ReasonStop && why.Cause == t.goal.Name
}

// restrain deals with a train whose authority is not to grow, and reports whether it is one.
func (c *Control) restrain(t *Train) bool {
	switch asked := t.Shorten(); {
	case t.StoppedBy() != "" || c.core.Orders().EmergencyBy != "":
		// The vital core has cut its authority.
	case t.reversing:
		c.tellToTurn(t)
	case t.heldBy != "":
		c.askToHalt(t)
		c.explain(t, vital.Why{Reason: protocol.ReasonHold, Cause: t.heldBy})
	case asked.ID != 0 && !asked.Cut:
	case !t.hasPath():
		c.explain(t, vital.Why{Reason: protocol.ReasonNoPath})
	default:
		return false
	}
	return true
}

// explain gives the reason for a limit that stays where it is.
func (c *Control) explain(t *Train, why vital.Why) {
	c.core.Extend(t.View(), vital.Bound{At: -vital.Far, Why: why}, false)
}

// nearestTrain returns a goal, or the margin short of the first track before that which another train holds.
func (c *Control) nearestTrain(t *Train, fromLeg int, goal blocks.Distance) vital.Bound {
	limit := vital.Bound{At: goal, Why: vital.Why{Reason: protocol.ReasonStop, Cause: t.goal.Name}}
	c.core.NearestTrain(t.View(), fromLeg, min(goal, max(t.Trip.End, t.Limit())), &limit)
	return limit
}

// nearestPlace lowers a limit for points, crossings, closed blocks and traffic
// control, and sets going the points and crossings that the train could then pass.
func (c *Control) nearestPlace(t *Train, limit *vital.Bound) {
	end, anyElement := t.goal.AuthorityTo, false
	if t.next == nextTurn {
		end = min(end, t.Trip.End) // it must get right up to where it changes ends
	}
	for e := range t.ElementsTo(end) {
		anyElement = true
		if e.Start >= t.Trip.End {
			limit.Lower(c.before(t, e))
		}
	}
	if c.box.NearestSignal(&t.Train, limit) {
		t.outdated = true
	}
	if granted := min(t.Trip.End, max(t.grantedTo, t.Leg(t.HeldLegs()-1).End)); granted < limit.At {
		*limit = vital.Bound{At: granted, Why: t.givesWay()}
	}
	if edge := t.rangeEnd(); edge < limit.At || edge <= t.Trip.End && limit.Reason == protocol.ReasonTraffic {
		*limit = vital.Bound{At: min(edge, limit.At), Why: vital.Why{Reason: protocol.ReasonRange}}
	}
	c.core.NearestClosed(t.View(), t.Given(), t.goal.AuthorityTo, limit)
	if anyElement {
		c.keepOffRoads(t, end, limit)
		c.claimElements(t, end, limit)
		c.keepOffRoads(t, end, limit)
	}
}

func (t *Train) givesWay() vital.Why {
	blocker := t.Trip.BlockedBy()
	return vital.Why{Reason: protocol.ReasonTraffic, Cause: blocker, WaitsFor: blocker}
}

func (t *Train) rangeEnd() blocks.Distance {
	if i := t.FrontLeg() + rangeBlocks; i < t.Legs() && t.Leg(i).End <= t.grantedTo {
		return max(t.Leg(i).Start, t.Front()+rangeDistance)
	}
	return vital.Far
}

// before returns the limit of a train that may not enter an element, and names any train to which it gives way there.
func (c *Control) before(t *Train, e vital.Element) vital.Bound {
	limit := c.core.Before(t.View(), e)
	switch {
	case limit.WaitsFor != "" || e.Start < t.Trip.End:
	case e.Kind == vital.Point:
		limit.WaitsFor = t.Trip.BlockedBy()
	case e.Kind == vital.Diamond:
		limit.Why = t.givesWay()
	}
	return limit
}

func (c *Control) keepOffRoads(t *Train, end blocks.Distance, limit *vital.Bound) {
	if !t.goal.Out || limit.At != t.goal.AuthorityTo {
		c.core.KeepOffRoads(t.View(), end, limit)
	}
}

// claimElements commands the terminals before a limit, and lowers it to the first that is not ready.
func (c *Control) claimElements(t *Train, end blocks.Distance, limit *vital.Bound) {
	open := limit.At
	needed := -vital.Far // a road before this must close too, for the train to get clear of one that is due
	for e := range t.ElementsTo(end) {
		road := e.Kind == vital.Road
		due := !road || e.Start < t.Limit() || e.Start-c.rules.CrossingMargin < needed || c.due(t, e)
		if road && (e.Start >= open || !due) {
			c.keepClosedFor(t, e)
		} else if road {
			needed = e.End + t.Room()
		}
		if e.Start-c.widest >= open {
			continue
		}
		if due && e.Start < t.Trip.End && (!road || e.Start < open) && !c.core.CrossesOwn(t.View(), e) {
			c.prepare(t, e)
		}
		if !due || !c.core.Passable(t.View(), e) {
			limit.Lower(c.before(t, e))
		}
	}
}

// prepare commands an element's terminal for a train.
func (c *Control) prepare(t *Train, e vital.Element) {
	switch e.Kind {
	case vital.Point:
		c.box.Drive(c.core.MachineOf(e.Block), c.layout.Blocks[e.Block].Lie)
	case vital.Road:
		c.wantClosed(t, e.Crossing)
	}
}
