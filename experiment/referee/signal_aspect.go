package referee

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// demands are what must hold while a route's signal shows proceed.
type demands struct {
	clear  []clearTrack
	points []pointLock
	exit   blocks.SignalID
}

// clearTrack is some offsets of a block on which no train may be.
type clearTrack struct {
	rule, part string // part names it in words
	block      *block
	offsets    span
}

// pointLock is a position that a machine keeps until a distance along the way is freed, or else the overlap.
type pointLock struct {
	rule    string
	machine *machine
	lie     blocks.Lie
	until   float64
}

// checkRoute compares one route with the trains and the points.
func (r *Referee) checkRoute(now time.Duration, route *setRoute) {
	if route.aspect != "" {
		if route.demands == nil {
			r.demand(now, route)
		}
		r.checkProceed(now, route)
	}
	if route.demands != nil {
		r.checkLocks(now, route)
	}
	if route.entered() && !route.used {
		r.noteUse(route)
	}
	if len(route.overlap) > 0 {
		r.followToLastSection(now, route)
	}
	if route.sightSpeed {
		r.watchSightSpeed(route)
	}
}

// demand works out what a route's mode demands, and checks that it has locked all of that track for itself.
func (r *Referee) demand(now time.Duration, route *setRoute) {
	w := r.walk(route)
	d := &demands{exit: w.exit}
	route.demands = d
	way, short := w.way, r.cutShort(route, w)
	if short {
		way = between(way, 0, max(r.pastJunctions(way), min(route.length, lengthOf(way))))
	}
	r.checkLocked(now, route, "aspect", way, route.way)
	r.checkOwnTrack(now, route)

	clearTo := lengthOf(way)
	switch route.mode {
	case "call_on":
		clearTo = r.pastJunctions(way)
	case "shunt":
		clearTo = max(r.pastJunctions(way), r.lastSection(route.way))
	}
	r.demandClear(d, "aspect", "way", between(way, 0, clearTo))
	for i, part := range way {
		if b := r.blockOf(part.on); b.IsPoint() {
			d.points = append(d.points, pointLock{"aspect", &r.machines[r.machineOf(b)], b.Lie, lengthOf(way[:i+1])})
		}
	}
	if route.mode != "main" {
		return
	}
	if w.exit != blocks.None && !short {
		overlap, trailed := r.overlapBeyond(&r.layout.Signals[w.exit])
		r.checkLocked(now, route, "overlap", overlap, route.overlap)
		r.demandClear(d, "overlap", "overlap", overlap)
		for _, leg := range trailed {
			d.lock(pointLock{rule: "overlap", machine: &r.machines[r.machineOf(leg)], lie: leg.Lie})
		}
	}
	r.demandFlanks(route, way)
}

// lock adds a lock, unless the route needs the machine already.
func (d *demands) lock(lock pointLock) {
	if !slices.ContainsFunc(d.points, func(other pointLock) bool { return other.machine == lock.machine }) {
		d.points = append(d.points, lock)
	}
}

func (r *Referee) demandClear(d *demands, rule, name string, track []stretch) {
	for _, part := range track {
		if b := r.blockOf(part.on); !part.empty() {
			d.clear = append(d.clear, clearTrack{rule, name, b, r.offsetsOf(part)})
			for _, fouled := range b.fouls {
				d.clear = append(d.clear, clearTrack{rule, name, fouled, fouled.whole()})
			}
		}
	}
}

func (r *Referee) demandFlanks(route *setRoute, way []stretch) {
	d := route.demands
	for i, part := range way {
		b := r.blockOf(part.on)
		if !b.junction() || part.empty() {
			continue
		}
		for _, f := range r.flanksOf(b) {
			if f.signal == route.signal {
				continue
			}
			if f.leg != nil && !r.guardsTwoFlanks(r.machineOf(f.leg)) {
				d.lock(pointLock{"flank", &r.machines[r.machineOf(f.leg)], f.leg.Lie.Other(), lengthOf(way[:i+1])})
			}
			for _, track := range r.provable(f) {
				d.clear = append(d.clear, clearTrack{"flank", "flank", r.blockOf(track.on), r.offsetsOf(track)})
			}
		}
	}
}

func (r *Referee) checkLocked(now time.Duration, route *setRoute, rule string, needed, locked []stretch) {
	for _, part := range needed {
		if !covers(locked, part) {
			r.breach(now, rule, route.entry.Name, nil, "signal %s shows %s, and route %s has not locked all that it needs of %s",
				route.entry.Name, route.aspect, route.name, r.blockOf(part.on).Name)
			return
		}
	}
}

