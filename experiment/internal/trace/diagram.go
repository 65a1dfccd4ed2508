package trace

import (
	"cmp"
	"slices"

	"example.com/utcs/experiment/internal/figure"
)

// DistanceLabel is the label of a corridor's scale.
const DistanceLabel = "Distance along the line (m)"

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

func (c *Corridor) diagram(title string, traces []*Trace, shaded bool) figure.Chart {
	const mostKeys = 7 // beyond that, styles repeat
	var bands, lines []figure.Series
	var services []string
	for _, t := range traces {
		service := t.Train.Service.ID
		i := slices.Index(services, service)
		if i < 0 {
			i, services = len(services), append(services, service)
			bands = append(bands, figure.Series{Shape: figure.Area, Style: figure.Style(i)})
			lines = append(lines, figure.Series{Label: service, Style: figure.Style(i)})
		}
		for _, s := range t.Stretches {
			lines[i].Paths = append(lines[i].Paths, c.fronts(s)...)
			if shaded {
				bands[i].Paths = append(bands[i].Paths, c.outlines(s, s.Blocking)...)
			}
		}
	}
	for i := range lines {
		if len(lines) > mostKeys {
			lines[i].Label = ""
		}
	}
	if len(bands) == 1 {
		bands[0].Label = "blocking time"
	}
	return figure.Chart{
		Title: title, Height: 400, Series: append(bands, lines...),
		X: figure.Axis{Label: "Time (s)", Tight: true}, Y: figure.Axis{Label: DistanceLabel, Tight: true, Marks: c.Marks()},
	}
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
