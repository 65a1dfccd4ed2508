// Package station generates signalled stations of any size, for tests and benchmarks.
package station

import (
	"fmt"

	"example.com/utcs/blocks"
)

// A Crossover leads from one track to a neighbour, for a train going east.
type Crossover struct{ From, To int }

// Ladders returns a number of diagonals of crossovers, each across all tracks, by turns down and up.
func Ladders(tracks, diagonals int) []Crossover {
	var throat []Crossover
	for diagonal := range diagonals {
		for i := range tracks - 1 {
			if diagonal%2 == 0 {
				throat = append(throat, Crossover{i, i + 1})
			} else {
				throat = append(throat, Crossover{tracks - 1 - i, tracks - 2 - i})
			}
		}
	}
	return throat
}

// New returns parallel tracks from border to border, each with a platform between
// two throats. Home signals HW0, HE0 and so on stand at the borders, and exit signals XW0 and XE0 at the platforms.
func New(tracks int, west, east []Crossover) *blocks.File {
	b := builder{File: &blocks.File{Format: blocks.Format, Name: "Generated station", SpeedKMH: 80, Ends: map[string]string{}}}
	for i := range tracks {
		b.open = append(b.open, fmt.Sprint("west", i))
		b.Ends[b.open[i]] = "border"
		b.signal("HW", i, b.track("W", i, 300), 0, blocks.Forward, blocks.HomeSignal)
	}
	b.throat(west)
	for i := range tracks {
		platform := b.track("P", i, 400)
		b.signal("XW", i, platform, 0, blocks.Backward, blocks.ExitSignal)
		b.signal("XE", i, platform, 400, blocks.Forward, blocks.ExitSignal)
	}
	b.throat(east)
	for i := range tracks {
		b.signal("HE", i, b.track("E", i, 300), 300, blocks.Backward, blocks.HomeSignal)
		b.Tracks[len(b.Tracks)-1].To = fmt.Sprint("east", i)
		b.Ends[fmt.Sprint("east", i)] = "border"
	}
	return b.File
}

type builder struct {
	*blocks.File
	open   []string // the joint at the east end of each track so far
	joints int
}

func (b *builder) joint() string {
	b.joints++
	return fmt.Sprint("j", b.joints)
}

// extend returns the joints of the next element on a track.
func (b *builder) extend(track int) (west, east string) {
	west, b.open[track] = b.open[track], b.joint()
	return west, b.open[track]
}

func (b *builder) track(prefix string, i int, length float64) string {
	from, to := b.extend(i)
	b.Tracks = append(b.Tracks, blocks.TrackEntry{ID: fmt.Sprint(prefix, i), From: from, To: to, Length: length})
	return fmt.Sprint(prefix, i)
}

func (b *builder) signal(prefix string, i int, track string, at float64, direction blocks.Direction, role blocks.SignalRole) {
	b.Signals = append(b.Signals, blocks.SignalEntry{ID: fmt.Sprint(prefix, i), Track: track, At: at, Direction: direction, Role: role})
}

func (b *builder) throat(crossovers []Crossover) {
	for _, c := range crossovers {
		machine, middle := fmt.Sprint(len(b.Points)/2+1), b.joint()
		toe, normal := b.extend(c.From)
		b.Points = append(b.Points, blocks.PointEntry{ID: machine + "a", Machine: machine, Toe: toe, Normal: normal, Reverse: middle, Length: 30})
		normal, toe = b.extend(c.To)
		b.Points = append(b.Points, blocks.PointEntry{ID: machine + "b", Machine: machine, Toe: toe, Normal: normal, Reverse: middle, Length: 30})
	}
}
