// Package sheet reads tables as people save them: CSV with any separator and
// encoding, or XLSX, with a title above the header and empty rows between.
package sheet

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 64 * infile.MiB

// A Book is a file in which to look for tables.
type Book struct {
	name  string
	grids []grid
}

// grid is one worksheet, or a text file as one separator divides it.
type grid struct {
	sheet     string // empty for text
	separator rune   // 0 for a worksheet
	rows      []Row
	err       error // what stopped the reading after these rows
}

// A Row is a line of a table that is not empty.
type Row struct {
	Line  int
	Cells []string // as they are shown, without stray spaces

	exact map[int]float64 // by cell: the numbers that a worksheet holds, before it rounds them for show
}

// Load reads a CSV or XLSX file, and tells which by its content.
func Load(path string) (*Book, error) {
	data, err := infile.Read(path, MaxBytes)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// How the files of spreadsheet programs begin.
const (
	zipMark      = "PK\x03\x04"
	compoundMark = "\xd0\xcf\x11\xe0"
)

// IsWorkbook reports whether data is in a spreadsheet program's own format, and not text.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte(zipMark)) || bytes.HasPrefix(data, []byte(compoundMark))
}

// Err returns what kept a text from being read to its end, if no separator avoids it.
func (b *Book) Err() error {
	if slices.ContainsFunc(b.grids, func(g grid) bool { return g.err == nil }) {
		return nil
	}
	return b.grids[0].err
}

// Parse is Load for a file that is already in memory.
func Parse(name string, data []byte) (*Book, error) {
	switch {
	case len(data) > MaxBytes:
		return nil, infile.TooLarge(name, MaxBytes)
	case bytes.HasPrefix(data, []byte(compoundMark)):
		return nil, problem.In(name, 0, "is an old or password-protected Excel file; save it as XLSX or CSV, with no password")
	case IsWorkbook(data):
		grids, err := readWorkbook(name, data)
		return &Book{name: name, grids: grids}, err
	}
	text, err := infile.Text(name, data)
	if err != nil {
		return nil, err
	}
	book := &Book{name: name}
	for _, separator := range ",;\t|" {
		if separator == ',' || bytes.ContainsRune(text, separator) {
			book.grids = append(book.grids, readText(name, text, separator))
		}
	}
	return book, nil
}

func readText(name string, text []byte, separator rune) grid {
	// Spaces outside the quotes of a cell are stray, but not to the CSV reader.
	edge := `[\n` + regexp.QuoteMeta(string(separator)) + `]`
	text = regexp.MustCompile(`" +(`+edge+`|$)`).ReplaceAll(text, []byte(`"$1`))
	text = regexp.MustCompile(`(^|`+edge+`) +"`).ReplaceAll(text, []byte(`$1"`))
	rows, err := readRecords(text, separator, false)
	if errors.Is(err, csv.ErrBareQuote) {
		// A quote inside a cell is harmless, unless lenience lets another swallow the lines after it.
		lenient, lenientErr := readRecords(text, separator, true)
		if lenientErr == nil && !slices.ContainsFunc(lenient, spansLines) {
			rows, err = lenient, nil
		}
	}
	if parseErr, ok := errors.AsType[*csv.ParseError](err); ok {
		err = problem.In(name, parseErr.StartLine, "a quotation mark is out of place or never closed; put a pair around the whole cell, and double any inside it")
	}
	return grid{separator: separator, rows: rows, err: err}
}

func spansLines(row Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return slices.Contains([]byte(cell), '\n') })
}

func readRecords(text []byte, separator rune, lenient bool) ([]Row, error) {
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, lenient
	var rows []Row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return rows, err
		}
		line, _ := reader.FieldPos(0)
		rows = appendRow(rows, Row{Line: line, Cells: cells})
	}
}

// appendRow trims a row, and keeps it if anything is left.
func appendRow(rows []Row, row Row) []Row {
	used := 0
	for i, cell := range row.Cells {
		if row.Cells[i] = infile.Trim(cell); row.Cells[i] != "" {
			used = i + 1
		}
	}
	if row.Cells = row.Cells[:used]; used == 0 {
		return rows
	}
	return append(rows, row)
}
