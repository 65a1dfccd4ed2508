package server

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

const (
	// maxInFlight is a connection's share of a commit, so that one that floods cannot lengthen it.
	maxInFlight = 16
	// maxQueued is how many frames a client may leave unread before it is dropped.
	maxQueued = 4096

	pingEvery    = 15 * time.Second
	silenceLimit = 60 * time.Second // with neither a frame nor a pong
	writeLimit   = 30 * time.Second
	// lingerLimit lets a client read why it is being closed. Closing with its
	// frames unread would reset the connection, and lose that.
	lingerLimit = time.Second

	noLink central.Link = -1
)

// closing is why the server ends a connection.
type closing struct {
	code int
	text string
}

var (
	closeNormal     = closing{websocket.CloseNormalClosure, ""}
	closeShutdown   = closing{websocket.CloseGoingAway, "the central unit is shutting down"}
	closeSuperseded = closing{websocket.CloseNormalClosure, "a later connection has taken over"}
	closeRefused    = closing{websocket.ClosePolicyViolation, "refused"}
	closeRevoked    = closing{websocket.ClosePolicyViolation, "the token has been revoked"}
	closeTooBig     = closing{websocket.CloseMessageTooBig, "the frame is too big"}
	closeSlow       = closing{websocket.ClosePolicyViolation, "too many frames are unread"}
)

// connection is one WebSocket. Anybody may send on it without waiting: a goroutine
// does the writing, and lives only while there is some, since every stack adds to the collector's work.
type connection struct {
	socket   *websocket.Conn
	address  string
	url      string // by which it reached the server
	accepted uint64 // its place in the order of acceptance, from 1 (H29)
	proof    proof
	inFlight chan struct{} // an entry for each input that the loop has not answered
	written  chan struct{} // the queue has been emptied
	ended    chan struct{}
	token    atomic.Pointer[string]

	link central.Link // the loop's

	// The roster's.
	client *client
	asked  *client // by a hello that has not been welcomed

	mu      sync.Mutex
	queue   frames
	probe   string // the payload of a ping that is to go before the queue
	seq     uint64 // of the latest frame queued
	reason  *closing
	pinger  *time.Timer
	writing bool

	sending frames // the writing goroutine's
}

// frames is a list of them in one buffer, which is used again.
type frames struct {
	bytes []byte
	ends  []int
}

// keptBuffer is the most room that a connection keeps for its next frames.
const keptBuffer = 4 << 10

func (f *frames) add(frame []byte) {
	f.bytes = append(f.bytes, frame...)
	f.ends = append(f.ends, len(f.bytes))
}

func (f *frames) clear() {
	if f.bytes, f.ends = f.bytes[:0], f.ends[:0]; cap(f.bytes) > keptBuffer {
		*f = frames{}
	}
}

// newConnection is given its place in the order, and a time, from before the handshake was answered.
func newConnection(socket *websocket.Conn, url string, accepted uint64, at time.Duration) *connection {
	c := &connection{
		socket: socket, address: socket.RemoteAddr().String(), url: url, link: noLink,
		accepted: accepted, proof: proof{sentAfter: at},
		inFlight: make(chan struct{}, maxInFlight),
		written:  make(chan struct{}, 1), ended: make(chan struct{}),
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.pinger = time.AfterFunc(pingEvery, c.ping)
	return c
}

// send queues a copy of a frame that the kernel has numbered.
func (c *connection) send(seq uint64, frame []byte) {
	c.number(func(uint64) (uint64, []byte) { return seq, frame })
}

// say numbers and queues one of the server's own messages, and returns its frame.
func (c *connection) say(m protocol.Message) (frame []byte) {
	c.number(func(next uint64) (uint64, []byte) {
		m.Head().Seq = next
		frame, _ = protocol.Encode(m) // the server's own have no number that JSON lacks
		return next, frame
	})
	return frame
}

// number queues the frame that build makes, given the next seq.
func (c *connection) number(build func(next uint64) (seq uint64, frame []byte)) {
	c.mu.Lock()
	seq, frame := build(c.seq + 1)
	full := len(c.queue.ends) >= maxQueued
	if c.reason == nil && !full {
		c.seq = seq
		c.queue.add(frame)
		c.startWriting()
	}
	c.mu.Unlock()
	if full {
		c.end(closeSlow)
	}
}

// end closes the connection once what is queued has been written, or soon in any case.
func (c *connection) end(reason closing) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.reason == nil {
		c.reason = &reason
		close(c.ended)
		c.pinger.Stop()
		c.startWriting()
		time.AfterFunc(lingerLimit, func() { c.socket.Close() })
	}
}

func (c *connection) hasEnded() bool {
	select {
	case <-c.ended:
		return true
	default:
		return false
	}
}

func (c *connection) ping() {
	_ = c.socket.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeLimit)) // a dead peer runs into silenceLimit
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.reason == nil {
		c.pinger.Reset(pingEvery)
	}
}

// startWriting is called with the lock held.
func (c *connection) startWriting() {
	if !c.writing {
		c.writing = true
		go c.write()
	}
}

// write empties the queue. Once the connection has ended, no goroutine follows it.
func (c *connection) write() {
	for {
		c.sending.clear()
		c.mu.Lock()
		c.sending, c.queue = c.queue, c.sending
		reason, probe := c.reason, c.probe
		c.probe = ""
		idle := len(c.sending.ends) == 0 && probe == "" && reason == nil
		if idle {
			c.writing = false
			select {
			case c.written <- struct{}{}:
			default:
			}
		}
		c.mu.Unlock()
		if idle {
			return
		}
		_ = c.socket.SetWriteDeadline(time.Now().Add(writeLimit))
		if probe != "" && c.socket.WriteMessage(websocket.PingMessage, []byte(probe)) != nil {
			c.end(closeSlow)
			return
		}
		start := 0
		for _, end := range c.sending.ends {
			if c.socket.WriteMessage(websocket.TextMessage, c.sending.bytes[start:end]) != nil {
				c.end(closeSlow)
				return
			}
			start = end
		}
		if reason != nil {
			_ = c.socket.WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(reason.code, reason.text))
			return
		}
	}
}
