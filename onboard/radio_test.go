package onboard_test

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

func TestH14MessagesLostLateRepeatedAndOutOfOrder(t *testing.T) {
	for seed := range uint64(20) {
		rng := rand.New(rand.NewPCG(seed, 2))
		r := newRig(t, straight(t, ""), realistic, through(onboard.Call{To: "S", Dwell: 10 * time.Second}))
		due := map[time.Duration][]protocol.Message{}
		r.drop = func(m protocol.Message) bool {
			switch m.(type) {
			case *protocol.Hello, *protocol.Path, *protocol.Report:
				return rng.Float64() < 0.3
			}
			frame, err := protocol.Encode(m)
			require.NoError(t, err)
			for range rng.IntN(3) {
				duplicate, err := protocol.Decode(frame)
				require.NoError(t, err)
				at := r.now + time.Duration(1+rng.IntN(30))*r.step
				due[at] = append(due[at], duplicate)
			}
			return true
		}
		r.until(func() bool {
			if rng.IntN(400) == 0 {
				clear(due)
				r.seq, r.pathSeq = 0, 0
				r.train.Disconnect()
				r.train.Connect()
			}
			for _, m := range due[r.now] {
				r.train.Receive(m)
			}
			return r.train.Done()
		})
		assert.Len(t, r.all(onboard.Arrived), 1)
		assert.Empty(t, r.all(onboard.Tripped), "an old authority must never pass for a cut")
	}
}

func TestS9AnOvertakenAuthorityDoesNotUndoACut(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through())
	r.runTo(100)
	old := r.authority
	r.limit = 1000
	r.tick()
	r.train.Receive(&old)
	distance, reason, _ := r.train.Authority()
	assert.InDelta(t, 1000, r.front()+distance, 0.002)
	assert.Equal(t, protocol.ReasonTrain, reason)
}

func TestS9AnAuthorityThatDoesNotFitStopsTheTrain(t *testing.T) {
	for name, spoil := range map[string]func(*protocol.Authority){
		"no blocks":     func(a *protocol.Authority) { a.Blocks = nil },
		"another block": func(a *protocol.Authority) { a.Blocks = []protocol.Passage{{Block: "b"}} },
		"a gap":         func(a *protocol.Authority) { a.Blocks = []protocol.Passage{{Block: "a"}, {Block: "a"}} },
		"a stray limit": func(a *protocol.Authority) { a.Limit.Block = "z" },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, straight(t, ""), ideal, through())
			r.runTo(500)
			r.amend = spoil
			r.run(23 * time.Second)
			assert.Zero(t, r.train.Speed())
			assert.Len(t, r.all(onboard.Refused), 1)
		})
	}
}

func TestS6ALimitOffItsBlockGivesNoTrackBeyond(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through())
	r.limit, r.amend = 1000, func(a *protocol.Authority) { a.Limit.Offset, a.Distance = 1e9, 1e9 }
	r.run(5 * time.Minute)
	assert.InDelta(t, 2499.99, r.front(), 0.01)
}

func TestANewRouteReplacesTheOld(t *testing.T) {
	r := newRig(t, testbed.Layout(t, "passing-loop"), ideal, through())
	r.runTo(500)
	r.line = []protocol.Passage{
		{Block: "west-line"}, {Block: "W.R"}, {Block: "loop"}, {Block: "E.R", Direction: blocks.Backward}, {Block: "east-line"},
	}
	r.runTo(2100)
	assert.Equal(t, "loop", r.layout.Blocks[r.train.Front().On.Block()].Name)
	assert.InDelta(t, 45/3.6, r.train.Speed(), 1e-9)

	r.train.Connect()
	assert.Equal(t, []string{"W.R", "west-line"}, r.train.Send()[0].(*protocol.Hello).Behind)
}
