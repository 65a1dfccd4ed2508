// Package figure draws charts as SVG that stands alone or inside a page. Series
// differ in dash and marker as well as in colour, so they survive grey print.
package figure

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Sizes, in pixels.
const (
	// A picture is wider than this if its labels need it.
	usualWidth = 860.0
	leastPlot  = 520.0
	edge       = 16.0
	textSize   = 13.0
	lineHeight = 18.0
)

// Style picks the colour, dash and marker of a series. Colours repeat after seven, but with other dashes and markers.
type Style int

// Neutral is the black of limits and other things that are given, not measured.
const Neutral Style = -1

// The colours are Okabe and Ito's, which readers with any common colour blindness tell apart.
var (
	colours = [...]string{"#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666"}
	dashes  = [...]string{"none", "8 3", "2 3", "10 3 2 3", "4 4", "14 4", "6 2 2 2 2 2"}
	markers = [...]string{
		"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z", "m-3.5-3.5h7v7h-7z", "m0-5l4.5 8h-9z", "m0-5l5 5l-5 5l-5-5z",
		"m0 5l4.5-8h-9z", "m-5 0l8 4.5v-9z", "m5 0l-8 4.5v-9z",
	}
)

func (s Style) colour() string {
	if s == Neutral {
		return "#222222"
	}
	return colours[int(s)%len(colours)]
}

func (s Style) pattern() int   { return int(max(s, 0)+max(s, 0)/Style(len(colours))) % len(dashes) }
func (s Style) dash() string   { return dashes[s.pattern()] }
func (s Style) marker() string { return markers[s.pattern()] }

// Palette hands out styles that differ from one another, as long as it has any left.
type Palette struct{ taken [len(colours)]int }

// Next returns a style in the colour of a group.
func (p *Palette) Next(group int) Style {
	colour := group % len(colours)
	p.taken[colour]++
	return Style(colour + (p.taken[colour]-1)*len(colours))
}

// canvas collects the elements of a picture whose size is known only at the end.
type canvas struct {
	body  bytes.Buffer
	top   float64 // the first free line
	right float64 // how far anything reaches
}

func (c *canvas) reach(x float64) { c.right = max(c.right, x) }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(&c.body, format+"\n", args...) }

func (c *canvas) text(x, y float64, anchor, text string) {
	c.printf(`<text x="%s" y="%s" text-anchor="%s">%s</text>`, px(x), px(y), anchor, escape(text))
}

func (c *canvas) line(x1, y1, x2, y2 float64, colour string) {
	c.printf(`<path d="M%s %sL%s %s" stroke="%s"/>`, px(x1), px(y1), px(x2), px(y2), colour)
}

func (c *canvas) heading(title string) {
	c.top = edge
	const larger = 1.25 // than plain text
	for _, line := range wrap(title, (usualWidth-2*edge)/larger) {
		c.reach(edge + larger*textWidth(line))
		c.printf(`<text x="%s" y="%s" font-size="15" font-weight="bold">%s</text>`, px(edge), px(c.top+12), escape(line))
		c.top += lineHeight + 2
	}
	c.top += 6
}

// key is one entry of a legend. Its sample draws at the left end of a 28 px space.
type key struct {
	label  string
	sample func(x, y float64)
}

func (c *canvas) legend(keys []key) {
	x := edge
	for _, k := range keys {
		room := 34 + textWidth(k.label) + 16
		if x > edge && x+room > usualWidth {
			x, c.top = edge, c.top+lineHeight
		}
		k.sample(x, c.top+7)
		c.text(x+34, c.top+11.5, "start", k.label)
		x += room
		c.reach(x - 16)
	}
	if len(keys) > 0 {
		c.top += lineHeight + 6
	}
}

func (c *canvas) svg(title string) []byte {
	width, height := math.Ceil(max(usualWidth, c.right+edge/2)), px(c.top+edge/2)
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="%[1]g" height="%[2]s" viewBox="0 0 %[1]g %[2]s" `+
		`font-family="Helvetica, Arial, sans-serif" font-size="%[3]g" fill="#222222">`+
		"\n<title>%[4]s</title>\n"+`<rect width="%[1]g" height="%[2]s" fill="#ffffff"/>`+"\n%[5]s</svg>\n",
		width, height, textSize, escape(title), c.body.Bytes())
}

func px(v float64) string { return strings.TrimSuffix(strconv.FormatFloat(v, 'f', 1, 64), ".0") }

// escape also drops control characters and non-characters, which XML cannot hold in any form.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return -1
		}
		return r
	}, text))
}

// textWidth is a generous guess, since the reader's machine chooses the font.
func textWidth(text string) float64 {
	total := 0.0
	for _, r := range text {
		switch {
		case r >= 0x2E80: // ideographs
			total += textSize
		case strings.ContainsRune("MWmw@%", r):
			total += 0.95 * textSize
		case strings.ContainsRune("ijlftrI.,:;() ", r):
			total += 0.36 * textSize
		case unicode.IsUpper(r):
			total += 0.75 * textSize
		default:
			total += 0.6 * textSize
		}
	}
	return total
}

func wrap(text string, room float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
