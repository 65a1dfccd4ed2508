package signalbox

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// A pass is a route that traffic control has granted a train, from Start to End on its odometer.
type pass struct {
	Route      int // in the table
	Start, End blocks.Distance
	Setting    locking.ID // 0 until it is set
	// Cleared means that the train may go past the signal.
	Cleared bool
	// OnSight means that the signaller has called the train on, so it goes in whatever traffic control has granted others.
	OnSight bool
	// Mode is how the signaller set it then.
	Mode locking.Mode
	// Slow means that the route lets the train in only at sight speed.
	Slow bool
	// Since is when the train was granted it, or its signal was last clear.
	Since time.Duration
	// Under lineside signalling, Shown means that the signal is clear. From ReadableAt
	// it has been so for the sighting time, and Read means that the driver knows.
	Shown, Read bool
	ReadableAt  time.Duration
}

// Granted notes the route, if any, of the step that a train has just been granted. Its course ends with that step.
func (b *Box) Granted(t *Train) {
	if b.extent == Nowhere || !t.Trip.Entered() {
		return
	}
	if step := t.Trip.Step(); step.Route != blocks.None {
		start := t.Trip.End - step.Length
		t.passes = append(t.passes, pass{Route: step.Route, Start: start, End: start + b.table.Routes[step.Route].Length, Since: b.core.Now()})
	}
	// A new journey may give up a route, or leave one part-way.
	t.passes = slices.DeleteFunc(t.passes, func(p pass) bool {
		kept := (p.Start < t.Trip.End || p.Start == t.Trip.End && t.Trip.Step().Route == p.Route) && b.keepsTo(t, &p)
		if !kept {
			b.dropPass(t, &p)
		}
		return !kept
	})
}

// keepsTo reports whether what a train has been granted runs the way of one of its routes.
func (b *Box) keepsTo(t *Train, p *pass) bool {
	at, i := p.Start, 0
	for _, span := range b.table.Routes[p.Route].Way {
		for i < t.Legs() && t.Leg(i).Start < at-span.From {
			i++
		}
		if i < t.Legs() && t.Leg(i).Start == at-span.From && t.Leg(i).On != span.On {
			return false
		}
		at += span.To - span.From
	}
	return true
}

// signalAhead returns the first signal on a train's course, from one place and short of another, that it may not pass.
func (b *Box) signalAhead(t *Train, from, to blocks.Distance) (blocks.SignalID, blocks.Distance) {
	i := t.FrontLeg()
	if from >= t.Limit() {
		i = t.LimitLeg()
	}
	for i > 0 && t.Leg(i).Start >= from {
		i--
	}
	for ; i < t.Legs() && t.Leg(i).Start < to; i++ {
		l := t.Leg(i)
		for signal, into := b.signalOn(l.On, from-l.Start); signal != blocks.None; signal, into = b.signalOn(l.On, into+1) {
			at := l.Start + into
			if at < to && !slices.ContainsFunc(t.passes, func(p pass) bool { return p.Cleared && p.Start <= at && at < p.End }) {
				return signal, at
			}
		}
	}
	return blocks.None, to
}

// NearestSignal sets the routes that a train has been granted, and lowers its limit to the first
// signal at danger. It reports whether the train's journey no longer suits the signals.
func (b *Box) NearestSignal(t *Train, limit *vital.Bound) (outdated bool) {
	if b.extent == Nowhere {
		return false
	}
	b.Touch(t)
	b.detectTrains()
	danger := vital.Bound{At: vital.Far}
	for i := range t.passes {
		p := &t.passes[i]
		if p.Cleared {
			continue
		}
		why, waitsFor := b.setRoute(t, p)
		if b.aspects() > 0 {
			why = b.read(t, i, why)
		}
		if why == "" && danger.At == vital.Far && p.Start < limit.At {
			p.Cleared = true
			b.locking.Commit(b.locking.Setting(p.Setting))
		} else if danger.At == vital.Far {
			danger, t.danger = atSignal(p.Start, b.table.EntryName(b.table.Routes[p.Route]), waitsFor), why
		}
		if b.locking.Setting(p.Setting) == nil {
			break // a later route could stand in the way of this one
		}
	}
	t.driver.Begun = b.aspects() > 0
	if signal, at := b.signalAhead(t, t.Limit(), min(danger.At, limit.At+path.WidestMargin(b.layout)+1)); signal != blocks.None {
		danger, t.danger = atSignal(at, b.layout.Signals[signal].Name, ""), ""
		if at < t.Trip.End && !t.mayOverrun(at) {
			outdated = true // its journey took it to be past the signal
		} else if at == t.Trip.End {
			danger.WaitsFor = t.Trip.BlockedBy()
		}
		if s := b.locking.At(signal); s == nil && !b.orders.automatic(signal) {
			t.danger = "the signaller has set no route from it"
		} else if s == nil && at == t.Trip.End && b.byTelephone(b.nextRoute(t)) {
			t.danger = "its line is worked by telephone, and the signaller has set no route onto it"
		} else if b.callsOn(s) && b.core.Now() < t.callOnAt {
			t.danger = "route " + s.Name + " would lead it off its way, or into deadlock"
		}
	}
	// The margin before a point beyond the signal is kept, but it is the signal that the train waits for.
	limit.Lower(danger)
	if limit.Reason == protocol.ReasonPoint && danger.At <= t.Trip.End && danger.At <= limit.At+b.layout.Rules.PointMargin {
		limit.Why = danger.Why
	}
	b.nearestSection(t, limit)
	return outdated
}

