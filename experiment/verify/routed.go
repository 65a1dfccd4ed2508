package verify

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/interlocking/routes"
)

// routesOf returns the routes to which trains must keep, or nil if they may go wherever the track leads.
func routesOf(layout *blocks.Layout, signalling central.Signalling) *routes.Table {
	if signalling != central.Hybrid && signalling != central.Fixed {
		return nil
	}
	// The run reports signals that cannot be placed, and a table that cannot be derived.
	if len(layout.Signals) == 0 {
		if layout, _ = routes.Place(layout, routes.Placement{}); layout == nil {
			return nil
		}
	}
	table, _ := routes.Derive(layout, routes.Options{StationsOnly: signalling == central.Hybrid, Sidings: true})
	return table
}

// routed returns how far into each block a train can get from a place, if it
// goes by a route from every signal that has any. A layout may drop some.
func routed(table *routes.Table, from blocks.Position) map[blocks.Directed]blocks.Distance {
	l := table.Layout
	farthest, seen := map[blocks.Directed]blocks.Distance{}, map[blocks.Position]bool{}
	var run func(on blocks.Directed, into blocks.Distance)
	follow := func(way []routes.Span) {
		for _, span := range way {
			farthest[span.On] = max(farthest[span.On], span.To)
		}
		run(way[len(way)-1].On, way[len(way)-1].To)
	}
	run = func(on blocks.Directed, into blocks.Distance) {
		if seen[l.At(on, into)] || !l.Permits(on) {
			return
		}
		seen[l.At(on, into)] = true
		var ways []*routes.Route
		end := l.Blocks[on.Block()].Length
		for _, id := range l.Blocks[on.Block()].Signals {
			if at := l.Signals[id].At; at.On == on && into <= l.Into(at) && l.Into(at) <= end && len(table.From(id)) > 0 {
				ways, end = table.From(id), l.Into(at)
			}
		}
		farthest[on] = max(farthest[on], end)
		for _, r := range ways {
			follow(r.Way)
		}
		for _, next := range l.Next(on) {
			if ways == nil {
				run(next, 0)
			}
		}
	}
	// A train that calls between two signals keeps to the route by which it came.
	for _, r := range table.Routes {
		if i := slices.IndexFunc(r.Way, func(s routes.Span) bool { return s.On == from.On && s.From < l.Into(from) && l.Into(from) <= s.To }); i >= 0 {
			follow(r.Way[i:])
		}
	}
	if len(farthest) == 0 {
		run(from.On, l.Into(from))
	}
	return farthest
}
