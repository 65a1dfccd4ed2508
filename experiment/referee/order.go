package referee

import (
	"slices"
	"time"

	"example.com/utcs/protocol"
)

// ban is an operator's order that forbids something.
type ban struct {
	on    bool
	since time.Duration
}

// binds reports whether a message seen now must have been sent after the ban.
func (b *ban) binds(r *Referee, now time.Duration) bool { return b.on && now >= b.since+r.options.Lag }

// restriction is a temporary speed limit over some offsets of a block.
type restriction struct {
	ban
	offsets span
	speed   float64
	lifted  bool
}

// slowing is a restriction on a lane. It binds a train that was still short of it when it was ordered.
type slowing struct {
	span
	*restriction
}

// Ordered tells of an operator's order that the central unit accepted.
func (r *Referee) Ordered(now time.Duration, order protocol.Order) {
	if id, known := r.layout.BlockNamed(order.Block); known {
		r.blocks[id].ordered(now, order)
	}
	if a := order.Action; a == protocol.ActionCallOn || a == protocol.ActionShunt || a == protocol.ActionEmergencyRelease {
		r.permissive[order.Signal] = true
	}
	if order.Train == "" {
		r.allStop.follow(now, order.Action, protocol.ActionEmergencyStop, protocol.ActionResume)
	}
	for _, t := range slices.Clone(r.trains) {
		if t.id == order.Train || order.Train == "" && order.Action == protocol.ActionResume {
			t.stopped.follow(now, order.Action, protocol.ActionEmergencyStop, protocol.ActionResume)
		}
		if t.id == order.Train && order.Action == protocol.ActionReleaseTrain {
			t.release(now)
		}
	}
}

// release takes an operator's word that track is clear. A train that may still be moving keeps all but what lies behind it.
func (t *train) release(now time.Duration) {
	if r := t.referee; t.leaving || now-t.answered > r.layout.Rules.Timeout-r.options.Lag {
		t.remove()
		return
	}
	t.tail = max(t.tail, t.front-t.length-t.error)
	t.advanceTail()
}

func (b *ban) follow(now time.Duration, action, sets, lifts protocol.Action) {
	if action == sets || action == lifts {
		*b = ban{on: action == sets, since: now}
	}
}

func (b *block) ordered(now time.Duration, order protocol.Order) {
	b.closed.follow(now, order.Action, protocol.ActionCloseBlock, protocol.ActionOpenBlock)
	restricts := order.Action == protocol.ActionRestrictSpeed
	if b.restriction != nil && (restricts || order.Action == protocol.ActionLiftRestriction) {
		b.restriction.lifted, b.restriction = true, nil
	}
	if restricts {
		b.restriction = &restriction{ban: ban{true, now}, offsets: b.whole(), speed: order.Speed}
		if e := order.Extent; len(e) == 2 {
			b.restriction.offsets = span{min(e[0], e[1]), max(e[0], e[1])}
		}
	}
}

// checkOrders applies a block's closure and restriction to a train that is granted part of its lane.
func (t *train) checkOrders(now time.Duration, p *passage, part span) {
	b := p.block
	if b.closed.binds(t.referee, now) && part.from < p.from && part.to > p.from+tolerance {
		t.breach(now, "order", b.Name, "%s was let into %s, which is closed", t.id, b.Name)
	}
	if limit := b.restriction; limit != nil && limit.binds(t.referee, now) {
		from, to := p.place(limit.offsets.from), p.place(limit.offsets.to)
		if s := (span{min(from, to), max(from, to)}); part.from <= s.from && s.from < part.to {
			t.slowings = append(slices.DeleteFunc(t.slowings, func(old slowing) bool { return old.to < t.tail }), slowing{s, limit})
			t.landmark = min(t.landmark, s.from)
		}
	}
}
