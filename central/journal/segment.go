package journal

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"time"

	"example.com/utcs/central"
)

const segmentName = "%010d.jsonl"

// header is the first line of a segment.
type header struct {
	Format int       `json:"format"`
	Epoch  uint64    `json:"epoch"`
	Began  time.Time `json:"began"`
	// Continues is false if the unit had just started.
	Continues  bool            `json:"continues"`
	Layout     json.RawMessage `json:"layout"`
	Checkpoint []byte          `json:"checkpoint"`
}

// entry is any other line.
type entry struct {
	At      time.Duration   `json:"at_ns"`
	Input   string          `json:"input"`
	Link    central.Link    `json:"link"`
	Time    time.Time       `json:"time"` // of an order
	Message json.RawMessage `json:"message"`
	Decided Digest          `json:"decided"`
}

var inputNames = []string{
	central.Received: "received", central.Refused: "refused", central.Disconnected: "disconnected",
	central.Ordered: "ordered", central.Tick: "tick", central.StoreFailed: "store_failed",
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

const lineEndSize = len(`,"crc":"01234567"}` + "\n")

// endLine closes the object that begins at start, with a checksum of it so far.
func endLine(buf []byte, start int) []byte { return appendLineEnd(buf, buf[start:]) }

func appendLineEnd(buf, body []byte) []byte {
	var sum [crc32.Size]byte
	binary.BigEndian.PutUint32(sum[:], crc32.Checksum(body, castagnoli))
	return append(hex.AppendEncode(append(buf, `,"crc":"`...), sum[:]), "\"}\n"...)
}

func soundLine(line []byte) bool {
	end := len(line) - lineEndSize
	return end > 0 && bytes.Equal(line[end:], appendLineEnd(nil, line[:end]))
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
