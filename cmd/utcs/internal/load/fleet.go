package load

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/internal/wsclient"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

const (
	reportEvery = 500 * time.Millisecond
	writeLimit  = 10 * time.Second
)

// fleet is every train and terminal of a railway. One goroutine steps them in
// turn, spread evenly over the interval, and never waits for an answer.
type fleet struct {
	began     time.Time
	clients   []*client // in the order of their turns
	trains    []*client
	terminals []*client

	// Reports that fall due in the window, in time since began, are measured.
	from, until atomic.Int64
	due         atomic.Int64 // how far the pacer has come
	owed        atomic.Int64 // measured reports that have fallen due
	refusals    atomic.Int64 // of connections and hellos, for want of room
	latencies   histogram    // of those that an authority answered
}

type client struct {
	fleet *fleet
	train *onboard.Train // nil for a terminal
	// ahead must be on the track before this train asks to be, or this one would be granted its place.
	ahead  *client
	served atomic.Bool // it is on the track, and has had an authority on this connection

	mu      sync.Mutex
	machine wsclient.Machine
	socket  *websocket.Conn
	buf     []byte
	waiting []sentReport
}

type sentReport struct {
	seq uint64
	due time.Duration
}

func newFleet(r *Railway) (*fleet, error) {
	f := &fleet{began: time.Now()}
	for i, plan := range r.Plans {
		train, err := onboard.NewTrain(r.Class, plan)
		if err != nil {
			return nil, err
		}
		f.trains = append(f.trains, &client{fleet: f, machine: train, train: train})
		if i%tracksPerSection > 0 {
			f.trains[i].ahead = f.trains[i-1]
		}
	}
	for i := range r.Layout.Machines {
		f.terminals = append(f.terminals, &client{fleet: f, machine: terminals.NewPointMachine(&r.Layout.Machines[i])})
	}
	for i := range r.Layout.Crossings {
		f.terminals = append(f.terminals, &client{fleet: f, machine: terminals.NewCrossing(&r.Layout.Crossings[i])})
	}
	placed := 0
	for i, train := range f.trains {
		upTo := (i + 1) * len(f.terminals) / len(f.trains)
		f.clients, placed = append(append(f.clients, train), f.terminals[placed:upTo]...), upTo
	}
	return f, nil
}

func (f *fleet) now() time.Duration { return time.Since(f.began) }

func (f *fleet) measures(due time.Duration) bool {
	return f.from.Load() <= int64(due) && int64(due) < f.until.Load()
}

// pace steps every client at its due time. When it falls behind it skips no step,
// and as reports are timed from when they were due, its own lateness counts too.
func (f *fleet) pace(ctx context.Context) {
	for round := f.now(); ; round += reportEvery {
		for i, c := range f.clients {
			due := round + reportEvery*time.Duration(i)/time.Duration(len(f.clients))
			time.Sleep(due - f.now())
			if ctx.Err() != nil {
				return
			}
			c.step(due)
			f.due.Store(int64(due))
		}
	}
}

var dialer = websocket.Dialer{ReadBufferSize: 1024, WriteBufferSize: 512, HandshakeTimeout: writeLimit}

func (c *client) connect(ctx context.Context, url string) error {
	socket, _, err := dialer.DialContext(ctx, url, nil)
	c.mu.Lock()
	defer c.mu.Unlock()
	if errors.Is(err, websocket.ErrBadHandshake) {
		c.fleet.refusals.Add(1)
		return nil
	} else if err != nil {
		return err
	}
	c.socket, c.waiting = socket, nil
	c.served.Store(false)
	c.machine.Connect()
	go c.read(socket)
	return nil
}

func (c *client) step(due time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	measured := c.served.Load() && c.fleet.measures(due)
	if measured {
		c.fleet.owed.Add(1) // even if it has lost its connection
	}
	if c.socket == nil || c.ahead != nil && !c.ahead.served.Load() {
		return
	}
	c.machine.Advance(due)
	if seq := c.send(); measured {
		c.waiting = append(c.waiting, sentReport{seq, due})
	}
}

// send writes what is due, and returns the seq of the report among it.
func (c *client) send() (report uint64) {
	for _, m := range c.machine.Send() {
		if r, ok := m.(*protocol.Report); ok {
			report = r.Seq
		}
		c.buf, _ = protocol.Append(c.buf[:0], m) // the emulators' numbers are finite
		_ = c.socket.SetWriteDeadline(time.Now().Add(writeLimit))
		_ = c.socket.WriteMessage(websocket.TextMessage, c.buf) // a lost report goes unanswered, and is counted so
	}
	return report
}

func (c *client) read(socket *websocket.Conn) {
	defer socket.Close()
	var frame bytes.Buffer
	for {
		_, reader, err := socket.NextReader()
		if err != nil {
			return
		}
		frame.Reset()
		if _, err := io.Copy(&frame, reader); err != nil {
			return
		}
		if m, err := protocol.Decode(frame.Bytes()); err == nil {
			c.receive(socket, m)
		}
	}
}

func (c *client) receive(socket *websocket.Conn, m protocol.Message) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.socket != socket {
		return
	}
	c.machine.Receive(m)
	switch m := m.(type) {
	case *protocol.Welcome:
		c.send()
	case *protocol.Authority:
		if m.Reason != protocol.ReasonEntry {
			c.served.Store(true)
		}
		if i := slices.IndexFunc(c.waiting, func(r sentReport) bool { return r.seq == m.Ack }); i >= 0 {
			c.fleet.latencies.add(c.fleet.now() - c.waiting[i].due)
			c.waiting = slices.Delete(c.waiting, 0, i+1)
		}
	case *protocol.Error:
		if m.Code == protocol.CodeOverLimit {
			c.fleet.refusals.Add(1)
		}
	}
}

func (c *client) hangUp() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.socket != nil {
		c.socket.Close()
		c.socket = nil
	}
}

// census counts the trains.
func (f *fleet) census() (served, moving int) {
	for _, c := range f.trains {
		if c.served.Load() {
			served++
		}
		c.mu.Lock()
		if c.train.Speed() > 0 {
			moving++
		}
		c.mu.Unlock()
	}
	return served, moving
}
