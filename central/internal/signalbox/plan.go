package signalbox

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// overlapKept is how near its exit signal or its stop a train comes before traffic control counts its overlap as free.
const overlapKept = 100 * blocks.Metre

// describeRoutes describes every route to traffic control, with locks that foresee the
// interlocking's refusals. What it grants can then be set, at once or when the trains concerned have moved on.
func (b *Box) describeRoutes() {
	exclusions := map[[2]*routes.Route]path.Resource{}
	for id, r := range b.table.Routes {
		route := path.Route{ID: id, Entry: b.table.Layout.Signals[r.Entry].At, Legs: legsOf(r.Way), Locks: b.locksOf(r)}
		for _, e := range b.table.Excluded(r) {
			lock := path.Lock{Side: 1, To: 1, Until: r.Length}
			var known bool
			if lock.Resource, known = exclusions[[2]*routes.Route{e.Route, r}]; !known {
				lock.Resource, lock.Side = b.spare(b.table.Devices()+len(b.table.Lines)+len(exclusions)), 0
				exclusions[[2]*routes.Route{r, e.Route}] = lock.Resource
			}
			route.Locks = append(route.Locks, lock)
		}
		b.plans = append(b.plans, route)
	}
}

// Planner returns traffic control that knows the box's routes.
func (b *Box) Planner() *plan.Planner {
	layout := b.layout
	// Where a shunt signal stands with a main one, trains go by the main one.
	planner := plan.New(layout, slices.DeleteFunc(slices.Clone(b.plans), func(p path.Route) bool {
		entry := b.table.Routes[p.ID].Entry
		signal, _ := b.signalOn(p.Entry.On, layout.Into(p.Entry))
		return signal != entry || b.table.Routes[p.ID].ByOrder
	}))
	if b.extent == Everywhere {
		planner.Unsignalled = b.sectionsEntered
	}
	return planner
}

func legsOf(way []routes.Span) []path.Leg {
	legs := make([]path.Leg, len(way))
	for i, span := range way {
		legs[i] = path.Leg(span)
	}
	return legs
}

func (b *Box) spare(n int) path.Resource { return path.SpareResource(b.table.Layout, n) }

// locksOf needs a section's lock only until the train is past the signal. From then on the
// track granted to the train keeps other routes out, and shrinks behind it to free a follower's overlap.
func (b *Box) locksOf(r *routes.Route) (locks []path.Lock) {
	var run blocks.Distance
	open := b.openFrom(r)
	for i := range r.Steps {
		step := &r.Steps[i]
		run += routes.Length(step.Way)
		var held path.Lock
		if i >= open && (i < len(r.Steps)-1 || b.table.HeldUntilClear(step)) {
			held.Until = run // a follower needs no route here, and is kept out until the section is released
		}
		locks = b.appendSection(locks, step.Section, held)
		for _, lock := range step.Flank {
			locks = append(locks, b.deviceLock(lock, path.Lock{Until: run}))
		}
		for _, lock := range step.Points {
			// A point is held until its whole section is clear.
			locks = append(locks, b.deviceLock(lock, path.Lock{Until: run}))
		}
	}
	if h, last := r.Line, &r.Steps[len(r.Steps)-1]; h.Line != blocks.None {
		if !b.table.HeldUntilClear(last) {
			run -= routes.Length(last.Way)
		}
		locks = append(locks, path.Lock{Resource: b.spare(b.table.Devices() + int(h.Line)), Side: path.Side(h.Direction), To: 1, Until: run})
	}
	for _, id := range r.LineAhead {
		locks = b.appendSection(locks, id, path.Lock{})
	}
	kept := path.Lock{ByFront: true, Until: max(b.firstStop(r)-overlapKept, blocks.Millimetre)}
	for _, id := range r.Overlap.Sections {
		locks = b.appendSection(locks, id, kept)
	}
	for _, lock := range r.Overlap.Points {
		locks = append(locks, b.deviceLock(lock, kept))
	}
	return locks
}

