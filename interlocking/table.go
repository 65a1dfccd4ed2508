// Package interlocking holds what is derived from the track: the block-based
// interlocking table of Saito et al. (2022, section 4.4), and below it the
// conventional tables that this replaces.
package interlocking

import (
	"sync"

	"example.com/utcs/blocks"
)

// Table is the block-based interlocking table. Lengths, kinds and neighbours are
// the layout's own; it adds what excludes what, and the travelling paths.
type Table struct {
	Layout *blocks.Layout

	fouls    [][]blocks.BlockID
	opposers [][]blocks.BlockID
	paths    func() []Path
}

// New derives the table of a layout.
func New(layout *blocks.Layout) *Table {
	t := &Table{
		Layout:   layout,
		paths:    sync.OnceValue(func() []Path { return findPaths(layout) }),
		fouls:    make([][]blocks.BlockID, len(layout.Blocks)),
		opposers: make([][]blocks.BlockID, len(layout.Blocks)),
	}
	for id := range layout.Blocks {
		block := &layout.Blocks[id]
		if !block.IsPoint() {
			t.fouls[id] = block.Crosses
			continue
		}
		point := &layout.Points[block.Point]
		t.fouls[id] = []blocks.BlockID{point.Legs[block.Lie.Other()]}
		for _, coupled := range layout.Machines[point.Machine].Points {
			if coupled != block.Point {
				t.opposers[id] = append(t.opposers[id], layout.Points[coupled].Legs[block.Lie.Other()])
			}
		}
	}
	return t
}

// Fouls returns the blocks that count as the same track as a block: the other
// leg of its point, or the tracks that it crosses.
func (t *Table) Fouls(block blocks.BlockID) []blocks.BlockID { return t.fouls[block] }

// Opposers returns the legs of other points that need a block's machine in the other position.
func (t *Table) Opposers(block blocks.BlockID) []blocks.BlockID { return t.opposers[block] }
