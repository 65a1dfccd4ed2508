package central

import (
	"example.com/utcs/central/internal/conduct"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// mostLinks bounds the numbers that a caller may give its connections.
const mostLinks = 1 << 22

// A link is the unit's side of a connection. It says whom the connection speaks
// for. Whether it is believed is for the vital core to say.
type link struct {
	role   protocol.Role // empty until a hello is accepted
	id     string
	device vital.Device    // of a terminal
	train  *movement.Train // of a train; nil once it has left
	// superseded means that a later connection speaks for the same client, or that an operator has released its train.
	superseded bool
	// describeTrack means that its train's latest hello asked for the track in each authority.
	describeTrack bool
	heard         uint64 // the highest seq from the client
	sent          uint64 // the seq of the latest message to the client
	conduct       conduct.Client
}

func (u *Unit) link(id Link) *link {
	if id < 0 || id >= mostLinks {
		return nil
	}
	for int(id) >= len(u.links) {
		u.links = append(u.links, link{})
	}
	return &u.links[id]
}

func (u *Unit) send(to Link, m protocol.Message) uint64 {
	l := &u.links[to]
	l.sent++
	m.Head().Seq = l.sent
	u.effects.Send = append(u.effects.Send, Envelope{to, m})
	if err, ok := m.(*protocol.Error); ok && err.Code == protocol.CodeSuperseded {
		l.superseded, l.train = true, nil
	}
	return l.sent
}

func (u *Unit) receive(in *Input) {
	l := u.link(in.Link)
	if l == nil || in.Message == nil {
		return
	}
	if err := u.route(in, l); err != nil {
		err.Ack = in.Message.Head().Seq
		u.send(in.Link, err)
	}
	l.heard = max(l.heard, in.Message.Head().Seq)
}

// route hands a message to the part that deals with it.
func (u *Unit) route(in *Input, l *link) *protocol.Error {
	if l.superseded {
		return superseded(l)
	}
	if hello, ok := in.Message.(*protocol.Hello); ok {
		return u.greet(in, l, hello)
	}
	switch l.role {
	case "":
		return vital.Refusal(protocol.CodeUnexpected, "send a hello before a %s", in.Message.Type())
	case protocol.RoleTrain:
		return u.fromTrain(in.Link, l, in.Message)
	}
	if status, ok := in.Message.(*protocol.Status); ok {
		return u.status(in, l, status)
	}
	return vital.Refusal(protocol.CodeUnexpected, "a %s sends only hello and status, not %s", l.role, in.Message.Type())
}

func (u *Unit) greet(in *Input, l *link, hello *protocol.Hello) *protocol.Error {
	var err *protocol.Error
	switch {
	case hello.Protocol != protocol.Version:
		err = vital.Refusal(protocol.CodeUnsupported, "this central unit speaks protocol %d, not %d", protocol.Version, hello.Protocol)
	case l.role != "" && (l.role != hello.Role || l.id != hello.ID):
		err = vital.Refusal(protocol.CodeUnexpected, "this connection is %s %q; open another for %s %q", l.role, l.id, hello.Role, hello.ID)
	case l.role == protocol.RoleTrain && (l.train == nil || l.train.Removed()) && hello.Seq <= l.heard:
		err = vital.Stale(hello.Seq, l.heard) // it must not bring back a train that has left
	case hello.Role == protocol.RoleTrain:
		err = u.greetTrain(in, l, hello)
	case hello.Role == protocol.RolePoint || hello.Role == protocol.RoleCrossing:
		err = u.greetTerminal(in, l, hello)
	default:
		err = vital.Refusal(protocol.CodeMalformed, "%q is no role; use train, point or crossing", hello.Role)
	}
	if err != nil {
		return err
	}
	l.role, l.id = hello.Role, hello.ID
	u.send(in.Link, &protocol.Welcome{Ack: hello.Seq, Epoch: u.options.Epoch, Timeout: u.layout.Rules.Timeout.Seconds()})
	return nil
}

// takeOver tells the link that a client had, if any, that it now has another, and reports whether this one is new to it.
func (u *Unit) takeOver(had vital.Connection, now Link) (fresh bool) {
	old := Link(had.Link)
	if had.Connected && old != now {
		u.send(old, superseded(&u.links[old]))
	}
	return !had.Connected || old != now
}

func superseded(l *link) *protocol.Error {
	return vital.Refusal(protocol.CodeSuperseded, "a later connection speaks for %s %q", l.role, l.id)
}

// disconnect forgets a link. It frees no track (S2).
func (u *Unit) disconnect(id Link) {
	l := u.link(id)
	switch {
	case l == nil:
		return
	case l.train != nil && !l.train.Removed():
		u.core.Disconnect(l.train.View())
		if l.train.Removed() {
			u.control.Remove(l.train)
		}
	case !l.superseded && (l.role == protocol.RolePoint || l.role == protocol.RoleCrossing):
		u.core.DisconnectTerminal(l.device)
		u.alarm("disconnected", l.id, "%s %s has lost its connection", l.role, l.id)
	}
	*l = link{}
}
