package experiment_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// signalledLine is a plain line of equal blocks, over which like trains run at line speed.
type signalledLine struct {
	aspects                                   int // 0 for cab signalling
	kmh, braking, block, train                float64
	overlap, sighting, clearDelay, radioDelay float64
}

// headway is the closed form of blocking-time theory.
func (l signalledLine) headway() float64 {
	v := l.kmh / 3.6
	if l.aspects == 0 {
		return v/(2*l.braking) + (l.block+l.overlap+l.train)/v + l.clearDelay
	}
	return (float64(l.aspects-1)*l.block+l.overlap+l.train)/v + l.sighting + l.clearDelay
}

func (l signalledLine) layout(t *testing.T) *blocks.Layout {
	const signals = 10
	var text strings.Builder
	fmt.Fprintf(&text, "format: 1\nname: Line\nspeed_kmh: %g\nends: {W: border, E: border}\nrules: {margin: 0, overlap: %g, clear_delay: %g", l.kmh, l.overlap, l.clearDelay)
	if l.aspects > 0 {
		fmt.Fprintf(&text, ", aspects: %d, sighting_time: %g", l.aspects, l.sighting)
	}
	fmt.Fprintf(&text, "}\ntracks: [{id: T, from: W, to: E, length: %g, one_way: true}]\nsignals:\n", signals*l.block)
	for i := range signals {
		fmt.Fprintf(&text, "- {id: G%d, track: T, at: %g, direction: forward, role: block}\n", i, float64(i)*l.block)
	}
	layout, err := blocks.Parse("line", []byte(text.String()))
	require.NoError(t, err)
	return layout
}

// pair is two trains that come in at line speed, some seconds apart.
func (l signalledLine) pair(t *testing.T, gap float64) *scenario.Scenario {
	text := fmt.Sprintf(`
format: 1
layout: given
signalling: fixed
step: 0.1
radio: {delay: %g}
stock: [{id: t, length: %g, max_speed_kmh: %g, acceleration: 1, braking: %g, ideal: true}]
services: [{id: s, stock: t, from: W, to: E, entry_speed_kmh: %[3]g, first: 300, every: %[5]g, count: 2}]`, l.radioDelay, l.train, l.kmh, l.braking, gap)
	layout := l.layout(t)
	s, err := scenario.Parse("pair", []byte(text), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	return s
}

// impeded reports whether the second of two trains is held back.
func (l signalledLine) impeded(t *testing.T, gap float64) (impeded bool) {
	runClean(t, l.pair(t, gap), func(sim *experiment.Simulation) {
		if train := onTrack(sim, "s.2"); train != nil {
			_, _, hindered := train.Onboard.Hindrance()
			impeded = impeded || hindered
		}
	})
	return impeded
}

func (l signalledLine) assertHeadway(t *testing.T, want float64) {
	t.Helper()
	assert.False(t, l.impeded(t, 1.01*want), "%+v is impeded 1%% above %.1f s", l, want)
	assert.True(t, l.impeded(t, 0.99*want), "%+v is not impeded 1%% below %.1f s", l, want)
}

var threeAspects = signalledLine{aspects: 3, kmh: 120, braking: 0.4672, block: 1189, train: 200, overlap: 183, sighting: 10}

func TestLinesideSignalsGiveTheHeadwaysOfTheTextbook(t *testing.T) {
	for _, c := range []struct {
		aspects     int
		block, want float64
	}{{3, 1189, 92.8}, {4, 594.5, 75.0}, {3, 2000, 141.5}, {0, 1189, 82.8}} {
		l := threeAspects
		l.aspects, l.block = c.aspects, c.block
		require.InDelta(t, c.want, l.headway(), 0.05)
		l.assertHeadway(t, c.want)
	}
}

func TestLinesideSignalsMeetTheirClosedFormAtAnySpeedAndLength(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 3))
	between := func(low, high float64) float64 { return math.Round(low + (high-low)*random.Float64()) }
	for i := range 24 {
		l := signalledLine{
			aspects: 3 + i%2, kmh: between(40, 300), train: between(60, 750), braking: between(4, 10) / 10,
			overlap: between(0, 200), sighting: between(0, 15), clearDelay: between(0, 3),
		}
		if i < 8 {
			l.kmh, l.train = []float64{40, 300}[i/2%2], []float64{60, 750}[i/4]
		}
		braking := l.kmh / 3.6 * l.kmh / 3.6 / (2 * l.braking)
		l.block = math.Ceil(max(braking/float64(l.aspects-2)*between(10, 25)/10+1, l.overlap))
		l.assertHeadway(t, l.headway())
	}
}

