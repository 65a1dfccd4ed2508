package server

import (
	"time"

	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/protocol"
)

const (
	tickEvery = 500 * time.Millisecond // on the railway's clock
	pollEvery = 10 * time.Millisecond  // on the wall's, which is how a fast clock gets its ticks

	// With a crowd of clients, commits on a fast disk would take a core that they need, so inputs gather for a moment.
	crowd     = 500
	gatherFor = 4 * time.Millisecond

	// The unit is past its capacity when every answer has been late for a while.
	lateAfter     = 200 * time.Millisecond
	overloadAfter = 2 * time.Second
)

// arrival is an input on its way to the kernel.
type arrival struct {
	kind    central.InputKind
	from    *connection // nil for a tick, or an order that did not come by WebSocket
	message protocol.Message
	frame   []byte // as it came, for the sender's history
	at      time.Duration
	wall    time.Time
	answer  func(protocol.Verdict) // of an order
	// sentAfter is the earliest that a status can have been sent.
	sentAfter time.Duration
}

// departure is a frame that waits for the commit.
type departure struct {
	to    *connection
	frame []byte
	// grant means that it may be sent only if the commit succeeds. Otherwise an
	// error goes in its place, with the same seq and ack.
	grant    bool
	seq, ack uint64
	last     bool // the connection is closed after it
}

// loop is the one goroutine that drives the kernel. It takes all the inputs that
// are waiting, commits once, and only then lets their answers go (S8).
type loop struct {
	*Server
	links     []*connection // by central.Link
	freeLinks []central.Link
	at        time.Duration // of the latest input
	ticked    time.Duration
	began     time.Time // of the latest batch
	lateSince time.Time

	encoder    journal.Encoder
	scratch    []byte
	answers    []byte // the frames of departures
	batch      []arrival
	departures []departure
	verdicts   []protocol.Verdict // of the batch's orders
	events     []central.Event
}

func newLoop(s *Server) *loop { return &loop{Server: s} }

func (l *loop) run() {
	poll := time.NewTicker(pollEvery)
	defer poll.Stop()
	for {
		select {
		case a := <-l.inbox:
			l.batch = append(l.batch, a)
		case <-poll.C:
		case <-l.stopped:
			return
		}
		if len(l.links)-len(l.freeLinks) > crowd {
			time.Sleep(gatherFor - time.Since(l.began))
		}
		l.began = time.Now()
		for range len(l.inbox) {
			l.batch = append(l.batch, <-l.inbox)
		}
		if now := l.now(); now-l.ticked >= tickEvery {
			l.ticked = now
			l.batch = append(l.batch, arrival{kind: central.Tick, at: now, wall: time.Now()})
		}
		if len(l.batch) > 0 {
			l.commit(l.decide())
			l.release()
		}
	}
}

func (l *loop) decide() []central.Record {
	l.kernel.Lock()
	defer l.kernel.Unlock()
	for i := range l.batch {
		l.take(&l.batch[i])
	}
	return l.unit.Changes()
}

func (l *loop) take(a *arrival) {
	in := central.Input{At: max(l.at, a.at), Kind: a.kind, Message: a.message}
	switch a.kind {
	case central.Tick:
		l.step(in)
	case central.Ordered:
		l.verdicts = append(l.verdicts, l.step(in).Verdict)
	case central.Disconnected:
		if c := a.from; c.link != noLink {
			in.Link, in.Connection = c.link, c.accepted
			l.step(in)
			l.links[c.link], l.freeLinks = nil, append(l.freeLinks, c.link)
		}
		l.roster.leave(a.from)
	default:
		in.Link, in.Connection = l.linkOf(a.from), a.from.accepted
		switch m := a.message.(type) {
		case *protocol.Hello:
			l.roster.greet(a.from, m)
			in.Forgive = m.Role == protocol.RoleTrain && l.config.Forgives != nil && l.config.Forgives(m.ID)
			if refusal := l.shed(m); refusal != nil {
				in.Kind, in.Message = central.Refused, refusal
			}
		case *protocol.Status:
			in.Age = in.At - a.sentAfter
		}
		l.roster.heard(a.from, a.at, a.frame)
		l.step(in)
	}
}

func (l *loop) linkOf(c *connection) central.Link {
	if c.link != noLink {
		return c.link
	}
	if n := len(l.freeLinks); n > 0 {
		c.link, l.freeLinks = l.freeLinks[n-1], l.freeLinks[:n-1]
	} else {
		c.link, l.links = central.Link(len(l.links)), append(l.links, nil)
	}
	l.links[c.link] = c
	return c.link
}

// shed refuses a new train while those that the unit has are being answered late.
func (l *loop) shed(hello *protocol.Hello) *protocol.Error {
	if hello.Role != protocol.RoleTrain || l.lateSince.IsZero() || time.Since(l.lateSince) < overloadAfter {
		return nil
	}
	if _, known := l.unit.Train(hello.ID); known {
		return nil
	}
	return &protocol.Error{Ack: hello.Seq, Code: protocol.CodeOverLimit, Message: "the central unit is at its capacity, and takes no new train; try again later"}
}

