package conform

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

const (
	ruleAck     = "ack"
	ruleRepeat  = "repeat"
	ruleHold    = "hold"
	ruleWarning = "warning"
)

// watch is for how many seconds a terminal must be seen to stay as it is.
const watch = 1.5

// device is what differs between a point machine and a level crossing.
type device struct {
	states []string
	state  func(*protocol.Status) string
	// home is the state in which it usually starts, and away the other that it can be sent to.
	home, away goal
	// warns means that it may not go straight from home to away.
	warns bool
}

// goal is a state that a terminal can be told to take, and the rule that it does so.
type goal struct {
	state, rule, text string
	command           func() protocol.Message
}

var pointMachine = device{
	states: []string{"normal", "reverse", "moving", "lost"},
	state:  func(m *protocol.Status) string { return string(m.Position) },
	home: goal{"normal", "throw_normal", "Thrown normal, it locks normal and stays so.",
		func() protocol.Message { return &protocol.Throw{Position: blocks.Normal} }},
	away: goal{"reverse", "throw_reverse", "Thrown reverse, it locks reverse and stays so.",
		func() protocol.Message { return &protocol.Throw{Position: blocks.Reverse} }},
}

var levelCrossing = device{
	states: []string{"open", "closed", "warning", "obstructed", "failed"},
	state:  func(m *protocol.Status) string { return string(m.State) },
	home:   goal{"open", "open", "Told to open, it opens and stays so.", func() protocol.Message { return &protocol.Open{} }},
	away:   goal{"closed", "close", "Told to close, it closes and stays so.", func() protocol.Message { return &protocol.Close{} }},
	warns:  true,
}

// terminal is the bench's side of a point machine or a level crossing.
type terminal struct {
	*session
	device
	// settled is the first goal that it showed. It may still be finding its place when it starts.
	settled string
	// From its latest status.
	shown string
	ack   uint64
	// statuses and commands are those of this connection.
	statuses int
	commands []uint64
	// ackRule is the rule that a wrong ack breaks, since a step may try the ack under some strain.
	ackRule string
	travel  float64 // the seconds that it took to go away
}

func newTerminal(s *session, d device) *terminal {
	t := &terminal{session: s, device: d, ackRule: ruleAck}
	s.hear = t.hear
	return t
}

func (t *terminal) hear(message protocol.Message) {
	switch m := message.(type) {
	case *protocol.Hello:
		t.ack, t.statuses, t.commands = 0, 0, nil
	case *protocol.Status:
		t.hearStatus(m)
	default:
		t.unexpected(message)
	}
}

func (t *terminal) hearStatus(m *protocol.Status) {
	state := t.state(m)
	if !slices.Contains(t.states, state) {
		t.fail(ruleFrames, "the status of a %s shows one of %q", t.role, t.states)
		t.refuse(m, protocol.CodeMalformed, "it shows no known state")
		return
	}
	if m.Ack < t.ack || m.Ack != 0 && !slices.Contains(t.commands, m.Ack) {
		t.wrongAck("ack %d is not the latest command on this connection", m.Ack)
	}
	if t.warns && state == t.away.state && t.shown != state {
		if t.shown == t.home.state {
			t.fail(ruleWarning, "it went from open to closed, and showed no warning")
		} else if t.shown != "" {
			t.uphold(ruleWarning)
		}
	}
	if t.settled == "" && (state == t.home.state || state == t.away.state) {
		t.settled = state
	}
	t.shown, t.ack = state, m.Ack
	t.statuses++
}

// wrongAck blames no other rule for a terminal that cannot acknowledge at all.
func (t *terminal) wrongAck(format string, args ...any) {
	if !t.broken(ruleAck) {
		t.fail(t.ackRule, format, args...)
	}
}

// blaming makes a wrong ack a breach of some rule, while something is tried.
func (t *terminal) blaming(rule string, try func()) func() {
	return func() {
		usual := t.ackRule
		t.ackRule = rule
		try()
		t.ackRule = usual
	}
}

// command sends the terminal toward a goal, and reports whether it acknowledged that.
func (t *terminal) command(to goal) bool {
	m := to.command()
	t.send(m)
	t.showLast()
	seq := m.Head().Seq
	t.commands = append(t.commands, seq)
	acknowledged := t.wait(grace, func() bool { return t.ack == seq })
	// One that does not acknowledge a repeated command has been blamed for that.
	if !acknowledged && !t.broken(ruleRepeat) {
		t.wrongAck("no status acknowledged command %d within %v s", seq, grace)
	}
	return acknowledged
}

func (t *terminal) arrive(at goal) {
	if !t.wait(patience, func() bool { return t.shown == at.state }) {
		t.abort("it shows %q, and not %q, %v s after the command", t.shown, at.state, patience)
	}
}

// stay watches a terminal that has arrived, and sends it back if it leaves.
func (t *terminal) stay(at goal, seconds float64) {
	if !t.never(seconds, func() bool { return t.shown != at.state }) {
		t.breach("it shows %q, where it should have stayed %s", t.shown, at.state)
		t.command(at)
		t.arrive(at)
	}
}

func (t *terminal) move(to goal) {
	t.command(to)
	t.arrive(to)
	t.stay(to, watch)
}

func (t *terminal) sendAway() {
	t.command(t.away)
	t.arrive(t.away)
}
