package routes_test

import (
	"encoding/json"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

// printed is a route as one of the papers gives it.
type printed struct {
	PrintedAs     string `json:"printed_as"`
	Entry, Exit   string
	Points, Flank map[string]string
	Sections      []string
	Aspects       []routes.Aspect
	Conflicts     []string
}

func derive(t testing.TB, layout *blocks.Layout) *routes.Table {
	t.Helper()
	table, err := routes.Derive(layout, routes.Options{})
	require.NoError(t, err)
	return table
}

func shuffled(t *testing.T, layout *blocks.Layout, seed uint64) *blocks.Layout {
	random := rand.New(rand.NewPCG(seed, 0))
	file := *layout.File
	file.Tracks, file.Points, file.Signals = shuffle(random, file.Tracks), shuffle(random, file.Points), shuffle(random, file.Signals)
	built, err := file.Build()
	require.NoError(t, err)
	return built
}

func shuffle[T any](random *rand.Rand, list []T) []T {
	list = slices.Clone(list)
	random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

func positions(table *routes.Table, locks []routes.Lock) map[string]string {
	named := map[string]string{}
	for _, lock := range locks {
		named[table.DeviceName(lock.Device)] = lock.Lie.String()
	}
	return named
}

func sectionNames(table *routes.Table, ids []routes.SectionID) []string {
	var names []string
	for _, id := range ids {
		if table.Sections[id].Detected {
			names = append(names, table.Sections[id].Name)
		}
	}
	return names
}

func TestTheTablesOfKuzuAndJurczakInAnyOrder(t *testing.T) {
	for name, pairs := range map[string]int{"kuzu": 0, "jurczak": 59} {
		data, err := os.ReadFile(testbed.Case(t, name+".expected.json"))
		require.NoError(t, err)
		var paper struct{ Routes []printed }
		require.NoError(t, json.Unmarshal(data, &paper))
		ours := map[string]string{}
		for _, want := range paper.Routes {
			ours[want.PrintedAs] = want.Entry + "-" + want.Exit
		}
		for seed := range uint64(10) {
			table := derive(t, shuffled(t, testbed.Layout(t, name), seed))
			require.Len(t, table.Routes, len(paper.Routes))
			conflicts, found := table.Conflicts(), 0
			for _, want := range paper.Routes {
				r, ok := table.Named(ours[want.PrintedAs])
				require.True(t, ok, want.PrintedAs)
				assert.Equal(t, want.Points, positions(table, r.Points), r.Name)
				assert.Subset(t, positions(table, r.Flank), want.Flank, r.Name)
				assert.ElementsMatch(t, want.Sections, sectionNames(table, r.Sections()), r.Name)
				if want.Aspects != nil {
					assert.Equal(t, want.Aspects, r.Aspects, r.Name)
					assert.Equal(t, want.Sections, sectionNames(table, r.Sections()), "Kuzu lists them in order")
					continue
				}
				var hostile, wanted []string
				for _, c := range conflicts[slices.Index(table.Routes, r)] {
					hostile = append(hostile, table.Routes[c.With].Name)
				}
				for _, other := range want.Conflicts {
					wanted = append(wanted, ours[other])
				}
				assert.ElementsMatch(t, wanted, hostile, r.Name)
				found += len(hostile)
			}
			assert.Equal(t, 2*pairs, found)
		}
	}
}