// step gives the kernel one input, journals it, and queues its effects.
func (l *loop) step(in central.Input) *central.Effects {
	l.at = max(l.at, in.At)
	in.At = l.at
	// The message is encoded before the kernel has it, as the kernel numbers a refusal in place.
	var message []byte
	if l.journal != nil && in.Message != nil {
		l.scratch, _ = protocol.Append(l.scratch[:0], in.Message) // it was decoded, so it encodes
		message = l.scratch
	}
	effects := l.unit.Step(in)
	l.steps++
	l.events = append(l.events, effects.Events...)
	frames, decided, err := l.encoder.Encode(effects)
	if err != nil {
		l.log.Error().Err(err).Msg("the kernel's answer was not sent")
	}
	for i, frame := range frames {
		l.queue(effects.Send[i], frame)
	}
	if l.journal != nil && l.failed() == nil {
		l.journal.Add(in, message, effects, frames, decided)
	}
	return effects
}

func (l *loop) queue(e central.Envelope, frame []byte) {
	d := departure{to: l.links[e.Link], seq: e.Message.Head().Seq}
	if d.to == nil {
		return
	}
	switch m := e.Message.(type) {
	case *protocol.Authority:
		d.grant, d.ack = m.Reason != protocol.ReasonEmergency, m.Ack
		l.metrics.authority(m.Reason)
	case *protocol.Farewell:
		d.grant, d.ack = true, m.Ack
	case *protocol.Welcome:
		l.roster.welcome(d.to, l.at)
	case *protocol.Error:
		d.last = m.Code == protocol.CodeSuperseded
		m = withCure(m, d.to)
		frame, _ = protocol.Encode(m) // it has no number but whole ones
		l.noteRefusal(d.to, m, frame)
	}
	l.answers = append(l.answers, frame...)
	d.frame = l.answers[len(l.answers)-len(frame):]
	l.departures = append(l.departures, d)
}

func (l *loop) commit(changes []central.Record) {
	if l.store == nil || l.failed() != nil {
		return
	}
	if err := l.journal.Flush(); err != nil {
		l.fail(err)
		return
	}
	if len(changes) == 0 {
		return
	}
	began := time.Now()
	err := l.store.Commit(changes)
	l.metrics.committed(len(changes), time.Since(began))
	if err != nil {
		l.fail(err)
		_ = l.journal.Flush() // if it can, the journal says that the last answers were withheld
	}
}

// fail ends all granting until a restart. After a failed sync, not even a later
// success shows what is on the disk.
func (l *loop) fail(err error) {
	defer l.failure.Store(&err) // after the step, which is the journal's last
	l.log.Error().Err(err).Msg("a write failed, so nothing more is granted and trains will stop; make room or mend the disk, and restart")
	l.kernel.Lock()
	defer l.kernel.Unlock()
	l.step(central.Input{At: l.now(), Kind: central.StoreFailed})
}

// release sends what the batch decided, now that it is on disk or is known not to be.
func (l *loop) release() {
	failure := l.failed()
	l.answerOrders(failure)
	for _, d := range l.departures {
		if failure != nil && d.grant {
			refusal := &protocol.Error{Header: protocol.Header{Seq: d.seq}, Ack: d.ack, Code: protocol.CodeStorage, Message: storageRefusal}
			d.frame, _ = protocol.Encode(refusal) // it has no number but whole ones
			l.noteRefusal(d.to, refusal, d.frame)
		}
		d.to.send(d.seq, d.frame)
		if d.last {
			d.to.end(closeSuperseded)
		}
	}
	l.roster.sent(l.departures, l.at)
	l.publish()
	l.finish()
	clear(l.batch)
	clear(l.departures)
	l.answers = l.answers[:0]
	l.batch, l.departures, l.verdicts, l.events = l.batch[:0], l.departures[:0], l.verdicts[:0], l.events[:0]
	if failure == nil && l.journal != nil {
		l.showJournal()
	}
}

const storageRefusal = "the central unit cannot write to its storage, so it grants nothing until it is restarted; make room or mend the disk first"

func (l *loop) answerOrders(failure error) {
	verdicts := l.verdicts
	for _, a := range l.batch {
		if a.kind == central.Ordered {
			verdict := verdicts[0]
			if verdicts = verdicts[1:]; failure != nil && verdict.Accepted {
				verdict = protocol.Verdict{Message: "the order could not be stored, and will not outlast a restart (" + verdict.Message + "): " + storageRefusal}
			}
			l.noteOrder(a.message.(*protocol.Command).Order, verdict)
			a.answer(verdict)
		}
	}
}

// finish times the batch, and lets its senders send more.
func (l *loop) finish() {
	now := time.Now()
	for _, a := range l.batch {
		if a.from != nil && a.kind != central.Disconnected {
			l.metrics.latency.Observe(now.Sub(a.wall).Seconds())
			<-a.from.inFlight
		}
	}
	if now.Sub(l.batch[0].wall) < lateAfter {
		l.lateSince = time.Time{}
	} else if l.lateSince.IsZero() {
		l.lateSince = now
	}
}

func (l *loop) publish() {
	if len(l.events) == 0 {
		return
	}
	l.watch.add(l.events)
	for _, e := range l.events {
		l.noteEvent(e)
		if l.config.OnEvent != nil {
			l.config.OnEvent(e)
		}
	}
}

// showJournal lets the journal copy what it needs of the unit. It comes after the answers, so as not to delay them.
func (l *loop) showJournal() {
	l.kernel.Lock()
	defer l.kernel.Unlock()
	l.journal.Observe()
}
