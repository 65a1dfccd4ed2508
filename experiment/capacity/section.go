package capacity

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/internal/problem"
)

// Section is the track on which trains run from one place to another. Each is a stop, a station, a border, a signal or a point.
// Every train on that track counts, whichever way it runs.
type Section struct {
	From string `json:"from"`
	To   string `json:"to"`
}

var errEmptySection = errors.New("no train runs over the section")

// spot is an offset in a block.
type spot struct {
	block  blocks.BlockID
	offset blocks.Distance
}

// spotsByName returns where each named place of a layout lies.
func spotsByName(layout *blocks.Layout) map[string][]spot {
	spots := map[string][]spot{}
	add := func(name string, at blocks.Position) {
		spots[name] = append(spots[name], spot{at.On.Block(), at.Offset})
	}
	for _, stop := range layout.Stops {
		add(stop.Name, stop.At)
		if stop.Station != "" {
			add(stop.Station, stop.At)
		}
	}
	for _, end := range layout.Ends {
		for _, out := range end.Outward {
			add(end.Name, layout.At(out.Opposite(), 0))
		}
	}
	for _, signal := range layout.Signals {
		add(signal.Name, signal.At)
	}
	for _, point := range layout.Points {
		for _, leg := range point.Legs {
			add(point.Name, blocks.Position{On: leg.Going(blocks.Forward)})
		}
	}
	return spots
}

func (s *Section) check(layout *blocks.Layout) error {
	if s == nil {
		return nil
	}
	spots := spotsByName(layout)
	for _, name := range []string{s.From, s.To} {
		if spots[name] == nil {
			return fmt.Errorf("there is no place %q for a section to end at; %s", name,
				problem.Cure(name, slices.Values(slices.Sorted(maps.Keys(spots))), "name a stop, a station, a border, a signal or a point"))
		}
	}
	return nil
}

// keep cuts every train's blocking times down to a section.
func (t *timetable) keep(section Section) error {
	spots := spotsByName(t.Layout)
	// The least and the greatest offset of the section in each of its blocks.
	extents := map[blocks.BlockID][2]float64{}
	for _, train := range t.booked {
		for _, s := range train.Trace.Stretches {
			from := t.firstAfter(s, spots[section.From], math.Inf(-1))
			to := t.firstAfter(s, spots[section.To], from)
			for _, leg := range s.Legs {
				if math.IsInf(to, 1) || leg.To <= from || to <= leg.From {
					continue
				}
				a, b := offsetOf(leg, max(from, leg.From)), offsetOf(leg, min(to, leg.To))
				extent, known := extents[leg.On.Block()]
				if !known {
					extent = [2]float64{a, a}
				}
				extents[leg.On.Block()] = [2]float64{min(extent[0], a, b), max(extent[1], a, b)}
			}
		}
	}
	if len(extents) == 0 {
		return errEmptySection
	}
	parts := map[*trace.Trace]*blocking.Path{}
	for i, train := range t.booked {
		if parts[train.Trace] == nil {
			parts[train.Trace] = train.Only(func(s *trace.Stretch) [][2]float64 { return within(s, extents) })
		}
		t.booked[i].Path = parts[train.Trace]
	}
	t.booked.SetPoints()
	return nil
}

// firstAfter returns the first place beyond another at which a stretch passes one of some spots, or infinity.
func (t *timetable) firstAfter(s *trace.Stretch, spots []spot, after float64) float64 {
	first := math.Inf(1)
	for _, leg := range s.Legs {
		for _, spot := range spots {
			if spot.block != leg.On.Block() {
				continue
			}
			if at := leg.From + t.Layout.Into(blocks.Position{On: leg.On, Offset: spot.offset}).Metres(); at > after {
				first = min(first, at)
			}
		}
	}
	return first
}

// offsetOf converts a reading of the odometer.
func offsetOf(leg trace.Leg, at float64) float64 {
	if leg.On.Direction() == blocks.Backward {
		return leg.To - at
	}
	return at - leg.From
}

// within returns the parts of a stretch that lie in some extents, each as long as it can be.
func within(s *trace.Stretch, extents map[blocks.BlockID][2]float64) (parts [][2]float64) {
	const joined = 0.01 // m
	for _, leg := range s.Legs {
		extent, inside := extents[leg.On.Block()]
		if !inside {
			continue
		}
		part := [2]float64{leg.From + extent[0], leg.From + extent[1]}
		if leg.On.Direction() == blocks.Backward {
			part = [2]float64{leg.To - extent[1], leg.To - extent[0]}
		}
		if last := len(parts) - 1; last >= 0 && part[0]-parts[last][1] < joined {
			parts[last][1] = part[1]
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}
