package path

import "example.com/utcs/blocks"

// Resource is something that trains contend for.
type Resource int32

// Side is the way in which a resource is used. Trains on the same side share it, unless that is Sole.
type Side uint8

// Sole shares with nobody. Sides 0 and 1 are the two directions of a block, or the two lies of a machine.
const Sole Side = 2

// ClaimKind says what a train wants a resource for.
type ClaimKind uint8

// The kinds of claim.
const (
	Running ClaimKind = iota // track that the train runs over; it shrinks behind the train
	Lookout                  // track within the margin beyond the end of a step
	Locking                  // a Lock
	Road                     // a level crossing, on which no train waits; it has no resource
)

// A Claim is one train's use of one resource. In a stretch, Far and Until count
// from the stretch's start; once granted, they are on the train's odometer.
type Claim struct {
	Resource Resource
	Kind     ClaimKind
	Side     Side
	ByFront  bool
	Lo, Hi   blocks.Distance // offsets on a block
	Far      blocks.Distance // where the train leaves Lo to Hi
	Until    blocks.Distance
	Serial   uint64 // order of granting
}

// Near is where the train enters Lo to Hi.
func (c *Claim) Near() blocks.Distance { return c.Far - (c.Hi - c.Lo) }

// Meets reports whether the claim covers any of the offsets from lo to hi.
func (c *Claim) Meets(lo, hi blocks.Distance) bool { return c.Lo < hi && lo < c.Hi }

// Excludes reports whether two claims on the same part of a resource cannot stand together.
func (c *Claim) Excludes(other *Claim) bool {
	switch {
	case c.Kind == Locking && other.Kind == Locking:
		return c.Side != other.Side || c.Side == Sole
	case c.Kind == Locking || other.Kind == Locking:
		return c.Kind == Running || other.Kind == Running
	default:
		return c.Side != other.Side && (c.Kind == Running || other.Kind == Running)
	}
}

// BlockResource is the track of a block.
func BlockResource(block blocks.BlockID) Resource { return Resource(block) }

// FoulResource is the right to be on a point, or on a track that others cross.
func FoulResource(l *blocks.Layout, block blocks.BlockID) Resource {
	return Resource(len(l.Blocks)) + Resource(block)
}

// MachineResource is the lie of a machine. Its sides are the lies.
func MachineResource(l *blocks.Layout, machine blocks.MachineID) Resource {
	return Resource(2*len(l.Blocks)) + Resource(machine)
}

// MachineOf returns the machine whose lie a resource is, if it is one.
func MachineOf(l *blocks.Layout, r Resource) (blocks.MachineID, bool) {
	first := MachineResource(l, 0)
	return blocks.MachineID(r - first), first <= r && r < SpareResource(l, 0)
}

// SpareResource is the nth resource that only routes' locks name.
func SpareResource(l *blocks.Layout, n int) Resource {
	return Resource(2*len(l.Blocks) + len(l.Machines) + n)
}
