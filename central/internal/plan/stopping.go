package plan

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
)

// This file says where a train comes to rest, and when it may ask for more. The planner, the solver and the checker all go by it.

// gone is the odometer of a train that has left.
const gone = blocks.Distance(math.MaxInt64 / 2)

// leader returns the nearest train ahead of t on what t has been granted, or
// within the margin beyond, and where on t's odometer its tail is.
func (b *board) leader(t *Train) (leader *Train, tail blocks.Distance) {
	for i := t.passed; i < len(t.Claims); i++ {
		c := &t.Claims[i]
		if (c.Kind != path.Running || c.Far <= t.Front) && (c.Kind != path.Lookout || c.Until != t.End) {
			continue
		}
		grants := b.grantsOf(c.Resource)
		for j := range grants {
			g := &grants[j]
			if at, ends := g.tailIn(c); ends && g.train != t && at > t.Rear && (leader == nil || at < tail) {
				leader, tail = g.train, at
			}
		}
	}
	return leader, tail
}

// ahead returns the train that keeps t from the end of what it has been granted, if t must get there before it goes on.
func (b *board) ahead(t *Train) *Train {
	if !t.Entered() {
		return nil
	}
	if leader, tail := b.leader(t); tail < t.End || t.Step().Halts || t.Step().Exit {
		return leader
	}
	return nil
}

// runUp runs a train on a scratch board as far as its grants and the train ahead let it, and reports whether it moved.
func (b *board) runUp(t *Train) bool {
	if t.Rear == gone || !t.Entered() {
		return false
	}
	it, step, rules, before := &t.Journey.Itinerary, t.Step(), &b.layout.Rules, t.Front
	if start := t.End - step.Length; step.Turn && t.Rear < start {
		t.Rear, t.Front = start, start+min(it.Length, step.Length)
	}
	limit := t.End - step.Standoff
	if leader, tail := b.leader(t); leader != nil {
		limit = min(limit, tail-rules.Margin)
	}
	for _, c := range slices.Backward(t.Claims[t.passed:]) {
		if c.Kind == path.Road && c.Near() >= t.Front-it.Error && !vital.ClearsRoad(limit, c.Far, it.Room()) {
			limit = min(limit, c.Near()-rules.CrossingMargin)
		}
	}
	b.work += len(t.Claims) - t.passed
	if front := limit - it.Standoff; front > t.Front {
		t.Front, t.Rear = front, max(t.Rear, front-it.Length)
	}
	for t.passed < len(t.Claims) && t.Claims[t.passed].Until <= t.Rear && t.Claims[t.passed].Far <= t.Rear {
		t.passed++
	}
	return t.Front > before
}

// leave takes a train on a scratch board off the railway.
func (t *Train) leave() {
	t.Rear, t.Front, t.done = gone, gone, true
	t.Steps++
}

// clearRun returns how much of what a train has been granted lies beyond its last points.
func (t *Train) clearRun() blocks.Distance {
	run := path.Outside
	for i := t.passed; i < len(t.Claims); i++ {
		if c := &t.Claims[i]; c.Kind == path.Locking && !c.ByFront && c.Lo == -path.Outside {
			run = min(run, t.End-c.Until)
		}
	}
	return run
}

// fits reports whether a train can wait at the end of a step, with that much of its way clear of points.
func (t *Train) fits(step *path.Step, clearRun blocks.Distance) bool {
	return clearRun >= t.Journey.Room()+step.Standoff
}

// standsClear reports whether a train can wait at the end of what it has been granted, and leave all points free.
func (t *Train) standsClear() bool { return t.fits(t.Step(), t.clearRun()) }
