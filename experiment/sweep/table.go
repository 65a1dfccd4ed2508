package sweep

import (
	"encoding/json"
	"slices"
	"strconv"

	"example.com/utcs/experiment/internal/tidy"
)

// grid is a table that begins with a column for each axis, and for each key of a level's groups.
type grid struct {
	tidy.Table
	plan  *Plan
	level Level
	cells [][]tidy.Cell // by axis and value
}

func (r *Result) newGrid(level Level, columns ...string) *grid {
	g := &grid{plan: &r.plan, level: level}
	columns = slices.Concat([...][]string{ByService: {"service"}, ByStop: {"stop", "direction"}}[level], columns)
	for _, axis := range r.plan.Axes {
		name := axis.column()
		for n := 2; slices.Contains(g.Columns, name) || slices.Contains(columns, name); n++ {
			name = "axis" + strconv.Itoa(n) + "_" + axis.column()
		}
		g.Columns, g.cells = append(g.Columns, name), append(g.cells, axis.cells())
	}
	g.Columns = append(g.Columns, columns...)
	return g
}

func (g *grid) add(point int, group Group, cells ...tidy.Cell) {
	var row []tidy.Cell
	for i, choice := range g.plan.choices(point) {
		row = append(row, g.cells[i][choice])
	}
	switch g.level {
	case ByService:
		row = append(row, tidy.Text(group.Service))
	case ByStop:
		row = append(row, tidy.Text(group.Stop), tidy.Text(group.Direction))
	}
	g.Add(append(row, cells...)...)
}

var estimateColumns = []string{"measure", "n", "mean", "sd", "ci95_low", "ci95_high"}

// addEstimates adds a row for each measure of a point, or of its difference from a baseline.
func (g *grid) addEstimates(p *Point, measures []measure, baseline string) {
	for _, m := range measures {
		e, has := p.Estimates[m.column]
		if !has {
			continue
		}
		var cells []tidy.Cell
		low, high := e.interval(m.column)
		if baseline != "" {
			cells, low, high = append(cells, tidy.Text(baseline)), e.Mean-e.Within, e.Mean+e.Within
		}
		g.add(p.index, p.Group, append(cells, tidy.Text(m.column), tidy.Count(e.N), tidy.Number(e.Mean), tidy.Number(e.Deviation), tidy.Number(low), tidy.Number(high))...)
	}
}

func (r *Result) runTable() tidy.Table {
	measures, columns := r.plan.measures(Overall), []string{"seed"}
	for _, m := range measures {
		columns = append(columns, m.column)
	}
	g := r.newGrid(Overall, append(columns, "problem")...)
	for job := range r.plan.jobs() {
		made, done := r.rows[job]
		if !done {
			continue
		}
		cells := []tidy.Cell{tidy.Count(r.seed(job))}
		for _, m := range measures {
			cells = append(cells, tidy.Number(m.of(made.overall(), made.Values)))
		}
		g.add(job/r.plan.Seeds, Group{}, append(cells, tidy.Text(made.Problem))...)
	}
	return g.Table
}

func (r *Result) summaryTable(level Level) tidy.Table {
	g, measures := r.newGrid(level, estimateColumns...), r.plan.measures(level)
	for _, p := range r.PointsBy(level) {
		g.addEstimates(&p, measures, "")
	}
	return g.Table
}

func (r *Result) differenceTable(level Level) tidy.Table {
	g, measures := r.newGrid(level, slices.Concat([]string{"baseline"}, estimateColumns)...), r.plan.measures(level)
	for _, d := range r.Differences(level) {
		g.addEstimates(&d.Point, measures, d.Baseline)
	}
	return g.Table
}

func (r *Result) percentileTable(level Level) tidy.Table {
	g := r.newGrid(level, "measure", "percentile", "n", "value_s", "ci95_low_s", "ci95_high_s")
	for point := range r.plan.points() {
		for _, s := range r.seriesAt(point, level) {
			for _, quantity := range []string{lateness, journeyTime} {
				p := poolOf(&s, quantity)
				if len(p.sorted) == 0 {
					continue
				}
				for _, percent := range r.plan.percentiles() {
					value, low, high := p.percentile(percent)
					g.add(point, s.Group, tidy.Text(quantity), tidy.Exact(percent), tidy.Count(len(p.sorted)), tidy.Number(value), tidy.Number(low), tidy.Number(high))
				}
			}
		}
	}
	return g.Table
}

// MarshalJSON gives the number of jobs, the notes, the rows, and their statistics if all are there.
func (r *Result) MarshalJSON() ([]byte, error) {
	var summary, differences, percentiles [len(levels)]tidy.Table
	if r.Complete() {
		for _, level := range levels {
			summary[level], differences[level], percentiles[level] = r.summaryTable(level), r.differenceTable(level), r.percentileTable(level)
		}
	}
	return json.Marshal(struct {
		Jobs                 int        `json:"jobs"`
		Complete             bool       `json:"complete"`
		Notes                []string   `json:"notes"`
		Runs                 tidy.Table `json:"runs"`
		Summary              tidy.Table `json:"summary"`
		SummaryByService     tidy.Table `json:"summary_by_service"`
		SummaryByStop        tidy.Table `json:"summary_by_stop"`
		Differences          tidy.Table `json:"differences"`
		DifferencesByService tidy.Table `json:"differences_by_service"`
		DifferencesByStop    tidy.Table `json:"differences_by_stop"`
		Percentiles          tidy.Table `json:"percentiles"`
		PercentilesByService tidy.Table `json:"percentiles_by_service"`
		PercentilesByStop    tidy.Table `json:"percentiles_by_stop"`
	}{
		r.plan.jobs(), r.Complete(), r.Notes, r.runTable(),
		summary[Overall], summary[ByService], summary[ByStop],
		differences[Overall], differences[ByService], differences[ByStop],
		percentiles[Overall], percentiles[ByService], percentiles[ByStop],
	})
}
