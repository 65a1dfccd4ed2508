package results

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

func TestTablesFollowEachServiceOfAWorking(t *testing.T) {
	day, err := scenario.Load(testbed.Path(t, "examples", "day", "branches.scenario.yaml"))
	require.NoError(t, err)
	file := day.File.Clone()
	file.Faults = []scenario.Fault{{Kind: scenario.FailedTrain, Train: "coast.1", At: 800, For: new(1200.0)}}
	for i := range file.Services {
		file.Services[i].Count = new(2)
	}
	s, err := day.Rebuild(file)
	require.NoError(t, err)
	dir := record(t, s)

	assert.Equal(t, "hills", rows(t, dir, "trajectories", row{"train": "from-hills.1", "time_s": "2100"})[0]["block"])
	assert.InDelta(t, 0, rows(t, dir, "passes", row{"train": "up.2"})[0].number(t, "delay_s"), 1)
	assert.Equal(t, "down.2", rows(t, dir, "connections", row{"train": "to-moor.2", "kept": "true"})[0]["feeder"])
	assert.InEpsilon(t, 130*9.80665*0.018*5000/3600, rows(t, dir, "energy", row{"train": "hills.1"})[0].number(t, "height_kwh"), 0.001)
	up := rows(t, dir, "delays", row{"train": "up.1"})[0]
	assert.Greater(t, up.number(t, "knock_on_s"), 300.0)
	assert.InDelta(t, up.number(t, "delay_s"), up.number(t, "knock_on_s"), 1)
}
