package experiment

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// couple divides a train, or joins it with its partner, once it is ready for that.
func (s *Simulation) couple(t *Train) {
	switch j := t.Journey; {
	case t.Onboard.Joined() && j.Outcome == Running:
		s.note(t, []onboard.Event{{Kind: onboard.Left, At: max(s.now, t.check.until), Call: len(j.calls()) - 1, Place: j.train.Service.To}})
	case !t.Onboard.AtCoupling():
	case j.train.Coupling.Divides:
		s.divide(t)
	default:
		if second := s.journeyOf[j.train.With]; second.Outcome == Arrived && s.now >= scenario.Seconds(*second.Finished) {
			s.reform(t, s.journeyOf[cmp.Or(j.train.Forms, second.train.Forms)], second.arrivedAt())
		}
	}
}

// arrivedAt is when a train made its latest call.
func (j *Journey) arrivedAt() time.Duration { return scenario.Seconds(j.Calls[len(j.Calls)-1].Arrived) }

func (s *Simulation) divide(t *Train) {
	whole := t.Journey
	j := s.journeyOf[whole.train.With]
	rear := &Train{Train: j.train, client: client{id: j.Train, role: protocol.RoleTrain}}
	plan := s.form(rear, j, whole.arrivedAt())
	var err error
	if rear.Onboard, err = t.Onboard.Uncouple(j.train.Class, plan); err != nil {
		s.fail(err)
		return
	}
	s.reform(t, s.journeyOf[whole.train.Forms], whole.arrivedAt())
	s.setGoing(rear)
	s.holdAtOrigin(rear, plan.From)
}

// form gives a train the journey of a service whose vehicles have stood together, or apart, since a time. It returns its plan.
func (s *Simulation) form(t *Train, next *Journey, since time.Duration) onboard.Plan {
	next.carried = true
	t.Journey, t.hinderedSteps, t.formedAt = next, 0, max(next.train.Start, since+next.train.Turnaround)
	plan := next.train.Plan
	plan.Late = t.formedAt - next.train.Due
	return plan
}

// reform ends the service of a train that stands at a coupling, and makes it the front portion or the joined train.
func (s *Simulation) reform(t *Train, next *Journey, since time.Duration) {
	s.note(t, []onboard.Event{{Kind: onboard.Stabled, At: s.now, Call: len(t.Journey.calls()) - 1, Place: next.train.From}})
	plan := s.form(t, next, since)
	if err := t.Onboard.Reform(next.train.Class, &plan); err != nil {
		s.fail(err)
		return
	}
	s.holdAtOrigin(t, plan.From)
	// Whichever of a pair came first gives the joined train its name.
	if planned := next.train.Working; planned != t.ID {
		s.renamed[planned], t.client.planned = t.ID, planned
		for _, other := range s.trains {
			s.tellNames(other)
		}
	}
}

// tellNames tells a train of those that go by another name than the scenario's.
func (s *Simulation) tellNames(t *Train) {
	for _, planned := range slices.Sorted(maps.Keys(s.renamed)) {
		if t.Onboard != nil {
			t.Onboard.Rename(planned, s.renamed[planned])
		}
	}
}

// nameOf returns the name by which the central unit knows the train of a working.
func (s *Simulation) nameOf(working string) string { return cmp.Or(s.renamed[working], working) }

// isAwaited reports whether a train is to be joined with one that has started. Others at its origin may be waiting for that.
func (s *Simulation) isAwaited(j *Journey) bool {
	k := j.train.FirstCoupling()
	return k != nil && !k.Divides && slices.ContainsFunc(s.trains, func(t *Train) bool { return t.ID == s.nameOf(k.Partner) })
}

// offerAwaited offers the trains of a queue that are due, and that a partner waits for.
func (s *Simulation) offerAwaited(o *origin) {
	o.queue = slices.DeleteFunc(o.queue, func(j *Journey) bool {
		due := j.train.Start <= s.now && s.isAwaited(j)
		if due {
			s.offer(j)
		}
		return due
	})
}
