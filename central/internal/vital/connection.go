package vital

import "example.com/utcs/protocol"

// Link numbers a connection. It may be used again once that has ended.
type Link int32

// A Connection is the one link by which a train or a terminal is believed (S9).
type Connection struct {
	Link      Link
	Connected bool
	// Hello and Report are the highest seq on it of a hello, and of a report or a status. They only rise.
	Hello, Report uint64
	Answered      uint64 // the report that the latest authority answered, or 0
	// Accepted is its place in the order in which connections were accepted, or 0. It outlasts the link.
	Accepted uint64
	PushCuts bool // its hello asked to hear of a cut at once
}

func (n *Connection) is(link Link) bool { return n.Connected && n.Link == link }

// outranks refuses the hello of a connection that was accepted before this one (H29).
func (n *Connection) outranks(accepted uint64) *protocol.Error {
	if accepted != 0 && accepted < n.Accepted {
		return Refusal(protocol.CodeSuperseded, "a later connection speaks for this client")
	}
	return nil
}

// connect takes a hello, in place of any earlier link.
func (n *Connection) connect(from Link, accepted uint64, hello *protocol.Hello) {
	if !n.is(from) {
		*n = Connection{Link: from, Connected: true, Accepted: accepted}
	}
	n.Hello, n.PushCuts = max(n.Hello, hello.Seq), hello.PushCuts
}

// check refuses a message that is from another link, repeated or overtaken.
func (n *Connection) check(from Link, seq uint64) *protocol.Error {
	switch {
	case !n.is(from):
		return Refusal(protocol.CodeSuperseded, "this connection no longer speaks for its client")
	case seq <= max(n.Hello, n.Report):
		return Stale(seq, max(n.Hello, n.Report))
	}
	return nil
}

// Stale refuses a message that has been repeated or overtaken.
func Stale(seq, latest uint64) *protocol.Error {
	return Refusal(protocol.CodeStale, "seq %d is not above %d, so it is late or repeated, and was ignored", seq, latest)
}
