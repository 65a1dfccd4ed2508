package scenario_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

const sound = `format: 1
layout: passing-loop.layout.yaml
step: 0.2
radio: {delay: 0.2, loss: 0.01}
stock:
  - {id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
services:
  - {id: up, stock: unit, from: west, to: east, dwell: 30, first: 10, every: 60, count: 3, stops: [{stop: Loop, arrive: 200, depart: 240}]}
  - {id: down, stock: unit, from: east, to: west, first: 65, stops: [Loop 2]}
faults:
  - {kind: jammed_point, at: 100, for: 30, point: W}
commands:
  - {at: 50, action: hold, train: up.2}
`

func parse(t testing.TB, text string) (*scenario.Scenario, error) {
	layout := testbed.Layout(t, "passing-loop")
	return scenario.Parse("s.yaml", []byte(text), func(string) (*blocks.Layout, error) { return layout, nil })
}

func variant(t *testing.T, replacements ...string) *scenario.Scenario {
	t.Helper()
	s, err := parse(t, strings.NewReplacer(replacements...).Replace(sound))
	require.NoError(t, err)
	return s
}

func TestServicesBecomeTrainsInOrderOfStart(t *testing.T) {
	s := variant(t)
	var ids []string
	for _, train := range s.Trains {
		ids = append(ids, train.ID)
	}
	assert.Equal(t, []string{"up.1", "down", "up.2", "up.3"}, ids)
	assert.Equal(t, 130*time.Second, s.Trains[3].Start)
	assert.Equal(t, []onboard.Call{{To: "Loop", Arrive: 320 * time.Second, Depart: 360 * time.Second, Dwell: 30 * time.Second}, {To: "east"}}, s.Trains[3].Calls)
}

func TestALastStopThatIsTheDestinationIsOneCall(t *testing.T) {
	assert.Len(t, variant(t, "to: west", "to: Loop 2").Trains[1].Calls, 1)
}

func TestOnlyTheFirstTrainHasTheFirstDelay(t *testing.T) {
	s := variant(t, "first: 10", "first: 10, first_delay: 25")
	assert.Equal(t, []time.Duration{10 * time.Second, 35 * time.Second, 70 * time.Second}, []time.Duration{s.Trains[0].Due, s.Trains[0].Start, s.Trains[2].Start})
}

func TestStablingCutsAJourneyIntoStages(t *testing.T) {
	down := variant(t, "[Loop 2]", "[{stop: Loop 2, stable: true, dwell: 90, depart: 500}]").Trains[1]
	assert.Equal(t, []onboard.Call{{To: "Loop 2"}}, down.Calls)
	assert.Equal(t, protocol.EndingStable, down.Ending)
	assert.Equal(t, []scenario.Stage{{Rest: 90 * time.Second, Wake: 500 * time.Second, Calls: []onboard.Call{{To: "west"}}, Ending: protocol.EndingLeave}}, down.Later)
}

func TestExtraDwellIsExponentialAndDependsOnlyOnSeedAndTrain(t *testing.T) {
	dwells := func(replacements ...string) (seconds []float64) {
		for _, train := range variant(t, append(replacements, "count: 3", "count: 4000, extra_dwell: 12")...).Trains {
			if train.Service.ID == "up" {
				seconds = append(seconds, train.Calls[0].Dwell.Seconds()-30)
			}
		}
		return seconds
	}
	var mean, aboveMean float64
	for _, extra := range dwells() {
		require.GreaterOrEqual(t, extra, 0.0)
		if mean += extra / 4000; extra > 12 {
			aboveMean += 1.0 / 4000
		}
	}
	assert.InDelta(t, 12, mean, 0.6)           // three standard errors
	assert.InDelta(t, 0.368, aboveMean, 0.025) // 1/e
	assert.Equal(t, dwells(), dwells("delay: 0.2", "delay: 0.5", "id: down", "id: other"))
	assert.NotEqual(t, dwells(), dwells("step: 0.2", "seed: 2"))
}

func TestSignalsArePlacedOnlyWhereTheyAreNeeded(t *testing.T) {
	assert.Empty(t, variant(t).Layout.Signals)
	fixed := variant(t, "step: 0.2", "signalling: fixed")
	assert.NotEmpty(t, fixed.Layout.Signals)
	assert.Contains(t, fixed.PlacedSignals, "home signal")
}

func TestAFileSurvivesBeingWritten(t *testing.T) {
	s := variant(t)
	again, err := parse(t, string(yamlfile.Encode(s.File, "")))
	require.NoError(t, err)
	assert.Equal(t, s.File, again.File)
}

