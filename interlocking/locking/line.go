package locking

import (
	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// A line has a line block, which admits one direction at a time.
type line struct {
	direction blocks.Direction
	used      bool // a route has given it a direction
	held      holders
	occupied  int    // sections
	trains    [2]int // that the caller has seen on it, by the way that they face
}

// Face notes that a train has come onto a line facing one way, or is no longer so. Track circuits cannot show
// that, so it is for a caller that hears from the trains: one may have started on the line, or changed ends there.
func (x *Interlocking) Face(h routes.Heading, on bool) {
	line := &x.lines[h.Line]
	if !on {
		line.trains[h.Direction]--
	} else {
		line.trains[h.Direction]++
	}
	// Only the first and the last train can change what a route against them may show.
	if line.trains[h.Direction] <= 1 && len(line.held) > 0 && line.held[0].Route.Line != h {
		x.reviewAll(line.held)
	}
}

// Opposed reports whether a train is known to be on a route's line, facing the other way.
func (x *Interlocking) Opposed(r *routes.Route) bool {
	return r.Line.Line != blocks.None && x.lines[r.Line.Line].trains[r.Line.Direction.Opposite()] > 0
}

// againstLine reports whether a route's line is in use the other way, leaving out the sections of its own train.
func (x *Interlocking) againstLine(r *routes.Route, own []routes.SectionID) bool {
	if r.Line.Line == blocks.None {
		return false
	}
	line := &x.lines[r.Line.Line]
	others := line.occupied
	for _, id := range own {
		if x.sections[id].line == r.Line.Line && x.sections[id].Occupied {
			others--
		}
	}
	return x.Opposed(r) || line.used && line.direction != r.Line.Direction && others > 0
}

// turnLine gives a route's line its direction. A train that is let in at caution against another does not take the line from it.
func (x *Interlocking) turnLine(r *routes.Route) {
	h := r.Line
	if h.Line == blocks.None || x.Opposed(r) {
		return
	}
	if line := &x.lines[h.Line]; !line.used || line.direction != h.Direction {
		line.direction, line.used = h.Direction, true
		x.tell(Event{Kind: LineTurned, Line: h})
	}
}
