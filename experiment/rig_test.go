package experiment_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// preamble is the start of every scenario here. The ideal train has closed forms.
const preamble = `
format: 1
layout: given
stock:
  - {id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
  - {id: long, length: 300, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
  - {id: ideal, length: 100, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
`

const plainLine = `
format: 1
name: Plain line
speed_kmh: 72
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1500}
  - {id: b, from: ab, to: east, length: 1500}
stops:
  - {id: S, track: b, at: 500, direction: forward}
`

func build(t testing.TB, layout *blocks.Layout, text string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse(t.Name(), []byte(preamble+text), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	return s
}

// watch runs a scenario to its end, and looks at it after each step.
func watch(t *testing.T, s *scenario.Scenario, look func(*experiment.Simulation)) (*experiment.Simulation, *experiment.Result) {
	t.Helper()
	sim, err := experiment.Start(s, experiment.Options{})
	require.NoError(t, err)
	for sim.Step() {
		if look != nil {
			look(sim)
		}
	}
	require.NoError(t, sim.Err())
	return sim, sim.Result()
}

// runClean is watch for a scenario in which every train must arrive, with no violation.
func runClean(t *testing.T, s *scenario.Scenario, look func(*experiment.Simulation)) (*experiment.Simulation, *experiment.Result) {
	t.Helper()
	sim, r := watch(t, s, look)
	require.Empty(t, r.Violations)
	require.Empty(t, r.Stuck)
	require.Equal(t, r.Trains, r.Arrived+r.Released)
	return sim, r
}

func journey(r *experiment.Result, train string) *experiment.Journey {
	return &r.Journeys[slices.IndexFunc(r.Journeys, func(j experiment.Journey) bool { return j.Train == train })]
}

// onTrack returns a train while it is on the track, and otherwise nil.
func onTrack(sim *experiment.Simulation, id string) *experiment.Train {
	for _, t := range sim.Trains() {
		if t.ID == id && t.Onboard.OnTrack() {
			return t
		}
	}
	return nil
}

func loadCase(t testing.TB, name string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Load(testbed.Case(t, name+".scenario.yaml"))
	require.NoError(t, err)
	return s
}
