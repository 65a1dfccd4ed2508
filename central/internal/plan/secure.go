package plan

import (
	"cmp"
	"slices"

	"example.com/utcs/central/internal/path"
)

// This file has the only ways in which the plan changes.

// adopt makes a proposal the plan, if there is one and the checker accepts it.
func (p *Planner) adopt(plan *proposal) bool {
	if plan == nil {
		return false
	}
	if err := p.check(plan); err != nil {
		return false
	}
	for _, e := range plan.ends {
		t := e.train
		var key int64
		if e.waits() {
			key = t.linkKey(&e)
		}
		t.keepLast(e.kept)
		for _, id := range slices.Backward(e.link) {
			p.book.putFirst(t, id, key)
		}
		t.Planned = true
		p.note(t, NewPlan)
	}
	for i, m := range slices.Backward(plan.moves) {
		if i == len(plan.moves)-1 || m.train != plan.moves[i+1].train {
			p.First--
		}
		p.book.putFirst(m.train, m.step, p.First)
	}
	return true
}

func (p *Planner) unplan(t *Train) {
	t.keepLast(0)
	t.Planned = false
	p.note(t, NewPlan)
}

// reorder looks for a plan in which a train is first granted a step, or None. It notes what was in the way.
func (p *Planner) reorder(t *Train, first path.StepID) bool {
	// An offered train can always go after all the others, which gives it a turn to wait for.
	borrowed := !t.Planned && !t.Entered() && p.putLast(t)
	if p.adopt(p.solver(quick, t).begin(first).mend()) {
		return true
	}
	if borrowed {
		p.unplan(t)
	}
	effort := quick
	if !t.Entered() && t.Journey.Coupling != nil && t.AskedAt-t.Since >= patience {
		effort = thorough // its partner may be standing in others' way until it comes
	}
	s := p.solver(effort, t).begin(first)
	plan := s.solve()
	t.obstacle = s.blocker
	return p.adopt(plan)
}

// secure finds a plan for some trains that are on the track. As a last resort it
// gives up the ways out that trains are only expected to take.
func (p *Planner) secure(trains ...*Train) bool {
	t := trains[0]
	if len(trains) == 1 && p.putLast(t) {
		return true
	}
	s := p.solver(thorough, trains...)
	if p.adopt(s.solve()) {
		return true
	}
	t.obstacle = s.blocker
	if !s.guessed {
		return false
	}
	s = p.solver(thorough, trains...)
	s.lenient = true
	return p.adopt(s.solve())
}

// putLast plans a train's best way after all that is planned. That needs no
// search, and is sound if nobody waits for it and all in its way will go.
func (p *Planner) putLast(t *Train) bool {
	if len(p.dependents(t, never)) > 0 {
		return false
	}
	var way []path.StepID
	for at, first := t.At, t.Entered(); first || len(t.Journey.Following(at)) > 0; first = false {
		if !first {
			at = t.Journey.Following(at)[0]
			way = append(way, at)
		}
		step := &t.Journey.Steps[at]
		if cmp.Or(p.granted(t, step, func(c *path.Claim, g *grant) bool { return g.train.mayStay() && g.overlaps(c) }),
			p.book.booked(t, step, never, func(_ *path.Claim, b *booking) bool { return b.train.mayStay() })) != nil {
			return false
		}
	}
	p.unplan(t)
	p.Last++
	for _, id := range slices.Backward(way) {
		p.book.putFirst(t, id, p.Last)
	}
	t.Planned = true
	return true
}

// mayStay reports whether the plan does not take a train off the railway.
func (t *Train) mayStay() bool { return !t.Planned || t.Journey.Ending == path.Stays }

// inOrder reports whether a step is a train's next move, with no move of the plan to wait for.
func (p *Planner) inOrder(t *Train, id path.StepID) bool {
	next, planned := t.nextMove()
	step := &t.Journey.Steps[id]
	// A plan has a train enter behind those that have been promised the line, never ahead of them.
	return planned && next.Step == id && p.book.booked(t, step, next.Key, excludes) == nil && (t.Entered() || p.conflict(t, step) == nil)
}

// abandon takes away the plans that count on a train that has none.
func (p *Planner) abandon(t *Train) {
	for _, u := range p.dependents(t, never) {
		if u.Planned {
			p.unplan(u)
			u.yieldsTo, u.RetryAt = nil, 0
			p.abandon(u)
		}
	}
}
