package sumo

import (
	"math"

	"example.com/utcs/blocks"
)

// level gives each junction its height, since SUMO finds a train's gradient from the heights of its two ends.
// It returns how many blocks then have another gradient than their own, because those round some loop do not add up.
func (n *network) level() (misfits int) {
	touching := map[*junction][]*edge{}
	for _, e := range n.edges {
		touching[e.from], touching[e.to] = append(touching[e.from], e), append(touching[e.to], e)
	}
	levelled := map[*junction]bool{}
	for _, first := range n.junctions {
		if levelled[first] {
			continue
		}
		levelled[first] = true
		for queue := []*junction{first}; len(queue) > 0; queue = queue[1:] {
			for _, e := range touching[queue[0]] {
				other, rise := e.to, e.rise()
				if other == queue[0] {
					other, rise = e.from, -rise
				}
				if !levelled[other] {
					other.height, levelled[other], queue = queue[0].height+rise, true, append(queue, other)
				}
			}
		}
	}
	const tolerance = 0.0005 // of a gradient
	wrong := map[blocks.BlockID]bool{}
	for _, e := range n.edges {
		if math.Abs(e.to.height-e.from.height-e.rise()) > tolerance*e.shape.length() {
			wrong[e.on.Block()] = true
		}
	}
	return len(wrong)
}

// rise is over the edge as it is drawn, which may not be to scale.
func (e *edge) rise() float64 { return e.gradient * e.shape.length() }
