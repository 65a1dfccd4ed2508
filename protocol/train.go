package protocol

import "example.com/utcs/blocks"

// Position is the place of a train's front, and the way that it faces.
type Position struct {
	Block     string           `json:"block"`
	Offset    float64          `json:"offset"`
	Direction blocks.Direction `json:"direction"`
}

// Call is one place on a train's journey.
type Call struct {
	// To is a stop, a station or, last of all, a border.
	To string `json:"to"`
	// Reverse makes the train change ends after this call. Without it, a
	// reversible train changes ends only where it could not otherwise go on.
	Reverse bool `json:"reverse,omitempty"`
	// Divide names a rear portion that parts from the train here, and Join a train that it is joined with here.
	// A call has at most one of them, and must then be at one stop.
	Divide string `json:"divide,omitempty"`
	Join   string `json:"join,omitempty"`
	// Arrive and Depart are booked times, on the clock of Report.Time, and Dwell is the
	// time that the train expects to stand. Traffic control only forecasts with them.
	Arrive float64 `json:"arrive,omitempty"`
	Depart float64 `json:"depart,omitempty"`
	Dwell  float64 `json:"dwell,omitempty"`
}

// Ending says what a train will do at its last stop.
type Ending string

// The endings. A train that names none is expected to go on, by some way not yet known.
const (
	EndingLeave  Ending = "leave"  // it is taken off the track
	EndingStable Ending = "stable" // it stays
)

// Path asks for a travelling path to a train's next call. Only a refusal is
// answered; Authority.Path shows that it arrived. Repeating it is harmless.
type Path struct {
	Header
	Call
	// Then is the rest of the journey. Traffic control needs it to rule out deadlock.
	Then   []Call `json:"then,omitempty"`
	Ending Ending `json:"ending,omitempty"`
	// Via is places that the train must pass, in order. One that it has passed may be left out.
	Via []Waypoint `json:"via,omitempty"`
	// Number counts the train's calls from 1. It tells a second call at the same
	// stop from a repeat, and lets an operator's choice of platform outlast one.
	Number int `json:"number,omitempty"`
	// Portion is the other train at the first call that has Divide or Join.
	Portion Portion `json:"portion,omitzero"`
	// Later is any other trains that its vehicles will form from then on.
	Later []Portion `json:"later,omitempty"`
	// Priority is for the dispatching policy. The higher goes first.
	Priority int `json:"priority,omitempty"`
	// Late is how long after its booked start the train first asked for a path.
	Late float64 `json:"late,omitempty"`
}

// Report gives a train's position. A sound one is answered by an Authority, or
// by a Farewell once the train's rear has passed a border.
type Report struct {
	Header
	Front Position `json:"front"`
	Speed float64  `json:"speed"`
	// Error bounds the distance between the reported and the true front.
	Error float64 `json:"error"`
	// Complete vouches that no vehicle has been left behind.
	Complete bool `json:"complete"`

	// Beyond is how far the front has run past a border. Front is then the border itself.
	Beyond float64 `json:"beyond,omitempty"`
	// Approach is how far the front is still short of the border by which it enters. Front is then
	// the border itself, and the authority's distances are measured from there.
	Approach float64 `json:"approach,omitempty"`
	// Time is the train's own clock. With it, a jump within the authority is seen to be one.
	Time float64 `json:"time,omitempty"`
	// DepartIn is how much longer a standing train will dwell.
	DepartIn float64 `json:"depart_in,omitempty"`
	// Partner is the train that it divides from, or is joined with, at its present call.
	Partner string `json:"partner,omitempty"`
	// Reversed says that the train has changed ends at rest, and given up every
	// earlier authority. It is sent until one of these reports is answered.
	Reversed bool `json:"reversed,omitempty"`
	// Shortened and Declined answer the Shorten with that id, for as long as
	// authorities carry it. Shortened binds the train, whatever Distance they show.
	Shortened uint64 `json:"shortened,omitempty"`
	Declined  uint64 `json:"declined,omitempty"`
}

