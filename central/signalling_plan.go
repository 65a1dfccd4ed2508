package central

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking/routes"
)

// overlapKept is how near its exit signal or its stop a train comes before traffic control counts its overlap as free.
const overlapKept = 100 * blocks.Metre

// plan describes every route to traffic control, with locks that foresee the
// interlocking's refusals. What it grants can then be set, at once or when the trains concerned have moved on.
func (b *signalBox) plan() {
	exclusions := map[[2]*routes.Route]traffic.Resource{}
	for id, r := range b.table.Routes {
		plan := traffic.Route{ID: id, Entry: b.table.Layout.Signals[r.Entry].At, Legs: legsOf(r.Way), Locks: b.locksOf(r)}
		for _, e := range b.table.Excluded(r) {
			lock := traffic.Lock{Side: 1, To: 1, Until: r.Length}
			var known bool
			if lock.Resource, known = exclusions[[2]*routes.Route{e.Route, r}]; !known {
				lock.Resource, lock.Side = b.spare(b.table.Devices()+len(b.table.Lines)+len(exclusions)), 0
				exclusions[[2]*routes.Route{r, e.Route}] = lock.Resource
			}
			plan.Locks = append(plan.Locks, lock)
		}
		b.plans = append(b.plans, plan)
	}
}

// planner returns traffic control that knows the box's routes, if there is a box.
func (b *signalBox) planner(layout *blocks.Layout) *traffic.Planner {
	if b == nil {
		return traffic.New(layout, nil)
	}
	// Where a shunt signal stands with a main one, trains go by the main one.
	planner := traffic.New(layout, slices.DeleteFunc(slices.Clone(b.plans), func(p traffic.Route) bool {
		entry := b.table.Routes[p.ID].Entry
		signal, _ := b.signalOn(p.Entry.On, layout.Into(p.Entry))
		return signal != entry
	}))
	if b.everywhere {
		planner.Unsignalled = b.sectionsEntered
	}
	return planner
}

func legsOf(way []routes.Span) []traffic.Leg {
	legs := make([]traffic.Leg, len(way))
	for i, span := range way {
		legs[i] = traffic.Leg(span)
	}
	return legs
}

func (b *signalBox) spare(n int) traffic.Resource { return traffic.SpareResource(b.table.Layout, n) }

// locksOf needs a section's lock only until the train is past the signal. From then on the
// track granted to the train keeps other routes out, and shrinks behind it to free a follower's overlap.
func (b *signalBox) locksOf(r *routes.Route) (locks []traffic.Lock) {
	var run blocks.Distance
	open := b.openFrom(r)
	for i := range r.Steps {
		step := &r.Steps[i]
		run += routes.Length(step.Way)
		var held traffic.Lock
		if i >= open && (i < len(r.Steps)-1 || b.table.HeldUntilClear(step)) {
			held.Until = run // a follower needs no route here, and is kept out until the section is released
		}
		locks = b.appendSection(locks, step.Section, held)
		for _, lock := range step.Flank {
			locks = append(locks, b.deviceLock(lock, traffic.Lock{Until: run}))
		}
		for _, lock := range step.Points {
			// A point is held until its whole section is clear.
			locks = append(locks, b.deviceLock(lock, traffic.Lock{Until: run}))
		}
	}
	if h, last := r.Line, &r.Steps[len(r.Steps)-1]; h.Line != blocks.None {
		if !b.table.HeldUntilClear(last) {
			run -= routes.Length(last.Way)
		}
		locks = append(locks, traffic.Lock{Resource: b.spare(b.table.Devices() + int(h.Line)), Side: traffic.Side(h.Direction), To: 1, Until: run})
	}
	kept := traffic.Lock{ByFront: true, Until: max(b.firstStop(r)-overlapKept, blocks.Millimetre)}
	for _, id := range r.Overlap.Sections {
		locks = b.appendSection(locks, id, kept)
	}
	for _, lock := range r.Overlap.Points {
		locks = append(locks, b.deviceLock(lock, kept))
	}
	return locks
}

// openFrom returns the first of a route's steps that lie on the open line for other
// trains, whose routes toward the same signal end short of it; or the number of its steps.
func (b *signalBox) openFrom(r *routes.Route) int {
	first := len(r.Steps)
	if b.everywhere {
		return first
	}
	for _, other := range b.table.Routes {
		if other.Exit != r.Exit {
			continue
		}
		last := other.Steps[len(other.Steps)-1].Section
		if i := slices.IndexFunc(r.Steps, func(step routes.Step) bool { return step.Section == last }); i >= 0 {
			first = min(first, i+1)
		}
	}
	return first
}

func (b *signalBox) deviceLock(lock routes.Lock, like traffic.Lock) traffic.Lock {
	like.Resource, like.Side = b.spare(int(lock.Device)), traffic.Side(lock.Lie)
	if !b.table.IsDerailer(lock.Device) {
		like.Resource = traffic.MachineResource(b.table.Layout, blocks.MachineID(lock.Device))
	}
	return like
}

