package central

import (
	"iter"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// repeatAfter is how long a command may go unacknowledged before it is sent again.
const repeatAfter = 2 * time.Second

// terminal is the dialogue with a point machine or a level crossing.
type terminal struct {
	connection
	// FreshUntil is when its latest status runs out (S7); 0 if this connection has brought none.
	FreshUntil time.Duration
	// Command is the seq with which the present command first went over this connection; 0 if it has not.
	Command uint64
	SentAt  time.Duration
	// Answered means that the latest status was sent after the terminal had that command (H15).
	Answered bool
}

// command sends a terminal a command, which is either new or a repeat.
func (u *Unit) command(d *terminal, m protocol.Message, isNew bool) {
	if isNew {
		d.Command, d.Answered = 0, false
	}
	if !d.Connected {
		return
	}
	seq := u.send(d.Link, m)
	if d.SentAt = u.state.Now; d.Command == 0 {
		d.Command = seq
	}
}

// unanswered reports whether it is time to repeat a command.
func (u *Unit) unanswered(d *terminal) bool {
	return d.Connected && !d.Answered && (d.Command == 0 || u.state.Now-d.SentAt >= repeatAfter)
}

func names[T any](items []T, name func(*T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range items {
			if !yield(name(&items[i])) {
				return
			}
		}
	}
}

func (u *Unit) greetTerminal(from Link, l *link, hello *protocol.Hello) *protocol.Error {
	if hello.Role == protocol.RolePoint {
		id, ok := u.layout.MachineNamed(hello.ID)
		if !ok {
			known := names(u.layout.Machines, func(m *blocks.Machine) string { return m.Name })
			return refusal(protocol.CodeUnknownID, "there is no point machine %q; %s", hello.ID, problem.Cure(hello.ID, known, "use the point's id, or its machine's if it has one"))
		}
		l.Device = int32(id)
	} else {
		id, ok := u.layout.CrossingNamed(hello.ID)
		if !ok {
			known := names(u.layout.Crossings, func(c *blocks.Crossing) string { return c.Name })
			return refusal(protocol.CodeUnknownID, "there is no level crossing %q; %s", hello.ID, problem.Cure(hello.ID, known, "name one that the layout has"))
		}
		l.Device = int32(id)
	}
	l.Role = hello.Role
	d := u.terminal(l)
	u.connect(&d.connection, from)
	u.forgetStatus(l)
	return nil
}

func (u *Unit) terminal(l *link) *terminal {
	if l.Role == protocol.RolePoint {
		return &u.state.Machines[l.Device].terminal
	}
	return &u.state.Crossings[l.Device].terminal
}

func (u *Unit) loseTerminal(l *link) {
	u.terminal(l).Connected = false
	u.forgetStatus(l)
	u.alarm("disconnected", l.ID, "%s %s has lost its connection", l.Role, l.ID)
}

// forgetStatus takes away the proof that came over an earlier connection.
func (u *Unit) forgetStatus(l *link) {
	d := u.terminal(l)
	d.FreshUntil, d.Command, d.Answered = 0, 0, false
	if l.Role == protocol.RolePoint {
		u.disturbMachine(blocks.MachineID(l.Device))
	} else {
		u.disturbCrossing(blocks.CrossingID(l.Device))
	}
}

func (u *Unit) status(l *link, s *protocol.Status) *protocol.Error {
	switch {
	case s.Seq <= l.Report:
		return stale(s.Seq, l.Report)
	case s.Ack > l.Sent:
		return refusal(protocol.CodeImplausible, "ack %d answers nothing: the latest seq sent on this connection is %d", s.Ack, l.Sent)
	case l.Role == protocol.RolePoint:
		return u.pointStatus(l, s)
	default:
		return u.crossingStatus(l, s)
	}
}

// hear takes a sound status as a sign of life.
func (u *Unit) hear(l *link, d *terminal, s *protocol.Status) {
	l.Report = s.Seq
	d.FreshUntil, d.Answered = u.state.Now+u.rules.Timeout, d.Command != 0 && s.Ack >= d.Command
}
