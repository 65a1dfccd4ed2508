package referee

import (
	"time"

	"example.com/utcs/protocol"
)

// talk is the state of a train's dialogue with the central unit. What a message frees is taken from the
// record as the unit hears it, since commands that rest on it may be sent before its answer.
type talk struct {
	// On this connection: the seq of the latest report that counts, of the latest
	// message of any kind, and of the latest that the unit has answered.
	seq, highest, acked uint64
	authorised          uint64 // the report that the latest authority answered

	hello *protocol.Hello // until the train is on the track
	// parting is a leave or a stable that the unit may accept. The train holds nothing until it is answered.
	parting    protocol.Message
	partingLie bool
	stabled    bool
	wokenAt    time.Duration

	// last is the latest report that counts, true or not, and atRest whether the unit may take the train to be standing.
	last struct {
		seq   uint64
		speed float64
	}
	atRest bool
}

func (t *train) Connected() {
	t.seq, t.highest, t.acked, t.last.seq = 0, 0, 0, 0
	t.reportSeq, t.sighting.seq, t.voidBefore, t.hello = 0, 0, 0, nil
	// A request may still be answered, but an earlier answer no longer binds the train.
	for i := range t.requests {
		t.requests[i].confirmed = false
	}
}

func (t *train) Up(now time.Duration, m protocol.Message) {
	t.hearForSignals(now, m)
	lie := t.referee.heard.False
	t.hearForCoupling(m, lie)
	if lie {
		t.doubted, t.liedOffTrack = true, t.liedOffTrack || !t.onTrack
	}
	switch m := m.(type) {
	case *protocol.Report:
		if m.Seq > t.seq {
			t.hearReport(now, m, lie)
		}
	case *protocol.Hello:
		t.hearHello(m)
	case *protocol.Leave, *protocol.Stable:
		// These may be overtaken by a report and still be true, so their order is not held against them.
		if t.atRest || t.stabled {
			t.parting, t.partingLie = m, lie
		}
	}
	t.highest = max(t.highest, m.Head().Seq)
}

func (t *train) hearReport(now time.Duration, m *protocol.Report, lie bool) {
	t.parting, t.lying = nil, lie
	t.last.seq, t.last.speed, t.atRest = m.Seq, m.Speed, t.atRest || m.Speed == 0
	if !lie {
		t.seq = m.Seq
	}
	switch {
	case !t.onTrack:
		if t.hello != nil {
			t.hello.Error = min(t.hello.Error, max(m.Error, 0))
		}
	case lie:
		t.falseReport(now, m)
	default:
		if t.followed() {
			t.report(now, m)
		}
		t.sight(m)
	}
}

func (t *train) hearHello(m *protocol.Hello) {
	t.noteStock(m)
	if m.Seq < t.acked {
		return // a late copy, which must not bring back a train that has left
	}
	if t.parting != nil {
		t.part() // its farewell was lost with the connection
	}
	if !t.onTrack {
		t.hello = new(*m)
	} else if t.doubted {
		t.unsight()
	}
}

func (t *train) Down(now time.Duration, m protocol.Message) {
	t.answerForCoupling(m)
	switch m := m.(type) {
	case *protocol.Authority:
		t.answer(now, m)
	case *protocol.Welcome:
		t.referee.epoch = max(t.referee.epoch, m.Epoch)
		if t.followed() && t.epoch < m.Epoch {
			t.reckonAfresh(now)
		}
		t.seq, t.acked = max(t.seq, m.Ack), max(t.acked, m.Ack)
		if t.hello != nil && !t.hello.Offered {
			t.enter(now)
		}
	case *protocol.Farewell:
		t.farewell(now, m)
	case *protocol.Error:
		t.refused(now, m)
	}
}

// answer follows an authority. One that answers the same report as the last did is a pushed cut.
func (t *train) answer(now time.Duration, a *protocol.Authority) {
	if a.Ack < t.acked && a.Ack != t.authorised && t.referee.options.Lag == 0 {
		t.breach(now, "S9", a.Limit.Block, "report %d of %s was answered, though it came after message %d", a.Ack, t.id, t.acked)
	}
	if a.Ack > t.acked {
		if t.stabled {
			t.wokenAt = now
		}
		t.acked, t.seq, t.answered, t.stabled = a.Ack, max(t.seq, a.Ack), now, false
		if a.Ack == t.last.seq {
			t.atRest = t.last.speed == 0
			t.mayTurn = t.mayTurn && t.atRest
		}
		if a.Ack == t.reportSeq && t.followed() {
			t.trimAnchors()
		}
	}
	t.authorised, t.epoch = a.Ack, t.referee.epoch
	if t.hello != nil && a.Reason != protocol.ReasonEntry {
		t.enter(now)
	}
	if !t.onTrack {
		return
	}
	t.checkStopped(now, a)
	t.checkNotTurned(now, a)
	t.mayTurn = t.mayTurn || a.Reason == protocol.ReasonReverse
	if t.followed() && a.Ack >= t.voidBefore {
		t.authority(now, a)
	}
	if t.onTrack && !t.followed() {
		t.regainTrack(now, a)
	}
}

func (t *train) farewell(now time.Duration, m *protocol.Farewell) {
	switch {
	case t.parting != nil:
		t.part()
	case t.joining && t.onTrack:
		t.join(now)
	case t.stabled:
	case !t.followed():
		t.remove()
	case m.Ack >= t.reportSeq:
		t.breach(now, "S2", t.lane[0].block.Name, "%s was bidden farewell while it still held %s", t.id, t.lane[0].block.Name)
	}
}

// part takes a train's word that it has left or stabled. If that is a lie, the harm is the train's own doing.
func (t *train) part() {
	m := t.parting
	t.parting, t.excused = nil, t.excused || t.partingLie
	t.seq, t.acked = max(t.seq, m.Head().Seq), max(t.acked, m.Head().Seq)
	if _, leaves := m.(*protocol.Leave); leaves {
		t.remove()
		return
	}
	t.stabled, t.voidBefore = true, m.Head().Seq
	if t.lying {
		t.loseTrack() // it is stabled where it said that it was
	}
	t.giveUp(t.front)
	t.refix()
}

func (t *train) refused(now time.Duration, m *protocol.Error) {
	if t.parting != nil && t.parting.Head().Seq == m.Ack {
		t.parting = nil
	}
	if t.hello != nil && t.hello.Seq == m.Ack && !t.hello.Offered {
		t.hello = nil
	}
	// A true report that the unit finds implausible must still be protected.
	if m.Ack == t.sighting.seq && m.Ack != 0 && m.Code != protocol.CodeImplausible {
		t.unsight()
	}
	// A liar that stays disbelieved has no authority left. On a ring, its true place may later pass for the next lap.
	if m.Code == protocol.CodeImplausible && t.doubted && t.followed() && t.atRest && now-t.answered > t.referee.layout.Rules.Timeout {
		t.loseTrack()
	}
	if t.followed() {
		t.referee.checkNotSuperseded(now, t.id, m)
	}
}
