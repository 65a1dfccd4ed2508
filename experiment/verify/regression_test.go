package verify_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

// Each scenario is a run of verify that once broke a rule or left trains stuck. Its first comment says how.
func TestRegressionsAreSafeAndLive(t *testing.T) {
	const suffix = ".scenario.yaml"
	paths, err := filepath.Glob(filepath.Join("testdata", "regressions", "*"+suffix))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), suffix), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			assert.True(t, strings.HasPrefix(string(text), "# The trap: "), "%s must begin by saying its trap", path)
			s, err := scenario.Load(path)
			require.NoError(t, err)
			result, err := experiment.Run(t.Context(), s, experiment.Options{})
			require.NoError(t, err)
			assert.Empty(t, result.Violations, "to repeat it: utcs run %s", path)
			assert.Empty(t, result.Stuck, "to repeat it: utcs run %s", path)
			// A run that is cut short lists no stuck trains.
			assert.Equal(t, result.Trains, result.Arrived+result.Released, "every train must finish")
		})
	}
}
