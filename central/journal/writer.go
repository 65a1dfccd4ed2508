// Package journal records what the central unit was told and what it decided, for
// audit, playback and replay. Recovery never reads it.
//
// A journal is a folder of numbered segments, each JSON Lines. The first line of
// a segment holds the layout and a checkpoint of the unit, so that it replays
// alone and older ones can be deleted. Every other line is an input and its effects,
// or the working tables. [Play] gives back what happened, and [Replay] also checks
// that the kernel of this program decides the same.
package journal

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/protocol"
)

// Format is the newest version that this package reads, and the one it writes.
const Format = 2

const (
	// segments is how many full segments a journal's size allows. Each new one costs a checkpoint.
	segments = 4
	// A draft is waited for once one in mostShared of its lines have come, so that the journal keeps to its limit.
	mostShared = 4
)

// Writer adds inputs to a journal, with only a digest of their effects, so that to play
// it back they must be decided again. A [Recorder] keeps more. Either is for one goroutine.
type Writer struct {
	dir     string
	limit   int64
	header  header
	file    *os.File
	number  uint64 // of the open segment
	bytes   int64  // of its inputs
	inputs  int64  // of the epoch
	named   bool   // its name is known to be on disk
	pending []byte
	urgent  bool   // pending holds an order
	next    *draft // nil unless it is turning
}

// A draft is the next segment, while another goroutine writes its first line.
type draft struct {
	written chan error
	lines   []byte // those since its checkpoint
}

// Open begins a segment for a unit that has just started. The oldest segments
// are deleted to keep the journal to about limit bytes.
func Open(dir string, limit int64, layout *blocks.Layout, epoch uint64, unit *central.Unit) (*Writer, error) {
	return open(dir, limit, layout, epoch, unit.Checkpoint(), nil)
}

// open is given the tables if the journal is a Recorder's.
func open(dir string, limit int64, layout *blocks.Layout, epoch uint64, checkpoint *central.Checkpoint, tables *central.Tables) (*Writer, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	found, err := list(dir)
	if err != nil {
		return nil, err
	}
	file, err := json.Marshal(layout.File)
	if err != nil {
		return nil, err
	}
	w := &Writer{dir: dir, limit: limit, header: header{Format: Format, Epoch: epoch, Recorded: tables != nil, Layout: file}}
	if len(found) > 0 {
		w.number = found[len(found)-1].number
	}
	w.turn(checkpoint, tables)
	w.header.Continues = true
	return w, w.finishTurn(<-w.next.written)
}

// Add notes an input, and the digest of its effects. The message is in.Message
// as protocol.Encode gives it, or nil.
func (w *Writer) Add(in central.Input, message []byte, decided Digest) {
	w.endInput(w.beginInput(in, message), decided)
}

// beginInput returns the pending lines, and after them the keys of an input.
func (w *Writer) beginInput(in central.Input, message []byte) []byte {
	line := strconv.AppendInt(append(w.pending, `{"at_ns":`...), int64(in.At), 10)
	line = append(append(append(line, `,"input":"`...), inputNames[in.Kind]...), '"')
	if in.Link != 0 {
		line = strconv.AppendInt(append(line, `,"link":`...), int64(in.Link), 10)
	}
	if in.Connection != 0 {
		line = strconv.AppendUint(append(line, `,"connection":`...), in.Connection, 10)
	}
	if in.Age != 0 {
		line = strconv.AppendInt(append(line, `,"age_ns":`...), int64(in.Age), 10)
	}
	if _, ordered := in.Message.(*protocol.Command); ordered {
		line = append(time.Now().UTC().AppendFormat(append(line, `,"time":"`...), time.RFC3339Nano), '"')
		w.urgent = true
	}
	if message != nil {
		line = append(append(line, `,"message":`...), message...)
	}
	return line
}

func (w *Writer) endInput(line []byte, decided Digest) {
	line = strconv.AppendUint(append(line, `,"decided":`...), uint64(decided), 10)
	w.pending = endLine(line, len(w.pending))
	w.inputs++
}

