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

func TestAFrameHoldsOnlyWhatChanged(t *testing.T) {
	before := central.Tables{
		Blocks: []central.BlockRow{{ID: "j", Closed: true}, {ID: "k", HeldBy: []string{"A"}}, {ID: "m"}},
		Points: []central.PointRow{{ID: "51"}},
		Trains: []central.TrainRow{{ID: "A"}, {ID: "B", Length: 120}},
	}
	after := central.Tables{
		At: 2, Signalling: central.Moving,
		Blocks:    []central.BlockRow{{ID: "j"}, {ID: "k"}, {ID: "m"}},
		Points:    before.Points,
		Crossings: []central.CrossingRow{{ID: "X", State: "open"}},
		Trains:    []central.TrainRow{{ID: "B", Length: 120, Speed: 3}},
	}
	frame, err := appendFrame([]byte(`{"seq":1`), &before, &after, []central.Event{{Kind: "left", Subject: "A"}})
	require.NoError(t, err)
	assert.JSONEq(t, `{"seq":1, "at_s":2, "signalling":"moving", "emergency":false,
		"blocks":[{"id":"j","closed":false}, {"id":"k","held_by":[]}],
		"crossings":[{"id":"X","state":"open","commanded":"","connected":false,"held_by":[]}],
		"trains":[{"id":"B","speed_mps":3}], "gone":{"trains":["A"]},
		"events":[{"at_s":0,"kind":"left","alarm":false,"subject":"A","text":""}]}`, string(frame))
}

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
