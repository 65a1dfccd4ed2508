package referee

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// block is a block of the layout, and the trains whose lanes run over it.
type block struct {
	holders []holder
	fixed   []fixedHold
	// low and high bound its offsets. They are infinite at a border, where a train's body hangs outside.
	low, high float64
	length    float64
	// fouls is the other leg of its point, or the tracks that it crosses.
	fouls []*block
	// gates, by direction, are measured from where that direction enters it.
	gates [2][]gate
	*blocks.Block
	closed      ban
	restriction *restriction
}

// holder is one passage of a train's lane over a block.
type holder struct {
	train     *train
	start     float64 // where the lane enters the block
	direction blocks.Direction
	fixed     bool // it is no passage, but a fixedHold
}

// span is a part of a block between two offsets, or of a lane between two places.
type span struct{ from, to float64 }

func (s span) empty() bool { return s.to-s.from <= tolerance }

// overlap does without min and max, whose care for NaN is dear at every authority.
func (s span) overlap(o span) span {
	if o.from > s.from {
		s.from = o.from
	}
	if o.to < s.to {
		s.to = o.to
	}
	return s
}

// offsets converts a part of a lane to the part of the block that it covers.
func (b *block) offsets(h holder, part span) span {
	from, to := part.from-h.start, part.to-h.start
	if h.direction == blocks.Backward {
		from, to = b.length-to, b.length-from
	}
	return span{from, to}.overlap(span{b.low, b.high})
}

func (b *block) heldBy(h holder) span { return b.offsets(h, span{h.train.tail, h.train.head}) }

// whole is the block without what lies beyond a border.
func (b *block) whole() span { return span{0, b.length} }

// contested reports whether a train whose lane runs over the block may not have it to itself.
func (b *block) contested() bool { return len(b.holders) > 1 || len(b.fixed) > 0 }

// occupant returns a train, other than except, that holds any of a part of the block, and what it holds of that part.
func (b *block) occupant(part span, except *train) (holder, span, bool) {
	if h, shared, found := b.laneOccupant(part, except); found {
		return h, shared, true
	}
	return b.fixedOccupant(part, except)
}

// laneOccupant is occupant without the fixed holds.
func (b *block) laneOccupant(part span, except *train) (holder, span, bool) {
	for _, h := range b.holders {
		if h.train != except && h.train.parting == nil {
			if shared := b.heldBy(h).overlap(part); !shared.empty() {
				return h, shared, true
			}
		}
	}
	return holder{}, span{}, false
}

// survey reads what the referee needs from the layout itself, and not from the interlocking table.
func (r *Referee) survey() {
	l := r.layout
	r.blocks = make([]block, len(l.Blocks))
	for i := range r.blocks {
		b, id := &r.blocks[i], blocks.BlockID(i)
		b.Block = &l.Blocks[i]
		b.length = b.Length.Metres()
		b.high = b.length
		if l.LeadsOut(id.Going(blocks.Backward)) {
			b.low = math.Inf(-1)
		}
		if l.LeadsOut(id.Going(blocks.Forward)) {
			b.high = math.Inf(1)
		}
		for _, step := range b.Speeds {
			r.topSpeed = max(r.topSpeed, step.Value)
		}
		for _, crossed := range b.Crosses {
			b.fouls = append(b.fouls, &r.blocks[crossed])
		}
		if b.IsPoint() {
			b.fouls = append(b.fouls, &r.blocks[l.Points[b.Point].Legs[b.Lie.Other()]])
		}
		for direction := range b.gates {
			b.gates[direction] = r.gatesOf(b, id.Going(blocks.Direction(direction)))
		}
	}
}

func (r *Referee) gatesOf(b *block, on blocks.Directed) []gate {
	var gates []gate
	into := func(offset blocks.Distance) float64 {
		return r.layout.Into(blocks.Position{On: on, Offset: offset}).Metres()
	}
	if b.IsPoint() {
		gates = append(gates, gate{span: b.whole(), block: b, machine: &r.machines[r.layout.Points[b.Point].Machine]})
	}
	for _, road := range b.Roads {
		from, to := into(road.From), into(road.To)
		gates = append(gates, gate{span: span{min(from, to), max(from, to)}, block: b, crossing: &r.crossings[road.Crossing]})
	}
	for _, id := range b.Signals {
		signal := &r.layout.Signals[id]
		conventional := r.options.Signalling == central.Hybrid || r.options.Signalling == central.Fixed
		if conventional && signal.At.On == on && signal.Role != blocks.ShuntSignal {
			at := into(signal.At.Offset)
			gates = append(gates, gate{span: span{at, at}, block: b, signal: signal})
		}
	}
	slices.SortStableFunc(gates, func(x, y gate) int { return cmp.Compare(x.from, y.from) })
	return gates
}
