package onboard

import (
	"math"
	"time"
)

// longestStep bounds the time over which one acceleration is held.
const longestStep = 500 * time.Millisecond

// Advance moves the train on to a time, and makes a report due. A time that is
// not later than the train's own is ignored.
func (t *Train) Advance(to time.Duration) {
	if to <= t.now {
		return
	}
	t.radio.reportDue, t.hindered = true, t.phase == offered && t.speed == 0
	if t.approach.settlesBy != 0 && !t.settle() {
		t.now, t.hindered = to, true
	}
	for t.now < to {
		if t.speed == 0 {
			t.stand()
			if t.phase != running && t.phase != exited {
				t.now = to
				return
			}
			if leaves := t.journey.leavesAt(); t.now < leaves {
				t.now = min(to, leaves)
				continue
			}
			if !t.mayStart() {
				t.now = to
				return
			}
		}
		if j := &t.journey; j.timed && (t.now >= j.reviewAt || t.speed == 0 && t.odometer != j.reviewed) {
			t.keepTime()
		}
		end := min(to, t.now+longestStep)
		if t.now < t.authority.expires {
			end = min(end, t.authority.expires)
		}
		t.drive(end)
	}
	if t.speed == 0 {
		t.stand()
	}
}

// move changes speed evenly over a span that ends at a time.
func (t *Train) move(speed, span float64, end time.Duration) {
	distance := (t.speed + speed) / 2 * span
	if t.speed == 0 && speed > 0 && !t.outside() {
		t.depart()
	}
	if t.phase == running && !t.outside() {
		t.meter(speed, distance)
	}
	t.now, t.speed = end, speed
	t.front += distance
	t.odometer += distance
	if t.outside() {
		t.noticeEntry(distance / span)
	} else if t.drift != 0 {
		t.bias += t.drift * distance
		if bound := t.class.positionError - 0.001; math.Abs(t.bias) >= bound {
			// The millimetre allows for the rounding of a report.
			t.bias, t.drift = math.Copysign(max(bound, 0), t.bias), -t.drift
		}
	}
	if t.front > t.nextJoint {
		t.passJoint()
	}
	if j := &t.journey; j.via < j.next && !t.outside() {
		t.noticeWaypoints(t.front-distance, t.front)
	}
}

// rear is the true place of the last vehicle.
func (t *Train) rear() float64 {
	if t.faults.split {
		return t.faults.strandedRear
	}
	return t.front - t.class.length
}

// keptLegs is how many legs may gather behind a train before they are forgotten.
const keptLegs = 16

func (t *Train) passJoint() {
	c, layout := &t.course, t.class.layout
	for t.front > c.last().end+hair && !layout.LeadsOut(c.last().on) {
		// It has overrun all that it was ever given. It cannot know how points lie, and takes them as normal.
		if next := layout.Next(c.last().on); len(next) > 0 {
			c.extend(next[0])
			continue
		}
		t.odometer -= t.front - c.last().end
		t.front, t.speed, t.bias = c.last().end, 0, min(t.bias, 0)
	}
	t.locate()
	t.noticeExit()
	if t.rearLeg > keptLegs {
		if first := c.find(t.rear()-2*t.class.positionError, t.rearLeg); first > 0 {
			c.keep(first, len(c.legs))
			t.locate()
		}
	}
}

func (t *Train) locate() {
	t.frontLeg, t.rearLeg = t.course.find(t.front, t.frontLeg), t.course.find(t.rear(), t.rearLeg)
	t.nextJoint = min(t.course.legs[t.frontLeg].end, t.course.legs[t.rearLeg].end+t.class.length)
}

// changeEnds makes the rear of a standing train its front.
func (t *Train) changeEnds() {
	c, reach := &t.course, 2*t.class.positionError
	c.keep(c.find(t.rear()-reach+2*hair, t.rearLeg), c.find(t.front+reach, t.frontLeg)+1)
	c.mirror()
	t.front, t.bias = -t.rear(), -t.bias
	if !t.class.layout.LeadsOut(c.last().on) {
		t.bias = min(t.bias, c.last().end-t.front)
	}
	t.locate()
	t.dropAuthority()
	t.radio.reversed, t.radio.firstValid = true, t.radio.seq+1
	t.journey.departAt = max(t.journey.departAt, t.now+t.class.reversalTime)
	t.note(Event{Kind: Reversed, At: t.now, Place: c.legs[t.frontLeg].name})
	// A waypoint that its reports put just ahead of the new front may truly be just behind it.
	t.noticeWaypoints(t.front-reach, t.front)
}

// noticeExit ends the journey of a train whose rear has passed a border.
func (t *Train) noticeExit() {
	c, layout := &t.course, t.class.layout
	if past := t.rear() - c.last().end; past > -hair && t.phase == running {
		t.phase = exited
		at := t.now
		if t.speed > 0 {
			at -= min(duration(past/t.speed), longestStep)
		}
		t.note(Event{Kind: Left, At: at, Place: layout.Ends[layout.EndOf(c.last().on)].Name})
	}
}
