package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// askedToStop returns a train at a:500, with authority to b:500, that has been asked to stop by a:800.
func askedToStop(t *testing.T) (r *rig, a *train, id uint64) {
	r = newRig(t, line)
	a = r.train("A", "a:500").by("b").gets("b:500")
	require.True(t, r.AskToStop(a.Train, a.at("a:800")))
	return r, a.asked("a:800", false).limitAt("b:500"), a.Shorten().ID
}

func TestH4TrackIsFreeAtOnceWhenTheTrainAgreesToStopShort(t *testing.T) {
	r, a, id := askedToStop(t)
	a.reports("a:500", agrees(id+1)).holds("a:400", "b:500").shows(0)
	a.reports("a:500", agrees(id)).holds("a:400", "a:800").limitAt("a:800").notAsked().shows(vital.Shortened)
	r.holders("b")
}

func TestH4ATrainThatDeclinesKeepsItsAuthority(t *testing.T) {
	_, a, id := askedToStop(t)
	a.reports("a:500", refuses(id+1)).asked("a:800", false)
	a.reports("a:500", refuses(id)).notAsked().limitAt("b:500").shows(vital.Declined)
}

func TestH4ATrainThatHasPassedThePlaceCannotAgree(t *testing.T) {
	_, a, id := askedToStop(t)
	a.runsTo("a:805", within(5), agrees(id)).holds("a:700", "a:810").limitAt("a:805")
	_, a, id = askedToStop(t)
	a.runsTo("a:805.001", within(5), agrees(id)).limitAt("b:500").notAsked().shows(vital.Declined | vital.Resized)
}

func TestH4ARequestLapsesAfterTheTimeoutAndACutDoesNot(t *testing.T) {
	r, a, _ := askedToStop(t)
	r.wait(60 * second)
	a.reports("a:500")
	r.wait(5 * second)
	a.reports("a:500").asked("a:800", false).shows(0)
	r.wait(tick)
	a.reports("a:500").notAsked().shows(vital.Declined)

	a.cutTo("a:700").reports("a:500", refuses(a.Shorten().ID)).shows(0)
	r.wait(5*second + tick)
	a.reports("a:500").asked("a:700", true).shows(vital.Declined).holds("a:400", "b:500")
}

func TestS2ATrainThatRunsPastACutIsAskedAgainWhereItIs(t *testing.T) {
	_, a, _ := askedToStop(t)
	id := a.cutTo("a:700").Shorten().ID
	require.Equal(t, id, a.runsTo("a:700").Shorten().ID)
	a.reports("a:700.001", agrees(id)).asked("a:700.001", true).holds("a:600.001", "b:500")
	require.NotEqual(t, id, a.Shorten().ID)
}

func TestS2ARequestMayBeWithdrawnButACutStands(t *testing.T) {
	r, a, id := askedToStop(t)
	r.Withdraw(a.Train)
	a.notAsked().reports("a:500", agrees(id)).holds("a:400", "b:500")
	r.Withdraw(a.cutTo("a:700").Train)
	a.asked("a:700", true)
}

func TestS2TheAnswerToAnOldRequestDoesNotGiveUpANewGrant(t *testing.T) {
	_, a, id := askedToStop(t)
	a.gets("b:600").notAsked().reports("a:500", agrees(id)).holds("a:400", "b:600")

	id = a.cutTo("a:700").Shorten().ID
	a.gets("a:900").asked("a:900", true).reports("a:500", agrees(id)).holds("a:400", "b:600")
	a.gets("b:600").notAsked()
}

func TestS2ARequestStandsWhileNothingMoreIsGranted(t *testing.T) {
	r, a, _ := askedToStop(t)
	r.hello("B", "b:650")
	a.asks("b:900").limitAt("b:500").asked("a:800", false)
}

func TestS2AgreeingToStopGivesUpAnExitAndAnExitEndsARequest(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500").gets("c:1000")
	r.AskToStop(a.Train, a.at("c:800"))
	a.exits().notAsked()
	r.AskToStop(a.Train, a.at("c:800"))
	a.exits().asked("c:800", false)
	require.False(t, a.reports("c:500", agrees(a.Shorten().ID)).Exit())
}

func TestATrainIsAskedToStopOnlyBetweenItsFarthestFrontAndItsLimit(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500", within(5)).gets("a:900")
	require.False(t, r.AskToStop(a.Train, a.at("a:900")))
	a.notAsked()
	require.True(t, r.AskToStop(a.Train, 0))
	a.asked("a:505", false)
}

func TestS5ATrainIsNotAskedToStopOnARoad(t *testing.T) {
	r := newRig(t, roads)
	r.shut(20*second, "X", "Y")
	a := r.train("A", "b:200").gets("b:900")
	r.AskToStop(a.Train, a.at("b:700"))
	a.asked("b:485", false)
}

func TestS2GivingUpTrackToAJointFreesTheBlockBeyond(t *testing.T) {
	r, a, _ := askedToStop(t)
	a.cutTo("a:1000").reports("a:500", agrees(a.Shorten().ID)).limitIs("a:1000", protocol.ReasonSignal, "")
	r.holders("b")

	r, a, _ = askedToStop(t)
	a.cutTo("a:1000").runsTo("b:0", agrees(a.Shorten().ID)).holds("a:900", "a:1000")
	r.holders("b", "A")
}
