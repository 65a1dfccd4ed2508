package main

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
)

const twoTrains = `
services:
  - {id: A, stock: unit, from: west, to: east}
  - {id: B, stock: unit, from: east, to: west}
`

func resultOf(t *testing.T, args ...string) (r experiment.Result) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(exits(t, exitOK, append(args, "--json")...)), &r))
	return r
}

func TestTheResultNamesThePolicyAndTheFlagOverridesTheScenario(t *testing.T) {
	for keys, want := range map[string]string{"": "first_come", "dispatch: priority": "priority", "random: policy": "random"} {
		path := besideLoop(t, loopPreamble+keys+twoTrains)
		assert.Equal(t, want, resultOf(t, "run", path).Dispatch)
		assert.Equal(t, "timetable", resultOf(t, "run", path, "--dispatch", "timetable").Dispatch)
	}
}

func TestBadDispatchingIsRefused(t *testing.T) {
	layout, data := testbed.Case(t, "figure4.layout.yaml"), t.TempDir()
	scenario := func(keys string) string { return besideLoop(t, loopPreamble+keys+twoTrains) }
	for want, args := range map[string][]string{
		`"best" is no dispatching policy`:           {"run", scenario(""), "--dispatch", "best"},
		"use first_come, priority or timetable":     {"serve", layout, "--data", data, "--dispatch", "best"},
		"--longest-hold must be from 1 to 3600":     {"serve", layout, "--data", data, "--longest-hold", "NaN"},
		"set_priority needs --priority":             {"command", "set_priority", "--train", "A"},
		"needs a run in virtual time":               {"demo", scenario("random: policy"), "--listen", "127.0.0.1:0"},
		"s.yaml:5: the policy is random":            {"check", scenario("random: policy\ndispatch: priority")},
		"s.yaml:5: go_first needs the key ahead_of": {"check", scenario("commands: [{at: 1, action: go_first, train: A}]")},
		`s.yaml:5: "A" cannot go ahead of itself`:   {"check", scenario("commands: [{at: 1, action: go_first, train: A, ahead_of: A}]")},
		`s.yaml:5: there is no train "C"`:           {"check", scenario("commands: [{at: 1, action: go_first, train: A, ahead_of: C}]")},
		"hold does not take the key priority":       {"check", scenario("commands: [{at: 1, action: hold, train: A, priority: 1}]")},
	} {
		assert.Contains(t, exits(t, exitBadInput, args...), want)
	}
}

func TestTrainsSayWhenTheUnitHasAnotherPolicy(t *testing.T) {
	t.Parallel()
	_, site := serveProcess(t, testbed.Case(t, "passing-loop.layout.yaml"), t.TempDir(), "--dispatch", "timetable", "--longest-hold", "90")
	path := besideLoop(t, loopPreamble+"dispatch: priority\nlongest_hold: 30"+twoTrains)
	stdout, stderr := prints(t, exitOK, "trains", path, "--central", site.URL, "--for", "1s", "--json")
	assert.Contains(t, stderr, "policy is timetable, and not the scenario's priority")
	assert.Contains(t, stderr, "longest hold is 90 s, and not the scenario's 30 s")
	assert.Contains(t, stdout, `"dispatch": "timetable"`)
}
