package experiment_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func TestEveryPathGivesTheTrainsPriorityAndHowLateItFirstAsked(t *testing.T) {
	s := build(t, testbed.Parse(t, plainLine), `
services:
  - {id: punctual, stock: ideal, from: west, stops: [S], to: east, entry_speed_kmh: 72, first: 100, priority: 2}
  - {id: delayed, stock: ideal, from: west, stops: [S], to: east, first: 400, first_delay: 45, priority: -1}
  - {id: ahead, stock: ideal, from: west, to: east, first: 800}
  - {id: waiting, stock: ideal, from: west, to: east, first: 800}
  - {id: queued, stock: ideal, from: west, stops: [S], to: east, first: 800}
`)
	var trace strings.Builder
	r, err := experiment.Run(t.Context(), s, experiment.Options{Trace: &trace})
	require.NoError(t, err)
	for train, want := range map[string]protocol.Path{
		"punctual": {Priority: 2}, "delayed": {Priority: -1, Late: 45}, "queued": {Late: *journey(r, "waiting").Entered - 800},
	} {
		frames := regexp.MustCompile(train+` +-> (\{"type":"path".*)`).FindAllStringSubmatch(trace.String(), -1)
		require.GreaterOrEqual(t, len(frames), 2, "%s asks at its origin and at S", train)
		for _, frame := range frames {
			path, err := protocol.Decode([]byte(frame[1]))
			require.NoError(t, err)
			assert.Equal(t, want.Priority, path.(*protocol.Path).Priority, train)
			assert.InDelta(t, want.Late, path.(*protocol.Path).Late, 0.21, train)
		}
	}
}

func TestARunAgainstARemoteUnitIgnoresNoPolicy(t *testing.T) {
	s := build(t, testbed.Parse(t, plainLine), "dispatch: priority\nservices: [{id: A, stock: ideal, from: west, to: east}]")
	// It is refused before it connects.
	_, err := experiment.Start(s, experiment.Options{Remote: &experiment.Remote{Dispatch: "timetable"}})
	assert.ErrorContains(t, err, "the scenario's policy is priority")
}
