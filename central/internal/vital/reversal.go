package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// TurnGap is added to a train's odometer when it changes ends, which puts all that it held before behind it.
const TurnGap = 100_000 * blocks.Kilometre

// AllowReversal has a train told to change ends, once Authorise finds it reversible and at rest (H22).
// The train's odometer will be mirrored about a place near its front.
func (c *Core) AllowReversal(v Train, pivot blocks.Distance) {
	v.t.Pivot, v.t.Why = pivot, Why{Reason: protocol.ReasonReverse}
}

// changeEnds turns a train's course about, if it may, and if its report shows it at rest and facing the other way.
// What lay ahead is then behind it, and the report frees that as it would any track behind a train, so no lock is left (H6).
// A train that may have lost vehicles cannot turn, since they would lie ahead of it.
func (c *Core) changeEnds(t *train, r *protocol.Report) {
	atRest := r.Speed == 0 && t.Envelope.Speed <= surge*(c.state.Now-t.Envelope.Since).Seconds()
	if !t.MayReverse || !t.OnTrack || !atRest || !r.Complete || t.Doubts&Shrunk != 0 || t.HeldTo == t.Legs[0].Start {
		return
	}
	pivot := min(max(t.Pivot, t.HeldTo-TurnGap/4), t.HeldTo+TurnGap/4)
	mirror := func(at blocks.Distance) blocks.Distance { return 2*pivot + TurnGap - at }
	turned := &train{}
	for _, l := range slices.Backward(t.Legs[:t.HeldLegs]) {
		if l.Start < t.HeldTo { // a front at a joint holds none of the block beyond
			turned.Legs = append(turned.Legs, Leg{l.On.Opposite(), mirror(l.End), mirror(l.Start)})
		}
	}
	end := turned.lastLeg().End
	for _, on := range c.layout.Next(turned.lastLeg().On) {
		if t.Branches != nil && c.passage(on).Block == r.Front.Block { // the branch that its tail was on
			turned.Legs = append(turned.Legs, Leg{on, end, end + c.length(on)})
		}
	}
	c.rename(turned)
	turned.NearFront = mirror(t.HeldTo) + t.Length - t.Error - t.Standoff
	f, found, err := c.find(turned, r)
	if err != nil || !found || f.behind-f.error > mirror(t.Rear) {
		return
	}
	c.vacate(t)
	rear := mirror(t.FarFront)
	t.Legs, t.passages, t.HeldLegs, t.FrontLeg = turned.Legs, turned.passages, len(turned.Legs), f.leg
	t.Rear, t.HeldTo, t.Branches = mirror(t.HeldTo), min(mirror(t.Rear), t.lastLeg().End), nil
	t.NearFront, t.Front, t.FarFront = f.behind-f.error, min(f.ahead, t.HeldTo, t.Legs[f.leg].End), f.ahead+f.error
	t.setLimit(t.Front)
	t.Exit, t.Shorten, t.Why, t.MayReverse, t.Closing, t.Clock = false, ShortenRequest{}, Why{}, false, false, 0
	t.Envelope = Envelope{t.HeldTo, 0, c.state.Now - RadioAllowance}
	c.survey(t)
	c.occupy(t)
	if rear < t.Rear {
		c.lengthen(t, rear) // over what was its overhang
	}
	c.found |= Reversed
}
