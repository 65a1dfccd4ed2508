package terminals

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// PointMachine drives the blades of one point, or of several that move together.
type PointMachine struct {
	drive
	throwTime  time.Duration
	target     blocks.Lie
	undetected bool
}

// NewPointMachine returns a machine that is locked normal, with its link down.
func NewPointMachine(machine *blocks.Machine) *PointMachine {
	return &PointMachine{drive: drive{link: newLink(protocol.RolePoint, machine.Name)}, throwTime: machine.ThrowTime}
}

// Receive takes a message, at the time of the last Advance.
func (p *PointMachine) Receive(message protocol.Message) {
	if !p.accept(message) {
		return
	}
	if throw, ok := message.(*protocol.Throw); ok && throw.Position != p.target {
		// Blades that are called back part-way return by the way that they came.
		p.target, p.remaining = throw.Position, p.throwTime-p.remaining
		if p.jammed {
			p.remaining = max(p.remaining, 1)
		}
	}
}

// Send returns the messages that are due. They are good until the next Send.
func (p *PointMachine) Send() []protocol.Message { return p.send(p.Detection(), "") }

// Lie is the truth about the blades: where they are or are going, and whether they are locked there.
func (p *PointMachine) Lie() (lie blocks.Lie, locked bool) { return p.target, p.remaining == 0 }

// Detection is what the machine knows of its blades.
func (p *PointMachine) Detection() protocol.Detection {
	switch {
	case p.undetected:
		return protocol.Lost
	case p.remaining > 0:
		return protocol.Moving
	}
	return protocol.Locked(p.target)
}

// SetFault begins or heals Silent, Jammed or Undetected. A jammed machine that
// is locked stays so until it is next thrown.
func (p *PointMachine) SetFault(fault Fault, on bool) {
	switch fault {
	case Silent:
		p.silent = on
	case Jammed:
		p.jammed = on
	case Undetected:
		p.undetected = on
	}
}
