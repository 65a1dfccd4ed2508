package routes

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
)

// addNonStopRuns pairs each arrival with the departures that may be set with it for a train that does not stop.
func (t *Table) addNonStopRuns() {
	for _, r := range t.Routes {
		if r.Exit == blocks.None {
			continue
		}
		for _, onward := range t.from[r.Exit] {
			if r.heeds(onward) && t.MayRunThrough(r, onward) {
				r.NonStop = append(r.NonStop, onward)
			}
		}
	}
}

// MayRunThrough reports whether an arrival and the departure beyond it make a non-stop run. That leads to
// no buffer, lies on detected track, and keeps to points in normal unless the layout says that its track is fit for it.
func (t *Table) MayRunThrough(in, out *Route) bool {
	if in.Kind != Arrival || out.Kind != Departure || in.Exit != out.Entry {
		return false
	}
	opposed := func(l Lock) bool { return needs(out.Locks(), l.Device, l.Lie.Other()) }
	toBuffer := out.End != blocks.None && !t.Layout.Ends[out.End].Border
	if toBuffer || t.onSight(in) || t.onSight(out) || slices.ContainsFunc(in.Locks(), opposed) {
		return false
	}
	allowed := !t.diverges(in) && !t.diverges(out)
	for _, span := range slices.Concat(in.Way, out.Way) {
		block := span.On.Block()
		if t.Layout.Blocks[block].IsPoint() {
			continue
		}
		switch fit := t.Layout.File.Tracks[block].NonStop; {
		case fit == nil:
		case *fit:
			allowed = true
		default:
			return false
		}
	}
	return allowed
}

// NonStopRun returns the arrival and the departure of the run from a home signal that passes some
// intermediate buttons and ends at an exit. The exit may be "" if all such runs have the same.
func (t *Table) NonStopRun(entry blocks.SignalID, exit string, via []string) (in, out *Route, err error) {
	exits := []string{}
	for _, arrival := range t.from[entry] {
		passed := t.buttonsOn(arrival, via)
		for _, departure := range arrival.NonStop {
			if passed+t.buttonsOn(departure, via[passed:]) < len(via) {
				continue
			}
			exits = appendNew(exits, t.ExitName(departure))
			// The main running track comes first.
			wanted := exit == "" || exit == t.ExitName(departure)
			if wanted && (in == nil || (t.diverges(in) || t.diverges(out)) && !t.diverges(arrival) && !t.diverges(departure)) {
				in, out = arrival, departure
			}
		}
	}
	name := t.Layout.Signals[entry].Name
	switch {
	case len(exits) == 0:
		return nil, nil, problem.In("", 0, "the table has no such non-stop run from signal %s; see \"utcs table --kind non-stop\"", name)
	case in == nil || exit == "" && len(exits) > 1:
		return nil, nil, problem.In("", 0, "the non-stop runs from signal %s end at %q; name one as the exit", name, exits)
	}
	return in, out, nil
}
