package onboard_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

const (
	lineSpeed = 80 / 3.6
	gravity   = 9.80665
)

func TestIdealRunningTimesMatchClosedForms(t *testing.T) {
	for _, permille := range []float64{0, 20, -20} {
		for _, step := range []time.Duration{50 * time.Millisecond, 200 * time.Millisecond, time.Second} {
			t.Run(fmt.Sprint(permille, "‰ ", step), func(t *testing.T) {
				layout := straight(t, fmt.Sprintf(", gradients: [[0, %v]]", permille))
				r := newRig(t, layout, ideal, through(onboard.Call{To: "S", Dwell: 30 * time.Second}))
				r.step = step
				slope := gravity * permille / 1000
				a, b := 1-slope, 1+slope
				least := 2000/lineSpeed + lineSpeed/(2*a) + lineSpeed/(2*b)

				arrived := r.await(onboard.Arrived)
				assert.GreaterOrEqual(t, arrived.At.Seconds(), least-0.005)
				assert.InDelta(t, least, arrived.At.Seconds(), 0.05)
				assert.InDelta(t, 2000, r.front(), 0.07)
				r.await(onboard.Left)
				assert.Equal(t, arrived.At+30*time.Second, r.all(onboard.Departed)[1].At, "the dwell is not rounded to a step")
				r.until(r.train.Done)
				assert.Empty(t, r.all(onboard.Tripped))
			})
		}
	}
}

func TestTractiveEffortAndResistance(t *testing.T) {
	// 200 t, and a tenth more in rotation. Effort falls evenly from 110 kN to 0 at 72 km/h,
	// against 11 kN, so dv/dt = 0.45 - v/40 and v = 18·(1 - exp(-t/40)).
	stock := ideal
	stock.MassT, stock.RotatingMass = 200, 0.1
	stock.TractiveEffortKN, stock.ResistanceKN = [][2]float64{{0, 110}, {72, 0}}, &[3]float64{11, 0, 0}
	r := newRig(t, straight(t, ""), stock, through())
	r.run(60 * time.Second)
	assert.InDelta(t, 18*(1-math.Exp(-1.5)), r.train.Speed(), 0.02)

	// 100 kN balances 10 + 0.5·v + 0.0166…·v² at 60 km/h.
	stock.MassT, stock.TractiveEffortKN, stock.ResistanceKN = 100, [][2]float64{{0, 100}}, &[3]float64{10, 0.5, 1.0 / 60}
	r = newRig(t, straight(t, ""), stock, through())
	r.runTo(2500)
	assert.InDelta(t, 60/3.6, r.train.Speed(), 0.02)
}

func TestH19TheLowestLimitHoldsUntilTheRearIsClear(t *testing.T) {
	r := newRig(t, straight(t, ", speeds: [[0, 80], [1000, 36], [1010, 54], [1300, 80]]"), ideal, through())
	r.amend = func(a *protocol.Authority) {
		if r.report.Front.Block == "a" {
			a.Restrictions = []protocol.Restriction{{From: 1250 - r.report.Front.Offset, To: 1260 - r.report.Front.Offset, Speed: 12}}
		}
	}
	fastest := map[float64]float64{}
	r.until(func() bool {
		x, limit := r.front(), lineSpeed
		switch {
		case x >= 1000 && x <= 1130:
			limit = 10
		case x >= 1250 && x <= 1380:
			limit = 12
		case x >= 1000 && x <= 1420:
			limit = 15
		}
		fastest[limit] = max(fastest[limit], r.train.Speed())
		if limit == 10 {
			require.InDelta(t, 10, r.train.Speed(), 0.001, "it brakes to the limit and no further")
			require.InDelta(t, 10, r.train.SpeedLimit(), 1e-9)
		}
		return x > 2400
	})
	require.Len(t, fastest, 4)
	for limit, speed := range fastest {
		assert.LessOrEqual(t, speed, limit+1e-9)
		assert.Greater(t, speed, limit-0.7)
	}
}

func TestH19ARestrictionHoldsUntilTheRearIsOverTheBorder(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through())
	r.amend = func(a *protocol.Authority) {
		_, front := r.along(r.report.Front.Block, r.report.Front.Offset)
		front += r.report.Beyond
		a.Restrictions = []protocol.Restriction{{From: 2900 - front, To: 3000 - front, Speed: 8}}
	}
	r.runTo(2900)
	from := r.now
	assert.InDelta(t, (100+120)/8.0, (r.await(onboard.Left).At - from).Seconds(), 0.11)
}

