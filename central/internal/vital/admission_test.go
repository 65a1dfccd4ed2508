package vital_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

var brisk = protocol.Performance{MaxSpeed: 30, Acceleration: 1, Braking: 1, Reaction: 2, Standoff: 3}

func briskBut(change func(*protocol.Performance)) word {
	p := brisk
	change(&p)
	return performs(p)
}

func TestS9AHelloThatCannotBeTrueHoldsNothing(t *testing.T) {
	r := newRig(t, fork)
	for _, w := range []word{
		long(0), long(20_000.001), long(math.NaN()), within(-0.001), within(1000.001), beyond(1),
		briskBut(func(p *protocol.Performance) { p.MaxSpeed = 0 }),
		briskBut(func(p *protocol.Performance) { p.Acceleration = 0 }),
		briskBut(func(p *protocol.Performance) { p.Braking = 0 }),
		briskBut(func(p *protocol.Performance) { p.Reaction = -1 }),
		briskBut(func(p *protocol.Performance) { p.Standoff = -1 }),
	} {
		r.refusesHello(protocol.CodeImplausible, "A", "a:500", w)
	}
	r.refusesHello(protocol.CodeMalformed, "", "a:500")
	r.refusesHello(protocol.CodeUnknownBlock, "A", "z:500")
	r.refusesHello(protocol.CodeImplausible, "A", "a:1000.002")
	r.refusesHello(protocol.CodeImplausible, "A", "a:-0.002")
	r.refusesHello(protocol.CodeImplausible, "A", "n:1000", beyond(-1))
	r.refusesHello(protocol.CodeImplausible, "A", "n:999.999", beyond(1))
	r.refusesHello(protocol.CodeImplausible, "A", "r:500", beyond(1))
	r.refusesHello(protocol.CodeMalformed, "A", "a:500", func(h *protocol.Hello, _ *protocol.Report) { h.Front.Direction = 2 })
	r.holders("a")
	r.holders("n")
	r.hello("A", "a:500", long(20_000), within(0)).holds("a:-19500", "a:500")
}

func TestS1ANewTrainHoldsItsLengthAndItsErrorEachWay(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500", within(5)).holds("a:395", "a:505").frontIs("a:500").limitAt("a:500").shows(0)
	require.Equal(t, vital.Stock{Length: m(100), Standoff: m(10), Allowed: m(5)}, a.Stock())
	require.Equal(t, m(115), a.Room())

	b := r.hello("B", "c:500<", long(99.9991), performs(brisk), reversible).holds("c:600", "c:500")
	require.Equal(t, vital.Stock{Length: m(100), Standoff: m(3), Reversible: true, Performance: brisk}, b.Stock())
	r.holders("a", "A")
	r.holders("b")
	r.holders("c", "B")
}

func TestS1ATailIsHeldOverJoints(t *testing.T) {
	r := newRig(t, line)
	r.hello("A", "b:100").holds("b:0", "b:100")
	r.holders("a")
	r = newRig(t, line)
	r.hello("A", "c:99.999", long(1100)).holds("a:999.999", "c:99.999")
	r.holders("a", "A")
	r.holders("b", "A")
}

func TestS9ATrainMustFitBeforeABuffer(t *testing.T) {
	r := newRig(t, fork)
	r.refusesHello(protocol.CodeImplausible, "A", "r:400.001<")
	r.refusesHello(protocol.CodeImplausible, "A", "r:405.001<", within(5))
	r.hello("A", "r:405<", within(5)).holds("r:510", "r:400")
}

func TestATrainMayStandAcrossABorderButNotOutside(t *testing.T) {
	r := newRig(t, line)
	r.hello("A", "a:30").holds("a:-70", "a:30")
	r.refusesHello(accepted, "B", "c:1000", beyond(100))
	r.hello("B", "c:1000", beyond(99.999)).holds("c:999.999", "c:1000").frontIs("c:1099.999").limitAt("c:1000")
}

