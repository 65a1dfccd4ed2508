package routes

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
)

// FlankReach is how far from a route its flank protection is sought.
const FlankReach = blocks.Kilometre

// A flankSearch runs outward from every leg that a route does not use and every
// track that it crosses, until something keeps a movement from coming the other way.
type flankSearch struct {
	*Table
	route *Route
	fixed []Lock // positions that are settled already
	// What the search from one step has found.
	seen    []blocks.Directed
	locks   []Lock
	guards  []blocks.SignalID
	exposed bool
}

// addFlanks protects a route. Where two flanks want one machine in opposite
// positions, normal wins, and the search for the other flank goes on beyond it.
func (t *Table) addFlanks(r *Route) {
	f := flankSearch{Table: t, route: r, fixed: slices.Concat(r.Points, r.Overlap.Points)}
	own := len(f.fixed)
	for {
		r.Flank, r.Guards, r.Exposed = nil, nil, nil
		for i := range r.Steps {
			f.protect(&r.Steps[i], f.fixed[:own])
		}
		contested := slices.IndexFunc(r.Flank, func(l Lock) bool { return needs(r.Flank, l.Device, l.Lie.Other()) })
		if contested < 0 {
			return
		}
		f.fixed = append(f.fixed, Lock{r.Flank[contested].Device, blocks.Normal})
	}
}

func (f *flankSearch) protect(step *Step, own []Lock) {
	l, r := f.Layout, f.route
	f.seen, f.locks, f.guards = f.seen[:0], nil, f.guards[:0]
	for _, span := range step.Way {
		f.exposed = false
		block := &l.Blocks[span.On.Block()]
		if block.IsPoint() {
			f.beyond(l.Points[block.Point].Legs[block.Lie.Other()].Going(blocks.Forward), FlankReach)
		}
		crossed := slices.SortedFunc(slices.Values(block.Crosses), func(a, b blocks.BlockID) int {
			return cmp.Compare(l.Blocks[a].Name, l.Blocks[b].Name)
		})
		for _, track := range crossed {
			for _, outward := range [2]blocks.Directed{track.Going(blocks.Forward), track.Going(blocks.Backward)} {
				if l.Permits(outward.Opposite()) {
					f.beyond(outward, FlankReach)
				}
			}
		}
		if f.exposed {
			r.Exposed = appendNew(r.Exposed, span.On.Block())
		}
	}
	// A machine on the route itself is held for as long as it protects this step too.
	step.Flank = slices.DeleteFunc(f.locks, func(lock Lock) bool { return slices.Contains(step.Points, lock) })
	for _, lock := range step.Flank {
		if !slices.Contains(own, lock) {
			r.Flank = appendNew(r.Flank, lock)
		}
	}
	for _, guard := range f.guards {
		r.Guards = appendNew(r.Guards, guard)
	}
}

// beyond searches on from where d leaves its block.
func (f *flankSearch) beyond(d blocks.Directed, reach blocks.Distance) {
	if reach <= 0 || f.Layout.LeadsOut(d) {
		f.exposed = true
		return
	}
	for _, next := range f.Layout.Next(d) {
		if !slices.Contains(f.seen, next) && f.Layout.Permits(next.Opposite()) {
			f.seen = append(f.seen, next)
			if !f.protects(next) {
				f.beyond(next, reach-f.length(next))
			}
		}
	}
}

// protects reports whether something on a block stops a movement against d, and notes what.
func (f *flankSearch) protects(d blocks.Directed) bool {
	if lock, ok := f.lockOf(d.Block()); ok {
		away := Lock{lock.Device, lock.Lie.Other()}
		// Only a point met from its heel turns a movement aside; one met from its toe merely lets none trail it.
		if d.Direction() == blocks.Forward || slices.Contains(f.fixed, lock) {
			return false
		}
		f.locks = appendNew(f.locks, away)
		return true
	}
	guard := blocks.SignalID(blocks.None)
	if posts := f.posts[d.Opposite()]; len(posts) > 0 {
		guard = posts[len(posts)-1].signal
	}
	// A derailer is taken even behind a signal, as it also stops a wagon that nobody drives.
	derailer, nearest := Device(blocks.None), f.length(d)+1
	for _, i := range f.derailers[d.Block()] {
		at := f.Layout.Into(blocks.Position{On: d, Offset: f.Layout.Derailers[i].Offset})
		if at < nearest && !needs(f.fixed, f.derailer(i), blocks.Reverse) {
			derailer, nearest = f.derailer(i), at
		}
	}
	switch {
	case derailer != blocks.None:
		f.locks = appendNew(f.locks, Lock{derailer, blocks.Normal})
	case guard == blocks.None:
		return false
	case guard != f.route.Entry:
		f.guards = appendNew(f.guards, guard)
	}
	return true
}
