package traffic

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// A train that has waited for patience is overdue: later trains give way to it
// as far as the next place where they could pass it. After longPatience they give
// way over all the track that they share, for the train that no loop can hold.
const (
	patience     = 2 * time.Minute
	longPatience = 10 * time.Minute
)

// senior returns a train that has waited longer, and to which t gives way rather than take a step.
func (p *Planner) senior(t *Train, step *Step, now time.Duration) *Train {
	for _, w := range p.waiting {
		if w == t {
			break
		}
		if !p.waits(w, now) || w.Entered() && (!w.Planned || step.Plain) {
			continue
		}
		wanted := &w.Journey.steps[w.Wants]
		if !w.Refused && w.yields() == nil && clash(step, wanted) && p.opposer(w, wanted) == nil {
			return w // it can go, and has only to ask again
		}
		if now-w.Since >= patience && p.hinders(t, step, w, now-w.Since >= longPatience) && p.yield(t, w) {
			return w
		}
	}
	return nil
}

// yield makes t wait until w has had a step, if there is a plan in which it does.
func (p *Planner) yield(t, w *Train) bool {
	t.yieldsTo, t.YieldsUntil = w, w.Steps
	if !p.solver(t, quick).solve(blocks.None) {
		t.yieldsTo = nil
	}
	return t.yieldsTo != nil
}

// hinders reports whether t's step lies on the track that w needs before it could let t pass.
func (p *Planner) hinders(t *Train, step *Step, w *Train, toTheEnd bool) bool {
	for theirs := &w.Journey.steps[w.Wants]; !clash(step, theirs); theirs = &w.Journey.steps[theirs.next[0]] {
		if len(theirs.next) == 0 || len(theirs.next) > 1 && !toTheEnd || !t.Journey.runs(theirs.end().on.Opposite()) {
			return false
		}
	}
	return true
}

// clash reports whether two steps could not be granted together.
func clash(a, b *Step) bool {
	return slices.ContainsFunc(a.claims, func(c claim) bool {
		for i := range b.claims {
			if other := &b.claims[i]; c.Resource == other.Resource && c.meets(other.Lo, other.Hi) && c.excludes(other) {
				return true
			}
		}
		return false
	})
}
