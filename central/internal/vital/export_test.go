package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Holders returns the names in the block table for one block, in order.
func Holders(c *Core, id blocks.BlockID) (names []string) {
	for _, h := range c.holds[id] {
		names = append(names, h.train.Name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// A Damage is a fault that no call can cause, and part of what Check must say of it.
type Damage struct {
	Says string
	Do   func()
}

// Damages are for a train that is stored, and that holds a point and the block beyond.
func Damages(c *Core, v Train) []Damage {
	t := v.t
	first := t.Legs[0].On.Block()
	return []Damage{
		{"its length", func() { t.Length = 0 }},
		{"does not list", func() { c.holds[first] = nil }},
		{"a hold that no train has", func() { c.holds[first] = append(c.holds[first], hold{}) }},
		{"its elements", func() { t.elements[0].Start++ }},
		{"its elements", func() { t.nextElement++ }},
		{"its passages", func() { t.passages[0].Block = "z" }},
		{"track that it does not hold", func() { t.FarFront = t.HeldTo + 1 }},
		{"its limit is off its leg", func() { t.limitLeg-- }},
		{"the store will not hear", func() { t.dirty = true }},
		{"the store will not hear", func() { t.stored = false }},
		{"the warning", func() { c.state.Crossings = []Crossing{{Warning: true, Commanded: protocol.CrossingOpen}} }},
	}
}