// Reason says why an authority ends where it does.
type Reason string

// The reasons, each with what its cause names.
const (
	ReasonTrain         Reason = "train"          // the train that holds the track
	ReasonPoint         Reason = "point"          // the point
	ReasonLevelCrossing Reason = "level_crossing" // the crossing
	ReasonStop          Reason = "stop"           // the stop or the border
	ReasonSignal        Reason = "signal"         // the signal at danger
	ReasonBlocked       Reason = "blocked"        // the closed block
	ReasonHold          Reason = "hold"           // the operator
	ReasonEmergency     Reason = "emergency"      // the operator; brake at the emergency rate
	ReasonTraffic       Reason = "traffic"        // the train that goes first, if it is known
	ReasonEntry         Reason = "entry"          // the same; an offered train is not on the track yet
	ReasonReverse       Reason = "reverse"        // nothing; change ends
	ReasonNoPath        Reason = "no_path"        // nothing
	ReasonRange         Reason = "range"          // nothing; one authority reaches no farther
)

// Passage is one block of an authority, and the way that it is travelled.
type Passage struct {
	Block     string           `json:"block"`
	Direction blocks.Direction `json:"direction"`
}

// Place is a place on a block.
type Place struct {
	Block  string  `json:"block"`
	Offset float64 `json:"offset"`
}

// Authority lets a train move. It replaces every earlier one, and is good for
// Welcome.Timeout from when the train sent the report that it answers. Its
// distances are measured from the front in that report.
type Authority struct {
	Header
	Ack uint64 `json:"ack"`
	// Blocks runs from the reported front to the limit.
	Blocks   []Passage `json:"blocks"`
	Limit    Place     `json:"limit"`
	Distance float64   `json:"distance"`
	Reason   Reason    `json:"reason"`
	Cause    string    `json:"cause"`

	// Exit means that the limit is a border, and that the train may run on past it.
	Exit bool `json:"exit,omitempty"`
	// Path is the seq of the latest Path accepted on this connection.
	Path uint64 `json:"path,omitempty"`
	// Stop is where that path's call is, once the authority reaches it. The limit
	// lies beyond it if a train standing there is not clear of a level crossing.
	Stop         StopAhead     `json:"stop,omitzero"`
	Shorten      Shorten       `json:"shorten,omitzero"`
	Restrictions []Restriction `json:"restrictions,omitempty"`
	// Track is given only to a train whose hello has DescribeTrack.
	Track Track `json:"track,omitzero"`
}

// StopAhead is the stop at which a train is to call.
type StopAhead struct {
	ID       string  `json:"id"`
	Distance float64 `json:"distance"`
}

// Shorten asks whether the train can stop within Distance, and so give up the
// track beyond. If the authority has already been cut to that distance the train
// must brake in any case, and it answers Shortened as soon as that is true.
type Shorten struct {
	ID       uint64  `json:"id"`
	Distance float64 `json:"distance"`
}

// Restriction is a temporary speed limit. From is negative if it begins behind the front.
type Restriction struct {
	From  float64 `json:"from"`
	To    float64 `json:"to"`
	Speed float64 `json:"speed"`
}

// Leave says that a train has been taken off the track, at the stop or border
// where it last reported standing. It is answered by a Farewell.
type Leave struct{ Header }

// Stable says that a train will stay where it last reported standing. It gives
// up its path and authority, is answered by a Farewell, and wakes with a Hello.
type Stable struct{ Header }

// Farewell tells a train that it need report no more.
type Farewell struct {
	Header
	Ack uint64 `json:"ack"`
}

// Type implements Message.
func (*Path) Type() string { return "path" }

// Type implements Message.
func (*Report) Type() string { return "report" }

// Type implements Message.
func (*Authority) Type() string { return "authority" }

// Type implements Message.
func (*Leave) Type() string { return "leave" }

// Type implements Message.
func (*Stable) Type() string { return "stable" }

// Type implements Message.
func (*Farewell) Type() string { return "farewell" }
