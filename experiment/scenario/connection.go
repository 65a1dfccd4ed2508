package scenario

import (
	"cmp"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/onboard"
)

// WaitFor is a connection, as it is written on the call of the train that waits.
type WaitFor struct {
	Service string `json:"service" short:"true" doc:"The service that brings the passengers."`
	// Stop is where that service calls, if that is not the station of this call.
	Stop     string  `json:"stop,omitempty" doc:"Where that service calls, if not at this station."`
	Transfer float64 `json:"transfer,omitempty" doc:"The seconds that passengers need to change."`
	// AtMost is the longest wait beyond the booked departure, or else beyond the dwell.
	AtMost *float64 `json:"at_most,omitempty" doc:"The longest wait, in seconds."`
}

// Connection is one train's wait for another.
type Connection struct {
	// Visit counts, from 0, the stops that the train has made before. It is -1 at the origin of a train that is formed there.
	Visit int
	// Feeder is the other train, and FeederVisit the stop of it that is waited for.
	Feeder      string
	FeederVisit int
	// AtMost is NoLimit if none was given.
	Transfer, AtMost time.Duration
}

// NoLimit is a wait that outlasts any run.
const NoLimit = time.Duration(math.MaxInt64 / 2)

// arrival is a stop that one train is due to make.
type arrival struct {
	at    time.Duration
	train string
	visit int
}

// addConnections finds the feeder of each train that waits for one. It is given each train's schedule.
func (b *builder) addConnections(schedules []*schedule) {
	arrivals := map[*WaitFor][]arrival{}
	for i, s := range schedules {
		t := &b.Trains[i]
		if s == nil {
			continue
		}
		connect := func(c *Call, visit int, leaves time.Duration) {
			if c == nil || c.WaitFor == nil {
				return
			}
			if _, known := arrivals[c.WaitFor]; !known {
				arrivals[c.WaitFor] = b.feederArrivals(c, s.Service, schedules)
			}
			w := Connection{Visit: visit, Transfer: Seconds(c.WaitFor.Transfer), AtMost: NoLimit}
			if c.WaitFor.AtMost != nil {
				w.AtMost = Seconds(*c.WaitFor.AtMost)
			}
			if feeders := arrivals[c.WaitFor]; len(feeders) > 0 {
				feeder := nearest(feeders, leaves+t.shift()-w.Transfer)
				w.Feeder, w.FeederVisit = feeder.train, feeder.visit
				t.Connections = append(t.Connections, w)
			}
		}
		connect(s.origin, -1, s.due())
		for visit, call := range s.visits() {
			connect(s.calls[call].written, visit, s.departure(call, s.times[call]))
		}
	}
}

// visits returns the calls at which a train stops for its service.
func (it *itinerary) visits() (calls []int) {
	for i := range it.calls {
		if it.calls[i].Kind == onboard.Stopping && (i > 0 || !it.positions) {
			calls = append(calls, i)
		}
	}
	return calls
}

// feederArrivals lists, in order of time, the stops that a call's feeder service makes where passengers can change.
func (b *builder) feederArrivals(c *Call, own *Service, schedules []*schedule) (arrivals []arrival) {
	feeder := b.services[c.WaitFor.Service]
	if feeder == nil || slices.Contains(schedules[feeder.firstTrain:][:feeder.trains], nil) {
		return nil
	}
	place := cmp.Or(c.WaitFor.Stop, c.Stop)
	stops := b.stopsOf(place)
	near := func(id blocks.StopID) bool {
		station := b.Layout.Stops[id].Station
		return slices.Contains(stops, id) || c.WaitFor.Stop == "" && station != "" && station == b.Layout.Stops[stops[0]].Station
	}
	for i := feeder.firstTrain; i < feeder.firstTrain+feeder.trains; i++ {
		s, t := schedules[i], &b.Trains[i]
		for visit, call := range s.visits() {
			if slices.ContainsFunc(b.stopsOf(s.calls[call].To), near) {
				arrivals = append(arrivals, arrival{s.times[call] + t.shift(), t.ID, visit})
			}
		}
	}
	if len(arrivals) == 0 {
		b.doc.Errorf(&c.WaitFor.Service, "service %q does not call at %q, where %q waits for it; give the two stops one station, or name its stop in wait_for",
			feeder.ID, place, own.ID)
	}
	slices.SortStableFunc(arrivals, func(x, y arrival) int { return cmp.Compare(x.at, y.at) })
	return arrivals
}

// nearest returns the arrival that is nearest to a time, and of two the earlier.
func nearest(arrivals []arrival, to time.Duration) arrival {
	i, _ := slices.BinarySearchFunc(arrivals, to, func(a arrival, to time.Duration) int { return cmp.Compare(a.at, to) })
	if i == len(arrivals) || i > 0 && to-arrivals[i-1].at <= arrivals[i].at-to {
		i--
	}
	return arrivals[i]
}

func (b *builder) checkWaitFor(it *itinerary) {
	for i := range it.calls {
		c := it.calls[i].written
		if c == nil || c.WaitFor == nil {
			continue
		}
		w := c.WaitFor
		b.time(&w.Transfer, "transfer")
		b.time(w.AtMost, "at_most")
		if w.Stop != "" {
			b.destination(&w.Stop)
		}
		switch {
		case i == len(it.calls)-1:
			b.doc.Errorf(&w.Service, "service %q ends at %q, so it has no departure to hold; put wait_for on the service that leaves", it.ID, c.Stop)
		case b.serviceNamed(&w.Service) == it:
			b.doc.Errorf(&w.Service, "service %q waits for itself; name the service that brings the passengers", it.ID)
		}
	}
}
