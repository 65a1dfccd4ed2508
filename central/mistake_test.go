package central_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// plain allows 20 m/s, and a freight train 10 m/s from 1,000 to 1,200 m.
const plain = `
format: 1
name: Plain
speed_kmh: 72
ends: {west: buffer, east: buffer, side: buffer}
tracks:
  - {id: a, from: west, to: toe, length: 5000}
  - {id: b, from: n, to: east, length: 500}
  - {id: c, from: r, to: side, length: 500}
points: [{id: P, toe: toe, normal: n, reverse: r, length: 40, throw_time: 5}]
level_crossings: [{id: X, width: 10, over: [{track: b, at: 200}], warning_time: 8}]
speed_limits: [{speed_kmh: 36, blocks: [a], extent: [1000, 1200], kinds: [freight]}]
stops:
  - {id: S, track: a, at: 4900, direction: forward}
  - {id: B, track: b, at: 450, direction: forward}
  - {id: C, track: c, at: 450, direction: forward}
`

func (b *bench) mistakes() (kinds []string) {
	for _, e := range b.alarms {
		if e.Mistake {
			assert.Contains(b.t, central.MistakeKinds(), e.Kind)
			kinds = append(kinds, e.Kind)
		}
	}
	return kinds
}

// A driver runs a train of 100 m along track a, however it is told to.
type driver struct {
	*client
	front, speed float64
	authority    *protocol.Authority
	answers      bool
}

func newDriver(t *testing.T, hello protocol.Hello) *driver {
	hello.Front = protocol.Position{Block: "a", Offset: 200}
	d := &driver{client: newClient(t, plain), front: 200}
	d.authority = d.start(hello, "S")
	return d
}

// drive changes speed at a rate for some seconds, with two reports in each. It goes by a checkpoint, as a replay may.
func (d *driver) drive(rate float64, seconds int) {
	for i := range 2 * seconds {
		next := max(d.speed+rate/2, 0)
		d.front, d.speed, d.now = d.front+(d.speed+next)/4, next, d.now+time.Second/2
		report := &protocol.Report{Front: protocol.Position{Block: "a", Offset: d.front}, Speed: next, Complete: true}
		if d.answers {
			report.Declined = d.authority.Shorten.ID
		}
		answer := d.ask(report)
		require.IsType(d.t, d.authority, answer)
		d.authority = answer.(*protocol.Authority)
		if i%3 == 0 {
			d.resume()
		}
	}
}

