package journal

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/store"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// Viewer watches a replay. Any of its functions may be nil.
type Viewer struct {
	// Start is called once, before anything else.
	Start func(*blocks.Layout)
	// Show is called about once in each second of the unit's time, with the events
	// since the last call. Its times run on across restarts.
	Show func(central.Tables, []central.Event) error
	// Step is called after each input, with the epoch that its time counts from.
	Step func(epoch uint64, in central.Input, effects *central.Effects) error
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
	// Differences holds the first input of each segment that was decided otherwise.
	Differences []Difference `json:"differences"`
}

// GivenOrder is an operator's order, and the answer to it.
type GivenOrder struct {
	Time    time.Time        `json:"time"`
	Order   protocol.Order   `json:"order"`
	Verdict protocol.Verdict `json:"verdict"`
}

// Difference is an input that this program does not decide as the journal's writer did.
type Difference struct {
	File  string `json:"file"`
	Line  int    `json:"line"`
	Input string `json:"input"`
}

// Replay gives every input of a journal to the kernel again, and compares each
// decision with the recorded one. The path is a data folder, which may be in
// use, its journal folder, or one segment. Nothing is written.
func Replay(ctx context.Context, path string, viewer Viewer) (Result, error) {
	r := replay{viewer: viewer, result: Result{Orders: []GivenOrder{}, Differences: []Difference{}}}
	// All are opened first, since a running unit deletes the oldest.
	var files []*os.File
	for _, s := range find(path) {
		file, err := os.Open(s.path)
		if err != nil {
			return r.result, err
		}
		defer file.Close()
		if len(files) > 0 && s.number != r.number+1 {
			return r.result, problem.In(s.path, 0, "the segment before this one is missing; replay the segments one by one")
		}
		files, r.number = append(files, file), s.number
	}
	for _, file := range files {
		if err := r.segment(ctx, file); err != nil {
			return r.result, err
		}
	}
	if r.unit == nil {
		return r.result, problem.In(path, 0, `there is no journal here; name the --data folder of "utcs serve"`)
	}
	r.result.Seconds = (r.shift + r.at).Seconds()
	return r.result, r.show()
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

type replay struct {
	viewer  Viewer
	result  Result
	encoder Encoder
	number  uint64
	layout  *blocks.Layout
	unit    *central.Unit
	epoch   uint64
	next    int64         // the number in the epoch of the next line's input
	seen    int64         // and of the first that no earlier segment has had
	fresh   bool          // no input of this epoch has been read yet
	at      time.Duration // the unit's time
	shift   time.Duration // from that to the replay's time
	shown   time.Duration // on the replay's time
	events  []central.Event
}

func (r *replay) segment(ctx context.Context, file *os.File) error {
	reader := bufio.NewReaderSize(file, 1<<16)
	differed := false
	for number := 1; ctx.Err() == nil; number++ {
		line, err := reader.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			if len(line) > 0 {
				r.result.Torn++
			}
			return nil
		} else if err != nil {
			return err
		}
		if !soundLine(line) {
			return problem.In(file.Name(), number, "this line fails its checksum; the other segments can still be replayed one by one")
		}
		if number == 1 {
			if err := r.resume(line); err != nil {
				return problem.In(file.Name(), number, "%v", err)
			}
			continue
		}
		e, in, err := parseEntry(line)
		if err != nil {
			return problem.In(file.Name(), number, "%v", err)
		}
		same, err := r.step(e, in)
		if err != nil {
			return err
		}
		if !same && !differed {
			differed = true
			r.result.Differences = append(r.result.Differences, Difference{file.Name(), number, e.Input + " " + string(e.Message)})
		}
	}
	return ctx.Err()
}

func (r *replay) resume(line []byte) error {
	var h header
	err := json.Unmarshal(line, &h)
	if h.Format > Format {
		return problem.In("", 0, "format %d is newer than this utcs reads (%d); use a newer utcs", h.Format, Format)
	}
	if err != nil || h.Format == 0 {
		return errors.New("this is not the first line of a segment")
	}
	if r.layout == nil { // a data folder has one layout for life
		var file blocks.File
		if err := json.Unmarshal(h.Layout, &file); err != nil {
			return err
		}
		if r.layout, err = file.Build(); err != nil {
			return err
		}
		if r.viewer.Start != nil {
			r.viewer.Start(r.layout)
		}
	}
	if r.unit == nil || !h.Continues {
		r.result.Epochs++
		r.shift, r.at, r.fresh = r.shift+r.at, 0, true
		r.seen = 0
	}
	r.result.Segments++
	r.epoch, r.next = h.Epoch, h.After
	r.unit, err = central.Resume(r.layout, bytes.NewReader(h.Checkpoint))
	return err
}

func parseEntry(line []byte) (e entry, in central.Input, err error) {
	if err := json.Unmarshal(line, &e); err != nil {
		return e, in, err
	}
	kind := slices.Index(inputNames, e.Input)
	if kind < 0 {
		return e, in, problem.In("", 0, "%q is no kind of input; use the utcs that wrote this journal", e.Input)
	}
	in = central.Input{At: e.At, Kind: central.InputKind(kind), Link: e.Link}
	if e.Message != nil {
		in.Message, err = protocol.Decode(e.Message)
	}
	return e, in, err
}

func (r *replay) step(e entry, in central.Input) (same bool, err error) {
	if r.next++; r.next <= r.seen {
		_, decided, err := r.encoder.Encode(r.unit.Step(in))
		return decided == e.Decided, err
	}
	r.seen = r.next
	if r.fresh {
		r.shift, r.fresh = r.shift-in.At, false
	}
	r.at = in.At
	effects := r.unit.Step(in)
	r.result.Inputs++
	r.result.Sent += len(effects.Send)
	if command, ok := in.Message.(*protocol.Command); ok && in.Kind == central.Ordered {
		r.result.Orders = append(r.result.Orders, GivenOrder{e.Time, command.Order, effects.Verdict})
	}
	_, decided, err := r.encoder.Encode(effects)
	if err == nil && r.viewer.Step != nil {
		err = r.viewer.Step(r.epoch, in, effects)
	}
	if err == nil && r.viewer.Show != nil {
		for _, event := range effects.Events {
			event.At += r.shift.Seconds()
			r.events = append(r.events, event)
		}
		if r.result.Inputs == 1 || r.shift+r.at >= r.shown+time.Second {
			err = r.show()
		}
	}
	return decided == e.Decided, err
}

func (r *replay) show() error {
	if r.viewer.Show == nil {
		return nil
	}
	tables, events := r.unit.Tables(), r.events
	r.shown, r.events = r.shift+r.at, nil
	tables.At = r.shown.Seconds()
	return r.viewer.Show(tables, events)
}
