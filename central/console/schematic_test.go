package console_test

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/randomlayout"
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

func TestHelsinkiCrossesOnlyAtItsDiamonds(t *testing.T) {
	path := filepath.Join(t.TempDir(), "helsinki.layout.yaml")
	out, err := command(t, "import", testbed.Outside(t, "osm/helsinki-central.osm"), "-o", path).CombinedOutput()
	require.NoError(t, err, "%s", out)
	layout := load(t, path)
	diamonds := map[[2]string]bool{}
	for _, track := range layout.File.Tracks {
		for _, other := range track.Crosses {
			diamonds[[2]string{min(track.ID, other), max(track.ID, other)}] = true
		}
	}
	draw(t, layout, func(j judgement) { assert.Equal(t, len(diamonds), j.Crossings) })
}

// tangle joins the ends of tracks and points at random, which makes rings,
// balloons and triangles of every kind.
func tangle(seed int64) *blocks.File {
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	file := &blocks.File{
		Ends: map[string]string{}, Tracks: make([]blocks.TrackEntry, 3+random.IntN(8)), Points: make([]blocks.PointEntry, random.IntN(6)),
	}
	var ends []*string
	for i := range file.Tracks {
		track := &file.Tracks[i]
		track.ID, track.Length = fmt.Sprint("t", i), 5+900*random.Float64()
		ends = append(ends, &track.From, &track.To)
	}
	for i := range file.Points {
		point := &file.Points[i]
		point.ID, point.Length = fmt.Sprint("p", i), 30
		ends = append(ends, &point.Toe, &point.Normal, &point.Reverse)
	}
	file.Tracks[0].Crosses, file.Tracks[2].Station = []string{"t1"}, "Halt"
	for order := random.Perm(len(ends)); len(order) > 0; order = order[1:] {
		joint := fmt.Sprint("j", len(order))
		*ends[order[0]] = joint
		// Ends of one element lie within two places of each other, and may not meet.
		if len(order) > 1 && max(order[0]-order[1], order[1]-order[0]) > 2 {
			order = order[1:]
			*ends[order[0]] = joint
		} else {
			file.Ends[joint] = "buffer"
		}
	}
	return file
}

func TestRandomRailwaysAreDrawnWhole(t *testing.T) {
	p := open(t, playFrames(t, testbed.Layout(t, "figure4"), central.Tables{}))
	for seed := range int64(100) {
		layout := tangle(seed)
		if seed%3 == 0 {
			layout = randomlayout.New(seed)
		}
		file, err := json.Marshal(layout)
		require.NoError(t, err)
		j := ask[judgement](p, fmt.Sprintf(`Promise.all(['railway', 'schematic/schematic', 'schematic/fold', 'diagram/plan'].map((m) => import('./' + m + '.js')))
			.then(([{indexRailway}, {drawSchematic}, {fitToPage}, {Plan}]) => {
				const railway = indexRailway(%s);
				return (%s)(new Plan(railway, fitToPage(railway, drawSchematic(railway), %d, 400)), []);
			})`, file, geometry, 600+10*seed))
		assert.Empty(t, j.Faults, "seed %d", seed)
	}
}

func TestTheBrakingCurveFollowsItsClosedForm(t *testing.T) {
	p := open(t, playFrames(t, testbed.Layout(t, "figure4"), central.Tables{}))
	const speed = "(await import('./panels/curve.js')).brakingSpeed({braking: 0.8, reaction: 2}, %g, %g)"
	// From 20 m/s: 40 m to react, then 250 m to stop or 187.5 m to slow to 10 m/s.
	assert.InDelta(t, 20, ask[float64](p, fmt.Sprintf(speed, 290.0, 0.0)), 1e-9)
	assert.InDelta(t, 20, ask[float64](p, fmt.Sprintf(speed, 227.5, 10.0)), 1e-9)
}
