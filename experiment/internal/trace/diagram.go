package trace

import (
	"cmp"
	"slices"

	"example.com/utcs/experiment/internal/figure"
)

// DistanceLabel is the label of a corridor's scale.
const DistanceLabel = "Distance along the line (m)"

// clockFrom is the time, in seconds, from which it is easier to read as hours and minutes.
const clockFrom = 2 * 3600

// BlockingCaption explains a diagram with blocking times.
const BlockingCaption = "Lines are the fronts of trains. Shading is blocking time: from when a place must be free for a train " +
	"not to brake, with the time to set points and the radio's delay, until the train frees it. It is a band under moving block, and a stairway where routes apply. " +
	"Shadings overlap where trains use parallel tracks."

// Paths draws the fronts of the corridor's trains against time.
func (c *Corridor) Paths(title string) figure.Chart {
	return c.diagram(title, c.Traces, false)
}

// Blockings draws its first trains with their blocking times.
func (c *Corridor) Blockings(title string, trains int) figure.Chart {
	return c.diagram(title, c.Traces[:min(trains, len(c.Traces))], true)
}

// diagram gives each service a colour and each of its trains a dash, and names each train where its path is highest.
func (c *Corridor) diagram(title string, traces []*Trace, shaded bool) figure.Chart {
	chart := figure.Chart{
		Title: title + c.direction(traces), Height: 400,
		X: figure.Axis{Label: "Time (s)", Tight: true}, Y: figure.Axis{Label: DistanceLabel, Tight: true, Marks: c.Marks()},
	}
	var bands, lines []figure.Series
	var services []string
	var palette figure.Palette
	for _, t := range traces {
		if !slices.Contains(services, t.Train.Service.ID) {
			services = append(services, t.Train.Service.ID)
		}
		style, paths := palette.Next(slices.Index(services, t.Train.Service.ID)), c.pathsOf(t)
		lines = append(lines, figure.Series{Style: style, Paths: paths})
		if points := slices.Concat(paths...); len(points) > 0 {
			top := slices.MaxFunc(points, func(a, b figure.Point) int { return cmp.Compare(a.Y, b.Y) })
			chart.Tags = append(chart.Tags, figure.Tag{Point: top, Label: t.Train.ID, Style: style})
			chart.X.Clock = chart.X.Clock || top.X >= clockFrom
		}
		for _, s := range t.Stretches {
			if shaded {
				bands = append(bands, figure.Series{Shape: figure.Area, Style: style, Paths: c.view.Clip(c.outlines(s, s.Blocking), true)})
			}
		}
	}
	if len(services) == 1 && len(bands) > 0 {
		bands[0].Label = "blocking time"
	}
	if chart.X.Clock {
		chart.X.Label = "Time of day"
	}
	chart.Series = slices.Concat(bands, lines)
	return chart
}

// pathsOf returns what is in view of the path of a train's front.
func (c *Corridor) pathsOf(t *Trace) (paths [][]figure.Point) {
	for _, s := range t.Stretches {
		paths = append(paths, c.view.Clip(c.fronts(s), false)...)
	}
	return paths
}

func (c *Corridor) fronts(s *Stretch) [][]figure.Point {
	end := s.Legs[len(s.Legs)-1].To
	beyond, _ := slices.BinarySearchFunc(s.Samples, end+hair, func(x Sample, at float64) int { return cmp.Compare(x.Front, at) })
	samples := s.Samples[:beyond:beyond]
	if beyond < len(s.Samples) {
		samples = append(samples, Sample{Time: s.Passes(end), Front: end})
	}
	var paths [][]figure.Point
	for _, run := range pieces(c, s, samples, func(x Sample) float64 { return x.Front }) {
		path := make([]figure.Point, len(run))
		for i, sample := range run {
			path[i] = figure.Point{X: sample.Time, Y: c.Distance(s, sample.Front)}
		}
		paths = append(paths, path)
	}
	return paths
}

func (c *Corridor) outlines(s *Stretch, times []Blocking) [][]figure.Point {
	var paths [][]figure.Point
	for _, run := range pieces(c, s, times, func(b Blocking) float64 { return b.At }) {
		path := make([]figure.Point, 2*len(run))
		for i, b := range run {
			distance := c.Distance(s, b.At)
			path[i], path[len(path)-1-i] = figure.Point{X: b.From, Y: distance}, figure.Point{X: b.Until, Y: distance}
		}
		paths = append(paths, path)
	}
	return paths
}
