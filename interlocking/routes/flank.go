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
	route    *Route
	fixed    []Lock // positions that are settled already
	own      int    // how many of them the route and its overlap need
	unwanted func(Lock) bool
	// What the search from one step has found.
	seen    []blocks.Directed
	locks   []Lock
	guards  []blocks.SignalID
	exposed bool
	// The sections that hold a protecting device. Vehicles may stand in them, beyond it.
	shielded []SectionID
}

// What the search from one step knows of a block.
const (
	unsearched uint8 = iota
	searchedInVain
	leadsToProtection
)

// addFlanks protects a route. Where two flanks want one machine in opposite
// positions, normal wins, and the search for the other flank goes on beyond it.
// It goes on likewise beyond any lock that is unwanted, which may be nil.
func (t *Table) addFlanks(r *Route, unwanted func(Lock) bool) {
	f := flankSearch{Table: t, route: r, unwanted: unwanted, fixed: slices.Concat(r.Points, r.Overlap.Points)}
	f.own = len(f.fixed)
	f.fixed = append(f.fixed, r.conceded...)
	for {
		r.Flank, r.Guards, r.Exposed, r.FlankSections = nil, nil, nil, nil
		f.shielded, r.openFlanks = nil, 0
		for i := range r.Steps {
			f.protect(&r.Steps[i], f.fixed[:f.own])
		}
		contested := slices.IndexFunc(r.Flank, func(l Lock) bool { return needs(r.Flank, l.Device, l.Lie.Other()) })
		if contested < 0 {
			slices.Sort(r.FlankSections)
			r.FlankSections = slices.DeleteFunc(slices.Compact(r.FlankSections), func(id SectionID) bool { return slices.Contains(f.shielded, id) })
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
	for _, d := range f.seen {
		f.searched[d] = unsearched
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

// beyond searches on from where d leaves its block, and reports whether it found any protection.
func (f *flankSearch) beyond(d blocks.Directed, reach blocks.Distance) (found bool) {
	if reach <= 0 || f.Layout.LeadsOut(d) {
		f.exposed = true
		f.route.openFlanks++
		return false
	}
	if len(f.Layout.Next(d)) == 0 {
		f.route.openFlanks++ // no train comes from a buffer, but nothing holds what stands there
	}
	for _, next := range f.Layout.Next(d) {
		if f.searched[next] == unsearched && f.Layout.Permits(next.Opposite()) {
			f.searched[next], f.seen = searchedInVain, append(f.seen, next)
			at, protected := f.protection(next)
			if protected || f.beyond(next, reach-f.length(next)) {
				f.searched[next] = leadsToProtection
				for section := range f.Along(Span{next, 0, at}) {
					f.route.FlankSections = append(f.route.FlankSections, section)
				}
			}
		}
		found = found || f.searched[next] == leadsToProtection
	}
	return found
}

// protection notes what on a block stops a movement against d, and returns how far
// into the block it stands. If nothing does, it returns the block's length and false.
func (f *flankSearch) protection(d blocks.Directed) (blocks.Distance, bool) {
	if lock, ok := f.lockOf(d.Block()); ok {
		// Only a point met from its heel turns a movement aside; one met from its toe merely lets none trail it.
		if d.Direction() == blocks.Forward || !f.mayTake(Lock{lock.Device, lock.Lie.Other()}) {
			return f.length(d), false
		}
		f.locks = appendNew(f.locks, Lock{lock.Device, lock.Lie.Other()})
		// A point that another flank has had to pass lies between that flank and its protection.
		if !slices.Contains(f.fixed[f.own:], Lock{lock.Device, lock.Lie.Other()}) {
			f.shielded = append(f.shielded, f.pieces[d.Block()][0].Section)
		}
		return 0, true
	}
	// A derailer is taken even behind a signal, as it also stops a wagon that nobody drives.
	derailer, nearest := Device(blocks.None), f.length(d)+1
	for _, i := range f.derailers[d.Block()] {
		at := f.Layout.Into(blocks.Position{On: d, Offset: f.Layout.Derailers[i].Offset})
		if at < nearest && f.mayTake(Lock{f.Derailer(i), blocks.Normal}) {
			derailer, nearest = f.Derailer(i), at
		}
	}
	posts := f.posts[d.Opposite()]
	if derailer != blocks.None {
		f.locks = appendNew(f.locks, Lock{derailer, blocks.Normal})
		for section := range f.Along(Span{d, nearest, nearest + blocks.Millimetre}) {
			f.shielded = append(f.shielded, section)
		}
		if len(posts) > 0 {
			nearest = min(nearest, f.length(d)-posts[len(posts)-1].at) // trains wait behind the signal
		}
		return nearest, true
	}
	if len(posts) == 0 {
		return f.length(d), false
	}
	guard := posts[len(posts)-1]
	if guard.signal != f.route.Entry {
		f.guards = appendNew(f.guards, guard.signal)
	}
	return f.length(d) - guard.at, true
}

// mayTake reports whether a lock is to be had, and concedes for good one that is unwanted.
func (f *flankSearch) mayTake(lock Lock) bool {
	against := Lock{lock.Device, lock.Lie.Other()}
	if slices.Contains(f.fixed, against) {
		return false
	}
	if f.unwanted != nil && f.unwanted(lock) {
		f.fixed, f.route.conceded = append(f.fixed, against), append(f.route.conceded, against)
		return false
	}
	return true
}

// trimFlankSections leaves each route the flank sections that it can prove clear without holding up a parallel move.
func (t *Table) trimFlankSections() {
	u := t.indexUses()
	for _, r := range t.Routes {
		own := append(r.Sections(), r.Approach)
		for _, id := range r.Overlap.Sections {
			own = append(own, t.Whole(id))
		}
		r.FlankSections = slices.DeleteFunc(r.FlankSections, func(id SectionID) bool {
			return !t.Sections[id].Detected || slices.Contains(own, id)
		})
		if len(r.FlankSections) == 0 {
			r.FlankSections = nil
			continue
		}
		u.findAll(r)
		r.FlankSections = slices.DeleteFunc(r.FlankSections, func(id SectionID) bool {
			return slices.ContainsFunc(u.sections[id], func(other int) bool {
				parallel := u.Routes[other]
				return u.causes[other] == 0 && !parallel.ByOrder && (r.optional || !parallel.spare)
			})
		})
	}
	for _, r := range t.Routes {
		if nearest := r.Nearest; nearest != nil {
			nearest.FlankSections = slices.DeleteFunc(slices.Clone(r.FlankSections), func(id SectionID) bool { return !slices.Contains(nearest.FlankSections, id) })
		}
	}
}
