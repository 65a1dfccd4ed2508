package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// Cause is a kind of reason for which two routes may not stand together.
type Cause string

// The causes of conflict.
const (
	ByPoint    Cause = "point"    // both run over a device, in different positions
	ByFlank    Cause = "flank"    // one needs a device for its flank that the other needs otherwise
	BySection  Cause = "section"  // both run through a section
	ByDiamond  Cause = "diamond"  // they cross
	ByOverlap  Cause = "overlap"  // one runs through the other's overlap, or needs a point in it otherwise
	ByLine     Cause = "line"     // they lead onto one line from its two ends
	ByDesigner Cause = "designer" // the layout excludes the pair
)

var causes = [...]Cause{ByPoint, ByFlank, BySection, ByDiamond, ByOverlap, ByLine, ByDesigner}

// A Reason is a cause of conflict, and the first device, section or line that gives it.
type Reason struct {
	Cause   Cause  `json:"cause"`
	Subject string `json:"subject"`
}

func (r Reason) String() string {
	if r.Subject == "" {
		return string(r.Cause)
	}
	return string(r.Cause) + " " + r.Subject
}

// A Conflict is a route that may not stand with another, and every cause of that.
type Conflict struct {
	With    int // indexes Table.Routes
	Reasons []Reason
}

// Conflicts returns the conflicts of each of the table's routes, in the order of
// Table.Routes. They are mutual. It works them out afresh on each call.
func (t *Table) Conflicts() [][]Conflict {
	u := t.indexUses()
	all := make([][]Conflict, len(t.Routes))
	var slab []Reason // a large station has a million pairs, too many to allocate singly
	for i, r := range t.Routes {
		u.after, u.found = i, u.found[:0]
		u.against(r)
		slices.Sort(u.found)
		all[i] = slices.Grow(all[i], len(u.found))
		for _, other := range u.found {
			if cap(slab) < len(causes) {
				slab = make([]Reason, 0, min(64*len(t.Routes), 4096))
			}
			for rank, cause := range causes {
				if u.causes[other]&(1<<rank) != 0 {
					slab = append(slab, Reason{cause, u.subjects[other][rank]})
				}
			}
			all[i] = append(all[i], Conflict{other, slices.Clip(slab)})
			all[other] = append(all[other], Conflict{i, slices.Clip(slab)})
			slab, u.causes[other] = slab[len(slab):], 0
		}
	}
	return all
}

// uses lists, for each thing that a route can need, the routes that do, in order.
type uses struct {
	*Table
	locks              [][2][len(lockCauses)][]int // by device, lie and purpose
	sections, overlaps [][]int
	lines              [][2][]int
	index              map[*Route]int

	// What has been found against one route, among those after it.
	after    int
	found    []int
	causes   []uint8 // by route, a bit for each
	subjects [][len(causes)]string
}

// lockCauses are the causes that go with the lists of locksByPurpose.
var lockCauses = [...]Cause{ByPoint, ByOverlap, ByFlank}

// forFlank indexes the flank's locks among those of locksByPurpose.
const forFlank = 2

func locksByPurpose(r *Route) [len(lockCauses)][]Lock {
	return [...][]Lock{r.Points, r.Overlap.Points, r.Flank}
}

func (t *Table) indexUses() *uses {
	u := &uses{
		Table: t, locks: make([][2][len(lockCauses)][]int, t.Devices()), lines: make([][2][]int, len(t.Lines)),
		sections: make([][]int, len(t.Sections)), overlaps: make([][]int, len(t.Sections)), index: map[*Route]int{},
		causes: make([]uint8, len(t.Routes)), subjects: make([][len(causes)]string, len(t.Routes)),
	}
	for i, r := range t.Routes {
		u.index[r] = i
		for purpose, locks := range locksByPurpose(r) {
			for _, l := range locks {
				u.locks[l.Device][l.Lie][purpose] = append(u.locks[l.Device][l.Lie][purpose], i)
			}
		}
		for _, s := range r.Sections() {
			u.sections[s] = append(u.sections[s], i)
		}
		for _, s := range r.Overlap.Sections {
			u.overlaps[t.Whole(s)] = append(u.overlaps[t.Whole(s)], i)
		}
		if h := r.Line; h.Line != blocks.None {
			u.lines[h.Line][h.Direction] = append(u.lines[h.Line][h.Direction], i)
		}
	}
	return u
}

// report notes a cause of conflict with some routes, apart from those that are excused.
func (u *uses) report(others []int, cause Cause, subject string, excused func(*Route) bool) {
	rank := slices.Index(causes[:], cause)
	first, _ := slices.BinarySearch(others, u.after+1)
	for _, other := range others[first:] {
		if u.causes[other]&(1<<rank) != 0 || excused != nil && excused(u.Routes[other]) {
			continue
		}
		if u.causes[other] == 0 {
			u.found = append(u.found, other)
		}
		u.causes[other], u.subjects[other][rank] = u.causes[other]|1<<rank, subject
	}
}

// findAll leaves in causes those of a route's conflicts with every route.
func (u *uses) findAll(r *Route) {
	for _, other := range u.found {
		u.causes[other] = 0
	}
	u.after, u.found = -1, u.found[:0]
	u.against(r)
}

// against reports every route that needs something in a way that rules a route out.
func (u *uses) against(r *Route) {
	for purpose, locks := range locksByPurpose(r) {
		for _, l := range locks {
			for theirs, others := range u.locks[l.Device][l.Lie.Other()] {
				u.report(others, lockCauses[max(purpose, theirs)], u.DeviceName(l.Device), nil)
			}
		}
	}
	for _, s := range r.Sections() {
		u.fouling(s, func(fouled SectionID, cause Cause) {
			u.report(u.sections[fouled], cause, u.Sections[fouled].Name, nil)
			u.report(u.overlaps[fouled], ByOverlap, u.Sections[fouled].Name, func(other *Route) bool { return other.LeadsTo(r) })
		})
	}
	for _, s := range r.Overlap.Sections {
		u.fouling(u.Whole(s), func(fouled SectionID, _ Cause) {
			u.report(u.sections[fouled], ByOverlap, u.Sections[fouled].Name, r.LeadsTo)
		})
	}
	if h := r.Line; h.Line != blocks.None {
		u.report(u.lines[h.Line][h.Direction.Opposite()], ByLine, u.Lines[h.Line].Name, nil)
	}
	for _, e := range u.excluded[r] {
		if other, kept := u.index[e.Route]; kept {
			u.report([]int{other}, ByDesigner, e.Why, nil)
		}
	}
}

// fouling visits a section and those that cross it.
func (t *Table) fouling(s SectionID, visit func(SectionID, Cause)) {
	visit(s, BySection)
	for _, crossed := range t.Sections[s].Crosses {
		visit(crossed, ByDiamond)
	}
}

// LeadsTo reports whether another route carries on from a signal at the start of, or within, a route's overlap.
func (r *Route) LeadsTo(next *Route) bool { return slices.Contains(r.Overlap.Signals, next.Entry) }
