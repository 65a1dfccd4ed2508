package signalbox

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// The interlocking frees a route behind its train. The box frees one ahead of a train only on that train's own word, and logs why.

// withdraw frees all that is left of a route.
func (b *Box) withdraw(s *locking.Setting, cause string) {
	b.out.Note("release", b.table.EntryName(s.Route), "route %s is released: %s", s.Name, cause)
	b.locking.Withdraw(s)
}

// atRest reports whether a train is known to stand still. One that has not been heard has not stopped.
func (t *Train) atRest() bool {
	return t.Stabled() || t.Speed() == 0 && t.Reported() && !t.Silent && !t.Early() && t.Doubts()&vital.Jumped == 0
}

// standsAt reports whether a train is at rest, as near to a place as it comes when it is told to stop there.
func (t *Train) standsAt(at blocks.Distance) bool {
	return t.atRest() && t.Front()+t.PositionError() >= at-max(blocks.ArrivalWindow, t.Stock().Standoff)
}

// standsAtRoad reports whether a train is at rest before a level crossing. It may need several routes to get clear of that.
func (t *Train) standsAtRoad() bool {
	return t.Why().Reason == protocol.ReasonLevelCrossing && t.standsAt(t.Limit())
}

// hasArrived reports whether a train stands at the end of its way within a route. Its authority may run on past its stop, to clear a road.
func (t *Train) hasArrived(p *pass) bool {
	trip := t.Trip
	return p.Start < t.Front() && trip.End < p.End && (t.standsAt(trip.End) || t.standsAt(trip.CallAt) && t.Limit() >= trip.End)
}

// prunePasses forgets the routes that a train has left, or in which its way has ended.
func (b *Box) prunePasses(t *Train) {
	t.passes = slices.DeleteFunc(t.passes, func(p pass) bool {
		cause := ""
		switch {
		case t.Removed():
			cause = " is no longer on the track"
		case t.Rear()-p.End > vital.TurnGap/2:
			cause = " has changed ends"
		case t.hasArrived(&p) && t.standsAt(t.Trip.CallAt):
			cause = " has reached its stop"
		case t.hasArrived(&p):
			cause = " is at rest, and has given up the rest of it"
		case p.End > t.Rear():
			return false
		}
		if s := b.locking.Setting(p.Setting); s != nil && cause != "" {
			b.withdraw(s, t.Name()+cause)
		} else if s != nil {
			b.locking.Withdraw(s) // all of it is behind the train
		}
		return true
	})
}

// noteStand frees the overlap of a route whose train is at rest in its last section, or as near to that as its signal lets it come.
func (b *Box) noteStand(t *Train, p *pass, s *locking.Setting) {
	last := len(s.Route.Steps) - 1
	if !t.atRest() || s.Reached <= last && !t.standsAt(p.End-path.WidestMargin(b.layout)) {
		return
	}
	b.locking.Stand(s)
	if p.Slow && s.Released == last && !b.table.HeldUntilClear(&s.Route.Steps[last]) {
		b.withdraw(s, t.Name()+" has reached its stop")
	}
}

// dropPass frees the route of a pass that its train will not use to the end. If
// the train has not entered it, approach locking holds it as it would for a signaller.
func (b *Box) dropPass(t *Train, p *pass) {
	b.Touch(t)
	switch s := b.locking.Setting(p.Setting); {
	case s == nil:
	case s.Reached > 0 || p.End <= t.Rear():
		b.withdraw(s, t.Name()+" has given it up for another way")
	default:
		b.locking.Assign(s, "")
		if !slices.Contains(b.orders.Ordered, s.ID) {
			_, _ = b.locking.Release(s) // only a route that has been entered is refused
		}
	}
}

// Tick notices statuses that have run out under routes whose signals count on
// them. It also frees a route, set automatically, that has lost its train and in which nothing moves.
func (b *Box) Tick() {
	if b.extent == Nowhere {
		return
	}
	for _, s := range b.locking.Settings() {
		if s.Reached == 0 {
			b.prove(s.Route)
		}
		switch {
		case s.Train != "" || slices.Contains(b.orders.Ordered, s.ID):
		case s.Reached == 0 && s.Phase == locking.Replaced && b.orders.automatic(s.Route.Entry):
			_, _ = b.locking.Release(s) // it has not been entered
		case s.Reached > 0 && !slices.ContainsFunc(s.Steps(), b.mayBeInUse):
			for _, step := range s.Steps() {
				for _, t := range b.occupants[step.Section] {
					b.Touch(t)
				}
			}
			b.withdraw(s, "it has no train, and nothing moves in it")
		}
	}
}

// mayBeInUse reports whether a step shows occupied, other than by trains that are known to be at rest. One
// that overran a signal as its route was taken back stands there, and traffic control counts that route as free.
func (b *Box) mayBeInUse(step routes.Step) bool {
	section, trains := b.locking.Section(step.Section), b.occupants[step.Section]
	return section.Occupied && (section.Failed || len(trains) == 0 || slices.ContainsFunc(trains, func(t *Train) bool { return !t.atRest() }))
}
