// Package terminals emulates the trackside devices of UTCS: point machines and
// level crossings. Each is a pure state machine with no clock or I/O of its own.
// Its owner calls Advance with the time, passes on what arrives with Receive,
// and sends what Send returns. A Client does that over a WebSocket.
package terminals

import (
	"time"

	"example.com/utcs/protocol"
)

// Fault is something that goes wrong with a terminal.
type Fault string

// The faults. A terminal ignores one that is not of its kind.
const (
	// Silent is a terminal that neither sends nor hears.
	Silent Fault = "silent"
	// Jammed is a point machine, or a barrier, that cannot finish a movement.
	Jammed Fault = "jammed"
	// Undetected is a point machine that has lost detection of its blades.
	Undetected Fault = "undetected"
	// Failed is a level crossing whose lights and barriers do not work.
	Failed Fault = "failed"
	// Obstructed is a level crossing with something on the road.
	Obstructed Fault = "obstructed"
)

const (
	// heartbeat is half of what the protocol demands, so that a lost status does no harm.
	heartbeat  = 500 * time.Millisecond
	helloRetry = time.Second
)

// link is the half of the protocol that both kinds of terminal share.
type link struct {
	now       time.Duration
	connected bool
	welcomed  bool
	silent    bool
	period    time.Duration // between statuses
	due       time.Duration
	seq       uint64
	heard     uint64 // the seq of the latest welcome
	ack       uint64
	hello     protocol.Hello
	status    protocol.Status // the last one sent
	out       [1]protocol.Message
}

func newLink(role protocol.Role, id string) link {
	return link{hello: protocol.Hello{Protocol: protocol.Version, Role: role, ID: id}}
}

// ID is the name by which the central unit knows the terminal.
func (l *link) ID() string { return l.hello.ID }

// Connect says that a new connection is up.
func (l *link) Connect() {
	l.connected, l.welcomed = true, false
	l.seq, l.heard, l.ack, l.due = 0, 0, 0, l.now
}

// Disconnect says that the connection is gone. The terminal stays as it was last told.
func (l *link) Disconnect() { l.connected = false }

// accept reports whether a message is a command to act on.
func (l *link) accept(message protocol.Message) bool {
	if !l.connected || l.silent {
		return false
	}
	switch m := message.(type) {
	case *protocol.Welcome:
		if m.Seq > l.heard {
			l.heard, l.welcomed, l.due = m.Seq, true, l.now
			l.period = min(heartbeat, time.Duration(m.Timeout*float64(time.Second))/4)
		}
	case *protocol.Throw, *protocol.Close, *protocol.Open:
		// A command that was overtaken must not undo the one that overtook it.
		if seq := m.Head().Seq; seq > l.ack {
			l.ack = seq
			return true
		}
	}
	return false
}

func (l *link) send(position protocol.Detection, state protocol.CrossingState) []protocol.Message {
	switch {
	case !l.connected || l.silent:
		return nil
	case l.now < l.due && (!l.welcomed || !l.changed(position, state)):
		return nil
	}
	l.seq++
	if l.welcomed {
		l.status = protocol.Status{Header: protocol.Header{Seq: l.seq}, Ack: l.ack, Position: position, State: state}
		l.out[0], l.due = &l.status, l.now+l.period
	} else {
		l.hello.Seq = l.seq
		l.out[0], l.due = &l.hello, l.now+helloRetry
	}
	return l.out[:]
}

func (l *link) changed(position protocol.Detection, state protocol.CrossingState) bool {
	return l.status.Ack != l.ack || l.status.Position != position || l.status.State != state
}
