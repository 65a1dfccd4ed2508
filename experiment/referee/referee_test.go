package referee_test

import (
	"testing"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// Each test first does the most that is safe, which must pass, and then a little more.

var (
	normal  = protocol.Status{Position: protocol.Normal}
	reverse = protocol.Status{Position: protocol.Reverse}
)

func TestS1TwoTrainsOnOneTrack(t *testing.T) {
	t.Run("an authority into the train ahead", func(t *testing.T) {
		r := newRig(t, central.Fixed)
		r.train("A", byNormal, 900)
		b := r.train("B", byNormal, 550)
		b.grant(800)
		r.expect()
		b.grant(800.01)
		r.expect("S1")
		r.says("B took k while A holds k from 400.0 to 400.0 m")
	})
	t.Run("an authority within the margin", func(t *testing.T) {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 900)
		b := r.train("B", byNormal, 550)
		b.grant(750)
		r.expect()
		b.grant(750.01)
		r.expect("S1")
	})
	t.Run("a train put down inside an authority", func(t *testing.T) {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 550).grant(800)
		r.train("B", byNormal, 900)
		r.expect()
		r.train("C", byNormal, 750)
		r.expect("S1")
	})
	t.Run("the two legs of a point", func(t *testing.T) {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 1159) // its tail is on m
		b := r.train("B", byReverse, 900)
		r.point.status(reverse)
		b.grant(1000)
		r.expect()
		b.grant(1001)
		r.expect("S1")
		r.says("B took r while A holds m")
	})
}

func TestS2TrackIsFreedOnlyOnEvidence(t *testing.T) {
	// A stands from 600 to 700, with an authority to 900.
	start := func(t *testing.T) (r *rig, a, b *train) {
		r = newRig(t, central.Moving)
		a, b = r.train("A", byNormal, 700), r.train("B", byNormal, 450)
		a.grant(900)
		return r, a, b
	}
	t.Run("a report moves the rear, less its error", func(t *testing.T) {
		r, a, b := start(t)
		a.roll(800, 5)
		a.report(protocol.Report{Complete: true, Error: 4})
		b.grant(646)
		r.expect()
		b.grant(650)
		r.expect("S1")
	})
	t.Run("silence does not", func(t *testing.T) {
		r, a, b := start(t)
		a.roll(800, 0)
		r.wait(3600)
		b.grant(650)
		r.expect("S2", "S1")
	})
	t.Run("a report of an incomplete train does not", func(t *testing.T) {
		r, a, b := start(t)
		a.roll(800, 5)
		a.report(protocol.Report{})
		b.grant(650)
		r.expect("S2", "S1")
	})
	t.Run("a stale report does not", func(t *testing.T) {
		r, a, b := start(t)
		a.roll(800, 5)
		a.seq--
		a.report(protocol.Report{Complete: true})
		b.grant(550.01)
		r.expect("S1")
	})
	for name, answer := range map[string]protocol.Report{"no answer": {}, "a refusal": {Declined: 1}, "an answer to another request": {Shortened: 2}} {
		t.Run("the front is not freed by "+name, func(t *testing.T) {
			r, a, _ := start(t)
			a.grant(750, 750)
			answer.Complete = true
			a.report(answer)
			r.train("C", byNormal, 950)
			r.expect("S2")
			r.says("has not confirmed")
		})
	}
	t.Run("a confirmation frees the front", func(t *testing.T) {
		r, a, _ := start(t)
		a.grant(900, 750)
		a.report(protocol.Report{Complete: true, Shortened: 1})
		r.train("C", byNormal, 850)
		r.expect()
	})
	t.Run("but not what was granted after the request", func(t *testing.T) {
		r, a, _ := start(t)
		a.grant(900, 750)
		a.grant(800)
		a.report(protocol.Report{Complete: true, Shortened: 1})
		r.train("C", byNormal, 899)
		r.expect("S1")
	})
	t.Run("changing ends frees the old authority", func(t *testing.T) {
		r, a, _ := start(t)
		a.changeEnds()
		r.train("C", byNormal, 800)
		a.grant(500)
		a.run(550, 5)
		r.expect()
		a.grant(449)
		r.expect("S1")
	})
	t.Run("an operator frees only the track behind a train that may be moving", func(t *testing.T) {
		r, a, b := start(t)
		a.roll(800, 5)
		a.report(protocol.Report{})
		r.Ordered(r.now, protocol.Order{Action: protocol.ActionReleaseTrain, Train: "A"})
		b.grant(650)
		r.expect()
		b.grant(650.01)
		r.expect("S1")
	})
	t.Run("an operator frees all that a silent train holds", func(t *testing.T) {
		r, _, b := start(t)
		r.wait(6)
		r.Ordered(r.now, protocol.Order{Action: protocol.ActionReleaseTrain, Train: "A"})
		b.grant(900)
		r.expect()
	})
	t.Run("a farewell is no evidence", func(t *testing.T) {
		r, a, _ := start(t)
		a.party.Down(r.now, &protocol.Farewell{Ack: a.seq})
		r.expect("S2")
	})
}

