package routes_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/internal/station"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/randomlayout"
	"example.com/utcs/internal/testbed"
)

func randomStation(t *testing.T, seed int64) *blocks.Layout {
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	overlap := float64(random.IntN(3) * 70)
	if seed%2 == 0 {
		file := randomlayout.New(seed)
		file.Rules.Overlap = &overlap
		layout, err := routes.Place(build(t, file), routes.Placement{BlockLength: blocks.Distance(100+random.IntN(900)) * blocks.Metre})
		require.NoError(t, err)
		return layout
	}
	tracks := 2 + random.IntN(4)
	var throats [2][]station.Crossover
	for i := range 2 + random.IntN(10) {
		upper, down := random.IntN(tracks-1), random.IntN(2)
		throats[i%2] = append(throats[i%2], station.Crossover{From: upper + down, To: upper + 1 - down})
	}
	file := station.New(tracks, throats[0], throats[1])
	file.Rules.Overlap = &overlap
	for i := range file.Points {
		// Some crossovers are not coupled, and some machines drive points far apart.
		if random.IntN(4) == 0 {
			file.Points[i].Machine = []string{"", file.Points[random.IntN(len(file.Points))].Machine}[random.IntN(2)]
		}
	}
	return build(t, file)
}

// clash goes by the track alone, and by none of the table's sections or locks.
func clash(table *routes.Table, a, b routes.Span) bool {
	l := table.Layout
	x, y := table.ExtentOf(a), table.ExtentOf(b)
	p, q := &l.Blocks[x.Block], &l.Blocks[y.Block]
	switch {
	case x.From == x.To || y.From == y.To:
		return false
	case p.IsPoint() && q.IsPoint():
		return p.Point == q.Point || l.Points[p.Point].Machine == l.Points[q.Point].Machine && p.Lie != q.Lie
	}
	return x.Block == y.Block && x.From < y.To && y.From < x.To || slices.Contains(p.Crosses, y.Block)
}

func TestS1S3RoutesThatMayStandTogetherShareNoTrackAndNoMachine(t *testing.T) {
	together := 0
	for seed := range int64(120) {
		table, err := routes.Derive(randomStation(t, seed), routes.Options{AllParallel: seed%3 == 0})
		require.NoError(t, err)
		conflicts := table.Conflicts()
		for i, a := range table.Routes {
			hostile := make([]bool, len(table.Routes))
			for _, c := range conflicts[i] {
				hostile[c.With] = true
				if len(c.Reasons) == 0 || !slices.ContainsFunc(conflicts[c.With], func(back routes.Conflict) bool { return back.With == i }) {
					t.Fatalf("seed %d: the conflict of %s with %s is not mutual, or has no reason", seed, a.Name, table.Routes[c.With].Name)
				}
			}
			for j, b := range table.Routes {
				if hostile[j] {
					continue
				}
				together++
				if slices.ContainsFunc(a.Locks(), func(l routes.Lock) bool {
					return slices.Contains(b.Locks(), routes.Lock{Device: l.Device, Lie: l.Lie.Other()})
				}) {
					t.Fatalf("seed %d: %s and %s need a machine in two positions", seed, a.Name, b.Name)
				}
				for _, span := range a.Way {
					if i != j && slices.ContainsFunc(b.Way, func(other routes.Span) bool { return clash(table, span, other) }) {
						t.Fatalf("seed %d: %s and %s share track", seed, a.Name, b.Name)
					}
				}
			}
		}
	}
	assert.Greater(t, together, 10_000)
}

// reachable names the signals and ends that a train meets next beyond a place, whatever its points then need.
func reachable(l *blocks.Layout, from blocks.Position) (exits []string) {
	seen := map[blocks.Directed]bool{}
	var walk func(on blocks.Directed, beyond blocks.Distance)
	walk = func(on blocks.Directed, beyond blocks.Distance) {
		name, nearest := "", l.Blocks[on.Block()].Length+1
		if end := l.EndOf(on); end != blocks.None && beyond < nearest-1 {
			name = l.Ends[end].Name
		}
		for _, id := range l.Blocks[on.Block()].Signals {
			if at := l.Signals[id].At; at.On == on && l.Into(at) > beyond && l.Into(at) < nearest {
				name, nearest = l.Signals[id].Name, l.Into(at)
			}
		}
		if name != "" && !slices.Contains(exits, name) {
			exits = append(exits, name)
		}
		for _, next := range l.Next(on) {
			if name == "" && !seen[next] && l.Permits(next) {
				seen[next] = true
				walk(next, -1)
			}
		}
	}
	walk(from.On, l.Into(from))
	return exits
}

// A train on its way to a signal must find a route that goes wherever it is bound, or it would wait there for ever.
func TestPlacedSignalsCoverEveryJourney(t *testing.T) {
	layouts := []*blocks.Layout{testbed.Layout(t, "kuzu"), testbed.Layout(t, "figure4"), testbed.Layout(t, "passing-loop"), testbed.Parse(t, diamond)}
	for seed := range int64(150) {
		layouts = append(layouts, build(t, randomlayout.New(seed)))
	}
	for i, bare := range layouts {
		rule := routes.Placement{BlockLength: blocks.Distance(150+i%5*200) * blocks.Metre}
		l, err := routes.Place(bare, rule)
		require.NoError(t, err)
		table, err := routes.Derive(l, routes.Options{Sidings: true})
		require.NoError(t, err)
		for id, signal := range l.Signals {
			assert.ElementsMatch(t, reachable(l, signal.At), table.Exits(blocks.SignalID(id)), "%s: from %s", l.Name, signal.Name)
		}
		for _, r := range table.Routes {
			if r.Kind == routes.Block {
				assert.Empty(t, r.Points, "%s: block signal %s protects points", l.Name, r.Name)
				assert.LessOrEqual(t, r.Length, rule.BlockLength+100*blocks.Metre, "%s: %s", l.Name, r.Name)
			}
		}
		for _, signal := range l.Signals {
			for _, road := range l.Blocks[signal.At.On.Block()].Roads {
				assert.False(t, road.From < signal.At.Offset && signal.At.Offset < road.To, "%s: %s stands on a road", l.Name, signal.Name)
			}
		}
	}
}

func TestPlacementFollowsItsRule(t *testing.T) {
	layout, err := routes.Place(testbed.Layout(t, "metro"), routes.Placement{BlockLength: 400 * blocks.Metre, HomeDistance: 130 * blocks.Metre})
	require.NoError(t, err)
	type placed struct {
		at   float64
		role blocks.SignalRole
	}
	var got []placed
	for _, s := range layout.Signals {
		got = append(got, placed{400*float64(s.At.On.Block()) + s.At.Offset.Metres(), s.Role})
	}
	// The stop is at 1190 m of 2400 m.
	assert.Equal(t, []placed{{0, "block"}, {353, "block"}, {706, "block"}, {1060, "home"}, {1200, "exit"}, {1600, "block"}, {2000, "block"}}, got)

	_, err = routes.Place(layout, routes.Placement{BlockLength: blocks.Metre})
	assert.ErrorContains(t, err, "give at least 50 m")
}
