package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/recording"
	"example.com/utcs/internal/testbed"
)

// journalSample unpacks a data folder that a release wrote while it ran the demo's scenario. Its second
// segment begins with trains under way, and its third after a kill. Beside it are replay.json and
// restored.json: what that release's "replay --json" printed, and its tables when it opened the folder again.
func journalSample(t *testing.T, format int, signalling string) string {
	path := fmt.Sprintf("testdata/format-%d/journal/%s.zip", format, signalling)
	if _, err := os.Stat(path); err != nil && *writeSample && format == journal.Format {
		writeJournalSample(t, path, signalling)
	}
	archive, err := zip.OpenReader(path)
	require.NoError(t, err)
	defer archive.Close()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, archive))
	return dir
}

func eachJournalSample(t *testing.T, test func(t *testing.T, format int, signalling, dir string)) {
	for format := 1; format <= journal.Format; format++ {
		for _, signalling := range []string{"moving", "fixed"} {
			t.Run(fmt.Sprint(format, "-", signalling), func(t *testing.T) { test(t, format, signalling, journalSample(t, format, signalling)) })
		}
	}
}

var writeSample = flag.Bool("write-sample", false, "write the sample journals of the present format, where there are none")

func writeJournalSample(t *testing.T, path, signalling string) {
	dir, address := t.TempDir(), freeAddress(t)
	layout, scenario := testbed.Path(t, "examples", "demo", "demo.layout.yaml"), testbed.Path(t, "examples", "demo", "demo.scenario.yaml")
	flags := []string{"--signalling", signalling, "--speed", "8", "--journal-mib", "2", "--listen", address}
	p, site := serveProcess(t, layout, dir, flags...)
	clients := []string{"UTCS_CENTRAL=" + site.URL, "UTCS_SPEED=8"}
	startUTCS(t, clients, "terminals", layout, "--for", "1m")
	startUTCS(t, clients, "trains", scenario, "--for", "1m")
	exits(t, exitFailed, "command", "hold", "--train", "nobody", "--by", "desk-1", "--central", site.URL)
	require.Eventually(t, func() bool {
		_, err := os.Stat(filepath.Join(dir, "journal", "0000000002.jsonl"))
		return err == nil
	}, time.Minute, 100*time.Millisecond)
	time.Sleep(time.Second)
	p.Kill()
	p, _ = serveProcess(t, layout, dir, flags...)
	time.Sleep(2 * time.Second)
	exits(t, exitOK, "command", "emergency_stop", "--by", "desk-2", "--central", site.URL)
	require.NoError(t, p.Stop())

	copied := t.TempDir()
	require.NoError(t, os.CopyFS(copied, os.DirFS(dir)))
	_, site = serveProcess(t, layout, copied, "--signalling", signalling, "--speed", "0.01")
	require.NoError(t, os.WriteFile(filepath.Join(dir, "restored.json"), []byte(site.Get("/api/v1/tables")), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "replay.json"), []byte(exits(t, exitOK, "replay", dir, "--json")), 0o600))
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	require.NoError(t, errors.Join(archive.AddFS(os.DirFS(dir)), archive.Close(), os.MkdirAll(filepath.Dir(path), 0o777)))
	require.NoError(t, os.WriteFile(path, packed.Bytes(), 0o666))
}

func readJSON[T any](t *testing.T, text string) (value T) {
	require.NoError(t, json.Unmarshal([]byte(text), &value))
	return value
}

// replayed runs "utcs replay", whose status must say whether it found a difference.
func replayed(t *testing.T, dir string) journal.Result {
	var out bytes.Buffer
	status := execute(t.Context(), []string{"replay", dir, "--json"}, &out, io.Discard)
	result := readJSON[journal.Result](t, out.String())
	assert.Equal(t, len(result.Differences) > 0, status == exitFailed)
	return result
}

func playedFrames(t *testing.T, dir string) (frames []recording.Frame, caveat string) {
	r, err := recording.Open(t.Context(), dir)
	require.NoError(t, err)
	defer r.Close()
	_, to := r.Span()
	frames, err = r.Frames(-1, to, 1<<30)
	require.NoError(t, err)
	return frames, r.Caveat
}

