package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/utcs/internal/account"
	"example.com/utcs/internal/problem"
)

// A Column is one that a reader looks for. Headings match whatever their letter
// case, accents and punctuation, and a unit may follow: "Speed (km/h)", "speed_kmh".
type Column struct {
	Name     string
	Aliases  []string
	Required bool
	Exact    bool   // the heading is Name itself, as for a column that is headed with an id
	Units    []Unit // makes it a column of numbers; the first is meant where none is written
}

// A Unit is one that a number may be given in.
type Unit struct {
	Names  []string
	Factor float64 // to the unit that the reader works in
}

// A Table is the rows below a header. Reading a cell notes any problem with it, for Err.
type Table struct {
	Sheet  string // empty for a text file
	Header Row
	Rows   []Row

	file      string
	sheets    []string
	total     bool // a last row of totals was dropped
	separator rune
	columns   map[string]*found
	problems  problem.List
}

// found is a column that the header has.
type found struct {
	Column
	cell    int
	unit    string // as the heading gives it
	decimal byte   // the mark that its numbers show to be the decimal one, or 0
}

// Has reports whether the book has a header with every required column.
func (b *Book) Has(columns ...Column) bool {
	table, _ := b.find(columns)
	return table != nil && len(table.missing(columns)) == 0
}

// Sheets returns the names of a workbook's worksheets that are not empty.
func (b *Book) Sheets() []string {
	var names []string
	for _, g := range b.grids {
		if g.sheet != "" && len(g.rows) > 0 {
			names = append(names, g.sheet)
		}
	}
	return names
}

// Table finds the header that has the most of some columns, and returns the rows below it.
func (b *Book) Table(columns ...Column) (*Table, error) {
	t, err := b.find(columns)
	if err != nil {
		return nil, err
	}
	if t == nil {
		return nil, problem.In(b.name, 1, "no row is a header; add one that names the columns %s", strings.Join((&Table{}).missing(columns), ", "))
	}
	for _, name := range t.missing(columns) {
		cure := "add it"
		if near := problem.Nearest(name, slices.Values(t.Unknown())); near != "" {
			cure = fmt.Sprintf("is %q meant to be it?", near)
		}
		t.Errorf(t.Header, "the header has no column %q; %s", name, cure)
	}
	t.sheets = b.Sheets()
	t.checkShape(columns)
	t.takeUnitsRow()
	t.dropTotal()
	t.findDecimalMarks()
	return t, t.Err()
}

func (b *Book) find(columns []Column) (best *Table, err error) {
	const deepestHeader = 100
	bestScore := 0
	for _, g := range b.grids {
		for i, row := range g.rows[:min(len(g.rows), deepestHeader)] {
			t := &Table{Sheet: g.sheet, Header: row, Rows: g.rows[i+1:], file: b.name, separator: g.separator, columns: map[string]*found{}}
			for cell, heading := range row.Cells {
				if f := match(heading, columns); f != nil && t.columns[f.Name] == nil {
					f.cell, t.columns[f.Name] = cell, f
				}
			}
			score := len(t.columns)
			if score > 0 && len(t.missing(columns)) == 0 {
				score += len(columns)
			}
			if score > bestScore {
				best, bestScore, err = t, score, g.err
			}
		}
	}
	if best == nil {
		return nil, b.Err()
	}
	return best, err
}

func (t *Table) missing(columns []Column) []string {
	var names []string
	for _, c := range columns {
		if c.Required && !t.Has(c.Name) {
			names = append(names, c.Name)
		}
	}
	return names
}

var bracketedUnit = regexp.MustCompile(`^(.+?)\s*[(\[](.*)[)\]]$`)

func match(heading string, columns []Column) *found {
	if at := slices.IndexFunc(columns, func(c Column) bool { return c.Exact && c.Name == heading }); at >= 0 {
		return &found{Column: columns[at]}
	}
	unit := ""
	if parts := bracketedUnit.FindStringSubmatch(heading); parts != nil {
		heading, unit = parts[1], parts[2]
	}
	heading = fold(heading)
	for _, c := range columns {
		for _, name := range append([]string{c.Name}, c.Aliases...) {
			rest, named := strings.CutPrefix(heading, fold(name))
			if !named || c.Exact {
				continue
			}
			if _, ok := c.factor(heading); ok && rest == "" && unit == "" {
				unit = heading // a column of chainage that is headed "km"
			}
			if rest == "" {
				return &found{Column: c, unit: unit}
			}
			for _, suffix := range []string{rest, strings.TrimPrefix(rest, "in")} {
				if _, ok := c.factor(suffix); ok {
					return &found{Column: c, unit: suffix}
				}
			}
		}
	}
	return nil
}

