package movement

import (
	"iter"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
)

// Held returns all the track that a train holds, or would if it were on the track.
func (t *Train) Held() []path.Leg {
	return slices.Concat(path.Legs(t.Branches()), path.Between(t.View(), t.Rear(), t.HeldTo()), path.Legs(t.Overhang()), path.Legs(t.Stray()))
}

// Describe names a place on a train's held course, as block:offset.
func (t *Train) Describe(at blocks.Distance) string {
	leg := 0
	if at >= t.Front() {
		leg = t.FrontLeg()
	}
	for leg+1 < t.HeldLegs() && t.Leg(leg).End < at {
		leg++
	}
	place := t.Place(leg, at)
	return place.Block + ":" + strconv.FormatFloat(place.Offset, 'f', 0, 64)
}

// roadsUnder yields the crossings whose roads a train holds, or would if it were on the track. Some may come twice.
func (c *Control) roadsUnder(t *Train) iter.Seq[blocks.CrossingID] {
	return func(yield func(blocks.CrossingID) bool) {
		for _, part := range t.Held() {
			for _, r := range c.layout.Blocks[part.On.Block()].Roads {
				if near, far := path.RoadAlong(c.layout, part.On, r); near < part.To && part.From < far && !yield(r.Crossing) {
					return
				}
			}
		}
	}
}

// Holders names, in order, the trains that hold any part of each block, and of each crossing.
func (c *Control) Holders() (byBlock, byCrossing [][]string) {
	byBlock, byCrossing = make([][]string, len(c.layout.Blocks)), make([][]string, len(c.layout.Crossings))
	for _, t := range c.roster {
		if !t.OnTrack() {
			continue
		}
		add := func(names *[]string) {
			if i, found := slices.BinarySearch(*names, t.Name()); !found {
				*names = slices.Insert(*names, i, t.Name())
			}
		}
		for _, part := range t.Held() {
			add(&byBlock[part.On.Block()])
		}
		for id := range c.roadsUnder(t) {
			add(&byCrossing[id])
		}
	}
	return byBlock, byCrossing
}

// Destination names the place of a train's next call, or returns "" if it has nowhere to go.
func (t *Train) Destination() string {
	if !t.hasPath() {
		return ""
	}
	return t.request.to()
}

// Goal returns the train's next call.
func (t *Train) Goal() Goal { return t.goal }

// Claimant names the train that has been granted a point, or returns "".
func (c *Control) Claimant(id blocks.PointID) string {
	if claimant := c.planner.Claimant(id); claimant != nil {
		return claimant.Name
	}
	return ""
}

// longestPathShown keeps a row small when the next call is very far away.
const longestPathShown = 500

// PathOf lists the blocks from a train's front to its next call, by the likeliest way.
func (c *Control) PathOf(t *Train) []string {
	names := []string{}
	add := func(on blocks.Directed) { names = append(names, c.layout.Blocks[on.Block()].Name) }
	if !t.hasPath() {
		return names
	}
	for i, granted := t.FrontLeg(), t.grantedLegs(); i < granted && (i == t.FrontLeg() || t.Leg(i).Start < t.goal.At); i++ {
		add(t.Leg(i).On)
	}
	if t.goal.Known {
		return names
	}
	for step := range t.Trip.Ahead {
		if step == t.Trip.Journey.Body() {
			continue
		}
		end := vital.Far
		if i := slices.IndexFunc(step.Calls, func(call path.Call) bool { return call.Visit == t.visit }); i >= 0 {
			end = step.Calls[i].At
		}
		for i, at := 0, blocks.Distance(0); i < len(step.Legs) && at < end; i++ {
			if l := step.Legs[i]; l.From == 0 {
				add(l.On)
			}
			at += step.Legs[i].To - step.Legs[i].From
		}
		if end != vital.Far || len(names) >= longestPathShown {
			break
		}
	}
	return slices.Compact(names)
}