func TestOnlyWhatGoesByRadioIsChargedItsDelay(t *testing.T) {
	lineside := threeAspects
	lineside.radioDelay = 1
	lineside.assertHeadway(t, lineside.headway())
	cab := lineside
	cab.aspects = 0
	cab.assertHeadway(t, cab.headway()+cab.radioDelay)
}

func TestHybridSignallingDetectsTrainsInStationsByCable(t *testing.T) {
	// A train queues at the home signal, and starts when the one ahead has left the platform.
	start := func(radio string) float64 {
		s := build(t, testbed.Layout(t, "metro"), "signalling: hybrid\nradio: {"+radio+`}
services: [{id: s, stock: ideal, from: west, to: east, stops: [S1], dwell: 100, every: 30, count: 2}]`)
		var left, freed float64
		runClean(t, s, func(sim *experiment.Simulation) {
			now := sim.Now().Seconds()
			if first := onTrack(sim, "s.1"); first != nil && first.Onboard.Speed() == 0 {
				left = now
			}
			if second := onTrack(sim, "s.2"); second != nil && second.Onboard.Speed() == 0 && second.Onboard.Odometer() < 1000 {
				freed = now
			}
		})
		return freed - left
	}
	perfect := start("delay: 0")
	assert.InDelta(t, perfect+1, start("delay: 1"), 0.21, "only the authority goes by radio")
	assert.InDelta(t, perfect+2, start("delay: 1, trackside: true"), 0.21)
}

func TestADriverKnowsNoMoreThanTheNextSignalShows(t *testing.T) {
	for _, aspects := range []int{3, 4} {
		l := threeAspects
		l.aspects, l.block = aspects, 400 // too short for line speed
		sight, farthest := l.sighting*l.kmh/3.6, 0.0
		_, r := runClean(t, l.pair(t, 1000), func(sim *experiment.Simulation) {
			if train := onTrack(sim, "s.1"); train != nil {
				if ahead, _, _ := train.Onboard.Authority(); train.Onboard.Odometer() > l.block && train.Onboard.Odometer() < 5*l.block {
					farthest = max(farthest, ahead)
				}
			}
		})
		assert.InDelta(t, sight+float64(aspects-1)*l.block, farthest, 5)
		assert.Positive(t, journey(r, "s.1").Hindered)
	}
}

func TestADriverAtASignalTakesTheSightingTimeToStart(t *testing.T) {
	starts := func(l signalledLine) (at float64) {
		s := l.pair(t, 1000)
		s, err := scenario.Parse("held", []byte(`
format: 1
layout: given
signalling: fixed
stock: [{id: t, length: 200, max_speed_kmh: 120, acceleration: 1, braking: 1, ideal: true}]
services: [{id: s, stock: t, from: W, to: E}]
commands: [{at: 0, action: automatic_off, signal: G4}, {at: 400, action: automatic_on, signal: G4}]`), func(string) (*blocks.Layout, error) { return s.Layout, nil })
		require.NoError(t, err)
		runClean(t, s, func(sim *experiment.Simulation) {
			if train := onTrack(sim, "s"); train != nil && train.Onboard.Speed() == 0 {
				at = sim.Now().Seconds()
			}
		})
		return at
	}
	cab := threeAspects
	cab.aspects = 0
	assert.InDelta(t, 400, starts(cab), 0.5)
	assert.InDelta(t, 410, starts(threeAspects), 0.5)
}
