package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// TurnGap is added to a train's odometer when it changes ends, which puts all that it held before behind it.
const TurnGap = 100_000 * blocks.Kilometre

// AllowReversal lets a train change ends. Its odometer will be mirrored about a place near its front.
func (c *Core) AllowReversal(v Train, pivot blocks.Distance) {
	v.t.MayReverse, v.t.Pivot = true, pivot
}

// ForgetReversal undoes AllowReversal.
func (c *Core) ForgetReversal(v Train) { v.t.MayReverse = false }

// ChangeEnds turns a train's course about, if its report shows that it faces the
// other way. What lay ahead is then behind it, and the report frees that as it
// would any track behind a train, so no lock is left (H6).
func (c *Core) ChangeEnds(from Link, v Train, r *protocol.Report) bool {
	t := v.t
	if !t.OnTrack || c.checkReport(from, t, r) != nil {
		return false
	}
	if _, unchanged := t.locate(r); unchanged && !t.MayReverse || t.Doubts&^Jumped != 0 || t.Branches != nil || t.Rear < t.Legs[0].Start {
		return false
	}
	pivot := t.HeldTo
	if t.MayReverse {
		pivot = t.Pivot
	}
	mirror := func(at blocks.Distance) blocks.Distance { return 2*pivot + TurnGap - at }

	turned := *t
	turned.Legs = nil
	for _, l := range slices.Backward(t.Legs[:t.HeldLegs]) {
		if l.Start < t.HeldTo { // a front at a joint holds none of the block beyond
			turned.Legs = append(turned.Legs, Leg{l.On.Opposite(), mirror(l.End), mirror(l.Start)})
		}
	}
	c.rename(&turned)
	turned.Rear, turned.Front, turned.HeldTo = mirror(t.HeldTo), mirror(t.HeldTo)+t.Length, mirror(t.Rear)
	turned.FrontLeg, turned.HeldLegs = 0, len(turned.Legs)
	turned.Error += t.Standoff
	f, found := turned.locate(r)
	if !found || f.behind-f.error > turned.HeldTo {
		return false
	}
	c.vacate(t)
	t.Legs, t.passages, t.HeldLegs, t.Rear, t.HeldTo = turned.Legs, turned.passages, turned.HeldLegs, turned.Rear, turned.HeldTo
	t.Front, t.FrontLeg = min(f.ahead, t.HeldTo), f.leg
	t.setLimit(t.Front)
	t.Exit, t.Shorten, t.Why, t.MayReverse = false, ShortenRequest{}, Why{}, false
	c.survey(t)
	c.occupy(t)
	c.out.Note("reversed", t.Name, "%s has changed ends at %s", t.Name, t.describe(t.Front))
	return true
}