// Flush hands what has been added to the operating system, where it outlasts the
// process. If there is an order among it, it waits for the disk as well.
func (w *Writer) Flush() error {
	if len(w.pending) == 0 {
		return nil
	}
	lines, urgent := w.pending, w.urgent
	w.pending, w.urgent = w.pending[:0], false
	if err := w.write(lines); err != nil {
		return err
	}
	if urgent {
		if err := w.sync(); err != nil {
			return err
		}
	}
	if w.next == nil {
		return nil
	}
	w.next.lines = append(w.next.lines, lines...)
	if len(w.next.written) == 0 && int64(len(w.next.lines)) < w.limit/segments/mostShared {
		return nil
	}
	return w.finishTurn(<-w.next.written)
}

func (w *Writer) write(lines []byte) error {
	n, err := w.file.Write(lines)
	w.bytes += int64(n)
	return err
}

func (w *Writer) sync() error {
	if !w.named {
		outfile.SyncDir(w.dir)
		w.named = true
	}
	return w.file.Sync()
}

// Full reports whether it is time to Turn.
func (w *Writer) Full() bool { return w.next == nil && w.bytes >= w.limit/segments }

// Turn begins a new segment from the unit's checkpoint after the last input, which
// must have been flushed. It does not wait: until a later Flush finds the
// checkpoint written, inputs go on into the open segment, and then into both.
func (w *Writer) Turn(checkpoint *central.Checkpoint) { w.turn(checkpoint, nil) }

func (w *Writer) turn(checkpoint *central.Checkpoint, tables *central.Tables) {
	h, next := w.header, &draft{written: make(chan error, 1)}
	h.Began, h.After, w.next = time.Now().UTC(), w.inputs, next
	go func() { next.written <- w.writeDraft(h, checkpoint, tables) }()
}

// writeDraft writes the head of a segment, and makes room for the segment. It changes nothing of the writer's.
func (w *Writer) writeDraft(h header, checkpoint *central.Checkpoint, tables *central.Tables) error {
	file, err := os.OpenFile(filepath.Join(w.dir, draftName), os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	err = h.write(file, checkpoint)
	if err == nil && tables != nil {
		err = writeTables(file, h.After, nil, tables)
	}
	return cmp.Or(err, file.Close(), w.makeRoom())
}

// makeRoom deletes the oldest segments that would not fit beside the draft once that is full. It spares the newest.
func (w *Writer) makeRoom() error {
	info, err := os.Stat(filepath.Join(w.dir, draftName))
	if err != nil {
		return err
	}
	found, err := list(w.dir)
	if err != nil {
		return err
	}
	room := w.limit - w.limit/segments - info.Size()
	for i, s := range slices.Backward(found) {
		if room -= s.size; room < 0 && i < len(found)-1 {
			if err := os.Remove(s.path); err != nil {
				return err
			}
		}
	}
	return nil
}

// finishTurn makes the draft the open segment, given how the writing of it ended.
func (w *Writer) finishTurn(err error) error {
	lines, path := w.next.lines, filepath.Join(w.dir, fmt.Sprintf(segmentName, w.number+1))
	if w.next = nil; err != nil {
		return err
	}
	// The open segment has grown since room was made, though seldom by enough to matter.
	if err := cmp.Or(w.closeFile(), w.makeRoom(), os.Rename(filepath.Join(w.dir, draftName), path)); err != nil {
		return err
	}
	w.number, w.bytes, w.named = w.number+1, 0, false
	if w.file, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0); err != nil {
		return err
	}
	return w.write(lines)
}

// Close ends the journal. What has not been flushed is lost.
func (w *Writer) Close() error {
	var err error
	if w.next != nil {
		err = w.finishTurn(<-w.next.written)
	}
	return cmp.Or(err, w.closeFile())
}

func (w *Writer) closeFile() error {
	if w.file == nil {
		return nil
	}
	file := w.file
	w.file = nil
	return file.Close()
}
