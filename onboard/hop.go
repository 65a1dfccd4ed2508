package onboard

import (
	"math"
	"time"

	"example.com/utcs/blocks"
)

// A Hop is the track from one call to the next, as a train expects to run it. It never changes.
type Hop struct {
	// Stop is where it ends, or None at a border.
	Stop blocks.StopID
	// Turns means that the train changes ends first.
	Turns bool
	// Least is the running time flat out, until the train is at rest or its rear is over the border.
	Least time.Duration

	class      *Class
	course     *course
	from, to   float64
	entrySpeed float64
	waypoints  []float64
}

// ReversalTime is how long the class's trains take to change ends.
func (c *Class) ReversalTime() time.Duration { return c.reversalTime }

// end is where the front is when the hop is over. A train never gets quite as far as its stop.
func (h *Hop) end() float64 {
	if h.Stop == blocks.None {
		return h.to + h.class.length
	}
	return h.to
}

// waypoint returns where one lies, or the end of the hop if it has too few.
func (h *Hop) waypoint(n int) float64 {
	if n < len(h.waypoints) {
		return h.waypoints[n]
	}
	return h.end()
}

// Through returns the running time of a train that keeps to booked times at the hop's waypoints, and
// is flat out after the last. Each time counts from the departure, and is 0 where there is none. A time
// that cannot be kept is taken as kept, so that the result follows the timetable and not the train.
func (h *Hop) Through(passes []time.Duration) time.Duration {
	g, at := h.ghost(h.from, h.entrySpeed, pace{}), time.Duration(0)
	for n, booked := range passes {
		if booked != 0 {
			g.pace = h.bestPace(g, h.waypoint(n), booked-at)
			h.runTo(g, h.waypoint(n), math.MaxInt64)
			at = booked
		}
	}
	g.pace = pace{}
	if rest := h.runTo(g, h.end(), math.MaxInt64); !math.IsInf(rest, 1) {
		return at + duration(rest)
	}
	return max(at, h.Least)
}

// ghost returns a train that has the hop to itself. It can be driven and nothing more.
func (h *Hop) ghost(front, speed float64, p pace) *Train {
	g := &Train{class: h.class, phase: running, course: *h.course, front: front, speed: speed, nextJoint: math.Inf(1), pace: p}
	g.authority = authority{expires: math.MaxInt64, limit: target{at: h.to}, stop: h.to}
	if h.Stop == blocks.None {
		g.authority.limit.at, g.authority.stop = math.Inf(1), math.Inf(1)
	}
	g.course.revised = true
	return g
}

// runTo drives a ghost until it passes a place or has arrived, and returns the seconds
// that this takes. They are infinite if it stalls, or takes more than some time.
func (h *Hop) runTo(g *Train, place float64, within time.Duration) float64 {
	start := g.now
	for g.front < place {
		if g.speed == 0 && (g.withinReachOfStop() || !g.hasRoom()) {
			return seconds(g.now - start)
		}
		before := g.front
		g.drive(g.now + longestStep)
		if g.speed == 0 && g.front == before && !g.withinReachOfStop() || g.now-start-longestStep > within {
			return math.Inf(1)
		}
		g.tripped = g.tripped && g.speed > 0
	}
	took := seconds(g.now - start)
	if g.speed > 0 {
		took -= (g.front - place) / g.speed
	}
	return max(took, 0)
}
