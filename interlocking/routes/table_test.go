package routes_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/internal/station"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

// edited returns one of the cases with some of its text replaced, and more added.
func edited(t *testing.T, name, more string, pairs ...string) *blocks.Layout {
	t.Helper()
	text, err := os.ReadFile(testbed.Case(t, name+".layout.yaml"))
	require.NoError(t, err)
	return testbed.Parse(t, strings.NewReplacer(pairs...).Replace(string(text))+more)
}

func build(t testing.TB, file *blocks.File) *blocks.Layout {
	t.Helper()
	layout, err := file.Build()
	require.NoError(t, err)
	return layout
}

func route(t *testing.T, table *routes.Table, name string) *routes.Route {
	t.Helper()
	r, ok := table.Named(name)
	require.True(t, ok, "no route %s among %v", name, names(table.Routes))
	return r
}

func names(all []*routes.Route) (names []string) {
	for _, r := range all {
		names = append(names, r.Name)
	}
	return names
}

func reasons(t *testing.T, table *routes.Table, a, b string) (reasons []string) {
	t.Helper()
	for _, c := range table.Conflicts()[slices.Index(table.Routes, route(t, table, a))] {
		if table.Routes[c.With] == route(t, table, b) {
			for _, reason := range c.Reasons {
				reasons = append(reasons, reason.String())
			}
		}
	}
	return reasons
}

func signalNames(table *routes.Table, ids []blocks.SignalID) (names []string) {
	for _, id := range ids {
		names = append(names, table.Layout.Signals[id].Name)
	}
	return names
}

func TestOpposingSignalsAndApproachesOfKuzu(t *testing.T) {
	table := derive(t, testbed.Layout(t, "kuzu"))
	// From the paper's Lock column, and the first half of its route names.
	for name, want := range map[string][]string{
		"2D-52DA": {"1BT", "2BA"}, "4B-BG": {"1ST", "2D", "B2D"}, "4B-end-2B": {"1ST", "4D"}, "52DB-DG": {"3ST", "52B", "D52B"},
	} {
		r := route(t, table, name)
		assert.Equal(t, want, append([]string{table.Sections[r.Approach].Name}, signalNames(table, r.Opposing)...), name)
	}
}

func TestTheDesignerChoosesAmongParallelRoutes(t *testing.T) {
	// Jurczak's "trapezium": from B to track 2 by the double slip, and not straight on.
	for more, want := range map[string][]string{
		"":                                   {"B-C", "B-D"},
		"keep_routes: [{entry: B, exit: C}]": {"B-C", "B-C/2", "B-D"},
		"keep_routes: [{entry: B, exit: C, via: [3.R]}]": {"B-C/2", "B-D"},
		"  - {entry: B, exit: C, via: [1.N]}":            {"B-C/2", "B-D"},
		"  - {entry: B, exit: C}":                        {"B-D"},
	} {
		table := derive(t, edited(t, "jurczak", more))
		b, _ := table.Layout.SignalNamed("B")
		assert.Equal(t, want, names(table.From(b)), more)
	}
	all, err := routes.Derive(testbed.Layout(t, "jurczak"), routes.Options{AllParallel: true})
	require.NoError(t, err)
	assert.Len(t, all.Routes, 17+3, "B-E, and the trapezium each way")
	assert.Equal(t, map[string]string{"1": "reverse", "2ab": "reverse", "2cd": "normal", "3/4": "reverse"}, positions(all, route(t, all, "B-C/2").Points))
}

func TestAChoiceThatNamesNoRouteIsAnError(t *testing.T) {
	for _, more := range []string{
		"  - {entry: K, exit: G}", "keep_routes: [{entry: B, exit: C, via: [Jt3]}]",
		"exclude_routes: [{route: {entry: A, exit: D}, with: {entry: B, exit: E}}]",
	} {
		_, err := routes.Derive(edited(t, "jurczak", more), routes.Options{})
		assert.ErrorContains(t, err, "that the table does not have", more)
		assert.ErrorContains(t, err, t.Name()+":48: ", more)
	}
}

func TestEachConflictCarriesItsReason(t *testing.T) {
	table := derive(t, edited(t, "jurczak", "exclude_routes: [{route: {entry: A, exit: D}, with: {entry: B, exit: C}, why: footpath}]"))
	assert.Equal(t, []string{"designer footpath"}, reasons(t, table, "B-C", "A-D"))
	assert.Equal(t, []string{"section Jt1"}, reasons(t, table, "A-D", "L-G"))
	assert.Equal(t, []string{"point 8", "section Jz8"}, reasons(t, table, "D-line-L", "E-line-L"))
	assert.Contains(t, reasons(t, table, "A-C", "B-D"), "flank 1")
}

func TestAnOverlapExcludesAllButTheRouteAhead(t *testing.T) {
	table := derive(t, edited(t, "jurczak", "", "overlap: 0", "overlap: 100"))
	in := route(t, table, "A-D")
	assert.Equal(t, []string{"Jz8", "JtL beyond D"}, sectionNames(table, in.Overlap.Sections))
	assert.Equal(t, map[string]string{"8": "normal"}, positions(table, in.Overlap.Points))
	assert.Equal(t, 100*blocks.Metre, routes.Length(in.Overlap.Way))
	assert.Equal(t, []string{"overlap 8"}, reasons(t, table, "A-D", "L-H"), "trains may no longer enter from both ends at once")
	assert.Empty(t, reasons(t, table, "A-D", "D-line-L"))

	// Beyond F, point 4 faces, and must stay free for either route from F.
	assert.Empty(t, route(t, table, "K-F").Overlap.Points)
	assert.Empty(t, reasons(t, table, "K-F", "F-line-A"))
	assert.Empty(t, reasons(t, table, "K-F", "F-line-B"))
	assert.NotEmpty(t, reasons(t, table, "K-F", "A-D"), "over point 4 in reverse, it reaches Jz3")
}

