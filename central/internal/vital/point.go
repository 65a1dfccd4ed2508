package vital

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Machine is a row of the paper's point table.
type Machine struct {
	Terminal
	Position protocol.Detection // by its latest status
	// Thrown means that it has been commanded, to Lie.
	Thrown bool
	Lie    blocks.Lie
	// Obeyed means that it has once been proven there, so no contrary command is still on its way.
	Obeyed bool
}

// Machine returns a copy of what is known of a machine.
func (c *Core) Machine(id blocks.MachineID) Machine { return c.state.Machines[id] }

// MachineOf returns the machine that drives a leg of a point.
func (c *Core) MachineOf(leg blocks.BlockID) blocks.MachineID {
	return c.layout.Points[c.layout.Blocks[leg].Point].Machine
}

// Locked reports whether a machine is proven locked in a lie (S4).
func (c *Core) Locked(id blocks.MachineID, lie blocks.Lie) bool {
	m := &c.state.Machines[id]
	commanded := !m.Thrown || m.Lie == lie && (m.Answered || m.Obeyed)
	return m.Position == protocol.Locked(lie) && commanded && m.FreshUntil > c.state.Now
}

// MachineHolder names a train that holds a block of any point that a machine drives, or returns "".
func (c *Core) MachineHolder(id blocks.MachineID) (first string) {
	for _, point := range c.layout.Machines[id].Points {
		for _, leg := range c.layout.Points[point].Legs {
			for _, h := range c.holds[leg] {
				// A train that stands at a border, just before the toe, is not on the point yet.
				if h.fixed || h.train.HeldTo > h.Start {
					first = firstName(first, h.train.Name)
				}
			}
		}
	}
	return first
}

// MayThrow reports whether any command at all may be sent to a machine: detector locking (S3).
func (c *Core) MayThrow(id blocks.MachineID) bool {
	_, locked := c.PointLock(id)
	return c.state.Machines[id].FreshUntil > c.state.Now && !c.frozen() && !locked && c.MachineHolder(id) == ""
}

// Throw commands a machine, if it may be thrown. After a contrary command, only an answer to this one is proof (H15).
func (c *Core) Throw(id blocks.MachineID, lie blocks.Lie) {
	if !c.MayThrow(id) {
		return
	}
	m := &c.state.Machines[id]
	isNew := !m.Thrown || m.Lie != lie
	if isNew {
		m.Thrown, m.Lie, m.Obeyed = true, lie, false
	}
	c.command(&m.Terminal, &protocol.Throw{Position: lie}, isNew)
}

func (c *Core) pointStatus(id blocks.MachineID, status *protocol.Status, age time.Duration) *protocol.Error {
	switch status.Position {
	case protocol.Normal, protocol.Reverse, protocol.Moving, protocol.Lost:
	default:
		return Refusal(protocol.CodeMalformed, "a point's status needs a position: normal, reverse, moving or lost")
	}
	m := &c.state.Machines[id]
	c.hear(&m.Terminal, status, age)
	m.Position = status.Position
	m.Obeyed = m.Obeyed || m.Thrown && c.Locked(id, m.Lie)
	return nil
}
