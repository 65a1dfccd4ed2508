package routes

import "example.com/utcs/blocks"

// HeadingOf returns the line that a block is part of, and the way along it that a train on the block goes. Its Line is None for a point or a diamond.
func (t *Table) HeadingOf(on blocks.Directed) Heading {
	h := t.headings[on.Block()]
	if on.Direction() == blocks.Backward {
		h.Direction = h.Direction.Opposite()
	}
	return h
}
