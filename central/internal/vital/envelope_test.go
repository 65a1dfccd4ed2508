package vital_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Reports may bunch by 1 s, and 1 m is forgiven. A train gains 3 m/s², or 1 more than it states, up to 1.1 times its top speed.
func TestH23TrackIsFreedNoFasterThanTheTrainCouldRun(t *testing.T) {
	eager := briskBut(func(p *protocol.Performance) { p.Acceleration = 5 })
	for name, c := range map[string]struct {
		stock    word
		atRest   bool
		after    time.Duration
		farthest float64
	}{
		"from rest":            {long(100), true, 3 * second, 3*4*4/2 + 1},
		"up to its top speed":  {long(100), true, 9 * second, 22*10 - 80.667 + 1}, // it loses 22²/6 m in gaining speed
		"its own acceleration": {eager, true, 3 * second, 6*4*4/2 + 1},
		"after a hello":        {long(100), false, 0, 22 - 0.667 + 1}, // it loses 2²/6 m
	} {
		for excess, rear := range map[float64]float64{0: 400 + c.farthest, 0.001: 400} {
			r := newRig(t, line)
			a := r.hello("A", "a:500", c.stock).gets("a:1000")
			if c.atRest {
				a.reports("a:500")
			}
			r.wait(c.after)
			a.reports(fmt.Sprintf("a:%.3f", 500+c.farthest+excess))
			require.Equal(t, m(rear), a.Rear(), name)
			require.Equal(t, excess > 0, a.Early(), name)
		}
	}
}

func TestH23ReportsFromTooFarOnFreeTrackOnlyAsTheClockAllows(t *testing.T) {
	r, a := running(t)
	r.wait(3 * second)
	a.reports("b:400").holds("a:400", "b:500").shows(vital.Outran)
	a.reports("b:400").holds("a:425", "b:500").shows(0)
	r.wait(2 * second)
	a.reports("b:400").holds("a:455", "b:500")
	r.hello("A", "b:400").reports("b:400").holds("a:455", "b:500")
}

func TestH23ManySmallStepsAreNoFasterThanOne(t *testing.T) {
	_, a := running(t)
	for step := range 50 {
		a.reports(fmt.Sprint("a:", 500+step), speed(20))
	}
	require.LessOrEqual(t, a.Rear(), m(400+1.5+1))
}

func TestH23AReportUsesUpTheTimeThatItsSpeedNeeds(t *testing.T) {
	r, a := running(t)
	a.reports("a:500", speed(1.5))
	require.Equal(t, vital.Envelope{Front: m(500), Speed: 1.5, Since: r.now - second/2}, a.Snapshot().Envelope)
	a.reports("a:500", speed(20))
	require.Equal(t, vital.Envelope{Front: m(500), Speed: 3, Since: r.now}, a.Snapshot().Envelope)
}

func TestH24OneReportFromBeyondTheBorderDoesNotRemoveATrain(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "c:200").exits().reports("c:1000", beyond(500)).holds("c:100", "c:1000")
	require.True(t, a.reports("c:200").frontIs("c:200").OnTrack())
}

// Its authority lasts 5 s, in which it may gain speed. It then reacts, and brakes.
func TestH31HowLongATrainMayGoOnMoving(t *testing.T) {
	for name, c := range map[string]struct {
		track   railway
		drive   func(*rig) *train
		seconds float64
	}{
		"no authority":          {line, func(r *rig) *train { return r.train("A", "a:500", performs(brisk)) }, 5 + 2},
		"from rest":             {line, func(r *rig) *train { return r.train("A", "a:500", performs(brisk)).gets("a:900") }, 5 + 2 + 5},
		"8 m, so at most 4 m/s": {line, func(r *rig) *train { return r.train("A", "a:500", performs(brisk)).gets("a:508") }, 5 + 2 + 4},
		"8 m to an exit":        {line, func(r *rig) *train { return r.train("A", "c:992", performs(brisk)).exits() }, 5 + 2 + 5},
		"8 m that has been cut": {line, func(r *rig) *train { return r.train("A", "a:500", performs(brisk)).gets("a:508").cutTo("a:504") }, 5 + 2 + 5},
		"a front too far on": {line, func(r *rig) *train {
			return r.train("A", "a:500", performs(brisk)).gets("a:508").reports("a:508")
		}, 5 + 2 + 5},
		"near its top speed":     {line, func(r *rig) *train { return r.train("A", "a:200", performs(brisk), speed(28)).gets("a:900") }, 5 + 2 + 30},
		"no stated performance":  {line, func(r *rig) *train { return r.train("A", "a:500").gets("a:900") }, 5 + 3*5/0.5},
		"on a fall of 2 percent": {hills, func(r *rig) *train { return r.train("A", "b:500", performs(brisk)).gets("b:900") }, 5 + 2 + 5/(1-9.81*0.02)},
	} {
		r := newRig(t, c.track)
		a := c.drive(r)
		a.answered()
		require.InDelta(t, c.seconds, r.StopsIn(a.Train).Seconds(), 1e-6, name)
	}
}

func TestH23NoStatedSpeedRaisesTheEnvelopeAboveTheTop(t *testing.T) {
	_, a := running(t)
	require.InDelta(t, 22, a.runsTo("a:500", speed(300)).Snapshot().Envelope.Speed, 1e-9)
}

func TestH31ATrainThatIsDoubtedIsNotThoughtToStopWithinItsAuthority(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500", performs(brisk)).answered().says(protocol.CodeImplausible, "c:500")
	require.Equal(t, (5+2+5)*second+tick, r.StopsIn(a.Train))
}
