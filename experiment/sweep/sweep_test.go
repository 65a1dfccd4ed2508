package sweep

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

func load(t testing.TB, name string) *scenario.Scenario {
	s, err := scenario.Load(testbed.Case(t, name+".scenario.yaml"))
	require.NoError(t, err)
	return s
}

func planOf(t testing.TB, seeds int, axes ...string) Plan {
	plan := Plan{Seeds: seeds}
	for _, text := range axes {
		axis, err := ParseAxis(text)
		require.NoError(t, err)
		plan.Axes = append(plan.Axes, axis)
	}
	return plan
}

func randomPlan(t testing.TB) Plan {
	return planOf(t, 3, "every=70,90", "extra_dwell=10", "loss=0,0.1", "count=2", "step=1")
}

func rowsOf(t *testing.T, r *Result, err error) string {
	t.Helper()
	require.NoError(t, err)
	require.True(t, r.Complete())
	data, err := json.Marshal(r)
	require.NoError(t, err)
	return string(data)
}

func TestRowsDependOnThePlanAlone(t *testing.T) {
	s, plan, ctx := load(t, "metro"), randomPlan(t), t.Context()
	r, err := Run(ctx, s, plan, Options{Workers: 1})
	want := rowsOf(t, r, err)
	require.Positive(t, r.Points()[0].Estimates["mean_lost_s"].Deviation, "the seeds must matter")

	t.Run("workers", func(t *testing.T) {
		r, err := Run(ctx, s, plan, Options{Workers: 5})
		assert.Equal(t, want, rowsOf(t, r, err))
	})
	t.Run("shards", func(t *testing.T) {
		shared, apart := t.TempDir(), t.TempDir()
		for text, dir := range map[string]string{"1/3": shared, "2/3": shared, "3/3": apart} {
			shard, err := ParseShard(text)
			require.NoError(t, err)
			_, err = Run(ctx, s, plan, Options{Dir: dir, Shard: shard})
			require.NoError(t, err)
		}
		_, err := Merge(ctx, shared)
		assert.ErrorContains(t, err, "4 of 12 jobs have no row")
		r, err := Merge(ctx, apart, shared)
		assert.Equal(t, want, rowsOf(t, r, err))
		require.NoError(t, r.Write(shared, true))
		csv, err := os.ReadFile(filepath.Join(shared, "runs.csv"))
		require.NoError(t, err)
		assert.True(t, strings.HasPrefix(string(csv), "every_s,extra_dwell_s,loss,count,step_s,seed,trains,"), string(csv))
		assert.Equal(t, 1+12, strings.Count(string(csv), "\n"))
	})
	t.Run("interruption", func(t *testing.T) {
		dir := t.TempDir()
		interrupted, cancel := context.WithCancel(ctx)
		defer cancel()
		_, err := Run(interrupted, s, plan, Options{Dir: dir, Workers: 1, Progress: func(done, _ int) {
			if done == 5 {
				cancel()
			}
		}})
		require.ErrorIs(t, err, context.Canceled)
		rows, err := os.OpenFile(filepath.Join(dir, journalDir, "shard-0-of-1.jsonl"), os.O_APPEND|os.O_WRONLY, 0)
		require.NoError(t, err)
		_, err = rows.WriteString(`{"job":5,"values":{"trai`) // as a kill leaves it
		require.NoError(t, err)
		require.NoError(t, rows.Close())

		var seen []int
		r, err := Run(ctx, s, plan, Options{Dir: dir, Progress: func(done, _ int) { seen = append(seen, done) }})
		assert.Equal(t, want, rowsOf(t, r, err))
		assert.Equal(t, []int{5, 6, 7, 8, 9, 10, 11, 12}, seen)
		r, err = Merge(ctx, dir)
		assert.Equal(t, want, rowsOf(t, r, err))
	})
}

