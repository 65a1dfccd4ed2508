package vital_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

const (
	second = time.Second
	tick   = time.Nanosecond
	// accepted is the code of no refusal.
	accepted protocol.Code = ""
)

// A rig is a core with its clock, its store and its outlet. A place is written "a:500", or "a:500<" for one who faces backward.
type rig struct {
	*vital.Core
	t      *testing.T
	layout *blocks.Layout
	now    time.Duration
	links  vital.Link
	trains []*train
	store  map[string]vital.Holding
	outlet
}

// outlet records what the core says. An alarm is "kind subject: text".
type outlet struct {
	sent   map[vital.Link][]protocol.Message
	alarms []string
}

func (o *outlet) Send(to vital.Link, m protocol.Message) uint64 {
	if a, isAuthority := m.(*protocol.Authority); isAuthority {
		m = new(*a)
	}
	o.sent[to] = append(o.sent[to], m)
	return uint64(len(o.sent[to]))
}

func (o *outlet) Alarm(kind, subject, format string, args ...any) {
	o.alarms = append(o.alarms, kind+" "+subject+": "+fmt.Sprintf(format, args...))
}

func newRig(t *testing.T, of railway) *rig {
	t.Helper()
	l, err := of()
	require.NoError(t, err)
	return start(t, l, 1)
}

func start(t *testing.T, l *blocks.Layout, epoch uint64) *rig {
	r := &rig{t: t, layout: l, store: map[string]vital.Holding{}, outlet: outlet{sent: map[vital.Link][]protocol.Message{}}}
	r.Core = vital.New(l, epoch, &r.outlet)
	r.wait(time.Hour)
	t.Cleanup(r.settle)
	return r
}

func (r *rig) wait(d time.Duration) {
	r.now += d
	r.Begin(r.now)
}

func (r *rig) newLink() vital.Link {
	r.links++
	return r.links
}

// settle ends every step. The invariants must hold, and the store must have all that a restart would need (S8).
func (r *rig) settle() {
	r.t.Helper()
	require.NoError(r.t, r.Check())
	changes := r.Changes()
	for _, name := range changes.Gone {
		require.Contains(r.t, r.store, name)
		delete(r.store, name)
	}
	for _, h := range changes.Holdings {
		r.store[h.Name] = h
	}
	onTrack := 0
	for _, a := range r.trains {
		if a.OnTrack() {
			onTrack++
			stored := r.store[a.Name()]
			stored.Doubts &= a.Doubts() // a doubt that has ended may be stored late
			require.Equal(r.t, essence(a.Snapshot().Holding), essence(stored), "the store is out of date")
		}
	}
	require.Equal(r.t, onTrack, len(r.store), "trains in the store")
}

// essence leaves out what may be stored late, such as the front, which lies within what is held.
func essence(h vital.Holding) vital.Holding {
	if !h.Shorten.Cut {
		h.Shorten = vital.ShortenRequest{}
	}
	return vital.Holding{
		Name: h.Name, Rear: h.Rear, HeldTo: h.HeldTo, HeldLegs: h.HeldLegs, Exit: h.Exit, Shorten: vital.ShortenRequest{ID: h.Shorten.ID},
		Branches: h.Branches, Overhang: h.Overhang, Stray: h.Stray, Stock: vital.Stock{Length: h.Length, Performance: h.Performance},
		Doubts: h.Doubts, Stabled: h.Stabled, MayReverse: h.MayReverse, StoppedBy: h.StoppedBy, Partner: h.Partner, Closing: h.Closing,
	}
}

// alarmed checks the alarms since it was last called, by how each begins.
func (r *rig) alarmed(want ...string) {
	r.t.Helper()
	require.True(r.t, slices.EqualFunc(r.alarms, want, strings.HasPrefix), "want %q, got %q", want, r.alarms)
	r.alarms = nil
}

func (r *rig) holders(block string, want ...string) {
	r.t.Helper()
	require.Equal(r.t, strings.Join(want, " "), strings.Join(vital.Holders(r.Core, r.block(block)), " "), "holders of %s", block)
}

func (r *rig) block(name string) blocks.BlockID {
	r.t.Helper()
	id, known := r.layout.BlockNamed(name)
	require.True(r.t, known, name)
	return id
}

