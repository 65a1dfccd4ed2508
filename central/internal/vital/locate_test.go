package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestS2APositionIsRoundedSoAsToHoldMore(t *testing.T) {
	r, a := running(t)
	a.runsTo("a:600.0004").frontIs("a:600.001").holds("a:500", "b:500")
	a.runsTo("a:1000.0009").frontIs("a:1000")
	r.train("B", "c:500<").gets("c:100").runsTo("c:400.0004<").frontIs("c:400").holds("c:500.001", "c:100")
}

func TestS9AFrontWellBehindTheLastIsBelievedOnlyOnceDoubtedAndAtRest(t *testing.T) {
	_, a := running(t, within(2))
	a.reports("a:494", within(3)).doubted(0)
	a.says(protocol.CodeImplausible, "a:489.999").doubted(vital.Jumped)
	a.says(protocol.CodeImplausible, "a:450", speed(1)).says(protocol.CodeImplausible, "a:450<")
	a.reports("a:450").frontIs("a:450").holds("a:350", "b:500").doubted(0)
}

func TestAFrontMayStepBackOverAJoint(t *testing.T) {
	_, a := running(t)
	a.runsTo("b:1").reports("a:1000").frontIs("a:1000")
	require.Zero(t, a.FrontLeg())
	a.runsTo("b:50").says(protocol.CodeImplausible, "a:990").reports("a:990").holds("a:890", "b:500")
}

func TestH27AFrontWithinItsErrorOfAJointMayBeNamedByTheBlockBeyond(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "b:1000")
	a.runsTo("c:5", within(5)).frontIs("b:1000").holds("b:900", "b:1000")
	require.Equal(t, []vital.Part{r.part("c", 0, 10)}, a.Overhang())
	require.Equal(t, m(5), a.PositionError())
	a.says(protocol.CodeImplausible, "c:5.001", within(5))
}

func TestH27AFrontWithinItsErrorOfAToeMayBeNamedByTheOtherLeg(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("normal")
	a := r.train("A", "n:500<").by("P.N<", "a<").gets("a:500")
	a.runsTo("P.R:2<", within(5)).frontIs("P.N:0").holds("n:67", "a:500")
	require.Equal(t, m(7), a.PositionError())
}

func TestH23AfterAReportFromTooFarOnTheTrueOneIsBelieved(t *testing.T) {
	_, a := running(t)
	a.reports("b:400").says(protocol.CodeImplausible, "a:498.999", speed(1)).reports("a:499", speed(1)).frontIs("a:499")
	require.False(t, a.Early())
}

func TestAFrontMayBeAtTheVeryStartOfItsCourse(t *testing.T) {
	newRig(t, line).train("A", "a:0").reports("a:-0.001").frontIs("a:0")
}

func TestS9AGreatErrorDoesNotLetTheNextReportComeFromFartherBack(t *testing.T) {
	_, a := running(t)
	a.reports("a:450", within(250)).says(protocol.CodeImplausible, "a:498.999")
}

func TestH13ATrainThatHasStrayedOntoTheOtherLegIsNotMovedBackByAGreaterError(t *testing.T) {
	r := newRig(t, fork)
	a := r.train("A", "a:1000").says(protocol.CodeImplausible, "P.R:10").says(protocol.CodeImplausible, "P.R:10", within(20))
	a.reports("P.N:10", within(20))
}
