package onboard

import (
	"math"
	"time"

	"example.com/utcs/protocol"
)

const (
	// retry is the wait before an unanswered hello or path is sent again.
	retry = time.Second
	// mostInFlight bounds the reports that are remembered while they await an answer.
	mostInFlight = 1 << 12
)

// sentReport is what an authority needs of the report that it answers.
type sentReport struct {
	seq      uint64
	at       time.Duration
	front    float64 // as reported
	odometer float64
	leg      int
	atRest   bool
}

// radio is the train's side of one connection.
type radio struct {
	connected, welcomed bool
	reportDue           bool
	// reversed holds from a change of ends until a report of it is answered.
	reversed bool
	timeout  time.Duration
	retryAt  time.Duration

	seq   uint64 // of the last message sent
	heard uint64 // of the last message acted on
	// firstValid is the earliest message whose answer still means anything.
	firstValid uint64
	// firstPath is the first request for the present call, or 0.
	firstPath    uint64
	pathAccepted bool

	sent []sentReport // a ring, by seq; its length is a power of two

	report protocol.Report
	out    [2]protocol.Message
	hello  protocol.Hello
	path   protocol.Path
	leave  protocol.Leave
	stable protocol.Stable
	join   protocol.Join

	lastRefusal string
}

// Connect says that a new connection is up. The train keeps its authority until that expires.
func (t *Train) Connect() {
	r := &t.radio
	r.connected, r.seq, r.heard, t.coupler.joinSeq = true, 0, 0, 0
	clear(r.sent)
	t.introduce()
}

// introduce makes the train start again from its hello.
func (t *Train) introduce() {
	r := &t.radio
	r.welcomed, r.firstValid = false, r.seq+1
	// The ids of requests to shorten need not outlast a connection.
	t.authority.atRest, t.authority.shorten, t.authority.agreed, t.authority.declined = false, 0, false, false
	t.requestPath()
}

func (t *Train) requestPath() {
	r := &t.radio
	r.firstPath, r.pathAccepted, r.retryAt = 0, false, t.now
}

// Disconnect says that the connection is gone.
func (t *Train) Disconnect() { t.radio.connected = false }

// Send returns the messages that are due, and that it has not returned before.
// They are good until the next Send, but the slices inside them never change.
func (t *Train) Send() []protocol.Message {
	r := &t.radio
	if !r.connected || t.faults.silent || t.Done() {
		return nil
	}
	if r.reportDue && r.welcomed && r.pathAccepted && t.phase == running && t.authority.reason != protocol.ReasonJoin { // as at nearly every step
		r.reportDue, r.out[0] = false, t.composeReport()
		return r.out[:1]
	}
	out := r.out[:0]
	if t.now >= r.retryAt {
		switch {
		case !r.welcomed:
			out, r.retryAt = append(out, t.composeHello()), t.now+retry
		case !r.pathAccepted && t.phase <= running:
			out, r.retryAt = append(out, t.composePath()), t.now+retry
		}
	}
	if !r.welcomed || !r.reportDue {
		return out
	}
	r.reportDue = false
	// Before a train leaves or stables, the central unit must know where it stands.
	switch {
	case t.phase == leaving && t.authority.atRest:
		r.leave.Seq = r.nextSeq()
		return append(out, &r.leave)
	case t.phase == stabling && t.authority.atRest:
		r.stable.Seq = r.nextSeq()
		return append(out, &r.stable)
	case t.hasClosedUp():
		return append(out, t.joinMessage())
	}
	return append(out, t.composeReport())
}

func (r *radio) nextSeq() uint64 {
	r.seq++
	return r.seq
}

// Ahead names the place that lies some metres ahead of the reported front, or behind it,
// as a report would. It goes no farther than the track that the train has been told of.
func (t *Train) Ahead(metres float64) (place protocol.Position, beyond float64) {
	_, beyond = t.position(t.reportedFront()+metres, &place)
	return place, beyond
}

// position names a place on the course, and returns its leg and how far it is past a border.
func (t *Train) position(x float64, p *protocol.Position) (index int, beyond float64) {
	index = t.frontLeg
	l := &t.course.legs[index]
	if x <= l.start+hair || x > l.end {
		index = t.course.find(x, index)
		l = &t.course.legs[index]
	}
	p.Block, p.Offset, p.Direction = l.name, l.offset(x).Metres(), l.on.Direction()
	if x > l.end+hair && t.class.layout.LeadsOut(l.on) {
		beyond = float64(int64((x-l.end)*1000)) / 1000
	}
	return index, beyond
}

func (t *Train) composeHello() *protocol.Hello {
	h := &t.radio.hello
	var front int
	front, h.Beyond = t.position(t.reportedFront(), &h.Front)
	h.Seq, h.Offered, h.Behind = t.radio.nextSeq(), t.phase == offered, nil
	safeRear := t.rear() + t.bias - t.class.positionError
	for i := front - 1; i >= 0 && t.course.legs[i].end > safeRear; i-- {
		h.Behind = append(h.Behind, t.course.legs[i].name)
	}
	return h
}

