package terminals

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Crossing is the lights and barriers of a level crossing. Told to close, it
// warns the road, lowers its barriers, and then proves itself closed.
type Crossing struct {
	drive
	sequence   time.Duration // from the first light until it is proven closed
	closing    bool
	since      time.Duration // when the lights began
	failed     bool
	obstructed bool
}

// NewCrossing returns a crossing that is open, with its link down.
func NewCrossing(crossing *blocks.Crossing) *Crossing {
	return &Crossing{
		drive:    drive{link: newLink(protocol.RoleCrossing, crossing.Name)},
		sequence: crossing.WarningTime + crossing.ClosingTime,
	}
}

// Receive takes a message, at the time of the last Advance.
func (c *Crossing) Receive(message protocol.Message) {
	if !c.accept(message) {
		return
	}
	switch message.(type) {
	case *protocol.Close:
		if !c.closing {
			c.closing = true
			c.startWarning()
		}
	case *protocol.Open:
		c.closing = false
	}
}

func (c *Crossing) startWarning() {
	c.since, c.remaining = c.now, c.sequence
	if c.jammed {
		c.remaining = max(c.remaining, 1)
	}
}

// Send returns the messages that are due. They are good until the next Send.
func (c *Crossing) Send() []protocol.Message { return c.send("", c.State()) }

// State is what the crossing is truly doing, and what it reports.
func (c *Crossing) State() protocol.CrossingState {
	switch {
	case c.failed:
		return protocol.CrossingFailed
	case c.obstructed:
		return protocol.CrossingObstructed
	case !c.closing:
		return protocol.CrossingOpen
	case c.remaining > 0:
		return protocol.CrossingWarning
	}
	return protocol.CrossingClosed
}

// Warning says whether road users are being warned, and since when.
func (c *Crossing) Warning() (since time.Duration, warning bool) {
	return c.since, c.closing && !c.failed
}

// SetFault begins or heals Silent, Jammed, Failed or Obstructed. A crossing that
// had failed gives the road its whole warning again.
func (c *Crossing) SetFault(fault Fault, on bool) {
	switch fault {
	case Silent:
		c.silent = on
	case Jammed:
		c.jammed = on
	case Obstructed:
		c.obstructed = on
	case Failed:
		if c.failed && !on {
			c.startWarning()
		}
		c.failed = on
	}
}
