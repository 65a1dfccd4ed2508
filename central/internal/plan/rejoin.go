package plan

import (
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A train that has been moved out of turn need not be planned to the end of its journey again. It can wait where no
// earlier train is booked, and then take up the last run of its old plan. That keeps a change to the plan local.

// turn returns the key of the last run of a train's plan.
func (t *Train) turn() int64 { return t.Plan[0].Key }

// mayWait returns why a train cannot wait where it stands for its turn, and then go on as an ending says; or nil.
func (b *board) mayWait(t *Train, e *ending, signalled bool) error {
	if !t.Planned || t.replanning || e.kept > len(t.Plan) || t.Plan[e.kept-1].Key != t.turn() {
		return errors.New("has no such run to take up")
	}
	if u := b.ahead(t); u != nil {
		return fmt.Errorf("waits behind %s", u.Name)
	}
	if others := b.dependents(t, t.turn()); len(others) > 0 {
		return fmt.Errorf("waits in the way of %s", others[0].Name)
	}
	at := t.At
	for _, id := range append(slices.Clip(e.link), t.Plan[e.kept-1].Step) {
		if !slices.Contains(t.Journey.Following(at), id) {
			return errors.New("has no way back to its run")
		}
		at = id
	}
	for _, id := range e.link {
		if u := b.takenAtTurn(t, &t.Journey.Steps[id], signalled); u != nil {
			return fmt.Errorf("may find %s on the way back to its run", u.Name)
		}
	}
	if t.Journey.Ending == path.Stays && !t.runsOffTail(e.kept) {
		return errors.New("would stay with its tail off its run")
	}
	return nil
}

// takenAtTurn returns a train that may be in the way of a step when t's turn comes. What t's own run needs is free then.
func (b *board) takenAtTurn(t *Train, step *path.Step, signalled bool) *Train {
	turn := t.turn()
	lingers := func(u *Train) bool {
		return u.self() != t.self() && (!u.Planned || u.Journey.Ending == path.Stays || len(u.Plan) > 0 && u.turn() > turn)
	}
	for i := range step.Claims {
		c := &step.Claims[i]
		// With no routes, only a train on its point can hold a machine that has just one.
		if machine, is := path.MachineOf(b.layout, c.Resource); is && !signalled && len(b.layout.Machines[machine].Points) == 1 || b.inRun(t, c) {
			continue
		}
		for _, g := range b.grantsOf(c.Resource) {
			if lingers(g.train) && obstructs(&g.Claim, c) && g.overlaps(c) {
				return g.train
			}
		}
		for other := range b.book.before(c.Resource, turn) {
			if lingers(other.train) && obstructs(other.Claim, c) && c.Meets(other.Lo, other.Hi) {
				return other.train
			}
		}
	}
	return nil
}

// inRun reports whether the last run of a train's plan has a claim like one, or wider.
func (b *board) inRun(t *Train, c *path.Claim) bool {
	for own := range b.book.before(c.Resource, t.turn()+1) {
		if own.train == t.self() && own.key == t.turn() && own.Kind == c.Kind && own.Side == c.Side && own.Lo <= c.Lo && c.Hi <= own.Hi {
			return true
		}
	}
	return false
}

// runsOffTail reports whether the last moves of a train's plan are long enough to hold all of it.
func (t *Train) runsOffTail(moves int) bool {
	var length blocks.Distance
	for _, m := range t.Plan[:moves] {
		if length += t.Journey.Steps[m.Step].Length; length > t.Journey.Room()+blocks.Kilometre {
			return true
		}
	}
	return false
}

// How many steps a train is moved on to find a place to wait, and how many may link that to its old run.
const (
	farthestWait = 16
	longestLink  = 4
)

// rejoin moves a train to where it can wait for its turn, after any that are in its way. It reports whether it could.
func (s *solver) rejoin(t *Train) bool {
	if t.done || t.tried == s.round || !t.Planned || t.replanning || t != s.subject && !t.Entered() {
		return false
	}
	t.tried = s.round
	s.meet(t)
	s.walks++
	return s.moveOn(t, s.walks, farthestWait)
}

func (s *solver) moveOn(t *Train, walk uint64, most int) bool {
	if !s.makeWay(func() *Train { return s.ahead(t) }) {
		return false
	}
	if t.Steps != t.stepsBefore && s.settleDown(t) {
		return true
	}
	if len(t.next()) == 0 && t.Journey.Ending != path.Stays {
		s.finish(t, nil)
		return true
	}
	if most == 0 || !s.makeWay(func() *Train { return s.yields(t) }) {
		return false
	}
	for _, id := range s.quietFirst(t) {
		step, before := &t.Journey.Steps[id], s.mark()
		if t.Journey.Visit(id, walk) && s.makeWay(func() *Train { return s.conflict(t, step) }) {
			if s.play(t, id); s.moveOn(t, walk, most-1) {
				return true
			}
		}
		s.rewind(before)
	}
	return false
}

// makeWay moves on each train that is found to be in the way, and reports whether none is left.
func (s *solver) makeWay(inTheWay func() *Train) bool {
	for u := inTheWay(); u != nil; u = inTheWay() {
		if !s.meet(u) && !s.settle(u) && !s.rejoin(u) {
			return false
		}
	}
	return true
}

// quietFirst returns a train's next steps, beginning with those that end on track that no earlier train has booked.
func (s *solver) quietFirst(t *Train) []path.StepID {
	next := t.next()
	if len(next) < 2 || len(t.Plan) == 0 {
		return next
	}
	var quiet, busy []path.StepID
	for _, id := range next {
		step := &t.Journey.Steps[id]
		last := path.BlockResource(step.LastBlock().Block())
		if s.book.booked(t, step, t.turn(), func(c *path.Claim, _ *booking) bool { return c.Resource == last }) == nil {
			quiet = append(quiet, id)
		} else {
			busy = append(busy, id)
		}
	}
	return append(quiet, busy...)
}

// settleDown ends a train's moves where it stands, if it may wait there.
func (s *solver) settleDown(t *Train) bool {
	if len(t.Plan) == 0 {
		return false
	}
	e := ending{train: t.self()}
	for at := t.At; len(e.link) <= longestLink && len(t.Journey.Following(at)) > 0; {
		for _, id := range t.Journey.Following(at) {
			if i := t.planIndex(id); i >= 0 && t.Plan[i].Key == t.turn() {
				if e.kept = i + 1; s.mayWait(t, &e, s.signalled) != nil {
					return false
				}
				s.save(t)
				t.done, t.ending = true, &e
				return true
			}
		}
		at = t.Journey.Following(at)[0]
		e.link = append(e.link, at)
	}
	return false
}
