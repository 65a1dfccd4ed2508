package onboard

import (
	"math"
	"time"

	"example.com/utcs/blocks"
)

// pace is how a driver uses spare time. The zero value is flat out.
type pace struct {
	// cruise is the speed above which it takes no power, and ceiling that above which it brakes.
	cruise, ceiling float64
	// coastFrom is the odometer from which it takes power only to keep up a crawl.
	coastFrom float64
}

const (
	// crawl is the least speed to which a driver slows for being early, in m/s.
	crawl = 10 / kmhPerMPS
	// A driver looks again at how it is doing after this share of the time that is left, or after the shortest time.
	reviewShare    = 20
	shortestReview = 5 * time.Second
	// It keeps its pace unless that would make it later or earlier than this, in seconds.
	mostLate, mostEarly = 0.1, 1
)

// ease lowers the speed that full power would give by the end of a span, to that of the driver's pace.
func (t *Train) ease(powered, span float64) float64 {
	p := &t.pace
	held, coasting := p.cruise, t.speed-(t.class.drag(t.speed)+t.slope)*span
	if t.odometer >= p.coastFrom {
		held = crawl
	}
	return min(powered, max(coasting, held), p.ceiling)
}

// keepTime chooses the pace that brings a train to its next timed place on time, with the least energy.
func (t *Train) keepTime() {
	j := &t.journey
	hop := j.calls[j.next].Hop
	if hop == nil || t.outside() || !t.radio.pathAccepted {
		return
	}
	timed := j.via
	for timed < j.next && j.calls[timed].Aim == 0 {
		timed++
	}
	// The train may be on another way than the hop's, so it goes by the distance to its stop once it knows that.
	front, place := hop.from+t.odometer-j.setOut, hop.end()
	if timed < j.next {
		place = hop.waypoint(timed - j.last - 1)
	} else if hop.Stop != blocks.None && !math.IsInf(t.authority.stop, 1) {
		front = hop.to - (t.authority.stop - t.reportedFront())
	}
	left := j.calls[timed].Aim - t.now
	j.reviewAt, j.reviewed = t.now+max(left/reviewShare, shortestReview), t.odometer
	if left <= 0 || front >= place {
		t.pace = pace{}
		return
	}
	g := hop.ghost(front, t.speed, t.pace)
	g.odometer = t.odometer
	if took, _ := hop.try(g, t.pace, place, left); took > seconds(left)+mostLate || took < seconds(left)-mostEarly || t.speed == 0 {
		t.pace = hop.bestPace(g, place, left)
	}
}

// try returns the seconds and the energy that a copy of a ghost takes to get to a place at a pace.
func (h *Hop) try(from *Train, p pace, place float64, within time.Duration) (took, energy float64) {
	g := *from
	g.pace, g.work, g.events = p, work{}, nil
	took = h.runTo(&g, place, within)
	return took, g.work.traction - h.class.regeneration*g.work.braking
}

// bestPace returns the thriftiest pace by which a ghost gets to a place within some time. It is flat out if none does.
func (h *Hop) bestPace(g *Train, place float64, within time.Duration) pace {
	inTime := func(p pace) bool {
		took, _ := h.try(g, p, place, within)
		return took <= seconds(within)
	}
	// gentlest finds the lowest value that is in time, for a pace that gets quicker as the value rises.
	gentlest := func(low, high float64, at func(float64) pace) pace {
		const halvings = 14
		for range halvings {
			if middle := (low + high) / 2; inTime(at(middle)) {
				high = middle
			} else {
				low = middle
			}
		}
		return at(high)
	}
	top, never := h.class.maxSpeed, math.Inf(1)
	switch {
	case !inTime(pace{}) || top <= crawl:
		return pace{}
	case inTime(pace{crawl, top, never}):
		// Its speed, or the fall of the line, would bring it in early with no power at all.
		return gentlest(crawl, top, func(speed float64) pace { return pace{crawl, speed, never} })
	}
	best := gentlest(crawl, top, func(speed float64) pace { return pace{speed, top, never} })
	// Coasting pays only before a stop, where speed would be braked away.
	if h.Stop == blocks.None || place < h.to || !h.class.sloped() && h.class.resistance == [3]float64{} {
		return best
	}
	_, least := h.try(g, best, place, within)
	steady := best.cruise
	for _, faster := range []float64{1.04, 1.1, 1.2, 1.4} {
		cruise := min(steady*faster, top)
		coasting := gentlest(g.odometer, g.odometer+place-g.front, func(from float64) pace { return pace{cruise, top, from} })
		if took, energy := h.try(g, coasting, place, within); energy < least && took <= seconds(within) {
			best, least = coasting, energy
		}
	}
	return best
}
