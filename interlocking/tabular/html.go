package tabular

import (
	"bytes"
	_ "embed"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
)

//go:embed page.css
var pageStyle string

// bandWidth is how many columns of marks fit across a printed page.
const bandWidth = 36

func (d *Document) writeHTML(w io.Writer) error {
	out, name := new(bytes.Buffer), html.EscapeString(d.data.Name)
	fmt.Fprintf(out, "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>%s: interlocking tables</title>\n"+
		"<link rel=\"icon\" href=\"data:,\">\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n", name, pageStyle, name)
	for _, g := range d.grids {
		fmt.Fprintf(out, "<section>\n<h2>%s</h2>\n<p>%s</p>\n", g.title, html.EscapeString(g.legend))
		for _, band := range g.forReading().bands() {
			band.writeTable(out)
		}
		out.WriteString("</section>\n")
	}
	if len(d.data.Notes) > 0 {
		out.WriteString("<h2>Notes</h2>\n<ul>\n")
		for _, note := range d.data.Notes {
			fmt.Fprintf(out, "<li>%s</li>\n", html.EscapeString(note))
		}
		out.WriteString("</ul>\n")
	}
	out.WriteString("</body>\n</html>\n")
	_, err := out.WriteTo(w)
	return err
}

// bands divides a grid that is too wide for a page into several, each with only the rows that have something in it.
func (g *grid) bands() []*grid {
	trailing := len(g.header) - g.marks[1]
	if g.marks[1] == 0 || g.marks[1]-g.marks[0]+3*trailing <= bandWidth {
		return []*grid{g}
	}
	var bands []*grid
	add := func(from, to, marks int) {
		columns := []int{0}
		for column := from; column < to; column++ {
			columns = append(columns, column)
		}
		part := *g
		part.rows = slices.DeleteFunc(slices.Clone(g.rows), func(row []string) bool {
			return !slices.ContainsFunc(row[from:to], func(cell string) bool { return cell != "" })
		})
		bands = append(bands, part.only(columns, [2]int{1, 1 + marks}))
	}
	for from := g.marks[0]; from < g.marks[1]; from += bandWidth {
		to := min(from+bandWidth, g.marks[1])
		add(from, to, to-from)
	}
	if trailing > 0 {
		add(g.marks[1], len(g.header), 0)
	}
	return bands
}

func (g *grid) writeTable(out *bytes.Buffer) {
	const longestUpright = 4
	class := "mark"
	if slices.ContainsFunc(g.header[g.marks[0]:g.marks[1]], func(name string) bool { return cellsWide(name) > longestUpright }) {
		class = "mark turned"
	}
	out.WriteString("<table>\n<thead><tr>")
	for column, heading := range g.header {
		if g.isMark(column) {
			fmt.Fprintf(out, `<th scope="col" class="%s"><span>%s</span></th>`, class, html.EscapeString(heading))
		} else {
			fmt.Fprintf(out, `<th scope="col">%s</th>`, strings.NewReplacer("_m", " (m)", "_time_s", " time (s)").Replace(heading))
		}
	}
	out.WriteString("</tr></thead>\n<tbody>\n")
	for _, row := range g.rows {
		fmt.Fprintf(out, `<tr><th scope="row">%s</th>`, html.EscapeString(row[0]))
		for column := 1; column < len(row); column++ {
			out.WriteString(g.htmlCell(column, row[column]))
		}
		out.WriteString("</tr>\n")
	}
	out.WriteString("</tbody>\n</table>\n")
}

func (g *grid) htmlCell(column int, text string) string {
	switch {
	case text == "":
		return "<td></td>"
	case g.square && text == sameMark:
		return `<td class="mark same">−</td>`
	case g.isMark(column):
		mark := strings.Replace(text[:1], "-", "−", 1)
		if len(text) > 1 {
			mark += "<sub>" + text[1:] + "</sub>"
		}
		return `<td class="mark">` + mark + "</td>"
	case column == g.numbers:
		return `<td class="number">` + text + "</td>"
	}
	// A list breaks between its names, and not at the hyphens in them.
	return "<td><span>" + strings.ReplaceAll(html.EscapeString(text), ", ", ",</span> <span>") + "</span></td>"
}
