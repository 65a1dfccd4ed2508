package headway

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

const lineSpeed = 80 / 3.6

// station is the terms of the closed forms for an ideal train at a station.
type station struct{ length, margin, acceleration, braking, dwell float64 }

var reference = station{length: 120, margin: 50, acceleration: 1, braking: 1, dwell: 30}

// clearing is the time in which a train gets its rear a distance beyond its stop.
func (s station) clearing(beyond float64) float64 {
	return math.Sqrt(2 * (s.length + beyond) / s.acceleration)
}

// The follower needs the stop itself from when it starts to brake.
func (s station) movingUnimpeded() float64 {
	return s.dwell + s.clearing(s.margin) + lineSpeed/s.braking
}

// The follower starts from rest with its braking point on the leader's margin: it
// gains speed at c, where c + c²/b = a, until the stop is free, and then brakes.
func (s station) movingSaturated() float64 {
	a, b := s.acceleration, s.braking
	c := (math.Sqrt(b*b+4*a*b) - b) / 2
	return s.dwell + s.clearing(s.margin)*(1+c/b)
}

// The follower needs the route from a braking distance before the home signal, and the exit signal is 10 m beyond the stop.
func (s station) routeUnimpeded(home float64) float64 {
	return s.dwell + s.clearing(10) + home/lineSpeed + lineSpeed/s.braking
}

func load(t testing.TB, path string, edit func(*scenario.File, *blocks.File)) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Load(testbed.Path(t, "examples", path+".scenario.yaml"))
	require.NoError(t, err)
	file, layoutFile := s.File.Clone(), *s.Layout.File
	if edit != nil {
		edit(file, &layoutFile)
	}
	layout, err := layoutFile.Build()
	require.NoError(t, err)
	s, err = file.Build(layout)
	require.NoError(t, err)
	return s
}

func (s station) metro(t testing.TB, step float64) *scenario.Scenario {
	return load(t, "cases/metro", func(f *scenario.File, l *blocks.File) {
		f.Step, l.Rules.Margin, f.Services[0].Dwell = &step, &s.margin, s.dwell
		f.Stock[0].Length, f.Stock[0].Acceleration, f.Stock[0].Braking = s.length, s.acceleration, s.braking
	})
}

func measure(t testing.TB, s *scenario.Scenario, options Options, only ...central.Signalling) *Result {
	t.Helper()
	options.Signallings = only
	r, err := Measure(t.Context(), s, options)
	require.NoError(t, err)
	return r
}

var metro struct {
	once   sync.Once
	result *Result
}

// metroResult measures the reference line as it is written, once for all tests.
func metroResult(t *testing.T) *Result {
	metro.once.Do(func() { metro.result = measure(t, load(t, "cases/metro", nil), Options{Terms: true}) })
	require.NotNil(t, metro.result)
	return metro.result
}

func assertJustAbove(t *testing.T, closedForm, measured float64) {
	t.Helper()
	assert.GreaterOrEqual(t, measured, closedForm, "below the closed form, the run is unsafe or the measure is wrong")
	assert.LessOrEqual(t, measured, 1.02*closedForm)
}

func TestMovingBlockMeetsItsClosedForms(t *testing.T) {
	require.InDelta(t, 70.66, reference.movingUnimpeded(), 0.005)
	require.InDelta(t, 59.8, reference.movingSaturated(), 0.05)
	h := metroResult(t).Moving
	assertJustAbove(t, reference.movingUnimpeded(), h.Unimpeded)
	assert.InEpsilon(t, reference.movingSaturated(), h.Saturated, 0.03)
	assert.InDelta(t, 3600/h.Unimpeded, h.UnimpededPerHour, 0.001)
	assert.Empty(t, h.Terms)

	// The follower is held back where it would start to brake anyway, and queues a train and a margin behind the stop.
	assert.Equal(t, [3]string{"train", "T2", "S1"}, [3]string{string(h.UnimpededBy.Reason), h.UnimpededBy.Block, h.UnimpededBy.Call})
	assert.InDelta(t, 390-lineSpeed*lineSpeed/2, h.UnimpededBy.Offset, 10)
	assert.InDelta(t, 390-170, h.SaturatedBy.Offset, 10)
	assertPeak(t, h, reference.movingUnimpeded())
}

// assertPeak checks the blocking times, which are worked out with no help from the central unit.
func assertPeak(t *testing.T, h *Headway, want float64) {
	t.Helper()
	peak := 0.0
	path := h.packed.paths[0]
	for _, b := range path.Band(path.Trace.Stretches[0]) {
		peak = max(peak, b.Until-b.From)
	}
	assert.InDelta(t, want, peak, 0.3, "the longest blocking time")
}

