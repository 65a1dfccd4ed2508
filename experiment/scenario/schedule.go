package scenario

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
)

// schedule is when a service's first train is at each of its calls, if it is on time. Booked times
// fix it where there are any. Between them it follows from the running times, the dwells and the allowance.
type schedule struct {
	*itinerary
	class  *onboard.Class
	from   string  // the stop or border at which the train is expected to stand at first
	shared []Stage // those of every train, if they are alike
	// hops and times are by call. A waypoint has no hop, and one over a track no time.
	hops  []*onboard.Hop
	times []time.Duration
}

func newSchedule(it *itinerary, class *onboard.Class, origin string, hops []*onboard.Hop) *schedule {
	s := &schedule{itinerary: it, class: class, from: origin, hops: make([]*onboard.Hop, len(it.calls)), times: make([]time.Duration, len(it.calls))}
	for i := range it.calls {
		if it.calls[i].Kind == onboard.Stopping {
			s.hops[i], hops = hops[0], hops[1:]
		}
	}
	from, clock := 0, it.due()
	if it.positions {
		from = 1
	}
	// A formed train changes ends before it is due.
	if !it.carried {
		clock += s.turning(from)
	}
	for from < len(it.calls) {
		to := s.nextStop(from)
		s.times[to] = s.arrival(from, to, clock)
		clock, from = s.departure(to, s.times[to]), to+1
	}
	return s
}

// nextStop returns the first call from one on that is no waypoint.
func (s *schedule) nextStop(from int) int {
	return from + slices.IndexFunc(s.hops[from:], func(h *onboard.Hop) bool { return h != nil })
}

// turning is the time spent on changing ends before the hop that begins with a call.
func (s *schedule) turning(from int) time.Duration {
	if from < len(s.calls) && s.hops[s.nextStop(from)].Turns {
		return s.class.ReversalTime()
	}
	return 0
}

// dwell is the least time at a call, for a train that follows the one before by the service's interval.
func (s *schedule) dwell(call int) time.Duration {
	return s.GrownDwell(s.calls[call].Dwell, Seconds(yamlfile.Or(s.Every, 0)))
}

func (s *schedule) departure(call int, arrival time.Duration) time.Duration {
	ready := max(arrival+s.dwell(call), s.calls[call].Depart)
	if s.calls[call].stable {
		return ready + s.turning(call+1)
	}
	return max(ready, arrival+s.turning(call+1))
}

// arrival returns when a train that leaves at a time gets to a stop, by way of the waypoints from a call on.
func (s *schedule) arrival(from, to int, leaves time.Duration) time.Duration {
	passes, passed := make([]time.Duration, to-from), time.Duration(0)
	for i := from; i < to; i++ {
		if s.times[i] = s.calls[i].Arrive; s.times[i] != 0 {
			passed = max(s.times[i]-leaves, 1)
			passes[i-from] = passed
		}
	}
	if booked := s.calls[to].Arrive; booked != 0 {
		return booked
	}
	running := s.hops[to].Least
	if passed != 0 {
		running = s.hops[to].Through(passes) - passed
	}
	return leaves + passed + time.Duration(float64(running)*(1+s.slack(to, leaves+passed, running)))
}

// slack returns the share to add to the running time to a stop, for a train that sets out at a time: the
// allowance, or else an even share of what the next booked time leaves over. It never makes the train late for that.
func (s *schedule) slack(to int, clock, running time.Duration) float64 {
	if !s.drivesToTime() {
		return 0
	}
	for i := to; i < len(s.calls) && s.calls[i].Kind != onboard.Passing; i++ {
		call := &s.calls[i]
		if call.Kind == onboard.Over {
			continue
		}
		if i > to {
			running += s.hops[i].Least
		}
		stands := s.departure(i, call.Depart) - call.Depart
		booked := call.Arrive
		if booked == 0 && call.Depart != 0 {
			booked = call.Depart - stands
		}
		if booked != 0 && running > 0 {
			return min(max(float64(booked-clock)/float64(running)-1, 0), yamlfile.Or(s.Allowance, math.Inf(1)))
		}
		clock += stands
	}
	return yamlfile.Or(s.Allowance, 0)
}

// GrownDwell returns the dwell at a stop that the last train left some time ago, given the least dwell there.
func (s *Service) GrownDwell(least, since time.Duration) time.Duration {
	grown := least + time.Duration(s.DwellGrowth*float64(since))
	if s.MaxDwell != nil {
		return max(min(grown, Seconds(*s.MaxDwell)), least)
	}
	return grown
}

func (s *Service) drivesToTime() bool {
	if s.Driving != "" {
		return s.Driving == ToTime
	}
	return s.Allowance != nil || slices.ContainsFunc(s.Stops, func(c Call) bool { return c.Pass != nil })
}
