package main

const locking = "interlocking/locking/"

// locks are faults in the route locking. None is unsafe, but verify must catch each under fixed signalling.
var locks = []fault{
	{"free-a-route-at-any-pause", signalbox + "release.go", "case t.hasArrived(&p) && t.standsAt(t.Trip.CallAt):", "case t.atRest() && p.Start < t.Front() && t.Trip.End < p.End:", "release"},
	{"free-an-overlap-at-any-pause", signalbox + "release.go", "s.Reached <= last && !t.standsAt(", "false && !t.standsAt(", "release"},
	{"unheard-is-at-rest", signalbox + "release.go", " && t.Reported() && !t.Silent", "", "release"},
	{"forget-the-line-in-a-restart", signalbox + "record.go", "b.face(t)", `b.face(t)
		state.Lines = nil
		b.locking, _ = locking.Restore(b.table, state)`, "line"},
	{"call-on-against-the-line", locking + "set.go", "s.Mode != Caution && x.againstLine(", "s.Mode == Main && x.againstLine(", "line"},
	{"call-on-over-fouled-points", locking + "set.go", "(section.Train || s.Mode != CallOn)", "s.Mode != CallOn", "aspect"},
	{"call-on-at-full-speed", signalbox + "passage.go", "p.Slow && p.Start <= t.HeldTo()", "p.Slow && !p.OnSight && p.Start <= t.HeldTo()", "sight"},
	{"ignore-the-flank-sections", locking + "signal.go", "s.Mode == Main && slices.ContainsFunc(s.Route.FlankSections,", "false && slices.ContainsFunc(s.Route.FlankSections,", "flank"},
	{"a-flicker-is-a-train", locking + "release.go", "if !x.sections[id].Train {", "if !x.sections[id].Occupied {", "release"},
	{"call-on-over-a-lost-point", locking + "signal.go", "d.Detection != detectionOf(lock.Lie) {", "d.Detection != detectionOf(lock.Lie) && (s.Mode != CallOn || d.Detection != Lost) {", "aspect"},
}
