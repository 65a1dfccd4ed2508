package experiment

import (
	"slices"

	"example.com/utcs/experiment/scenario"
)

// KeepRunning says whether the run goes on after its last train has arrived, or when no train can move.
func (s *Simulation) KeepRunning(on bool) {
	s.endless = on
	s.watch.expect(s.now)
}

// AddTrain offers another train like one of the scenario's, now, with its
// timetable moved to match. Its id must be one that no other train has.
func (s *Simulation) AddTrain(like *scenario.Train, id string) {
	train := like.Alone(id).Moved(s.now - like.Start)
	train.Expected += like.Start - like.Due // it is due now, however late the other was
	train.Due = s.now
	journey := new(newJourney(train))
	s.added = append(s.added, journey)
	s.enqueue(journey)
	s.watch.expect(s.now)
}

// Queued is how many trains are due and wait behind another to be put on the track.
func (s *Simulation) Queued() int {
	queued := 0
	for _, o := range s.origins {
		for _, j := range o.queue {
			if j.train.Start <= s.now {
				queued++
			}
		}
	}
	return queued
}

// Faults returns the faults that are present, good until the next step.
func (s *Simulation) Faults() []*scenario.Fault { return s.faults.active }

// SetFault begins a fault at the next step, or heals every fault of its kind and
// target. Its times are not read: it lasts until it is healed. It cannot be one of the central unit.
func (s *Simulation) SetFault(fault scenario.Fault, on bool) {
	f := &s.faults
	f.active = slices.DeleteFunc(f.active, func(other *scenario.Fault) bool {
		return other.Kind == fault.Kind && other.Train == fault.Train && other.Block == fault.Block &&
			other.Point == fault.Point && other.Crossing == fault.Crossing
	})
	if on {
		fault.At, fault.For = s.now.Seconds(), nil
		f.active = append(f.active, &fault)
	}
	f.nextChange = s.now
	s.watch.expect(s.now)
}
