// Package randomlayout makes railways from a seed, for testing: lines and rings
// with loops, sidings, branches, termini, balloon loops, double track, crossovers,
// diamonds, slips, level crossings, gradients and speed limits.
package randomlayout

import (
	"fmt"
	"math/rand/v2"

	"example.com/utcs/blocks"
)

// New returns the layout of a seed. It has stops and no signals, and every one builds.
func New(seed int64) *blocks.File {
	const stream = 0x7261696c
	b := builder{Rand: rand.New(rand.NewPCG(uint64(seed), stream))}
	b.file = &blocks.File{
		Format: blocks.Format, Name: fmt.Sprint("Random layout ", seed), SpeedKMH: b.oneOf(40, 60, 80, 80, 120), Ends: map[string]string{},
	}
	b.rules()
	b.features = 1 + b.IntN(7)
	start := b.joint()
	end := b.line(start, b.features)
	if b.chance(0.15) {
		b.track(end, start, b.between(600, 1500))
		if len(b.file.Stops) == 0 {
			b.stopsOn(b.last(), "")
		}
		return b.file
	}
	b.finish(end)
	b.finish(start)
	return b.file
}

type builder struct {
	*rand.Rand
	file     *blocks.File
	joints   int
	stations int
	features int // how many more may be built
}

func (b *builder) chance(p float64) bool           { return b.Float64() < p }
func (b *builder) between(low, high int) float64   { return float64(low + b.IntN(high-low+1)) }
func (b *builder) oneOf(values ...float64) float64 { return values[b.IntN(len(values))] }

func (b *builder) rules() {
	r := &b.file.Rules
	if b.chance(0.3) {
		r.Claim = blocks.AtOnce
	}
	if b.chance(0.3) {
		r.Margin, r.PointMargin, r.CrossingMargin = new(b.oneOf(5, 20, 80)), new(b.oneOf(0, 5, 20)), new(b.oneOf(0, 5, 20))
	}
	if b.chance(0.2) {
		r.Timeout, r.MinWarning = new(b.oneOf(3, 10)), new(b.oneOf(10, 30))
	}
}

func (b *builder) joint() string {
	b.joints++
	return fmt.Sprint("j", b.joints)
}

func (b *builder) station() string {
	b.stations++
	return fmt.Sprint("St", b.stations)
}

// track lays a level track. The entry is good until the next is laid.
func (b *builder) track(from, to string, length float64) *blocks.TrackEntry {
	b.file.Tracks = append(b.file.Tracks, blocks.TrackEntry{ID: fmt.Sprint("t", len(b.file.Tracks)+1), From: from, To: to, Length: length})
	return b.last()
}

func (b *builder) last() *blocks.TrackEntry { return &b.file.Tracks[len(b.file.Tracks)-1] }

// extend lays a track from a joint, and returns its far end.
func (b *builder) extend(from string, length float64) string {
	return b.track(from, b.joint(), length).To
}

// point lays a point between three joints.
func (b *builder) point(toe, normal, reverse, machine string) {
	p := blocks.PointEntry{
		ID: fmt.Sprint("p", len(b.file.Points)+1), Toe: toe, Normal: normal, Reverse: reverse,
		Length: b.between(20, 50), Machine: machine,
	}
	if b.chance(0.6) {
		p.ReverseSpeedKMH = new(b.oneOf(25, 40))
	}
	if b.chance(0.4) {
		p.ThrowTime = new(b.oneOf(0.5, 3, 8, 15))
	}
	b.file.Points = append(b.file.Points, p)
}

// fork lays a point with its toe at a joint, and returns the ends of its legs.
func (b *builder) fork(toe string) (normal, reverse string) {
	normal, reverse = b.joint(), b.joint()
	b.point(toe, normal, reverse, "")
	return normal, reverse
}

// merge lays a point with its legs at two joints, and returns its toe.
func (b *builder) merge(normal, reverse string) (toe string) {
	toe = b.joint()
	b.point(toe, normal, reverse, "")
	return toe
}

// stop puts a stop near the end of a track that a direction leads to.
func (b *builder) stop(t *blocks.TrackEntry, direction blocks.Direction, station string) {
	at := b.oneOf(12, 25, 30)
	if direction == blocks.Forward {
		at = t.Length - at
	}
	b.file.Stops = append(b.file.Stops, blocks.StopEntry{
		ID: fmt.Sprint("s", len(b.file.Stops)+1), Track: t.ID, At: at, Direction: direction, Station: station,
	})
}

func (b *builder) stopsOn(t *blocks.TrackEntry, station string) {
	b.stop(t, blocks.Forward, station)
	if !t.OneWay {
		b.stop(t, blocks.Backward, station)
	}
}

// road lays a level crossing over the middle parts of some tracks of one length.
func (b *builder) road(tracks ...*blocks.TrackEntry) {
	c := blocks.CrossingEntry{ID: fmt.Sprint("x", len(b.file.LevelCrossings)+1), Width: b.between(6, 20)}
	if b.chance(0.5) {
		c.WarningTime, c.ClosingTime = new(b.oneOf(0, 5)), new(b.oneOf(5, 12, 30))
	}
	at := b.between(50, int(tracks[0].Length)-50)
	for _, t := range tracks {
		c.Over = append(c.Over, blocks.RoadEntry{Track: t.ID, At: at})
	}
	b.file.LevelCrossings = append(b.file.LevelCrossings, c)
}

// roughen gives a track gradients and speed limits, or not.
func (b *builder) roughen(t *blocks.TrackEntry) {
	third := int(t.Length) / 3
	if b.chance(0.35) {
		t.Gradients = [][2]float64{{0, b.between(-30, 30)}, {b.between(third, 2*third), b.between(-30, 30)}}
	}
	if b.chance(0.25) {
		t.Speeds = [][2]float64{{b.between(1, third), b.oneOf(20, 30, 50)}, {b.between(third+1, 2*third), b.oneOf(40, 60, 100)}}
	}
}
