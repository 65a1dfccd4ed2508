package central_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cockroachdb/datadriven"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// TestTranscripts plays the files of testdata. "layout" starts a unit, on the
// YAML below it or on case=NAME,
// and under signalling=fixed or hybrid if that is given. Each line of a "play" is one of:
//
//	A hello 120 k:500 [error=2] [beyond=] [behind=m,k] [reversible] [offered] [push]   on a new connection; k:500< faces backward
//	      [same] on the one that it has; [early] on one that was accepted before every other; [seq=]; [top=] [brakes=]
//	A path Q[,P...] [leave] [stable]        a call that ends in ! is one to reverse at
//	      [divide=B] [join=B] at its first call; [portion=] is the length of B
//	A report k:500 [speed=] [error=] [time=] [depart_in=] [beyond=] [seq=] [incomplete] [reversed] [shortened] [declined] [old] [sudden] [partner=]
//	A leave | A stable | A join | A disconnect
//	51 status normal [ack=] [seq=] [age=]       for a machine or a crossing; it answers the latest command by default
//	wait 3 | restart [stopped] | disk full | held A | panel
//	order hold train=A
//
// Before a report, the time passes that the train needs to get there, unless it is sudden. The terminals
// that are fresh stay so meanwhile, and nothing else happens.
//
// Below the dashes is what the unit sends, apart from welcomes, with its alarms.
//
// At every line, a twin resumed from a checkpoint must do the same, and a unit
// restarted from the records so far must hold all that this one does (S8).
func TestTranscripts(t *testing.T) {
	datadriven.Walk(t, "testdata/transcripts", func(t *testing.T, path string) {
		var r *rig
		datadriven.RunTest(t, path, func(t *testing.T, d *datadriven.TestData) string {
			if d.Cmd == "layout" {
				var name, signalling string
				d.MaybeScanArgs(t, "signalling", &signalling)
				if d.MaybeScanArgs(t, "case", &name) {
					r = newRig(t, central.Signalling(signalling), testbed.Layout(t, name))
				} else {
					r = newRig(t, central.Signalling(signalling), testbed.Parse(t, "format: 1\nname: test\nspeed_kmh: 72\n"+d.Input))
				}
				return ""
			}
			r.t, r.out = t, nil
			for line := range strings.Lines(d.Input) {
				r.play(strings.Fields(line))
			}
			return strings.Join(r.out, "\n")
		})
	})
}

type peer struct {
	name      string
	link, old central.Link
	seq       uint64
	command   uint64
	shorten   uint64
	accepted  uint64
	// status is a terminal's latest, and freshUntil when that runs out.
	status     protocol.Status
	freshUntil time.Duration
}

type rig struct {
	t          *testing.T
	layout     *blocks.Layout
	signalling central.Signalling
	unit       *central.Unit
	now        time.Duration
	epoch      uint64
	disk       map[string][]byte
	full       bool
	stopped    bool
	instant    bool // no time passes for a train to move
	peers      map[string]*peer
	links      []*peer
	out        []string
	watch      func(*central.Effects) // if set, it sees the effects of every input
}

func newRig(t *testing.T, signalling central.Signalling, layout *blocks.Layout) *rig {
	r := &rig{t: t, signalling: signalling, layout: layout, disk: map[string][]byte{}}
	r.restart()
	return r
}

func (r *rig) fromDisk() *central.Unit {
	var records []central.Record
	for _, key := range slices.Sorted(maps.Keys(r.disk)) {
		records = append(records, central.Record{Key: key, Value: r.disk[key]})
	}
	unit, err := central.New(r.layout, central.Options{Signalling: r.signalling, Epoch: r.epoch, Stopped: r.stopped}, records)
	require.NoError(r.t, err)
	return unit
}

func (r *rig) restart() {
	r.epoch++
	r.unit, r.now, r.peers, r.links = r.fromDisk(), 0, map[string]*peer{}, nil
	r.stopped = false
	r.unit.Step(central.Input{Kind: central.Tick})
}

