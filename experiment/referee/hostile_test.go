package referee_test

import (
	"errors"
	"testing"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// lie sends a false report that the train is at a place.
func (t *train) lie(place float64, m protocol.Report) {
	t.seq++
	m.Seq, m.Front, m.Complete = t.seq, t.position(place), true
	t.Hear(t.party, t.now, &m, referee.Provenance{False: true})
}

// holds audits a train table in which every train holds one part of block k.
func (r *rig) holds(from, to float64) {
	r.Audit(r.now, func(string) (central.TrainRow, bool) {
		return central.TrainRow{Held: []central.Extent{{Block: "k", From: from - 400, To: to - 400}}}, true
	}, false)
}

func (r *rig) order(action protocol.Action, o protocol.Order) {
	o.Action = action
	r.Ordered(r.now, o)
}

func TestH21TheFrontPlusItsErrorIsHeld(t *testing.T) {
	for positionError, rules := range map[float64][]string{5: nil, 5.01: {"S3"}} {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 995).report(protocol.Report{Complete: true, Error: positionError})
		r.point.command(&protocol.Throw{Position: blocks.Reverse})
		r.expect(rules...)
	}
	for positionError, rules := range map[float64][]string{5: nil, 5.01: {"S5"}} {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 190).report(protocol.Report{Complete: true, Error: positionError})
		r.road.command(&protocol.Open{})
		r.expect(rules...)
	}
	t.Run("on both legs, until the error shrinks", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 995)
		a.report(protocol.Report{Complete: true, Error: 70})
		r.train("B", byReverse, 1164)
		r.expect("S1")
		r.says("while A holds s from 4.0 to 5.0 m")

		r = newRig(t, central.Moving)
		a = r.train("A", byNormal, 995)
		a.report(protocol.Report{Complete: true, Error: 70})
		a.report(protocol.Report{Complete: true, Error: 5})
		r.train("B", byReverse, 1164)
		r.expect()
	})
}

func TestAnAuthorityProvesWhatTheTrainMayNotHavePassed(t *testing.T) {
	for positionError, rules := range map[float64][]string{69: nil, 71: {"S4"}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		r.point.status(normal)
		a.grant(1400)
		a.roll(1070, 5)
		r.point.status(protocol.Status{Position: protocol.Lost})
		a.report(protocol.Report{Complete: true, Error: positionError})
		a.grant(1070)
		r.expect()
		a.grant(1400)
		r.expect(rules...)
	}
}

func TestH22OnlyATrainThatWasToldToChangesEnds(t *testing.T) {
	for _, c := range []struct {
		told  protocol.Reason
		speed float64
		rules []string
	}{{protocol.ReasonReverse, 0, nil}, {protocol.ReasonReverse, 1, []string{"S2"}}, {protocol.ReasonStop, 0, []string{"S2"}}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 700)
		a.reason = c.told
		a.grant(900)
		a.direction, a.reported = blocks.Backward, 600
		a.lie(600, protocol.Report{Reversed: true, Speed: c.speed})
		a.grant(600)
		r.expect(c.rules...)
	}
}

func TestH23ALieCostsNoMoreThanItsBound(t *testing.T) {
	// A reports 10 m/s at 610. In 0.5 s and the allowance of 1 s, at 3 m/s², it could run 10·1.5 + 3·1.5²/2 = 18.375 m.
	start := func(t *testing.T) (*rig, *train) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 600)
		a.grant(990)
		r.wait(1)
		a.run(610, 10)
		a.grant(990)
		r.wait(0.5)
		return r, a
	}
	t.Run("one leap", func(t *testing.T) {
		r, a := start(t)
		a.lie(950, protocol.Report{Speed: 10})
		r.holds(510+18.375+1, 990)
		r.expect()
		r.holds(510+18.375+1.01, 990)
		r.expect("S2")
		r.says("more than a lie of A may cost")
	})
	t.Run("a leap after a burst of reports", func(t *testing.T) {
		// The unit may still reckon from the first of the burst: 10 m/s for the allowance of 1 s is 11.5 m.
		r, a := start(t)
		r.wait(5)
		a.run(615, 10)
		a.grant(990)
		a.speed = 0
		a.report(protocol.Report{Complete: true})
		a.grant(990)
		a.lie(950, protocol.Report{})
		r.holds(515+11.5+1, 990)
		r.expect()
		r.holds(515+11.5+1.01, 990)
		r.expect("S2")
	})
	t.Run("a leap that is repeated", func(t *testing.T) {
		// The top speed is 1.1·20 m/s, reached in 4 s and 64 m. The other 2 s make 44 m.
		r, a := start(t)
		a.lie(950, protocol.Report{Speed: 10})
		r.wait(4.5)
		a.lie(950, protocol.Report{Speed: 10})
		r.holds(510+108+1, 990)
		r.expect()
		r.holds(510+108+1.01, 990)
		r.expect("S2")
	})
	t.Run("a small lie frees no more than it claims", func(t *testing.T) {
		r, a := start(t)
		a.lie(620, protocol.Report{Speed: 10})
		r.holds(520, 990)
		r.expect()
		r.holds(520.01, 990)
		r.expect("S2")
	})
	t.Run("the next true report takes the track back", func(t *testing.T) {
		r, a := start(t)
		a.lie(625, protocol.Report{Speed: 10})
		a.run(615, 10)
		r.holds(515, 990)
		r.expect()
		r.holds(525, 990)
		r.expect("S2")
	})
}

