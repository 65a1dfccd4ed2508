package lockstep

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func loadMerge(t *testing.T) *scenario.Scenario {
	s, err := scenario.Load(testbed.Path(t, "examples", "policy", "merge.scenario.yaml"))
	require.NoError(t, err)
	return s
}

func TestATrainIsToldItsPriorityAndTimesInItsFirstTurn(t *testing.T) {
	s := loadMerge(t)
	file := s.File.Clone()
	file.Services[1].FirstDelay = 25
	s, err := s.Rebuild(file)
	require.NoError(t, err)
	stage := listen(t, s, "train:express")
	socket := dial(t, stage, `{"type":"hello","seq":1,"protocol":1,"role":"train","id":"express","length":200,"offered":true,`+
		`"front":{"block":"A","offset":0,"direction":"forward"}}`)
	ended := make(chan error, 1)
	go func() {
		_, err := play(t.Context(), stage)
		ended <- err
	}()
	nextTurn := func() (turn step) {
		for turn.Type != "step" {
			require.NoError(t, socket.ReadJSON(&turn))
		}
		require.NoError(t, socket.WriteJSON(done{Type: "done", Ack: turn.Seq}))
		return turn
	}
	first, second := nextTurn(), nextTurn()
	require.NoError(t, socket.Close())
	assert.ErrorIs(t, <-ended, ErrProgram)

	var path protocol.Path
	require.NoError(t, json.Unmarshal(first.Path, &path))
	assert.Equal(t, protocol.Call{To: "City", Arrive: 545}, path.Call)
	assert.Equal(t, [3]float64{65, 1, 25}, [3]float64{first.Time, float64(path.Priority), path.Late})
	assert.Empty(t, second.Path)
}

func TestThePythonPolicyLetsTheExpressRunAsIfAlone(t *testing.T) {
	stage := listen(t, loadMerge(t), Dispatcher)
	wait := python(t, "policy.py", stage.URL())
	result, err := play(t.Context(), stage)
	wait()
	require.NoError(t, err)
	require.False(t, result.Failed(), "%v %v", result.Violations, result.Stuck)
	require.Len(t, result.Commands, 1)
	assert.Equal(t, protocol.Order{Action: protocol.ActionGoFirst, By: "least-loss", Train: "express", AheadOf: "freight"}, result.Commands[0].Order)
	freight, express := result.Journeys[0], result.Journeys[1]
	assert.Zero(t, express.Hindered, "left to itself, the freight comes first")
	assert.Less(t, *express.Finished, *freight.Finished)
}
