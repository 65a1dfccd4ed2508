package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestS8TrackIsHeldAsItIsGranted(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500").by("b").gets("a:1000").holds("a:400", "a:1000")
	r.holders("b")
	a.gets("b:0.001")
	r.holders("b", "A")
	a.asks("a:600").limitAt("b:0.001")
	a.extend(vital.Far, false).limitAt("b:1000").holds("a:400", "b:1000")
}

func TestALimitThatStaysTakesTheReasonThatIsGiven(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500")
	r.hello("B", "a:610")
	a.asks("a:500").limitIs("a:500", protocol.ReasonStop, "S")
}

func TestS1ALimitKeepsTheMarginFromAnotherTrain(t *testing.T) {
	r := newRig(t, line)
	r.hello("B", "b:500")
	r.hello("C", "a:200")
	a := r.hello("A", "a:500").by("b", "c").gets("b:350")
	a.asks("c:500").limitIs("b:350", protocol.ReasonTrain, "B").holds("a:400", "b:350")
	require.Equal(t, "B", a.Why().WaitsFor)

	r = newRig(t, line)
	r.hello("B", "b:500<").gets("b:200")
	r.hello("A", "a:500").by("b").asks("b:900").limitIs("b:150", protocol.ReasonTrain, "B")
}

func TestS1TheMarginReachesPastTheEndOfTheCourse(t *testing.T) {
	r := newRig(t, line)
	r.hello("B", "b:120")
	r.hello("A", "a:500").asks("a:1000").limitIs("a:970", protocol.ReasonTrain, "B")
}

func TestS1OnlyWhatIsWhollyBehindTheFrontIsNoObstacle(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500")
	r.vehicle("V", "a", 450, 500)
	a.gets("a:600")
	r.vehicle("W", "a", 450, 500.001)
	a.asks("a:700").limitIs("a:600", protocol.ReasonTrain, "W")
}

func TestS1ATrainThatWaitsAtABorderIsAnObstacleThere(t *testing.T) {
	r := newRig(t, tightFork)
	r.hello("B", "n:1000<")
	a := r.hello("A", "n:500").exits().limitIs("n:999.999", protocol.ReasonTrain, "B")
	require.False(t, a.Exit())

	r = newRig(t, tightFork)
	r.hello("B", "n:800<")
	r.hello("A", "n:500").exits().limitIs("n:800", protocol.ReasonTrain, "B")

	r = newRig(t, line)
	a = r.hello("A", "c:500").gets("c:1000").runsTo("c:1000")
	b, err := r.ResumeTrain(newRig(t, line).hello("B", "c:1000<").Snapshot())
	require.NoError(t, err)
	r.adopt(b)
	require.False(t, a.exits().limitIs("c:1000", protocol.ReasonTrain, "B").Exit())
}

func TestS1OfTwoTrainsAtOneDistanceTheFirstByNameIsTheCause(t *testing.T) {
	r := newRig(t, line)
	for _, name := range []string{"C", "B", "D"} {
		r.vehicle(name, "a", 800, 900)
	}
	r.vehicle("AA", "a", 801, 900)
	r.hello("A", "a:500").asks("a:1000").limitIs("a:750", protocol.ReasonTrain, "B")
}

func TestH9OnARingATrainKeepsBehindItsOwnTail(t *testing.T) {
	r := newRig(t, ring)
	a := r.train("A", "a:500").by("b", "a", "b").extend(vital.Far, false).limitIs("a:350", protocol.ReasonTrain, "A")
	require.Equal(t, m(2350), a.Limit())
	r.holders("a", "A")
	a.runsTo("b:500").extend(vital.Far, false).limitAt("b:350")
	a.runsTo("b:300").holds("b:200", "b:350")
	require.Equal(t, m(2800), a.Travelled())
}