func TestH25AUnitThatHasLostItsRecordsWorksNothing(t *testing.T) {
	for _, resumed := range []bool{true, false} {
		for _, work := range []func(*rig){
			func(r *rig) { r.road.command(&protocol.Open{}) },
			func(r *rig) { r.point.command(&protocol.Throw{Position: blocks.Reverse}) },
			func(r *rig) { r.train("A", byNormal, 600).grant(700) },
		} {
			r := newRig(t, central.Moving)
			r.RecordsLost(r.now)
			rules := []string{"order"}
			if resumed {
				r.order(protocol.ActionResume, protocol.Order{})
				rules = nil
			}
			work(r)
			r.expect(rules...)
		}
	}
}

func TestH26APlacedVehicleCutsAnAuthority(t *testing.T) {
	r := newRig(t, central.Fixed)
	a := r.train("A", byNormal, 600)
	a.grant(900)
	r.order(protocol.ActionPlaceVehicle, protocol.Order{Train: "V", Block: "k", Extent: []float64{400, 450}})
	a.grant(800)
	r.order(protocol.ActionReleaseTrain, protocol.Order{Train: "V"})
	a.grant(900)
	r.expect()
	r.order(protocol.ActionPlaceVehicle, protocol.Order{Train: "V", Block: "k", Extent: []float64{400, 450}})
	a.grant(800.01)
	r.expect("S1")
}

func TestH26AClosedBlockClosesWhatCrossesIt(t *testing.T) {
	for limit, rules := range map[float64][]string{500: nil, 501: {"order"}} {
		r := newRig(t, central.Moving)
		r.layout = testbed.Parse(t, `
format: 1
name: Diamond
speed_kmh: 72
ends: {west: border, east: border, north: border, south: border}
tracks:
  - {id: a, from: west, to: ab, length: 500}
  - {id: b, from: ab, to: east, length: 500, crosses: [c]}
  - {id: c, from: north, to: south, length: 500}
`)
		r.Referee = referee.New(r.layout, referee.Options{})
		r.order(protocol.ActionCloseBlock, protocol.Order{Block: "c"})
		r.train("A", []string{"a", "b"}, 300).grant(limit)
		r.expect(rules...)
	}
}

func TestH28AWelcomedTrainHoldsTrack(t *testing.T) {
	r := newRig(t, central.Moving)
	a := r.train("A", byNormal, 600)
	a.party.Up(r.now, &protocol.Leave{Header: protocol.Header{Seq: 3}})
	a.party.Down(r.now, &protocol.Farewell{Ack: 3})
	r.holds(400, 400)
	r.expect()
	a.party.Up(r.now, &protocol.Hello{Header: protocol.Header{Seq: 4}, Length: trainLength, Front: a.position(600)})
	a.party.Down(r.now, &protocol.Welcome{Ack: 4})
	r.holds(400, 400)
	r.expect("S2")
}

func TestH29TheLatestConnectionIsNotSuperseded(t *testing.T) {
	r := newRig(t, central.Moving)
	r.train("A", byNormal, 600).party.Down(r.now, &protocol.Error{Code: protocol.CodeSuperseded})
	r.expect("S9")
}

func TestH30AnEmergencyStopKeepsAnOfferedTrainOut(t *testing.T) {
	for reason, rules := range map[protocol.Reason][]string{protocol.ReasonEntry: nil, protocol.ReasonEmergency: {"order"}} {
		r := newRig(t, central.Moving)
		a := &train{rig: r, way: byNormal, front: 600, reported: 600, seq: 2, reason: reason}
		a.party = r.Train("A", a)
		r.order(protocol.ActionEmergencyStop, protocol.Order{Train: "A"})
		a.party.Connected()
		a.party.Up(r.now, &protocol.Hello{Length: trainLength, Front: a.position(600), Offered: true})
		a.grant(600)
		r.expect(rules...)
	}
}

