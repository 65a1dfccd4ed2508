package referee_test

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// In these tests the test itself plays the central unit, well or badly. Places are metres from the west border.
//
//	                                                  r        s
//	       road X    B          slow       H        /-------------------|--]
//	west ----|-------|----------=====------|------ 51 ------------E-----|--]
//	     0  200     400        700 800    990  1000  m  1060   n  1460  1560
const railway = `
format: 1
name: Test
speed_kmh: 72
ends: {west: border, end-1: buffer, end-2: buffer}
tracks:
  - {id: j, from: west, to: j-k, length: 400}
  - {id: k, from: j-k, to: k-51, length: 600, speeds: [[300, 36], [400, 72]]}
  - {id: n, from: 51-n, to: end-1, length: 500}
  - {id: s, from: 51-s, to: end-2, length: 500}
points:
  - {id: "51", toe: k-51, normal: 51-n, reverse: 51-s, length: 60, blocks: [m, r]}
level_crossings:
  - {id: X, width: 10, closing_time: 10, over: [{track: j, at: 200}]}
signals:
  - {id: B, track: j, at: 400, direction: forward, role: block}
  - {id: H, track: k, at: 590, direction: forward, role: home}
  - {id: E, track: n, at: 400, direction: forward, role: exit}
`

const trainLength = 100

var (
	byNormal  = []string{"j", "k", "m", "n"}
	byReverse = []string{"j", "k", "r", "s"}
)

type rig struct {
	*testing.T
	*referee.Referee
	layout   *blocks.Layout
	now      time.Duration
	machine  *terminals.PointMachine
	crossing *terminals.Crossing
	point    terminal
	road     terminal
}

// terminal is the messages of a terminal, which may lag behind its true state.
type terminal struct {
	*rig
	party    referee.Party
	receive  func(protocol.Message)
	up, down uint64
}

func newRig(t *testing.T, signalling central.Signalling) *rig {
	r := &rig{T: t, layout: testbed.Parse(t, railway)}
	r.Referee = referee.New(r.layout, referee.Options{Signalling: signalling})
	r.machine, r.crossing = terminals.NewPointMachine(&r.layout.Machines[0]), terminals.NewCrossing(&r.layout.Crossings[0])
	r.machine.Connect()
	r.crossing.Connect()
	r.point = terminal{rig: r, party: r.Machine(0, r.machine), receive: r.machine.Receive}
	r.road = terminal{rig: r, party: r.Crossing(0, r.crossing), receive: r.crossing.Receive}
	return r
}

func (r *rig) wait(seconds float64) {
	r.now += time.Duration(seconds * float64(time.Second))
	r.machine.Advance(r.now)
	r.crossing.Advance(r.now)
	r.Check(r.now)
}

// expect checks the rules of the violations so far, in order.
func (r *rig) expect(rules ...string) {
	r.Helper()
	var got []string
	for _, v := range r.Violations() {
		got = append(got, v.Rule)
	}
	require.Equal(r, rules, slices.Compact(got), "%v", r.Violations())
}

func (r *rig) says(text string) {
	r.Helper()
	assert.Contains(r, r.Violations()[len(r.Violations())-1].Text, text)
}

func (d *terminal) command(m protocol.Message) {
	d.down++
	m.Head().Seq = d.down
	d.party.Down(d.now, m)
	d.receive(m)
}

// status sends a status that answers the latest command, unless it says otherwise.
func (d *terminal) status(s protocol.Status, old ...uint64) {
	d.up++
	s.Seq, s.Ack = d.up, append(old, d.down)[0]
	d.party.Up(d.now, &s)
}

func (r *rig) closeRoad(seconds float64) {
	r.road.command(&protocol.Close{})
	r.wait(seconds)
	r.road.status(protocol.Status{State: protocol.CrossingClosed})
}

// train is a train that goes wherever the test puts it.
type train struct {
	*rig
	party           referee.Party
	way             []string
	direction       blocks.Direction
	front, reported float64
	speed, odometer float64
	seq             uint64
	reason          protocol.Reason // of the authorities that it is sent
	cause           string
}

// train puts a train on the track, facing east.
func (r *rig) train(id string, way []string, front float64) *train {
	t := &train{rig: r, way: way, front: front, reported: front}
	t.party = r.Train(id, t)
	t.seq++
	t.party.Up(r.now, &protocol.Hello{Header: protocol.Header{Seq: t.seq}, ID: id, Length: trainLength, Front: t.position(front)})
	t.party.Down(r.now, &protocol.Welcome{Ack: t.seq, Epoch: 1})
	t.report(protocol.Report{Complete: true})
	r.Check(r.now)
	return t
}

func (t *train) Speed() float64    { return t.speed }
func (t *train) Odometer() float64 { return t.odometer }

func (t *train) sign() float64 { return 1 - 2*float64(t.direction) }

// cover returns the blocks between two places, in the direction of travel.
func (t *train) cover(a, b float64) (extents []onboard.Extent) {
	start := 0.0
	for _, name := range t.way {
		id, _ := t.layout.BlockNamed(name)
		length := t.layout.Blocks[id].Length.Metres()
		from, to := max(min(a, b)-start, 0), min(max(a, b)-start, length)
		if from <= to && t.direction == blocks.Forward {
			extents = append(extents, onboard.Extent{On: id.Going(t.direction), From: from, To: to})
		} else if from <= to {
			extents = slices.Insert(extents, 0, onboard.Extent{On: id.Going(t.direction), From: length - to, To: length - from})
		}
		start += length
	}
	return extents
}

func (t *train) Body(into []onboard.Extent) []onboard.Extent {
	return append(into, t.cover(t.front-t.sign()*trainLength, t.front)...)
}

func (t *train) position(place float64) protocol.Position {
	e := t.cover(place, place)[0]
	offset := t.layout.At(e.On, blocks.Metres(e.From)).Offset.Metres()
	return protocol.Position{Block: t.layout.Blocks[e.On.Block()].Name, Offset: offset, Direction: t.direction}
}

func (t *train) report(m protocol.Report) {
	t.seq++
	m.Seq, m.Front, m.Speed, t.reported = t.seq, t.position(t.front), t.speed, t.front
	t.party.Up(t.now, &m)
}

// grant sends an authority up to a place, perhaps with a request to shorten it to another.
func (t *train) grant(limit float64, shorten ...float64) {
	end := t.position(limit)
	a := protocol.Authority{Ack: t.seq, Reason: t.reason, Cause: t.cause, Limit: protocol.Place{Block: end.Block, Offset: end.Offset}, Distance: math.Abs(limit - t.reported)}
	for _, e := range t.cover(t.reported, limit) {
		a.Blocks = append(a.Blocks, protocol.Passage{Block: t.layout.Blocks[e.On.Block()].Name, Direction: t.direction})
	}
	for _, place := range shorten {
		a.Shorten = protocol.Shorten{ID: 1, Distance: math.Abs(place - t.reported)}
	}
	t.party.Down(t.now, &a)
}

// roll moves the train, and tells nobody.
func (t *train) roll(to, speed float64) {
	t.odometer, t.front, t.speed = t.odometer+math.Abs(to-t.front), to, speed
	t.wait(0.1)
}

// run moves the train, and reports.
func (t *train) run(to, speed float64) {
	t.roll(to, speed)
	t.report(protocol.Report{Complete: true})
}

func (t *train) changeEnds() {
	t.front, t.direction = t.front-t.sign()*trainLength, t.direction.Opposite()
	t.report(protocol.Report{Complete: true, Reversed: true})
	t.Check(t.now)
}