func TestTheMistakesOfATrain(t *testing.T) {
	stated := protocol.Hello{Performance: protocol.Performance{MaxSpeed: 30, Acceleration: 1, Braking: 0.8}}
	slow := protocol.Hello{Performance: protocol.Performance{MaxSpeed: 15, Acceleration: 1, Braking: 0.8}}
	freight := protocol.Hello{Kinds: []string{"freight"}}
	stop, hold := protocol.Order{Action: protocol.ActionEmergencyStop}, protocol.Order{Action: protocol.ActionHold, Train: "A"}
	restrict := protocol.Order{Action: protocol.ActionRestrictSpeed, Block: "a", Speed: 5}
	for _, c := range []struct {
		name  string
		hello protocol.Hello
		run   func(*driver)
		want  []string
	}{
		{"at the limit", stated, func(d *driver) { d.drive(1, 20); d.drive(0, 60); d.drive(-1.5, 14) }, nil},
		{"over the limit", stated, func(d *driver) { d.drive(1, 22); d.drive(0, 30) }, []string{"overspeed"}},
		{"over it for more than a minute", stated, func(d *driver) { d.drive(1, 22); d.drive(0, 70) }, []string{"overspeed", "overspeed"}},
		{"over its own top speed", slow, func(d *driver) { d.drive(1, 17) }, []string{"overspeed"}},
		{"over the limit for its kind", freight, func(d *driver) { d.drive(1, 20); d.drive(0, 35) }, []string{"overspeed"}},
		{"speeds up with its tail in the limit", freight, func(d *driver) { d.drive(1, 10); d.drive(0, 96); d.drive(1, 3) }, []string{"overspeed"}},
		{"speeds up with its tail clear", freight, func(d *driver) { d.drive(1, 10); d.drive(0, 105); d.drive(1, 10) }, nil},
		{"ignores a restriction", stated, func(d *driver) { d.drive(1, 20); d.order(restrict); d.drive(0, 10) }, []string{"overspeed"}},
		{"slows for a sudden restriction", stated, func(d *driver) { d.drive(1, 20); d.order(restrict); d.drive(0, 5); d.drive(-1, 15); d.drive(0, 5) }, nil},
		{"accelerates too fast", stated, func(d *driver) { d.drive(2, 9) }, []string{"acceleration"}},
		{"states no performance", protocol.Hello{}, func(d *driver) { d.drive(2, 9); d.drive(-5, 4) }, nil},
		{"brakes too hard", stated, func(d *driver) { d.drive(1, 20); d.drive(-4, 5) }, []string{"hard_braking"}},
		{"brakes hard in an emergency", stated, func(d *driver) { d.drive(1, 20); d.order(stop); d.drive(-4, 5) }, nil},
		{"stops as stated", stated, func(d *driver) { d.drive(1, 20); d.order(stop); d.drive(0, 5); d.drive(-0.8, 25) }, nil},
		{"brakes too weakly", stated, func(d *driver) { d.drive(1, 20); d.order(stop); d.drive(-0.5, 39) }, []string{"weak_braking"}},
		{"declines to shorten", stated, func(d *driver) { d.answers = true; d.drive(1, 20); d.order(hold); d.drive(0, 20) }, nil},
		{"ignores shorten", stated, func(d *driver) { d.drive(1, 20); d.order(hold); d.drive(0, 7) }, []string{"unanswered_shorten"}},
		{"stands and ignores a cut", stated, func(d *driver) { d.order(stop); d.drive(0, 7) }, []string{"unanswered_shorten"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := newDriver(t, c.hello)
			c.run(d)
			assert.Equal(t, c.want, d.mistakes())
		})
	}
}

func TestAMistakeIsShownForAMinute(t *testing.T) {
	d := newDriver(t, protocol.Hello{})
	d.drive(2, 11)
	row, _ := d.unit.Train("A")
	assert.Equal(t, "A runs at 79 km/h at a:321, where the limit is 72 km/h", row.Mistake)
	d.drive(-1, 61)
	row, _ = d.unit.Train("A")
	assert.Empty(t, row.Mistake)
}

// A device plays a terminal while a train waits for it.
type device struct {
	*client
	train *client
	role  protocol.Role
}

func newDevice(t *testing.T, role protocol.Role, id, condition string) *device {
	d := &device{client: newClient(t, plain), role: role}
	d.ask(&protocol.Hello{Protocol: protocol.Version, Role: role, ID: id})
	d.shows(condition, 0, 1)
	return d
}

// needed brings a train that makes the unit throw the point, or close the crossing, by the command with seq 2.
func (d *device) needed() {
	d.train = d.connect()
	to := map[protocol.Role]string{protocol.RolePoint: "C", protocol.RoleCrossing: "B"}[d.role]
	d.train.start(protocol.Hello{Front: d.trainFront()}, to)
}

func (d *device) trainFront() protocol.Position {
	if d.role == protocol.RolePoint {
		return protocol.Position{Block: "a", Offset: 4950}
	}
	return protocol.Position{Block: "b", Offset: 150}
}

// shows sends a status once a second.
func (d *device) shows(condition string, ack uint64, seconds int) {
	for range seconds {
		status := &protocol.Status{Ack: ack, Position: protocol.Detection(condition)}
		if d.role == protocol.RoleCrossing {
			status = &protocol.Status{Ack: ack, State: protocol.CrossingState(condition)}
		}
		require.NotContains(d.t, string(d.say(status)), `"error"`)
		d.silent(1)
	}
}