func atSignal(at blocks.Distance, signal, waitsFor string) vital.Bound {
	return vital.Bound{At: at, Why: vital.Why{Reason: protocol.ReasonSignal, Cause: signal, WaitsFor: waitsFor}}
}

// nearestSection keeps a train that has no route, as it started between signals, out of sections that are another's.
func (b *Box) nearestSection(t *Train, limit *vital.Bound) {
	for i := t.LimitLeg(); i < t.Legs() && t.Leg(i).Start < limit.At; i++ {
		l := t.Leg(i)
		for id, part := range b.table.Along(routes.Span{On: l.On, From: t.Limit() - l.Start, To: min(limit.At, l.End) - l.Start}) {
			s, at := b.locking.LockedBy(id), l.Start+part.From
			if s != nil && s.Train == t.Name() || slices.Contains(t.occupies, id) {
				continue
			}
			other := ""
			if s != nil {
				other = s.Train
			} else if b.extent == Everywhere {
				other = b.occupant(id, t)
			}
			if other != "" && !t.joins(other) {
				limit.Lower(vital.Bound{At: at, Why: vital.Why{Reason: protocol.ReasonTrain, Cause: other, WaitsFor: other}})
				return
			}
		}
	}
}

// Review returns the first signal within a train's authority that has gone back to danger, or a bound that is far away.
func (b *Box) Review(t *Train) vital.Bound {
	if b.extent == Nowhere {
		return vital.Bound{At: vital.Far}
	}
	for i := range t.passes {
		p := &t.passes[i]
		if s := b.locking.Setting(p.Setting); p.Cleared && p.Start >= t.Front() && (s == nil || b.danger(s) != "") {
			p.Cleared, p.Since, t.danger = false, b.core.Now(), "it has been put back"
			p.Shown, p.Read = false, false
		}
	}
	if signal, at := b.signalAhead(t, t.Front(), t.Limit()); signal != blocks.None {
		return atSignal(at, b.layout.Signals[signal].Name, "")
	}
	return vital.Bound{At: vital.Far}
}

// BeforeSignal moves the place at which a train is to leave its way back to the
// signal of the route that it lies in, as a route is changed whole or not at all.
func (t *Train) BeforeSignal(at blocks.Distance) blocks.Distance {
	for i := range t.passes {
		if p := &t.passes[i]; t.Front() <= p.Start && p.Start < at && at < p.End {
			return p.Start
		}
	}
	return at
}

// WhySignal says why the signal that limits a train is at danger, in words that follow the signal's name.
func (t *Train) WhySignal() string {
	switch {
	case t.danger != "":
		return ": " + t.danger
	case t.Why().WaitsFor != "":
		return ", where it gives way to " + t.Why().WaitsFor
	}
	return ", whose route it does not need yet"
}

// OnSight yields the parts of its course on which a train must run at sight speed, each from one place to another.
func (t *Train) OnSight(yield func(from, to blocks.Distance) bool) {
	for i := range t.passes {
		if p := &t.passes[i]; p.Slow && p.Start <= t.HeldTo() && !yield(p.Start, p.End) {
			return
		}
	}
}

// Signals reports whether signals keep a train apart from others anywhere from a place on, in what it has been granted.
func (b *Box) Signals(t *Train, from blocks.Distance) bool {
	return b.extent == Everywhere || slices.ContainsFunc(t.passes, func(p pass) bool { return p.End > from })
}