func TestS4ALimitEntersAPointOnlyWhileItIsLocked(t *testing.T) {
	r := newRig(t, fork)
	a := r.hello("A", "a:500").by("P.R", "r").asks("r:300").limitIs("a:980", protocol.ReasonPoint, "P")
	p := r.machine("P")
	for _, position := range []string{"normal", "moving", "lost"} {
		p.says(position)
		a.asks("r:300").limitAt("a:980")
	}
	p.says("reverse")
	r.wait(5 * second)
	a.asks("r:300").limitAt("a:980")
	p.says("reverse")
	a.gets("r:300")
	r.holders("P.R", "A")
	r.holders("P.N")
}

func TestH2NoAuthorityOverAPointWhileEitherLegIsHeld(t *testing.T) {
	for _, tail := range []string{"n:99", "r:99"} {
		r := newRig(t, fork)
		r.machine("P").says("normal")
		r.hello("B", tail)
		r.hello("A", "a:500").by("P.N", "n").asks("n:500").limitIs("a:980", protocol.ReasonPoint, "P")
	}
	r := newRig(t, fork)
	r.machine("P").says("normal")
	r.vehicle("C", "P.R", 0, 5)
	r.vehicle("B", "P.R", 5, 10)
	r.vehicle("D", "P.R", 10, 15)
	a := r.hello("A", "n:500<").by("P.N<", "a<").asks("a:500").limitIs("n:20", protocol.ReasonPoint, "P")
	require.Equal(t, "B", a.Why().WaitsFor)
}

func TestS1FromTheToeATrainOnTheOtherLegIsATrainAhead(t *testing.T) {
	r := newRig(t, fork)
	r.vehicle("B", "P.R", 10, 20)
	r.hello("A", "a:500").asks("a:1000").limitIs("a:960", protocol.ReasonTrain, "B")
}

func TestS1ATrainBeyondAPointThatIsNotAskedForDoesNotBindTheLimit(t *testing.T) {
	r := newRig(t, fork)
	r.hello("B", "n:100")
	a := r.hello("A", "a:500").by("P.N", "n").gets("a:1000")
	r.machine("P").says("normal")
	a.asks("P.N:1").limitIs("a:1000", protocol.ReasonTrain, "B")
}

func TestH1ADiamondGoesToOneTrainUntilItsRearIsClear(t *testing.T) {
	r := newRig(t, diamond)
	a := r.train("A", "a:500").by("d", "b").gets("b:500")
	b := r.train("B", "p:500").by("q", "s").asks("s:500").limitIs("p:950", protocol.ReasonTrain, "A")
	require.Equal(t, "A", b.Why().WaitsFor)
	a.runsTo("b:99.999")
	b.asks("s:500").limitAt("p:950")
	a.runsTo("b:100")
	b.gets("s:500")
}

func TestS1ADiamondIsFouledOnlyFromTheTrackThatCrossesIt(t *testing.T) {
	r := newRig(t, diamond)
	r.hello("B", "d:10")
	a := r.hello("A", "a:500").by("d")
	d := vital.Element{Kind: vital.Diamond, Block: r.block("d"), Start: m(1000), End: m(1020)}
	require.Empty(t, r.Fouler(a.Train, d))
	require.Equal(t, vital.Bound{At: m(950), Why: vital.Why{Reason: protocol.ReasonTraffic}}, r.Before(a.Train, d))

	r.vehicle("V", "q", 0, 5)
	require.Equal(t, "V", r.Fouler(a.Train, d))
	d.Kind = vital.Road
	require.Empty(t, r.Fouler(a.Train, d), "a road on a diamond is not the diamond")
}

func TestH9RoundABalloonLoopThePointIsTakenOneWayAtATime(t *testing.T) {
	r := newRig(t, balloon)
	p := r.machine("P").says("normal")
	a := r.train("A", "a:500").by("P.N", "loop", "P.R<", "a<")
	out, back := vital.Element{Block: r.block("P.N"), Start: m(1000), End: m(1040)}, vital.Element{Block: r.block("P.R"), Start: m(2040), End: m(2080)}
	require.False(t, r.CrossesOwn(a.Train, out))
	require.True(t, r.CrossesOwn(a.Train, back))
	a.extend(vital.Far, false).limitIs("loop:980", protocol.ReasonPoint, "P")
	require.Equal(t, "A", r.Fouler(a.Train, back))

	a.runsTo("loop:500")
	p.says("reverse")
	a.extend(vital.Far, false).limitAt("a:0")
}

