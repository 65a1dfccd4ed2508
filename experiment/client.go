package experiment

import (
	"slices"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// maxRounds bounds the exchanges of one instant. What is left waits for the next step.
const maxRounds = 16

// talker is the protocol side of a train or a terminal.
type talker interface {
	Connect()
	Disconnect()
	Send() []protocol.Message
	Receive(protocol.Message)
}

// client is a train or a terminal, and its connection to the central unit.
type client struct {
	talker  talker
	party   referee.Party
	id      string
	planned string // the scenario's name for it, if that is another
	role    protocol.Role
	train   *onboard.Train // nil unless it is a simulated train

	connected  bool
	link       central.Link
	connection int // counts them, so that a message of an earlier one is dropped
	// accepted is the place of its connection among all that the unit has accepted.
	accepted uint64
	hello    *protocol.Hello // the latest that it has sent
	welcomed bool
	// stirred means that it has heard something which it may answer at once.
	stirred bool
	// arrival, by way, is that of the latest message. Only a fault lets a later one overtake it.
	arrival [2]time.Duration
	linkFaults
	liar liar
	line line
}

func (s *Simulation) connect(c *client) {
	h := &s.host
	if c.connected || c.severed || c.line.absent || !h.up() {
		return
	}
	h.accept(c)
	if h.remote != nil {
		h.remote.open(c)
	}
	c.party.Connected()
	c.talker.Connect()
}

func (s *Simulation) disconnect(c *client) {
	if !c.connected {
		return
	}
	s.host.links[c.link] = nil
	c.hangUp()
	if s.host.unit != nil {
		s.input(s.now, central.Input{Kind: central.Disconnected, Link: c.link})
	} else if s.host.remote != nil {
		s.host.remote.close(c)
	}
}

// hangUp is the client's own side of the end of a connection.
func (c *client) hangUp() {
	c.connected, c.welcomed = false, false
	c.connection++
	clear(c.liar.told)
	if c.talker != nil {
		c.talker.Disconnect()
	}
}

// converse lets every client speak, and then those that have heard something new, until all is said.
func (s *Simulation) converse() {
	for _, d := range s.terminals {
		s.speak(&d.client)
	}
	for _, t := range s.trains {
		s.speak(&t.client)
	}
	for _, u := range s.unannounced {
		s.speak(&u.client)
	}
	if s.host.remote != nil {
		s.listen()
	}
	for round := 1; round < maxRounds && len(s.radio.stirred) > 0; round++ {
		stirred := s.radio.stirred
		s.radio.stirred = nil
		for _, c := range stirred {
			if c.stirred {
				s.speak(c)
			}
		}
	}
}

func (s *Simulation) speak(c *client) {
	c.stirred = false
	if !c.connected {
		return
	}
	for _, m := range c.talker.Send() {
		if hello, ok := m.(*protocol.Hello); ok {
			c.hello = new(*hello)
		}
		p := packet{client: c, way: up, message: m, sent: s.now}
		if len(c.liar.faults) > 0 {
			p.message, p.untrue = c.falsify(m)
		}
		s.transmit(&p)
	}
}

// deliver hands a message to the end that it was going to.
func (s *Simulation) deliver(at time.Duration, p *packet) {
	c, m := p.client, p.message
	if s.options.Trace != nil {
		s.traceMessage(at, c, m, p.mark())
	}
	if p.way == down {
		s.handOver(c, m)
		return
	}
	age := at - p.sent
	s.referee.Hear(c.party, at, m, referee.Provenance{Age: age, False: p.untrue})
	if s.host.remote != nil {
		s.relay(c, m)
		return
	}
	effects := s.host.step(at, central.Input{Kind: central.Received, Link: c.link, Message: m, Connection: c.accepted, Age: age})
	if p.untrue {
		// Before the answer, which may leave the referee unable to follow the train.
		s.audit(at, false)
	}
	handedOver := slices.ContainsFunc(effects.Events, func(e central.Event) bool { return e.Kind == "divided" || e.Kind == "joined" })
	s.carryOut(at, effects)
	if handedOver {
		s.audit(at, false)
	}
}

func (s *Simulation) handOver(c *client, m protocol.Message) {
	if len(c.liar.told) > 0 && c.liar.answersLie(m) {
		return
	}
	c.talker.Receive(m)
	if !c.stirred {
		c.stirred = true
		s.radio.stirred = append(s.radio.stirred, c)
	}
}

func (s *Simulation) traceMessage(at time.Duration, c *client, m protocol.Message, mark string) {
	frame, err := protocol.Encode(m)
	if err != nil {
		frame = []byte(err.Error())
	}
	s.trace(at, c.id, "%s %s", mark, frame)
}