// appendSection locks all of a section, and of those that cross it.
func (b *signalBox) appendSection(locks []traffic.Lock, id routes.SectionID, like traffic.Lock) []traffic.Lock {
	for _, id := range append([]routes.SectionID{id}, b.table.Sections[id].Crosses...) {
		for _, e := range b.table.Sections[id].Extents {
			like.Resource, like.Side, like.From, like.To = traffic.BlockResource(e.Block), traffic.Sole, e.From, e.To
			locks = append(locks, like)
		}
	}
	return locks
}

// firstStop returns how far along a route its first stop lies, or else its end.
func (b *signalBox) firstStop(r *routes.Route) blocks.Distance {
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
func (b *signalBox) sectionsEntered(legs []traffic.Leg) (locks []traffic.Lock) {
	for _, leg := range legs {
		for id, part := range b.table.Along(routes.Span(leg)) {
			if b.table.SectionBefore(b.table.Layout.At(part.On, part.From)) != id {
				locks = b.appendSection(locks, id, traffic.Lock{})
			}
		}
	}
	return locks
}

// signalOn returns the first signal with routes that faces a train on a block, at or after
// a distance into it, and how far into the block it stands. It may be None.
func (b *signalBox) signalOn(on blocks.Directed, from blocks.Distance) (first blocks.SignalID, at blocks.Distance) {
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

// signalItinerary fits an itinerary to the routes that its train has.
func (u *Unit) signalItinerary(t *train, it *traffic.Itinerary, keep blocks.Distance) {
	b := u.box
	if b == nil {
		return
	}
	// A front that is past a signal by no more than its error has not passed it.
	if signal, at := u.signalAhead(t, t.Front-t.Error, keep+1); signal != blocks.None && !t.mayOverrun(at) {
		place := u.layout.Signals[signal].At
		if body := t.between(t.Rear, at); len(body) > 0 {
			if last := len(body) - 1; last > 0 && body[last].On != place.On && body[last].To <= 0 {
				body = body[:last]
			}
			it.Body, keep = body, at
		}
		// Points that it may have touched cannot move, all the same, for it or for another train.
		for _, l := range t.Legs[:t.Held] {
			block := &u.layout.Blocks[l.On.Block()]
			if !block.IsPoint() || l.End <= at || l.Start >= min(t.Reach, t.Front+t.Error) {
				continue
			}
			if it.Touched = append(it.Touched, l.On.Block()); l.Start < t.Front {
				lock := routes.Lock{Device: routes.Device(u.machineOf(l.On.Block())), Lie: block.Lie}
				it.Locks = append(it.Locks, b.deviceLock(lock, traffic.Lock{Until: l.End - t.Rear}))
			}
		}
	}
	for i := range t.Passes {
		p := &t.Passes[i]
		if p.OnSight && keep < p.End && p.Start <= t.trip.End {
			if keep < p.Start {
				it.Body, keep = t.between(t.Rear, p.Start), p.Start
			}
			it.Body = appendWay(it.Body, b.table.Routes[p.Route].Way, keep-p.Start)
		} else if s := b.Setting(p.Setting); p.Start < keep && s != nil {
			for _, lock := range b.plans[p.Route].Locks {
				// An overlap that was never locked may have another train in it.
				if lock.Until += p.Start - t.Rear; s.Overlap || !lock.ByFront {
					it.Locks = append(it.Locks, lock)
				}
			}
		}
	}
}

// mayOverrun reports whether a train could yet run past a signal at danger, onto track that it was given before.
func (t *train) mayOverrun(signal blocks.Distance) bool {
	return t.Reach > signal+2*t.Error && (t.Speed > 0 || t.Silent)
}

// appendWay lengthens some legs by a way, less a distance at its start that they cover already.
func appendWay(legs []traffic.Leg, way []routes.Span, covered blocks.Distance) []traffic.Leg {
	for _, span := range way {
		leg, last := traffic.Leg(span), &legs[len(legs)-1]
		leg.From, covered = leg.From+max(covered, 0), covered-(leg.To-leg.From)
		switch {
		case leg.From >= leg.To:
		case last.On == leg.On && last.To == leg.From:
			last.To = leg.To
		default:
			legs = append(legs, leg)
		}
	}
	return legs
}

// appendSetAgainst adds the legs of points that the signaller's routes lead away from, so that trains follow those routes if they can.
func (u *Unit) appendSetAgainst(barred []blocks.BlockID) []blocks.BlockID {
	if u.box == nil {
		return barred
	}
	for _, id := range u.state.Signals.Ordered {
		if s := u.box.Setting(id); s != nil && s.Reached == 0 {
			barred = u.appendOtherLegs(barred, s.Route)
		}
	}
	return barred
}

func (u *Unit) appendOtherLegs(legs []blocks.BlockID, r *routes.Route) []blocks.BlockID {
	for _, span := range r.Way {
		if id := span.On.Block(); u.layout.Blocks[id].IsPoint() && span.On.Direction() == blocks.Forward {
			legs = append(legs, u.table.Fouls(id)[0])
		}
	}
	return legs
}
