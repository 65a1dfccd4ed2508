package sweep

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/delay"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/yamlfile"
)

// Group is the trains, or the calls, that a statistic is of. The zero value is all trains.
type Group struct {
	Service string `json:"service,omitempty"`
	// Stop is a station, or a stop that belongs to none, and Direction is up or down.
	Stop      string `json:"stop,omitempty"`
	Direction string `json:"direction,omitempty"`
}

// Level is a way to divide the trains into groups.
type Level int

// The levels.
const (
	Overall Level = iota
	ByService
	ByStop
)

var levels = [...]Level{Overall, ByService, ByStop}

func (g Group) level() Level {
	switch {
	case g.Service != "":
		return ByService
	case g.Stop != "":
		return ByStop
	}
	return Overall
}

// The quantities that are observed of each train, or at each call.
const (
	journeyTime = "journey_s"
	entryWait   = "entry_wait_s"
	lateness    = "delay_s"
	lostTime    = "lost_s"
	knockOn     = "knock_on_s"
	hindrance   = "hindered_s"
	energy      = "energy_kwh"
	dwellTime   = "dwell_s"
)

// sample is what one run showed of one group: of each quantity, a value for each train or call.
type sample struct {
	Group
	Observed map[string][]float64 `json:"observed"`
}

// sampler sorts a run's observations into groups, in the order in which those first come.
type sampler struct {
	samples []sample
	index   map[Group]int
}

func (s *sampler) add(g Group, quantity string, value float64) {
	i, known := s.index[g]
	if !known {
		i, s.samples = len(s.samples), append(s.samples, sample{g, map[string][]float64{}})
		s.index[g] = i
	}
	s.samples[i].Observed[quantity] = append(s.samples[i].Observed[quantity], tidy.Round(value))
}

// samplesOf observes the trains that arrived.
func samplesOf(s *scenario.Scenario, result *experiment.Result, delays []delay.Delay) []sample {
	all, direction, ready := sampler{index: map[Group]int{}}, routes.Directions(s.Layout), readyTimes(s, result)
	for i := range result.Journeys {
		j := &result.Journeys[i]
		if j.Outcome != experiment.Arrived {
			continue
		}
		wait := max(*j.Entered-ready[j.Train], 0)
		for _, g := range []Group{{}, {Service: j.Service}} {
			all.add(g, journeyTime, wait+*j.Time)
			all.add(g, entryWait, wait)
			all.add(g, lateness, *j.Delay)
			all.add(g, lostTime, delays[i].Lost)
			all.add(g, knockOn, delays[i].KnockOn)
			all.add(g, hindrance, j.Hindered)
			all.add(g, energy, yamlfile.Or(j.EnergyKWh, math.NaN()))
		}
		for n, call := range j.Calls {
			g := stopGroup(s.Layout, call.Stop, direction)
			if call.BookedArrival != nil {
				all.add(g, lateness, max(call.Arrived-*call.BookedArrival, 0))
			} else if delays[i].Calls != nil {
				all.add(g, lateness, max(delays[i].Calls[n], 0))
			}
			if call.Departed != nil {
				all.add(g, dwellTime, *call.Departed-call.Arrived)
			}
		}
	}
	// A statistic of only some trains would pass for one of all.
	for _, sample := range all.samples {
		for quantity, values := range sample.Observed {
			if slices.ContainsFunc(values, math.IsNaN) {
				delete(sample.Observed, quantity)
			}
		}
	}
	return all.samples
}

// readyTimes returns when each train could first have started: after its own delay, and the turnaround of any train that forms it.
func readyTimes(s *scenario.Scenario, result *experiment.Result) map[string]float64 {
	finished, ready := map[string]*float64{}, map[string]float64{}
	for i := range result.Journeys {
		finished[result.Journeys[i].Train] = result.Journeys[i].Finished
	}
	for i := range s.Trains {
		t := &s.Trains[i]
		ready[t.ID] = t.Start.Seconds()
		if at := finished[t.FormedBy]; at != nil {
			ready[t.ID] = max(ready[t.ID], *at+t.Turnaround.Seconds())
		}
	}
	return ready
}

func stopGroup(layout *blocks.Layout, name string, direction func(blocks.Directed) routes.Direction) Group {
	id, known := layout.StopNamed(name)
	if !known {
		return Group{Stop: name}
	}
	stop := &layout.Stops[id]
	return Group{Stop: cmp.Or(stop.Station, stop.Name), Direction: string(direction(stop.At.On))}
}
