package experiment_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// metroLine is the line of bench/metro_line.py, without the signals that moving block ignores.
func metroLine(t testing.TB, stations, trains int) *scenario.Scenario {
	count := 3 * (stations + 1)
	var layout strings.Builder
	fmt.Fprintf(&layout, "format: 1\nname: Metro\nspeed_kmh: 80\nends: {J0: border, J%d: border}\ntracks:\n", count)
	for i := range count {
		fmt.Fprintf(&layout, "  - {id: T%d, from: J%d, to: J%d, length: 400, one_way: true}\n", i, i, i+1)
	}
	layout.WriteString("stops:\n")
	var stops []string
	for n := range stations {
		stops = append(stops, fmt.Sprint("S", n))
		fmt.Fprintf(&layout, "  - {id: S%d, track: T%d, at: 390, direction: forward}\n", n, 3*n+2)
	}
	return build(t, testbed.Parse(t, layout.String()), fmt.Sprintf(`
  - {id: metro, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1, ideal: true}
step: 0.5
services:
  - {id: out, stock: metro, from: J0, stops: [%s], to: J%d, dwell: 30, every: 120, count: %d}
`, strings.Join(stops, ", "), count, trains))
}

func benchmarkRun(b *testing.B, s *scenario.Scenario) {
	b.ReportAllocs()
	steps := 0.0
	for b.Loop() {
		r, err := experiment.Run(b.Context(), s, experiment.Options{})
		require.NoError(b, err)
		require.Equal(b, r.Trains, r.Arrived)
		steps += r.TrainSeconds / s.Step.Seconds()
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/steps, "ns/train-step")
}

// BenchmarkRun is the cost of one train for one step: motion, radio, central unit and referee.
func BenchmarkRun(b *testing.B) {
	for _, size := range [][2]int{{30, 200}, {300, 200}, {30, 2000}} {
		b.Run(fmt.Sprintf("metro/stations=%d/trains=%d", size[0], size[1]), func(b *testing.B) { benchmarkRun(b, metroLine(b, size[0], size[1])) })
	}
	b.Run("passing-loop", func(b *testing.B) { benchmarkRun(b, loadCase(b, "passing-loop")) })
}
