package vital

import (
	"cmp"
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

const (
	// RadioAllowance is by how much, in all, a train's reports may come closer together than they were sent.
	RadioAllowance = time.Second
	// surge is a bound on acceleration, in m/s², for a train that states none; one that does may also be on a fall.
	surge = 3.0
	// overspeed is how much faster than its top speed a train is thought able to run.
	overspeed = 1.1
	// PoorBraking is taken for a train that states no performance, in m/s².
	PoorBraking = 0.5
	// Gravity is in m/s².
	Gravity = 9.81
)

// An Envelope bounds where a train can be by the core's own clock, whatever it says
// (H23): at Since, its front was no farther than Front, and no faster than Speed.
type Envelope struct {
	Front blocks.Distance
	Speed float64
	Since time.Duration // never after Now
}

func (t *train) surge() float64 { return max(surge, t.Performance.Acceleration+1) }

func (c *Core) topSpeed(t *train) float64 { return cmp.Or(t.Performance.MaxSpeed, c.fastest) }

// run is the farthest that a train goes in some seconds, from one speed and up to another.
func (t *train) run(speed, top, seconds float64) blocks.Distance {
	rising := min(seconds, (top-speed)/t.surge())
	return blocks.Distance(1000 * min((speed+t.surge()*rising/2)*rising+top*(seconds-rising), farthestBeyond))
}

// farthest returns the farthest that a train's front can now be.
func (c *Core) farthest(t *train) blocks.Distance {
	e := &t.Envelope
	return e.Front + t.run(e.Speed, max(e.Speed, overspeed*c.topSpeed(t)), (c.state.Now-e.Since).Seconds())
}

// narrow moves an envelope up to a report that lies within it. The report uses up the time that
// its distance or its gain in speed needs, so no number of reports goes faster than the clock.
func (c *Core) narrow(t *train, front, farthest blocks.Distance, speed float64) {
	e := &t.Envelope
	elapsed := (c.state.Now - e.Since).Seconds()
	front, speed = min(front, farthest), min(speed, e.Speed+t.surge()*elapsed, overspeed*c.topSpeed(t))
	used := max(elapsed*float64(front-e.Front)/float64(farthest-e.Front+1), (speed-e.Speed)/t.surge(), 0)
	*e = Envelope{front, speed, max(e.Since+time.Duration(used*float64(time.Second)), c.state.Now-RadioAllowance)}
}

// jumps reports whether a train has come farther than it could have by its own clock, if it gives one.
func (t *train) jumps(r *protocol.Report, f fix) bool {
	timed := r.Time > t.Clock && t.Clock != 0
	return timed && f.behind-t.Front > t.run(max(t.Speed, r.Speed), HighestSpeed, r.Time-t.Clock)+t.Error+f.error+creep
}

// StopsIn returns how much longer a train may go on moving, if it is given no more authority (H31).
func (c *Core) StopsIn(v Train) time.Duration {
	t, p := v.t, v.t.Performance
	if !t.OnTrack || t.Stabled {
		return 0
	}
	left := max(t.AnsweredAt, t.MovingAt) + c.rules.Timeout + time.Nanosecond - c.state.Now
	// After a stopped start, the operator has seen every train at rest.
	if !c.state.Orders.Recovering {
		braking := cmp.Or(p.Braking, PoorBraking)
		braking = max(braking-Gravity*t.Fall, braking/4)
		speed := max(t.Speed, t.Envelope.Speed)
		speed = max(speed, min(speed+cmp.Or(p.Acceleration, surge)*c.rules.Timeout.Seconds(), c.topSpeed(t)))
		if !t.Exit && t.Shorten.ID == 0 && !t.Early && t.Doubts&Jumped == 0 {
			speed = min(speed, max(t.Speed, math.Sqrt(2*braking*max(t.HeldTo-t.Front, 0).Metres()))) // it can stop within its authority
		}
		left += time.Duration((speed/braking + p.Reaction) * float64(time.Second))
	}
	return max(left, 0)
}
