package central

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

func accept(format string, args ...any) protocol.Verdict {
	return protocol.Verdict{Accepted: true, Message: fmt.Sprintf(format, args...)}
}

func deny(format string, args ...any) protocol.Verdict {
	return protocol.Verdict{Message: fmt.Sprintf(format, args...)}
}

// obey checks an operator's order, carries it out, and logs it with who gave it.
func (u *Unit) obey(given *protocol.Order) protocol.Verdict {
	order := *given
	order.By = cmp.Or(order.By, "operator")
	verdict := deny("%s", storageFailed().Message)
	if !u.state.Unsaved {
		verdict = u.carryOut(&order)
	}
	subject := cmp.Or(order.Train, order.Block, order.Point, order.Signal, order.Route, order.Section)
	outcome := "is refused"
	if verdict.Accepted {
		outcome = "is accepted"
	}
	u.note("order", subject, "%s by %s %s: %s", order.Action, order.By, outcome, verdict.Message)
	return verdict
}

func (u *Unit) carryOut(o *protocol.Order) protocol.Verdict {
	switch o.Action {
	case protocol.ActionEmergencyStop, protocol.ActionResume:
		if o.Train == "" {
			return u.stopAll(o)
		}
		return u.orderTrain(o)
	case protocol.ActionHold, protocol.ActionReroute, protocol.ActionCancelPath, protocol.ActionReleaseTrain:
		return u.orderTrain(o)
	case protocol.ActionRestrictSpeed, protocol.ActionLiftRestriction, protocol.ActionCloseBlock, protocol.ActionOpenBlock:
		return u.orderBlock(o)
	case protocol.ActionThrowPoint, protocol.ActionLockPoint, protocol.ActionUnlockPoint:
		return u.orderPoint(o)
	}
	if verdict, known := u.orderSignals(o); known {
		return verdict
	}
	return deny("%q is no action under %s signalling; see the protocol's list of orders", o.Action, u.state.Options.Signalling)
}

func (u *Unit) stopAll(o *protocol.Order) protocol.Verdict {
	u.unsaved.orders = true
	switch {
	case o.Action == protocol.ActionEmergencyStop:
		u.state.Orders.EmergencyBy = o.By
		return accept("all trains are stopped, until an order to resume")
	case u.state.Orders.EmergencyBy == "":
		return deny("there is no stop of all trains to lift; name a train to resume that one")
	}
	u.state.Orders.EmergencyBy = ""
	return accept("the stop of all trains is lifted")
}

func (u *Unit) orderTrain(o *protocol.Order) protocol.Verdict {
	t := u.trains[o.Train]
	if t == nil {
		known := names(u.roster, func(t **train) string { return (*t).Name })
		return deny("there is no train %q; %s", o.Train, problem.Cure(o.Train, known, "name one that is in the train table"))
	}
	u.unsave(t)
	switch o.Action {
	case protocol.ActionHold:
		t.HeldBy = o.By
		if t.OnTrack && t.Speed == 0 && t.Limit <= t.Front+t.Standoff+t.Error {
			u.retract(t)
		}
		return accept("%s is held: it gets no more authority, and is asked to stop", t.Name)
	case protocol.ActionEmergencyStop:
		t.StoppedBy = o.By
		return accept("%s is stopped, until an order to resume", t.Name)
	case protocol.ActionResume:
		return u.resume(t, o.By)
	case protocol.ActionReleaseTrain:
		return u.releaseTrain(t)
	}
	w := t.Wish
	switch {
	case len(w.Calls) == 0:
		return deny("%s has asked for no path", t.Name)
	case o.Action == protocol.ActionCancelPath && w.Cancelled:
		return deny("%s's path is already cancelled", t.Name)
	case o.Action == protocol.ActionCancelPath:
		w.Cancelled = true
	case o.To == "":
		return deny(`a reroute needs "to": a stop, a station or a border`)
	case t.arrived():
		return deny("%s has already arrived at %s; reroute it once it asks for its next path", t.Name, t.Goal.Name)
	default:
		w.Diverted, w.Cancelled = o.To, false
	}
	return u.changeFor(t, w, o.By)
}

func (u *Unit) changeFor(t *train, w wish, operator string) protocol.Verdict {
	switch pending, err := u.redirect(t, &change{Wish: w, By: operator}); {
	case err != nil:
		return deny("%s", err.Message)
	case pending:
		verdict := accept("%s is asked whether it can stop short", t.Name)
		verdict.Pending = true
		return verdict
	case w.Cancelled:
		return accept("%s's path is cancelled", t.Name)
	}
	return accept("%s has a path to %s", t.Name, w.to())
}

