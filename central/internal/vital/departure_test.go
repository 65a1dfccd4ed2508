package vital_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func (a *train) leaves(want protocol.Code) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, want, codeOf(a.r.Leave(a.link, a.Train, a.next())))
	a.r.settle()
	return a
}

func (a *train) stables(want protocol.Code) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, want, codeOf(a.r.Stable(a.link, a.Train, a.next())))
	a.r.settle()
	return a
}

func TestS2ATrainLeavesOrStablesOnlyIfItsLastWordWasThatItStandsComplete(t *testing.T) {
	for name, c := range map[string]struct {
		before func(*train)
		code   protocol.Code
	}{
		"moving":         {func(a *train) { a.reports("a:500", speed(0.001)).answered() }, protocol.CodeRefused},
		"incomplete":     {func(a *train) { a.reports("a:500", incomplete).answered() }, protocol.CodeRefused},
		"too far on":     {func(a *train) { a.reports("b:400").answered() }, protocol.CodeRefused},
		"not believed":   {func(a *train) { a.says(protocol.CodeImplausible, "a:500", speed(-1)) }, protocol.CodeRefused},
		"reconnected":    {func(a *train) { a.r.hello("A", "a:500") }, protocol.CodeRefused},
		"disconnected":   {func(a *train) { a.r.Disconnect(a.Train) }, protocol.CodeSuperseded},
		"a failed store": {func(a *train) { a.r.FailStore() }, protocol.CodeStorage},
	} {
		t.Run(name, func(t *testing.T) {
			_, a := running(t)
			c.before(a.answered())
			require.True(t, a.leaves(c.code).stables(c.code).holds("a:400", "b:500").OnTrack())
		})
	}
	newRig(t, line).hello("A", "a:500").leaves(protocol.CodeRefused).stables(protocol.CodeRefused)

	r, a := running(t)
	require.Equal(t, protocol.CodeStale, codeOf(r.Leave(a.link, a.Train, a.seq)))
}

func TestS2ATrainThatLeavesFreesAllThatItHeld(t *testing.T) {
	r, a := running(t)
	a.answered().leaves(accepted)
	require.True(t, a.Removed())
	require.False(t, a.Connection().Connected)
	r.holders("a")
	r.holders("b")
}

func TestS2AStabledTrainHoldsOnlyTheTrackUnderIt(t *testing.T) {
	r, a := running(t, within(5))
	r.AskToStop(a.Train, a.at("a:800"))
	a.answered()
	a.stables(accepted).holds("a:395", "a:505").limitIs("a:500", protocol.ReasonNoPath, "").notAsked()
	r.holders("b")
	require.Zero(t, r.StopsIn(a.Train))
	require.Nil(t, r.Stable(a.link, a.Train, a.seq), "it has missed its farewell")
	require.Equal(t, protocol.CodeStale, codeOf(r.Stable(a.link, a.Train, a.seq-1)))
	a.asks("a:900").limitAt("a:500")

	require.False(t, a.reports("a:500", within(5)).Stabled())
	a.gets("a:900").answered().stables(accepted)
	require.False(t, r.hello("A", "a:500").Stabled())
}

func TestAnOfferMayBeWithdrawnButNotStabled(t *testing.T) {
	r := newRig(t, line)
	a := r.hello("A", "a:500", offered).stables(protocol.CodeRefused)
	require.Zero(t, r.StopsIn(a.Train))
	require.True(t, a.leaves(accepted).Removed())
}

func TestH12SilenceAndADisconnectFreeNothing(t *testing.T) {
	r, a := running(t)
	r.Disconnect(a.Train)
	r.wait(1e6 * second)
	a.review().holds("a:400", "b:500")
	r.holders("b", "A")
}

func TestS2ATrainIsForgottenWhenItsRearHasPassedTheBorder(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500", within(5)).exits()
	a.runsTo("c:1000", beyond(104.9999), within(5)).holds("c:999.999", "c:1000").frontIs("c:1105").shows(0)
	r.holders("c", "A")
	a.reports("c:1000", beyond(105), within(5))
	require.True(t, a.Removed())
	r.holders("c")
	r.alarmed()
}

func TestS1ARunPastTheBorderWithNoAuthorityToItIsAnOverrun(t *testing.T) {
	r := newRig(t, line)
	r.train("A", "c:500").gets("c:999.999").runsTo("c:995").runsTo("c:1000", beyond(10)).holds("c:910", "c:1000").shows(vital.Overran)
}

// From rest it can have run 3·4²/2 m in 3 s and the radio's second, and a metre is forgiven.
func TestH23ATrainThatIsTooFarOnMayLeaveOnceItCouldHaveComeThere(t *testing.T) {
	r, a := running(t)
	a.reports("a:525").answered()
	r.wait(3*second - time.Millisecond)
	a.leaves(protocol.CodeRefused)
	r.wait(time.Millisecond)
	a.leaves(accepted)
}

func TestS2StablingOnAnOldReportKeepsAllThatTheTrainCouldHaveReached(t *testing.T) {
	for age, heldTo := range map[time.Duration]string{5 * second: "a:500", 5*second + tick: "a:554"} {
		r, a := running(t)
		a.answered()
		r.wait(age)
		a.stables(accepted).holds("a:400", heldTo).stables(accepted).holds("a:400", heldTo)
	}
}

func TestATrainThatHasLeftIsNotTakenToHaveDeclined(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500").exits()
	r.AskToStop(a.Train, a.at("c:800"))
	a.runsTo("c:1000", beyond(100)).shows(0)
}
