package conform

import (
	"errors"
	"slices"

	"example.com/utcs/protocol"
)

const (
	rulePosition    = "position"
	rulePath        = "path"
	ruleSpeedLimit  = "speed_limit"
	ruleRestriction = "restriction"
)

const (
	// slack is the metres, and overspeed the m/s, by which a train may be out before it is blamed.
	slack     = 0.01
	overspeed = 0.3
	// longest is the greatest length, error or distance that a train may give.
	longest = 10_000
)

// sighting is a report, laid on the line as the train then faced.
type sighting struct {
	*protocol.Report
	line line
	leg  int
	// origin is where an authority's distances are measured from. It is the front, unless that is short of the line.
	origin, front float64
	at            float64 // when it came
}

func (s sighting) atRest() bool { return s.Speed < 0.05 }

// grant is what the train's authorities say, with places on the line for distances.
type grant struct {
	limit       float64
	reason      protocol.Reason
	cause       string
	exit        bool
	stop        float64 // 0 for none
	shorten     protocol.Shorten
	restriction protocol.Restriction
}

// train is the bench's side of a train. It answers reports as the step in hand has arranged.
type train struct {
	*session
	line line
	// turning lets the train face either way.
	turning bool

	last, previous sighting
	reports        int
	// path is the latest one, and accepted the seq that authorities show.
	path     *protocol.Path
	paths    int
	accepted uint64
	deaf     bool // to paths
	// farewells counts its requests for one, and parting is the latest.
	farewells int
	parting   protocol.Message

	grant grant
	shown bool // an authority with this grant has been kept as evidence
	// held is the reports that await an answer, and answer is called when one is added.
	held   []sighting
	answer func()

	// overrun is how far it passed a plain limit. That fault is not laid on other rules too.
	overrun float64
	// shortens is the id of the latest request to stop short. Like a central unit's, it needs more than 32 bits.
	shortens uint64
}

func newTrain(s *session) *train {
	t := &train{session: s, line: lineOf(s.layout), deaf: true, shortens: 1 << 36}
	t.last = sighting{Report: &protocol.Report{}, line: t.line}
	t.answer = t.answerAll
	s.hear = t.hear
	return t
}

func (t *train) hear(message protocol.Message) {
	switch m := message.(type) {
	case *protocol.Hello:
		t.hearHello(m)
	case *protocol.Path:
		t.hearPath(m)
	case *protocol.Report:
		t.hearReport(m)
	case *protocol.Leave, *protocol.Stable:
		t.farewells++
		t.parting = m
	default:
		t.unexpected(message)
	}
}

func (t *train) hearHello(m *protocol.Hello) {
	t.held, t.accepted = nil, 0
	if t.hellos > 1 {
		return
	}
	leg, place, err := t.line.locate(m.Front)
	if err != nil || leg != 0 || m.Front.Direction != t.line[0].Direction || m.Length <= 0 || m.Length > longest {
		t.abort("a train needs a length, and must begin with its front on block %q, facing forward", t.line[0].Block)
	}
	t.last.front, t.last.origin = place, place
	t.give(grant{limit: place, reason: protocol.ReasonNoPath})
	if m.Offered {
		t.grant.reason = protocol.ReasonEntry
	}
}

func (t *train) hearPath(m *protocol.Path) {
	if m.To != stopName && m.To != exitBorder {
		t.fail(rulePath, "it asks for %.40q, but here a train can go only to %s or %s", m.To, stopName, exitBorder)
		t.refuse(m, protocol.CodeNoPath, "ask for "+stopName+" or "+exitBorder)
		return
	}
	t.path = m
	t.paths++
	if !t.deaf {
		t.accepted = m.Seq
	}
}

