package routes

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
)

// choices are the layout's drop_routes, keep_routes and exclude_routes, and which of them have named a route.
type choices struct {
	layout *blocks.Layout
	used   map[*blocks.RouteEntry]bool
}

func newChoices(layout *blocks.Layout) *choices {
	return &choices{layout: layout, used: map[*blocks.RouteEntry]bool{}}
}

// choose returns the ranks of the ways that become routes: those that the layout
// keeps, or else the best; and in any case none that it drops.
func (c *choices) choose(entry string, g *group, all bool) []int {
	var allowed, kept []int
	for rank := range g.ends {
		names := func(entries []blocks.RouteEntry) (named bool) {
			for i := range entries {
				e := &entries[i]
				if e.Entry == entry && e.Exit == g.name && c.matches(e, g.way(rank)) {
					named = true
				}
			}
			return named
		}
		dropped, keep := names(c.layout.File.DropRoutes), names(c.layout.File.KeepRoutes)
		if !dropped || all {
			allowed = append(allowed, rank)
		}
		if keep && !dropped {
			kept = append(kept, rank)
		}
	}
	switch {
	case all:
		return allowed
	case len(kept) > 0:
		return kept
	}
	return allowed[:min(1, len(allowed))]
}

// matches reports whether a way runs over all of an entry's via, and if so marks the entry as used.
func (c *choices) matches(e *blocks.RouteEntry, way []Span) bool {
	for _, name := range e.Via {
		block, _ := c.layout.BlockNamed(name)
		if !slices.ContainsFunc(way, func(s Span) bool { return s.On.Block() == block }) {
			return false
		}
	}
	c.used[e] = true
	return true
}

func (t *Table) exclude(c *choices) {
	named := func(e *blocks.RouteEntry) (found []*Route) {
		for _, r := range t.Routes {
			if t.EntryName(r) == e.Entry && t.ExitName(r) == e.Exit && c.matches(e, r.Way) {
				found = append(found, r)
			}
		}
		return found
	}
	for i := range t.Layout.File.ExcludeRoutes {
		e := &t.Layout.File.ExcludeRoutes[i]
		others := named(&e.With)
		for _, a := range named(&e.Route) {
			for _, b := range others {
				if a != b {
					t.excluded[a] = append(t.excluded[a], Exclusion{b, e.Why})
					t.excluded[b] = append(t.excluded[b], Exclusion{a, e.Why})
				}
			}
		}
	}
}

// unused names the entries that match no route. A slip in one would otherwise leave a route unguarded.
func (c *choices) unused() problem.List {
	var problems problem.List
	check := func(key string, e *blocks.RouteEntry) {
		if !c.used[e] {
			file, line := c.layout.SourceOf(e)
			problems = append(problems, problem.Problem{File: file, Line: line, Text: key + " names a route from " + e.Entry + " to " + e.Exit +
				" that the table does not have; correct its entry, exit or via, or remove it"})
		}
	}
	file := c.layout.File
	for i := range file.DropRoutes {
		check("drop_routes", &file.DropRoutes[i])
	}
	for i := range file.KeepRoutes {
		check("keep_routes", &file.KeepRoutes[i])
	}
	for i := range file.ExcludeRoutes {
		check("exclude_routes", &file.ExcludeRoutes[i].Route)
		check("exclude_routes", &file.ExcludeRoutes[i].With)
	}
	return problems
}
