package routes_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

// mainLine falls all the way, and has two stops.
func mainLine(t *testing.T, rules string, kmh, fall float64) *blocks.Layout {
	return testbed.Parse(t, fmt.Sprintf(`
format: 1
name: Main line
speed_kmh: %g
rules: {%s}
ends: {W: border, E: border}
tracks: [{id: T, from: W, to: E, length: 90000, one_way: true, gradients: [[0, %g]]}]
stops: [{id: A, track: T, at: 30000, direction: forward}, {id: B, track: T, at: 52000, direction: forward}]`, kmh, rules, -fall))
}

func TestLinesideSignalsArePlacedSoThatTheCautionsCoverTheBrakingDistance(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 3))
	for i := range 40 {
		aspects, kmh, fall, rate := 3+i%2, float64(40+random.IntN(261)), float64(random.IntN(15)), 0.5+random.Float64()/2
		stock := routes.AtLineSpeed(rate)
		layout, rule, err := routes.PlaceFor(mainLine(t, fmt.Sprint("aspects: ", aspects), kmh, fall), routes.Placement{BlockLength: 300 * blocks.Metre}, stock)
		require.NoError(t, err)
		assert.Contains(t, rule, "braking")
		var places []float64
		for _, s := range layout.Signals {
			places = append(places, s.At.Offset.Metres())
		}
		slices.Sort(places)
		braking := kmh / 3.6 * kmh / 3.6 / (2 * (rate - 9.81*fall/1000))
		shortest := 1e9
		for k := range len(places) - (aspects - 2) {
			shortest = min(shortest, places[k+aspects-2]-places[k])
		}
		assert.GreaterOrEqual(t, shortest, braking, "%d aspects at %g km/h", aspects, kmh)
		assert.Less(t, shortest, 1.3*max(braking, 300*float64(aspects-2)), "%d aspects at %g km/h", aspects, kmh)
		assert.Empty(t, routes.SpacingWarning(layout, stock))
	}
}

func TestSignalsAreSpacedForTheStockAndNotForTheLine(t *testing.T) {
	count := func(rules string, stock []routes.Brakes) int {
		layout, _, err := routes.PlaceFor(mainLine(t, rules, 300, 0), routes.Placement{}, stock)
		require.NoError(t, err)
		return len(layout.Signals)
	}
	cab := count("", routes.AtLineSpeed(0.5))
	assert.Equal(t, cab, count("aspects: 3", nil))
	assert.Equal(t, cab, count("aspects: 3", []routes.Brakes{{Speed: 15, Rate: 1}}))
	assert.Less(t, count("aspects: 3", []routes.Brakes{{Speed: 15, Rate: 1}, {Speed: 50, Rate: 0.5}}), cab/2)
}

func TestSignalsThatStandTooCloseAreNamed(t *testing.T) {
	layout, _, err := routes.PlaceFor(mainLine(t, "aspects: 3", 72, 0), routes.Placement{}, nil)
	require.NoError(t, err)
	assert.Empty(t, routes.SpacingWarning(layout, routes.AtLineSpeed(1)))
	assert.Regexp(t, `2 of \d+ signals.*"H1" is 310 m before "X1", and braking takes 400 m`, routes.SpacingWarning(layout, routes.AtLineSpeed(0.5)))
}

func TestEverySignalOfFourAspectsGivesAPreliminaryCaution(t *testing.T) {
	for rules, want := range map[string]routes.Aspect{"aspects: 3": routes.Green, "aspects: 4": routes.FlashingGreen} {
		layout, err := routes.Place(mainLine(t, rules, 120, 0), routes.Placement{})
		require.NoError(t, err)
		table, err := routes.Derive(layout, routes.Options{})
		require.NoError(t, err)
		assert.Equal(t, want, table.Proceed(table.From(0)[0], routes.Yellow))
	}
}
