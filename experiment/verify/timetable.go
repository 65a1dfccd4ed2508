package verify

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
)

// addTimetable gives some journeys what a real timetable has: booked times, passing places, fixed
// ways, random delays, workings and connections. Each journey stays one that its walk has made.
func (t *traffic) addTimetable(d *dice) {
	for i := range t.file.Stock {
		if stock := &t.file.Stock[i]; d.chance(0.5) {
			stock.MassT, stock.Regeneration = 2*stock.Length, 0.5
			stock.ResistanceKN = &[3]float64{round(stock.Length / 30), 0, 0.0002}
		}
	}
	for i, w := range t.walks {
		s := &t.file.Services[i]
		s.Stops = slices.Clone(s.Stops)
		addDelays(d, s)
		for _, call := range w.passable {
			if d.chance(0.15) {
				s.Stops[call] = scenario.Call{Stop: s.Stops[call].Stop, Pass: new(0.0)}
			}
		}
		book(d, s, w.metres)
		if d.chance(0.25) {
			t.addVia(d, s, w)
		} else if d.chance(0.4) {
			t.cut(d, i)
		}
	}
	for i := range t.file.Services {
		if d.chance(0.25) {
			t.addConnection(d, &t.file.Services[i], &t.file.Services[d.IntN(len(t.file.Services))])
		}
	}
}

func addDelays(d *dice, s *scenario.Service) {
	some := func() scenario.Distribution {
		return pick(d, []scenario.Distribution{{}, {}, {}, {Exponential: 15}, {Lognormal: scenario.Lognormal{Mean: 15, SD: 10}}, {Empirical: []float64{0, 0, 45}}})
	}
	s.EntryDelay, s.RandomDwell = some(), some()
	if d.chance(0.15) {
		s.DwellGrowth, s.MaxDwell = 0.05, new(90.0)
	}
	if d.chance(0.25) {
		s.Allowance = new(d.oneOf(0, 0.07, 0.2))
	}
}

// book gives a service times, which may be tight or slack, at each place that it passes and at some others.
func book(d *dice, s *scenario.Service, metres float64) {
	share, clock := d.oneOf(0, 0.5, 0.8, 1), s.First
	next := func() *float64 {
		clock += math.Ceil(metres/float64(len(s.Stops)+1)/d.oneOf(8, 15, 40)) + 1
		return new(clock)
	}
	for i := range s.Stops {
		call, at := &s.Stops[i], next()
		switch {
		case call.Pass != nil:
			call.Pass = at
		case d.chance(share):
			clock += d.oneOf(0, 20, 60, 150)
			call.Arrive, call.Depart = at, new(clock)
		}
	}
	if n := len(s.Stops); (n == 0 || s.Stops[n-1].Stop != s.To) && d.chance(share) {
		s.Arrive = next()
	}
	if share > 0 && d.chance(0.5) {
		s.Driving = scenario.ToTime
	}
}

// addVia keeps a service to some tracks of its walk. Under routes, only the walk's platforms are known to have one.
func (t *traffic) addVia(d *dice, s *scenario.Service, w *walk) {
	tracks := w.touched
	if t.routes != nil {
		tracks = w.platforms
	}
	for _, on := range tracks {
		if block := &t.layout.Blocks[on.Block()]; !block.IsPoint() && len(s.Via) < 3 && d.chance(2/float64(len(tracks))) {
			s.Via = append(s.Via, block.Name)
		}
	}
}

// cut makes two services of one, at one of its stops, so that the first forms the second. It may do so again.
func (t *traffic) cut(d *dice, service int) {
	first := &t.file.Services[service]
	stops := len(first.Stops)
	if stops > 0 && first.Stops[stops-1].Stop == first.To {
		stops--
	}
	if stops == 0 {
		return
	}
	at := d.IntN(stops)
	end := first.Stops[at]
	// A first stop at its own origin is one that a formed train does not make again.
	if end.Pass != nil || at == 0 && t.shareStop(end.Stop, first.From) || at+1 < len(first.Stops) && t.shareStop(end.Stop, first.Stops[at+1].Stop) {
		return
	}
	second := *first
	second.ID, second.FormedBy, second.Turnaround = first.ID+"+", first.ID, d.oneOf(0, 30, 200)
	second.From, second.Stops, second.EntrySpeedKMH = end.Stop, slices.Clone(first.Stops[at+1:]), nil
	if at+1 < stops && second.Stops[0].Pass == nil && d.chance(0.3) {
		second.From = second.Stops[0].Stop // it must go there first
	}
	if end.Depart != nil {
		second.First = *end.Depart
	}
	first.To, first.Stops, first.Arrive, first.Ending = end.Stop, first.Stops[:at+1], nil, ""
	t.file.Services = append(t.file.Services, second)
	if d.chance(0.4) {
		t.cut(d, len(t.file.Services)-1)
	}
}

func (t *traffic) shareStop(one, other string) bool {
	a, _ := t.layout.Destination(one)
	b, _ := t.layout.Destination(other)
	return slices.ContainsFunc(a.Stops, func(id blocks.StopID) bool { return slices.Contains(b.Stops, id) })
}

// addConnection has a service wait a while, at a stop before its last, for another that may be anywhere.
func (t *traffic) addConnection(d *dice, s, feeder *scenario.Service) {
	if len(s.Stops) == 0 || len(feeder.Stops) == 0 || feeder == s || feeder.FormedBy != "" {
		return
	}
	at := d.IntN(len(s.Stops))
	call, arrival := &s.Stops[at], feeder.Stops[len(feeder.Stops)-1]
	if call.Pass == nil && arrival.Pass == nil && (at < len(s.Stops)-1 || call.Stop != s.To) {
		call.WaitFor = &scenario.WaitFor{Service: feeder.ID, Stop: arrival.Stop, Transfer: d.oneOf(0, 30), AtMost: new(d.oneOf(20, 120))}
	}
}

// build checks the traffic. A walk may run over tracks in an order that no way of its train does, and then no service keeps its via.
func (t *traffic) build() (*scenario.Scenario, error) {
	if built, err := t.file.Clone().Build(t.layout); err == nil {
		return built, nil
	}
	for i := range t.file.Services {
		t.file.Services[i].Via = nil
	}
	return t.file.Clone().Build(t.layout)
}
