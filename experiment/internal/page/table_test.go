package page

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/experiment/internal/tidy"
)

func TestATableHasWordsForHeadingsAndEvenDigits(t *testing.T) {
	table := tidy.Table{Columns: []string{"train", "step_s", "knock_on_s", "sd", "measure"}}
	table.Add(tidy.Text("<007>"), tidy.Exact(0.25), tidy.Number(120), tidy.Number(0.125), tidy.Text("punctual_180s_pct"))
	table.Add(tidy.Text("1.50"), tidy.Exact(10), tidy.Number(-0.04), tidy.Number(2), tidy.Text("saturated_trains_per_h"))
	table.Add(tidy.Text("c"), tidy.Exact(1), tidy.Number(7.26), tidy.Optional(nil), tidy.Text("mean_journey_s"))
	p := New("")
	p.Table(table)
	var cells []string
	for _, match := range regexp.MustCompile(`<t[dh][^>]*>(.*)</t[dh]>`).FindAllStringSubmatch(string(p.HTML()), -1) {
		cells = append(cells, match[1])
	}
	assert.Equal(t, []string{
		"Train", "Step (s)", "Knock-on (s)", "Standard deviation", "Measure",
		"&lt;007&gt;", "0.25", "120.0", "0.125", "At most 180 s late (%)",
		"1.50", "10.00", "0.0", "2.000", "Saturated (trains/h)",
		"c", "1.00", "7.3", "", "Mean journey (s)",
	}, cells)
}
