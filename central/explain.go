package central

import (
	"fmt"
	"math"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// describe names a place on a train's held course, as block:offset.
func (u *Unit) describe(t *train, at blocks.Distance) string {
	from := 0
	if at >= t.Front {
		from = t.FrontLeg
	}
	place := t.place(t.legAt(at, from), at)
	return place.Block + ":" + strconv.FormatFloat(place.Offset, 'f', 0, 64)
}

// why says what a train is doing, in words that follow its name.
func (u *Unit) why(t *train) string {
	switch {
	case t.Silent && t.OnTrack:
		return "is silent, and its track stays held"
	case t.Doubts&jumped != 0:
		return "reports a place where it cannot be"
	case t.DepartIn > 0 && t.Speed == 0 && !t.idle() && t.OnTrack && !t.Reversing:
		return fmt.Sprintf("dwells, and leaves in %.0f s", math.Ceil(t.DepartIn))
	}
	return u.whyLimit(t)
}

// whyLimit puts the reason for a train's limit in words that follow its name.
func (u *Unit) whyLimit(t *train) string {
	waits := "waits for "
	if t.Speed > 0 {
		waits = "has authority up to "
	}
	switch t.Reason {
	case protocol.ReasonTrain:
		if t.Cause == t.Name {
			return "follows its own tail"
		}
		return "keeps its distance from " + t.Cause
	case protocol.ReasonPoint:
		return waits + "point " + t.Cause + u.whyPoint(t)
	case protocol.ReasonLevelCrossing:
		return waits + "level crossing " + t.Cause + u.whyCrossing(t)
	case protocol.ReasonStop:
		if t.Exit {
			return "leaves by " + t.Cause
		}
		return "calls at " + t.Cause
	case protocol.ReasonSignal:
		return "waits for signal " + t.Cause + u.whySignal(t)
	case protocol.ReasonBlocked:
		return waits + "block " + t.Cause + ", which is closed"
	case protocol.ReasonHold:
		return "is held by " + t.Cause
	case protocol.ReasonEmergency:
		return "has an emergency stop from " + t.Cause
	case protocol.ReasonTraffic:
		if t.Cause == "" {
			return "has not been given the track beyond yet"
		}
		return "gives way to " + t.Cause
	case protocol.ReasonEntry:
		if t.Cause == "" {
			return "waits to enter"
		}
		return "waits to enter, for " + t.Cause
	case protocol.ReasonReverse:
		return "is changing ends"
	case protocol.ReasonRange:
		return "has as long an authority as is given"
	}
	switch {
	case t.Stabled:
		return "is stabled"
	case t.Wish.Cancelled:
		return "has had its path cancelled"
	case t.bound():
		return "has not reported yet"
	}
	return "has asked for no path"
}

// limiting returns the mark that is named as the cause of a train's limit.
func (u *Unit) limiting(t *train, kind markKind) *mark {
	for i := t.NextMark; i < len(t.Marks); i++ {
		if m := &t.Marks[i]; m.Kind == kind && m.End > t.Limit && u.before(t, m).cause == t.Cause {
			return m
		}
	}
	return nil
}

func (u *Unit) whyPoint(t *train) string {
	m := u.limiting(t, pointMark)
	if m == nil {
		return ""
	}
	id, lie := u.machineOf(m.Block), u.layout.Blocks[m.Block].Lie
	machine, lock := &u.state.Machines[id], u.state.Orders.lock(id)
	switch holder := u.machineHolder(id); {
	case u.fouler(t, m) != nil:
		return fmt.Sprintf(", which %s holds", u.fouler(t, m).Name)
	case machine.FreshUntil <= u.state.Now:
		return ", which is not answering"
	case machine.Position == protocol.Lost:
		return ", which has lost detection"
	case m.Start >= t.trip.End && t.blocker() != "":
		return fmt.Sprintf(", where it gives way to %s", t.blocker())
	case m.Start >= t.trip.End:
		return ", which it does not need yet"
	case lock != nil && lock.Lie != lie:
		return fmt.Sprintf(", which %s has locked %s", lock.By, lock.Lie)
	case u.routeLocking(id, lie) != nil:
		return fmt.Sprintf(", which route %s has locked", u.routeLocking(id, lie).Name)
	case holder != nil:
		return fmt.Sprintf(", whose machine %s holds", holder.Name)
	}
	return fmt.Sprintf(", which is not yet locked %s", lie)
}

func (u *Unit) whyCrossing(t *train) string {
	m := u.limiting(t, roadMark)
	if m == nil {
		return ""
	}
	switch c := &u.state.Crossings[m.Crossing]; {
	case c.FreshUntil <= u.state.Now:
		return ", which is not answering"
	case c.State == protocol.CrossingFailed:
		return ", which has failed"
	case c.State == protocol.CrossingObstructed:
		return ", which is obstructed"
	case t.WaitsFor != "":
		return fmt.Sprintf(", as %s leaves it no room beyond", t.WaitsFor)
	case !u.due(t, m):
		return ", which it does not need yet"
	case c.Commanded != protocol.CrossingClosed:
		return ", as it has no room beyond"
	case u.closedUntil(m.Crossing) == 0:
		return ", which is closing"
	}
	return ", which has not warned the road for long enough, or has no room beyond"
}
