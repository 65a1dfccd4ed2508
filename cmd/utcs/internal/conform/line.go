package conform

import (
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Names on the bench's layout.
const (
	entryBorder = "west"
	exitBorder  = "east"
	stopName    = "Halt"
	slowBlock   = "slow"
)

// line is the track from one border to the other, in the order of travel. A place is the metres from its beginning.
type line []leg

// leg is one block of a line. Each block of the bench's layout is level, and has one speed limit.
type leg struct {
	protocol.Passage
	from, to, speed float64
}

func lineOf(layout *blocks.Layout) line {
	var l line
	border, _ := layout.EndNamed(entryBorder)
	from := 0.0
	for next := []blocks.Directed{layout.Ends[border].Outward[0].Opposite()}; len(next) > 0; next = layout.Next(next[0]) {
		block := &layout.Blocks[next[0].Block()]
		to := from + block.Length.Metres()
		l = append(l, leg{protocol.Passage{Block: block.Name, Direction: next[0].Direction()}, from, to, block.Speeds[0].Value})
		from = to
	}
	return l
}

func (l line) length() float64 { return l[len(l)-1].to }

// turned is the line as a train sees it that has changed ends.
func (l line) turned() line {
	var other line
	for _, g := range slices.Backward(l) {
		g.from, g.to = l.length()-g.to, l.length()-g.from
		g.Direction = blocks.Forward + blocks.Backward - g.Direction
		other = append(other, g)
	}
	return other
}

func (l line) index(block string) int {
	return slices.IndexFunc(l, func(g leg) bool { return g.Block == block })
}

// locate returns the leg and the place of a position, whichever way it faces.
func (l line) locate(p protocol.Position) (index int, place float64, err error) {
	index = l.index(p.Block)
	if index < 0 {
		return 0, 0, fmt.Errorf("block %.40q is not on the line from %s to %s", p.Block, entryBorder, exitBorder)
	}
	g := l[index]
	if p.Offset < 0 || p.Offset > g.to-g.from {
		return 0, 0, fmt.Errorf("offset %v is not on block %q, which is %v m long", p.Offset, p.Block, g.to-g.from)
	}
	if g.Direction == blocks.Backward {
		return index, g.to - p.Offset, nil
	}
	return index, g.from + p.Offset, nil
}

// reach returns the blocks from a leg to a place, and that place as the protocol names it.
func (l line) reach(first int, place float64) (passages []protocol.Passage, limit protocol.Place) {
	for _, g := range l[first:] {
		passages = append(passages, g.Passage)
		into := min(max(place, g.from), g.to) - g.from
		if g.Direction == blocks.Backward {
			into = g.to - g.from - into
		}
		limit = protocol.Place{Block: g.Block, Offset: millimetres(into)}
		if place <= g.to {
			break
		}
	}
	return passages, limit
}

// describe gives the track from a train's rear on, which covers all that it could overrun. It is measured from origin.
func (l line) describe(rear, origin float64) (track protocol.Track) {
	for _, g := range l {
		if g.to >= min(rear, l.length()) {
			from, to := millimetres(g.from-origin), millimetres(g.to-origin)
			track.Blocks = append(track.Blocks, protocol.TrackBlock{Block: g.Block, Direction: g.Direction, From: from, Length: g.to - g.from})
			track.Speeds = append(track.Speeds, protocol.TrackSpeed{From: from, To: to, Speed: g.speed})
			track.Gradients = append(track.Gradients, protocol.TrackGradient{From: from, To: to})
		}
	}
	return track
}

func millimetres(metres float64) float64 { return math.Round(metres*1000) / 1000 }
