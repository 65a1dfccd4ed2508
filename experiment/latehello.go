package experiment

import (
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// abandoned is two connections of a client that the unit still takes to be open (H29).
// Nobody listens on them, so each is a client with no talker.
type abandoned struct {
	fault *scenario.Fault
	owner *client
	// used is the one that the owner had. The next was accepted after it, and its hello is on the way.
	used, next *client
	hello      protocol.Hello
}

// abandon makes a client give up its connection, and the next one too, once for each late_hello that strikes it.
func (s *Simulation) abandon(c *client, own []*scenario.Fault) {
	h := &s.host
	for _, f := range own {
		if f.Kind != scenario.LateHello || !c.welcomed || h.unit == nil ||
			slices.ContainsFunc(s.abandoned, func(a abandoned) bool { return a.fault == f }) {
			continue
		}
		a := abandoned{fault: f, owner: c, used: &client{link: c.link, connected: true}, next: &client{}, hello: *c.hello}
		a.hello.Seq = 1
		h.links[c.link] = a.used
		h.accept(a.next)
		c.hangUp()
		s.abandoned = append(s.abandoned, a)
	}
}

// deliverLateHellos ends the abandoned connections whose faults have healed.
func (s *Simulation) deliverLateHellos() {
	s.abandoned = slices.DeleteFunc(s.abandoned, func(a abandoned) bool {
		if slices.Contains(s.faults.active, a.fault) {
			return false
		}
		if a.next.connected && s.speaksByLaterConnection(a.owner) {
			s.traceMessage(s.now, a.owner, &a.hello, "late ->")
			s.input(s.now, central.Input{Kind: central.Received, Link: a.next.link, Message: &a.hello, Connection: a.next.accepted})
		}
		s.disconnect(a.used)
		s.disconnect(a.next)
		return true
	})
}

// speaksByLaterConnection reports whether the unit can tell that a hello is late. If it cannot, that is simply the client's hello.
func (s *Simulation) speaksByLaterConnection(c *client) bool {
	_, known := s.host.row(c.id)
	return c.welcomed && (known || c.role != protocol.RoleTrain)
}