func TestS3AMachineIsNotNeededBothWaysInOneAuthority(t *testing.T) {
	r := newRig(t, coupled)
	r.machine("PQ").says("reverse")
	a := r.hello("A", "a:500").by("P.N", "b", "Q.R", "s")
	q := vital.Element{Block: r.block("Q.R"), Start: m(1540), End: m(1580)}
	require.False(t, r.Passable(a.Train, q))

	r = newRig(t, coupled)
	r.machine("PQ").says("normal")
	r.hello("A", "a:500").by("P.N", "b", "Q.N", "c").gets("c:100")
}

func TestAPointThatLiesWrongWaitsForWhoeverHoldsItsMachine(t *testing.T) {
	r := newRig(t, coupled)
	r.machine("PQ").says("normal")
	r.hello("B", "c:90")
	a := r.hello("A", "a:500").by("P.R", "r").asks("r:100").limitIs("a:980", protocol.ReasonPoint, "P")
	require.Equal(t, "B", a.Why().WaitsFor)
}

func TestS5ALimitPassesARoadOnlyWhileItIsProvenClosed(t *testing.T) {
	r := newRig(t, roads)
	a := r.hello("A", "a:200").by("b").asks("b:900").limitIs("b:485", protocol.ReasonLevelCrossing, "X")
	r.shut(20*second, "X", "Y")
	a.gets("b:900")

	r = newRig(t, roads)
	r.hello("A", "b:900<").asks("b:100").limitIs("b:615", protocol.ReasonLevelCrossing, "Y")
}

// The front may be 300 m from the road, which is 15 s at 20 m/s, and the report may be 5 s old. So 10 s of the 20 must have passed.
func TestS5RoadUsersGetTheLeastWarning(t *testing.T) {
	r := newRig(t, roads)
	a := r.train("A", "b:190", within(5))
	r.shut(10*second-tick, "X", "Y")
	a.asks("b:900").limitIs("b:485", protocol.ReasonLevelCrossing, "X")
	r.wait(tick)
	a.gets("b:900")

	r = newRig(t, roads)
	a = r.train("A", "b:195", speed(30))
	r.shut(15*second-tick, "X", "Y")
	a.asks("b:900").limitAt("b:485")
	r.wait(tick)
	a.gets("b:900")
}

func TestS5AFrontThatMayBeShortOfARoadStillWaitsForTheWarning(t *testing.T) {
	for place, limit := range map[string]string{"b:500.001": "b:500.001", "b:500.002": "b:585"} {
		r := newRig(t, roads)
		a := r.train("A", place, within(5), long(10))
		r.shut(0, "X")
		a.asks("b:900").limitAt(limit)
	}
}

// A train of 50 m takes up 60 m when it waits, since it may stop 10 m short of its limit.
func TestS5ALimitPassesARoadOnlyIfTheTrainCanGetClear(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "X")
	a := r.hello("A", "b:200", long(50)).asks("b:564.999").limitIs("b:485", protocol.ReasonLevelCrossing, "X")
	a.gets("b:495").asks("b:500").limitAt("b:495")
	a.gets("b:565")
}

func TestS5ATrainDoesNotWaitOnOneRoadForRoomBeyondTheNext(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "X", "Y")
	r.hello("B", "b:850")
	a := r.hello("A", "b:200").asks("b:1000").limitIs("b:485", protocol.ReasonLevelCrossing, "X")
	require.Equal(t, "B", a.Why().WaitsFor)
}

func TestS5ATrainOnARoadMayMoveUp(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "X")
	r.hello("A", "b:496").gets("b:500")
}

