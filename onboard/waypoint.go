package onboard

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// announceWaypoint returns a waypoint as a path gives it, after some calls.
func (c *Call) announceWaypoint(layout *blocks.Layout, after int) (protocol.Waypoint, error) {
	if c.Kind == Over {
		if _, known := layout.BlockNamed(c.To); !known {
			return protocol.Waypoint{}, fmt.Errorf("there is no track %q", c.To)
		}
		return protocol.Waypoint{Track: c.To, After: after}, nil
	}
	place, err := layout.Destination(c.To)
	if err == nil && len(place.Stops) == 0 {
		err = fmt.Errorf("%q is a border, which no train passes on its way", c.To)
	}
	return protocol.Waypoint{Stop: c.To, After: after, Pass: seconds(c.Arrive)}, err
}

// waypointsAhead returns those that the train has yet to pass, counted from its next call.
func (j *journey) waypointsAhead() []protocol.Waypoint {
	ahead := slices.Clone(j.waypoints[j.via-j.made:])
	for i := range ahead {
		ahead[i].After -= j.made
	}
	return ahead
}

// noticeWaypoints notes the waypoints that lie on a part of the course, which the front has just run over.
func (t *Train) noticeWaypoints(from, to float64) {
	for j := &t.journey; j.via < j.next; j.via++ {
		at, name, found := t.course.findWaypoint(&j.calls[j.via], from, to, t.frontLeg)
		if !found {
			return
		}
		when := t.now
		if t.speed > 0 {
			when -= min(duration((to-at)/t.speed), longestStep)
		}
		t.events = append(t.events, Event{Kind: Passed, At: when, Call: j.via, Place: name})
		from, j.reviewAt, t.pace = at, 0, pace{}
	}
}

// findWaypoint returns the first place of a part of the course at which a waypoint lies, and its track or stop.
func (c *course) findWaypoint(w *Call, from, to float64, hint int) (at float64, name string, found bool) {
	layout := c.class.layout
	for i := c.find(from, hint); i < len(c.legs) && c.legs[i].start <= to; i++ {
		l := &c.legs[i]
		if w.Kind == Over {
			if l.name == w.To && l.end > from+hair {
				return max(l.start, from), l.name, true
			}
			continue
		}
		for _, id := range layout.Blocks[l.on.Block()].Stops {
			stop := &layout.Stops[id]
			at := l.start + layout.Into(stop.At).Metres()
			if stop.At.On == l.on && at > from && at <= to && (stop.Name == w.To || stop.Station == w.To) {
				return at, stop.Name, true
			}
		}
	}
	return 0, "", false
}
