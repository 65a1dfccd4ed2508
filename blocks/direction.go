package blocks

import "fmt"

// Direction is a way along a block.
type Direction uint8

// Forward is the way that offsets grow: from a track's "from" joint, or from a point's toe.
const (
	Forward Direction = iota
	Backward
)

// Opposite returns the other direction.
func (d Direction) Opposite() Direction { return d ^ 1 }

func (d Direction) String() string {
	if d == Forward {
		return "forward"
	}
	return "backward"
}

// MarshalText writes "forward" or "backward".
func (d Direction) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads "forward" or "backward".
func (d *Direction) UnmarshalText(text []byte) error {
	switch string(text) {
	case "forward":
		*d = Forward
	case "backward":
		*d = Backward
	default:
		return fmt.Errorf("%q is no direction; use forward or backward", text)
	}
	return nil
}

// Directed is a block travelled in one direction. Its values are dense, from 0
// to twice the number of blocks, so it can index a slice.
type Directed int32

// Going returns the block travelled in a direction.
func (b BlockID) Going(d Direction) Directed { return Directed(b)<<1 | Directed(d) }

// Block returns the block that is travelled.
func (d Directed) Block() BlockID { return BlockID(d >> 1) }

// Direction returns the direction of travel.
func (d Directed) Direction() Direction { return Direction(d & 1) }

// Opposite returns the same block travelled the other way.
func (d Directed) Opposite() Directed { return d ^ 1 }

// Position is a place on a block, and a direction in which to face.
type Position struct {
	On     Directed
	Offset Distance // from the block's origin, whatever the direction
}

// Lie is the position of a point's blades.
type Lie uint8

// The two lies of a point.
const (
	Normal Lie = iota
	Reverse
)

// Other returns the other lie.
func (l Lie) Other() Lie { return l ^ 1 }

func (l Lie) String() string {
	if l == Normal {
		return "normal"
	}
	return "reverse"
}

// MarshalText writes "normal" or "reverse".
func (l Lie) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText reads "normal" or "reverse".
func (l *Lie) UnmarshalText(text []byte) error {
	switch string(text) {
	case "normal":
		*l = Normal
	case "reverse":
		*l = Reverse
	default:
		return fmt.Errorf("%q is no position of a point; use normal or reverse", text)
	}
	return nil
}