func TestH26AClosedBlockIsNotEnteredButMayBeLeft(t *testing.T) {
	r := newRig(t, line)
	r.closeBlocks("a", "c")
	a := r.hello("A", "a:500").by("b", "c").asks("c:500").limitIs("b:980", protocol.ReasonBlocked, "c")
	a.gets("b:1000").asks("c:0.001").limitIs("b:1000", protocol.ReasonBlocked, "c")
}

func TestH26AClosedBlockClosesWhatCrossesIt(t *testing.T) {
	r := newRig(t, diamond)
	r.closeBlocks("q")
	r.hello("A", "a:500").by("d", "b").asks("b:500").limitIs("a:980", protocol.ReasonBlocked, "q")
}

func TestS1AOneWayBlockIsNotEnteredBackward(t *testing.T) {
	r := newRig(t, hills)
	r.hello("A", "c:1000<").asks("c:500").limitIs("c:1000", protocol.ReasonNoPath, "")
	r = newRig(t, hills)
	r.hello("A", "c:999<").gets("c:500")
	r = newRig(t, hills)
	r.hello("A", "b:500").by("c").gets("c:500")
}

func TestS1ATrainMayRunPastItsLimitOnlyAtABorder(t *testing.T) {
	r := newRig(t, fork)
	require.False(t, r.hello("A", "a:500").exits().limitAt("a:1000").Exit(), "a joint")
	require.False(t, r.hello("B", "r:300").exits().limitAt("r:500").Exit(), "a buffer")
	c := r.hello("C", "n:500")
	require.False(t, c.extend(c.at("n:999.999"), true).Exit(), "short of the border")
	require.False(t, c.gets("n:1000").Exit(), "not asked for")
	require.True(t, c.exits().Exit())
	require.True(t, c.exits().asks("n:1000").Exit())
}

func TestS5ARoadByTheBorderIsPassedOnlyByATrainThatLeaves(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "Z")
	a := r.hello("A", "c:500").asks("c:1000").limitIs("c:975", protocol.ReasonLevelCrossing, "Z")
	require.True(t, a.exits().limitAt("c:1000").Exit())
}

func TestNothingIsGrantedUnderAnEmergencyStop(t *testing.T) {
	r := newRig(t, line)
	a, b := r.hello("A", "a:500"), r.hello("B", "c:500")
	r.Stop(a.Train, "op")
	a.asks("a:900").limitAt("a:500")
	b.gets("c:600")
	r.Stop(a.Train, "")
	a.gets("a:900")
	r.SetOrders(vital.Orders{EmergencyBy: "op"})
	require.False(t, b.exits().limitAt("c:600").Exit())
}

func TestTheSearchForTrainsEndsAMarginPastItsHorizon(t *testing.T) {
	r := newRig(t, line)
	r.hello("B", "b:500")
	a := r.hello("A", "a:500").by("b")
	for horizon, want := range map[float64]blocks.Distance{950: vital.Far, 950.001: m(1350)} {
		limit := vital.Bound{At: vital.Far}
		r.NearestTrain(a.Train, 0, m(horizon), &limit)
		require.Equal(t, want, limit.At)
	}
}

func TestS5ALimitThatIsAlreadyOnARoadMayMoveUp(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "X", "Y")
	a := r.train("A", "b:490", within(10)).gets("b:900")
	r.AskToStop(a.Train, 0)
	a.reports("b:490", within(10), agrees(a.Shorten().ID)).limitAt("b:500").gets("b:520")
}

func TestH26AClosedLegClosesTheWholePoint(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("reverse")
	r.closeBlocks("P.N")
	r.hello("A", "a:500").by("P.R", "r").asks("r:100").limitIs("a:980", protocol.ReasonBlocked, "P.N")
}

func TestATrainThatWaitsAtTheBorderBehindIsNoObstacle(t *testing.T) {
	r := newRig(t, line)
	r.hello("B", "a:0")
	r.hello("A", "a:100").gets("a:500")
}
