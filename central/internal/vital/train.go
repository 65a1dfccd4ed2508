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
	// Rear is before Front. Front is past HeldTo only beyond a border. Limit is from the lesser of those two to HeldTo.
	Rear, Front, Limit, HeldTo blocks.Distance
	// Legs join end to end, as the layout has them. The first HeldLegs are those that begin before HeldTo, or that Front is on.
	Legs     []Leg
	HeldLegs int
	FrontLeg int // is held, and has Front on it
	// Branches is where else its tail may be, behind Legs, when it could have come by either leg of a point.
	Branches []Part
	// Overhang is all track beyond HeldTo, on every branch, as far as FarFront (H21). It is held, but was never granted.
	Overhang []Part
	FarFront blocks.Distance // the farthest that its front may be; never before Front
	// Stray is where it has reported itself, off its course. It is held until a plausible report says that the train is complete.
	Stray []Part
	// Exit means that Limit is a border, past which the train may run.
	Exit bool
	// Shorten, if its ID is not 0, lies at or before HeldTo.
	Shorten ShortenRequest
	// Partner is the train that its latest believed report named, to divide from or to join.
	Partner string
	// Closing means that Limit was granted with no margin from its partner.
	Closing bool

	Stock
	// ClaimedLength is what its latest hello said, or its length before a Join, if Doubts has Shrunk. It is less than Length.
	ClaimedLength blocks.Distance
	Error         blocks.Distance // of the latest believed report; at most Allowed
	Travelled     blocks.Distance // by its front, since its first hello
	Doubts        Doubts          // while there are any, Rear does not advance
	Reported      bool            // Rear rests on a report, and not on a hello alone
	Stabled       bool            // it need not report, and has no authority
	Vehicle       bool            // an operator has placed it, and it never reports; Stray is the rest of its track
	// Early means that Front is farther on than the train can have come. Only NearFront then counts as proof.
	Early      bool
	Envelope   Envelope
	MayReverse bool   // it has been told to change ends, and has not moved since
	StoppedBy  string // the operator who has given it an emergency stop
}

// Stock is what a train says of itself.
type Stock struct {
	Length      blocks.Distance // above 0; only an operator, or Divide, makes it less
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
	Why
	OnTrack bool // false while it is only offered, and once it has gone; it then holds nothing
	// Top and Fall are at least the highest speed that it can reach, and the steepest falling gradient, on Legs from its front.
	Top, Fall float64
	Pivot     blocks.Distance // about which its odometer is mirrored when it changes ends
	// Speed is by its latest report. Clock is its own time in the latest that was believed on this connection, or 0.
	Speed, Clock float64
	AnsweredAt   time.Duration   // no authority that it has was sent later
	MovingAt     time.Duration   // when it last said that it moved
	NearFront    blocks.Distance // its front is proven to have come this far; it falls only if the train rolls back
	// Origin is the front in the latest believed report, from which distances are given, and OriginBlock how that was named.
	Origin      blocks.Distance
	OriginBlock string
}

type train struct {
	TrainState
	limitLeg int // is held, and has Limit on it
	// elements are exactly those of Legs, in order. nextElement is the first that its front may not have passed.
	elements    []Element
	nextElement int
	// passages names Legs. Authorities keep slices of it, so an entry that has been held is never overwritten.
	passages  []protocol.Passage
	closingOn *train // its partner, during CloseUp only
	revision  uint64 // grows whenever the store must hear of it
	// dirty means that it is in the core's list of unsaved trains, and stored that the store has it.
	dirty, stored bool
	removed       bool // it is no longer in the core's table, and never will be again
}

// room is the track that the train takes up when it waits at a limit.
func (t *train) room() blocks.Distance { return t.Length + t.Allowed + t.Standoff }
