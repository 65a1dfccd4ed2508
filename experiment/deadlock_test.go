package experiment_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

// runAll runs a scenario on a layout, demands that every train arrives, and returns the result.
func runAll(t *testing.T, layout, traffic string) *experiment.Result {
	t.Helper()
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "l.yaml"), []byte("format: 1\nname: test\nspeed_kmh: 72\n"+layout), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "s.yaml"), []byte(`format: 1
layout: l.yaml
step: 1
stock:
  - {id: short, length: 120, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
  - {id: long, length: 400, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
`+traffic), 0o600))
	s, err := scenario.Load(filepath.Join(dir, "s.yaml"))
	require.NoError(t, err)
	result, err := experiment.Run(t.Context(), s, experiment.Options{})
	require.NoError(t, err)
	require.Empty(t, result.Violations)
	require.Equal(t, result.Trains, result.Arrived)
	return result
}

// Six loops of 150, 300 and 500 m, on 14 km of single line. Only two hold a long train, and the unit crashes twice.
func TestL1SingleLineWithManyLoops(t *testing.T) {
	const loops = 6
	tracks, points := "tracks:\n", "points:\n"
	for i := range loops + 1 {
		tracks += fmt.Sprintf("  - {id: line%d, from: e%d, to: w%d, length: 2000}\n", i, i, i+1)
		if i == 0 {
			continue
		}
		for _, side := range "ab" {
			tracks += fmt.Sprintf("  - {id: %[1]c%[2]d, from: w%[1]c%[2]d, to: e%[1]c%[2]d, length: %[3]d}\n", side, i, []int{150, 300, 500}[i%3])
		}
		for _, end := range "we" {
			points += fmt.Sprintf("  - {id: P%[1]c%[2]d, toe: %[1]c%[2]d, normal: %[1]ca%[2]d, reverse: %[1]cb%[2]d, length: 40}\n", end, i)
		}
	}
	result := runAll(t, "ends: {e0: border, w7: border}\n"+tracks+points, `services:
  - {id: a, stock: short, from: e0, to: w7, first: 0, every: 200, count: 5}
  - {id: b, stock: short, from: w7, to: e0, first: 0, every: 200, count: 5}
  - {id: c, stock: long, from: e0, to: w7, first: 100, every: 400, count: 3}
  - {id: d, stock: long, from: w7, to: e0, first: 100, every: 400, count: 3}
faults:
  - {kind: crash, at: 700, for: 5}
  - {kind: crash, at: 1300, for: 5}
`)
	// One at a time, the 16 trains would need over 800 s each.
	require.Less(t, result.Duration, 16*800.0/3)
}

// Ten trains start together at the ten stops of a ring that has room for twelve, and each goes round three times.
func TestL1NearlyFullRing(t *testing.T) {
	const stops = 10
	layout, places, services := "tracks:\n", "stops:\n", "services:\n"
	for i := range stops {
		layout += fmt.Sprintf("  - {id: t%d, from: j%d, to: j%d, length: 210, one_way: true}\n", i, i, (i+1)%stops)
		places += fmt.Sprintf("  - {id: S%d, track: t%d, at: 200, direction: forward}\n", i, i)
		calls := strings.Repeat(fmt.Sprintf("S%d, S%d, ", (i+stops/2)%stops, i), 2) + fmt.Sprint("S", (i+stops/2)%stops)
		services += fmt.Sprintf("  - {id: T%d, stock: short, from: S%d, to: S%d, stops: [%s], dwell: 5, first: 0}\n", i, i, i, calls)
	}
	runAll(t, layout+places, services)
}

func TestL1CasesThatVerifyFound(t *testing.T) {
	for name, trap := range map[string]string{
		"enters-ahead":       "T4 can enter a dead-end line ahead of T15, which is bound there, and could not get out again",
		"hard-restart":       "the first search for a plan after the second crash meets its bound",
		"reroute-on-restart": "T12 is sent to the platform of an opposing train before it has a plan again",
		"turn-on-restart":    "T6 is let in because T11 will change ends, and the unit crashes before it has",
		"replanned-offer":    "T1 gives way to T2, which then loses its plan before it has entered",
		"offer-under-route":  "T22 gives way to T12, which cannot enter while the route of T11 is locked",
		"ring-junction":      "T9 must go by t7, which a lap of the ring also leads to, as T10 waits on t6",
	} {
		t.Run(name, func(t *testing.T) {
			s, err := scenario.Load("testdata/" + name + ".scenario.yaml")
			require.NoError(t, err)
			result, err := experiment.Run(t.Context(), s, experiment.Options{})
			require.NoError(t, err)
			require.Empty(t, result.Stuck, trap)
		})
	}
}
