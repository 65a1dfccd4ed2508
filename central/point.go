package central

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A machine is a row of the paper's point table.
type machine struct {
	terminal
	Position protocol.Detection
	// Thrown means that it has been commanded, to Lie.
	Thrown bool
	Lie    blocks.Lie
	// Obeyed means that it has once been proven there, so no contrary command is still on its way.
	Obeyed bool
}

func (u *Unit) machineOf(leg blocks.BlockID) blocks.MachineID {
	return u.layout.Points[u.layout.Blocks[leg].Point].Machine
}

// lockedUntil returns how long a machine is proven locked in a lie; 0 if it is not (S4).
func (u *Unit) lockedUntil(id blocks.MachineID, lie blocks.Lie) time.Duration {
	m := &u.state.Machines[id]
	if m.Position != protocol.Locked(lie) || m.Thrown && (m.Lie != lie || !m.Answered && !m.Obeyed) {
		return 0
	}
	return m.FreshUntil
}

// machineHolder returns a train that holds a block of any point that a machine drives: detector locking (S3).
func (u *Unit) machineHolder(id blocks.MachineID) (first *train) {
	for _, point := range u.layout.Machines[id].Points {
		for _, leg := range u.layout.Points[point].Legs {
			for i := range u.holds[leg] {
				// A train that stands at a border, just before the toe, is not on the point yet.
				if h := &u.holds[leg][i]; (h.fixed || h.train.Reach > h.Start) && (first == nil || h.train.Name < first.Name) {
					first = h.train
				}
			}
		}
	}
	return first
}

// mayThrow reports whether any command at all may be sent to a machine.
func (u *Unit) mayThrow(id blocks.MachineID) bool {
	return u.state.Machines[id].FreshUntil > u.state.Now && !u.state.Unsaved && u.state.Orders.lock(id) == nil && u.machineHolder(id) == nil
}

// drive brings a machine to a lie, as soon as it may be thrown.
func (u *Unit) drive(id blocks.MachineID, lie blocks.Lie) {
	m := &u.state.Machines[id]
	// A machine that has had its time and is not locked is tried again.
	overdue := u.state.Now-m.SentAt >= u.layout.Machines[id].ThrowTime+u.rules.Timeout
	if u.lockedUntil(id, lie) <= u.state.Now && (!m.Thrown || m.Lie != lie || overdue) && u.mayThrow(id) && u.routeLocking(id, lie) == nil {
		u.throw(id, lie)
	}
}

// throw commands a machine. After a contrary command, only an answer to this one is proof (H15).
func (u *Unit) throw(id blocks.MachineID, lie blocks.Lie) {
	m := &u.state.Machines[id]
	isNew := !m.Thrown || m.Lie != lie
	if isNew {
		m.Thrown, m.Lie, m.Obeyed = true, lie, false
	}
	u.command(&m.terminal, &protocol.Throw{Position: lie}, isNew)
}

func (u *Unit) pointStatus(l *link, s *protocol.Status) *protocol.Error {
	switch s.Position {
	case protocol.Normal, protocol.Reverse, protocol.Moving, protocol.Lost:
	default:
		return refusal(protocol.CodeMalformed, "a point's status needs a position: normal, reverse, moving or lost")
	}
	id := blocks.MachineID(l.Device)
	m := &u.state.Machines[id]
	u.hear(l, &m.terminal, s)
	if s.Position != m.Position {
		if m.Position = s.Position; s.Position == protocol.Lost {
			u.alarm("point", l.ID, "point %s has lost detection", l.ID)
		}
		u.disturbMachine(id)
	}
	if m.Thrown && !m.Obeyed {
		m.Obeyed = u.lockedUntil(id, m.Lie) > 0
		if u.unanswered(&m.terminal) && u.mayThrow(id) {
			u.command(&m.terminal, &protocol.Throw{Position: m.Lie}, false)
		}
	}
	u.provePoint(id)
	return nil
}

func (u *Unit) disturbMachine(id blocks.MachineID) {
	for _, point := range u.layout.Machines[id].Points {
		for _, leg := range u.layout.Points[point].Legs {
			u.disturb(leg)
		}
	}
}
