package referee

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A train's lane is the blocks under it and ahead of it, laid end to end. A place
// on the lane is a number of metres, which grows the way that the train faces.

// passage is one block of a lane.
type passage struct {
	span
	name  string // the block's, kept here to spare a look at it for every message
	on    blocks.Directed
	block *block
}

func (p *passage) is(name string, direction blocks.Direction) bool {
	return p.on.Direction() == direction && p.name == name
}

// place converts an offset on the passage's block.
func (p *passage) place(offset float64) float64 {
	if p.on.Direction() == blocks.Forward {
		return p.from + offset
	}
	return p.to - offset
}

func (t *train) holder(p *passage) holder {
	return holder{train: t, start: p.from, direction: p.on.Direction()}
}

// lay begins a new lane, whose first block starts at a place.
func (t *train) lay(start float64, route []blocks.Directed) {
	t.cutLane(0)
	t.slowings, t.anchored, t.given, t.proven = nil, false, math.Inf(-1), math.Inf(-1)
	for _, on := range route {
		t.addAt(start, on)
		start = t.lane[len(t.lane)-1].to
	}
}

func (t *train) add(on blocks.Directed) { t.addAt(t.lane[len(t.lane)-1].to, on) }

func (t *train) addAt(start float64, on blocks.Directed) {
	b := &t.referee.blocks[on.Block()]
	p := passage{span{start, start + b.length}, b.Name, on, b}
	t.lane = append(t.lane, p)
	if b.IsPoint() {
		t.legs[b.Point] = on.Block()
	}
	b.holders = append(b.holders, t.holder(&p))
	for _, g := range b.gates[on.Direction()] {
		g.from, g.to, g.start = g.from+start, g.to+start, start
		t.gates = append(t.gates, g)
	}
}

func (t *train) unlist(p *passage) {
	if i := slices.Index(p.block.holders, t.holder(p)); i >= 0 {
		p.block.holders = slices.Delete(p.block.holders, i, i+1)
	}
}

// cutLane keeps the first n passages.
func (t *train) cutLane(n int) {
	if n >= len(t.lane) {
		return
	}
	for i := n; i < len(t.lane); i++ {
		t.unlist(&t.lane[i])
	}
	end := t.lane[n].from
	t.gates = slices.DeleteFunc(t.gates, func(g gate) bool { return g.start >= end })
	t.lane, t.cursor = t.lane[:n], max(min(t.cursor, n-1), 0)
}

// shed forgets the passages that the tail has left.
func (t *train) shed() {
	for t.cursor > 0 && t.lane[0].to <= t.tail {
		t.unlist(&t.lane[0])
		t.gates = slices.DeleteFunc(t.gates, func(g gate) bool { return g.start == t.lane[0].from })
		t.lane = slices.Delete(t.lane, 0, 1)
		t.cursor--
		t.limitIndex--
	}
}

// locate finds a reported position on the lane. On a ring a block may be there
// twice, and the place meant is then the first that is not well behind near.
func (t *train) locate(front *protocol.Position, near, slack float64) (index int, place float64, found bool) {
	for i := range t.lane {
		if p := &t.lane[i]; p.is(front.Block, front.Direction) && p.place(front.Offset) >= near-slack {
			return i, p.place(front.Offset), true
		}
	}
	// Position error can put the reported front a little beyond all that the train holds.
	on, known := t.referee.directed(front.Block, front.Direction)
	last := &t.lane[len(t.lane)-1]
	if !known {
		return 0, 0, false
	}
	route := t.referee.approach(last.on, on, t.head+slack-last.to)
	if route == nil {
		return 0, 0, false
	}
	for _, on := range route {
		t.add(on)
	}
	index = len(t.lane) - 1
	return index, t.lane[index].place(front.Offset), true
}

// onlyPassage returns the index of the lane's passage over a block, or -1 unless there is just one.
func (t *train) onlyPassage(name string, direction blocks.Direction) int {
	is := func(p passage) bool { return p.is(name, direction) }
	at := slices.IndexFunc(t.lane, is)
	if slices.ContainsFunc(t.lane[at+1:], is) {
		return -1
	}
	return at
}

func (r *Referee) directed(name string, direction blocks.Direction) (blocks.Directed, bool) {
	id, known := r.layout.BlockNamed(name)
	return id.Going(direction), known
}

// approach returns the blocks that lead from the end of one into another, which must begin within reach.
func (r *Referee) approach(from, to blocks.Directed, reach float64) []blocks.Directed {
	const farthest = 200 // m; bounds the search, whatever error a train claims
	if reach = min(reach, farthest); reach < 0 {
		return nil
	}
	if slices.Contains(r.layout.Next(from), to) {
		return []blocks.Directed{to}
	}
	for _, next := range r.layout.Next(from) {
		if rest := r.approach(next, to, reach-max(r.blocks[next.Block()].length, farthest/10)); rest != nil {
			return append([]blocks.Directed{next}, rest...)
		}
	}
	return nil
}

// behind returns the blocks under a train that says hello, rear to front. Where a
// tail trails over a point by a leg that the hello does not name, it stops short.
func (r *Referee) behind(front blocks.Directed, reach float64, named []string) []blocks.Directed {
	route := []blocks.Directed{front}
	for at := front.Opposite(); reach > 0 && len(route) <= 2*len(r.blocks); reach -= r.blocks[at.Block()].length {
		ways := r.layout.Next(at)
		way := 0
		if len(named) > 0 {
			way = slices.IndexFunc(ways, func(d blocks.Directed) bool { return r.blocks[d.Block()].Name == named[0] })
			named = named[1:]
		} else if len(ways) != 1 {
			way = -1
		}
		if way < 0 {
			break
		}
		at = ways[way]
		route = append(route, at.Opposite())
	}
	slices.Reverse(route)
	return route
}
