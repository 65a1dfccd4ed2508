package terminals

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// PointLink is a point machine's side of the protocol alone, for a program that has blades of its own.
type PointLink struct{ link }

// NewPointLink returns the link of the machine with an id. It is down.
func NewPointLink(id string) *PointLink { return &PointLink{newLink(protocol.RolePoint, id)} }

// Receive takes a message, and reports whether it is a throw to act on. Every
// later status answers that throw, so it must not show an older state of the blades.
func (p *PointLink) Receive(message protocol.Message) (lie blocks.Lie, thrown bool) {
	throw, isThrow := message.(*protocol.Throw)
	if !p.accept(message) || !isThrow {
		return lie, false
	}
	return throw.Position, true
}

// Send returns the messages that are due at a time, when the blades are as given. They are good until the next Send.
func (p *PointLink) Send(now time.Duration, blades protocol.Detection) []protocol.Message {
	p.now = now
	return p.send(blades, "")
}
