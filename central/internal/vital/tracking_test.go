package vital_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// running returns a train at rest at a:500, with authority to b:500.
func running(t *testing.T, words ...word) (*rig, *train) {
	r := newRig(t, line)
	a := r.train("A", "a:500", words...).by("b").gets("b:500")
	return r, a
}

func TestS2TheRearFollowsAReportLessLengthAndError(t *testing.T) {
	r, a := running(t, within(5))
	a.runsTo("b:104.999", within(5), speed(10)).holds("a:999.999", "b:500").frontIs("b:104.999").shows(0)
	require.Equal(t, a.at("b:109.999"), a.FarFront())
	require.Equal(t, 10.0, a.Speed())
	r.holders("a", "A")
	revision := a.Revision()
	a.runsTo("b:105", within(5)).holds("b:0", "b:500")
	r.holders("a")
	require.Equal(t, m(605), a.Travelled())
	require.Greater(t, a.Revision(), revision)
	r.alarmed()
}

func TestS9AReportThatCannotBeTrueFreesNothing(t *testing.T) {
	r, a := running(t)
	r.wait(600 * second)
	for _, w := range []word{
		speed(-1), speed(300.001), speed(math.NaN()), within(-1), within(1000.001), clock(math.Inf(1)), beyond(5),
		func(_ *protocol.Hello, r *protocol.Report) { r.DepartIn = -1 },
	} {
		a.says(protocol.CodeImplausible, "a:900", w)
	}
	a.says(protocol.CodeUnknownBlock, "z:900").says(protocol.CodeImplausible, "a:1000.002").holds("a:400", "b:500").doubted(0)
	require.Zero(t, r.Found())
}

func TestH13TheRearOfAnIncompleteTrainStandsStill(t *testing.T) {
	r, a := running(t)
	a.runsTo("a:700", incomplete).runsTo("a:800", incomplete).holds("a:400", "b:500").frontIs("a:800").doubted(vital.Incomplete)
	r.alarmed("suspect A: A cannot vouch that it is complete")
	a.reports("a:800").holds("a:700", "b:500").doubted(0)
}

func TestH13APlaceOffTheCourseIsProtectedUntilTheTrainReportsSoundly(t *testing.T) {
	r, a := running(t)
	a.says(protocol.CodeImplausible, "c:500", within(5)).doubted(vital.Jumped).holds("a:400", "b:500").shows(0)
	require.Equal(t, []vital.Part{r.part("c", 395, 505)}, a.Stray())
	a.says(protocol.CodeImplausible, "c:50").says(protocol.CodeImplausible, "c:800")
	require.ElementsMatch(t, []vital.Part{r.part("c", 0, 800), r.part("b", 950, 1000)}, a.Stray())
	r.alarmed("suspect A: A reports itself at c:500")
	r.hello("B", "c:950<", long(10)).asks("c:0").limitIs("c:850", protocol.ReasonTrain, "A")

	a.reports("a:500", incomplete).doubted(vital.Incomplete)
	r.holders("c", "A", "B")
	a.reports("a:500").doubted(0)
	r.holders("c", "B")
}

// From rest, 2 s at 3 m/s² is 6 m, and from 10 m/s it is 26 m. A metre and both errors are forgiven.
func TestH13AJumpByTheTrainsOwnClockIsRefused(t *testing.T) {
	for _, c := range []struct {
		possible, impossible string
		words                word
	}{{"a:507", "a:507.001", speed(0)}, {"a:527", "a:527.001", speed(10)}, {"a:512", "a:512.001", within(5)}} {
		r, a := running(t, clock(10))
		r.wait(600 * second)
		a.says(protocol.CodeImplausible, c.impossible, clock(12), c.words).doubted(vital.Jumped).holds("a:400", "b:500")
		require.Empty(t, a.Stray())
		r.alarmed("suspect A: A has jumped")
		a.reports(c.possible, clock(12), c.words).doubted(0)
	}
}

func TestH13AJumpPastTheHeldTrackIsProtected(t *testing.T) {
	_, a := running(t, clock(10))
	require.Empty(t, a.says(protocol.CodeImplausible, "b:495", within(5), clock(12)).Stray())
	require.NotEmpty(t, a.says(protocol.CodeImplausible, "b:495.001", within(5), clock(12)).Stray())
}

func TestATrainsOwnClockIsUsedOnlyWhileItRisesOnOneConnection(t *testing.T) {
	r, a := running(t)
	a.runsTo("a:600", clock(1)).runsTo("a:700", clock(1))
	r.hello("A", "a:700").runsTo("a:800", clock(2))
}

func TestS1AnOverrunIsHeldAndCutsTheOtherTrain(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500", within(5)).by("b").gets("a:950")
	b := r.train("B", "b:500<").by("a<").gets("b:0")
	a.runsTo("a:955", within(5)).frontIs("a:950").holds("a:850", "a:950").shows(0)
	r.alarmed()
	a.runsTo("a:980", within(5), speed(5)).holds("a:875", "a:985").limitAt("a:980").shows(vital.Overran)
	r.alarmed("overrun A: A has passed the end of its authority")
	a.runsTo("b:5", within(5), speed(5))
	r.alarmed()
	b.review().limitIs("b:60", protocol.ReasonTrain, "A")
	r.alarmed("cut B")

	a.runsTo("b:25", within(5))
	r.alarmed("overrun A")
}

