package headway

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
)

// freight is a long, weak train on a line with a signal every 1,500 m.
func freight(t *testing.T, kmh float64, entry *float64) *scenario.Scenario {
	return load(t, "cases/fast-and-slow", func(f *scenario.File, l *blocks.File) {
		l.SpeedKMH, l.Stops, l.Signals = kmh, nil, nil
		f.Services, f.Step = f.Services[:1], new(0.5)
		f.Services[0].EntrySpeedKMH = entry
		f.Stock[0].Length, f.Stock[0].MaxSpeedKMH, f.Stock[0].Acceleration, f.Stock[0].Braking = 740, kmh, 0.15, 0.3
		l.Tracks = slices.Clone(l.Tracks)
		l.Tracks[0].Length = 9000
	})
}

func TestTrainsEnterAtSpeed(t *testing.T) {
	const v = 100 / 3.6
	r := measure(t, freight(t, 100, nil), Options{Signals: Signals{BlockLength: 1500}}, central.Moving, central.Fixed)
	for h, want := range map[*Headway]float64{r.Moving: v/0.6 + (740+50)/v, r.Fixed: v/0.6 + (1500+50+740)/v + 2} {
		assertJustAbove(t, want, h.Unimpeded)
		assertJustAbove(t, want, h.Saturated)
		assert.False(t, h.UnimpededBy.Border, "the line binds as much")
		assert.True(t, h.SaturatedBy.Border, "no queue forms")
	}
}

func TestABorderThatBindsIsNamedUnderEverySignalling(t *testing.T) {
	r := measure(t, freight(t, 100, new(0.0)), Options{Signals: Signals{BlockLength: 1500}})
	assertJustAbove(t, math.Sqrt(2*(740+50)/0.15), r.Moving.Unimpeded)
	assertJustAbove(t, math.Sqrt(2*(1500+50+740)/0.15)+2, r.Fixed.Unimpeded)
	for _, h := range r.Headways() {
		assert.True(t, h.UnimpededBy.Border, h.Signalling)
		assert.Contains(t, h.UnimpededBy.Text, "the border")
	}
	station := load(t, "study/station", func(f *scenario.File, _ *blocks.File) { f.Step, f.Services[0].EntrySpeedKMH = new(0.5), new(0.0) })
	assert.False(t, measure(t, station, Options{}, central.Moving).Moving.UnimpededBy.Border)
}

func TestTheJunctionDependsOnNoPhase(t *testing.T) {
	junction := func(edit func(*scenario.File, *blocks.File)) []*Headway {
		return measure(t, load(t, "study/junction", edit), Options{}).Headways()
	}
	longer := func(metres map[string]float64) func(*scenario.File, *blocks.File) {
		return func(_ *scenario.File, l *blocks.File) {
			l.Tracks = slices.Clone(l.Tracks)
			for i := range l.Tracks {
				l.Tracks[i].Length += metres[l.Tracks[i].ID]
			}
		}
	}
	written := junction(nil)
	assert.Less(t, written[0].Saturated, 0.95*written[1].Saturated, "moving block gains when trains queue")
	for name, edit := range map[string]func(*scenario.File, *blocks.File){
		"main line longer": longer(map[string]float64{"main-up": 200}),
		"all unlike":       longer(map[string]float64{"main-up": -700, "branch-up": 2300, "trunk-down": 450}),
		"other offsets": func(f *scenario.File, _ *blocks.File) {
			for i, first := range []float64{70, 3, 41, 0} {
				f.Services[i].First = first
			}
		},
		"other order": func(f *scenario.File, _ *blocks.File) {
			f.Services[1], f.Services[2] = f.Services[2], f.Services[1]
			for i := range f.Services {
				f.Services[i].First = 0
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for i, h := range junction(edit) {
				assert.InEpsilon(t, written[i].Unimpeded, h.Unimpeded, 0.03, h.Signalling)
				assert.False(t, h.OutOfTurn, h.Signalling)
				assert.InEpsilon(t, written[i].Saturated, h.Saturated, 0.03, h.Signalling)
			}
		})
	}
}

func TestTheBestAndTheWorstOrderAreReported(t *testing.T) {
	s := load(t, "cases/fast-and-slow", func(f *scenario.File, _ *blocks.File) {
		f.Step, f.Services = new(1.0), append(f.Services, f.Services...)
		f.Stock = append(f.Stock, f.Stock...)
		for i, first := range []float64{200, 300} {
			f.Stock[2+i].ID += "2"
			f.Stock[2+i].Length++
			service := &f.Services[2+i]
			service.ID, service.Stock, service.First = service.ID+"2", f.Stock[2+i].ID, first
		}
		for i := range f.Services {
			f.Services[i].EntrySpeedKMH = new(0.0)
		}
	})
	h := measure(t, s, Options{}, central.Moving).Moving
	// The least headways, from rest, come from a separate calculation of blocking times.
	const fastFast, fastSlow, slowSlow, slowFast = 37.4, 35.1, 104.9, 336.1
	assertJustAbove(t, (fastFast+fastSlow+slowSlow+slowFast)/4, h.Unimpeded)
	assertJustAbove(t, (fastSlow+slowFast)/2, h.Worst.Unimpeded)
	assert.Regexp(t, `F2? S2? F2? S`, fmt.Sprint(h.Worst.Order))
	assert.NotRegexp(t, `F2? S2? F2? S`, fmt.Sprint(h.Order))

	named := measure(t, s, Options{Services: []string{"F", "S", "F2", "S2"}}, central.Moving).Moving
	assert.InEpsilon(t, h.Worst.Unimpeded, named.Unimpeded, 0.01)
	assert.Nil(t, named.Worst)
}

func TestEveryCyclicOrderIsTriedOnceWithinTheBound(t *testing.T) {
	for services, want := range map[int]int{3: 2, 5: 24, 8: 5040} {
		seen := map[string]bool{}
		for order := range cyclicOrders([]int{0, 1, 2, 3, 4, 5, 6, 7}[:services]) {
			require.Zero(t, order[0])
			seen[fmt.Sprint(order)] = true
		}
		assert.Len(t, seen, want)
	}
	assert.Len(t, slices.Collect(cyclicOrders(make([]int, maxMix))), maxOrders)
}

func TestTheGuaranteedRateIsATermOfItsOwn(t *testing.T) {
	s := load(t, "study/station", func(f *scenario.File, _ *blocks.File) {
		f.Step, f.Stock[0].PositionError, f.Stock[0].EmergencyBraking = new(0.5), new(0.0), new(0.7)
	})
	terms := map[string]float64{}
	for _, term := range measure(t, s, Options{Terms: true}, central.Moving).Moving.Terms {
		terms[term.Name] = term.Seconds
	}
	assert.NotContains(t, terms, "position error")
	assert.InDelta(t, lineSpeed/0.7-lineSpeed/1, terms["guaranteed rate"], 0.5)
}
