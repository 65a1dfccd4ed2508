package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/tidy"
)

// Axes returns the plan's axes, with signalling among them if the sweep added it.
func (r *Result) Axes() []Axis { return r.plan.Axes }

// Seeds returns how many seeds each point has.
func (r *Result) Seeds() int { return r.plan.Seeds }

// Headline returns the columns of the main measures, leaving out those that no job gave.
func (r *Result) Headline() []string {
	var columns []string
	for _, m := range r.headline() {
		columns = append(columns, m.column)
	}
	return columns
}

func (r *Result) headline() []measure {
	return slices.DeleteFunc(r.plan.measures(Overall), func(m measure) bool {
		for _, made := range r.rows {
			if !math.IsNaN(m.of(made.overall(), made.Values)) {
				return m.label == ""
			}
		}
		return true
	})
}

// flags are those that the rows depend on.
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
	f.Table("runs", r.runTable())
	for _, level := range levels {
		suffix := [...]string{ByService: "-by-service", ByStop: "-by-stop"}[level]
		f.Table("summary"+suffix, r.summaryTable(level))
		f.Table("differences"+suffix, r.differenceTable(level))
		f.Table("percentiles"+suffix, r.percentileTable(level))
	}
	report := page.New("Sweep: " + cmp.Or(r.base.File.Name, r.base.Layout.Name))
	report.Paragraph(fmt.Sprintf("Points of the grid: %d. Seeds at each: %d.", r.plan.points(), r.plan.Seeds))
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
	for _, m := range r.headline() {
		f.Figure(report, strings.ReplaceAll(strings.TrimSuffix(m.column, "_s"), "_", "-"), r.figure(&m), caption)
	}
	r.tabulate(report)
	folder.JSON(f, "result.json", struct {
		folder.Origin
		Plan  Plan     `json:"plan"`
		Notes []string `json:"notes"`
	}{f.Finish(report, r.base, "sweep", append(r.plan.flags(), r.plan.Statistics.flags()...)), r.plan, r.Notes})
	return f.Commit()
}

// tabulate gives the main measures side by side, each with its interval.
func (r *Result) tabulate(report *page.Page) {
	headline := r.headline()
	wide := func(level Level, before ...string) (*grid, func(p *Point, before ...tidy.Cell)) {
		measures := slices.DeleteFunc(r.plan.measures(level), func(m measure) bool {
			return !slices.ContainsFunc(headline, func(h measure) bool { return h.column == m.column })
		})
		for _, m := range measures {
			before = append(before, m.column)
		}
		g := r.newGrid(level, before...)
		return g, func(p *Point, cells ...tidy.Cell) {
			for _, m := range measures {
				cells = append(cells, tidy.Figure(p.Estimates[m.column].String()))
			}
			g.add(p.index, p.Group, cells...)
		}
	}
	for _, level := range levels {
		g, add := wide(level)
		for _, p := range r.PointsBy(level) {
			add(&p)
		}
		report.Section([...]string{"Means", "Means by service", "Means by stop"}[level], "", g.Table)
	}
	g, add := wide(Overall, "baseline")
	for _, d := range r.Differences(Overall) {
		add(&d.Point, tidy.Text(d.Baseline))
	}
	report.Section("Paired differences", "Each is a point less the one that has the baseline instead, taken seed by seed.", g.Table)
	report.Section("Percentiles", "Each is over the trains of every seed.", r.percentileTable(Overall))
}
