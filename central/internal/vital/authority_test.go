package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func forward(names ...string) (passages []protocol.Passage) {
	for _, name := range names {
		passages = append(passages, protocol.Passage{Block: name, Direction: blocks.Forward})
	}
	return passages
}

func TestS7AnAuthorityAnswersOneReportOnce(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "b:50").by("c").gets("c:200")
	restrictions := make([]protocol.Restriction, 1)
	require.Equal(t, &protocol.Authority{
		Ack: 2, Blocks: forward("b", "c"), Limit: protocol.Place{Block: "c", Offset: 200}, Distance: 1150,
		Reason: protocol.ReasonStop, Cause: "S", Path: 7, Restrictions: restrictions,
	}, a.answer(vital.Guidance{Path: 7, Restrictions: restrictions}))
	r.Authorise(vital.Guidance{})
	require.Len(t, r.sent[a.link], 1)
}

func TestS7NoAuthorityAnswersAReportThatIsOldOrRefusedOrTheLast(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500").exits()
	r.wait(tick)
	r.Authorise(vital.Guidance{})
	a.says(protocol.CodeImplausible, "a:500")
	r.Authorise(vital.Guidance{})
	a.runsTo("c:1000", beyond(100))
	r.Authorise(vital.Guidance{})
	require.Empty(t, r.sent)
}

func TestS4EveryAuthorityIsCheckedBeforeItIsSent(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	other := r.train("B", "r:300")
	a := r.train("A", "a:500").by("P.N", "n").gets("n:500").review()
	p.says("lost")
	a.reports("a:500")
	other.review()
	got := a.answer(vital.Guidance{})
	require.Equal(t, forward("a"), got.Blocks)
	require.Equal(t, protocol.Shorten{ID: a.Shorten().ID, Distance: 480}, got.Shorten)
	require.Equal(t, 480.0, got.Distance)
}

func TestAnAuthorityNamesAStopOnlyWithinItsLimit(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").gets("a:900")
	require.Equal(t, protocol.StopAhead{ID: "S", Distance: 400}, a.answer(vital.Guidance{Stop: "S", StopAt: m(900)}).Stop)
	require.Zero(t, a.reports("a:500").answer(vital.Guidance{Stop: "S", StopAt: m(900.001)}).Stop)
	require.Zero(t, a.reports("a:500").answer(vital.Guidance{StopAt: m(900)}).Stop)

	got := r.train("B", "b:500", offered).answer(vital.Guidance{Stop: "S", StopAt: m(500)})
	require.Equal(t, protocol.ReasonEntry, got.Reason)
	require.Zero(t, got.Stop)
}

func TestAnEmergencyStopIsTheReasonWhateverElseIsGiven(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").gets("a:900")
	r.Stop(a.Train, "op")
	got := a.review().asks("a:900").answer(vital.Guidance{})
	require.Equal(t, protocol.ReasonEmergency, got.Reason)
	require.Equal(t, "op", got.Cause)
	require.Zero(t, got.Distance)
}

func TestH27AnAuthorityStartsWithTheBlockByWhichTheTrainNamedItsFront(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").by("b").gets("a:1000").runsTo("b:0")
	require.Equal(t, forward("a"), a.answer(vital.Guidance{}).Blocks)
	require.Equal(t, forward("b"), a.reports("b:0").gets("b:500").answer(vital.Guidance{}).Blocks)
	require.Equal(t, forward("a", "b"), a.reports("a:1000").answer(vital.Guidance{}).Blocks)
}

func TestAnAuthorityThatWasSentDoesNotChangeWithTheCourse(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("normal")
	a := r.train("A", "a:500").by("P.N", "n").gets("n:500")
	first := a.answer(vital.Guidance{})
	a.cutTo("a:600").reports("a:500", agrees(a.Shorten().ID))
	r.Truncate(a.Train, 0)
	a.by("P.R", "r")
	require.Equal(t, forward("a", "P.N", "n"), first.Blocks)
}

func TestACutIsPushedOnlyToATrainThatAskedAndCanHear(t *testing.T) {
	push := func(a *train, to string) int {
		before := len(a.r.sent[a.link])
		a.r.Push(a.Train, vital.Bound{At: a.at(to)}, vital.Guidance{})
		return len(a.r.sent[a.link]) - before
	}
	r := newRig(t, line)
	a := r.train("A", "a:500", pushCuts).gets("a:900")
	require.Zero(t, push(a, "a:800"), "it has had no authority")
	a.answered()
	require.Zero(t, push(a, "a:900"), "there is no cut")
	require.Equal(t, 1, push(a, "a:700"))
	pushed := r.sent[a.link][1].(*protocol.Authority)
	require.Equal(t, uint64(2), pushed.Ack)
	require.Equal(t, 200.0, pushed.Distance)
	r.Disconnect(a.Train)
	require.Zero(t, push(a, "a:600"), "it is not connected")

	b := r.train("B", "b:500").gets("b:900")
	b.answered()
	require.Zero(t, push(b, "b:700"), "it did not ask")
}

func TestS8NoAuthorityIsSentAfterAFailedWriteOrToATrainThatHasGone(t *testing.T) {
	r, _ := running(t)
	r.FailStore()
	r.Authorise(vital.Guidance{})
	require.Empty(t, r.sent)

	r = newRig(t, line)
	a := r.train("A", "a:500", offered)
	r.Disconnect(a.Train)
	r.Authorise(vital.Guidance{})
	require.Empty(t, r.sent)
}

func TestALimitAtAJointIsNamedByTheBlockBeforeIt(t *testing.T) {
	_, a := running(t)
	got := a.cutTo("a:1000").answer(vital.Guidance{})
	require.Equal(t, forward("a"), got.Blocks)
	require.Equal(t, protocol.Place{Block: "a", Offset: 1000}, got.Limit)
}
