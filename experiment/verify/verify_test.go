package verify_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/verify"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/yamlfile"
)

func passes(t *testing.T, layout *blocks.Layout, options verify.Options) *verify.Report {
	t.Helper()
	options.First = 1
	options.Each = func(trial *verify.Trial) error {
		assert.GreaterOrEqual(t, trial.Result.TrainSeconds, 3600.0, "seed %d", trial.Seed)
		return nil
	}
	report, err := verify.Run(t.Context(), layout, options)
	require.NoError(t, err)
	assert.Empty(t, report.Violations)
	assert.Empty(t, report.Stuck)
	assert.Equal(t, options.Seeds, report.Seeds)
	return report
}

func TestRandomLayoutsAreSafeAndLiveUnderEveryFaultAndCommand(t *testing.T) {
	report := passes(t, nil, verify.Options{Seeds: 10})
	assert.Len(t, report.Faults, 13, "every kind of fault should occur: %v", report.Faults)
	assert.Len(t, report.Commands, 13, "every command should be accepted at some time: %v", report.Commands)
}

func TestTheCasesAreSafeAndLive(t *testing.T) {
	for _, name := range []string{"figure4", "metro", "passing-loop", "kuzu", "jurczak"} {
		for _, signalling := range []central.Signalling{central.Moving, central.Hybrid, central.Fixed} {
			t.Run(name+"/"+string(signalling), func(t *testing.T) {
				passes(t, testbed.Layout(t, name), verify.Options{Seeds: 1, Signalling: signalling})
			})
		}
	}
}

func TestSeedsThatLeftTrainsStuck(t *testing.T) {
	for _, c := range []struct {
		layout     string
		signalling central.Signalling
		seed       int64
		trap       string
	}{
		{"jurczak", central.Hybrid, 29, "T35 comes to stand where T28 has been told that it may enter"},
		{"jurczak", central.Fixed, 88, "T4 gives up its route at the border, within the margin of the stop that T20 is bound for"},
		{"jurczak", central.Moving, 180, "T6 runs 5 m past its stop while its path is cancelled"},
		{"kuzu", central.Hybrid, 342, "T11 overruns a signal onto point 1a, by less than its position error"},
	} {
		trial, err := verify.Seed(t.Context(), testbed.Layout(t, c.layout), c.signalling, c.seed)
		require.NoError(t, err)
		assert.Empty(t, trial.Result.Stuck, c.trap)
	}
}

func TestRandomLayoutsThatLeftTrainsStuck(t *testing.T) {
	for _, c := range []struct {
		signalling central.Signalling
		seed       int64
		trap       string
	}{
		{central.Fixed, 12356, "T3 overruns a signal while out of hearing, and T6 is let in to face it"},
		{central.Fixed, 12362, "T5 runs past a signal while the unit is down"},
		{central.Fixed, 12813, "a cancelled route loses its train in a restart"},
		{central.Fixed, 110697, "T2 is too long to change ends clear of points, though it nearly fits behind the signal"},
		{central.Fixed, 210571, "T4 changes ends with its new front 12 m past the stop at which it is to leave"},
		{central.Hybrid, 21783, "T3's plan has it change ends, which is no longer a good way after a restart"},
		{central.Hybrid, 22080, "six trains need their stored plan after a restart"},
		{central.Hybrid, 22311, "T12 moves up toward T2, which is silent but has yet to reach its stop"},
		{central.Hybrid, 22970, "T27 was called on behind T4, with no overlap, before a restart"},
		{central.Hybrid, 22973, "T20's route out of a balloon loop needs the point by which it has yet to enter"},
		{central.Hybrid, 100404, "T4 is called on toward a dead end, out of which T11 has been granted the line"},
		{central.Moving, 41175, "T1 is stopped on a point, short of where it was to change ends"},
		{central.Moving, 50038, "T5 has no plan after a restart, and moves up onto T7's line"},
		{central.Moving, 50066, "T10's path is cancelled while its authority runs past its stop, to clear a road"},
		{central.Moving, 60421, "T3 is rerouted by a change of ends on track that it is giving up"},
		{central.Moving, 62225, "twelve trains need their stored plan after a restart"},
		{central.Moving, 201738, "T9 is to pass its stop and call a lap later, and the unit restarts as it passes"},
		{central.Moving, 203345, "T8 is planned again 9 m short of its last stop, which T37's tail keeps it from"},
		{central.Moving, 203489, "T8 has arrived just short of its stop when its path is cancelled"},
	} {
		t.Run(fmt.Sprint(c.seed), func(t *testing.T) {
			t.Parallel()
			trial, err := verify.Seed(t.Context(), nil, c.signalling, c.seed)
			require.NoError(t, err)
			assert.Empty(t, trial.Result.Stuck, c.trap)
			assert.Empty(t, trial.Result.Violations)
		})
	}
}

