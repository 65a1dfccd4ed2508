package vital

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Device is a point machine or a level crossing.
type Device struct {
	Crossing bool
	ID       int32 // a blocks.CrossingID if it is one, and otherwise a blocks.MachineID
}

// Terminal is the dialogue with a point machine or a level crossing, over one connection.
type Terminal struct {
	Connection
	// FreshUntil is when its latest status runs out (S7). It is 0 until this connection brings one.
	FreshUntil time.Duration
	// Command is the seq with which the present command first went over this connection; 0 if it has not.
	Command uint64
	SentAt  time.Duration // of the latest command
	// Answered means that the latest status was sent after the terminal had that command (H15).
	Answered bool
}

// command sends a terminal a command, which is either new or a repeat.
func (c *Core) command(d *Terminal, m protocol.Message, isNew bool) {
	if isNew {
		d.Command, d.Answered = 0, false
	}
	if !d.Connected {
		return
	}
	seq := c.out.Send(d.Link, m)
	d.SentAt = c.state.Now
	if d.Command == 0 {
		d.Command = seq
	}
}

func (c *Core) terminal(d Device) *Terminal {
	if d.Crossing {
		return &c.state.Crossings[d.ID].Terminal
	}
	return &c.state.Machines[d.ID].Terminal
}

// ConnectTerminal takes a terminal's hello. Nothing that came over an earlier connection is proof any longer.
func (c *Core) ConnectTerminal(from Link, accepted uint64, device Device, hello *protocol.Hello) *protocol.Error {
	d := c.terminal(device)
	if err := d.outranks(accepted); err != nil {
		return err
	}
	if !d.is(from) {
		c.DisconnectTerminal(device)
	}
	d.connect(from, accepted, hello)
	return nil
}

// DisconnectTerminal says that a terminal's link has ended, and all proof with it.
func (c *Core) DisconnectTerminal(device Device) {
	d := c.terminal(device)
	*d = Terminal{Connection: Connection{Accepted: d.Accepted}, SentAt: d.SentAt}
}

// Status takes a terminal's status, which was sent no longer ago than age (H32).
func (c *Core) Status(from Link, device Device, m *protocol.Status, age time.Duration) *protocol.Error {
	if err := c.terminal(device).check(from, m.Seq); err != nil {
		return err
	}
	if device.Crossing {
		return c.crossingStatus(blocks.CrossingID(device.ID), m, age)
	}
	return c.pointStatus(blocks.MachineID(device.ID), m, age)
}

// hear takes a sound status as a sign of life.
func (c *Core) hear(d *Terminal, m *protocol.Status, age time.Duration) {
	d.Report, d.Answered = m.Seq, d.Command != 0 && m.Ack >= d.Command
	d.FreshUntil = max(d.FreshUntil, c.state.Now-max(age, 0)+c.rules.Timeout)
}
