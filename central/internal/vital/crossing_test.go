package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func (d *terminal) closed() bool { return d.r.ProvenClosed(d.crossing()) }

func TestS5ACrossingIsProvenOnlyByAFreshAnswerToTheCommandToClose(t *testing.T) {
	r := newRig(t, roads)
	x := r.crossing("Y")
	require.False(t, x.says("closed").closed(), "it was not told to")
	r.Close(x.crossing())
	x.status("closed", 0, 0)
	require.False(t, x.closed(), "it had not heard the command")
	for _, state := range []string{"open", "warning", "obstructed", "failed"} {
		require.False(t, x.says(state).closed(), state)
	}
	require.Equal(t, protocol.CodeMalformed, x.status("ajar", 1, 0))
	r.Close(x.says("closed").crossing())
	r.wait(5*second - tick)
	require.True(t, x.closed(), "a repeat is the same command")
	r.wait(tick)
	require.False(t, x.closed())
}

func TestH15AfterACrossingIsOpenedAndClosedAnOldStatusIsNoProof(t *testing.T) {
	r := newRig(t, roads)
	x := r.shut(0, "X")[0]
	r.Open(x.crossing())
	require.False(t, r.Crossing(x.crossing()).Answered)
	require.False(t, r.Crossing(x.crossing()).Warning)
	require.False(t, x.says("closed").closed())
	r.Open(x.crossing())
	require.True(t, r.Crossing(x.crossing()).Answered, "a repeat is the same command")
	r.Close(x.crossing())
	require.False(t, x.closed())
	x.status("closed", 3, 0)
	require.False(t, x.closed())
	require.Equal(t, "close open open close", x.commands())
}

func TestS5TheWarningCountsFromWhenItWasHeardOfWithoutABreak(t *testing.T) {
	r := newRig(t, roads)
	x := r.crossing("X")
	warnedFor := func(state string) float64 {
		r.wait(second)
		if c := r.Crossing(x.says(state).crossing()); c.Warning {
			return (r.now - c.WarningSince).Seconds()
		}
		return -1
	}
	require.Equal(t, -1.0, warnedFor("warning"), "it was not told to")
	r.Close(x.crossing())
	require.Equal(t, []float64{0, 1, 2, -1, 0, -1, 0}, []float64{
		warnedFor("warning"), warnedFor("obstructed"), warnedFor("closed"),
		warnedFor("failed"), warnedFor("closed"), warnedFor("open"), warnedFor("closed"),
	})
	r.wait(3 * second)
	require.Equal(t, 4.0, warnedFor("closed"))
	r.wait(4 * second)
	require.Equal(t, 0.0, warnedFor("closed"), "after a gap of a whole timeout")
}

func TestS5ACrossingOpensOnlyWhenNobodyHoldsIt(t *testing.T) {
	for place, held := range map[string]bool{
		"b:495": false, "b:495.001": true, "b:604.999": true, "b:605": false,
		"b:505<": false, "b:504.999<": true, "b:395.001<": true, "b:395<": false,
	} {
		r := newRig(t, roads)
		x := r.shut(0, "X")[0]
		r.hello("A", place)
		r.Open(x.crossing())
		require.Equal(t, held, x.commands() == "close", place)
		require.Equal(t, held, r.CrossingHeld(x.crossing()), place)
	}
}

func TestH25NoCrossingOpensWhileTheTablesMayBeWrong(t *testing.T) {
	r := newRig(t, roads)
	x := r.crossing("X").says("closed")
	r.SetOrders(vital.Orders{EmergencyBy: "op", Recovering: true})
	r.Open(x.crossing())
	r.SetOrders(vital.Orders{})
	r.FailStore()
	r.Open(x.crossing())
	require.Empty(t, x.commands())
}

func TestH21ACrossingThatATrainMayBeOnIsClosedUnasked(t *testing.T) {
	r := newRig(t, roads)
	x := r.crossing("X").says("open")
	require.Empty(t, x.commands())
	r.train("A", "b:490").reports("b:490", within(20))
	require.Equal(t, "close", x.says("open").says("warning").commands())
}

func TestACommandWaitsForAConnection(t *testing.T) {
	r := newRig(t, roads)
	r.Close(0)
	require.Empty(t, r.sent)
	require.False(t, r.crossing("X").says("closed").closed())
}
