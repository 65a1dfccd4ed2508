package locking

import (
	"fmt"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// The times of release.
const (
	// ApproachRelease is the timed release at a home or block signal, which a train may approach at full speed.
	ApproachRelease = 120 * time.Second
	// SlowApproachRelease is the timed release at an exit or shunt signal.
	SlowApproachRelease = 90 * time.Second

	// An overlap is released when a train has had time to stop: this long, and the last section at a crawl.
	overlapRelease = 30 * time.Second
	crawl          = 10 * blocks.Metre // a second
)

// Cancel puts a route's signal back to danger and frees the route. If a train approaches
// that may have seen the signal clear, the route stays locked, and the error, a *Refusal, says so.
func (x *Interlocking) Cancel(s *Setting) error {
	if !s.waiting() {
		return refuse(RouteEntered, "", s)
	}
	if !x.approached(s) {
		x.Withdraw(s)
		return nil
	}
	if s.Phase == Clear || s.Phase == Preparing {
		x.change(s, SignalReplaced, func() { s.Phase = Replaced })
	}
	return refuse(ApproachLocked, x.table.EntryName(s.Route), s)
}

// Release is Cancel with the manual release of approach locking. It returns how long that
// has to run, which is 0 if the route is free already. A train that enters meanwhile stops it.
func (x *Interlocking) Release(s *Setting) (time.Duration, error) {
	if err := x.Cancel(s); err == nil || !s.waiting() {
		return 0, err
	}
	if s.Phase != Releasing {
		x.change(s, ReleaseStarted, func() { s.Phase, s.Due = Releasing, x.now+s.ReleaseTime() })
		x.wake(timer{at: s.Due, setting: s.ID})
	}
	return s.Due - x.now, nil
}

// ReleaseTime is how long the timed release of a setting takes.
func (s *Setting) ReleaseTime() time.Duration {
	if s.Route.Kind == routes.Departure || s.Mode == Shunt {
		return SlowApproachRelease
	}
	return ApproachRelease
}

// ReleaseInEmergency frees all of a route at once, whatever is on it or approaches it. Its event is for the log.
func (x *Interlocking) ReleaseInEmergency(s *Setting) { x.free(s, EmergencyRelease) }

// ReleaseSection frees one section that a train has passed, and that only its failed track circuit keeps
// locked (Zhang). Those beyond it are then released as usual. It returns the route that held it.
func (x *Interlocking) ReleaseSection(id routes.SectionID) (*Setting, error) {
	s, section, name := x.LockedBy(id), &x.sections[id], x.table.Sections[id].Name
	switch {
	case s == nil:
		return nil, fmt.Errorf("no route locks section %s", name)
	case !section.Failed:
		return nil, fmt.Errorf("the track circuit of %s works, so the train of route %s releases it", name, s.Name)
	case section.Train:
		return nil, fmt.Errorf("a train is in section %s", name)
	case s.waiting():
		return nil, fmt.Errorf("no train has entered route %s; cancel or release all of it", s.Name)
	case s.Steps()[0].Section != id:
		return nil, fmt.Errorf("section %s comes before %s in route %s, and is still locked", x.table.Sections[s.Steps()[0].Section].Name, name, s.Name)
	case s.Reached < min(s.Released+2, len(s.Route.Steps)):
		return nil, fmt.Errorf("the train of route %s has not been seen beyond section %s", s.Name, name)
	}
	x.releaseStep(s)
	x.review(s)
	return s, nil
}

// Withdraw frees all of a route at once. It is for a caller that knows, from the train itself, that it will not use the route.
func (x *Interlocking) Withdraw(s *Setting) { x.free(s, RouteReleased) }

func (x *Interlocking) free(s *Setting, kind EventKind) {
	if x.settings[s.ID] != nil {
		x.change(s, kind, func() { s.Released, s.Overlap = len(s.Route.Steps), false })
	}
}

// Assign notes which train a route is for. An empty name leaves it for any.
func (x *Interlocking) Assign(s *Setting, train string) {
	if x.settings[s.ID] != nil && s.Train != train {
		x.change(s, RouteAssigned, func() { s.Train = train })
	}
}

// Commit notes that a train has been given an authority past a route's signal, which approach locks the route.
func (x *Interlocking) Commit(s *Setting) {
	if x.settings[s.ID] != nil && !s.Committed {
		x.change(s, RouteCommitted, func() { s.Committed = true })
	}
}

func (x *Interlocking) approached(s *Setting) bool {
	approach := s.Route.Approach
	return s.Committed || s.Shown && approach != blocks.None && x.sections[approach].Occupied
}

// Reach notes that a train is known to have entered some of a route's steps. Their sections
// show that too, unless they were occupied already, or the train has gone unheard through one.
func (x *Interlocking) Reach(s *Setting, steps int) {
	if steps = min(steps, len(s.Route.Steps)); x.settings[s.ID] != nil && steps > s.Reached {
		x.advance(s, steps, s.Blind)
		x.review(s)
	}
}

// Stand notes that a route's train has come to rest, so that it needs no overlap.
func (x *Interlocking) Stand(s *Setting) {
	if x.settings[s.ID] != nil && s.Overlap {
		x.change(s, OverlapReleased, func() { s.Overlap = false })
	}
}

// blind reports whether a section can tell a setting nothing of its train.
func (x *Interlocking) blind(s *Setting, id routes.SectionID) bool {
	return slices.Contains(s.Blind, id) || !x.table.Sections[id].Detected && !x.sections[id].Occupied
}

// follow tracks a train through its route. Only sections that a train occupies in turn count,
// so a track circuit that fails frees nothing, and stops no timed release.
func (x *Interlocking) follow(s *Setting) {
	steps, reached := s.Route.Steps, s.Reached
	for i := reached; i < len(steps); i++ {
		if id := steps[i].Section; !x.blind(s, id) {
			if !x.sections[id].Train {
				break
			}
			reached = i + 1
		}
	}
	stillBlind := slices.DeleteFunc(slices.Clone(s.Blind), func(id routes.SectionID) bool { return !x.sections[id].Occupied })
	if reached != s.Reached || len(stillBlind) != len(s.Blind) {
		x.advance(s, reached, stillBlind)
	}
}

func (x *Interlocking) advance(s *Setting, reached int, blind []routes.SectionID) {
	kind := TrainAdvanced
	if s.waiting() && reached > 0 {
		kind = TrainEntered
	}
	x.change(s, kind, func() {
		if s.Reached, s.Blind = reached, blind; kind == TrainEntered {
			s.Phase, s.Due = Entered, 0
		}
	})
}

// releaseBehind frees, in order, the sections that a train has left, and then its overlap.
func (x *Interlocking) releaseBehind(s *Setting) {
	steps := s.Route.Steps
	for s.Released < len(steps) && x.passed(s) {
		x.releaseStep(s)
	}
	if !s.Overlap {
		return
	}
	last := &steps[len(steps)-1]
	if s.Due == 0 && (s.Reached == len(steps) || s.Phase == Arrived) {
		length := routes.Length(last.Way)
		x.change(s, TrainAdvanced, func() { s.Due = x.now + overlapRelease + time.Duration(length/crawl)*time.Second })
		x.wake(timer{at: s.Due, setting: s.ID})
	}
	gone := s.Phase == Arrived && !x.blind(s, last.Section) && !x.sections[last.Section].Occupied
	if gone || s.Due != 0 && x.now >= s.Due {
		x.Stand(s)
	}
}

func (x *Interlocking) releaseStep(s *Setting) {
	x.change(s, SectionReleased, func() {
		s.Released++
		if len(s.Steps()) == 0 {
			s.Phase = Arrived
		}
	})
}

// passed reports whether the first of a setting's locked sections may be released.
func (x *Interlocking) passed(s *Setting) bool {
	steps, i := s.Route.Steps, s.Released
	step := &steps[i]
	needsLock := x.table.HeldUntilClear(step)
	unseenAhead := !slices.ContainsFunc(steps[i+1:], func(ahead routes.Step) bool { return !x.blind(s, ahead.Section) })
	if i >= s.Reached {
		return i > 0 && (s.Train == "" || s.Mode != CallOn) && !needsLock && unseenAhead && x.blind(s, step.Section)
	}
	if i == len(steps)-1 && !needsLock {
		return s.Train == "" || !s.OnSight() // a known train runs on sight until its caller says that it has stopped
	}
	return !x.sections[step.Section].Occupied && (i+1 < s.Reached || unseenAhead)
}
