package movement

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// nextStep is the kind of step that a train needs next from traffic control.
type nextStep uint8

const (
	nextNone  nextStep = iota
	nextPlain          // it keeps nobody else from a junction, so there is no cause to wait
	nextLocking
	nextTurn
)

func kindOf(step *path.Step) nextStep {
	switch {
	case step.Turn:
		return nextTurn
	case step.Plain:
		return nextPlain
	default:
		return nextLocking
	}
}

const (
	// A command and its proof take a few reports to go round, and some time on the radio.
	reportsRoundTrip = 3
	radioRoundTrip   = time.Second
)

// wantsStep reports whether it is time to ask traffic control for a train's next step.
// The limit is that for other trains and the goal.
func (c *Control) wantsStep(t *Train, limit *vital.Bound) bool {
	gate := t.Trip.End
	switch {
	case t.goal.AuthorityTo <= gate, limit.Reason == protocol.ReasonTrain && limit.At+c.rules.Margin < gate:
		return false
	case t.next == nextTurn:
		return t.readyToTurn()
	case t.rangeEnd() <= gate, t.review.Stalled && t.Trip.Stalled():
		return false
	}
	switch advice, settingTime := c.box.Advise(&t.Train, t.approach); {
	case advice == signalbox.Wait:
		return false
	case advice == signalbox.Ask, advice == signalbox.AskInTime && c.needs(t, gate-c.widest, settingTime):
		return true
	}
	if t.next == nextPlain || t.Trip.Pressing || c.needs(t, gate-c.widest, 0) {
		return true
	}
	needed := false
	for m := range t.Elements() {
		switch {
		case m.Start >= gate:
			if c.due(t, m) {
				return true
			}
		case m.Kind == vital.Road && m.Start >= t.Given():
			// To close a road for a train, there must be room for the train beyond it.
			needed = needed || c.due(t, m)
			if needed && m.End+t.Room() > gate-c.widest {
				return true
			}
		}
	}
	return false
}

// due reports whether it is time to set an element for a train.
func (c *Control) due(t *Train, m vital.Element) bool {
	switch m.Kind {
	case vital.Point:
		id, lead := c.core.MachineOf(m.Block), time.Duration(0)
		if !c.core.Locked(id, c.layout.Blocks[m.Block].Lie) || m.Start > t.Trip.End || t.Trip.Forks() {
			lead = c.layout.Machines[id].ThrowTime
		}
		return c.needs(t, m.Start-c.rules.PointMargin, lead)
	case vital.Road:
		return c.needs(t, m.Start-c.rules.CrossingMargin, path.ClosingTime(c.layout, m.Crossing))
	default:
		return c.needs(t, m.Start-c.rules.Margin, 0)
	}
}

// needs reports whether a train must be given the track beyond a place now, if
// that takes some time. No train takes it for the length of its dwell (H11).
func (c *Control) needs(t *Train, at blocks.Distance, lead time.Duration) bool {
	if c.rules.Claim == blocks.AtOnce {
		return t.departIn <= c.roundTrip(t, lead)
	}
	return c.nears(t, at, lead)
}

// nears reports whether a train could have to brake for a place within some time.
func (c *Control) nears(t *Train, at blocks.Distance, within time.Duration) bool {
	running := c.roundTrip(t, within) - t.departIn
	return running >= 0 && at-t.Front()+t.approach <= t.runAndStop(t.Speed(), running)
}

func (c *Control) roundTrip(t *Train, lead time.Duration) float64 {
	return (lead + radioRoundTrip + reportsRoundTrip*min(t.interval, c.rules.Timeout/reportsRoundTrip)).Seconds()
}

// runAndStop returns the authority that a train needs to speed up for some seconds, and then stop.
func (t *Train) runAndStop(speed, seconds float64) blocks.Distance {
	p := t.Stock().Performance
	top, fall := t.Gauge()
	top = max(top, speed)
	if p.Braking == 0 {
		p.Braking, speed = vital.PoorBraking, top
	}
	final, run := top, top*seconds
	if speed < top {
		acceleration := p.Acceleration + vital.Gravity*fall
		final = min(top, speed+acceleration*seconds)
		run = final*seconds - (final-speed)*(final-speed)/(2*acceleration)
	}
	braking := max(p.Braking-vital.Gravity*fall, p.Braking/4)
	return blocks.MetresUp(run+final*p.Reaction+final*final/(2*braking)) + t.Stock().Standoff + t.Stock().Allowed
}

// sight is how far beyond a gate anything could be due before the gate is.
func (c *Control) sight(t *Train) blocks.Distance {
	if c.slowest == 0 {
		return c.widest
	}
	top, _ := t.Gauge()
	return max(blocks.MetresUp(top*c.slowest.Seconds()), t.Room()) + c.widest
}
