package console_test

import (
	_ "embed"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
)

//go:embed testdata/geometry.js
var geometry string

type judgement struct {
	Faults    []string
	Crossings int
	Labels    []string
}

// draw shows a layout with all its signals, and judges it at the widths of a desk and of a tablet.
func draw(t *testing.T, layout *blocks.Layout, check func(judgement)) {
	var tables central.Tables
	for _, signal := range layout.File.Signals {
		tables.Signals = append(tables.Signals, central.SignalRow{ID: signal.ID, Aspect: "R"})
	}
	p := open(t, playFrames(t, layout, tables))
	p.sees("#link", "Playback")
	for _, width := range []int64{1440, 800} {
		p.do(chromedp.EmulateViewport(width, 900))
		p.until(fmt.Sprintf("Math.abs(diagram.view.width - %d) < 20", width))
		p.pixelOf("block", layout.File.Tracks[0].ID)
		j := ask[judgement](p, "("+geometry+")(diagram.plan, diagram.lettering.labels)")
		assert.Empty(t, j.Faults, "at %d pixels", width)
		check(j)
	}
}

func load(t testing.TB, path string) *blocks.Layout {
	t.Helper()
	layout, err := blocks.Load(path)
	require.NoError(t, err)
	return layout
}

func TestSmallRailwaysAreDrawnWholeAndNamed(t *testing.T) {
	// Tracks cross on the page only where they do on the ground.
	for path, diamonds := range map[string]int{
		testbed.Case(t, "figure4.layout.yaml"):      0,
		testbed.Case(t, "kuzu.layout.yaml"):         0,
		testbed.Case(t, "jurczak.layout.yaml"):      0,
		testbed.Case(t, "passing-loop.layout.yaml"): 0,
		"testdata/circle.layout.yaml":               0,
		"testdata/ring.layout.yaml":                 0,
		"testdata/junction.layout.yaml":             1,
	} {
		t.Run(filepath.Base(path), func(t *testing.T) {
			layout := load(t, path)
			draw(t, layout, func(j judgement) {
				assert.Equal(t, diamonds, j.Crossings)
				for _, point := range layout.File.Points {
					assert.Contains(t, j.Labels, point.ID)
				}
				for _, signal := range layout.File.Signals {
					assert.Contains(t, j.Labels, signal.ID)
				}
			})
		})
	}
}

func TestMunichHasOneDiamondAndEveryStationNamed(t *testing.T) {
	layout := load(t, testbed.Outside(t, "converted/munich.layout.yaml"))
	draw(t, layout, func(j judgement) {
		assert.Equal(t, 1, j.Crossings)
		for _, stop := range layout.File.Stops {
			assert.Contains(t, j.Labels, stop.Station)
		}
	})
}
