package results

import (
	"bytes"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

func drawn(t *testing.T, s *scenario.Scenario, view View) (dir string, notes []string) {
	dir = filepath.Join(t.TempDir(), "out")
	recorder, err := NewRecorder(dir, s, Options{View: view, Sample: time.Minute})
	require.NoError(t, err)
	sim, err := experiment.Start(s, experiment.Options{})
	require.NoError(t, err)
	for sim.Step() {
		recorder.Observe(sim)
	}
	require.NoError(t, recorder.Finish(t.Context(), sim))
	return dir, recorder.Notes()
}

// words returns the title of a figure, and then all its text.
func words(svg []byte) (all []string) {
	for _, match := range regexp.MustCompile(`<(?:title|text)[^>]*>([^<]*)<`).FindAllSubmatch(svg, -1) {
		all = append(all, html.UnescapeString(string(match[1])))
	}
	return all
}

func trainsIn(s *scenario.Scenario, svg []byte) (ids []string) {
	for i := range s.Trains {
		if slices.Contains(words(svg), s.Trains[i].ID) {
			ids = append(ids, s.Trains[i].ID)
		}
	}
	return ids
}

// branchLine has a train on the main line every 100 s, one that joins from a branch, and one that comes the other way.
func branchLine(t *testing.T, count int) *scenario.Scenario {
	layout := testbed.Parse(t, `
format: 1
name: Branch
speed_kmh: 72
ends: {W: border, N: border, E: border}
tracks:
- {id: main, from: W, to: n, length: 1000}
- {id: branch, from: N, to: r, length: 3000}
- {id: trunk, from: toe, to: E, length: 1500}
points: [{id: P, toe: toe, normal: n, reverse: r, length: 40}]
stops:
- {id: Ash, track: main, at: 400, direction: forward}
- {id: Birch, track: branch, at: 2600, direction: forward}
- {id: Cedar, track: trunk, at: 1000, direction: forward}`)
	s, err := scenario.Parse("scenario", fmt.Appendf(nil, `
format: 1
layout: given
step: 1
stock: [{id: t, length: 100, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}]
services:
- {id: back, stock: t, from: E, to: W}
- {id: joins, stock: t, from: N, to: E, stops: [Birch], first: 100}
- {id: main, stock: t, from: W, to: E, first: 400, every: 100, count: %d}`, count), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	return s
}

func TestEveryTrainIsNamedAndTheTitleGivesTheDirection(t *testing.T) {
	s := branchLine(t, 6)
	dir, _ := drawn(t, s, View{})
	svg := read(t, dir, "paths.svg")
	assert.Len(t, trainsIn(s, svg), 8)
	styles := regexp.MustCompile(`stroke="#\w+" stroke-width="1.8" stroke-dasharray="[^"]*"`).FindAllString(string(svg), -1)
	slices.Sort(styles)
	assert.Len(t, slices.Compact(styles), 8)
	assert.Contains(t, words(svg)[0], "both ways between Cedar and Ash")

	for service, title := range map[string]string{"main": "from Ash to Cedar", "back": "from Cedar to Ash"} {
		dir, _ = drawn(t, s, View{Trains: []string{service}})
		assert.Contains(t, words(read(t, dir, "time-distance.svg"))[0], title)
	}
}

func TestAServiceThatAnotherFormsIsDrawnUnderItsOwnName(t *testing.T) {
	s := branchLine(t, 1)
	file := s.File.Clone()
	file.Services = []scenario.Service{{ID: "in", Stock: "t", From: "W", To: "Ash"}, {ID: "on", Stock: "t", From: "Ash", To: "E", FormedBy: "in", Turnaround: 60}}
	s, err := file.Build(s.Layout)
	require.NoError(t, err)
	dir, _ := drawn(t, s, View{})
	assert.ElementsMatch(t, []string{"in", "on"}, trainsIn(s, read(t, dir, "time-distance.svg")))
	dir, _ = drawn(t, s, View{Trains: []string{"on"}})
	assert.Equal(t, []string{"on"}, trainsIn(s, read(t, dir, "time-distance.svg")))
}

func TestACorridorHasTheTrainsThatUseItsTrackAndNoOtherLine(t *testing.T) {
	s := branchLine(t, 2)
	dir, _ := drawn(t, s, View{Corridor: []string{"Ash", "Cedar"}})
	svg := read(t, dir, "time-distance.svg")
	assert.Equal(t, []string{"back", "joins", "main.1", "main.2"}, trainsIn(s, svg))
	assert.Subset(t, words(svg), []string{"Ash", "point P", "Cedar"})
	assert.NotContains(t, words(svg), "Birch")

	// The rules of the two stops give the scale: they are 1,640 m apart.
	numbers := func(text string) (all []float64) {
		for field := range strings.FieldsSeq(text) {
			value, err := strconv.ParseFloat(field, 64)
			require.NoError(t, err)
			all = append(all, value)
		}
		return all
	}
	rules := regexp.MustCompile(`d="M[\d.]+ ([\d.]+)H`).FindAllStringSubmatch(string(svg), -1)
	cedar, ash := numbers(rules[0][1])[0], numbers(rules[2][1])[0]
	joins := numbers(regexp.MustCompile(`d="M([^"]*)" fill="none" stroke="#\w+" stroke-width="1.8"`).FindAllStringSubmatch(string(svg), -1)[1][1])
	assert.InDelta(t, 640, 1640*(ash-joins[1])/(ash-cedar), 3, "a train from the branch begins at the toe of the point")

	dir, _ = drawn(t, s, View{Corridor: []string{"N", "Birch"}})
	assert.Equal(t, []string{"joins"}, trainsIn(s, read(t, dir, "time-distance.svg")))
	dir, notes := drawn(t, s, View{Corridor: []string{"Birch", "Ash"}})
	assert.NoFileExists(t, filepath.Join(dir, "time-distance.svg"))
	assert.Len(t, notes, 1)
}

func TestAWindowReachesTrainsLateInALongRun(t *testing.T) {
	s := branchLine(t, maxTraces+10)
	// Train n starts at 300 + 100 n s, and takes 137 s to the border.
	view := View{From: 21050 * time.Second, Until: 21250 * time.Second}
	dir, notes := drawn(t, s, view)
	svg := read(t, dir, "time-distance.svg")
	assert.Equal(t, []string{"main.207", "main.208", "main.209"}, trainsIn(s, svg))
	assert.Subset(t, words(svg), []string{"5:51:00", "5:54:00"})
	assert.NotContains(t, words(svg), "5:50:30")
	assert.Empty(t, notes)
	assert.Contains(t, string(read(t, dir, "result.json")), "--draw-window 21050,21250")

	_, notes = drawn(t, s, View{Trains: []string{"main"}})
	require.Len(t, notes, 1)
	assert.Contains(t, notes[0], "at most 200 trains")
}

func TestAViewIsCheckedBeforeTheRun(t *testing.T) {
	for want, view := range map[string]View{
		`did you mean "joins"`: {Trains: []string{"join"}}, "between two places": {Corridor: []string{"Ash"}},
		`did you mean "Cedar"`: {Corridor: []string{"Ash", "Ceder"}}, "before it ends": {From: time.Hour, Until: time.Minute},
	} {
		dir := filepath.Join(t.TempDir(), "out")
		_, err := NewRecorder(dir, branchLine(t, 1), Options{View: view})
		assert.ErrorContains(t, err, want)
		assert.NoDirExists(t, dir)
	}
}

// strayLabels lists, in the page, each text that reaches outside its picture or touches another that lies the same way.
const strayLabels = `<script>
const stray = [];
for (const svg of document.querySelectorAll('svg')) {
  const frame = svg.getBoundingClientRect(), boxes = [];
  for (const text of svg.querySelectorAll('text')) {
    const r = text.getBoundingClientRect(), m = text.getCTM(), b = text.getBBox();
    if (r.left < frame.left || r.right > frame.right || r.top < frame.top || r.bottom > frame.bottom) stray.push('cut ' + text.textContent);
    const box = {turn: Math.round(10 * m.b), x: b.x + m.a * m.e + m.b * m.f, y: b.y + m.c * m.e + m.d * m.f, w: b.width, h: b.height - 2};
    if (boxes.some(o => o.turn === box.turn && o.x < box.x + box.w && box.x < o.x + o.w && o.y < box.y + box.h && box.y < o.y + o.h)) stray.push('covered ' + text.textContent);
    boxes.push(box);
  }
}
document.documentElement.textContent = document.querySelectorAll('text').length > 100 ? 'stray: [' + stray + ']' : 'no figures';
</script>`

func TestABrowserFindsNoLabelCutOrCovered(t *testing.T) {
	browser := testbed.Tool(t, "chromium", "chromium-browser", "google-chrome")
	var stops, calls []string
	for i := range 40 {
		name := fmt.Sprintf("München Hauptbahnhof WWW Starnberger Flügelbahnhof %d", i)
		stops, calls = append(stops, fmt.Sprintf("{id: %s, track: T, at: %d, direction: forward}", name, 200+60*i+i/30*9000)), append(calls, name)
	}
	layout := testbed.Parse(t, "format: 1\nname: Long names\nspeed_kmh: 72\nends: {W: border, E: border}\n"+
		"tracks: [{id: T, from: W, to: E, length: 12000}]\nstops: ["+strings.Join(stops, ", ")+"]")
	s, err := scenario.Parse("scenario", []byte(`
format: 1
layout: given
step: 1
stock: [{id: t, length: 20, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}]
services:
- {id: Mammendorf - Holzkirchen via the Stammstrecke, stock: t, from: W, to: E, every: 30, count: 8, stops: [`+strings.Join(calls, ", ")+`]}
- {id: x, stock: t, from: W, to: E, first: 300, every: 10, count: 40}`), func(string) (*blocks.Layout, error) { return layout, nil })
	require.NoError(t, err)
	dir, _ := drawn(t, s, View{})
	assert.Subset(t, words(read(t, dir, "paths.svg")), calls)
	assert.Subset(t, words(read(t, dir, "speed.svg")), calls)

	page := filepath.Join(dir, "measured.html")
	require.NoError(t, os.WriteFile(page, bytes.Replace(read(t, dir, "report.html"), []byte("</html>"), []byte(strayLabels), 1), 0o600))
	out, err := exec.CommandContext(t.Context(), browser, "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
		"--user-data-dir="+t.TempDir(), "--dump-dom", "file://"+page).Output()
	require.NoError(t, err)
	assert.Contains(t, string(out), "stray: []")
}
