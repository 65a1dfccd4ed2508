package onboard

import (
	"time"

	"example.com/utcs/protocol"
)

// Plan is one train's journey. Its times are on the clock given to Train.Advance.
type Plan struct {
	ID string
	// From is the border, or the stop, at which the train is put on the track.
	From string
	// Behind is how many metres short of that stop its front stands, as that of a rear portion does.
	Behind float64
	// Start is when it first asks to be, and where its clock begins.
	Start time.Duration
	// EntrySpeed, if not 0, is the speed at which it runs up to its border, and EnterAt when its front is
	// due there. It brakes outside unless it is let in. Start should be Class.ApproachTime before EnterAt.
	EntrySpeed float64
	EnterAt    time.Duration
	// Late is how long after its booked time Start is, and Priority its rank in dispatching.
	Late     time.Duration
	Priority int
	// Calls ends with the destination: a border, a stop or a station.
	// The train keeps the slice, and never changes it.
	Calls []Call
	// Ending is what it does after its dwell at a last stop. The default is to leave.
	Ending protocol.Ending
	// Onward is the calls that a train which stables expects to be woken for, and
	// OnwardEnding what it will do after those. Traffic control keeps room for them.
	Onward       []Call
	OnwardEnding protocol.Ending
	// Seed picks the way that its position error drifts.
	Seed uint64
}

// Call is one place on a journey.
type Call struct {
	To string
	// Arrive is the booked arrival, or 0.
	Arrive time.Duration
	// Depart is the earliest departure, or 0.
	Depart time.Duration
	// Dwell is the least time at rest.
	Dwell time.Duration
	// Unforeseen is the part of Dwell that the train cannot announce beforehand.
	Unforeseen time.Duration
	// Reverse makes the train change ends here, even if it could go on without.
	Reverse bool

	// Coupling, if there is one, is at a last call.
	Coupling *Coupling

	Kind CallKind
	// Aim is when the driver tries to get here, by cruising and coasting. If it is 0, or there is no Hop, it runs flat out.
	Aim time.Duration
	// Hop is the way here from the last stop, if that is known. A waypoint has none.
	Hop *Hop
}

// announced is the call as a path gives it.
func (c *Call) announced() protocol.Call {
	return protocol.Call{To: c.To, Reverse: c.Reverse, Arrive: seconds(c.Arrive), Depart: seconds(c.Depart), Dwell: seconds(max(c.Dwell-c.Unforeseen, 0))}
}

// CallKind tells a stop from a waypoint, which a train only passes. The last call is no waypoint.
type CallKind uint8

// The kinds of call.
const (
	Stopping CallKind = iota
	Passing           // To is a stop or a station, and Arrive the booked time of passing
	Over              // To is a track
)