func TestEveryFormatOfTheJournalIsReadWhole(t *testing.T) {
	t.Parallel()
	eachJournalSample(t, func(t *testing.T, format int, _, dir string) {
		then, now := readJSON[journal.Result](t, contents(t, filepath.Join(dir, "replay.json"))), replayed(t, dir)
		assert.Equal(t, [4]int{then.Segments, then.Epochs, then.Inputs, then.Torn}, [4]int{now.Segments, now.Epochs, now.Inputs, now.Torn})
		assert.InDelta(t, then.Seconds, now.Seconds, 1e-6)
		require.Len(t, now.Orders, len(then.Orders))
		for i, given := range now.Orders {
			assert.Equal(t, then.Orders[i].Order, given.Order)
			assert.True(t, given.Unknown || given.Verdict.Accepted == then.Orders[i].Verdict.Accepted, "%+v", given)
		}
		for _, d := range now.Differences {
			assert.Empty(t, d.Failure, "a later kernel may decide otherwise, but must take every checkpoint and input")
		}

		frames, caveat := playedFrames(t, dir)
		assert.InDelta(t, then.Seconds, frames[len(frames)-1].Tables.At, 1e-6)
		assert.Greater(t, float64(len(frames)), 0.8*then.Seconds)
		assert.True(t, frames[len(frames)-1].Tables.Emergency, "the last order")
		var warnings []central.Event
		for _, frame := range frames {
			warnings = append(warnings, slices.DeleteFunc(frame.Events, func(e central.Event) bool { return e.Kind != "replay" })...)
		}
		if format > 1 || len(now.Differences) == 0 {
			assert.Empty(t, warnings)
			assert.Empty(t, caveat)
			return
		}
		first := now.Differences[0]
		assert.Contains(t, caveat, fmt.Sprintf("%s:%d", first.File, first.Line))
		require.Len(t, warnings, len(now.Differences))
		assert.InDelta(t, first.At, warnings[0].At, 1e-6)
	})
}

func TestEveryFormatOfTheJournalGoesOnInThePresentOne(t *testing.T) {
	t.Parallel()
	eachJournalSample(t, func(t *testing.T, _ int, signalling, dir string) {
		before := replayed(t, dir)
		p, site := serveProcess(t, filepath.Join(dir, "layout.json"), dir, "--signalling", signalling, "--speed", "0.01")
		then, now := readJSON[central.Tables](t, contents(t, filepath.Join(dir, "restored.json"))), readJSON[central.Tables](t, site.Get("/api/v1/tables"))
		assert.True(t, now.Emergency)
		require.Len(t, now.Trains, len(then.Trains))
		for i, train := range then.Trains {
			for _, was := range train.Held {
				covers := func(e central.Extent) bool { return e.Block == was.Block && e.From <= was.From && was.To <= e.To }
				assert.True(t, slices.ContainsFunc(now.Trains[i].Held, covers), "%s held %v, and holds %v", train.ID, was, now.Trains[i].Held)
			}
		}
		exits(t, exitOK, "command", "resume", "--central", site.URL)
		require.NoError(t, p.Stop())

		after := replayed(t, dir)
		assert.Equal(t, [3]int{4, 3, len(before.Orders) + 1}, [3]int{after.Segments, after.Epochs, len(after.Orders)})
		assert.Equal(t, before.Differences, after.Differences)
		frames, _ := playedFrames(t, dir)
		assert.False(t, frames[len(frames)-1].Tables.Emergency)
		assert.Len(t, frames[len(frames)-1].Tables.Trains, len(then.Trains))
	})
}

func TestReplayPrintsBothAnswersAndNoControlCharacter(t *testing.T) {
	var out strings.Builder
	given := journal.GivenOrder{Unknown: true}
	given.Verdict.Message = "\x1b[2J"
	printReplay(&out, journal.Result{Orders: []journal.GivenOrder{given}, Differences: []journal.Difference{
		{File: "1.jsonl", Line: 5, Input: "tick", Recorded: []string{"no answer"}, Decided: []string{"to 1"}},
	}})
	assert.Contains(t, out.String(), `unknown: "\x1b[2J"`)
	assert.Contains(t, out.String(), "1.jsonl:5: decided otherwise: tick\n  recorded: no answer\n  now:      to 1\n")
}
