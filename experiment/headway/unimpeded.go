package headway

import (
	"context"
	"errors"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

const (
	// settling is the time, in seconds, that the line gets to forget a train that has left.
	settling = 120
	// noisyTrains is how many trains, at least, must pass unimpeded over a radio with jitter or loss.
	noisyTrains = 10
	// maxTrains bounds one trial.
	maxTrains = 400
)

// search finds the tightest timetable of a mix in which no train is impeded.
type search struct {
	mix
	alone *trace.Trace
	// reach is how many steps apart two trains can be, and still meet.
	reach int
	// usual is how many steps each limit holds a train back even with the line to itself,
	// as a point does that lies just beyond a stop and has to be thrown.
	usual map[hindrance]int
	// bound is what impeded the latest trial that failed at the edge of a clear one.
	bound Constraint
	// seen is what impeded the latest trial that failed.
	seen sighting
}

type hindrance struct {
	service string
	limit
}

func newSearch(ctx context.Context, m mix) (*search, error) {
	s := &search{mix: m, usual: map[hindrance]int{}}
	longest := 0.0
	for i, service := range m.services {
		traces, err := m.traces(ctx, []scenario.Service{service})
		if err != nil {
			return nil, err
		}
		if i == 0 {
			s.alone = traces[0]
		}
		longest = max(longest, traces[0].End())
	}
	s.reach = m.steps(longest) + slices.Max(m.shifts) - slices.Min(m.shifts)
	err := s.watch(ctx, s.timetable(s.even(s.far()), max(3, s.leastCycles())), func(_ *experiment.Train, h hindrance, steps int) bool {
		s.usual[h] = max(s.usual[h], steps)
		return true
	})
	return s, err
}

// far is a gap at which trains cannot meet.
func (s *search) far() int { return s.reach + s.steps(settling) }

func (s *search) leastCycles() int {
	if s.noisy() {
		return (noisyTrains + len(s.services) - 1) / len(s.services)
	}
	return 2
}

// watch runs services, and calls held, until it returns false, for each step in which a train is held back.
func (s *search) watch(ctx context.Context, services []scenario.Service, held func(train *experiment.Train, h hindrance, steps int) bool) error {
	type tally struct {
		train *scenario.Train
		hindrance
	}
	steps, look := map[tally]int{}, lookout{}
	_, err := s.run(ctx, services, func(sim *experiment.Simulation) bool {
		for _, train := range sim.Trains() {
			why, heldBack := look.heldBack(train)
			// A train that waits to enter, and for no other, may only have lost its path on the radio.
			if !heldBack || why == (limit{reason: protocol.ReasonEntry}) && s.noisy() {
				continue
			}
			s.seen = sight(train, why)
			if why.reason == protocol.ReasonEntry || why.reason == protocol.ReasonTraffic {
				why.cause = "" // the name of a train, which differs from one to the next
			}
			key := tally{train.Train, hindrance{train.Service.ID, why}}
			if steps[key]++; !held(train, key.hindrance, steps[key]) {
				return false
			}
		}
		return true
	})
	return err
}

// clear reports whether the mix runs unimpeded with some gaps. It runs enough
// cycles for the last train to start after the first has finished.
func (s *search) clear(ctx context.Context, gaps []int) (bool, error) {
	if sum(gaps) == 0 {
		return false, nil
	}
	cycles := min(max(s.reach/sum(gaps)+2, s.leastCycles()), max(2, maxTrains/len(gaps)))
	unimpeded := true
	err := s.watch(ctx, s.timetable(gaps, cycles), func(_ *experiment.Train, h hindrance, steps int) bool {
		unimpeded = steps <= s.usual[h]
		return unimpeded
	})
	return unimpeded, err
}

// bisect returns a gap that is clear while one step less is not, between an impeded one and a clear one.
func (s *search) bisect(ctx context.Context, impeded, free int, gapsOf func(int) []int) (int, error) {
	for free-impeded > 1 {
		middle := (impeded + free) / 2
		ok, err := s.clear(ctx, gapsOf(middle))
		if err != nil {
			return 0, err
		}
		if ok {
			free = middle
		} else {
			impeded = middle
		}
	}
	return free, nil
}

// tightest finds the least even gap, and then closes each gap of a mix as far as it will go.
func (s *search) tightest(ctx context.Context) ([]int, error) {
	gap, err := s.leastEven(ctx)
	if err != nil {
		return nil, err
	}
	gaps := s.even(gap)
	with := func(i, gap int) []int {
		changed := slices.Clone(gaps)
		changed[i] = gap
		return changed
	}
	for i := 0; len(gaps) > 1 && i < len(gaps); i++ {
		if gaps[i], err = s.bisect(ctx, -1, gaps[i], func(gap int) []int { return with(i, gap) }); err != nil {
			return nil, err
		}
	}
	widest := slices.Index(gaps, slices.Max(gaps))
	if gaps[widest] <= 1 {
		return nil, errors.New("trains are not impeded even one step apart; shorten the step")
	}
	if _, err := s.clear(ctx, with(widest, gaps[widest]-1)); err != nil {
		return nil, err
	}
	s.bound = s.seen.constraint(s.layout)
	return gaps, nil
}

// leastEven climbs from below, because a longer gap is not always the safer one: at
// a terminus or a junction, trains may pass one another only in windows of time.
// Trials that fail end early, which makes the climb cheap.
func (s *search) leastEven(ctx context.Context) (int, error) {
	growth := 0.01
	if s.simple() {
		growth = 1
	}
	for impeded := 0; ; {
		gap := impeded + max(s.steps(1), 1, int(math.Round(float64(impeded)*growth)))
		gap = min(gap, s.far())
		ok, err := s.clear(ctx, s.even(gap))
		switch {
		case err != nil:
			return 0, err
		case ok:
			return s.bisect(ctx, impeded, gap, s.even)
		case gap == s.far():
			return 0, errors.New("trains are held back however far apart they run, by " + s.seen.constraint(s.layout).Text)
		}
		impeded = gap
	}
}

// simple reports whether trains only ever follow one another along one track, so that a longer gap never hurts.
func (s *search) simple() bool {
	run := s.alone.Blocks()
	shared := func(id blocks.BlockID) bool {
		return s.layout.Blocks[id].IsPoint() || len(s.layout.Blocks[id].Crosses) > 0
	}
	return len(s.services) == 1 && len(s.alone.Stretches) == 1 && !slices.ContainsFunc(run, shared) &&
		len(slices.Compact(slices.Sorted(slices.Values(run)))) == len(run)
}
