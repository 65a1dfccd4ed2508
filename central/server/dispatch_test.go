package server

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/journal"
)

func TestAJournalOfAnOwnPolicyPlaysButSaysThatItCannotBeReplayed(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data, Policy: dispatch.Priority{}})
	r.grantA()
	assert.Contains(t, r.Get("/api/v1/status"), `"dispatch":"own"`)
	r.stop()

	replayed, err := journal.Replay(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	require.Len(t, replayed.Differences, 1)
	assert.Contains(t, replayed.Differences[0].Failure, "a dispatching policy of its own")
	played, err := journal.Play(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	assert.Empty(t, played.Differences)
	assert.Positive(t, played.Sent)
}
