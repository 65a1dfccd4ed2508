package plan

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A move is one grant of the plan. Keys order the moves of all trains.
type move struct {
	Step path.StepID
	Key  int64
}

// A booking is a claim of a move. It lapses, without being sought out, when the move is made or replanned.
type booking struct {
	*path.Claim
	train   *Train
	key     int64
	edition uint32
}

func (b *booking) live() bool {
	return b.edition == b.train.edition && len(b.train.Plan) > 0 && b.key >= b.train.Plan[0].Key
}

// replace gives a train its part of the plan.
func (p *Planner) replace(t *Train, moves []move, planned bool) {
	t.edition++
	if t.Plan, t.Planned = moves, planned; planned {
		t.Recalled = nil
		p.noteReplanned(t)
	}
	for _, m := range moves {
		claims := t.Journey.Steps[m.Step].Claims
		for i := range claims {
			r := &p.resources[claims[i].Resource]
			if len(r.bookings) == cap(r.bookings) {
				r.bookings = slices.DeleteFunc(r.bookings, func(b booking) bool { return !b.live() })
				r.bookings = slices.Grow(r.bookings, len(r.bookings)/2+1)
			}
			at := len(r.bookings)
			for at > 0 && r.bookings[at-1].key > m.Key {
				at--
			}
			r.bookings = slices.Insert(r.bookings, at, booking{&claims[i], t, m.Key, t.edition})
		}
	}
}

// booked returns the other train with the earliest booking that matches one of a step's claims.
func (p *Planner) booked(t *Train, step *path.Step, matches func(*path.Claim, *booking) bool) *Train {
	return p.bookedBefore(t, step, math.MaxInt64, matches)
}

// bookedBefore is booked for the moves before a key. Its cost does not grow with the trains that come later.
func (p *Planner) bookedBefore(t *Train, step *path.Step, key int64, matches func(*path.Claim, *booking) bool) (earliest *Train) {
	for i := range step.Claims {
		c := &step.Claims[i]
		r := &p.resources[c.Resource]
		lapsed := 0
		for lapsed < len(r.bookings) && !r.bookings[lapsed].live() {
			lapsed++
		}
		r.bookings = slices.Delete(r.bookings, 0, lapsed)
		for j := 0; j < len(r.bookings) && r.bookings[j].key < key; j++ {
			if b := &r.bookings[j]; b.train != t && b.live() && matches(c, b) {
				earliest, key = b.train, b.key
			}
		}
	}
	return earliest
}

// precedes returns a train that the plan puts before t's next move.
func (p *Planner) precedes(t *Train) *Train {
	next := t.Plan[0]
	return p.bookedBefore(t, &t.Journey.Steps[next.Step], next.Key, func(c *path.Claim, b *booking) bool { return c.Meets(b.Lo, b.Hi) && c.Excludes(b.Claim) })
}

// dependents returns the trains that count on t moving from where it is, in order of name.
func (p *Planner) dependents(t *Train) (others []*Train) {
	for i := range t.Claims {
		own := grant{t.Claims[i], t}
		if own.Kind == path.Road || !own.live() {
			continue
		}
		own.Lo, own.Hi = own.extent()
		needs := func(c *path.Claim) bool {
			return c.Kind != path.Locking && own.Kind == path.Running || c.Excludes(&own.Claim)
		}
		r := &p.resources[own.Resource]
		for j := range r.grants {
			if g := &r.grants[j]; g.train != t && needs(&g.Claim) && g.overlaps(&own.Claim) {
				others = append(others, g.train)
			}
		}
		for j := range r.bookings {
			if b := &r.bookings[j]; b.train != t && b.live() && needs(b.Claim) && b.Meets(own.Lo, own.Hi) {
				others = append(others, b.train)
			}
		}
	}
	slices.SortFunc(others, byName)
	return slices.Compact(others)
}

// putLast plans a train's best way after all that is planned. That needs no
// search, and is sound if nobody waits for it and all in its way will go.
func (p *Planner) putLast(t *Train) bool {
	if t.Entered() && len(p.dependents(t)) > 0 {
		return false
	}
	if body := t.Journey.Body(); !t.Entered() && (p.conflict(t, body) != nil || p.booked(t, body, func(c *path.Claim, b *booking) bool {
		return c.Meets(b.Lo, b.Hi) && (c.Kind == path.Running || c.Excludes(b.Claim))
	}) != nil) {
		return false
	}
	lingers := func(u *Train) bool { return !u.Planned || u.Journey.Ending == path.Stays }
	var moves []move
	for at, first := t.At, t.Entered(); first || len(t.Journey.Following(at)) > 0; first = false {
		if !first {
			at = t.Journey.Following(at)[0]
			moves = append(moves, move{at, p.Last + int64(len(moves)) + 1})
		}
		step := &t.Journey.Steps[at]
		if p.granted(t, step, func(c *path.Claim, g *grant) bool { return lingers(g.train) && g.overlaps(c) }) != nil ||
			p.Stayers && p.booked(t, step, func(c *path.Claim, b *booking) bool { return lingers(b.train) && c.Meets(b.Lo, b.Hi) }) != nil {
			return false
		}
	}
	p.Last += int64(len(moves))
	p.replace(t, moves, true)
	return true
}

// secure finds a plan for a train that is on the track. As a last resort it
// gives up the ways out that trains are only expected to take.
func (p *Planner) secure(t *Train) bool {
	if p.putLast(t) {
		return true
	}
	s := p.solver(t, thorough)
	if s.solve(blocks.None) {
		return true
	}
	if t.obstacle = s.blocker; s.guessed {
		s = p.solver(t, thorough)
		if s.lenient = true; s.solve(blocks.None) {
			return true
		}
	}
	if s.bounded {
		t.Setbacks++
		return false
	}
	return p.widen(s.met) && p.secure(t)
}

// widen gives more ways to those of some trains that have no plan, and reports whether there were any.
// The plan that a restart lost may have gone by a way that was then the best, as another was closed.
func (p *Planner) widen(trains []*Train) (widened bool) {
	for _, t := range trains {
		if it := t.Journey.Itinerary; !t.Planned && t.At == 0 && !it.Wide {
			it.Wide = true
			if journey, err := p.Search(it); err == nil {
				t.Journey, t.Wants, widened = journey, 0, true
			}
		}
	}
	return widened
}

// abandon takes away the plans that count on a train that has none.
func (p *Planner) abandon(t *Train) {
	for _, u := range p.dependents(t) {
		if u.Planned {
			u.Recalled = u.Waypoints()
			p.replace(u, nil, false)
			u.yieldsTo, u.RetryAt = nil, 0
			p.abandon(u)
		}
	}
}
