package importer_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/yamlfile"
)

// outside imports a file of other people's data, and reads back what would be written.
func outside(t testing.TB, name string) *blocks.Layout {
	t.Helper()
	source, err := importer.Open(testbed.Outside(t, name))
	require.NoError(t, err)
	layout, _, err := source.Layout(importer.Options{})
	require.NoError(t, err)
	layout, err = blocks.Parse(name, yamlfile.Encode(layout.File, ""))
	require.NoError(t, err)
	return layout
}

// The figures were counted in the raw files by a separate script. A double slip is two points.
func TestRealFilesKeepTheirLengthAndTheirPoints(t *testing.T) {
	for _, want := range []struct {
		name           string
		length, points float64
		slack          float64 // of points, where OpenStreetMap's tags and its geometry disagree
	}{
		{"railml/eidsvoll.railml", 11_744, 11, 0},
		{"railml/weert.railml", 10_425, 33, 0},
		{"railml/nrd_simple_rtc-2.4.xml", 6_900, 2 + 2, 0},
		{"railml/nrd_simple_rtc-3.2.xml", 6_900, 2 + 2, 0},
		{"railjson/small_infra.json", 120_253, 14 + 2, 0},
		{"railjson/tiny_infra.json", 10_600, 1, 0},
		{"railjson/circle_infra.json", 800, 2, 0},
		{"osm/bad-hersfeld.osm", 34_822, 23 + 13, 0},
		{"osm/helsinki-central.osm", 16_183, 30 + 2*34, 2},
		{"osm/cologne-railway.osm.pbf", 1_930_000, 3_576, 250},
	} {
		l := outside(t, want.name)
		assert.InEpsilon(t, want.length, l.Length().Metres(), 0.005, want.name)
		assert.InDelta(t, want.points, len(l.Points), want.slack, want.name)
	}
}

func TestRailML2And3GiveOneTopologyWithTheRoutesThatTheyList(t *testing.T) {
	text, err := os.ReadFile(testbed.Outside(t, "railml/nrd_simple_rtc-2.4.xml"))
	require.NoError(t, err)
	listed := regexp.MustCompile(`<nor:route [^>]*name="(\w+)-+(\w+)"`).FindAllStringSubmatch(string(text), -1)
	require.Len(t, listed, 11)

	var shapes [2][]string
	for i, name := range []string{"railml/nrd_simple_rtc-2.4.xml", "railml/nrd_simple_rtc-3.2.xml"} {
		l := outside(t, name)
		table, err := routes.Derive(l, routes.Options{AllParallel: true})
		require.NoError(t, err)
		var derived []string
		for _, r := range table.Routes {
			derived = append(derived, table.EntryName(r)+" "+table.ExitName(r))
		}
		for _, route := range listed {
			assert.Contains(t, derived, route[1]+" "+route[2], name)
		}
		// Joints are named after points and signals, which both files name alike. Only their ends differ.
		for _, b := range l.Blocks {
			joints := b.Joints[:]
			for j, joint := range joints {
				if kind := l.File.Ends[joint]; kind != "" {
					joints[j] = kind
				}
			}
			shapes[i] = append(shapes[i], strings.Join(slices.Sorted(slices.Values(joints)), " ")+" "+b.Length.String())
		}
	}
	assert.ElementsMatch(t, shapes[0], shapes[1])
}

func BenchmarkImportAndLoadCologne(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		outside(b, "osm/cologne-railway.osm.pbf")
	}
}
