package routes

import "example.com/utcs/blocks"

// Direction is the way that a route runs along the railway.
type Direction string

// The directions.
const (
	Up   Direction = "up"
	Down Direction = "down"
)

// Directions returns a way to tell whether a block of a layout is travelled up or down, as the table of routes has it.
func Directions(layout *blocks.Layout) func(blocks.Directed) Direction {
	t := &Table{Layout: layout}
	t.findDirections()
	return t.directionOf
}

// findDirections settles which way is down on every block, however each was drawn. Up is
// toward the end that the layout names; without one, down is forward over most of the track.
// Where a loop or a triangle turns trains round, a block goes by the nearest way to it.
func (t *Table) findDirections() {
	l := t.Layout
	t.down = make([]blocks.Direction, len(l.Blocks))
	known := make([]bool, len(l.Blocks))
	spread := func(first blocks.Directed) []blocks.Directed {
		found := []blocks.Directed{first}
		known[first.Block()] = true
		reach := func(d blocks.Directed) {
			if !known[d.Block()] {
				known[d.Block()], found = true, append(found, d)
			}
		}
		for i := 0; i < len(found); i++ {
			d := found[i]
			t.down[d.Block()] = d.Direction()
			for _, next := range l.Next(d) {
				reach(next)
			}
			for _, before := range l.Next(d.Opposite()) {
				reach(before.Opposite())
			}
		}
		return found
	}
	if end, ok := l.EndNamed(l.File.Up); ok {
		for _, outward := range l.Ends[end].Outward {
			spread(outward.Opposite())
		}
	}
	for _, id := range byName[blocks.BlockID](l.Blocks, func(b *blocks.Block) string { return b.Name }) {
		if known[id] || l.Blocks[id].IsPoint() {
			continue
		}
		part := spread(id.Going(blocks.Forward))
		var lengths [2]blocks.Distance // of track, by which way is down on it
		for _, d := range part {
			if !l.Blocks[d.Block()].IsPoint() {
				lengths[d.Direction()] += t.length(d)
			}
		}
		for i := 0; i < len(part) && lengths[blocks.Backward] > lengths[blocks.Forward]; i++ {
			t.down[part[i].Block()] = part[i].Direction().Opposite()
		}
	}
}

func (t *Table) directionOf(d blocks.Directed) Direction {
	if t.down[d.Block()] == d.Direction() {
		return Down
	}
	return Up
}
