package terminals_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

func seq(n uint64) protocol.Header { return protocol.Header{Seq: n} }

func welcomed[T terminals.Terminal](t *testing.T, terminal T) T {
	terminal.Connect()
	require.IsType(t, &protocol.Hello{}, terminal.Send()[0])
	terminal.Receive(&protocol.Welcome{Header: seq(1), Ack: 1, Timeout: 5})
	return terminal
}

// says is the status that a terminal sends at a time, without its seq.
func says(t *testing.T, terminal terminals.Terminal, at float64) protocol.Status {
	t.Helper()
	terminal.Advance(time.Duration(at * float64(time.Second)))
	out := terminal.Send()
	require.Len(t, out, 1)
	status := *out[0].(*protocol.Status)
	status.Seq = 0
	return status
}

func newPoint(t *testing.T) *terminals.PointMachine {
	return welcomed(t, terminals.NewPointMachine(&blocks.Machine{Name: "51", ThrowTime: 6 * time.Second}))
}

func TestS4APointIsProvenOnlyOnceItHasLocked(t *testing.T) {
	p := newPoint(t)
	assert.Equal(t, protocol.Status{Position: protocol.Normal}, says(t, p, 0))
	assert.Empty(t, p.Send())
	p.Receive(&protocol.Throw{Header: seq(2), Position: blocks.Reverse})
	assert.Equal(t, protocol.Status{Ack: 2, Position: protocol.Moving}, says(t, p, 0))
	assert.Equal(t, protocol.Moving, says(t, p, 5.9).Position)
	p.Receive(&protocol.Throw{Header: seq(3), Position: blocks.Reverse})
	assert.Equal(t, protocol.Status{Ack: 3, Position: protocol.Reverse}, says(t, p, 6), "a repeat does not start it again")
}

func TestH15AThrowThatWasOvertakenIsIgnored(t *testing.T) {
	p := newPoint(t)
	p.Receive(&protocol.Throw{Header: seq(2), Position: blocks.Reverse})
	p.Advance(2 * time.Second)
	p.Receive(&protocol.Throw{Header: seq(4), Position: blocks.Normal})
	p.Receive(&protocol.Throw{Header: seq(3), Position: blocks.Reverse})
	assert.Equal(t, protocol.Status{Ack: 4, Position: protocol.Moving}, says(t, p, 3.9))
	assert.Equal(t, protocol.Status{Ack: 4, Position: protocol.Normal}, says(t, p, 4))
	assert.Zero(t, says(t, welcomed(t, p), 4).Ack, "a new connection counts afresh")
}

func TestPointFaults(t *testing.T) {
	p := newPoint(t)
	p.SetFault(terminals.Jammed, true)
	p.Receive(&protocol.Throw{Header: seq(2), Position: blocks.Reverse})
	assert.Equal(t, protocol.Moving, says(t, p, 100).Position)
	p.SetFault(terminals.Jammed, false)
	assert.Equal(t, protocol.Reverse, says(t, p, 106).Position)

	p.SetFault(terminals.Undetected, true)
	assert.Equal(t, protocol.Lost, says(t, p, 106).Position)

	p.SetFault(terminals.Silent, true)
	p.Receive(&protocol.Throw{Header: seq(3), Position: blocks.Normal})
	p.Advance(200 * time.Second)
	assert.Empty(t, p.Send())
	lie, locked := p.Lie()
	assert.True(t, lie == blocks.Reverse && locked)
}

func TestAnUnansweredHelloIsRepeated(t *testing.T) {
	p := terminals.NewPointMachine(&blocks.Machine{Name: "51"})
	assert.Empty(t, p.Send(), "its link is down")
	p.Connect()
	p.Send()
	p.Advance(999 * time.Millisecond)
	assert.Empty(t, p.Send())
	p.Advance(time.Second)
	assert.Equal(t, &protocol.Hello{Header: seq(2), Protocol: 1, Role: protocol.RolePoint, ID: "51"}, p.Send()[0])
}

func TestS5ACrossingWarnsBeforeItIsClosed(t *testing.T) {
	c := welcomed(t, terminals.NewCrossing(&blocks.Crossing{Name: "X", WarningTime: 5 * time.Second, ClosingTime: 15 * time.Second}))
	assert.Equal(t, protocol.CrossingOpen, says(t, c, 10).State)
	c.Receive(&protocol.Close{Header: seq(2)})
	assert.Equal(t, protocol.Status{Ack: 2, State: protocol.CrossingWarning}, says(t, c, 29.9))
	assert.Equal(t, protocol.CrossingClosed, says(t, c, 30).State)

	c.SetFault(terminals.Obstructed, true)
	assert.Equal(t, protocol.CrossingObstructed, says(t, c, 30).State)
	c.SetFault(terminals.Obstructed, false)
	c.SetFault(terminals.Failed, true)
	assert.Equal(t, protocol.CrossingFailed, says(t, c, 40).State)
	c.SetFault(terminals.Failed, false)
	assert.Equal(t, protocol.CrossingWarning, says(t, c, 59.9).State, "the road gets its whole warning again")

	c.Disconnect()
	c.Advance(time.Hour)
	assert.Equal(t, protocol.CrossingClosed, c.State(), "it does not open for want of a link")
	welcomed(t, c).Receive(&protocol.Open{Header: seq(2)})
	assert.Equal(t, protocol.Status{Ack: 2, State: protocol.CrossingOpen}, says(t, c, 3600))
}
