package server

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/central"
	"example.com/utcs/internal/tokens"
	"example.com/utcs/protocol"
)

const (
	// helloLimit is how long a stranger may keep a connection, where tokens are on.
	helloLimit = 10 * time.Second
	maxIDBytes = 256
)

var upgrader = websocket.Upgrader{
	ReadBufferSize: 512, WriteBufferPool: &sync.Pool{}, HandshakeTimeout: helloLimit,
	CheckOrigin: func(*http.Request) bool { return true }, // guard has done it
}

func (s *Server) upgrade(w http.ResponseWriter, r *http.Request) {
	if limit := s.config.Limits.Connections; !s.pool.reserve(limit) {
		w.Header().Set("Retry-After", "1")
		s.refuse(w, r, http.StatusServiceUnavailable, protocol.CodeOverLimit, fmt.Sprintf("the central unit takes no more than %d connections; close one, or serve with a higher --max-connections", limit))
		return
	}
	// Both are taken before the answer, since the client can send no frame until it has that.
	accepted, at := s.accepted.Add(1), s.now()
	socket, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		s.pool.free(nil)
		return
	}
	c := newConnection(socket, centralURL(r), accepted, at)
	s.pool.add(c)
	// Returning lets go of the HTTP server's buffers and stack.
	go (&session{Server: s, conn: c}).run()
}

// session is the reading side of a connection. It decodes, checks who may say
// what, and answers operators and observers, whom the kernel does not know.
type session struct {
	*Server
	conn      *connection
	buffer    bytes.Buffer
	limited   io.LimitedReader
	allowance allowance
	who       tokens.Identity // of the latest hello that was let in
	lastSeq   uint64          // of an operator
	late      bool            // a terminal's latest status was too old to prove anything
}

func (s *session) run() {
	c := s.conn
	defer s.pool.free(c)
	c.socket.SetPongHandler(func(payload string) error {
		c.proof.answer(payload)
		s.expectMore()
		return nil
	})
	_ = c.socket.SetReadDeadline(time.Now().Add(helloLimit))
	for s.expectMore(); ; s.expectMore() {
		kind, reader, err := c.socket.NextReader()
		if err == nil && !c.hasEnded() {
			err = s.read(kind, reader)
		}
		if err != nil {
			break
		}
	}
	s.prober.remove(c)
	c.end(closeNormal)
	c.socket.Close()
	s.submit(arrival{kind: central.Disconnected, from: c})
}

func (s *session) expectMore() {
	if !s.stranger() {
		_ = s.conn.socket.SetReadDeadline(time.Now().Add(silenceLimit))
	}
}

// stranger means that the client has yet to show a token that it needs.
func (s *session) stranger() bool { return s.who.Role == "" && s.gate.on() }

func (s *session) staff() bool {
	return s.who.Role == protocol.RoleOperator || s.who.Role == protocol.RoleObserver
}

func (s *session) terminal() bool {
	return s.who.Role == protocol.RolePoint || s.who.Role == protocol.RoleCrossing
}

func (s *session) read(kind int, reader io.Reader) error {
	limits := s.config.Limits
	s.buffer.Reset()
	s.limited = io.LimitedReader{R: reader, N: int64(limits.FrameBytes) + 1}
	if _, err := s.buffer.ReadFrom(&s.limited); err != nil {
		return err
	}
	frame := s.buffer.Bytes()
	switch {
	case len(frame) > limits.FrameBytes:
		s.expel(closeTooBig, refusal(0, protocol.CodeOverLimit, "a frame may have no more than %d bytes; send less, or serve with a higher --max-frame-bytes", limits.FrameBytes))
	case !s.allowance.take(float64(1+len(frame)>>10), limits.Rate, s.now()):
		s.expel(closeRefused, refusal(0, protocol.CodeOverLimit, "a connection may send no more than %d frames a second; send fewer, or serve with a higher --max-rate", limits.Rate))
	case kind != websocket.TextMessage:
		s.refuse(nil, refusal(0, protocol.CodeMalformed, "send text frames, not binary ones"))
	default:
		s.receive(frame)
	}
	return nil
}

func (s *session) receive(frame []byte) {
	m, err := protocol.Decode(frame)
	if fault, ok := errors.AsType[*protocol.Error](err); ok {
		s.refuse(frame, fault)
		return
	}
	seq := m.Head().Seq
	if hello, ok := m.(*protocol.Hello); ok {
		s.hello(hello)
		return
	}
	command, isCommand := m.(*protocol.Command)
	_, isStatus := m.(*protocol.Status)
	switch {
	case s.stranger():
		s.refuse(frame, refusal(seq, protocol.CodeUnauthorized, "begin with a hello that has a token"))
	case isCommand && s.who.Role == protocol.RoleOperator:
		s.command(frame, command)
	case isCommand:
		s.refuse(frame, refusal(seq, protocol.CodeUnauthorized, "only an operator may command; open a connection with that role"))
	case s.staff():
		s.refuse(frame, refusal(seq, protocol.CodeUnexpected, "an %s may not send a %s; open a connection as a train or a terminal", s.who.Role, m.Type()))
	case isStatus:
		s.pass(arrival{kind: central.Received, message: m, frame: kept(frame), sentAfter: s.dateStatus()})
	default:
		s.pass(arrival{kind: central.Received, message: m, frame: kept(frame)})
	}
}

