package central

import (
	"errors"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// cautionAfter is how long a train stands at a signal for want of an overlap, a flank
// or a line block alone, before its route is set without them. Such a wait may have no other end.
const cautionAfter = time.Minute

// signalled is a train's part in conventional signalling.
type signalled struct {
	Passes   []pass             `json:",omitempty"` // in order
	Occupies []routes.SectionID `json:",omitempty"`
	// Danger is why the signal that limits it is not clear, in words.
	Danger string `json:",omitempty"`
	// CallOnAt is when to look again at a call on that did not suit it.
	CallOnAt time.Duration `json:",omitempty"`
	moved    bool
}

// A pass is a route that traffic control has granted a train, from Start to End on its odometer.
type pass struct {
	Route      int // in the table
	Start, End blocks.Distance
	Setting    locking.ID // 0 until it is set
	// Cleared means that the train may go past the signal.
	Cleared bool
	// OnSight means that the signaller has called the train on, so it goes in whatever traffic control has granted others.
	OnSight bool
	// Since is when the train was granted it, or its signal was last clear.
	Since time.Duration
}

// notePass notes the route, if any, of the step that a train has just been granted.
func (u *Unit) notePass(t *train) {
	if u.box == nil || !t.trip.Entered() {
		return
	}
	if step := t.trip.Step(); step.Route != blocks.None {
		start := t.trip.End - step.Length
		t.Passes = append(t.Passes, pass{Route: step.Route, Start: start, End: start + u.box.table.Routes[step.Route].Length, Since: u.state.Now})
	}
	// A new journey may give up a route, or leave one part-way.
	t.Passes = slices.DeleteFunc(t.Passes, func(p pass) bool {
		kept := (p.Start < t.trip.End || p.Start == t.trip.End && t.trip.Step().Route == p.Route) && u.keepsTo(t, &p)
		if !kept {
			u.dropPass(t, &p)
		}
		return !kept
	})
}

// keepsTo reports whether what a train has been granted runs the way of one of its routes.
func (u *Unit) keepsTo(t *train, p *pass) bool {
	at, i := p.Start, 0
	for _, span := range u.box.table.Routes[p.Route].Way {
		for i < t.Firm && t.Legs[i].Start < at-span.From {
			i++
		}
		if i < t.Firm && t.Legs[i].Start == at-span.From && t.Legs[i].On != span.On {
			return false
		}
		at += span.To - span.From
	}
	return true
}

// dropPass frees the route of a pass that its train will not use to the end. If
// the train has not entered it, approach locking holds it as it would for a signaller.
func (u *Unit) dropPass(t *train, p *pass) {
	b := u.box
	b.touch(t)
	t.ProofUntil = 0
	switch s := b.Setting(p.Setting); {
	case s == nil:
	case s.Reached > 0 || p.End <= t.Rear:
		b.Withdraw(s)
	default:
		b.Assign(s, "")
		if !slices.Contains(u.state.Signals.Ordered, s.ID) {
			_, _ = b.Release(s) // only a route that has been entered is refused
		}
	}
}

// signalAhead returns the first signal on a train's course, from one place and short of another, that it may not pass.
func (u *Unit) signalAhead(t *train, from, to blocks.Distance) (blocks.SignalID, blocks.Distance) {
	i := t.FrontLeg
	if from >= t.Limit {
		i = t.LimitLeg
	}
	for i > 0 && t.Legs[i].Start >= from {
		i--
	}
	for ; i < len(t.Legs) && t.Legs[i].Start < to; i++ {
		l := &t.Legs[i]
		for signal, into := u.box.signalOn(l.On, from-l.Start); signal != blocks.None; signal, into = u.box.signalOn(l.On, into+1) {
			at := l.Start + into
			if at < to && !slices.ContainsFunc(t.Passes, func(p pass) bool { return p.Cleared && p.Start <= at && at < p.End }) {
				return signal, at
			}
		}
	}
	return blocks.None, to
}

// nearestSignal sets the routes that a train has been granted, and lowers its limit to the first signal at danger.
func (u *Unit) nearestSignal(t *train, limit *bound) {
	u.box.touch(t)
	u.detectTrains()
	danger := bound{at: far}
	for i := range t.Passes {
		p := &t.Passes[i]
		if p.Cleared {
			continue
		}
		why, waitsFor := u.setRoute(t, p)
		if why == "" && danger.at == far && p.Start < limit.at {
			p.Cleared = true
			u.box.Commit(u.box.Setting(p.Setting))
		} else if danger.at == far {
			danger, t.Danger = bound{p.Start, protocol.ReasonSignal, u.box.table.EntryName(u.box.table.Routes[p.Route]), waitsFor}, why
		}
		if u.box.Setting(p.Setting) == nil {
			break // a later route could stand in the way of this one
		}
	}
	if signal, at := u.signalAhead(t, t.Limit, min(danger.at, limit.at+u.widest+1)); signal != blocks.None {
		danger, t.Danger = bound{at, protocol.ReasonSignal, u.layout.Signals[signal].Name, ""}, ""
		if at < t.trip.End && !t.mayOverrun(at) {
			t.Outdated = true // its journey took it to be past the signal
		} else if at == t.trip.End {
			danger.waitsFor = t.blocker()
		}
		if s := u.box.At(signal); s == nil && !u.state.Signals.automatic(signal) {
			t.Danger = "the signaller has set no route from it"
		} else if u.callsOn(s) && u.state.Now < t.CallOnAt {
			t.Danger = "route " + s.Name + " would lead it off its way, or into deadlock"
		}
	}
	// The margin before a point beyond the signal is kept, but it is the signal that the train waits for.
	if limit.lower(danger); limit.reason == protocol.ReasonPoint && danger.at <= t.trip.End && danger.at <= limit.at+u.rules.PointMargin {
		*limit = bound{limit.at, danger.reason, danger.cause, danger.waitsFor}
	}
	u.nearestSection(t, limit)
}

// setRoute has the route of a pass set. Unless its signal is clear, it returns why not, and for which train.
func (u *Unit) setRoute(t *train, p *pass) (why, waitsFor string) {
	b := u.box
	r := b.table.Routes[p.Route]
	automatic := u.state.Signals.automatic(r.Entry)
	u.prove(r)
	s := b.At(r.Entry)
	if old := b.Setting(p.Setting); old != nil && old != s {
		// Something other than this train has entered it, or seems to have.
		if !automatic || t.Reach > max(p.Start, t.Front+t.Error) {
			return "route " + old.Name + " shows a train in it", ""
		}
		b.Withdraw(old)
	}
	if p.OnSight && p.Setting != 0 && b.Setting(p.Setting) == nil && t.Reach <= max(p.Start, t.Front+t.Error) {
		// The call on has been taken back, so the train must wait its turn for the route like any other.
		p.OnSight, t.Outdated = false, true
	}
	overdue := automatic && u.state.Now-p.Since >= cautionAfter && t.Speed == 0 && p.Start <= t.Limit+u.widest+t.room()
	if overdue && s != nil && s.ID == p.Setting && b.lacksOnlyProtection(s) {
		b.Withdraw(s)
		s = nil
	}
	switch {
	case s != nil && (s.Route != r || s.Train != "" && s.Train != t.Name):
		return "route " + s.Name + " is set from it" + purpose(s), s.Train
	case s == nil && !automatic:
		return "the signaller has set no route from it", ""
	case s == nil && u.needsFirst(t, r, p.Start):
		return "it has yet to pass a point that the route would move", ""
	case s == nil:
		var refusal *locking.Refusal
		if s, refusal = u.request(t, r, overdue); s == nil {
			return refusal.Error(), u.obstructor(t, refusal)
		}
	case automatic && (s.Phase == locking.Replaced || s.Phase == locking.Releasing):
		_, _ = b.Set(locking.Request{Route: r, Mode: s.Mode}) // it is locked already
	}
	p.Setting = s.ID
	b.Assign(s, t.Name)
	return b.danger(s), ""
}

// needsFirst reports whether a train's way to a signal needs a point to lie otherwise than a route from there does, as into a balloon loop.
func (u *Unit) needsFirst(t *train, r *routes.Route, signal blocks.Distance) bool {
	for _, m := range t.Marks[t.NextMark:] {
		if m.Kind == pointMark && m.Start >= t.Limit && m.Start < signal {
			against := routes.Lock{Device: routes.Device(u.machineOf(m.Block)), Lie: u.layout.Blocks[m.Block].Lie.Other()}
			if slices.Contains(r.Points, against) || slices.Contains(r.Flank, against) || slices.Contains(r.Overlap.Points, against) {
				return true
			}
		}
	}
	return false
}

// lacksOnlyProtection reports whether a route's signal would clear but for its overlap and its flanks.
func (b *signalBox) lacksOnlyProtection(s *locking.Setting) bool {
	bare := *s
	bare.Mode, bare.Overlap = locking.Caution, false
	return s.Mode == locking.Main && b.Unproved(s) != "" && b.Unproved(&bare) == ""
}

// request sets a route for a train, at caution if it is overdue and nothing else will do.
func (u *Unit) request(t *train, r *routes.Route, overdue bool) (*locking.Setting, *locking.Refusal) {
	b := u.box
	request := locking.Request{Route: r, Train: t.Name}
	for _, id := range t.Occupies {
		if len(b.occupants[id]) == 1 && !b.Section(id).Failed {
			request.Own = append(request.Own, id)
		}
	}
	if overdue && b.Check(request) != nil {
		request.Mode = locking.Caution
		// A long train may still stand in a route of its own that this one conflicts with.
		if refusal := b.Check(request); refusal != nil && refusal.Holder != nil && refusal.Holder.Train == t.Name && refusal.Holder.Reached > 0 {
			b.Withdraw(refusal.Holder)
		}
	}
	s, err := b.Set(request)
	refusal, _ := errors.AsType[*locking.Refusal](err)
	return s, refusal
}

// obstructor names the train behind a refusal, if there is one.
func (u *Unit) obstructor(t *train, refusal *locking.Refusal) string {
	switch {
	case refusal.Holder != nil:
		return refusal.Holder.Train
	case refusal.Section != blocks.None:
		return u.box.occupant(refusal.Section, t)
	}
	return ""
}

// danger says why the signal of a route that is set does not let a train in, or returns "" if it does.
func (b *signalBox) danger(s *locking.Setting) string {
	if dark := b.Unlit(s); dark != blocks.None {
		return "the lamp of signal " + b.table.Layout.Signals[dark].Name + " has failed"
	}
	if s.Phase == locking.Clear {
		return ""
	}
	if why := b.Unproved(s); why != "" {
		return why
	}
	return "it has been put back"
}

// nearestSection keeps a train that has no route, as it started between signals, out of sections that are another's.
func (u *Unit) nearestSection(t *train, limit *bound) {
	b := u.box
	for i := t.LimitLeg; i < len(t.Legs) && t.Legs[i].Start < limit.at; i++ {
		l := &t.Legs[i]
		for id, part := range b.table.Along(routes.Span{On: l.On, From: t.Limit - l.Start, To: min(limit.at, l.End) - l.Start}) {
			s, at := b.LockedBy(id), l.Start+part.From
			if s != nil && s.Train == t.Name || slices.Contains(t.Occupies, id) {
				continue
			}
			other := ""
			if s != nil {
				other = s.Train
			} else if b.everywhere {
				other = b.occupant(id, t)
			}
			if other != "" {
				limit.lower(bound{at, protocol.ReasonTrain, other, other})
				return
			}
		}
	}
}

// reviewSignals lowers a limit to a signal, within the authority, that has gone back to danger.
func (u *Unit) reviewSignals(t *train, limit *bound) {
	b := u.box
	for i := range t.Passes {
		p := &t.Passes[i]
		if s := b.Setting(p.Setting); p.Cleared && p.Start >= t.Front && (s == nil || b.danger(s) != "") {
			p.Cleared, p.Since, t.Danger = false, u.state.Now, "it has been put back"
		}
	}
	if signal, at := u.signalAhead(t, t.Front, t.Limit); signal != blocks.None {
		limit.lower(bound{at: at, reason: protocol.ReasonSignal, cause: u.layout.Signals[signal].Name})
	}
}

// beforeSignal moves the place at which a train is to leave its way back to the
// signal of the route that it lies in, as a route is changed whole or not at all.
func (t *train) beforeSignal(at blocks.Distance) blocks.Distance {
	for i := range t.Passes {
		if p := &t.Passes[i]; t.Front <= p.Start && p.Start < at && at < p.End {
			return p.Start
		}
	}
	return at
}

func (u *Unit) whySignal(t *train) string {
	switch {
	case t.Danger != "":
		return ": " + t.Danger
	case t.WaitsFor != "":
		return ", where it gives way to " + t.WaitsFor
	}
	return ", whose route it does not need yet"
}
