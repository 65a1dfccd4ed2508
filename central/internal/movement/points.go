package movement

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

func (c *Control) machineNamed(name string) (blocks.MachineID, bool) {
	if id, ok := c.layout.MachineNamed(name); ok {
		return id, true
	}
	if i := slices.IndexFunc(c.layout.Points, func(p blocks.Point) bool { return p.Name == name }); i >= 0 {
		return c.layout.Points[i].Machine, true
	}
	return blocks.None, false
}

func (c *Control) orderPoint(o *protocol.Order) protocol.Verdict {
	id, ok := c.machineNamed(o.Point)
	if !ok {
		known := problem.Names(c.layout.Points, func(p *blocks.Point) string { return p.Name })
		return deny("there is no point %q; %s", o.Point, problem.Cure(o.Point, known, "name one that the layout has"))
	}
	lock, locked := c.core.PointLock(id)
	switch {
	case o.Action == protocol.ActionUnlockPoint && !locked:
		return deny("point %s is not locked by an operator", o.Point)
	case o.Action == protocol.ActionUnlockPoint:
		orders := c.core.Orders()
		orders.Locks = slices.DeleteFunc(orders.Locks, func(l vital.PointLock) bool { return l == lock })
		c.relock(orders, lock)
		return accept("point %s is unlocked", o.Point)
	case locked:
		return deny("point %s is locked %s by %s; unlock it first", o.Point, lock.Lie, lock.By)
	case o.Action == protocol.ActionThrowPoint:
		return c.throwPoint(o, id)
	}
	for _, lie := range []blocks.Lie{blocks.Normal, blocks.Reverse} {
		if c.core.Locked(id, lie) {
			c.lockPoint(vital.PointLock{Machine: id, Lie: lie, By: o.By})
			return accept("point %s is locked %s", o.Point, lie)
		}
	}
	return deny("point %s is not detected in either position, so it cannot be locked in one", o.Point)
}

func (c *Control) lockPoint(lock vital.PointLock) {
	orders := c.core.Orders()
	orders.Locks = append(orders.Locks, lock)
	c.relock(orders, lock)
}

// relock puts in force some orders in which one lock has come or gone.
func (c *Control) relock(orders vital.Orders, changed vital.PointLock) {
	c.core.SetOrders(orders)
	for _, point := range c.layout.Machines[changed.Machine].Points {
		c.RerouteAround(c.layout.Points[point].Legs[changed.Lie.Other()])
	}
}

func (c *Control) throwPoint(o *protocol.Order, id blocks.MachineID) protocol.Verdict {
	var lie blocks.Lie
	if err := lie.UnmarshalText([]byte(o.Position)); err != nil {
		return deny("%v", err)
	}
	switch holder, user := c.core.MachineHolder(id), c.planner.MachineUser(id); {
	case c.core.Locked(id, lie):
		return accept("point %s already lies %s", o.Point, lie)
	case holder != "":
		return deny("point %s is held by train %s", o.Point, holder)
	case user != nil:
		return deny("point %s is being set for train %s; hold or reroute that first", o.Point, user.Name)
	case c.core.Orders().Recovering:
		return deny("the unit has started stopped, and throws no point until an order to resume")
	case !c.core.MayThrow(id):
		return deny("point %s is not answering", o.Point)
	}
	if err := c.box.RefusesThrow(id, lie); err != nil {
		return deny("%v", err)
	}
	c.core.Throw(id, lie)
	return accept("point %s is thrown %s", o.Point, lie)
}