func TestH3ATrainThatAppearsInHeldTrackIsRefused(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500").gets("a:800")
	for _, place := range []string{"a:400.001", "a:899.999", "a:799.999<", "a:300.001<"} {
		message := r.refusesHello(protocol.CodeOccupied, "B", place)
		require.Equal(t, `train "A" holds that track, in block "a"`, message)
		r.alarmed("refused B")
	}
	r.hello("B", "a:400")
	r.hello("C", "a:800<")
	a.holds("a:400", "a:800")
}

func TestH3TheRefusalNamesTheFirstTrainByName(t *testing.T) {
	r := newRig(t, line)
	r.hello("C", "a:300")
	r.hello("A", "a:400")
	r.hello("B", "a:500")
	require.Contains(t, r.refusesHello(protocol.CodeOccupied, "D", "a:500", long(300)), `"A"`)
}

func TestS1APointOrADiamondAdmitsOneTrain(t *testing.T) {
	r := newRig(t, fork)
	r.vehicle("A", "P.N", 0, 10)
	r.refusesHello(protocol.CodeOccupied, "B", "n:90")
	require.Contains(t, r.refusesHello(protocol.CodeOccupied, "B", "r:90"), `"P.N"`)
	r.hello("B", "r:100")

	r = newRig(t, diamond)
	r.vehicle("A", "d", 0, 5)
	r.refusesHello(protocol.CodeOccupied, "B", "s:99")
	r.hello("B", "b:99")
}

func TestS1TwoTrainsDoNotShareTheTrackOutsideABorder(t *testing.T) {
	r := newRig(t, line)
	r.hello("A", "a:0")
	r.refusesHello(protocol.CodeOccupied, "B", "a:0")
	r.refusesHello(protocol.CodeOccupied, "B", "a:0<")
	r.hello("B", "a:100")

	r.hello("C", "c:1000")
	r.refusesHello(protocol.CodeOccupied, "D", "c:1000<")

	r = newRig(t, line)
	r.hello("A", "c:999.999")
	r.hello("B", "c:1000<")
}

func TestS1ATailThatMayBeOnEitherLegIsHeldOnBoth(t *testing.T) {
	r := newRig(t, fork)
	a := r.hello("A", "a:970<")
	require.ElementsMatch(t, []vital.Part{r.part("P.N<", 0, 40), r.part("P.R<", 0, 40), r.part("n<", 970, 1000), r.part("r<", 470, 500)}, a.Branches())
	r.holders("r", "A")

	a.gets("a:0").runsTo("a:930<")
	require.ElementsMatch(t, []vital.Part{r.part("P.N<", 10, 40), r.part("P.R<", 10, 40)}, a.Branches())
	r.holders("r")
	a.runsTo("a:900<")
	require.Empty(t, a.Branches())
	r.holders("P.R")
}

func TestS1AnUncertainTailReachesFarthestByTheShorterWay(t *testing.T) {
	r := newRig(t, passingLoop)
	a := r.hello("A", "b:10", long(200))
	require.ElementsMatch(t, []vital.Part{
		r.part("Q.N<", 0, 40), r.part("n", 0, 100), r.part("P.N", 0, 40),
		r.part("Q.R<", 0, 40), r.part("r", 0, 60), r.part("P.R", 0, 40), r.part("a", 950, 1000),
	}, a.Branches())
}

func TestAHelloMayNameTheBlocksUnderItsTail(t *testing.T) {
	r := newRig(t, fork)
	r.hello("B", "n:10<")
	require.Contains(t, r.refusesHello(protocol.CodeOccupied, "A", "a:970<"), `"behind"`)
	r.refusesHello(protocol.CodeUnknownBlock, "A", "a:970<", over("r"))
	r.refusesHello(protocol.CodeUnknownBlock, "A", "a:970<", over("P.R", "n"))
	a := r.hello("A", "a:970<", over("P.R", "r")).holds("r:30", "a:970")
	require.Empty(t, a.Branches())
	r.holders("P.N")

	r = newRig(t, fork)
	r.hello("A", "a:970<", over("P.N")).holds("n:30", "a:970")
	r.hello("B", "a:30", over("outside")).holds("a:-70", "a:30")
}

