package verify_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/verify"
)

// Only a train that is derailed, or slides, does what its hello says that it will not.
func TestNoFaultOfTheRadioIsTakenForAMistake(t *testing.T) {
	for _, seed := range []int64{2, 7, 12} {
		trial, err := verify.Seed(t.Context(), nil, central.Moving, seed)
		require.NoError(t, err)
		for _, m := range trial.Result.Mistakes {
			losesGrip := func(f scenario.Fault) bool {
				return f.Train == m.Client && f.At <= m.At && (f.Kind == scenario.Derailment || f.Kind == scenario.LowAdhesion)
			}
			assert.True(t, slices.ContainsFunc(trial.Scenario.Faults, losesGrip), "seed %d: %s", seed, m.Text)
		}
	}
}
