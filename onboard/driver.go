package onboard

import (
	"time"

	"example.com/utcs/protocol"
)

// brakeReserve is the share of the service rate that the driver may add to stay
// on a curve. It makes up for the drift of the odometer.
const brakeReserve = 0.1

// mayStart reports whether a standing train whose dwell is over should move.
func (t *Train) mayStart() bool {
	a := &t.authority
	switch {
	case t.faults.immobile() || t.standsCoupled():
		return false
	case t.now >= a.expires || a.reason == protocol.ReasonEmergency:
		t.hindered = true
		return false
	case t.journey.standing != "" && t.journey.last >= 0 && !t.radio.pathAccepted:
		return false // its authority is still that for the call which it has made
	case !t.hasRoom():
		t.hindered = t.hindered || a.hinders
		return false
	}
	return true
}

// Stalled reports whether the train stands, with room to move, on a gradient that is too steep for it to start on.
func (t *Train) Stalled() bool {
	return t.speed == 0 && t.phase == running && t.hasRoom() && t.faults.grip(t.class.pull(0)) <= t.slope
}

// hasRoom reports whether a standing train is far enough from its goal to move.
func (t *Train) hasRoom() bool {
	b := &t.class.brakes
	return t.roomTo(t.currentGoal(), b.service) > b.final.constant+b.startRoom
}

// roomTo is the energy that gravity and a brake absorb between the safe front and a target.
func (t *Train) roomTo(to *target, rate float64) float64 {
	from := t.safeFront()
	return to.potential - t.potential(from, &t.frontGauge) + rate*(to.at-from)
}

// drive runs the train for one step, which ends no later than a time. It takes
// the highest speed from which it can still obey all that lies ahead.
func (t *Train) drive(end time.Duration) {
	c, b, limits := t.class, &t.class.brakes, &t.limits
	v, front := t.speed, t.safeFront()
	goal := t.currentGoal()
	if front >= limits.until {
		t.reviewLimits(front)
	}
	span := seconds(end - t.now)
	if gap := limits.next.from - front; gap < v*span {
		// End the step where the zone begins, so that the train brakes to its speed and no further.
		end = min(end, t.now+max(duration(2*gap/(v+min(v, limits.next.speed))), time.Microsecond))
		span = seconds(end - t.now)
	}
	potential := 0.0
	if c.graded {
		// Gravity is read at the safe front, so that motion and curves agree on it.
		ahead := max(v*span, 0.01)
		potential = t.potential(front, &t.frontGauge)
		t.slope = (t.potential(front+ahead, &t.frontGauge) - potential) / ahead
	}
	if t.supervise(front, potential); t.tripped {
		t.brakeInEmergency(end)
		return
	}

	// Running on at speeds v and next takes lead·(v + next) out of any room.
	rate := b.service + t.slope
	lead := rate * span / 2
	spent := potential + b.service*front + lead*v

	next := v + (t.faults.grip(c.pull(v))-t.slope)*span
	if t.pace.cruise != 0 {
		next = t.ease(next, span)
	}
	if next > limits.ceiling {
		next = limits.ceiling
	}
	if room := limits.energy - spent; (next/2+lead)*next > room {
		next = plainCurve.speedFor(room, lead)
	}
	room := goal.potential + b.service*goal.at - spent
	// The first test is a cheap bound, which spares the roots when the goal is far.
	if (next/2+b.near.linear+lead)*next+b.final.constant > room {
		if allowed := b.driverSpeed(room, lead); allowed < next {
			next, t.hindered = allowed, t.hindered || t.authority.hinders
		}
	}
	if t.now >= t.authority.expires {
		next, t.hindered = min(next, v-rate*span), true
	}
	if next > 0 && next >= v {
		t.move(next, span, end)
		return
	}

	deceleration := (v - next) / span
	if next <= 0 {
		// It comes to rest within the step: at its goal, if that is what stops it.
		deceleration = rate
		if left := (room + lead*v - b.final.constant) / rate; left > 0 && 2*left < v*span {
			deceleration = v * v / (2 * left)
		}
	}
	if deceleration > rate+brakeReserve*b.service {
		deceleration = rate
	}
	t.slow(t.faults.grip(deceleration-t.slope)+t.slope, end)
}

// slow brakes until a time, or until the train is at rest.
func (t *Train) slow(deceleration float64, end time.Duration) {
	span := seconds(end - t.now)
	switch next := t.speed - deceleration*span; {
	case t.speed == 0:
		t.now = end
	case next > 1e-9:
		t.move(next, span, end)
	default:
		span = min(span, t.speed/deceleration)
		t.move(0, span, min(end, t.now+duration(span)+1))
	}
}

// Expired is the reason that Authority and Hindrance give while the train has no live authority.
const Expired protocol.Reason = "expired"

// Hindrance says whether the train's authority made it run slower, or stand
// longer, during the last Advance than it would have with a clear line. Braking
// for its own stop or for a speed limit is no hindrance.
func (t *Train) Hindrance() (reason protocol.Reason, cause string, hindered bool) {
	if !t.hindered {
		return "", "", false
	}
	_, reason, cause = t.Authority()
	return reason, cause, true
}
