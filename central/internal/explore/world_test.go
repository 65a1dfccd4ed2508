package explore

import (
	"slices"
	"strings"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// The clients are the trains 0 and 1, and then the terminal.
const terminalClient = 2

// A world is one state of the search: the true railway, the radio, and the vital core with its disk.
// The slices in it are shared with other worlds, so they are replaced and never changed.
type world struct {
	now      time.Duration
	seq      uint64 // every message takes the next, since seqs need only rise
	trains   [2]train
	terminal terminal
	clients  [3]client
	air      []message // late ones, in order of sending
	crashed  bool
	// disturbances is how many it took to come here.
	disturbances int

	state  vital.State
	known  [2]*vital.TrainState
	stored [2]*vital.Holding
}

// A client is the connection of a train or the terminal.
type client struct {
	link      vital.Link
	connected bool
	obeyed    uint64 // the seq of the latest message that it has acted on
	// heard is the latest of its messages to reach the core over its present connection.
	heard message
}

// A message is any one on the radio, in the terms of the true world.
type message struct {
	client int
	toCore bool
	link   vital.Link
	seq    uint64
	// sent is when it was sent or, for an authority, when the report was that it answers.
	sent time.Duration

	// A report or an authority. The spot is that of the report.
	spot      int
	shorten   uint64 // the request that it makes or answers
	agrees    bool
	grant     track
	stopBy    blocks.Distance
	keep      track // what is left of the grant if the train agrees
	exit      bool
	admission bool

	// A command or a status.
	setting setting
	shows   indication
	ack     uint64
}

// A step takes one world to the next. Wherever several things could happen it calls choose.
type step struct {
	world
	*railway
	*search
	choices *choices
	story   *[]string // nil unless a trace is being written
	fault   string

	live   *vital.Core // nil until it is needed
	views  [2]vital.Train
	outbox []message
}

func (s *step) choose(n int) int { return s.choices.next(n) }

func (s *step) say(words ...string) {
	if s.story != nil {
		*s.story = append(*s.story, strings.Join(words, " "))
	}
}

func (s *step) require(holds bool, fault string) {
	if !holds && s.fault == "" {
		s.fault = fault
	}
}

func (s *step) fresh(m message) bool { return m.seq != 0 && s.now < m.sent+timeout }

// run does one thing that could happen next.
func (s *step) run() {
	s.now += stepTime
	switch n := s.choose(4 + len(s.air)); n {
	case 0, 1:
		s.trainActs(n)
	case terminalClient:
		s.terminalActs()
	case 3:
		s.disturb()
	default:
		m := s.air[n-4]
		s.air = slices.Delete(slices.Clone(s.air), n-4, n-3)
		s.say("a late message arrives")
		s.deliver(m)
	}
	s.save()
}

func (s *step) mayDisturb() bool { return s.disturbances < s.depth }

func (s *step) disturb() {
	if !s.mayDisturb() {
		return
	}
	s.disturbances++
	switch n := s.choose(8); n {
	case 0, 1, terminalClient:
		s.dropLink(n)
	case 3, 4:
		s.shorten(n - 3)
	case 5:
		s.say("the timeout passes")
		s.pass(timeout)
	case 6:
		s.failTerminal()
	case 7:
		s.crash()
	}
}

func (s *step) pass(d time.Duration) {
	s.now += d
	s.terminal.warned = s.terminal.setting == closed && s.road != 0
}

// dropLink has a client lose its connection. Unless the core is told, what the client has sent may still arrive.
func (s *step) dropLink(i int) {
	s.say(s.nameOf(i), "loses its connection")
	s.clients[i].connected = false
	if i == terminalClient && !s.hasTerminal() || s.choose(2) == 0 {
		return
	}
	s.say("the core is told")
	s.clients[i] = client{obeyed: s.clients[i].obeyed}
	if i == terminalClient {
		s.core().DisconnectTerminal(s.device())
	} else if v, known := s.view(i); known {
		s.live.Disconnect(v)
	}
}

// connect opens a client's next connection, if it has none, and returns the hello to send on it.
func (s *step) connect(i int) *protocol.Hello {
	c := &s.clients[i]
	if c.connected {
		return nil
	}
	s.say(s.nameOf(i), "says hello")
	s.seq++
	*c = client{link: vital.Link(3*s.seq) + vital.Link(i), connected: true}
	s.air = slices.DeleteFunc(slices.Clone(s.air), func(m message) bool { return m.client == i && !m.toCore })
	return &protocol.Hello{Header: protocol.Header{Seq: s.seq}, ID: s.nameOf(i)}
}

func (s *step) nameOf(client int) string {
	if client == terminalClient {
		return "the terminal"
	}
	return s.services[client].name
}

func (s *step) send(m message) {
	s.seq++
	m.toCore, m.link, m.seq, m.sent = true, s.clients[m.client].link, s.seq, s.now
	s.transmit(m)
}

// transmit delivers a message at once, or late, or both. One that is lost is late for ever.
func (s *step) transmit(m message) {
	const atOnce, late = 0, 1
	fate := atOnce
	if s.mayDisturb() {
		fate = s.choose(3)
	}
	if fate != atOnce {
		s.say([]string{"that is late", "that will be repeated"}[fate-1])
		s.disturbances++
		s.air = append(slices.Clip(s.air), m)
	}
	if fate != late {
		s.deliver(m)
	}
}

func (s *step) deliver(m message) {
	c := &s.clients[m.client]
	isNew := m.toCore && m.link == c.link && m.seq > c.heard.seq
	if isNew {
		c.heard = m
	}
	switch {
	case m.toCore && m.client == terminalClient:
		s.hearStatus(m, isNew)
	case m.toCore:
		s.hearReport(m, isNew)
	case m.client == terminalClient:
		s.obey(m)
	default:
		s.say(s.nameOf(m.client), "gets the authority")
		if m.seq > c.obeyed {
			c.obeyed = m.seq
			s.trains[m.client].accept(m)
		}
	}
}
