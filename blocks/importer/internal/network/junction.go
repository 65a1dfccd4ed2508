package network

import (
	"cmp"
	"math"
	"slices"
)

const (
	usualClearance = 40.0 // m from a node to where its legs are clear, if the source does not say
	leastEdge      = 1.0  // m
)

// A junction is a node, sorted into the things that a layout is made of.
type junction struct {
	*Node
	name    string
	throats []throat // they all cross one another
	slip    *Move    // of a single slip, whose two throats are plain
	size    float64  // the length of each point, and half that of a diamond
}

// A throat is a place that trains pass from any port of one side to any of the other. The straightest of a side comes first.
type throat [2][]Port

func (j *junction) isPlain() bool {
	return len(j.throats) == 0 || len(j.throats) == 1 && len(j.throats[0][0])+len(j.throats[0][1]) == 2
}

// sort finds the throats of a node.
func (a *assembler) sort(node *Node) *junction {
	j := &junction{Node: node}
	slices.SortStableFunc(node.moves, func(x, y Move) int { return cmp.Compare(rank(x.Diverging), rank(y.Diverging)) })
	sideOf := map[Port]int{}
	for _, m := range node.moves {
		if _, seen := sideOf[m.A]; !seen {
			j.throats = append(j.throats, spread(m.A, sideOf))
		}
	}
	if len(j.throats) == 1 && len(node.moves) == 3 && len(j.throats[0][0]) == 2 && len(j.throats[0][1]) == 2 {
		j.findSlip()
	}
	possible := 0
	for _, t := range j.throats {
		possible += len(t[0]) * len(t[1])
	}
	oneSided := slices.ContainsFunc(node.moves, func(m Move) bool { return sideOf[m.A] == sideOf[m.B] })
	if j.slip == nil && (possible != len(node.moves) || oneSided) {
		a.Assumed.Add("junctions that no points can form as given, joined from every track of one side to every track of the other", node.ID)
	}
	return j
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

// spread puts every port that moves link to the first on one side or the other.
func spread(first Port, sideOf map[Port]int) throat {
	t := throat{{first}}
	sideOf[first] = 0
	for queue := []Port{first}; len(queue) > 0; queue = queue[1:] {
		for _, next := range queue[0].Onward() {
			if _, seen := sideOf[next]; !seen {
				side := 1 - sideOf[queue[0]]
				sideOf[next], t[side], queue = side, append(t[side], next), append(queue, next)
			}
		}
	}
	return t
}

// findSlip sees a diamond and a curve in three moves between four ports.
func (j *junction) findSlip() {
	for i, m := range j.moves {
		if len(m.A.Onward()) != 2 || len(m.B.Onward()) != 2 {
			continue
		}
		straight := func(from, not Port) throat {
			return throat{{from}, slices.DeleteFunc(from.Onward(), func(p Port) bool { return p == not })}
		}
		j.slip, j.throats = &j.moves[i], []throat{straight(m.A, m.B), straight(m.B, m.A)}
	}
}

// depths returns how many times the junction's size it takes from the edge at each port. Three legs or more
// need points in a row, of which the outermost leg leaves by the first.
func (j *junction) depths() map[Port]float64 {
	depths := map[Port]float64{}
	for _, t := range j.throats {
		for _, ports := range t {
			for i, p := range ports {
				switch {
				case len(ports) > 1:
					depths[p] = float64(len(ports) - max(i, 1))
				case len(j.throats) > 1:
					depths[p] = 1
				}
			}
		}
	}
	return depths
}

// fit makes each junction as long as its clearance, or as the track around it allows.
func (a *assembler) fit() {
	depth := map[Port]float64{}
	for _, j := range a.junctions {
		if j.isPlain() {
			continue
		}
		if j.size = j.Clearance; j.size <= 0 {
			j.size = usualClearance / float64(min(len(j.throats), 2))
			a.Assumed.Add("junctions with no clearance point, taken to lie 40 m from a point's toe and 20 m from a diamond's middle", j.name)
		}
		for p, d := range j.depths() {
			depth[p] = d
		}
	}
	wanted := func(p Port) float64 { return depth[p] * a.junctionAt[p.Node()].size }
	sizes := map[*junction]float64{}
	for p, d := range depth {
		j, room := a.junctionAt[p.Node()], p.Edge.room()
		// Two junctions share a short edge evenly, unless one wants less than half.
		allowed := min(wanted(p), max(room/2, room-wanted(p.Far())), p.firstSignal())
		sizes[j] = min(cmp.Or(sizes[j], j.size), allowed/d)
	}
	for _, j := range a.junctions {
		if j.isPlain() {
			continue
		}
		size := cmp.Or(math.Floor(sizes[j]*10+1e-6)/10, math.Floor(sizes[j]*1000)/1000)
		if size < j.size-1 {
			a.Assumed.Add("junctions made shorter than their clearance, to fit before the next junction, signal or end", j.name)
		}
		j.size = size
	}
	for p := range depth {
		a.taken[p] = round(wanted(p))
	}
}

// room is how much of an edge its junctions may take. Some plain track stays, for signals and roads to stand on.
func (e *Edge) room() float64 {
	stays := leastEdge
	for _, m := range e.Marks {
		if m.Kind == Road {
			stays = max(stays, cmp.Or(m.Crossing.Width, usualRoadWidth)+leastEdge)
		}
	}
	return e.Length - min(stays, e.Length/2)
}

// firstSignal returns how far in from a port the nearest signal stands, which is clear of the junction there.
func (p Port) firstSignal() float64 {
	const implausible = 5 // m; a signal nearer than this is moved instead
	nearest := math.Inf(1)
	for _, m := range p.Edge.Marks {
		if in := p.offset(m.At); m.Kind == Signal && in >= implausible {
			nearest = min(nearest, in)
		}
	}
	return nearest
}
