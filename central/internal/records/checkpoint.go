package records

import (
	"cmp"
	"encoding/json"
	"io"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// A Checkpoint is a unit's whole state, for replay. It is stored as JSON values: the head, and then each
// train and its trip. Its numbers are those of one layout. Format 2 only adds keys to format 1.
//
// Traffic control's working state, Planner and Trips, has a version of its own. A program that has another
// finds the plan afresh, as after a restart, and may then decide otherwise than the one that wrote it.
type Checkpoint struct {
	Head   Head
	Trains []Train
	Trips  []json.RawMessage
}

// Head is all of a checkpoint but its trains.
type Head struct {
	Format        int `json:",omitempty"` // format 1 gives neither
	TrafficFormat int `json:",omitempty"`
	State         State
	Planner       json.RawMessage
	Locking       *locking.State `json:",omitempty"`
}

// State is the unit's options, clock, connections, terminals and orders.
type State struct {
	Options     Options
	Now         time.Duration
	Links       []Link
	Machines    []Machine
	Crossings   []Crossing
	Shut        []blocks.CrossingID
	Orders      StandingOrders
	Signals     SignalOrders
	Awaited     []Awaited `json:",omitempty"`
	Alarms      []Alarm   `json:",omitempty"`
	Requests    uint64    `json:"Questions"`
	StoreFailed bool      `json:"Unsaved"`
}

// Alarm is one that has been raised lately. Count is how often it has come, and Told the count that was last given.
type Alarm struct {
	Kind, Subject, Text string
	Count, Told         int
	LastAt, ToldAt      time.Duration
}

// Options are those that the unit was started with.
type Options struct {
	Signalling      string  `json:"signalling"`
	Epoch           uint64  `json:"epoch"`
	MaxTrains       int     `json:"max_trains"`
	RandomPlanner   uint64  `json:"random_planner,omitempty"`
	RandomSignalBox uint64  `json:"random_signal_box,omitempty"`
	Dispatch        string  `json:"dispatch,omitempty"`
	LongestHold     float64 `json:"longest_hold_s,omitempty"`
	OwnPolicy       bool    `json:"own_policy,omitempty"` // which no checkpoint can hold
}

// Link is a connection, with the highest seq of each kind of message on it.
type Link struct {
	Role                                    protocol.Role
	ID                                      string
	Device                                  int32
	Superseded                              bool
	Sent, Hello, Report, Path, PathAccepted uint64
	Heard, Answered                         uint64  `json:",omitempty"`
	DescribeTrack                           bool    `json:",omitempty"`
	Conduct                                 Conduct `json:",omitzero"`
}

// Connection is the link that a client speaks by.
type Connection struct {
	Link      int32
	Connected bool
	Accepted  uint64 `json:",omitempty"`
	PushCuts  bool   `json:",omitempty"`
}

// Terminal is the dialogue with a machine or a crossing.
type Terminal struct {
	Connection
	FreshUntil, SentAt time.Duration
	Command            uint64
	Answered           bool
}

// Machine is a point machine.
type Machine struct {
	Terminal
	Position       protocol.Detection
	Lie            blocks.Lie
	Thrown, Obeyed bool
}

// Crossing is a level crossing.
type Crossing struct {
	Terminal
	State, Commanded          protocol.CrossingState
	Warning                   bool
	WarningSince, WantedUntil time.Duration
	WantedBy                  string
}

// StandingOrders are the operators' orders over the track.
type StandingOrders struct {
	EmergencyBy  string
	Recovering   bool `json:",omitempty"`
	Closed       []blocks.BlockID
	Restrictions []Restriction
	Locks        []PointLock
}

// Restriction is a temporary speed limit.
type Restriction struct {
	Block    blocks.BlockID
	From, To blocks.Distance
	Speed    float64
}

// PointLock is an operator's lock on a machine.
type PointLock struct {
	Machine blocks.MachineID
	Lie     blocks.Lie
	By      string
}

// SignalOrders are the signaller's orders.
type SignalOrders struct {
	Manual     bool
	Exceptions []blocks.SignalID
	Ordered    []locking.ID
}

// Train is one train, as the vital core, movement and the signal box know it.
type Train struct {
	Tracked
	Mission
	Signalled
}

// Mission is where a train is going.
type Mission struct {
	Request                               PathRequest `json:"Wish"`
	Change                                *Change
	Calls                                 []Call
	Waypoints                             []blocks.Distance `json:",omitempty"`
	Goal                                  Goal
	Visit                                 int
	GrantedLegs                           int `json:"Firm"`
	Next                                  uint8
	Served, Through                       blocks.Distance
	Outdated, TurnDue, MayTurn, Reversing bool
	HeldBy                                string
	DepartIn                              float64
	Review                                Review `json:",omitzero"`
	HeardAt, Interval, AsideAt            time.Duration
	ClosesUp                              bool     `json:",omitempty"`
	Kinds                                 []string `json:",omitempty"`
}

// Review is the looking again at what a train has been given.
type Review struct {
	At, ObstacleAt time.Duration
	Asked, Stalled bool
	Until          time.Duration
	StopAt         blocks.Distance
	For, Obstacle  string
	Since          time.Duration
	Avoid          []blocks.BlockID
}

// Change is a change of path that waits for the train to stop short.
type Change struct {
	Request PathRequest `json:"Wish"`
	By      string
	Seq     uint64
	Asked   bool
}

// Call is a stop that a train has been granted the way to.
type Call struct {
	Visit int
	Stop  blocks.StopID
	At    blocks.Distance
}

// Goal is a train's next call.
type Goal struct {
	Known, Border bool
	Name          string
	At            blocks.Distance
	AuthorityTo   blocks.Distance `json:"Reach"`
	Out           bool
}

// Signalled is a train's part in conventional signalling.
type Signalled struct {
	Passes   []Pass             `json:",omitempty"`
	Occupies []routes.SectionID `json:",omitempty"`
	Danger   string             `json:",omitempty"`
	CallOnAt time.Duration      `json:",omitempty"`
	Silent   bool
	Driver   Driver `json:",omitzero"`
}

// Driver is what a driver has seen of lineside signals.
type Driver struct {
	Begun, Running, Warned bool
	WarnedOf, Front        blocks.Distance
	Speed                  float64
}

// Pass is a route that a train has been granted.
type Pass struct {
	Route            int
	Start, End       blocks.Distance
	Setting          locking.ID
	Cleared, OnSight bool
	Mode             locking.Mode `json:",omitempty"`
	Slow             bool         `json:",omitempty"`
	Since            time.Duration
	Shown, Read      bool          `json:",omitempty"`
	ReadableAt       time.Duration `json:",omitempty"`
}

// Encode writes the checkpoint.
func (c *Checkpoint) Encode(w io.Writer) error {
	// One value for each train keeps the encoder's buffer small.
	encoder, head := json.NewEncoder(w), c.Head
	head.Format = Format
	err := encoder.Encode(&head)
	for i := 0; err == nil && i < len(c.Trains); i++ {
		err = cmp.Or(encoder.Encode(&c.Trains[i]), encoder.Encode(c.Trips[i]))
	}
	return err
}

// DecodeCheckpoint reads a checkpoint of any format so far.
func DecodeCheckpoint(r io.Reader) (*Checkpoint, error) {
	c, decoder := &Checkpoint{Head: Head{Format: 1, TrafficFormat: 1}}, json.NewDecoder(r)
	err := decoder.Decode(&c.Head)
	err = cmp.Or(checkFormat(c.Head.Format), err)
	for i := 0; err == nil && decoder.More(); i++ {
		c.Trains, c.Trips = append(c.Trains, Train{}), append(c.Trips, nil)
		err = cmp.Or(decoder.Decode(&c.Trains[i]), decoder.Decode(&c.Trips[i]))
		if c.Head.Format == 1 {
			c.Trains[i].fromFirstFormat(c.Head.State.Now)
		}
	}
	return c, err
}
