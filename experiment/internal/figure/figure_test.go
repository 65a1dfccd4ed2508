package figure

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// texts parses a picture as strict XML, and returns its words.
func texts(t *testing.T, svg []byte) []string {
	t.Helper()
	var found []string
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		}
		require.NoError(t, err)
		if text, ok := token.(xml.CharData); ok && len(bytes.TrimSpace(text)) > 0 {
			found = append(found, string(text))
		}
	}
}

func TestNamesStayText(t *testing.T) {
	const name = `<i>x & "y"`
	chart := Chart{
		Title: name, X: Axis{Label: "Time (s)\x00\uffff", Marks: []Mark{{1, name}}},
		Series: []Series{{Label: name, Shape: Measured, Paths: [][]Point{{{0, 0}, {2, 1}}}}},
	}
	assert.Subset(t, texts(t, chart.SVG()), []string{name, "Time (s)"})
	bars := Bars{Groups: []Group{{Label: name, Bars: []Bar{{Label: "whole", To: 70.66}, {Label: "more", From: 70, To: 72.5}}}}}
	assert.Subset(t, texts(t, bars.SVG()), []string{name, "70.7", "+2.5"})
}

func TestDegenerateDataStillGivesAxes(t *testing.T) {
	for _, paths := range [][][]Point{nil, {{{3, 7}}}, {{{0, 0}, {0, 0}, {0, 0}}}} {
		svg := Chart{Series: []Series{{Shape: Measured, Paths: paths}}}.SVG()
		assert.NotContains(t, string(svg), "NaN")
		assert.NotContains(t, string(svg), "Inf")
		assert.NotEmpty(t, texts(t, svg))
	}
}

func TestTicksAreRoundAndSpanTheData(t *testing.T) {
	labels := func(s scale) (all []string) {
		for _, tick := range s.ticks() {
			all = append(all, tick.Label)
		}
		return all
	}
	assert.Equal(t, []string{"0", "20", "40", "60", "80", "100"}, labels(Axis{FromZero: true}.scale(59.8, 85.9)))
	assert.Equal(t, []string{"-0.1", "0.0", "0.1", "0.2", "0.3", "0.4"}, labels(Axis{}.scale(-0.08, 0.35)))
}

func TestSimplifyKeepsCornersAndTurnBacks(t *testing.T) {
	path := []Point{{0, 0}, {5, 0.1}, {10, 0}, {10, 10}, {10, 20}, {10, 15}}
	assert.Equal(t, []Point{{0, 0}, {10, 0}, {10, 20}, {10, 15}}, simplify(path))
}

func TestCrowdedLabelsMoveApartAsLittleAsTheyCan(t *testing.T) {
	labels := []label{{belongs: 52}, {belongs: 0}, {belongs: 2}, {belongs: 48}, {belongs: 100}, {belongs: 80}}
	spread(labels, 10, 0, 100)
	var places []float64
	for _, l := range labels {
		places = append(places, l.at)
	}
	assert.Equal(t, []float64{0, 10, 45, 55, 80, 100}, places)
}

func TestClippingCutsLinesAndKeepsOutlinesWhole(t *testing.T) {
	box := Box{Point{0, math.Inf(-1)}, Point{math.Inf(1), 2}}
	assert.Equal(t, [][]Point{{{0, 1}, {1, 2}}, {{5, 2}, {7, 0}}}, box.Clip([][]Point{{{-1, 0}, {3, 4}, {7, 0}}, {{-3, 0}, {-2, 0}}}, false))
	assert.ElementsMatch(t, []Point{{0, 0}, {4, 0}, {4, 2}, {0, 2}}, box.Clip([][]Point{{{-4, 0}, {4, 0}, {4, 4}, {-4, 4}}}, true)[0])
}

func TestAClockTicksAtRoundMinutes(t *testing.T) {
	assert.Equal(t, []Mark{{28800, "8:00"}, {29700, "8:15"}, {30600, "8:30"}, {31500, "8:45"}, {32400, "9:00"}, {33300, "9:15"}},
		Axis{Clock: true, Tight: true}.scale(28700, 33800).ticks())
	assert.Equal(t, Mark{28805, "8:00:05"}, Axis{Clock: true, Tight: true}.scale(28801, 28830).ticks()[0])
}

func TestFortyNineStylesDiffer(t *testing.T) {
	seen := map[string]bool{}
	var palette Palette
	for train := range 49 {
		s := palette.Next(train % 14)
		seen[s.colour()+s.dash()] = true
	}
	assert.Len(t, seen, 49)
}
