package central

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// nextRoute returns the route that a train is likeliest to be granted next, or nil if its next step is none.
func (b *signalBox) nextRoute(t *train) *routes.Route {
	for step := range t.trip.Ahead {
		if step.Route != blocks.None {
			return b.table.Routes[step.Route]
		}
		break
	}
	return nil
}

// wantsRoute reports whether to ask for a step that is a route, and whether that is for the box to say.
func (u *Unit) wantsRoute(t *train) (wanted, decided bool) {
	b, gate := u.box, t.trip.End
	r := b.nextRoute(t)
	if r == nil {
		return false, false
	}
	switch s, last := b.At(r.Entry), len(t.Passes)-1; {
	case last >= 0 && t.Passes[last].Setting == 0:
		return false, true
	case u.callsOn(s):
		return false, true
	case s != nil && s.Train == "" && s.Phase == locking.Clear:
		return true, true
	case s == nil && !u.state.Signals.automatic(r.Entry):
		return false, true
	}
	// The signal clears only when all of the route is ready, however far in a point or a road lies.
	wanted = u.needs(t, gate-u.widest, u.settingTime(t, r))
	return wanted, wanted
}

// settingTime returns how long a route's terminals may take to obey.
func (u *Unit) settingTime(t *train, r *routes.Route) (longest time.Duration) {
	for _, locks := range [...][]routes.Lock{r.Points, r.Flank, r.Overlap.Points} {
		for _, lock := range locks {
			id := blocks.MachineID(lock.Device)
			if !u.box.table.IsDerailer(lock.Device) && (t.trip.Forks() || u.lockedUntil(id, lock.Lie) <= u.state.Now) {
				longest = max(longest, u.layout.Machines[id].ThrowTime)
			}
		}
	}
	for i := 0; i < len(r.Crossings) && r.Kind != routes.Block; i++ {
		longest = max(longest, u.closingLead(r.Crossings[i]))
	}
	return longest
}

// callsOn reports whether the signaller has set a route for the next train to enter on sight.
func (u *Unit) callsOn(s *locking.Setting) bool {
	return s != nil && s.Train == "" && s.Mode != locking.Main && slices.Contains(u.state.Signals.Ordered, s.ID)
}

// callOn gives a train the route for which the signaller has cleared its next signal on sight, if its
// journey can go on from there without deadlock. That changes its course, so it comes before any limit is worked out.
func (u *Unit) callOn(t *train) {
	if len(u.state.Signals.Ordered) == 0 || u.state.Now < t.CallOnAt || u.box.nextRoute(t) == nil {
		return
	}
	s := u.box.At(u.box.nextRoute(t).Entry)
	if !u.callsOn(s) || s.Phase != locking.Clear || t.Goal.Reach <= t.trip.End || u.nearestTrain(t, t.FrontLeg, t.trip.End).at+u.rules.Margin < t.trip.End {
		return
	}
	if u.facesTrain(t, s.Route) || u.keepsWaiting(t, s) {
		t.CallOnAt = u.state.Now + u.rules.Timeout
		return
	}
	start := t.trip.End
	t.Passes = append(t.Passes, pass{Route: slices.Index(u.box.table.Routes, s.Route), Start: start, End: start + s.Route.Length, OnSight: true, Since: u.state.Now})
	if journey, err := u.search(t, &t.Wish, t.Reach); err != nil || !u.planner.Try(t.trip, journey) {
		t.Passes, t.CallOnAt = t.Passes[:len(t.Passes)-1], u.state.Now+u.rules.Timeout
		return
	}
	u.embark(t)
	for _, promised := range u.planner.Overlapping(t.trip) {
		u.retract(u.trains[promised.Name])
	}
}

// facesTrain reports whether another train, which has somewhere to go, holds or has been granted a block of a route the other way.
func (u *Unit) facesTrain(t *train, r *routes.Route) bool {
	against := func(l leg) bool {
		return slices.ContainsFunc(r.Way, func(span routes.Span) bool { return span.From < span.To && span.On == l.On.Opposite() })
	}
	return slices.ContainsFunc(u.roster, func(other *train) bool {
		return other != t && other.OnTrack && len(other.Wish.Calls) > 0 && slices.ContainsFunc(other.Legs[:max(other.Firm, other.Held)], against)
	})
}

// keepsWaiting reports whether a route stands in the way of one that another train has been granted already.
func (u *Unit) keepsWaiting(t *train, s *locking.Setting) bool {
	return slices.ContainsFunc(u.roster, func(other *train) bool {
		return other != t && slices.ContainsFunc(other.Passes, func(p pass) bool {
			r := u.box.table.Routes[p.Route]
			return p.Setting == 0 && slices.ContainsFunc(r.Steps, func(step routes.Step) bool { return u.box.LockedBy(step.Section) == s })
		})
	})
}

// signalsAdmit reports whether an offered train may be put on the track, and otherwise says for whom it waits.
// It is not put into another's route. Nor is it put at a signal on the border before it has been granted
// a route from there, since it would shut the border to trains that leave, for as long as it waited.
func (u *Unit) signalsAdmit(t *train) bool {
	b := u.box
	if b.routeUnder(t) {
		return false
	}
	r := b.nextRoute(t)
	if r == nil || len(t.Passes) > 0 || t.trip.End > t.Legs[0].Start || !u.state.Signals.automatic(r.Entry) || b.At(r.Entry) != nil {
		return true
	}
	if !u.planner.Request(t.trip, u.state.Now) {
		t.Cause = t.blocker()
		t.WaitsFor = t.Cause
		return false
	}
	u.follow(t)
	return true
}

// routeUnder reports whether another train's route is locked where an offered train would stand, and has it wait for that train.
func (b *signalBox) routeUnder(t *train) bool {
	for _, leg := range t.between(t.Rear, t.Front) {
		for id := range b.table.Along(routes.Span(leg)) {
			if s := b.LockedBy(id); s != nil && s.Train != "" {
				t.Cause, t.WaitsFor = s.Train, s.Train
				return true
			}
		}
	}
	return false
}
