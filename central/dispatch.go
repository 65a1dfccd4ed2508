package central

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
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

func kindOf(step *traffic.Step) nextStep {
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
	// poorBraking is taken for a train that states no performance, in m/s².
	poorBraking = 0.5
	// A command and its proof take a few reports to go round, and some time on the radio.
	reportsRoundTrip = 3
	radioRoundTrip   = time.Second
)

// wantsStep reports whether it is time to ask traffic control for a train's next step.
// The limit is that for other trains and the goal.
func (u *Unit) wantsStep(t *train, limit *bound) bool {
	gate := t.trip.End
	switch {
	case t.Goal.Reach <= gate, limit.reason == protocol.ReasonTrain && limit.at+u.rules.Margin < gate:
		return false
	case t.Next == nextTurn:
		return t.mayTurn()
	case t.rangeEnd() <= gate:
		return false
	}
	if u.box != nil {
		if wanted, decided := u.wantsRoute(t); decided {
			return wanted
		}
	}
	if t.Next == nextPlain || t.trip.Pressing || u.needs(t, gate-u.widest, 0) {
		return true
	}
	needed := false
	for i := t.NextMark; i < len(t.Marks); i++ {
		switch m := &t.Marks[i]; {
		case m.Start >= gate:
			if u.due(t, m) {
				return true
			}
		case m.Kind == roadMark && m.Start >= t.given():
			// To close a road for a train, there must be room for the train beyond it.
			if needed = needed || u.due(t, m); needed && m.End+t.room() > gate-u.widest {
				return true
			}
		}
	}
	return false
}

// due reports whether it is time to set a mark for a train.
func (u *Unit) due(t *train, m *mark) bool {
	switch m.Kind {
	case pointMark:
		id, lead := u.machineOf(m.Block), time.Duration(0)
		if u.lockedUntil(id, u.layout.Blocks[m.Block].Lie) <= u.state.Now || m.Start > t.trip.End || t.trip.Forks() {
			lead = u.layout.Machines[id].ThrowTime
		}
		return u.needs(t, m.Start-u.rules.PointMargin, lead)
	case roadMark:
		return u.needs(t, m.Start-u.rules.CrossingMargin, u.closingLead(m.Crossing))
	default:
		return u.needs(t, m.Start-u.rules.Margin, 0)
	}
}

// needs reports whether a train must be given the track beyond a place now, if
// that takes some time. No train takes it for the length of its dwell (H11).
func (u *Unit) needs(t *train, at blocks.Distance, lead time.Duration) bool {
	if u.rules.Claim == blocks.AtOnce {
		return t.DepartIn <= u.roundTrip(t, lead)
	}
	return u.nears(t, at, lead)
}

// nears reports whether a train could have to brake for a place within some time.
func (u *Unit) nears(t *train, at blocks.Distance, within time.Duration) bool {
	running := u.roundTrip(t, within) - t.DepartIn
	return running >= 0 && at-t.Front <= t.runAndStop(t.Speed, running)
}

func (u *Unit) roundTrip(t *train, lead time.Duration) float64 {
	return (lead + radioRoundTrip + reportsRoundTrip*min(t.Interval, u.rules.Timeout/reportsRoundTrip)).Seconds()
}

// runAndStop returns the authority that a train needs to speed up for some seconds, and then stop.
func (t *train) runAndStop(speed, seconds float64) blocks.Distance {
	p := t.Performance
	top := max(t.Top, speed)
	if p.Braking == 0 {
		p.Braking, speed = poorBraking, top
	}
	final, run := top, top*seconds
	if speed < top {
		acceleration := p.Acceleration + gravity*t.Fall
		final = min(top, speed+acceleration*seconds)
		run = final*seconds - (final-speed)*(final-speed)/(2*acceleration)
	}
	braking := max(p.Braking-gravity*t.Fall, p.Braking/4)
	return blocks.MetresUp(run+final*p.Reaction+final*final/(2*braking)) + t.Standoff + t.Allowed
}

// sight is how far beyond a gate anything could be due before the gate is.
func (u *Unit) sight(t *train) blocks.Distance {
	if u.slowest == 0 {
		return u.widest
	}
	return max(blocks.MetresUp(t.Top*u.slowest.Seconds()), t.room()) + u.widest
}

// soonest returns the least time in which a train could reach a mark. Its report
// may be as old as an authority's life.
func (u *Unit) soonest(t *train, m *mark) time.Duration {
	seconds := (m.Start - t.Front - t.Error).Metres() / max(t.Top, t.Speed)
	return max(time.Duration(seconds*float64(time.Second))-u.rules.Timeout, 0)
}

// blocker names the train for which traffic control keeps this one waiting.
func (t *train) blocker() string {
	if other := t.trip.Blocker; other != nil && other.Journey != nil {
		return other.Name
	}
	return ""
}