// on reads "a" or "a<".
func (r *rig) on(name string) blocks.Directed {
	if name, backward := strings.CutSuffix(name, "<"); backward {
		return r.block(name).Going(blocks.Backward)
	}
	return r.block(name).Going(blocks.Forward)
}

func (r *rig) part(on string, from, to float64) vital.Part {
	return vital.Part{On: r.on(on), From: m(from), To: m(to)}
}

func (r *rig) closeBlocks(names ...string) {
	o := r.Orders()
	o.Closed = nil
	for _, name := range names {
		o.Closed = append(o.Closed, r.block(name))
	}
	r.SetOrders(o)
}

// vehicle places one that covers a part of a block.
func (r *rig) vehicle(name, on string, from, to float64) *train {
	r.t.Helper()
	v, placed := r.PlaceVehicle(name, r.part(on, from, to))
	require.True(r.t, placed)
	a := r.adopt(v)
	r.settle()
	return a
}

func (r *rig) adopt(v vital.Train) *train {
	if i := slices.IndexFunc(r.trains, func(a *train) bool { return a.Train == v }); i >= 0 {
		return r.trains[i]
	}
	r.trains = append(r.trains, &train{Train: v, r: r})
	return r.trains[len(r.trains)-1]
}

func m(metres float64) blocks.Distance { return blocks.Metres(metres) }

func position(place string) (p protocol.Position) {
	place, backward := strings.CutSuffix(place, "<")
	if backward {
		p.Direction = blocks.Backward
	}
	block, offset, _ := strings.Cut(place, ":")
	metres, err := strconv.ParseFloat(offset, 64)
	if err != nil {
		panic(err)
	}
	p.Block, p.Offset = block, metres
	return p
}

func codeOf(err *protocol.Error) protocol.Code {
	if err == nil {
		return accepted
	}
	return err.Code
}

// A terminal is the client at a machine or a crossing.
type terminal struct {
	vital.Device
	r    *rig
	link vital.Link
	seq  uint64
}

func (r *rig) machine(name string) *terminal {
	id, _ := r.layout.MachineNamed(name)
	return (&terminal{Device: vital.Device{ID: int32(id)}, r: r}).connect()
}

func (r *rig) crossing(name string) *terminal {
	id, _ := r.layout.CrossingNamed(name)
	return (&terminal{Device: vital.Device{Crossing: true, ID: int32(id)}, r: r}).connect()
}

func (d *terminal) connect() *terminal {
	d.link, d.seq = d.r.newLink(), 1
	require.Nil(d.r.t, d.r.ConnectTerminal(d.link, uint64(d.link), d.Device, &protocol.Hello{Header: protocol.Header{Seq: 1}}))
	return d
}

func (d *terminal) machine() blocks.MachineID   { return blocks.MachineID(d.ID) }
func (d *terminal) crossing() blocks.CrossingID { return blocks.CrossingID(d.ID) }

// status sends a position or a state, which answers one command, and is of some age.
func (d *terminal) status(condition string, ack int, age time.Duration) protocol.Code {
	d.seq++
	s := protocol.Status{Header: protocol.Header{Seq: d.seq}, Ack: uint64(ack)}
	if d.Crossing {
		s.State = protocol.CrossingState(condition)
	} else {
		s.Position = protocol.Detection(condition)
	}
	return codeOf(d.r.Status(d.link, d.Device, &s, age))
}

// says sends a fresh status that answers the latest command.
func (d *terminal) says(condition string) *terminal {
	d.r.t.Helper()
	require.Equal(d.r.t, accepted, d.status(condition, len(d.r.sent[d.link]), 0))
	d.r.settle()
	return d
}

// commands lists all that the terminal has been sent on its connection.
func (d *terminal) commands() string {
	var words []string
	for _, command := range d.r.sent[d.link] {
		if throw, isThrow := command.(*protocol.Throw); isThrow {
			words = append(words, throw.Position.String())
		} else {
			words = append(words, command.Type())
		}
	}
	return strings.Join(words, " ")
}

// shut closes some crossings, and keeps them proven closed for a time.
func (r *rig) shut(period time.Duration, names ...string) (crossings []*terminal) {
	for _, name := range names {
		x := r.crossing(name)
		r.Close(x.crossing())
		crossings = append(crossings, x.says("closed"))
	}
	for ; period > 0; period -= 4 * second {
		r.wait(min(period, 4*second))
		for _, x := range crossings {
			x.says("closed")
		}
	}
	return crossings
}
