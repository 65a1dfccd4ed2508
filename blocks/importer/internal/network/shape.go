package network

import (
	"math"
	"sort"

	"example.com/utcs/blocks"
)

// A Vertex is where an offset along an edge is drawn.
type Vertex struct {
	At    float64
	Place blocks.Coordinate
}

// Apart returns the distance between two places.
func Apart(a, b blocks.Coordinate) float64 { return math.Hypot(a[0]-b[0], a[1]-b[1]) }

func between(a, b blocks.Coordinate, share float64) blocks.Coordinate {
	return blocks.Coordinate{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1])}
}

// Nearest returns how far along the line from a to b, as a share of it, the place nearest to p lies, and how far p is from there.
func Nearest(p, a, b blocks.Coordinate) (share, distance float64) {
	if dx, dy := b[0]-a[0], b[1]-a[1]; dx != 0 || dy != 0 {
		share = min(max(((p[0]-a[0])*dx+(p[1]-a[1])*dy)/(dx*dx+dy*dy), 0), 1)
	}
	return share, Apart(p, between(a, b, share))
}

// Draw gives an edge a shape by spreading its length evenly along a line.
func (e *Edge) Draw(line []blocks.Coordinate) {
	if len(line) < 2 {
		return
	}
	e.Shape = make([]Vertex, len(line))
	drawn := 0.0
	for i, place := range line {
		drawn += Apart(line[max(i-1, 0)], place)
		e.Shape[i] = Vertex{drawn, place}
	}
	for i := range e.Shape {
		e.Shape[i].At *= e.Length / max(drawn, 1e-9)
	}
}

func (e *Edge) placeAt(at float64) blocks.Coordinate {
	after := sort.Search(len(e.Shape), func(i int) bool { return e.Shape[i].At >= at })
	switch {
	case len(e.Shape) == 0:
		return blocks.Coordinate{}
	case after == 0:
		return e.Shape[0].Place
	case after == len(e.Shape):
		return e.Shape[after-1].Place
	}
	a, b := e.Shape[after-1], e.Shape[after]
	return between(a.Place, b.Place, (at-a.At)/(b.At-a.At))
}

// Place returns where the track lies, a distance in from the port.
func (p Port) Place(in float64) blocks.Coordinate { return p.Edge.placeAt(p.offset(in)) }

// completeDrawing draws the edges that lack a shape straight between their nodes, and reports
// whether the whole makes a picture. Some sources fill in coordinates that mean nothing.
func (n *Network) completeDrawing() bool {
	places := map[*Node]blocks.Coordinate{}
	var drawn, gaps float64
	for _, e := range n.Edges {
		if len(e.Shape) == 0 {
			continue
		}
		for i := 1; i < len(e.Shape); i++ {
			drawn += Apart(e.Shape[i-1].Place, e.Shape[i].Place)
		}
		for side, node := range e.nodes {
			here := e.Port(Side(side)).Place(0)
			if known, ok := places[node]; ok {
				gaps += Apart(known, here)
			}
			places[node] = here
		}
	}
	whole := drawn > 0 && gaps < drawn/10
	for _, e := range n.Edges {
		from, hasFrom := places[e.nodes[Start]]
		to, hasTo := places[e.nodes[Finish]]
		if whole = whole && hasFrom && hasTo; whole && len(e.Shape) == 0 {
			e.Draw([]blocks.Coordinate{from, to})
		}
	}
	if !whole && len(places) > 0 {
		n.LeftOut.Say("the coordinates, as they do not make a drawing of all the track")
	}
	return whole
}

// bends returns the fewest inner vertices that keep a drawing near its shape, after Douglas and Peucker.
func bends(shape []Vertex) []blocks.Coordinate {
	const tolerance = 0.7
	const longest = 512 // vertices; on a zigzag the method costs the square of their number
	if half := len(shape) / 2; len(shape) > longest {
		return append(append(bends(shape[:half+1]), coarse(shape[half].Place)), bends(shape[half:])...)
	}
	farthest, distance := 0, tolerance
	for i := 1; i < len(shape)-1; i++ {
		if _, d := Nearest(shape[i].Place, shape[0].Place, shape[len(shape)-1].Place); d > distance {
			farthest, distance = i, d
		}
	}
	if farthest == 0 {
		return nil
	}
	return append(append(bends(shape[:farthest+1]), coarse(shape[farthest].Place)), bends(shape[farthest:])...)
}

func coarse(place blocks.Coordinate) blocks.Coordinate {
	return blocks.Coordinate{math.Round(place[0]*10) / 10, math.Round(place[1]*10) / 10}
}

// A Globe is a place in degrees of WGS 84.
type Globe struct{ Lon, Lat float64 }

// From returns the metres east and north from an origin. Between near places it is true to the ellipsoid.
func (g Globe) From(origin Globe) blocks.Coordinate {
	const equator, eccentricity2, radian = 6378137, 0.00669438, math.Pi / 180
	sin, cos := math.Sincos((g.Lat + origin.Lat) / 2 * radian)
	w := math.Sqrt(1 - eccentricity2*sin*sin)
	east := math.Remainder(g.Lon-origin.Lon, 360) * radian * equator / w * cos
	return blocks.Coordinate{east, (g.Lat - origin.Lat) * radian * equator * (1 - eccentricity2) / (w * w * w)}
}
