package journal

import (
	"bytes"
	"cmp"
	"encoding/json"
	"strconv"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

const (
	// The tables are recorded once in each second of the unit's time, and less often as trains grow many.
	fastestTables  = time.Second
	tablesPerTrain = 2500 * time.Microsecond
	// Copying them holds up the unit. So on a large railway, however fast its clock,
	// each copy is followed by a rest on the wall's.
	fewRows    = 500
	restPerRow = 200 * time.Microsecond
)

// Recorder adds to a journal all that is needed to play it back as it happened: each
// input with its effects, and the working tables. It is for the goroutine that steps the unit.
type Recorder struct {
	writer *Writer
	unit   *central.Unit
	at     time.Duration // of the latest input
	fault  error         // why a line could not be made

	shown      *central.Tables // the latest that were copied
	shownAfter int64           // how many inputs
	due        time.Duration
	restUntil  time.Time
	encoding   chan encoded // nil unless another goroutine is making their line
}

type encoded struct {
	line []byte
	err  error
}

// Record begins a segment for a unit that has just started. The oldest segments
// are deleted to keep the journal to about limit bytes.
func Record(dir string, limit int64, layout *blocks.Layout, epoch uint64, unit *central.Unit) (*Recorder, error) {
	tables := unit.Tables()
	writer, err := open(dir, limit, layout, epoch, unit.Checkpoint(), &tables)
	if err != nil {
		return nil, err
	}
	return &Recorder{writer: writer, unit: unit, shown: &tables}, nil
}

// Add notes an input and its effects, and may read the unit. The message is in.Message as protocol.Encode
// gave it before the step, or nil. The frames and the digest are an [Encoder]'s.
func (r *Recorder) Add(in central.Input, message []byte, effects *central.Effects, frames [][]byte, decided Digest) {
	line := r.writer.beginInput(in, message)
	opening := `,"sent":[{"link":`
	for i, frame := range frames {
		line = strconv.AppendInt(append(line, opening...), int64(effects.Send[i].Link), 10)
		line = append(append(line, `,"message":`...), frame...)
		opening = `},{"link":`
	}
	if len(frames) > 0 {
		line = append(line, "}]"...)
	}
	if in.Kind == central.Ordered {
		verdict, err := json.Marshal(effects.Verdict)
		line, r.fault = append(append(line, `,"verdict":`...), verdict...), cmp.Or(r.fault, err)
	}
	if len(effects.Events) > 0 {
		events, err := json.Marshal(effects.Events)
		line, r.fault = append(append(line, `,"events":`...), events...), cmp.Or(r.fault, err)
	}
	r.writer.endInput(line, decided)
	r.at = in.At
	// Where it costs little, what an order did is on disk with it, and so is shown even after a crash.
	if effects.Verdict.Accepted && rows(r.shown) <= fewRows && r.writer.next == nil {
		r.recordTables()
	}
}

// Flush hands what has been added to the operating system, where it outlasts the
// process. If there is an order among it, it waits for the disk as well.
func (r *Recorder) Flush() error {
	if len(r.encoding) > 0 {
		r.addTables()
	}
	if r.fault != nil {
		return r.fault
	}
	return r.writer.Flush()
}

// Observe is due after each Flush. From time to time it copies the unit's tables, or its
// checkpoint for a new segment. It leaves the writing of either to another goroutine.
func (r *Recorder) Observe() {
	switch {
	case r.writer.Full():
		r.encoding = nil // the new segment begins with later tables
		r.writer.turn(r.unit.Checkpoint(), r.copyTables())
	case r.writer.next != nil:
		// Lines go into two segments for now, and changes could suit only one.
	case r.encoding == nil && r.at >= r.due && !time.Now().Before(r.restUntil):
		r.encodeTables()
	}
}

func rows(tables *central.Tables) int { return len(tables.Trains) + len(tables.Blocks) }

func (r *Recorder) copyTables() *central.Tables {
	tables := r.unit.Tables()
	r.restUntil = time.Now().Add(time.Duration(rows(&tables)-fewRows) * restPerRow)
	r.shown, r.shownAfter = &tables, r.writer.inputs
	r.due = r.at + max(fastestTables, time.Duration(len(tables.Trains))*tablesPerTrain)
	return &tables
}

func (r *Recorder) encodeTables() {
	before, done := r.shown, make(chan encoded, 1)
	now, after := r.copyTables(), r.writer.inputs
	r.encoding = done
	go func() {
		var line bytes.Buffer
		err := writeTables(&line, after, before, now)
		done <- encoded{line.Bytes(), err}
	}()
}

// addTables waits for the line that is being made, if there is one.
func (r *Recorder) addTables() {
	if r.encoding != nil {
		e := <-r.encoding
		r.writer.pending = append(r.writer.pending, e.line...)
		r.encoding, r.fault = nil, cmp.Or(r.fault, e.err)
	}
}

// recordTables adds the tables as they are now, and waits for that.
func (r *Recorder) recordTables() {
	r.addTables()
	r.encodeTables()
	r.addTables()
}

// Finish flushes, and records the tables as the last input left them.
func (r *Recorder) Finish() error {
	r.addTables()
	if err := r.Flush(); err != nil {
		return err
	}
	if w := r.writer; w.next != nil {
		if err := w.finishTurn(<-w.next.written); err != nil {
			return err
		}
	}
	if r.shownAfter < r.writer.inputs {
		r.recordTables()
	}
	return r.Flush()
}

// Close ends the journal. What has not been flushed is lost.
func (r *Recorder) Close() error { return r.writer.Close() }
