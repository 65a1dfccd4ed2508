// Package protocol is the messages that trains, terminals and operators exchange
// with the central unit: one JSON object to a WebSocket text frame. Distances
// are metres, speeds m/s and times seconds. A field whose tag has omitempty or
// omitzero is optional; every other one must be sent.
package protocol

// Version is the version of the protocol that a Hello names.
const Version = 1

// Message is a pointer to one of this package's message types.
type Message interface {
	// Type is the value of the "type" key.
	Type() string
	// Head gives access to the sequence number.
	Head() *Header
}

// Header is what every message carries beside its type.
type Header struct {
	// Seq counts from 1 on each connection, in each direction.
	Seq uint64 `json:"seq"`
}

// Head implements Message.
func (h *Header) Head() *Header { return h }

// Role is the kind of client.
type Role string

// The roles.
const (
	RoleTrain    Role = "train"
	RolePoint    Role = "point"
	RoleCrossing Role = "crossing"
	RoleOperator Role = "operator"
	RoleObserver Role = "observer"
)

// Hello opens a connection, and is answered by a Welcome or an Error. A later
// connection with the same role and id takes over from an earlier one.
type Hello struct {
	Header
	Protocol int    `json:"protocol"`
	Role     Role   `json:"role"`
	ID       string `json:"id"`
	Token    string `json:"token,omitempty"`

	// Length and Front are required of a train. The rest is for trains too.
	Length float64  `json:"length,omitempty"`
	Front  Position `json:"front,omitzero"`
	// Error and Beyond are as in a Report.
	Error  float64 `json:"error,omitempty"`
	Beyond float64 `json:"beyond,omitempty"`
	// Behind names the blocks under the train after the front's own, front to
	// rear. Without it, a tail that trails over a point holds both branches.
	Behind []string `json:"behind,omitempty"`
	// Offered means that the train is not on the track yet, and asks to be put on
	// it at Front. Its authorities have the reason "entry" until it has been.
	Offered bool `json:"offered,omitempty"`
	// Reversible means that the train changes ends when told to.
	Reversible  bool        `json:"reversible,omitempty"`
	Performance Performance `json:"performance,omitzero"`
	// Kinds are those of its stock, by which the layout limits speed and bars track.
	Kinds []string `json:"kinds,omitempty"`
	// PushCuts asks for an authority at once when the last one is cut, and not
	// only in answer to the next report. It answers the same report as the last one did.
	PushCuts bool `json:"push_cuts,omitempty"`
	// DescribeTrack asks for Authority.Track, so that the train needs no map.
	DescribeTrack bool `json:"describe_track,omitempty"`
}

// Performance tells the central unit how early a train needs its points and
// crossings, and how much room it takes at rest. A train that leaves it out is
// taken to run at line speed and to brake poorly.
type Performance struct {
	MaxSpeed     float64 `json:"max_speed"`
	Acceleration float64 `json:"acceleration"` // the greatest
	Braking      float64 `json:"braking"`      // the least that it plans with
	// Reaction is the running time that its braking distance needs on top of speed²/(2·braking).
	Reaction float64 `json:"reaction"`
	// Standoff is the farthest short of a limit that its reported front comes to rest.
	Standoff float64 `json:"standoff"`
}

// Welcome accepts a Hello.
type Welcome struct {
	Header
	Ack uint64 `json:"ack"`
	// Epoch grows each time that the central unit starts.
	Epoch uint64 `json:"epoch"`
	// Timeout is the life of an authority, and of a terminal's status.
	Timeout float64 `json:"timeout"`
}

// Code names a kind of Error.
type Code string

// The codes of errors.
const (
	CodeMalformed          Code = "malformed"
	CodeUnsupported        Code = "unsupported_protocol"
	CodeUnexpected         Code = "unexpected_message"
	CodeUnauthorized       Code = "unauthorized"
	CodeOverLimit          Code = "over_limit"
	CodeUnknownID          Code = "unknown_id"
	CodeUnknownBlock       Code = "unknown_block"
	CodeUnknownDestination Code = "unknown_destination"
	CodeOccupied           Code = "occupied"
	CodeNoPath             Code = "no_path"
	CodeStale              Code = "stale"
	CodeImplausible        Code = "implausible"
	CodeRefused            Code = "refused"
	CodeSuperseded         Code = "superseded"
	CodeStorage            Code = "storage"
)

// Error refuses a message. It frees no track.
type Error struct {
	Header
	Ack     uint64 `json:"ack"`
	Code    Code   `json:"code"`
	Message string `json:"message"`
}

func (e *Error) Error() string { return string(e.Code) + ": " + e.Message }

// Type implements Message.
func (*Hello) Type() string { return "hello" }

// Type implements Message.
func (*Welcome) Type() string { return "welcome" }

// Type implements Message.
func (*Error) Type() string { return "error" }
