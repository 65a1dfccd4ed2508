package signalbox

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// Touch notes that a train's sections must be found again.
func (b *Box) Touch(t *Train) {
	if b.extent != Nowhere && !t.moved {
		t.moved, b.moved = true, append(b.moved, t)
	}
}

// Heard notes that a train has reported. Though it holds what it held, it may have come to rest, or run on with its rear in doubt.
func (b *Box) Heard(t *Train) {
	if b.aspects() > 0 {
		b.followDriver(t)
	}
	if resting := t.atRest(); resting != t.resting || t.Doubts() != 0 || t.Early() {
		t.resting = resting
		b.Touch(t)
	}
}

// face tells the interlocking on which line a train is, and which way it faces. One that is stabled goes neither way.
func (b *Box) face(t *Train) {
	h := routes.Heading{Line: blocks.None}
	if t.OnTrack() && !t.Stabled() {
		h = b.table.HeadingOf(t.Leg(t.FrontLeg()).On)
	}
	onLine := h.Line != blocks.None
	if t.onLine == onLine && (!onLine || t.heading == h) {
		return
	}
	if t.onLine {
		b.locking.Face(t.heading, false)
	}
	if onLine {
		b.locking.Face(h, true)
	}
	t.heading, t.onLine = h, onLine
}

// detectTrains tells the interlocking where the trains that have moved are now.
func (b *Box) detectTrains() {
	for i := 0; i < len(b.moved); i++ {
		t := b.moved[i]
		b.prunePasses(t)
		t.moved = false
		b.scratch = b.appendSections(b.scratch[:0], t)
		// Occupy before releasing (S2).
		for _, id := range b.scratch {
			if !slices.Contains(t.occupies, id) {
				b.occupants[id] = append(b.occupants[id], t)
				b.locking.Occupy(id, true)
			}
		}
		b.followPasses(t)
		b.face(t)
		for _, id := range t.occupies {
			if !slices.Contains(b.scratch, id) {
				b.occupants[id] = slices.DeleteFunc(b.occupants[id], func(other *Train) bool { return other == t })
				b.locking.Occupy(id, len(b.occupants[id]) > 0)
			}
		}
		t.occupies = append(t.occupies[:0], b.scratch...)
	}
	clear(b.moved)
	b.moved = b.moved[:0]
}

// appendSections adds the sections that a train occupies: wherever it may be, and
// whatever else it holds that no route has locked for it.
func (b *Box) appendSections(sections []routes.SectionID, t *Train) []routes.SectionID {
	if !t.OnTrack() {
		return sections
	}
	ahead := false
	add := func(part path.Leg) {
		e := b.table.ExtentOf(routes.Span(part))
		for _, p := range b.table.Pieces(e.Block) {
			if p.From >= e.To || e.From >= p.To || slices.Contains(sections, p.Section) || ahead && b.overlapsFor(t, p.Section) {
				continue
			}
			// A route that is being taken back from the train must not think that the train has entered it.
			if s := b.locking.LockedBy(b.table.Whole(p.Section)); !ahead || s == nil || s.Phase == locking.Clear {
				sections = append(sections, p.Section)
			}
		}
	}
	between := func(from, to blocks.Distance) {
		for i := range t.HeldLegs() {
			l := t.Leg(i)
			if a, z := max(from, l.Start), min(to, l.End); a < z {
				add(path.Leg{On: l.On, From: a - l.Start, To: z - l.Start})
			}
		}
	}
	// At a signal that it may not pass, the error of its front does not put it in the route.
	_, front := b.signalAhead(t, t.Front()-t.PositionError(), t.Front())
	between(t.Rear(), max(front, b.reachedBy(t)))
	for _, part := range slices.Concat(t.Branches(), t.Stray()) {
		add(path.Leg(part))
	}
	from := t.Front()
	ahead = true
	_, reach := b.signalAhead(t, t.Front()-t.PositionError(), min(t.HeldTo(), t.Front()+t.PositionError()))
	if t.HeldTo() > t.Front()+t.PositionError() {
		reach = t.HeldTo()
	}
	for i := range t.passes {
		if p := &t.passes[i]; b.locking.Setting(p.Setting) != nil {
			between(from, min(p.Start, reach))
			from = max(from, p.End)
		}
	}
	between(from, reach)
	return sections
}

// reachedBy returns a place in the last section that a silent train's routes have seen it enter. After a restart its stored front may be short of that.
func (b *Box) reachedBy(t *Train) blocks.Distance {
	reached := t.Rear()
	for i := 0; t.Silent && i < len(t.passes); i++ {
		if s := b.locking.Setting(t.passes[i].Setting); s != nil && s.Reached > 0 {
			reached = t.passes[i].Start + blocks.Millimetre
			for _, step := range s.Route.Steps[:s.Reached-1] {
				reached += routes.Length(step.Way)
			}
		}
	}
	return reached
}

// overlapsFor reports whether a section is locked as the overlap of a route that a train has yet
// to enter. Its own authority may run on through there, and must not put its signal back.
func (b *Box) overlapsFor(t *Train, id routes.SectionID) bool {
	return slices.ContainsFunc(t.passes, func(p pass) bool {
		s := b.locking.Setting(p.Setting)
		return s != nil && s.Overlap && s.Reached == 0 && slices.Contains(s.Route.Overlap.Sections, id)
	})
}

// followPasses tells the interlocking how far a train has come in its routes.
func (b *Box) followPasses(t *Train) {
	for i := range t.passes {
		p := &t.passes[i]
		s := b.locking.Setting(p.Setting)
		// One that has run past its signal at danger is in its route none the less.
		p.Cleared = p.Cleared || s != nil && p.Start < t.Front()-t.PositionError()
		if s == nil || !p.Cleared || t.Front() <= p.Start {
			continue
		}
		reached := 0
		for at := p.Start; reached < len(s.Route.Steps) && at < t.Front(); reached++ {
			at += routes.Length(s.Route.Steps[reached].Way)
		}
		b.locking.Reach(s, reached)
		if b.locking.Setting(p.Setting) != nil {
			b.noteStand(t, p, s)
		}
	}
}

// Detects reports whether a train is in a section of some route or overlap.
func (b *Box) Detects(t *Train) bool {
	return slices.ContainsFunc(t.occupies, func(id routes.SectionID) bool { return b.routed[id] })
}

// routedSections says of each section whether it belongs to a route or an overlap.
func routedSections(table *routes.Table) []bool {
	routed := make([]bool, len(table.Sections))
	for _, r := range table.Routes {
		for _, step := range r.Steps {
			routed[step.Section] = true
		}
		for _, id := range r.Overlap.Sections {
			routed[id] = true
		}
	}
	return routed
}

// occupant returns the first by name of the trains in a section, other than t; or "".
func (b *Box) occupant(id routes.SectionID, t *Train) (first string) {
	for _, other := range b.occupants[id] {
		if other != t && (first == "" || other.Name() < first) {
			first = other.Name()
		}
	}
	return first
}
