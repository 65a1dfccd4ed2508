// Package starter writes first scenarios for a layout: of its own devising, from
// a timetable in a spreadsheet, and with railtoolkit rolling stock.
package starter

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/account"
	"example.com/utcs/internal/problem"
	"example.com/utcs/onboard"
)

// Account is what was read, what was assumed and what was left out.
type Account = account.Account

const (
	usualDwell  = 30.0  // s
	usualLength = 100.0 // m
)

// A Draft is a scenario in the making.
type Draft struct {
	// File lacks the path of the layout, which depends on where it is saved.
	File    *scenario.File
	Account *Account

	layout *blocks.Layout
}

// New begins a scenario that has a realistic radio, and as yet no stock and no services.
func New(layout *blocks.Layout) *Draft {
	return &Draft{layout: layout, Account: account.New(), File: &scenario.File{
		Format: scenario.Format, Signalling: central.Moving, Step: new(0.2), Seed: 1,
		Radio: scenario.Radio{Delay: 0.2, Jitter: 0.1, Loss: 0.01},
	}}
}

// AddServices adds a few services over the longest journeys that it finds, each
// with a few trains, which call at the stations on their way. They use the stock in turn.
func (d *Draft) AddServices() error {
	const services, trains, interval = 4, 3, 300.0
	places := survey(d.layout)
	length := usualLength
	for _, stock := range d.File.Stock {
		length = max(length, stock.Length)
	}
	journeys := places.longJourneys(length, max(services, len(d.File.Stock)))
	for length /= 2; len(journeys) == 0 && len(d.File.Stock) == 0 && length > 5; length /= 2 {
		if journeys = places.longJourneys(length, services); len(journeys) > 0 {
			d.addUsualStock("unit", math.Floor(length))
		}
	}
	if len(journeys) == 0 {
		return problem.In("", 0, "no train can run on %q, as no border, and no stop with room for it, leads to another; add two stops, or make an end a border", d.layout.Name)
	}
	if len(d.File.Stock) == 0 {
		d.addUsualStock("unit", usualLength)
	}
	ids := map[string]bool{}
	for i := range max(len(journeys), len(d.File.Stock)) {
		s := d.serviceOver(journeys[i%len(journeys)], places)
		s.Stock, s.First = d.File.Stock[i%len(d.File.Stock)].ID, float64(60*i)
		s.ID, s.Every, s.Count = letters(ids), new(interval), new(trains)
		d.File.Services = append(d.File.Services, s)
	}
	d.Account.Assumed.Say("services %d, each of %d trains %g s apart, on the longest journeys found", len(d.File.Services), trains, interval)
	return nil
}

// letters returns the first of A, B, ..., Z, AA, BB, ... that is not taken.
func letters(taken map[string]bool) string {
	id := string(slices.Repeat([]rune{'A' + rune(len(taken)%26)}, 1+len(taken)/26))
	taken[id] = true
	return id
}

func (d *Draft) serviceOver(journey []string, places *places) scenario.Service {
	s := scenario.Service{From: journey[0], To: places.stationOf(journey[len(journey)-1])}
	previous := places.stationOf(s.From)
	for _, place := range journey[1 : len(journey)-1] {
		if station := places.stationOf(place); station != previous && station != s.To {
			s.Stops, s.Dwell = append(s.Stops, scenario.Call{Stop: station, Dwell: d.dwellAt(place)}), usualDwell
			previous = station
		}
	}
	return s
}

// dwellAt returns the usual dwell that the layout gives for a stop or a station, or nil.
func (d *Draft) dwellAt(place string) *float64 {
	if at, err := d.layout.Destination(place); err == nil && len(at.Stops) > 0 {
		return d.layout.File.Stops[at.Stops[0]].UsualDwell
	}
	return nil
}

// addUsualStock adds a multiple unit that can hold and climb the layout's gradients.
func (d *Draft) addUsualStock(id string, length float64) {
	const gravity, fastest = 9.81, 160
	var steepest, speed float64
	for i := range d.layout.Blocks {
		for _, step := range d.layout.Blocks[i].Gradients {
			steepest = max(steepest, math.Abs(step.Value))
		}
		for _, step := range d.layout.Blocks[i].Speeds {
			speed = max(speed, math.Round(step.Value*3.6))
		}
	}
	needed := math.Ceil(10*(gravity*steepest+0.5)) / 10
	stock := onboard.Stock{ID: id, Length: length, MaxSpeedKMH: min(speed, fastest), Acceleration: max(1, needed), Braking: max(0.8, needed)}
	d.File.Stock = append(d.File.Stock, stock)
	d.Account.Assumed.Say("stock %q is a multiple unit of %g m and %g km/h", id, length, stock.MaxSpeedKMH)
}
