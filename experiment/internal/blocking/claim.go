// Package blocking is the theory of blocking times: for how long a train keeps others from each
// place, how closely two trains can follow, and how tightly a timetable can be packed.
//
// It works from the movement of a train with the line to itself, and from the layout's rules
// and table of routes. It shares no logic with the central unit, so each checks the other.
package blocking

import (
	"math"
	"sort"

	"example.com/utcs/experiment/internal/trace"
)

// Kind is a kind of thing that trains keep from one another.
type Kind string

// The kinds. The first three are claimed under every signalling, and the others for routes.
const (
	Track   Kind = "track"
	Point   Kind = "point"
	Diamond Kind = "diamond"
	// Section is a section that a route locks, or that a train with no route is in.
	Section Kind = "section"
	// Overlap is the overlap of a route, through which no other may be set.
	Overlap Kind = "overlap"
	// Circuit is a track circuit off a route's way, in its overlap or on its flank, that must be clear.
	Circuit Kind = "circuit"
	// Line is a line block, and Exclusion a pair of routes that the layout forbids to stand together.
	Line      Kind = "line"
	Exclusion Kind = "exclusion"

	// toe is a point as track ahead: from the toe, a train on the other leg is a train in front.
	toe Kind = "toe"
	// crossing is the time to close a level crossing again, for trains that go one way.
	crossing Kind = "level crossing"
	// overrun is a section in the overlaps of two signals. The interlocking would let them share it, but traffic control does not.
	overrun Kind = "overrun"
	// crossed is two sections that cross at a diamond.
	crossed Kind = "crossed"
)

// resource is one thing of a kind. A pair has the lower id first.
type resource struct {
	kind      Kind
	id, other int
}

// side says with which others a claim can share its resource: those of the same side, unless it is alone.
type side int

const (
	alone side = iota
	oneSide
	otherSide
)

// A Claim is the time for which a train keeps one thing from others.
type Claim struct {
	// Name is that of the block, point, section, route or line.
	Name string
	// Stretch is the part of the journey, and Start and End the train's odometer at the two ends of the thing.
	Stretch    *trace.Stretch
	Start, End float64
	// Times has one entry, unless the thing is track. Then it is in order of offset, and the times are linear in between.
	Times []Time
	// Radio is the part of the blocking time that goes on the age of the report which frees the thing.
	Radio float64
	// Hidden means that tables and diagrams leave it out, as it lies off the train's way or repeats another.
	Hidden bool

	resource
	side side
	// setting indexes the path's settings.
	setting int
	// throw is how long a point takes to move, if it is a point.
	throw float64
}

// Kind says what is claimed.
func (c *Claim) Kind() Kind { return c.kind }

// Time is the blocking time of one place, in seconds from when the train is due.
type Time struct {
	// Offset is the place in its block, and At on the train's odometer.
	Offset, At float64
	// Needed is when the train would have to brake if the place were not free.
	Needed float64
	// Reached is when its front gets there, and Freed when another train may have it.
	Reached, Freed float64
}

func (c *Claim) shares(other *Claim) bool { return c.side != alone && c.side == other.side }

// offset converts a reading of the odometer.
func (c *Claim) offset(at float64) float64 {
	first, last := c.Times[0], c.Times[len(c.Times)-1]
	return first.Offset + math.Copysign(1, last.At-first.At)*(at-first.At)
}

// at returns the times at an offset, which must lie within the claim.
func (c *Claim) at(offset float64) Time {
	i := sort.Search(len(c.Times)-1, func(i int) bool { return c.Times[i].Offset >= offset })
	if i == 0 {
		return c.Times[0]
	}
	return between(c.Times[i-1], c.Times[i], offset)
}

func between(a, b Time, offset float64) Time {
	share := (offset - a.Offset) / (b.Offset - a.Offset)
	mix := func(x, y float64) float64 { return x + share*(y-x) }
	return Time{offset, mix(a.At, b.At), mix(a.Needed, b.Needed), mix(a.Reached, b.Reached), mix(a.Freed, b.Freed)}
}
