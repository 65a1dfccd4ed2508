package central

import (
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

func (u *Unit) addSignalRows(tables *Tables) {
	b := u.box
	if b == nil {
		return
	}
	for i := range u.layout.Signals {
		id := blocks.SignalID(i)
		if !b.everywhere && len(b.table.From(id)) == 0 {
			continue
		}
		row := SignalRow{ID: u.layout.Signals[id].Name, Aspect: string(b.Aspect(id)), Automatic: u.state.Signals.automatic(id), Exits: b.table.Exits(id)}
		if s := b.At(id); s != nil {
			row.Route = s.Name
		}
		tables.Signals = append(tables.Signals, row)
	}
	for _, s := range b.Settings() {
		tables.Routes = append(tables.Routes, u.routeRow(s))
	}
	for id := range b.table.Sections {
		tables.Sections = append(tables.Sections, u.sectionRow(routes.SectionID(id)))
	}
}

func (u *Unit) routeRow(s *locking.Setting) RouteRow {
	table := u.box.table
	row := RouteRow{
		ID: strconv.FormatUint(uint64(s.ID), 10), Route: s.Name, Entry: table.EntryName(s.Route), Exit: table.ExitName(s.Route),
		Mode: string(s.Mode), State: string(s.Phase), Train: s.Train, Sections: []string{}, Locked: []Extent{}, Overlap: []Extent{},
	}
	for _, step := range s.Steps() {
		row.Sections, row.Locked = append(row.Sections, table.Sections[step.Section].Name), u.appendSpans(row.Locked, step.Way)
	}
	if s.Overlap {
		row.Overlap = u.appendSpans(row.Overlap, s.Route.Overlap.Way)
	}
	if s.Phase == locking.Releasing {
		row.ReleaseIn = (s.Due - u.state.Now).Seconds()
	}
	return row
}

func (u *Unit) appendSpans(extents []Extent, way []routes.Span) []Extent {
	for _, span := range way {
		e := u.box.table.ExtentOf(span)
		extents = append(extents, Extent{u.layout.Blocks[e.Block].Name, span.On.Direction(), e.From.Metres(), e.To.Metres()})
	}
	return extents
}

func (u *Unit) sectionRow(id routes.SectionID) SectionRow {
	section, state := &u.box.table.Sections[id], u.box.Section(id)
	row := SectionRow{ID: section.Name, Occupied: state.Occupied, Failed: state.Failed}
	for _, e := range section.Extents {
		if name := u.layout.Blocks[e.Block].Name; !slices.Contains(row.Blocks, name) {
			row.Blocks = append(row.Blocks, name)
		}
	}
	if s := u.box.LockedBy(id); s != nil {
		row.LockedBy = s.Name
	}
	return row
}
