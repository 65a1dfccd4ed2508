package experiment_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// kinds goes on the list of stock in the preamble.
const kinds = `  - {id: goods, kinds: [freight], length: 100, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
  - {id: emu, kinds: [electric], length: 100, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
`

// A clear run of the ideal train from rest takes 165 s. To slow from 20 to 10 m/s, or to speed up again, loses 2.5 s.
func TestLimitsBindByDirectionAndKind(t *testing.T) {
	layout := testbed.Parse(t, plainLine+`speed_limits:
  - {speed_kmh: 36, blocks: [a], extent: [600, 1000], direction: backward}
  - {speed_kmh: 36, blocks: [b], extent: [100, 700], kinds: [freight]}`)
	for _, signalling := range signallings {
		_, r := runClean(t, build(t, layout, kinds+"step: 0.05\nsignalling: "+signalling+`
services:
  - {id: out, stock: emu, from: west, to: east}
  - {id: back, stock: emu, from: east, to: west, first: 300}
  - {id: goods-out, stock: goods, from: west, to: east, first: 600}
  - {id: goods-back, stock: goods, from: east, to: west, first: 900}`), nil)
		const back, freight = 5 + 500/20.0, 5 + 700/20.0
		for id, want := range map[string]float64{"out": 165, "back": 165 + back, "goods-out": 165 + freight, "goods-back": 165 + back + freight} {
			assert.InDelta(t, want, *journey(r, id).Time, 0.2, "%s under %s", id, signalling)
		}
	}
}

func TestATrainKeepsOffTrackThatIsBarredToIt(t *testing.T) {
	layout := testbed.Parse(t, strings.Replace(twoBranches, "to: e-one, length: 400", "to: e-one, length: 400, barred_to: [electric]", 1))
	for _, signalling := range signallings {
		used := map[string]bool{}
		runClean(t, build(t, layout, kinds+"signalling: "+signalling+`
services:
  - {id: emu, stock: emu, from: west, to: north}
  - {id: goods, stock: goods, from: west, to: north, first: 400}
faults: [{kind: crash, at: 60, for: 2}]`), func(sim *experiment.Simulation) {
			for _, train := range sim.Trains() {
				used[train.ID+" "+layout.Blocks[train.Onboard.Front().On.Block()].Name] = true
			}
		})
		assert.Equal(t, []bool{false, true, true}, []bool{used["emu one"], used["emu two"], used["goods one"]}, signalling)
	}

	for text, want := range map[string]string{
		kinds + "services: [{id: A, stock: emu, from: west, to: J1}]":                                             `track "one" is barred to it`,
		strings.Replace(kinds, "electric", "elektric", 1) + "services: [{id: A, stock: emu, from: west, to: J1}]": `did you mean "electric"?`,
	} {
		_, err := scenario.Parse("s", []byte(preamble+text), func(string) (*blocks.Layout, error) { return layout, nil })
		require.ErrorContains(t, err, want)
	}
}

// The wires end just past the platform, in the middle of a stretch of plain line.
func TestATrainRunsAsFarAsTheBar(t *testing.T) {
	layout := testbed.Parse(t, strings.NewReplacer("to: east, length: 1500", "to: east, length: 1500, barred_to: [electric]", "track: b, at: 500", "track: a, at: 1400").Replace(plainLine))
	for _, signalling := range signallings {
		runClean(t, build(t, layout, kinds+"signalling: "+signalling+"\nservices: [{id: A, stock: emu, from: west, stops: [S], to: west}]"), nil)
	}
}
