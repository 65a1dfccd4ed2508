package central

import (
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// panelView is a unit under conventional signalling, for its rows to be read.
type panelView struct {
	*Unit
	*locking.Interlocking
	table *routes.Table
}

func (u *Unit) addSignalRows(tables *Tables) {
	b := panelView{Unit: u}
	b.Interlocking, b.table = u.control.Box().Panel()
	if b.table == nil {
		return
	}
	for i := range u.layout.Signals {
		id := blocks.SignalID(i)
		if u.options.Signalling != Fixed && len(b.table.From(id)) == 0 {
			continue
		}
		row := SignalRow{ID: u.layout.Signals[id].Name, Aspect: u.Aspect(id), Automatic: u.control.Box().Automatic(id), Exits: b.table.Exits(id)}
		if s := b.At(id); s != nil {
			row.Route = s.Name
		}
		tables.Signals = append(tables.Signals, row)
	}
	for i, distant := range u.layout.Distants {
		if u.options.Signalling == Fixed || len(b.table.From(distant.Main)) > 0 {
			row := SignalRow{ID: distant.Name, Aspect: string(b.DistantAspect(int32(i))), Automatic: true, Exits: []string{}, Announces: u.layout.Signals[distant.Main].Name}
			tables.Signals = append(tables.Signals, row)
		}
	}
	for i := range u.layout.Derailers {
		tables.Derailers = append(tables.Derailers, b.derailerRow(b.table.Derailer(i)))
	}
	for _, s := range b.Settings() {
		row := newRouteRow()
		b.fillRouteRow(&row, s)
		tables.Routes = append(tables.Routes, row)
	}
	for id := range b.table.Sections {
		tables.Sections = append(tables.Sections, b.sectionRow(routes.SectionID(id)))
	}
}

// newRouteRow has lists that are empty, and not null, in JSON.
func newRouteRow() RouteRow {
	return RouteRow{Sections: []string{}, Locked: []Extent{}, Overlap: []Extent{}}
}

func (b panelView) fillRouteRow(row *RouteRow, s *locking.Setting) {
	table := b.table
	*row = RouteRow{
		ID: strconv.FormatUint(uint64(s.ID), 10), Route: s.Name, Entry: table.EntryName(s.Route), Exit: table.ExitName(s.Route),
		Mode: string(s.Mode), State: string(s.Phase), Train: s.Train, Sections: row.Sections[:0], Locked: row.Locked[:0], Overlap: row.Overlap[:0],
	}
	for _, step := range s.Steps() {
		row.Sections, row.Locked = append(row.Sections, table.Sections[step.Section].Name), b.appendSpans(row.Locked, step.Way)
	}
	if s.Overlap {
		row.Overlap = b.appendSpans(row.Overlap, s.Route.Overlap.Way)
	}
	if s.Phase == locking.Releasing {
		row.ReleaseIn = (s.Due - b.core.Now()).Seconds()
	}
}

func (b panelView) appendSpans(extents []Extent, way []routes.Span) []Extent {
	for _, span := range way {
		e := b.table.ExtentOf(span)
		extents = append(extents, Extent{b.layout.Blocks[e.Block].Name, span.On.Direction(), e.From.Metres(), e.To.Metres()})
	}
	return extents
}

func (b panelView) sectionRow(id routes.SectionID) SectionRow {
	section, state := &b.table.Sections[id], b.Section(id)
	row := SectionRow{ID: section.Name, Occupied: state.Occupied, Failed: state.Failed}
	for _, e := range section.Extents {
		if name := b.layout.Blocks[e.Block].Name; !slices.Contains(row.Blocks, name) {
			row.Blocks = append(row.Blocks, name)
		}
	}
	if s := b.LockedBy(id); s != nil {
		row.LockedBy = s.Name
	}
	return row
}

func (b panelView) derailerRow(id routes.Device) DerailerRow {
	positions := [...]string{locking.Lost: "lost", locking.Moving: "moving", locking.AtNormal: "normal", locking.AtReverse: "reverse"}
	row := DerailerRow{ID: b.table.DeviceName(id), Position: positions[b.Device(id).Detection]}
	if s := b.DeviceLockedBy(id); s != nil {
		row.LockedBy = s.Name
	}
	return row
}
