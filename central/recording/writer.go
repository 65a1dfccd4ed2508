// Package recording keeps what the console showed, for playing back. A recording
// is gzipped JSON Lines: a header with the layout, then frames in order of time.
package recording

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// Format is the newest version that this package reads, and the one it writes.
const Format = 1

// FileName is the name of the recording among the results of a run.
const FileName = "recording.jsonl.gz"

const kind = "utcs recording"

type header struct {
	Format int             `json:"format"`
	Kind   string          `json:"kind"`
	Layout json.RawMessage `json:"layout"`
}

// Frame is the working tables of one instant, and the events since the frame before.
type Frame struct {
	Tables central.Tables  `json:"tables"`
	Events []central.Event `json:"events,omitempty"`
}

// Writer writes a recording.
type Writer struct {
	zip     *gzip.Writer
	encoder *json.Encoder
}

// NewWriter begins a recording of a layout.
func NewWriter(w io.Writer, layout *blocks.Layout) (*Writer, error) {
	file, err := json.Marshal(layout.File)
	if err != nil {
		return nil, err
	}
	zip, err := gzip.NewWriterLevel(w, gzip.BestSpeed)
	if err != nil {
		return nil, err
	}
	writer := &Writer{zip: zip, encoder: json.NewEncoder(zip)}
	return writer, writer.encoder.Encode(header{Format: Format, Kind: kind, Layout: file})
}

// Add writes the tables of one instant, and the events since the last. One frame
// a second plays well. Blocks that are free, open and unrestricted are left out.
func (w *Writer) Add(tables central.Tables, events []central.Event) error {
	tables.Blocks = slices.DeleteFunc(slices.Clone(tables.Blocks), func(b central.BlockRow) bool {
		return len(b.HeldBy) == 0 && !b.Closed && len(b.Restrictions) == 0
	})
	return w.encoder.Encode(Frame{Tables: tables, Events: events})
}

// Close ends the recording. It does not close the underlying writer.
func (w *Writer) Close() error { return w.zip.Close() }
