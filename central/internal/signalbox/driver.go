package signalbox

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// Under lineside signalling a clear route is not enough: the driver must have learnt of it from a signal.
// All that follows only delays the moment at which a train's authority passes the route's signal.

const (
	// leastSighting is the shortest run for which a signal is in sight, so that some report falls within it.
	leastSighting = 5 * time.Second
	// settingLead is the time allowed, beside that of its terminals, to ask for a route and see its signal clear.
	settingLead = 2 * time.Second
)

// driver is what a train's driver has seen of the signals.
type driver struct {
	// Begun is false until the first look. What the signals show then, the driver has read on the approach.
	Begun bool
	// Running means that the train has passed a signal since it last stood.
	Running bool
	// Warned means that a caution has announced the signal at WarnedOf, and the train has yet to brake.
	Warned   bool
	WarnedOf blocks.Distance
	// Front and Speed are those of the last report.
	Front blocks.Distance
	Speed float64
}

// aspects returns how many aspects the lineside signals have, or 0 if drivers have the limit in the cab.
func (b *Box) aspects() int {
	if b.extent != Everywhere {
		return 0
	}
	return b.layout.Rules.Aspects
}

// nextPass returns the index of the pass from the next signal, or the number of passes.
func (t *Train) nextPass() int {
	next := slices.IndexFunc(t.passes, func(p pass) bool { return !p.Cleared || p.Start >= t.Front() })
	if next < 0 {
		return len(t.passes)
	}
	return next
}

func (p *pass) known() bool { return p.Read || p.Cleared }

// followDriver notes any signal that a train has just passed, and whether it has braked for a caution.
func (b *Box) followDriver(t *Train) {
	d, next := &t.driver, t.nextPass()
	if next > 0 && t.passes[next-1].Start >= d.Front {
		unknown := next
		for unknown < len(t.passes) && t.passes[unknown].known() {
			unknown++
		}
		if unknown-next < b.aspects()-2 && !d.Warned {
			d.Warned, d.WarnedOf = true, t.passes[unknown-1].End
		}
		d.Running = true
	}
	moving := t.Speed() > 0
	d.Warned, d.Running = d.Warned && moving && t.Speed() >= d.Speed, d.Running && moving
	d.Front, d.Speed = t.Front(), t.Speed()
}

// read lets the driver look at the signal of a pass, which is at danger if there is a reason why.
// It returns why the train may not go past it, or "".
func (b *Box) read(t *Train, index int, why string) string {
	p, d, sighting := &t.passes[index], &t.driver, b.layout.Rules.SightingTime
	switch {
	case why != "":
		p.Shown, p.Read = false, false
		return why
	case !d.Begun:
		p.Shown, p.ReadableAt = true, b.core.Now()
	case !p.Shown:
		p.Shown, p.ReadableAt = true, b.core.Now()+sighting
	}
	p.Read = p.Read || b.core.Now() >= p.ReadableAt && b.announced(t, index)
	switch {
	case !p.Read:
		return "its driver has yet to read that it has cleared"
	case d.Warned && p.Start >= d.WarnedOf:
		return "its driver has passed a caution, and has yet to brake"
	}
	return ""
}

// announced reports whether a train's next signal is in sight, and has an aspect that tells of a pass.
func (b *Box) announced(t *Train, index int) bool {
	// A train may have to pass more signals than one can tell of, to get clear of the road at which it stands. The signaller then tells it.
	if t.standsAtRoad() {
		return true
	}
	next := min(t.nextPass(), index)
	for i := next; i < index; i++ {
		// A signal that lets a train in on sight tells of nothing beyond, and the one before it shows a caution.
		if p := &t.passes[i]; !p.known() || p.Slow || t.passes[index].Slow {
			return false
		}
	}
	top, _ := t.Gauge()
	sight := blocks.Metres(top * max(b.layout.Rules.SightingTime, leastSighting).Seconds())
	// A train that starts has the next signal repeated to it, as at a platform.
	return index-next <= b.aspects()-2 && (!t.driver.Running || t.passes[next].Start-t.Front() <= sight)
}

// nearsCaution reports whether a train could, within some time, pass a signal that shows a caution until its next route is set.
func (b *Box) nearsCaution(t *Train, approach blocks.Distance, within time.Duration) bool {
	first := max(t.nextPass(), len(t.passes)-(b.aspects()-2))
	running := (within + settingLead).Seconds() - t.Trip.DepartIn
	if first >= len(t.passes) || running < 0 {
		return false
	}
	top, _ := t.Gauge()
	speed := min(top, t.Speed()+t.Stock().Performance.Acceleration*running/2)
	return approach+t.passes[first].Start-t.Front() <= blocks.Metres(max(speed, t.Speed())*running)
}

// setOnApproach sets the route that an entering train has just been granted, without waiting for its next
// report. It can then be granted another, and find the first signal as clear as the line allows.
func (b *Box) setOnApproach(t *Train) {
	if b.aspects() == 0 || t.driver.Begun {
		return
	}
	b.Touch(t)
	b.detectTrains()
	if last := len(t.passes) - 1; last >= 0 && t.passes[last].Setting == 0 {
		b.setRoute(t, &t.passes[last])
	}
}
