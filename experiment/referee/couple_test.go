package referee_test

import (
	"strings"
	"testing"

	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// names reports a partner, and is answered with no more authority.
func (t *train) names(partner string) *train {
	t.report(protocol.Report{Complete: true, Partner: partner})
	t.grant(t.front)
	return t
}

func (t *train) sends(m protocol.Message, answer protocol.Message) {
	t.seq++
	m.Head().Seq = t.seq
	t.party.Up(t.now, m)
	switch answer := answer.(type) {
	case *protocol.Welcome:
		answer.Ack = t.seq
	case *protocol.Farewell:
		answer.Ack = t.seq
	}
	t.party.Down(t.now, answer)
}

func (t *train) greets(id string, length float64, offered bool, kinds ...string) {
	t.sends(&protocol.Hello{ID: id, Length: length, Front: t.position(t.front), Offered: offered, Kinds: kinds}, &protocol.Welcome{Epoch: 1})
}

// auditK shows the referee a train table in which each train holds some offsets of k, which begins at 400 m.
func (r *rig) auditK(held map[string][2]float64) {
	r.Audit(r.now, func(id string) (central.TrainRow, bool) {
		e, known := held[id]
		return central.TrainRow{Held: []central.Extent{{Block: "k", From: e[0] - 400, To: e[1] - 400}}}, known
	}, false)
}

// partners has A stand from 850 to 950 m, and B at 600 m.
func partners(t *testing.T, ofA string) (r *rig, a, b *train) {
	r = newRig(t, central.Moving)
	a, b = r.train("A", byNormal, 950).names(ofA), r.train("B", byNormal, 600).names("A")
	b.reason, b.cause = protocol.ReasonJoin, "A"
	return r, a, b
}

func TestS10ClosingUp(t *testing.T) {
	r, _, b := partners(t, "B")
	b.grant(850)
	b.roll(799, 10)
	b.roll(820, 2.5)
	r.expect()
	b.roll(821, 2.6)
	r.expect("S6")

	r, _, b = partners(t, "B")
	b.grant(850.01)
	r.expect("S1")

	r, _, b = partners(t, "C")
	b.grant(801)
	r.expect("S1")

	r, _, b = partners(t, "B")
	b.cause = ""
	b.grant(801)
	r.expect("S1")
}

func TestS10Joining(t *testing.T) {
	join := func(ofA string, limit float64) (*rig, *train) {
		r, a, b := partners(t, ofA)
		b.grant(limit)
		b.roll(limit-3, 0)
		b.names("A").sends(&protocol.Join{}, &protocol.Farewell{})
		return r, a
	}
	r, a := join("B", 850)
	a.names("B")
	r.auditK(map[string][2]float64{"A": {747, 950}})
	r.expect()
	r.auditK(map[string][2]float64{"A": {750, 950}}) // before they are coupled
	r.expect("S2")

	r, a = join("B", 850)
	a.greets("A", 200, false)
	a.names("B")
	r.auditK(map[string][2]float64{"A": {750, 950}})
	r.expect()

	r, _ = join("B", 800)
	r.expect("S10")
	r, _ = join("C", 800)
	r.expect("S10")
}

func TestS10Dividing(t *testing.T) {
	divide := func(left, front float64) *rig {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		a.greets("A", left, false)
		a.names("B")
		b := &train{rig: r, way: byNormal, front: front}
		b.party = r.Train("B", nil)
		b.greets("B", 60, true)
		b.names("A")
		return r
	}
	r := divide(40, 910)
	r.auditK(map[string][2]float64{"A": {910, 950}, "B": {850, 910}})
	r.expect()
	r.auditK(map[string][2]float64{"A": {910, 950}, "B": {851, 910}})
	r.expect("S2")

	divide(100, 910).expect("S1")
	divide(50, 910).expect("S1")
	divide(40, 905).expect("S10", "S1")
}

func TestLimitsAndBarsBindByKindAndDirection(t *testing.T) {
	layout := testbed.Parse(t, strings.Replace(railway, "to: k-51, length: 600", "to: k-51, length: 600, barred_to: [electric]", 1)+`speed_limits:
  - {speed_kmh: 18, blocks: [j], extent: [300, 400], kinds: [freight], except: [fitted]}
  - {speed_kmh: 9, blocks: [j], direction: backward}`)
	for kinds, want := range map[string][]string{"": nil, "freight": {"S6"}, "freight fitted": nil, "electric": {"barred"}} {
		r := newRig(t, central.Moving)
		r.layout, r.Referee = layout, referee.New(layout, referee.Options{Signalling: central.Moving})
		a := r.train("A", byNormal, 320)
		a.greets("A", trainLength, false, strings.Fields(kinds)...)
		a.report(protocol.Report{Complete: true})
		a.grant(500)
		a.roll(330, 5.1)
		r.expect(want...)
		if want == nil {
			a.run(340, 0)
			a.changeEnds()
			a.grant(215)
			a.roll(230, 2.6)
			r.expect("S6")
		}
	}
}