// resume lifts a hold, an emergency stop and a cancellation.
func (u *Unit) resume(t *train, operator string) protocol.Verdict {
	cancelling := t.Change != nil && t.Change.Wish.Cancelled
	if t.HeldBy == "" && t.StoppedBy == "" && !t.Wish.Cancelled && !cancelling {
		if u.state.Orders.EmergencyBy != "" {
			return deny("all trains are stopped; resume with no train named lifts that")
		}
		return deny("%s is neither held, stopped nor cancelled", t.Name)
	}
	if cancelling {
		u.dropChange(t)
	}
	if t.HeldBy != "" && t.Change == nil && !t.Question.Cut {
		t.Question = question{}
	}
	t.HeldBy, t.StoppedBy = "", ""
	if t.Wish.Cancelled {
		t.Wish.Cancelled, t.pathUnsaved = false, true
		if t.Outdated = t.Outdated || len(t.trip.Journey.Visits) == 0; !t.Outdated {
			u.aim(t)
		}
	}
	return accept("%s may go on, by order of %s", t.Name, operator)
}

// releaseTrain frees track on an operator's word alone (S2): all of a dead
// train's, or what a train that is still running has left behind it.
func (u *Unit) releaseTrain(t *train) protocol.Verdict {
	expired := u.state.Now-t.AnsweredAt > u.rules.Timeout
	switch {
	case expired || t.Stabled || !t.OnTrack:
		if t.Connected {
			u.refuse(t.Link, 0, protocol.CodeSuperseded, "an operator has released this train's track; connect again to be put back on it")
			u.state.Links[t.Link].Superseded = true
		}
		u.remove(t)
		return accept("%s is taken to be off the track, and all that it held is free", t.Name)
	case t.Doubts == 0 || t.Doubts&jumped != 0:
		return deny("%s may still be moving: its authority is good until %s after its last report", t.Name, u.rules.Timeout)
	}
	if t.Doubts&shrunk != 0 {
		t.Length, t.ClaimedLength, t.Doubts, t.Outdated = t.ClaimedLength, 0, t.Doubts&^shrunk, true
	}
	if rear := t.Front - t.Length - t.Error - blocks.Millimetre; rear > t.Rear {
		u.release(t, rear)
	}
	if u.refix(t, &t.Stray, nil); u.gone(t) {
		u.dismiss(t, 0)
	}
	return accept("the track behind %s is taken to be clear, and the train to be %s long", t.Name, t.Length)
}

func (u *Unit) orderBlock(o *protocol.Order) protocol.Verdict {
	id, ok := u.layout.BlockNamed(o.Block)
	if !ok {
		return deny("%s", u.unknownBlock(o.Block).Message)
	}
	orders := &u.state.Orders
	u.unsaved.orders = true
	i, closed := slices.BinarySearch(orders.Closed, id)
	switch o.Action {
	case protocol.ActionRestrictSpeed:
		return u.restrict(o, id)
	case protocol.ActionLiftRestriction:
		if len(orders.on(id)) == 0 {
			return deny("block %s has no temporary speed restriction", o.Block)
		}
		orders.Restrictions = slices.DeleteFunc(orders.Restrictions, func(r restriction) bool { return r.Block == id })
		return accept("the restrictions on block %s are lifted", o.Block)
	case protocol.ActionOpenBlock:
		if !closed {
			return deny("block %s is not closed", o.Block)
		}
		orders.Closed = slices.Delete(orders.Closed, i, i+1)
		u.rerouteAround(id)
		return accept("block %s is open", o.Block)
	}
	if closed {
		return deny("block %s is already closed", o.Block)
	}
	orders.Closed = slices.Insert(orders.Closed, i, id)
	u.disturb(id)
	u.rerouteAround(id)
	if holders := u.holders(id); len(holders) > 0 {
		return accept("block %s is closed, but %s still holds it: wait until it is free", o.Block, strings.Join(holders, ", "))
	}
	return accept("block %s is closed", o.Block)
}

