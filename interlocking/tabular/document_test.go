package tabular_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/internal/station"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/interlocking/tabular"
	"example.com/utcs/internal/testbed"
)

func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	document, err := tabular.Make(layout, tabular.Blocks, routes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := document.Write(os.Stdout, tabular.CSV); err != nil {
		log.Fatal(err)
	}
	// Output:
	// block,kind,length_m,needs,backward,forward,excludes
	// j,track,400,,border west,k,
	// k,track,600,,j,"m (51 normal), r (51 reverse)",
	// n,track,500,,m (51 normal),buffer end-1,
	// s,track,500,,r (51 reverse),buffer end-2,
	// m,point,60,51 normal,k,n,r
	// r,point,60,51 reverse,k,s,m
}

func written(t testing.TB, layout *blocks.Layout, kind tabular.Kind, format tabular.Format) []byte {
	t.Helper()
	document, err := tabular.Make(layout, kind, routes.Options{})
	require.NoError(t, err)
	var out bytes.Buffer
	require.NoError(t, document.Write(&out, format))
	return out.Bytes()
}

func cells(t *testing.T, layout *blocks.Layout, kind tabular.Kind) [][]string {
	t.Helper()
	rows, err := csv.NewReader(bytes.NewReader(written(t, layout, kind, tabular.CSV))).ReadAll()
	require.NoError(t, err)
	return rows
}

// awkward is Jurczak's station with names that spreadsheets and pages take for something else.
func awkward(t *testing.T) *blocks.Layout {
	text, err := os.ReadFile(testbed.Case(t, "jurczak.layout.yaml"))
	require.NoError(t, err)
	return testbed.Parse(t, strings.NewReplacer(
		"id: A,", `id: "=1+1",`, "id: D,", `id: "007",`, "id: C,", `id: "<b>C",`, "Jz8", `"8, east end"`, "id: Wk1", `id: "MAR1"`,
		"Jurczak station", `"<script>"`, "overlap: 0", "overlap: 60",
	).Replace(string(text)))
}

func TestEveryKindInEveryFormat(t *testing.T) {
	for _, name := range []string{"kuzu", "figure4", "metro"} {
		layout := testbed.Layout(t, name)
		for _, kind := range []tabular.Kind{tabular.Blocks, tabular.Points, tabular.Paths, tabular.Routes, tabular.Conflicts, tabular.Reasons, tabular.Closing, tabular.NonStop} {
			var object map[string]json.RawMessage
			require.NoError(t, json.Unmarshal(written(t, layout, kind, tabular.JSON), &object))
			assert.Regexp(t, `^\[`, string(object[strings.NewReplacer("reasons", "conflicts", "-", "_").Replace(string(kind))]), "%s %s", name, kind)
			rows := cells(t, layout, kind)
			assert.Contains(t, string(written(t, layout, kind, tabular.Text)), rows[len(rows)-1][0])
			assert.Contains(t, string(written(t, layout, kind, tabular.HTML)), ">"+rows[len(rows)-1][0]+"</th>")
		}
		book, err := excelize.OpenReader(bytes.NewReader(written(t, layout, tabular.All, tabular.XLSX)))
		require.NoError(t, err)
		assert.Subset(t, book.GetSheetList(), []string{"Blocks", "Points", "Paths", "Routes", "Conflicts", "Reasons", "Closing"})
	}
}

func TestTheMatrixAndClosingTableOfJurczak(t *testing.T) {
	layout := testbed.Layout(t, "jurczak")
	matrix := cells(t, layout, tabular.Conflicts)
	marks := 0
	for i := 1; i <= 17; i++ {
		assert.Equal(t, "-", matrix[i][i])
		assert.Equal(t, matrix[0][i], matrix[i][0])
		marks += strings.Count(strings.Join(matrix[i][1:], ""), "+")
	}
	assert.Equal(t, 2*59, marks)
	// The second row of the paper's Table 2.
	assert.Regexp(t, `route +1 +2ab +2cd +3/4 +5 +8 +Wk1 .*\nA-C +\+o +\+ +\+ +- +\+o +Jz2, Jz3, Jz4 +JtA, Jt2 `, string(written(t, layout, tabular.Closing, tabular.Text)))
}

func TestNamesStayText(t *testing.T) {
	layout := awkward(t)
	assert.Equal(t, []string{"route", "1", "2ab", "2cd", "'3/4", "5", "8", "'MAR1"}, cells(t, layout, tabular.Closing)[0][:8])
	assert.Equal(t, []string{"'=1+1-007", "arrival", "'=1+1", "'007"}, cells(t, layout, tabular.Routes)[3][:4])

	book, err := excelize.OpenReader(bytes.NewReader(written(t, layout, tabular.Routes, tabular.XLSX)))
	require.NoError(t, err)
	for cell, want := range map[string]string{"C4": "=1+1", "D4": "007"} {
		value, _ := book.GetCellValue("Routes", cell)
		formula, _ := book.GetCellFormula("Routes", cell)
		kind, _ := book.GetCellType("Routes", cell)
		assert.Equal(t, want, value)
		assert.Empty(t, formula)
		assert.Equal(t, excelize.CellTypeInlineString, kind)
	}

	page := string(written(t, layout, tabular.All, tabular.HTML))
	assert.NotContains(t, page, "<script>")
	assert.NotContains(t, page, "<b>")
	assert.Contains(t, page, "&lt;b&gt;C")
}

func TestAWideMatrixIsPrintedInBands(t *testing.T) {
	layout, err := station.New(4, station.Ladders(4, 2), station.Ladders(4, 2)).Build()
	require.NoError(t, err)
	page, matrix := string(written(t, layout, tabular.Conflicts, tabular.HTML)), written(t, layout, tabular.Conflicts, tabular.CSV)
	assert.Equal(t, 2+1, strings.Count(page, "<table>"), "64 routes in two bands, and the reasons")
	assert.Equal(t, bytes.Count(matrix, []byte("+")), strings.Count(page, ">+</td>"))
}

// BenchmarkLargeStation derives and writes all the tables of a station of over 500 points, in which every line leads to every platform.
func BenchmarkLargeStation(b *testing.B) {
	layout, err := station.New(17, station.Ladders(17, 8), station.Ladders(17, 8)).Build()
	require.NoError(b, err)
	b.Run("derive", func(b *testing.B) {
		for b.Loop() {
			table, err := routes.Derive(layout, routes.Options{})
			require.NoError(b, err)
			b.ReportMetric(float64(len(layout.Points)), "points")
			b.ReportMetric(float64(len(table.Conflicts())), "routes")
		}
	})
	for _, format := range []tabular.Format{tabular.CSV, tabular.JSON, tabular.Text, tabular.HTML, tabular.XLSX} {
		for _, kind := range []tabular.Kind{tabular.Routes, tabular.Conflicts, tabular.Closing} {
			b.Run(string(kind)+" as "+string(format), func(b *testing.B) {
				for b.Loop() {
					document, err := tabular.Make(layout, kind, routes.Options{})
					require.NoError(b, err)
					require.NoError(b, document.Write(io.Discard, format))
				}
			})
		}
	}
}