func TestH23AnOverrunFartherThanTheTrainCanHaveComeIsNotBelieved(t *testing.T) {
	_, a := running(t)
	a.says(protocol.CodeImplausible, "b:501.001").holds("a:400", "b:500").doubted(vital.Jumped)
	a.reports("b:501").holds("a:400", "b:501")
}

func TestH21AnErrorThatReachesPastTheLimitIsHeldOnBothLegs(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	a := r.train("A", "a:995").reports("a:995", within(5))
	require.Equal(t, []vital.Part{r.part("a", 995, 1000)}, a.Overhang())
	a.reports("a:995", within(50))
	require.ElementsMatch(t, []vital.Part{
		r.part("a", 995, 1000), r.part("P.N", 0, 40), r.part("P.R", 0, 40), r.part("n", 0, 5), r.part("r", 0, 5),
	}, a.Overhang())
	require.False(t, r.MayThrow(p.machine()))

	require.Empty(t, a.by("P.N", "n").gets("n:5").Overhang(), "its own overhang is no obstacle")
	r.holders("P.R")
}

func TestH21NothingOverhangsABorder(t *testing.T) {
	a := newRig(t, line).train("A", "c:1000", within(5))
	require.Empty(t, a.Overhang())
}

func TestRoomIsKeptForAnErrorThatGrows(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500").reports("a:500", within(4)).shows(vital.Resized)
	require.Equal(t, m(4), a.Stock().Allowed)
	a.reports("a:500", within(4)).shows(0).reports("a:500", within(10)).shows(vital.Resized)
	require.Equal(t, m(15), a.Stock().Allowed)
	require.Equal(t, m(10), a.PositionError())
}

func TestS1AFirstReportWithAGreaterErrorHoldsMoreBehind(t *testing.T) {
	r := newRig(t, line)
	r.hello("B", "a:1000")
	r.hello("A", "b:100").reports("b:100", within(20)).holds("a:980", "b:100")
	r.hello("C", "c:500", within(5)).reports("c:499", within(5)).holds("c:395", "c:505").shows(0)
	r.alarmed()
}

func TestS1AnErrorThatGrowsLaterTakesOnlyFreeTrackInTheSameBlock(t *testing.T) {
	r := newRig(t, line)
	r.train("B", "a:380")
	r.train("C", "a:800")
	a := r.train("A", "a:500").reports("a:500", within(10)).holds("a:390", "a:500")
	a.reports("a:499", within(10)).holds("a:390", "a:500")
	a.reports("a:500", within(30)).holds("a:380", "a:500").reports("a:500", within(40)).holds("a:380", "a:500")
	r.train("D", "c:110").reports("c:110", within(30)).holds("c:0", "c:110")
	r.alarmed()
}

func TestS1HeldTrackFollowsATrainThatRollsBack(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "b:100").reports("b:99.9").holds("a:999.9", "b:100").limitAt("b:99.9").notAsked()
	r.alarmed()
	a.reports("b:99.799").holds("a:999.799", "b:100").asked("b:99.799", true).shows(vital.Resized)
	r.alarmed("rolled_back A")
	a.reports("b:99").asked("b:99", true)
	a.reports("b:99", agrees(a.Shorten().ID)).holds("a:999", "b:99")
}

func TestATrainThatRollsBackKeepsAnAuthorityThatItHas(t *testing.T) {
	r, a := running(t)
	a.reports("a:499").holds("a:399", "b:500").limitAt("b:500").notAsked()
	r.alarmed("rolled_back A")

	c := r.train("C", "c:1000").exits()
	require.True(t, c.reports("c:999").limitAt("c:1000").notAsked().Exit())
}

func TestAnErrorThatExplainsAStepBackIsNoRollBack(t *testing.T) {
	r, a := running(t, within(5))
	a.reports("a:490", within(5)).holds("a:395", "b:500")
	r.alarmed()
	a.reports("a:489.999", within(5)).holds("a:384.999", "b:500")
	r.alarmed("rolled_back A")
}

func TestS1TheRearStaysBehindTheFrontHoweverGreatTheError(t *testing.T) {
	r, a := running(t)
	a.runsTo("a:900").reports("a:800", within(200)).holds("a:500", "b:500")
	r.alarmed("rolled_back A")
}

// A second's run at 20 m/s is believed at once.
func TestH23ALongOverrunMustBeReportedTwiceHoweverLongTheSilence(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").runsTo("a:520").holds("a:420", "a:520")
	r.wait(600 * second)
	a.says(protocol.CodeImplausible, "a:540.001").holds("a:420", "a:520").reports("a:540.001").holds("a:440.001", "a:540.001")
}

func TestH27AReportThatSaysReversedIsNotTakenForAnOverrun(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500")
	r.wait(600 * second)
	a.says(protocol.CodeImplausible, "a:510", reversed).holds("a:400", "a:500")
}

func TestH23AReportFromTooFarOnEndsNoDoubt(t *testing.T) {
	r, a := running(t)
	a.says(protocol.CodeImplausible, "c:500").reports("b:400").doubted(vital.Jumped)
	r.holders("c", "A")
}

func TestH13AStrayTrainJustOutsideABorderIsProtected(t *testing.T) {
	r, a := running(t)
	a.says(protocol.CodeImplausible, "c:1000<")
	require.False(t, r.hello("B", "c:500").exits().Exit())
}

func TestS1ATrainThatHasOverrunToABorderDoesNotExitThroughAnother(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:990")
	r.hello("B", "c:1000<")
	require.False(t, a.runsTo("c:1000", beyond(5)).exits().Exit())
}
