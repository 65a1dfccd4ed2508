package console_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/debugger"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
)

// crowd writes a scenario in which trains follow each other along parallel lines, twenty to a line.
func crowd(t testing.TB, lines int) string {
	var ends, tracks, services []string
	for line := range lines {
		ends = append(ends, fmt.Sprintf("j%d-0: border, j%[1]d-20: border", line))
		for i := range 20 {
			tracks = append(tracks, fmt.Sprintf("{id: t%d-%d, from: j%[1]d-%[2]d, to: j%[1]d-%[3]d, length: 800}", line, i, i+1))
		}
		services = append(services, fmt.Sprintf("{id: s%d, stock: unit, from: j%[1]d-0, to: j%[1]d-20, first: 0, every: 5, count: 20}", line))
	}
	dir := t.TempDir()
	for name, text := range map[string]string{
		"layout.yaml": fmt.Sprintf("format: 1\nname: Crowd\nspeed_kmh: 60\nends: {%s}\ntracks: [%s]\n", strings.Join(ends, ", "), strings.Join(tracks, ", ")),
		"scenario.yaml": "format: 1\nlayout: layout.yaml\nsignalling: moving\nstep: 0.5\n" +
			"stock: [{id: unit, length: 60, max_speed_kmh: 60, acceleration: 1.2, braking: 1.2}]\nservices: [" + strings.Join(services, ", ") + "]\n",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	return filepath.Join(dir, "scenario.yaml")
}

func tablesAt(t testing.TB, url string) (tables central.Tables) {
	response, err := http.Get(url + "/api/v1/tables")
	require.NoError(t, err)
	defer response.Body.Close()
	require.NoError(t, json.NewDecoder(response.Body).Decode(&tables))
	return tables
}

func TestAStalledTabStopsNoTrainAndCatchesUp(t *testing.T) {
	url, _ := start(t, "demo", crowd(t, 1), "--speed", "16", "--keep-running")
	p := open(t, url)
	p.until("scene.trains.size")

	_, err := chromedp.Call(p.ctx, debugger.Enable, debugger.EnableParams{})
	require.NoError(t, err)
	_, err = chromedp.Call(p.ctx, debugger.Pause, struct{}{})
	require.NoError(t, err)
	// A train is put on the line only once the one ahead has been given authority to move off.
	tables := tablesAt(t, url)
	for want, deadline := len(tables.Trains)+4, time.Now().Add(patience); len(tables.Trains) < want; tables = tablesAt(t, url) {
		require.False(t, time.Now().After(deadline), "the trains have stopped")
		time.Sleep(100 * time.Millisecond)
	}
	_, err = chromedp.Call(p.ctx, debugger.Disable, struct{}{})
	require.NoError(t, err)

	p.until(fmt.Sprintf("scene.at >= %f && scene.trains.size >= %d", tables.At, len(tables.Trains)))
	p.sees("#link", "Live")
}

// BenchmarkCrowd reports how many animation frames the page can take while a live
// demo runs, and the longest wait for one. Twenty trains are the baseline.
func BenchmarkCrowd(b *testing.B) {
	for _, lines := range []int{1, 25} {
		b.Run(fmt.Sprintf("%d trains", 20*lines), func(b *testing.B) {
			url, _ := start(b, "demo", crowd(b, lines), "--speed", "16")
			for deadline := time.Now().Add(10 * patience); len(tablesAt(b, url).Trains) < 20*lines; time.Sleep(200 * time.Millisecond) {
				require.False(b, time.Now().After(deadline), "the trains never all entered")
			}
			p := open(b, url)
			p.choose("Speed", "1")
			p.sees("#link", "Live")
			var frames, longest, seconds float64
			for b.Loop() {
				gaps := ask[[]float64](p, `new Promise((resolve) => {
					const times = [], note = (now) => (times.push(now), now - times[0] < 5000 ? requestAnimationFrame(note) : resolve(times.slice(1).map((t, i) => t - times[i])));
					requestAnimationFrame(note);
				})`)
				for _, gap := range gaps {
					frames, longest, seconds = frames+1, max(longest, gap), seconds+gap/1000
				}
			}
			require.GreaterOrEqual(b, ask[int](p, "scene.trains.size"), 20*lines)
			b.ReportMetric(frames/seconds, "frames/s")
			b.ReportMetric(longest, "longest-ms")
		})
	}
}
