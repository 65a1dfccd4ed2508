package central_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/randomlayout"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// FuzzUnit writes transcripts of clients that mostly behave, on awkward layouts.
// The rig checks restarts and checkpoints at every line, and an inspector the
// safety rules. A failure prints its transcript.
func FuzzUnit(f *testing.F) {
	layouts := awkwardLayouts(f)
	for seed := range uint64(10) {
		f.Add(randomChoices(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { improvise(t, layouts, data) })
}

func awkwardLayouts(t testing.TB) []*blocks.Layout {
	layouts := []*blocks.Layout{testbed.Layout(t, "figure4")}
	paths, err := filepath.Glob("testdata/awkward/*.layout.yaml")
	require.NoError(t, err)
	for _, path := range paths {
		layout, err := blocks.Load(path)
		require.NoError(t, err)
		layouts = append(layouts, layout)
	}
	for seed := range int64(2) {
		layout, err := randomlayout.New(seed).Build()
		require.NoError(t, err)
		layouts = append(layouts, layout)
	}
	return layouts
}

func randomChoices(seed uint64) []byte {
	random, data := rand.New(rand.NewPCG(seed, 0)), make([]byte, 30+seed*37%500)
	for i := range data {
		data[i] = byte(random.Uint32())
	}
	return data
}

// A troupe is the clients of a unit, acting on the fuzzer's choices.
type troupe struct {
	*rig
	choices   []byte
	inspector *inspector
	actors    [3]actor
	script    []string
}

// An actor is where a train truly is, and what it says of itself.
type actor struct {
	name                string
	on                  blocks.Directed
	into                blocks.Distance // past the block's length when it is beyond a border
	length, error       blocks.Distance
	reversible, turning bool
}

func improvise(t *testing.T, layouts []*blocks.Layout, data []byte) {
	tr := &troupe{choices: data[:min(len(data), 2000)], actors: [3]actor{{name: "A"}, {name: "B"}, {name: "C"}}}
	tr.rig = newRig(t, central.Moving, pick(tr, layouts...))
	tr.instant = true
	tr.inspector = newInspector(tr.rig)
	defer func() {
		if cause := recover(); cause != nil {
			t.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
		if t.Failed() {
			t.Logf("on the layout %q:\n%s", tr.layout.Name, strings.Join(tr.script, "\n"))
		}
	}()
	tr.terminalsObey()
	for len(tr.choices) > 0 {
		tr.act()
	}
	tr.heal(&tr.actors[0], len(data))
}

// heal ends every fault and order, and takes all trains but one away. That one,
// which answers questions only if it is reversible, must then arrive or be told why it cannot (L1).
func (tr *troupe) heal(a *actor, turn int) {
	tr.say("wait 600")
	for _, other := range tr.actors[1:] {
		tr.say("order release_train train=%s", other.name)
	}
	tables := tr.unit.Tables()
	for _, block := range tables.Blocks {
		if block.Closed {
			tr.say("order open_block block=%s", block.ID)
		}
	}
	for _, point := range tables.Points {
		if point.LockedBy != "" {
			tr.say("order unlock_point point=%s", point.ID)
		}
	}
	if _, known := tr.unit.Train(a.name); !known {
		return
	}
	tr.say("order resume train=%s", a.name)
	tr.hello(a)
	places := tr.places()
	for round, asked := 0, 0; ; round++ {
		answered := tr.inspector.answered
		tr.say("wait 2")
		for _, name := range tr.inspector.terminals {
			tr.say("%s status %s", name, tr.inspector.told[name])
		}
		row, known := tr.unit.Train(a.name)
		switch {
		case !known, tr.onWrongLeg(&row):
			return
		case row.State == central.TrainSuspect && answered:
			tr.say("order release_train train=%s", a.name)
		case row.To == "" || asked == 0:
			if asked++; asked > len(places) {
				return
			}
			tr.say("%s path %s", a.name, places[(turn+asked)%len(places)])
		case row.Reason == protocol.ReasonStop && row.Distance <= 4 && round > 5:
			return
		}
		require.Less(tr.t, round, 120, "L1: the train is stuck, with the reason %s", row.Reason)
		if row.Reason == protocol.ReasonReverse && !a.turning {
			tr.turn(a, &row)
			continue
		}
		tr.move(a, max(blocks.Metres(row.Distance-4), 0), &row)
		if tr.report(a, map[bool]string{true: " shortened"}[a.reversible]); !tr.inspector.answered && round > 3 {
			return // it has left, or is off its course, which is for an operator to mend
		}
	}
}

// onWrongLeg reports whether a train holds a point that lies against it, which nothing may then throw (S3).
func (tr *troupe) onWrongLeg(row *central.TrainRow) bool {
	return slices.ContainsFunc(row.Held, func(e central.Extent) bool {
		machine := tr.inspector.machine(e)
		return machine != "" && tr.inspector.told[machine] != tr.inspector.block(e).Lie.String()
	})
}

// pick spends one choice. When they have run out, it is the first option.
func pick[T any](tr *troupe, options ...T) T {
	if len(tr.choices) == 0 {
		return options[0]
	}
	choice := int(tr.choices[0])
	tr.choices = tr.choices[1:]
	return options[choice%len(options)]
}

func (tr *troupe) oneIn(n int) bool { return pick(tr, append(make([]bool, n-1), true)...) }

func (tr *troupe) sometimes(n int, word string) string {
	if tr.oneIn(n) {
		return " " + word
	}
	return ""
}

func (tr *troupe) say(format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	tr.script, tr.out = append(tr.script, line), nil
	tr.inspector.play(strings.Fields(line))
	if len(tr.out) > 0 {
		tr.script = append(tr.script, "\t# "+strings.Join(tr.out, "; "))
	}
}

func (tr *troupe) act() {
	a := &tr.actors[pick(tr, 0, 0, 0, 1, 1, 2)]
	row, known := tr.unit.Train(a.name)
	switch verb := pick(tr, strings.Fields("run run run run run run run run run run obey obey obey path path order order fault odd odd wait")...); {
	case verb == "obey":
		tr.terminalsObey()
	case verb == "order":
		tr.order(a)
	case verb == "fault":
		tr.terminalFault()
	case verb == "wait" && tr.oneIn(3):
		tr.say("restart")
	case verb == "wait":
		tr.say("wait %v", pick(tr, 0.5, 2, 2, 6))
	case !known:
		tr.appear(a)
	case tr.peers[a.name] == nil:
		tr.hello(a)
	case verb == "path" || row.To == "" && tr.oneIn(2):
		tr.path(a)
	case verb == "odd":
		tr.misbehave(a, &row)
	case row.Reason == protocol.ReasonReverse:
		tr.turn(a, &row)
	default:
		tr.run(a, &row)
	}
}

func (tr *troupe) terminalsObey() {
	for _, name := range tr.inspector.terminals {
		if state := tr.inspector.told[name]; tr.peers[name] == nil || !tr.inspector.proven(name, state) {
			tr.say("%s status %s", name, state)
		}
	}
}

func (tr *troupe) terminalFault() {
	name := pick(tr, tr.inspector.terminals...)
	states := []string{"normal", "reverse", "moving", "lost"}
	if _, ok := tr.layout.CrossingNamed(name); ok {
		states = []string{"open", "closed", "warning", "obstructed", "failed"}
	}
	if tr.peers[name] != nil && tr.oneIn(4) {
		tr.say("%s disconnect", name)
		return
	}
	tr.say("%s status %s%s", name, pick(tr, states...), tr.sometimes(2, fmt.Sprint("ack=", pick(tr, 0, 1, 2, 3))))
}

func (tr *troupe) order(a *actor) {
	switch action := pick(tr, strings.Fields("hold resume resume resume emergency_stop reroute cancel_path release_train close_block open_block restrict_speed throw_point throw_point lock_point unlock_point")...); {
	case action == "reroute":
		tr.say("order reroute train=%s to=%s", a.name, tr.place())
	case strings.HasSuffix(action, "_block") || action == "restrict_speed":
		tr.say("order %s block=%s speed=5", action, pick(tr, tr.layout.Blocks...).Name)
	case strings.HasSuffix(action, "_point"):
		tr.say("order %s point=%s position=%s", action, pick(tr, tr.inspector.terminals...), pick(tr, "normal", "reverse"))
	default:
		tr.say("order %s train=%s", action, a.name)
	}
}

func (tr *troupe) place() string { return pick(tr, tr.places()...) }

func (tr *troupe) places() (places []string) {
	for _, stop := range tr.layout.Stops {
		if places = append(places, stop.Name); stop.Station != "" {
			places = append(places, stop.Station)
		}
	}
	for _, end := range tr.layout.Ends {
		if end.Border {
			places = append(places, end.Name)
		}
	}
	return places
}

func (tr *troupe) path(a *actor) {
	calls := tr.place()
	if tr.oneIn(3) {
		calls += pick(tr, ",", "!,") + tr.place()
	}
	tr.say("%s path %s%s", a.name, calls, pick(tr, "", "", " leave", " stable", " number=2"))
}

func (tr *troupe) blockLength(on blocks.Directed) blocks.Distance {
	return tr.layout.Blocks[on.Block()].Length
}

func (tr *troupe) teleport(a *actor) {
	id, _ := tr.layout.BlockNamed(pick(tr, tr.layout.Blocks...).Name)
	a.on = id.Going(pick(tr, blocks.Forward, blocks.Backward))
	a.into = tr.blockLength(a.on) * pick[blocks.Distance](tr, 0, 1, 2, 3, 4) / 4
}

func (tr *troupe) appear(a *actor) {
	tr.teleport(a)
	a.length, a.error = pick[blocks.Distance](tr, 5, 30, 60, 120)*blocks.Metre, pick[blocks.Distance](tr, 0, 0, 0, 3)*blocks.Metre
	a.reversible, a.turning = tr.oneIn(2), false
	tr.hello(a)
}

// front is a train's place as a hello or a report gives it.
func (tr *troupe) front(a *actor) string {
	length := tr.blockLength(a.on)
	text := fmt.Sprintf("%s:%v", tr.layout.Blocks[a.on.Block()].Name, tr.layout.At(a.on, min(a.into, length)).Offset.Metres())
	if a.on.Direction() == blocks.Backward {
		text += "<"
	}
	if a.into > length {
		text += fmt.Sprint(" beyond=", (a.into - length).Metres())
	}
	if a.error > 0 {
		text += fmt.Sprint(" error=", a.error.Metres())
	}
	return text
}

func (tr *troupe) hello(a *actor) {
	tr.say("%s hello %v %s%s%s", a.name, a.length.Metres(), tr.front(a), map[bool]string{true: " reversible"}[a.reversible], tr.sometimes(4, "offered"))
}

func (tr *troupe) report(a *actor, words string) {
	if a.turning {
		words += " reversed"
	}
	tr.say("%s report %s%s", a.name, tr.front(a), words)
	a.turning = a.turning && !tr.inspector.answered
}

// move takes a train on, by the track that it holds where there is a choice.
func (tr *troupe) move(a *actor, by blocks.Distance, row *central.TrainRow) {
	for a.into += by; a.into > tr.blockLength(a.on) && !tr.layout.LeadsOut(a.on); {
		next := tr.layout.Next(a.on)
		if len(next) == 0 {
			a.into = tr.blockLength(a.on)
			return
		}
		held := slices.IndexFunc(next, func(d blocks.Directed) bool {
			return slices.ContainsFunc(row.Held, func(e central.Extent) bool { return e.Block == tr.layout.Blocks[d.Block()].Name })
		})
		a.into, a.on = a.into-tr.blockLength(a.on), next[max(held, 0)]
	}
}

func (tr *troupe) face(a *actor) {
	a.on, a.into = a.on.Opposite(), max(tr.blockLength(a.on)-a.into, 0)
}

func (tr *troupe) turn(a *actor, row *central.TrainRow) {
	tr.face(a)
	tr.move(a, a.length, row)
	a.turning = true
	tr.report(a, "")
}

func (tr *troupe) run(a *actor, row *central.TrainRow) {
	room := blocks.Metres(row.Distance)
	if row.Reason == protocol.ReasonStop && row.Limit.Block == row.Front.Block && tr.layout.LeadsOut(a.on) && a.into+room >= tr.blockLength(a.on) {
		room += a.length
	}
	toJoint := max(tr.blockLength(a.on)-a.into, 0)
	tr.move(a, min(room, pick(tr, 0, 7*blocks.Metre, 60*blocks.Metre, 150*blocks.Metre, toJoint, max(room-4*blocks.Metre, 0), room)), row)
	if next := tr.layout.Next(a.on); len(next) > 0 && a.into == tr.blockLength(a.on) && tr.oneIn(3) {
		tr.move(a, blocks.Millimetre, row)
		a.into = 0 // the same joint, named from its other side
	}
	tr.report(a, pick(tr, "", "", " speed=10", " depart_in=30")+pick(tr, "", " shortened", " shortened", " declined"))
}

func (tr *troupe) misbehave(a *actor, row *central.TrainRow) {
	slip := pick(tr, 1, 900, 5000, 40_000*blocks.Millimetre)
	switch fault := pick(tr, strings.Fields("leave stable disconnect hello length error incomplete overrun rollback turn glitch stale")...); fault {
	case "leave", "stable", "disconnect":
		tr.say("%s %s", a.name, fault)
	case "length":
		a.length = pick(tr, a.length/2+1, a.length+slip)
		fallthrough
	case "hello":
		tr.hello(a)
	case "error":
		a.error = pick(tr, 0, slip)
		tr.report(a, "")
	case "incomplete":
		tr.move(a, pick(tr, 0, blocks.Metres(row.Distance), blocks.Metres(row.Distance)+2*a.length), row)
		tr.report(a, " incomplete")
	case "overrun":
		tr.move(a, blocks.Metres(row.Distance)+slip, row)
		tr.report(a, " speed=20")
	case "rollback":
		tr.face(a)
		tr.move(a, slip, row)
		tr.face(a)
		tr.report(a, "")
	case "turn":
		tr.turn(a, row)
	case "glitch":
		ghost := *a
		tr.teleport(&ghost)
		tr.report(&ghost, "")
	case "stale":
		tr.report(a, " seq=1")
	}
}