func (t *Train) composePath() *protocol.Path {
	r, j := &t.radio, &t.journey
	r.path = protocol.Path{
		Header: protocol.Header{Seq: r.nextSeq()},
		Call:   j.route[j.made], Then: j.route[j.made+1:], Via: j.waypointsAhead(), Number: j.earlier + j.made + 1, Ending: j.finally,
		Portion: j.coupling.Portion, Later: j.coupling.Later, Priority: r.path.Priority, Late: r.path.Late,
	}
	if r.firstPath == 0 {
		r.firstPath = r.seq
	}
	return &r.path
}

func (t *Train) composeReport() *protocol.Report {
	r, a := &t.radio, &t.authority
	m := &r.report
	var index int
	index, m.Beyond = t.position(t.reportedFront(), &m.Front)
	m.Seq, m.Time, m.Approach = r.nextSeq(), seconds(t.now), 0
	if t.outside() {
		m.Approach = math.Round(math.Abs(t.front)*1000) / 1000
	}
	m.Speed, m.Error, m.Complete, m.Reversed = t.speed, t.class.positionError, !t.faults.split, r.reversed
	m.Partner = t.partner()
	m.DepartIn, m.Shortened, m.Declined = seconds(max(t.journey.leavesAt()-t.now, 0)), 0, 0
	if a.agreed {
		m.Shortened = a.shorten
	} else if a.declined {
		m.Declined = a.shorten
	}
	s := r.slot(m.Seq)
	// A pushed cut answers the same report as the last authority did, so that one is kept too.
	if s.seq >= r.firstValid && s.at+r.timeout > t.now && len(r.sent) < mostInFlight {
		r.widen()
		s = r.slot(m.Seq)
	}
	s.seq, s.at, s.odometer, s.atRest = m.Seq, t.now, t.odometer, t.speed == 0
	s.front, s.leg = t.course.legs[index].place(m.Front.Offset)+m.Beyond, t.course.dropped+index
	return m
}

func (r *radio) slot(seq uint64) *sentReport { return &r.sent[seq&uint64(len(r.sent)-1)] }

// widen makes room for more reports in flight. A link with no delay never needs it.
func (r *radio) widen() {
	old := r.sent
	r.sent = make([]sentReport, 2*len(old))
	for _, s := range old {
		if s.seq != 0 {
			*r.slot(s.seq) = s
		}
	}
}

// Receive takes a message, at the time of the last Advance. One that is repeated
// or overtaken is ignored. The train keeps no part of it.
func (t *Train) Receive(message protocol.Message) {
	r := &t.radio
	if !r.connected || t.faults.silent || t.Done() {
		return
	}
	switch m := message.(type) {
	case *protocol.Authority:
		if r.welcomed && r.isNews(m.Seq, m.Ack) {
			t.receiveAuthority(m)
		}
	case *protocol.Welcome:
		if !r.welcomed && r.isNews(m.Seq, m.Ack) {
			r.heard, r.firstValid, r.timeout = m.Seq, r.seq, duration(m.Timeout)
			r.welcomed, r.reportDue, r.retryAt, r.lastRefusal = true, true, t.now, ""
		}
	case *protocol.Farewell:
		if r.isNews(m.Seq, m.Ack) {
			r.heard = m.Seq
			t.forgotten()
		}
	case *protocol.Error:
		if r.isNews(m.Seq, m.Ack) {
			t.receiveError(m)
		}
	}
}

func (r *radio) isNews(seq, ack uint64) bool {
	return seq > r.heard && ack >= r.firstValid && ack <= r.seq
}

func (t *Train) receiveAuthority(m *protocol.Authority) {
	r := &t.radio
	report := r.slot(m.Ack)
	if report.seq != m.Ack {
		return
	}
	r.heard, r.firstValid, r.reversed = m.Seq, m.Ack, false
	r.pathAccepted = r.firstPath != 0 && m.Path >= r.firstPath
	t.accept(m, report)
	t.hearOfCoupling(m.Ack)
}

func (t *Train) receiveError(m *protocol.Error) {
	r := &t.radio
	switch {
	case m.Code == protocol.CodeStale: // the radio's doing, and already made good
	case r.welcomed && (m.Code == protocol.CodeUnexpected || m.Code == protocol.CodeUnknownID):
		r.heard = m.Seq
		t.forgotten()
	default:
		t.authority.atRest = false
		t.refused(m.Error())
	}
}

// forgotten is the news that the central unit expects no more reports. That ends a
// journey that was over, even if its farewell was lost. Any other train says hello again.
func (t *Train) forgotten() {
	t.noticeExit() // a train that is coupled up again may be out without having moved
	switch {
	case t.coupler.joining:
		t.beTakenOver()
	case t.phase == exited || t.phase == leaving:
		t.phase = gone
	case t.phase == stabling:
		t.phase = stabled
	default:
		t.authority.expires = min(t.authority.expires, t.now)
		t.introduce()
		t.radio.retryAt += retry
	}
}

// refused notes a refusal, unless it only repeats the last one.
func (t *Train) refused(text string) {
	if text != t.radio.lastRefusal {
		t.radio.lastRefusal = text
		t.note(Event{Kind: Refused, At: t.now, Text: text})
	}
}
