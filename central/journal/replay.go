package journal

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/store"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// Viewer watches a journal being read. It is shown what was recorded or, where a segment
// holds only inputs, what this program's kernel makes of them. Any of its fields may be nil.
type Viewer struct {
	// Start is called once, before anything else.
	Start func(*blocks.Layout)
	// Show is called about once in each second of the unit's time, or less often on a large
	// railway, with the events since the last call. Its times run on across restarts.
	// It must not change the tables.
	Show func(central.Tables, []central.Event) error
	// Step is called after each input, with the epoch that its time counts from.
	Step func(epoch uint64, in central.Input, effects *central.Effects) error
	// Transcript is given a line for each message, order and event, after its epoch and time.
	Transcript io.Writer
}

// Result is what a replay found.
type Result struct {
	Segments int     `json:"segments"`
	Epochs   int     `json:"epochs"`
	Seconds  float64 `json:"seconds"`
	Inputs   int     `json:"inputs"`
	Sent     int     `json:"sent"`
	// Torn counts the segments whose last line a crash cut short.
	Torn   int          `json:"torn"`
	Orders []GivenOrder `json:"orders"`
	// Differences holds the first input of each segment that was decided otherwise,
	// and each line at which the kernel could not go on.
	Differences []Difference `json:"differences"`
}

// GivenOrder is an operator's order, and the answer to it.
type GivenOrder struct {
	Time    time.Time        `json:"time"`
	Order   protocol.Order   `json:"order"`
	Verdict protocol.Verdict `json:"verdict"`
	// Unknown means that the verdict was not recorded and could not be found again, so Verdict says nothing.
	Unknown bool `json:"unknown,omitempty"`
}

// Difference is an input that this program does not decide as the journal's writer did.
type Difference struct {
	File  string `json:"file"`
	Line  int    `json:"line"`
	Input string `json:"input"`
	// At is in seconds, on the time that a Viewer is shown.
	At float64 `json:"at_s"`
	// Recorded and Decided are the lines of a transcript for the answer then and now.
	// Recorded is empty if the segment holds only a digest of it.
	Recorded []string `json:"recorded,omitempty"`
	Decided  []string `json:"decided,omitempty"`
	// Failure is why the kernel decided nothing from here to the end of the segment, if it did not.
	Failure string `json:"failure,omitempty"`
}

// Replay gives every input of a journal to the kernel again, and compares each
// decision with the recorded one. The path is a data folder, which may be in
// use, its journal folder, or one segment. Nothing is written.
func Replay(ctx context.Context, path string, viewer Viewer) (Result, error) {
	return read(ctx, path, &reader{viewer: viewer, checking: true})
}

// Play reads a journal as Replay does, but runs the kernel only for the segments that
// hold no more than inputs, such as those of format 1. Only they can have differences.
func Play(ctx context.Context, path string, viewer Viewer) (Result, error) {
	return read(ctx, path, &reader{viewer: viewer})
}

func read(ctx context.Context, path string, r *reader) (Result, error) {
	r.result = Result{Orders: []GivenOrder{}, Differences: []Difference{}}
	r.screen.show = r.viewer.Show
	// All are opened first, since a running unit deletes the oldest.
	var files []*os.File
	var last uint64
	for _, s := range find(path) {
		file, err := os.Open(s.path)
		if err != nil {
			return r.result, err
		}
		defer file.Close()
		if len(files) > 0 && s.number != last+1 {
			return r.result, problem.In(s.path, 0, "the segment before this one is missing; replay the segments one by one")
		}
		files, last = append(files, file), s.number
	}
	for _, file := range files {
		if err := r.segment(ctx, file); err != nil {
			return r.result, err
		}
	}
	if r.layout == nil {
		return r.result, problem.In(path, 0, `there is no journal here; name the --data folder of "utcs serve"`)
	}
	r.result.Seconds = r.screen.now().Seconds()
	return r.result, r.endEpoch()
}

func find(path string) []segment {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && filepath.Ext(path) == ".jsonl" {
		return []segment{{path: path}}
	}
	found, err := list(store.JournalDir(path))
	if err != nil {
		found, _ = list(path)
	}
	return found
}
