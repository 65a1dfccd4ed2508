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
	calls    []Call
	route    []protocol.Call // the same and those onward, as they are sent
	onward   []Call          // what it expects to be woken for
	finally  protocol.Ending // after the whole route; empty at a border
	ending   protocol.Ending
	toBorder bool
	next     int  // the call that it has asked a path to
	over     bool // it has arrived at the last
	earlier  int  // the calls of journeys before it was last woken

	// standing is the stop or origin that it has not yet moved from, or empty.
	standing string
	departAt time.Duration
}

func (t *Train) wrap(err error) error { return fmt.Errorf("train %q: %w", t.ID(), err) }

// standAt puts the front at a stop, or at a border with the body outside.
func (t *Train) standAt(origin string) error {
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
		if trail, fits := trailBehind(layout, at.On, t.class.length-into); fits {
			for _, on := range slices.Backward(trail) {
				t.course.extend(on)
			}
			t.course.extend(at.On)
			t.front = t.course.last().start + into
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
	if len(calls) == 0 {
		return errors.New("it has no destination")
	}
	j := journey{
		calls: calls, route: make([]protocol.Call, len(calls)), ending: ending,
		earlier: t.journey.earlier + len(t.journey.calls), standing: from, departAt: t.now,
	}
	for i, call := range calls {
		place, err := t.class.layout.Destination(call.To)
		if err != nil {
			return err
		}
		if j.toBorder = len(place.Stops) == 0; j.toBorder && i < len(calls)-1 {
			return fmt.Errorf("%q is a border, so it can only be the last call", call.To)
		}
		j.route[i] = call.announced()
	}
	if j.finally = ending; ending == protocol.EndingStable && len(onward) > 0 && !j.toBorder {
		j.onward, j.finally = onward, cmp.Or(finally, protocol.EndingLeave)
		for _, call := range onward {
			j.route = append(j.route, call.announced())
		}
	}
	if place, err := t.class.layout.Destination(j.route[len(j.route)-1].To); err != nil {
		return err
	} else if len(place.Stops) == 0 {
		j.finally = ""
	}
	t.journey = j
	return nil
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

// stand does whatever a train at rest has to do: arrive, change ends, or end its journey.
func (t *Train) stand() {
	j, a := &t.journey, &t.authority
	t.tripped = false
	if t.phase != running || t.faults.immobile() {
		return
	}
	switch {
	case j.over:
		if t.now >= j.departAt && a.atRest && t.now <= a.expires {
			t.end()
		}
	case !t.radio.pathAccepted:
	case a.stop-t.reportedFront()+t.class.positionError <= blocks.ArrivalWindow.Metres():
		t.arrive()
	case a.reason == protocol.ReasonReverse && a.atRest && t.now <= a.expires && !t.hasRoom():
		t.changeEnds()
	}
}

func (t *Train) arrive() {
	j := &t.journey
	call := &j.calls[j.next]
	t.note(Event{Kind: Arrived, At: t.now, Place: t.authority.stopID})
	j.standing, j.departAt = t.authority.stopID, max(t.now+call.Dwell, call.Depart)
	if j.over = j.next == len(j.calls)-1; !j.over {
		// Asking now lets the points ahead be set by the time that the doors close.
		j.next++
		t.requestPath()
	}
}

func (t *Train) depart() {
	if j := &t.journey; j.standing != "" && !j.over {
		t.note(Event{Kind: Departed, At: t.now, Place: j.standing})
		j.standing = ""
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
