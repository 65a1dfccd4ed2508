package signalbox

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/interlocking/routes"
)

// FitItinerary fits an itinerary to the routes that its train has. The train keeps to each route that it is in, unless that begins before keepFrom.
func (b *Box) FitItinerary(t *Train, it *path.Itinerary, keep, keepFrom blocks.Distance) {
	if b.extent == Nowhere {
		return
	}
	// A front that is past a signal by no more than its error has not passed it.
	if signal, at := b.signalAhead(t, t.Front()-t.PositionError(), keep+1); signal != blocks.None && !t.mayOverrun(at) {
		place := b.layout.Signals[signal].At
		if body := path.Between(t.Train, t.Rear(), at); len(body) > 0 {
			if last := len(body) - 1; last > 0 && body[last].On != place.On && body[last].To <= 0 {
				body = body[:last]
			}
			it.Body, keep = body, at
		}
		// Points that it may have touched cannot move, all the same, for it or for another train.
		for i := range t.HeldLegs() {
			l := t.Leg(i)
			block := &b.layout.Blocks[l.On.Block()]
			if !block.IsPoint() || l.End <= at || l.Start >= min(t.HeldTo(), t.Front()+t.PositionError()) {
				continue
			}
			it.Touched = append(it.Touched, l.On.Block())
			if l.Start < t.Front() {
				lock := routes.Lock{Device: routes.Device(b.core.MachineOf(l.On.Block())), Lie: block.Lie}
				it.Locks = append(it.Locks, b.deviceLock(lock, path.Lock{Until: l.End - t.Rear()}))
			}
		}
	}
	for i := range t.passes {
		p := &t.passes[i]
		if p.OnSight && keep < p.End && p.Start <= t.Trip.End {
			if keep < p.Start {
				it.Body, keep = path.Between(t.Train, t.Rear(), p.Start), p.Start
			}
			it.Body = appendWay(it.Body, b.table.Routes[p.Route].Way, keep-p.Start)
			for _, lock := range b.locksOnSight(p.Route, p.Mode) {
				lock.Until += p.Start - t.Rear()
				it.Locks = append(it.Locks, lock)
			}
		} else if s := b.locking.Setting(p.Setting); p.Start < keep && s != nil {
			if end := b.keptTo(t, p, it); p.Start >= keepFrom && keep < end {
				it.Body = appendWay(it.Body, firstOf(s.Route.Way, end-p.Start), keep-p.Start)
			}
			for _, lock := range b.plans[p.Route].Locks {
				// An overlap that was never locked may have another train in it.
				lock.Until += p.Start - t.Rear()
				if s.Overlap || !lock.ByFront {
					it.Locks = append(it.Locks, lock)
				}
			}
		}
	}
}

// keptTo returns how far a train is bound to a route that stays locked for it: to its end, or to just short of its next stop.
func (b *Box) keptTo(t *Train, p *pass, it *path.Itinerary) blocks.Distance {
	end, at := p.End, p.Start
	if t.Trip.Journey != nil {
		end = min(end, t.Trip.End) // the rest may have been promised to another
	}
	for _, span := range b.table.Routes[p.Route].Way {
		for _, id := range b.layout.Blocks[span.On.Block()].Stops {
			stop := b.layout.Stops[id].At
			place := at + b.layout.Into(stop) - span.From
			if stop.On == span.On && place > it.After && len(it.Visits) > 0 && slices.Contains(it.Visits[0].To.Stops, id) {
				end = min(end, place-blocks.Millimetre)
			}
		}
		at += span.To - span.From
	}
	return end
}

// firstOf returns the first part of a way.
func firstOf(way []routes.Span, length blocks.Distance) (part []routes.Span) {
	for _, span := range way {
		span.To = min(span.To, span.From+length)
		part, length = append(part, span), length-(span.To-span.From)
	}
	return part
}

// mayOverrun reports whether a train could yet run past a signal at danger, onto track that it was given before.
func (t *Train) mayOverrun(signal blocks.Distance) bool {
	return t.HeldTo() > signal+2*t.PositionError() && (t.Speed() > 0 || t.Silent)
}

// appendWay lengthens some legs by a way, less a distance at its start that they cover already.
func appendWay(legs []path.Leg, way []routes.Span, covered blocks.Distance) []path.Leg {
	for _, span := range way {
		leg, last := path.Leg(span), &legs[len(legs)-1]
		leg.From, covered = leg.From+max(covered, 0), covered-(leg.To-leg.From)
		switch {
		case leg.From >= leg.To:
		case last.On == leg.On && last.To == leg.From:
			last.To = leg.To
		default:
			legs = append(legs, leg)
		}
	}
	return legs
}

// AppendSetAgainst adds the legs of points that the signaller's routes lead away from, so that trains follow those routes if they can.
func (b *Box) AppendSetAgainst(barred []blocks.BlockID) []blocks.BlockID {
	for _, id := range b.orders.Ordered {
		if s := b.locking.Setting(id); s != nil && s.Reached == 0 {
			barred = b.appendOtherLegs(barred, s.Route)
		}
	}
	return barred
}

func (b *Box) appendOtherLegs(legs []blocks.BlockID, r *routes.Route) []blocks.BlockID {
	for _, span := range r.Way {
		if block := &b.layout.Blocks[span.On.Block()]; block.IsPoint() && span.On.Direction() == blocks.Forward {
			legs = append(legs, b.layout.Points[block.Point].Legs[block.Lie.Other()])
		}
	}
	return legs
}