// stations are drawn from where the closed forms apply: the leader clears before it reaches line speed,
// and the dwell lets the queue come to rest.
func stations(count int) []station {
	random := rand.New(rand.NewPCG(5, 0))
	between := func(low, high float64) float64 { return math.Round(100*(low+(high-low)*random.Float64())) / 100 }
	all := make([]station, count)
	for i := range all {
		all[i] = station{between(60, 140), between(10, 60), between(0.6, 1.2), between(0.7, 1.3), between(30, 70)}
	}
	return all
}

func TestMovingBlockMeetsItsClosedFormsForOtherTrains(t *testing.T) {
	for _, s := range stations(4) {
		t.Run(fmt.Sprint(s), func(t *testing.T) {
			t.Parallel()
			h := measure(t, s.metro(t, 0.25), Options{}, central.Moving).Moving
			assertJustAbove(t, s.movingUnimpeded(), h.Unimpeded)
			assert.InEpsilon(t, s.movingSaturated(), h.Saturated, 0.03)
		})
	}
}

func TestTermsLeadFromTheIdealTrainToTheRealisticOne(t *testing.T) {
	s := load(t, "cases/metro", func(f *scenario.File, _ *blocks.File) {
		f.Stock[0].Ideal, f.Radio.Delay, f.Step = false, 0.5, new(0.25)
	})
	h := measure(t, s, Options{Terms: true}, central.Moving).Moving
	terms, total := map[string]float64{}, 0.0
	for _, term := range h.Terms {
		terms[term.Name], total = term.Seconds, total+term.Seconds
	}
	assert.InDelta(t, h.Unimpeded, total, 0.005)
	assertJustAbove(t, reference.movingUnimpeded(), terms["ideal train"])
	assert.Greater(t, terms["reaction time"], 0.5, "at least the time itself")
	assert.InDelta(t, 2*0.5, terms["radio delay"], 0.25, "up from the leader, and down to the follower")
	assert.Greater(t, h.Unimpeded, terms["ideal train"]+terms["radio delay"])
}

// hindered runs a timetable as a user would, and sums the time for which trains were held back.
func hindered(t *testing.T, s *scenario.Scenario, every float64) (total float64) {
	file := s.File.Clone()
	file.Services[0].Every, file.Services[0].Count = &every, new(8)
	s, err := file.Build(s.Layout)
	require.NoError(t, err)
	result, err := experiment.Run(t.Context(), s, experiment.Options{})
	require.NoError(t, err)
	for _, journey := range result.Journeys {
		total += journey.Hindered
	}
	return total
}

func TestAlternatingPlatformsAndTurnBacks(t *testing.T) {
	// One platform is taken for at least the dwell and the time to brake into it.
	for name, onePlatform := range map[string]float64{"two-platforms": 30 + lineSpeed, "terminus": 90 + lineSpeed} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := load(t, "study/"+name, func(f *scenario.File, _ *blocks.File) { f.Step = new(0.5) })
			h := measure(t, s, Options{}, central.Moving).Moving
			assert.Less(t, h.Unimpeded, onePlatform, "only both platforms together allow that")
			assert.Greater(t, h.Unimpeded, onePlatform/2)
			assert.Greater(t, hindered(t, s, h.Unimpeded-0.5), hindered(t, s, h.Unimpeded))
		})
	}
}

func TestCrossingMovesShareADiamond(t *testing.T) {
	s := load(t, "study/junction", func(f *scenario.File, l *blocks.File) {
		f.Stock[0].Ideal, f.Stock[0].MaxSpeedKMH, f.Step = true, 36, new(0.5)
		l.Tracks = slices.Clone(l.Tracks)
		l.Tracks[0].Length, l.Tracks[4].Length = 1200, 400 // so that the two reach it at very different times
	})
	r := measure(t, s, Options{Services: []string{"to-branch", "from-main"}}, central.Moving)
	// At 10 m/s each keeps the diamond for its braking distance of 50 m, a margin, the diamond and its own length.
	least := (50.0 + 10 + 40 + 120) / 10
	require.Len(t, r.Moving.Gaps, 2)
	assert.GreaterOrEqual(t, r.Moving.Unimpeded, least)
	assert.LessOrEqual(t, r.Moving.Unimpeded, least+(50+40)/10+1)
}