func (t *train) hearReport(m *protocol.Report) {
	s, err := t.sight(m)
	if err != nil {
		t.fail(rulePosition, "%v", err)
		t.refuse(m, protocol.CodeImplausible, err.Error())
		return
	}
	switch facing := m.Front.Direction == t.line[s.leg].Direction; {
	case t.turning && !facing:
		t.line = t.line.turned()
		s, _ = t.sight(m) // the same blocks
	case !facing:
		t.fail(rulePosition, "on block %q it faces %s", m.Front.Block, t.line[s.leg].Direction)
	case t.reports > 0 && s.front < t.last.front-m.Error-t.last.Error-slack:
		t.fail(rulePosition, "its front went back by %.2f m", t.last.front-s.front)
	}
	t.uphold(rulePosition)
	t.previous, t.last = t.last, s
	t.reports++
	t.checkSpeed(s)
	if !t.parted {
		t.held = append(t.held, s)
		t.answer()
	}
}

func (t *train) sight(m *protocol.Report) (sighting, error) {
	leg, place, err := t.line.locate(m.Front)
	numbers := []float64{m.Speed, m.Error, m.Beyond, m.Approach}
	switch {
	case err != nil:
	case slices.Min(numbers) < 0 || slices.Max(numbers) > longest:
		err = errors.New("its speed, error, beyond or approach is out of range")
	case m.Beyond > 0 && place < t.line.length()-slack, m.Approach > 0 && place > slack:
		err = errors.New("with beyond or approach, front must be the border itself")
	}
	origin := place + m.Beyond
	return sighting{Report: m, line: t.line, leg: leg, origin: origin, front: origin - m.Approach, at: t.now()}, err
}

// checkSpeed judges by the track that is surely under the train.
func (t *train) checkSpeed(s sighting) {
	check := func(rule string, from, to, limit float64) {
		if s.front-s.Error > from && s.front-t.hello.Length+s.Error < to && s.Speed > limit+overspeed {
			t.fail(rule, "it runs at %.1f m/s, and part of it is under a limit of %.1f m/s", s.Speed, limit)
		}
	}
	for _, g := range s.line {
		check(ruleSpeedLimit, g.from, g.to, g.speed)
	}
	if r := t.grant.restriction; r.Speed > 0 {
		check(ruleRestriction, r.From, r.To, r.Speed)
	}
}

// give sets what authorities say from now on. Each report is answered at once, until a step arranges otherwise.
func (t *train) give(g grant) {
	t.grant, t.shown, t.held, t.answer = g, false, nil, t.answerAll
}

func (t *train) answerAll() { t.answerWhile(func(sighting) bool { return true }) }

func (t *train) answerWhile(due func(sighting) bool) {
	for len(t.held) > 0 && due(t.held[0]) {
		t.send(t.authority(t.held[0], t.grant))
		t.held = t.held[1:]
		t.showOnce()
	}
}

func (t *train) showOnce() {
	if !t.shown {
		t.showLast()
	}
	t.shown = true
}

// delay answers each report only when it is some seconds old. It goes by the train's clock if it can, which may run slow.
func (t *train) delay(seconds float64) {
	t.answer = func() {
		t.answerWhile(func(s sighting) bool {
			if s.Time != 0 && t.last.Time > s.Time {
				return t.last.Time-s.Time >= seconds
			}
			return t.last.at-s.at >= seconds
		})
	}
}

func (t *train) authority(s sighting, g grant) *protocol.Authority {
	from := func(place float64) float64 { return millimetres(place - s.origin) }
	limit := max(g.limit, s.origin)
	m := &protocol.Authority{Ack: s.Seq, Distance: from(limit), Reason: g.reason, Cause: g.cause, Exit: g.exit, Path: t.accepted}
	m.Blocks, m.Limit = s.line.reach(s.leg, limit)
	if g.stop != 0 {
		m.Stop = protocol.StopAhead{ID: stopName, Distance: from(g.stop)}
	}
	if g.shorten.ID != 0 {
		m.Shorten = protocol.Shorten{ID: g.shorten.ID, Distance: from(g.shorten.Distance)}
	}
	if r := g.restriction; r.Speed > 0 {
		m.Restrictions = []protocol.Restriction{{From: from(r.From), To: from(r.To), Speed: r.Speed}}
	}
	if t.hello.DescribeTrack {
		m.Track = s.line.describe(s.origin-t.hello.Length-s.Error, s.origin)
	}
	return m
}
