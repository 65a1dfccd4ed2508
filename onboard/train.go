// Package onboard is a train: its motion, its protection (ATP), its driver (ATO)
// and its side of the protocol.
//
// A Train is a pure state machine, with no clock or I/O of its own. In each step
// its owner sends what Send returns, passes what arrives to Receive, and calls
// Advance. A Client does that over a WebSocket by the wall clock, and an
// experiment does it in memory in virtual time.
package onboard

import (
	"errors"
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// phase is how far a train's life has come.
type phase uint8

const (
	offered  phase = iota // waiting to be put on the track
	running               // on the track, at rest or not
	exited                // past a border, until its farewell
	leaving               // taken off at a stop, until its farewell
	stabling              // staying at a stop, until its farewell
	stabled
	gone
)

// Train is one train. It is not safe for concurrent use.
type Train struct {
	class  *Class
	now    time.Duration
	phase  phase
	faults faults

	// The truth, on the axis of the course.
	front, speed      float64
	odometer          float64
	frontLeg, rearLeg int
	nextJoint         float64 // where the front is when either end next passes a joint
	slope             float64 // gravity's deceleration
	frontGauge        gauge
	// bias is the reported front less the true one, and drift its growth with each metre.
	bias, drift float64

	tripped   bool // the emergency brake stays on until the train is at rest
	trippedAt time.Duration
	hindered  bool
	pace      pace
	work      work

	approach  approach
	coupler   coupler
	course    course
	limits    speedLimits
	authority authority
	journey   journey
	radio     radio
	events    []Event
}

// odometryDrift is the error that wheel wear and slip add to each metre.
const odometryDrift = 0.002

// NewTrain makes a train that is not on the track yet, with its link down.
func NewTrain(class *Class, plan Plan) (*Train, error) {
	if plan.ID == "" {
		return nil, errors.New("a train needs an id")
	}
	t := &Train{class: class, now: plan.Start, course: course{class: class, legs: make([]leg, 0, keptLegs+keptLegs/2)}}
	t.radio.hello = protocol.Hello{Protocol: protocol.Version, Role: protocol.RoleTrain, ID: plan.ID, Reversible: true}
	class.describe(&t.radio.hello)
	t.rank(&plan)
	t.radio.sent = make([]sentReport, 4)
	if err := t.standAt(plan.From, plan.Behind); err != nil {
		return nil, t.wrap(err)
	}
	if err := t.begin(plan.Calls, plan.Ending, plan.From, plan.Onward, plan.OnwardEnding); err != nil {
		return nil, t.wrap(err)
	}
	t.dropAuthority()
	if plan.EntrySpeed != 0 {
		if err := t.beginApproach(&plan); err != nil {
			return nil, t.wrap(err)
		}
	}
	if class.positionError > 0 {
		// A multiplicative hash spreads neighbouring seeds over both signs and a range of rates.
		spread := float64((plan.Seed+1)*0x9E3779B97F4A7C15>>11)/(1<<53) - 0.5
		t.drift = odometryDrift * (spread + math.Copysign(0.5, spread))
	}
	return t, nil
}

// ID is the name by which the central unit knows the train.
func (t *Train) ID() string { return t.radio.hello.ID }

// OnTrack reports whether the train has been put on the track, and has not left it.
func (t *Train) OnTrack() bool {
	return t.phase == running || t.phase == stabling || t.phase == stabled
}

// Done reports whether the train has left or stabled, and the central unit knows it.
func (t *Train) Done() bool { return t.phase >= stabled }

// Speed is the true speed.
func (t *Train) Speed() float64 { return t.speed }

// Odometer is the true distance that the train has run, whichever way. It is negative on the approach to a border.
func (t *Train) Odometer() float64 { return t.odometer }

// Front is the true front, or the border once the front has passed it.
func (t *Train) Front() blocks.Position {
	l := &t.course.legs[t.frontLeg]
	return blocks.Position{On: l.on, Offset: l.offset(t.front)}
}

// Extent is a part of a block, in metres from where On enters it.
type Extent struct {
	On       blocks.Directed
	From, To float64
}

// Body appends the track that truly lies under the train, from rear to front. A
// split train leaves a gap, and whatever is outside a border is left out.
func (t *Train) Body(into []Extent) []Extent {
	if !t.OnTrack() {
		return into
	}
	length := t.class.length
	if t.faults.split {
		length /= 2
		into = t.cover(into, t.faults.strandedRear, t.faults.strandedRear+length)
	}
	return t.cover(into, t.front-length, t.front)
}

func (t *Train) cover(into []Extent, rear, front float64) []Extent {
	for i := t.rearLeg; i <= t.frontLeg; i++ {
		l := &t.course.legs[i]
		from, to := 0.0, l.end-l.start
		if rear > l.start {
			from = rear - l.start
		}
		if front < l.end {
			to = front - l.start
		}
		if to-from > hair {
			into = append(into, Extent{l.on, from, to})
		}
	}
	return into
}

// reportedFront is where the train believes its front to be.
func (t *Train) reportedFront() float64 { return t.front + t.bias }

// safeFront is the farthest that the front can be, for all that the train knows.
func (t *Train) safeFront() float64 { return t.front + t.bias + t.class.positionError }
