package experiment_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// loops writes the tracks and points of some passing loops, each 3 km after the last. The line runs from e0 to wN, one past the last loop.
func loops(count int, options string) (tracks, points string) {
	for i := range count + 1 {
		tracks += fmt.Sprintf("  - {id: line%d, from: e%d, to: w%d, length: 3000%s}\n", i, i, i+1, options)
		if i == 0 {
			continue
		}
		for _, side := range "ab" {
			tracks += fmt.Sprintf("  - {id: %[1]c%[2]d, from: w%[1]c%[2]d, to: e%[1]c%[2]d, length: 400%[3]s}\n", side, i, options)
		}
		for _, end := range "we" {
			points += fmt.Sprintf("  - {id: P%[1]c%[2]d, toe: %[1]c%[2]d, normal: %[1]ca%[2]d, reverse: %[1]cb%[2]d, length: 40}\n", end, i)
		}
	}
	return "tracks:\n" + tracks, "points:\n" + points
}

// singleLine has 40 trains each way.
func singleLine(t testing.TB, count int) *scenario.Scenario {
	tracks, points := loops(count, "")
	layout := fmt.Sprintf("format: 1\nname: Single line\nspeed_kmh: 80\nends: {e0: border, w%d: border}\n", count+1) + tracks + points
	return build(t, testbed.Parse(t, layout), fmt.Sprintf(`
step: 1
services:
  - {id: east, stock: unit, from: e0, to: w%[1]d, every: 900, count: 40}
  - {id: west, stock: unit, from: w%[1]d, to: e0, first: 200, every: 900, count: 40}
`, count+1))
}

// ring has four stations of two platforms. Trains that call everywhere keep their order. The others each call at one station, and overtake.
func ring(t testing.TB, trains, laps int, everywhere bool) *scenario.Scenario {
	const stations = 4
	tracks, points := loops(stations, ", one_way: true")
	tracks = strings.Replace(tracks, fmt.Sprintf("to: w%d,", stations+1), "to: e0,", 1)
	stops, services := "stops:\n", "step: 1\nservices:\n"
	for i := 1; i <= stations; i++ {
		for _, side := range "ab" {
			stops += fmt.Sprintf("  - {id: S%[2]d%[1]c, track: %[1]c%[2]d, at: 350, direction: forward, station: S%[2]d}\n", side, i)
		}
	}
	for n := range trains {
		home := fmt.Sprint("S", n%stations+1)
		lap, dwell := home+", ", 30+25*n
		if everywhere {
			lap, dwell = fmt.Sprintf("S%d, S%d, S%d, %s, ", (n+1)%stations+1, (n+2)%stations+1, (n+3)%stations+1, home), 30
		}
		services += fmt.Sprintf("  - {id: t%d, stock: unit, from: %sa, first: %d, stops: [%s], to: %s, dwell: %d}\n",
			n, home, 60*(n/stations), strings.TrimSuffix(strings.Repeat(lap, laps), ", "), home, dwell)
	}
	return build(t, testbed.Parse(t, "format: 1\nname: Ring\nspeed_kmh: 80\n"+tracks+points+stops), services)
}

// BenchmarkTrafficControl shows whether the cost of a train-step grows with the length of the journeys.
func BenchmarkTrafficControl(b *testing.B) {
	for _, count := range []int{10, 100} {
		b.Run(fmt.Sprint("single-line/loops=", count), func(b *testing.B) { benchmarkRun(b, singleLine(b, count)) })
	}
	for _, c := range []struct {
		name         string
		trains, laps int
		everywhere   bool
	}{{"ring", 6, 50, true}, {"overtaking", 3, 50, false}, {"crowded-overtaking", 6, 10, false}} {
		for _, laps := range []int{c.laps, 10 * c.laps} {
			b.Run(fmt.Sprint(c.name, "/laps=", laps), func(b *testing.B) { benchmarkRun(b, ring(b, c.trains, laps, c.everywhere)) })
		}
	}
}