func TestAFastTrainNeedsALongGapBehindASlowOne(t *testing.T) {
	s := load(t, "cases/metro", func(f *scenario.File, _ *blocks.File) {
		f.Step = new(0.5)
		f.Services = append(f.Services, scenario.Service{ID: "fast", Stock: "metro", From: "west", To: "east", First: 60})
	})
	r := measure(t, s, Options{}, central.Moving)
	require.Equal(t, []string{"out", "fast"}, r.Services)
	// The fast train needs its braking distance and the margin when the slow one regains line speed, having lost v/2b + D + v/2a.
	onTheLine := (lineSpeed*lineSpeed/2 + 50 + 120) / lineSpeed
	assertJustAbove(t, onTheLine+30+lineSpeed, r.Moving.Gaps[0])
	assert.InDelta(t, onTheLine, r.Moving.Gaps[1], 1)
	assert.InDelta(t, (r.Moving.Gaps[0]+r.Moving.Gaps[1])/2, r.Moving.Unimpeded, 0.001)
}

func TestNoHeadwayGivesAReasonAndNoNumber(t *testing.T) {
	for want, c := range map[string]struct {
		path    string
		edit    func(*scenario.File, *blocks.File)
		options Options
	}{
		"stay at S1 for good": {path: "cases/metro", edit: func(f *scenario.File, _ *blocks.File) {
			f.Services[0].To, f.Services[0].Ending = "S1", protocol.EndingStable
		}},
		"cannot run even with the line to itself": {path: "cases/metro", edit: func(f *scenario.File, _ *blocks.File) { f.Radio.Loss = 1 }},
		"shares no track with to-main":            {path: "study/junction", options: Options{Services: []string{"to-main", "from-main"}}},
		`did you mean "out"`:                      {path: "cases/metro", options: Options{Services: []string{"outt"}}},
		"is no signalling":                        {path: "cases/metro", options: Options{Signallings: []central.Signalling{"absolute"}}},
		"cannot place signals":                    {path: "cases/metro", options: Options{Signals: Signals{BlockLength: math.NaN()}}},
	} {
		r, err := Measure(t.Context(), load(t, c.path, c.edit), c.options)
		assert.ErrorContains(t, err, want)
		assert.Nil(t, r, want)
	}
}

func TestInterruptionIsNotAMissingHeadway(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Measure(ctx, load(t, "cases/metro", nil), Options{})
	assert.ErrorIs(t, err, context.Canceled)
	assert.NotErrorIs(t, err, ErrNoHeadway)
}

func TestResultsCanBeMadeAgainFromTheirFolder(t *testing.T) {
	first, again := t.TempDir(), t.TempDir()
	r := measure(t, reference.metro(t, 0.5), Options{}, central.Moving)
	require.NoError(t, r.Write(first, false))
	assert.ErrorContains(t, r.Write(first, false), "--force")
	s, err := scenario.Load(filepath.Join(first, "inputs", "scenario.yaml"))
	require.NoError(t, err)
	require.NoError(t, measure(t, s, Options{}, central.Moving).Write(again, false))
	for _, name := range []string{"headways.csv", "along-line.json", "time-distance-moving.svg", "speed.svg", "report.html", "result.json"} {
		want, err := os.ReadFile(filepath.Join(first, name))
		require.NoError(t, err)
		got, err := os.ReadFile(filepath.Join(again, name))
		require.NoError(t, err)
		assert.Equal(t, string(want), string(got), name)
	}
}

// BenchmarkMetro measures all six headways of the reference line, beside one plain run of it.
func BenchmarkMetro(b *testing.B) {
	s := load(b, "cases/metro", nil)
	b.Run("headway", func(b *testing.B) {
		for b.Loop() {
			measure(b, s, Options{Terms: true})
		}
	})
	b.Run("run", func(b *testing.B) {
		for b.Loop() {
			_, err := experiment.Run(b.Context(), s, experiment.Options{})
			require.NoError(b, err)
		}
	})
}

func TestALostMessageIsNotTakenForAnotherTrain(t *testing.T) {
	for seed := range int64(3) {
		s := load(t, "cases/metro", func(f *scenario.File, _ *blocks.File) { f.Seed, f.Step, f.Radio.Loss = seed, new(0.5), 0.2 })
		h := measure(t, s, Options{}, central.Moving).Moving
		assert.Equal(t, protocol.ReasonTrain, h.UnimpededBy.Reason)
		assert.InDelta(t, reference.movingUnimpeded()+5, h.Unimpeded, 5, "a few repeats of a hello, at a second each")
	}
}
