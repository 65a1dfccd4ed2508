package live_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/cmd/utcs/internal/live"
	"example.com/utcs/examples"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/protocol"
)

func (r *running) tables() central.Tables {
	tables, _ := call[central.Tables](r, "tables", "")
	return tables
}

func (r *running) until(holds func(central.Tables) bool) {
	require.Eventually(r, func() bool { return holds(r.tables()) }, wire.Patience, 10*time.Millisecond)
}

func TestTheTimetableWaitsForAGuest(t *testing.T) {
	r := start(t, live.DemoOptions{Guests: []live.Guest{{Role: protocol.RolePoint, ID: "A"}}, KeepRunning: true})
	r.until(func(tables central.Tables) bool { return tables.At > 60 })
	assert.Empty(t, r.tables().Trains)

	point := wire.Site{T: t, URL: r.url}.Join("point", "A", "")
	r.until(func(tables central.Tables) bool { return len(tables.Trains) > 0 })
	assert.False(t, slices.ContainsFunc(point.Sync(), func(m wire.Message) bool { return m.Code == "superseded" }), "the demo has played the point too")
}

func TestOnALayoutATrainCanStartAgain(t *testing.T) {
	s, err := scenario.Empty(testbed.Layout(t, "figure4"), "")
	require.NoError(t, err)
	r := startOn(t, s, live.DemoOptions{Paused: true})
	r.until(func(tables central.Tables) bool { return tables.Points[0].Position == protocol.Normal })
	site := wire.Site{T: t, URL: r.url}
	assert.Equal(t, "n:400 by k m n (stop)", site.Train("A", "k", 500, "Q").Report("k", 500).Summary())
	assert.Equal(t, "authority", site.Train("A", "j", 200, "Q").Report("j", 200).Type)
}

func TestAGuestMustBeAClientThatTheDemoCanLeave(t *testing.T) {
	s, err := examples.Demo()
	require.NoError(t, err)
	for text, want := range map[string]string{
		"A": "use train:ID", "train:": "use train:ID", "point:Z9": `no point "Z9"`, "crossing:A": `no crossing "A"`, "train:red.1": "give yours another id",
	} {
		_, err := live.ParseGuest(s, text)
		assert.ErrorContains(t, err, want)
	}
}
