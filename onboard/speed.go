package onboard

import (
	"math"

	"example.com/utcs/protocol"
)

// zone is a stretch of the course under one speed limit, permanent or temporary.
type zone struct{ from, to, speed float64 }

// zoneLead is how far before a zone the driver aims to be at its speed, in metres.
const zoneLead = 0.002

// speedLimits sums up the zones for a train whose safe front is short of until.
type speedLimits struct {
	ceiling   float64 // the lowest limit under the train
	permanent float64 // the same, without temporary restrictions
	// energy is the least over the zones ahead of v²/2 + potential + service·place.
	// A train whose own such sum is lower can brake in time for all of them.
	energy float64
	next   zone // the nearest ahead
	until  float64
}

// reviewLimits sums up the zones afresh.
func (t *Train) reviewLimits(safeFront float64) {
	inf := math.Inf(1)
	t.limits = speedLimits{ceiling: inf, energy: inf, next: zone{from: inf}, until: inf}
	t.heed(t.course.zones, safeFront)
	t.limits.permanent = t.limits.ceiling
	t.heed(t.authority.restrictions, safeFront)
	if t.outside() {
		t.limits.ceiling = min(t.limits.ceiling, t.approach.speed)
	}
}

func (t *Train) heed(zones []zone, safeFront float64) {
	l, g := &t.limits, t.frontGauge
	// A limit holds until the rear has surely left it.
	extent := t.class.length + 2*t.class.positionError + zoneLead
	for _, z := range zones {
		z.from -= zoneLead
		switch begins := z.from - zoneLead/2; {
		case safeFront < begins:
			l.energy = min(l.energy, z.speed*z.speed/2+t.potential(z.from, &g)+t.class.brakes.service*z.from)
			l.until = min(l.until, begins)
			if z.from < l.next.from {
				l.next = z
			}
		case safeFront < z.to+extent:
			l.ceiling, l.until = min(l.ceiling, z.speed), min(l.until, z.to+extent)
		}
	}
}

// restrict takes an authority's temporary restrictions, which are measured from origin.
func (t *Train) restrict(restrictions []protocol.Restriction, origin float64) {
	zones := t.authority.restrictions[:0]
	for _, r := range restrictions {
		zones = append(zones, zone{origin + r.From, origin + r.To, max(r.Speed, 0)})
	}
	t.authority.restrictions, t.limits.until = zones, math.Inf(-1)
}

// SpeedLimit is the lowest limit under the train, its own greatest speed and temporary restrictions included.
func (t *Train) SpeedLimit() float64 {
	t.currentGoal()
	if front := t.safeFront(); front >= t.limits.until {
		t.reviewLimits(front)
	}
	return t.limits.ceiling
}

// PermittedSpeed is the driver's curve at the train's place: the highest speed
// from which it could obey every speed limit ahead, its stop and its authority.
func (t *Train) PermittedSpeed() float64 {
	ceiling, b := t.SpeedLimit(), &t.class.brakes
	if t.now > t.authority.expires {
		return 0
	}
	forLimits := t.roomTo(&target{potential: t.limits.energy}, b.service)
	forGoal := t.roomTo(t.currentGoal(), b.service)
	// No room beyond what the ceiling needs matters, and the roots want a finite one.
	ample := b.driverNeed(ceiling + 1)
	return max(min(ceiling, plainCurve.speedFor(min(forLimits, ample), 0), b.driverSpeed(min(forGoal, ample), 0)), 0)
}