func TestS2AndS8TheTrainTableCoversWhatIsHeld(t *testing.T) {
	table := func(from, to float64) func(string) (central.TrainRow, bool) {
		return func(string) (central.TrainRow, bool) {
			return central.TrainRow{Held: []central.Extent{{Block: "k", From: from, To: to}}}, true
		}
	}
	r := newRig(t, central.Moving)
	r.train("A", byNormal, 700).grant(900)
	r.Audit(r.now, table(200, 500), true)
	r.expect()
	r.Audit(r.now, table(200.01, 500), false)
	r.Audit(r.now, table(200, 499.99), true)
	r.expect("S2", "S8")
}

func TestS3DetectorLocking(t *testing.T) {
	t.Run("a throw under a train", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		r.point.status(normal)
		a.grant(1400)
		r.point.command(&protocol.Throw{Position: blocks.Normal})
		a.run(1159, 5)
		r.expect()
		r.point.command(&protocol.Throw{Position: blocks.Reverse})
		r.expect("S3")
		r.wait(1)
		r.says("the blades of machine 51 moved while A holds m")
	})
	t.Run("a throw behind it", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		r.point.status(normal)
		a.grant(1400)
		a.run(1160, 5)
		r.point.command(&protocol.Throw{Position: blocks.Reverse})
		r.wait(1)
		r.expect()
	})
	t.Run("two trains in one point block", func(t *testing.T) {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 1159)
		b := r.train("B", byNormal, 900)
		r.point.status(normal)
		b.grant(1005)
		r.expect("S3")
	})
}

func TestS4APointIsEnteredOnlyOnProof(t *testing.T) {
	for name, c := range map[string]struct {
		history func(r *rig)
		rules   []string
	}{
		"a fresh status":     {func(r *rig) { r.point.status(normal); r.wait(5) }, nil},
		"no status":          {func(*rig) {}, []string{"S4"}},
		"an expired status":  {func(r *rig) { r.point.status(normal); r.wait(5.01) }, []string{"S4"}},
		"the other position": {func(r *rig) { r.point.status(reverse) }, []string{"S4"}},
		"lost detection":     {func(r *rig) { r.point.status(normal); r.point.status(protocol.Status{Position: protocol.Lost}) }, []string{"S4"}},
		"an overtaken status": {func(r *rig) {
			r.point.up = 5
			r.point.status(protocol.Status{Position: protocol.Lost})
			r.point.up = 3
			r.point.status(normal)
		}, []string{"S4"}},
		"a status from before a mere repeat, on a new connection": {func(r *rig) {
			r.point.command(&protocol.Throw{Position: blocks.Normal})
			r.point.party.Connected()
			r.point.command(&protocol.Throw{Position: blocks.Normal})
			r.point.status(normal, 0)
		}, nil},
		"H15: a status from before the latest command": {func(r *rig) {
			r.point.command(&protocol.Throw{Position: blocks.Reverse})
			r.point.command(&protocol.Throw{Position: blocks.Normal})
			r.point.status(normal, 0)
		}, []string{"S4"}},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, central.Moving)
			c.history(r)
			r.train("A", byNormal, 950).grant(1400)
			r.expect(c.rules...)
		})
	}
	t.Run("H16: a renewal over a point that has lost detection", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		r.point.status(normal)
		a.grant(1400)
		r.point.status(protocol.Status{Position: protocol.Lost})
		a.grant(990, 990)
		a.run(1010, 5) // it could not stop, which is no fault of the unit
		r.expect()
		a.reported = 950
		a.seq--
		a.grant(1400)
		r.expect("S4")
	})
	t.Run("a status that lies", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byReverse, 950)
		r.point.status(reverse)
		a.grant(1400)
		a.run(999, 5)
		r.expect()
		a.run(1001, 5)
		r.expect("S4")
	})
}

func TestS5LevelCrossings(t *testing.T) {
	// The road runs from 195 to 205, and closes in 10 s. Its users are owed 20 s.
	start := func(t *testing.T) (*rig, *train) {
		r := newRig(t, central.Moving)
		return r, r.train("A", byNormal, 150)
	}
	t.Run("not proven closed", func(t *testing.T) {
		r, a := start(t)
		r.road.command(&protocol.Close{})
		r.road.status(protocol.Status{State: protocol.CrossingWarning})
		a.grant(195)
		r.expect()
		a.grant(390)
		r.expect("S5")
	})
	for limit, rules := range map[float64][]string{305: nil, 304: {"S5"}} {
		t.Run("room to get clear", func(t *testing.T) {
			r, a := start(t)
			r.closeRoad(10)
			a.grant(limit)
			r.expect(rules...)
		})
	}
	for warning, rules := range map[float64][]string{20: nil, 19.5: {"S5"}} {
		t.Run("the least warning", func(t *testing.T) {
			r, a := start(t)
			r.closeRoad(warning)
			a.grant(390)
			a.run(196, 5)
			r.expect(rules...)
		})
	}
	for front, rules := range map[float64][]string{305: nil, 304: {"S5"}} {
		t.Run("opening behind the train", func(t *testing.T) {
			r, a := start(t)
			r.closeRoad(20)
			a.grant(390)
			a.run(front, 5)
			r.road.command(&protocol.Open{})
			r.wait(1)
			r.expect(rules...)
		})
	}
	t.Run("a failure inside braking distance is not the unit's fault", func(t *testing.T) {
		r, a := start(t)
		r.closeRoad(20)
		a.grant(390)
		r.crossing.SetFault(terminals.Failed, true)
		r.road.status(protocol.Status{State: protocol.CrossingFailed})
		a.grant(185, 185)
		a.run(200, 5)
		r.expect()
	})
}

