package referee

import (
	"slices"
	"strings"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// The terms of release, as docs/interlocking.md gives them.
const (
	timedRelease     = 120 * time.Second
	slowTimedRelease = 90 * time.Second // at an exit or shunt signal
	overlapTime      = 30 * time.Second // and the last section at overlapCrawl
	overlapCrawl     = 10               // m/s
	// nearExit is how far short of the exit signal, in metres, a train at rest needs no overlap.
	nearExit = 100
)

// startOn returns the place of a route's signal on a train's lane. On a ring, it is the first that the train has not left behind.
func (route *setRoute) startOn(t *train) (start float64, found bool) {
	after := t.trueFront() - t.length - route.length - tolerance
	if t == route.lap.train && t.turnedAt < route.since {
		after = max(after, route.lap.start+tolerance)
	}
	consider := func(at float64) {
		if at > after && (!found || at < start) {
			start, found = at, true
		}
	}
	for i := range t.lane {
		p, run := &t.lane[i], 0.0
		for _, part := range route.way {
			if p.on == part.on {
				consider(p.from + part.from - run)
			}
			run += part.to - part.from
		}
	}
	return start, found
}

// noteLap notes that a new route's train is in it already, so that it is set for that train's next time round a ring.
func (r *Referee) noteLap(route *setRoute) {
	if route.entered() {
		return
	}
	for _, t := range r.usersOf(route) {
		if start, found := route.startOn(t); found && t.front-t.error > start+tolerance {
			route.lap.train, route.lap.start = t, start
		}
	}
}

// checkRelease checks that a route may be freed as far as a distance along its way, and perhaps its overlap.
func (r *Referee) checkRelease(now time.Duration, route *setRoute, freed float64, overlapFreed bool) {
	s := &r.signals
	logged, cause := s.loggedRelease(route)
	emergency := s.ordered(route, protocol.ActionEmergencyRelease) || s.releasesSection()
	if logged || emergency {
		s.onSight = slices.DeleteFunc(s.onSight, func(run sightRun) bool { return run.route == route })
	}
	// The box cannot tell where in a route a train is whose word is false, or that it has only been told of.
	if emergency || s.doubtedAt >= route.since && s.doubtedAt > 0 {
		return
	}
	wayFreed := freed > route.freed+tolerance
	for _, t := range r.usersOf(route) {
		start, found := route.startOn(t)
		if !found || !t.heardPast(route, start) {
			continue
		}
		route.used = true
		if logged && t.needsNoMore(route, start, cause) {
			continue
		}
		if wayFreed && !r.freedBehind(route, t, start, freed) {
			r.breach(now, "release", route.entry.Name, []string{t.id}, "route %s was freed under or ahead of %s, which is %.0f m past signal %s, %s",
				route.name, t.id, t.trueFront()-start, route.entry.Name, excuse(logged, cause))
		} else if overlapFreed && !r.overlapDone(now, route, t, start) {
			r.breach(now, "release", route.entry.Name, []string{t.id}, "the overlap of route %s was freed while %s may still need it, %.0f m short of it",
				route.name, t.id, start+route.length-t.trueFront())
		}
	}
	if !route.used && route.shown && route.successor != route.name {
		r.checkUnusedRelease(now, route, logged, cause)
	}
}

// noteUse notes that a train is truly what the box has seen enter a route, and no failed track circuit.
func (r *Referee) noteUse(route *setRoute) {
	for _, t := range r.usersOf(route) {
		if start, found := route.startOn(t); found && t.heardPast(route, start) {
			route.used = true
		}
	}
}

// heardPast reports whether a train's reports put it in a route. At a signal that it may not pass, its position error does not.
func (t *train) heardPast(route *setRoute, signal float64) bool {
	reach := t.limit
	if route.aspect != "" { // the signal lets it pass, though its authority may have been cut for another cause
		reach = t.head
	}
	return t.front-t.error > signal+tolerance || t.front > signal && (route.entered() || reach > t.front+t.error+tolerance)
}

func excuse(logged bool, cause string) string {
	if logged {
		return "and the logged cause is not so: " + cause
	}
	return "and no release was logged"
}

// loggedRelease returns the text of a release of a route that has just been logged.
func (s *signalling) loggedRelease(route *setRoute) (logged bool, text string) {
	for _, e := range s.releases {
		if e.Subject == route.entry.Name && strings.Contains(e.Text, route.name) {
			return true, e.Text
		}
	}
	return false, ""
}

// releasesSection reports whether the signaller has just freed one section by hand.
func (s *signalling) releasesSection() bool {
	return slices.ContainsFunc(s.orders, func(o protocol.Order) bool {
		return o.Section != "" && o.Action != protocol.ActionFailSection && o.Action != protocol.ActionMendSection
	})
}

// usersOf returns the route's train. If it has none and has been entered, any train on its locked track may be that one.
func (r *Referee) usersOf(route *setRoute) (users []*train) {
	if route.train == "" && !route.entered() {
		return nil
	}
	for _, part := range route.way {
		for _, h := range r.blockOf(part.on).holders {
			t := h.train
			if (t.id == route.train || route.train == "") && t.sound() && t.parting == nil && !slices.Contains(users, t) {
				users = append(users, t)
			}
		}
	}
	return users
}

// needsNoMore reports whether there is a true cause to free a route ahead of a train that is in it.
func (t *train) needsNoMore(route *setRoute, start float64, cause string) bool {
	if t.stabled || t.heardAtRest() && (route.train == "" || t.overStop(t.length) || t.pathless || strings.Contains(cause, "at caution")) {
		return true
	}
	last := route.way[len(route.way)-1]
	holdsToEnd := t.head >= start+route.length-tolerance && slices.ContainsFunc(t.lane, func(p passage) bool { return p.on == last.on })
	return strings.Contains(cause, "given") && !holdsToEnd
}

// overStop reports whether a train's reported front is at a stop, or has drawn on from one by at most so far.
func (t *train) overStop(drawn float64) bool {
	layout := t.referee.layout
	for i := range t.lane {
		p := &t.lane[i]
		for _, id := range p.block.Stops {
			at := layout.Stops[id].At
			past, window := t.front-p.place(at.Offset.Metres()), blocks.ArrivalWindow.Metres()+2*t.error
			if at.On == p.on && past >= -window && past <= drawn+window {
				return true
			}
		}
	}
	return false
}

// freedBehind reports whether a train has left all that is freed. Plain track at the end needs no lock once the train is in it.
func (r *Referee) freedBehind(route *setRoute, t *train, start, freed float64) bool {
	front := t.trueFront() - start
	rear := max(front-t.length, route.freed)
	if rear >= freed-tolerance {
		return true
	}
	if rear < r.pastJunctions(route.way)-tolerance {
		return false
	}
	// Sections that were occupied before, or have no detection, cannot show the train's progress.
	blind := route.mode == "call_on" || route.mode == "shunt" ||
		slices.ContainsFunc(route.way, func(part stretch) bool { return !r.blockOf(part.on).Detected })
	last := r.lastSection(route.way)
	return blind || rear >= last-tolerance
}

// followToLastSection notes that the timer of an overlap cannot have begun.
func (r *Referee) followToLastSection(now time.Duration, route *setRoute) {
	if !route.entered() {
		route.shortAt = now
		return
	}
	for _, t := range r.usersOf(route) {
		if start, found := route.startOn(t); found && t.trueFront()+2*t.error < start+r.lastSection(route.way) {
			route.shortAt = now
		}
	}
}

// overlapDone reports whether a train has gone on, has stopped near the end of its route, or has had the time to.
func (r *Referee) overlapDone(now time.Duration, route *setRoute, t *train, start float64) bool {
	front, last := t.trueFront()-start+2*t.error, r.lastSection(route.way)
	wait := overlapTime + time.Duration((route.length-last)/overlapCrawl)*time.Second
	return front > route.length+2*t.error || t.heardAtRest() && front >= min(last, route.length-nearExit) || now-route.shortAt >= wait
}

// checkUnusedRelease checks the approach locking of a route that no train has entered, and whose signal has shown proceed.
func (r *Referee) checkUnusedRelease(now time.Duration, route *setRoute, logged bool, cause string) {
	wait, signal := timedRelease, route.entry.Name
	if route.entry.Role == blocks.ExitSignal || route.mode == "shunt" {
		wait = slowTimedRelease
	}
	if route.aspect == "" && now-route.shownAt >= wait && (!route.timed || now-route.timedAt >= wait) {
		return
	}
	owner := r.onTrack(route.train)
	ownerGone := route.train != "" && (owner == nil || owner.parting != nil || owner.turnedAt >= r.signals.looked)
	approach, found := r.approachOf(route.entry)
	if !found || logged && ownerGone {
		return
	}
	for _, h := range r.blockOf(approach.on).holders {
		t := h.train
		if h.direction != approach.on.Direction() || !t.sound() || t.parting != nil || !t.facedSince(r.signals.looked) {
			continue
		}
		at := h.start + approach.to
		// Its authority may be by the route that has taken this one's place.
		authorised := t.head > max(at, t.front+t.error)+tolerance && (route.train == t.id || route.train == "") && route.successor == ""
		approaches := t.knownBody().to > h.start+approach.from+tolerance
		switch {
		case t.heardPast(route, at):
		case route.timed && (authorised || approaches):
			r.breach(now, "release", signal, []string{t.id}, "the timed release of route %s ended after %.0f s of %.0f, with %s on the approach",
				route.name, (now - route.timedAt).Seconds(), wait.Seconds(), t.id)
		case authorised:
			r.breach(now, "release", signal, []string{t.id}, "route %s was freed while %s has authority past signal %s, %s", route.name, t.id, signal, excuse(logged, cause))
		case approaches && !logged && (route.train == t.id || route.train == ""): // else its own train has run through it unheard
			r.breach(now, "release", signal, []string{t.id}, "route %s was freed with %s on the approach to signal %s, %s", route.name, t.id, signal, excuse(logged, cause))
		}
	}
}