func TestEachProblemNamesItsLineAndCure(t *testing.T) {
	for _, c := range [][3]string{
		{"format: 1", "format: 2", "s.yaml:1: format 2 is newer"},
		{"step: 0.2", "step: 0", "s.yaml:3: step is 0"},
		{"step: 0.2", "step: 5", "s.yaml:3: with a step of 5 s every authority expires"},
		{"step: 0.2", "signalling: manual", "s.yaml:3: signalling is \"manual\""},
		{"loss: 0.01", "loss: 5", "s.yaml:4: loss is 5; give a value from 0 to 1"},
		{"length: 120", "length: -1", "s.yaml:6: stock \"unit\": length is -1"},
		{"stock: unit, from: west", "stock: unti, from: west", `s.yaml:8: there is no stock "unti"; did you mean "unit"?`},
		{"from: west", "from: Loop", `s.yaml:8: "Loop" is a station; start from one of its stops`},
		{"to: east", "to: eats", `s.yaml:8: "eats" is no stop, station or border; did you mean "east"?`},
		{"every: 60, ", "", "s.yaml:8: service \"up\" has a count but no interval"},
		{", count: 3", "", "s.yaml:8: service \"up\" has an interval but no number"},
		{"count: 3", "count: 0", "s.yaml:8: count is 0"},
		{"count: 3", "count: 9223372036854775807", "s.yaml:8: count is"},
		{"depart: 240", "depart: 100", "s.yaml:8: depart is 100, before the train's previous time of 200"},
		{"id: down", "id: up", `s.yaml:9: another service has the id "up"`},
		{"id: down", "id: up.3", `s.yaml:9: another service has a train named "up.3"`},
		{"[Loop 2]", "[west]", `s.yaml:9: "west" is a border`},
		{"first: 65", "ending: stable", "s.yaml:9: no train can stable at the border"},
		{"kind: jammed_point", "kind: jam", "s.yaml:11: kind is \"jam\"; use one of"},
		{", point: W", "", "s.yaml:11: jammed_point needs the key point"},
		{"point: W", "point: W, train: down", "s.yaml:11: jammed_point does not take the key train"},
		{"point: W", "point: Q", `s.yaml:11: there is no point "Q"`},
		{"jammed_point", "radio_outage, train: down", "s.yaml:11: radio_outage takes one of train, block, point, crossing"},
		{"jammed_point, at: 100, for: 30, point: W", "false_report, at: 100, train: down, offset: 5", "s.yaml:11: offset and direction are those of a place on a block"},
		{"jammed_point, at: 100, for: 30, point: W", "false_report, at: 100, train: down, length: 5", "s.yaml:11: false_report does not take the key length"},
		{"jammed_point, at: 100, for: 30, point: W", "vague_position, at: 100, train: down, error: -1", "s.yaml:11: error is -1"},
		{"jammed_point, at: 100, for: 30, point: W", "unannounced_train, at: 100, train: down, block: W.N, length: 9", `s.yaml:11: a service has the train "down"`},
		{"step: 0.2", "random: trains", `s.yaml:3: random is "trains"`},
		{"step: 0.2", "duration: 0", "s.yaml:3: duration is 0"},
		{"action: hold", "action: hodl", `s.yaml:13: `},
		{"train: up.2", "train: up.4", `s.yaml:13: there is no train "up.4"`},
	} {
		_, err := parse(t, strings.Replace(sound, c[0], c[1], 1))
		assert.ErrorContains(t, err, c[2], c[1])
	}
}

func TestAllProblemsComeAtOnce(t *testing.T) {
	_, err := parse(t, strings.NewReplacer("loss: 0.01", "loss: 5", "to: east", "to: eats", "point: W", "point: Q").Replace(sound))
	require.Error(t, err)
	assert.Len(t, strings.Split(err.Error(), "\n"), 3)
}

func TestAMissingLayoutIsBlamedOnItsLine(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.yaml")
	require.NoError(t, os.WriteFile(path, []byte(sound), 0o600))
	_, err := scenario.Load(path)
	assert.ErrorContains(t, err, "s.yaml:2: the layout ")
}

func FuzzParse(f *testing.F) {
	f.Add(sound)
	f.Add(timetable)
	f.Add(strings.Replace(sound, "[Loop 2]", "[{stop: Loop 2, stable: true, reverse: true}], extra_dwell: 5", 1))
	layout := testbed.Layout(f, "passing-loop")
	f.Fuzz(func(t *testing.T, text string) {
		s, err := scenario.Parse("s.yaml", []byte(text), func(string) (*blocks.Layout, error) { return layout, nil })
		if err != nil {
			return
		}
		for _, train := range s.Trains[:min(len(s.Trains), 10)] {
			_, err := onboard.NewTrain(train.Class, train.Plan)
			require.NoError(t, err, "a scenario that passes its checks must run")
		}
	})
}
