package tabular_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/tabular"
	"example.com/utcs/internal/testbed"
)

func check(t *testing.T, layout *blocks.Layout, data []byte) (*tabular.Report, error) {
	path := filepath.Join(t.TempDir(), "edited")
	require.NoError(t, os.WriteFile(path, data, 0o600))
	return tabular.Check(layout, path)
}

// An edit puts text in the cell of a route's row and a column.
type edit struct{ route, column, text string }

// saved returns a table with edits, as a continental spreadsheet saves it.
func saved(t *testing.T, rows [][]string, edits ...edit) []byte {
	for _, e := range edits {
		rows[slices.IndexFunc(rows, func(row []string) bool { return row[0] == e.route })][slices.Index(rows[0], e.column)] = e.text
	}
	out := bytes.NewBufferString("\uFEFF")
	w := csv.NewWriter(out)
	w.Comma, w.UseCRLF = ';', true
	require.NoError(t, w.WriteAll(rows))
	return out.Bytes()
}

func texts(findings []tabular.Finding) (texts []string) {
	for _, f := range findings {
		texts = append(texts, fmt.Sprintf("%d %s: %s", f.Line, f.Route, f.Text))
	}
	return texts
}

func TestAnUneditedTableHasNoFindings(t *testing.T) {
	for _, layout := range []*blocks.Layout{testbed.Layout(t, "kuzu"), testbed.Layout(t, "metro"), awkward(t), sample(t, "wayside"), sample(t, "two-flanks")} {
		for _, data := range [][]byte{
			written(t, layout, tabular.All, tabular.XLSX), written(t, layout, tabular.Routes, tabular.CSV),
			written(t, layout, tabular.Conflicts, tabular.CSV), written(t, layout, tabular.Closing, tabular.CSV),
		} {
			report, err := check(t, layout, data)
			require.NoError(t, err)
			assert.Empty(t, report.Unsafe)
			assert.Empty(t, report.Restrictive)
		}
	}
}

func TestEditsAreUnsafeOrOnlyMoreRestrictive(t *testing.T) {
	layout := testbed.Layout(t, "jurczak")
	for _, c := range []struct {
		kind                tabular.Kind
		edits               []edit
		unsafe, restrictive string
	}{
		{tabular.Routes, []edit{{"A-D", "flank", "1"}}, "3 A-D: the lock of 5 is missing: it must be normal for flank protection", ""},
		{tabular.Routes, []edit{{"A-D", "points", "2ab 2cd ~3/4"}}, "3 A-D: 3/4 is locked reverse, but must be normal on the route", ""},
		{tabular.Routes, []edit{{"A-D", "sections", "JtA; Jz2; Jt1; Jz8"}}, "3 A-D: section Jz3 is missing", "3 A-D: section Jz8 is not needed"},
		{tabular.Routes, []edit{{"A-D", "level crossings", ""}}, "3 A-D: level crossing Road is missing", ""},
		{tabular.Routes, []edit{{"A-C", "aspects", "G, YY, RY"}}, "2 A-C: the signal may not show G, only GY, YY, RY", "2 A-C: aspect GY is left out"},
		{tabular.Routes, []edit{{"C-line-K", "conflicts", ""}}, "7 C-line-K: the conflict with K-F is missing (section JtK); the table is asymmetric, as line 16 has it", ""},
		{tabular.Routes, []edit{{"C-line-K", "route", "C1"}, {"K-F", "conflicts", "A-C, B-C, C1"}}, "", ""},
		{tabular.Routes, []edit{{"C-line-K", "exit", "line-L"}}, "7 C-line-K: the layout gives no such route, so nothing shows it to be safe", "1 C-line-K: the route is left out"},
		{tabular.Conflicts, []edit{{"A-D", "L-G", ""}, {"L-G", "A-D", ""}}, "3 A-D: the conflict with L-G is missing (section Jt1), here and on line 17", ""},
		{tabular.Conflicts, []edit{{"A-D", "F-line-B", "+"}, {"F-line-B", "A-D", "x"}}, "", "3 A-D: the conflict with F-line-B is not needed"},
		// The slip in the paper's own Table 1.
		{
			tabular.Conflicts, []edit{{"A-D", "F-line-B", "+"}},
			"3 A-D: the table is asymmetric: the conflict with F-line-B is not on line 11, so it holds in one order only; the layout does not need it", "",
		},
		{tabular.Closing, []edit{{"A-E", "Wk1", ""}, {"A-E", "8", "−ₒ"}}, "4 A-E: the lock of Wk1 is missing: it must be normal for flank protection", "4 A-E: the lock of 8 is not needed"},
		{tabular.Closing, []edit{{"L-G", "track sections", "JtL"}}, "17 L-G: section Jt1 is missing", ""},
	} {
		report, err := check(t, layout, saved(t, cells(t, layout, c.kind), c.edits...))
		require.NoError(t, err)
		assert.Equal(t, []tabular.Kind{c.kind}, report.Checked)
		assert.ElementsMatch(t, slices.DeleteFunc([]string{c.unsafe}, isEmpty), texts(report.Unsafe))
		assert.ElementsMatch(t, slices.DeleteFunc([]string{c.restrictive}, isEmpty), texts(report.Restrictive))
	}
}

func isEmpty(text string) bool { return text == "" }

func TestAWorkbookIsCheckedSheetBySheet(t *testing.T) {
	layout := testbed.Layout(t, "jurczak")
	book, err := excelize.OpenReader(bytes.NewReader(written(t, layout, tabular.All, tabular.XLSX)))
	require.NoError(t, err)
	require.NoError(t, book.SetCellValue("Closing", "B2", ""))
	require.NoError(t, book.RemoveCol("Conflicts", "G"))
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	report, err := check(t, layout, data.Bytes())
	require.NoError(t, err)
	require.Len(t, report.Unsafe, 2)
	assert.Equal(t, []string{"Conflicts", "K-F", "Closing", "A-C"}, []string{report.Unsafe[0].Sheet, report.Unsafe[0].Route, report.Unsafe[1].Sheet, report.Unsafe[1].Route})
}

func TestWhatCannotBeUnderstoodIsAnError(t *testing.T) {
	layout := testbed.Layout(t, "jurczak")
	for want, data := range map[string][]byte{
		`:3: "Jz33" under sections is nothing that the layout has; did you mean "Jz3"?`: saved(t, cells(t, layout, tabular.Routes), edit{"A-D", "sections", "Jz33"}),
		`:1: "04-Mar" is no point machine or derailer`:                                  saved(t, cells(t, layout, tabular.Closing), edit{"route", "'3/4", "04-Mar"}),
		`:3: "#NAME?" under 1 is no mark`:                                               saved(t, cells(t, layout, tabular.Closing), edit{"A-D", "1", "#NAME?"}),
		`:3: "?" under A-C is no mark`:                                                  saved(t, cells(t, layout, tabular.Conflicts), edit{"A-D", "A-C", "?"}),
		`:3: route "A-C" is on line 2 too`:                                              saved(t, cells(t, layout, tabular.Closing), edit{"A-D", "route", "A-C"}),
		`:1: holds no table of routes`:                                                  written(t, layout, tabular.Blocks, tabular.CSV),
	} {
		_, err := check(t, layout, data)
		assert.ErrorContains(t, err, want)
	}
}
