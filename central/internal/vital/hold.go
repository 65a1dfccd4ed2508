package vital

import (
	"slices"

	"example.com/utcs/blocks"
)

// A hold is a train's part of one block: an entry of the paper's block table.
// Along a course it follows from the train's Rear and HeldTo, so that a report
// changes nothing here until the train enters or leaves a block.
type hold struct {
	train *train
	Leg
	// fixed marks a Part. Start and End are then distances into the block. An overhang is no obstacle to its own train.
	fixed, overhang bool
}

// span returns what is held, as distances into the block travelled one way.
func (h *hold) span(way blocks.Direction, length blocks.Distance) (from, to blocks.Distance) {
	from, to = h.Start, h.End
	if !h.fixed {
		from, to = min(max(h.train.Rear-h.Start, 0), length), min(h.train.HeldTo, h.End)-h.Start
	}
	if way != h.On.Direction() {
		return length - to, length - from
	}
	return from, to
}

// is reports whether the hold is a train's own overhang, or its own on the leg that starts at start.
func (h *hold) is(t *train, start blocks.Distance) bool {
	return h.train == t && (h.overhang || !h.fixed && h.Start == start)
}

func (c *Core) take(h hold) {
	if h.train.OnTrack {
		c.holds[h.On.Block()] = append(c.holds[h.On.Block()], h)
	}
}

func (c *Core) free(h hold) {
	if i := slices.Index(c.holds[h.On.Block()], h); i >= 0 {
		c.holds[h.On.Block()] = slices.Delete(c.holds[h.On.Block()], i, i+1)
	}
}

// allHolds returns every hold that a train has when it is on the track.
func (t *train) allHolds() (holds []hold) {
	for _, l := range t.Legs[:t.HeldLegs] {
		holds = append(holds, hold{train: t, Leg: l})
	}
	return slices.Concat(holds, t.fixedHolds(&t.Branches), t.fixedHolds(&t.Stray), t.fixedHolds(&t.Overhang))
}

func (t *train) fixedHolds(parts *[]Part) (holds []hold) {
	for _, part := range *parts {
		holds = append(holds, hold{t, Leg{part.On, part.From, part.To}, true, parts == &t.Overhang})
	}
	return holds
}

func (c *Core) occupy(t *train) {
	for _, h := range t.allHolds() {
		c.take(h)
	}
	c.markDirty(t)
}

func (c *Core) vacate(t *train) {
	for _, h := range t.allHolds() {
		c.free(h)
	}
}

// holdTo makes a train hold its course as far as a place.
func (c *Core) holdTo(t *train, at blocks.Distance) {
	t.HeldTo = max(t.HeldTo, at)
	for ; t.HeldLegs < len(t.Legs) && t.Legs[t.HeldLegs].Start < t.HeldTo; t.HeldLegs++ {
		c.take(hold{train: t, Leg: t.Legs[t.HeldLegs]})
	}
	c.holdOverhang(t)
	c.markDirty(t)
}

// freeAhead frees a train's course beyond a place, apart from where its front may
// be. Only the train's own word is ground for that (S2).
func (c *Core) freeAhead(t *train, at blocks.Distance) {
	t.HeldTo = min(t.HeldTo, max(at, t.FarFront))
	t.Exit = false
	for ; t.HeldLegs > t.FrontLeg+1 && t.Legs[t.HeldLegs-1].Start >= t.HeldTo; t.HeldLegs-- {
		c.free(hold{train: t, Leg: t.Legs[t.HeldLegs-1]})
	}
	t.setLimit(min(t.Limit, max(at, t.Front)))
	c.rename(t)
	c.markDirty(t)
}

// freeBehind moves a train's rear forward, and frees the blocks that it has left.
func (c *Core) freeBehind(t *train, rear blocks.Distance) {
	t.Rear = rear
	if t.Branches != nil {
		c.replace(t, &t.Branches, c.behind(t.Legs[0].On, t.Legs[0].Start-rear))
	}
	for t.FrontLeg > 0 && t.Legs[0].End <= rear {
		c.free(hold{train: t, Leg: t.Legs[0]})
		t.dropFirst()
	}
	c.markDirty(t)
}

// replace changes one of a train's lists of parts.
func (c *Core) replace(t *train, parts *[]Part, with []Part) {
	for _, h := range t.fixedHolds(parts) {
		c.free(h)
	}
	*parts = with
	for _, h := range t.fixedHolds(parts) {
		c.take(h)
	}
	c.markDirty(t)
}

// firstName returns the lesser of two names, where "" is none. No answer may depend on the order of a block's holds.
func firstName(a, b string) string {
	if a == "" || b < a {
		return b
	}
	return a
}

// extent is span going forward, except that it runs on past a border where the hold does.
func (c *Core) extent(h *hold) (from, to blocks.Distance) {
	length := c.length(h.On)
	from, to = h.span(h.On.Direction(), length)
	if !h.fixed && h.train.Rear < h.Start && c.layout.LeadsOut(h.On.Opposite()) {
		from = -Far
	}
	if !h.fixed && to == length && c.layout.LeadsOut(h.On) {
		to = Far
	}
	if h.On.Direction() == blocks.Backward {
		return length - to, length - from
	}
	return from, to
}

// Clash names another train that holds the same track as this one does, or would (S1), and the block. The name is "" if none does.
func (c *Core) Clash(v Train) (other string, where blocks.BlockID) {
	for _, own := range v.t.allHolds() {
		id := own.On.Block()
		from, to := c.extent(&own)
		for _, block := range append([]blocks.BlockID{id}, c.table.Fouls(id)...) {
			for _, h := range c.holds[block] {
				a, b := c.extent(&h)
				shared := block != id || c.layout.Blocks[id].IsPoint() || a < to && from < b
				if h.train != v.t && shared && firstName(other, h.train.Name) != other {
					other, where = h.train.Name, block
				}
			}
		}
	}
	return other, where
}
