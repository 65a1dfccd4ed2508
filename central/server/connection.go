package server

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/central"
	"example.com/utcs/internal/tokens"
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

// connection is one WebSocket. Anybody may send on it without waiting: its own
// goroutine does the writing.
type connection struct {
	socket   *websocket.Conn
	address  string
	inFlight chan struct{} // an entry for each input that the loop has not answered
	wake     chan struct{} // there is something to write
	written  chan struct{} // the queue has been emptied
	ended    chan struct{}
	token    atomic.Pointer[string]

	link central.Link // the loop's

	// The roster's.
	client *client
	asked  *client // by a hello that has not been welcomed

	mu     sync.Mutex
	queue  [][]byte
	seq    uint64 // of the latest frame queued
	reason *closing
}

func newConnection(socket *websocket.Conn) *connection {
	return &connection{
		socket: socket, address: socket.RemoteAddr().String(), link: noLink,
		inFlight: make(chan struct{}, maxInFlight),
		wake:     make(chan struct{}, 1), written: make(chan struct{}, 1), ended: make(chan struct{}),
	}
}

// send queues a frame that the kernel has numbered.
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
	full := len(c.queue) >= maxQueued
	if c.reason == nil && !full {
		c.seq, c.queue = seq, append(c.queue, frame)
	}
	c.mu.Unlock()
	if full {
		c.end(closeSlow)
	}
	signal(c.wake)
}

// end closes the connection once what is queued has been written, or soon in any case.
func (c *connection) end(reason closing) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.reason == nil {
		c.reason = &reason
		close(c.ended)
		signal(c.wake)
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

// write is the connection's writing goroutine.
func (c *connection) write() {
	ping := time.NewTicker(pingEvery)
	defer ping.Stop()
	var frames [][]byte
	for {
		select {
		case <-c.wake:
		case <-ping.C:
			_ = c.socket.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeLimit)) // a dead peer runs into silenceLimit
			continue
		}
		c.mu.Lock()
		frames, c.queue = c.queue, frames[:0]
		reason := c.reason
		c.mu.Unlock()
		_ = c.socket.SetWriteDeadline(time.Now().Add(writeLimit))
		for _, frame := range frames {
			if c.socket.WriteMessage(websocket.TextMessage, frame) != nil {
				c.end(closeSlow)
				return
			}
		}
		clear(frames)
		if reason != nil {
			_ = c.socket.WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(reason.code, reason.text))
			return
		}
		signal(c.written)
	}
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// pool is the open connections.
type pool struct {
	mu       sync.Mutex
	open     map[*connection]bool
	reserved int // the open ones, and those in their handshake
	draining bool
	sessions sync.WaitGroup
}

// reserve takes a place for a connection, which free gives back.
func (p *pool) reserve(limit int) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.draining || p.reserved >= limit {
		return false
	}
	p.reserved++
	p.sessions.Add(1)
	return true
}

func (p *pool) add(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.open == nil {
		p.open = map[*connection]bool{}
	}
	p.open[c] = true
	if p.draining {
		c.end(closeShutdown)
	}
}

func (p *pool) free(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.open, c)
	p.reserved--
	p.sessions.Done()
}

func (p *pool) size() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.reserved
}

// revoke ends the connections whose tokens are no longer in a set.
func (p *pool) revoke(set *tokens.Set) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for c := range p.open {
		if token := c.token.Load(); token != nil {
			if _, valid := set.Bearer(*token); !valid {
				c.end(closeRevoked)
			}
		}
	}
}

// drain ends every connection, and refuses more.
func (p *pool) drain() {
	p.mu.Lock()
	p.draining = true
	for c := range p.open {
		c.end(closeShutdown)
	}
	p.mu.Unlock()
	p.sessions.Wait()
}
