package vital_test

import (
	"fmt"
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A train is the client of one train, with the core's view of it. Unless its words say otherwise,
// it is 100 m long, complete, at rest and sure of its position.
type train struct {
	vital.Train
	r     *rig
	link  vital.Link
	seq   uint64
	place string // the last that it named
}

// A word changes a hello, a report, or both.
type word func(*protocol.Hello, *protocol.Report)

func within(metres float64) word {
	return func(h *protocol.Hello, r *protocol.Report) { h.Error, r.Error = metres, metres }
}

func beyond(metres float64) word {
	return func(h *protocol.Hello, r *protocol.Report) { h.Beyond, r.Beyond = metres, metres }
}

func numbered(seq uint64) word {
	return func(h *protocol.Hello, r *protocol.Report) { h.Seq, r.Seq = seq, seq }
}

func long(metres float64) word {
	return func(h *protocol.Hello, _ *protocol.Report) { h.Length = metres }
}

func over(names ...string) word {
	return func(h *protocol.Hello, _ *protocol.Report) { h.Behind = names }
}

func performs(p protocol.Performance) word {
	return func(h *protocol.Hello, _ *protocol.Report) { h.Performance = p }
}

func speed(v float64) word   { return func(_ *protocol.Hello, r *protocol.Report) { r.Speed = v } }
func clock(s float64) word   { return func(_ *protocol.Hello, r *protocol.Report) { r.Time = s } }
func agrees(id uint64) word  { return func(_ *protocol.Hello, r *protocol.Report) { r.Shortened = id } }
func refuses(id uint64) word { return func(_ *protocol.Hello, r *protocol.Report) { r.Declined = id } }

func offered(h *protocol.Hello, _ *protocol.Report)    { h.Offered = true }
func reversible(h *protocol.Hello, _ *protocol.Report) { h.Reversible = true }
func pushCuts(h *protocol.Hello, _ *protocol.Report)   { h.PushCuts = true }
func incomplete(_ *protocol.Hello, r *protocol.Report) { r.Complete = false }
func reversed(_ *protocol.Hello, r *protocol.Report)   { r.Reversed = true }

func messages(name, place string, seq uint64, words []word) (*protocol.Hello, *protocol.Report) {
	h := &protocol.Hello{Header: protocol.Header{Seq: seq}, ID: name, Length: 100, Front: position(place)}
	r := &protocol.Report{Header: h.Header, Front: h.Front, Complete: true}
	for _, w := range words {
		w(h, r)
	}
	return h, r
}

// helloOn sends a hello on a link, whose number is also its place in the order of connections.
func (r *rig) helloOn(link vital.Link, name, place string, words ...word) (a *train, err *protocol.Error) {
	r.t.Helper()
	h, _ := messages(name, place, 1, words)
	r.wait(0)
	v, err := r.Hello(link, uint64(link), h)
	if v != (vital.Train{}) {
		a = r.adopt(v)
		a.link, a.seq, a.place = link, h.Seq, place
	}
	r.settle()
	return a, err
}

// hello connects a train, or connects it again.
func (r *rig) hello(name, place string, words ...word) *train {
	r.t.Helper()
	a, err := r.helloOn(r.newLink(), name, place, words...)
	require.Nil(r.t, err)
	require.NotNil(r.t, a)
	return a
}

// train connects a train, which then reports from the same place.
func (r *rig) train(name, place string, words ...word) *train {
	r.t.Helper()
	return r.hello(name, place, words...).reports(place, words...)
}

// refusesHello sends a hello that must bring no train, and returns the words of its refusal.
func (r *rig) refusesHello(code protocol.Code, name, place string, words ...word) string {
	r.t.Helper()
	a, err := r.helloOn(r.newLink(), name, place, words...)
	require.Equal(r.t, code, codeOf(err))
	require.Nil(r.t, a)
	if err == nil {
		return ""
	}
	return err.Message
}

func (a *train) next() uint64 {
	a.seq++
	return a.seq
}

// says sends a report, and checks how it is taken.
func (a *train) says(want protocol.Code, place string, words ...word) *train {
	a.r.t.Helper()
	_, report := messages("", place, a.next(), words)
	a.r.wait(0)
	err := a.r.Report(a.link, a.Train, report)
	require.Equal(a.r.t, want, codeOf(err), "%v", err)
	a.place = place
	a.r.settle()
	return a
}

func (a *train) reports(place string, words ...word) *train {
	a.r.t.Helper()
	return a.says(accepted, place, words...)
}

// runsTo reports after time enough to get anywhere.
func (a *train) runsTo(place string, words ...word) *train {
	a.r.t.Helper()
	a.r.wait(10 * time.Minute)
	return a.reports(place, words...)
}

// answer answers the train's latest report.
func (a *train) answer(g vital.Guidance) *protocol.Authority {
	a.r.t.Helper()
	before := len(a.r.sent[a.link])
	a.r.Authorise(g)
	a.r.settle()
	require.Len(a.r.t, a.r.sent[a.link], before+1)
	return a.r.sent[a.link][before].(*protocol.Authority)
}

func (a *train) answered() *train {
	a.r.t.Helper()
	a.answer(vital.Guidance{})
	return a
}

// by proposes some blocks for the course.
func (a *train) by(names ...string) *train {
	a.r.t.Helper()
	for _, name := range names {
		legs := a.Legs()
		a.r.Append(a.Train, a.r.on(name))
		require.Equal(a.r.t, legs+1, a.Legs(), "%s does not join", name)
	}
	return a
}

var toStop = vital.Why{Reason: protocol.ReasonStop, Cause: "S"}

func (a *train) extend(to blocks.Distance, exit bool) *train {
	a.r.t.Helper()
	a.r.Extend(a.Train, vital.Bound{At: to, Why: toStop}, exit)
	a.r.settle()
	return a
}

// asks asks for authority to a place on the course.
func (a *train) asks(place string) *train {
	a.r.t.Helper()
	return a.extend(a.at(place), false)
}

// gets asks for authority to a place, and must be given it.
func (a *train) gets(place string) *train {
	a.r.t.Helper()
	return a.asks(place).limitIs(place, protocol.ReasonStop, "S")
}

// exits asks to run past the end of the course.
func (a *train) exits() *train {
	a.r.t.Helper()
	return a.extend(a.Leg(a.Legs()-1).End, true)
}

func (a *train) review() *train {
	a.r.t.Helper()
	a.r.Review(a.Train, vital.Bound{At: vital.Far})
	a.r.settle()
	return a
}

// cutTo has the caller cut the authority.
func (a *train) cutTo(place string) *train {
	a.r.t.Helper()
	a.r.Review(a.Train, vital.Bound{At: a.at(place), Why: vital.Why{Reason: protocol.ReasonSignal}})
	a.r.settle()
	return a
}

// at finds a place on the odometer, by the first leg of its block.
func (a *train) at(place string) blocks.Distance {
	a.r.t.Helper()
	p := position(place)
	legs := a.Snapshot().Legs
	i := slices.IndexFunc(legs, func(l vital.Leg) bool { return l.On.Block() == a.r.block(p.Block) })
	require.NotEqual(a.r.t, -1, i, "%s is not on the course", place)
	if legs[i].On.Direction() == blocks.Backward {
		return legs[i].End - m(p.Offset)
	}
	return legs[i].Start + m(p.Offset)
}

// name is the inverse of at. A joint belongs to the earlier leg, and offsets run on past the ends of the course.
func (a *train) name(at blocks.Distance) string {
	i := 0
	for i+1 < a.Legs() && a.Leg(i).End < at {
		i++
	}
	l := a.Leg(i)
	offset := at - l.Start
	if l.On.Direction() == blocks.Backward {
		offset = l.End - at
	}
	return fmt.Sprintf("%s:%v", a.r.layout.Blocks[l.On.Block()].Name, offset.Metres())
}

// holds checks the ends of what the train holds along its course.
func (a *train) holds(rear, heldTo string) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, rear+" to "+heldTo, a.name(a.Rear())+" to "+a.name(a.HeldTo()), "held track")
	return a
}

