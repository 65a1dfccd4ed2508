package sweep

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/tidy"
)

// Point is one combination of values, summed up over its seeds.
type Point struct {
	// Values has one value for each axis.
	Values []string
	// Estimates is by the column of the measure, such as "saturated_s". It lacks those that no seed gave.
	Estimates map[string]Estimate
}

// Axes returns the plan's axes, with signalling among them if the sweep added it.
func (r *Result) Axes() []Axis { return r.plan.Axes }

// Headline returns the columns of the main measures, leaving out those that no job gave.
func (r *Result) Headline() []string {
	var columns []string
	for _, m := range r.plan.measures() {
		for _, made := range r.rows {
			if _, has := made.Values[m.column]; has && m.label != "" {
				columns = append(columns, m.column)
				break
			}
		}
	}
	return columns
}

// Points sums up the rows, in the order of the grid.
func (r *Result) Points() []Point {
	points := make([]Point, r.plan.points())
	for i := range points {
		points[i] = Point{Values: r.plan.values(i), Estimates: map[string]Estimate{}}
		for _, m := range r.plan.measures() {
			var sample []float64
			for job := i * r.plan.Seeds; job < (i+1)*r.plan.Seeds; job++ {
				if value, has := r.rows[job].Values[m.column]; has {
					sample = append(sample, value)
				}
			}
			if len(sample) > 0 {
				points[i].Estimates[m.column] = estimateOf(sample)
			}
		}
	}
	return points
}

// axisTable begins a table with a column for each axis, and returns a way to fill them for a point.
func (r *Result) axisTable() (tidy.Table, func(point int) []tidy.Cell) {
	var t tidy.Table
	var cells [][]tidy.Cell
	for _, axis := range r.plan.Axes {
		t.Columns, cells = append(t.Columns, axis.column()), append(cells, axis.cells())
	}
	return t, func(point int) (row []tidy.Cell) {
		for i, choice := range r.plan.choices(point) {
			row = append(row, cells[i][choice])
		}
		return row
	}
}

func (r *Result) runTable() tidy.Table {
	t, at := r.axisTable()
	t.Columns = append(t.Columns, "seed")
	for _, m := range r.plan.measures() {
		t.Columns = append(t.Columns, m.column)
	}
	t.Columns = append(t.Columns, "problem")
	for job := range r.plan.jobs() {
		made, done := r.rows[job]
		if !done {
			continue
		}
		cells := append(at(job/r.plan.Seeds), tidy.Count(r.seed(job)))
		for _, m := range r.plan.measures() {
			var cell tidy.Cell
			if value, has := made.Values[m.column]; has {
				cell = tidy.Number(value)
			}
			cells = append(cells, cell)
		}
		t.Add(append(cells, tidy.Text(made.Problem))...)
	}
	return t
}

func (r *Result) summaryTable(points []Point, only []string) tidy.Table {
	t, at := r.axisTable()
	t.Columns = append(t.Columns, "measure", "n", "mean", "sd", "ci95_low", "ci95_high")
	for i, point := range points {
		for _, m := range r.plan.measures() {
			if e, has := point.Estimates[m.column]; has && (only == nil || slices.Contains(only, m.column)) {
				t.Add(append(at(i), tidy.Text(m.column), tidy.Count(e.N), tidy.Number(e.Mean), tidy.Number(e.Deviation),
					tidy.Number(e.Mean-e.Within), tidy.Number(e.Mean+e.Within))...)
			}
		}
	}
	return t
}

// MarshalJSON gives the number of jobs, the notes, the rows, and their summary if all are there.
func (r *Result) MarshalJSON() ([]byte, error) {
	var summary tidy.Table
	if r.Complete() {
		summary = r.summaryTable(r.Points(), nil)
	}
	return json.Marshal(struct {
		Jobs     int        `json:"jobs"`
		Complete bool       `json:"complete"`
		Notes    []string   `json:"notes"`
		Runs     tidy.Table `json:"runs"`
		Summary  tidy.Table `json:"summary"`
	}{r.plan.jobs(), r.Complete(), r.Notes, r.runTable(), summary})
}

func (p *Plan) flags() []string {
	var flags []string
	for _, axis := range p.Axes {
		flags = append(flags, "--vary", axis.String())
	}
	if p.Headway {
		flags = append(flags, "--headway")
	}
	for _, service := range p.Services {
		flags = append(flags, "--service", service)
	}
	return append(flags, "--seeds", strconv.Itoa(p.Seeds))
}

