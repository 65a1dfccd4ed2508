package protocol

import "example.com/utcs/blocks"

// Detection is what a point machine knows of its blades.
type Detection string

// The detections. Normal and Reverse both mean locked.
const (
	Normal  Detection = "normal"
	Reverse Detection = "reverse"
	Moving  Detection = "moving"
	Lost    Detection = "lost"
)

// Locked returns the detection that proves a lie.
func Locked(lie blocks.Lie) Detection {
	if lie == blocks.Normal {
		return Normal
	}
	return Reverse
}

// CrossingState is what a level crossing is doing.
type CrossingState string

// The states of a crossing.
const (
	CrossingOpen       CrossingState = "open"
	CrossingWarning    CrossingState = "warning"
	CrossingClosed     CrossingState = "closed"
	CrossingObstructed CrossingState = "obstructed"
	CrossingFailed     CrossingState = "failed"
)

// Status is sent by a terminal on every change, and at least once a second. A
// point machine gives Position, and a level crossing State.
type Status struct {
	Header
	// Ack is the seq of the latest command that it has acted on, or 0. A terminal
	// ignores a command with a lower seq than that.
	Ack      uint64        `json:"ack"`
	Position Detection     `json:"position,omitempty"`
	State    CrossingState `json:"state,omitempty"`
}

// Throw tells a point machine to move and lock.
type Throw struct {
	Header
	Position blocks.Lie `json:"position"`
}

// Close tells a level crossing to warn the road, and close.
type Close struct{ Header }

// Open tells a level crossing to open.
type Open struct{ Header }

// Type implements Message.
func (*Status) Type() string { return "status" }

// Type implements Message.
func (*Throw) Type() string { return "throw" }

// Type implements Message.
func (*Close) Type() string { return "close" }

// Type implements Message.
func (*Open) Type() string { return "open" }
