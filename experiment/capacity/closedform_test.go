package capacity

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// line is the terms of the closed forms for an ideal train on a plain line.
type line struct {
	kmh, length, braking, margin    float64
	block, overlap, clear, sighting float64
	aspects                         int
}

// lines has the corners of speed and length, and then lines drawn from between them.
func lines(count int, seed uint64) []line {
	random := rand.New(rand.NewPCG(seed, 0))
	between := func(low, high float64) float64 { return math.Round(100*(low+(high-low)*random.Float64())) / 100 }
	all := make([]line, count)
	for i := range all {
		l := line{kmh: between(40, 300), length: between(60, 750), braking: between(0.4, 1), margin: between(20, 80), clear: between(0, 4)}
		if i < 4 {
			l.kmh, l.length = []float64{40, 300}[i%2], []float64{60, 750}[i/2]
		}
		l.block, l.overlap = math.Ceil(l.brakingDistance()*between(1.05, 1.5)+200), between(20, 190)
		all[i] = l
	}
	return all
}

func (l line) speed() float64 { return l.kmh / 3.6 }

func (l line) brakingDistance() float64 { return l.speed() * l.speed() / (2 * l.braking) }

func (l line) scenario(t *testing.T, step float64) *scenario.Scenario {
	const blocks = 5
	var layout strings.Builder
	fmt.Fprintf(&layout, "format: 1\nname: Plain\nspeed_kmh: %v\nends: {W: border, E: border}\ntracks: [{id: T, from: W, to: E, length: %v, one_way: true}]\n", l.kmh, blocks*l.block)
	fmt.Fprintf(&layout, "rules: {margin: %v, overlap: %v, clear_delay: %v", l.margin, l.overlap, l.clear)
	if l.aspects > 0 {
		fmt.Fprintf(&layout, ", aspects: %d, sighting_time: %v", l.aspects, l.sighting)
	}
	layout.WriteString("}\nsignals:\n")
	for i := range blocks {
		fmt.Fprintf(&layout, "- {id: G%d, track: T, at: %v, direction: forward, role: block}\n", i, float64(i)*l.block)
	}
	return parse(t, testbed.Parse(t, layout.String()), fmt.Sprintf(`
step: %.2[4]f
stock: [{id: t, length: %[1]v, max_speed_kmh: %v, acceleration: 0.5, braking: %v, ideal: true}]
services: [{id: s, stock: t, from: W, to: E, entry_speed_kmh: %[2]v}]`, l.length, l.kmh, l.braking, step))
}

// holds checks a closed form against the blocking times, and against runs of the central unit by both commands.
func (l line) holds(t *testing.T, signalling central.Signalling, closedForm float64) {
	t.Run(fmt.Sprintf("%+v", l), func(t *testing.T) {
		t.Parallel()
		s := l.scenario(t, min(closedForm/300, 0.5)) // a run is up to two steps longer
		c := analyse(t, s, Options{}, signalling)
		require.True(t, c.Confirmation.Confirmed, c.Confirmation)
		r, err := headway.Measure(t.Context(), s, headway.Options{Signallings: []central.Signalling{signalling}})
		require.NoError(t, err)
		for name, seconds := range map[string]float64{
			"matrix": c.Matrix["s"]["s"], "confirmed": *c.Confirmation.Unimpeded, "unimpeded": r.Headways()[0].Unimpeded, "saturated": r.Headways()[0].Saturated,
		} {
			assert.GreaterOrEqual(t, seconds, closedForm, "%s: below the closed form, the run is unsafe or the measure is wrong", name)
			assert.LessOrEqual(t, seconds, 1.01*closedForm, name)
		}
	})
}

func TestMovingBlockOnPlainLine(t *testing.T) {
	for _, l := range lines(8, 1) {
		l.holds(t, central.Moving, l.speed()/(2*l.braking)+(l.length+l.margin)/l.speed())
	}
}

func TestCabSignallingOnPlainLine(t *testing.T) {
	for _, l := range lines(8, 2) {
		l.margin = 10 // so that the overlap binds
		l.holds(t, central.Fixed, l.speed()/(2*l.braking)+(l.block+l.overlap+l.length)/l.speed()+l.clear)
	}
}

func TestLinesideSignalsOnPlainLine(t *testing.T) {
	for i, l := range lines(6, 3) {
		l.margin, l.aspects, l.sighting = 10, 3+i%2, 8
		if l.aspects == 4 {
			l.block = math.Ceil(max(l.block/2, 200))
		}
		l.holds(t, central.Fixed, (float64(l.aspects-1)*l.block+l.overlap+l.length)/l.speed()+l.sighting+l.clear)
	}
}
