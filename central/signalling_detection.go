package central

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// touch notes that a train's sections must be found again.
func (b *signalBox) touch(t *train) {
	if b != nil && !t.moved {
		t.moved, b.moved = true, append(b.moved, t)
	}
}

// detectTrains tells the interlocking where the trains that have moved are now.
func (u *Unit) detectTrains() {
	b := u.box
	for i := 0; i < len(b.moved); i++ {
		t := b.moved[i]
		u.prunePasses(t)
		t.moved = false
		b.scratch = u.appendSections(b.scratch[:0], t)
		// Occupy before releasing (S2).
		for _, id := range b.scratch {
			if !slices.Contains(t.Occupies, id) {
				b.occupants[id] = append(b.occupants[id], t)
				b.Occupy(id, true)
			}
		}
		u.followPasses(t)
		for _, id := range t.Occupies {
			if !slices.Contains(b.scratch, id) {
				b.occupants[id] = slices.DeleteFunc(b.occupants[id], func(other *train) bool { return other == t })
				b.Occupy(id, len(b.occupants[id]) > 0)
			}
		}
		t.Occupies = append(t.Occupies[:0], b.scratch...)
	}
	clear(b.moved)
	b.moved = b.moved[:0]
}

// appendSections adds the sections that a train occupies: wherever it may be, and
// whatever else it holds that no route has locked for it.
func (u *Unit) appendSections(sections []routes.SectionID, t *train) []routes.SectionID {
	if !t.OnTrack {
		return sections
	}
	b := u.box
	ahead := false
	add := func(part traffic.Leg) {
		e := b.table.ExtentOf(routes.Span(part))
		for _, p := range b.table.Pieces(e.Block) {
			if p.From >= e.To || e.From >= p.To || slices.Contains(sections, p.Section) || ahead && b.overlapsFor(t, p.Section) {
				continue
			}
			// A route that is being taken back from the train must not think that the train has entered it.
			if s := b.LockedBy(b.table.Whole(p.Section)); !ahead || s == nil || s.Phase == locking.Clear {
				sections = append(sections, p.Section)
			}
		}
	}
	between := func(from, to blocks.Distance) {
		for _, l := range t.Legs[:t.Held] {
			if a, z := max(from, l.Start), min(to, l.End); a < z {
				add(traffic.Leg{On: l.On, From: a - l.Start, To: z - l.Start})
			}
		}
	}
	// At a signal that it may not pass, the error of its front does not put it in the route.
	_, front := u.signalAhead(t, t.Front-t.Error, t.Front)
	between(t.Rear, front)
	for _, parts := range [...][]traffic.Leg{t.Branches, t.Stray} {
		for _, part := range parts {
			add(part)
		}
	}
	from := t.Front
	ahead = true
	_, reach := u.signalAhead(t, t.Front-t.Error, min(t.Reach, t.Front+t.Error))
	if t.Reach > t.Front+t.Error {
		reach = t.Reach
	}
	for i := range t.Passes {
		if p := &t.Passes[i]; b.Setting(p.Setting) != nil {
			between(from, min(p.Start, reach))
			from = max(from, p.End)
		}
	}
	between(from, reach)
	return sections
}

// overlapsFor reports whether a section is locked as the overlap of a route that a train has yet
// to enter. Its own authority may run on through there, and must not put its signal back.
func (b *signalBox) overlapsFor(t *train, id routes.SectionID) bool {
	return slices.ContainsFunc(t.Passes, func(p pass) bool {
		s := b.Setting(p.Setting)
		return s != nil && s.Overlap && s.Reached == 0 && slices.Contains(s.Route.Overlap.Sections, id)
	})
}

// prunePasses forgets the routes that a train has left, or in which it has come to the end of what it was granted.
func (u *Unit) prunePasses(t *train) {
	gone := u.trains[t.Name] != t
	t.Passes = slices.DeleteFunc(t.Passes, func(p pass) bool {
		s := u.box.Setting(p.Setting)
		halted := t.Speed == 0 && p.Start < t.Front && t.trip.End < p.End
		if s != nil && (gone || halted || p.End <= t.Rear) {
			u.box.Withdraw(s)
		}
		return gone || halted || p.End <= t.Rear
	})
	if gone {
		t.OnTrack = false
	}
}

// followPasses tells the interlocking how far a train has come in its routes.
func (u *Unit) followPasses(t *train) {
	b := u.box
	for i := range t.Passes {
		p := &t.Passes[i]
		s := b.Setting(p.Setting)
		// One that has run past its signal at danger is in its route none the less.
		p.Cleared = p.Cleared || s != nil && p.Start < t.Front-t.Error
		if s == nil || !p.Cleared || t.Front <= p.Start {
			continue
		}
		reached := 0
		for at := p.Start; reached < len(s.Route.Steps) && at < t.Front; reached++ {
			at += routes.Length(s.Route.Steps[reached].Way)
		}
		if b.Reach(s, reached); t.Speed == 0 {
			b.Stand(s)
		}
	}
}

// occupant returns the first by name of the trains in a section, other than t; or "".
func (b *signalBox) occupant(id routes.SectionID, t *train) (first string) {
	for _, other := range b.occupants[id] {
		if other != t && (first == "" || other.Name < first) {
			first = other.Name
		}
	}
	return first
}
