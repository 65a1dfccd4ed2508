package movement

import (
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/protocol"
)

// Dispatch sets the policy, and how long it may hold a train at one place.
func (c *Control) Dispatch(policy dispatch.Policy, longestHold time.Duration) {
	if policy == (dispatch.FirstCome{}) {
		policy = nil // it needs no forecast
	}
	c.planner.Dispatching = plan.Dispatching{Policy: policy, LongestHold: longestHold}
}

// Conflicts returns each pair of trains that are forecast to want the same track, with the one that is due first as the asker.
func (c *Control) Conflicts() (conflicts []dispatch.Conflict) {
	listed := map[[2]string]int{}
	for _, t := range c.roster {
		for _, conflict := range c.planner.Conflicts(t.Trip) {
			if i, twice := listed[[2]string{conflict.Other.ID, conflict.Asker.ID}]; !twice {
				listed[[2]string{conflict.Asker.ID, conflict.Other.ID}], conflicts = len(conflicts), append(conflicts, conflict)
			} else if conflict.Asker.DueIn < conflicts[i].Asker.DueIn {
				conflicts[i] = conflict
			}
		}
	}
	return conflicts
}

func (c *Control) setPriority(t *Train, priority int) protocol.Verdict {
	t.Trip.Priority, t.Trip.Ordered = priority, true
	return accept("%s has priority %d", t.Name(), priority)
}

func (c *Control) goFirst(t *Train, name string) protocol.Verdict {
	other := c.trains[name]
	switch {
	case name == "" || other == t:
		return deny(`go_first needs "ahead_of": another train`)
	case other == nil:
		return c.noSuchTrain(name)
	}
	c.forgetPrecedence(t, name)
	c.forgetPrecedence(other, t.Name())
	t.Trip.AheadOf, other.Trip.Behind = append(t.Trip.AheadOf, name), append(other.Trip.Behind, t.Name())
	c.keepOrders(other)
	return accept("%s goes ahead of %s wherever it can, for a hold of at most %.0f s", t.Name(), name, c.planner.LongestHold.Seconds())
}

// forgetPrecedence lifts any order about which of a train and another goes first, as the train knows it.
func (c *Control) forgetPrecedence(t *Train, other string) {
	without := func(names []string) []string {
		return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == other })
	}
	t.Trip.AheadOf, t.Trip.Behind = without(t.Trip.AheadOf), without(t.Trip.Behind)
	c.storeAgain(t)
}

// endPrecedence lifts the orders about a train that has gone, so that a later one of its name is not bound by them.
func (c *Control) endPrecedence(t *Train) {
	for _, name := range slices.Concat(t.Trip.AheadOf, t.Trip.Behind) {
		if other := c.trains[name]; other != nil {
			c.forgetPrecedence(other, t.Name())
			c.keepOrders(other)
			c.ordersDirty = true
		}
	}
}

// whyHeld words dispatching's decision to hold a train, if that is what limits it.
func (c *Control) whyHeld(t *Train) (string, bool) {
	hold := &t.Trip.Hold
	if hold.For == "" || t.idle() || t.OnTrack() && t.Limit() < t.Trip.End-t.Trip.Step().Standoff {
		return "", false
	}
	held, due := "is held", fmt.Sprintf("for %s, due in %.0f s", hold.For, math.Ceil(max(hold.DueAt-c.core.Now(), 0).Seconds()))
	if t.Speed() > 0 {
		held = "is to be held"
	}
	if !t.OnTrack() {
		return held + " off the track " + due, true
	}
	return held + " " + c.holdingPlace(t.Trip.Step().LastBlock()) + " " + due, true
}

// holdingPlace names a block by its platform, if it has one.
func (c *Control) holdingPlace(on blocks.Directed) string {
	block := &c.layout.Blocks[on.Block()]
	for _, id := range slices.Backward(block.Stops) {
		if stop := &c.layout.Stops[id]; stop.At.On == on && block.Length-c.layout.Into(stop.At) < blocks.Kilometre {
			return "in " + stop.Name
		}
	}
	return "on " + block.Name
}