func TestAFrontAtTheStartOfAPointIsNotOnIt(t *testing.T) {
	r := newRig(t, fork)
	r.hello("A", "P.R:0").holds("a:900", "a:1000").by("P.N")
	r.hello("B", "P.N:40<", over("n")).holds("n:100", "n:0")
	r.refusesHello(protocol.CodeUnknownBlock, "C", "P.R:40<", over("n"))
	r.holders("P.N")
	r.holders("P.R")

	r = newRig(t, passingLoop)
	r.hello("A", "P.R:0<", over("r")).holds("r:60", "P.R:0")
	r.hello("B", "S.N:0", long(1030), over("b", "Q.N")).holds("Q.N:30", "b:1000")

	for place, w := range map[string]word{"P.N:0.001": within(0), "P.N:0": within(0.001)} {
		r = newRig(t, fork)
		r.hello("A", place, w)
		r.holders("P.N", "A")
	}
	r = newRig(t, line)
	r.hello("A", "b:0")
	r.holders("b", "A")
}

func TestAnOfferHoldsNothingUntilItIsAdmitted(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:998", offered, within(5)).by("b").asks("b:500").limitAt("a:998")
	require.False(t, a.OnTrack())
	r.holders("a")
	r.holders("b")

	require.True(t, r.Admit(a.Train))
	require.False(t, r.Admit(a.Train), "twice")
	r.holders("a", "A")
	r.holders("b", "A")
}

func TestS1AnOfferIsNotAdmittedOntoTrackThatIsNotSafe(t *testing.T) {
	for name, obstruct := range map[string]func(*rig, *train){
		"a train":           func(r *rig, _ *train) { r.hello("B", "b:140") },
		"a closed block":    func(r *rig, _ *train) { r.closeBlocks("a") },
		"its own stop":      func(r *rig, a *train) { r.Stop(a.Train, "op") },
		"an emergency stop": func(r *rig, _ *train) { r.SetOrders(vital.Orders{EmergencyBy: "op"}) },
		"a failed store":    func(r *rig, _ *train) { r.FailStore() },
		"its withdrawal":    func(r *rig, a *train) { r.Disconnect(a.Train) },
	} {
		r := newRig(t, line)
		a := r.hello("A", "b:50", offered)
		obstruct(r, a)
		require.False(t, r.Admit(a.Train), name)
		r.holders("a")
	}
	r := newRig(t, line)
	r.hello("B", "b:140")
	r.closeBlocks("c")
	r.hello("A", "b:50", offered)
	require.True(t, r.Admit(r.hello("A", "b:500", offered).by("c").Train))
}

func TestS4AnOfferIsAdmittedOntoAPointOnlyWhenThatIsLocked(t *testing.T) {
	r := newRig(t, fork)
	a := r.hello("A", "n:50", offered)
	p := r.machine("P").says("reverse")
	require.False(t, r.Admit(a.Train))
	p.says("normal")
	require.True(t, r.Admit(a.Train))
}

func TestS4AnOfferWhoseTailMayBeOnEitherLegNeedsThePointLockedEitherWay(t *testing.T) {
	for position, admitted := range map[string]bool{"normal": true, "reverse": true, "moving": false} {
		r := newRig(t, fork)
		r.machine("P").says(position)
		require.Equal(t, admitted, r.Admit(r.hello("A", "a:970<", offered).Train), position)
	}
	r := newRig(t, gateway)
	require.True(t, r.Admit(r.hello("A", "P.N:0", offered).Train), "it is not on the point yet")
}

func TestS5AnOfferIsAdmittedOntoARoadOnlyAfterItsWarning(t *testing.T) {
	for place, clear := range map[string]bool{"b:490": true, "b:490.001": false, "b:519.999": false, "b:520": true} {
		r := newRig(t, roads)
		require.Equal(t, clear, r.Admit(r.hello("A", place, offered, long(10), within(5)).Train), place)
	}
	r := newRig(t, roads)
	a := r.hello("A", "b:550", offered)
	x := r.shut(20*second-tick, "X")[0]
	require.False(t, r.Admit(a.Train))
	r.wait(tick)
	x.says("obstructed")
	require.False(t, r.Admit(a.Train))
	x.says("closed")
	require.True(t, r.Admit(a.Train))
}

