package experiment_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// Two ideal trains run through at 20 m/s. At 60 s the leader's front is 1,000 m from the border.
const twoThrough = `
audit: true
services:
  - {id: A, stock: ideal, from: west, to: east}
  - {id: B, stock: ideal, from: west, to: east, first: 20}
`

func TestH23AndH24OneLieFreesNoTrackUnderTheTrain(t *testing.T) {
	for _, lie := range []string{"distance: 1400, clock: 59.8", "distance: 1400, clock: 120", "distance: 5000, clock: 0", "reversed: true"} {
		t.Run(lie, func(t *testing.T) {
			s := build(t, testbed.Parse(t, plainLine), twoThrough+"faults: [{kind: false_report, train: A, at: 60, for: 0.2, "+lie+"}]")
			runClean(t, s, func(sim *experiment.Simulation) {
				if a, b := onTrack(sim, "A"), onTrack(sim, "B"); a != nil && b != nil && sim.Now().Seconds() < 120 {
					ahead, _, _ := b.Onboard.Authority()
					require.LessOrEqual(t, b.Onboard.Odometer()+ahead, a.Onboard.Odometer()-a.Stock.Length)
				}
			})
		})
	}
}

func TestAMovingTrainCannotLeaveOrStable(t *testing.T) {
	for _, kind := range []string{"false_leave", "false_stable"} {
		s := build(t, testbed.Parse(t, plainLine), twoThrough+"faults: [{kind: "+kind+", train: A, at: 60, for: 1}]")
		var trace strings.Builder
		r, err := experiment.Run(t.Context(), s, experiment.Options{Trace: &trace})
		require.NoError(t, err)
		assert.False(t, r.Failed())
		assert.Equal(t, 5, strings.Count(trace.String(), " false -> "), "one lie at each step")
		assert.Equal(t, 5, strings.Count(trace.String(), `"code":"refused"`))
	}
}

func TestH29ALateHelloLeavesTheTrainRunning(t *testing.T) {
	s := build(t, testbed.Parse(t, plainLine), twoThrough+"faults: [{kind: late_hello, train: A, at: 60, for: 2}]")
	var trace strings.Builder
	r, err := experiment.Run(t.Context(), s, experiment.Options{Trace: &trace})
	require.NoError(t, err)
	assert.False(t, r.Failed(), r.Violations)
	assert.Contains(t, trace.String(), " late -> ")
	_, sound := runClean(t, build(t, s.Layout, twoThrough), nil)
	assert.Equal(t, journey(sound, "A").Finished, journey(r, "A").Finished)
}

func TestH26AndH3TrainsWaitForWhatTurnsUpAhead(t *testing.T) {
	const release = "{at: 300, action: release_train, train: V}"
	for name, text := range map[string]string{
		"a placed vehicle":     "commands: [{at: 10, action: place_vehicle, train: V, block: b, extent: [100, 200]}, " + release + "]",
		"an unannounced train": "faults: [{kind: unannounced_train, train: V, block: b, offset: 200, length: 100, at: 0, for: 200}]\ncommands: [" + release + "]",
	} {
		t.Run(name, func(t *testing.T) {
			s := build(t, testbed.Parse(t, plainLine), "audit: true\nservices: [{id: A, stock: ideal, from: west, to: east, first: 5}]\n"+text)
			waited := 0.0
			runClean(t, s, func(sim *experiment.Simulation) {
				if a := onTrack(sim, "A"); a != nil && sim.Now().Seconds() < 300 {
					waited = a.Onboard.Odometer()
				}
			})
			assert.InDelta(t, 1600-50, waited, 0.5, "the margin short of it")
		})
	}
}

func TestAPushedCutDoesNotWaitForAReport(t *testing.T) {
	tripped := func(pushCuts bool) float64 {
		text := fmt.Sprintf(`
format: 1
layout: given
step: 2
stock: [{id: unit, length: 120, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true, push_cuts: %t}]
services: [{id: A, stock: unit, from: west, to: east}]
commands: [{at: 60, action: emergency_stop}]
duration: 100
`, pushCuts)
		s, err := scenario.Parse("pushed.yaml", []byte(text), func(string) (*blocks.Layout, error) { return testbed.Parse(t, plainLine), nil })
		require.NoError(t, err)
		at := math.Inf(1)
		_, r := watch(t, s, func(sim *experiment.Simulation) {
			if sim.Trains()[0].Journey.Trips > 0 {
				at = min(at, sim.Now().Seconds())
			}
		})
		assert.False(t, r.Failed(), "a run that has had its duration leaves nobody stuck")
		assert.InDelta(t, 100, r.Duration, 1e-9)
		return at
	}
	assert.InDelta(t, 62, tripped(true), 1e-9)
	assert.InDelta(t, 64, tripped(false), 1e-9)
}
