package blocks

import "time"

// Dense ids. Each indexes the slice of its kind in a Layout.
type (
	// BlockID indexes Layout.Blocks.
	BlockID int32
	// PointID indexes Layout.Points.
	PointID int32
	// MachineID indexes Layout.Machines.
	MachineID int32
	// CrossingID indexes Layout.Crossings.
	CrossingID int32
	// StopID indexes Layout.Stops.
	StopID int32
	// SignalID indexes Layout.Signals.
	SignalID int32
	// EndID indexes Layout.Ends.
	EndID int32
)

// None is the id, of any kind, that names nothing.
const None = -1

// A Block is a plain track, which several trains may share, or one leg of a
// point, which admits one train at a time.
type Block struct {
	Name      string
	Length    Distance
	Joints    [2]string    // at offset 0, and at Length
	Point     PointID      // None for a track
	Lie       Lie          // the leg of Point that this block is
	OneWay    bool         // travelled forward only
	Speeds    []Step       // in m/s; never empty
	Limits    []SpeedLimit // lower, for some trains only
	BarredTo  []string     // kinds of stock
	Gradients []Step       // rise over run, going forward; never empty
	Crosses   []BlockID    // the tracks that it crosses at a diamond
	Roads     []Road       // in order of offset
	Stops     []StopID
	Signals   []SignalID
	Section   string
	Station   string
	Detected  bool
	Siding    bool
}

// IsPoint reports whether the block is a leg of a point.
func (b *Block) IsPoint() bool { return b.Point != None }

// A Step is a value that holds from an offset to the next step. A block's first step is at 0.
type Step struct {
	From  Distance
	Value float64
}

// A Road is the extent of one block that a level crossing covers.
type Road struct {
	Crossing CrossingID
	Block    BlockID
	From, To Distance
}

// A Point leads from its toe to one of two legs.
type Point struct {
	Name    string
	Legs    [2]BlockID // by Lie
	Machine MachineID
}

// A Machine drives one point, or several that move together.
type Machine struct {
	Name      string
	Points    []PointID
	ThrowTime time.Duration // of the slowest of its points
}

// A Crossing is a road that crosses one or more tracks on the level.
type Crossing struct {
	Name        string
	Roads       []Road
	WarningTime time.Duration // of lights alone, before the barriers move
	ClosingTime time.Duration // from then until it is proven closed
	Kind        CrossingKind  // empty if the layout does not say
}

// CrossingKind is how a level crossing is worked under conventional signalling.
type CrossingKind string

// The kinds of level crossing.
const (
	InterlockedCrossing CrossingKind = "interlocked" // a route closes it, and its signal waits for that
	AutomaticCrossing   CrossingKind = "automatic"   // an approaching train closes it
)

// LineBlock is how trains are let onto a line under conventional signalling.
type LineBlock string

// The kinds of line block, the freest first.
const (
	AutomaticBlock     LineBlock = "automatic"      // trains follow each other from signal to signal
	SemiAutomaticBlock LineBlock = "semi_automatic" // one train at a time
	TelephoneBlock     LineBlock = "telephone"      // one at a time, and each by the signaller's order
)

// A Stop is where the front of a calling train should come to rest.
type Stop struct {
	Name    string
	At      Position
	Station string // its own, or else its track's; may be empty
}

// ArrivalWindow is how far short of a stop a standing train counts as arrived.
const ArrivalWindow = 10 * Metre

// SignalRole is the job of a signal.
type SignalRole string

// The roles of signals.
const (
	HomeSignal  SignalRole = "home"
	ExitSignal  SignalRole = "exit"
	BlockSignal SignalRole = "block"
	ShuntSignal SignalRole = "shunt"
)

// SignalHead is the set of lamps that a signal has.
type SignalHead string

// The heads of signals.
const (
	High4   SignalHead = "high4"
	High3   SignalHead = "high3"
	Dwarf   SignalHead = "dwarf"
	Virtual SignalHead = "virtual"
)

// A Signal governs trains that pass it in its direction, under conventional signalling.
type Signal struct {
	Name string
	At   Position
	Role SignalRole
	Head SignalHead // empty if the layout does not say
	// Flashing means that it has the flashing aspects too.
	Flashing bool
}

// A Derailer keeps stray vehicles off the flank of a conventional route.
type Derailer struct {
	Name      string
	Block     BlockID
	Offset    Distance
	ThrowTime time.Duration
}

// An End is where the layout's track stops: a border, by which trains enter and leave, or a buffer.
type End struct {
	Name    string
	Border  bool
	Outward []Directed // what leads to it: one track, or both legs of a point whose toe it is
}

// Claim says when a train takes the points and crossings ahead of it.
type Claim string

// The ways to claim.
const (
	JustInTime Claim = "just_in_time" // only as early as it needs to run undisturbed
	AtOnce     Claim = "at_once"      // as soon as its authority reaches them
)

// Rules are the margins and times that hold over a whole layout.
type Rules struct {
	Margin         Distance // short of track that another train holds
	PointMargin    Distance // short of a point block that may not be entered yet
	CrossingMargin Distance // short of a crossing that is not proven closed
	Overlap        Distance // kept clear beyond a signal
	MinWarning     time.Duration
	ClearDelay     time.Duration // before a vacated section counts as clear
	Timeout        time.Duration // life of an authority, and of a terminal's status
	Claim          Claim
	// Aspects is 3 or 4 if fixed signalling has lineside signals, and 0 if it is in the cab.
	Aspects      int
	SightingTime time.Duration // that a driver takes to read a lineside signal
}