// Any stock that passes its check, on any profile, behind a train that moves in fits.
func TestS6TheDriverNeverTripsProtection(t *testing.T) {
	ran := 0
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 1))
		between := func(low, high float64) *float64 { return new(low + (high-low)*rng.Float64()) }
		var gradients, speeds []string
		var zones [][2]float64
		for x := 0; x < 2500; x += 20 + rng.IntN(500) {
			gradients = append(gradients, fmt.Sprintf("[%d, %d]", x, (rng.IntN(71)-35)*int(seed%3)/2))
		}
		for x := 0; x < 2500; x += 5 + rng.IntN(900) {
			kmh := 15 + rng.IntN(150)
			speeds, zones = append(speeds, fmt.Sprintf("[%d, %d]", x, kmh)), append(zones, [2]float64{float64(x), float64(kmh) / 3.6})
		}
		layout := straight(t, fmt.Sprintf(", gradients: [%s], speeds: [%s]", strings.Join(gradients, ","), strings.Join(speeds, ",")))
		stock := onboard.Stock{
			ID: "any", Length: *between(15, 125), MaxSpeedKMH: *between(40, 160), Acceleration: *between(0.4, 1.4),
			Braking: *between(0.5, 1.3), EmergencyBraking: between(0.6, 1.6), Ideal: seed%4 == 0,
			PositionError: between(0, 2.5), ReactionTime: between(0, 1), BuildUpTime: between(0, 1.5),
		}
		if _, err := onboard.NewClass(layout, stock); err != nil {
			continue
		}
		ran++
		plan := through(onboard.Call{To: "S"})
		plan.Seed = seed
		r := newRig(t, layout, stock, plan)
		r.step, r.limit = time.Duration(100+rng.IntN(900))*time.Millisecond, 0
		r.until(func() bool {
			if rng.Float64() < r.step.Seconds()/20 {
				r.limit += *between(0, 500)
			}
			x := r.front()
			if x > r.limit {
				t.Fatalf("seed %d: at %v, past the limit at %v", seed, x, r.limit)
			}
			for i, z := range zones {
				under := x >= z[0] && (i+1 == len(zones) || x-stock.Length < zones[i+1][0])
				if under && r.train.Speed() > z[1]+1e-9 {
					t.Fatalf("seed %d: %v m/s at %v, in a zone of %v", seed, r.train.Speed(), x, z)
				}
			}
			if _, reported := r.along("a", r.report.Front.Offset); r.train.Speed() == 0 && r.report.Speed == 0 && r.report.Seq > 0 {
				require.InDelta(t, x, reported, r.report.Error+0.002, "seed %d", seed)
			}
			return len(r.events) > 2
		})
		require.Equal(t, onboard.Arrived, r.events[2].Kind, "seed %d: %v", seed, r.events[2])
		require.InDelta(t, 1995, r.front(), 5, "seed %d", seed)
	}
	assert.Greater(t, ran, 200)
}

func TestPerformanceBoundsWhatTheTrainNeeds(t *testing.T) {
	r := newRig(t, straight(t, ", gradients: [[0, -25]]"), realistic, through())
	r.limit = 1500
	p := r.class.Performance()
	r.run(time.Second)
	r.until(func() bool {
		v := r.train.Speed()
		driver, protection := r.train.BrakingDistance()
		require.LessOrEqual(t, driver, v*v/(2*p.Braking)+p.Reaction*v+p.Standoff)
		require.Less(t, protection, driver)
		require.LessOrEqual(t, v, r.train.PermittedSpeed()+0.01)
		return v == 0
	})
	r.tick()
	assert.InDelta(t, 1500-p.Standoff, r.report.Front.Offset, 0.4)
	assert.GreaterOrEqual(t, r.report.Front.Offset, 1500-p.Standoff)
	assert.Greater(t, math.Abs(r.front()-r.report.Front.Offset), 0.1, "the position error is a real one")
}

func TestHindranceIsOnlyWhatTheLimitCosts(t *testing.T) {
	hindered := func(r *rig) bool { _, _, is := r.train.Hindrance(); return is }
	r := newRig(t, straight(t, ", speeds: [[0, 80], [1500, 30]]"), ideal, through(onboard.Call{To: "S", Dwell: time.Minute}))
	r.until(func() bool { return hindered(r) || r.train.Done() })
	assert.True(t, r.train.Done(), "neither a stop nor a speed limit is a hindrance")

	r = newRig(t, straight(t, ""), ideal, through())
	r.limit = 1000
	r.until(func() bool { return hindered(r) })
	assert.InDelta(t, 1000-lineSpeed*lineSpeed/2, r.front(), lineSpeed*r.step.Seconds())
	r.runToRest()
	r.tick()
	reason, cause, is := r.train.Hindrance()
	assert.Equal(t, []any{protocol.ReasonTrain, "B", true}, []any{reason, cause, is})
}

func TestAStepDoesNotAllocate(t *testing.T) {
	r := newRig(t, straight(t, ", gradients: [[0, 5], [900, -5]]"), realistic, through(onboard.Call{To: "S"}))
	r.run(10 * time.Second)
	var body []onboard.Extent
	assert.Zero(t, testing.AllocsPerRun(500, func() { r.tick(); body = r.train.Body(body[:0]) }))
}
