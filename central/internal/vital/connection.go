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
}

// repeats reports whether a hello has been heard already, or overtaken.
func (n *Connection) repeats(from Link, seq uint64) bool {
	return n.Connected && n.Link == from && seq <= max(n.Hello, n.Report)
}

// connect takes a hello, in place of any earlier link.
func (n *Connection) connect(from Link, seq uint64) {
	if !n.Connected || n.Link != from {
		*n = Connection{Link: from, Connected: true}
	}
	n.Hello = seq
}

// check refuses a message that is from another link, repeated or overtaken.
func (n *Connection) check(from Link, seq uint64) *protocol.Error {
	switch {
	case !n.Connected || n.Link != from:
		return Refusal(protocol.CodeSuperseded, "this connection no longer speaks for its client")
	case seq <= n.Report:
		return Stale(seq, n.Report)
	}
	return nil
}

// Stale refuses a message that has been repeated or overtaken.
func Stale(seq, latest uint64) *protocol.Error {
	return Refusal(protocol.CodeStale, "seq %d is not above %d, so it is late or repeated, and was ignored", seq, latest)
}
