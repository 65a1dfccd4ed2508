package referee

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A sighting is where a train last truthfully said that it was. The unit must protect that
// place whatever else it believes. Whatever part of it the lane does not hold becomes fixed holds.
type sighting struct {
	seen        bool
	seq         uint64
	on          blocks.Directed
	into, error float64
}

// A fixedHold is track that is held apart from any lane, between two offsets: by a placed vehicle,
// by a position error that reaches past the limit (H21), or by a train that is off its lane.
type fixedHold struct {
	span
	train *train
	// since is when the unit has surely heard of it.
	since time.Duration
}

// fixedOccupant is occupant for the fixed holds alone.
func (b *block) fixedOccupant(part span, except *train) (holder, span, bool) {
	for _, h := range b.fixed {
		if t := h.train; t != except && t.parting == nil && (h.since == 0 || t.referee.checked >= h.since) {
			if shared := h.overlap(part); !shared.empty() {
				return holder{train: t, fixed: true}, shared, true
			}
		}
	}
	return holder{}, span{}, false
}

func (t *train) fix(b *block, offsets span, since time.Duration) {
	if t.referee.options.Lag == 0 {
		since = 0
	}
	b.fixed, t.fixedOn = append(b.fixed, fixedHold{offsets, t, since}), append(t.fixedOn, b)
	t.referee.fixed++
}

func (t *train) unfix() {
	for _, b := range t.fixedOn {
		b.fixed = slices.DeleteFunc(b.fixed, func(h fixedHold) bool { return h.train == t })
	}
	t.referee.fixed -= len(t.fixedOn)
	t.fixedOn = t.fixedOn[:0]
}

func (r *Referee) into(on blocks.Directed, offset float64) float64 {
	if on.Direction() == blocks.Backward {
		return r.blocks[on.Block()].length - offset
	}
	return offset
}

// sight takes a true report.
func (t *train) sight(m *protocol.Report) {
	var on blocks.Directed
	known := t.followed() && t.reportSeq == m.Seq
	if known {
		on = t.lane[t.cursor].on
	} else if !t.followed() {
		on, known = t.referee.directed(m.Front.Block, m.Front.Direction)
	}
	// The unit may have dropped a report that any other message has overtaken.
	t.sighting = sighting{
		seen: known && t.onTrack && m.Seq > t.highest && !t.againstBlades(on), seq: m.Seq, on: on, into: t.referee.into(on, m.Front.Offset) + m.Beyond, error: m.Error,
	}
	t.refix()
}

// againstBlades reports whether a train that overruns has taken a facing point's leg by its own map, where no wheels could go.
func (t *train) againstBlades(on blocks.Directed) bool {
	r := t.referee
	b := &r.blocks[on.Block()]
	if !t.excused || !b.IsPoint() || on.Direction() != blocks.Forward {
		return false
	}
	m := &r.machines[r.layout.Points[b.Point].Machine]
	return m.truth != nil && m.locked && m.lie != b.Lie
}

func (t *train) unsight() {
	t.sighting.seen = false
	t.unfix()
}

// refix works out the fixed holds afresh from the sighting.
func (t *train) refix() {
	if len(t.fixedOn) > 0 {
		t.unfix()
	}
	s := &t.sighting
	// With a lag, the unit may act before it has the report.
	if !s.seen || t.referee.options.Lag > 0 {
		return
	}
	// Reports prove a train to be behind where it was only by more than their error.
	body := span{s.into + s.error - t.length, s.into}
	if !t.followed() {
		t.fixBehind(s.on, body)
		t.fixAhead(s.on, span{max(s.into, body.from), s.into + s.error}, map[blocks.Directed]float64{})
		return
	}
	if t.front+s.error-t.length < t.tail-tolerance {
		t.fixBehind(s.on, body)
	}
	if reach := t.front + s.error; reach > t.head+tolerance {
		i := len(t.lane) - 1
		for i > t.cursor && t.lane[i].from >= t.head {
			i--
		}
		p := &t.lane[i]
		t.fixAhead(p.on, span{max(t.head, t.tail) - p.from, reach - p.from}, map[blocks.Directed]float64{})
	}
}

// fixOn holds what lies on a block of a stretch, which is measured from where a direction enters it.
func (t *train) fixOn(on blocks.Directed, part span) *block {
	b := &t.referee.blocks[on.Block()]
	if offsets := b.offsets(holder{direction: on.Direction()}, part).overlap(b.whole()); !offsets.empty() {
		t.fix(b, offsets, 0)
	}
	return b
}

// fixAhead holds a stretch on every branch. reached is how far into each block it has gone already.
func (t *train) fixAhead(on blocks.Directed, part span, reached map[blocks.Directed]float64) {
	length := t.fixOn(on, part).length
	left := part.to - length
	ways := t.referee.layout.Next(on)
	if len(ways) > 1 {
		// A unit may go on holding the leg that the train last held, which keeps the point lying that way.
		if given, ok := t.legs[t.referee.blocks[ways[0].Block()].Point]; ok {
			ways = []blocks.Directed{given.Going(blocks.Forward)}
		}
	}
	for _, next := range ways {
		if left > reached[next]+tolerance {
			reached[next] = left
			t.fixAhead(next, span{max(part.from-length, 0), left}, reached)
		}
	}
}

// fixBehind holds a stretch that runs back from a block, by the way that the train truly came.
func (t *train) fixBehind(on blocks.Directed, part span) {
	r := t.referee
	for t.fixOn(on, part); part.from < 0; t.fixOn(on, part) {
		ways := r.layout.Next(on.Opposite())
		if len(ways) > 1 && t.truth != nil {
			ways = slices.DeleteFunc(slices.Clone(ways), func(way blocks.Directed) bool { return !t.trulyOn(way.Opposite()) })
		}
		if len(ways) != 1 {
			return
		}
		on = ways[0].Opposite()
		length := r.blocks[on.Block()].length
		part = span{part.from + length, part.to + length}
	}
}

func (t *train) trulyOn(on blocks.Directed) bool {
	for _, e := range t.trueBody() {
		if e.On == on {
			return true
		}
	}
	return false
}

// loseTrack gives up the lane of a train whose own act has put it, or the unit's idea of it, somewhere
// else. Until the unit answers a true report again, the train holds only what it truthfully reports.
func (t *train) loseTrack() {
	t.cutLane(0)
	t.excused, t.doubted, t.requests, t.voidBefore = true, true, nil, 0
	t.refix()
}

// regainTrack lays a new lane from a true report, and the authority that answers it.
func (t *train) regainTrack(now time.Duration, a *protocol.Authority) {
	s := &t.sighting
	if !s.seen || s.seq != a.Ack {
		return
	}
	t.layAtSighting(nil, max(t.length-s.error, 0))
	t.reportSeq, t.head = a.Ack, t.front-t.error
	t.forgetAnchors()
	const mostLag = 1000 // m
	t.laggards = append(t.laggards, anchor{at: now, front: t.front - mostLag})
	t.advanceTail()
	if !t.followed() {
		return // it may be out past a border
	}
	limit, sound := t.limitOf(now, a)
	if !sound {
		return
	}
	if a.Distance > 0 {
		t.head, t.limit = limit, limit
	}
	t.authority(now, a)
	t.refix()
}
