package capacity

import (
	"context"
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

func parse(t *testing.T, layout *blocks.Layout, text string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte("format: 1\nlayout: given\n"+text), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	return s
}

func load(t *testing.T, path string, edit func(*scenario.File)) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Load(testbed.Path(t, "examples", path+".scenario.yaml"))
	require.NoError(t, err)
	file := s.File.Clone()
	if edit != nil {
		edit(file)
	}
	s, err = file.Build(s.Layout)
	require.NoError(t, err)
	return s
}

func analyse(t *testing.T, s *scenario.Scenario, options Options, signalling central.Signalling) *Capacity {
	t.Helper()
	options.Signallings = []central.Signalling{signalling}
	r, err := Analyse(t.Context(), s, options)
	require.NoError(t, err)
	return r.Capacities()[0]
}

// The least headways come from a separate calculation of blocking times.
func TestFastAndSlowInTurn(t *testing.T) {
	s := load(t, "cases/fast-and-slow", nil)
	for signalling, want := range map[central.Signalling]struct {
		occupation float64
		headways   map[string]float64
	}{
		central.Moving: {0.619, map[string]float64{"FF": 37.4, "FS": 35.1, "SS": 104.9, "SF": 336.1}},
		central.Fixed:  {0.712, map[string]float64{"FS": 66.6, "SF": 360.9}},
	} {
		c := analyse(t, s, Options{}, signalling)
		assert.InEpsilon(t, want.occupation, c.Occupation, 0.01)
		for pair, seconds := range want.headways {
			assert.InEpsilon(t, seconds, c.Matrix[pair[:1]][pair[1:]], 0.01, pair)
		}
		assert.Empty(t, c.Conflicts)
		assert.Len(t, c.Critical, 12)
		require.True(t, c.Confirmation.Confirmed, c.Confirmation)
		assert.InEpsilon(t, c.Occupied, *c.Confirmation.Unimpeded, 0.005)
		assert.InDelta(t, 12*0.2, *c.Confirmation.Unimpeded-*c.Confirmation.Impeded, 0.001, "a step for each train")
	}
}

func fastBehindSlow(t *testing.T, seconds float64) *scenario.Scenario {
	return load(t, "cases/fast-and-slow", func(f *scenario.File) {
		for i, first := range []float64{seconds, 0} {
			f.Services[i].First, f.Services[i].Every, f.Services[i].Count = first, nil, nil
		}
		f.Services[0].FirstDelay = 100 // which would part them
	})
}

func TestAFastTrainBookedTooCloseBehindASlowOne(t *testing.T) {
	// At 100 s it is booked to run through the other.
	for behind, want := range map[float64]float64{300: 36, 100: 236} {
		conflicts, trains, err := Conflicts(t.Context(), fastBehindSlow(t, behind))
		require.NoError(t, err)
		require.Len(t, conflicts, 1)
		assert.Equal(t, 2, trains)
		assert.Equal(t, [2]string{"S", "F"}, conflicts[0].Trains)
		assert.InEpsilon(t, want, conflicts[0].Seconds, 0.01)
		assert.Equal(t, "track T:20000", conflicts[0].Place)
	}
	assert.Empty(t, analyse(t, fastBehindSlow(t, 337), Options{}, central.Moving).Conflicts)
}

func TestASectionCountsOnlyItsOwnTrack(t *testing.T) {
	c := analyse(t, load(t, "cases/fast-and-slow", nil), Options{Section: &Section{"G3", "G5"}}, central.Moving)
	// Both run at their top speed from 3 km to 5 km. Each needs its braking distance and the margin, and the other's length to clear.
	fast, slow := 160/3.6, 120/3.6
	fastThenSlow := slow/(2*0.8) + 50/slow + 200/fast
	slowThenFast := fast/(2*0.7) + 50/fast + 100/slow + 2000/slow - 2000/fast
	assert.InEpsilon(t, fastThenSlow, c.Matrix["F"]["S"], 0.01)
	assert.InEpsilon(t, 6*(fastThenSlow+slowThenFast), c.Occupied, 0.01)
	assert.Nil(t, c.Confirmation)
}

const unit = "stock: [{id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1, ideal: true}]\n"

func studyLayout(t *testing.T, name string) *blocks.Layout {
	layout, err := blocks.Load(testbed.Path(t, "examples", "study", name+".layout.yaml"))
	require.NoError(t, err)
	return layout
}

func TestPointsAndTheRadioLengthenABlockingTime(t *testing.T) {
	merging := func(radio string) *Capacity {
		return analyse(t, parse(t, studyLayout(t, "junction"), unit+radio+`
services:
  - {id: main, stock: unit, from: main-in, to: trunk-out}
  - {id: branch, stock: unit, from: branch-in, to: trunk-out, first: 100}`), Options{}, central.Moving)
	}
	// The main line's train passes the 40 m point at line speed. The other is braking for 60 km/h when it needs the point, 10 m before which it could stop.
	const v, slow, throw = 80 / 3.6, 60 / 3.6, 5
	want := (40+120)/v + throw + (v - slow) + (10+v*v/2-(v*v-slow*slow)/2)/v
	perfect, delayed := merging(""), merging("radio: {delay: 0.2, jitter: 0.1, loss: 0.1}")
	assert.InEpsilon(t, want, perfect.Matrix["main"]["branch"], 0.02)
	assert.Contains(t, perfect.Headways, Succession{"main", "branch", perfect.Matrix["main"]["branch"], "point M"})
	// The leader's report goes up, the command down, its proof up and the authority down.
	assert.InDelta(t, 4*0.3, delayed.Matrix["main"]["branch"]-perfect.Matrix["main"]["branch"], 0.05)
	assert.True(t, perfect.Confirmation.Confirmed && delayed.Confirmation.Confirmed, "%v %v", perfect.Confirmation, delayed.Confirmation)
}

