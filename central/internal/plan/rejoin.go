package plan

import (
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A train that has been moved out of turn need not be planned to the end of its journey again. It can wait where no
// other is booked before its turn, and then take up its old plan. That keeps a change to the plan local.

// linkKey returns the key of an ending's link: that of the last move that it replaces.
func (t *Train) linkKey(e *ending) int64 { return t.Plan[min(e.kept, len(t.Plan)-1)].Key }

// backBy returns the key by which all of a train is back on the way of its old plan, or false if it never is.
func (t *Train) backBy(e *ending) (int64, bool) {
	var length blocks.Distance
	for _, id := range e.link {
		length += t.Journey.Steps[id].Length
	}
	// To be granted a step it must have come to the end of the one before, or to a road short of that.
	for _, m := range slices.Backward(t.Plan[:e.kept]) {
		if length > 2*t.Journey.Room()+blocks.Kilometre {
			return m.Key, true
		}
		length += t.Journey.Steps[m.Step].Length
	}
	return t.Plan[0].Key, t.Journey.Ending != path.Stays && t.Journey.Steps[t.Plan[0].Step].Exit
}

// mayWait returns why a train cannot wait where it stands for its turn, and then go on as an ending says; or nil.
func (b *board) mayWait(t *Train, e *ending, signalled bool) error {
	if !t.Planned || t.replanning || e.kept > len(t.Plan) || e.kept == len(t.Plan) && len(e.link) > 0 {
		return errors.New("has no such plan to take up")
	}
	back, comesBack := t.backBy(e)
	if !comesBack {
		return errors.New("would end with its tail off its plan")
	}
	if u := b.ahead(t); u != nil {
		return fmt.Errorf("waits behind %s", u.Name)
	}
	if others := b.dependents(t, back); len(others) > 0 {
		return fmt.Errorf("waits in the way of %s", others[0].Name)
	}
	at := t.At
	for _, id := range append(slices.Clip(e.link), t.Plan[e.kept-1].Step) {
		if !slices.Contains(t.Journey.Following(at), id) {
			return errors.New("has no way back to its plan")
		}
		at = id
	}
	for _, id := range e.link {
		if u := b.takenBetween(t, &t.Journey.Steps[id], t.linkKey(e), back, signalled); u != nil {
			return fmt.Errorf("may find %s on the way back to its plan", u.Name)
		}
	}
	return nil
}

// takenBetween returns a train that may be in the way of a step that t takes at one key, and has left by another.
// What t's own moves of that key need is free then.
func (b *board) takenBetween(t *Train, step *path.Step, from, to int64, signalled bool) *Train {
	lingers := func(u *Train) bool {
		return u.self() != t.self() && (u.mayStay() || len(u.Plan) > 0 && u.Plan[0].Key > from)
	}
	for i := range step.Claims {
		c := &step.Claims[i]
		// With no routes, only a train on its point can hold a machine that has just one.
		if machine, is := path.MachineOf(b.layout, c.Resource); is && !signalled && len(b.layout.Machines[machine].Points) == 1 || b.hasBooked(t, c, from) {
			continue
		}
		for _, g := range b.grantsOf(c.Resource) {
			if lingers(g.train) && obstructs(&g.Claim, c) && g.overlaps(c) {
				return g.train
			}
		}
		for other := range b.book.before(c.Resource, to) {
			if lingers(other.train) && obstructs(other.Claim, c) && c.Meets(other.Lo, other.Hi) {
				return other.train
			}
		}
	}
	return nil
}

// hasBooked reports whether a train's moves of a key have a claim like one, or wider.
func (b *board) hasBooked(t *Train, c *path.Claim, key int64) bool {
	for own := range b.book.at(c.Resource, key) {
		if own.train == t.self() && own.Kind == c.Kind && own.Side == c.Side && own.Lo <= c.Lo && c.Hi <= own.Hi {
			return true
		}
	}
	return false
}
