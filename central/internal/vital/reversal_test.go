package vital_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// told answers a train's latest report by telling it to change ends.
func (a *train) told() *train {
	a.r.t.Helper()
	require.Equal(a.r.t, protocol.ReasonReverse, a.tell())
	return a
}

func (a *train) tell() protocol.Reason {
	a.r.AllowReversal(a.Train, a.Front())
	return a.answer(vital.Guidance{}).Reason
}

func TestH6ATrainThatChangesEndsLeavesNoLockBehind(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("normal")
	a := r.train("A", "a:500", reversible, clock(1)).by("P.N", "n").gets("n:1000").exits()
	r.AskToStop(a.Train, a.at("a:900"))
	before := a.Front()
	a.told().reports("a:400<", reversed, clock(2)).holds("a:500", "a:400").frontIs("a:400").limitIs("a:400", "", "").notAsked().shows(vital.Reversed)
	require.Equal(t, before+vital.TurnGap+m(100), a.Front())
	require.False(t, a.Exit())
	require.Zero(t, a.Travelled())
	r.holders("P.N")
	r.holders("n")
	a.reports("a:400<", reversed).shows(0).gets("a:100")
	a.says(protocol.CodeImplausible, "a:500", reversed)
}

func TestH22OnlyAReversibleTrainAtRestIsToldToChangeEnds(t *testing.T) {
	r := newRig(t, line)
	require.Equal(t, protocol.ReasonTraffic, r.train("fixed", "a:500").tell())
	require.Equal(t, protocol.ReasonTraffic, r.train("moving", "b:500", reversible, speed(0.001)).tell())
	require.Equal(t, protocol.ReasonTraffic, r.train("early", "c:500", reversible).gets("c:900").reports("c:800").tell())
	require.Equal(t, protocol.ReasonEntry, r.train("offered", "a:200", reversible, offered).tell())
}

func TestH22AFalseReversalFreesNothing(t *testing.T) {
	for name, turn := range map[string]func(*train){
		"never told":       func(a *train) { a.says(protocol.CodeImplausible, "a:400<", reversed) },
		"moving":           func(a *train) { a.told().says(protocol.CodeImplausible, "a:400<", reversed, speed(1)) },
		"moved since":      func(a *train) { a.told().reports("a:500", speed(1)).says(protocol.CodeImplausible, "a:400<", reversed) },
		"not said":         func(a *train) { a.told().says(protocol.CodeImplausible, "a:400<") },
		"incomplete":       func(a *train) { a.told().says(protocol.CodeImplausible, "a:400<", reversed, incomplete) },
		"behind its rear":  func(a *train) { a.told().says(protocol.CodeImplausible, "a:394.999<", reversed, within(5)) },
		"somewhere else":   func(a *train) { a.told().says(protocol.CodeImplausible, "c:400<", reversed) },
		"nowhere":          func(a *train) { a.told().says(protocol.CodeImplausible, "a:400<", reversed, beyond(1)) },
		"facing as before": func(a *train) { a.told().reports("a:500", reversed) },
		"shrunk": func(a *train) {
			a.r.hello("A", "a:500", long(50), reversible).reports("a:500").told().says(protocol.CodeImplausible, "a:450<", reversed)
		},
	} {
		t.Run(name, func(t *testing.T) {
			r, a := running(t, reversible)
			turn(a)
			a.frontIs("a:500")
			r.holders("b", "A")
		})
	}
}

func TestH22AfterARestartATrainMustHaveHadTimeToStop(t *testing.T) {
	// It needs 3 s to lose 9 m/s, of which the radio may hide 1 s.
	for wait, code := range map[time.Duration]protocol.Code{2*second - tick: protocol.CodeImplausible, 2 * second: accepted} {
		r, a := running(t, reversible)
		a.told().runsTo("a:600", speed(9), reversed)
		r, _ = r.restart()
		r.wait(wait)
		r.hello("A", "a:600", reversible).says(code, "a:500<", reversed)
	}
}

func TestH27ATrainThatHasTurnedIsBelievedThoughItWasSentOnMeanwhile(t *testing.T) {
	_, a := running(t, reversible)
	a.told().gets("b:600").reports("a:500").reports("a:400<", reversed).holds("a:500", "a:400")
}

func TestH27ATrainTurnsOntoTheBranchThatItsTailWasOn(t *testing.T) {
	r := newRig(t, fork)
	a := r.train("A", "a:930<", reversible).told().says(protocol.CodeImplausible, "r:30", reversed)
	a.reports("P.R:30", reversed).holds("a:930", "P.R:30").frontIs("P.R:30")
	require.Empty(t, a.Branches())
	r.holders("P.N")

	r = newRig(t, fork)
	r.train("A", "a:900<", reversible).told().reports("P.R:0", reversed)
	r.holders("P.R")
}

func TestH27ATrainTurnsWithItsTailAtABorder(t *testing.T) {
	newRig(t, line).train("A", "a:99", reversible).told().reports("a:0<", reversed).holds("a:100", "a:0")
}

func TestH27TheNewFrontMayBeNamedByEitherBlockAtAJoint(t *testing.T) {
	for _, place := range []string{"b:0<", "a:1000<", "a:998<"} {
		r := newRig(t, line)
		a := r.train("A", "b:100", reversible).told().reports(place, reversed, within(2)).frontIs("b:0").doubted(0)
		require.Equal(t, r.on("b<"), a.Leg(a.FrontLeg()).On)
	}
}

func TestH27ATrainTurnsOnceItIsCompleteAgain(t *testing.T) {
	_, a := running(t, reversible)
	a.told().says(protocol.CodeImplausible, "a:400<", reversed, incomplete).reports("a:400<", reversed).holds("a:500", "a:400").doubted(0)
}

func TestH21WhatOverhungBeforeAReversalIsStillHeld(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:995", reversible, within(20)).told().reports("a:895<", reversed, within(20)).holds("b:15", "a:875")
	require.Empty(t, a.Overhang())
	r.holders("b", "A")
}

func TestS5AfterAReversalTheRoadsLieTheOtherWay(t *testing.T) {
	r := newRig(t, roads)
	a := r.train("A", "b:900", reversible).told().reports("b:800<", reversed)
	require.Len(t, slices.Collect(a.Elements()), 2)
	a.asks("b:100").limitIs("b:615", protocol.ReasonLevelCrossing, "Y")
	a.reports("b:797.499<").shows(vital.Outran)
}

func TestAFrontAtAJointTakesNothingOfTheBlockBeyondWhenItTurns(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500", reversible).by("b").gets("a:1000").runsTo("a:1000").told()
	a.reports("a:900<", reversed).holds("a:1000", "a:900").shows(vital.Reversed)
	r.holders("b")
	r.train("B", "c:0", reversible).told().reports("b:900<", reversed).holds("b:1000", "b:900")
	r.holders("c")
}

// It may stand 10 m short of where it was let go, and a metre is forgiven.
func TestH22TheNewFrontMustBeAboutALengthFromTheEndOfWhatWasHeld(t *testing.T) {
	a := newRig(t, line).train("A", "a:500", reversible).told().says(protocol.CodeImplausible, "a:411.001<", reversed)
	a.reports("a:411<", reversed).frontIs("a:411").holds("a:511", "a:400")
}

func TestS9ATrainThatIsWhollyOutsideABorderDoesNotTurn(t *testing.T) {
	newRig(t, line).train("A", "a:0", reversible).told().says(protocol.CodeImplausible, "a:0<", reversed)
}
