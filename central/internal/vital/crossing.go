package vital

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Crossing is what is known of a level crossing.
type Crossing struct {
	Terminal
	State protocol.CrossingState // by its latest status
	// Commanded is CrossingClosed, CrossingOpen, or empty before the first command.
	Commanded protocol.CrossingState
	// Warning means that the road has been warned, without a break, since WarningSince. It is then commanded to close.
	Warning      bool
	WarningSince time.Duration
}

// Crossing returns a copy of what is known of a crossing.
func (c *Core) Crossing(id blocks.CrossingID) Crossing { return c.state.Crossings[id] }

// ProvenClosed reports whether a crossing is closed, by a fresh status that answers the command to close (S5).
func (c *Core) ProvenClosed(id blocks.CrossingID) bool {
	x := &c.state.Crossings[id]
	return x.State == protocol.CrossingClosed && x.Commanded == protocol.CrossingClosed && x.Answered && x.FreshUntil > c.state.Now
}

// warned reports whether the road will have had its least warning, some time from now.
func (c *Core) warned(id blocks.CrossingID, in time.Duration) bool {
	x := &c.state.Crossings[id]
	return x.Warning && c.state.Now+in-x.WarningSince >= c.rules.MinWarning
}

// CrossingHeld reports whether any train holds the track over a crossing.
func (c *Core) CrossingHeld(id blocks.CrossingID) bool {
	return slices.ContainsFunc(c.layout.Crossings[id].Roads, func(r blocks.Road) bool {
		return slices.ContainsFunc(c.holds[r.Block], func(h hold) bool { return c.covers(h, r) })
	})
}

func (c *Core) covers(h hold, r blocks.Road) bool {
	from, to := h.span(blocks.Forward, c.length(h.On))
	return from < r.To && r.From < to
}

// Close tells a crossing to close.
func (c *Core) Close(id blocks.CrossingID) {
	x := &c.state.Crossings[id]
	isNew := x.Commanded != protocol.CrossingClosed
	x.Commanded = protocol.CrossingClosed
	c.command(&x.Terminal, &protocol.Close{}, isNew)
}

// Open tells a crossing to open, unless a train holds it, or may (S5).
func (c *Core) Open(id blocks.CrossingID) {
	if c.CrossingHeld(id) || c.frozen() {
		return
	}
	x := &c.state.Crossings[id]
	isNew := x.Commanded != protocol.CrossingOpen
	x.Commanded, x.Warning = protocol.CrossingOpen, false
	c.command(&x.Terminal, &protocol.Open{}, isNew)
}

func (c *Core) crossingStatus(id blocks.CrossingID, status *protocol.Status, age time.Duration) *protocol.Error {
	state := status.State
	warns := state == protocol.CrossingWarning || state == protocol.CrossingClosed || state == protocol.CrossingObstructed
	if !warns && state != protocol.CrossingOpen && state != protocol.CrossingFailed {
		return Refusal(protocol.CodeMalformed, "a crossing's status needs a state: open, warning, closed, obstructed or failed")
	}
	x := &c.state.Crossings[id]
	// The warning is counted from when it was heard of, and afresh after any gap in what is known.
	if !x.Warning || x.FreshUntil <= c.state.Now {
		x.WarningSince = c.state.Now
	}
	c.hear(&x.Terminal, status, age)
	x.State, x.Warning = state, warns && x.Answered && x.Commanded == protocol.CrossingClosed
	if x.Commanded != protocol.CrossingClosed && c.CrossingHeld(id) {
		c.Close(id)
	}
	return nil
}