func TestAFolderKeepsToOneSweep(t *testing.T) {
	s, ctx, dir, other := load(t, "metro"), t.Context(), t.TempDir(), t.TempDir()
	short, long := planOf(t, 1, "count=1", "dwell=10"), planOf(t, 1, "count=1", "dwell=50")
	_, err := Run(ctx, s, short, Options{Dir: dir})
	require.NoError(t, err)
	_, err = Run(ctx, s, long, Options{Dir: dir})
	assert.ErrorContains(t, err, "--vary dwell=10")
	_, err = Run(ctx, s, long, Options{Dir: other})
	require.NoError(t, err)
	_, err = Merge(ctx, dir, other)
	assert.ErrorContains(t, err, "not the same sweep")

	r, err := Run(ctx, s, long, Options{Dir: dir, Overwrite: true})
	require.NoError(t, err)
	// 2400 m and its own length at 80 km/h, 50 s at rest, and v/2a lost at each of two starts and a stop.
	assert.InDelta(t, 2520*3.6/80+50+3*80/3.6/2, r.Points()[0].Estimates["mean_journey_s"].Mean, 0.2)

	require.NoError(t, os.WriteFile(filepath.Join(dir, journalDir, manifestName), []byte(`{"format":2}`), 0o600))
	_, err = Run(ctx, s, long, Options{Dir: dir, Overwrite: true})
	assert.ErrorContains(t, err, "format 2 is newer")
}

func TestAFirstDelayKnocksOn(t *testing.T) {
	r, err := Run(t.Context(), load(t, "metro"), planOf(t, 1, "first_delay=30,80", "count=2"), Options{})
	require.NoError(t, err)
	absorbed, passedOn := r.Points()[0].Estimates, r.Points()[1].Estimates
	assert.InDelta(t, 30, absorbed["max_lost_s"].Mean, 0.01)
	assert.InDelta(t, 0, absorbed["total_knock_on_s"].Mean, 0.01, "90 s is still more than the unimpeded headway")
	// The second train is due 40 s behind, and leaves between the saturated and the unimpeded headway behind.
	assert.Greater(t, passedOn["total_knock_on_s"].Mean, 59.8-40-3)
	assert.Less(t, passedOn["total_knock_on_s"].Mean, 70.7-40)
}

func TestHeadwaysGrowWithTheDwell(t *testing.T) {
	plan := planOf(t, 1, "dwell=30,50", "step=0.5", "signalling=moving")
	plan.Headway = true
	r, err := Run(t.Context(), load(t, "metro"), plan, Options{})
	require.NoError(t, err)
	for _, column := range []string{"unimpeded_s", "saturated_s"} {
		assert.InDelta(t, 20, r.Points()[1].Estimates[column].Mean-r.Points()[0].Estimates[column].Mean, 0.1)
	}
}

func TestAFailedRunIsNamedAndGivesNoTimes(t *testing.T) {
	r, err := Run(t.Context(), load(t, "metro"), planOf(t, 1, "loss=0,1", "count=1", "step=1"), Options{})
	require.NoError(t, err)
	require.Len(t, r.Failures(), 1)
	assert.Regexp(t, "^loss=1, count=1, step=1, seed 1: stuck", r.Failures()[0])
	assert.NotContains(t, r.Points()[1].Estimates, "mean_journey_s")
}

func TestAxesReachAnyValueAndLeaveTheScenarioAlone(t *testing.T) {
	base := load(t, "passing-loop")
	plan := planOf(t, 1, "throw_time=9", "layout.tracks.west-line.length=2500", "stock.unit.reaction_time=1.5",
		"services.2.dwell=12", "rules.claim=AT_ONCE", "margin=25", "Radio.Delay=0.7")
	v, err := vary(base, plan.Axes, plan.values(0))
	require.NoError(t, err)
	assert.InDelta(t, 9, v.Layout.Machines[1].ThrowTime.Seconds(), 0)
	assert.InDelta(t, 2500, v.Layout.Blocks[0].Length.Metres(), 0)
	assert.InDelta(t, 25, v.Layout.Rules.Margin.Metres(), 0)
	assert.EqualValues(t, "at_once", v.Layout.Rules.Claim)
	assert.Equal(t, []float64{1.5, 30, 12, 0.7}, []float64{*v.File.Stock[0].ReactionTime, v.File.Services[0].Dwell, v.File.Services[1].Dwell, v.File.Radio.Delay})
	fresh := load(t, "passing-loop")
	assert.Equal(t, fresh.File, base.File)
	assert.Equal(t, fresh.Layout.File, base.Layout.File)
}

