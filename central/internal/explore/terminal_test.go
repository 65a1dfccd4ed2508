package explore

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A setting is a blocks.Lie for a point, and one of these for a crossing.
type setting uint8

const (
	open setting = iota
	closed
)

// An indication is a setting that has been reached, or one of these.
type indication uint8

const (
	moving indication = iota + 2
	failed
)

// A terminal is the point machine or the level crossing. It obeys every command that reaches it in order.
type terminal struct {
	setting setting
	moving  bool
	failed  bool // it cannot prove its setting, though that is unchanged
	warned  bool // road users have had their least warning
}

func (t terminal) shows() indication {
	switch {
	case t.failed:
		return failed
	case t.moving:
		return moving
	}
	return indication(t.setting)
}

func (r *railway) hasTerminal() bool    { return len(r.Machines)+len(r.Crossings) > 0 }
func (r *railway) device() vital.Device { return vital.Device{Crossing: r.road != 0} }

func (r *railway) word(i indication) string {
	if r.road != 0 {
		return [...]string{"open", "closed", "warning", "failed"}[i]
	}
	return [...]string{"normal", "reverse", "moving", "lost"}[i]
}

func (s *step) terminalActs() {
	if !s.hasTerminal() {
		return
	}
	switch n := s.choose(5); n {
	case 0, 1:
		s.command(setting(n))
	case 2:
		s.sendStatus()
	case 3:
		if t := &s.terminal; t.moving || t.failed {
			t.moving, t.failed = false, false
			s.sendStatus()
		}
	case 4:
		if s.road != 0 {
			s.say("the least warning passes")
			s.pass(warningTime)
		}
	}
}

func (s *step) command(to setting) {
	s.say("the planner asks for", s.word(indication(to)))
	switch {
	case s.road == 0:
		s.core().Throw(0, blocks.Lie(to))
	case to == closed:
		s.core().Close(0)
	default:
		s.core().Open(0)
	}
	s.flush()
}

func (s *step) failTerminal() {
	if s.hasTerminal() {
		s.terminal.failed = true
		s.sendStatus()
	}
}

func (s *step) obey(m message) {
	c, t := &s.clients[terminalClient], &s.terminal
	s.say("the terminal is told", s.word(indication(m.setting)))
	if m.seq < c.obeyed && !s.disorderly {
		return
	}
	c.obeyed = max(c.obeyed, m.seq)
	if t.setting != m.setting {
		t.setting, t.moving, t.warned = m.setting, s.road == 0 || m.setting == closed, false
		s.reached(roadOpenedBehind, s.road != 0 && m.setting == open && s.trains[0].spot > 0 && !s.trains[0].gone)
	}
	if c.connected {
		s.sendStatus()
	}
}

func (s *step) sendStatus() {
	if hello := s.connect(terminalClient); hello != nil {
		s.require(s.core().ConnectTerminal(s.clients[terminalClient].link, hello.Seq, s.device(), hello) == nil, "a true hello is refused")
	}
	s.say("the terminal says", s.word(s.terminal.shows()))
	s.send(message{client: terminalClient, shows: s.terminal.shows(), ack: s.clients[terminalClient].obeyed})
}

func (s *step) hearStatus(m message, isNew bool) {
	s.say("the core hears", s.word(m.shows))
	status := protocol.Status{Header: protocol.Header{Seq: m.seq}, Ack: m.ack}
	if s.road != 0 {
		status.State = protocol.CrossingState(s.word(m.shows))
	} else {
		status.Position = protocol.Detection(s.word(m.shows))
	}
	err := s.core().Status(m.link, s.device(), &status, s.now-m.sent)
	s.require(err != nil || isNew, "S9: a status is believed that is repeated, overtaken or from an earlier connection")
	s.require(err == nil || !isNew, "a true status is refused")
	s.flush()
}