// fold keeps only what tells one heading or unit from another.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%' || r == '‰' {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(text))
}

// checkShape finds columns that are given twice, and rows that do not fit under the header.
func (t *Table) checkShape(columns []Column) {
	for cell, heading := range t.Header.Cells {
		if f := match(heading, columns); f != nil && t.columns[f.Name].cell != cell {
			t.Errorf(t.Header, "the columns %q and %q are both %s; remove or rename one", t.Header.Cells[t.columns[f.Name].cell], heading, f.Name)
		}
	}
	// Printed and joined tables repeat their header, and a line that begins with # is a remark.
	t.Rows = slices.DeleteFunc(slices.Clone(t.Rows), func(row Row) bool {
		return slices.Equal(row.Cells, t.Header.Cells) || len(row.Cells) == 1 && strings.HasPrefix(row.Cells[0], "#")
	})
	for _, row := range t.Rows {
		if len(row.Cells) <= len(t.Header.Cells) || t.separator == 0 {
			continue
		}
		cure := "give each column a heading"
		if t.separator == ',' {
			cure = "write numbers with a decimal point, and put quotes around a cell that holds a comma"
		}
		t.Errorf(row, "the row has %d cells, and the header %d; %s", len(row.Cells), len(t.Header.Cells), cure)
	}
}

// takeUnitsRow reads a row below the header that gives the units of its numbers.
func (t *Table) takeUnitsRow() {
	if len(t.Rows) == 0 {
		return
	}
	units := map[*found]string{}
	for name, f := range t.columns {
		if text := t.Text(t.Rows[0], name); f.Units != nil && !t.Blank(t.Rows[0], name) {
			if _, isUnit := f.factor(text); !isUnit || f.unit != "" && fold(f.unit) != fold(text) {
				return
			}
			units[f] = text
		}
	}
	for f, unit := range units {
		f.unit = unit
	}
	if len(units) > 0 {
		t.Rows = t.Rows[1:]
	}
}

func (t *Table) dropTotal() {
	if last := len(t.Rows) - 1; last > 0 {
		label := t.Rows[last].Cells[slices.IndexFunc(t.Rows[last].Cells, func(cell string) bool { return cell != "" })]
		if t.total = slices.Contains([]string{"total", "totals", "grandtotal", "sum", "summe", "gesamt"}, fold(label)); t.total {
			t.Rows = t.Rows[:last]
		}
	}
}

// Has reports whether the header has a column.
func (t *Table) Has(column string) bool { return t.columns[column] != nil }

// Unknown returns the headings that match no column.
func (t *Table) Unknown() []string {
	headings := slices.Clone(t.Header.Cells)
	for _, f := range t.columns {
		headings[f.cell] = ""
	}
	return slices.DeleteFunc(headings, func(heading string) bool { return heading == "" })
}

// NoteUnread adds the unknown columns and the other worksheets to an account.
func (t *Table) NoteUnread(a *account.Account) {
	for _, heading := range t.Unknown() {
		a.LeftOut.Add("columns with no known heading", heading)
	}
	if t.total {
		a.LeftOut.Say("the row of totals")
	}
	for _, name := range t.sheets {
		if name != t.Sheet {
			a.LeftOut.Add("other worksheets", name)
		}
	}
}

// Blank reports whether a cell is empty, or holds the dash that stands for nothing.
func (t *Table) Blank(row Row, column string) bool {
	return slices.Contains([]string{"", "-", "–", "—"}, t.Text(row, column))
}

// Text returns a cell as it is spelt, or "" if it is empty or the table lacks the column.
func (t *Table) Text(row Row, column string) string {
	if f := t.columns[column]; f != nil && f.cell < len(row.Cells) {
		return strings.Join(strings.Fields(row.Cells[f.cell]), " ") // a cell may be wrapped by hand
	}
	return ""
}

// Errorf records a problem with a row.
func (t *Table) Errorf(row Row, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if t.Sheet != "" {
		text = fmt.Sprintf("sheet %q: %s", t.Sheet, text)
	}
	t.problems = append(t.problems, problem.Problem{File: t.file, Line: row.Line, Text: text})
}

// Problems returns how many there are so far.
func (t *Table) Problems() int { return len(t.problems) }

// Err returns every problem so far, or nil.
func (t *Table) Err() error { return t.problems.Err() }
