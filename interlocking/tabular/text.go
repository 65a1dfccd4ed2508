package tabular

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

func (d *Document) writeText(w io.Writer) error {
	out := new(bytes.Buffer)
	for i, g := range d.grids {
		if i > 0 {
			out.WriteByte('\n')
		}
		fmt.Fprintf(out, "%s: %s\n\n", printable(d.data.Name), g.title)
		g.forReading().writeColumns(out)
		fmt.Fprintf(out, "\n%s\n", g.legend)
	}
	for _, note := range d.data.Notes {
		fmt.Fprintf(out, "Note: %s.\n", printable(note))
	}
	_, err := out.WriteTo(w)
	return err
}

// forReading returns a grid without the columns that are empty throughout, and
// without the list of conflicts, which the matrix shows better.
func (g *grid) forReading() *grid {
	var kept []int
	for column, heading := range g.header {
		filled := slices.ContainsFunc(g.rows, func(row []string) bool { return row[column] != "" })
		if column < max(g.marks[1], g.numbers+1) || len(g.rows) == 0 || filled && heading != conflictsHeading {
			kept = append(kept, column)
		}
	}
	return g.only(kept, g.marks)
}

func (g *grid) only(columns []int, marks [2]int) *grid {
	if len(columns) == len(g.header) {
		return g
	}
	pick := func(row []string) []string { return each(columns, func(column int) string { return row[column] }) }
	part := *g
	part.header, part.rows, part.marks = pick(g.header), each(g.rows, pick), marks
	return &part
}

func (g *grid) writeColumns(out *bytes.Buffer) {
	lines := slices.Concat([][]string{g.header}, g.rows)
	cell := func(line, column int) string {
		text, figures := lines[line][column], len(strconv.Itoa(len(g.rows)))
		switch {
		case !g.square:
			return printable(text)
		case line == 0 && column > 0:
			return strconv.Itoa(column) // names would make a matrix too wide to read
		case line > 0 && column == 0:
			return fmt.Sprintf("%*d %s", figures, line, printable(text))
		case text == "":
			return "."
		}
		return text
	}
	widths := make([]int, len(g.header))
	for line := range lines {
		for column := range widths {
			widths[column] = max(widths[column], cellsWide(cell(line, column)))
		}
	}
	for line := range lines {
		owed := 0 // spaces, which are written only if something follows
		for column, columnWidth := range widths {
			text := cell(line, column)
			slack := columnWidth - cellsWide(text)
			if column > 0 && column == g.numbers {
				owed, slack = owed+slack, 0
			}
			for ; text != "" && owed > 0; owed-- {
				out.WriteByte(' ')
			}
			out.WriteString(text)
			if owed += slack + 2; g.square {
				owed--
			}
		}
		out.WriteByte('\n')
	}
}

// cellsWide is how much of a terminal's line some text takes.
func cellsWide(text string) int {
	cells := 0
	for _, r := range text {
		switch {
		case r < unicode.MaxASCII:
			cells++
		case width.LookupRune(r).Kind() == width.EastAsianWide || width.LookupRune(r).Kind() == width.EastAsianFullwidth:
			cells += 2
		case !unicode.Is(unicode.Mn, r):
			cells++
		}
	}
	return cells
}

// printable keeps a name from breaking the line, or from driving the terminal.
func printable(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

func (g *grid) writeCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	for line, row := range slices.Concat([][]string{g.header}, g.rows) {
		cells := each(row, asText)
		if line > 0 && g.numbers > 0 {
			cells[g.numbers] = row[g.numbers]
		}
		if err := out.Write(cells); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// convertible matches what a spreadsheet would take for a formula, a number, a date, a time or a truth value.
var convertible = regexp.MustCompile(`(?is)^(?:[=+\-@\t\r'].*|[($€£.]?\d[\d/.,:% -]*(?:e[+-]?\d+|[ap]m?|\))?|true|false|` +
	`(?:\d+[ /-]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ /-]?\d+|\d+[ /-]?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))$`)

var plainInteger = regexp.MustCompile(`^(?:0|[1-9]\d{0,10})$`)

// asText puts an apostrophe before a CSV cell that a spreadsheet would change on opening it. fromText takes it off.
func asText(cell string) string {
	if len(cell) < 2 && cell != "=" && cell != "@" && cell != "'" || !convertible.MatchString(cell) || plainInteger.MatchString(cell) {
		return cell
	}
	return "'" + cell
}

func fromText(cell string) string {
	if bare, marked := strings.CutPrefix(cell, "'"); marked && asText(bare) == cell {
		return bare
	}
	return cell
}
