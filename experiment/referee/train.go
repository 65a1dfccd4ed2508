package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// train is the referee's record of one train. It holds its lane from tail to head.
type train struct {
	referee *Referee
	id      string
	onTrack bool
	length  float64

	lane       []passage
	gates      []gate // of the lane, in order
	tail, head float64

	// The latest fresh report.
	seq          uint64 // of any message on this connection
	reportSeq    uint64
	heard        time.Duration
	cursor       int // the passage that its front is on
	front, error float64
	speed        float64
	incomplete   bool

	// The latest authority.
	answered   time.Duration
	limit      float64
	limitIndex int    // the passage that it ends on
	epoch      uint64 // of the unit that gave it
	// voidBefore is the seq of the message by which the train gave up every earlier authority.
	voidBefore uint64
	requests   []request

	motion
	hello   *protocol.Hello // until the train is on the track
	leaving bool            // it has said that it leaves or stables
	stopped ban
}

// request is a Shorten that the train may yet confirm.
type request struct {
	id    uint64
	place float64
	// since is the farthest limit sent without the request, after it. A confirmation does not give that up.
	since     float64
	confirmed bool
}

func (t *train) Connected() { t.seq, t.reportSeq, t.voidBefore, t.requests = 0, 0, 0, nil }

func (t *train) Up(now time.Duration, m protocol.Message) {
	if report, ok := m.(*protocol.Report); ok {
		if report.Seq > t.seq {
			t.seq = report.Seq
			t.report(now, report)
		}
		return
	}
	// These may be overtaken by a report and still be true, so their order is not held against them.
	switch m := m.(type) {
	case *protocol.Hello:
		if m.Seq < t.reportSeq {
			return // a late copy, which must not bring back a train that has left
		}
		if t.leaving = false; !t.onTrack {
			t.hello = new(*m)
		}
	case *protocol.Leave:
		t.leaving = true
		t.remove()
	case *protocol.Stable:
		t.leaving, t.voidBefore = true, m.Seq
		t.giveUp(t.front + t.error)
	}
}

func (t *train) Down(now time.Duration, m protocol.Message) {
	switch m := m.(type) {
	case *protocol.Authority:
		if t.hello != nil && m.Reason != protocol.ReasonEntry {
			t.enter(now)
		}
		if t.onTrack && m.Ack >= t.voidBefore {
			t.authority(now, m)
		}
	case *protocol.Welcome:
		t.referee.epoch = max(t.referee.epoch, m.Epoch)
		if t.hello != nil && !t.hello.Offered {
			t.enter(now)
		}
	case *protocol.Farewell:
		if t.onTrack && !t.leaving && m.Ack >= t.reportSeq {
			t.breach(now, "S2", t.lane[0].block.Name, "%s was bidden farewell while it still held %s", t.id, t.lane[0].block.Name)
		}
	}
}

func (t *train) breach(now time.Duration, rule, place, format string, args ...any) {
	t.referee.breach(now, rule, place, []string{t.id}, format, args...)
}

// enter puts the train on the track where its hello said.
func (t *train) enter(now time.Duration) {
	r, hello := t.referee, t.hello
	t.hello = nil
	on, known := r.directed(hello.Front.Block, hello.Front.Direction)
	if !known || hello.Beyond > 0 {
		return // a train that has left, and has not heard its farewell
	}
	into := r.layout.Into(blocks.Position{On: on, Offset: blocks.Metres(hello.Front.Offset)}).Metres()
	t.lay(0, r.behind(on, hello.Length+hello.Error-into, hello.Behind))
	t.onTrack, t.length, t.cursor = true, hello.Length, len(t.lane)-1
	t.front, t.error = t.lane[t.cursor].from+into, hello.Error
	t.tail, t.head, t.limit = t.front-t.length-t.error, t.front, t.front
	t.heard, t.answered, t.epoch = now, now, r.epoch
	r.trains = append(r.trains, t)
	t.checkExclusive(now, span{t.tail, t.head})
}

// remove takes the train off the track.
func (t *train) remove() {
	if t.onTrack {
		t.onTrack = false
		t.cutLane(0)
		t.referee.trains = slices.DeleteFunc(t.referee.trains, func(other *train) bool { return other == t })
	}
}

func (t *train) report(now time.Duration, m *protocol.Report) {
	if !t.onTrack {
		return
	}
	if m.Reversed && !t.standsAt(&m.Front, t.slack(m)) {
		t.changeEnds(m)
	}
	// Most reports find the front a little farther along the same block.
	p := &t.lane[t.cursor]
	front, near := p.place(m.Front.Offset), t.front-m.Beyond
	if math.Abs(front-near) > (p.to-p.from)/2 || !p.is(m.Front.Block, m.Front.Direction) {
		index, place, found := t.locate(&m.Front, near, t.slack(m))
		if !found {
			return
		}
		t.cursor, front = index, place
	}
	front += m.Beyond
	t.reportSeq, t.heard, t.incomplete = m.Seq, now, !m.Complete
	t.front, t.error, t.speed = front, m.Error, m.Speed
	if t.voidBefore == m.Seq {
		t.giveUp(front + m.Error)
	}
	if m.Shortened != 0 {
		t.confirm(m.Shortened)
	}
	if rear := front - t.length - m.Error; m.Complete && rear > t.tail {
		t.tail = rear
		if rear >= t.lane[0].to-tolerance {
			t.advanceTail()
		}
	}
}

// slack is how far apart two reports of one place may be.
func (t *train) slack(m *protocol.Report) float64 { return t.error + m.Error + 1 }

func (t *train) advanceTail() {
	t.shed()
	if last := &t.lane[len(t.lane)-1]; t.tail >= last.to-tolerance && t.referee.layout.LeadsOut(last.on) {
		t.remove()
	}
}

// standsAt reports whether a position is, within slack, where the train last reported its front.
func (t *train) standsAt(front *protocol.Position, slack float64) bool {
	return slices.ContainsFunc(t.lane, func(p passage) bool {
		return p.is(front.Block, front.Direction) && math.Abs(p.place(front.Offset)-t.front) <= slack
	})
}

// changeEnds turns the lane round. Every place on it changes its sign.
func (t *train) changeEnds(m *protocol.Report) {
	var route []blocks.Directed
	for _, p := range slices.Backward(t.lane) {
		route = append(route, p.on.Opposite())
	}
	t.lay(-t.lane[len(t.lane)-1].to, route)
	t.tail, t.head, t.front = -max(t.head, t.front+t.error), -t.tail, -(t.front - t.length)
	t.limit, t.voidBefore, t.requests = t.head, m.Seq, nil
}

// confirm takes the train's word that it will stop short.
func (t *train) confirm(id uint64) {
	for i := range t.requests {
		if r := &t.requests[i]; r.id == id {
			r.confirmed = true
			t.giveUp(max(r.place, r.since))
		}
	}
}

// giveUp frees the track beyond a place.
func (t *train) giveUp(place float64) {
	if !t.onTrack || place >= t.head {
		return
	}
	t.head, t.limit = place, min(t.limit, place)
	n := len(t.lane)
	for n > t.cursor+1 && t.lane[n-1].from >= place {
		n--
	}
	t.cutLane(n)
	t.slowings = slices.DeleteFunc(t.slowings, func(s slowing) bool { return s.from >= place })
}
