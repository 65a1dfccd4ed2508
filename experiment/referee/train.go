package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// train is the referee's record of one train, or of a placed vehicle. It holds its lane from tail to head, and its fixed holds.
type train struct {
	referee *Referee
	id      string
	onTrack bool
	placed  bool
	length  float64
	kinds   []string // of its stock

	// lane is empty while the referee cannot tell where the unit has the train. See loseTrack.
	lane       []passage
	gates      []gate // of the lane, in order
	tail, head float64
	// given is the farthest that the head has been. A unit may keep that limit, whatever the train has confirmed.
	given float64
	// legs is the leg of each point that it last held.
	legs    map[blocks.PointID]blocks.BlockID
	fixedOn []*block // where it has fixed holds

	// The latest fresh report that was true.
	reportSeq    uint64
	heard        time.Duration
	cursor       int // the passage that its front is on
	front, error float64
	speed        float64
	incomplete   bool
	proven       float64 // the farthest that it, or any earlier one, shows the front to have come
	sighting     sighting

	// The latest authority.
	answered   time.Duration
	limit      float64
	limitIndex int    // the passage that it ends on
	epoch      uint64 // of the unit that gave it
	// voidBefore is the seq of the message by which the train gave up every earlier authority.
	voidBefore uint64
	requests   []request
	// mayTurn means that it has been told to change ends, and has not reported moving since.
	mayTurn bool

	motion
	talk
	credit
	hearing
	coupling
}

// request is a Shorten that the train may yet confirm.
type request struct {
	id    uint64
	place float64
	// since is the farthest limit sent without the request, after it. A confirmation does not give that up.
	since     float64
	confirmed bool
}

// followed reports whether the train has a lane.
func (t *train) followed() bool { return len(t.lane) > 0 }

func (t *train) breach(now time.Duration, rule, place, format string, args ...any) {
	t.referee.breach(now, rule, place, []string{t.id}, format, args...)
}

// enter puts the train on the track where its hello said.
func (t *train) enter(now time.Duration) {
	r, hello := t.referee, t.hello
	t.hello = nil
	on, known := r.directed(hello.Front.Block, hello.Front.Direction)
	if !known || hello.Beyond > 0 || !hello.Offered && t.isTakenOver() {
		return // a train that has left or joined another, and has not heard its farewell
	}
	if hello.Offered && t.isStopped(now) {
		t.breach(now, "order", hello.Front.Block, "%s was put on the track during an emergency stop", t.id)
	}
	t.onTrack, t.length, t.mayTurn = true, hello.Length, false
	t.heard, t.answered, t.epoch = now, now, r.epoch
	r.trains = append(r.trains, t)
	if t.liedOffTrack {
		t.liedOffTrack = false
		t.loseTrack()
		t.divide(now)
		t.length = t.leastLength
		return
	}
	t.sighting = sighting{seen: true, seq: t.reportSeq, on: on, into: r.into(on, hello.Front.Offset), error: hello.Error}
	t.layAtSighting(hello.Behind, hello.Length+hello.Error)
	t.anchors = append(t.anchors[:0], anchor{at: now, front: t.front + t.error, speed: t.topSpeed})
	t.divide(now)
	t.checkExclusive(now, span{t.tail, t.head})
	t.refix()
}

// layAtSighting begins a lane that holds some length behind the sighted front.
func (t *train) layAtSighting(behind []string, length float64) {
	s := &t.sighting
	t.lay(0, t.referee.behind(s.on, length-s.into, behind))
	t.cursor = len(t.lane) - 1
	t.front, t.error = t.lane[t.cursor].from+s.into, s.error
	t.tail, t.head, t.limit = t.front-length, t.front, t.front
}

// remove takes the train off the track.
func (t *train) remove() {
	delete(t.referee.stopped, t.id)
	t.parting, t.stabled = nil, false
	if t.onTrack {
		t.onTrack = false
		t.cutLane(0)
		t.unsight()
		t.referee.trains = slices.DeleteFunc(t.referee.trains, func(other *train) bool { return other == t })
	}
}

