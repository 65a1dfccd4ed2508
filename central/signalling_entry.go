package central

import "example.com/utcs/interlocking/routes"

// signalsAdmit reports whether an offered train may be put on the track, and otherwise says for whom it waits.
// It is not put into another's route. Nor is it put at a signal on the border before it has been granted
// a route from there, since it would shut the border to trains that leave, for as long as it waited.
func (u *Unit) signalsAdmit(t *train) bool {
	b := u.box
	for _, leg := range t.between(t.Rear, t.Front) {
		for id := range b.table.Along(routes.Span(leg)) {
			if s := b.LockedBy(id); s != nil && s.Train != "" {
				t.Cause, t.WaitsFor = s.Train, s.Train
				return false
			}
		}
	}
	r := b.nextRoute(t)
	if r == nil || len(t.Passes) > 0 || t.trip.End > t.Legs[0].Start || !u.Signals.automatic(r.Entry) || b.At(r.Entry) != nil {
		return true
	}
	if !u.planner.Request(t.trip, u.Now) {
		t.Cause = t.blocker()
		t.WaitsFor = t.Cause
		return false
	}
	u.follow(t)
	return true
}
