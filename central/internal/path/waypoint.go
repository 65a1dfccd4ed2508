package path

import (
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/blocks"
)

// A Waypoint is a place that a train must pass on its way to a visit: a track, or else one of some stops.
type Waypoint struct {
	Name  string
	Track blocks.BlockID
	Stops []blocks.StopID `json:",omitempty"`
	Visit int
}

// A passing is how far along a stretch a train has come with its visits and waypoints.
type passing struct {
	visit int32
	// waypoint is the first that is still ahead. Those before it on this stretch are at places.
	waypoint int32
	places   []blocks.Distance
	at       blocks.Distance
}

// passTo passes as many of the waypoints before the next visit as lie on a stretch up to a place.
// It reports whether that is all of them, so that the visit may be made.
func (s *search) passTo(p *passing, st *Stretch, to blocks.Distance) bool {
	for _, w := range s.journey.Waypoints[p.waypoint:] {
		if w.Visit > int(p.visit) {
			break
		}
		at, found := w.on(st, p.at)
		// A train does not pass the very stop at which it then calls.
		if !found || at > to || at == to && w.Track == blocks.None {
			return false
		}
		p.waypoint, p.places, p.at = p.waypoint+1, append(slices.Clip(p.places), at), at
	}
	return true
}

// on returns the first place of a stretch, from a place on, at which a front passes the waypoint.
func (w *Waypoint) on(st *Stretch, from blocks.Distance) (at blocks.Distance, found bool) {
	for _, call := range st.stops {
		if call.At > from && slices.Contains(w.Stops, call.Stop) {
			return call.At, true
		}
	}
	for _, leg := range st.Legs {
		end := at + leg.To - leg.From
		if leg.On.Block() == w.Track && end > from {
			return max(at, from, 0), true
		}
		at = end
	}
	return 0, false
}

// byWayOf names the waypoints before a visit, for a message.
func (it *Itinerary) byWayOf(visit int) string {
	var names []string
	for _, w := range it.Waypoints {
		if w.Visit == visit {
			names = append(names, fmt.Sprintf("%q", w.Name))
		}
	}
	if len(names) == 0 {
		return ""
	}
	return " by way of " + strings.Join(names, ", ")
}
