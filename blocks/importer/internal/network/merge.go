package network

import "slices"

// merge makes one edge of each run of plain track, so that the layout does not
// depend on where the source happened to cut it.
func (n *Network) merge() {
	var merged []*Edge
	used := map[*Edge]bool{}
	for _, e := range n.Edges {
		if !used[e] {
			run := runThrough(e)
			for _, entry := range run {
				used[entry.Edge] = true
			}
			merged = append(merged, fuse(run))
		}
	}
	n.Edges = merged
}

// plainlyNext returns the port by which the same plain track goes on beyond p.
func plainlyNext(p Port) (Port, bool) {
	node := p.Node()
	if len(node.ports) != 2 || len(node.moves) != 1 || node.Keep || node.moves[0].SpeedKMH > 0 {
		return Port{}, false
	}
	next := p.Onward()[0]
	sameRule := p.Edge.OneWay == next.Edge.OneWay && (!p.Edge.OneWay || p.Side != next.Side)
	return next, sameRule
}

// runThrough returns, in order, the port by which each edge of a run is entered. The run goes the way of its longest edge.
func runThrough(e *Edge) []Port {
	first := e.Port(Start)
	for {
		before, ok := plainlyNext(first)
		if !ok {
			break
		}
		if before.Edge == e { // a ring
			first = e.Port(Start)
			break
		}
		first = before.Far()
	}
	run := []Port{first}
	for next, ok := plainlyNext(first.Far()); ok && next != first; next, ok = plainlyNext(next.Far()) {
		run = append(run, next)
	}
	if longest(run).Side == Finish {
		slices.Reverse(run)
		for i := range run {
			run[i] = run[i].Far()
		}
	}
	return run
}

func longest(run []Port) Port {
	best := run[0]
	for _, p := range run {
		if p.Edge.Length > best.Edge.Length {
			best = p
		}
	}
	return best
}

// fuse makes one edge of a run, and puts it in the run's place at both nodes.
func fuse(run []Port) *Edge {
	main := longest(run).Edge
	e := &Edge{ID: main.ID, OneWay: main.OneWay, Siding: main.Siding}
	for _, entry := range run {
		e.extend(entry)
	}
	e.sortMarks()
	for side, old := range [2]Port{run[0], run[len(run)-1].Far()} {
		node, port := old.Node(), e.Port(Side(side))
		e.nodes[side] = node
		node.ports[slices.Index(node.ports, old)] = port
		for i := range node.moves {
			if m := &node.moves[i]; m.A == old {
				m.A = port
			} else if m.B == old {
				m.B = port
			}
		}
	}
	return e
}
