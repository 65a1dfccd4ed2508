package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/verify"
	"example.com/utcs/internal/testbed"
)

// besideLoop writes a scenario next to a copy of the passing loop, and returns its path.
func besideLoop(t *testing.T, text string) string {
	layout, err := os.ReadFile(testbed.Case(t, "passing-loop.layout.yaml"))
	require.NoError(t, err)
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "passing-loop.layout.yaml"), layout, 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "s.yaml"), []byte(text), 0o600))
	return filepath.Join(dir, "s.yaml")
}

const loopPreamble = `format: 1
layout: passing-loop.layout.yaml
step: 1
stock: [{id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 0.8}]
`

func TestTheScenarioInTheDocsChecksAndRuns(t *testing.T) {
	page, err := os.ReadFile(testbed.Path(t, "docs", "scenarios.md"))
	require.NoError(t, err)
	path := besideLoop(t, string(regexp.MustCompile("(?s)```yaml\n(.*?)```").FindSubmatch(page)[1]))

	stdout, _ := prints(t, exitOK, "check", path)
	assert.Contains(t, stdout, "services 2, trains 4, faults 1, commands 2")
	stdout, _ = prints(t, exitOK, "run", path)
	assert.Contains(t, stdout, "hold at 320.0 s was accepted")
	assert.Contains(t, stdout, "4 of 4 trains arrived")
}

func TestH20RunFailsAndNamesWhoWaitsForWhom(t *testing.T) {
	stdout, stderr := prints(t, exitFailed, "run", "--json", besideLoop(t, loopPreamble+`
services:
  - {id: A, stock: unit, from: west, to: Loop 1, ending: stable}
  - {id: B, stock: unit, from: west, stops: [Loop 1], to: east, first: 300}
`))
	assert.Regexp(t, `stuck: B, .* A\b`, stderr)
	var result experiment.Result
	require.NoError(t, json.Unmarshal([]byte(stdout), &result))
	assert.Equal(t, []int{2, 1, 1}, []int{result.Trains, result.Arrived, len(result.Stuck)})
	assert.Contains(t, stdout, `"violations": []`)
}

func TestRunFailsOnAViolation(t *testing.T) {
	_, stderr := prints(t, exitFailed, "run", besideLoop(t, loopPreamble+`
services: [{id: A, stock: unit, from: east, stops: [Loop], to: west}]
faults: [{kind: low_adhesion, at: 60, for: 100, rate: 0.2}]
`))
	assert.Contains(t, stderr, "violation of S6")
}

func TestRunAndVerifyRefuseBadInput(t *testing.T) {
	layout := testbed.Case(t, "metro.layout.yaml")
	for want, args := range map[string][]string{
		`s.yaml:5: "eats" is no stop`: {"run", besideLoop(t, loopPreamble+"services: [{id: A, stock: unit, from: west, to: eats}]")},
		"is a layout":                 {"run", layout},
		`signalling is "manual"`:      {"verify", layout, "--signalling", "manual"},
		"either a layout or --random": {"verify"},
		"--seeds must be at least 1":  {"verify", layout, "--seeds", "0"},
	} {
		stdout, stderr := prints(t, exitBadInput, args...)
		assert.Contains(t, stderr, want)
		assert.Empty(t, stdout)
	}
}

func TestRunRepeatsASeedThatVerifyWrote(t *testing.T) {
	dir := t.TempDir()
	stdout, _ := prints(t, exitOK, "verify", testbed.Case(t, "figure4.layout.yaml"), "--first", "5", "--seeds", "1", "--keep", "--out", dir, "--json")
	var report verify.Report
	require.NoError(t, json.Unmarshal([]byte(stdout), &report))
	assert.GreaterOrEqual(t, report.TrainHours, 1.0)

	stdout, _ = prints(t, exitOK, "run", filepath.Join(dir, "figure4-moving-5.scenario.yaml"), "--json")
	var result experiment.Result
	require.NoError(t, json.Unmarshal([]byte(stdout), &result))
	assert.InDelta(t, report.TrainHours, result.TrainSeconds/3600, 1e-9)
}

func TestRunDrawsWhatIsChosen(t *testing.T) {
	loop, dir := testbed.Case(t, "passing-loop.scenario.yaml"), filepath.Join(t.TempDir(), "out")
	for _, window := range []string{"300", "9,3", "5,0", "-1,5", "a,b", "1,1e30"} {
		_, stderr := prints(t, exitBadInput, "run", loop, "--out", dir, "--draw-window", window)
		assert.Contains(t, stderr, "write FROM,TO")
	}
	_, stderr := prints(t, exitBadInput, "run", loop, "--draw-trains", "eastbound")
	assert.Contains(t, stderr, "add --out")

	prints(t, exitOK, "run", loop, "--out", dir, "--draw-trains", "eastbound.2,westbound.1", "--draw-corridor", "west,Loop", "--draw-window", "0:01,")
	result, err := os.ReadFile(filepath.Join(dir, "result.json"))
	require.NoError(t, err)
	assert.Contains(t, string(result), "--draw-trains eastbound.2 --draw-trains westbound.1 --draw-corridor west,Loop --draw-window 60, --out")
}
