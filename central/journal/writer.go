// Package journal records every input of the central unit, for audit and replay.
// Recovery never reads it.
//
// A journal is a folder of numbered segments, each JSON Lines. The first line of
// a segment holds the layout and a checkpoint of the unit, so that it replays
// alone and older ones can be deleted. Every other line is one input, with a
// digest of what the unit decided.
package journal

import (
	"encoding/json"
	"errors"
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
const Format = 1

// segments is how many full segments a journal's size allows. Each new one costs a checkpoint.
const segments = 4

// Writer adds to a journal. It is for one goroutine.
type Writer struct {
	dir     string
	limit   int64
	header  header
	file    *os.File
	number  uint64 // of the open segment
	inputs  int64  // the bytes of its inputs
	pending []byte
	urgent  bool // pending holds an order
}

// Open begins a segment for a unit that has just started. The oldest segments
// are deleted to keep the journal to about limit bytes.
func Open(dir string, limit int64, layout *blocks.Layout, epoch uint64, unit *central.Unit) (*Writer, error) {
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
	w := &Writer{dir: dir, limit: limit, header: header{Format: Format, Epoch: epoch, Layout: file}}
	if len(found) > 0 {
		w.number = found[len(found)-1].number
	}
	checkpoint, err := unit.Checkpoint()
	if err != nil {
		return nil, err
	}
	return w, w.Turn(checkpoint)
}

// Add notes an input, and the digest of its effects. The message is in.Message
// as protocol.Encode gives it, or nil.
func (w *Writer) Add(in central.Input, message []byte, decided Digest) {
	start := len(w.pending)
	line := strconv.AppendInt(append(w.pending, `{"at_ns":`...), int64(in.At), 10)
	line = append(append(append(line, `,"input":"`...), inputNames[in.Kind]...), '"')
	if in.Link != 0 {
		line = strconv.AppendInt(append(line, `,"link":`...), int64(in.Link), 10)
	}
	if _, ordered := in.Message.(*protocol.Command); ordered {
		line = append(time.Now().UTC().AppendFormat(append(line, `,"time":"`...), time.RFC3339Nano), '"')
		w.urgent = true
	}
	if message != nil {
		line = append(append(line, `,"message":`...), message...)
	}
	line = strconv.AppendUint(append(line, `,"decided":`...), uint64(decided), 10)
	w.pending = endLine(line, start)
}

// Flush hands what has been added to the operating system, where it outlasts the
// process. If there is an order among it, it waits for the disk as well.
func (w *Writer) Flush() error {
	if len(w.pending) == 0 {
		return nil
	}
	n, err := w.file.Write(w.pending)
	w.inputs += int64(n)
	if err == nil && w.urgent {
		err = w.file.Sync()
	}
	w.pending, w.urgent = w.pending[:0], false
	return err
}

// Full reports whether it is time to Turn.
func (w *Writer) Full() bool { return w.inputs >= w.limit/segments }

// Turn begins a new segment. The checkpoint is the unit's after the last input, which must have been flushed.
func (w *Writer) Turn(checkpoint []byte) error {
	w.header.Began, w.header.Checkpoint = time.Now().UTC(), checkpoint
	line, err := json.Marshal(w.header)
	w.header.Checkpoint = nil
	if err != nil {
		return err
	}
	line = endLine(line[:len(line)-1], 0)
	if err := errors.Join(w.Close(), w.prune(w.limit-w.limit/segments-int64(len(line)))); err != nil {
		return err
	}
	w.number++
	w.inputs = 0
	w.file, err = os.OpenFile(filepath.Join(w.dir, fmt.Sprintf(segmentName, w.number)), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	outfile.SyncDir(w.dir)
	_, err = w.file.Write(line)
	w.header.Continues = true
	return err
}

// prune deletes the oldest segments that do not fit in room. It spares the newest.
func (w *Writer) prune(room int64) error {
	found, err := list(w.dir)
	if err != nil {
		return err
	}
	for i, s := range slices.Backward(found) {
		if room -= s.size; room < 0 && i < len(found)-1 {
			if err := os.Remove(s.path); err != nil {
				return err
			}
		}
	}
	return nil
}

// Close ends the open segment. What has not been flushed is lost.
func (w *Writer) Close() error {
	if w.file == nil {
		return nil
	}
	file := w.file
	w.file = nil
	return file.Close()
}