// A copy of T33's hello arrives just after it has left, and T12 is then given its place.
func TestALateHelloDoesNotBringATrainBack(t *testing.T) {
	trial, err := verify.Seed(t.Context(), nil, central.Moving, 41171)
	require.NoError(t, err)
	assert.Empty(t, trial.Result.Violations)
}

// T4 changes ends with its new front less than a metre past a signal, on the reverse leg of the point
// beyond. Its best way is by the normal leg, and an authority must not join the two.
func TestATrainThatHasTouchedAPointKeepsToItsLeg(t *testing.T) {
	trial, err := verify.Seed(t.Context(), nil, central.Fixed, 110939)
	require.NoError(t, err)
	assert.Empty(t, trial.Result.Violations)
	assert.Empty(t, trial.Result.Stuck)
}

// T28 stops with its reported front just past the edge of a road, and has room beyond it only with the point ahead.
func TestATrainAtTheEdgeOfARoadAsksForRoomBeyond(t *testing.T) {
	trial, err := verify.Seed(t.Context(), testbed.Layout(t, "jurczak"), central.Moving, 1072)
	require.NoError(t, err)
	assert.Empty(t, trial.Result.Stuck)
	assert.Empty(t, trial.Result.Violations)
}

func TestALayoutNeedsNoStopsAndNoBorders(t *testing.T) {
	passes(t, testbed.Parse(t, `
format: 1
name: Shuttle
speed_kmh: 40
ends: {a: buffer, b: buffer}
tracks: [{id: only, from: a, to: b, length: 900}]
`), verify.Options{Seeds: 1})
}

func TestALayoutWithNoRoomForATrainIsRefused(t *testing.T) {
	layout := testbed.Parse(t, "format: 1\nname: Stub\nspeed_kmh: 40\nends: {a: buffer, b: buffer}\ntracks: [{id: only, from: a, to: b, length: 10}]")
	_, err := verify.Run(t.Context(), layout, verify.Options{Seeds: 3})
	assert.ErrorContains(t, err, "no train can make a journey")
}

func TestTheWrittenScenarioRepeatsItsSeed(t *testing.T) {
	for seed := range int64(2) {
		trial, err := verify.Seed(t.Context(), nil, central.Moving, seed)
		require.NoError(t, err)
		trial.Scenario.Layout = "layout.yaml"
		s, err := scenario.Parse("scenario.yaml", yamlfile.Encode(trial.Scenario, ""), func(name string) (*blocks.Layout, error) {
			return blocks.Parse(name, yamlfile.Encode(trial.Layout.File, ""))
		})
		require.NoError(t, err)
		again, err := experiment.Run(t.Context(), s, experiment.Options{})
		require.NoError(t, err)
		assert.Equal(t, string(yamlfile.Encode(trial.Result, "")), string(yamlfile.Encode(again, "")))
	}
}

func TestTheReportDoesNotDependOnTheWorkers(t *testing.T) {
	layout := testbed.Layout(t, "metro")
	assert.Equal(t, passes(t, layout, verify.Options{Seeds: 3, Workers: 1}), passes(t, layout, verify.Options{Seeds: 3, Workers: 3}))
}

func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	report, err := verify.Run(context.Background(), layout, verify.Options{Seeds: 2, First: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Seeds, "seeds,", len(report.Violations), "violations,", len(report.Stuck), "stuck")
	// Output: 2 seeds, 0 violations, 0 stuck
}
