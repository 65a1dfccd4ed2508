// Package tidy writes a table twice, as CSV and as a JSON array of records: one
// row to an observation, and no comments or nesting to trip pandas or R.
package tidy

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"strconv"
	"strings"
)

// Cell is one value. The zero Cell is missing: empty in CSV and null in JSON.
type Cell struct {
	text string
	kind Kind
}

// Kind is what a cell holds.
type Kind uint8

// The kinds.
const (
	Given    Kind = iota // a number of which every digit counts, or nothing
	Measured             // a number that a report may round further
	Name
	Figures // text that a report sets as it does numbers
)

// Text is a name or a word. The empty one is missing.
func Text[S ~string](text S) Cell { return Cell{string(text), Name} }

// Figure is numbers as text, such as a mean with its interval.
func Figure(text string) Cell { return Cell{text, Figures} }

// Number is rounded to thousandths, the millimetres and milliseconds that the system works in.
func Number(value float64) Cell { return Cell{Exact(Round(value)).text, Measured} }

// Round rounds as Number does.
func Round(value float64) float64 { return math.Round(value*1000)/1000 + 0 } // the sum turns -0 into 0

// Exact is a number in full. NaN is missing.
func Exact(value float64) Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Cell{}
	}
	return Cell{text: strconv.FormatFloat(value, 'f', -1, 64)}
}

// Optional is Number, or missing for nil.
func Optional(value *float64) Cell {
	if value == nil {
		return Cell{}
	}
	return Number(*value)
}

// Count is a whole number.
func Count[N ~int | ~int64](value N) Cell { return Cell{text: strconv.FormatInt(int64(value), 10)} }

func (c Cell) String() string { return c.text }

// Kind returns what the cell holds.
func (c Cell) Kind() Kind {
	if c.text == "" {
		return Given
	}
	return c.kind
}

func (c Cell) quoted() bool { return c.kind == Name || c.kind == Figures }

// Value returns the number in a cell, if it is one.
func (c Cell) Value() (float64, bool) {
	value, err := strconv.ParseFloat(c.text, 64)
	return value, err == nil && !c.quoted()
}

// inCSV puts an apostrophe before text that a spreadsheet would run as a formula, or that has one already.
// So to take one off the start of any text gives the original.
func (c Cell) inCSV() string {
	if c.Kind() == Name && strings.ContainsAny(c.text[:1], "=+-@\t\r'") {
		return "'" + c.text
	}
	return c.text
}

// MarshalJSON implements json.Marshaler.
func (c Cell) MarshalJSON() ([]byte, error) {
	switch {
	case c.text == "":
		return []byte("null"), nil
	case c.quoted():
		return json.Marshal(c.text)
	}
	return []byte(c.text), nil
}

// Table is rows in memory.
type Table struct {
	Columns []string
	Rows    [][]Cell
}

// Add appends a row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, cells) }

// MarshalJSON gives the array of records, with keys in the order of the columns.
func (t Table) MarshalJSON() ([]byte, error) {
	out := []byte{'['}
	for i, row := range t.Rows {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendRecord(out, t.Columns, row)
	}
	return append(out, ']'), nil
}

func appendRecord(out []byte, columns []string, cells []Cell) []byte {
	out = append(out, '{')
	for i, cell := range cells {
		if i > 0 {
			out = append(out, ',')
		}
		key, _ := json.Marshal(columns[i]) // neither can fail
		value, _ := cell.MarshalJSON()
		out = append(append(append(out, key...), ':'), value...)
	}
	return append(out, '}')
}

// Writer streams rows. It keeps its first error for Flush.
type Writer struct {
	columns []string
	csv     *csv.Writer
	json    *bufio.Writer
	fields  []string
	started bool
}

// NewWriter begins a table.
func NewWriter(asCSV, asJSON io.Writer, columns ...string) *Writer {
	w := &Writer{columns: columns, csv: csv.NewWriter(asCSV), json: bufio.NewWriter(asJSON)}
	_ = w.csv.Write(columns)
	_ = w.json.WriteByte('[')
	return w
}

// Row writes one cell for each column.
func (w *Writer) Row(cells ...Cell) {
	w.fields = w.fields[:0]
	for _, cell := range cells {
		w.fields = append(w.fields, cell.inCSV())
	}
	_ = w.csv.Write(w.fields)
	out := w.json.AvailableBuffer()
	if w.started {
		out = append(out, ',')
	}
	w.started = true
	_, _ = w.json.Write(appendRecord(append(out, '\n'), w.columns, cells))
}

// Flush ends the table.
func (w *Writer) Flush() error {
	_, _ = w.json.WriteString("\n]\n")
	if w.csv.Flush(); w.csv.Error() != nil {
		return w.csv.Error()
	}
	return w.json.Flush()
}
