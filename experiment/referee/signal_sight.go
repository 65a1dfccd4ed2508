package referee

import (
	"slices"
	"time"

	"example.com/utcs/protocol"
)

// sightSpeed, in m/s, is the most at which a train may run in a route that is not proved clear and protected.
const sightSpeed = 20 / 3.6

// A sightRun is a train in such a route. It outlasts the route's locks, which may go before the train reaches its end.
type sightRun struct {
	route *setRoute
	train *train
	lane  span          // the route, on the train's lane
	since time.Duration // a change of ends after this makes a new lane
}

// noteSightSpeed decides whether a new route is entered at sight speed.
func (r *Referee) noteSightSpeed(route *setRoute) {
	route.sightSpeed = route.mode == "call_on" || route.mode == "caution" || route.mode == "shunt" && r.signals.ordered(route, protocol.ActionShunt)
	if !route.sightSpeed || len(route.way) == 0 {
		return
	}
	// A train that still has the authority of an earlier route may be unable to slow down.
	for _, h := range r.blockOf(route.way[0].on).holders {
		t := h.train
		if start, found := route.startOn(t); found && t.head > start && t.front-t.error <= start && t.speed > 0 {
			route.sightSpeed = false
		}
	}
}

// watchSightSpeed begins to watch a route's train, once that has authority into it.
func (r *Referee) watchSightSpeed(route *setRoute) {
	if route.train == "" {
		return
	}
	for _, t := range r.usersOf(route) {
		if start, found := route.startOn(t); found && t.head > start+2*t.error+tolerance && t.front-t.length < start {
			r.signals.onSight = append(r.signals.onSight, sightRun{route, t, span{start, start + route.length}, t.turnedAt})
			route.sightSpeed = false
		}
	}
}

func (r *Referee) checkSightSpeeds(now time.Duration) {
	s := &r.signals
	s.onSight = slices.DeleteFunc(s.onSight, func(run sightRun) bool {
		t := run.train
		front, speed := t.trueFront(), t.speed
		if t.truth != nil {
			speed = t.truth.Speed()
		}
		takenBack := front <= run.lane.from+2*t.error && s.byID[run.route.id] != run.route
		if front <= run.lane.from && !takenBack && run.route.train != t.id {
			run.route.sightSpeed = true // it stays set for the next train
			return true
		}
		if !t.sound() || t.turnedAt != run.since || front >= run.lane.to || takenBack {
			return true
		}
		if front > run.lane.from && speed > sightSpeed+speedTolerance {
			t.breach(now, "sight", run.route.entry.Name, "%s runs at %.1f km/h in route %s, which is set in the mode %s", t.id, speed*3.6, run.route.name, run.route.mode)
		}
		// A train that has made its call starts afresh.
		return front > run.lane.from && speed == 0 && t.overStop(0)
	})
}
