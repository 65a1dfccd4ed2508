package plan

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/central/internal/path"
)

// wait is a train's wait for its next step.
type wait struct {
	Ticket  uint64 // its place among those that wait
	Queued  bool
	Since   time.Duration
	AskedAt time.Duration
	Wants   path.StepID
	// Refused means that no plan was found for it. It is not searched for again
	// before RetryAt, nor before something has changed.
	Refused      bool
	RetryAt      time.Duration
	RetryVersion uint64
	Hold         Hold
	// UnhelpedUntil is when it is next worth having another train give way to it.
	UnhelpedUntil time.Duration
	// Pressing means that it has waited, and now has points that it cannot stand clear
	// of. It should ask for its next step at once, before a later train does.
	Pressing bool
	// Deferred means that it was refused only because it would have stood on points.
	Deferred bool
	// YieldsUntil is the count of steps that the train it yields to must pass.
	YieldsUntil uint64
}

const (
	retryAfter = time.Second
	// workPerSecond spaces out costly searches, by a measure that repeats exactly.
	workPerSecond = 20_000
	longestRetry  = time.Minute
)

// Request grants a train its next step if it can, and otherwise sets its Blocker.
func (p *Planner) Request(t *Train, now time.Duration) bool {
	if len(t.next()) == 0 {
		return false
	}
	if t.Blocker = p.ahead(t); t.Blocker != nil {
		p.dequeue(t)
		return false
	}
	p.enqueue(t, now)
	if w := p.yields(t); w != nil && p.waits(w, now) {
		t.Blocker = w
		return false
	}
	t.yieldsTo = nil
	p.work = 0
	due := now >= t.RetryAt && (p.Version != t.RetryVersion || now >= t.RetryAt+longestRetry)
	if t.Deferred && slices.ContainsFunc(t.next(), func(id path.StepID) bool { return p.strands(t, id) == nil }) {
		t.Deferred, due = false, true
	}
	id, searched, ok := p.decide(t, now, due)
	if !ok {
		if searched {
			t.Refused, t.RetryVersion = true, p.Version
			t.RetryAt = now + min(retryAfter+time.Duration(p.work)*time.Second/workPerSecond, longestRetry)
		}
		return false
	}
	p.grant(t, id)
	if t.Planned {
		t.Plan = t.Plan[:len(t.Plan)-1]
	}
	p.Version++
	t.Pressing = now-t.Since >= retryAfter && !t.standsClear() && !t.Step().Turn
	t.Blocker, t.obstacle, t.Refused, t.Deferred, t.RetryAt, t.RetryVersion, t.Hold = nil, nil, false, false, 0, 0, Hold{Spell: t.Hold.Spell}
	p.dequeue(t)
	return true
}

// decide picks the step to grant. It searches for a new plan only if that is due, and reports whether it did.
func (p *Planner) decide(t *Train, now time.Duration, due bool) (id path.StepID, searched, ok bool) {
	if !t.Planned && t.Entered() && due {
		searched = !p.secure(t)
	}
	steps := t.Journey.Steps
	if !t.Planned && t.Entered() {
		// Nothing is lost if a train that cannot finish moves up on plain line that nobody else needs.
		id = t.next()[0]
		t.Blocker = p.book.booked(t, &steps[id], never, excludes)
		t.Blocker = cmp.Or(t.Blocker, p.granted(t, &steps[id], func(c *path.Claim, g *grant) bool {
			return g.train.goesOn() && c.Excludes(&g.Claim) && g.overlaps(c)
		}))
		if t.Blocker == nil && steps[id].Plain {
			return id, searched, true
		}
		t.Blocker = cmp.Or(p.conflict(t, &steps[id]), t.Blocker, t.obstacle)
		return id, searched, false
	}
	t.Wants = t.next()[0]
	if !slices.ContainsFunc(t.next(), func(id path.StepID) bool { return p.opposer(t, &steps[id]) == nil }) {
		t.Blocker, t.Refused, t.Hold.For = p.opposer(t, &steps[t.Wants]), false, ""
		return 0, false, false
	}
	if t.Hold.For != "" && p.holds(t, t.Hold.Step, now) {
		return 0, searched, false
	}
	for i, id := range p.choices(t, due, now) {
		step := &steps[id]
		if i == 0 {
			t.Wants = id
		}
		if u := p.opposer(t, step); u != nil {
			t.Blocker = cmp.Or(t.Blocker, u)
			continue
		}
		if u := p.strands(t, id); u != nil && now-t.Since < longPatience {
			// It may stay back only if there is a plan in which the other train moves first.
			if due {
				t.Deferred, searched = p.yield(t, u), true
				t.yieldsTo = nil
			}
			if t.Deferred || !due {
				t.Blocker = cmp.Or(t.Blocker, u)
				continue
			}
		}
		inOrder := p.inOrder(t, id)
		if !inOrder && !due {
			continue
		}
		if w := p.senior(t, step, now); w != nil {
			t.Blocker = w
			return 0, searched, false
		}
		// A forecast costs more than a plan, so the policy is asked only about a step that could be granted.
		if inOrder || p.reorder(t, id) {
			return id, false, !p.holds(t, id, now)
		}
		searched = true
	}
	t.Blocker = cmp.Or(t.obstacle, t.Blocker)
	return 0, searched, false
}

// opposer is conflict, with two exceptions. A train may move up plain line toward one
// that is going nowhere, and may enter ahead of one that does not hold that far yet.
func (p *Planner) opposer(t *Train, step *path.Step) *Train {
	return p.granted(t, step, func(c *path.Claim, g *grant) bool {
		u := g.train
		inert := step.Plain && u.Idle && u.Planned && !u.goesOn()
		return c.Excludes(&g.Claim) && g.overlaps(c) && !inert && (t.Entered() || !p.entersAhead(step, c, g))
	})
}

// goesOn reports whether the plan has a train run on, or leave where it is going.
func (t *Train) goesOn() bool { return len(t.Plan) > 0 || t.Planned && t.Journey.Ending == path.Leaves }

// enqueue gives a train a ticket. One that was granted a step a moment ago keeps
// its seniority, so that it is not made to wait again halfway through a junction.
func (p *Planner) enqueue(t *Train, now time.Duration) {
	lapsed := now-t.AskedAt > p.layout.Rules.Timeout
	t.AskedAt = now
	if t.Queued && !lapsed {
		return
	}
	p.dequeue(t)
	if t.Ticket == 0 || lapsed {
		p.Tickets++
		t.Ticket, t.Since = p.Tickets, now
	}
	i, _ := slices.BinarySearchFunc(p.waiting, t.Ticket, func(w *Train, ticket uint64) int { return cmp.Compare(w.Ticket, ticket) })
	p.waiting, t.Queued = slices.Insert(p.waiting, i, t), true
}

func (p *Planner) dequeue(t *Train) {
	if t.Queued {
		i := slices.Index(p.waiting, t)
		p.waiting, t.Queued = slices.Delete(p.waiting, i, i+1), false
	}
}

// withdraw ends a train's wait.
func (p *Planner) withdraw(t *Train) {
	p.dequeue(t)
	// A new journey does not start the longest hold again.
	t.wait, t.yieldsTo, t.obstacle = wait{Hold: Hold{Spell: t.Hold.Spell}}, nil, nil
}

// waits reports whether a train is still asking for a step, and is not held back by dispatching.
func (p *Planner) waits(t *Train, now time.Duration) bool {
	return t.Queued && now-t.AskedAt <= p.layout.Rules.Timeout && t.Hold.For == ""
}
