package movement

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/protocol"
)

// Checkpoint copies the trains and the state of movement into a checkpoint that has the vital core's.
// It returns traffic control's, which is left to be encoded later.
func (c *Control) Checkpoint(to *records.Checkpoint) *plan.Snapshot {
	state := &to.Head.State
	state.Shut, state.Awaited = slices.Clone(c.shut), c.awaitedRecords()
	state.Orders.Restrictions = records.Convert(c.restrictions, func(r Restriction) records.Restriction { return records.Restriction(r) })
	for id, need := range c.crossings {
		state.Crossings[id].WantedUntil, state.Crossings[id].WantedBy = need.until, need.by
	}
	c.box.Checkpoint(&to.Head)
	to.Trains = make([]records.Train, 0, len(c.roster))
	for _, t := range c.roster {
		stored := to.AddTrain(t.Snapshot())
		stored.Mission, stored.Signalled = t.checkpoint(), t.Checkpoint()
		if l := to.LinkOf(stored.Connection); l != nil {
			l.Path, l.PathAccepted = t.pathSeq, t.pathAccepted
		}
	}
	return c.planner.Snapshot(records.Convert(c.roster, func(t *Train) *plan.Train { return t.Trip }))
}

// Resume is the inverse of Checkpoint, once the vital core has its own state back.
func (c *Control) Resume(from *records.Checkpoint) error {
	state := &from.Head.State
	c.shut = state.Shut
	c.restoreAwaited(state.Awaited)
	c.restrictions = records.Convert(state.Orders.Restrictions, func(r records.Restriction) Restriction { return Restriction(r) })
	for id, x := range state.Crossings {
		c.crossings[id] = crossingNeed{x.WantedUntil, x.WantedBy, c.core.Crossing(blocks.CrossingID(id)).Commanded == protocol.CrossingClosed}
	}
	for i := range from.Trains {
		stored := &from.Trains[i]
		v, err := c.core.ResumeTrain(from.TrainState(stored))
		if err != nil {
			return fmt.Errorf("train %q: %w", stored.Name, err)
		}
		t := c.enrol(v)
		t.resume(&stored.Mission)
		t.Resume(stored.Signalled)
		t.stored, t.revision, t.touches = v.OnTrack(), v.Revision(), len(c.touched(t))
		c.anyPushes = c.anyPushes || v.Connection().PushCuts
		if l := from.LinkOf(stored.Connection); l != nil {
			t.pathSeq, t.pathAccepted = l.Path, l.PathAccepted
		}
	}
	if err := c.box.Resume(&from.Head, c.signalled()); err != nil {
		return err
	}
	c.resumePlan(from)
	return nil
}

// resumePlan gives traffic control its state back. If that is of another version, the plan is found afresh, as after a restart.
func (c *Control) resumePlan(from *records.Checkpoint) {
	trips, err := c.planner.Restore(from.Head.TrafficFormat, from.Head.Planner, from.Trips)
	if err == nil && len(trips) == len(c.roster) {
		for i, t := range c.roster {
			t.Trip = trips[i]
		}
		return
	}
	dispatching := c.planner.Dispatching
	c.planner = c.box.Planner()
	c.planner.Dispatching = dispatching
	c.planAfresh()
}

func (t *Train) checkpoint() records.Mission {
	m := records.Mission{
		Request: records.PathRequest(t.request), Goal: records.Goal(t.goal), Visit: t.visit, GrantedLegs: t.grantedLegs(), Next: uint8(t.next),
		Calls:     records.Convert(t.calls, func(call path.Call) records.Call { return records.Call(call) }),
		Waypoints: slices.Clone(t.waypoints), Served: t.served, Through: t.through, Outdated: t.outdated, TurnDue: t.turnDue, MayTurn: t.mayTurn, Reversing: t.reversing,
		ClosesUp: t.closesUp, Kinds: t.kinds, HeldBy: t.heldBy, DepartIn: t.departIn, HeardAt: t.heardAt, Interval: t.interval, AsideAt: t.asideAt,
	}
	m.Review = records.Review(t.review)
	m.Review.Avoid = slices.Clone(t.review.Avoid)
	if c := t.change; c != nil {
		m.Change = &records.Change{Request: records.PathRequest(c.request), By: c.by, Seq: c.seq, Asked: c.asked}
	}
	return m
}

func (t *Train) resume(m *records.Mission) {
	t.mission = mission{
		request: pathRequest(m.Request), goal: Goal(m.Goal), visit: m.Visit, next: nextStep(m.Next),
		calls:     records.Convert(m.Calls, func(call records.Call) path.Call { return path.Call(call) }),
		waypoints: m.Waypoints, served: m.Served, through: m.Through, outdated: m.Outdated, turnDue: m.TurnDue, mayTurn: m.MayTurn, reversing: m.Reversing, asideAt: m.AsideAt,
	}
	t.closesUp, t.kinds = m.ClosesUp, m.Kinds
	t.heldBy, t.departIn, t.heardAt, t.interval = m.HeldBy, m.DepartIn, m.HeardAt, m.Interval
	t.review = review(m.Review)
	if m.GrantedLegs > 0 && m.GrantedLegs <= t.Legs() {
		t.grantedTo = t.Leg(m.GrantedLegs - 1).End
	}
	if c := m.Change; c != nil {
		t.change = &change{request: pathRequest(c.Request), by: c.By, seq: c.Seq, asked: c.Asked}
	}
}
