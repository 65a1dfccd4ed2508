// Package random takes the place of traffic control or of the signal box, and makes its requests
// of the vital core at random. It is for showing that no planner can make the core unsafe.
//
// It has no state: each choice follows from a seed and the time, so a run repeats exactly.
package random

import (
	"hash/crc32"
	"math/rand/v2"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Requester makes requests at random.
type Requester struct {
	layout *blocks.Layout
	core   *vital.Core
	seed   uint64
	source rand.PCG
	dice   *rand.Rand
}

// New returns a requester, or nil if the seed is 0.
func New(layout *blocks.Layout, core *vital.Core, seed uint64) *Requester {
	if seed == 0 {
		return nil
	}
	r := &Requester{layout: layout, core: core, seed: seed}
	r.dice = rand.New(&r.source)
	return r
}

func (r *Requester) begin(t vital.Train) {
	r.source.Seed(r.seed+uint64(crc32.ChecksumIEEE([]byte(t.Name()))), uint64(r.core.Now()))
}

func (r *Requester) oneIn(n int) bool { return r.dice.IntN(n) == 0 }

// near returns a place from a little behind a train's front to some way ahead of it.
func (r *Requester) near(t vital.Train, ahead blocks.Distance) blocks.Distance {
	const behind = 100 * blocks.Metre
	return t.Front() - behind + blocks.Distance(r.dice.Int64N(int64(behind+ahead)))
}

func (r *Requester) bound(at blocks.Distance) vital.Bound {
	return vital.Bound{At: at, Why: vital.Why{Reason: protocol.ReasonTraffic}}
}

// Signal is the signal box's turn, as a train reports: it moves terminals and cuts authorities for no reason.
func (r *Requester) Signal(t vital.Train) {
	r.begin(t)
	r.meddle(t)
}

func (r *Requester) meddle(t vital.Train) {
	if n := len(r.layout.Machines); n > 0 && r.oneIn(20) {
		r.core.Throw(blocks.MachineID(r.dice.IntN(n)), blocks.Lie(r.dice.IntN(2)))
	}
	if n := len(r.layout.Crossings); n > 0 && r.oneIn(40) {
		r.core.Open(blocks.CrossingID(r.dice.IntN(n)))
	} else if n > 0 && r.oneIn(40) {
		r.core.Close(blocks.CrossingID(r.dice.IntN(n)))
	}
	// What lies under the train and in its way is the likeliest to do harm.
	for e := range t.AllElements() {
		switch {
		case e.Start >= t.HeldTo() || !r.oneIn(10):
		case e.Kind == vital.Point:
			r.core.Throw(r.core.MachineOf(e.Block), r.layout.Blocks[e.Block].Lie.Other())
		case e.Kind == vital.Road:
			r.core.Open(e.Crossing)
		}
	}
	if r.oneIn(300) {
		r.core.Review(t, r.bound(r.near(t, blocks.Kilometre)))
	}
}

// Plan is traffic control's turn, as a train reports. It is sensible just often enough for trains to get about.
func (r *Requester) Plan(t vital.Train) {
	r.begin(t)
	r.meddle(t)
	r.layWay(t)
	r.setWay(t)
	if r.oneIn(2) {
		r.core.Admit(t)
	}
	if t.Partner() != "" && r.oneIn(2) {
		r.core.Divide(t)
		r.core.CloseUp(t, r.bound(r.near(t, blocks.Kilometre)))
		return
	}
	switch end := t.Leg(t.Legs() - 1).End; {
	case t.Speed() == 0 && r.oneIn(60), r.oneIn(500):
		r.core.AllowReversal(t, r.near(t, vital.Far))
	case r.oneIn(100):
		r.core.AskToStop(t, r.near(t, blocks.Kilometre))
	case r.oneIn(20):
		r.core.Withdraw(t)
	case t.Shorten().ID != 0 && !r.oneIn(4):
		r.core.Extend(t, r.bound(t.Limit()), false)
	case r.oneIn(3):
		r.core.Extend(t, r.bound(end), r.oneIn(2))
	default:
		r.core.Extend(t, r.bound(r.near(t, 2*blocks.Kilometre)), r.oneIn(4))
	}
}

// layWay changes the way that is proposed for a train. Some of its blocks do not join, or are one-way.
func (r *Requester) layWay(t vital.Train) {
	if r.oneIn(40) {
		r.core.Truncate(t, r.near(t, blocks.Kilometre))
	}
	if r.oneIn(4) {
		r.core.Append(t, blocks.Directed(r.dice.IntN(2*len(r.layout.Blocks))))
	}
	last := t.Leg(t.Legs() - 1)
	if next := r.layout.Next(last.On); len(next) > 0 && last.End < t.Front()+1500*blocks.Metre {
		r.core.Append(t, next[r.dice.IntN(len(next))])
	}
}

// setWay works some of the terminals on a train's way, whoever else needs them.
func (r *Requester) setWay(t vital.Train) {
	for e := range t.AllElements() {
		switch {
		case !r.oneIn(4):
		case e.Kind == vital.Point && !r.core.Passable(t, e):
			r.core.Throw(r.core.MachineOf(e.Block), r.layout.Blocks[e.Block].Lie)
		case e.Kind == vital.Road:
			r.core.Close(e.Crossing)
		}
	}
}
