package osm

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks/importer/internal/network"
)

const (
	degree      = math.Pi / 180
	sharpestWay = 75 * degree // no train turns by more at a node
)

// A leg is an edge as it leaves a node.
type leg struct {
	port    network.Port
	bearing float64
}

// spread is the angle between two legs, and turn is how far a train turns in going from one to the other.
func spread(a, b leg) float64 { return math.Abs(math.Remainder(a.bearing-b.bearing, 2*math.Pi)) }
func turn(a, b leg) float64   { return math.Pi - spread(a, b) }

// join works out the ways through a node from its tags and the angles of its legs.
func (b *builder) join(id int64) {
	const sight = 20 // m along a leg at which its bearing is taken, past the jitter of the drawing
	n, name := b.nodes[id], nodeID(id)
	var legs []leg
	for _, port := range b.ports[id] {
		toward := port.Place(min(sight, port.Edge.Length/2))
		legs = append(legs, leg{port, math.Atan2(toward[1]-n.place[1], toward[0]-n.place[0])})
	}
	if len(legs) > network.MaxLegs {
		b.LeftOut.Add("nodes at which more tracks meet than any junction has", name)
		return
	}
	var moves [][2]leg
	switch kind := n.tags.word("railway"); {
	case len(legs) == 2 && (legs[0].port.Edge.Length == 0 || legs[1].port.Edge.Length == 0 || turn(legs[0], legs[1]) < 2*sharpestWay):
		moves = [][2]leg{{legs[0], legs[1]}}
	case len(legs) > 2 && (kind == "railway_crossing" || kind != "switch" && isDiamond(legs)):
		if moves = straightAcross(legs); kind != "railway_crossing" {
			b.Assumed.Add("untagged nodes where tracks cross, taken as diamonds", name)
		}
	case len(legs) > 2:
		moves = acrossThroat(legs)
		b.noteSwitch(n, name, len(legs), len(moves))
	}
	if n.tags.word("railway") == "switch" && len(legs) < 3 {
		b.LeftOut.Add("switches with fewer than three legs in the file", name)
	}
	for _, m := range moves {
		network.Connect(network.Move{A: m[0].port, B: m[1].port})
		network.Gather(moves[0][0].port, m[0].port)
	}
	for _, l := range legs {
		node := l.port.Node()
		if node.ID, node.Clearance = name, clearance(legs); len(legs) > 2 {
			node.Name = n.tags["ref"]
		}
		switch {
		case n.tags.word("railway") == "buffer_stop":
			node.Ending = network.Buffer
		case b.cut[id]:
			node.Ending = network.Border
		case len(legs) > 1 && len(l.port.Onward()) == 0:
			node.Ending = network.Buffer
			b.Assumed.Add("tracks that meet others at an angle that no train can take, ended in buffers", name)
		}
	}
}

func (b *builder) noteSwitch(n *node, name string, legs, moves int) {
	if n.tags.word("railway") != "switch" && moves > 0 {
		b.Assumed.Add("untagged junctions, taken as points", name)
	}
	if strings.HasSuffix(n.tags.word("railway:switch"), "_slip") && legs == 3 {
		b.Assumed.Add("slips with only three legs in the file, taken as points", name)
	}
	if kind := n.tags.word("railway:switch"); legs == 4 && moves == 4 && kind != "double_slip" {
		b.Assumed.Add("single slips, whose side is not mapped, and other switches with two legs each way, taken as double slips", name)
	}
}

// straightAcross pairs the legs that lie most nearly in line.
func straightAcross(legs []leg) [][2]leg {
	if len(legs) == 4 {
		// At a fine angle the straightest single pair may be the wrong one, but tracks that cross alternate around the node.
		around := slices.SortedFunc(slices.Values(legs), func(a, b leg) int { return cmp.Compare(a.bearing, b.bearing) })
		if turn(around[0], around[2]) < sharpestWay && turn(around[1], around[3]) < sharpestWay {
			return [][2]leg{{around[0], around[2]}, {around[1], around[3]}}
		}
	}
	var pairs [][2]leg
	used := map[leg]bool{}
	for _, pair := range passable(legs, legs) {
		if !used[pair[0]] && !used[pair[1]] {
			pairs, used[pair[0]], used[pair[1]] = append(pairs, pair), true, true
		}
	}
	return pairs
}

func isDiamond(legs []leg) bool {
	near, far := sides(legs)
	return len(legs) == 4 && len(straightAcross(legs)) == 2 && (len(near) == len(far) || len(acrossThroat(legs)) < 3)
}

// sides parts the legs by which way they leave along the straightest way through.
func sides(legs []leg) (near, far []leg) {
	pairs := passable(legs, legs)
	if len(pairs) == 0 {
		return legs, nil
	}
	for _, l := range legs {
		if spread(l, pairs[0][0]) < math.Pi/2 {
			near = append(near, l)
		} else {
			far = append(far, l)
		}
	}
	return near, far
}

func acrossThroat(legs []leg) [][2]leg { return passable(sides(legs)) }

// passable returns the pairs of legs that a train can take, the straightest first.
func passable(from, to []leg) [][2]leg {
	var pairs [][2]leg
	for _, a := range from {
		for _, b := range to {
			if turn(a, b) < sharpestWay {
				pairs = append(pairs, [2]leg{a, b})
			}
		}
	}
	slices.SortStableFunc(pairs, func(x, y [2]leg) int { return cmp.Compare(turn(x[0], x[1]), turn(y[0], y[1])) })
	return pairs
}

// clearance is where the two closest legs, going on straight, would be far enough apart for trains to pass.
func clearance(legs []leg) float64 {
	const apart, shortest, longest = 3.5, 4, 60 // m
	closest := math.Pi / 2
	for i, a := range legs {
		for _, b := range legs[:i] {
			closest = min(closest, spread(a, b))
		}
	}
	return min(max(math.Round(apart/math.Sin(closest)), shortest), longest)
}
