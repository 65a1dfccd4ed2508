package referee_test

import (
	"iter"
	"slices"
	"testing"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// In these tests the test plays the signal box. Places are metres from the west border, and G and W face west.
//
//	                                   r      G         s
//	           B       W    H        /--------|-------------------|--]
//	west ------|-------|----|------ 51 ----------------stop-E-----|--]
//	     0    400     900  990  1000  m  1060 1100  n  1450 1460  1560
const station = `
format: 1
name: Test
speed_kmh: 72
ends: {west: border, end-1: buffer, end-2: buffer}
tracks:
  - {id: j, from: west, to: j-k, length: 400}
  - {id: k, from: j-k, to: k-51, length: 600}
  - {id: n, from: 51-n, to: end-1, length: 500}
  - {id: s, from: 51-s, to: end-2, length: 500}
points:
  - {id: "51", toe: k-51, normal: 51-n, reverse: 51-s, length: 60, blocks: [m, r]}
level_crossings:
  - {id: X, width: 10, over: [{track: j, at: 20}]}
stops:
  - {id: P, track: n, at: 390, direction: forward}
signals:
  - {id: B, track: j, at: 400, direction: forward, role: block}
  - {id: H, track: k, at: 590, direction: forward, role: home}
  - {id: E, track: n, at: 400, direction: forward, role: exit}
  - {id: G, track: s, at: 40, direction: backward, role: exit}
  - {id: W, track: k, at: 500, direction: backward, role: block}
`

// box is a rig with a panel that shows whatever the test puts on it.
type box struct {
	*rig
	shown  *panel
	events []central.Event
}

type panel struct {
	revision uint64
	aspects  map[blocks.SignalID]string
	routes   []*central.RouteRow
}

func (p *panel) PanelRevision() uint64               { return p.revision }
func (p *panel) Aspect(id blocks.SignalID) string    { return p.aspects[id] }
func (p *panel) Routes() iter.Seq[*central.RouteRow] { return slices.Values(p.routes) }

func newBox(t *testing.T) *box {
	r := &rig{T: t, layout: testbed.Parse(t, station)}
	r.Referee = referee.New(r.layout, referee.Options{Signalling: central.Fixed})
	r.machine, r.crossing = terminals.NewPointMachine(&r.layout.Machines[0]), terminals.NewCrossing(&r.layout.Crossings[0])
	r.machine.Connect()
	r.point = terminal{rig: r, party: r.Machine(0, r.machine), receive: r.machine.Receive}
	b := &box{rig: r, shown: &panel{aspects: map[blocks.SignalID]string{}}}
	b.pass(1)
	return b
}

// look lets the referee see the panel, with point 51 freshly detected normal.
func (b *box) look() {
	b.point.status(protocol.Status{Position: protocol.Locked(blocks.Normal)})
	b.shown.revision++
	b.CheckSignals(b.now, b.shown, b.events)
	b.events = nil
}

func (b *box) pass(seconds float64) {
	b.wait(seconds)
	b.look()
}

func (b *box) show(route *central.RouteRow, state, aspect string) {
	id, _ := b.layout.SignalNamed(route.Entry)
	route.State, b.shown.aspects[id] = state, aspect
	if !slices.Contains(b.shown.routes, route) {
		b.shown.routes = append(b.shown.routes, route)
	}
	b.look()
}

// free takes every route off the panel, and logs the release of H-E if there is a cause.
func (b *box) free(cause string) {
	if cause != "" {
		b.events = []central.Event{{Kind: "release", Subject: "H", Text: "route H-E is freed: " + cause}}
	}
	b.shown.routes = nil
	clear(b.shown.aspects)
	b.pass(0.1)
}

func (b *box) restart() {
	b.wait(1)
	b.shown = new(*b.shown)
	b.pass(1)
}

func homeToExit(mode string) *central.RouteRow {
	route := &central.RouteRow{ID: "1", Route: "H-E", Entry: "H", Exit: "E", Mode: mode, Train: "A",
		Locked: []central.Extent{{Block: "k", From: 590, To: 600}, {Block: "m", To: 60}, {Block: "n", To: 400}}}
	if mode == "main" {
		route.Overlap = []central.Extent{{Block: "n", From: 400, To: 450}}
	}
	return route
}

// approaching returns train A, short of H, for which H-E is clear.
func (b *box) approaching(mode, aspect string) (*train, *central.RouteRow) {
	a, route := b.train("A", byNormal, 950), homeToExit(mode)
	b.wait(1)
	b.show(route, "clear", aspect)
	return a, route
}

// entered returns train A, running at a place in H-E.
func (b *box) entered(place float64) (*train, *central.RouteRow) {
	a, route := b.approaching("main", "Y")
	a.grant(1460)
	a.run(place, 10)
	a.grant(1460)
	b.show(route, "entered", "R")
	return a, route
}

func TestASignalShowsProceedOnlyOverClearTrack(t *testing.T) {
	for _, c := range []struct {
		name, mode, aspect string
		way                []string
		front              float64
		rules              []string
	}{
		{"on the way", "main", "Y", byNormal, 1300, []string{"aspect"}},
		{"in the overlap", "main", "Y", byNormal, 1560, []string{"overlap"}},
		{"in the overlap, at caution", "caution", "RY", byNormal, 1560, nil},
		{"past the guard", "main", "Y", byReverse, 1185, []string{"flank"}},
		{"behind the guard", "main", "Y", byReverse, 1201, nil},
		{"called on behind it", "call_on", "RY", byNormal, 1300, nil},
		{"called on with it on the other leg", "call_on", "RY", byReverse, 1150, []string{"aspect"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := newBox(t)
			b.train("other", c.way, c.front)
			b.approaching(c.mode, c.aspect)
			b.expect(c.rules...)
		})
	}
}

func TestASignalShowsProceedOnlyOverALockedWay(t *testing.T) {
	for name, c := range map[string]struct {
		spoil        func(*central.RouteRow)
		aspect, rule string
	}{
		"too short":                {func(r *central.RouteRow) { r.Locked = r.Locked[:2] }, "Y", "aspect"},
		"no overlap":               {func(r *central.RouteRow) { r.Overlap = nil }, "Y", "overlap"},
		"green before red":         {func(*central.RouteRow) {}, "G", "aspect"},
		"a main aspect to call on": {func(r *central.RouteRow) { r.Mode = "call_on" }, "Y", "aspect"},
		"the point lies otherwise": {func(r *central.RouteRow) {
			r.Locked, r.Overlap = []central.Extent{r.Locked[0], {Block: "r", To: 60}, {Block: "s", To: 500}}, nil
		}, "YY", "aspect"},
	} {
		t.Run(name, func(t *testing.T) {
			b, route := newBox(t), homeToExit("main")
			c.spoil(route)
			b.show(route, "clear", c.aspect)
			b.expect(c.rule)
		})
	}
}

func TestASignalGoesBackWhenItsTrainIsHeardPastIt(t *testing.T) {
	b := newBox(t)
	a, _ := b.approaching("main", "Y")
	a.grant(1460)
	a.roll(997, 10)
	b.look()
	b.expect()
	a.run(998, 10)
	a.grant(1460)
	b.look()
	b.expect("aspect")
}

func TestARouteIsFreedAheadOfATrainOnlyForATrueCause(t *testing.T) {
	for _, c := range []struct {
		name, cause  string
		place, speed float64
		restart      bool
		rules        []string
	}{
		{"at its stop", "A is at its stop", 1450, 0, false, nil},
		{"paused past the signal", "A is at its stop", 997, 0, false, []string{"release"}},
		{"not logged", "", 997, 0, false, []string{"release"}},
		{"running through its stop", "A is at its stop", 1450, 1, false, []string{"release"}},
		{"not heard since a restart", "A is at its stop", 1450, 0, true, []string{"release"}},
		{"a change of path that gave up nothing", "A has given it up", 997, 0, false, []string{"release"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := newBox(t)
			a, _ := b.entered(995)
			a.run(c.place, c.speed)
			a.grant(1460)
			if c.restart {
				b.look()
				b.restart()
			}
			b.free(c.cause)
			b.expect(c.rules...)
		})
	}
}

func TestASectionIsFreedOnlyBehindTheRear(t *testing.T) {
	for front, rules := range map[float64][]string{1159: {"release"}, 1161: nil} {
		b := newBox(t)
		_, route := b.entered(front)
		route.Locked = route.Locked[2:]
		b.pass(0.1)
		b.expect(rules...)
	}
}

func TestAnOverlapIsFreedAtRestInTheLastSectionOrInTime(t *testing.T) {
	for _, c := range []struct {
		place, speed, after float64
		rules               []string
	}{
		{1030, 0, 1, []string{"release"}},
		{1030, 1, 200, []string{"release"}},
		{1070, 0, 1, nil},
		{1070, 1, 69, []string{"release"}}, // 30 s, and 400 m at 10 m/s
		{1070, 1, 71, nil},
	} {
		b := newBox(t)
		a, route := b.entered(995)
		a.run(c.place, c.speed)
		b.pass(c.after)
		route.Overlap = nil
		b.pass(0.1)
		b.expect(c.rules...)
	}
}

func TestAnApproachLockedRouteWaitsForItsTimer(t *testing.T) {
	for after, rules := range map[float64][]string{4: {"release"}, 119: {"release"}, 120: nil} {
		b := newBox(t)
		_, route := b.approaching("main", "Y")
		b.show(route, "releasing", "R")
		b.pass(after)
		b.free("")
		b.expect(rules...)
	}
}

func TestAnUnusedRouteIsFreedAtOnceOnlyIfNoTrainCountsOnIt(t *testing.T) {
	b := newBox(t)
	b.train("A", byNormal, 800)
	b.show(homeToExit("main"), "clear", "Y")
	b.free("")
	b.expect()

	b = newBox(t)
	b.approaching("main", "Y")
	b.free("")
	b.expect("release")

	b = newBox(t)
	a, _ := b.approaching("main", "Y")
	a.grant(1460)
	b.free("no train has authority past H")
	b.expect("release")

	b = newBox(t)
	b.entered(1000)
	b.Ordered(b.now, protocol.Order{Action: protocol.ActionEmergencyRelease, Signal: "H"})
	b.free("")
	b.expect()
}

func TestOneDirectionHoldsALine(t *testing.T) {
	for _, c := range []struct {
		mode  string
		speed float64
		rules []string
	}{{"main", 0, []string{"line"}}, {"call_on", 0, []string{"line"}}, {"shunt", 0, []string{"line"}}, {"caution", 5, []string{"line"}}, {"caution", 0, nil}} {
		b := newBox(t)
		a := b.train("A", byNormal, 300)
		a.grant(390)
		a.run(310, c.speed)
		a.grant(390)
		b.pass(1)
		b.wait(1)
		west := blocks.Backward
		b.show(&central.RouteRow{ID: "2", Route: "G-W", Entry: "G", Mode: c.mode, Locked: []central.Extent{
			{Block: "s", Direction: west, To: 40}, {Block: "r", Direction: west, To: 60}, {Block: "k", Direction: west, From: 500, To: 600},
		}}, "setting", "R")
		b.expect(c.rules...)
	}
}

func TestATrainThatIsCalledOnGoesAtSightSpeed(t *testing.T) {
	for speed, rules := range map[float64][]string{5.5: nil, 5.6: {"sight"}} {
		b := newBox(t)
		a, route := b.approaching("call_on", "RY")
		a.grant(1460)
		a.run(989, 10)
		b.look()
		a.run(1200, 5)
		b.show(route, "entered", "R")
		b.free("")
		a.run(1300, speed)
		b.look()
		b.expect(rules...)
	}
}
