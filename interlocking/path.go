package interlocking

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
)

// A Path is a travelling path: the shortest way from a stop or a border to one that a train reaches next.
type Path struct {
	ID     string                `json:"id"`
	From   string                `json:"from"`
	To     string                `json:"to"`
	Length float64               `json:"length_m"`
	Blocks []PathBlock           `json:"blocks"`
	Points map[string]blocks.Lie `json:"points"` // by the point's id
}

// A PathBlock is a block of a travelling path, and the direction in which it is travelled.
type PathBlock struct {
	Block     string           `json:"block"`
	Direction blocks.Direction `json:"direction"`
}

// Paths returns one travelling path for each pair of neighbours, in order of
// their names. A longer path is searched for when a train asks, so their number grows only
// in step with the railway. The first call works them out; the caller must not change them.
func (t *Table) Paths() []Path { return t.paths() }

func findPaths(l *blocks.Layout) []Path {
	paths := []Path{}
	for _, stop := range l.Stops {
		paths = append(paths, pathsFrom(l, stop.Name, []blocks.Directed{stop.At.On}, l.Into(stop.At), true)...)
	}
	for _, end := range l.Ends {
		var inward []blocks.Directed
		for _, d := range end.Outward {
			if end.Border && l.Permits(d.Opposite()) {
				inward = append(inward, d.Opposite())
			}
		}
		paths = append(paths, pathsFrom(l, end.Name, inward, 0, false)...)
	}
	slices.SortStableFunc(paths, func(a, b Path) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return paths
}

// A leg is a block that the search has reached, and how far it has come to where it enters it.
type leg struct {
	on       blocks.Directed
	distance blocks.Distance
	before   *leg
}

// pathsFrom searches, nearest first, from a distance into some blocks as far as the next stops and borders.
func pathsFrom(l *blocks.Layout, from string, starts []blocks.Directed, into blocks.Distance, atStop bool) []Path {
	var paths []Path
	var queue []*leg // the nearest first
	add := func(next *leg) {
		i, _ := slices.BinarySearchFunc(queue, next.distance+1, func(q *leg, d blocks.Distance) int { return cmp.Compare(q.distance, d) })
		queue = slices.Insert(queue, i, next)
	}
	arrive := func(to string, last *leg, at blocks.Distance) {
		if !slices.ContainsFunc(paths, func(p Path) bool { return p.To == to }) {
			paths = append(paths, last.path(l, from, to, last.distance+at))
		}
	}
	for _, start := range starts {
		add(&leg{on: start, distance: -into})
	}
	reached := map[blocks.Directed]bool{}
	for len(queue) > 0 {
		at, beyond := queue[0], blocks.Distance(-1)
		queue = queue[1:]
		switch {
		case at.before == nil && atStop:
			beyond = into // a ring may lead back to the part of this block that lies behind
		case reached[at.on]:
			continue
		default:
			reached[at.on] = true
		}
		stops, length := nextStops(l, at.on, beyond), l.Blocks[at.on.Block()].Length
		for _, stop := range stops {
			arrive(stop.Name, at, l.Into(stop.At))
		}
		if len(stops) > 0 {
			continue
		}
		if l.LeadsOut(at.on) {
			arrive(l.Ends[l.EndOf(at.on)].Name, at, length)
		}
		for _, next := range l.Next(at.on) {
			if l.Permits(next) {
				add(&leg{next, at.distance + length, at})
			}
		}
	}
	return paths
}

// nextStops returns the stops at the first place beyond a distance into d that has any.
func nextStops(l *blocks.Layout, d blocks.Directed, beyond blocks.Distance) []*blocks.Stop {
	var nearest []*blocks.Stop
	for _, id := range l.Blocks[d.Block()].Stops {
		switch stop := &l.Stops[id]; {
		case stop.At.On != d || l.Into(stop.At) <= beyond:
		case len(nearest) == 0 || l.Into(stop.At) < l.Into(nearest[0].At):
			nearest = []*blocks.Stop{stop}
		case stop.At == nearest[0].At:
			nearest = append(nearest, stop)
		}
	}
	return nearest
}

func (last *leg) path(l *blocks.Layout, from, to string, length blocks.Distance) Path {
	p := Path{ID: from + "-" + to, From: from, To: to, Length: length.Metres(), Points: map[string]blocks.Lie{}}
	for at := last; at != nil; at = at.before {
		block := &l.Blocks[at.on.Block()]
		p.Blocks = append(p.Blocks, PathBlock{block.Name, at.on.Direction()})
		if block.IsPoint() {
			p.Points[l.Points[block.Point].Name] = block.Lie
		}
	}
	slices.Reverse(p.Blocks)
	return p
}
