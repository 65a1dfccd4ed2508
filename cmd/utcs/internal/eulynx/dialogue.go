package eulynx

import (
	"time"

	"github.com/rs/zerolog"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// phase is the telegram that a dialogue waits for.
type phase uint8

const (
	awaitsVersion phase = iota
	awaitsStatus
	inStatus
	idle
)

// dialogue is the exchange with one point over one stream. It has no clock and no I/O.
//
// A point reports only on change, so its silence shows nothing. A position counts from
// when the gateway sent the telegram that it answers, which no delay on the way can make later.
type dialogue struct {
	*point
	log zerolog.Logger
	now time.Duration
	out [][]byte
	// closed is why the stream must end, once it must.
	closed *closure

	phase   phase
	askedAt time.Duration
	// listed means that the status being received has had a position.
	listed bool
	// established means that the first status has ended.
	established bool

	position position
	provenAt time.Duration
	// settling means that a move has ended, and no status since.
	settling bool

	// One move runs at a time. A point has no ack, so the end of one could not be told from the start of the next.
	movingTo, wanted position
	movedAt          time.Duration
}

func newDialogue(p *point, now time.Duration, log zerolog.Logger) *dialogue {
	d := &dialogue{point: p, now: now, log: log}
	d.ask(awaitsVersion, versionCheck, p.version)
	return d
}

func (d *dialogue) ask(next phase, k kind, payload ...byte) {
	d.phase, d.askedAt = next, d.now
	d.out = append(d.out, d.encode(k, payload...))
}

// take returns the telegrams to send.
func (d *dialogue) take() (out [][]byte) {
	out, d.out = d.out, nil
	return out
}

func (d *dialogue) close(why *closure) {
	if d.closed == nil {
		d.closed, d.out = why, append(d.out, d.encode(closing, byte(why.reason)))
	}
}

// detection is what the gateway can vouch for.
func (d *dialogue) detection() protocol.Detection {
	fresh := d.now-d.provenAt <= d.proofLife()
	switch {
	case d.closed != nil || !d.established || d.position == trailed:
		return protocol.Lost
	case d.movingTo != unknown || d.settling && !fresh:
		return protocol.Moving
	case fresh && d.position == d.positions[blocks.Normal]:
		return protocol.Normal
	case fresh && d.position == d.positions[blocks.Reverse]:
		return protocol.Reverse
	}
	return protocol.Lost
}

// advance moves the dialogue on to a time. Call it often, and before anything else at that time.
func (d *dialogue) advance(to time.Duration) {
	gap := to - d.now
	d.now = to
	switch {
	case d.closed != nil:
	case d.phase == awaitsVersion && to-d.askedAt > d.timeout:
		d.close(closef(timedOut, "it did not answer the version check; see --byte-order and --sci-name"))
	case d.phase != idle && to-d.askedAt > d.timeout:
		d.close(closef(timedOut, "it did not send its status within %s", d.timeout))
	case d.movingTo != unknown && to-d.movedAt > d.longestMove():
		d.close(closef(timedOut, "its move neither ended nor failed within %s", d.longestMove()))
	case d.byPing && gap > d.proofLife():
		d.close(closef(timedOut, "the gateway was held up for %s, and sent no pings", gap.Round(time.Millisecond)))
	case d.byPing:
		d.provenAt = to // the server ends a stream whose ping goes unanswered
	case d.phase == idle && d.movingTo == unknown && to-d.provenAt >= d.askEvery():
		d.ask(awaitsStatus, statusRequest)
	}
}

func (d *dialogue) throw(lie blocks.Lie) {
	d.wanted = d.positions[lie]
	d.move()
}

// move sends the point where it is wanted, as soon as no move is running.
func (d *dialogue) move() {
	if d.movingTo != unknown || d.closed != nil {
		return
	}
	if d.wanted != unknown && d.wanted != d.position {
		// Some points do not say that they have left their end position.
		d.movingTo, d.movedAt, d.position = d.wanted, d.now, unknown
		d.out = append(d.out, d.encode(movePoint, byte(d.wanted)))
	}
	d.wanted = unknown
}

func (d *dialogue) receive(telegram []byte) {
	if d.closed != nil {
		return
	}
	k, payload, fault := d.decode(telegram)
	if fault == nil {
		fault = d.hear(k, payload)
	}
	if fault != nil {
		d.close(fault)
	}
}

func (d *dialogue) hear(k kind, payload []byte) *closure {
	const able, unable = "\x01", "\x02"
	reports := d.established || d.phase == inStatus
	switch {
	case k == versionAnswer && d.phase == awaitsVersion:
		return d.hearVersion(payload)
	case k == statusBegins && d.phase == awaitsStatus && len(payload) == 0:
		d.phase, d.listed = inStatus, false
	case k == statusEnds && d.phase == inStatus && len(payload) == 0:
		if !d.listed {
			return closef(protocolError, "its status had no position")
		}
		d.phase, d.established, d.settling, d.provenAt = idle, true, false, max(d.provenAt, d.askedAt)
	case k == pointPosition && reports:
		return d.hearPosition(payload)
	case k == moveFailed && reports, k == abilityToMove && reports && string(payload) == unable:
		d.hearFailure()
	case k == abilityToMove && reports && string(payload) == able, k == available:
	case k == notAvailable || k == reset:
		return closef(normalClose, "it is not available, or was reset (telegram %#02x)", k)
	default:
		return closef(protocolError, "it sent a telegram of type %#02x with %d bytes of payload, which is not expected now", k, len(payload))
	}
	return nil
}

func (d *dialogue) hearVersion(payload []byte) *closure {
	const matches = 2
	if len(payload) < 3 || len(payload) != 3+int(payload[2]) {
		return closef(formError, "its answer to the version check, %.40x, has the wrong length", payload)
	}
	if payload[0] != matches {
		return closef(otherVersion, "it has version %d, and not %d; see --pdi-version", payload[1], d.version)
	}
	d.ask(awaitsStatus, statusRequest)
	return nil
}

func (d *dialogue) hearPosition(payload []byte) *closure {
	at, fault := readPosition(payload)
	if fault != nil {
		return fault
	}
	if at == trailed && d.position != trailed {
		d.log.Warn().Msg("it is trailed, or in an unintended position")
	}
	d.position, d.listed = at, true
	if at == d.movingTo {
		d.movingTo, d.settling, d.provenAt = unknown, true, max(d.provenAt, d.movedAt)
		d.move()
	}
	return nil
}

func (d *dialogue) hearFailure() {
	if d.movingTo == unknown {
		return
	}
	d.log.Warn().Msg("its move has failed")
	if d.wanted == d.movingTo {
		d.wanted = unknown
	}
	// A position that came during the move may have been sent before it.
	d.movingTo, d.position, d.settling = unknown, unknown, false
	d.move()
}
