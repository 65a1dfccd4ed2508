package figure

import (
	"cmp"
	"math"
	"slices"
)

// Tag names a point of a series, from above the chart.
type Tag struct {
	Point
	Label string
	Style Style
}

// The room that one label needs beside the next, in pixels, and the length of the line that leads to it.
const (
	rowPitch   = textSize + 2
	slantPitch = rowPitch * math.Sqrt2
	leader     = 14.0
)

// A label is the name of a mark or a tag. It belongs at one pixel of an axis, and stands at another if that is crowded.
type label struct {
	text        string
	belongs, at float64
	colour      string // of its leader
}

// visible returns the marks that lie on a scale.
func visible(marks []Mark, s scale) []Mark {
	return slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return m.At < s.low || m.At > s.high })
}

func labelsOf(marks []Mark, s scale) (labels []label) {
	for _, m := range marks {
		labels = append(labels, label{text: m.Label, belongs: s.at(m.At), colour: markColour})
	}
	return labels
}

// spread sorts labels, and moves them as little as it can to stand a pitch apart between two pixels.
func spread(labels []label, pitch, from, to float64) {
	slices.SortStableFunc(labels, func(a, b label) int { return cmp.Compare(a.belongs, b.belongs) })
	// A cluster is labels that touch. Sum is that of the places at which each would have the first of them.
	type cluster struct{ count, sum float64 }
	start := func(c cluster) float64 { return max(from, min(c.sum/c.count, to-(c.count-1)*pitch)) }
	var clusters []cluster
	for _, l := range labels {
		c := cluster{1, l.belongs}
		for last := len(clusters) - 1; last >= 0 && start(clusters[last])+clusters[last].count*pitch > start(c); last-- {
			before := clusters[last]
			c, clusters = cluster{before.count + c.count, before.sum + c.sum - c.count*before.count*pitch}, clusters[:last]
		}
		clusters = append(clusters, c)
	}
	for _, c := range clusters {
		for i := range int(c.count) {
			labels[i].at = start(c) + float64(i)*pitch
		}
		labels = labels[int(c.count):]
	}
}

// heads are the labels above a chart. They lie level if there is room for that, and otherwise slant.
type heads struct {
	labels []label
	level  bool
}

func headsOf(ch *Chart, x scale) heads {
	h := heads{labels: labelsOf(visible(ch.X.Marks, x), x), level: true}
	for _, tag := range ch.Tags {
		h.labels = append(h.labels, label{text: tag.Label, belongs: x.at(tag.X), colour: tag.Style.colour()})
	}
	spread(h.labels, slantPitch, x.from, x.to)
	free := edge
	for _, l := range h.labels {
		half := textWidth(l.text)/2 + 3
		h.level, free = h.level && l.belongs-half >= free, l.belongs+half
	}
	return h
}

// room returns the height that the labels take, and how far to the right they reach.
func (h heads) room() (height, right float64) {
	for _, l := range h.labels {
		if size := textWidth(l.text); h.level {
			height, right = lineHeight, max(right, l.belongs+size/2)
		} else {
			height, right = max(height, leader+(size+textSize)/math.Sqrt2), max(right, l.at+(size+textSize)/math.Sqrt2)
		}
	}
	return height, right
}

func (c *canvas) heads(h heads, bottom float64) {
	for _, l := range h.labels {
		if h.level {
			c.line(l.belongs, bottom, l.belongs, bottom-4, l.colour)
			c.text(l.belongs, bottom-8, "middle", l.text)
			continue
		}
		c.line(l.belongs, bottom, l.at, bottom-leader+3, l.colour)
		c.printf(`<text transform="translate(%s %s) rotate(-45)">%s</text>`, px(l.at+3), px(bottom-leader+1), escape(l.text))
	}
}

// rules draws the lines of the marks and the tags, and names the marks of the upright axis.
func (c *canvas) rules(ch *Chart, x, y scale) {
	for _, m := range visible(ch.X.Marks, x) {
		c.line(x.at(m.At), y.to, x.at(m.At), y.from, markColour)
	}
	for _, tag := range ch.Tags {
		c.printf(`<path d="M%s %sV%s" stroke="%s" stroke-width="0.6" stroke-dasharray="1 2"/>`, px(x.at(tag.X)), px(y.at(tag.Y)), px(y.to), tag.Style.colour())
	}
	labels := labelsOf(visible(ch.Y.Marks, y), y)
	spread(labels, rowPitch, y.to, y.from)
	for _, l := range labels {
		c.printf(`<path d="M%s %sH%sL%s %s" fill="none" stroke="%s"/>`, px(x.from), px(l.belongs), px(x.to), px(x.to+leader-3), px(l.at), l.colour)
		c.text(x.to+leader, l.at+4.5, "start", l.text)
	}
}
