package figure

// Box is the part of a chart between two corners. Its sides may be infinitely far.
type Box struct{ Low, High Point }

// Clip returns what lies within a box of some paths, which are closed if they are outlines.
func (b Box) Clip(paths [][]Point, closed bool) [][]Point {
	for _, inside := range []func(Point) float64{
		func(p Point) float64 { return p.X - b.Low.X }, func(p Point) float64 { return b.High.X - p.X },
		func(p Point) float64 { return p.Y - b.Low.Y }, func(p Point) float64 { return b.High.Y - p.Y },
	} {
		var kept [][]Point
		for _, path := range paths {
			kept = append(kept, clipSide(path, closed, inside)...)
		}
		paths = kept
	}
	return paths
}

// clipSide keeps what lies on one side of a line, given how far inside each point is. A path that is open may fall into pieces.
func clipSide(path []Point, closed bool, inside func(Point) float64) (pieces [][]Point) {
	var piece []Point
	for i, p := range path {
		before := path[(i+len(path)-1)%len(path)]
		if was, is := inside(before), inside(p); (i > 0 || closed) && was < 0 != (is < 0) {
			share := was / (was - is)
			piece = append(piece, Point{before.X + share*(p.X-before.X), before.Y + share*(p.Y-before.Y)})
		}
		if inside(p) >= 0 {
			piece = append(piece, p)
		} else if !closed && len(piece) > 0 {
			pieces, piece = append(pieces, piece), nil
		}
	}
	if len(piece) > 0 {
		pieces = append(pieces, piece)
	}
	return pieces
}
