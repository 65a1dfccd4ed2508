package signalbox

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// nextRoute returns the route that a train is likeliest to be granted next, or nil if its next step is none.
func (b *Box) nextRoute(t *Train) *routes.Route {
	for step := range t.Trip.Ahead {
		if step.Route != blocks.None {
			return b.table.Routes[step.Route]
		}
		break
	}
	return nil
}

// Advice is whether to ask traffic control for a train's next step.
type Advice uint8

// The kinds of advice.
const (
	NoAdvice  Advice = iota // the step is no route
	Wait                    // the box could not set the route
	Ask                     // the route is set already, or a driver is about to look for it
	AskInTime               // ask early enough for the route to be set
)

// Advise says whether to ask for a train's next step, and how long its route may take to set.
// The train has an approach still to run if it is outside its border.
func (b *Box) Advise(t *Train, approach blocks.Distance) (Advice, time.Duration) {
	r := b.nextRoute(t)
	if r == nil {
		return NoAdvice, 0
	}
	b.setOnApproach(t)
	switch s, last := b.locking.At(r.Entry), len(t.passes)-1; {
	case last >= 0 && t.passes[last].Setting == 0:
		return Wait, 0
	case b.callsOn(s):
		return Wait, 0
	case s != nil && s.Train == "" && s.Phase == locking.Clear:
		return Ask, 0
	case s == nil && !b.setsItself(r):
		return Wait, 0
	}
	// The signal clears only when all of the route is ready, however far in a point or a road lies.
	lead := b.settingTime(t, r)
	if b.aspects() == 0 {
		return AskInTime, lead
	}
	lead += b.layout.Rules.SightingTime
	if b.nearsCaution(t, approach, lead) {
		return Ask, 0
	}
	return AskInTime, lead
}

// settingTime returns how long a route's terminals may take to obey.
func (b *Box) settingTime(t *Train, r *routes.Route) (longest time.Duration) {
	for _, locks := range [...][]routes.Lock{r.Points, r.Flank, r.Overlap.Points} {
		for _, lock := range locks {
			if b.table.IsDerailer(lock.Device) || t.Trip.Forks() || !b.core.Locked(blocks.MachineID(lock.Device), lock.Lie) {
				longest = max(longest, b.table.ThrowTime(lock.Device))
			}
		}
	}
	for _, id := range r.Interlocked {
		longest = max(longest, path.ClosingTime(b.layout, id))
	}
	return longest
}

// callsOn reports whether the signaller has set a route for the next train to enter on sight.
func (b *Box) callsOn(s *locking.Setting) bool {
	return s != nil && s.Train == "" && s.Mode != locking.Main && slices.Contains(b.orders.Ordered, s.ID)
}

// CallsOn returns the route for which the signaller has cleared a train's next signal on sight, if it is time to look at that; or nil.
func (b *Box) CallsOn(t *Train) *routes.Route {
	if len(b.orders.Ordered) == 0 || b.core.Now() < t.callOnAt || b.nextRoute(t) == nil {
		return nil
	}
	if s := b.locking.At(b.nextRoute(t).Entry); b.callsOn(s) && s.Phase == locking.Clear {
		return s.Route
	}
	return nil
}

// TakeCallOn gives a train the route on which it is called on, if that keeps no other
// waiting and if suits, which sees the train with that route, says so. It reports whether it has.
func (b *Box) TakeCallOn(t *Train, r *routes.Route, suits func() bool) bool {
	if !b.keepsWaiting(t, b.locking.At(r.Entry)) {
		start := t.Trip.End
		t.passes = append(t.passes, pass{Route: slices.Index(b.table.Routes, r), Start: start, End: start + r.Length, OnSight: true, Mode: b.locking.At(r.Entry).Mode, Since: b.core.Now()})
		if suits() {
			return true
		}
		t.passes = t.passes[:len(t.passes)-1]
	}
	t.callOnAt = b.core.Now() + b.layout.Rules.Timeout
	return false
}

// EndCallOn follows the taking back of a call on. The train then waits its turn for the route like any other, if replans,
// which sees it so, finds a plan. If not, the plan needs it to go in, so the box calls it on again once the signal is automatic.
func (b *Box) EndCallOn(t *Train, replans func() bool) (ended bool) {
	for i := range t.passes {
		p := &t.passes[i]
		unentered := t.Front()-t.PositionError() <= p.Start && t.HeldTo() <= max(p.Start, t.Front()+t.PositionError())
		if p.OnSight && unentered && p.Setting != 0 && b.locking.Setting(p.Setting) == nil {
			p.Setting, p.Cleared, p.OnSight = 0, false, false
			ended = replans()
			p.OnSight = !ended
			return ended
		}
	}
	return false
}

// keepsWaiting reports whether a route stands in the way of one that another train has been granted already.
func (b *Box) keepsWaiting(t *Train, s *locking.Setting) bool {
	locks := b.locksOnSight(slices.Index(b.table.Routes, s.Route), s.Mode)
	opposed := func(theirs path.Lock) bool {
		return slices.ContainsFunc(locks, func(own path.Lock) bool { return own.Resource == theirs.Resource && own.Side != theirs.Side })
	}
	waits := func(p pass) bool {
		return p.Setting == 0 && (slices.ContainsFunc(b.plans[p.Route].Locks, opposed) ||
			slices.ContainsFunc(b.table.Routes[p.Route].Steps, func(step routes.Step) bool { return b.locking.LockedBy(step.Section) == s }))
	}
	for _, other := range b.trains {
		if other != t && slices.ContainsFunc(other.passes, waits) {
			return true
		}
	}
	return false
}

// NeedsRouteToEnter reports whether an offered train would stand at a signal on the border, with no route
// granted from there. It would then shut the border to trains that leave, for as long as it waited.
func (b *Box) NeedsRouteToEnter(t *Train) bool {
	r := b.nextRoute(t)
	return r != nil && len(t.passes) == 0 && t.Trip.End <= t.Leg(0).Start && b.setsItself(r) && b.locking.At(r.Entry) == nil
}

// RouteUnder names the train whose route is locked where an offered train would stand, or returns "".
// A route that is being taken from its train has none, and gives its own name.
func (b *Box) RouteUnder(t *Train) string {
	if b.extent == Nowhere {
		return ""
	}
	for _, leg := range path.Between(t.Train, t.Rear(), t.Front()) {
		for id := range b.table.Along(routes.Span(leg)) {
			if s := b.locking.LockedBy(id); s != nil && s.Train != "" {
				return s.Train
			} else if s != nil && s.Phase == locking.Releasing {
				return "route " + s.Name
			}
		}
	}
	return ""
}
