package movement

import (
	"cmp"
	"fmt"

	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

func accept(format string, args ...any) protocol.Verdict {
	return protocol.Verdict{Accepted: true, Message: fmt.Sprintf(format, args...)}
}

func deny(format string, args ...any) protocol.Verdict {
	return protocol.Verdict{Message: fmt.Sprintf(format, args...)}
}

// Obey checks an operator's order, carries it out, and logs it with who gave it.
func (c *Control) Obey(given *protocol.Order) protocol.Verdict {
	order := *given
	order.By = cmp.Or(order.By, "operator")
	var verdict protocol.Verdict
	if err := c.core.StoreFailure(); err != nil {
		verdict = deny("%s", err.Message)
	} else {
		verdict = c.carryOut(&order)
	}
	c.ordersDirty = c.ordersDirty || verdict.Accepted
	subject := cmp.Or(order.Train, order.Block, order.Point, order.Signal, order.Route, order.Section, order.Derailer)
	outcome := "is refused"
	if verdict.Accepted {
		outcome = "is accepted"
	}
	c.out.Note("order", subject, "%s by %s %s: %s", order.Action, order.By, outcome, verdict.Message)
	return verdict
}

func (c *Control) carryOut(o *protocol.Order) protocol.Verdict {
	switch o.Action {
	case protocol.ActionEmergencyStop, protocol.ActionResume:
		if o.Train == "" {
			return c.stopAll(o)
		}
		return c.orderTrain(o)
	case protocol.ActionHold, protocol.ActionReroute, protocol.ActionCancelPath, protocol.ActionReleaseTrain, protocol.ActionReleaseTail,
		protocol.ActionSetPriority, protocol.ActionGoFirst:
		return c.orderTrain(o)
	case protocol.ActionRestrictSpeed, protocol.ActionLiftRestriction, protocol.ActionCloseBlock, protocol.ActionOpenBlock, protocol.ActionPlaceVehicle:
		return c.orderBlock(o)
	case protocol.ActionThrowPoint, protocol.ActionLockPoint, protocol.ActionUnlockPoint:
		return c.orderPoint(o)
	}
	if verdict, known := c.box.Obey(o); known {
		return verdict
	}
	return deny("%q is no action under %s signalling; see the protocol's list of orders", o.Action, c.box.Extent())
}

// stoppedStart is named as the operator who has stopped all trains, after a stopped start.
const stoppedStart = "start-up"

// StartStopped stops all trains, and leaves every point and road as it is, until an order to resume (H25).
func (c *Control) StartStopped() {
	orders := c.core.Orders()
	orders.EmergencyBy, orders.Recovering = cmp.Or(orders.EmergencyBy, stoppedStart), true
	c.core.SetOrders(orders)
}

func (c *Control) stopAll(o *protocol.Order) protocol.Verdict {
	orders := c.core.Orders()
	switch {
	case o.Action == protocol.ActionEmergencyStop:
		orders.EmergencyBy = o.By
		c.core.SetOrders(orders)
		return accept("all trains are stopped, until an order to resume")
	case orders.EmergencyBy == "":
		return deny("there is no stop of all trains to lift; name a train to resume that one")
	}
	orders.EmergencyBy, orders.Recovering = "", false
	c.core.SetOrders(orders)
	return accept("the stop of all trains is lifted")
}

func (c *Control) noSuchTrain(name string) protocol.Verdict {
	known := problem.Names(c.roster, func(t **Train) string { return (*t).Name() })
	return deny("there is no train %q; %s", name, problem.Cure(name, known, "name one that is in the train table"))
}

func (c *Control) orderTrain(o *protocol.Order) protocol.Verdict {
	t := c.trains[o.Train]
	if _, awaited := c.awaited[o.Train]; t == nil && awaited {
		return c.orderAwaited(o)
	}
	if t == nil {
		return c.noSuchTrain(o.Train)
	}
	c.markDirty(t)
	defer c.keepOrders(t)
	switch o.Action {
	case protocol.ActionHold:
		t.heldBy = o.By
		if t.OnTrack() && t.Speed() == 0 && t.Limit() <= t.Front()+t.Stock().Standoff+t.PositionError() {
			c.retract(t)
		}
		return accept("%s is held: it gets no more authority, and is asked to stop", t.Name())
	case protocol.ActionEmergencyStop:
		c.core.Stop(t.View(), o.By)
		return accept("%s is stopped, until an order to resume", t.Name())
	case protocol.ActionResume:
		return c.resume(t, o.By)
	case protocol.ActionSetPriority:
		return c.setPriority(t, o.Priority)
	case protocol.ActionGoFirst:
		return c.goFirst(t, o.AheadOf)
	case protocol.ActionReleaseTrain:
		return c.releaseTrain(t)
	case protocol.ActionReleaseTail:
		return c.releaseTail(t)
	}
	w := t.request
	switch {
	case len(w.Calls) == 0:
		return deny("%s has asked for no path", t.Name())
	case o.Action == protocol.ActionCancelPath && w.Cancelled:
		return deny("%s's path is already cancelled", t.Name())
	case o.Action == protocol.ActionCancelPath:
		w.Cancelled = true
	case o.To == "":
		return deny(`a reroute needs "to": a stop, a station or a border`)
	case t.arrived():
		return deny("%s has already arrived at %s; reroute it once it asks for its next path", t.Name(), t.goal.Name)
	default:
		w.Diverted, w.Cancelled = o.To, false
	}
	return c.changeFor(t, w, o.By)
}

func (c *Control) changeFor(t *Train, w pathRequest, operator string) protocol.Verdict {
	switch pending, err := c.redirect(t, &change{request: w, by: operator}); {
	case err != nil:
		return deny("%s", err.Message)
	case pending:
		verdict := accept("%s is asked whether it can stop short", t.Name())
		verdict.Pending = true
		return verdict
	case w.Cancelled:
		return accept("%s's path is cancelled", t.Name())
	}
	return accept("%s has a path to %s", t.Name(), w.to())
}

// resume lifts a hold, an emergency stop and a cancellation.
func (c *Control) resume(t *Train, operator string) protocol.Verdict {
	cancelling := t.change != nil && t.change.request.Cancelled
	if t.heldBy == "" && t.StoppedBy() == "" && !t.request.Cancelled && !cancelling {
		if c.core.Orders().EmergencyBy != "" {
			return deny("all trains are stopped; resume with no train named lifts that")
		}
		return deny("%s is neither held, stopped nor cancelled", t.Name())
	}
	if cancelling {
		c.dropChange(t)
	}
	if t.heldBy != "" && t.change == nil {
		c.core.Withdraw(t.View())
	}
	t.heldBy = ""
	c.core.Stop(t.View(), "")
	if t.request.Cancelled {
		t.request.Cancelled = false
		t.outdated = t.outdated || len(t.Trip.Journey.Visits) == 0
		if !t.outdated {
			c.aim(t)
		}
	}
	return accept("%s may go on, by order of %s", t.Name(), operator)
}
