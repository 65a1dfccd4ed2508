// Package load measures a central unit under many moving trains. They are the
// real emulators, each on a WebSocket of its own.
package load

import (
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/onboard"
)

// The railway is one-way lines of sections. A section is some tracks in a row, with a
// train starting on each and a level crossing on one, and then a station of two platforms.
const (
	tracksPerSection = 8
	sectionsPerLine  = 12
	trackLength      = 1200
	startAt          = 900 // so that points and crossings are needed in the first seconds
	lineSpeedKMH     = 80
	dwell            = 20 * time.Second
)

// Railway is a layout, and a journey for each train.
type Railway struct {
	Layout *blocks.Layout
	Class  *onboard.Class
	Plans  []onboard.Plan // section by section, the foremost train first
}

// NewRailway makes a railway on which some trains keep moving for at least a time.
func NewRailway(trains int, span time.Duration) (*Railway, error) {
	file := &blocks.File{Format: blocks.Format, Name: fmt.Sprintf("Lines for %d trains", trains), SpeedKMH: lineSpeedKMH, Ends: map[string]string{}}
	r := &Railway{}
	calls := 2 + int(span.Seconds()*lineSpeedKMH/3.6/(tracksPerSection*trackLength))
	for section := 0; len(r.Plans) < trains; section++ {
		file.Ends[jointName(section, 0)] = "border"
		for first := section; section < first+sectionsPerLine && len(r.Plans) < trains; section++ {
			addSection(file, section)
			for i := 0; i < tracksPerSection && len(r.Plans) < trains; i++ {
				r.Plans = append(r.Plans, journey(len(r.Plans), section, tracksPerSection-1-i, calls))
			}
		}
		for end := section + calls - 1; section < end; section++ { // for the foremost trains to run on into
			addSection(file, section)
		}
		file.Ends[jointName(section, 0)] = "border"
	}
	var err error
	if r.Layout, err = file.Build(); err != nil {
		return nil, err
	}
	r.Class, err = onboard.NewClass(r.Layout, onboard.Stock{ID: "metro", Length: 120, MaxSpeedKMH: lineSpeedKMH, Acceleration: 1, Braking: 1})
	return r, err
}

func journey(number, section, track, calls int) onboard.Plan {
	plan := onboard.Plan{ID: fmt.Sprint("T", number+1), From: startName(section, track), Seed: uint64(number)}
	for call := range calls {
		// Trains take turns at the platforms, so every one needs the points thrown.
		plan.Calls = append(plan.Calls, onboard.Call{To: platformName(section+call, number%2), Dwell: dwell})
	}
	return plan
}

func jointName(section, track int) string       { return fmt.Sprintf("j%d.%d", section, track) }
func startName(section, track int) string       { return fmt.Sprintf("start%d.%d", section, track) }
func platformName(section, platform int) string { return fmt.Sprintf("S%d.%d", section, platform+1) }

func addSection(f *blocks.File, section int) {
	name := func(kind string, i int) string { return fmt.Sprintf("%s%d.%d", kind, section, i) }
	for i := range tracksPerSection {
		f.Tracks = append(f.Tracks, blocks.TrackEntry{ID: name("line", i), From: jointName(section, i), To: jointName(section, i+1), Length: trackLength, OneWay: true})
		f.Stops = append(f.Stops, blocks.StopEntry{ID: startName(section, i), Track: name("line", i), At: startAt})
	}
	f.LevelCrossings = append(f.LevelCrossings, blocks.CrossingEntry{
		ID: fmt.Sprint("X", section), Width: 10, Over: []blocks.RoadEntry{{Track: name("line", tracksPerSection/2), At: 100}},
	})
	for i := range 2 {
		f.Tracks = append(f.Tracks, blocks.TrackEntry{ID: name("platform", i), From: name("in", i), To: name("out", i), Length: 250, OneWay: true})
		f.Stops = append(f.Stops, blocks.StopEntry{ID: platformName(section, i), Track: name("platform", i), At: 200})
	}
	f.Points = append(f.Points,
		blocks.PointEntry{ID: name("P", 0), Toe: jointName(section, tracksPerSection), Normal: name("in", 0), Reverse: name("in", 1), Length: 40},
		blocks.PointEntry{ID: name("P", 1), Toe: jointName(section+1, 0), Normal: name("out", 0), Reverse: name("out", 1), Length: 40},
	)
}
