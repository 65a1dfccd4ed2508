package tabular

import (
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// These columns come last, as the first release did not have them.
var (
	numberField    = field{"number", "number", func(_ *conventional, r *routes.Route) []string { return []string{strconv.Itoa(r.Number)} }}
	directionField = field{"direction", "direction", func(_ *conventional, r *routes.Route) []string { return []string{string(r.Direction)} }}
	viaField       = field{"via", "intermediate button", func(c *conventional, r *routes.Route) []string { return c.blockNames(r.Via) }}
	routeLockField = field{"route lock", "route lock", func(c *conventional, r *routes.Route) []string { return c.sectionNames(c.RouteLock(r)) }}
	leavingField   = field{"leaving track", "leaving track", func(c *conventional, r *routes.Route) []string { return c.sectionName(r.Leaving) }}

	flankSectionsField = field{"flank sections", "flank section", func(c *conventional, r *routes.Route) []string { return c.sectionNames(r.FlankSections) }}

	conditionsField = field{"next signal", "condition", func(c *conventional, r *routes.Route) []string {
		clauses := each(c.Conditions(r), func(when routes.Condition) string { return string(when.Aspect) + ": " + list(when.Next) })
		return []string{strings.Join(clauses, "; ")}
	}}
	distantField = field{"distant signals", "distant signal", func(c *conventional, r *routes.Route) []string {
		names := []string{}
		for _, distant := range c.Layout.Distants {
			if distant.Main == r.Entry && r.Kind != routes.Shunting {
				names = append(names, distant.Name)
			}
		}
		slices.Sort(names)
		return names
	}}
	nonStopField = field{"non-stop with", "non-stop run with", func(_ *conventional, r *routes.Route) []string {
		return each(r.NonStop, func(onward *routes.Route) string { return onward.Name })
	}}
	interlockedField = field{"interlocked crossings", "the interlocking of level crossing", func(c *conventional, r *routes.Route) []string {
		return each(r.Interlocked, func(id blocks.CrossingID) string { return c.Layout.Crossings[id].Name })
	}}
	lineKindField = field{"line block kind", "kind of line block", func(c *conventional, r *routes.Route) []string {
		if r.Line.Line == blocks.None {
			return nil
		}
		return []string{string(c.Lines[r.Line.Line].Kind)}
	}}

	routeDetails = []field{
		numberField, directionField, viaField, conditionsField, distantField, routeLockField, flankSectionsField,
		leavingField, nonStopField, interlockedField, lineKindField,
	}
	closingDetails = []field{flankSectionsField, interlockedField, lineKindField}
)

// details is the JSON form of routeDetails.
type details struct {
	Number     int                `json:"number"`
	Direction  routes.Direction   `json:"direction"`
	Via        []string           `json:"via"`
	Conditions []routes.Condition `json:"next_signal"`
	Distants   []string           `json:"distant_signals"`
	RouteLock  []string           `json:"route_lock"`
	Leaving    string             `json:"leaving_track"`
	NonStop    []string           `json:"non_stop_with"`
	protection
}

// protection is the JSON form of closingDetails.
type protection struct {
	FlankSections []string `json:"flank_sections"`
	Interlocked   []string `json:"interlocked_crossings"`
	LineKind      string   `json:"line_block_kind"`
}

func (c *conventional) detailsOf(r *routes.Route) details {
	return details{
		Number: r.Number, Direction: r.Direction, Via: viaField.items(c, r), Conditions: append([]routes.Condition{}, c.Conditions(r)...),
		Distants: distantField.items(c, r), RouteLock: routeLockField.items(c, r), Leaving: list(leavingField.items(c, r)),
		NonStop: nonStopField.items(c, r), protection: c.protectionOf(r),
	}
}

func (c *conventional) protectionOf(r *routes.Route) protection {
	return protection{flankSectionsField.items(c, r), interlockedField.items(c, r), list(lineKindField.items(c, r))}
}

// A runRow is an arrival and a departure that are set as one, for a train that does not stop.
type runRow struct {
	ID        string                `json:"id"`
	Arrival   string                `json:"arrival"`
	Departure string                `json:"departure"`
	Direction routes.Direction      `json:"direction"`
	Points    map[string]blocks.Lie `json:"points"`
	Sections  []string              `json:"sections"`
	Conflicts []string              `json:"conflicts"`
}

func (d *Document) addNonStop(c *conventional) {
	g := &grid{
		name: "Non-stop", title: "Non-stop runs", header: []string{"run", "arrival", "departure", "direction", "points", "sections", conflictsHeading},
		legend: "Each is set as one, and its home signal clears only after its exit signal. ~ marks a point in reverse.",
	}
	d.data.NonStop = []runRow{}
	for i, in := range c.Routes {
		for _, out := range in.NonStop {
			hostile := each(slices.Concat(c.conflicts[i], c.conflicts[slices.Index(c.Routes, out)]), func(x routes.Conflict) int { return x.With })
			slices.Sort(hostile)
			points := slices.Concat(in.Points, out.Points)
			row := runRow{
				ID: in.Name + strings.TrimPrefix(out.Name, c.EntryName(out)), Arrival: in.Name, Departure: out.Name, Direction: in.Direction,
				Points: c.positions(points), Sections: c.sectionNames(slices.Concat(in.Sections(), out.Sections())),
				Conflicts: each(slices.Compact(hostile), func(id int) string { return c.Routes[id].Name }),
			}
			d.data.NonStop = append(d.data.NonStop, row)
			g.rows = append(g.rows, []string{row.ID, row.Arrival, row.Departure, string(row.Direction), list(c.lockNames(points)), list(row.Sections), list(row.Conflicts)})
		}
	}
	d.grids = append(d.grids, g)
}
