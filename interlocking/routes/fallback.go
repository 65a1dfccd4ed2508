package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// shareFlanks parts routes that conflict only because they want one machine in
// opposite positions for their flanks. One of them falls back on the protection beyond it.
//
// A fallback that adds no other conflict is tried first, and the route that wants
// the machine reverse before the one that wants it normal. Routes are taken by name.
func (t *Table) shareFlanks() {
	u, contests := t.indexUses(), make([]contest, len(t.Routes))
	round := func(mayAddConflicts bool) (changed bool) {
		for _, lie := range [...]blocks.Lie{blocks.Reverse, blocks.Normal} {
			for i := range t.Routes {
				changed = u.giveWay(i, &contests[i], lie, mayAddConflicts) || changed
			}
		}
		return changed
	}
	// Each change concedes a lock for good, so this ends.
	for changed := true; changed; {
		changed = round(false) || round(true)
	}
}

// heeds reports whether another route may change what a route locks. One that only
// an option adds may not, so that the layout's own routes are the same in every table.
func (r *Route) heeds(other *Route) bool { return r.optional || !other.optional }

// A contest is what is known of one route's chances to give way. A large station has hundreds of rivals to a route.
type contest struct {
	meets []int // in order, the routes that it conflicts with whatever its flanks; nil until it has a rival
	// The locks that it has failed to give up without adding a conflict, and at all.
	costly, needed []Lock
}

// giveWay lets a route give up flank machines that it wants in one position. It reports whether it has.
func (u *uses) giveWay(index int, c *contest, lie blocks.Lie, mayAddConflicts bool) (changed bool) {
	r, failed := u.Routes[index], &c.costly
	if mayAddConflicts {
		failed = &c.needed
	}
	for _, rival := range u.rivals(r, c, lie) {
		contested := slices.DeleteFunc(slices.Clone(r.Flank), func(l Lock) bool { return !needs(rival.Flank, l.Device, l.Lie.Other()) })
		untried := func(l Lock) bool { return !slices.Contains(*failed, l) }
		if !slices.ContainsFunc(contested, untried) || !onlyFlanksOppose(r, rival) {
			continue
		}
		// The routes over a machine that is given up now meet the protection beyond it.
		excused := func(other *Route) bool {
			return mayAddConflicts && other != rival && slices.ContainsFunc(contested, func(l Lock) bool { return slices.Contains(other.Points, l) })
		}
		theirs := rival.Locks()
		u.findAll(r)
		trial := u.fallBack(r, func(lock Lock) bool {
			return needs(theirs, lock.Device, lock.Lie.Other()) || u.addsConflict(r, lock, excused)
		})
		if trial == nil {
			*failed = append(*failed, contested...)
			continue
		}
		u.replace(index, trial)
		changed = true
	}
	return changed
}

// rivals returns the routes that a route never meets, and whose flanks oppose its own locks in one position.
func (u *uses) rivals(r *Route, c *contest, lie blocks.Lie) (rivals []*Route) {
	var ids []int
	for _, lock := range r.Flank {
		if lock.Lie == lie {
			ids = append(ids, u.locks[lock.Device][lie.Other()][forFlank]...)
		}
	}
	if len(ids) > 0 && c.meets == nil {
		u.findAll(r)
		flankOnly := uint8(1) << slices.Index(causes[:], ByFlank)
		c.meets = slices.DeleteFunc(slices.Clone(u.found), func(id int) bool { return u.causes[id] == flankOnly })
		slices.Sort(c.meets)
	}
	ids = slices.DeleteFunc(ids, func(id int) bool {
		_, meets := slices.BinarySearch(c.meets, id)
		return meets || !r.heeds(u.Routes[id])
	})
	slices.Sort(ids)
	for _, id := range slices.Compact(ids) {
		rivals = append(rivals, u.Routes[id])
	}
	return rivals
}

// onlyFlanksOppose reports whether neither route needs, on its way or in its overlap, what the other wants otherwise for its flank.
func onlyFlanksOppose(a, b *Route) bool {
	opposes := func(flank []Lock, r *Route) bool {
		return slices.ContainsFunc(flank, func(l Lock) bool {
			return needs(r.Points, l.Device, l.Lie.Other()) || needs(r.Overlap.Points, l.Device, l.Lie.Other())
		})
	}
	return !opposes(a.Flank, b) && !opposes(b.Flank, a)
}

// addsConflict reports whether a lock would rule out a route that findAll has not found against r.
func (u *uses) addsConflict(r *Route, lock Lock, excused func(*Route) bool) bool {
	return slices.ContainsFunc(u.locks[lock.Device][lock.Lie.Other()][:], func(others []int) bool {
		return slices.ContainsFunc(others, func(id int) bool { return u.causes[id] == 0 && r.heeds(u.Routes[id]) && !excused(u.Routes[id]) })
	})
}

// fallBack returns a copy of a route whose flanks do without some locks, or nil if that leaves one of them open.
func (t *Table) fallBack(r *Route, unwanted func(Lock) bool) *Route {
	trial := *r
	trial.Steps, trial.conceded = slices.Clone(r.Steps), slices.Clone(r.conceded)
	t.addFlanks(&trial, unwanted)
	if trial.openFlanks > r.openFlanks {
		return nil
	}
	return &trial
}

// replace gives a route the flank protection of a trial.
func (u *uses) replace(index int, trial *Route) {
	r := u.Routes[index]
	if trial.Nearest == nil {
		trial.Nearest = new(*r)
	}
	for _, lock := range r.Flank {
		users := &u.locks[lock.Device][lock.Lie][forFlank]
		*users = slices.DeleteFunc(*users, func(id int) bool { return id == index })
	}
	*r = *trial
	for _, lock := range r.Flank {
		users := &u.locks[lock.Device][lock.Lie][forFlank]
		at, _ := slices.BinarySearch(*users, index)
		*users = slices.Insert(*users, at, index)
	}
}
