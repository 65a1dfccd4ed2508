package vital

import (
	"slices"

	"example.com/utcs/blocks"
)

// Orders are the operators' orders that stay in force over the track.
type Orders struct {
	EmergencyBy string // who has stopped all trains
	// Recovering means that there may be trains which the core does not know of. All trains are then stopped.
	Recovering bool
	Closed     []blocks.BlockID
	Locks      []PointLock // at most one to a machine
}

// A PointLock is an operator's lock on a machine, which is then not thrown.
type PointLock struct {
	Machine blocks.MachineID
	Lie     blocks.Lie
	By      string
}

// Orders returns a copy of the orders in force.
func (c *Core) Orders() Orders {
	o := c.state.Orders
	o.Closed, o.Locks = slices.Clone(o.Closed), slices.Clone(o.Locks)
	return o
}

// SetOrders replaces the orders in force, on an operator's word.
func (c *Core) SetOrders(o Orders) {
	if o.Recovering && o.EmergencyBy == "" {
		o.EmergencyBy = "start-up"
	}
	c.state.Orders, c.ordersDirty = o, true
	c.state.Orders = c.Orders() // so that the caller keeps no part of them
}

// frozen reports whether no point may be thrown and no road opened, since the core's tables may not be the truth (H25, S8).
func (c *Core) frozen() bool { return c.state.Orders.Recovering || c.state.StoreFailed }

// Closure returns the block whose closure bars a block: itself, or one that counts as the same track (H26).
func (c *Core) Closure(id blocks.BlockID) (blocks.BlockID, bool) {
	for _, closed := range c.state.Orders.Closed {
		if closed == id || slices.Contains(c.table.Fouls(id), closed) {
			return closed, true
		}
	}
	return blocks.None, false
}

// PointLock returns an operator's lock on a machine, if there is one.
func (c *Core) PointLock(id blocks.MachineID) (PointLock, bool) {
	if i := slices.IndexFunc(c.state.Orders.Locks, func(l PointLock) bool { return l.Machine == id }); i >= 0 {
		return c.state.Orders.Locks[i], true
	}
	return PointLock{}, false
}

// Stop gives a train an operator's emergency stop, or with no name lifts it.
func (c *Core) Stop(v Train, by string) {
	v.t.StoppedBy = by
	c.markDirty(v.t)
}

func (c *Core) stoppedBy(t *train) string { return max(t.StoppedBy, c.state.Orders.EmergencyBy) }

// PlaceVehicle holds some track for a vehicle that cannot report, whoever else holds it (H26).
// A name that has been placed before holds this track too. That of a train is refused.
func (c *Core) PlaceVehicle(name string, part Part) (Train, bool) {
	t := c.trains[name]
	if name == "" || part.From < 0 || part.From >= part.To || part.To > c.length(part.On) {
		return Train{}, false
	}
	if t == nil {
		t = &train{}
		t.Name, t.Length, t.Legs, t.HeldLegs = name, part.To-part.From, []Leg{{part.On, 0, c.length(part.On)}}, 1
		t.Rear, t.Front, t.FarFront, t.Limit, t.HeldTo = part.From, part.To, part.To, part.To, part.To
		t.Vehicle, t.Stabled, c.trains[name] = true, true, t
		_ = c.traceTail(t, nil) // it fails only on a list of blocks
		c.enter(t)
	} else if t.Vehicle {
		c.replace(t, &t.Stray, merge(t.Stray, []Part{part}))
	}
	return Train{t}, t.Vehicle
}

// ReleaseTrain frees all of a train's track on an operator's word alone (S2), unless the train may still be moving.
func (c *Core) ReleaseTrain(v Train) bool {
	stopped := c.StopsIn(v) == 0
	if stopped {
		c.remove(v.t)
	}
	return stopped
}

// Forget frees all that a train holds, even if it may be moving. It breaks S2, and is only for
// a test bench on which the train is a program that has started again.
func (c *Core) Forget(v Train) { c.remove(v.t) }

// ReleaseTail frees the track behind a train on an operator's word alone (S2), unless the train has lost no vehicles.
func (c *Core) ReleaseTail(v Train) bool {
	t := v.t
	if t.Doubts&(Incomplete|Shrunk) == 0 {
		return false
	}
	if t.Doubts&Shrunk != 0 {
		t.Length, t.ClaimedLength, t.Doubts = t.ClaimedLength, 0, t.Doubts&^Shrunk
	}
	c.markDirty(t)
	if t.Doubts&Jumped == 0 {
		c.freeBehind(t, max(t.Rear, t.passed()-t.Length-blocks.Millimetre))
		c.replace(t, &t.Stray, nil)
		c.leaveIfOut(t)
	}
	return true
}
