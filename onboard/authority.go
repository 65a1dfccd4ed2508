package onboard

import (
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// rounding bounds the disagreement of two distances that were each rounded to a millimetre.
const rounding = 0.0025

// target is a place on the course to brake for, and the train's potential there.
type target struct{ at, potential float64 }

// authority is the latest Authority, laid on the course.
type authority struct {
	expires time.Duration
	limit   target // infinitely far if the train may run past a border
	reason  protocol.Reason
	cause   string
	// atRest means that it answers a report sent where the train now stands.
	atRest bool

	stop   float64 // infinitely far until the authority reaches it
	stopID string
	// goal is the nearer of the limit and the stop, and hinders is set if it is not the stop.
	goal    target
	hinders bool
	gauge   gauge

	restrictions []zone
	// surveyed is how far the gradients are known to be within those of the braking model.
	surveyed float64

	// shorten is the request in hand. Once agreed, shortLimit binds the train.
	shorten          uint64
	agreed, declined bool
	shortLimit       float64
}

// Authority is how far the limit lies ahead of the true front, and why. The
// distance is infinite when the train may run on past a border.
func (t *Train) Authority() (distance float64, reason protocol.Reason, cause string) {
	a := &t.authority
	if t.now > a.expires {
		return a.limit.at - t.front, Expired, ""
	}
	return a.limit.at - t.front, a.reason, a.cause
}

// dropAuthority gives up all permission. The train must be at rest.
func (t *Train) dropAuthority() {
	t.authority = authority{expires: t.now - 1, limit: target{at: t.front}, stop: math.Inf(1), surveyed: math.Inf(-1)}
	t.course.revised = true
}

// accept takes an authority, which answers a report.
func (t *Train) accept(m *protocol.Authority, report *sentReport) {
	a := &t.authority
	if t.phase == offered {
		if m.Reason == protocol.ReasonEntry {
			a.reason, a.cause, a.expires = m.Reason, m.Cause, max(a.expires, report.at+t.radio.timeout)
			return
		}
		t.phase = running
		if !t.outside() {
			t.note(Event{Kind: Entered, At: t.now, Place: t.journey.standing})
		}
	}
	last, fits := t.follow(m.Blocks, report.leg)
	if !fits || last.name != m.Limit.Block {
		// Whatever it may have withdrawn, the train can be sure of nothing but braking.
		a.expires = min(a.expires, t.now)
		t.refused("an authority does not fit the track under the train")
		return
	}
	a.expires, a.reason, a.cause = report.at+t.radio.timeout, m.Reason, m.Cause
	a.atRest = report.atRest && report.odometer == t.odometer

	limit := last.place(m.Limit.Offset)
	if limit > last.end {
		limit = last.end
	}
	if byDistance := report.front + m.Distance + rounding; byDistance < limit {
		limit = byDistance
	} else if m.Exit && t.class.layout.LeadsOut(last.on) {
		limit = math.Inf(1)
	}
	if m.Shorten.ID != 0 || a.shorten != 0 {
		limit = t.considerShortening(m.Shorten, report.front, limit)
	}
	a.limit.at = t.allowForGradients(limit) + t.faults.overrun

	if stop := report.front + m.Stop.Distance; m.Stop.ID == "" {
		a.stop = math.Inf(1)
	} else if math.Abs(stop-a.stop) > rounding {
		a.stop = stop
	}
	a.stopID = m.Stop.ID
	if len(m.Restrictions) > 0 || len(a.restrictions) > 0 {
		t.restrict(m.Restrictions, report.front)
	}
	t.aim()
}

// aim works out the goal from the limit and the stop.
func (t *Train) aim() {
	a := &t.authority
	if t.class.graded {
		a.limit.potential = 0
		if !math.IsInf(a.limit.at, 1) {
			a.limit.potential = t.potential(a.limit.at, &a.gauge)
		}
	}
	a.goal.at, a.goal.potential, a.hinders = a.limit.at, a.limit.potential, a.stop > a.limit.at+rounding
	if a.stop < a.limit.at-rounding {
		a.goal = target{a.stop, t.potential(a.stop, &a.gauge)}
	}
}

// currentGoal is the goal, after catching up with any change to the course.
func (t *Train) currentGoal() *target {
	if t.course.revised {
		t.course.revised, t.limits.until = false, math.Inf(-1)
		t.aim()
	}
	return &t.authority.goal
}

// considerShortening answers a request to stop short, and returns the limit that then binds.
func (t *Train) considerShortening(request protocol.Shorten, origin, limit float64) float64 {
	a := &t.authority
	if request.ID != a.shorten {
		a.shorten, a.agreed, a.declined = request.ID, false, false
	}
	if place := origin + request.Distance; request.ID != 0 && !a.agreed {
		// If the authority has been cut already there is nothing to decline, only a time to wait.
		cut := limit <= place+rounding
		if cut || !a.declined {
			a.agreed, a.shortLimit = t.canStopAt(place, cut), place
			a.declined = !a.agreed && !cut
		}
	}
	if a.agreed {
		return min(limit, a.shortLimit)
	}
	return limit
}

// follow makes the course agree with an authority's blocks, of which the first is
// the leg with a given number. It returns the leg of the last.
func (t *Train) follow(passages []protocol.Passage, first int) (last *leg, fits bool) {
	c := &t.course
	final := first + len(passages) - 1
	if len(passages) == 0 || final < c.dropped || first > c.dropped+len(c.legs) {
		return nil, false
	}
	for n := max(c.dropped-first, 0); n < len(passages); n++ {
		i, p := first+n-c.dropped, &passages[n]
		if i < len(c.legs) && c.legs[i].name == p.Block && c.legs[i].on.Direction() == p.Direction {
			continue
		}
		if !t.branch(i, p) {
			return nil, false
		}
	}
	return &c.legs[final-c.dropped], true
}

// branch makes a passage the course's last leg, with index i, if the track allows
// it and the train has not gone another way already.
func (t *Train) branch(i int, p *protocol.Passage) bool {
	c, layout := &t.course, t.class.layout
	if i < len(c.legs) && t.front > c.legs[i].start+hair {
		return false
	}
	var ways []blocks.Directed
	if i > 0 {
		ways = layout.Next(c.legs[i-1].on)
	} else {
		ways = waysIn(layout, layout.EndOf(c.legs[0].on.Opposite()))
	}
	for _, way := range ways {
		if way.Direction() == p.Direction && layout.Blocks[way.Block()].Name == p.Block {
			if i < len(c.legs) {
				t.authority.surveyed = min(t.authority.surveyed, c.legs[i].start)
				c.keep(0, i)
			}
			c.extend(way)
			t.locate()
			return true
		}
	}
	return false
}
