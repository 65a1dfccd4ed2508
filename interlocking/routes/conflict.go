package routes

import (
	"cmp"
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
	uses := t.indexUses()
	all := make([][]Conflict, len(t.Routes))
	reasons := make([][]Reason, len(t.Routes))
	for i, r := range t.Routes {
		var found []int
		uses.against(r, func(other int, cause Cause, subject string) {
			if other <= i || slices.ContainsFunc(reasons[other], func(r Reason) bool { return r.Cause == cause }) {
				return
			}
			if reasons[other] == nil {
				found = append(found, other)
			}
			reasons[other] = append(reasons[other], Reason{cause, subject})
		})
		slices.Sort(found)
		for _, other := range found {
			slices.SortFunc(reasons[other], func(a, b Reason) int {
				return cmp.Compare(slices.Index(causes[:], a.Cause), slices.Index(causes[:], b.Cause))
			})
			all[i] = append(all[i], Conflict{other, reasons[other]})
			all[other] = append(all[other], Conflict{i, reasons[other]})
			reasons[other] = nil
		}
	}
	return all
}

// uses lists, for each thing that a route can need, the routes that do.
type uses struct {
	*Table
	locks              [][2][]lockUse // by device and lie
	sections, overlaps [][]int
	lines              [][2][]int
	index              map[*Route]int
}

type lockUse struct {
	route int
	cause Cause
}

func (t *Table) indexUses() *uses {
	u := &uses{
		Table: t, locks: make([][2][]lockUse, t.Devices()), lines: make([][2][]int, len(t.Lines)),
		sections: make([][]int, len(t.Sections)), overlaps: make([][]int, len(t.Sections)), index: map[*Route]int{},
	}
	for i, r := range t.Routes {
		u.index[r] = i
		eachLock(r, func(l Lock, cause Cause) {
			u.locks[l.Device][l.Lie] = append(u.locks[l.Device][l.Lie], lockUse{i, cause})
		})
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

func eachLock(r *Route, visit func(Lock, Cause)) {
	for _, l := range r.Points {
		visit(l, ByPoint)
	}
	for _, l := range r.Overlap.Points {
		visit(l, ByOverlap)
	}
	for _, l := range r.Flank {
		visit(l, ByFlank)
	}
}

// against reports every route that needs something in a way that rules a route out.
func (u *uses) against(r *Route, report func(other int, cause Cause, subject string)) {
	eachLock(r, func(l Lock, cause Cause) {
		for _, use := range u.locks[l.Device][l.Lie.Other()] {
			if cause == ByPoint {
				report(use.route, use.cause, u.DeviceName(l.Device))
			} else {
				report(use.route, cause, u.DeviceName(l.Device))
			}
		}
	})
	for _, s := range r.Sections() {
		u.fouling(s, func(fouled SectionID, cause Cause) {
			for _, other := range u.sections[fouled] {
				report(other, cause, u.Sections[fouled].Name)
			}
			for _, other := range u.overlaps[fouled] {
				if !u.Routes[other].LeadsTo(r) {
					report(other, ByOverlap, u.Sections[fouled].Name)
				}
			}
		})
	}
	for _, s := range r.Overlap.Sections {
		u.fouling(u.Whole(s), func(fouled SectionID, _ Cause) {
			for _, other := range u.sections[fouled] {
				if !r.LeadsTo(u.Routes[other]) {
					report(other, ByOverlap, u.Sections[fouled].Name)
				}
			}
		})
	}
	if h := r.Line; h.Line != blocks.None {
		for _, other := range u.lines[h.Line][h.Direction.Opposite()] {
			report(other, ByLine, u.Lines[h.Line].Name)
		}
	}
	for _, e := range u.excluded[r] {
		if other, kept := u.index[e.Route]; kept {
			report(other, ByDesigner, e.Why)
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