// locksOnSight is the locks of a route on which a train is called on. Another train may be in its sections, but it holds its points
// and its line like any route. A call-on also pins the points of every route from its signal, until its train is in its last section.
func (b *Box) locksOnSight(route int, mode locking.Mode) (locks []path.Lock) {
	for _, lock := range b.plans[route].Locks {
		if !lock.ByFront && lock.Resource >= path.MachineResource(b.layout, 0) {
			locks = append(locks, lock)
		}
	}
	if mode != locking.CallOn {
		return locks
	}
	r := b.table.Routes[route]
	until := r.Length
	if last := &r.Steps[len(r.Steps)-1]; !b.table.HeldUntilClear(last) {
		until -= routes.Length(last.Way)
	}
	for _, other := range b.table.From(r.Entry) {
		for _, lock := range slices.Concat(other.Points, other.Flank) {
			pin := b.deviceLock(lock, path.Lock{Until: until})
			pin.Side = path.Sole
			locks = append(locks, pin)
		}
	}
	return locks
}

// openFrom returns the first of a route's steps that lie on the open line for other
// trains, whose routes toward the same signal end short of it; or the number of its steps.
func (b *Box) openFrom(r *routes.Route) int {
	first := len(r.Steps)
	if b.extent == Everywhere {
		return first
	}
	for _, other := range b.table.Routes {
		if other.Exit != r.Exit || other.ByOrder {
			continue
		}
		last := other.Steps[len(other.Steps)-1].Section
		if i := slices.IndexFunc(r.Steps, func(step routes.Step) bool { return step.Section == last }); i >= 0 {
			first = min(first, i+1)
		}
	}
	return first
}

func (b *Box) deviceLock(lock routes.Lock, like path.Lock) path.Lock {
	like.Resource, like.Side = b.spare(int(lock.Device)), path.Side(lock.Lie)
	if !b.table.IsDerailer(lock.Device) {
		like.Resource = path.MachineResource(b.table.Layout, blocks.MachineID(lock.Device))
	}
	return like
}

// appendSection locks all of a section, and of those that cross it.
func (b *Box) appendSection(locks []path.Lock, id routes.SectionID, like path.Lock) []path.Lock {
	for _, id := range append([]routes.SectionID{id}, b.table.Sections[id].Crosses...) {
		for _, e := range b.table.Sections[id].Extents {
			like.Resource, like.Side, like.From, like.To = path.BlockResource(e.Block), path.Sole, e.From, e.To
			locks = append(locks, like)
		}
	}
	return locks
}

// firstStop returns how far along a route its first stop lies, or else its end.
func (b *Box) firstStop(r *routes.Route) blocks.Distance {
	l, first := b.table.Layout, r.Length
	var run blocks.Distance
	for _, span := range r.Way {
		for _, id := range l.Blocks[span.On.Block()].Stops {
			if at := l.Stops[id].At; at.On == span.On && l.Into(at) > span.From {
				first = min(first, run+l.Into(at)-span.From)
			}
		}
		run += span.To - span.From
	}
	return first
}

// sectionsEntered locks the sections that a train enters on its way to its first signal.
func (b *Box) sectionsEntered(legs []path.Leg) (locks []path.Lock) {
	for _, leg := range legs {
		for id, part := range b.table.Along(routes.Span(leg)) {
			if b.table.SectionBefore(b.table.Layout.At(part.On, part.From)) != id {
				locks = b.appendSection(locks, id, path.Lock{})
			}
		}
	}
	return locks
}

// signalOn returns the first signal with routes that faces a train on a block, at or after
// a distance into it, and how far into the block it stands. It may be None.
func (b *Box) signalOn(on blocks.Directed, from blocks.Distance) (first blocks.SignalID, at blocks.Distance) {
	l := b.table.Layout
	first = blocks.None
	for _, id := range l.Blocks[on.Block()].Signals {
		signal := &l.Signals[id]
		into := l.Into(signal.At)
		if signal.At.On != on || into < from || len(b.table.From(id)) == 0 {
			continue
		}
		if first == blocks.None || into < at || into == at && l.Signals[first].Role == blocks.ShuntSignal {
			first, at = id, into
		}
	}
	return first, at
}