func TestALineBlockKeepsOpposingRoutesOffASingleLine(t *testing.T) {
	layout, err := routes.Place(edited(t, "passing-loop", "rules: {overlap: 0}"), routes.Placement{BlockLength: 500 * blocks.Metre})
	require.NoError(t, err)
	table := derive(t, layout)
	east, _ := layout.EndNamed("east")
	var leaving, entering *routes.Route
	for _, r := range table.Routes {
		at := layout.Signals[r.Entry].At
		if r.Kind == routes.Departure && at.On.Direction() == blocks.Forward {
			leaving = r
		}
		if layout.EndOf(at.On.Opposite()) == east && layout.Into(at) == 0 {
			entering = r
		}
	}
	assert.Equal(t, []string{"line east"}, reasons(t, table, leaving.Name, entering.Name), "they are 1 km apart")
}

const diamond = `
format: 1
name: Diamond
speed_kmh: 60
rules: {overlap: 0}
ends: {w: border, e: border, n: border, s: border}
tracks:
  - {id: a, from: w, to: a1, length: 500}
  - {id: x, from: a1, to: e, length: 50, crosses: [y]}
  - {id: b, from: n, to: b1, length: 500}
  - {id: y, from: b1, to: s, length: 50}
signals:
  - {id: A, track: a, at: 400, direction: forward, role: home}
  - {id: B, track: b, at: 500, direction: forward, role: home}
`

func TestRoutesConflictAtADiamond(t *testing.T) {
	table := derive(t, testbed.Parse(t, diamond))
	assert.Equal(t, []string{"diamond y"}, reasons(t, table, "A-e", "B-s"))
	r := route(t, table, "A-e")
	assert.Equal(t, []string{"B"}, signalNames(table, r.Guards))
	assert.Len(t, r.Exposed, 1, "nothing stops a train that comes in at s")
	assert.Equal(t, []string{"a/2", "x"}, sectionNames(table, r.Sections()), "a signal divides its section")
	assert.Equal(t, "a/1", table.Sections[r.Approach].Name)
}

func TestShuntingRoutes(t *testing.T) {
	table := derive(t, edited(t, "jurczak", "", "signals:\n", `signals:
  - {id: Tm1, track: siding, at: 100, direction: forward, role: shunt}
  - {id: Tm2, track: Jt3, at: 50, direction: backward, role: shunt}
  - {id: Tm3, track: Jt3, at: 10, direction: backward, role: shunt}
`, "Jt3, at: 0,", "Jt3, at: 60,"))
	out := route(t, table, "Tm1-E")
	assert.Equal(t, routes.Shunting, out.Kind)
	assert.Equal(t, map[string]string{"Wk1": "reverse", "5": "normal"}, positions(table, out.Points))
	assert.Empty(t, out.Flank)
	assert.Equal(t, []routes.Aspect{routes.White}, out.Aspects)
	route(t, table, "Tm2-Tm3")
	route(t, table, "Tm3-siding-end")
	h, _ := table.Layout.SignalNamed("H")
	assert.Equal(t, []string{"line-A", "line-B"}, table.Exits(h), "a train route passes shunt signals, and enters no siding")
}

func TestAChainOfFortyCrossoversIsBounded(t *testing.T) {
	table := derive(t, build(t, station.New(2, station.Ladders(2, 40), nil)))
	assert.Contains(t, strings.Join(table.Notes, "\n"), "the search from signal HW0 reached its bound of 64 ways")
	straight, across := route(t, table, "HW0-XE0"), route(t, table, "HW0-XE1")
	assert.Equal(t, routes.MaxParallel-1, across.Parallel)
	isReverse := func(l routes.Lock) bool { return l.Lie == blocks.Reverse }
	assert.False(t, slices.ContainsFunc(straight.Points, isReverse))
	assert.Len(t, slices.DeleteFunc(slices.Clone(across.Points), isReverse), 39, "the best way crosses once")

	// Below the bound, all are found: of 6 crossovers by turns, the ways across are a Fibonacci number.
	small := derive(t, build(t, station.New(2, station.Ladders(2, 6), nil)))
	assert.Empty(t, small.Notes)
	assert.Equal(t, 8-1, route(t, small, "HW0-XE1").Parallel)
}

func TestHybridKeepsOnlyTheStations(t *testing.T) {
	metro, err := routes.Derive(testbed.Layout(t, "metro"), routes.Options{StationsOnly: true})
	require.NoError(t, err)
	assert.Equal(t, []string{"G1-G2"}, names(metro.Routes))
	kuzu, err := routes.Derive(testbed.Layout(t, "kuzu"), routes.Options{StationsOnly: true})
	require.NoError(t, err)
	assert.Len(t, kuzu.Routes, 20)
	assert.Equal(t, []string{"51T", "53T"}, sectionNames(kuzu, route(t, kuzu, "54D-DG").Sections()))
}

func TestMainSignalsLeadIntoSidingsOnRequest(t *testing.T) {
	table, err := routes.Derive(testbed.Layout(t, "jurczak"), routes.Options{Sidings: true})
	require.NoError(t, err)
	assert.Len(t, table.Routes, 17+1)
	assert.Equal(t, routes.Shunting, route(t, table, "H-siding-end").Kind)
}
