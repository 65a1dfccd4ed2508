package trace

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/figure"
)

const (
	kmh     = 3.6 // per m/s
	gravity = 9.81
)

// RunLabel is the label of a scale of odometer readings.
const RunLabel = "Distance run (m)"

// SpeedCaption explains a speed diagram.
const SpeedCaption = "The speed limit is that of the track or of the train, and holds until the train's rear has cleared it. " +
	"The curves lead to each limit of authority at which the train stopped: the driver brakes at the service rate, " +
	"and protection applies the emergency brake above the safe braking curve."

// Speeds draws the train's speed against distance, with the limits and the braking curves.
func (t *Trace) Speeds(title string) figure.Chart {
	limit := figure.Series{Label: "speed limit", Shape: figure.Solid, Style: figure.Neutral}
	speed := figure.Series{Label: "speed"}
	service := figure.Series{Label: "service braking curve", Shape: figure.Hairline, Style: 2}
	safe := figure.Series{Label: "safe braking curve", Style: 3}
	stock := t.Train.Stock
	for _, s := range t.Stretches {
		var path []figure.Point
		top := 0.0
		for _, sample := range s.Samples {
			path, top = append(path, figure.Point{X: sample.Front, Y: sample.Speed * kmh}), max(top, sample.Speed)
		}
		speed.Paths, limit.Paths = append(speed.Paths, path), append(limit.Paths, t.limits(s))
		for _, rest := range s.Rests() {
			service.Paths = append(service.Paths, t.curve(s, rest.Front, 1.1*top, func(v, gradient float64) float64 {
				return v * v / (2 * (stock.Braking + gravity*gradient))
			}))
			safe.Paths = append(safe.Paths, t.curve(s, rest.Need, 1.1*top, func(v, gradient float64) float64 {
				return t.Train.Class.StoppingDistance(v, gradient).Total()
			}))
		}
	}
	return figure.Chart{
		Title: title + ", from " + t.Train.From + " to " + t.Train.Service.To, Series: []figure.Series{limit, safe, speed, service},
		X: figure.Axis{Label: RunLabel, Tight: true, Marks: t.Marks()}, Y: figure.Axis{Label: "Speed (km/h)", FromZero: true},
	}
}

// Marks names the stops at which the train stood.
func (t *Trace) Marks() []figure.Mark {
	var marks []figure.Mark
	for _, s := range t.Stretches {
		for _, rest := range s.Rests() {
			leg := s.Legs[s.LegAt(rest.Front-hair)]
			for _, id := range t.layout.Blocks[leg.On.Block()].Stops {
				stop := &t.layout.Stops[id]
				at := leg.From + t.layout.Into(stop.At).Metres()
				if stop.At.On == leg.On && math.Abs(at-rest.Front) <= blocks.ArrivalWindow.Metres() {
					marks = append(marks, figure.Mark{At: at, Label: cmp.Or(stop.Station, stop.Name)})
				}
			}
		}
	}
	return marks
}

// zone is a part of a stretch with one speed limit or gradient.
type zone struct{ from, to, value float64 }

func zones(leg Leg, steps []blocks.Step) []zone {
	all := make([]zone, len(steps))
	for i, step := range steps {
		from, to := step.From.Metres(), leg.To-leg.From
		if i+1 < len(steps) {
			to = steps[i+1].From.Metres()
		}
		if leg.On.Direction() == blocks.Forward {
			all[i] = zone{leg.From + from, leg.From + to, step.Value}
		} else {
			all[len(all)-1-i] = zone{leg.To - to, leg.To - from, step.Value}
		}
	}
	return all
}

func (t *Trace) limits(s *Stretch) []figure.Point {
	var path []figure.Point
	first, last := s.Samples[0].Front, s.Samples[len(s.Samples)-1].Front
	for _, leg := range s.Legs {
		for _, z := range zones(leg, t.layout.Blocks[leg.On.Block()].SpeedsFor(leg.On.Direction(), t.Train.Stock.Kinds)) {
			if limit := min(z.value*kmh, t.Train.Stock.MaxSpeedKMH); z.to > first && z.from < last {
				path = append(path, figure.Point{X: max(z.from, first), Y: limit}, figure.Point{X: min(z.to, last), Y: limit})
			}
		}
	}
	return path
}

// gradient is the mean, over a part of a stretch, of the rise in the direction of travel.
func (t *Trace) gradient(s *Stretch, from, to float64) float64 {
	rise := 0.0
	for _, leg := range s.Legs[s.LegAt(from) : s.LegAt(to)+1] {
		sign := 1.0
		if leg.On.Direction() == blocks.Backward {
			sign = -1
		}
		for _, z := range zones(leg, t.layout.Blocks[leg.On.Block()].Gradients) {
			rise += sign * z.value * max(0, min(z.to, to)-max(z.from, from))
		}
	}
	return rise / (to - from)
}

// curve returns the speeds, up to top, from which a train stops at a target.
func (t *Trace) curve(s *Stretch, target, top float64, distance func(speed, gradient float64) float64) []figure.Point {
	const points = 40
	var path []figure.Point
	room := 0.0
	for i := range points + 1 {
		speed := top * float64(i) / points
		for range 2 { // the distance and the gradient over it depend on each other
			room = max(0, distance(speed, t.gradient(s, target-room-1, target)))
		}
		if target-room < s.Samples[0].Front {
			break
		}
		path = append(path, figure.Point{X: target - room, Y: speed * kmh})
	}
	slices.Reverse(path)
	return path
}
