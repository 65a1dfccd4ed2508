package movement

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// This file tells traffic control how each train is running, for its forecasts.

// latestTime bounds a time that a train gives, in seconds. A Unix time is well within it.
const latestTime = 1e11

func soundTimes(p *protocol.Path) bool {
	sound := func(times ...float64) bool {
		return !slices.ContainsFunc(times, func(time float64) bool { return !vital.Within(time, -latestTime, latestTime) })
	}
	unsound := func(call protocol.Call) bool { return !sound(call.Arrive, call.Depart, call.Dwell) || call.Dwell < 0 }
	return sound(p.Late) && !unsound(p.Call) && !slices.ContainsFunc(p.Then, unsound) &&
		!slices.ContainsFunc(p.Via, func(via protocol.Waypoint) bool { return !sound(via.Pass) })
}

// noteAnnounced takes in the priority and the lateness of a path.
func (c *Control) noteAnnounced(t *Train, p *protocol.Path) {
	o := &t.Trip.Outlook
	if !o.Ordered && o.Priority != p.Priority {
		o.Priority = p.Priority
		c.storeAgain(t)
	}
	if !o.Timed {
		o.Timed, o.Late = true, p.Late
		if !t.OnTrack() && t.Front() > t.Leg(0).Start {
			o.Departing, o.DepartsFrom, o.Departs = true, t.Front(), 0
		}
	}
}

// noteCalls takes in the calls and the passing times that a train has still to make.
func (t *Train) noteCalls() {
	o := &t.Trip.Outlook
	o.Calls, o.Visit, o.Via = t.request.Calls, t.visit, t.request.Via[min(t.request.viaAhead(), len(t.request.Via)):]
}

// noteServed takes a train's lateness from the call at which it stands.
func (t *Train) noteServed(call protocol.Call) {
	o := &t.Trip.Outlook
	if call.Arrive != 0 {
		o.Late = o.Clock - call.Arrive
	}
	o.Departing, o.DepartsFrom, o.Departs = call.Depart != 0, t.goal.At, call.Depart
}

// noteRunning takes in a report.
func (t *Train) noteRunning(r *protocol.Report) {
	o, passed := &t.Trip.Outlook, t.interval.Seconds()
	o.Clock += passed
	if r.Time != 0 && math.Abs(r.Time) < latestTime {
		o.Clock = r.Time
	}
	stock := t.Stock()
	o.Speed, o.DepartIn, o.Acceleration, o.Braking = t.Speed(), r.DepartIn, stock.Performance.Acceleration, stock.Performance.Braking
	o.Approach = t.approach
	if o.Speed > 0 || t.Front() > t.Trip.Front+stock.Allowed {
		o.StoodFor, o.StalledFor = 0, 0
		o.Departing = o.Departing && t.Front()-o.DepartsFrom < 2*blocks.Kilometre
		return
	}
	switch {
	case o.Departing && o.Departs != 0 && t.Front() <= o.DepartsFrom+stock.Allowed:
		o.Late = o.Clock + r.DepartIn - o.Departs
	case r.DepartIn == 0:
		o.Late += passed
	}
	o.StoodFor, o.StalledFor = o.StoodFor+passed, o.StalledFor+passed
	if r.DepartIn > 0 {
		o.StoodFor = 0
	}
	if r.DepartIn > 0 || !t.OnTrack() || t.reversing || t.Limit()-t.Front() <= stock.Standoff+stock.Allowed+blocks.ArrivalWindow {
		o.StalledFor = 0
	}
}
