package scenario_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/yamlfile"
)

func TestDelaysFollowTheirDistributions(t *testing.T) {
	for written, want := range map[string]struct{ mean, sd, median float64 }{
		"60":                              {60, 60, 60 * math.Ln2},
		"{lognormal: {mean: 40, sd: 30}}": {40, 30, 40 * 40 / 50},
		"{empirical: [10, 10, 70]}":       {30, math.Sqrt(800), 10},
	} {
		var entries, dwells []float64
		for _, train := range variant(t, "count: 3", "count: 20000, entry_delay: "+written+", random_dwell: "+written).Trains {
			if train.Service.ID == "up" {
				entries, dwells = append(entries, (train.Start-train.Due).Seconds()), append(dwells, train.Calls[0].Dwell.Seconds()-30)
			}
		}
		assert.NotEqual(t, entries, dwells)
		for _, draws := range [][]float64{entries, dwells} {
			var mean, square float64
			for _, x := range draws {
				mean, square = mean+x/20000, square+x*x/20000
			}
			slices.Sort(draws)
			assert.InEpsilonSlice(t, []float64{want.mean, want.sd, want.median}, []float64{mean, math.Sqrt(square - mean*mean), draws[10000]}, 0.04, written)
		}
	}
}

const timetable = `format: 1
layout: passing-loop.layout.yaml
stock:
  - {id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
  - {id: other, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
services:
  - {id: in, stock: unit, from: west, to: Loop, every: 600, count: 2, entry_delay: {lognormal: {mean: 9, sd: 3}}}
  - {id: out, stock: unit, from: Loop, to: east, first: 300, every: 600, count: 2, formed_by: in, turnaround: 60}
  - {id: fast, stock: unit, from: east, stops: [{stop: Loop, pass: 200}], to: west, arrive: 400, allowance: 0.05}
  - {id: slow, stock: unit, from: east, stops: [{stop: Loop, wait_for: {service: in, at_most: 90}}], to: west, via: [loop]}
`

func TestATimetableSurvivesBeingWritten(t *testing.T) {
	s, err := parse(t, timetable)
	require.NoError(t, err)
	again, err := parse(t, string(yamlfile.Encode(s.File, "")))
	require.NoError(t, err)
	assert.Equal(t, s.File, again.File)
}

func TestEachProblemOfATimetableNamesItsLineAndCure(t *testing.T) {
	for _, c := range [][3]string{
		{"{lognormal: {mean: 9, sd: 3}}", "-4", "s.yaml:7: entry_delay is -4"},
		{"mean: 9", "mean: 0", "s.yaml:7: mean is 0"},
		{"sd: 3}", "sd: 3}, empirical: [1]", "s.yaml:7: entry_delay has more than one of"},
		{"lognormal: {mean: 9, sd: 3}", "empirical: []", "s.yaml:7: empirical is empty"},
		{"formed_by: in", "formed_by: inn", `s.yaml:8: there is no service "inn"; did you mean "in"?`},
		{"from: Loop, to: east, first: 300, every: 600, count: 2, formed_by: in", "from: west, to: east, formed_by: out", "s.yaml:8: formed_by leads in a circle"},
		{"id: out, stock: unit", "id: out, stock: other", `s.yaml:8: service "out" has the stock "other", and "in", which forms it, has "unit"`},
		{"count: 2, formed_by", "count: 3, formed_by", `s.yaml:8: "in" has 2 trains, too few to form 3`},
		{"turnaround: 60", "fleet: 1", `s.yaml:8: "Loop" is a station; start from one of its stops`},
		{"from: Loop", "from: west", `s.yaml:8: service "out" starts at a border, and "in", which forms it, stays at "Loop"`},
		{"from: Loop, to: east, first: 300, every: 600, count: 2, formed_by: in,", "from: west, to: east,", "s.yaml:8: service \"out\" has a turnaround or a fleet, and nothing forms it"},
		{"id: fast, stock: unit, from: east, stops: [{stop: Loop, pass: 200}]", "id: fast, stock: unit, from: Loop, formed_by: in", `s.yaml:9: "in" forms "out" already`},
		{"pass: 200", "pass: 200, dwell: 5", `s.yaml:9: a train that passes "Loop" does not stop there`},
		{"arrive: 400", "arrive: 100", "s.yaml:9: arrive is 100, before the train's previous time of 200"},
		{"allowance: 0.05", "allowance: 7", "s.yaml:9: allowance is 7; give a share up to 1, such as 0.07 for 7%"},
		{"allowance: 0.05", "max_dwell: 7", "s.yaml:9: max_dwell bounds a dwell that grows"},
		{"service: in", "service: fast", `s.yaml:10: service "fast" does not call at "Loop"`},
		{"service: in", "service: slow", `s.yaml:10: service "slow" waits for itself`},
		{"to: west, via: [loop]", "to: Loop", `s.yaml:10: service "slow" ends at "Loop", so it has no departure to hold`},
		{"[loop]", "[mian]", `s.yaml:10: there is no track "mian"; did you mean "main"?`},
		{"[loop]", "[loop, main]", `s.yaml:10: no way of service "slow" runs over "main"`},
		{"from: east, stops: [{stop: Loop, wait_for: {service: in, at_most: 90}}], to: west, via: [loop]", "from: Loop 2, to: Loop 2", `s.yaml:10: service "slow" ends where it starts`},
	} {
		_, err := parse(t, strings.Replace(timetable, c[0], c[1], 1))
		if assert.ErrorContains(t, err, c[2], c[1]) {
			assert.NotContains(t, err.Error(), "\n", "one slip is one problem")
		}
	}
}
