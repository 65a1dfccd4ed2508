package routes

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// DefaultBraking is the service rate, in m/s², for which lineside signals are placed when no stock is known.
const DefaultBraking = 0.5

// Brakes are what the spacing of lineside signals must know of a kind of train.
type Brakes struct {
	Speed float64 // its highest, in m/s
	Rate  float64 // of its service brake on the level, in m/s²
}

// AtLineSpeed is the brakes of a train that is as fast as any line allows.
func AtLineSpeed(rate float64) []Brakes { return []Brakes{{Speed: math.Inf(1), Rate: rate}} }

// brakingDistance is the longest way in which any of the stock stops from a speed limit, on a falling gradient.
func brakingDistance(stock []Brakes, limit, fall float64) (longest blocks.Distance) {
	const gravity = 9.81
	for _, b := range stock {
		speed := min(b.Speed, limit)
		longest = max(longest, blocks.Metres(speed*speed/(2*max(b.Rate-gravity*fall, b.Rate/4))))
	}
	return longest
}

// A profile is what some track means for braking.
type profile struct {
	first, fastest float64 // speed limits
	steepest, mean float64 // falling gradients
}

func profileOf(l *blocks.Layout, way []Span) (p profile) {
	drop := 0.0
	for _, span := range way {
		block := &l.Blocks[span.On.Block()]
		from, to, sign := span.From, span.To, -1.0
		if span.On.Direction() == blocks.Backward {
			from, to, sign = block.Length-span.To, block.Length-span.From, 1
		}
		isFirst := p.first == 0
		eachStep(block.Speeds, from, to, func(speed float64, _ blocks.Distance) {
			if isFirst && (p.first == 0 || sign > 0) {
				p.first = speed
			}
			p.fastest = max(p.fastest, speed)
		})
		eachStep(block.Gradients, from, to, func(rise float64, length blocks.Distance) {
			p.steepest, drop = max(p.steepest, sign*rise), drop+sign*rise*length.Metres()
		})
	}
	p.mean = drop / max(Length(way), blocks.Metre).Metres()
	return p
}

// eachStep gives the values that hold between two offsets, and for how far.
func eachStep(steps []blocks.Step, from, to blocks.Distance, use func(value float64, length blocks.Distance)) {
	for i, step := range steps {
		end := to
		if i+1 < len(steps) {
			end = min(to, steps[i+1].From)
		}
		if length := end - max(from, step.From); length > 0 {
			use(step.Value, length)
		}
	}
}

// SpacingWarning says which of a layout's lineside signals give the stock less than its braking distance
// from the first caution, or returns "". Trains may then be slowed there even with the line to themselves.
func SpacingWarning(layout *blocks.Layout, stock []Brakes) string {
	if layout.Rules.Aspects == 0 || len(stock) == 0 {
		return ""
	}
	table, err := Derive(layout, Options{})
	if err != nil {
		return "" // whoever uses the table reports that
	}
	short := table.shortfalls(stock)
	if len(short) == 0 {
		return ""
	}
	worst := slices.MaxFunc(short, func(a, b shortfall) int { return cmp.Compare(a.need-a.room, b.need-b.room) })
	return fmt.Sprintf("with %d aspects, %d of %d signals give a caution too late for line speed, which may slow trains on a clear line: "+
		"%q is %.0f m before %q, and braking takes %.0f m", layout.Rules.Aspects, len(short), len(layout.Signals),
		worst.caution, worst.room.Metres(), worst.danger, worst.need.Metres())
}

// A shortfall is a signal whose first caution leaves a train too little room to stop.
type shortfall struct {
	caution, danger string // the two signals
	room, need      blocks.Distance
}

// shortfalls lists the signals that stand too near those that they announce, each at its worst.
func (t *Table) shortfalls(stock []Brakes) (short []shortfall) {
	for id := range t.Layout.Signals {
		var worst shortfall
		var follow func(from blocks.SignalID, way []Span, more int)
		follow = func(from blocks.SignalID, way []Span, more int) {
			if more == 0 {
				p := profileOf(t.Layout, way)
				w := shortfall{t.Layout.Signals[id].Name, t.Layout.Signals[from].Name, Length(way), brakingDistance(stock, p.first, p.mean)}
				if w.need-w.room > max(worst.need-worst.room, blocks.Metre) {
					worst = w
				}
				return
			}
			for _, r := range t.From(from) {
				if r.Kind != Shunting && r.Exit != blocks.None {
					follow(r.Exit, append(way[:len(way):len(way)], r.Way...), more-1)
				}
			}
		}
		follow(blocks.SignalID(id), nil, t.Layout.Rules.Aspects-2)
		if worst.caution != "" {
			short = append(short, worst)
		}
	}
	return short
}

// shortestBlock is the least that a block may be, between two places of a stretch, for the cautions before a signal to cover the braking distance.
func (s *stretch) shortestBlock(from, to blocks.Distance) blocks.Distance {
	if len(s.stock) == 0 {
		return 0
	}
	if s.ring {
		from, to = 0, s.length
	}
	var way []Span
	for i, d := range s.tracks {
		start := s.ends[i] - s.layout.Blocks[d.Block()].Length
		if a, z := max(from, start), min(to, s.ends[i]); a < z {
			way = append(way, Span{On: d, From: a - start, To: z - start})
		}
	}
	p := profileOf(s.layout, way)
	// Signals stand at whole metres.
	least := (brakingDistance(s.stock, p.fastest, p.steepest)/blocks.Distance(s.layout.Rules.Aspects-2)/blocks.Metre + 2) * blocks.Metre
	if s.ring {
		return min(least, s.length/3)
	}
	return least
}

// home returns where the home signal of a stop would stand, and the shortest block before that.
func (s *stretch) home(stop blocks.Distance) (at, shortest blocks.Distance) {
	// A longer approach may take in faster or steeper track, which needs a longer one still.
	for reach := s.rule.HomeDistance; ; reach = 2 * shortest {
		if shortest = s.shortestBlock(stop-reach, stop+exitBeyond); 2*shortest <= reach {
			return stop - max(s.rule.HomeDistance, shortest), shortest
		}
	}
}
