package vital

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Holding is what a train holds, and all else about it that must outlast a
// restart. Every place is on its odometer, which grows along its course:
//
//	Rear ········ Front ········ Limit ········ HeldTo ········
//	|    body     |  authority   |  given up,   |  only
//	|             |              |  unconfirmed |  proposed
//	|<------------------ held ----------------->|
type Holding struct {
	Name string
	// Rear is before Front, and HeldTo. Front is past HeldTo only beyond a border. Limit is from the lesser of those two to HeldTo.
	Rear, Front, Limit, HeldTo blocks.Distance
	// Legs join end to end, as the layout has them. The first HeldLegs are those that begin before HeldTo, or that Front is on.
	Legs     []Leg
	HeldLegs int
	FrontLeg int // is held, and has Front on it
	// Branches is where else its tail may be, behind Legs, when it could have come by either leg of a point.
	Branches []Part
	// Stray is where it has reported itself, off its course. It is held until the train reports soundly.
	Stray []Part
	// Exit means that Limit is a border, past which the train may run.
	Exit bool
	// Shorten, if its ID is not 0, lies at or before HeldTo.
	Shorten ShortenRequest

	Stock
	// ClaimedLength is what its latest hello said, if Doubts has Shrunk. It is less than Length.
	ClaimedLength blocks.Distance
	Error         blocks.Distance // of the latest believed report; at most Allowed
	Travelled     blocks.Distance // by its front, since its first hello
	Doubts        Doubts          // while there are any, Rear does not advance
	Reported      bool            // Rear rests on a report, and not on a hello alone
	Stabled       bool            // it need not report, and has no authority
	StoppedBy     string          // the operator who has given it an emergency stop
}

// Stock is what a train says of itself.
type Stock struct {
	Length      blocks.Distance // above 0; only an operator makes it less
	Reversible  bool
	Performance protocol.Performance
	Standoff    blocks.Distance // how far short of a limit it may come to rest
	Allowed     blocks.Distance // the position error that room is kept for; it never falls
}

// Doubts are the reasons for which a train's rear stands still (H13).
type Doubts uint8

// The doubts.
const (
	Incomplete Doubts = 1 << iota
	Shrunk
	Jumped
)

// TrainState is all that the core knows of a train.
type TrainState struct {
	Holding
	Connection
	LastReport
	Why
	OnTrack bool // false while it is only offered, and once it has gone; it then holds nothing
	// Top and Fall are at least the highest speed that it can reach, and the steepest falling gradient, on Legs from its front.
	Top, Fall float64
	// Pivot is the place about which its odometer is mirrored when it changes ends, if MayReverse.
	Pivot      blocks.Distance
	MayReverse bool
}

// LastReport is what a train's latest report said, and when.
type LastReport struct {
	Speed float64
	Clock float64 // its own; 0 if it gives none
	// HeardAt is when it last said anything, and Interval how long it had been quiet before.
	HeardAt, Interval time.Duration
	AnsweredAt        time.Duration // no authority that it has was sent later
	// Leeway is how far it can have come, by its own word, since its front was last believed.
	Leeway blocks.Distance
}

type train struct {
	TrainState
	limitLeg int // is held, and has Limit on it
	// elements are exactly those of Legs, in order. nextElement is the first that its front may not have passed.
	elements    []Element
	nextElement int
	// passages names Legs. Authorities keep slices of it, so an entry that has been held is never overwritten.
	passages []protocol.Passage
	// answers is the report that its authority answers, and namesNext says that the front there is named by the leg beyond a joint.
	answers   uint64
	namesNext bool
	revision  uint64 // grows whenever Holding changes
	// dirty means that it is in the core's list of unsaved trains, and stored that the store has it.
	dirty, stored bool
	removed       bool // it is no longer in the core's table, and never will be again
}

// room is the track that the train takes up when it waits at a limit.
func (t *train) room() blocks.Distance { return t.Length + t.Allowed + t.Standoff }
