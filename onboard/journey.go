package onboard

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// journey is a train's progress through its calls.
type journey struct {
	calls []Call
	// route and waypoints are the same and those onward, as they are sent.
	route     []protocol.Call
	waypoints []protocol.Waypoint
	onward    []Call          // what it expects to be woken for
	finally   protocol.Ending // after the whole route; empty at a border
	ending    protocol.Ending
	coupling  Coupling // its first, if it has one

	// These index calls: the stop that it last made or -1, the next waypoint, and the stop or
	// border that it has asked a path to. With no waypoint left before that, via is next.
	last, via, next int
	made            int  // indexes route as next does calls
	over            bool // it has arrived at the last
	earlier         int  // the stops of journeys before it was last woken

	// standing is the stop or origin that it has not yet moved from, or empty.
	standing string
	// departAt is when it is ready to leave, and waitUntil when it has been told to.
	departAt, waitUntil time.Duration

	// timed means that the driver has times to aim at. It next looks at them at reviewAt.
	timed    bool
	reviewAt time.Duration
	// setOut and reviewed are the odometer at its last stop, and at the driver's last look.
	setOut, reviewed float64
}

func (j *journey) leavesAt() time.Duration { return max(j.departAt, j.waitUntil) }

// makeFor turns to the first stop or border from a call on.
func (j *journey) makeFor(call int) {
	j.via, j.next, j.reviewAt = call, call, 0
	for j.calls[j.next].Kind != Stopping {
		j.next++
	}
}

// announce adds calls to the route.
func (j *journey) announce(layout *blocks.Layout, calls []Call) error {
	for i := range calls {
		call := &calls[i]
		if call.Kind != Stopping {
			waypoint, err := call.announceWaypoint(layout, len(j.route))
			if err != nil {
				return err
			}
			j.waypoints = append(j.waypoints, waypoint)
			continue
		}
		place, err := layout.Destination(call.To)
		if err != nil {
			return err
		}
		if len(place.Stops) == 0 && i < len(calls)-1 {
			return fmt.Errorf("%q is a border, so it can only be the last call", call.To)
		}
		if len(place.Stops) == 0 {
			j.finally = ""
		}
		j.route = append(j.route, call.announced())
		j.announceCoupling(call.Coupling)
	}
	return nil
}

func (t *Train) wrap(err error) error { return fmt.Errorf("train %q: %w", t.ID(), err) }

// standAt puts the front at a stop, or at a border with the body outside.
func (t *Train) standAt(origin string, behind float64) error {
	layout := t.class.layout
	place, err := layout.Destination(origin)
	if err != nil {
		return err
	}
	if len(place.Stops) == 0 {
		ways := waysIn(layout, place.Border)
		if len(ways) == 0 {
			return fmt.Errorf("no train can enter at %q, since the track there is one-way outward", origin)
		}
		t.course.extend(ways[0])
		t.locate()
		return nil
	}
	for _, stop := range place.Stops {
		at := layout.Stops[stop].At
		into := layout.Into(at).Metres()
		if trail, fits := trailBehind(layout, at.On, t.class.length+behind-into); fits {
			for _, on := range slices.Backward(trail) {
				t.course.extend(on)
			}
			t.course.extend(at.On)
			t.front = t.course.last().start + into - behind
			t.locate()
			return nil
		}
	}
	return fmt.Errorf("its %v m do not fit between %q and the buffers behind: shorten it, or move the stop", t.class.length, origin)
}

// waysIn lists the blocks by which a train may enter at an end.
func waysIn(layout *blocks.Layout, end blocks.EndID) []blocks.Directed {
	if end == blocks.None {
		return nil
	}
	var ways []blocks.Directed
	for _, out := range layout.Ends[end].Outward {
		if layout.Permits(out.Opposite()) {
			ways = append(ways, out.Opposite())
		}
	}
	return ways
}

// trailBehind finds blocks, nearest first, that hold a length of train behind a block.
// At a point it prefers a way by which the train could have come.
func trailBehind(layout *blocks.Layout, on blocks.Directed, length float64) (trail []blocks.Directed, fits bool) {
	if length <= hair || layout.LeadsOut(on.Opposite()) {
		return nil, true
	}
	for _, back := range layout.Next(on.Opposite()) {
		way := back.Opposite()
		rest, ok := trailBehind(layout, way, length-layout.Blocks[way.Block()].Length.Metres())
		if !ok {
			continue
		}
		found := append([]blocks.Directed{way}, rest...)
		if !slices.ContainsFunc(found, func(d blocks.Directed) bool { return !layout.Permits(d) }) {
			return found, true
		}
		if !fits {
			trail, fits = found, true
		}
	}
	return trail, fits
}

