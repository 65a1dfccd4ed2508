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
	talker talker
	party  referee.Party
	id     string
	role   protocol.Role
	train  *onboard.Train // nil unless it is a simulated train

	connected  bool
	link       central.Link
	connection int // counts them, so that a message of an earlier one is dropped
	// stirred means that it has heard something which it may answer at once.
	stirred bool
	// arrival, by way, is that of the latest message. Only a fault lets a later one overtake it.
	arrival [2]time.Duration
	linkFaults
	line line
}

func (s *Simulation) connect(c *client) {
	h := &s.host
	if c.connected || c.severed || c.line.absent || !h.up() {
		return
	}
	link := slices.Index(h.links, nil)
	if link < 0 {
		link, h.links = len(h.links), append(h.links, nil)
	}
	h.links[link], c.link, c.connected = c, central.Link(link), true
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
	s.host.links[c.link], c.connected = nil, false
	c.connection++
	c.talker.Disconnect()
	if s.host.unit != nil {
		s.input(s.now, central.Disconnected, c.link, nil)
	} else if s.host.remote != nil {
		s.host.remote.close(c)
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
		s.transmit(s.now, c, m, up)
	}
}

// deliver hands a message to the end that it was going to.
func (s *Simulation) deliver(at time.Duration, c *client, m protocol.Message, w way) {
	if s.options.Trace != nil {
		s.traceMessage(at, c, m, [...]string{up: "->", down: "<-"}[w])
	}
	if w == down {
		s.handOver(c, m)
		return
	}
	c.party.Up(at, m)
	if s.host.remote != nil {
		s.relay(c, m)
	} else {
		s.input(at, central.Received, c.link, m)
	}
}

func (s *Simulation) handOver(c *client, m protocol.Message) {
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
