package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/utcs/experiment/internal/figure"
)

// figure draws a measure as SVG: curves over the first axis that has numbers, or else bars.
func (r *Result) figure(m *measure) []byte {
	column, label := m.column, m.label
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
		if e, has := point.Estimates[column]; has {
			bars = append(bars, figure.Bar{Label: describe(r.plan.Axes, point.Values), To: e.Mean, Within: e.Within})
		}
	}
	if len(bars) > maxBars {
		title, bars = title+fmt.Sprintf(" (the first %d of %d points)", maxBars, len(bars)), bars[:maxBars]
	}
	return figure.Bars{Title: title, Label: label, Groups: []figure.Group{{Bars: bars}}}.SVG()
}

// What one figure can show.
const (
	maxCurves = 14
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
