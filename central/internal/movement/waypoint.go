package movement

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A request counts the waypoints that its train has passed, so that any later search can begin where the train is.

// addWaypoints gives an itinerary the waypoints of a request.
func (c *Control) addWaypoints(it *path.Itinerary, w *pathRequest) *protocol.Error {
	after := 0
	for i, via := range w.Via {
		if via.After < after || via.After >= len(w.Calls) {
			return vital.Refusal(protocol.CodeMalformed, `in "via", "after" may not fall, and must be less than the number of calls`)
		}
		after = via.After
		if (via.Track == "") == (via.Stop == "") {
			return vital.Refusal(protocol.CodeMalformed, `each entry of "via" needs a "track" or a "stop", and not both`)
		}
		waypoint := path.Waypoint{Name: via.Track + via.Stop, Track: blocks.None, Visit: via.After}
		if via.Track != "" {
			var known bool
			if waypoint.Track, known = c.layout.BlockNamed(via.Track); !known {
				return vital.Refusal(protocol.CodeUnknownBlock, "there is no track %q; %s", via.Track, BlockCure(c.layout, via.Track))
			}
		} else if to, _ := c.layout.Destination(via.Stop); len(to.Stops) > 0 {
			waypoint.Stops = to.Stops
		} else {
			return vital.Refusal(protocol.CodeUnknownDestination, "%q is no stop or station, so no train can pass it", via.Stop)
		}
		if i >= w.viaAhead() {
			it.Waypoints = append(it.Waypoints, waypoint)
		}
	}
	return nil
}

// viaBefore counts the waypoints on the way to the first calls of a request.
func (w *pathRequest) viaBefore(calls int) (n int) {
	for n < len(w.Via) && w.Via[n].After < calls {
		n++
	}
	return n
}

// viaAhead returns the index of the first waypoint that is still to be passed. An operator who sends the train elsewhere chooses its way too.
func (w *pathRequest) viaAhead() int {
	if w.Diverted != "" {
		return max(w.Passed, w.viaBefore(1))
	}
	return w.Passed
}

// viaAfter returns the waypoints that are left of a request after some calls.
func (w *pathRequest) viaAfter(made int) []protocol.Waypoint {
	left := slices.Clone(w.Via[w.viaBefore(made):])
	for i := range left {
		left[i].After -= made
	}
	return left
}

// keepsVia reports whether a message has the waypoints that are left of a train's request after some calls.
// It may leave out those that the train has passed, or holds the track to.
func (t *Train) keepsVia(p *protocol.Path, made int) bool {
	w, ours := &t.request, t.request.viaAfter(made)
	bound := w.viaAhead()
	for _, at := range t.waypoints {
		if at <= t.HeldTo() {
			bound++
		}
	}
	missing := len(ours) - len(p.Via)
	return missing >= 0 && w.viaBefore(made)+missing <= bound && slices.Equal(ours[missing:], p.Via)
}

// nextRequest makes a train's request that for its next call.
func (t *Train) nextRequest(p *protocol.Path) {
	w := t.request
	ahead, before := w.viaAhead(), w.viaBefore(1)
	t.waypoints = t.waypoints[max(before-ahead, 0):]
	t.request = pathRequest{Calls: w.Calls[1:], Via: w.viaAfter(1), Passed: max(ahead-before, 0), Ending: p.Ending, Number: p.Number, Portion: w.Portion, Later: w.Later}
}

// passWaypoints counts the waypoints that a train's front has reached.
func (c *Control) passWaypoints(t *Train) {
	for ; len(t.waypoints) > 0 && t.waypoints[0] <= t.Front(); t.waypoints = t.waypoints[1:] {
		t.request.Passed = min(t.request.viaAhead()+1, len(t.request.Via))
		if t.change != nil && slices.Equal(t.change.request.Via, t.request.Via) {
			t.change.request.Passed = t.request.Passed
		}
		t.noteCalls()
		c.storeAgain(t)
	}
}

// Ways returns the journey by which a train would run a path, and changes nothing.
func (c *Control) Ways(t *Train, p *protocol.Path) (*path.Journey, *protocol.Error) {
	w := requestOf(p)
	return c.search(t, &w, t.HeldTo())
}
