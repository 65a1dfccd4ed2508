package referee

import (
	"iter"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// The files signal*.go check conventional signalling. They take from the panel only its aspects and what
// each route has locked, and work out ways, overlaps, flanks and lines from the layout.

// lookInterval is how often the trains and points are compared with a panel that has not changed.
const lookInterval = time.Second

// Panel is what a signal box shows. A *central.Unit is one.
type Panel interface {
	PanelRevision() uint64
	Aspect(blocks.SignalID) string
	Routes() iter.Seq[*central.RouteRow]
}

// signalling is the referee's record of the panel.
type signalling struct {
	panel    Panel
	revision uint64
	// started is when this panel was first seen, and looked when the referee last had the chance to look.
	started, looked, nextLook time.Duration
	// forgot means that the unit has lost what it had set, or could not store it.
	forgot bool
	// doubtedAt is the latest time at which the unit's idea of some train may have been wrong.
	doubtedAt time.Duration

	routes  []*setRoute
	byID    map[string]*setRoute
	over    [][]*setRoute // by block: those whose way or overlap has been on it
	onSight []sightRun
	// Since the last look: the logged releases, and the signaller's orders.
	releases []central.Event
	orders   []protocol.Order

	twoFlanks []bool // by machine
}

// A setRoute is one setting of a route. Distances along its way count from the signal.
type setRoute struct {
	id, name, mode, state, train string
	signal                       blocks.SignalID
	entry                        *blocks.Signal
	since                        time.Duration
	listed                       bool
	// successor names the route that was set from its signal in the step in which it went.
	successor string

	// way is what it had locked when it was first seen, and freed how much of that it has given up.
	way, overlap  []stretch
	length, freed float64
	extents       int // that the panel last listed as locked

	aspect string
	// shown means that its signal has shown proceed, and shownAt is when it last did.
	shown   bool
	shownAt time.Duration
	demands *demands
	used    bool // a train has been heard in it
	// lap is where its train passed the signal before it was set, if that train is still in it.
	lap struct {
		train *train
		start float64
	}
	// timedAt is when its timed release was seen to run, if timed.
	timed   bool
	timedAt time.Duration
	// shortAt is the latest time at which its train was short of the last section.
	shortAt time.Duration
	// sightSpeed means that it is entered at sight speed.
	sightSpeed bool
	// line is the blocks of the line that it leads onto, all directed its way.
	line []blocks.Directed
}

// hearing is what the signal box can know of a train.
type hearing struct {
	// restedAt is when it last reported that it was at rest, if rested.
	rested   bool
	restedAt time.Duration
	// turnedAt is when it last came on the track or changed ends.
	turnedAt time.Duration
	// pathless means that an operator has cancelled its path, and that it has not moved off again since.
	pathless bool
}

// hearForSignals notes a message of a train.
func (t *train) hearForSignals(now time.Duration, m protocol.Message) {
	report, ok := m.(*protocol.Report)
	if ok && report.Speed == 0 {
		t.rested, t.restedAt = true, now
	} else if ok && t.speed == 0 {
		t.pathless = false
	}
	if !t.onTrack || ok && report.Reversed {
		t.turnedAt = now
	}
}

// PanelLost says that the central unit cannot be blamed for forgetting the routes that it has now.
func (r *Referee) PanelLost() { r.signals.forgot = true }

// CheckSignals compares a panel with the true state of trains and points. It is due after every step, with the
// events of that step. A panel other than the last is that of a restarted unit, and nil that of one which is down.
func (r *Referee) CheckSignals(now time.Duration, panel Panel, events []central.Event) {
	if r.options.NoRoutes || r.options.Signalling != central.Hybrid && r.options.Signalling != central.Fixed {
		return
	}
	s := &r.signals
	for _, e := range events {
		if e.Kind == "release" {
			s.releases = append(s.releases, e)
		}
	}
	r.checkSightSpeeds(now)
	if panel == nil {
		return
	}
	restarted := panel != s.panel
	s.panel = panel
	changed := restarted || panel.PanelRevision() != s.revision
	if changed || now >= s.nextLook {
		if slices.ContainsFunc(r.trains, func(t *train) bool { return !t.sound() }) || s.forgot {
			s.doubtedAt = now
		}
		if changed {
			s.revision = panel.PanelRevision()
			r.readRoutes(now)
			r.readAspects(now)
		}
		for _, route := range s.routes {
			r.checkRoute(now, route)
		}
		s.nextLook, s.forgot = now+lookInterval, false
	}
	// Only now, since the old unit may have freed something after the last look and before it crashed.
	if restarted {
		s.started = now
	}
	s.looked, s.releases, s.orders = now, s.releases[:0], s.orders[:0]
}

// readRoutes brings the record up to date with the table of routes, and checks what was freed and what was set.
func (r *Referee) readRoutes(now time.Duration) {
	s := &r.signals
	if s.byID == nil {
		s.byID, s.over = map[string]*setRoute{}, make([][]*setRoute, len(r.blocks))
	}
	var added []*setRoute
	for row := range s.panel.Routes() {
		route := s.byID[row.ID]
		// A restarted unit may use an id again.
		if route == nil || route.name != row.Route || route.mode != row.Mode || len(row.Locked) > route.extents {
			added = append(added, r.newRoute(now, row))
			continue
		}
		route.listed = true
		r.followRoute(now, route, row)
	}
	s.routes = slices.DeleteFunc(s.routes, func(route *setRoute) bool {
		gone := !route.listed
		if gone {
			if i := slices.IndexFunc(added, func(next *setRoute) bool { return next.signal == route.signal }); i >= 0 {
				route.successor = added[i].name
			}
			r.followRoute(now, route, &central.RouteRow{})
			delete(s.byID, route.id)
		}
		route.listed = false
		return gone
	})
	for _, route := range added {
		s.routes, s.byID[route.id] = append(s.routes, route), route
		for _, part := range slices.Concat(route.way, route.overlap) {
			if list := &s.over[part.on.Block()]; !slices.Contains(*list, route) {
				*list = append(*list, route)
			}
		}
	}
	for _, route := range added {
		r.checkLine(now, route)
	}
}

func (r *Referee) newRoute(now time.Duration, row *central.RouteRow) *setRoute {
	signal, _ := r.layout.SignalNamed(row.Entry)
	route := &setRoute{
		id: row.ID, name: row.Route, mode: row.Mode, state: row.State, train: row.Train, signal: signal, entry: &r.layout.Signals[signal],
		since: now, shortAt: r.signals.looked, way: r.stretches(row.Locked), overlap: r.stretches(row.Overlap), extents: len(row.Locked),
	}
	route.length = lengthOf(route.way)
	route.line = r.lineOf(route)
	r.noteLap(route)
	r.noteSightSpeed(route)
	return route
}

// followRoute takes a route's new row, which is empty if the route has gone.
func (r *Referee) followRoute(now time.Duration, route *setRoute, row *central.RouteRow) {
	freed := route.freed
	if len(row.Locked) != route.extents {
		freed = route.length - lengthOf(r.stretches(row.Locked))
	}
	overlapFreed := len(row.Overlap) == 0 && len(route.overlap) > 0
	if freed > route.freed+tolerance || overlapFreed {
		r.checkRelease(now, route, freed, overlapFreed)
	}
	if overlapFreed {
		route.overlap = nil
	}
	switch {
	case row.State == "releasing" && !route.timed:
		route.timed, route.timedAt = true, r.signals.looked
	case row.State == "setting" || row.State == "clear":
		route.timed = false
	}
	route.freed, route.extents, route.state, route.train = freed, len(row.Locked), row.State, row.Train
}

// readAspects gives each aspect to the route that waits at its signal.
func (r *Referee) readAspects(now time.Duration) {
	s := &r.signals
	waiting := map[blocks.SignalID]*setRoute{}
	for _, route := range s.routes {
		if route.aspect != "" {
			route.aspect, route.shownAt = "", s.looked
		}
		if !route.entered() {
			waiting[route.signal] = route
		}
	}
	for i := range r.layout.Signals {
		signal := &r.layout.Signals[i]
		aspect := s.panel.Aspect(blocks.SignalID(i))
		if !proceeds(aspect) || !isMain(signal) && signal.Role != blocks.ShuntSignal {
			continue
		}
		if route := waiting[blocks.SignalID(i)]; route != nil {
			route.aspect, route.shown, route.shownAt = aspect, true, now
		} else {
			r.breach(now, "aspect", signal.Name, nil, "signal %s shows %s with no route locked from it", signal.Name, aspect)
		}
	}
}

func proceeds(aspect string) bool { return aspect != "" && aspect != "R" && aspect != "dark" }

// entered reports whether the box takes a train to have passed the signal.
func (route *setRoute) entered() bool { return route.state == "entered" || route.state == "arrived" }

// routesOver returns the routes that may have part of a block locked.
func (s *signalling) routesOver(id blocks.BlockID) []*setRoute {
	s.over[id] = slices.DeleteFunc(s.over[id], func(route *setRoute) bool { return s.byID[route.id] != route })
	return s.over[id]
}

// ordered reports whether the signaller has just given one of some orders for a route.
func (s *signalling) ordered(route *setRoute, actions ...protocol.Action) bool {
	return slices.ContainsFunc(s.orders, func(o protocol.Order) bool {
		return slices.Contains(actions, o.Action) && (o.Signal == route.entry.Name || o.Route == route.name)
	})
}

// sound reports whether the unit's idea of a train is the referee's.
func (t *train) sound() bool { return t.followed() && !t.doubted && !t.excused }

// trueFront is the place of the front on the lane. Just after a change of ends it is only known as reported.
func (t *train) trueFront() float64 {
	if t.truth == nil || !t.anchored {
		return t.front
	}
	return t.origin + t.truth.Odometer()
}

// knownBody is the part of the lane that is truly under a train, and that the unit has been told it has reached.
func (t *train) knownBody() span {
	if !t.sound() || t.parting != nil || !t.anchored || t.answered < t.heard {
		return span{}
	}
	front := t.trueFront()
	return span{max(front-t.length, t.tail), min(front, t.front-t.error)}
}

// heardAtRest reports whether this unit has been told that a train is at rest, and not since the last look that it moves.
func (t *train) heardAtRest() bool {
	s := &t.referee.signals
	return t.stabled || t.rested && t.restedAt >= s.started && (t.speed == 0 || t.restedAt >= s.looked)
}

func (r *Referee) noteOrder(order protocol.Order) {
	if r.signals.panel != nil {
		r.signals.orders = append(r.signals.orders, order)
	}
	if t := r.onTrack(order.Train); t != nil && order.Action == protocol.ActionCancelPath {
		t.pathless = true
	}
}
