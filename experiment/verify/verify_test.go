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
	assert.Len(t, report.Commands, 15, "every command should be accepted at some time: %v", report.Commands)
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
