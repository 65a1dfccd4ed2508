package movement

import (
	"slices"

	"example.com/utcs/interlocking/routes"
)

// callOn gives a train the route for which the signaller has cleared its next signal on sight, if its
// journey can go on from there without deadlock. That changes its course, so it comes before any limit is worked out.
func (c *Control) callOn(t *Train) {
	replans := func() bool { return c.tryAfresh(t) }
	if c.box.EndCallOn(&t.Train, replans) {
		c.embark(t)
	}
	r := c.box.CallsOn(&t.Train)
	if r == nil || t.goal.AuthorityTo <= t.Trip.End || c.nearestTrain(t, t.FrontLeg(), t.Trip.End).At+c.rules.Margin < t.Trip.End {
		return
	}
	suits := func() bool {
		if c.facesTrain(t, r) || slices.ContainsFunc(r.Way, func(s routes.Span) bool { return c.layout.Blocks[s.On.Block()].Bars(t.kinds) }) {
			return false
		}
		return replans()
	}
	if !c.box.TakeCallOn(&t.Train, r, suits) {
		return
	}
	c.embark(t)
	for _, promised := range c.planner.Overlapping(t.Trip) {
		c.retract(c.trains[promised.Name])
	}
}

// facesTrain reports whether another train, which has somewhere to go, holds or has been granted a block of a route the other way.
func (c *Control) facesTrain(t *Train, r *routes.Route) bool {
	for _, other := range c.roster {
		if other == t || !other.OnTrack() || len(other.request.Calls) == 0 {
			continue
		}
		for i := range other.grantedLegs() {
			against := other.Leg(i).On.Opposite()
			if slices.ContainsFunc(r.Way, func(span routes.Span) bool { return span.From < span.To && span.On == against }) {
				return true
			}
		}
	}
	return false
}