func (s *session) hello(hello *protocol.Hello) {
	token, who := hello.Token, tokens.Identity{Role: hello.Role, ID: hello.ID}
	hello.Token = "" // it must reach neither the journal nor the console
	frame, _ := protocol.Encode(hello)
	if !s.gate.admits(token, who) {
		s.expel(closeRefused, refusal(hello.Seq, protocol.CodeUnauthorized, `this hello needs the token of its own role and id; "utcs token add ROLE ID" makes one`))
		return
	}
	if fault := s.checkHello(hello); fault != nil {
		s.refuse(frame, fault)
		return
	}
	s.who = who
	if s.gate.on() {
		s.conn.token.Store(&token)
	}
	if s.terminal() {
		s.prober.add(s.conn, s.now())
	}
	if !s.staff() {
		s.pass(arrival{kind: central.Received, message: hello, frame: kept(frame)})
		return
	}
	s.settle()
	s.lastSeq = hello.Seq
	s.roster.greet(s.conn, hello)
	s.roster.welcome(s.conn, s.now())
	s.conn.say(&protocol.Welcome{Ack: hello.Seq, Epoch: s.epoch, Timeout: s.config.Layout.Rules.Timeout.Seconds()})
	if who.Role == protocol.RoleObserver {
		s.running.Go(func() { s.watch.stream(s.conn) })
	}
}

func (s *session) checkHello(hello *protocol.Hello) *protocol.Error {
	wantsStaff := hello.Role == protocol.RoleOperator || hello.Role == protocol.RoleObserver
	switch {
	case hello.Protocol != protocol.Version:
		return refusal(hello.Seq, protocol.CodeUnsupported, `this central unit speaks protocol %d; give that as "protocol"`, protocol.Version)
	case !slices.Contains(tokens.Roles, hello.Role):
		return refusal(hello.Seq, protocol.CodeMalformed, `"role" must be one of %q`, tokens.Roles)
	case hello.ID == "" || len(hello.ID) > maxIDBytes:
		return refusal(hello.Seq, protocol.CodeMalformed, `"id" must have 1 to %d bytes`, maxIDBytes)
	// A connection has one token, so that revoking it is sure to close the connection.
	case s.staff(), s.who.Role != "" && (wantsStaff || s.gate.on() && s.who != tokens.Identity{Role: hello.Role, ID: hello.ID}):
		return refusal(hello.Seq, protocol.CodeUnexpected, "this connection has said hello as %s; open another", s.who)
	}
	return nil
}

func (s *session) command(frame []byte, command *protocol.Command) {
	seq := command.Seq
	if seq <= s.lastSeq {
		s.refuse(frame, refusal(seq, protocol.CodeStale, "seq %d is not after %d; give each message a higher seq than the last", seq, s.lastSeq))
		return
	}
	s.lastSeq = seq
	if s.gate.on() {
		command.By = s.who.ID
	}
	command.By = cmp.Or(command.By, s.who.ID)
	c := s.conn
	s.pass(arrival{kind: central.Ordered, message: command, answer: func(v protocol.Verdict) {
		c.say(&protocol.Outcome{Ack: seq, Verdict: v})
	}})
}

func (s *session) pass(a arrival) {
	a.from = s.conn
	s.conn.inFlight <- struct{}{}
	s.submit(a)
}

// settle waits until the loop has answered all that this connection has passed
// to it, so that the server can number the next message.
func (s *session) settle() {
	for range maxInFlight {
		s.conn.inFlight <- struct{}{}
	}
	for range maxInFlight {
		<-s.conn.inFlight
	}
}

// refuse answers a frame with an error. A stranger gets one try, and never reaches the kernel or the journal.
func (s *session) refuse(frame []byte, fault *protocol.Error) {
	switch {
	case s.stranger():
		s.expel(closeRefused, fault)
	case s.staff():
		s.noteRefusal(s.conn, fault, s.conn.say(fault))
	default:
		if bytes.Contains(frame, []byte(tokens.Prefix)) {
			frame = []byte("(a frame with a token)")
		}
		s.pass(arrival{kind: central.Refused, message: fault, frame: kept(frame)})
	}
}

// expel answers with an error, and closes.
func (s *session) expel(reason closing, fault *protocol.Error) {
	s.settle()
	s.noteRefusal(s.conn, fault, s.conn.say(fault))
	s.conn.end(reason)
}

func refusal(ack uint64, code protocol.Code, format string, args ...any) *protocol.Error {
	return &protocol.Error{Ack: ack, Code: code, Message: fmt.Sprintf(format, args...)}
}
