package explore

import (
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A train tells the truth, and moves only within the latest authority that has reached it.
type train struct {
	spot    int
	onTrack bool
	gone    bool // the core has let it go
	// grant and exit are its latest authority, whose life began at since.
	grant track
	exit  bool
	since time.Duration
	// reach is all that it has been granted and has not agreed to give up. It may be unable to stop short of that.
	reach track
	// asked is the request to shorten in its latest authority, to stop by stopBy, which would leave it keep.
	asked  uint64
	stopBy blocks.Distance
	keep   track
	agreed bool
}

func (t *train) accept(m message) {
	t.onTrack = t.onTrack || m.admission
	t.agreed = t.agreed && m.shorten == t.asked
	t.grant, t.exit, t.since = m.grant, m.exit, m.sent
	t.asked, t.stopBy, t.keep = m.shorten, m.stopBy, m.keep
	if t.agreed {
		t.grant, t.exit = t.grant&t.keep, false
	}
	t.reach |= t.grant
}

func (s *step) spotOf(i int) *spot { return &s.services[i].spots[s.trains[i].spot] }

func (s *step) trainActs(i int) {
	t, next := &s.trains[i], s.spotOf(i).next
	if t.gone {
		return
	}
	switch n := s.choose(2 + len(next)); n {
	case 0:
		s.report(i)
	case 1:
		s.push(i, vital.Far)
	default:
		s.move(i, next[n-2])
	}
}

func (s *step) move(i, to int) {
	t, from, there := &s.trains[i], s.spotOf(i), &s.services[i].spots[to]
	var way track
	for _, n := range there.ways {
		way |= s.along(s.services[i].ways[n], from.at, there.at+s.services[i].error)
	}
	if way.within(t.grant) && (there.beyond == 0 || t.exit) && s.now < t.since+timeout {
		s.say(s.nameOf(i), "runs to", there.name)
		t.spot = to
	}
}

func (s *step) report(i int) {
	t, here, service := &s.trains[i], s.spotOf(i), &s.services[i]
	if hello := s.connect(i); hello != nil {
		hello.Length, hello.Front, hello.Beyond, hello.Error = trainLength.Metres(), here.front, here.beyond, service.error.Metres()
		hello.Offered, hello.PushCuts = !t.onTrack, service.pushes
		v, err := s.core().Hello(s.clients[i].link, hello.Seq, hello)
		s.require(err == nil, "a true hello is refused")
		s.views[i] = v
	}
	s.say(s.nameOf(i), "reports from", here.name)
	if t.asked != 0 && !t.agreed && here.at <= t.stopBy && s.choose(2) == 1 {
		s.say("it agrees to stop short")
		t.agreed, t.grant, t.reach, t.exit = true, t.grant&t.keep, t.reach&t.keep, false
	}
	s.send(message{client: i, spot: t.spot, shorten: t.asked, agrees: t.agreed})
}

func (s *step) hearReport(m message, isNew bool) {
	v, known := s.view(m.client)
	if !known {
		return
	}
	service := &s.services[m.client]
	from := &service.spots[m.spot]
	s.say("the core hears", service.name, "from", from.name)
	r := protocol.Report{Header: protocol.Header{Seq: m.seq}, Front: from.front, Beyond: from.beyond, Error: service.error.Metres(), Complete: true}
	if m.agrees {
		r.Shortened = m.shorten
	} else {
		r.Declined = m.shorten
	}
	wasCut := v.Shorten().Cut
	err := s.live.Report(m.link, v, &r)
	s.require(err != nil || isNew, "S9: a report is believed that is repeated, overtaken or from an earlier connection")
	s.require(err == nil || !isNew, "a true report is refused")
	s.require(!v.Early(), "a true report is taken to be too far on")
	s.reached(staleRefused, err != nil)
	s.reached(cutConfirmed, wasCut && s.live.Found()&vital.Shortened != 0)
	s.reached(requestDeclined, !wasCut && s.live.Found()&vital.Declined != 0)
	if v.Removed() {
		s.trains[m.client] = train{spot: s.trains[m.client].spot, onTrack: true, gone: true}
		s.clients[m.client] = client{}
	} else if err == nil {
		s.plan(m.client, v, from)
		s.live.Authorise(vital.Guidance{})
		s.flush()
	}
}

// plan makes any one request for a train that has just reported, or none.
func (s *step) plan(i int, v vital.Train, from *spot) {
	service := &s.services[i]
	switch {
	case !v.OnTrack() && s.choose(2) == 1:
		s.say("the planner admits it")
		s.live.Admit(v)
	case v.Shorten().ID != 0 && s.choose(2) == 1:
		s.say("the planner withdraws its request")
		s.live.Withdraw(v)
	default:
		first := s.clients[i].heard.spot
		to := &service.spots[first+s.choose(len(service.spots)-first)]
		if to.at <= from.at {
			return
		}
		s.say("the planner asks for the way to", to.name)
		s.live.Review(v, vital.Bound{At: vital.Far})
		w := service.ways[to.ways[0]]
		for _, on := range w {
			s.live.Append(v, on) // the core refuses those that do not join
		}
		s.live.Extend(v, vital.Bound{At: min(to.at+service.error, s.length(w))}, to.beyond > 0)
		s.live.Truncate(v, 0)
	}
}

// shorten has the planner ask a train to stop at any spot, or the signal box cut its authority there.
func (s *step) shorten(i int) {
	v, known := s.view(i)
	to := &s.services[i].spots[s.choose(len(s.services[i].spots))]
	at := to.at + s.services[i].error
	switch {
	case !known || to.at < v.Front() || to.beyond > 0:
	case s.choose(2) == 0:
		s.say("the planner asks", s.nameOf(i), "to stop at", to.name)
		s.live.AskToStop(v, at)
	default:
		s.say("the signal box cuts the authority of", s.nameOf(i), "to", to.name)
		s.push(i, at)
		s.live.Review(v, vital.Bound{At: at})
	}
}

func (s *step) push(i int, at blocks.Distance) {
	if !s.services[i].pushes {
		return
	}
	if v, known := s.view(i); known {
		s.say("any cut is pushed to", s.nameOf(i))
		s.live.Push(v, vital.Bound{At: at}, vital.Guidance{})
		s.flush()
	}
}

// readAuthority reads an authority as its train would: so many metres along the blocks that it names, from the front in a report.
func (s *step) readAuthority(m *message, a *protocol.Authority) {
	report := s.clients[m.client].heard
	s.require(a.Ack == report.seq, "S7: an authority does not answer the latest report")
	from := &s.services[m.client].spots[report.spot]
	var w way
	for _, p := range a.Blocks {
		id, _ := s.BlockNamed(p.Block)
		w = append(w, id.Going(p.Direction))
	}
	if len(w) == 0 || a.Blocks[0].Block != from.front.Block {
		s.require(false, "S6: an authority does not begin at the front")
		return
	}
	start := s.Into(blocks.Position{On: w[0], Offset: blocks.Metres(from.front.Offset)})
	m.spot, m.sent, m.exit, m.admission = report.spot, report.sent, a.Exit, a.Reason != protocol.ReasonEntry
	m.grant, m.shorten = s.along(w, start, start+blocks.Metres(a.Distance)), a.Shorten.ID
	if m.shorten != 0 {
		m.stopBy = from.at + blocks.Metres(a.Shorten.Distance)
		m.keep = s.along(w, start, start+blocks.Metres(a.Shorten.Distance))
	}
	if s.story != nil {
		s.say(fmt.Sprintf("the authority is to %s:%v", a.Limit.Block, a.Limit.Offset))
	}
}
