package tabular

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/sheet"
)

// A Report says how an edited table differs from the one that the layout gives.
type Report struct {
	// Checked names the tables that the file holds.
	Checked []Kind `json:"checked"`
	// Unsafe is what the layout needs and the file lacks, or forbids and the file allows.
	Unsafe []Finding `json:"unsafe"`
	// Restrictive is what only costs capacity.
	Restrictive []Finding `json:"restrictive"`
	// Unchecked names the columns that a table of the first release does not have.
	Unchecked []string `json:"unchecked,omitempty"`
}

// A Finding is one difference.
type Finding struct {
	Sheet string `json:"sheet,omitempty"`
	Line  int    `json:"line"`
	Route string `json:"route"`
	Text  string `json:"text"`
}

// checker holds a file against every route that a layout can have, so that the designer may choose a parallel one.
type checker struct {
	*conventional
	usual  *routes.Table
	called map[string]*routes.Route // by the names that the file gives them
	names  map[string]bool          // everything that a cell may list
	report Report
	table  *sheet.Table // the one in hand
}

// Check reads a table of routes, a conflict table or a closing table from a CSV file, or all that
// an XLSX file holds, and holds them against a layout. The error is for a file that cannot be understood.
func Check(layout *blocks.Layout, path string) (*Report, error) {
	book, err := sheet.Load(path)
	if err != nil {
		return nil, err
	}
	c, err := newChecker(layout)
	if err != nil {
		return nil, err
	}
	for _, t := range []struct {
		kind    Kind
		columns []sheet.Column
		check   func()
	}{
		{Routes, columnsOf(slices.Concat(routeFields, routeDetails), sheet.Column{Name: kindHeading}, sheet.Column{Name: conflictsHeading}, required("entry"), required("exit")), c.checkRoutes},
		{Closing, columnsOf(slices.Concat(closingFields[1:], closingDetails), required(pointSectionsField.heading)), c.checkClosing},
		// The matrix comes last, as it must have the conflicts of any flank locks that the others keep.
		{Conflicts, []sheet.Column{required(matrixCorner)}, c.checkMatrix},
	} {
		if !book.Has(t.columns...) {
			continue
		}
		if c.table, err = book.Table(t.columns...); err != nil {
			return nil, err
		}
		t.check()
		if err := c.table.Err(); err != nil {
			return nil, err
		}
		c.report.Checked = append(c.report.Checked, t.kind)
	}
	if c.report.Checked == nil {
		return nil, problem.In(path, 1, "holds no table of routes, conflict table or closing table; edit one that \"utcs table\" wrote, and keep its header")
	}
	slices.SortFunc(c.report.Checked, func(a, b Kind) int { return cmp.Compare(b, a) }) // as a workbook has them
	for _, findings := range [][]Finding{c.report.Unsafe, c.report.Restrictive} {
		slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Or(cmp.Compare(b.Sheet, a.Sheet), cmp.Compare(a.Line, b.Line)) })
	}
	return &c.report, nil
}

func newChecker(layout *blocks.Layout) (*checker, error) {
	usual, err := routes.Derive(layout, routes.Options{})
	if err != nil {
		return nil, err
	}
	all, err := routes.Derive(layout, routes.Options{AllParallel: true, ToShuntSignals: true})
	if err != nil {
		return nil, err
	}
	c := &checker{
		conventional: &conventional{Table: all}, usual: usual, called: map[string]*routes.Route{}, names: map[string]bool{},
		report: Report{Unsafe: []Finding{}, Restrictive: []Finding{}},
	}
	for _, r := range all.Routes {
		c.called[r.Name], c.names[r.Name] = r, true
		for _, f := range routeFields {
			for _, name := range f.items(c.conventional, r) {
				c.names[name] = true
			}
		}
	}
	for _, s := range all.Sections {
		c.names[s.Name] = true
	}
	for _, s := range layout.Signals {
		c.names[s.Name] = true
	}
	for _, s := range layout.Distants {
		c.names[s.Name] = true
	}
	for _, x := range layout.Crossings {
		c.names[x.Name] = true
	}
	for _, d := range c.devices() {
		c.names[c.DeviceName(d)], c.names[inPosition(c.DeviceName(d), blocks.Reverse)] = true, true
	}
	return c, nil
}

func required(name string) sheet.Column { return sheet.Column{Name: name, Required: true} }

func columnsOf(fields []field, others ...sheet.Column) []sheet.Column {
	columns := each(fields, func(f field) sheet.Column { return sheet.Column{Name: f.heading} })
	return slices.Concat(columns, others, []sheet.Column{{Name: "route", Aliases: []string{"id"}, Required: true}})
}

// A line is a row of the table in hand, and the route that it is about.
type line struct {
	sheet.Row
	name  string
	route *routes.Route
}

func (c *checker) unsafe(l line, format string, args ...any) {
	c.report.Unsafe = append(c.report.Unsafe, Finding{c.table.Sheet, l.Line, l.name, fmt.Sprintf(format, args...)})
}

func (c *checker) restrictive(l line, format string, args ...any) {
	c.report.Restrictive = append(c.report.Restrictive, Finding{c.table.Sheet, l.Line, l.name, fmt.Sprintf(format, args...)})
}

// lines finds the route of each row. It reports rows that the layout does not give, and routes that have no row.
func (c *checker) lines(name func(sheet.Row) string, identify func(sheet.Row, string) *routes.Route) []line {
	var lines []line
	first := map[string]int{}
	for _, row := range c.table.Rows {
		l := line{Row: row, name: name(row)}
		l.route = identify(row, l.name)
		switch {
		case l.name == "":
			c.table.Errorf(row, "the row names no route; give it one, or remove it")
		case l.route == nil:
			c.unsafe(l, "the layout gives no such route, so nothing shows it to be safe")
		case first[l.route.Name] != 0:
			c.table.Errorf(row, "route %q is on line %d too; remove one of them", l.name, first[l.route.Name])
		default:
			first[l.route.Name], lines = row.Line, append(lines, l)
			if _, usual := c.usual.Named(l.route.Name); !usual && c.dropped(l.route) {
				c.unsafe(l, "the layout drops this route")
			}
		}
	}
	for _, r := range c.usual.Routes {
		if first[r.Name] == 0 {
			c.restrictive(line{Row: c.table.Header, name: r.Name}, "the route is left out")
		}
	}
	return lines
}

// dropped reports whether drop_routes names a route.
func (c *checker) dropped(r *routes.Route) bool {
	way := c.blockNames(each(r.Way, func(s routes.Span) blocks.BlockID { return s.On.Block() }))
	return slices.ContainsFunc(c.Layout.File.DropRoutes, func(e blocks.RouteEntry) bool {
		return e.Entry == c.EntryName(r) && e.Exit == c.ExitName(r) && len(without(e.Via, way)) == 0
	})
}

func without(items, others []string) []string {
	return slices.DeleteFunc(slices.Clone(items), func(item string) bool { return slices.Contains(others, item) })
}
