package conform

import (
	"context"
	"errors"
	"fmt"
	"time"

	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/protocol"
)

// These are seconds on the session's waiting clock.
const (
	grace        = 3.0  // to react to a message
	returnWithin = 15.0 // to connect again
	mostSilence  = 25.0
	patience     = 60.0 // to finish a movement
)

// session is the central unit's end of one client's connections.
type session struct {
	*Bench
	judge
	ctx    context.Context
	events <-chan event
	clock  *clock.Clock

	epoch   uint64
	timeout float64
	// down refuses connections, and parted means that the client is free to close its own.
	down, parted bool
	// novel adds a key to every frame that no client can know.
	novel bool

	link   *link // nil while the client has none
	hello  *protocol.Hello
	hellos int
	heard  uint64
	// hear takes each sound message of the client's, a hello once it has been welcomed.
	hear func(protocol.Message)

	// waited is the clock by which the client is judged slow. No gap between two frames counts
	// for more than a second, so that a machine that stalls fails no rule.
	waited, heardAt float64
	tickedAt        time.Duration
}

func (s *session) now() float64 { return s.clock.Now().Seconds() }

// wait serves the client until something is so, and reports whether that was within some seconds.
func (s *session) wait(seconds float64, so func() bool) bool {
	for end := s.waited + seconds; s.ended == ""; s.serveOne() {
		if so() {
			s.showHeard()
			return true
		}
		if s.waited >= end {
			break
		}
	}
	return false
}

// never serves the client for some seconds, and reports whether something was not so in all that time.
func (s *session) never(seconds float64, so func() bool) bool {
	if s.wait(seconds, so) {
		return false
	}
	s.showHeard()
	return true
}

func (s *session) pause(seconds float64) { s.wait(seconds, func() bool { return false }) }

// serveOne takes the next event, or lets a second of silence pass.
func (s *session) serveOne() {
	silence := max(time.Second, s.clock.Wall(time.Second)) - s.clock.Wall(s.clock.Now()-s.tickedAt)
	select {
	case <-s.ctx.Done():
		s.giveUp("the test was interrupted")
	case e := <-s.events:
		if !e.from.ignored {
			s.take(e)
		}
	case <-time.After(silence):
		s.tick()
		if s.hello != nil && s.waited-s.heardAt > mostSilence {
			s.abort("it has sent nothing for %v s", mostSilence)
		}
	}
}

func (s *session) tick() {
	now := s.clock.Now()
	s.waited, s.tickedAt = s.waited+min((now-s.tickedAt).Seconds(), 1), now
}

func (s *session) take(e event) {
	if e.ended {
		if e.from == s.link {
			s.lose()
		}
		return
	}
	message, err := protocol.Decode(e.frame)
	hello, isHello := message.(*protocol.Hello)
	if isHello && e.from != s.link && (hello.Role != s.role || s.wanted() != "" && hello.ID != s.wanted()) {
		s.standBy(e.from, hello)
		return
	}
	s.tick()
	s.heardAt = s.waited
	s.record(s.now(), fromClient, string(e.frame))
	switch {
	case s.down:
		e.from.cut()
	case isHello:
		s.welcome(e.from, hello)
	case e.from != s.link:
		s.refuseStranger(e.from, err)
	case err != nil:
		s.fail(ruleFrames, "%v", err)
		if refusal, ok := errors.AsType[*protocol.Error](err); ok {
			s.send(refusal)
		}
	case message.Head().Seq <= s.heard:
		s.fail(ruleSeq, "seq %d follows seq %d", message.Head().Seq, s.heard)
		s.refuse(message, protocol.CodeStale, "it is repeated or overtaken")
	default:
		s.heard = message.Head().Seq
		s.uphold(ruleFrames)
		s.uphold(ruleSeq)
		s.hear(message)
	}
	if e.binary {
		s.fail(ruleFrames, "it sent a binary frame, where text is needed")
	}
}

