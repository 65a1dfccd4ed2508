package referee

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// lineOf returns the line that a route leads onto, if it ends at a border, a block signal or a home signal.
// A line is the plain track from one junction or end to the next.
func (r *Referee) lineOf(route *setRoute) []blocks.Directed {
	if r.options.Signalling != central.Fixed || !isMain(route.entry) || route.entered() {
		return nil
	}
	w := r.walk(route)
	last := w.way[len(w.way)-1].on
	open := w.exit == blocks.None && r.layout.LeadsOut(last)
	if w.exit != blocks.None {
		role := r.layout.Signals[w.exit].Role
		open = role == blocks.BlockSignal || role == blocks.HomeSignal
	}
	intoSiding := slices.ContainsFunc(w.way[1:], func(part stretch) bool { return r.blockOf(part.on).Siding })
	if !open || intoSiding || r.blockOf(last).junction() {
		return nil
	}
	track := []blocks.Directed{last}
	for on, ok := r.plainAfter(last); ok && on != last; on, ok = r.plainAfter(on) {
		track = append(track, on)
	}
	for on, ok := r.plainAfter(last.Opposite()); ok && !slices.Contains(track, on.Opposite()); on, ok = r.plainAfter(on) {
		track = append(track, on.Opposite())
	}
	return track
}

func (r *Referee) plainAfter(on blocks.Directed) (blocks.Directed, bool) {
	ways := r.layout.Next(on)
	if len(ways) != 1 || r.blockOf(ways[0]).junction() {
		return on, false
	}
	return ways[0], true
}

// checkLine checks that a route which has just been set leads against no other route, and no train, on its line.
func (r *Referee) checkLine(now time.Duration, route *setRoute) {
	s, signal := &r.signals, route.entry.Name
	if s.forgot {
		return
	}
	for _, on := range route.line {
		b := r.blockOf(on)
		for _, other := range s.routesOver(on.Block()) {
			if other.freed < other.length-tolerance && slices.Contains(other.line, on.Opposite()) {
				r.breach(now, "line", signal, nil, "routes %s and %s are set onto one line from its two ends, at %s", route.name, other.name, b.Name)
			}
		}
		for _, h := range b.holders {
			t := h.train
			// One whose front has left the line is going away.
			onLine := !t.knownBody().empty() && h.start < t.front-t.error && t.front+t.error < h.start+b.length
			opposes := onLine && h.direction != on.Direction() && t.id != route.train && t.facedSince(s.looked)
			if opposes && (route.mode != "caution" || !t.heardAtRest()) {
				r.breach(now, "line", signal, []string{t.id}, "route %s was set in the mode %s against %s, which is on the line at %s", route.name, route.mode, t.id, b.Name)
			}
		}
	}
}

// facedSince reports whether a train has been awake, and has faced the way that it does, from before a time.
func (t *train) facedSince(at time.Duration) bool {
	return !t.stabled && max(t.turnedAt, t.wokenAt) < at
}
