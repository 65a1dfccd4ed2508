package vital

import (
	"slices"

	"example.com/utcs/blocks"
)

// Holders returns the names of the trains that hold any part of a block, in order.
func (c *Core) Holders(id blocks.BlockID) []string {
	names := make([]string, len(c.holds[id]))
	for i, h := range c.holds[id] {
		names[i] = h.train.Name
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// CrossingHolders appends the names of the trains that hold the track over a crossing, some perhaps twice.
func (c *Core) CrossingHolders(names []string, id blocks.CrossingID) []string {
	for _, r := range c.layout.Crossings[id].Roads {
		for _, h := range c.holds[r.Block] {
			if from, to := h.span(blocks.Forward, c.layout.Blocks[r.Block].Length); from < r.To && r.From < to {
				names = append(names, h.train.Name)
			}
		}
	}
	return names
}

func (c *Core) Terminal(d Device) Terminal { return *c.terminal(d) }

func (c *Core) EmergencyBy() string { return c.state.Orders.EmergencyBy }

func (c *Core) Explain(v Train, why Why) { c.Extend(v, Bound{-Far, why}, false) }
