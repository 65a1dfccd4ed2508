package routes_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

func sample(t *testing.T, name, more string) *blocks.Layout {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name + ".layout.yaml")
	require.NoError(t, err)
	return testbed.Parse(t, string(text)+more)
}

func TestFlankSectionsLieBetweenAPointAndItsProtection(t *testing.T) {
	table := derive(t, sample(t, "two-stations", ""))
	for name, want := range map[string][]string{
		"X1-K1": {"loop/3"}, // the 20 m between X2 and P2
		"X2-K1": {"main/2"},
		"H-X1":  nil, // T, which turns a movement aside, touches P1
		"K1-K2": nil,
	} {
		assert.Equal(t, want, sectionNames(table, route(t, table, name).FlankSections), name)
	}
	jurczak := derive(t, testbed.Layout(t, "jurczak"))
	// Point 1 protects one flank of A-C, but the other runs on through it to signal B.
	assert.Equal(t, []string{"JtB", "Jz1"}, sectionNames(jurczak, route(t, jurczak, "A-C").FlankSections))
	// Point 3 lies between 2cd and signal G. Wagons may stand in the siding, behind its derailer.
	assert.Equal(t, []string{"Jz3"}, sectionNames(jurczak, route(t, jurczak, "A-E").FlankSections))
}

func TestFlankSectionsHoldUpNoParallelMove(t *testing.T) {
	listed := 0
	for seed := range int64(60) {
		table, err := routes.Derive(randomStation(t, seed), routes.Options{StationsOnly: seed%3 == 0})
		require.NoError(t, err)
		for i, conflicts := range table.Conflicts() {
			r := table.Routes[i]
			listed += len(r.FlankSections)
			for j, other := range table.Routes {
				if slices.ContainsFunc(conflicts, func(c routes.Conflict) bool { return c.With == j }) {
					continue
				}
				if slices.ContainsFunc(other.Sections(), func(id routes.SectionID) bool { return slices.Contains(r.FlankSections, id) }) {
					t.Fatalf("seed %d: %s runs through a flank section of %s, and does not conflict with it", seed, other.Name, r.Name)
				}
			}
		}
	}
	assert.Greater(t, listed, 100)
}

func TestRoutesThatNeverMeetShareAFlankPoint(t *testing.T) {
	const signalG = "  - {id: G, track: sdg, at: 20, direction: backward, role: exit}\n"
	text, err := os.ReadFile("testdata/two-flanks.layout.yaml")
	require.NoError(t, err)
	for name, c := range map[string]struct {
		edits          []string
		upper, lower   map[string]string // the flank locks of A-ue and B-de
		guards, causes []string
	}{
		"a signal": {nil, map[string]string{}, map[string]string{"S": "normal"}, []string{"G"}, nil},
		"the legs of S exchanged": {
			[]string{"normal: sn, reverse: sr", "normal: sr, reverse: sn"}, map[string]string{"S": "normal"}, map[string]string{}, []string{"G"}, nil,
		},
		"a derailer": {
			[]string{signalG, "derailers: [{id: W, track: sdg, at: 20}]\n"}, map[string]string{"W": "normal"}, map[string]string{"S": "normal"}, nil, nil,
		},
		"a derailer that routes to the lower line cross, and then a signal": {
			[]string{"{id: sdg, from: st, to: z, length: 300}", "{id: neck, from: st, to: n, length: 50}\n  - {id: sdg, from: n, to: z, length: 300}", signalG, signalG + "derailers: [{id: W, track: neck, at: 20}]\n"},
			map[string]string{}, map[string]string{"S": "normal"}, []string{"G"}, nil,
		},
		"nothing before the buffer": {
			[]string{signalG, ""}, map[string]string{"S": "reverse"}, map[string]string{"S": "normal"}, nil, []string{"flank S"},
		},
		"nothing before a border": {
			[]string{signalG, "", "z: buffer", "z: border"}, map[string]string{"S": "reverse"}, map[string]string{"S": "normal"}, nil, []string{"flank S"},
		},
	} {
		layout := testbed.Parse(t, strings.NewReplacer(c.edits...).Replace(string(text)))
		for seed := range uint64(6) {
			table, err := routes.Derive(shuffled(t, layout, seed), routes.Options{StationsOnly: seed%2 == 0, Sidings: seed%3 == 0})
			require.NoError(t, err)
			upper, lower := route(t, table, "A-ue"), route(t, table, "B-de")
			assert.Equal(t, c.upper, positions(table, upper.Flank), name)
			assert.Equal(t, c.upper, positions(table, upper.Steps[1].Flank), name)
			assert.Equal(t, c.lower, positions(table, lower.Flank), name)
			assert.Equal(t, c.guards, signalNames(table, slices.Concat(upper.Guards, lower.Guards)), name)
			assert.Equal(t, c.causes, reasons(t, table, "A-ue", "B-de"), name)
		}
	}
}

func TestFlanksDependNeitherOnOrderNorOnSpareRoutes(t *testing.T) {
	fallen := 0
	for seed := range int64(80) {
		layout := randomStation(t, seed)
		table := derive(t, layout)
		all, err := routes.Derive(shuffled(t, layout, uint64(seed)), routes.Options{AllParallel: true})
		require.NoError(t, err)
		for _, r := range table.Routes {
			same := route(t, all, r.Name)
			require.Equal(t, positions(table, r.Flank), positions(all, same.Flank), "seed %d: %s", seed, r.Name)
			require.Equal(t, sectionNames(table, r.FlankSections), sectionNames(all, same.FlankSections), "seed %d: %s", seed, r.Name)
			if r.Nearest != nil {
				fallen++
				assert.Subset(t, r.Nearest.Exposed, r.Exposed, "seed %d: %s", seed, r.Name)
			}
		}
	}
	assert.Positive(t, fallen)
}