// Write puts the tables, the curves, report.html, result.json and the inputs of a complete
// sweep into a folder. It refuses one that holds anything, unless overwrite is set.
func (r *Result) Write(dir string, overwrite bool) error {
	if !r.Complete() {
		return errors.New("the sweep is not complete; merge its shards first")
	}
	f, err := folder.Create(dir, overwrite)
	if err != nil {
		return err
	}
	points, headline := r.Points(), r.Headline()
	f.Table("runs", r.runTable())
	f.Table("summary", r.summaryTable(points, nil))
	report := page.New("Sweep: " + cmp.Or(r.base.File.Name, r.base.Layout.Name))
	report.Paragraph(fmt.Sprintf("Points of the grid: %d. Seeds at each: %d.", len(points), r.plan.Seeds))
	for _, note := range r.Notes {
		report.Paragraph(note)
	}
	if failures := r.Failures(); len(failures) > 0 {
		report.Paragraph(fmt.Sprintf("%d jobs failed, and their times are in no mean. The first: %s", len(failures), failures[0]))
	}
	caption := "One seed at each point."
	if r.plan.Seeds > 1 {
		caption = fmt.Sprintf("Means over %d seeds. Error bars are 95%% confidence intervals.", r.plan.Seeds)
	}
	for _, column := range headline {
		f.Figure(report, strings.ReplaceAll(strings.TrimSuffix(column, "_s"), "_", "-"), r.figure(column), caption)
	}
	report.Heading("Means")
	report.Table(r.summaryTable(points, headline))
	folder.JSON(f, "result.json", struct {
		folder.Origin
		Plan  Plan     `json:"plan"`
		Notes []string `json:"notes"`
	}{f.Finish(report, r.base, "sweep", r.plan.flags()), r.plan, r.Notes})
	return f.Commit()
}

// figure draws a measure as SVG: curves over the first axis that has numbers, or else bars.
func (r *Result) figure(column string) []byte {
	label := column
	for _, m := range r.plan.measures() {
		if m.column == column {
			label = cmp.Or(m.label, column)
		}
	}
	title, _, _ := strings.Cut(label, " (")
	for i, axis := range r.plan.Axes {
		if xs, numeric := axis.numbers(); numeric && len(xs) > 1 {
			chart := figure.Chart{Title: title + " against " + axis.Key, X: figure.Axis{Label: axis.label(), Tight: true}, Y: figure.Axis{Label: label, FromZero: true}}
			chart.Series = r.curves(column, i, xs)
			if len(chart.Series) > maxCurves {
				chart.Title += fmt.Sprintf(" (the first %d of %d curves)", maxCurves, len(chart.Series))
				chart.Series = chart.Series[:maxCurves]
			}
			return chart.SVG()
		}
	}
	var bars []figure.Bar
	for _, point := range r.Points() {
		if e, has := point.Estimates[column]; has && len(bars) < maxBars {
			bars = append(bars, figure.Bar{Label: describe(r.plan.Axes, point.Values), To: e.Mean, Within: e.Within})
		}
	}
	return figure.Bars{Title: title, Label: label, Groups: []figure.Group{{Bars: bars}}}.SVG()
}

// What one figure can show.
const (
	maxCurves = 7
	maxBars   = 60
)

// curves has one series for each combination of the other axes.
func (r *Result) curves(column string, along int, xs []float64) []figure.Series {
	var curves []figure.Series
	byLabel := map[string]int{}
	others := slices.Delete(slices.Clone(r.plan.Axes), along, along+1)
	for i, point := range r.Points() {
		label := strings.ReplaceAll(describe(others, slices.Delete(point.Values, along, along+1)), "signalling=", "")
		if _, begun := byLabel[label]; !begun {
			byLabel[label] = len(curves)
			curves = append(curves, figure.Series{Label: label, Shape: figure.Measured, Style: figure.Style(len(curves)), Paths: make([][]figure.Point, 1)})
		}
		e, has := point.Estimates[column]
		if !has {
			continue
		}
		curve, x := &curves[byLabel[label]], xs[r.plan.choices(i)[along]]
		curve.Paths[0] = append(curve.Paths[0], figure.Point{X: x, Y: e.Mean})
		if !math.IsNaN(e.Within) {
			curve.Intervals = append(curve.Intervals, figure.Interval{X: x, Low: e.Mean - e.Within, High: e.Mean + e.Within})
		}
	}
	for _, curve := range curves {
		slices.SortStableFunc(curve.Paths[0], func(a, b figure.Point) int { return cmp.Compare(a.X, b.X) })
	}
	return curves
}
