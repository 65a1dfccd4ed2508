package experiment_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

var signallings = []string{"moving", "hybrid", "fixed"}

// The ideal train is 100 m long, runs at 20 m/s, and speeds up and brakes at 1 m/s². The line is 3,000 m long.
func TestEntryAtSpeed(t *testing.T) {
	for _, c := range []struct {
		name, service     string
		entered, finished float64
	}{
		{"at line speed", "first: 100, entry_speed_kmh: 72", 100, 100 + 3100/20.0},
		// From 10 m/s it takes 10 s and 150 m to reach 20 m/s.
		{"below line speed", "first: 100, entry_speed_kmh: 36", 100, 100 + 10 + 2950/20.0},
		{"as the run begins", "entry_speed_kmh: 72", 0, 3100 / 20.0},
		{"too soon for a whole approach", "first: 3, entry_speed_kmh: 72", 3, 3 + 3100/20.0},
	} {
		for _, signalling := range signallings {
			t.Run(c.name+" "+signalling, func(t *testing.T) {
				_, r := runClean(t, build(t, testbed.Parse(t, plainLine), fmt.Sprintf(
					"signalling: %s\nservices: [{id: A, stock: ideal, from: west, to: east, %s}]", signalling, c.service)), nil)
				assert.InDelta(t, c.entered, *r.Journeys[0].Entered, 0.01)
				assert.InDelta(t, c.finished, *r.Journeys[0].Finished, 0.11) // it speeds up from its next step
				assert.Zero(t, r.Journeys[0].Hindered)
			})
		}
	}
}

// Due at 100 s, the train begins to brake 200 m out, at 90 s, and would stand at the border from 110 s.
func TestATrainThatIsNotLetInSlowsOutside(t *testing.T) {
	for _, c := range []struct{ opened, entered, loss float64 }{
		{85, 100, 0},
		// It has slowed to 15 m/s, 112.5 m out. Slowing and speeding up again lose 5²/20 s.
		{95, 101.25, 1.25},
		// It waits until 150 s, and a start from rest loses 10 s more.
		{150, 150, 60},
	} {
		_, r := runClean(t, build(t, testbed.Parse(t, plainLine), fmt.Sprintf(`
step: 0.02
services: [{id: A, stock: ideal, from: west, to: east, first: 100, entry_speed_kmh: 72}]
commands: [{at: 0, action: close_block, block: a}, {at: %v, action: open_block, block: a}]`, c.opened)), nil)
		assert.InDelta(t, c.entered, *r.Journeys[0].Entered, 0.1)
		assert.InDelta(t, 255+c.loss, *r.Journeys[0].Finished, 0.1)
		assert.Equal(t, c.loss > 0, r.Journeys[0].Hindered > 0)
	}
}

// The least headway is v/2b + (L+M)/v = 17.5 s, and the age of a report.
func TestTrainsEnterAtTheHeadwayOfPlainLine(t *testing.T) {
	for every, hindered := range map[float64]bool{17.3: true, 18: false} {
		_, r := runClean(t, build(t, testbed.Parse(t, plainLine), fmt.Sprintf(
			"services: [{id: A, stock: ideal, from: west, to: east, first: 60, every: %v, count: 5, entry_speed_kmh: 72}]", every)), nil)
		assert.Equal(t, hindered, journey(r, "A.5").Hindered > 0, "every %v s", every)
	}
}

func TestTrainsKeepTheirOrderAtABorder(t *testing.T) {
	for _, signalling := range signallings {
		_, r := runClean(t, build(t, testbed.Parse(t, plainLine), "signalling: "+signalling+`
audit: true
radio: {delay: 0.2, jitter: 0.2, loss: 0.05}
services:
  - {id: standing, stock: long, from: west, to: east, first: 100}
  - {id: flying, stock: unit, from: west, to: east, first: 102, every: 2, count: 3, entry_speed_kmh: 72}
faults: [{kind: crash, at: 125, for: 10}]`), nil)
		assert.IsIncreasing(t, []float64{100, *r.Journeys[0].Entered, *r.Journeys[1].Entered, *r.Journeys[2].Entered, *r.Journeys[3].Entered})
	}
}

// The road must be shut when the train could have to brake for it, wherever the layout happens to begin.
func TestARoadIsClosedNoSoonerForATrainThatIsOutside(t *testing.T) {
	lead := func(at int) (closedBefore float64) {
		layout := testbed.Parse(t, plainLine+fmt.Sprintf("level_crossings: [{id: X, width: 10, over: [{track: a, at: %d}]}]", at))
		_, r := runClean(t, build(t, layout, "services: [{id: A, stock: ideal, from: west, to: east, first: 100, entry_speed_kmh: 72}]"),
			func(sim *experiment.Simulation) {
				if closedBefore == 0 && sim.Crossing(0) != protocol.CrossingOpen {
					closedBefore = 100 + float64(at)/20 - sim.Now().Seconds()
				}
			})
		assert.Zero(t, r.Journeys[0].Hindered)
		return closedBefore
	}
	assert.InDelta(t, lead(1400), lead(100), 0.21)
}

func TestAnEntrySpeedThatCannotBeIsRefused(t *testing.T) {
	for service, want := range map[string]string{
		"from: west, entry_speed_kmh: 73": `its limit at "west", which is 72 km/h`,
		"from: west, entry_speed_kmh: -1": "cannot enter at -1 km/h",
		"from: S, entry_speed_kmh: 40":    "only at a border",
	} {
		_, err := scenario.Parse("s", []byte(preamble+"services: [{id: A, stock: unit, to: east, "+service+"}]"),
			func(string) (*blocks.Layout, error) { return testbed.Parse(t, plainLine), nil })
		require.ErrorContains(t, err, want)
	}
}
