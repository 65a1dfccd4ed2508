package journal

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/central/internal/tablediff"
	"example.com/utcs/protocol"
)

const (
	segmentName = "%010d.jsonl"
	draftName   = "next.draft" // of a segment, until its first line is whole
)

// header is the first line of a segment.
type header struct {
	Format int       `json:"format"`
	Epoch  uint64    `json:"epoch"`
	Began  time.Time `json:"began"`
	// Continues is false if the unit had just started.
	Continues bool `json:"continues"`
	// Recorded means that the lines hold the effects of each input, and the tables. Format 1 had neither.
	Recorded bool `json:"recorded"`
	// After is how many of the epoch's inputs came before the checkpoint. The segment
	// before may go on past it, with those that came while this line was being written.
	After      int64           `json:"after"`
	Layout     json.RawMessage `json:"layout,omitempty"`
	Checkpoint []byte          `json:"checkpoint,omitempty"`
}

// write writes the line with a checkpoint, and never has all of that in memory.
func (h header) write(file io.Writer, checkpoint *central.Checkpoint) error {
	layout := h.Layout
	h.Layout = nil // it is known to be sound, and to check it again takes time
	start, err := json.Marshal(h)
	if err != nil {
		return err
	}
	out, sum := bufio.NewWriterSize(file, 1<<16), crc32.New(castagnoli)
	body := io.MultiWriter(out, sum)
	fmt.Fprintf(body, `%s,"layout":%s,"checkpoint":"`, start[:len(start)-1], layout)
	encoded := base64.NewEncoder(base64.StdEncoding, body)
	if err := cmp.Or(checkpoint.Encode(encoded), encoded.Close()); err != nil {
		return err
	}
	fmt.Fprint(body, `"`)
	_, _ = out.Write(appendLineEnd(nil, sum.Sum32())) // Flush gives the first error of any write
	return out.Flush()
}

// entry is any other line: an input, or else the tables.
type entry struct {
	At         time.Duration   `json:"at_ns"`
	Input      string          `json:"input"`
	Link       central.Link    `json:"link"`
	Connection uint64          `json:"connection"`
	Age        time.Duration   `json:"age_ns"`
	Time       time.Time       `json:"time"` // of an order
	Message    json.RawMessage `json:"message"`
	Decided    Digest          `json:"decided"`
	decision

	// Tables is what has changed in them since the last such line, as they were After that many of the epoch's inputs.
	Tables json.RawMessage `json:"tables"`
	After  int64           `json:"after"`
}

// decision is the effects of an input, with its messages as the bytes that were sent.
type decision struct {
	Sent    []sent           `json:"sent"`
	Verdict protocol.Verdict `json:"verdict"`
	Events  []central.Event  `json:"events"`
}

type sent struct {
	Link    central.Link    `json:"link"`
	Message json.RawMessage `json:"message"`
}

// writeTables writes the line for some tables, given those of the line before in its segment, or nil.
func writeTables(w io.Writer, after int64, shown, now *central.Tables) error {
	line, err := tablediff.Append(fmt.Appendf(nil, `{"at_ns":%.0f,"after":%d,"tables":`, now.At*float64(time.Second), after), shown, now)
	if err == nil {
		_, err = w.Write(endLine(line, 0))
	}
	return err
}

var inputNames = []string{
	central.Received: "received", central.Refused: "refused", central.Disconnected: "disconnected",
	central.Ordered: "ordered", central.Tick: "tick", central.StoreFailed: "store_failed",
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

const lineEndSize = len(`,"crc":"01234567"}` + "\n")

// endLine closes the object that begins at start, with a checksum of it so far.
func endLine(buf []byte, start int) []byte {
	return appendLineEnd(buf, crc32.Checksum(buf[start:], castagnoli))
}

func appendLineEnd(buf []byte, checksum uint32) []byte {
	var sum [crc32.Size]byte
	binary.BigEndian.PutUint32(sum[:], checksum)
	return append(hex.AppendEncode(append(buf, `,"crc":"`...), sum[:]), "\"}\n"...)
}

func soundLine(line []byte) bool {
	end := len(line) - lineEndSize
	return end > 0 && bytes.Equal(line[end:], appendLineEnd(nil, crc32.Checksum(line[:end], castagnoli)))
}

type segment struct {
	path   string
	number uint64
	size   int64
}

// list returns a journal's segments, oldest first.
func list(dir string) ([]segment, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var found []segment
	for _, e := range entries {
		s := segment{path: filepath.Join(dir, e.Name())}
		if _, err := fmt.Sscanf(e.Name(), segmentName, &s.number); err != nil || e.Name() != fmt.Sprintf(segmentName, s.number) {
			continue
		}
		if info, err := e.Info(); err == nil {
			s.size = info.Size()
			found = append(found, s)
		}
	}
	return found, nil
}
