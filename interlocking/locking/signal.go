package locking

import (
	"iter"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// Aspect returns what a signal shows.
func (x *Interlocking) Aspect(id blocks.SignalID) routes.Aspect {
	// Two signals ahead are enough: a third changes only green to flashing green there, which mean the same here.
	return x.aspect(id, 2)
}

// DistantAspect returns what one of the layout's distant signals shows.
func (x *Interlocking) DistantAspect(index int32) routes.Aspect {
	if x.distants[index] {
		return routes.Dark
	}
	return routes.Announce(x.Aspect(x.table.Layout.Distants[index].Main))
}

// aspect looks at some signals ahead, and takes the one beyond them to be at danger.
func (x *Interlocking) aspect(id blocks.SignalID, ahead int) routes.Aspect {
	s := x.signals[id].setting
	switch {
	case x.signals[id].failed:
		return routes.Dark
	case s == nil || s.Phase != Clear || x.Unlit(s) != blocks.None:
		return routes.Red
	case s.Mode == Shunt:
		return routes.White
	case s.Mode != Main:
		return routes.RedYellow
	case ahead == 0 || s.Route.Exit == blocks.None:
		return x.table.Proceed(s.Route, routes.Red)
	}
	return x.table.Proceed(s.Route, x.aspect(s.Route.Exit, ahead-1))
}

// Unlit returns a dark signal that holds a setting's signal at danger, or None: its own, or
// one that could not show a train to stop at the end of the route or on its flank.
func (x *Interlocking) Unlit(s *Setting) blocks.SignalID {
	dark := func(id blocks.SignalID) bool { return id != blocks.None && x.signals[id].failed }
	r := s.Route
	switch {
	case dark(r.Entry):
		return r.Entry
	case s.Mode != Main:
		return blocks.None
	case dark(r.Exit):
		return r.Exit
	}
	if i := slices.IndexFunc(r.Guards, dark); i >= 0 {
		return r.Guards[i]
	}
	return blocks.None
}

// proving yields the sections that must be clear for a setting's signal to be.
func (x *Interlocking) proving(s *Setting) iter.Seq[routes.SectionID] {
	return func(yield func(routes.SectionID) bool) {
		withCrossed := func(id routes.SectionID) bool {
			return yield(id) && !slices.ContainsFunc(x.table.Sections[id].Crosses, func(c routes.SectionID) bool { return !yield(c) })
		}
		steps := s.Route.Steps
		if s.Mode == CallOn || s.Mode == Shunt {
			// Only the track that it leads to may be occupied (Kuzu et al.).
			for len(steps) > 0 && !x.table.Sections[steps[len(steps)-1].Section].Junction {
				steps = steps[:len(steps)-1]
				if s.Mode == Shunt {
					break
				}
			}
		}
		for i := range steps {
			if !withCrossed(steps[i].Section) {
				return
			}
		}
		if s.Mode == Main && slices.ContainsFunc(s.Route.FlankSections, func(id routes.SectionID) bool { return !yield(id) }) {
			return
		}
		// Only the signaller may send a second train onto a line that takes one, and then on sight.
		if (s.Mode == Main || s.Mode == Caution) && slices.ContainsFunc(s.Route.LineAhead, func(id routes.SectionID) bool { return !yield(id) }) {
			return
		}
		for i := 0; s.Overlap && i < len(s.Route.Overlap.Sections); i++ {
			if !withCrossed(s.Route.Overlap.Sections[i]) {
				return
			}
		}
	}
}

// Unproved says what keeps a locked route's signal from clearing, or returns "" if nothing does.
func (x *Interlocking) Unproved(s *Setting) string {
	if id, found := x.occupied(s, s.Blind); found {
		return "section " + x.table.Sections[id].Name + " is occupied"
	}
	for lock := range s.locks() {
		d := &x.devices[lock.Device]
		if d.Detection != detectionOf(lock.Lie) {
			return x.noun(lock.Device) + x.table.DeviceName(lock.Device) + " is not detected " + lock.Lie.String()
		}
	}
	if s.Mode != Caution && x.Opposed(s.Route) {
		return "a train on line " + x.table.Lines[s.Route.Line.Line].Name + " faces the other way"
	}
	for c := range s.crossings() {
		if !x.crossings[c].closed {
			return "level crossing " + x.table.Layout.Crossings[c].Name + " is not closed"
		}
	}
	if exit := s.Route.Exit; s.NonStop && !s.Shown && exit != blocks.None && (x.At(exit) == nil || x.At(exit).Phase != Clear) {
		return "signal " + x.table.ExitName(s.Route) + " has yet to clear for the non-stop run"
	}
	return ""
}

func (x *Interlocking) noun(d routes.Device) string {
	if x.table.IsDerailer(d) {
		return "derailer "
	}
	return "point "
}

// review brings a setting up to date with the trackside and the time.
func (x *Interlocking) review(s *Setting) {
	if x.settings[s.ID] == nil {
		return
	}
	x.follow(s)
	switch s.Phase {
	case Preparing:
		if x.Unproved(s) == "" {
			x.change(s, SignalCleared, func() { s.Phase, s.Shown = Clear, true })
			if approach := s.Route.Approach; approach != blocks.None && x.LockedBy(approach) != nil && x.LockedBy(approach).NonStop {
				x.review(x.LockedBy(approach))
			}
		}
	case Clear:
		// It does not clear again by itself: whatever put it back may have been a train.
		if x.Unproved(s) != "" {
			x.change(s, SignalReplaced, func() { s.Phase = Replaced })
		}
	case Releasing:
		if x.now >= s.Due {
			x.Withdraw(s)
		}
	case Entered, Arrived:
		x.releaseBehind(s)
	}
}
