package sweep

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// twoPlatforms has a follower wait at A, at rest, until the leader has left B. So the follower
// is late by exactly as much as the leader's delay exceeds the buffer.
func twoPlatforms(t *testing.T) *scenario.Scenario {
	layout := testbed.Parse(t, `
format: 1
name: Two platforms
speed_kmh: 72
rules: {overlap: 0, clear_delay: 0, margin: 0}
ends: {W: border, E: border}
tracks: [{id: T, from: W, to: E, length: 500, one_way: true}]
stops: [{id: A, track: T, at: 100, direction: forward}, {id: B, track: T, at: 400, direction: forward}]
signals: [{id: XA, track: T, at: 100, direction: forward, role: exit}, {id: XB, track: T, at: 400, direction: forward, role: exit}]`)
	s, err := scenario.Parse("scenario", []byte(`
format: 1
layout: given
signalling: fixed
step: 1
stock: [{id: t, length: 50, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}]
services:
- {id: leader, stock: t, from: A, to: E, stops: [{stop: B, arrive: 35}], dwell: 20}
- {id: follower, stock: t, from: A, to: B, first: 40}`), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	return s
}

func estimateFor(t *testing.T, points []Point, g Group, column string) Estimate {
	i := slices.IndexFunc(points, func(p Point) bool { return p.Group == g })
	require.GreaterOrEqual(t, i, 0, g)
	require.Contains(t, points[i].Estimates, column)
	return points[i].Estimates[column]
}

func TestAnExponentialDelayKnocksOnAsTheoryHasIt(t *testing.T) {
	const mean, buffer, seeds = 60.0, 60.0, 3000
	s, follower := twoPlatforms(t), Group{Service: "follower"}
	r, err := Run(t.Context(), s, planOf(t, 1), Options{})
	require.NoError(t, err)
	earliest := 40 + estimateFor(t, r.PointsBy(ByService), follower, "mean_lost_s").Mean
	require.Greater(t, earliest, 60.0, "the follower must have waited")

	file := s.File.Clone()
	file.Services[0].ExtraDwell, file.Services[1].First = mean, earliest+buffer
	s, err = file.Build(s.Layout)
	require.NoError(t, err)
	plan := planOf(t, seeds)
	plan.Punctuality = []int{30}
	r, err = Run(t.Context(), s, plan, Options{})
	require.NoError(t, err)

	// The follower is late with probability p, and then by an exponential time again. Errors of three standard deviations are allowed.
	p, points := math.Exp(-buffer/mean), r.PointsBy(ByService)
	require.InDelta(t, 22.1, mean*p, 0.05)
	delay, deviation := estimateFor(t, points, follower, "mean_delay_s"), mean*math.Sqrt(2*p-p*p)
	assert.InDelta(t, mean*p, delay.Mean, 3*deviation/math.Sqrt(seeds))
	assert.InEpsilon(t, 1.96*deviation/math.Sqrt(seeds), delay.Within, 0.15)
	assert.InDelta(t, delay.Mean, estimateFor(t, points, follower, "total_knock_on_s").Mean, 0.01)
	assert.InDelta(t, delay.Mean, estimateFor(t, r.PointsBy(ByStop), Group{Stop: "B", Direction: "down"}, "mean_delay_s").Mean*2, 1, "the leader is on time there")
	late := p * math.Exp(-30/mean)
	assert.InDelta(t, 100*(1-late), estimateFor(t, points, follower, "punctual_30s_pct").Mean, 300*math.Sqrt(late*(1-late)/seeds))

	series := r.seriesAt(0, ByService)
	pool := poolOf(&series[1], lateness)
	_, low, high := pool.percentile(90)
	want := mean * math.Log(p/0.1)
	assert.True(t, low < want && want < high && high-low < 20, "%.1f is not within a narrow %.1f to %.1f", want, low, high)
}

func TestTheIntervalOfAPercentileHoldsWhereTrainsOfARunAreAlike(t *testing.T) {
	const trials, want = 400, 0.6745 * math.Sqrt2 // the upper quartile of the sum of two standard normals
	random, covered := rand.New(rand.NewPCG(16, 4)), 0.0
	for range trials {
		var s series
		for range 40 {
			run, values := random.NormFloat64(), make([]float64, 10)
			for i := range values {
				values[i] = run + random.NormFloat64()
			}
			s.observed = append(s.observed, map[string][]float64{lateness: values})
		}
		p := poolOf(&s, lateness)
		if _, low, high := p.percentile(75); low <= want && want <= high {
			covered++
		}
	}
	assert.InDelta(t, 0.95, covered/trials, 0.035)

	p := poolOf(&series{observed: []map[string][]float64{{lateness: {40, 10, 30, 20}}}}, lateness)
	value, low, _ := p.percentile(90)
	assert.InDelta(t, 37, value, 1e-9)
	assert.True(t, math.IsNaN(low), "one seed gives no interval")
	assert.InDelta(t, 40, p.quantile(1), 0)
}

func TestPairingCancelsWhatPointsHaveInCommon(t *testing.T) {
	plan := planOf(t, 8, "dwell=20,30,50", "length=100,120", "extra_dwell=40", "count=1", "step=0.5")
	plan.Baselines = []string{"Dwell=30.0"}
	r, err := Run(t.Context(), load(t, "metro"), plan, Options{})
	require.NoError(t, err)
	assert.Greater(t, r.Points()[0].Estimates["mean_journey_s"].Within, 10.0)
	var means []float64
	for _, d := range r.Differences(Overall) {
		e := d.Estimates["mean_journey_s"]
		assert.Less(t, e.Within, 0.3)
		assert.Equal(t, []string{"dwell=30", "length=100"}[len(means)/4], d.Baseline)
		means = append(means, e.Mean)
	}
	longer := 20 * 3.6 / 80
	assert.InDeltaSlice(t, []float64{-10, -10, 20, 20, longer, longer, longer}, means, 0.3)
	assert.InDelta(t, -10, r.Differences(ByStop)[0].Estimates["mean_dwell_s"].Mean, 0.3)
}

func TestASeedThatFailsAtOnePointIsInNoPair(t *testing.T) {
	r := &Result{plan: Plan{Axes: []Axis{{"dwell", []string{"1", "2"}}}, Seeds: 3, Headway: true}, rows: map[int]row{}}
	for job, value := range []float64{10, 500, 30, 11, math.NaN(), 33} {
		made := row{Job: job, Values: map[string]float64{}}
		made.put("saturated_s", value)
		r.rows[job] = made
	}
	e := r.Differences(Overall)[0].Estimates["saturated_s"]
	assert.Equal(t, 2, e.N)
	assert.InDelta(t, 2, e.Mean, 1e-9)
	assert.InDelta(t, 12.706, e.Within, 0.001)
}

func TestAQueueOutsideTheBorderCountsInTheJourney(t *testing.T) {
	r, err := Run(t.Context(), load(t, "metro"), planOf(t, 1, "signalling=moving,fixed", "every=10", "count=20", "step=0.5"), Options{})
	require.NoError(t, err)
	moving, fixed := r.Points()[0].Estimates, r.Points()[1].Estimates
	onTrack := func(e map[string]Estimate) float64 { return e["mean_journey_s"].Mean - e["mean_entry_wait_s"].Mean }
	require.Less(t, onTrack(fixed), onTrack(moving), "fewer trains fit on the line")
	// On average a train has 9.5 before it, and each takes the saturated headway.
	assert.InEpsilon(t, 9.5*(85.6-59.8), fixed["mean_journey_s"].Mean-moving["mean_journey_s"].Mean, 0.05)
}

func TestAJourneyDoesNotIncludeThatOfTheTrainWhichFormsIt(t *testing.T) {
	s := twoPlatforms(t)
	file := s.File.Clone()
	file.Services = []scenario.Service{{ID: "in", Stock: "t", From: "A", To: "B"}, {ID: "on", Stock: "t", From: "B", To: "E", FormedBy: "in", Turnaround: 100}}
	s, err := file.Build(s.Layout)
	require.NoError(t, err)
	r, err := Run(t.Context(), s, planOf(t, 1), Options{})
	require.NoError(t, err)
	// From rest, its rear runs 150 m to the border.
	assert.InDelta(t, math.Sqrt(2*150), estimateFor(t, r.PointsBy(ByService), Group{Service: "on"}, "mean_journey_s").Mean, 2)
}

func TestARunThatIsCutShortIsPointedOut(t *testing.T) {
	r, err := Run(t.Context(), load(t, "metro"), planOf(t, 1, "duration=250,1000", "count=2", "step=1"), Options{})
	require.NoError(t, err)
	require.Len(t, r.Notes, 1)
	assert.Contains(t, r.Notes[0], "In 1 of 2 runs some trains did not arrive")
}

func TestStatisticsMayChangeWithoutANewRun(t *testing.T) {
	s, dir, plan := load(t, "metro"), t.TempDir(), planOf(t, 1, "first_delay=0,100", "count=2", "every=300", "step=1")
	_, err := Run(t.Context(), s, plan, Options{Dir: dir})
	require.NoError(t, err)
	plan.Punctuality = []int{99, 100}
	r, err := Run(t.Context(), s, plan, Options{Dir: dir, Progress: func(done, total int) { assert.Equal(t, total, done) }})
	require.NoError(t, err)
	late := r.Points()[1].Estimates
	assert.Equal(t, []float64{50, 100}, []float64{late["punctual_99s_pct"].Mean, late["punctual_100s_pct"].Mean})

	r, err = Merge(t.Context(), dir)
	require.NoError(t, err)
	require.NoError(t, r.Restate(Statistics{Percentiles: []float64{25}}))
	data, err := json.Marshal(r)
	require.NoError(t, err)
	assert.Contains(t, string(data), `"measure":"delay_s","percentile":25,"n":2,"value_s":25,`)

	for want, bad := range map[string]Statistics{
		"from 0 up": {Punctuality: []int{-1}}, "each threshold once": {Punctuality: []int{5, 5}}, "from 0 to 100": {Percentiles: []float64{math.NaN()}},
		`did you mean "count"`: {Baselines: []string{"cont=2"}}, "one of first_delay=0,100": {Baselines: []string{"first_delay=5"}},
		"two baselines": {Baselines: []string{"count=2", "count=2"}},
	} {
		assert.ErrorContains(t, r.Restate(bad), want)
	}
}

func TestCabAndLinesideSignalsCanBeOneAxis(t *testing.T) {
	plan := planOf(t, 1, "aspects=none,3,4", "sighting_time=8", "signalling=fixed", "dispatch=priority", "priority=2")
	for point, want := range []int{0, 3, 4} {
		v, err := vary(load(t, "metro"), plan.Axes, plan.values(point))
		require.NoError(t, err)
		assert.Equal(t, want, v.Layout.Rules.Aspects)
		assert.Equal(t, "priority", v.File.Dispatch)
		assert.Equal(t, 2, v.File.Services[0].Priority)
	}
}

func TestThePolicyAndThePrioritiesDecideWhoIsDelayed(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: junction-order
speed_kmh: 120
ends: {a: border, b: border, e: border}
tracks:
- {id: A, from: a, to: pn, length: 4000}
- {id: Bq, from: b, to: pr, length: 2000}
- {id: E, from: p, to: e, length: 12000}
points:
- {id: P, toe: p, normal: pn, reverse: pr, length: 40, reverse_speed_kmh: 60}
stops:
- {id: Z, track: E, at: 11000, direction: forward}`)
	s, err := scenario.Parse("scenario", []byte(`
format: 1
layout: given
step: 1
stock:
- {id: slow, length: 400, max_speed_kmh: 60, acceleration: 0.3, braking: 0.5}
- {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.8}
services:
- {id: express, stock: fast, from: a, to: Z, first: 40}
- {id: freight, stock: slow, from: b, to: Z}`), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	r, err := Run(t.Context(), s, planOf(t, 1, "dispatch=first_come,priority", "services.express.priority=-1,1"), Options{})
	require.NoError(t, err)
	var delayed []bool
	for _, p := range r.PointsBy(ByService) {
		if p.Group.Service == "express" {
			delayed = append(delayed, p.Estimates["mean_lost_s"].Mean > 60)
		}
	}
	assert.Equal(t, []bool{true, true, true, false}, delayed)
}