func TestRanges(t *testing.T) {
	axis, err := ParseAxis(" loss = 0:0.3:0.1, 0.75,9:5:-2")
	require.NoError(t, err)
	assert.Equal(t, Axis{"loss", []string{"0", "0.1", "0.2", "0.3", "0.75", "9", "7", "5"}}, axis)
	for _, bad := range []string{"dwell", "=1", "dwell=", "dwell=1,,2", "dwell=1:5", "dwell=5:1:1", "dwell=1:5:0", "dwell=1:1:0", "dwell=0:1e12:1", "dwell=1:x:1"} {
		_, err := ParseAxis(bad)
		assert.Error(t, err, bad)
	}
	for _, bad := range []string{"", "1", "3/2", "-1/2", "0/0", "1/2/3", "1/2x"} {
		_, err := ParseShard(bad)
		assert.Error(t, err, bad)
	}
}

func TestASlipIsFoundBeforeAnyRun(t *testing.T) {
	for axes, want := range map[string]string{
		"dwel=1":                         `did you mean "dwell"`,
		"stock.metor.length=1":           `did you mean "metro"`,
		"radio=1":                        "add one of delay, jitter, loss",
		"radio.delay.x=1":                "reaches a value",
		"throw_time=5":                   "nothing to vary",
		"length=120,-3":                  "with length=-3",
		"length=120m":                    "no number",
		"length=NaN":                     "no number",
		"count=1.5":                      "no whole number",
		"signalling=absolute":            "not one of moving, hybrid, fixed",
		"seed=1,2":                       "--seeds",
		"margin=1 layout.rules.margin=2": "varied twice",
		"dwell=1:2000:1 margin=1:2000:1": "keep it to",
		"layout=other.yaml":              "one layout",
	} {
		dir := filepath.Join(t.TempDir(), "out")
		_, err := Run(t.Context(), load(t, "metro"), planOf(t, 1, strings.Fields(axes)...), Options{Dir: dir})
		assert.ErrorContains(t, err, want, axes)
		assert.NoDirExists(t, dir)
	}
}

// BenchmarkThousandRuns sweeps 1,000 runs of four trains, beside the same number of bare runs on one core.
func BenchmarkThousandRuns(b *testing.B) {
	s, plan := load(b, "metro"), planOf(b, 100, "every=70:115:5", "extra_dwell=10", "count=4")
	b.Run("sweep", func(b *testing.B) {
		for b.Loop() {
			_, err := Run(b.Context(), s, plan, Options{Dir: b.TempDir()})
			require.NoError(b, err)
		}
	})
	b.Run("bare", func(b *testing.B) {
		v, err := vary(s, plan.Axes, plan.values(0))
		require.NoError(b, err)
		for b.Loop() {
			for range 1000 {
				_, err := experiment.Run(b.Context(), v.Scenario, experiment.Options{})
				require.NoError(b, err)
			}
		}
	})
}

func TestAnAxisThatChangesNothingIsPointedOut(t *testing.T) {
	r, err := Run(t.Context(), load(t, "metro"), planOf(t, 2, "dwell=10,20", "stock.*.reaction_time=1,2", "count=1", "step=1"), Options{})
	require.NoError(t, err)
	assert.Equal(t, []string{"No result changes with stock.*.reaction_time."}, r.Notes, "the train is ideal")
}
