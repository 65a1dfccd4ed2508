package vital

import (
	"slices"

	"example.com/utcs/blocks"
)

// Orders are the operators' orders that stay in force over the track.
type Orders struct {
	EmergencyBy string           // who has stopped all trains
	Closed      []blocks.BlockID // in order, and none twice
	Locks       []PointLock      // at most one to a machine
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
	c.state.Orders, c.ordersDirty = o, true
	c.state.Orders = c.Orders() // so that the caller keeps no part of them
	slices.Sort(c.state.Orders.Closed)
}

// EmergencyBy names who has stopped all trains, or returns "".
func (c *Core) EmergencyBy() string { return c.state.Orders.EmergencyBy }

// Closed reports whether an operator has closed a block.
func (c *Core) Closed(id blocks.BlockID) bool {
	_, closed := slices.BinarySearch(c.state.Orders.Closed, id)
	return closed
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

// ReleaseTrain frees all of a train's track on an operator's word alone (S2), unless the train may still be moving.
func (c *Core) ReleaseTrain(v Train) bool {
	t := v.t
	if t.OnTrack && !t.Stabled && c.state.Now-t.AnsweredAt <= c.rules.Timeout {
		return false
	}
	c.remove(t)
	return true
}

// ReleaseTail frees the track behind a train that has lost vehicles, on an operator's word alone (S2). It refuses if the train has lost none.
func (c *Core) ReleaseTail(v Train) bool {
	t := v.t
	if t.Doubts == 0 || t.Doubts&Jumped != 0 {
		return false
	}
	if t.Doubts&Shrunk != 0 {
		t.Length, t.ClaimedLength, t.Doubts = t.ClaimedLength, 0, t.Doubts&^Shrunk
	}
	if rear := t.Front - t.Length - t.Error - blocks.Millimetre; rear > t.Rear {
		c.freeBehind(t, rear)
	}
	c.replace(t, &t.Stray, nil)
	c.leaveIfOut(t)
	return true
}
