// Package tabular lays the interlocking tables out as an engineer would hand
// them in, and checks against the layout a table that someone has edited.
package tabular

import (
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
)

// Kind is which table is wanted.
type Kind string

// The kinds of table. The first three are the block-based table of UTCS, and the next five the conventional one.
const (
	Blocks    Kind = "blocks"
	Points    Kind = "points"
	Paths     Kind = "paths"
	Routes    Kind = "routes"
	Conflicts Kind = "conflicts" // the matrix, and in any format but CSV the reasons too
	Reasons   Kind = "reasons"   // each conflicting pair, and why
	Closing   Kind = "closing"
	NonStop   Kind = "non-stop"
	All       Kind = "all"
)

// Format is a way to write tables down.
type Format string

// The formats.
const (
	Text Format = "text"
	CSV  Format = "csv"
	JSON Format = "json"
	XLSX Format = "xlsx"
	HTML Format = "html"
)

// jsonFormat is the version of the JSON form.
const jsonFormat = 1

// Document is some of a layout's tables, ready to be written.
type Document struct {
	kind  Kind
	data  data
	grids []*grid
}

// data is the JSON form. A table that was not asked for is nil.
type data struct {
	Format    int                 `json:"format"`
	Name      string              `json:"name"`
	Blocks    []blockRow          `json:"blocks,omitzero"`
	Points    []pointRow          `json:"points,omitzero"`
	Paths     []interlocking.Path `json:"paths,omitzero"`
	Routes    []routeRow          `json:"routes,omitzero"`
	Conflicts []conflictRow       `json:"conflicts,omitzero"`
	Closing   []closingRow        `json:"closing,omitzero"`
	NonStop   []runRow            `json:"non_stop,omitzero"`
	Notes     []string            `json:"notes"`
}

// A grid is one table as rows of text.
type grid struct {
	name, title, legend string
	header              []string
	rows                [][]string
	// The columns from marks[0] up to marks[1] hold a short mark each, and the one at numbers (unless 0) a number.
	marks   [2]int
	numbers int
	square  bool // its columns of marks are its rows
}

func (g *grid) isMark(column int) bool { return column >= g.marks[0] && column < g.marks[1] }

// Make derives the tables of one kind. The options matter to the conventional kinds only.
func Make(layout *blocks.Layout, kind Kind, options routes.Options) (*Document, error) {
	if err := choose("kind of table", kind, Blocks, Points, Paths, Routes, Conflicts, Reasons, Closing, NonStop, All); err != nil {
		return nil, err
	}
	d := &Document{kind: kind, data: data{Format: jsonFormat, Name: layout.Name, Notes: []string{}}}
	wanted := func(kinds ...Kind) bool { return kind == All || slices.Contains(kinds, kind) }
	table := interlocking.New(layout)
	if wanted(Blocks) {
		d.addBlocks(table)
	}
	if wanted(Points) {
		d.addPoints(layout)
	}
	if wanted(Paths) {
		d.addPaths(table)
	}
	if !wanted(Routes, Conflicts, Reasons, Closing, NonStop) {
		return d, nil
	}
	c, err := deriveConventional(layout, options)
	if err != nil {
		return nil, err
	}
	d.data.Notes = append(d.data.Notes, c.notes()...)
	if wanted(Routes) {
		d.addRoutes(c)
	}
	if wanted(Conflicts) {
		d.addMatrix(c)
	}
	if wanted(Conflicts, Reasons) {
		d.addReasons(c, kind == Reasons)
	}
	if wanted(Closing) {
		d.addClosing(c)
	}
	if wanted(NonStop) {
		d.addNonStop(c)
	}
	return d, nil
}

// Notes tell the designer what the tables leave out or cannot protect. Every format but CSV carries them.
func (d *Document) Notes() []string { return d.data.Notes }

// Write writes the document in a format.
func (d *Document) Write(w io.Writer, format Format) error {
	if err := choose("format", format, Text, CSV, JSON, XLSX, HTML); err != nil {
		return err
	}
	switch format {
	case CSV:
		if d.kind == All {
			return problem.In("", 0, "a CSV file holds one table; name one kind, or use xlsx")
		}
		return d.grids[0].writeCSV(w)
	case JSON:
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		return encoder.Encode(&d.data)
	case XLSX:
		return d.writeXLSX(w)
	case HTML:
		return d.writeHTML(w)
	}
	return d.writeText(w)
}

func choose[T ~string](what string, given T, known ...T) error {
	if slices.Contains(known, given) {
		return nil
	}
	return problem.In("", 0, "%q is no %s; use one of %s", given, what, list(known))
}

// list joins names into one cell.
func list[T ~string](names []T) string {
	return strings.Join(each(names, func(name T) string { return string(name) }), ", ")
}

// each maps a list. Its result is never nil, so that JSON has [] for an empty one.
func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
