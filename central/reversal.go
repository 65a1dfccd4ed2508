package central

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// mayTurn reports whether a train stands where its next step has it change ends.
func (t *train) mayTurn() bool {
	if t.Speed > 0 || t.Goal.Known || t.Doubts != 0 || t.Question.ID != 0 {
		return false
	}
	for step := range t.trip.Ahead {
		return t.trip.End-t.Rear <= step.Length+t.Standoff+blocks.ArrivalWindow+t.Allowed
	}
	return false
}

// changeEnds turns a train's course about, if its report shows that it faces the
// other way. What lay ahead is then behind it, and the report frees that as it
// would any track behind a train, so no lock is left (H6).
func (u *Unit) changeEnds(t *train, r *protocol.Report) {
	var f fix
	if unchanged := t.locate(r, &f); unchanged && !t.Reversing || t.Doubts&^jumped != 0 || t.Branches != nil || t.Rear < t.Legs[0].Start {
		return
	}
	pivot := t.Reach
	if t.Reversing {
		pivot = t.trip.End - t.trip.Step().Length - traffic.TurnGap
	}
	mirror := func(at blocks.Distance) blocks.Distance { return 2*pivot + traffic.TurnGap - at }

	turned := *t
	turned.Legs = nil
	for _, l := range slices.Backward(t.Legs[:t.Held]) {
		if l.Start < t.Reach { // a front at a joint holds none of the block beyond
			turned.Legs = append(turned.Legs, leg{l.On.Opposite(), mirror(l.End), mirror(l.Start)})
		}
	}
	u.rename(&turned)
	turned.Rear, turned.Front, turned.Reach = mirror(t.Reach), mirror(t.Reach)+t.Length, mirror(t.Rear)
	turned.FrontLeg, turned.Held, turned.Firm = 0, len(turned.Legs), len(turned.Legs)
	turned.Error += t.Standoff
	if !turned.locate(r, &f) || f.behind-f.error > turned.Reach {
		return
	}
	u.vacate(t)
	t.course, t.Rear, t.Reach = turned.course, turned.Rear, turned.Reach
	t.Front, t.FrontLeg = min(f.ahead, t.Reach), f.leg
	t.Limit, t.LimitLeg = t.Front, f.leg
	u.occupy(t)

	planned := t.Reversing && t.Legs[t.Held-1].Start < t.trip.End
	t.permit, t.Reversing, t.TurnDue, t.MayTurn, t.Served, t.Through = permit{}, false, false, false, -far, -far
	t.pathUnsaved = true
	u.note("reversed", t.Name, "%s has changed ends at %s", t.Name, u.describe(t, t.Front))
	if planned {
		t.trip.Rear = max(t.trip.Rear, t.Rear)
		u.follow(t)
	} else {
		u.replan(t)
	}
}