func TestS9AnOfferStaysWhereItsHelloPutIt(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500", offered)
	a.says(protocol.CodeImplausible, "a:500.001").says(protocol.CodeImplausible, "c:500").doubted(0)
	a.reports("a:499.5").holds("a:399.5", "a:500")
	r.alarmed()
	r.holders("a")
}

func TestH30AnOfferKeepsItsEmergencyStopWhenItReconnects(t *testing.T) {
	r := newRig(t, line)
	first := r.hello("A", "a:500", offered)
	r.Stop(first.Train, "op")
	again := r.hello("A", "a:600", offered).frontIs("a:600")
	require.True(t, first.Removed())
	require.Equal(t, "op", again.StoppedBy())
}

func TestH28ATrainThatLeavesAndSaysHelloAgainIsProtected(t *testing.T) {
	r := newRig(t, line)
	first := r.train("A", "a:500").answered()
	require.Nil(t, r.Leave(first.link, first.Train, first.next()))
	_, err := r.helloOn(first.link, "A", "b:500", numbered(9))
	require.Nil(t, err)
	r.Disconnect(first.Train)
	r.holders("a")
	r.holders("b", "A")
}

func TestS2AHelloFromATrainOnTheTrackFreesNothing(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").by("b").gets("b:500")
	r.hello("A", "b:400").holds("a:400", "b:500").frontIs("a:500").doubted(0).shows(0)
	require.Equal(t, a.at("b:400"), a.FarFront())
	r.hello("A", "a:500", within(5)).shows(0)
	r.hello("A", "a:500", performs(brisk)).shows(vital.Resized)
	require.Equal(t, m(103), a.Room())
	r.alarmed()
}

func TestH13ATrainThatComesBackShorterKeepsItsLengthAndItsRear(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").gets("a:900")
	r.hello("A", "a:500", long(50)).doubted(vital.Shrunk).shows(0)
	r.alarmed("length A")
	require.Equal(t, m(100), a.Stock().Length)
	a.runsTo("a:800").holds("a:400", "a:900")

	r.hello("A", "a:800").doubted(0)
	a.reports("a:800").holds("a:700", "a:900")
}

func TestH13ATrainThatComesBackLongerHoldsMoreWhoeverIsThere(t *testing.T) {
	r := newRig(t, line)
	r.train("A", "b:150")
	r.train("B", "a:990")
	a := r.hello("A", "b:150", long(200)).holds("a:950", "b:150").doubted(0).shows(vital.Resized)
	r.alarmed("length A")
	r.holders("a", "A", "B")
	other, _ := r.Clash(a.Train)
	require.Equal(t, "B", other)
}

// Its whole body must lie in what it holds, from a:400 to a:800, but for its error and a metre.
func TestH13AHelloFromOffTheHeldTrackIsProtectedToo(t *testing.T) {
	for place, doubts := range map[string]vital.Doubts{
		"a:493.999": vital.Jumped, "a:494": 0, "a:806": 0, "a:806.001": vital.Jumped, "b:600": vital.Jumped,
		"a:393.999<": vital.Jumped, "a:394<": 0, "a:706<": 0, "a:706.001<": vital.Jumped,
	} {
		r := newRig(t, line)
		r.train("A", "a:500").gets("a:800")
		a := r.hello("A", place, within(5)).doubted(doubts).holds("a:400", "a:800")
		require.Equal(t, doubts != 0, a.Stray() != nil, place)
	}
}

func TestH21AHelloWithAGreaterErrorHoldsMoreAhead(t *testing.T) {
	r := newRig(t, fork)
	r.train("A", "a:995")
	a := r.hello("A", "a:995", within(20))
	require.ElementsMatch(t, []vital.Part{r.part("a", 995, 1000), r.part("P.N", 0, 15), r.part("P.R", 0, 15)}, a.Overhang())
}

func TestH23AHelloWithABetterPerformanceDoesNotWidenThePast(t *testing.T) {
	r, a := running(t)
	r.wait(3 * second)
	r.hello("A", "a:500", briskBut(func(p *protocol.Performance) { p.MaxSpeed, p.Acceleration = 300, 100 }))
	require.True(t, a.reports("a:525.001").Early())
}
