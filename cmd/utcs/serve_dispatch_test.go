package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

// patientMerge is the example's junction, with a timeout that no load on the machine outlasts.
func patientMerge(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "merge.layout.yaml")
	text := contents(t, testbed.Path(t, "examples", "policy", "merge.layout.yaml")) + "rules: {timeout: 3600}\n"
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// atTheMerge has a freight stand at the junction, which lies for it, and an express a kilometre short of it.
func atTheMerge(t *testing.T, site wire.Site) (freight, express *wire.Client) {
	point := site.Join("point", "P", "")
	point.Send("status", `,"ack":0,"position":"reverse"`)
	require.Empty(t, point.Sync())
	freight = site.Join("train", "freight", wire.Body("B", 1950)+`,"performance":{"max_speed":16,"acceleration":0.3,"braking":0.5,"reaction":1,"standoff":5}`)
	express = site.Join("train", "express", wire.Body("A", 3000)+`,"performance":{"max_speed":33,"acceleration":0.8,"braking":0.8,"reaction":1,"standoff":5}`)
	freight.Report("B", 1950)
	return freight, express
}

// freightIsHeld has both trains ask for their paths, with some further keys, and reports whether the freight must wait.
func freightIsHeld(t *testing.T, site wire.Site, freight, express *wire.Client, freightKeys, expressKeys string) bool {
	t.Helper()
	express.Send("path", `,"to":"City"`+expressKeys)
	require.Equal(t, "A", express.Report("A", 3000).Limit.Block, "it does not need the junction yet")
	freight.Send("path", `,"to":"City"`+freightKeys)
	if freight.Report("B", 1950).Limit.Block == "E" {
		return false
	}
	assert.Regexp(t, `held on B for express, due in \d+ s`, site.Get("/api/v1/tables/trains"))
	return true
}

func TestOutsideTrainsAreDispatchedByWhatTheyAnnounce(t *testing.T) {
	t.Parallel()
	// From where they stand, the freight needs about 720 s to City, and the express 410 s.
	const early, late = `,"arrive":800`, `,"arrive":2000`
	for name, c := range map[string]struct {
		flags            []string
		freight, express string
		held             bool
	}{
		"first come":           {nil, late, `,"arrive":420,"priority":1`, false},
		"the express is first": {[]string{"--dispatch", "priority"}, "", `,"priority":1`, true},
		"the freight is first": {[]string{"--dispatch", "priority"}, `,"priority":2`, `,"priority":1`, false},
		"too long a hold":      {[]string{"--dispatch", "priority", "--longest-hold", "10"}, "", `,"priority":1`, false},
		"booked behind":        {[]string{"--dispatch", "timetable"}, late, `,"arrive":420`, true},
		"booked ahead":         {[]string{"--dispatch", "timetable"}, early, late, false},
	} {
		t.Run(name, func(t *testing.T) {
			data := t.TempDir()
			p, site := serveProcess(t, patientMerge(t), data, c.flags...)
			freight, express := atTheMerge(t, site)
			assert.Equal(t, c.held, freightIsHeld(t, site, freight, express, c.freight, c.express))
			require.NoError(t, p.Stop())
			assert.Contains(t, exits(t, exitOK, "replay", data), "every decision is the same")
		})
	}
}

func TestOrdersOfPrecedenceOutlastAKill(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		policy, row string
		order       []string
	}{
		{"priority", `"priority":3`, []string{"set_priority", "--train", "express", "--priority", "3"}},
		{"first_come", `"ahead_of":["freight"]`, []string{"go_first", "--train", "express", "--ahead-of", "freight"}},
	} {
		t.Run(c.order[0], func(t *testing.T) {
			layout, data := patientMerge(t), t.TempDir()
			p, site := serveProcess(t, layout, data, "--dispatch", c.policy)
			atTheMerge(t, site)
			exits(t, exitOK, append([]string{"command", "--central", site.URL}, c.order...)...)
			p.Kill()

			p, site = serveProcess(t, layout, data, "--dispatch", c.policy)
			assert.Contains(t, site.Get("/api/v1/tables/trains"), c.row)
			freight, express := atTheMerge(t, site)
			assert.True(t, freightIsHeld(t, site, freight, express, `,"priority":2`, `,"priority":1`), "by what they announce, it would go")
			require.NoError(t, p.Stop())
			assert.Contains(t, exits(t, exitOK, "replay", data), "every decision is the same")
		})
	}
}