func TestS6LimitsOfAuthorityAndSpeed(t *testing.T) {
	t.Run("past the limit, and into the train ahead", func(t *testing.T) {
		r := newRig(t, central.Moving)
		r.train("A", byNormal, 750)
		b := r.train("B", byNormal, 450)
		b.grant(600)
		b.run(600, 5)
		r.expect()
		b.run(600.01, 5)
		r.expect("S6")
		b.run(651, 5)
		r.expect("S6", "S1")
	})
	// From 700 to 800 the limit is 10 m/s, and elsewhere 20.
	for front, rules := range map[float64][]string{700: nil, 700.1: {"S6"}, 899.9: {"S6"}, 900: nil} {
		t.Run("H19: the lowest speed under the whole train", func(t *testing.T) {
			r := newRig(t, central.Moving)
			a := r.train("A", byNormal, 600)
			a.grant(950)
			a.run(front-0.05, 10)
			a.run(front, 10.1)
			r.expect(rules...)
		})
	}
	t.Run("a temporary restriction", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 450)
		r.Ordered(r.now, protocol.Order{Action: protocol.ActionRestrictSpeed, Block: "k", Extent: []float64{100, 150}, Speed: 3})
		a.grant(690)
		a.run(500, 15)
		a.run(510, 3)
		r.expect()
		a.run(649, 3.1)
		r.expect("S6")
	})
	t.Run("the wrong way at a point", func(t *testing.T) {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 950)
		r.point.status(normal)
		a.grant(1400)
		a.way = byReverse
		a.roll(1010, 5)
		r.expect("S6")
	})
}

func TestS7ATrainMovesOffOnAnExpiredAuthority(t *testing.T) {
	for seconds, rules := range map[float64][]string{5: nil, 5.1: {"S7"}} {
		r := newRig(t, central.Moving)
		a := r.train("A", byNormal, 450)
		a.grant(600)
		r.wait(seconds)
		a.roll(451, 1)
		r.expect(rules...)
	}
}

func TestOneTrainToARoute(t *testing.T) {
	for _, c := range []struct {
		name                    string
		signalling              central.Signalling
		leader, follower, limit float64
		rules                   []string
	}{
		{"moving block has no routes", central.Moving, 1400, 900, 1200, nil},
		{"into a station", central.Hybrid, 1400, 900, 1200, []string{"route"}},
		{"into a station that the leader has left", central.Hybrid, 1560, 900, 1400, nil},
		{"into a station that its tail has not left", central.Hybrid, 1559, 900, 1100, []string{"route"}},
		{"up to the home signal", central.Fixed, 1400, 900, 990, nil},
		{"past a block signal, which hybrid ignores", central.Hybrid, 900, 350, 700, nil},
		{"past a block signal", central.Fixed, 900, 350, 401, []string{"route"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := newRig(t, c.signalling)
			r.train("A", byNormal, c.leader)
			r.point.status(normal)
			r.train("B", byNormal, c.follower).grant(c.limit)
			r.expect(c.rules...)
		})
	}
}

func TestAnOperatorsOrderIsKept(t *testing.T) {
	for _, c := range []struct{ order, undo protocol.Order }{
		{protocol.Order{Action: protocol.ActionCloseBlock, Block: "k"}, protocol.Order{Action: protocol.ActionOpenBlock, Block: "k"}},
		{protocol.Order{Action: protocol.ActionEmergencyStop}, protocol.Order{Action: protocol.ActionResume}},
		{protocol.Order{Action: protocol.ActionEmergencyStop, Train: "A"}, protocol.Order{Action: protocol.ActionResume, Train: "A"}},
	} {
		for _, undone := range []bool{true, false} {
			r := newRig(t, central.Moving)
			a := r.train("A", byNormal, 350)
			r.Ordered(r.now, c.order)
			rules := []string{"order"}
			if undone {
				r.Ordered(r.now, c.undo)
				rules = nil
			}
			a.grant(500)
			r.expect(rules...)
		}
	}
}
