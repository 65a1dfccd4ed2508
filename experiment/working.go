package experiment

import (
	"fmt"
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
)

// wakeEarly is how long before it must be ready a train wakes for its next service, so that its way can be set.
const wakeEarly = 2 * time.Minute

// linkJourneys lets the trains that form or feed others be found. A train whose former is not in the run starts by itself.
func (s *Simulation) linkJourneys() {
	s.journeyOf, s.renamed = map[string]*Journey{}, map[string]string{}
	for i := range s.journeys {
		if t := s.journeys[i].train; t.FormedBy != "" {
			s.journeyOf[t.ID], s.journeyOf[t.FormedBy] = nil, nil
		}
		if t := s.journeys[i].train; t.With != "" {
			s.journeyOf[t.With] = nil
		}
		for _, c := range s.journeys[i].train.Connections {
			s.journeyOf[c.Feeder] = nil
		}
	}
	for i := range s.journeys {
		if _, wanted := s.journeyOf[s.journeys[i].Train]; wanted {
			s.journeyOf[s.journeys[i].Train] = &s.journeys[i]
		}
	}
}

// formed reports whether a train gets its vehicles from another.
func (s *Simulation) formed(j *Journey) bool { return s.journeyOf[j.train.FormedBy] != nil }

// handOn passes the vehicles of a train that has finished to the next service of their working. It reports whether they stay on the track for it.
func (s *Simulation) handOn(t *Train) (stays bool) {
	done := t.Journey
	next := s.journeyOf[done.train.Forms]
	if next == nil || done.Outcome != Arrived || done.train.Coupling != nil {
		return false
	}
	arrived := scenario.Seconds(*done.Finished)
	if n := len(done.Calls); n > 0 && done.Calls[n-1].Departed == nil {
		arrived = scenario.Seconds(done.Calls[n-1].Arrived)
	}
	if next.train.Working != done.train.Working {
		s.comeBack(next, arrived)
		return false
	}
	if !t.Onboard.OnTrack() {
		s.cancelRest(done) // an operator has sent it over a border
		return false
	}
	next.carried = true
	t.Journey, t.hinderedSteps, t.asleep = next, 0, true
	t.formedAt = max(next.train.Start, arrived+next.train.Turnaround)
	t.leaves = t.formedAt - next.train.Class.ReversalTime() - wakeEarly
	if next.train.Positions {
		t.leaves = 0 // it has to get to its origin first
	}
	s.watch.expect(t.formedAt)
	return true
}

// comeBack has a train enter when the vehicles that left the track at some time have been turned round.
func (s *Simulation) comeBack(j *Journey, left time.Duration) {
	train := *j.train
	train.Start = max(train.Start, left+train.Turnaround)
	j.train, s.returning = &train, append(s.returning, j)
	s.watch.expect(train.Start)
}

// startReturning queues the trains whose vehicles have been turned round off the layout.
func (s *Simulation) startReturning() {
	s.returning = slices.DeleteFunc(s.returning, func(j *Journey) bool {
		due := j.train.Start <= s.now+s.approach
		if due {
			s.enqueue(j)
		}
		return due
	})
}

// takeUp wakes a train for the service that it has been handed on to.
func (s *Simulation) takeUp(t *Train) error {
	next := t.Journey.train
	plan := next.Plan
	plan.Late = t.formedAt - next.Due
	if err := t.Onboard.Become(&plan); err != nil {
		return err
	}
	if !next.Positions {
		s.holdAtOrigin(t, next.From)
	}
	return nil
}

func (s *Simulation) holdAtOrigin(t *Train, stop string) {
	t.check.stand(t, stop, t.formedAt)
	s.hold(t, -1, t.formedAt, max(t.Journey.train.Due, 1))
}

// cancelRest gives up the services that the vehicles of a train that an operator has taken away were still to run.
func (s *Simulation) cancelRest(j *Journey) {
	for _, next := range s.formedFrom(j) {
		next.Outcome, next.Finished = Released, new(s.now.Seconds())
	}
}

// stuckBehind lists the services that wait for the vehicles of a stuck train.
func (s *Simulation) stuckBehind(j *Journey) (stuck []Stuck) {
	for _, next := range s.formedFrom(j) {
		stuck = append(stuck, Stuck{Train: next.Train, WaitsFor: next.FormedBy, Why: fmt.Sprintf("is formed by %s", next.FormedBy)})
	}
	return stuck
}

// formedFrom lists the services that the vehicles of a train are still to run, those of any rear portions last.
func (s *Simulation) formedFrom(j *Journey) (later []*Journey) {
	var portions []*Journey
	for ; j != nil; j = s.journeyOf[j.train.Forms] {
		if k := j.train.Coupling; k != nil && k.Divides {
			portion := s.journeyOf[j.train.With]
			portions = append(append(portions, portion), s.formedFrom(portion)...)
		}
		later = append(later, j)
	}
	return append(later[1:], portions...)
}
