package randomlayout

import (
	"fmt"

	"example.com/utcs/blocks"
)

// pair is the open ends of two tracks that run side by side.
type pair [2]string

// doubleTrack doubles a single line for a stretch, and returns the way on.
func (b *builder) doubleTrack(from string) string {
	var at pair
	at[0], at[1] = b.fork(from)
	oneWay := b.chance(0.4)
	at = b.parallel(at, oneWay)
	for range 1 + b.IntN(2) {
		switch b.IntN(4) {
		case 0:
			at = b.crossover(at)
		case 1:
			at = b.scissors(at)
		case 2:
			at = b.doubleSlip(at)
		default:
			at = b.flatJunction(at)
		}
		at = b.parallel(at, oneWay)
	}
	return b.merge(at[0], at[1])
}

// parallel lays two tracks, with a station or a road or neither. If they are one-way, the second runs back.
func (b *builder) parallel(from pair, oneWay bool) pair {
	length, to := b.between(200, 700), pair{b.joint(), b.joint()}
	b.track(from[0], to[0], length)
	b.track(to[1], from[1], length)
	tracks := b.file.Tracks[len(b.file.Tracks)-2:]
	tracks[0].OneWay, tracks[1].OneWay = oneWay, oneWay
	if b.chance(0.5) {
		station := b.station()
		b.stopsOn(&tracks[0], station)
		b.stopsOn(&tracks[1], station)
	}
	if b.chance(0.3) {
		b.road(&tracks[0], &tracks[1])
	}
	return to
}

// coupled returns the name of a machine for two points, or none, so that each has its own.
func (b *builder) coupled() string {
	if b.chance(0.3) {
		return ""
	}
	return fmt.Sprint("m", len(b.file.Points)+1)
}

// link lays a facing point and a trailing one whose reverse legs a short track joins, and returns that track.
func (b *builder) link(toe, normal, otherNormal, otherToe string) *blocks.TrackEntry {
	machine, near, far := b.coupled(), b.joint(), b.joint()
	b.point(toe, normal, near, machine)
	b.point(otherToe, otherNormal, far, machine)
	return b.track(near, far, b.between(10, 40))
}

func (b *builder) crossover(from pair) pair {
	to, side := pair{b.joint(), b.joint()}, b.IntN(2)
	b.link(from[side], to[side], from[1-side], to[1-side])
	return to
}

// scissors lays two crossovers that cross at a diamond.
func (b *builder) scissors(from pair) pair {
	to, before := pair{b.joint(), b.joint()}, pair{b.joint(), b.joint()}
	after := pair{b.extend(before[0], 30), b.extend(before[1], 30)}
	first := b.link(from[0], before[0], after[1], to[1]).ID
	b.link(from[1], before[1], after[0], to[0]).Crosses = []string{first}
	return to
}

func (b *builder) doubleSlip(from pair) (to pair) {
	to[0], to[1] = b.fork(b.merge(from[0], from[1]))
	return to
}

// flatJunction leads a branch off both tracks, so that one of its arms crosses the other track at a diamond.
func (b *builder) flatJunction(from pair) pair {
	var to, arms pair
	to[0], arms[0] = b.fork(from[0])
	to[1], arms[1] = b.fork(from[1])
	to[1] = b.extend(to[1], b.between(30, 60))
	crossed := b.last().ID
	arms[0] = b.extend(arms[0], b.between(30, 60))
	b.last().Crosses = []string{crossed}
	length := b.between(60, 400)
	b.branch(b.merge(b.extend(arms[0], length), b.extend(arms[1], length)))
	return to
}
