package experiment_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// trips returns what traffic control has granted and planned for each train on the track, from a checkpoint.
func trips(t *testing.T, unit *central.Unit) map[string]string {
	var text bytes.Buffer
	require.NoError(t, unit.Checkpoint().Encode(&text))
	found := map[string]string{}
	for decoder := json.NewDecoder(&text); decoder.More(); {
		var trip struct {
			Name                     string
			Itinerary, Granted, Plan json.RawMessage
			Planned                  bool
		}
		require.NoError(t, decoder.Decode(&trip))
		if row, _ := unit.Train(trip.Name); trip.Itinerary != nil && row.State != central.TrainOffered {
			found[trip.Name] = fmt.Sprintf("%s %s %t %s", trip.Itinerary, trip.Granted, trip.Planned, bytes.ReplaceAll(trip.Plan, []byte("[]"), []byte("null")))
		}
	}
	return found
}

func TestARestartKeepsEveryJourneyGrantAndMoveOfThePlan(t *testing.T) {
	tracks, points := loops(4, "")
	layout := testbed.Parse(t, "format: 1\nname: Line\nspeed_kmh: 80\nends: {e0: border, w5: border}\n"+tracks+points)
	for _, signalling := range everySignalling {
		file := build(t, layout, fmt.Sprintf(`
step: 1
radio: {delay: 0.6}
signalling: %s
services:
  - {id: east, stock: unit, from: e0, to: w5, every: 300, count: 4}
  - {id: west, stock: long, from: w5, to: e0, every: 350, count: 4}
`, signalling)).File.Clone()
		for at := 100.0; at < 2000; at += 97 {
			file.Faults = append(file.Faults, scenario.Fault{Kind: scenario.Crash, At: at, For: new(2.0)})
		}
		s, err := file.Build(layout)
		require.NoError(t, err)
		var last *central.Unit
		compared := 0
		runClean(t, s, func(sim *experiment.Simulation) {
			unit := sim.Unit()
			if unit != nil && last != nil && unit != last {
				before, after := trips(t, last), trips(t, unit)
				require.Equal(t, before, after, "%s, at %s", signalling, sim.Now())
				compared += len(before)
			}
			if unit != nil {
				last = unit
			}
		})
		require.Greater(t, compared, 40)
	}
}
