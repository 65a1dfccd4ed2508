package verify

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

const (
	trainHour = 3600
	// spareTrains is how many trains a seed has beyond its train-hour. Only these are ever taken off by the operator.
	spareTrains  = 2
	triesPerWalk = 200
	// shortestTrain, in metres, is the least that is tried on a layout where longer ones do not fit.
	shortestTrain = 5
)

var errNoJourney = errors.New("no train can make a journey on this layout; it needs a border, or a plain track with room for a train")

// dice draws the round numbers that keep a written scenario readable.
type dice struct{ *rand.Rand }

func (d *dice) chance(p float64) bool           { return d.Float64() < p }
func (d *dice) between(low, high int) float64   { return float64(low + d.IntN(high-low+1)) }
func (d *dice) oneOf(values ...float64) float64 { return pick(d, values) }

func pick[T any](d *dice, values []T) T { return values[d.IntN(len(values))] }

func round(value float64) float64 { return math.Round(value*100) / 100 }

// traffic is one seed's scenario, before the faults that are aimed at its trains as they run.
type traffic struct {
	layout *blocks.Layout
	file   *scenario.File
	// span is the time over which its trains come due.
	span   float64
	spare  map[string]bool
	routes *routes.Table // nil if trains need keep to none
	// parked is the blocks on which a train stays for ever.
	parked  map[blocks.BlockID]bool
	walks   []*walk // of the first services
	coupled []*walk // of the trains that divide and are joined
}

// newTraffic makes at least a train-hour of feasible journeys. It adds stops to a layout that has too few.
func newTraffic(d *dice, layout *blocks.Layout, signalling central.Signalling, seed int64) (*traffic, error) {
	if len(layout.Stops) > 0 {
		if t := tryTraffic(d, layout, signalling, seed); t != nil {
			return t, nil
		}
	}
	layout, err := withStops(layout)
	if err != nil {
		return nil, err
	}
	if t := tryTraffic(d, layout, signalling, seed); t != nil {
		return t, nil
	}
	return nil, errNoJourney
}

func tryTraffic(d *dice, layout *blocks.Layout, signalling central.Signalling, seed int64) *traffic {
	timeout := layout.Rules.Timeout.Seconds()
	t := &traffic{layout: layout, routes: routesOf(layout, signalling), span: trainHour / d.between(2, 8), spare: map[string]bool{}, parked: map[blocks.BlockID]bool{}}
	t.file = &scenario.File{
		Format: scenario.Format, Name: fmt.Sprintf("Seed %d on %s", seed, layout.Name), Signalling: signalling, Seed: seed,
		Step: new(min(d.oneOf(0.2, 0.5, 0.5, 0.5), round(timeout/6))),
	}
	if d.chance(0.75) {
		scale := min(timeout/5, 1)
		t.file.Radio = scenario.Radio{Delay: round(scale * d.oneOf(0, 0.1, 0.4)), Jitter: round(scale * d.oneOf(0, 0.1, 0.3)), Loss: d.oneOf(0, 0.01, 0.1)}
	}
	for i := range 1 + d.IntN(3) {
		stock := randomStock(d, layout, fmt.Sprint("stock", i+1))
		for ; stock.Length >= shortestTrain; stock.Length = math.Floor(stock.Length / 2) {
			if t.findWalk(d, &stock) != nil {
				t.file.Stock = append(t.file.Stock, stock)
				break
			}
		}
	}
	if len(t.file.Stock) == 0 || !t.addServices(d) {
		return nil
	}
	for range 1 + d.IntN(3) {
		t.file.Faults = append(t.file.Faults, scenario.Fault{Kind: scenario.Crash, At: d.between(20, int(t.span)), For: new(d.oneOf(0.5, 2, 10, 40))})
	}
	return t
}

func (t *traffic) findWalk(d *dice, stock *onboard.Stock) *walk {
	for range triesPerWalk {
		if w := newWalk(d, t, stock); w.run(d.IntN(5)) {
			return w
		}
	}
	return nil
}

func (t *traffic) addServices(d *dice) bool {
	var walks []*walk
	for seconds, misses := 0.0, 0; len(t.spare) < spareTrains; {
		stock := &t.file.Stock[d.IntN(len(t.file.Stock))]
		w := t.findWalk(d, stock)
		if w == nil {
			if misses++; misses > triesPerWalk {
				return false
			}
			continue
		}
		w.service.ID, w.service.First, w.service.Dwell = fmt.Sprint("T", len(walks)+1), d.between(0, int(t.span)), d.oneOf(0, 10, 30, 60)
		if seconds >= trainHour {
			t.spare[w.service.ID] = true
		}
		seconds += max(w.leastSeconds(stock), 1)
		walks = append(walks, w)
	}
	for _, w := range walks {
		if w.mayStay(walks) && d.chance(0.5) {
			w.service.Ending, t.parked[w.front.On.Block()] = protocol.EndingStable, true
		}
		t.file.Services = append(t.file.Services, w.service)
	}
	t.walks = walks
	return true
}

// randomStock makes a train that can start and stop on the layout's steepest gradient.
func randomStock(d *dice, layout *blocks.Layout, id string) onboard.Stock {
	const gravity = 9.81
	pull := 0.0
	for i := range layout.Blocks {
		for _, step := range layout.Blocks[i].Gradients {
			pull = max(pull, gravity*math.Abs(step.Value))
		}
	}
	stock := onboard.Stock{
		ID: id, Length: d.oneOf(20, 40, 60, 80, 120, 160, 220), MaxSpeedKMH: d.oneOf(50, 80, 100, 140),
		Acceleration: round(pull + d.oneOf(0.3, 0.6, 1)), Braking: round(pull + d.oneOf(0.4, 0.7, 1)), Ideal: d.chance(0.15),
	}
	if !stock.Ideal {
		stock.PositionError = new(d.oneOf(0.5, 2, 2, 4))
		stock.EmergencyBraking = new(round(pull + (stock.Braking-pull)*d.oneOf(0.8, 1, 1.3)))
	}
	// One that could not stop near enough to a platform is given a better position, or none to doubt.
	if _, err := onboard.NewClass(layout, stock); err != nil {
		stock.PositionError = new(0.5)
	}
	if _, err := onboard.NewClass(layout, stock); err != nil {
		stock.Ideal, stock.PositionError, stock.EmergencyBraking = true, nil, nil
	}
	return stock
}

func positionError(stock *onboard.Stock) float64 {
	if stock.Ideal {
		return 0
	}
	return *stock.PositionError
}

// guaranteedRate is the least adhesion with which a train must still be safe.
func guaranteedRate(stock *onboard.Stock) float64 {
	if stock.Ideal {
		return stock.Braking
	}
	return *stock.EmergencyBraking
}
