package tabular

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// conventional is a table of routes, with its conflicts worked out once.
type conventional struct {
	*routes.Table
	conflicts [][]routes.Conflict
}

func deriveConventional(layout *blocks.Layout, options routes.Options) (*conventional, error) {
	table, err := routes.Derive(layout, options)
	if err != nil {
		return nil, err
	}
	return &conventional{table, table.Conflicts()}, nil
}

func (c *conventional) notes() []string {
	notes := slices.Clone(c.Notes)
	if len(c.Layout.Signals) == 0 {
		notes = append(notes, `the layout has no signals, and so no routes; "utcs signals" places them`)
	}
	for _, r := range c.Routes {
		if len(r.Exposed) > 0 {
			notes = append(notes, fmt.Sprintf("nothing protects the flank of route %s at %s", r.Name, list(c.blockNames(r.Exposed))))
		}
	}
	return notes
}

type routeRow struct {
	ID            string                `json:"id"`
	Kind          routes.Kind           `json:"kind"`
	Entry         string                `json:"entry"`
	Exit          string                `json:"exit"`
	Length        float64               `json:"length_m"`
	Blocks        []string              `json:"blocks"`
	Points        map[string]blocks.Lie `json:"points"`
	Flank         map[string]blocks.Lie `json:"flank"`
	FlankSignals  []string              `json:"flank_signals"`
	Sections      []string              `json:"sections"`
	Approach      string                `json:"approach"`
	Opposing      []string              `json:"opposing"`
	Overlap       []string              `json:"overlap"`
	OverlapPoints map[string]blocks.Lie `json:"overlap_points"`
	Crossings     []string              `json:"level_crossings"`
	LineBlock     string                `json:"line_block"`
	Aspects       []routes.Aspect       `json:"aspects"`
	Parallel      int                   `json:"parallel"`
	Conflicts     []string              `json:"conflicts"`
	details
}

// A field is a column of a conventional table whose cells are lists of what a route needs.
type field struct {
	heading string
	noun    string // for one item, in a finding
	items   func(c *conventional, r *routes.Route) []string
}

var (
	pointsField = field{"points", "point", func(c *conventional, r *routes.Route) []string { return c.lockNames(r.Points) }}
	flankField  = field{"flank", "flank protection by", func(c *conventional, r *routes.Route) []string { return c.lockNames(r.Flank) }}
	guardsField = field{"flank signals", "flank signal", func(c *conventional, r *routes.Route) []string { return c.signalNames(r.Guards) }}

	sectionsField = field{"sections", "section", func(c *conventional, r *routes.Route) []string { return c.sectionNames(r.Sections()) }}
	approachField = field{"approach", "approach section", func(c *conventional, r *routes.Route) []string { return c.sectionName(r.Approach) }}
	opposingField = field{"opposing", "opposing signal", func(c *conventional, r *routes.Route) []string { return c.signalNames(r.Opposing) }}

	overlapField       = field{"overlap", "overlap section", func(c *conventional, r *routes.Route) []string { return c.sectionNames(r.Overlap.Sections) }}
	overlapPointsField = field{"overlap points", "overlap point", func(c *conventional, r *routes.Route) []string { return c.lockNames(r.Overlap.Points) }}

	crossingsField = field{"level crossings", "level crossing", func(c *conventional, r *routes.Route) []string {
		return each(r.Crossings, func(id blocks.CrossingID) string { return c.Layout.Crossings[id].Name })
	}}
	lineField = field{"line block", "line block", func(c *conventional, r *routes.Route) []string {
		if r.Line.Line == blocks.None {
			return nil
		}
		return []string{c.Lines[r.Line.Line].Name}
	}}
	aspectsField = field{"aspects", "aspect", func(_ *conventional, r *routes.Route) []string {
		return each(r.Aspects, func(a routes.Aspect) string { return string(a) })
	}}

	routeFields = []field{
		aspectsField, pointsField, sectionsField, approachField, opposingField, flankField, guardsField,
		overlapField, overlapPointsField, crossingsField, lineField,
	}
)

