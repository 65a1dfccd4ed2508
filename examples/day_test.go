package examples_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/capacity"
	"example.com/utcs/experiment/scenario"
)

func TestOneLateTrainDelaysItsReturnWorking(t *testing.T) {
	day, err := scenario.Load("day/branches.scenario.yaml")
	require.NoError(t, err)
	for _, signalling := range []central.Signalling{central.Moving, central.Hybrid, central.Fixed} {
		file := day.File.Clone()
		file.Signalling = signalling
		for i := range file.Services {
			file.Services[i].Count = new(5)
		}
		s, err := day.Rebuild(file)
		require.NoError(t, err)
		if signalling == central.Moving {
			conflicts, _, err := capacity.Conflicts(t.Context(), s)
			require.NoError(t, err)
			assert.Empty(t, conflicts, "portions that meet in a platform are in no conflict")
		}
		r, err := experiment.Run(t.Context(), s, experiment.Options{})
		require.NoError(t, err)
		require.False(t, r.Failed(), signalling)
		assert.Equal(t, []int{40, 5}, []int{r.Arrived, r.ConnectionsKept})

		var late []string
		for _, j := range r.Journeys {
			if *j.Delay > 150 {
				late = append(late, j.Train)
			}
		}
		assert.Subset(t, late, []string{"coast.3", "from-coast.3", "up.3", "down.4", "to-moor.4"}, signalling)
		assert.NotContains(t, late, "down.5", signalling)
	}
}
