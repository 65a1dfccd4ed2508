package referee

import (
	"slices"

	"example.com/utcs/blocks"
)

// flankReach is how far from a route, in metres, a guard is sought.
const flankReach = 1000

// A flank is the track from a junction to the nearest signal, derailer or point that can keep a movement off it.
type flank struct {
	track []stretch // outward
	// leg is the leg by which the track meets a point that is to lie the other way, or nil.
	leg    *block
	signal blocks.SignalID // or None
	// shared names the section that holds the point or the derailer, in which vehicles may stand beyond it.
	shared string
}

// flanksOf returns the guarded flanks of a route that runs over a block.
func (r *Referee) flanksOf(b *block) []flank {
	var flanks []flank
	seen := map[blocks.Directed]bool{}
	var search func(from blocks.Directed, track []stretch)
	search = func(from blocks.Directed, track []stretch) {
		if lengthOf(track) >= flankReach {
			return
		}
		for _, on := range r.layout.Next(from) {
			if seen[on] || !r.layout.Permits(on.Opposite()) {
				continue
			}
			seen[on] = true
			if f, guarded := r.guardOn(on); guarded {
				f.track = slices.Concat(track, f.track)
				flanks = append(flanks, f)
			} else {
				search(on, append(slices.Clip(track), stretch{on, r.blockOf(on).whole()}))
			}
		}
	}
	if b.IsPoint() {
		search(r.layout.Points[b.Point].Legs[b.Lie.Other()].Going(blocks.Forward), nil)
	}
	for _, id := range b.Crosses {
		for _, outward := range []blocks.Directed{id.Going(blocks.Forward), id.Going(blocks.Backward)} {
			if r.layout.Permits(outward.Opposite()) {
				search(outward, nil)
			}
		}
	}
	return flanks
}

// guardOn returns the first thing on a block that stops a movement against on, with the track up to it.
func (r *Referee) guardOn(on blocks.Directed) (f flank, guarded bool) {
	b := r.blockOf(on)
	f.signal = blocks.None
	if b.IsPoint() {
		f.leg, f.shared = b, b.Section
		return f, on.Direction() == blocks.Backward
	}
	nearest := b.length + 1
	for _, id := range b.Signals {
		s := &r.layout.Signals[id]
		if at := r.into(on, s.At.Offset.Metres()); s.At.On == on.Opposite() && (isMain(s) || s.Role == blocks.ShuntSignal) && at < nearest {
			f.signal, nearest = id, at
		}
	}
	for _, d := range r.layout.Derailers {
		if at := r.into(on, d.Offset.Metres()); d.Block == on.Block() && at < nearest {
			f.signal, f.shared, nearest = blocks.None, b.Section, at
		}
	}
	f.track = []stretch{{on, span{0, nearest}}}
	return f, nearest <= b.length
}

// guardsTwoFlanks reports whether flanks want a machine in both positions, so that one may fall back on the next guard.
func (r *Referee) guardsTwoFlanks(id blocks.MachineID) bool {
	s := &r.signals
	if s.twoFlanks == nil {
		s.twoFlanks = make([]bool, len(r.machines))
		met := make([][2]bool, len(r.machines))
		for i := range r.blocks {
			for _, f := range r.flanksOf(&r.blocks[i]) {
				if f.leg != nil {
					m := r.machineOf(f.leg)
					met[m][f.leg.Lie] = true
					s.twoFlanks[m] = met[m][blocks.Normal] && met[m][blocks.Reverse]
				}
			}
		}
	}
	return s.twoFlanks[id]
}

// provable returns a flank's track as far as the first that a parallel route may share a section with, or that has no detection.
func (r *Referee) provable(f flank) []stretch {
	for i, part := range f.track {
		b := r.blockOf(part.on)
		if !b.Detected || len(b.Crosses) > 0 || b.Section == f.shared {
			return f.track[:i]
		}
	}
	return f.track
}
