package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// An Overlap is the track beyond a signal that is kept clear for a train that
// fails to stop there. Where it meets facing points it covers both legs, and
// leaves them free for the route ahead.
type Overlap struct {
	Way      []Span
	Sections []SectionID // that must be clear
	Points   []Lock      // trailing points, up to the first that faces
	// Signals are the one that it lies beyond, and others in it that face the same way. Routes from them may share it.
	Signals []blocks.SignalID
}

// Whole returns the section that is locked for one that is proved clear.
func (t *Table) Whole(id SectionID) SectionID {
	if within := t.Sections[id].Within; within != blocks.None {
		return within
	}
	return id
}

func (t *Table) findOverlaps() {
	t.overlaps = make([]Overlap, len(t.Layout.Signals))
	if t.Layout.Rules.Overlap == 0 {
		return
	}
	for _, id := range t.signalsByName() {
		if signal := &t.Layout.Signals[id]; signal.Role != blocks.ShuntSignal {
			t.overlaps[id] = t.overlapBeyond(signal)
		}
	}
}

func (t *Table) overlapBeyond(signal *blocks.Signal) Overlap {
	type reach struct {
		on         blocks.Directed
		from, left blocks.Distance
		branched   bool
	}
	var o Overlap
	var free []Device
	longest := map[blocks.Directed]blocks.Distance{}
	for queue := []reach{{on: signal.At.On, from: t.Layout.Into(signal.At), left: t.Layout.Rules.Overlap}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		span := Span{at.on, at.from, min(at.from+at.left, t.length(at.on))}
		if span.From < span.To {
			o.Way = appendNew(o.Way, span)
		}
		for _, p := range t.posts[at.on] {
			if p.at >= span.From && p.at <= span.To {
				o.Signals = appendNew(o.Signals, p.signal)
			}
		}
		if lock, ok := t.lockOf(at.on.Block()); ok && !at.branched && !needs(o.Points, lock.Device, lock.Lie.Other()) {
			o.Points = appendNew(o.Points, lock)
		} else if ok && at.on.Direction() == blocks.Forward {
			free = append(free, lock.Device)
		}
		left, following := at.left-(span.To-span.From), t.Layout.Next(at.on)
		for _, next := range following {
			if left > longest[next] {
				longest[next] = left
				queue = append(queue, reach{on: next, left: left, branched: at.branched || len(following) > 1})
			}
		}
	}
	o.Points = slices.DeleteFunc(o.Points, func(l Lock) bool { return slices.Contains(free, l.Device) })
	t.watch(&o, signal.Name)
	return o
}

// watch finds an overlap's sections. Where it covers only part of a plain one,
// that part gets a track circuit, so that a train beyond it holds nobody up.
func (t *Table) watch(o *Overlap, signal string) {
	var order []SectionID
	covered := map[SectionID][]Extent{}
	for _, span := range o.Way {
		for section, part := range t.Along(span) {
			order, covered[section] = appendNew(order, section), append(covered[section], t.ExtentOf(part))
		}
	}
	for _, id := range order {
		whole := t.Sections[id]
		if !whole.Junction && slices.ContainsFunc(whole.Extents, func(e Extent) bool { return !slices.Contains(covered[id], e) }) {
			part := Section{Name: whole.Name + " beyond " + signal, Extents: covered[id], Detected: whole.Detected, Within: id}
			id, t.Sections = SectionID(len(t.Sections)), append(t.Sections, part)
			for _, e := range part.Extents {
				t.pieces[e.Block] = append(t.pieces[e.Block], Piece{e, id})
			}
		}
		o.Sections = append(o.Sections, id)
	}
}

// addOverlap gives a route its exit signal's overlap, less any point that the route itself needs.
func (t *Table) addOverlap(r *Route) {
	if r.Exit == blocks.None {
		return
	}
	r.Overlap = t.overlaps[r.Exit]
	r.Overlap.Points = slices.DeleteFunc(slices.Clone(r.Overlap.Points), func(l Lock) bool {
		return needs(r.Points, l.Device, l.Lie) || needs(r.Points, l.Device, l.Lie.Other())
	})
}