// checkOwnTrack checks that no other route has locked a route's way, and that neither runs through the other's overlap.
func (r *Referee) checkOwnTrack(now time.Duration, route *setRoute) {
	for _, part := range slices.Concat(route.way, route.overlap) {
		for _, other := range r.routesFouling(r.blockOf(part.on), part.on.Block()) {
			locked := between(other.way, other.freed, other.length)
			switch {
			case other == route:
			case r.foul(route.way, locked):
				r.breach(now, "aspect", route.entry.Name, nil, "signal %s shows %s over track that route %s has locked", route.entry.Name, route.aspect, other.name)
			case r.foul(route.overlap, locked) && !r.carriesOn(other, route), r.foul(other.overlap, route.way) && !r.carriesOn(route, other):
				r.breach(now, "overlap", route.entry.Name, nil, "signal %s shows %s, though one of the routes %s and %s runs through the overlap of the other",
					route.entry.Name, route.aspect, route.name, other.name)
			}
		}
	}
}

func (r *Referee) routesFouling(b *block, id blocks.BlockID) []*setRoute {
	routes := slices.Clone(r.signals.routesOver(id))
	for _, crossed := range b.Crosses {
		routes = append(routes, r.signals.routesOver(crossed)...)
	}
	if b.IsPoint() {
		routes = append(routes, r.signals.routesOver(r.layout.Points[b.Point].Legs[b.Lie.Other()])...)
	}
	return routes
}

// foul reports whether two ways share track, or a point or a diamond.
func (r *Referee) foul(one, other []stretch) bool {
	for _, a := range one {
		for _, z := range other {
			if a.on.Block() == z.on.Block() && !r.offsetsOf(a).overlap(r.offsetsOf(z)).empty() || slices.Contains(r.blockOf(a.on).fouls, r.blockOf(z.on)) {
				return true
			}
		}
	}
	return false
}

// carriesOn reports whether a route may use the overlap of another: it starts in it, or is for the same train.
func (r *Referee) carriesOn(route, before *setRoute) bool {
	if route.train != "" && route.train == before.train {
		return true
	}
	at := r.layout.Into(route.entry.At).Metres()
	return slices.ContainsFunc(slices.Concat(before.way[max(len(before.way)-1, 0):], before.overlap), func(part stretch) bool {
		return part.on == route.entry.At.On && part.from-tolerance <= at && at <= part.to+tolerance
	})
}

// checkProceed checks a signal that shows proceed.
func (r *Referee) checkProceed(now time.Duration, route *setRoute) {
	d, signal := route.demands, route.entry.Name
	if route.mode != "main" && route.aspect != "RY" && route.aspect != "W" {
		r.breach(now, "aspect", signal, nil, "signal %s shows %s for a route that is set in the mode %s", signal, route.aspect, route.mode)
	}
	if (route.aspect == "G" || route.aspect == "GY" || route.aspect == "FG") && (d.exit == blocks.None || !proceeds(r.signals.panel.Aspect(d.exit))) {
		r.breach(now, "aspect", signal, nil, "signal %s shows %s, though a train must stop at the end of route %s", signal, route.aspect, route.name)
	}
	for i := range d.clear {
		c := &d.clear[i]
		for _, h := range c.block.holders {
			if t := h.train; !c.block.offsets(h, t.knownBody()).overlap(c.offsets).empty() && (t.id != route.train || route.passedBy(t)) {
				r.breach(now, c.rule, signal, []string{t.id}, "signal %s shows %s while %s is in the %s of route %s, on %s",
					signal, route.aspect, t.id, c.part, route.name, c.block.Name)
			}
		}
	}
	for _, lock := range d.points {
		if m := lock.machine; !m.holds(&m.proofs[lock.lie], now, now-noticeDelay) {
			r.breach(now, lock.rule, signal, nil, "signal %s shows %s with no fresh status that shows machine %s %s", signal, route.aspect, m.Name, lock.lie)
		}
	}
}

// passedBy reports whether a train is known to be passing the signal. Elsewhere, a route's own train does not count against it.
func (route *setRoute) passedBy(t *train) bool {
	body := t.knownBody()
	start, found := route.startOn(t)
	return found && body.from <= start && start < body.to-tolerance
}

// checkLocks checks the blades that a route has proved, for as long as it has them locked.
func (r *Referee) checkLocks(now time.Duration, route *setRoute) {
	for _, lock := range route.demands.points {
		held := lock.until > route.freed+tolerance || lock.until == 0 && len(route.overlap) > 0
		if m := lock.machine; held && m.truth != nil && m.lie != lock.lie {
			r.breach(now, lock.rule, route.entry.Name, nil, "machine %s lies %s, and route %s has it locked %s", m.Name, m.lie, route.name, lock.lie)
		}
	}
}
