package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestH16APointThatLosesDetectionCutsTheAuthorityAndFreesNothing(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	a := r.train("A", "a:500").by("P.N", "n").gets("n:500").review().limitIs("n:500", protocol.ReasonStop, "S").notAsked()
	p.says("lost")
	a.review().limitIs("a:980", protocol.ReasonPoint, "P").holds("a:400", "n:500").asked("a:980", true)
	r.alarmed("cut A")
	id := a.Shorten().ID
	a.review().reports("a:500", agrees(id)).holds("a:400", "a:980")
	r.alarmed()
}

func TestH16APointMattersUntilTheFrontHasSurelyPassedIt(t *testing.T) {
	r := newRig(t, fork)
	r.train("A", "a:500").gets("a:1000").review().limitAt("a:1000")
	for front, limit := range map[string]string{"n:4.999": "n:4.999", "n:5": "n:500"} {
		r = newRig(t, fork)
		r.machine("P").says("normal")
		r.train("A", "a:500").by("P.N", "n").gets("n:500").runsTo(front, within(5)).review().limitAt(limit).asks("n:500").limitAt(limit)
	}
}

func TestH23AReportFromTooFarOnDoesNotLiftACut(t *testing.T) {
	for name, obstruct := range map[string]func(*rig){
		"a vehicle":      func(r *rig) { r.vehicle("V", "a", 700, 710) },
		"a closed block": func(r *rig) { r.closeBlocks("b") },
	} {
		r, a := running(t)
		obstruct(r)
		require.Zero(t, a.review().reports("b:400").asks("b:500").answer(vital.Guidance{}).Distance, name)
	}
}

// From 500 m away it needs 25 s, less 5 s for the age of its report.
func TestS5AnAuthorityIsCutIfTheWarningHasBegunAgainAndWillBeTooShort(t *testing.T) {
	for front, limit := range map[string]string{"a:995": "b:900", "a:995.001": "b:485", "b:495": "b:495", "b:495.001": "b:900"} {
		r := newRig(t, roads)
		x := r.shut(20*second, "X", "Y")[0]
		a := r.train("A", front)
		if front[0] == 'a' {
			a.by("b")
		}
		a.gets("b:900").answered()
		x.says("open").says("closed") // in the same instant as the answer
		a.review().limitAt(limit)
	}
}

func TestS1AnAuthorityIsCutBeforeADiamondThatIsFouled(t *testing.T) {
	r := newRig(t, diamond)
	a := r.train("A", "a:500").by("d", "b").gets("b:500")
	r.vehicle("V", "q", 0, 5)
	a.review().limitIs("a:950", protocol.ReasonTrain, "V")
}

func TestH10ACrossingThatWithdrawsItsProofCutsTheAuthority(t *testing.T) {
	r := newRig(t, roads)
	crossings := r.shut(20*second, "X", "Y")
	a := r.train("A", "b:200").gets("b:900")
	crossings[1].says("obstructed")
	a.review().limitIs("b:485", protocol.ReasonLevelCrossing, "X") // short of Y, it would stand on X
}

func TestS1AnAuthorityIsCutForATrainInItButNotToRestoreAMargin(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").by("b").gets("b:500")
	r.vehicle("V", "b", 500, 600)
	a.review().limitIs("b:500", protocol.ReasonStop, "S")
	r.vehicle("W", "b", 499.999, 600)
	a.review().limitIs("b:449.999", protocol.ReasonTrain, "W")
	r.vehicle("X", "a", 510, 520)
	a.review().limitIs("a:500", protocol.ReasonTrain, "X").holds("a:400", "b:500")
}

func TestH26AnAuthorityIsCutBeforeABlockThatIsClosed(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").by("b", "c").gets("b:1000")
	r.closeBlocks("a", "c")
	a.review().limitAt("b:1000")
	r.closeBlocks("b")
	a.review().limitIs("a:980", protocol.ReasonBlocked, "b")
}

func TestACallerMayCutAnAuthorityButNotLengthenIt(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500").exits()
	require.True(t, a.cutTo("c:1000").notAsked().Exit())
	require.False(t, a.cutTo("c:700").limitIs("c:700", protocol.ReasonSignal, "").Exit())
	a.cutTo("c:900").limitAt("c:700").cutTo("c:0").limitAt("c:500")
}

func TestAnEmergencyStopCutsTheAuthorityToTheFront(t *testing.T) {
	r := newRig(t, line)
	a, b := r.train("A", "a:500").gets("a:900"), r.train("B", "b:500")
	c := r.train("C", "c:1000", beyond(20)).exits()
	offer := r.train("D", "a:200", offered)
	r.SetOrders(vital.Orders{EmergencyBy: "op"})
	a.review().limitIs("a:500", protocol.ReasonEmergency, "op").holds("a:400", "a:900").asked("a:500", true)
	b.review().limitIs("b:500", protocol.ReasonEmergency, "op").notAsked()
	require.False(t, c.review().limitAt("c:1000").Exit())
	require.Zero(t, offer.review().Why())
	r.alarmed("cut A", "cut C")
}

func TestS1ALimitThatIsBoundByTwoThingsKeepsTheFirstReason(t *testing.T) {
	b := vital.Bound{At: 5, Why: toStop}
	b.Lower(vital.Bound{At: 5})
	require.Equal(t, toStop, b.Why)
}
