package onboard_test

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// rig runs one train against a stand-in for the central unit, which knows one
// line of blocks and lets a test put the limit anywhere on it.
type rig struct {
	testing.TB
	layout *blocks.Layout
	class  *onboard.Class
	train  *onboard.Train
	step   time.Duration
	now    time.Duration
	events []onboard.Event

	line   []protocol.Passage
	starts []float64 // of each block along the line, and then its end
	limit  float64   // of a train ahead
	// amend may change an authority, and drop a message, before the train sees it.
	amend func(*protocol.Authority)
	drop  func(protocol.Message) bool

	seq, pathSeq uint64
	number       int
	stop         protocol.StopAhead // measured along the line
	report       protocol.Report
	authority    protocol.Authority
}

var (
	ideal     = onboard.Stock{ID: "ideal", Length: 120, MaxSpeedKMH: 80, Acceleration: 1, Braking: 1, Ideal: true}
	realistic = onboard.Stock{ID: "unit", Length: 120, MaxSpeedKMH: 80, Acceleration: 1, Braking: 0.8}
)

// straight is 3 km from west to east, with a stop at 2 km. Its argument goes into the first track.
func straight(t testing.TB, extra string) *blocks.Layout {
	return testbed.Parse(t, `
format: 1
name: Straight
speed_kmh: 80
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: j, length: 2500`+extra+`}
  - {id: b, from: east, to: j, length: 500}
stops:
  - {id: S, track: a, at: 2000, direction: forward}
`)
}

func through(calls ...onboard.Call) onboard.Plan {
	return onboard.Plan{ID: "A", From: "west", Calls: append(calls, onboard.Call{To: "east"})}
}

func newRig(t testing.TB, layout *blocks.Layout, stock onboard.Stock, plan onboard.Plan) *rig {
	r := &rig{TB: t, layout: layout, step: 100 * time.Millisecond, limit: math.Inf(1), starts: []float64{0}}
	var err error
	r.class, err = onboard.NewClass(layout, stock)
	require.NoError(t, err)
	r.train, err = onboard.NewTrain(r.class, plan)
	require.NoError(t, err)
	for ways := []blocks.Directed{r.train.Front().On}; len(ways) > 0; ways = layout.Next(ways[0]) {
		block := &layout.Blocks[ways[0].Block()]
		r.line = append(r.line, protocol.Passage{Block: block.Name, Direction: ways[0].Direction()})
		r.starts = append(r.starts, r.starts[len(r.starts)-1]+block.Length.Metres())
	}
	r.train.Connect()
	return r
}

// along measures a position along the line.
func (r *rig) along(block string, offset float64) (index int, x float64) {
	index = slices.IndexFunc(r.line, func(p protocol.Passage) bool { return p.Block == block })
	if r.line[index].Direction == blocks.Backward {
		return index, r.starts[index+1] - offset
	}
	return index, r.starts[index] + offset
}

func (r *rig) front() float64 {
	at := r.train.Front()
	_, x := r.along(r.layout.Blocks[at.On.Block()].Name, at.Offset.Metres())
	return x
}

func (r *rig) answer(message protocol.Message) protocol.Message {
	switch m := message.(type) {
	case *protocol.Hello:
		return &protocol.Welcome{Ack: m.Seq, Timeout: 5}
	case *protocol.Path:
		if m.Number >= r.number {
			r.pathSeq, r.number, r.stop = m.Seq, m.Number, protocol.StopAhead{}
			if id, ok := r.layout.StopNamed(m.To); ok {
				at := r.layout.Stops[id].At
				r.stop.ID = m.To
				_, r.stop.Distance = r.along(r.layout.Blocks[at.On.Block()].Name, at.Offset.Metres())
			}
		}
	case *protocol.Leave, *protocol.Stable:
		return &protocol.Farewell{Ack: m.Head().Seq}
	case *protocol.Report:
		r.report = *m
		if m.Beyond > 130 {
			return &protocol.Farewell{Ack: m.Seq}
		}
		return r.authorise(m)
	}
	return nil
}

func (r *rig) authorise(m *protocol.Report) *protocol.Authority {
	first, front := r.along(m.Front.Block, m.Front.Offset)
	a := &r.authority
	*a = protocol.Authority{Ack: m.Seq, Path: r.pathSeq, Reason: protocol.ReasonStop, Exit: r.stop.ID == ""}
	limit := r.starts[len(r.line)]
	switch {
	case r.number == 0:
		limit, a.Reason, a.Exit = front, protocol.ReasonNoPath, false
	case r.stop.ID != "":
		limit, a.Stop = r.stop.Distance, protocol.StopAhead{ID: r.stop.ID, Distance: r.stop.Distance - front}
	}
	if r.limit < limit {
		limit, a.Reason, a.Cause, a.Stop, a.Exit = r.limit, protocol.ReasonTrain, "B", protocol.StopAhead{}, false
	}
	limit = max(limit, front)
	last := first
	for r.starts[last+1] < limit {
		last++
	}
	a.Blocks, a.Distance = r.line[first:last+1], limit-front
	a.Limit = protocol.Place{Block: r.line[last].Block, Offset: limit - r.starts[last]}
	if r.line[last].Direction == blocks.Backward {
		a.Limit.Offset = r.starts[last+1] - limit
	}
	if r.amend != nil {
		r.amend(a)
	}
	return a
}

func (r *rig) tick() {
	for out := r.train.Send(); len(out) > 0; out = r.train.Send() {
		for _, m := range out {
			if r.drop != nil && r.drop(m) {
				continue
			}
			if reply := r.answer(m); reply != nil {
				r.seq++
				reply.Head().Seq = r.seq
				if r.drop == nil || !r.drop(reply) {
					r.train.Receive(reply)
				}
			}
		}
	}
	r.now += r.step
	r.train.Advance(r.now)
	r.events = append(r.events, r.train.Events()...)
}

// until steps until a condition holds, which must be within an hour.
func (r *rig) until(done func() bool) {
	r.Helper()
	for deadline := r.now + time.Hour; !done(); r.tick() {
		if r.now > deadline {
			r.Fatalf("stuck at %v m and %v m/s, after %v", r.front(), r.train.Speed(), r.events)
		}
	}
}

func (r *rig) run(span time.Duration) {
	end := r.now + span
	r.until(func() bool { return r.now >= end })
}

func (r *rig) runTo(x float64) { r.Helper(); r.until(func() bool { return r.front() >= x }) }

func (r *rig) runToRest() { r.Helper(); r.until(func() bool { return r.train.Speed() == 0 }) }

func (r *rig) all(kind onboard.EventKind) []onboard.Event {
	return slices.DeleteFunc(slices.Clone(r.events), func(e onboard.Event) bool { return e.Kind != kind })
}

// await runs until the first event of a kind.
func (r *rig) await(kind onboard.EventKind) onboard.Event {
	r.Helper()
	r.until(func() bool {
		return slices.ContainsFunc(r.events, func(e onboard.Event) bool { return e.Kind == kind })
	})
	return r.all(kind)[0]
}
