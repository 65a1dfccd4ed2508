package central

import (
	"fmt"

	"example.com/utcs/protocol"
)

// mostLinks bounds the numbers that a caller may give its connections.
const mostLinks = 1 << 22

// A link is the unit's side of a connection.
type link struct {
	Role protocol.Role // empty until a hello is accepted
	ID   string
	// Device is the machine or crossing at the other end.
	Device int32
	// Superseded means that a later connection speaks for the same client.
	Superseded bool

	Sent uint64 // the seq of the latest message to the client
	// The highest seq of each kind from the client. A message that is not above it is stale.
	Hello, Report, Path uint64
	PathAccepted        uint64

	train *train // nil once it has left
}

func (u *Unit) link(id Link) *link {
	if id < 0 || id >= mostLinks {
		return nil
	}
	for int(id) >= len(u.state.Links) {
		u.state.Links = append(u.state.Links, link{})
	}
	return &u.state.Links[id]
}

func (u *Unit) send(to Link, m protocol.Message) uint64 {
	l := &u.state.Links[to]
	l.Sent++
	m.Head().Seq = l.Sent
	u.effects.Send = append(u.effects.Send, Envelope{to, m})
	return l.Sent
}

func (u *Unit) refuse(to Link, ack uint64, code protocol.Code, format string, args ...any) {
	u.send(to, &protocol.Error{Ack: ack, Code: code, Message: fmt.Sprintf(format, args...)})
}

// refusal is why a message is not accepted, before it is known which message that answers.
func refusal(code protocol.Code, format string, args ...any) *protocol.Error {
	return &protocol.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func stale(seq, latest uint64) *protocol.Error {
	return refusal(protocol.CodeStale, "seq %d is not above %d, so it is late or repeated, and was ignored", seq, latest)
}

func (u *Unit) receive(from Link, m protocol.Message) {
	var err *protocol.Error
	if report, ok := m.(*protocol.Report); ok && uint(from) < uint(len(u.state.Links)) && u.state.Links[from].train != nil {
		err = u.track(&u.state.Links[from], report)
	} else if l := u.link(from); l != nil && m != nil {
		err = u.route(from, l, m)
	}
	if err != nil {
		err.Ack = m.Head().Seq
		u.send(from, err)
	}
}

// route hands a message to the part that deals with it.
func (u *Unit) route(from Link, l *link, m protocol.Message) *protocol.Error {
	if l.Superseded {
		return superseded(l)
	}
	if hello, ok := m.(*protocol.Hello); ok {
		return u.greet(from, l, hello)
	}
	switch l.Role {
	case "":
		return refusal(protocol.CodeUnexpected, "send a hello before a %s", m.Type())
	case protocol.RoleTrain:
		return u.fromTrain(from, l, m)
	}
	if status, ok := m.(*protocol.Status); ok {
		return u.status(l, status)
	}
	return refusal(protocol.CodeUnexpected, "a %s sends only hello and status, not %s", l.Role, m.Type())
}

func (u *Unit) fromTrain(from Link, l *link, m protocol.Message) *protocol.Error {
	switch m.(type) {
	case *protocol.Report, *protocol.Path, *protocol.Leave, *protocol.Stable:
		if l.train == nil { // it has missed its farewell
			u.send(from, &protocol.Farewell{Ack: m.Head().Seq})
			return nil
		}
	}
	switch m := m.(type) {
	case *protocol.Path:
		return u.askPath(l, m)
	case *protocol.Leave:
		return u.leave(l, m)
	case *protocol.Stable:
		return u.stable(l, m)
	}
	return refusal(protocol.CodeUnexpected, "a train sends hello, path, report, leave and stable, not %s", m.Type())
}

func (u *Unit) greet(from Link, l *link, hello *protocol.Hello) *protocol.Error {
	var err *protocol.Error
	switch {
	case hello.Protocol != protocol.Version:
		err = refusal(protocol.CodeUnsupported, "this central unit speaks protocol %d, not %d", protocol.Version, hello.Protocol)
	case hello.ID == "":
		err = refusal(protocol.CodeMalformed, "a hello needs an id")
	case l.Role != "" && (l.Role != hello.Role || l.ID != hello.ID):
		err = refusal(protocol.CodeUnexpected, "this connection is %s %q; open another for %s %q", l.Role, l.ID, hello.Role, hello.ID)
	case l.Role != "" && (hello.Seq <= max(l.Hello, l.Report) || l.train == nil):
		// Its welcome was lost, or its hello repeated.
	case hello.Role == protocol.RoleTrain:
		err = u.greetTrain(from, l, hello)
	case hello.Role == protocol.RolePoint || hello.Role == protocol.RoleCrossing:
		err = u.greetTerminal(from, l, hello)
	default:
		err = refusal(protocol.CodeMalformed, "%q is no role; use train, point or crossing", hello.Role)
	}
	if err != nil {
		return err
	}
	l.Role, l.ID, l.Hello = hello.Role, hello.ID, max(l.Hello, hello.Seq)
	u.send(from, &protocol.Welcome{Ack: hello.Seq, Epoch: u.state.Options.Epoch, Timeout: u.rules.Timeout.Seconds()})
	return nil
}

// A connection says which link, if any, a train or a terminal speaks by.
type connection struct {
	Link      Link
	Connected bool
}

// connect gives a client a link, in place of any that it had.
func (u *Unit) connect(c *connection, to Link) {
	if c.Connected && c.Link != to {
		old := &u.state.Links[c.Link]
		old.Superseded, old.train = true, nil
		u.send(c.Link, superseded(old))
	}
	*c = connection{to, true}
}

func superseded(l *link) *protocol.Error {
	return refusal(protocol.CodeSuperseded, "a later connection speaks for %s %q", l.Role, l.ID)
}

// disconnect forgets a link. It frees no track (S2).
func (u *Unit) disconnect(id Link) {
	l := u.link(id)
	switch {
	case l == nil:
		return
	case l.train != nil:
		l.train.Connected = false
		if !l.train.OnTrack {
			u.remove(l.train)
		}
	case !l.Superseded && (l.Role == protocol.RolePoint || l.Role == protocol.RoleCrossing):
		u.loseTerminal(l)
	}
	*l = link{}
}
