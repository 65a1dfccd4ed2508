package signalbox

import (
	"errors"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// cautionAfter is how long a train stands at a signal for want of an overlap, a flank
// or a line block alone, before its route is set without them. Such a wait may have no other end.
const cautionAfter = time.Minute

// setRoute has the route of a pass set. Unless its signal is clear, it returns why not, and for which train.
func (b *Box) setRoute(t *Train, p *pass) (why, waitsFor string) {
	r := b.table.Routes[p.Route]
	automatic := b.setsItself(r)
	b.prove(r)
	s := b.locking.At(r.Entry)
	if old := b.locking.Setting(p.Setting); old != nil && old != s {
		// Something other than this train has entered it, or seems to have.
		if !automatic || t.HeldTo() > max(p.Start, t.Front()+t.PositionError()) {
			return "route " + old.Name + " shows a train in it", ""
		}
		b.withdraw(old, "it shows a train that is not "+t.Name())
	}
	overdue := automatic && b.core.Now()-p.Since >= cautionAfter && (t.standsAt(p.Start-path.WidestMargin(b.layout)-t.Room()) || t.standsAtRoad())
	if overdue && s != nil && s.ID == p.Setting && b.lacksOnlyProtection(s) && b.mayGoAgainstLine(r) {
		b.withdraw(s, t.Name()+" stands at its signal, and is to go in at caution")
		s = nil
	}
	switch {
	case s != nil && (s.Route != r || s.Train != "" && s.Train != t.Name()):
		return "route " + s.Name + " is set from it" + purpose(s), s.Train
	case s == nil && !automatic:
		return "the signaller has set no route from it", ""
	case s == nil && b.needsFirst(t, r, p.Start):
		return "it has yet to pass a point that the route would move", ""
	case s == nil:
		var refusal *locking.Refusal
		if s, refusal = b.request(t, p, overdue); s == nil {
			return refusal.Error(), b.obstructor(t, refusal)
		}
	case automatic && (s.Phase == locking.Replaced || s.Phase == locking.Releasing):
		_, _ = b.locking.Set(locking.Request{Route: r, Mode: s.Mode}) // it is locked already
	}
	p.Setting, p.Slow = s.ID, s.OnSight()
	b.locking.Assign(s, t.Name())
	return b.danger(s), ""
}

// needsFirst reports whether a train's way to a signal needs a point to lie otherwise than a route from there does, as into a balloon loop.
func (b *Box) needsFirst(t *Train, r *routes.Route, signal blocks.Distance) bool {
	for m := range t.Elements() {
		if m.Kind == vital.Point && m.Start >= t.Limit() && m.Start < signal {
			against := routes.Lock{Device: routes.Device(b.core.MachineOf(m.Block)), Lie: b.layout.Blocks[m.Block].Lie.Other()}
			if slices.Contains(r.Points, against) || slices.Contains(r.Flank, against) || slices.Contains(r.Overlap.Points, against) {
				return true
			}
		}
	}
	return false
}

// lacksOnlyProtection reports whether a route's signal would clear but for its overlap, its flanks and its line block.
func (b *Box) lacksOnlyProtection(s *locking.Setting) bool {
	bare := *s
	bare.Mode, bare.Overlap = locking.Caution, false
	return (s.Mode == locking.Main || s.Mode != locking.Caution && s.OnSight()) && b.locking.Unproved(s) != "" && b.locking.Unproved(&bare) == ""
}

// mayGoAgainstLine reports whether every train that faces a route on its line is known to be at rest.
func (b *Box) mayGoAgainstLine(r *routes.Route) bool {
	for _, other := range b.trains {
		if other.onLine && other.heading.Line == r.Line.Line && other.heading != r.Line && !other.atRest() {
			return false
		}
	}
	return true
}

// request sets a route for a train, at caution if it is overdue and nothing else will do.
func (b *Box) request(t *Train, p *pass, overdue bool) (*locking.Setting, *locking.Refusal) {
	r := b.table.Routes[p.Route]
	request := locking.Request{Route: r, Train: t.Name()}
	for _, id := range t.occupies {
		if len(b.occupants[id]) == 1 && !b.locking.Section(id).Failed {
			request.Own = append(request.Own, id)
		}
	}
	again, cautious := request, request
	again.Mode, cautious.Mode = p.Mode, locking.Caution
	switch {
	case b.leadsToPartner(t, r):
		request.Mode = locking.CallOn
	case p.OnSight && b.locking.Check(request) != nil && b.locking.Check(again) == nil && (!overdue || b.locking.Check(cautious) != nil):
		request = again
	case overdue && b.locking.Check(request) != nil && b.mayGoAgainstLine(r):
		request.Mode = locking.Caution
		// A long train may still stand in a route of its own that this one conflicts with.
		if refusal := b.locking.Check(request); refusal != nil && refusal.Holder != nil && refusal.Holder.Train == t.Name() && refusal.Holder.Reached > 0 {
			b.withdraw(refusal.Holder, t.Name()+" stands in it, and is to go on at caution")
		}
	}
	s, err := b.locking.Set(request)
	refusal, _ := errors.AsType[*locking.Refusal](err)
	return s, refusal
}

// obstructor names the train behind a refusal, if there is one.
func (b *Box) obstructor(t *Train, refusal *locking.Refusal) string {
	switch {
	case refusal.Holder != nil:
		return refusal.Holder.Train
	case refusal.Section != blocks.None:
		return b.occupant(refusal.Section, t)
	}
	return ""
}

// danger says why the signal of a route that is set does not let a train in, or returns "" if it does.
func (b *Box) danger(s *locking.Setting) string {
	if dark := b.locking.Unlit(s); dark != blocks.None {
		return "the lamp of signal " + b.table.Layout.Signals[dark].Name + " has failed"
	}
	if s.Phase == locking.Clear {
		return ""
	}
	if why := b.locking.Unproved(s); why != "" {
		return why
	}
	return "it has been put back"
}
