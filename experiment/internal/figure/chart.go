package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Point is a pair of values.
type Point struct{ X, Y float64 }

// Shape is the way that a series is drawn.
type Shape int

// The shapes.
const (
	Line     Shape = iota // in the dash of its style
	Solid                 // a line that is never dashed
	Hairline              // a thin dotted line
	Area                  // a closed outline, lightly filled
	Measured              // a line with a marker at each point
)

// Series is some paths that are drawn alike, and share an entry in the legend if they have a label.
type Series struct {
	Label string
	Shape Shape
	Style Style
	Paths [][]Point
	// Intervals are error bars.
	Intervals []Interval
}

// Interval is a range of Y at one X.
type Interval struct{ X, Low, High float64 }

// Chart is series on two axes. Later series lie over earlier ones.
type Chart struct {
	Title  string
	X, Y   Axis
	Series []Series
	// Tags name single paths, such as trains.
	Tags []Tag
	// Height is that of the plotted area, in pixels. The default is 320, and it grows if labels need that.
	Height float64
}

const (
	ruleColour = "#e4e4e4"
	markColour = "#b0b0b0"
	axisColour = "#222222"
)

// SVG draws the chart.
func (ch Chart) SVG() []byte {
	var c canvas
	c.heading(ch.Title)
	c.legend(ch.keys(&c))
	x, y := ch.scales()
	sides := visible(ch.Y.Marks, y)
	margin := max(widest(x.ticks())/2, widest(sides)+leader)
	x.from = edge + lineHeight + widest(y.ticks()) + 10
	x.to = max(usualWidth-edge/2-margin, x.from+max(leastPlot, textWidth(ch.X.Label), slantPitch*float64(len(ch.Tags)+len(visible(ch.X.Marks, x)))))
	above := headsOf(&ch, x)
	height, right := above.room()
	c.reach(max(right, x.to+margin))
	y.to = c.top + height + 4
	y.from = y.to + max(cmp.Or(ch.Height, 320), textWidth(ch.Y.Label), rowPitch*float64(len(sides)))
	c.axes(ch.X.Label, x, ch.Y.Label, y)
	c.rules(&ch, x, y)
	c.heads(above, y.to)
	for _, s := range ch.Series {
		c.series(s, x, y)
	}
	return c.svg(ch.Title)
}

func (ch Chart) keys(c *canvas) []key {
	var keys []key
	for _, s := range ch.Series {
		if s.Label == "" || len(s.Paths) == 0 {
			continue
		}
		keys = append(keys, key{s.Label, func(x, y float64) {
			sample := []Point{{x, y}, {x + 28, y}}
			if s.Shape == Area {
				sample = []Point{{x, y - 5}, {x + 28, y - 5}, {x + 28, y + 5}, {x, y + 5}}
			}
			c.path(s, sample)
			if s.Shape == Measured {
				c.marker(s.Style, Point{x + 14, y})
			}
		}})
	}
	return keys
}

func (ch Chart) scales() (x, y scale) {
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	include := func(p Point) {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	for _, s := range ch.Series {
		for _, path := range s.Paths {
			for _, p := range path {
				include(p)
			}
		}
		for _, i := range s.Intervals {
			include(Point{i.X, i.Low})
			include(Point{i.X, i.High})
		}
	}
	return ch.X.scale(low.X, high.X), ch.Y.scale(low.Y, high.Y)
}

func widest(marks []Mark) float64 {
	most := 0.0
	for _, m := range marks {
		most = max(most, textWidth(m.Label))
	}
	return most
}

func (c *canvas) axes(xLabel string, x scale, yLabel string, y scale) {
	for _, tick := range y.ticks() {
		at := y.at(tick.At)
		c.line(x.from, at, x.to, at, ruleColour)
		c.line(x.from-4, at, x.from, at, axisColour)
		c.text(x.from-7, at+4.5, "end", tick.Label)
	}
	c.printf(`<text transform="translate(%s %s) rotate(-90)" text-anchor="middle">%s</text>`,
		px(edge+10), px((y.from+y.to)/2), escape(yLabel))
	c.baseline(xLabel, x, y.to, y.from)
}

// baseline draws the horizontal axis, with its rules up to top.
func (c *canvas) baseline(label string, x scale, top, bottom float64) {
	for _, tick := range x.ticks() {
		at := x.at(tick.At)
		c.line(at, top, at, bottom, ruleColour)
		c.line(at, bottom, at, bottom+4, axisColour)
		c.text(at, bottom+lineHeight, "middle", tick.Label)
	}
	c.line(x.from, bottom, x.to, bottom, axisColour)
	c.line(x.from, top, x.from, bottom, axisColour)
	c.text((x.from+x.to)/2, bottom+2*lineHeight+2, "middle", label)
	c.top = bottom + 2*lineHeight + 6
}

func (c *canvas) series(s Series, x, y scale) {
	for _, i := range s.Intervals {
		c.printf(`<path d="M%[1]s %[2]sh8m-4 0V%[3]sm-4 0h8" fill="none" stroke="%[4]s"/>`,
			px(x.at(i.X)-4), px(y.at(i.Low)), px(y.at(i.High)), s.Style.colour())
	}
	for _, path := range s.Paths {
		pixels := make([]Point, len(path))
		for i, p := range path {
			pixels[i] = Point{x.at(p.X), y.at(p.Y)}
		}
		c.path(s, simplify(pixels))
		if s.Shape == Measured {
			for _, p := range pixels {
				c.marker(s.Style, p)
			}
		}
	}
}

func (c *canvas) marker(style Style, p Point) {
	c.printf(`<path d="M%s %s%s" fill="%s"/>`, px(p.X), px(p.Y), style.marker(), style.colour())
}

func (c *canvas) path(s Series, pixels []Point) {
	if len(pixels) < 2 {
		return
	}
	var d strings.Builder
	for _, p := range pixels {
		fmt.Fprintf(&d, " %s %s", px(p.X), px(p.Y))
	}
	if s.Shape == Area {
		c.printf(`<path d="M%[1]sz" fill="%[2]s" fill-opacity="0.22" stroke="%[2]s" stroke-opacity="0.6" stroke-width="0.6"/>`,
			d.String(), s.Style.colour())
		return
	}
	thickness, dash := 1.8, s.Style.dash()
	switch s.Shape {
	case Solid:
		thickness, dash = 1.5, "none"
	case Hairline:
		thickness, dash = 1.1, "3 2"
	}
	c.printf(`<path d="M%s" fill="none" stroke="%s" stroke-width="%g" stroke-dasharray="%s" stroke-linejoin="round"/>`,
		d.String(), s.Style.colour(), thickness, dash)
}

// simplify drops the points that lie within a fifth of a pixel of the line without them (Douglas and Peucker).
func simplify(path []Point) []Point {
	if len(path) < 3 {
		return path
	}
	a, b := path[0], path[len(path)-1]
	farthest, most := 0, 0.2
	for i, p := range path {
		if d := offSegment(p, a, b); d > most {
			farthest, most = i, d
		}
	}
	if farthest == 0 {
		return []Point{a, b}
	}
	return slices.Concat(simplify(path[:farthest+1]), simplify(path[farthest:])[1:])
}

func offSegment(p, a, b Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	along := 0.0
	if squared := dx*dx + dy*dy; squared > 0 {
		along = min(1, max(0, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/squared))
	}
	return math.Hypot(p.X-a.X-along*dx, p.Y-a.Y-along*dy)
}
