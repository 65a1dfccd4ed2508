package headway

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

func TestRoutesMeetTheirClosedForms(t *testing.T) {
	require.InDelta(t, 85.9, reference.routeUnimpeded(390), 0.005)
	// From rest at the home signal, the follower gains speed for half of the way.
	saturated := reference.dwell + reference.clearing(10) + 2*math.Sqrt(390)
	r := metroResult(t)
	assert.Empty(t, r.Notes)
	for _, h := range []*Headway{r.Hybrid, r.Fixed} {
		assertJustAbove(t, reference.routeUnimpeded(390), h.Unimpeded)
		assert.InEpsilon(t, saturated, h.Saturated, 0.03)
		assert.Equal(t, [2]string{"signal", "G1"}, [2]string{string(h.UnimpededBy.Reason), h.UnimpededBy.Cause})
		assert.Equal(t, [2]string{"signal", "G1"}, [2]string{string(h.SaturatedBy.Reason), h.SaturatedBy.Cause})
		assertPeak(t, h, reference.routeUnimpeded(390))
	}
}

func TestRoutesMeetTheirClosedFormForOtherTrains(t *testing.T) {
	for i, s := range stations(2) {
		t.Run(fmt.Sprint(s), func(t *testing.T) {
			t.Parallel()
			h := measure(t, s.metro(t, 0.25), Options{}, trial.Signallings[1+i%2]).Headways()[0]
			assertJustAbove(t, s.routeUnimpeded(390), h.Unimpeded)
		})
	}
}

func TestSignalsArePlacedAndTheResultSaysSo(t *testing.T) {
	require.InDelta(t, 74.2, reference.routeUnimpeded(130), 0.005)
	s := load(t, "cases/metro", func(f *scenario.File, l *blocks.File) {
		f.Signalling, f.Step, l.Signals = central.Fixed, new(0.25), nil
	})
	r := measure(t, s, Options{Signals: Signals{HomeDistance: 130}}, central.Hybrid)
	assertJustAbove(t, reference.routeUnimpeded(130), r.Hybrid.Unimpeded)
	require.Len(t, r.Notes, 1)
	assert.Regexp(t, "has no signals.*130 m before each stop", r.Notes[0])
}

func TestHalvingTheStepHardlyChangesAHeadway(t *testing.T) {
	coarse, fine := measure(t, reference.metro(t, 0.2), Options{}), metroResult(t)
	for i, h := range coarse.Headways() {
		assert.InDelta(t, h.Unimpeded, fine.Headways()[i].Unimpeded, 0.499, h.Signalling)
		assert.InDelta(t, h.Saturated, fine.Headways()[i].Saturated, 0.499, h.Signalling)
	}
}

func TestAnOverlapAndTheClearDelayLengthenTheHeadwayOfALine(t *testing.T) {
	s := load(t, "cases/metro", func(f *scenario.File, l *blocks.File) {
		f.Step, f.Services[0].Stops, f.Stock[0].MaxSpeedKMH = new(0.25), nil, 36
		l.Rules.Overlap, l.Rules.ClearDelay = new(50.0), new(2.0)
	})
	h := measure(t, s, Options{}, central.Fixed).Fixed
	// At 10 m/s: the braking distance, a block, the overlap and the train. The first block, from rest, takes as long.
	want := (50.0+400+50+120)/10 + 2
	assertJustAbove(t, want, h.Unimpeded)
	assertPeak(t, h, want)
}
