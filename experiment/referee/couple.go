package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/protocol"
)

const (
	// closingSpeed, in m/s, is the most at which a train may run within the margin of its partner.
	closingSpeed = 2.5
	// sameLength, in metres, is how nearly the lengths of two portions must add up to the whole.
	sameLength = 0.01
	// touching, in metres, is how nearly what two trains hold must meet for them to be joined.
	touching = 1.0
)

// coupling is what a train has said of dividing and joining (S10).
type coupling struct {
	// partner is by its latest true report, and falsePartner by any lie since one was answered.
	partner, falsePartner string
	// short is the latest length that it has stated which is less than its own.
	short float64
	// uncoupled means that it holds track for vehicles which are not coupled to it, so no report frees any.
	uncoupled bool
	// uncoupling is the seq of a true hello that will make it so, if it is welcomed.
	uncoupling uint64
	// joining means that the unit has been told that it is now the rear of its partner, and has not answered.
	joining bool
	joined  *train // the partner that has taken over its track
	closing *restriction
}

// hearForCoupling notes a message of a train.
func (t *train) hearForCoupling(m protocol.Message, lie bool) {
	switch m := m.(type) {
	case *protocol.Report:
		if lie {
			t.falsePartner = m.Partner
		} else if m.Seq > t.seq {
			t.partner = m.Partner
		}
	case *protocol.Join:
		t.joining = true
	case *protocol.Hello:
		if m.Length > t.length-sameLength {
			t.uncoupled, t.uncoupling = false, 0
			if !lie && m.Seq > t.highest {
				t.short = 0
			}
			return
		}
		t.short = m.Length
		if !lie && m.Seq > t.highest {
			t.uncoupling = m.Seq
		}
	}
}

// answerForCoupling notes a message for a train.
func (t *train) answerForCoupling(m protocol.Message) {
	switch m := m.(type) {
	case *protocol.Welcome:
		t.uncoupled, t.uncoupling = t.uncoupled || t.onTrack && m.Ack == t.uncoupling, 0
	case *protocol.Error:
		t.joining = false
	case *protocol.Authority:
		t.joining = false
		if !t.lying && m.Ack == t.last.seq {
			t.falsePartner = ""
		}
	}
}

// names reports whether the unit may take a train to have named another as its partner. Of a liar, it may have kept any earlier word.
func (t *train) names(other *train) bool {
	return t.partner == other.id || t.falsePartner == other.id || t.lying && !t.placed
}

func (t *train) pairedWith(other *train) bool { return t != other && t.names(other) && other.names(t) }

// standingPartner returns the train with which one is paired, if the unit may take that to be at rest.
func (t *train) standingPartner() *train {
	for _, name := range [...]string{t.falsePartner, t.partner} {
		if p := t.referee.onTrack(name); p != nil && t.pairedWith(p) && p.atRest {
			return p
		}
	}
	return nil
}

// closesUpTo reports whether an authority may run right up to a train.
func (t *train) closesUpTo(other *train, a *protocol.Authority) bool {
	return t.pairedWith(other) && other.atRest && (a.Reason == protocol.ReasonJoin && a.Cause == other.id || a.Shorten.ID != 0)
}

// startOf returns the place on the lane at which the lane of a train just ahead begins.
func (t *train) startOf(ahead *train) (place float64, found bool) {
	if !t.followed() || !ahead.followed() {
		return 0, false
	}
	first, last := &ahead.lane[0], &t.lane[len(t.lane)-1]
	if slices.Contains(t.referee.layout.Next(last.on), first.on) && ahead.tail-first.from < t.referee.layout.Rules.Margin.Metres()+touching {
		return last.to, true
	}
	return t.placeOf(first.on, 0, t.head-(ahead.tail-first.from))
}

// watchClosingUp binds a train to a low speed, if its new limit is within the margin of its partner.
func (t *train) watchClosingUp(limit float64) {
	if t.closing != nil {
		t.closing.lifted, t.closing = true, nil
	}
	p := t.standingPartner()
	if p == nil || t.doubted || p.doubted {
		return
	}
	start, found := t.startOf(p)
	if !found {
		return
	}
	tail := start + p.tail - p.lane[0].from
	if from := tail - t.referee.layout.Rules.Margin.Metres(); limit > from+tolerance && tail > t.front {
		t.closing = &restriction{speed: closingSpeed}
		t.slowings, t.landmark = append(t.slowings, slowing{span{from, limit}, t.closing}), min(t.landmark, from)
	}
}

// join follows the farewell of a train that has said that it is the rear of its partner, which must then hold all its track.
func (t *train) join(now time.Duration) {
	p := t.standingPartner()
	defer t.remove()
	t.joining = false
	if p == nil || !t.atRest {
		t.breach(now, "S10", "", "%s was joined to another train, though they had not both named each other at rest", t.id)
		return
	}
	t.joined = p
	p.short, p.length, p.uncoupled = p.length, p.length+t.length, true
	start, found := t.startOf(p)
	switch {
	case !t.sound() || !p.sound():
		p.loseTrack()
	case !found || math.Abs(start+p.tail-p.lane[0].from-t.head) > touching:
		t.referee.breach(now, "S10", t.blockAt(t.head), []string{t.id, p.id}, "%s was joined to %s, though there was other track between what they held", t.id, p.id)
	default:
		p.tail = p.lane[0].from + t.tail - start
		for _, passage := range slices.Backward(t.lane) {
			if passage.to <= start+tolerance {
				p.addBehind(passage)
			}
		}
	}
}

// addBehind lengthens the lane at its tail.
func (t *train) addBehind(like passage) {
	passages, gates := len(t.lane), len(t.gates)
	t.addAt(t.lane[0].from-like.block.length, like.on)
	t.lane, t.gates = slices.Concat(t.lane[passages:], t.lane[:passages]), slices.Concat(t.gates[gates:], t.gates[:gates])
	t.cursor, t.limitIndex = t.cursor+1, t.limitIndex+1
}

// isTakenOver reports whether a train's track is still held by the partner that it has joined.
func (t *train) isTakenOver() bool { return t.joined != nil && t.joined.onTrack && t.joined.uncoupled }

// divide follows the entry of a train. If it is the rear portion of its partner, that hands over the track behind their coupling.
func (t *train) divide(now time.Duration) {
	p := t.standingPartner()
	if p == nil || p.short == 0 || !p.doubted && math.Abs(p.short+t.length-p.length) > sameLength {
		return
	}
	coupling := p.front - p.short
	front, found := p.placeOf(t.sighting.on, t.sighting.into, coupling)
	p.length, p.short, p.uncoupled = p.short, 0, false
	switch {
	case !t.sound() || !p.sound():
		p.loseTrack()
		t.loseTrack()
	case !found || math.Abs(front-coupling) > t.error+p.error+touching:
		t.referee.breach(now, "S10", t.blockAt(t.front), []string{t.id, p.id}, "%s was divided from %s, though they put their coupling in different places", t.id, p.id)
	default:
		// Both hold where the coupling may be, the portion as track beyond its limit.
		t.tail, t.head, t.limit = max(t.tail, p.tail-front+t.front), t.front-t.error, t.front-t.error
		p.freeTo(max(p.proven-p.length, front-t.error))
		p.refix()
	}
}
