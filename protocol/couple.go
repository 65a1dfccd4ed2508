package protocol

// JoinSpeed is the most, in m/s, at which a train closes up to its partner.
const JoinSpeed = 2.5

// ReasonJoin is the reason of an authority that runs right up to a standing partner, which its cause names.
const ReasonJoin Reason = "join"

// Portion is a train for which traffic control keeps room, when another divides or is joined.
type Portion struct {
	Length float64  `json:"length"`
	Kinds  []string `json:"kinds,omitempty"`
	// From is the border or the stop at which it begins, unless it is a rear portion that parts from this train.
	From string `json:"from,omitempty"`
	// Reverse makes it change ends before it sets off.
	Reverse bool `json:"reverse,omitempty"`
	// Calls are those that it makes from there. A partner's leave out the one at which the two are joined.
	Calls []Call     `json:"calls,omitempty"`
	Via   []Waypoint `json:"via,omitempty"`
}

// Join says that a train which has closed up is now the rear of its partner. It is answered by a Farewell.
type Join struct{ Header }

// Type implements Message.
func (*Join) Type() string { return "join" }
