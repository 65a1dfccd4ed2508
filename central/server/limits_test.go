package server

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/protocol"
)

func TestEachLimitHasAClearRefusalAndSparesOthers(t *testing.T) {
	t.Parallel()
	r := start(t, Config{Limits: Limits{FrameBytes: 1000, Rate: 5, Connections: 5, Trains: 1}})
	a := r.grantA()

	_, answer := r.Hello("train", "B", wire.Body("j", 200))
	assert.Equal(t, "over_limit", answer.Code)

	big, fast := r.Dial(), r.Dial()
	_, status := r.TryDial(nil)
	assert.Equal(t, http.StatusServiceUnavailable, status)

	big.Write(strings.Repeat(" ", 1001))
	assert.Contains(t, big.Read().Message, "no more than 1000 bytes")
	assert.Equal(t, websocket.CloseMessageTooBig, big.Closed())
	status, _ = r.order(strings.Repeat(" ", 1001))
	assert.Equal(t, http.StatusRequestEntityTooLarge, status)

	for range 200 {
		fast.Write("x")
	}
	answered := 0
	for answer = fast.Read(); answer.Code == "malformed"; answer = fast.Read() {
		answered++
	}
	assert.GreaterOrEqual(t, answered, 5*burstSeconds)
	assert.Contains(t, answer.Message, "no more than 5 frames a second")
	assert.Equal(t, websocket.ClosePolicyViolation, fast.Closed())

	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
}

func TestAFastRailwayRaisesTheRate(t *testing.T) {
	var a allowance
	for step := range 1000 {
		require.True(t, a.take(1, 2, time.Duration(step)*time.Second/2))
	}
}

func TestAClientThatNeverReadsIsDroppedAndDelaysNobody(t *testing.T) {
	t.Parallel()
	r := start(t, Config{Limits: Limits{Rate: 1 << 20}})
	a := r.grantA()
	deaf := r.Dial()
	// Each draws a longer answer, until the system's buffers and then the queue are full.
	frame := []byte(`{"type":"command","seq":1,"` + strings.Repeat("k", 80) + `":0}`)
	for i := 0; deaf.Socket.WriteMessage(websocket.TextMessage, frame) == nil && !r.anyEnded(); i++ {
		require.Less(t, i, 1_000_000, "it was never dropped")
		if i%1000 == 0 {
			require.Equal(t, "authority", a.Report("k", 500).Type)
		}
	}
	assert.Equal(t, "authority", a.Report("k", 500).Type)
}

func (r rig) anyEnded() bool {
	pool := &r.server.pool
	pool.mu.Lock()
	defer pool.mu.Unlock()
	for c := range pool.open {
		if c.hasEnded() {
			return true
		}
	}
	return false
}

func TestPastItsCapacityTheUnitRefusesOnlyNewTrains(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	r.grantA()
	r.stop()
	l := newLoop(r.server)
	hello := func(role protocol.Role, id string) *protocol.Error {
		return l.shed(&protocol.Hello{Role: role, ID: id})
	}
	finish := func(waited time.Duration) {
		l.batch = []arrival{{wall: time.Now().Add(-waited)}}
		l.finish()
	}
	finish(time.Hour)
	assert.Nil(t, hello(protocol.RoleTrain, "B"), "one stall is no overload")
	l.lateSince = l.lateSince.Add(-overloadAfter)
	finish(time.Hour)
	assert.Equal(t, protocol.CodeOverLimit, hello(protocol.RoleTrain, "B").Code)
	assert.Nil(t, hello(protocol.RoleTrain, "A"))
	assert.Nil(t, hello(protocol.RolePoint, "51"))
	finish(-time.Hour)
	assert.Nil(t, hello(protocol.RoleTrain, "B"))
}
