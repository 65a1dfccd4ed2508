package plan

import (
	"cmp"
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
	// A plan may have an offered train enter after its waiting partner has gone, which can never be. So it gives way to none.
	if k := t.Journey.Coupling; k != nil && k.Behind > 0 && !t.Entered() {
		return nil
	}
	tried := false // one search for a plan is enough for one request
	for _, w := range p.waiting {
		if w == t {
			break
		}
		if !p.waits(w, now) || w.Entered() && (!w.Planned || step.Plain) {
			continue
		}
		if (!w.Refused || w.Deferred) && p.yields(w) == nil && w.contests(step) && p.canGo(w) {
			return w // it has only to ask again
		}
		if !tried && now-w.Since >= patience && now >= w.UnhelpedUntil && p.hinders(t, step, w, now-w.Since >= longPatience) {
			tried = true
			if p.yield(t, w) {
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
		if run = step.ClearRun(run); !yield(step) || j.Steps[t.Wants].Fouls == 0 || step.Turn || step.Halts || len(step.Next) == 0 || t.fits(step, run) {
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
	own, planned := t.nextMove()
	theirs, _ := w.nextMove()
	if (!planned || len(w.Plan) == 0 || theirs.Key > own.Key) && !p.reorder(t, blocks.None) {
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

// runs reports whether a train has been granted a block in some direction, and has not left it.
func (t *Train) runs(on blocks.Directed) bool {
	return slices.ContainsFunc(t.Claims, func(c path.Claim) bool {
		return c.Kind == path.Running && c.Resource == path.BlockResource(on.Block()) && c.Side == path.Side(on.Direction()) && t.Rear < c.Until
	})
}

// strands returns a train that would leave t standing on points, in the way of
// others, if it took a step now: one that faces it on every way on, or that has to
// come back out of the dead end that t is for.
// It also stays back for a train that is before it in the queue for those points and,
// if it has had to wait already, for one that has them; in free flow that one will be gone in time.
func (p *Planner) strands(t *Train, id path.StepID) *Train {
	j, before := t.Journey, t.clearRun()
	if !t.Entered() || j.Steps[id].Fouls == 0 || j.Steps[id].Turn || !t.standsClear() {
		return nil
	}
	p.walks++
	asked, first := id, (*Train)(nil)
	var clears func(id path.StepID, before blocks.Distance) bool
	clears = func(id path.StepID, before blocks.Distance) bool {
		step := &j.Steps[id]
		if !j.Visit(id, p.walks) {
			return false
		}
		if u := p.granted(t, step, func(c *path.Claim, g *grant) bool {
			if c.Kind == path.Locking && t.AskedAt-t.Since >= retryAfter {
				return c.Excludes(&g.Claim) && g.overlaps(c) && !g.train.runs(step.Legs[0].On)
			}
			return c.Kind == path.Running && g.Kind == path.Running && g.overlaps(c) && !p.layout.Blocks[c.Resource].IsPoint() &&
				(c.Side != g.Side || step.Halts && g.train.Journey.TurnsAfter(g.train.At))
		}); u != nil {
			first = cmp.Or(first, u)
			return false
		}
		if w := p.queuedBefore(t, step); w != nil && id != asked {
			first = cmp.Or(first, w)
			return false
		}
		run := step.ClearRun(before)
		return t.fits(step, run) || step.Halts || len(step.Next) == 0 ||
			slices.ContainsFunc(step.Next, func(next path.StepID) bool { return clears(next, run) })
	}
	if clears(id, before) {
		return nil
	}
	return first
}