// report takes a fresh report that is true.
func (t *train) report(now time.Duration, m *protocol.Report) {
	// The word of a program that stands in for a train is not enough (H22).
	if m.Reversed && (t.truth != nil || t.mayTurn) && !t.standsAt(m) {
		t.changeEnds(m)
	}
	// Most reports find the front a little farther along the same block.
	p := &t.lane[t.cursor]
	front, near := p.place(m.Front.Offset), t.front-m.Beyond
	if math.Abs(front-near) > (p.to-p.from)/2 || !p.is(m.Front.Block, m.Front.Direction) {
		index, place, found := t.locate(&m.Front, near, t.slack(m))
		if !found {
			if t.doubted {
				t.loseTrack()
			}
			return
		}
		t.cursor, front = index, place
	}
	front += m.Beyond
	if t.excused && front-m.Error > t.head+tolerance {
		t.loseTrack()
		return
	}
	t.reportSeq, t.heard, t.incomplete = m.Seq, now, !m.Complete
	t.front, t.error, t.speed = front, m.Error, m.Speed
	t.proven = max(t.proven, front-m.Error)
	t.addAnchor(anchor{at: now, front: front + m.Error, speed: m.Speed})
	if t.voidBefore == m.Seq {
		t.giveUp(front)
	}
	if m.Shortened != 0 {
		t.confirm(m.Shortened)
	}
	if m.Complete && !t.uncoupled {
		t.freeTo(front - t.length - m.Error)
	}
}

// freeTo moves the tail forward.
func (t *train) freeTo(rear float64) {
	t.tail = max(t.tail, rear)
	if t.tail >= t.lane[0].to-tolerance {
		t.advanceTail()
	}
}

// slack is how far apart two reports of one place may be.
func (t *train) slack(m *protocol.Report) float64 { return t.error + m.Error + 1 }

func (t *train) advanceTail() {
	t.shed()
	if last := &t.lane[len(t.lane)-1]; t.tail >= last.to-tolerance && t.referee.layout.LeadsOut(last.on) {
		if t.doubted {
			t.loseTrack()
		} else {
			t.remove()
		}
	}
}

// standsAt reports whether a report puts the front where the last one did.
func (t *train) standsAt(m *protocol.Report) bool {
	return slices.ContainsFunc(t.lane, func(p passage) bool {
		return p.is(m.Front.Block, m.Front.Direction) && math.Abs(p.place(m.Front.Offset)+m.Beyond-t.front) <= t.slack(m)
	})
}

// changeEnds turns the lane round. Every place on it changes its sign.
func (t *train) changeEnds(m *protocol.Report) {
	if t.truth != nil {
		// Its old front may be, by its position error, on a block beyond the lane.
		for _, e := range slices.Backward(t.trueBody()) {
			if last := &t.lane[len(t.lane)-1]; last.to < t.front+t.error && slices.Contains(t.referee.layout.Next(last.on), e.On.Opposite()) {
				t.add(e.On.Opposite())
			}
		}
	}
	var route []blocks.Directed
	for _, p := range slices.Backward(t.lane) {
		route = append(route, p.on.Opposite())
	}
	t.lay(-t.lane[len(t.lane)-1].to, route)
	t.tail, t.head, t.front = -max(t.head, t.front+t.error), -t.tail, -(t.front - t.length)
	t.limit, t.voidBefore, t.requests, t.mayTurn = t.head, m.Seq, nil, false
	t.forgetAnchors()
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
	if !t.followed() || place >= t.head {
		return
	}
	t.given, t.head, t.limit = max(t.given, t.head), place, min(t.limit, place)
	n := len(t.lane)
	for n > t.cursor+1 && t.lane[n-1].from >= place {
		n--
	}
	t.cutLane(n)
	t.slowings = slices.DeleteFunc(t.slowings, func(s slowing) bool { return s.from >= place })
}