func (r *rig) step(in central.Input) *central.Effects {
	var before, after bytes.Buffer
	checkpoint := r.unit.Checkpoint()
	require.NoError(r.t, checkpoint.Encode(&before))
	in.At = r.now
	effects := r.unit.Step(in)
	require.NoError(r.t, r.unit.Check())
	require.NoError(r.t, checkpoint.Encode(&after))
	require.Equal(r.t, before.String(), after.String(), "a step has changed an earlier checkpoint")
	twin, err := central.Resume(r.layout, &after)
	require.NoError(r.t, err)
	require.Equal(r.t, r.summary(effects), r.summary(twin.Step(in)), "a resumed unit decides differently")

	if !r.full {
		for _, record := range r.unit.Changes() {
			if r.disk[record.Key] = record.Value; record.Value == nil {
				delete(r.disk, record.Key)
			}
		}
		require.Equal(r.t, heldTrack(r.unit), heldTrack(r.fromDisk()), "S8: the disk differs from what is held")
	}
	if r.watch != nil {
		r.watch(effects)
	}
	for _, e := range effects.Events {
		if e.Alarm && !e.Mistake { // these clients skip all that a transcript is not about
			r.out = append(r.out, fmt.Sprintf("alarm: %s %s", e.Kind, e.Subject))
		} else if e.Count > 0 {
			r.out = append(r.out, fmt.Sprintf("%d times: %s %s", e.Count, e.Kind, e.Subject))
		}
	}
	for _, envelope := range effects.Send {
		r.show(r.links[envelope.Link], envelope.Message)
	}
	return effects
}

func (r *rig) summary(e *central.Effects) string {
	text, err := json.Marshal([]any{append([]central.Envelope{}, e.Send...), append([]central.Event{}, e.Events...), e.Verdict})
	require.NoError(r.t, err)
	return string(text)
}

func heldTrack(unit *central.Unit) map[string][]central.Extent {
	held := map[string][]central.Extent{}
	for _, row := range unit.Tables().Trains {
		if row.State != central.TrainOffered {
			held[row.ID] = row.Held
		}
	}
	return held
}

func (r *rig) show(to *peer, message protocol.Message) {
	text := message.Type()
	switch m := message.(type) {
	case *protocol.Welcome:
		return
	case *protocol.Error:
		text = "error " + string(m.Code)
		if m.Code == protocol.CodeNoPath || m.Code == protocol.CodeOccupied {
			text += ": " + m.Message
		}
	case *protocol.Throw:
		to.command, text = m.Seq, "throw "+m.Position.String()
	case *protocol.Close, *protocol.Open:
		to.command = m.Head().Seq
	case *protocol.Authority:
		to.shorten = m.Shorten.ID
		text = strings.TrimSpace(fmt.Sprintf("%s:%v %s %s", m.Limit.Block, m.Limit.Offset, m.Reason, m.Cause)) + fmt.Sprintf(", %v m by", m.Distance)
		for _, p := range m.Blocks {
			text += " " + p.Block
		}
		if m.Exit {
			text += ", exit"
		}
		if m.Stop.ID != "" && m.Stop.Distance != m.Distance {
			text += fmt.Sprintf(", stop in %v m", m.Stop.Distance)
		}
		if m.Shorten.ID != 0 {
			text += fmt.Sprintf(", shorten to %v m", m.Shorten.Distance)
		}
		for _, slow := range m.Restrictions {
			text += fmt.Sprintf(", %v m/s from %.0f to %.0f", slow.Speed, slow.From, slow.To)
		}
	}
	r.out = append(r.out, to.name+": "+text)
}

type options map[string]string

func (o options) has(key string) bool { _, ok := o[key]; return ok }

func (o options) number(key string) float64 {
	value, _ := strconv.ParseFloat(o[key], 64)
	return value
}

func position(word string) protocol.Position {
	word, backward := strings.CutSuffix(word, "<")
	block, offset, _ := strings.Cut(word, ":")
	p := protocol.Position{Block: block, Offset: options{"": offset}.number("")}
	if backward {
		p.Direction = blocks.Backward
	}
	return p
}

func (r *rig) connect(name string) *peer {
	p := &peer{name: name, link: central.Link(len(r.links)), accepted: uint64(len(r.links) + 2)}
	if before := r.peers[name]; before != nil {
		p.old, before.name = before.link, name+" (old)"
	}
	r.peers[name], r.links = p, append(r.links, p)
	return p
}

