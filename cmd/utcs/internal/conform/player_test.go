package conform

import (
	"context"
	"net"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// pipes is a listener in memory, on which a test takes no real time.
type pipes struct {
	waiting chan net.Conn
	closed  chan struct{}
}

func (p *pipes) Addr() net.Addr { return &net.UnixAddr{Name: "pipes"} }
func (p *pipes) Close() error   { close(p.closed); return nil }

func (p *pipes) Accept() (net.Conn, error) {
	select {
	case c := <-p.waiting:
		return c, nil
	case <-p.closed:
		return nil, net.ErrClosed
	}
}

func (p *pipes) dial(context.Context, string, string) (net.Conn, error) {
	near, far := net.Pipe()
	select {
	case p.waiting <- far:
		return near, nil
	case <-p.closed:
		return nil, net.ErrClosed
	}
}

// quirk makes a client with a fault out of a sound machine, by standing between it and its socket.
type quirk struct {
	// in and out may change a message, and drop it by returning false.
	in, out func(p *player, m protocol.Message) bool
	// fussy drops its connection at a frame that it does not know, and stubborn comes back when it is superseded.
	fussy, stubborn bool
	// blind is a train whose own map has too high a speed limit.
	blind bool
}

// player works a machine over a WebSocket.
type player struct {
	quirk
	machine wsclient.Machine
	step    time.Duration

	socket      *websocket.Conn
	now, lostAt time.Duration
	connections int
	gone        bool
}

func (p *player) write(frame string) { _ = p.socket.WriteMessage(websocket.TextMessage, []byte(frame)) }

func (p *player) run(ctx context.Context, to *pipes) {
	began := time.Now()
	var frames <-chan []byte
	for steps := time.Tick(p.step); !p.gone; {
		select {
		case <-ctx.Done():
			p.gone = true
		case frame, open := <-frames:
			if open {
				p.receive(frame)
			} else {
				p.machine.Disconnect()
				p.socket, frames, p.lostAt = nil, nil, p.now
			}
		case <-steps:
			p.now = time.Since(began)
			p.machine.Advance(p.now)
			if p.socket == nil {
				frames = p.connect(to)
			}
		}
		for _, m := range p.machine.Send() {
			m, _ = protocol.Decode(encode(m)) // a copy, for the quirk to change
			if p.out == nil || p.out(p, m) {
				p.write(string(encode(m)))
			}
		}
	}
	if p.socket != nil {
		p.socket.Close()
	}
}

func (p *player) connect(to *pipes) <-chan []byte {
	socket, _, err := (&websocket.Dialer{NetDialContext: to.dial}).Dial("ws://bench/ws", nil)
	if err != nil {
		return nil
	}
	p.socket = socket
	p.connections++
	p.machine.Connect()
	frames := make(chan []byte, 1000)
	go func() {
		defer close(frames)
		for {
			_, frame, err := socket.ReadMessage()
			if err != nil {
				return
			}
			frames <- frame
		}
	}()
	return frames
}

func (p *player) receive(frame []byte) {
	m, err := protocol.Decode(frame)
	refusal, _ := m.(*protocol.Error)
	switch {
	case err != nil && p.fussy:
		p.socket.Close()
	case err != nil:
	case refusal != nil && refusal.Code == protocol.CodeSuperseded:
		p.gone = !p.stubborn
	case p.in == nil || p.in(p, m):
		p.machine.Receive(m)
	}
}

// try runs a bench against some players, in virtual time.
func try(t *testing.T, bench *Bench, players ...*player) (result *Result) {
	synctest.Test(t, func(t *testing.T) {
		listener := &pipes{make(chan net.Conn), make(chan struct{})}
		for _, p := range players {
			go p.run(t.Context(), listener)
		}
		result = bench.Run(t.Context(), listener)
	})
	return result
}

func newBench(t *testing.T, role protocol.Role, id string) *Bench {
	bench, err := New(role, id)
	require.NoError(t, err)
	return bench
}

// assertEachRuleCanFail needs a quirk for each rule of a sound client's result, which fails that rule and no other.
func assertEachRuleCanFail(t *testing.T, quirks map[string]quirk, test func(*testing.T, quirk) *Result) {
	sound := test(t, quirk{})
	require.Len(t, sound.With(Passed), len(sound.Rules), sound.Text())
	require.True(t, sound.Passed)
	for _, rule := range sound.Rules {
		assert.NotEmpty(t, rule.Messages, "nothing shows that %s is passed", rule.ID)
		t.Run(rule.ID, func(t *testing.T) {
			require.Contains(t, quirks, rule.ID)
			result := test(t, quirks[rule.ID])
			assert.False(t, result.Passed)
			assert.Equal(t, []string{rule.ID}, result.With(Failed), result.Text())
			assert.Empty(t, result.With(Untried), "the other rules are still tried")
		})
	}
}

// on makes a hook that sees only one type of message.
func on[M protocol.Message](hook func(p *player, m M) bool) func(*player, protocol.Message) bool {
	return func(p *player, message protocol.Message) bool {
		m, ok := message.(M)
		return !ok || hook(p, m)
	}
}

// edit makes a hook that changes one type of message, and drops none.
func edit[M protocol.Message](change func(p *player, m M)) func(*player, protocol.Message) bool {
	return on(func(p *player, m M) bool {
		change(p, m)
		return true
	})
}

// sharedQuirks break the rules that every role has.
func sharedQuirks() map[string]quirk {
	once := func(also func(m protocol.Message) string) quirk {
		return quirk{out: func(p *player, m protocol.Message) bool {
			if m.Head().Seq == 5 && p.connections == 1 {
				p.write(also(m))
			}
			return true
		}}
	}
	return map[string]quirk{
		"hello":   {out: edit(func(_ *player, m *protocol.Hello) { m.Protocol = 2 })},
		"frames":  once(func(protocol.Message) string { return `{"type":"status","seq":"5"}` }),
		"seq":     once(func(m protocol.Message) string { return string(encode(m)) }),
		"unknown": {fussy: true},
	}
}
