package central_test

import (
	"bytes"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// A bench is a unit, and the alarms that it has raised.
type bench struct {
	t      *testing.T
	layout *blocks.Layout
	unit   *central.Unit
	now    time.Duration
	links  central.Link
	alarms []central.Event
}

// A client is one connection to a bench, by way of the codec.
type client struct {
	*bench
	link central.Link
	seq  uint64
}

func newClient(t *testing.T, text string) *client {
	layout := testbed.Parse(t, text)
	unit, err := central.New(layout, central.Options{}, nil)
	require.NoError(t, err)
	return (&bench{t: t, layout: layout, unit: unit}).connect()
}

func (b *bench) connect() *client {
	b.links++
	return &client{bench: b, link: b.links}
}

func (b *bench) step(in central.Input) *central.Effects {
	in.At = b.now
	effects := b.unit.Step(in)
	for _, event := range effects.Events {
		if event.Alarm {
			b.alarms = append(b.alarms, event)
		}
	}
	return effects
}

func (b *bench) order(o protocol.Order) *central.Effects {
	effects := b.step(central.Input{Kind: central.Ordered, Message: &protocol.Command{Order: o}})
	require.True(b.t, effects.Verdict.Accepted, effects.Verdict.Message)
	return effects
}

// resume goes on with a unit that is made from a checkpoint of this one.
func (b *bench) resume() {
	var stored bytes.Buffer
	require.NoError(b.t, b.unit.Checkpoint().Encode(&stored))
	var err error
	b.unit, err = central.Resume(b.layout, &stored)
	require.NoError(b.t, err)
}

// say sends a message, and returns the frame of the last answer, if any.
func (c *client) say(m protocol.Message) (frame []byte) {
	c.seq++
	m.Head().Seq = c.seq
	for _, sent := range c.step(central.Input{Link: c.link, Message: m}).Send {
		var err error
		frame, err = protocol.Encode(sent.Message)
		require.NoError(c.t, err)
	}
	return frame
}

func (c *client) ask(m protocol.Message) protocol.Message {
	answer, err := protocol.Decode(c.say(m))
	require.NoError(c.t, err)
	return answer
}

func (c *client) start(hello protocol.Hello, to string) *protocol.Authority {
	hello.Protocol, hello.Role, hello.ID, hello.Length = protocol.Version, protocol.RoleTrain, "A", 100
	require.IsType(c.t, &protocol.Welcome{}, c.ask(&hello))
	c.say(&protocol.Path{Call: protocol.Call{To: to}})
	return c.ask(&protocol.Report{Front: hello.Front, Complete: true}).(*protocol.Authority)
}