const (
	kindHeading      = "kind"
	conflictsHeading = "conflicts"
)

func headings(fields []field) []string {
	return each(fields, func(f field) string { return f.heading })
}

func (d *Document) addRoutes(c *conventional) {
	g := &grid{
		name: "Routes", title: "Routes",
		header: slices.Concat([]string{"route", kindHeading, "entry", "exit"}, headings(routeFields), []string{conflictsHeading}, headings(routeDetails)),
		legend: "~ marks a point in reverse, or a derailer off the rail. Aspects: G, the next signal shows G or Y; Y, it does not; " +
			"GY and YY, the same over points in reverse; RY, on sight; W, shunt; F, flashing.",
	}
	d.data.Routes = []routeRow{}
	for i, r := range c.Routes {
		row := c.row(i)
		d.data.Routes = append(d.data.Routes, row)
		g.rows = append(g.rows, slices.Concat([]string{r.Name, string(r.Kind), row.Entry, row.Exit}, c.cells(r, routeFields), []string{list(row.Conflicts)}, c.cells(r, routeDetails)))
	}
	d.grids = append(d.grids, g)
}

func (c *conventional) cells(r *routes.Route, fields []field) []string {
	return each(fields, func(f field) string { return list(f.items(c, r)) })
}

func (c *conventional) row(index int) routeRow {
	r := c.Routes[index]
	way := slices.DeleteFunc(slices.Clone(r.Way), func(s routes.Span) bool { return s.From == s.To })
	return routeRow{
		ID: r.Name, Kind: r.Kind, Entry: c.EntryName(r), Exit: c.ExitName(r), Length: r.Length.Metres(),
		Blocks: c.blockNames(each(way, func(s routes.Span) blocks.BlockID { return s.On.Block() })),
		Points: c.positions(r.Points), Flank: c.positions(r.Flank), FlankSignals: c.signalNames(r.Guards),
		Sections: sectionsField.items(c, r), Approach: list(approachField.items(c, r)), Opposing: c.signalNames(r.Opposing),
		Overlap: overlapField.items(c, r), OverlapPoints: c.positions(r.Overlap.Points),
		Crossings: crossingsField.items(c, r), LineBlock: list(lineField.items(c, r)), Aspects: r.Aspects, Parallel: r.Parallel,
		Conflicts: each(c.conflicts[index], func(with routes.Conflict) string { return c.Routes[with.With].Name }),
		details:   c.detailsOf(r),
	}
}

func (c *conventional) positions(locks []routes.Lock) map[string]blocks.Lie {
	positions := make(map[string]blocks.Lie, len(locks))
	for _, lock := range locks {
		positions[c.DeviceName(lock.Device)] = lock.Lie
	}
	return positions
}

func (c *conventional) lockNames(locks []routes.Lock) []string {
	return each(locks, func(lock routes.Lock) string { return inPosition(c.DeviceName(lock.Device), lock.Lie) })
}

func (c *conventional) signalNames(ids []blocks.SignalID) []string {
	return each(ids, func(id blocks.SignalID) string { return c.Layout.Signals[id].Name })
}

func (c *conventional) blockNames(ids []blocks.BlockID) []string {
	return each(ids, func(id blocks.BlockID) string { return c.Layout.Blocks[id].Name })
}

// sectionName is sectionNames for one section, which may be None.
func (c *conventional) sectionName(id routes.SectionID) []string {
	if id == blocks.None {
		return nil
	}
	return c.sectionNames([]routes.SectionID{id})
}

// sectionNames leaves out sections that have no track circuit, as nothing can prove them clear.
func (c *conventional) sectionNames(ids []routes.SectionID) []string {
	detected := slices.DeleteFunc(slices.Clone(ids), func(id routes.SectionID) bool { return !c.Sections[id].Detected })
	return each(detected, func(id routes.SectionID) string { return c.Sections[id].Name })
}
