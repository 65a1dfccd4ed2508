package wsclient

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/protocol"
)

// These times are on the wall's clock, however fast the railway's runs.
const (
	pingEvery    = 5 * time.Second
	silenceLimit = 15 * time.Second
	firstBackoff = 50 * time.Millisecond
	mostBackoff  = time.Second
)

const (
	// outboxSize is how many frames may wait. Past that they are lost, as on a radio.
	outboxSize = 64
	frameLimit = 4 << 20
)

// News is a message that came over a connection, a receipt, or the connection's end.
type News struct {
	From    *Connection
	Message protocol.Message
	// Receipt is the number that was given to AskReceipt.
	Receipt uint64
	// Ended is why the connection is over, in its last news.
	Ended error
}

// Connection is one attempt to talk to a central unit. Its owner never waits for
// it, and makes a new one when it ends.
type Connection struct {
	token  string
	outbox chan frame
	cancel context.CancelFunc
}

type frame struct {
	kind int
	data []byte
}

// Open begins to connect. The token goes into each Hello. A connection that
// follows some failures first waits, for longer the more that there were.
func (e *Endpoint) Open(ctx context.Context, token string, failures int, news chan<- News) *Connection {
	ctx, cancel := context.WithCancel(ctx)
	c := &Connection{token: token, outbox: make(chan frame, outboxSize), cancel: cancel}
	tell := func(n News) {
		n.From = c
		select {
		case news <- n:
		case <-ctx.Done():
		}
	}
	go func() {
		defer cancel()
		if failures > 0 {
			// The spread keeps a fleet from all coming back in one instant.
			backoff := min(firstBackoff<<min(failures-1, 8), mostBackoff)
			pause(ctx, backoff/2+rand.N(backoff/2))
		}
		socket, err := e.dial(ctx)
		if err == nil {
			go c.write(ctx, socket)
			err = read(socket, tell)
		}
		tell(News{Ended: err})
	}()
	return c
}

// Close ends the connection. News of it that is already on its way may still arrive.
func (c *Connection) Close() { c.cancel() }

// Send queues a message.
func (c *Connection) Send(message protocol.Message) error {
	if hello, ok := message.(*protocol.Hello); ok {
		signed := *hello
		signed.Token, message = c.token, &signed
		// Only the latest hello is worth sending once a slow connection is up.
		for len(c.outbox) > 0 {
			select {
			case <-c.outbox:
			default:
			}
		}
	}
	data, err := protocol.Encode(message)
	if err == nil {
		c.queue(frame{websocket.TextMessage, data})
	}
	return err
}

// AskReceipt brings news with a number, above 0, once the central unit has read all that was sent before.
func (c *Connection) AskReceipt(number uint64) {
	c.queue(frame{websocket.PingMessage, strconv.AppendUint(nil, number, 10)})
}

func (c *Connection) queue(f frame) {
	select {
	case c.outbox <- f:
	default:
	}
}

func (c *Connection) write(ctx context.Context, socket *websocket.Conn) {
	defer HangUp(socket) //nolint:errcheck // the reader reports the connection's end
	ping := time.NewTicker(pingEvery)
	defer ping.Stop()
	for {
		f := frame{kind: websocket.PingMessage}
		select {
		case f = <-c.outbox:
		case <-ping.C:
		case <-ctx.Done():
			return
		}
		if socket.SetWriteDeadline(time.Now().Add(silenceLimit)) != nil || socket.WriteMessage(f.kind, f.data) != nil {
			// The reader must first get what was sent before the end, which may say why.
			<-ctx.Done()
			return
		}
	}
}

// HangUp closes a WebSocket politely.
func HangUp(socket *websocket.Conn) error {
	// The farewell is a courtesy, and the peer may be gone.
	_ = socket.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(websocket.CloseNormalClosure, ""), time.Now().Add(time.Second))
	return socket.Close()
}

func read(socket *websocket.Conn, tell func(News)) error {
	alive := func() error { return socket.SetReadDeadline(time.Now().Add(silenceLimit)) }
	socket.SetReadLimit(frameLimit)
	socket.SetPongHandler(func(data string) error {
		if number, err := strconv.ParseUint(data, 10, 64); err == nil {
			tell(News{Receipt: number})
		}
		return alive()
	})
	for {
		if err := alive(); err != nil {
			return err
		}
		_, data, err := socket.ReadMessage()
		if err != nil {
			return err
		}
		message, err := protocol.Decode(data)
		if refusal, ok := errors.AsType[*protocol.Error](err); ok && refusal.Code == protocol.CodeUnexpected {
			continue // a type from a later version
		}
		if err != nil {
			return fmt.Errorf("the central unit sent a frame that cannot be read: %w", err)
		}
		tell(News{Message: message})
	}
}

// Dismissal returns the message if it is an error after which a client of a
// role should not come back, and otherwise nil.
func Dismissal(role protocol.Role, message protocol.Message) *protocol.Error {
	refusal, ok := message.(*protocol.Error)
	if !ok {
		return nil
	}
	switch refusal.Code {
	case protocol.CodeUnauthorized, protocol.CodeUnsupported, protocol.CodeSuperseded,
		protocol.CodeUnknownBlock, protocol.CodeUnknownDestination:
		return refusal
	case protocol.CodeUnknownID:
		if role != protocol.RoleTrain {
			return refusal
		}
	}
	return nil
}