func (t *Train) begin(calls []Call, ending protocol.Ending, from string, onward []Call, finally protocol.Ending) error {
	switch ending {
	case "":
		ending = protocol.EndingLeave
	case protocol.EndingLeave, protocol.EndingStable:
	default:
		return fmt.Errorf("its ending is %q, but must be leave or stable", ending)
	}
	if len(calls) == 0 || calls[len(calls)-1].Kind != Stopping {
		return errors.New("it has no destination")
	}
	j := journey{
		calls: calls, route: make([]protocol.Call, 0, len(calls)), ending: ending, finally: ending, last: -1,
		standing: from, departAt: t.now, setOut: t.odometer, timed: slices.ContainsFunc(calls, func(c Call) bool { return c.Aim != 0 }),
	}
	if t.journey.over {
		j.earlier = t.journey.earlier + t.journey.made + 1
	}
	if err := j.announce(t.class.layout, calls); err != nil {
		return err
	}
	if j.finally == protocol.EndingStable && len(onward) > 0 {
		j.onward, j.finally = onward, cmp.Or(finally, protocol.EndingLeave)
		if err := j.announce(t.class.layout, onward); err != nil {
			return err
		}
	}
	j.makeFor(0)
	t.journey, t.pace = j, pace{}
	t.applyNames()
	return nil
}

// WaitUntil keeps a train that stands at a call or at its origin there until a time, if that is
// later than it would leave. It replaces any earlier such time, and does nothing once the train has left.
func (t *Train) WaitUntil(at time.Duration) {
	if t.journey.standing != "" {
		t.journey.waitUntil = at
	}
}

// Wake gives a stabled train a new journey from where it stands. Its events then index the new calls.
func (t *Train) Wake(calls []Call, ending protocol.Ending) error {
	if t.phase != stabled {
		return t.wrap(errors.New("it is not stabled, so it cannot be woken"))
	}
	j, onward := &t.journey, []Call(nil)
	if len(calls) <= len(j.onward) && slices.EqualFunc(calls, j.onward[:len(calls)], func(a, b Call) bool { return a.To == b.To }) {
		onward = j.onward[len(calls):]
	}
	if err := t.begin(calls, ending, j.standing, onward, j.finally); err != nil {
		return t.wrap(err)
	}
	t.phase = running
	t.dropAuthority()
	t.introduce()
	return nil
}

// Become wakes a stabled train for another service. Of the plan it takes the calls, the ending, the priority and the lateness.
func (t *Train) Become(plan *Plan) error {
	t.rank(plan)
	return t.Wake(plan.Calls, plan.Ending)
}

// rank notes what the train tells the dispatching policy.
func (t *Train) rank(plan *Plan) {
	t.radio.path.Priority, t.radio.path.Late = plan.Priority, seconds(plan.Late)
}

// stand does whatever a train at rest has to do: arrive, change ends, or end its journey.
func (t *Train) stand() {
	j, a := &t.journey, &t.authority
	t.tripped = false
	if t.phase != running || t.faults.immobile() || t.standsCoupled() {
		return
	}
	switch {
	case j.over:
		if t.now >= j.leavesAt() && a.atRest && t.now <= a.expires {
			t.end()
		}
	case !t.radio.pathAccepted:
	case t.withinReachOfStop():
		// Its next stop may be just where it stands. That call begins only when this one is over.
		if t.now >= j.leavesAt() {
			t.arrive()
		}
	case a.reason == protocol.ReasonReverse && a.atRest && t.now <= a.expires && !t.hasRoom():
		t.changeEnds()
	}
}

func (t *Train) withinReachOfStop() bool {
	return t.authority.stop-t.reportedFront()+t.class.positionError <= blocks.ArrivalWindow.Metres()
}

func (t *Train) arrive() {
	j := &t.journey
	call := &j.calls[j.next]
	t.depart()
	t.noticeWaypoints(t.front, t.authority.stop+rounding)
	t.note(Event{Kind: Arrived, At: t.now, Place: t.authority.stopID})
	j.standing, j.departAt = t.authority.stopID, max(t.now+call.Dwell, call.Depart)
	j.last, j.via, j.setOut, t.pace = j.next, j.next, t.odometer, pace{}
	if j.over = j.next == len(j.calls)-1; !j.over {
		// Asking now lets the points ahead be set by the time that the doors close.
		j.made++
		j.makeFor(j.next + 1)
		t.requestPath()
	}
}

func (t *Train) depart() {
	if j := &t.journey; j.standing != "" && !j.over {
		t.note(Event{Kind: Departed, At: t.now, Place: j.standing})
		j.standing, j.waitUntil = "", 0
	}
}

func (t *Train) end() {
	kind := Left
	t.phase = leaving
	if t.journey.ending == protocol.EndingStable {
		kind, t.phase = Stabled, stabling
	}
	t.note(Event{Kind: kind, At: t.now, Place: t.journey.standing})
}