// caller returns the connection on which a hello comes.
func (r *rig) caller(name string, o options) *peer {
	switch {
	case o.has("same"):
		return r.peers[name]
	case o.has("early"):
		r.links = append(r.links, &peer{name: name + " (early)", link: central.Link(len(r.links)), accepted: 1})
		return r.links[len(r.links)-1]
	}
	return r.connect(name)
}

func (r *rig) send(p *peer, o options, m protocol.Message) {
	if o.has("old") {
		p = r.links[p.old]
	}
	if m.Head().Seq = uint64(o.number("seq")); !o.has("seq") {
		p.seq++
		m.Head().Seq = p.seq
	}
	r.step(central.Input{Link: p.link, Connection: p.accepted, Age: seconds(o.number("age")), Message: m})
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

// travel lets the time pass in which a train could come to where it is about to report.
func (r *rig) travel(p *peer, report protocol.Report) {
	var checkpoint bytes.Buffer
	require.NoError(r.t, r.unit.Checkpoint().Encode(&checkpoint))
	report.Seq, report.Time = p.seq+1, 0
	needed := time.Duration(0)
	for ; needed < 5*time.Minute; needed += time.Second {
		twin, err := central.Resume(r.layout, bytes.NewReader(checkpoint.Bytes()))
		require.NoError(r.t, err)
		twin.Step(central.Input{At: r.now + needed, Link: p.link, Message: &report})
		if row, _ := twin.Train(p.name); !strings.Contains(row.Why, "farther on") {
			break
		}
	}
	out := r.out
	for ; needed > 0; needed -= time.Second {
		r.now += time.Second
		for _, terminal := range r.links {
			if r.peers[terminal.name] == terminal && terminal.freshUntil > r.now-time.Second {
				terminal.freshUntil += time.Second
				age := r.now + r.layout.Rules.Timeout - terminal.freshUntil
				r.send(terminal, options{"age": fmt.Sprint(age.Seconds())}, new(terminal.status))
			}
		}
	}
	r.out = out
}

func (r *rig) play(words []string) {
	o := options{}
	for _, word := range words[1:] {
		key, value, _ := strings.Cut(word, "=")
		o[key] = value
	}
	switch words[0] {
	case "wait":
		r.now += seconds(options{"": words[1]}.number(""))
		r.step(central.Input{Kind: central.Tick})
	case "restart":
		r.stopped = o.has("stopped")
		r.restart()
	case "disk":
		r.full = true
		r.step(central.Input{Kind: central.StoreFailed})
	case "held":
		row, _ := r.unit.Train(words[1])
		text := words[1] + " holds"
		for _, e := range row.Held {
			text += fmt.Sprintf(" %s:%v-%v", e.Block, e.From, e.To)
		}
		r.out = append(r.out, text)
	case "panel":
		r.out = append(r.out, panel(r.unit.Tables()))
	case "order":
		order := protocol.Order{
			Action: protocol.Action(words[1]), By: "signaller", Train: o["train"], To: o["to"], Block: o["block"],
			Speed: o.number("speed"), Point: o["point"], Position: protocol.Detection(o["position"]),
			Signal: o["signal"], Exit: o["exit"], Route: o["route"], Section: o["section"], Derailer: o["derailer"],
		}
		if o.has("via") {
			order.Via = strings.Split(o["via"], ",")
		}
		if from, to, given := strings.Cut(o["extent"], ","); given {
			order.Extent = []float64{options{"": from}.number(""), options{"": to}.number("")}
		}
		switch v := r.step(central.Input{Kind: central.Ordered, Message: &protocol.Command{Order: order}}).Verdict; {
		case v.Pending:
			r.out = append(r.out, "pending")
		case v.Accepted:
			r.out = append(r.out, "accepted")
		default:
			r.out = append(r.out, "refused: "+v.Message)
		}
	default:
		r.speak(words[0], words[1], words[2:], o)
	}
}

func (r *rig) speak(name, verb string, words []string, o options) {
	p := r.peers[name]
	switch verb {
	case "hello":
		hello := &protocol.Hello{
			Protocol: 1, Role: protocol.RoleTrain, ID: name, Length: options{"": words[0]}.number(""), Front: position(words[1]),
			Error: o.number("error"), Beyond: o.number("beyond"), Reversible: o.has("reversible"), Offered: o.has("offered"), PushCuts: o.has("push"),
		}
		if o.has("behind") {
			hello.Behind = strings.Split(o["behind"], ",")
		}
		if o.has("top") {
			hello.Performance = protocol.Performance{MaxSpeed: o.number("top"), Acceleration: 1, Braking: o.number("brakes"), Standoff: 5}
		}
		r.send(r.caller(name, o), o, hello)
	case "path":
		var calls []protocol.Call
		for to := range strings.SplitSeq(words[0], ",") {
			to, reverse := strings.CutSuffix(to, "!")
			calls = append(calls, protocol.Call{To: to, Reverse: reverse})
		}
		calls[0].Divide, calls[0].Join = o["divide"], o["join"]
		path := &protocol.Path{Call: calls[0], Then: calls[1:], Number: int(o.number("number")), Portion: protocol.Portion{Length: o.number("portion")}}
		// In via=a,+S the train runs over track a before its first call, and passes stop S after it.
		for place := range strings.FieldsFuncSeq(o["via"], func(r rune) bool { return r == ',' }) {
			name := strings.TrimLeft(place, "+")
			via := protocol.Waypoint{Track: name, After: len(place) - len(name)}
			if name != strings.ToLower(name) {
				via.Track, via.Stop = "", name
			}
			path.Via = append(path.Via, via)
		}
		for _, ending := range []protocol.Ending{protocol.EndingLeave, protocol.EndingStable} {
			if o.has(string(ending)) {
				path.Ending = ending
			}
		}
		r.send(p, o, path)
	case "report":
		report := &protocol.Report{
			Front: position(words[0]), Speed: o.number("speed"), Error: o.number("error"), Complete: !o.has("incomplete"),
			Time: o.number("time"), DepartIn: o.number("depart_in"), Beyond: o.number("beyond"), Reversed: o.has("reversed"), Partner: o["partner"],
		}
		if o.has("shortened") {
			report.Shortened = p.shorten
		}
		if o.has("declined") {
			report.Declined = p.shorten
		}
		if !o.has("sudden") && !o.has("old") && !o.has("seq") && !r.instant {
			r.travel(p, *report)
		}
		r.send(p, o, report)
	case "leave":
		r.send(p, o, &protocol.Leave{})
	case "stable":
		r.send(p, o, &protocol.Stable{})
	case "join":
		r.send(p, o, &protocol.Join{})
	case "disconnect":
		delete(r.peers, name)
		r.step(central.Input{Kind: central.Disconnected, Link: p.link})
	case "status":
		role, status := protocol.RolePoint, &protocol.Status{Position: protocol.Detection(words[0])}
		if _, ok := r.layout.CrossingNamed(name); ok {
			role, status = protocol.RoleCrossing, &protocol.Status{State: protocol.CrossingState(words[0])}
		}
		if p == nil || o.has("early") {
			p = r.caller(name, o)
			r.send(p, nil, &protocol.Hello{Protocol: 1, Role: role, ID: name})
		}
		if status.Ack = p.command; o.has("ack") {
			status.Ack = uint64(o.number("ack"))
		}
		r.send(p, o, status)
		if !o.has("seq") {
			p.status, p.freshUntil = *status, r.now+r.layout.Rules.Timeout-seconds(o.number("age"))
		}
	default:
		r.t.Fatalf("%q is no verb of a transcript", verb)
	}
}

// panel lists the signals that are not at danger, and the routes that are set.
func panel(tables central.Tables) string {
	text := "panel:"
	for _, signal := range tables.Signals {
		if signal.Aspect != "R" {
			text += fmt.Sprintf(" %s shows %s;", signal.ID, signal.Aspect)
		}
	}
	for _, derailer := range tables.Derailers {
		if derailer.Position != "normal" {
			text += fmt.Sprintf(" %s is %s;", derailer.ID, derailer.Position)
		}
	}
	for _, route := range tables.Routes {
		text += fmt.Sprintf(" %s %s %v;", route.Route, route.State, route.Sections)
	}
	return text
}