func TestTheCentralUnitConfirmsEachKindOfPlace(t *testing.T) {
	for _, name := range []string{"study/junction", "study/terminus", "study/two-platforms", "cases/passing-loop"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r, err := Analyse(t.Context(), load(t, name, nil), Options{Period: 360})
			require.NoError(t, err)
			for _, c := range r.Capacities() {
				assert.True(t, c.Confirmation.Confirmed, "%s: %v", c.Signalling, c.Confirmation)
			}
		})
	}
}

// Alone, each of the two would take the same track through the loop.
func TestTrainsThatCrossInALoopKeepTheirCrossing(t *testing.T) {
	s := parse(t, testbed.Layout(t, "passing-loop"), unit+`
services:
  - {id: up, stock: unit, from: west, to: east, stops: [{stop: Loop, depart: 240}], every: 600, count: 3}
  - {id: down, stock: unit, from: east, to: west, stops: [{stop: Loop, depart: 240}], every: 600, count: 3}`)
	c := analyse(t, s, Options{}, central.Moving)
	assert.Empty(t, c.Conflicts)
	assert.False(t, c.Reordered)
	assert.True(t, c.Confirmation.Confirmed, c.Confirmation)
	result, err := experiment.Run(t.Context(), s, experiment.Options{})
	require.NoError(t, err)
	// A pair can start when the pair before has left the line, and one at a time would take twice as long.
	assert.InEpsilon(t, 3*max(*result.Journeys[0].Time, *result.Journeys[1].Time), c.Occupied, 0.02)
}

func TestAFormedTrainHoldsItsPlatformUntilItLeaves(t *testing.T) {
	turning := func(every int) *Capacity {
		return analyse(t, parse(t, studyLayout(t, "terminus"), unit+fmt.Sprintf(`
services:
  - {id: out, stock: unit, from: Platform 1, to: out, formed_by: in, turnaround: 200, every: %d, count: 2}
  - {id: in, stock: unit, from: in, to: Platform 1, every: %[1]d, count: 2}`, every)), Options{}, central.Moving)
	}
	roomy, tight := turning(400), turning(200)
	assert.Empty(t, roomy.Conflicts)
	assert.True(t, roomy.Confirmation.Confirmed, roomy.Confirmation)
	assert.Greater(t, roomy.Occupied, 2*200.0)
	assert.True(t, slices.ContainsFunc(tight.Conflicts, func(c Conflict) bool { return c.Trains == [2]string{"out.1", "in.2"} }), tight.Conflicts)
}

func TestBadOptionsAreRefused(t *testing.T) {
	s := load(t, "cases/fast-and-slow", nil)
	for want, options := range map[string]Options{
		"cannot take a period":     {Period: math.NaN()},
		"no train is due":          {From: new(1e6)},
		`did you mean "S2"`:        {Section: &Section{"S1", "S22"}},
		"no train runs from S2 to": {Section: &Section{"S2", "S1"}},
		"is no signalling":         {Signallings: []central.Signalling{"absolute"}},
	} {
		r, err := Analyse(t.Context(), s, options)
		assert.ErrorContains(t, err, want)
		assert.NotErrorIs(t, err, ErrNoCapacity)
		assert.Nil(t, r)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Analyse(ctx, s, Options{})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestTheTableOfBlockingTimesGivesThePartsOfEach(t *testing.T) {
	r, err := Analyse(t.Context(), load(t, "study/junction", nil), Options{Period: 180, Signallings: []central.Signalling{central.Fixed}})
	require.NoError(t, err)
	dir := t.TempDir()
	require.NoError(t, r.Write(dir, false))
	file, err := os.Open(filepath.Join(dir, "blocking-times.csv"))
	require.NoError(t, err)
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	require.NoError(t, err)
	at := slices.IndexFunc(rows, func(row []string) bool { return slices.Equal(row[1:4], []string{"to-branch.1", "section", "D"}) })
	require.Positive(t, at)
	value := func(column string) float64 {
		number, err := strconv.ParseFloat(rows[at][slices.Index(rows[0], column)], 64)
		require.NoError(t, err)
		return number
	}
	assert.InDelta(t, 5, value("setting_s"), 0.001, "the train before it went straight on")
	assert.InDelta(t, value("needed_s")-value("setting_s")-value("radio_s"), value("blocked_from_s"), 0.002)
	assert.InDelta(t, (40+120+2)/(60/3.6)+2, value("blocked_until_s")-value("reached_s"), 0.2, "the point, the train, its error and the clear delay")
	assert.FileExists(t, filepath.Join(dir, "compressed-fixed.svg"))
}

func TestARoadCostsItsClosingTimeOnlyIfItOpensBetweenTrains(t *testing.T) {
	layout := testbed.Parse(t, `format: 1
name: Road
speed_kmh: 80
ends: {west: border, east: border}
tracks: [{id: T, from: west, to: east, length: 3000, one_way: true}]
stops: [{id: S, track: T, at: 1640, direction: forward}]
level_crossings: [{id: X, width: 10, over: [{track: T, at: 1500}]}]`)
	for stops, opens := range map[string]bool{"[]": false, "[S]": true} {
		r, err := Analyse(t.Context(), parse(t, layout, unit+"services: [{id: s, stock: unit, from: west, to: east, dwell: 60, stops: "+stops+"}]"), Options{})
		require.NoError(t, err)
		for _, c := range r.Capacities() {
			assert.True(t, c.Confirmation.Confirmed, "%s, stops %s: %v", c.Signalling, stops, c.Confirmation)
		}
		assert.Equal(t, opens, strings.HasPrefix(r.Moving.Headways[0].Place, "level crossing X"), r.Moving.Headways)
	}
}
