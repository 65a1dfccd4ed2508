package sumo

import (
	"cmp"

	"example.com/utcs/blocks"
)

const (
	// starterBeyond is from a stop to the signal that it is given if a train starts there.
	starterBeyond = 10 * blocks.Metre
	// signalRange is as far as one of SUMO's signals looks.
	signalRange = 20 * blocks.Kilometre
)

// addStarters gives each train a signal at the end of its first edge, by which SUMO judges whether it may be put on the track.
func addStarters(routes []*route) {
	for _, r := range routes {
		start := r.edges[r.first]
		start.signals[1] = cmp.Or(start.signals[1], "start")
	}
}

func (e *edge) isSignalled() bool { return e.signals != [2]string{} }

// outOfRange reports whether some route runs farther without a signal than the last one looks.
func outOfRange(routes []*route) bool {
	for _, r := range routes {
		var run blocks.Distance
		for _, e := range r.edges {
			if e.signals[0] != "" {
				run = 0
			}
			run += e.length
			if run > signalRange {
				return true
			}
			if e.signals[1] != "" {
				run = 0
			}
		}
	}
	return false
}

func (n *network) addSignals() {
	for _, signal := range n.layout.Signals {
		if signal.Role == blocks.ShuntSignal || !n.layout.Permits(signal.At.On) {
			continue
		}
		if e, at := n.locate(signal.At); at == 0 {
			e.signals[0] = signal.Name
		} else {
			e.signals[1] = signal.Name
		}
	}
}

// clearSingleLines takes the signals off track that the routes use both ways, but for the last before a
// trailing point, and reports whether there is any. SUMO lets trains follow each other onto a single
// line, and they then keep the trains in the loop ahead from ever leaving.
func (n *network) clearSingleLines(routes []*route) (found bool) {
	used := map[*edge]bool{}
	for _, r := range routes {
		for _, e := range r.edges {
			used[e] = true
		}
	}
	kept := map[*edge][2]string{}
	for e := range used {
		if !used[e.twin] {
			continue
		}
		switch {
		case !e.isSignalled() || !n.isLastBeforeTrailingPoint(e):
			kept[e] = [2]string{}
		case e.signals[1] != "":
			kept[e] = [2]string{"", e.signals[1]}
		default:
			kept[e] = e.signals
		}
	}
	for e, signals := range kept {
		e.signals = signals
	}
	// A train that starts must be judged by a signal that looks past the next point.
	for _, r := range routes {
		for _, e := range r.edges[r.first+1:] {
			if r.edges[r.first].lead != "" || !used[e.twin] || n.layout.Blocks[e.on.Block()].IsPoint() {
				break
			}
			e.signals = [2]string{}
		}
	}
	return len(kept) > 0
}

// isLastBeforeTrailingPoint takes an edge with a signal, so its walk ends even on a ring.
func (n *network) isLastBeforeTrailingPoint(e *edge) bool {
	for len(e.next) == 1 {
		e = e.next[0]
		switch {
		case e.lead != "" || e.isSignalled():
			return false
		case n.layout.Blocks[e.on.Block()].IsPoint():
			return e.on.Direction() == blocks.Backward
		}
	}
	return false
}
