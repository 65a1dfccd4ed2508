package movement

import (
	"cmp"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// A Restriction is a temporary speed limit between two offsets of a block.
type Restriction struct {
	Block    blocks.BlockID
	From, To blocks.Distance
	Speed    float64
}

func byBlock(r Restriction, id blocks.BlockID) int { return cmp.Compare(r.Block, id) }

// Restrictions returns those on a block. The caller must not change them.
func (c *Control) Restrictions(id blocks.BlockID) []Restriction {
	from, _ := slices.BinarySearchFunc(c.restrictions, id, byBlock)
	to, _ := slices.BinarySearchFunc(c.restrictions, id+1, byBlock)
	return c.restrictions[from:to]
}

// restriction words a speed limit between two places of a train's course, rounded outward.
func (t *Train) restriction(from, to blocks.Distance, speed float64) protocol.Restriction {
	return protocol.Restriction{From: (from - t.Front() - blocks.Millimetre).Metres(), To: (to - t.Front() + blocks.Millimetre).Metres(), Speed: speed}
}

// restrictionsFor returns the temporary speed limits on the track that a train holds.
func (c *Control) restrictionsFor(t *Train) (found []protocol.Restriction) {
	// Its tail may be on any branch, so a limit there binds it until it is off them all.
	for _, part := range t.Branches() {
		for _, r := range c.Restrictions(part.On.Block()) {
			if _, to := (vital.Leg{On: part.On, End: part.To}).Along(r.From, r.To); to > part.From {
				found = append(found, t.restriction(t.Rear(), t.Leg(0).Start, r.Speed))
			}
		}
	}
	for i := range t.HeldLegs() {
		l := t.Leg(i)
		for _, r := range c.Restrictions(l.On.Block()) {
			if from, to := l.Along(r.From, r.To); to > t.Rear() && from <= t.HeldTo() {
				found = append(found, t.restriction(from, to, r.Speed))
			}
		}
	}
	return found
}

// avoided returns the blocks that operators have barred: by a closure, and those that a locked point leads away from.
func (c *Control) avoided() []blocks.BlockID {
	orders := c.core.Orders()
	barred := c.box.AppendSetAgainst(nil)
	for _, id := range orders.Closed {
		barred = append(barred, c.barredBy(id)...)
	}
	for _, lock := range orders.Locks {
		for _, point := range c.layout.Machines[lock.Machine].Points {
			barred = append(barred, c.layout.Points[point].Legs[lock.Lie.Other()])
		}
	}
	slices.Sort(barred)
	return barred
}

// barredBy returns the blocks that the closure of one bars: itself, those that cross it, and the other leg of its point.
func (c *Control) barredBy(id blocks.BlockID) []blocks.BlockID {
	block := &c.layout.Blocks[id]
	if block.IsPoint() {
		return c.layout.Points[block.Point].Legs[:]
	}
	return append([]blocks.BlockID{id}, block.Crosses...)
}

// BlockCure suggests the block that was meant by a name which the layout does not have.
func BlockCure(layout *blocks.Layout, name string) string {
	return problem.Cure(name, problem.Names(layout.Blocks, func(b *blocks.Block) string { return b.Name }), "name one that the layout has")
}

func (c *Control) orderBlock(o *protocol.Order) protocol.Verdict {
	id, ok := c.layout.BlockNamed(o.Block)
	if !ok {
		return deny("there is no block %q; %s", o.Block, BlockCure(c.layout, o.Block))
	}
	switch o.Action {
	case protocol.ActionPlaceVehicle:
		return c.placeVehicle(o, id)
	case protocol.ActionRestrictSpeed:
		return c.restrict(o, id)
	case protocol.ActionLiftRestriction:
		if len(c.Restrictions(id)) == 0 {
			return deny("block %s has no temporary speed restriction", o.Block)
		}
		c.restrictions = slices.DeleteFunc(c.restrictions, func(r Restriction) bool { return r.Block == id })
		return accept("the restrictions on block %s are lifted", o.Block)
	}
	return c.closeOrOpen(o, id)
}

func (c *Control) closeOrOpen(o *protocol.Order, id blocks.BlockID) protocol.Verdict {
	orders, closing := c.core.Orders(), o.Action == protocol.ActionCloseBlock
	switch i := slices.Index(orders.Closed, id); {
	case closing && i >= 0:
		return deny("block %s is already closed", o.Block)
	case closing:
		orders.Closed = append(orders.Closed, id)
	case i < 0:
		return deny("block %s is not closed", o.Block)
	default:
		orders.Closed = slices.Delete(orders.Closed, i, i+1)
	}
	c.core.SetOrders(orders)
	for _, barred := range c.barredBy(id) {
		c.RerouteAround(barred)
	}
	if !closing {
		return accept("block %s is open", o.Block)
	}
	if byBlock, _ := c.Holders(); len(byBlock[id]) > 0 {
		return accept("block %s is closed, but %s still holds it: wait until it is free", o.Block, strings.Join(byBlock[id], ", "))
	}
	return accept("block %s is closed", o.Block)
}

// extent returns the offsets of a block that an order is about, and whether they are sound.
func (c *Control) extent(o *protocol.Order, id blocks.BlockID) (from, to blocks.Distance, sound bool) {
	length, e := c.layout.Blocks[id].Length, o.Extent
	if e == nil {
		return 0, length, true
	}
	if len(e) != 2 || !vital.Within(e[0], 0, length.Metres()) || !vital.Within(e[1], 0, length.Metres()) || e[0] == e[1] {
		return 0, 0, false
	}
	return blocks.MetresDown(min(e[0], e[1])), blocks.MetresUp(max(e[0], e[1])), true
}

func (c *Control) badExtent(id blocks.BlockID) protocol.Verdict {
	return deny("an extent is two different offsets, from 0 to %v", c.layout.Blocks[id].Length.Metres())
}

func (c *Control) restrict(o *protocol.Order, id blocks.BlockID) protocol.Verdict {
	if !vital.Within(o.Speed, 0.1, vital.HighestSpeed) {
		return deny("a restriction needs a speed of 0.1 m/s or more; to stop all trains there, close the block")
	}
	from, to, sound := c.extent(o, id)
	if !sound {
		return c.badExtent(id)
	}
	if r := (Restriction{id, from, to, o.Speed}); !slices.Contains(c.Restrictions(id), r) {
		i, _ := slices.BinarySearchFunc(c.restrictions, id+1, byBlock)
		c.restrictions = slices.Insert(c.restrictions, i, r)
	}
	return accept("block %s is restricted to %.4g m/s from %s to %s", o.Block, o.Speed, from, to)
}

// RerouteAround has trains look for their ways afresh when a block is barred, or no longer is.
func (c *Control) RerouteAround(id blocks.BlockID) {
	for _, t := range c.roster {
		journey := t.Trip.Journey
		if _, avoided := slices.BinarySearch(journey.Avoid, id); t.hasPath() && (avoided || journey.Uses(id)) {
			c.retract(t)
		}
	}
}
