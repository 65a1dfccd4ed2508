package vital_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestS1ACourseTakesOnlyABlockThatJoinsIt(t *testing.T) {
	r := newRig(t, fork)
	a := r.hello("A", "a:500")
	for _, name := range []string{"n", "a", "a<", "P.N<"} {
		r.Append(a.Train, r.on(name))
	}
	require.Equal(t, 1, a.Legs())
	a.by("P.R")
	require.Equal(t, vital.Leg{On: r.on("P.R"), Start: m(1000), End: m(1040)}, a.Leg(1))
	r.holders("P.R")
}

func TestS2TruncateForgetsOnlyWhatIsNotHeld(t *testing.T) {
	r := newRig(t, roads)
	a := r.hello("A", "a:500").by("b", "c").gets("b:1")
	r.Truncate(a.Train, a.at("c:1000"))
	require.Equal(t, 3, a.Legs())
	r.Truncate(a.Train, a.at("c:999.999"))
	require.Equal(t, 2, a.Legs())
	r.Truncate(a.Train, 0)
	require.Equal(t, 2, a.Legs())
}

func TestS1ACourseIsLengthenedToSeeTrainsWithinTheMargin(t *testing.T) {
	r := newRig(t, fork)
	a := r.hello("A", "a:500")
	r.LookBeyond(a.Train, m(950))
	require.Equal(t, 1, a.Legs())
	r.LookBeyond(a.Train, m(1000))
	require.Equal(t, 2, a.Legs(), "it stops at a point that lies ahead")
	r.LookBeyond(a.Train, m(1000.001))
	require.Equal(t, 3, a.Legs())
	r.LookBeyond(a.Train, m(9000))
	require.Equal(t, 3, a.Legs(), "it stops at the border")
}

func TestS5RoadsLieInTheOrderOfTravel(t *testing.T) {
	r := newRig(t, roads)
	b := r.block("b")
	road := func(id blocks.CrossingID, start float64) vital.Element {
		return vital.Element{Kind: vital.Road, Block: b, Crossing: id, Start: m(start), End: m(start + 10)}
	}
	require.Equal(t, []vital.Element{road(0, 495), road(1, 595)}, slices.Collect(r.hello("A", "b:200").Elements()))
	require.Equal(t, []vital.Element{road(1, 395), road(0, 495)}, slices.Collect(r.hello("B", "b:800<").Elements()))
}

func TestAnElementIsAheadUntilTheFrontHasSurelyPassedIt(t *testing.T) {
	r := newRig(t, roads)
	a := r.train("A", "b:509.999", within(5))
	require.Len(t, slices.Collect(a.Elements()), 2)
	a.reports("b:510", within(5))
	require.Len(t, slices.Collect(a.Elements()), 1)
	require.Len(t, slices.Collect(a.AllElements()), 2)

	a = newRig(t, roads).hello("A", "b:510", within(5))
	require.Empty(t, slices.Collect(a.ElementsTo(m(595))))
	require.Len(t, slices.Collect(a.ElementsTo(m(595.001))), 1)
}

func TestAnElementIsForgottenWithItsLeg(t *testing.T) {
	r := newRig(t, diamond)
	a := r.train("A", "a:500").by("d", "b").gets("b:500").runsTo("b:80")
	require.Equal(t, []vital.Element{{Kind: vital.Diamond, Block: r.block("d"), Start: m(1000), End: m(1020)}}, slices.Collect(a.AllElements()))
	require.Empty(t, slices.Collect(a.runsTo("b:100").AllElements()))
}

func TestTheGaugeIsTheHighestSpeedAndSteepestFallFromTheFront(t *testing.T) {
	gauge := func(a *train) [2]float64 {
		top, fall := a.Gauge()
		return [2]float64{top, fall}
	}
	require.Equal(t, [2]float64{40, 0.04}, gauge(newRig(t, hills).hello("A", "a:500")))
	require.Equal(t, [2]float64{20, 0.03}, gauge(newRig(t, hills).hello("A", "b:500<")))
	a := newRig(t, hills).hello("A", "b:50")
	require.Equal(t, [2]float64{20, 0.02}, gauge(a))
	require.Equal(t, [2]float64{30, 0.02}, gauge(a.by("c")))
	a.r.hello("A", "b:50", briskBut(func(p *protocol.Performance) { p.MaxSpeed = 25 }))
	require.Equal(t, [2]float64{25, 0.02}, gauge(a))
}

func TestAPlaceIsNamedByItsOffsetOnALeg(t *testing.T) {
	a := newRig(t, line).hello("A", "b:500<")
	for at, offset := range map[float64]float64{-50: 1000, 50: 950, 9000: 0} {
		require.Equal(t, protocol.Place{Block: "b", Offset: offset}, a.Place(0, m(at)))
	}
}

func TestAnElementIsBehindOnceALimitHasBeenGrantedPastIt(t *testing.T) {
	r := newRig(t, diamond)
	a := r.hello("A", "a:500").by("d", "b").gets("d:19.999")
	require.Len(t, slices.Collect(a.ElementsTo(vital.Far)), 1)
	require.Empty(t, slices.Collect(a.gets("d:20").ElementsTo(vital.Far)))
}
