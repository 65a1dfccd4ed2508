package explore

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"reflect"
	"slices"
	"time"

	"example.com/utcs/central/internal/vital"
)

// A key is the same for two worlds that can have the same futures. A time counts only by whether it has run
// out, a seq only by its order among the messages in the air, and a request's id only by which others it equals.
type key [16]byte

type keyWriter struct {
	*step
	bytes []byte
	ids   []uint64
}

func (k *keyWriter) key(s *step) key {
	k.step, k.bytes, k.ids = s, k.bytes[:0], append(k.ids[:0], 0)
	k.flags(s.crashed, s.terminal.moving, s.terminal.failed, s.terminal.warned, s.terminal.setting == closed)
	for i := range s.trains {
		k.train(i)
	}
	k.terminalInCore()
	for i, c := range s.clients {
		k.flags(c.connected, s.fresh(c.heard))
		k.numbers(k.rank(i, false, c.obeyed), k.rank(i, true, c.heard.seq), uint64(c.heard.spot), uint64(c.heard.shows))
		for _, m := range s.air {
			if m.client == i {
				k.message(m)
			}
		}
		k.bytes = append(k.bytes, 0xff)
	}
	sum := sha256.Sum256(k.bytes)
	return key(sum[:])
}

func (k *keyWriter) message(m message) {
	k.flags(m.toCore, m.link == k.clients[m.client].link, k.fresh(m), m.agrees, m.exit, m.admission, m.toCore && m.ack >= k.dialogue().Command)
	k.numbers(uint64(m.spot), k.id(m.shorten), uint64(m.grant), uint64(m.keep), uint64(m.stopBy), uint64(m.setting), uint64(m.shows))
}

func (k *keyWriter) train(i int) {
	t, ahead := k.trains[i], k.spotOf(i).ahead
	k.flags(t.onTrack, t.gone, t.exit, t.agreed, k.now < t.since+timeout, k.known[i] != nil, k.stored[i] != nil)
	k.numbers(uint64(t.spot), uint64(t.grant&ahead), uint64(t.reach&ahead), k.id(t.asked), uint64(t.keep&ahead), uint64(t.stopBy))
	if k.known[i] != nil {
		known := *k.known[i]
		k.holding(&known.Holding)
		k.connection(i, &known.Connection)
		known.Why, known.AnsweredAt, known.Pivot = vital.Why{}, 0, 0 // the search makes no request that they bear on, but see WarningSince
		k.value(reflect.ValueOf(&known).Elem())
	}
	if k.stored[i] != nil {
		k.numbers(uint64(k.held(k.stored[i])))
	}
	if k.stored[i] != nil && !k.crashed && k.mayDisturb() {
		stored := *k.stored[i]
		k.holding(&stored)
		k.value(reflect.ValueOf(&stored).Elem())
	}
}

// holding makes a copy's ids and times relative. The envelope is left out, since no step is too short for a train's run.
func (k *keyWriter) holding(h *vital.Holding) {
	h.Shorten.ID, h.Shorten.Lapses, h.Envelope, h.Travelled = k.id(h.Shorten.ID), k.deadline(h.Shorten.Lapses), vital.Envelope{}, 0
}

func (k *keyWriter) connection(i int, c *vital.Connection) {
	k.flags(c.Link == k.clients[i].link)
	c.Hello, c.Report = k.rank(i, true, max(c.Hello, c.Report)), 0
	c.Link, c.Accepted, c.Answered = 0, 0, min(c.Answered, 1)
}

func (k *keyWriter) dialogue() vital.Terminal {
	switch {
	case len(k.state.Machines) > 0:
		return k.state.Machines[0].Terminal
	case len(k.state.Crossings) > 0:
		return k.state.Crossings[0].Terminal
	}
	return vital.Terminal{}
}

func (k *keyWriter) terminalInCore() {
	d := k.dialogue()
	k.connection(terminalClient, &d.Connection)
	if d.Command != 0 {
		k.flags(k.clients[terminalClient].obeyed >= d.Command)
		d.Command = 1 + k.rank(terminalClient, false, d.Command-1)
	}
	d.FreshUntil, d.SentAt = k.deadline(d.FreshUntil), 0
	for _, m := range k.state.Machines {
		m.Terminal = d
		k.value(reflect.ValueOf(&m).Elem())
	}
	for _, x := range k.state.Crossings {
		k.flags(x.Warning && k.now >= x.WarningSince+warningTime)
		for _, known := range k.known {
			k.flags(known != nil && x.Warning && x.WarningSince > known.AnsweredAt)
		}
		x.Terminal, x.WarningSince = d, 0
		k.value(reflect.ValueOf(&x).Elem())
	}
}

// deadline is 0 for none, 1 for one that has passed, and 2 for one to come.
func (k *keyWriter) deadline(at time.Duration) time.Duration {
	if at > k.now {
		return 2
	}
	return min(at, 1)
}

// rank counts the messages in the air, one way on one client's links, that are no later than a seq.
func (k *keyWriter) rank(client int, toCore bool, seq uint64) (n uint64) {
	for _, m := range k.air {
		if m.client == client && m.toCore == toCore && m.seq <= seq {
			n++
		}
	}
	return n
}

func (k *keyWriter) id(id uint64) uint64 {
	if !slices.Contains(k.ids, id) {
		k.ids = append(k.ids, id)
	}
	return uint64(slices.Index(k.ids, id))
}

func (k *keyWriter) flags(flags ...bool) {
	var b byte
	for i, flag := range flags {
		if flag {
			b |= 1 << i
		}
	}
	k.bytes = append(k.bytes, b)
}

func (k *keyWriter) numbers(numbers ...uint64) {
	for _, n := range numbers {
		k.bytes = binary.AppendUvarint(k.bytes, n)
	}
}

// value writes every field, so that one which is added to the core is not overlooked.
func (k *keyWriter) value(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Struct:
		for i := range v.NumField() {
			k.value(v.Field(i))
		}
	case kind == reflect.Slice:
		k.numbers(uint64(v.Len()))
		for i := range v.Len() {
			k.value(v.Index(i))
		}
	case kind == reflect.String:
		k.bytes = append(append(k.bytes, v.String()...), 0)
	case kind == reflect.Bool:
		k.flags(v.Bool())
	case v.CanFloat():
		k.numbers(math.Float64bits(v.Float()))
	case v.CanInt():
		k.numbers(uint64(v.Int()))
	default:
		k.numbers(v.Uint())
	}
}
