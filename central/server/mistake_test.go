package server

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/journal"
)

func TestAMistakeIsShownAndCounted(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	a := r.grantA()
	assert.Contains(t, r.Get("/metrics"), `utcs_client_mistakes_total{kind="overspeed"} 0`)
	for range 2 {
		answer := a.Ask("report", `,"front":{"block":"k","offset":500,"direction":"forward"},"speed":60,"error":0,"complete":true`)
		require.Equal(t, "authority", answer.Type)
	}
	a.Sync()
	assert.Contains(t, r.Get("/metrics"), `utcs_client_mistakes_total{kind="overspeed"} 1`)
	assert.Contains(t, r.Get("/api/v1/tables/trains"), `"mistake":"A runs at 216 km/h at k:500, where the limit is`)

	result, err := journal.Replay(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	assert.Empty(t, result.Differences)
}
