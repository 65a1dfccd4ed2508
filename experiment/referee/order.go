package referee

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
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
	r.noteOrder(order)
	if id, known := r.layout.BlockNamed(order.Block); known {
		r.blocks[id].ordered(now, order)
	}
	if a := order.Action; a == protocol.ActionCallOn || a == protocol.ActionShunt || a == protocol.ActionEmergencyRelease {
		r.permissive[order.Signal] = true
	}
	if m := r.machineNamed(order.Point); m != nil {
		m.clamped.follow(now, order.Action, protocol.ActionLockPoint, protocol.ActionUnlockPoint)
	}
	switch order.Action {
	case protocol.ActionEmergencyStop:
		if order.Train == "" {
			r.allStop = ban{true, now}
		} else {
			r.stopped[order.Train] = &ban{true, now}
		}
	case protocol.ActionResume:
		delete(r.stopped, order.Train)
		if order.Train == "" {
			r.allStop, r.frozen = ban{}, ban{}
			clear(r.stopped)
		}
	case protocol.ActionPlaceVehicle:
		r.placeVehicle(now, order)
	case protocol.ActionReleaseTrain, protocol.ActionReleaseTail:
		r.release(now, order)
	}
}

// RecordsLost says that the central unit has forgotten every train and every order, and starts stopped (H25).
func (r *Referee) RecordsLost(now time.Duration) {
	for _, t := range slices.Clone(r.trains) {
		r.Excuse(t)
		t.remove()
	}
	for i := range r.blocks {
		r.blocks[i].ordered(now, protocol.Order{Action: protocol.ActionLiftRestriction})
		r.blocks[i].closed = ban{}
	}
	for i := range r.machines {
		r.machines[i].clamped = ban{}
	}
	clear(r.stopped)
	r.allStop, r.frozen = ban{true, now}, ban{true, now}
}

// machineNamed returns the machine that is named, or else that of the point which is.
func (r *Referee) machineNamed(name string) *machine {
	if id, known := r.layout.MachineNamed(name); known {
		return &r.machines[id]
	}
	if i := slices.IndexFunc(r.layout.Points, func(p blocks.Point) bool { return p.Name == name }); i >= 0 {
		return &r.machines[r.layout.Points[i].Machine]
	}
	return nil
}

func (r *Referee) onTrack(id string) *train {
	if i := slices.IndexFunc(r.trains, func(t *train) bool { return t.id == id }); i >= 0 {
		return r.trains[i]
	}
	return nil
}

// isStopped reports whether an emergency stop binds the train.
func (t *train) isStopped(now time.Duration) bool {
	r := t.referee
	if len(r.stopped) > 0 {
		if own := r.stopped[t.id]; own != nil && own.binds(r, now) {
			return true
		}
	}
	return r.allStop.binds(r, now)
}

// placeVehicle holds track for a vehicle that cannot report (H26).
func (r *Referee) placeVehicle(now time.Duration, order protocol.Order) {
	id, known := r.layout.BlockNamed(order.Block)
	if !known {
		return
	}
	t := r.onTrack(order.Train)
	if t == nil {
		t = &train{referee: r, id: order.Train, onTrack: true, placed: true}
		r.trains = append(r.trains, t)
	}
	b := &r.blocks[id]
	t.fix(b, b.extent(order), now+r.options.Lag)
}

// release takes an operator's word that track is clear. A train that is still being answered keeps all but what lies behind it.
func (r *Referee) release(now time.Duration, order protocol.Order) {
	t := r.onTrack(order.Train)
	whole := order.Action == protocol.ActionReleaseTrain
	if t != nil && t.short > 0 && (t.uncoupled || t.doubted) {
		t.length, t.uncoupled = t.short, false
	}
	switch {
	case t == nil:
		delete(r.stopped, order.Train)
	case whole && (t.placed || t.stabled || t.parting != nil || now-t.answered > r.layout.Rules.Timeout-r.options.Lag):
		if t.truth != nil && t.truth.Speed() > 0 && !t.doubted && r.options.Lag == 0 {
			t.breach(now, "S2", t.blockAt(t.front), "%s was released while it was still running at %.1f km/h", t.id, t.truth.Speed()*3.6)
		}
		t.remove()
	case t.doubted:
		// The unit goes by the place and the length that the train has claimed.
		t.length = min(t.length, t.leastLength)
		t.loseTrack()
		t.unsight()
	default:
		t.doubted = true // what it has left behind may still be there
		t.tail = max(t.tail, t.proven-t.length)
		t.advanceTail()
		t.refix()
	}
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
		b.restriction = &restriction{ban: ban{true, now}, offsets: b.extent(order), speed: order.Speed}
	}
}

// extent is the part of the block that an order is about.
func (b *block) extent(order protocol.Order) span {
	if e := order.Extent; len(e) == 2 {
		return span{min(e[0], e[1]), max(e[0], e[1])}
	}
	return b.whole()
}

// checkOrders applies a block's closure and restriction to a train that is granted part of its lane.
func (t *train) checkOrders(now time.Duration, p *passage, part span) {
	b := p.block
	if part.from < p.from && part.to > p.from+tolerance {
		if b.closed.binds(t.referee, now) {
			t.breach(now, "order", b.Name, "%s was let into %s, which is closed", t.id, b.Name)
		}
		for _, id := range b.Crosses {
			if crossed := &t.referee.blocks[id]; crossed.closed.binds(t.referee, now) {
				t.breach(now, "order", b.Name, "%s was let into %s, which crosses the closed block %s", t.id, b.Name, crossed.Name)
			}
		}
	}
	if limit := b.restriction; limit != nil && limit.binds(t.referee, now) {
		from, to := p.place(limit.offsets.from), p.place(limit.offsets.to)
		if s := (span{min(from, to), max(from, to)}); part.from <= s.from && s.from < part.to {
			t.slowings = append(slices.DeleteFunc(t.slowings, func(old slowing) bool { return old.to < t.tail }), slowing{s, limit})
			t.landmark = min(t.landmark, s.from)
		}
	}
}
