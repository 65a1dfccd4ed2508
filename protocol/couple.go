package protocol

// JoinSpeed is the most, in m/s, at which a train closes up to its partner.
const JoinSpeed = 2.5

// ReasonJoin is the reason of an authority that runs right up to a standing partner, which its cause names.
const ReasonJoin Reason = "join"

// Portion is the other train at the first of a path's calls that has Divide or Join.
// Traffic control needs it to keep room for both.
type Portion struct {
	Length float64 `json:"length"`
	// From is the border or the stop at which a train that joins begins its journey.
	From string `json:"from,omitempty"`
	// Calls are those that a train which joins makes before it gets there, or those that a portion makes once it has parted.
	Calls []Call     `json:"calls,omitempty"`
	Via   []Waypoint `json:"via,omitempty"`
}

// Join says that a train which has closed up is now the rear of its partner. It is answered by a Farewell.
type Join struct{ Header }

// Type implements Message.
func (*Join) Type() string { return "join" }
