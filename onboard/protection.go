package onboard

import (
	"time"

	"example.com/utcs/protocol"
)

// overspeedMargin is how far over a permanent limit the emergency brake comes on, in m/s.
const overspeedMargin = 1.0

// supervise applies the emergency brake if the driver has not kept the train safe.
// Its arguments are the safe front, and the potential there.
func (t *Train) supervise(front, potential float64) {
	b, limit := &t.class.brakes, &t.authority.limit
	switch {
	case t.tripped || t.speed == 0:
	case t.authority.reason == protocol.ReasonEmergency:
		t.trip("an emergency stop was ordered")
	case b.protection.need(t.speed) > limit.potential-potential+b.emergency*(limit.at-front):
		t.trip("the limit of its authority lies inside its safe braking distance")
	case t.speed > t.limits.permanent+overspeedMargin:
		t.trip("it is over the speed limit")
	}
}

func (t *Train) trip(why string) {
	if t.tripped || t.speed == 0 {
		return
	}
	t.tripped, t.trippedAt = true, t.now
	t.note(Event{Kind: Tripped, At: t.now, Place: t.course.legs[t.frontLeg].name, Text: why})
}

// brakeInEmergency runs a tripped train for one step. The driver's brake acts
// while the emergency brake is coming on: the model's runaway is the worst case,
// and not the usual one.
func (t *Train) brakeInEmergency(end time.Duration) {
	b := &t.class.brakes
	rate := b.emergency
	if applied := t.trippedAt + b.delay; t.now < applied {
		rate, end = b.service, min(end, applied)
	}
	t.hindered = t.hindered || !t.faults.immobile()
	t.slow(t.faults.grip(rate)+t.slope+t.class.drag(t.speed), end)
}

// canStopAt reports whether the train can promise not to pass a place: by the
// service brake, or in an emergency by the guaranteed rate.
func (t *Train) canStopAt(place float64, emergency bool) bool {
	if t.speed == 0 {
		return t.reportedFront() <= place+rounding
	}
	g := t.frontGauge
	b, to := &t.class.brakes, target{place, t.potential(place, &g)}
	if emergency {
		return b.protection.need(t.speed) <= t.roomTo(&to, b.emergency)
	}
	return b.driverNeed(t.speed) <= t.roomTo(&to, b.service)+hair
}
