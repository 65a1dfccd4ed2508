package plan

import (
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/central/internal/path"
)

// A proposal is a change to the plan: moves to go in front of it, and what then becomes of each train that they concern.
// The rest of the old plan only gains by the trains that are gone.
type proposal struct {
	moves []played
	ends  []ending
	// vouched means that the first move is a request for which the planner has found the track free.
	vouched bool
}

type played struct {
	train *Train
	step  path.StepID
}

// An ending is what is left for a train after the moves of a proposal: nothing, or to wait and take up its old plan.
type ending struct {
	train *Train
	// link is the steps by which it then comes back to that plan, and kept how many of its moves follow them.
	link []path.StepID
	kept int
}

func (e *ending) waits() bool { return e.kept > 0 }

// checker decides whether a proposal may become the plan. It trusts nothing of the solver's.
type checker struct {
	*board
	signalled bool
	left      map[*Train]int // how many moves each train of the proposal has still to make
	leaves    map[*Train]bool
}

// check plays a proposal on scratch state, and returns what is wrong with it, or nil.
func (p *Planner) check(plan *proposal) error {
	c := checker{p.scratch.wipe(), p.signalled, map[*Train]int{}, map[*Train]bool{}}
	for _, e := range plan.ends {
		c.leaves[c.own(e.train)] = !e.waits() && e.train.Journey.Ending != path.Stays
	}
	for _, m := range plan.moves {
		if _, ends := c.leaves[c.own(m.train)]; !ends {
			return fmt.Errorf("%s moves, and keeps its old plan", m.train.Name)
		}
		c.left[c.own(m.train)]++
	}
	for i, m := range plan.moves {
		if err := c.play(c.own(m.train), m.step, i == 0 && plan.vouched); err != nil {
			return fmt.Errorf("move %d: %s %w", i+1, m.train.Name, err)
		}
	}
	for _, e := range plan.ends {
		c.runOn(c.own(e.train))
	}
	for _, e := range plan.ends {
		if err := c.end(c.own(e.train), &e); err != nil {
			return fmt.Errorf("%s %w", e.train.Name, err)
		}
	}
	return nil
}

// play grants a step, once all that can has moved out of its way.
func (c *checker) play(t *Train, id path.StepID, vouched bool) error {
	if !slices.Contains(t.next(), id) {
		return errors.New("takes a step that does not come next")
	}
	c.runOn(t)
	step := &t.Journey.Steps[id]
	for !vouched {
		u := c.ahead(t)
		if u == nil {
			u = c.yields(t)
		}
		if u == nil {
			u = c.conflict(t, step)
		}
		if u == nil {
			break
		}
		if !c.runOn(u) {
			return fmt.Errorf("is kept from its step by %s", u.Name)
		}
	}
	c.take(t, id)
	c.left[t]--
	return nil
}

// runOn runs a train and those ahead of it as far as they can go, and reports whether any moved or left.
func (c *checker) runOn(t *Train) (moved bool) {
	if t.Rear == gone || !t.Entered() || t.running {
		return false
	}
	t.running = true // a full ring is its own queue
	defer func() { t.running = false }()
	for again := true; again; moved = moved || again {
		again = c.runUp(t)
		leader, _ := c.leader(t)
		again = leader != nil && c.runOn(leader) || again
	}
	if c.leaves[t] && c.left[t] == 0 && t.mayEnd() && c.ahead(t) == nil {
		t.leave()
		return true
	}
	return moved
}

// mayEnd reports whether a train has made all its visits. A way out that is only expected need not be planned.
func (t *Train) mayEnd() bool { return t.Entered() && (len(t.next()) == 0 || t.Step().Last) }

// end checks that a train has left, or stands where it troubles nobody.
func (c *checker) end(t *Train, e *ending) error {
	if t.Rear == gone {
		return nil
	}
	if e.waits() {
		return c.mayWait(t, e, c.signalled)
	}
	if t.Journey.Ending != path.Stays || !t.mayEnd() || c.ahead(t) != nil {
		return errors.New("does not get to the end of its journey")
	}
	for _, u := range c.dependents(t, never) {
		if _, replanned := c.leaves[u]; u.Planned && !replanned {
			return fmt.Errorf("stays in the way of %s", u.Name)
		}
	}
	return nil
}
