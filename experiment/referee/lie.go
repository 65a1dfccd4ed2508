package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/protocol"
)

// The terms of the bound on what a lie may cost, as docs/verify.md gives them.
const (
	leastAcceleration = 3.0 // m/s²
	spareAcceleration = 1.0 // m/s², over what a train states
	overspeed         = 1.1
	radioAllowance    = time.Second
	creep             = 1.0 // m

	// Values beyond these are absurd, and may cost nothing.
	greatestError = 1000 // m
	highestSpeed  = 300  // m/s
)

// credit is how far a train's word may be taken.
type credit struct {
	// doubted means that the unit's idea of the train may have parted from the truth, through no fault of the unit.
	doubted bool
	// excused means that the train may be where it has no authority to be, by its own act.
	excused bool
	// lying is about its latest report.
	lying, liedOffTrack bool
	// falselyTurned means that its latest report claimed a change of ends which the unit must refuse.
	falselyTurned bool
	// believable is the most that its latest lie can have proven of its front.
	believable float64

	// The most generous of what its hellos have said.
	acceleration, topSpeed, leastLength float64
	// anchors are the reports from which the unit may be reckoning how far the train can have come.
	anchors []anchor
	// laggards are places from which the unit may be reckoning too little. Until it has caught up, it reckons at top speed.
	laggards []anchor
}

// An anchor is the farthest that a report put the front, with its speed and when it arrived.
type anchor struct {
	at           time.Duration
	front, speed float64
}

func (t *train) noteStock(m *protocol.Hello) {
	t.kinds = m.Kinds
	top := m.Performance.MaxSpeed
	if top == 0 {
		top = t.referee.topSpeed
	}
	t.topSpeed = max(t.topSpeed, overspeed*top)
	t.acceleration = max(t.acceleration, leastAcceleration, m.Performance.Acceleration+spareAcceleration)
	if m.Length > 0 && (t.leastLength == 0 || m.Length < t.leastLength) {
		t.leastLength = m.Length
	}
}

// reach is how far the front can be at a time, running flat out from an anchor.
func (t *train) reach(from anchor, at time.Duration) float64 {
	seconds, shortfall := (at - from.at).Seconds(), max(t.topSpeed-from.speed, 0)
	gaining := min(seconds, shortfall/t.acceleration)
	return from.front + t.topSpeed*seconds - shortfall*gaining + t.acceleration*gaining*gaining/2
}

// farthest is the most that the unit may believe of the front.
func (t *train) farthest(now time.Duration) float64 {
	farthest := math.Inf(-1)
	for _, a := range t.anchors {
		farthest = max(farthest, t.reach(a, now+radioAllowance+2*t.referee.options.Lag)+creep)
	}
	return farthest
}

// addAnchor keeps the list short by making its two oldest into one that reaches as far as either.
func (t *train) addAnchor(a anchor) {
	const most = 32
	if list := t.anchors; len(list) == most {
		list[1] = anchor{list[0].at, max(list[0].front, list[1].front), max(list[0].speed, list[1].speed)}
		t.anchors = slices.Delete(list, 0, 1)
	}
	t.anchors = append(t.anchors, a)
}

// trimAnchors follows the answer to a true report. If that lies within reach of every
// earlier anchor, with no allowance, then the unit has no ground to reckon from any of them.
func (t *train) trimAnchors() {
	n := len(t.anchors) - 1
	// In a burst after a stall each report may be within reach of the last, and yet not of the first. A hello, at top speed, begins none.
	if n < 1 || t.lying || t.anchors[n].at == t.anchors[n-1].at && t.anchors[n-1].speed < t.topSpeed {
		return
	}
	latest := t.anchors[n]
	short := func(a anchor) bool { return t.reach(a, latest.at) < t.front-t.error }
	if !slices.ContainsFunc(t.anchors[:n], short) && !slices.ContainsFunc(t.laggards, short) {
		t.anchors, t.laggards = append(t.anchors[:0], latest), nil
	}
}

// reckonAfresh follows a restart. The unit does not know how long it was down, and starts again from the last place that it believed.
func (t *train) reckonAfresh(now time.Duration) {
	least := t.front - t.error
	for _, a := range slices.Concat(t.anchors, t.laggards) {
		least = min(least, a.front)
	}
	t.laggards = append(t.laggards, anchor{at: now, front: least})
}

// forgetAnchors is for a new lane, on which the old ones have no place.
func (t *train) forgetAnchors() {
	t.anchors, t.laggards = append(t.anchors[:0], anchor{front: math.Inf(1)}), nil
}

// falseReport frees the most that a lie may cost (H22 to H24).
func (t *train) falseReport(now time.Duration, m *protocol.Report) {
	t.falselyTurned, t.believable = false, math.Inf(1)
	if m.Speed < 0 || m.Speed > highestSpeed || m.Error < 0 || m.Error > greatestError {
		return
	}
	t.unsight()
	if m.Reversed && m.Speed == 0 && (t.mayTurn || t.turning()) {
		t.loseTrack()
	}
	if !t.followed() {
		return
	}
	t.falselyTurned = m.Reversed
	if m.Shortened != 0 {
		t.excused = true
		t.confirm(m.Shortened)
	}
	// A place that is not on the lane may be one that the unit can make sense of.
	farthest := t.farthest(now)
	least := farthest
	if at := t.onlyPassage(m.Front.Block, m.Front.Direction); at >= 0 {
		least = t.lane[at].place(m.Front.Offset) + m.Beyond - m.Error
	}
	if least <= farthest+tolerance {
		t.addAnchor(anchor{now, least + 2*m.Error, m.Speed})
		t.laggards = append(t.laggards, anchor{at: now, front: min(least, t.front)})
	}
	t.believable = min(least, farthest)
	if m.Complete {
		t.freeTo(t.believable - t.length)
		t.excused = t.excused || t.tail > t.front // a point ahead of it may now be thrown
	}
	if t.tail >= t.head {
		t.loseTrack()
	}
}

// turning reports whether the train has truly changed ends, and no report of that has been answered.
func (t *train) turning() bool { return t.voidBefore > t.authorised }

// checkNotTurned checks that the answer to a lie does not face the way that the lie claimed (H22).
func (t *train) checkNotTurned(now time.Duration, a *protocol.Authority) {
	if t.lying && t.falselyTurned && t.followed() && len(a.Blocks) > 0 {
		first := a.Blocks[0]
		if t.onlyPassage(first.Block, first.Direction.Opposite()) >= 0 && !slices.ContainsFunc(t.lane, func(p passage) bool { return p.is(first.Block, first.Direction) }) {
			t.breach(now, "S2", first.Block, "%s was taken to have changed ends, though it was not told to, or was not at rest", t.id)
		}
	}
}
