package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

// fastBehindSlow writes a scenario in which the fast train needs to start 336 s after the slow one.
func fastBehindSlow(t *testing.T, seconds int) string {
	path := filepath.Join(t.TempDir(), "two.scenario.yaml")
	require.NoError(t, os.WriteFile(path, fmt.Appendf(nil, `format: 1
layout: %q
stock:
  - {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.6, braking: 0.7, ideal: true}
  - {id: slow, length: 100, max_speed_kmh: 120, acceleration: 0.9, braking: 0.8, ideal: true}
services:
  - {id: F, stock: fast, from: W, to: E, first: %d}
  - {id: S, stock: slow, from: W, to: E, stops: [S1, S2], dwell: 45}
`, testbed.Case(t, "fast-and-slow.layout.yaml"), seconds), 0o666))
	return path
}

func TestCapacityPrintsItsFiguresAsJSON(t *testing.T) {
	out, log := prints(t, exitOK, "capacity", fastBehindSlow(t, 300), "--period", "600", "--signalling", "moving", "--json")
	assert.Empty(t, log)
	var r struct {
		Moving struct {
			Occupation float64
			Matrix     map[string]map[string]float64
			Conflicts  []struct {
				Trains  []string
				Place   string
				Seconds float64
			}
		}
	}
	require.NoError(t, json.Unmarshal([]byte(out), &r))
	assert.InEpsilon(t, 0.619, r.Moving.Occupation, 0.01)
	assert.InEpsilon(t, 336.1, r.Moving.Matrix["S"]["F"], 0.01)
	require.Len(t, r.Moving.Conflicts, 1)
	assert.Equal(t, []string{"S", "F"}, r.Moving.Conflicts[0].Trains)
	assert.Equal(t, "track T:20000", r.Moving.Conflicts[0].Place)
	assert.InEpsilon(t, 36, r.Moving.Conflicts[0].Seconds, 0.01)
}

func TestCapacityRefusesBadFlags(t *testing.T) {
	for want, flags := range map[string][]string{"more than 0": {"--period", "0"}, "FROM,TO": {"--section", "S1"}, "no place": {"--section", "S1,X"}} {
		out, log := prints(t, exitBadInput, append([]string{"capacity", fastBehindSlow(t, 300)}, flags...)...)
		assert.Empty(t, out)
		assert.Contains(t, log, want)
	}
}

func TestRunWarnsOfATimetableThatConflictsWithItself(t *testing.T) {
	_, log := prints(t, exitOK, "run", fastBehindSlow(t, 300))
	assert.Regexp(t, `conflicts with itself(?s:.*)F is 36\.\d s too soon after S`, log)
	_, log = prints(t, exitOK, "run", fastBehindSlow(t, 337))
	assert.Empty(t, log)
}

func TestTheHeadlineFigureComesFromTheCommandInTheReadme(t *testing.T) {
	readme := contents(t, testbed.Path(t, "README.md"))
	command := regexp.MustCompile(`(?m)^utcs (headway [^#\n]*)`).FindStringSubmatch(readme)
	require.NotNil(t, command)
	t.Chdir(testbed.Path(t))
	out, _ := prints(t, exitOK, append(strings.Fields(command[1]), "--terms=false", "--json")...)
	var r struct {
		Moving, Fixed struct {
			Seconds float64 `json:"unimpeded_s"`
		}
	}
	require.NoError(t, json.Unmarshal([]byte(out), &r))
	assert.Contains(t, readme, fmt.Sprintf("%.1f s, against %.1f s with ordinary signals", r.Moving.Seconds, r.Fixed.Seconds))
}
