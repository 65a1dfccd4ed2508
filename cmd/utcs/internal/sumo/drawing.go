package sumo

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
)

const rowSpacing = 12 // m

// placeJoints returns the layout's coordinates, if it has them for every joint. Otherwise it lays
// each line of track along a row of its own. SUMO takes lengths from the lanes, so only the picture depends on this.
func placeJoints(layout *blocks.Layout) map[string]blocks.Coordinate {
	given := layout.File.Coordinates
	unplaced := func(joint string) bool {
		_, placed := given[joint]
		return !placed
	}
	if !slices.ContainsFunc(layout.Blocks, func(b blocks.Block) bool { return slices.ContainsFunc(b.Joints[:], unplaced) }) {
		return given
	}
	s := schematic{layout: layout, places: map[string]blocks.Coordinate{}, drawn: make([]bool, len(layout.Blocks))}
	for id := range layout.Blocks {
		first := blocks.BlockID(id).Going(blocks.Forward)
		s.branches = []branch{{on: first, heading: 1}}
		for len(s.branches) > 0 {
			next := s.branches[0]
			s.branches = s.branches[1:]
			s.lay(next)
		}
	}
	return s.places
}

type schematic struct {
	layout   *blocks.Layout
	places   map[string]blocks.Coordinate
	drawn    []bool
	rows     [][][2]float64 // the spans of x that each has taken
	branches []branch
}

// branch is where a line of track begins, and whether it runs to the right (1) or to the left (-1).
type branch struct {
	on      blocks.Directed
	heading float64
}

// lay follows a branch over normal legs until it meets what is drawn, and gives it the first row that has room.
func (s *schematic) lay(b branch) {
	if s.drawn[b.on.Block()] {
		return
	}
	start := startOf(s.layout, b.on)
	x := s.places[start][0]
	xs, span := map[string]float64{start: x}, [2]float64{x, x}
	for on := b.on; !s.drawn[on.Block()]; {
		s.drawn[on.Block()] = true
		x += b.heading * s.layout.Blocks[on.Block()].Length.Metres()
		if end := startOf(s.layout, on.Opposite()); end != start {
			xs[end], span = x, [2]float64{min(span[0], x), max(span[1], x)}
		}
		for _, behind := range s.layout.Next(on.Opposite()) {
			s.branches = append(s.branches, branch{behind, -b.heading})
		}
		ahead := s.layout.Next(on)
		if len(ahead) == 0 {
			break
		}
		s.branches = append(s.branches, branch{ahead[len(ahead)-1], b.heading})
		for _, joining := range s.layout.Next(ahead[0].Opposite()) {
			s.branches = append(s.branches, branch{joining, -b.heading})
		}
		on = ahead[0]
	}
	row := slices.IndexFunc(s.rows, func(taken [][2]float64) bool {
		return !slices.ContainsFunc(taken, func(other [2]float64) bool { return other[0] < span[1] && span[0] < other[1] })
	})
	if row < 0 {
		row, s.rows = len(s.rows), append(s.rows, nil)
	}
	s.rows[row] = append(s.rows[row], span)
	for joint, x := range xs {
		if _, placed := s.places[joint]; !placed {
			s.places[joint] = blocks.Coordinate{x, float64(row * rowSpacing)}
		}
	}
}

// startOf returns the joint by which a block is entered.
func startOf(layout *blocks.Layout, on blocks.Directed) string {
	return layout.Blocks[on.Block()].Joints[on.Direction()]
}

// line is a drawing with bends.
type line []blocks.Coordinate

func apart(a, b blocks.Coordinate) float64 { return math.Hypot(a[0]-b[0], a[1]-b[1]) }

// newLine joins places. It has some length, since SUMO finds a heading and a slope from it.
func newLine(places ...blocks.Coordinate) line {
	l := line(slices.Compact(places))
	if len(l) == 1 {
		l = append(l, blocks.Coordinate{l[0][0] + 1, l[0][1]})
	}
	return l
}

func (l line) length() (sum float64) {
	for i := 1; i < len(l); i++ {
		sum += apart(l[i-1], l[i])
	}
	return sum
}

// part returns the line between two shares of its length.
func (l line) part(from, to float64) (part line) {
	whole, at := l.length(), 0.0
	for i := 1; i < len(l); i++ {
		a, b := l[i-1], l[i]
		span := apart(a, b) / whole
		between := func(share float64) blocks.Coordinate {
			share = min(max((share-at)/span, 0), 1)
			return blocks.Coordinate{a[0] + (b[0]-a[0])*share, a[1] + (b[1]-a[1])*share}
		}
		if part == nil && (from < at+span || i == len(l)-1) {
			part = line{between(from)}
		}
		if part != nil && to > at {
			part = append(part, between(to))
		}
		at += span
	}
	return newLine(part...)
}

func (l line) reversed() line {
	back := slices.Clone(l)
	slices.Reverse(back)
	return back
}

// onward returns a straight line that goes on from the end of this one.
func (l line) onward(length float64) line {
	a, b := l[len(l)-2], l[len(l)-1]
	scale := length / apart(a, b)
	return line{b, {b[0] + (b[0]-a[0])*scale, b[1] + (b[1]-a[1])*scale}}
}
