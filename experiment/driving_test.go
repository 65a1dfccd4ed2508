package experiment_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
)

// stations has stops 2 km apart. Its argument goes into the track.
const stations = `
format: 1
name: Stations
speed_kmh: 80
ends: {w: border, e: border}
tracks:
  - {id: L, from: w, to: e, length: 8000, one_way: true%s}
stops:
  - {id: A, track: L, at: 500, direction: forward}
  - {id: B, track: L, at: 2500, direction: forward}
  - {id: C, track: L, at: 4500, direction: forward}
  - {id: D, track: L, at: 6500, direction: forward}
`

const massiveStock = `  - {id: car, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 1, ideal: true, mass_t: 200}
  - {id: real, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 1, mass_t: 200, rotating_mass: 0.08,
     resistance_kn: [4, 0.05, 0.001], regeneration: 0.7}
`

// drive runs one service on the line of stations, and returns its first train's journey and highest speed in km/h.
func drive(t *testing.T, track, service string) (j *experiment.Journey, fastest float64) {
	t.Helper()
	s := build(t, testbed.Parse(t, fmt.Sprintf(stations, track)), massiveStock+"services:\n  - {id: T, "+service+"}\n")
	_, r := runClean(t, s, func(sim *experiment.Simulation) {
		if train := onTrack(sim, "T"); train != nil {
			fastest = max(fastest, 3.6*train.Onboard.Speed())
		}
	})
	return &r.Journeys[0], fastest
}

// At a cruising speed v, 2 km take 2000/v + v seconds, and 200 t take 100·v² kJ.
func TestAnAllowanceIsSpentOnALowerSpeed(t *testing.T) {
	j, fastest := drive(t, "", "stock: car, from: A, to: B")
	assert.InEpsilonSlice(t, []float64{112.2, 80, 13.72}, []float64{j.Calls[0].Arrived, fastest, *j.EnergyKWh}, 0.001)

	j, fastest = drive(t, "", "stock: car, from: A, to: B, allowance: 0.07")
	assert.InEpsilonSlice(t, []float64{120.1, 71.9, 11.09}, []float64{j.Calls[0].Arrived, fastest, *j.EnergyKWh}, 0.002)
	assert.Zero(t, *j.Delay)
}

func TestALateTrainRunsFlatOutUntilItIsOnTime(t *testing.T) {
	const least, booked = 112.22, 1.07 * 112.22
	j, _ := drive(t, "", "stock: car, from: A, stops: [B, C], to: D, dwell: 30, allowance: 0.07, first_delay: 12")
	assert.InDelta(t, 12+least, j.Calls[0].Arrived, 0.1)
	assert.InDelta(t, 2*booked+30, j.Calls[1].Arrived, 0.3)
	assert.InDelta(t, 3*booked+60, j.Calls[2].Arrived, 0.3)
	assert.InDelta(t, 0, *j.Delay, 0.2)
}

func TestBookedSlackIsUsedOnlyByATrainThatDrivesToTime(t *testing.T) {
	const service = "stock: car, from: A, stops: [B, {stop: C, arrive: 300}], to: e, arrive: 520, dwell: 30"
	j, _ := drive(t, "", service)
	assert.InDelta(t, 2*112.22+30, j.Calls[1].Arrived, 0.1)

	j, _ = drive(t, "", service+", driving: to_time")
	assert.InDeltaSlice(t, []float64{135, 300, 520}, []float64{j.Calls[0].Arrived, j.Calls[1].Arrived, *j.Finished}, 0.5, "the slack is shared evenly")
}

func TestATrainPassesAtItsBookedTimes(t *testing.T) {
	for _, track := range []string{"", ", gradients: [[0, -15]]", ", gradients: [[0, 10], [3000, -10]]"} {
		j, _ := drive(t, track, "stock: real, from: A, stops: [{stop: B, pass: 130}, {stop: C, pass: 300}], to: e")
		require.Len(t, j.Passes, 2)
		assert.Empty(t, j.Calls)
		assert.InDeltaSlice(t, []float64{130, 300}, []float64{j.Passes[0].Passed, j.Passes[1].Passed}, 1, track)
		assert.Less(t, *j.Delay, 1.0, track)
	}
	j, _ := drive(t, "", "stock: car, from: A, stops: [{stop: B, pass: 60}], to: e")
	assert.InDelta(t, 2000/22.222+11.11-60, *j.Delay, 0.2, "a time that cannot be kept is lateness")
}

func TestCoastingSavesMoreThanCruising(t *testing.T) {
	j, fastest := drive(t, "", "stock: real, from: A, to: D, allowance: 0.1")
	// A train that kept to one speed, with no delays, would need this.
	var steady float64
	for v := 10.0; 6000/v+v > j.Calls[0].Arrived; v += 0.001 {
		kmh := 3.6 * v
		steady = (216*v*v/2 + (4+0.05*kmh+0.001*kmh*kmh)*(6000-v*v)) / 3600
	}
	assert.Less(t, j.Energy.Braking, 0.9*216*(fastest/3.6)*(fastest/3.6)/2/3600, "it has coasted before it brakes")
	assert.Less(t, *j.EnergyKWh, steady)
}

func TestEnergyBalances(t *testing.T) {
	j, _ := drive(t, ", gradients: [[0, 0], [1000, 20], [3000, -10], [6000, 0]]", "stock: real, from: A, stops: [B, C], to: e")
	e := j.Energy
	assert.InEpsilon(t, 200*9.80665*(40-30)/3600, e.Height, 0.005)
	assert.InEpsilon(t, 216*22.222*22.222/2/3600, e.Motion, 0.001)
	// Resistance is at most that of the top speed all the way, and most of the way is at that speed.
	assert.InEpsilon(t, (4+0.05*80+0.001*80*80)*7600/3600, e.Resistance, 0.08)
	assert.InDelta(t, 0.7*e.Braking, e.Regenerated, 1e-9)
	assert.InDelta(t, *j.EnergyKWh, e.Braking+e.Resistance+e.Height+e.Motion, 1e-6)

	j, _ = drive(t, "", "stock: unit, from: A, to: B")
	assert.Nil(t, j.EnergyKWh, "the stock has no mass")
}

func TestDwellGrowsWithTheTimeSinceTheLastTrain(t *testing.T) {
	s := build(t, testbed.Parse(t, fmt.Sprintf(stations, "")), `
services:
  - {id: T, stock: ideal, from: w, stops: [B], to: e, dwell: 20, dwell_growth: 0.05, max_dwell: 60, every: 300, count: 2}
  - {id: U, stock: ideal, from: w, stops: [B], to: e, dwell: 20, dwell_growth: 0.05, max_dwell: 60, first: 3000}
`)
	r := resultOf(t, s)
	first, second, last := r.Journeys[0].Calls[0], r.Journeys[1].Calls[0], r.Journeys[2].Calls[0]
	assert.InDelta(t, 20+0.05*300, *first.Departed-first.Arrived, 1e-6)
	assert.InDelta(t, 20+0.05*(second.Arrived-*first.Departed), *second.Departed-second.Arrived, 1e-6)
	assert.InDelta(t, 60, *last.Departed-last.Arrived, 1e-6)
}
