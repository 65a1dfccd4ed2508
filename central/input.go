package central

import (
	"time"

	"example.com/utcs/central/dispatch"
	"example.com/utcs/protocol"
)

// Link numbers a connection. The caller chooses it, small and from 0, and may
// use it again once it has been Disconnected.
type Link int32

// InputKind is what happened.
type InputKind uint8

// The kinds of input.
const (
	// Received is a Message that came over a Link.
	Received InputKind = iota
	// Refused is a frame that the caller would not pass on. Message is the
	// *protocol.Error to answer it with, which the unit numbers and sends.
	Refused
	// Disconnected is the end of a Link.
	Disconnected
	// Ordered is an operator's order. Message is a *protocol.Command, and Link is not used.
	Ordered
	// Tick is the passing of time. It is due about twice a second.
	Tick
	// StoreFailed is a write that failed. From then on nothing is granted.
	StoreFailed
)

// Input is one thing that happened to the central unit. Step keeps no reference to it.
type Input struct {
	At      time.Duration // since the unit started; never falls
	Kind    InputKind
	Link    Link
	Message protocol.Message
	// Connection counts the links from 1, in the order in which they were accepted. The hello of an
	// earlier one cannot supersede a later one. If it is 0, the latest hello counts as the latest connection.
	Connection uint64
	// Age is how long before At the message may have been sent. A status is good for that much less time.
	Age time.Duration
	// Forgive lets a train's first hello on a link put it anywhere, and frees all that it held elsewhere.
	// That is unsafe, and is for developing a client. No journal keeps it.
	Forgive bool
}

// Effects is what the caller must do about one input. It and its messages are
// good until the next Step, but the slices inside an authority never change.
type Effects struct {
	// Send must wait until the unit's Changes are on disk.
	Send   []Envelope
	Events []Event
	// Verdict answers an order.
	Verdict protocol.Verdict
}

// Envelope is a message and the connection that it goes by.
type Envelope struct {
	Link    Link
	Message protocol.Message
}

// Event is a line of the log that a signaller would read.
type Event struct {
	At      float64 `json:"at_s"`
	Kind    string  `json:"kind"`
	Alarm   bool    `json:"alarm"`
	Subject string  `json:"subject"` // the train or device that it is about
	Text    string  `json:"text"`
	// Count is how many times an alarm has come, in the event that sums up its repeats.
	Count int `json:"count,omitempty"`
	// Mistake means that the alarm is about something that a client does wrong. Kind is then one of MistakeKinds.
	Mistake bool `json:"mistake,omitempty"`
}

// Record is one entry of what must outlast a restart. A nil Value deletes the key.
type Record struct {
	Key   string
	Value []byte
}

// Signalling is the way that trains are kept apart.
type Signalling string

// The ways of signalling.
const (
	Moving Signalling = "moving" // moving block everywhere
	Hybrid Signalling = "hybrid" // moving block on the line, routes in stations
	Fixed  Signalling = "fixed"  // one train to a route everywhere
)

// MaxHold is the highest Options.LongestHold, in seconds. It bounds how far ahead trains are forecast.
const MaxHold = 3600

// DefaultHold is Options.LongestHold where that is 0.
const DefaultHold = 600

// Options are what a unit needs to know beside its layout.
type Options struct {
	Signalling Signalling `json:"signalling"` // Moving if empty
	// Epoch is passed on in every Welcome.
	Epoch uint64 `json:"epoch"`
	// MaxTrains is how many trains it will know at once; 0 is no limit.
	MaxTrains int `json:"max_trains"`
	// Stopped starts a unit that may not know of every train. Until an order to
	// resume, it grants nothing, throws no point and opens no road.
	Stopped bool `json:"stopped,omitempty"`
	// Dispatch names a built-in dispatching policy; first_come if empty.
	Dispatch string `json:"dispatch,omitempty"`
	// Policy, if set, takes its place. A checkpoint cannot keep it.
	Policy dispatch.Policy `json:"-"`
	// LongestHold is the most seconds for which dispatching holds a train at one place; 600 if 0.
	LongestHold float64 `json:"longest_hold_s,omitempty"`
	// RandomPlanner and RandomSignalBox are seeds, for testing the vital core. If one is not 0, that part
	// makes its requests at random. Trains then go anywhere or nowhere, and must still be safe.
	RandomPlanner   uint64 `json:"random_planner,omitempty"`
	RandomSignalBox uint64 `json:"random_signal_box,omitempty"`
}
