package onboard_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

func TestSafeBrakingModel(t *testing.T) {
	// At 20 m/s: 0.5 s and 0.3 s at 1 m/s², 0.2 s and half of 0.8 s at 20.8 m/s, and then 0.96 m/s².
	r := newRig(t, straight(t, ""), realistic, through())
	d := r.class.StoppingDistance(20, 0)
	assert.InDeltaSlice(t, []float64{2, 10.125, 6.195, 4.16, 8.32, 20.8 * 20.8 / 1.92},
		[]float64{d.PositionError, d.Reaction, d.Cutoff, d.Coast, d.BuildUp, d.Braking}, 1e-9)

	// Protection works in energy, and must agree with those kinematics.
	for _, permille := range []float64{0, -30} {
		r := newRig(t, straight(t, fmt.Sprintf(", gradients: [[0, %v]]", permille)), realistic, through())
		for _, x := range []float64{1, 50, 1000} {
			r.runTo(x)
			_, protection := r.train.BrakingDistance()
			assert.InDelta(t, r.class.StoppingDistance(r.train.Speed(), permille/1000).Total(), protection, 0.001)
		}
	}
}

func TestS7AuthorityExpiresFromWhenItsReportWasSent(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through())
	r.runTo(500)
	// The answer to this report spends three seconds on the way, and is the last.
	sent, late := r.now, *r.authorise(r.train.Send()[0].(*protocol.Report))
	r.drop = func(protocol.Message) bool { return true }
	r.run(3 * time.Second)
	late.Seq = r.seq + 1
	r.train.Receive(&late)
	r.run(2 * time.Second)
	assert.InDelta(t, lineSpeed, r.train.Speed(), 1e-9)
	r.run(10 * time.Second)
	assert.InDelta(t, lineSpeed-(r.now-sent-5*time.Second).Seconds(), r.train.Speed(), 1e-6)
	reason, _, _ := r.train.Hindrance()
	assert.Equal(t, onboard.Expired, reason)

	r.run(time.Minute)
	assert.Zero(t, r.train.Speed())
	r.drop = nil
	r.until(r.train.Done)
}

func TestH18StoppingOnAFallingGradient(t *testing.T) {
	overrun := func(adhesion float64) float64 {
		r := newRig(t, straight(t, ", gradients: [[0, -30]]"), realistic, through())
		r.limit = 1500
		r.runTo(500)
		r.train.SetAdhesion(adhesion)
		r.runToRest()
		assert.Equal(t, r.front() > r.limit, len(r.all(onboard.Tripped)) > 0)
		return r.front() - r.limit
	}
	assert.Negative(t, overrun(0))
	assert.Positive(t, overrun(0.6), "below the guaranteed rate, nothing is guaranteed")
}

func TestACutInsideTheCurveTripsTheTrain(t *testing.T) {
	for name, cut := range map[string]func(*rig){
		"cut":       func(r *rig) { r.limit = r.front() + 100 },
		"emergency": func(r *rig) { r.amend = func(a *protocol.Authority) { a.Reason = protocol.ReasonEmergency } },
		"failure":   func(r *rig) { r.train.SetFault(onboard.Failed, true) },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, straight(t, ""), realistic, through())
			r.runTo(500)
			from := r.front()
			cut(r)
			r.run(2 * time.Minute)
			assert.Len(t, r.all(onboard.Tripped), 1)
			// 1.4 s at the service rate, and the rest at the emergency rate.
			after := lineSpeed - 1.4*0.8
			assert.InDelta(t, 1.4*(lineSpeed+after)/2+after*after/1.92, r.front()-from, 0.01)

			r.limit, r.amend = 1e9, nil
			r.train.SetFault(onboard.Failed, false)
			r.until(r.train.Done)
		})
	}
}

func TestH4Shortening(t *testing.T) {
	ask := func(ahead float64, cut bool) (r *rig, place float64) {
		r = newRig(t, straight(t, ""), realistic, through())
		r.runTo(500)
		place = r.front() + ahead
		if cut {
			r.limit = place
		}
		r.amend = func(a *protocol.Authority) {
			a.Shorten = protocol.Shorten{ID: 7, Distance: max(place-r.report.Front.Offset, 0)}
		}
		r.run(2 * r.step)
		return r, place
	}
	answer := func(r *rig) [2]uint64 { return [2]uint64{r.report.Shortened, r.report.Declined} }

	r, place := ask(400, false)
	assert.Equal(t, [2]uint64{7, 0}, answer(r))
	r.runToRest()
	assert.InDelta(t, place-5, r.front(), 5, "its word binds it, though the authority runs on")
	assert.Empty(t, r.all(onboard.Tripped))
	r.amend = nil
	r.until(r.train.Done)

	r, _ = ask(250, false)
	assert.Equal(t, [2]uint64{0, 7}, answer(r))
	r.runTo(1000)
	assert.InDelta(t, lineSpeed, r.train.Speed(), 1e-9)

	r, place = ask(100, true)
	r.until(func() bool {
		require.Equal(t, [2]uint64{0, 0}, answer(r), "it promises nothing that it cannot keep")
		return r.train.Speed() == 0
	})
	r.run(2 * r.step)
	assert.Greater(t, r.front(), place)
	assert.Equal(t, [2]uint64{7, 0}, answer(r), "at rest, it can stop where it stands")
}

func TestASplitTrainLeavesItsRearAndSaysSo(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through())
	r.runTo(500)
	from := r.front()
	r.train.SetFault(onboard.Split, true)
	r.run(time.Minute)
	assert.False(t, r.report.Complete)
	body := r.train.Body(nil)
	require.Len(t, body, 2)
	assert.InDeltaSlice(t, []float64{from - 120, from - 60, r.front() - 60, from + lineSpeed*lineSpeed/2},
		[]float64{body[0].From, body[0].To, body[1].From, body[1].To}, 0.01)
	r.train.SetFault(onboard.Split, false)
	r.until(r.train.Done)
	assert.True(t, r.report.Complete)
}
