package plan

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A train that has waited for patience is overdue: later trains give way to it
// as far as the next place where they could pass it. After longPatience they give
// way over all the track that they share, for the train that no loop can hold.
const (
	patience     = 2 * time.Minute
	longPatience = 10 * time.Minute
)

// senior returns a train that has waited longer, and to which t gives way rather than take a step.
func (p *Planner) senior(t *Train, step *path.Step, now time.Duration) *Train {
	tried := false // one search for a plan is enough for one request
	for _, w := range p.waiting {
		if w == t {
			break
		}
		if !p.waits(w, now) || w.Entered() && (!w.Planned || step.Plain) {
			continue
		}
		if (!w.Refused || w.Deferred) && w.yields() == nil && w.contests(step) && p.canGo(w) {
			return w // it has only to ask again
		}
		if !tried && now-w.Since >= patience && now >= w.UnhelpedUntil && p.hinders(t, step, w, now-w.Since >= longPatience) {
			if tried = true; p.yield(t, w) {
				return w
			}
			if !w.Entered() && step.Plain {
				// A full ring has no room for it, whoever gives way.
				w.UnhelpedUntil = now + longestRetry
			}
		}
	}
	return nil
}

// wanted yields the step that a train waits for, and those that it needs after that to stand clear of points.
func (t *Train) wanted(yield func(*path.Step) bool) {
	const most = 8
	j, id, run := t.Journey, t.Wants, blocks.Distance(0)
	for range most {
		step := &j.Steps[id]
		if run = step.ClearRun(run); !yield(step) || j.Steps[t.Wants].Fouls == 0 || step.Turn || step.Halts || len(step.Next) == 0 || run >= j.Room()+step.Standoff {
			return
		}
		id = step.Next[0]
	}
}

// contests reports whether a waiting train wants what another's step would take.
func (t *Train) contests(step *path.Step) bool {
	for theirs := range t.wanted {
		if clash(step, theirs) {
			return true
		}
	}
	return false
}

// canGo reports whether all that a waiting train wants is free.
func (p *Planner) canGo(t *Train) bool {
	for step := range t.wanted {
		if p.opposer(t, step) != nil {
			return false
		}
	}
	return !t.Deferred || p.strands(t, t.Wants) == nil
}

// queuedBefore returns a train that has waited longer than t for what a step would take, and is kept back only by trains passing.
func (p *Planner) queuedBefore(t *Train, step *path.Step) *Train {
	for _, w := range p.waiting {
		if w == t {
			break
		}
		if p.waits(w, t.AskedAt) && w.Entered() && !w.Refused && w.contests(step) {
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
func (p *Planner) hinders(t *Train, step *path.Step, w *Train, toTheEnd bool) bool {
	if w.contests(step) {
		return true
	}
	for theirs := &w.Journey.Steps[w.Wants]; !clash(step, theirs); theirs = &w.Journey.Steps[theirs.Next[0]] {
		if len(theirs.Next) == 0 || len(theirs.Next) > 1 && !toTheEnd || !t.Journey.Runs(theirs.LastBlock().Opposite()) {
			return false
		}
	}
	return true
}

// clash reports whether two steps could not be granted together.
func clash(a, b *path.Step) bool {
	return slices.ContainsFunc(a.Claims, func(c path.Claim) bool {
		for i := range b.Claims {
			if other := &b.Claims[i]; c.Resource == other.Resource && c.Meets(other.Lo, other.Hi) && c.Excludes(other) {
				return true
			}
		}
		return false
	})
}