// wanted is the client's id, or empty while any will do.
func (s *session) wanted() string {
	if s.hello != nil {
		return s.hello.ID
	}
	return s.id
}

// standBy welcomes a client that is not under test, since one program may play several, and ignores it from then on.
func (s *session) standBy(l *link, hello *protocol.Hello) {
	s.Note(printable(fmt.Sprintf("ignoring %.20s %.40q, which is not the %s under test", hello.Role, hello.ID, s.role)))
	l.ignored = true
	l.write(encode(&protocol.Welcome{Header: protocol.Header{Seq: l.sent + 1}, Ack: hello.Seq, Epoch: s.epoch, Timeout: s.timeout}))
}

func (s *session) refuseStranger(l *link, err error) {
	if err == nil {
		err = errors.New("it is another message")
	}
	s.fail(ruleHello, "a connection must begin with a sound hello: %v", err)
	l.sent++
	l.write(encode(&protocol.Error{Header: protocol.Header{Seq: l.sent}, Code: protocol.CodeUnexpected, Message: "say hello first: " + err.Error()}))
}

func (s *session) welcome(l *link, hello *protocol.Hello) {
	if l != s.link {
		if s.link != nil {
			s.link.cut()
		}
		s.link = l
	}
	s.hello, s.heard = hello, hello.Seq
	s.hellos++
	if hello.Protocol != protocol.Version || hello.ID == "" || hello.Seq == 0 {
		s.fail(ruleHello, "a hello needs protocol %d, an id, and a seq from 1", protocol.Version)
	}
	s.send(&protocol.Welcome{Ack: hello.Seq, Epoch: s.epoch, Timeout: s.timeout})
	s.hear(hello)
}

// lose lets a client close its connection whenever it likes, if it then comes back.
func (s *session) lose() {
	s.link = nil
	s.record(s.now(), aside, "the client closes the connection")
	if !s.parted && !s.wait(returnWithin, func() bool { return s.link != nil }) {
		s.abort("it closed the connection, and did not come back")
	}
}

// hangUp ends the client's connection.
func (s *session) hangUp() {
	if s.link != nil {
		s.link.cut()
	}
	s.link = nil
	s.record(s.now(), aside, "the bench closes the connection")
	s.showLast()
}

// interrupt ends the connection, refuses others for some seconds, and waits for the client to come back.
func (s *session) interrupt(seconds float64) {
	s.hangUp()
	s.down = true
	s.pause(seconds)
	s.down = false
	if !s.wait(returnWithin, func() bool { return s.link != nil }) {
		s.abort("it did not connect again and say hello within %v s", returnWithin)
	}
	s.showLast()
}

func (s *session) nextSeq() uint64 {
	if s.link == nil {
		return 0
	}
	s.link.sent++
	return s.link.sent
}

// send numbers a message, unless it has a seq, and sends it.
func (s *session) send(message protocol.Message) {
	if message.Head().Seq == 0 {
		message.Head().Seq = s.nextSeq()
	}
	s.sendFrame(encode(message))
}

func (s *session) sendFrame(frame []byte) {
	if s.link == nil || s.ended != "" {
		return
	}
	if s.novel {
		frame = append([]byte(`{"added_later":{"seq":[0]},`), frame[1:]...)
	}
	s.record(s.now(), toClient, string(frame))
	s.link.write(frame)
}

func (s *session) refuse(message protocol.Message, code protocol.Code, why string) {
	s.send(&protocol.Error{Ack: message.Head().Seq, Code: code, Message: why})
}

func (s *session) unexpected(message protocol.Message) {
	s.fail(ruleFrames, "a %s sends no %s here", s.role, message.Type())
	s.refuse(message, protocol.CodeUnexpected, "it is not a message for now")
}

func encode(message protocol.Message) []byte {
	frame, _ := protocol.Encode(message) // only an infinite number would fail, and a client's numbers are bounded
	return frame
}
