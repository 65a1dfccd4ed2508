package verify_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/verify"
	"example.com/utcs/internal/yamlfile"
)

func TestHostileSeedsAreSafe(t *testing.T) {
	kinds, parts := map[scenario.FaultKind]bool{}, map[scenario.Part]bool{}
	for i, signalling := range []central.Signalling{central.Moving, central.Hybrid, central.Fixed} {
		report, err := verify.Run(t.Context(), nil, verify.Options{
			Hostile: true, Signalling: signalling, First: int64(1 + 100*i), Seeds: 10,
			Each: func(trial *verify.Trial) error {
				parts[trial.Scenario.Random] = true
				assert.LessOrEqual(t, trial.Result.Duration, *trial.Scenario.Duration+*trial.Scenario.Step)
				return nil
			},
		})
		require.NoError(t, err)
		assert.Empty(t, report.Violations, signalling)
		assert.Empty(t, report.Stuck, signalling)
		for kind := range report.Faults {
			kinds[kind] = true
		}
	}
	assert.Len(t, kinds, 26, "every kind of fault should occur: %v", kinds)
	assert.Len(t, parts, 4, "our own parts, and each random one, should be drawn")
}

func TestTheWrittenScenarioRepeatsItsHostileSeed(t *testing.T) {
	_, err := verify.Run(t.Context(), nil, verify.Options{Hostile: true, Signalling: central.Moving, First: 1, Seeds: 6, Each: func(trial *verify.Trial) error {
		trial.Scenario.Layout = "layout.yaml"
		s, err := scenario.Parse("scenario.yaml", yamlfile.Encode(trial.Scenario, ""), func(name string) (*blocks.Layout, error) {
			return blocks.Parse(name, yamlfile.Encode(trial.Layout.File, ""))
		})
		if err != nil {
			return err
		}
		again, err := experiment.Run(t.Context(), s, experiment.Options{})
		assert.Equal(t, string(yamlfile.Encode(trial.Result, "")), string(yamlfile.Encode(again, "")), "seed %d", trial.Seed)
		return err
	}})
	require.NoError(t, err)
}
