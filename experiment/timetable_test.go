package experiment_test

import (
	"math"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

func timetablePath(name string) string {
	return filepath.Join("testdata", "timetables", name+".scenario.yaml")
}

func loadTimetable(t *testing.T, name string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Load(timetablePath(name))
	require.NoError(t, err)
	return s
}

// changed builds a scenario again, after a change to its file.
func changed(t *testing.T, s *scenario.Scenario, change func(*scenario.File)) *scenario.Scenario {
	t.Helper()
	file := s.File.Clone()
	change(file)
	s, err := s.Rebuild(file)
	require.NoError(t, err)
	return s
}

func resultOf(t *testing.T, s *scenario.Scenario) *experiment.Result {
	t.Helper()
	_, r := runClean(t, s, nil)
	return r
}

func TestFinishingTimesAgreeWithIndependentCalculations(t *testing.T) {
	for name, want := range map[string]float64{
		"turnback-call-lost": 745, "ring-no-lap": 205, "downhill-no-gravity": 436.8,
		"steep-branch-never-used": 295.5, "short-ramp-long-train": 492, "position-error-no-call": 167.3,
	} {
		s := loadTimetable(t, name)
		j := resultOf(t, s).Journeys[0]
		assert.InEpsilon(t, want, *j.Finished, 0.003, name)
		assert.Zero(t, *j.Delay, name)
		assert.Empty(t, s.Warnings, name)
	}
}

func TestACallIsMadeThoughTheNextStopIsWithinReach(t *testing.T) {
	s := loadTimetable(t, "turnback-call-lost")
	calls := resultOf(t, s).Journeys[0].Calls
	require.Len(t, calls, 2)
	assert.InDelta(t, 600, *calls[0].Departed, 0.01)

	calls = resultOf(t, changed(t, s, func(f *scenario.File) { f.Services[0].Stops[0].Depart, f.Services[0].Dwell = nil, 20 })).Journeys[0].Calls
	assert.InDelta(t, 120, *calls[0].Departed-calls[0].Arrived, 0.5, "the time to change ends")
	assert.InDelta(t, 20, *calls[1].Departed-calls[1].Arrived, 0.01)
}

func TestEachWaypointOfARingTakesItsOwnLap(t *testing.T) {
	const lap = 4000 / (80 / 3.6)
	s := loadTimetable(t, "ring-no-lap")
	j := resultOf(t, changed(t, s, func(f *scenario.File) { f.Services[0].Via = []string{"R2", "R1", "R2"} })).Journeys[0]
	assert.InDelta(t, 205+lap, *j.Finished, 1)
	j = resultOf(t, changed(t, s, func(f *scenario.File) { f.Services[0].Stops = []scenario.Call{{Stop: "A", Pass: new(1.0)}} })).Journeys[0]
	assert.InDelta(t, 205+lap, *j.Finished, 1)
}

func TestTrackThatIsNotUsedChangesNoHeadway(t *testing.T) {
	r, err := headway.Measure(t.Context(), loadTimetable(t, "unused-hump"), headway.Options{Signallings: []central.Signalling{central.Moving}})
	require.NoError(t, err)
	assert.InDelta(t, 77.8, r.Moving.Unimpeded, 0.1)
}

func TestAJourneyWithNoWayIsRefusedWithTheReason(t *testing.T) {
	for name, want := range map[string]string{
		"check-misses-no-path": `:6: service "bad" cannot run from "e": no path leads to "X": stop "F" is for trains that go the other way`,
		"balloon-no-reason":    "it needs 616 m of track to come round in, and there is 600 m",
	} {
		_, err := scenario.Load(timetablePath(name))
		assert.ErrorContains(t, err, want)
	}
}

func TestDelayIsThatAtTheDestination(t *testing.T) {
	s := loadTimetable(t, "late-overtake")
	alone := changed(t, s, func(f *scenario.File) { f.Services = f.Services[1:]; f.Services[0].FirstDelay = 0 })
	onTime := *resultOf(t, alone).Journeys[0].Finished
	ic := journey(resultOf(t, s), "IC")
	assert.InDelta(t, *ic.Finished-onTime, *ic.Delay, 0.5)
	assert.Greater(t, *ic.Delay, 500.0)

	ic = journey(resultOf(t, changed(t, s, func(f *scenario.File) { f.Services[1].Arrive = new(1300.0) })), "IC")
	assert.InDelta(t, *ic.Finished-1300, *ic.Delay, 1e-6)
}

// bank has 1 km of 22‰, on which the freight below needs 345 kN to start, and has 300.
const bank = `
format: 1
name: Bank
speed_kmh: 100
ends: {w: border, e: border}
tracks:
  - {id: L, from: w, to: e, length: 12000, gradients: [[0, 0], [6000, 22], [7000, 0]]}
stops:
  - {id: A, track: L, at: 1000, direction: forward}
  - {id: Foot, track: L, at: 5950, direction: forward}
  - {id: Slope, track: L, at: 6800, direction: forward}
  - {id: B, track: L, at: 11000, direction: forward}
`

const freight = `  - {id: freight, length: 600, max_speed_kmh: 100, acceleration: 0.5, braking: 0.4, ideal: true, mass_t: 1600, rotating_mass: 0.06,
     tractive_effort_kn: [[0, 300], [60, 270], [100, 180]], resistance_kn: [20, 0.1, 0.005]}
`

// freightTime integrates the freight's run from A to B as a point under its mean gradient, in steps of 10 cm.
func freightTime() (seconds float64) {
	const step, inertia = 0.1, 1600 * 1.06
	height := func(x float64) float64 { return 0.022 * min(max(x-6000, 0), 1000) }
	for x, v := 1000.0, 0.0; x < 11000-step/2; x += step {
		kmh := 3.6 * v
		force := min(300-kmh/2, 270-(kmh-60)*2.25) - 20 - 0.1*kmh - 0.005*kmh*kmh - 1600*9.80665*(height(x)-height(x-600))/600
		next := math.Sqrt(min(v*v+2*force/inertia*step, 100*100/3.6/3.6, 2*0.4*max(11000-x-step, 0)))
		seconds, v = seconds+2*step/(v+next), next
	}
	return seconds
}

func TestAFreightThatCouldNotRestartOnItsWayGetsAWarningAndATime(t *testing.T) {
	layout := testbed.Parse(t, bank)
	s := build(t, layout, freight+"services:\n  - {id: F, stock: freight, from: A, to: B}\n")
	require.Len(t, s.Warnings, 1)
	assert.Contains(t, s.Warnings[0], `warning: service "F": if it is stopped on its way it may stall, since stock "freight" could not start on L`)
	assert.InEpsilon(t, freightTime(), *resultOf(t, s).Journeys[0].Finished, 0.002)

	_, r := watch(t, changed(t, s, func(f *scenario.File) {
		f.Faults = []scenario.Fault{{Kind: scenario.Derailment, Train: "F", At: 305, For: new(10.0)}}
	}), nil)
	require.Len(t, r.Stuck, 1)
	assert.Contains(t, r.Stuck[0].Why, "has stalled")

	file := s.File.Clone()
	file.Services[0].Stops = []scenario.Call{{Stop: "Slope"}}
	_, err := file.Build(layout)
	assert.ErrorContains(t, err, "could not start on L")

	file.Services[0].Stops, file.Stock[3].MassT = []scenario.Call{{Stop: "Foot"}}, 2400
	_, err = file.Build(layout)
	assert.ErrorContains(t, err, "would stall on L")
}

// fall has a branch down a gradient that no train is booked over.
const fall = `
format: 1
name: Fall
speed_kmh: 100
ends: {w: border, e: border, x: buffer}
tracks:
  - {id: L, from: w, to: p, length: 4000}
  - {id: M, from: pn, to: e, length: 2000}
  - {id: H, from: pr, to: x, length: 3000, gradients: [[0, -45], [2000, 0]]}
points:
  - {id: P, toe: p, normal: pn, reverse: pr, length: 40}
stops:
  - {id: Valley, track: H, at: 2900, direction: forward}
`

func TestATrainThatIsSentOffItsWayAllowsForTheGradientThere(t *testing.T) {
	s := build(t, testbed.Parse(t, fall), `
services:
  - {id: A, stock: unit, from: w, to: e}
commands:
  - {at: 10, action: reroute, train: A, to: Valley}
`)
	var braking []float64
	watch(t, s, func(sim *experiment.Simulation) {
		if row, known := sim.Unit().Train("A"); known && (braking == nil || braking[len(braking)-1] != row.Performance.Braking) {
			braking = append(braking, row.Performance.Braking)
		}
	})
	assert.InDelta(t, 0.8, braking[0], 1e-6)
	assert.InDelta(t, 0.8-9.80665*0.045, braking[len(braking)-1], 1e-6)

	_, r := watch(t, changed(t, s, func(f *scenario.File) { f.Stock[0].Braking = 0.4 }), nil)
	assert.Empty(t, r.Violations)
	require.Len(t, r.Stuck, 1)
	assert.Contains(t, r.Stuck[0].Why, "where it could not stop")
}
