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
			chart := figure.Chart{Title: title + " against " + axis.words(), X: figure.Axis{Label: axis.label(), Tight: true}, Y: figure.Axis{Label: label, FromZero: true}}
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
			bars = append(bars, figure.Bar{Label: distinguish(r.plan.Axes, point.Values), To: e.Mean, Within: e.Within})
		}
	}
	if len(bars) > maxBars {
		title, bars = title+fmt.Sprintf(" (the first %d of %d points)", maxBars, len(bars)), bars[:maxBars]
	}
	return figure.Bars{Title: title, Label: label, Groups: []figure.Group{{Bars: bars}}}.SVG()
}

// distinguish names a point by the axes that have more than one value.
func distinguish(axes []Axis, values []string) string {
	var words []string
	for i, axis := range axes {
		switch {
		case len(axis.Values) == 1:
		case axis.leaf() == "signalling":
			words = append(words, values[i])
		default:
			words = append(words, axis.words()+" "+values[i])
		}
	}
	return strings.Join(words, ", ")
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
		label := distinguish(others, slices.Delete(point.Values, along, along+1))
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
			low, high := e.interval(column)
			curve.Intervals = append(curve.Intervals, figure.Interval{X: x, Low: low, High: high})
		}
	}
	for _, curve := range curves {
		slices.SortStableFunc(curve.Paths[0], func(a, b figure.Point) int { return cmp.Compare(a.X, b.X) })
	}
	return curves
}