func (a *train) frontIs(place string) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, place, a.name(a.Front()), "front")
	return a
}

func (a *train) limitAt(place string) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, place, a.name(a.Limit()), "limit")
	return a
}

func (a *train) limitIs(place string, reason protocol.Reason, cause string) *train {
	a.r.t.Helper()
	a.limitAt(place)
	require.Equal(a.r.t, string(reason)+" "+cause, string(a.Why().Reason)+" "+a.Why().Cause, "reason")
	return a
}

// asked checks the request to stop short.
func (a *train) asked(place string, cut bool) *train {
	a.r.t.Helper()
	require.NotZero(a.r.t, a.Shorten().ID, "a request to stop short")
	require.Equal(a.r.t, place, a.name(a.Shorten().At))
	require.Equal(a.r.t, cut, a.Shorten().Cut, "it is a cut")
	return a
}

func (a *train) notAsked() *train {
	a.r.t.Helper()
	require.Zero(a.r.t, a.Shorten())
	return a
}

func (a *train) doubted(want vital.Doubts) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, want, a.Doubts(), "doubts")
	return a
}

// shows checks all that the train's latest message has shown, beside that it is alive.
func (a *train) shows(want vital.Finding) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, want|vital.Heard, a.r.Found(), "findings")
	return a
}
