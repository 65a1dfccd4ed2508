package tabular_test

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/tabular"
	"example.com/utcs/internal/testbed"
)

func sample(t *testing.T, name string) *blocks.Layout {
	if name == "jurczak" {
		return testbed.Layout(t, name)
	}
	layout, err := blocks.Load("../routes/testdata/" + name + ".layout.yaml")
	require.NoError(t, err)
	return layout
}

func TestEditsThatKeepEveryNameAreFoundToo(t *testing.T) {
	type edits = []edit
	const routes, closing = tabular.Routes, tabular.Closing
	for _, c := range []struct {
		layout              string
		kind                tabular.Kind
		edits               edits
		unsafe, restrictive string
	}{
		{"jurczak", routes, edits{{"L-G", "points", ""}, {"L-G", "overlap points", "8"}}, "8 is listed in the overlap, but must be locked on the route", ""},
		{"jurczak", routes, edits{{"L-G", "points", ""}, {"L-G", "flank", "8"}}, "8 is listed for flank protection, but must be locked on the route", ""},
		{"jurczak", routes, edits{{"A-D", "flank", "1"}, {"A-D", "overlap points", "5"}}, "5 is listed in the overlap, but must be locked for flank", ""},
		{"jurczak", routes, edits{{"A-D", "flank", "1"}, {"A-D", "points", "2ab 2cd 3/4 5"}}, "", "5 is listed on the route"},
		{"two-stations", routes, edits{{"H-X1", "points", "P1 P2"}, {"H-X1", "overlap points", ""}}, "P2 is listed on the route, but must be locked in the overlap", ""},
		{"jurczak", closing, edits{{"L-G", "8", "+v"}}, "8 is listed in the overlap", ""},
		{"jurczak", closing, edits{{"L-G", "point sections", ""}, {"L-G", "track sections", "JtL Jz8 Jt1"}}, "Jz8 is listed as a track section", ""},
		{"jurczak", closing, edits{{"L-G", "track sections", "Jt1 JtL"}}, "", ""},
		{"jurczak", routes, edits{{"A-D", "kind", "shunting"}}, "its kind is shunting, but must be arrival", ""},
		{"jurczak", routes, edits{{"A-D", "kind", "Arrival"}}, "", ""},
		{"jurczak", routes, edits{{"A-D", "sections", "Jt1 Jz3 Jz2 JtA"}}, "the order under sections", ""},
		{"jurczak", routes, edits{{"A-D", "sections", "JtA Jz3 Jz2 Jt1"}}, "the order under sections", ""},
		{"jurczak", routes, edits{{"A-D", "sections", "JtA Jz2 Jz3 Jt1 Jz2"}}, "", ""},
		{"jurczak", routes, edits{{"A-D", "aspects", "G"}}, "aspect Y is missing", "aspect RY is left out"},
		{"jurczak", routes, edits{{"A-C", "aspects", "GY RY"}}, "aspect YY is missing", ""},
		{"jurczak", routes, edits{{"A-D", "aspects", "Y RY"}}, "", "aspect G is left out"},
		{"jurczak", routes, edits{{"A-D", "next signal", "G: Y, R"}}, "may not show G when the next shows R", ""},
		{"jurczak", routes, edits{{"A-D", "next signal", "Y: R"}}, "aspect G has no condition", ""},
		{"wayside", routes, edits{{"B-H", "next signal", "G: G; FG: Y; FY: GY; Y: YY, RY, R"}}, "", "may show FY"},
		{"jurczak", routes, edits{{"A-D", "number", "1"}}, "its number, 1, is on line 2 too", ""},
		{"jurczak", routes, edits{{"A-D", "number", "101"}}, "", ""},
		{"jurczak", routes, edits{{"A-D", "direction", "up"}}, "its direction is up", ""},
		{"jurczak", routes, edits{{"A-D", "route lock", "Jz2"}}, "route lock Jz3 is missing", ""},
		{"jurczak", routes, edits{{"A-D", "leaving track", ""}}, "leaving track Jz8 is missing", ""},
		{"jurczak", routes, edits{{"A-E", "non-stop with", "E-line-L"}}, "allows no non-stop run with E-line-L", ""},
		{"jurczak", routes, edits{{"A-D", "non-stop with", ""}}, "", "run with D-line-L is left out"},
		{"jurczak", routes, edits{{"A-D", "interlocked crossings", ""}}, "level crossing Road is missing", ""},
		{"two-stations", routes, edits{{"X1-K1", "flank sections", ""}}, "flank section loop/3 is missing", ""},
		{"two-stations", closing, edits{{"X1-K1", "flank sections", ""}}, "flank section loop/3 is missing", ""},
		{"wayside", routes, edits{{"H-X1", "distant signals", ""}}, "distant signal V is missing", ""},
		{"wayside", routes, edits{{"H-X2/2", "via", "two"}}, "do not choose this route", ""},
		{"wayside", routes, edits{{"H-X2/2", "via", "mid2"}}, "", ""},
		{"wayside", closing, edits{{"X1-K", "line block kind", "automatic"}}, "must be semi_automatic", ""},
		{"wayside", routes, edits{{"X1-K", "line block kind", "telephone"}}, "", "need only be semi_automatic"},
	} {
		layout := sample(t, c.layout)
		report, err := check(t, layout, saved(t, cells(t, layout, c.kind), c.edits...))
		require.NoError(t, err, c.edits)
		for want, got := range map[*string][]tabular.Finding{&c.unsafe: report.Unsafe, &c.restrictive: report.Restrictive} {
			if *want == "" {
				assert.Empty(t, got, c.edits)
			} else if assert.Len(t, got, 1, c.edits) {
				assert.Contains(t, got[0].Text, *want)
			}
		}
	}
}

func TestAWordThatMeansNothingIsAnError(t *testing.T) {
	layout := sample(t, "jurczak")
	for _, column := range []string{"kind", "number", "direction", "next signal", "line block kind", "via"} {
		_, err := check(t, layout, saved(t, cells(t, layout, tabular.Routes), edit{"A-D", column, "perhaps"}))
		assert.ErrorContains(t, err, `:3: "perhaps"`, column)
	}
}

// The files were written by release 37228d2.
func TestTablesOfTheFirstReleaseStillCheck(t *testing.T) {
	paths, err := filepath.Glob("testdata/first-release/*")
	require.NoError(t, err)
	require.Len(t, paths, 7)
	for _, path := range paths {
		name, _, _ := strings.Cut(filepath.Base(path), ".")
		report, err := tabular.Check(sample(t, name), path)
		require.NoError(t, err)
		assert.Empty(t, slices.Concat(report.Unsafe, report.Restrictive), path)
		assert.Equal(t, !strings.Contains(path, "conflicts"), slices.Contains(report.Unchecked, "flank sections"), path)
	}

	text, err := os.ReadFile("testdata/first-release/two-flanks.routes.csv")
	require.NoError(t, err)
	for _, edits := range [][]edit{
		{{"A-ue", "flank", ""}}, // with neither S nor G
		{{"A-ue", "conflicts", "A-z, G-uw"}, {"B-de", "conflicts", "B-z, G-dw"}}, // both still lock S
	} {
		rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
		require.NoError(t, err)
		assert.Equal(t, rows[0], cells(t, sample(t, "two-flanks"), tabular.Routes)[0][:len(rows[0])], "the old columns keep their places")
		report, err := check(t, sample(t, "two-flanks"), saved(t, rows, edits...))
		require.NoError(t, err)
		assert.Len(t, report.Unsafe, 1, edits)
	}
}
