package central

import (
	"iter"

	"example.com/utcs/blocks"
)

// PanelRevision grows whenever an aspect or a lock may have changed. It starts again with each unit.
func (u *Unit) PanelRevision() uint64 { return u.control.Box().Revision() }

// Aspect returns what a signal shows, as the table of signals does. Under moving block it returns "".
func (u *Unit) Aspect(signal blocks.SignalID) string {
	interlocking, _ := u.control.Box().Panel()
	if interlocking == nil {
		return ""
	}
	return string(interlocking.Aspect(signal))
}

// Routes yields the rows of the table of routes, without the cost of the other tables. Each is good until the next.
func (u *Unit) Routes() iter.Seq[*RouteRow] {
	return func(yield func(*RouteRow) bool) {
		b := panelView{Unit: u}
		b.Interlocking, b.table = u.control.Box().Panel()
		if b.table == nil {
			return
		}
		row := newRouteRow()
		for _, s := range b.Settings() {
			b.fillRouteRow(&row, s)
			if !yield(&row) {
				return
			}
		}
	}
}
