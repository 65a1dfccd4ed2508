package page

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/utcs/experiment/internal/tidy"
)

// maxRows keeps a page quick to open. The CSV files hold every row.
const maxRows = 200

// Section adds a table under a heading and any paragraph, unless it has no rows.
func (p *Page) Section(heading, paragraph string, t tidy.Table) {
	if len(t.Rows) == 0 {
		return
	}
	p.Heading(heading)
	if paragraph != "" {
		p.Paragraph(paragraph)
	}
	p.Table(t)
}

// Table adds the first rows of a table, with words for headings and the same decimals down each column.
func (p *Page) Table(t tidy.Table) {
	rows := t.Rows[:min(len(t.Rows), maxRows)]
	styles := make([]columnStyle, len(t.Columns))
	p.body.WriteString(`<div class="wide"><table><tr>`)
	for i, column := range t.Columns {
		styles[i] = styleOf(column, rows, i)
		fmt.Fprintf(&p.body, "<th%s>%s</th>\n", styles[i].class(), html.EscapeString(Words(column)))
	}
	for _, row := range rows {
		p.body.WriteString("<tr>")
		for i, cell := range row {
			fmt.Fprintf(&p.body, "<td%s>%s</td>\n", styles[i].class(), html.EscapeString(styles[i].text(cell)))
		}
	}
	p.body.WriteString("</table></div>\n")
	if len(t.Rows) > maxRows {
		p.Paragraph(fmt.Sprintf("These are the first %d of %d rows. The CSV file has them all.", maxRows, len(t.Rows)))
	}
}

type columnStyle struct {
	numbers  bool
	decimals int
	// names means that its cells are names of columns.
	names bool
}

// styleOf gives a column the decimals that its numbers have. A measured quantity is
// rounded to tenths, unless it is so small that it needs more.
func styleOf(column string, rows [][]tidy.Cell, index int) columnStyle {
	s := columnStyle{numbers: true, names: column == "measure"}
	largest := 0.0 // of those that were measured
	for _, row := range rows {
		s.numbers = s.numbers && row[index].Kind() != tidy.Name
		if value, isNumber := row[index].Value(); isNumber {
			_, fraction, _ := strings.Cut(row[index].String(), ".")
			s.decimals = max(s.decimals, len(fraction))
			if row[index].Kind() == tidy.Measured {
				largest = max(largest, value, -value)
			}
		}
	}
	const small = 10
	if largest >= small {
		s.decimals = min(s.decimals, 1)
	}
	return s
}

func (s columnStyle) class() string {
	if s.numbers {
		return ` class="number"`
	}
	return ""
}

func (s columnStyle) text(cell tidy.Cell) string {
	value, isNumber := cell.Value()
	switch {
	case s.names:
		return Words(cell.String())
	case !isNumber:
		return cell.String()
	}
	text := strconv.FormatFloat(value, 'f', s.decimals, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// units are the endings of the names of columns, the longer first.
var units = [][2]string{
	{"_trains_per_h", "trains/h"}, {"_per_h", "per hour"}, {"_mps2", "m/s²"}, {"_mps", "m/s"}, {"_kmh", "km/h"}, {"_kwh", "kWh"},
	{"_pct", "%"}, {"_s", "s"}, {"_m", "m"},
}

func unitOf(column string) (name, unit string) {
	for _, u := range units {
		if name, has := strings.CutSuffix(column, u[0]); has {
			return name, u[1]
		}
	}
	return column, ""
}

var (
	wholeNames = map[string]string{
		"n": "count", "sd": "standard deviation", "ci95_low": "95% interval, from", "ci95_high": "95% interval, to",
	}
	phrases  = strings.NewReplacer("knock_on", "knock-on", "max_lost", "most time lost", "mean_lost", "mean time lost", "_", " ")
	punctual = regexp.MustCompile(`^punctual_(\d+)s$`)
)

// Words turns the name of a column into a heading: "mean_journey_s" into "Mean journey (s)".
func Words(column string) string {
	name, unit := unitOf(column)
	if whole, known := wholeNames[name]; known {
		name = whole
	}
	name = phrases.Replace(punctual.ReplaceAllString(name, "at most $1 s late"))
	if first, size := utf8.DecodeRuneInString(name); size > 0 {
		name = string(unicode.ToUpper(first)) + name[size:]
	}
	if unit == "" {
		return name
	}
	return name + " (" + unit + ")"
}
