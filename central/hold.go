package central

import (
	"iter"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
)

// A hold is a train's part of one block: an entry of the paper's block table.
// Along a course it follows from the train's Rear and Reach, so that a report
// changes nothing here until the train enters or leaves a block.
type hold struct {
	train *train
	leg
	// fixed marks a branch or a stray. Start and End are then distances into the block.
	fixed bool
}

// span returns what is held, as distances into the block travelled one way.
func (h *hold) span(way blocks.Direction, length blocks.Distance) (from, to blocks.Distance) {
	from, to = h.Start, h.End
	if !h.fixed {
		from, to = min(max(h.train.Rear-h.Start, 0), length), min(h.train.Reach, h.End)-h.Start
	}
	if way != h.On.Direction() {
		return length - to, length - from
	}
	return from, to
}

// is reports whether the hold is a train's own, on the leg that starts at start.
func (h *hold) is(t *train, start blocks.Distance) bool {
	return h.train == t && !h.fixed && h.Start == start
}

func (u *Unit) take(h hold) { u.holds[h.On.Block()] = append(u.holds[h.On.Block()], h) }

func (u *Unit) free(h hold) {
	holds := u.holds[h.On.Block()]
	i := slices.Index(holds, h)
	u.holds[h.On.Block()] = slices.Delete(holds, i, i+1)
}

func fixedHold(t *train, part traffic.Leg) hold {
	return hold{t, leg{part.On, part.From, part.To}, true}
}

// allHolds yields every hold that a train has when it is on the track.
func (t *train) allHolds(yield func(hold) bool) {
	for _, l := range t.Legs[:t.Held] {
		if !yield(hold{train: t, leg: l}) {
			return
		}
	}
	for _, part := range slices.Concat(t.Branches, t.Stray) {
		if !yield(fixedHold(t, part)) {
			return
		}
	}
}

func (u *Unit) occupy(t *train) {
	for h := range t.allHolds {
		u.take(h)
	}
	u.unsave(t)
}

func (u *Unit) vacate(t *train) {
	for h := range t.allHolds {
		u.free(h)
	}
}

// reachTo makes a train hold its course as far as a place.
func (u *Unit) reachTo(t *train, at blocks.Distance) {
	t.Reach = max(t.Reach, at)
	for ; t.Held < len(t.Legs) && t.Legs[t.Held].Start < t.Reach; t.Held++ {
		u.take(hold{train: t, leg: t.Legs[t.Held]})
	}
	u.unsave(t)
}

// giveUp frees a train's course beyond a place, apart from where its front may
// be. Only the train's own word is ground for that (S2).
func (u *Unit) giveUp(t *train, at blocks.Distance) {
	t.Reach = min(t.Reach, max(at, t.Front+t.Error))
	t.Limit = min(t.Limit, max(at, t.Front))
	t.Exit = false
	for ; t.Held > t.FrontLeg+1 && t.Legs[t.Held-1].Start >= t.Reach; t.Held-- {
		u.free(hold{train: t, leg: t.Legs[t.Held-1]})
	}
	t.LimitLeg = t.legAt(t.Limit, t.FrontLeg)
	u.rename(t)
	u.unsave(t)
}

// release moves a train's rear forward, and frees the blocks that it has left.
func (u *Unit) release(t *train, rear blocks.Distance) {
	t.Rear = rear
	t.trip.Rear = max(t.trip.Rear, rear)
	if first := &t.Legs[0]; t.Branches != nil {
		u.refix(t, &t.Branches, u.branches(first.On, first.Start-rear))
	}
	for t.FrontLeg > 0 && t.Legs[0].End <= rear {
		u.free(hold{train: t, leg: t.Legs[0]})
		t.dropFirst()
	}
	u.unsave(t)
}

// refix replaces a train's branches or its stray.
func (u *Unit) refix(t *train, parts *[]traffic.Leg, with []traffic.Leg) {
	for _, part := range with {
		u.take(fixedHold(t, part))
	}
	for _, part := range *parts {
		u.free(fixedHold(t, part))
	}
	*parts = with
	u.unsave(t)
}

// holder returns the train that holds any part of some blocks, leaving out one
// hold of t's own. Of several it returns the first by name.
func (u *Unit) holder(t *train, start blocks.Distance, ids ...blocks.BlockID) (first *train) {
	for _, id := range ids {
		for i := range u.holds[id] {
			if h := &u.holds[id][i]; !h.is(t, start) && (first == nil || h.train.Name < first.Name) {
				first = h.train
			}
		}
	}
	return first
}

// extent is span going forward, except that it runs on past a border where the hold does.
func (u *Unit) extent(h *hold) (from, to blocks.Distance) {
	length := u.length(h.On)
	from, to = h.span(h.On.Direction(), length)
	if !h.fixed && h.train.Rear < h.Start && u.layout.LeadsOut(h.On.Opposite()) {
		from = -far
	}
	if !h.fixed && to == length && u.layout.LeadsOut(h.On) {
		to = far
	}
	if h.On.Direction() == blocks.Backward {
		return length - to, length - from
	}
	return from, to
}

// clashes yields each other train that holds the same track as t does, or would (S1), with the block.
func (u *Unit) clashes(t *train) iter.Seq2[*train, blocks.BlockID] {
	return func(yield func(*train, blocks.BlockID) bool) {
		for own := range t.allHolds {
			id := own.On.Block()
			from, to := u.extent(&own)
			for _, block := range append([]blocks.BlockID{id}, u.table.Fouls(id)...) {
				for i := range u.holds[block] {
					h := &u.holds[block][i]
					a, b := u.extent(h)
					shared := block != id || u.layout.Blocks[id].IsPoint() || a < to && from < b
					if h.train != t && shared && !yield(h.train, block) {
						return
					}
				}
			}
		}
	}
}

// firstClash returns the first by name of the trains that clash with t, or nil.
func (u *Unit) firstClash(t *train) (first *train, where blocks.BlockID) {
	for other, block := range u.clashes(t) {
		if first == nil || other.Name < first.Name {
			first, where = other, block
		}
	}
	return first, where
}

// intrude has the authorities checked again of the trains on whose track t has turned up.
func (u *Unit) intrude(t *train) {
	for other := range u.clashes(t) {
		other.ProofUntil = 0
	}
}

// disturb has the authorities checked again of the trains that hold a block.
func (u *Unit) disturb(id blocks.BlockID) {
	for i := range u.holds[id] {
		u.holds[id][i].train.ProofUntil = 0
	}
}