func (d *device) silent(seconds int) {
	for range seconds {
		d.now += time.Second
		d.step(central.Input{Kind: central.Tick})
		if d.train != nil {
			d.train.say(&protocol.Report{Front: d.trainFront(), Complete: true})
		}
		d.resume()
	}
}

func TestTheMistakesOfATerminal(t *testing.T) {
	for _, c := range []struct {
		name, id string
		run      func(*device)
		want     []string
	}{
		{"is thrown", "P", func(d *device) { d.needed(); d.shows("moving", 2, 5); d.shows("reverse", 2, 2) }, nil},
		{"acknowledges before it moves", "P", func(d *device) {
			d.needed()
			d.shows("normal", 2, 1)
			d.shows("moving", 2, 4)
			d.shows("reverse", 2, 1)
		}, nil},
		{"is not heard while it moves", "P", func(d *device) { d.needed(); d.seq += 5; d.silent(5); d.shows("reverse", 2, 2) }, nil},
		{"misses some commands", "P", func(d *device) {
			d.needed()
			d.shows("normal", 0, 8)
			d.shows("moving", 5, 5)
			d.shows("reverse", 5, 1)
		}, nil},
		{"loses detection", "P", func(d *device) { d.shows("lost", 0, 2); d.shows("normal", 0, 2) }, nil},
		{"moves and never acknowledges", "P", func(d *device) { d.needed(); d.shows("moving", 0, 4) }, []string{"unacknowledged"}},
		{"is deaf", "P", func(d *device) { d.needed(); d.shows("normal", 0, 25) }, []string{"unacknowledged"}},
		{"moves by itself", "P", func(d *device) { d.shows("reverse", 0, 2) }, []string{"uncommanded"}},
		{"arrives at once", "P", func(d *device) { d.needed(); d.shows("reverse", 2, 2) }, []string{"no_travel"}},

		{"warns and closes", "X", func(d *device) { d.needed(); d.shows("warning", 2, 8); d.shows("closed", 2, 2) }, nil},
		{"is cut off for a long time", "X", func(d *device) {
			d.needed()
			d.silent(40)
			d.shows("open", 0, 2)
			d.shows("warning", 2, 8)
		}, nil},
		{"closes at once", "X", func(d *device) { d.needed(); d.shows("closed", 2, 2) }, []string{"no_warning"}},
		{"cuts its warning short", "X", func(d *device) { d.needed(); d.shows("warning", 2, 3); d.shows("closed", 2, 2) }, []string{"no_warning"}},
		{"shows open while it waits", "X", func(d *device) { d.needed(); d.shows("open", 2, 9); d.shows("closed", 2, 1) }, []string{"no_warning"}},
		{"warns and never acknowledges", "X", func(d *device) { d.needed(); d.shows("warning", 0, 4) }, []string{"unacknowledged"}},
		{"opens by itself", "X", func(d *device) { d.needed(); d.shows("warning", 2, 8); d.shows("closed", 2, 1); d.shows("open", 2, 1) }, []string{"uncommanded"}},
	} {
		t.Run(c.id+" "+c.name, func(t *testing.T) {
			role, condition := protocol.RolePoint, "normal"
			if c.id == "X" {
				role, condition = protocol.RoleCrossing, "open"
			}
			d := newDevice(t, role, c.id, condition)
			c.run(d)
			assert.Equal(t, c.want, d.mistakes())
		})
	}
}

func TestATrainThatWaitsForAFaultyPointSaysSo(t *testing.T) {
	d := newDevice(t, protocol.RolePoint, "P", "normal")
	d.needed()
	d.shows("moving", 0, 4)
	tables := d.unit.Tables()
	assert.Contains(t, tables.Points[0].Mistake, "point P does not acknowledge command 2")
	assert.Contains(t, tables.Trains[0].Why, tables.Points[0].Mistake)
}
