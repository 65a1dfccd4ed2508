package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// traceTail lengthens a course backward to the train's Rear. Where the train may
// have come by either leg of a point, and named does not say which, it is taken
// to be on both. The train must hold nothing meanwhile.
func (c *Core) traceTail(t *train, named []string) *protocol.Error {
	t.Branches = nil
	for t.Legs[0].Start > t.Rear {
		first := t.Legs[0]
		before := c.layout.Next(first.On.Opposite())
		if len(named) > 0 && len(before) > 0 {
			i := slices.IndexFunc(before, func(d blocks.Directed) bool { return c.passage(d).Block == named[0] })
			if i < 0 {
				return Refusal(protocol.CodeUnknownBlock, "block %q is not next behind %q; list the blocks under the train from front to rear",
					named[0], c.passage(first.On).Block)
			}
			before, named = before[i:i+1], named[1:]
		}
		if len(before) != 1 {
			t.Branches = c.behind(first.On, first.Start-t.Rear)
			break
		}
		on := before[0].Opposite()
		t.Legs = slices.Insert(t.Legs, 0, Leg{on, first.Start - c.length(on), first.Start})
		t.HeldLegs, t.FrontLeg, t.limitLeg = t.HeldLegs+1, t.FrontLeg+1, t.limitLeg+1
	}
	c.rename(t)
	c.survey(t)
	return nil
}

// behind returns all track within a distance behind a block.
func (c *Core) behind(on blocks.Directed, within blocks.Distance) (parts []Part) {
	// A yard has very many ways back over few blocks, so each is walked again only to go farther.
	reached := map[blocks.Directed]blocks.Distance{}
	var walk func(on blocks.Directed, within blocks.Distance)
	walk = func(on blocks.Directed, within blocks.Distance) {
		for _, back := range c.layout.Next(on.Opposite()) {
			if on := back.Opposite(); within > reached[on] {
				if reached[on] == 0 {
					parts = append(parts, Part{On: on, To: c.length(on)})
				}
				reached[on] = within
				walk(on, within-c.length(on))
			}
		}
	}
	walk(on, within)
	for i := range parts {
		parts[i].From = max(parts[i].To-reached[parts[i].On], 0)
	}
	return parts
}

// around returns all track within some distances behind and ahead of a place in a block.
func (c *Core) around(on blocks.Directed, into, behind, ahead blocks.Distance) []Part {
	here := Part{on, max(into-behind, 0), min(into+ahead, c.length(on))}
	parts := c.behind(on.Opposite(), into+ahead-c.length(on))
	for i, part := range parts {
		parts[i] = Part{part.On.Opposite(), 0, part.To - part.From}
	}
	return merge(nil, slices.Concat(c.behind(on, behind-into), []Part{here}, parts))
}

// holdOverhang holds wherever a train's front may be beyond HeldTo, whoever else holds that track (H21).
func (c *Core) holdOverhang(t *train) {
	if last := &t.Legs[t.HeldLegs-1]; t.FarFront > t.HeldTo && !t.Exit {
		c.replace(t, &t.Overhang, c.around(last.On, t.HeldTo-last.Start, 0, t.FarFront-t.HeldTo))
	} else if t.Overhang != nil {
		c.replace(t, &t.Overhang, nil)
	}
}

// lengthen moves a train's rear back, whoever else holds that track.
func (c *Core) lengthen(t *train, rear blocks.Distance) {
	c.vacate(t)
	t.Rear = rear
	_ = c.traceTail(t, nil) // it fails only on a list of blocks
	c.occupy(t)
	c.found |= Resized
}

// retreat moves a train's rear back when its position error grows. An earlier
// report has proved that it is not there, so it takes nothing from another train.
func (c *Core) retreat(t *train, rear blocks.Distance) {
	first := t.Legs[0]
	rear = max(rear, min(t.Rear, first.Start))
	for _, h := range c.holds[first.On.Block()] {
		if _, to := h.span(first.On.Direction(), first.End-first.Start); first.Start+to <= t.Rear && !h.is(t, first.Start) {
			rear = max(rear, first.Start+to)
		}
	}
	t.Rear = rear
	c.markDirty(t)
}

// stray protects the place where a train says that it is, off its course, beside any that it has named before (S9).
func (c *Core) stray(t *train, at blocks.Position, positionError blocks.Distance) {
	c.doubt(t, Jumped, "%s reports itself at %s:%v, where it cannot be", t.Name, c.passage(at.On).Block, at.Offset.Metres())
	c.replace(t, &t.Stray, merge(t.Stray, c.around(at.On, c.layout.Into(at), t.Length+positionError, max(positionError, blocks.Millimetre-c.layout.Into(at)))))
}

// merge returns both lists of parts as one. One entry to a block bounds it, however many places are named.
func merge(parts, more []Part) []Part {
	parts = slices.Clone(parts)
	for _, part := range more {
		if i := slices.IndexFunc(parts, func(p Part) bool { return p.On == part.On }); i >= 0 {
			parts[i].From, parts[i].To = min(parts[i].From, part.From), max(parts[i].To, part.To)
		} else if part.From < part.To {
			parts = append(parts, part)
		}
	}
	return parts
}