func TestH31AWholeTrainIsReleasedOnlyAtRest(t *testing.T) {
	for speed, rules := range map[float64][]string{0: nil, 1: {"S2"}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 600)
		a.grant(900)
		a.roll(650, speed)
		r.wait(6)
		r.order(protocol.ActionReleaseTrain, protocol.Order{Train: "A"})
		r.expect(rules...)
	}
	t.Run("release_tail frees only the track behind, however silent the train", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 600)
		a.grant(900)
		a.roll(650, 5)
		a.report(protocol.Report{})
		r.wait(6)
		r.order(protocol.ActionReleaseTail, protocol.Order{Train: "A"})
		r.holds(550, 900)
		r.expect()
		r.holds(550, 899)
		r.expect("S2")
	})
}

func TestH32AStatusIsTimedFromWhenItWasSent(t *testing.T) {
	for age, rules := range map[time.Duration][]string{5 * time.Second: nil, 5010 * time.Millisecond: {"S4"}} {
		r := newRig(t, central.Moving)
		r.wait(8)
		r.Hear(r.point.party, r.now, &protocol.Status{Header: protocol.Header{Seq: 1}, Position: protocol.Normal}, referee.Provenance{Age: age})
		r.train("A", byNormal, 950).grant(1400)
		r.expect(rules...)
	}
}

func TestH33AReportFromBeforeTheHelloIsNotAnswered(t *testing.T) {
	for seq, rules := range map[uint64][]string{51: nil, 3: {"S9"}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 600)
		a.party.Connected()
		a.party.Up(r.now, &protocol.Hello{Header: protocol.Header{Seq: 50}, Length: trainLength, Front: a.position(600)})
		a.party.Down(r.now, &protocol.Welcome{Ack: 50})
		a.seq = seq - 1
		a.report(protocol.Report{Complete: true})
		a.grant(700)
		r.expect(rules...)
	}
}

func TestAnEmergencyStopCutsTheAuthority(t *testing.T) {
	for limit, rules := range map[float64][]string{600: nil, 900: {"order"}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 600)
		a.grant(900)
		r.order(protocol.ActionEmergencyStop, protocol.Order{})
		a.reason = protocol.ReasonEmergency
		a.grant(limit)
		r.expect(rules...)
	}
}

func TestATrainLeavesOrStablesOnlyAtRest(t *testing.T) {
	for speed, rules := range map[float64][]string{0: nil, 1: {"S2"}} {
		for _, m := range []protocol.Message{&protocol.Leave{}, &protocol.Stable{}} {
			r := newRig(t, central.Moving)
			a := r.train("A", byNormal, 600)
			a.grant(900)
			a.run(650, speed)
			a.grant(900)
			m.Head().Seq = a.seq + 1
			a.party.Up(r.now, m)
			a.party.Down(r.now, &protocol.Farewell{Ack: a.seq + 1})
			r.expect(rules...)
		}
	}
}

func TestALockedPointIsNotThrown(t *testing.T) {
	r := newRig(t, central.Moving)
	r.order(protocol.ActionLockPoint, protocol.Order{Point: "51"})
	r.order(protocol.ActionUnlockPoint, protocol.Order{Point: "51"})
	r.point.command(&protocol.Throw{Position: blocks.Reverse})
	r.expect()
	r.order(protocol.ActionLockPoint, protocol.Order{Point: "51"})
	r.point.command(&protocol.Throw{Position: blocks.Normal})
	r.expect("order")
}

func TestAnOverrunCutsTheOtherTrain(t *testing.T) {
	r := newRig(t, central.Fixed)
	a, b := r.train("A", byNormal, 550), r.train("B", byNormal, 950)
	b.changeEnds()
	a.grant(600)
	b.grant(650)
	r.Excuse(a.party)
	a.run(700, 5)
	b.grant(700)
	r.expect()
	b.grant(699)
	r.expect("S1")
	r.says("B took k while A holds k from 299.0 to 300.0 m, as it has reported")
}

func TestABrokenInvariantIsAViolation(t *testing.T) {
	r := newRig(t, central.Moving)
	r.Invariants(r.now, nil)
	r.expect()
	r.Invariants(r.now, errors.New("a rear is past its front"))
	r.expect("invariant")
}
