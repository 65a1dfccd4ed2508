package routes_test

import (
	"os"
	"slices"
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
