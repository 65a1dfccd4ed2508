package server

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed/wire"
)

func TestAnObserverFollowsTheRailway(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	a := r.grantA()
	r.Join("observer", "stalled", "") // it never reads again
	observer := r.Join("observer", "console", "")

	var first struct {
		central.Tables
		Full   bool
		Events []central.Event
	}
	require.NoError(t, json.Unmarshal(observer.Read().Raw, &first))
	assert.True(t, first.Full)
	assert.Len(t, first.Blocks, 6)
	require.Len(t, first.Trains, 1)
	assert.True(t, slices.ContainsFunc(first.Events, func(e central.Event) bool { return e.Subject == "A" }))
	assert.JSONEq(t, `{"type":"frame","seq":3,"at_s":0,"signalling":"moving","emergency":false}`, string(observer.Read().Raw), "frames come while nothing happens")

	r.clock.Add(int64(4 * time.Second))
	a.Report("k", 510)
	for deadline := time.Now().Add(wire.Patience); !strings.Contains(string(observer.Read().Raw), `"offset":510`); {
		require.True(t, time.Now().Before(deadline))
	}
	observer.Send("command", `,"action":"emergency_stop"`)
	for m := observer.Read(); m.Code != "unauthorized"; m = observer.Read() {
		require.Equal(t, "frame", m.Type)
	}
	assert.False(t, r.server.Tables().Emergency)
}
