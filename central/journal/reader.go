package journal

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/internal/tablediff"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// reader goes through the segments of a journal in order.
type reader struct {
	viewer   Viewer
	checking bool // the kernel runs even where its decisions were recorded
	result   Result
	layout   *blocks.Layout
	screen   screen
	seen     int64 // how many of the epoch's inputs have been read

	// Of the open segment.
	file     string
	line     int
	header   header
	inputs   int64 // how many of the epoch's came before the next line
	kernel   kernel
	differed bool
	tables   *central.Tables // the latest recorded
}

func (r *reader) segment(ctx context.Context, file *os.File) error {
	lines := bufio.NewReaderSize(file, 1<<16)
	for r.file, r.line = file.Name(), 1; ctx.Err() == nil; r.line++ {
		line, err := lines.ReadBytes('\n')
		switch {
		case errors.Is(err, io.EOF):
			if len(line) > 0 {
				r.result.Torn++
			}
			return nil
		case err != nil:
		case !soundLine(line):
			err = r.fault("this line fails its checksum; the other segments can still be replayed one by one")
		case r.line == 1:
			err = r.begin(line)
		default:
			err = r.entry(line)
		}
		if err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (r *reader) fault(format string, args ...any) error {
	return problem.In(r.file, r.line, format, args...)
}

func (r *reader) begin(line []byte) error {
	var h header
	err := json.Unmarshal(line, &h)
	if h.Format > Format {
		return r.fault("format %d is newer than this utcs reads (%d); use a newer utcs", h.Format, Format)
	}
	if err != nil || h.Format <= 0 {
		return r.fault("this is not the first line of a segment")
	}
	if r.layout == nil || !h.Continues {
		if err := r.endEpoch(); err != nil {
			return err
		}
		r.result.Epochs++
		r.seen = h.After
	}
	if r.layout == nil { // a data folder has one layout for life
		if err := r.readLayout(h.Layout); err != nil {
			return r.fault("%v", err)
		}
	}
	r.result.Segments++
	r.header, r.inputs, r.kernel, r.differed, r.tables = h, h.After, kernel{}, false, nil
	r.header.Layout, r.header.Checkpoint = nil, nil
	if h.Recorded && !r.checking {
		return nil
	}
	if err := r.kernel.resume(r.layout, h.Checkpoint); err != nil {
		return r.differ(Difference{Input: "checkpoint", Failure: err.Error()})
	}
	return nil
}

func (r *reader) readLayout(text []byte) (err error) {
	var file blocks.File
	if err := json.Unmarshal(text, &file); err != nil {
		return err
	}
	r.layout, err = file.Build()
	if err == nil && r.viewer.Start != nil {
		r.viewer.Start(r.layout)
	}
	return err
}

func (r *reader) endEpoch() error {
	if err := r.showDecided(); err != nil {
		return err
	}
	return r.screen.endEpoch()
}

func (r *reader) entry(line []byte) error {
	var e entry
	if err := json.Unmarshal(line, &e); err != nil {
		return r.fault("%v", err)
	}
	if e.Tables != nil {
		return r.showRecorded(&e)
	}
	kind := slices.Index(inputNames, e.Input)
	if kind < 0 {
		return r.fault("%q is no kind of input; use the utcs that wrote this journal", e.Input)
	}
	in := central.Input{At: e.At, Kind: central.InputKind(kind), Link: e.Link, Connection: e.Connection, Age: e.Age}
	if e.Message != nil {
		// If this program would refuse the message, the kernel is given none, and so decides otherwise.
		if m, err := protocol.Decode(e.Message); err == nil {
			in.Message = m
		}
	}
	r.inputs++
	isNew := r.inputs > r.seen // or else the segment before ended with it
	if isNew {
		r.seen = r.inputs
		r.screen.advance(in.At)
	}
	now, err := r.decide(&e, in)
	if err != nil || !isNew {
		return err
	}
	return r.view(&e, in, now)
}

// decide gives an input to the kernel, if that is running, and compares its answer.
func (r *reader) decide(e *entry, in central.Input) (*answer, error) {
	if !r.kernel.running() {
		return nil, nil
	}
	now, err := r.kernel.step(in)
	if err == nil && (now.digest == e.Decided || r.differed) {
		return now, nil
	}
	d := Difference{Input: printable(e.Input + " " + string(e.Message))}
	if r.header.Recorded {
		d.Recorded = e.answerLines()
		r.kernel.stop() // nothing more is wanted of it
	}
	if err != nil {
		d.Failure = err.Error()
	} else {
		d.Decided = now.decision().answerLines()
	}
	return now, r.differ(d)
}

// differ notes a difference at the present line. If what is shown comes from the kernel, it warns the viewer.
func (r *reader) differ(d Difference) error {
	d.File, d.Line, d.At = r.file, r.line, r.screen.now().Seconds()
	r.result.Differences, r.differed = append(r.result.Differences, d), true
	if r.header.Recorded {
		return nil
	}
	place := fmt.Sprintf("%s:%d", filepath.Base(r.file), r.line)
	text := "this utcs decides otherwise than the one that wrote " + place + ", so the rest of that file may not be shown as it happened"
	if d.Failure != "" {
		text = "this utcs cannot decide " + place + ", so only the inputs of the rest of that file are known: " + d.Failure
	}
	r.screen.add(r.seen, central.Event{At: r.screen.at.Seconds(), Kind: "replay", Alarm: true, Text: text})
	return r.transcribe(r.screen.at, []string{"note   " + printable(text)})
}

// view gives the viewer an input, with its recorded effects or else the kernel's answer, which may be nil.
func (r *reader) view(e *entry, in central.Input, now *answer) error {
	order := GivenOrder{Time: e.Time}
	if !r.header.Recorded {
		e.decision = now.decision()
		if in.Kind == central.Ordered && (now == nil || now.digest != e.Decided) {
			verdict, found := e.Decided.verdict()
			e.Verdict, order.Unknown = verdict, !found
			e.Verdict.Message = "the answer was not recorded, and this utcs does not give the same"
		}
	}
	r.result.Inputs++
	r.result.Sent += len(e.Sent)
	if command, ok := in.Message.(*protocol.Command); ok && in.Kind == central.Ordered {
		order.Order, order.Verdict = command.Order, e.Verdict
		r.result.Orders = append(r.result.Orders, order)
	}
	if r.viewer.Step != nil {
		effects, err := e.effects()
		if err != nil {
			return r.fault("%v", err)
		}
		if err := r.viewer.Step(r.header.Epoch, in, effects); err != nil {
			return err
		}
	}
	if r.viewer.Transcript != nil {
		if err := r.transcribe(in.At, e.lines(in.Kind)); err != nil {
			return err
		}
	}
	r.screen.add(r.seen, e.Events...)
	if r.screen.due() {
		return r.showDecided()
	}
	return nil
}

// showDecided shows the kernel's tables, if none were recorded.
func (r *reader) showDecided() error {
	if r.viewer.Show == nil || r.header.Recorded || !r.kernel.running() {
		return nil
	}
	tables, err := r.kernel.tables()
	if err != nil {
		return r.differ(Difference{Input: "tables", Failure: err.Error()})
	}
	return r.screen.put(tables, r.screen.at, r.seen)
}

func (r *reader) showRecorded(e *entry) (err error) {
	r.screen.advance(e.At)
	if r.viewer.Show == nil {
		return nil
	}
	if r.tables, err = tablediff.Apply(r.tables, e.Tables); err != nil {
		return r.fault("these tables cannot be read: %v", err)
	}
	return r.screen.put(r.tables, e.At, e.After)
}