func (u *Unit) restrict(o *protocol.Order, id blocks.BlockID) protocol.Verdict {
	length := u.layout.Blocks[id].Length
	r := restriction{id, 0, length, o.Speed}
	if !within(o.Speed, 0.1, highestSpeed) {
		return deny("a restriction needs a speed of 0.1 m/s or more; to stop all trains there, close the block")
	}
	if e := o.Extent; e != nil {
		if len(e) != 2 || !within(e[0], 0, length.Metres()) || !within(e[1], 0, length.Metres()) || e[0] == e[1] {
			return deny("an extent is two different offsets, from 0 to %v", length.Metres())
		}
		r.From, r.To = blocks.MetresDown(min(e[0], e[1])), blocks.MetresUp(max(e[0], e[1]))
	}
	if !slices.Contains(u.state.Orders.on(id), r) {
		i, _ := slices.BinarySearchFunc(u.state.Orders.Restrictions, id+1, byBlock)
		u.state.Orders.Restrictions = slices.Insert(u.state.Orders.Restrictions, i, r)
	}
	return accept("block %s is restricted to %.4g m/s from %s to %s", o.Block, o.Speed, r.From, r.To)
}

// rerouteAround has trains look for their ways afresh when a block is barred, or no longer is.
func (u *Unit) rerouteAround(id blocks.BlockID) {
	for _, t := range u.roster {
		journey := t.trip.Journey
		if _, avoided := slices.BinarySearch(journey.Avoid, id); t.bound() && (avoided || journey.Uses(id)) {
			u.retract(t)
		}
	}
}

func (u *Unit) machineNamed(name string) (blocks.MachineID, bool) {
	if id, ok := u.layout.MachineNamed(name); ok {
		return id, true
	}
	if i := slices.IndexFunc(u.layout.Points, func(p blocks.Point) bool { return p.Name == name }); i >= 0 {
		return u.layout.Points[i].Machine, true
	}
	return blocks.None, false
}

func (u *Unit) orderPoint(o *protocol.Order) protocol.Verdict {
	id, ok := u.machineNamed(o.Point)
	if !ok {
		known := names(u.layout.Points, func(p *blocks.Point) string { return p.Name })
		return deny("there is no point %q; %s", o.Point, problem.Cure(o.Point, known, "name one that the layout has"))
	}
	lock := u.state.Orders.lock(id)
	switch {
	case o.Action == protocol.ActionUnlockPoint && lock == nil:
		return deny("point %s is not locked by an operator", o.Point)
	case o.Action == protocol.ActionUnlockPoint:
		lie := lock.Lie
		u.state.Orders.Locks = slices.DeleteFunc(u.state.Orders.Locks, func(l pointLock) bool { return l.Machine == id })
		u.relock(id, lie)
		return accept("point %s is unlocked", o.Point)
	case lock != nil:
		return deny("point %s is locked %s by %s; unlock it first", o.Point, lock.Lie, lock.By)
	case o.Action == protocol.ActionThrowPoint:
		return u.throwPoint(o, id)
	}
	for _, lie := range []blocks.Lie{blocks.Normal, blocks.Reverse} {
		if u.lockedUntil(id, lie) > u.state.Now {
			u.state.Orders.Locks = append(u.state.Orders.Locks, pointLock{id, lie, o.By})
			u.relock(id, lie)
			return accept("point %s is locked %s", o.Point, lie)
		}
	}
	return deny("point %s is not detected in either position, so it cannot be locked in one", o.Point)
}

func (u *Unit) relock(id blocks.MachineID, lie blocks.Lie) {
	u.unsaved.orders = true
	for _, point := range u.layout.Machines[id].Points {
		u.rerouteAround(u.layout.Points[point].Legs[lie.Other()])
	}
}

func (u *Unit) throwPoint(o *protocol.Order, id blocks.MachineID) protocol.Verdict {
	var lie blocks.Lie
	if err := lie.UnmarshalText([]byte(o.Position)); err != nil {
		return deny("%v", err)
	}
	switch holder, user := u.machineHolder(id), u.planner.MachineUser(id); {
	case u.lockedUntil(id, lie) > u.state.Now:
		return accept("point %s already lies %s", o.Point, lie)
	case holder != nil:
		return deny("point %s is held by train %s", o.Point, holder.Name)
	case user != nil:
		return deny("point %s is being set for train %s; hold or reroute that first", o.Point, user.Name)
	case !u.mayThrow(id):
		return deny("point %s is not answering", o.Point)
	}
	if err := u.refusesThrow(id, lie); err != nil {
		return deny("%v", err)
	}
	u.throw(id, lie)
	return accept("point %s is thrown %s", o.Point, lie)
}
