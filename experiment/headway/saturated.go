package headway

import (
	"context"
	"math"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/tidy"
)

const (
	// queued is the length of the shortest queue. Many patterns of alternation divide it.
	queued = 12
	// maxQueued bounds the queue that may be needed for the interval to settle.
	maxQueued = 96
	// settled is the share by which the intervals of two queues may differ.
	settled = 0.005
	// crawl is the speed, in m/s, below which a train counts as queueing.
	crawl = 2
)

// saturated offers trains all at once, and returns the time that each further train
// adds to the whole. The difference between two queues leaves out the start and the
// end, and holds however the services of a mix take their turns.
func (m mix) saturated(ctx context.Context) (float64, Constraint, error) {
	cycles := (queued + len(m.services) - 1) / len(m.services)
	before, _, err := m.drain(ctx, cycles)
	for previous := math.Inf(1); err == nil; cycles *= 2 {
		var after float64
		var head sighting
		if after, head, err = m.drain(ctx, 2*cycles); err != nil {
			break
		}
		added := cycles * len(m.services)
		interval := (after - before) / float64(added)
		if math.Abs(interval-previous) <= settled*interval || 2*added >= maxQueued {
			return tidy.Round(interval), head.constraint(m.layout), nil
		}
		before, previous = after, interval
	}
	return 0, Constraint{}, err
}

// drain returns when the last of a queue finishes, and the head of the queue: the
// last place where a train from its middle is brought to a crawl, or else slowed at all.
func (m mix) drain(ctx context.Context, cycles int) (float64, sighting, error) {
	var head sighting
	crawled, look := false, lookout{}
	result, err := m.run(ctx, m.timetable(m.even(1), cycles), func(sim *experiment.Simulation) bool {
		for _, train := range sim.Trains() {
			if train.Number != (cycles+1)/2 {
				continue
			}
			if why, heldBack := look.heldBack(train); heldBack {
				if slow := train.Onboard.OnTrack() && train.Onboard.Speed() < crawl; slow || !crawled {
					head, crawled = sight(train, why), slow
				}
			}
		}
		return true
	})
	if err != nil {
		return 0, head, err
	}
	last := 0.0
	for _, journey := range result.Journeys {
		last = max(last, *journey.Finished)
	}
	return last, head, nil
}
