package figure

import "strconv"

// Bars is a chart of horizontal bars in groups. Each bar is labelled with its
// name and value, so that colour carries nothing alone.
type Bars struct {
	Title string
	// Label names the quantity and its unit.
	Label  string
	Groups []Group
}

// Group is bars under one heading, which may be empty.
type Group struct {
	Label string
	Bars  []Bar
}

// Bar spans From to To. Its text is To, or the difference if it does not start at 0.
type Bar struct {
	Label    string
	Style    Style
	From, To float64
	// Within, if it is more than 0, draws an error bar that far either side of To.
	Within float64
}

// SVG draws the chart.
func (b Bars) SVG() []byte {
	const row, gap = 20.0, 8.0
	var c canvas
	c.heading(b.Title)
	low, high, labels, values, height := 0.0, 0.0, 0.0, 0.0, 0.0
	for _, g := range b.Groups {
		height += gap + row*float64(len(g.Bars))
		if g.Label != "" {
			height += row
		}
		labels = max(labels, 1.1*textWidth(g.Label))
		for _, bar := range g.Bars {
			low, high, labels = min(low, bar.From, bar.To-bar.whisker()), max(high, bar.From, bar.To+bar.whisker()), max(labels, textWidth(bar.Label))
			values = max(values, textWidth(bar.text()))
		}
	}
	x := Axis{}.scale(low, high)
	x.from = edge + labels + 8
	x.to = max(usualWidth-edge-values-5, x.from+leastPlot)
	c.reach(x.to + values + 5)
	y := c.top + gap/2
	c.baseline(b.Label, x, c.top, c.top+height)
	for _, g := range b.Groups {
		if g.Label != "" {
			c.printf(`<text x="%s" y="%s" text-anchor="end" font-weight="bold">%s</text>`, px(x.from-8), px(y+15), escape(g.Label))
			y += row
		}
		for _, bar := range g.Bars {
			left, right := x.at(min(bar.From, bar.To)), x.at(max(bar.From, bar.To))
			c.text(x.from-8, y+15, "end", bar.Label)
			c.printf(`<rect x="%s" y="%s" width="%s" height="15" fill="%s"/>`, px(left), px(y+3), px(max(right-left, 1)), bar.Style.colour())
			if off := bar.whisker(); off > 0 {
				right = max(right, x.at(bar.To+off))
				c.printf(`<path d="M%s %sv8m0-4H%sm0-4v8" fill="none" stroke="%s"/>`, px(x.at(bar.To-off)), px(y+6.5), px(x.at(bar.To+off)), axisColour)
			}
			c.text(right+5, y+15, "start", bar.text())
			y += row
		}
		y += gap
	}
	return c.svg(b.Title)
}

func (b Bar) text() string {
	text := strconv.FormatFloat(b.To-b.From, 'f', 1, 64)
	if b.From != 0 && b.To >= b.From {
		return "+" + text
	}
	if b.whisker() > 0 {
		return text + " ± " + strconv.FormatFloat(b.Within, 'f', 1, 64)
	}
	return text
}

func (b Bar) whisker() float64 {
	if b.Within > 0 { // and so not NaN
		return b.Within
	}
	return 0
}
