package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestS8OrdersAreStoredOnceAndSharedWithNobody(t *testing.T) {
	r := newRig(t, fork)
	orders := func() vital.Orders {
		return vital.Orders{Closed: []blocks.BlockID{1}, Locks: []vital.PointLock{{By: "op"}}}
	}
	given := orders()
	r.SetOrders(given)
	for _, o := range []vital.Orders{given, r.Orders(), r.Snapshot().Orders} {
		o.Closed[0], o.Locks[0].By = 2, "nobody"
	}
	require.Equal(t, orders(), r.Orders())
	require.True(t, r.Changes().Orders)
	require.False(t, r.Changes().Orders)
}

func TestH26AVehicleIsHeldTrack(t *testing.T) {
	r := newRig(t, line)
	v := r.vehicle("V", "b", 200, 300).holds("b:200", "b:300")
	require.True(t, v.Vehicle() && v.Stabled())
	r.refusesHello(protocol.CodeRefused, "V", "c:500")
	a := r.hello("A", "a:500").by("b").asks("b:900").limitIs("b:150", protocol.ReasonTrain, "V")
	r.vehicle("V", "c", 0, 10)
	r.holders("c", "V")

	_, placed := r.PlaceVehicle("A", r.part("c", 500, 600))
	require.False(t, placed)
	require.Empty(t, a.Stray())
	require.True(t, r.ReleaseTrain(v.Train))
	r.holders("c")
	a.gets("b:900")
}

func TestH31ATrainIsReleasedOnlyOnceItMustHaveStopped(t *testing.T) {
	r, a := running(t, performs(brisk), speed(18))
	a.answered()
	r.wait((5 + 2 + 18 + 5) * second)
	require.False(t, r.ReleaseTrain(a.Train))
	r.holders("b", "A")
	r.wait(tick)
	require.True(t, r.ReleaseTrain(a.Train))
	r.holders("b")
}

func TestATestBenchCanForgetATrainThatMoves(t *testing.T) {
	r, a := running(t, speed(18))
	a.answered()
	r.Forget(a.Train)
	r.holders("b")
}

func TestH31AfterAStoppedStartOnlyTheAuthorityMustRunOut(t *testing.T) {
	r, a := running(t, speed(18))
	a.answered()
	r.SetOrders(vital.Orders{EmergencyBy: "op", Recovering: true})
	require.Equal(t, 5*second+tick, r.StopsIn(a.Train))
}

func TestH31ATailIsReleasedOnlyIfVehiclesWereLost(t *testing.T) {
	r, a := running(t)
	require.False(t, r.ReleaseTail(a.Train))
	a.runsTo("a:800", incomplete, within(5))
	require.True(t, r.ReleaseTail(a.Train))
	a.holds("a:694.999", "b:500").doubted(vital.Incomplete)

	a.reports("b:400", incomplete)
	r.ReleaseTail(a.Train)
	a.holds("a:694.999", "b:500") // a report from too far on is no ground
}

func TestH31ReleasingTheTailAcceptsALesserLength(t *testing.T) {
	r, a := running(t)
	r.hello("A", "a:500", long(60))
	require.True(t, r.ReleaseTail(a.Train))
	a.holds("a:439.999", "b:500").doubted(0)
	require.Equal(t, m(60), a.Stock().Length)

	r.hello("A", "c:500", long(40))
	r.ReleaseTail(a.Train)
	r.settle()
	require.Equal(t, m(40), r.store["A"].Length, "though it is astray")
}

func TestH31ReleasingTheTailKeepsAPlaceThatTheTrainMayStillBeIn(t *testing.T) {
	r, a := running(t)
	a.runsTo("a:600", incomplete).says(protocol.CodeImplausible, "c:500")
	r.ReleaseTail(a.Train)
	a.holds("a:400", "b:500")
	r.holders("c", "A")
	a.reports("a:600", incomplete)
	r.ReleaseTail(a.Train)
	r.holders("c")
}

func TestH31ReleasingTheTailOfATrainThatHasLeftForgetsIt(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:500").exits().runsTo("c:1000", beyond(200), incomplete)
	r.ReleaseTail(a.Train)
	require.True(t, a.Removed())
}

func TestH31ReleasingTheTailFreesADiamondBehindTheTrain(t *testing.T) {
	r := newRig(t, diamond)
	a := r.train("A", "a:500").by("d", "b").gets("b:500").runsTo("b:200", incomplete)
	r.ReleaseTail(a.Train)
	r.holders("d")
}

func TestH26AVehicleNeedsANameAndSomeOfOneBlock(t *testing.T) {
	r := newRig(t, line)
	for _, part := range []vital.Part{r.part("a", -0.001, 10), r.part("a", 10, 10), r.part("a", 0, 1000.001)} {
		_, placed := r.PlaceVehicle("V", part)
		require.False(t, placed, part)
	}
	_, placed := r.PlaceVehicle("", r.part("a", 0, 10))
	require.False(t, placed)
	r.holders("a")
	r.vehicle("V", "a", 0, 1000)
}

func TestH25AStoppedStartStopsEveryTrain(t *testing.T) {
	r := newRig(t, line)
	r.SetOrders(vital.Orders{Recovering: true})
	r.hello("A", "a:500").asks("a:900").limitAt("a:500")
	r.SetOrders(vital.Orders{Recovering: true, EmergencyBy: "op"})
	require.Equal(t, "op", r.Orders().EmergencyBy)
}

func TestH31ATrainThatSaysThatItMovesIsNotReleasedThoughItIsNotBelieved(t *testing.T) {
	r, a := running(t, performs(brisk))
	a.answered()
	r.wait(600 * second)
	a.says(protocol.CodeImplausible, "c:500")
	require.Zero(t, r.StopsIn(a.Train))
	a.says(protocol.CodeImplausible, "c:500", speed(18))
	require.False(t, r.ReleaseTrain(a.Train))
}
