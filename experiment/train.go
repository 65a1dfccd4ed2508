package experiment

import (
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Train is a train that has started and not finished.
type Train struct {
	// Train is the first of its working, whose id it keeps. Journey is that of the service which it now runs.
	*scenario.Train
	// Onboard is nil where a stand-in has the train's place.
	Onboard *onboard.Train
	Journey *Journey

	client        client
	standIn       *standIn
	hinderedSteps time.Duration
	faults        []onboard.Fault
	// stabling means that it shuts down at its present stop, and asleep that it has.
	stabling, asleep bool
	// leaves is when it wakes, or leaves its stop, and formedAt when its present service could first start.
	leaves, formedAt time.Duration
	wait             wait
	check            callCheck
	refusal          string // the central unit's latest
	progress
}

// origin is a border or a stop where trains wait to be put on the track. Only the first is offered to the central unit.
type origin struct {
	name    string
	offered *Journey
	queue   []*Journey
}

// startTrains queues the trains that are due, and offers the first at each origin.
func (s *Simulation) startTrains() {
	for ; s.started < len(s.journeys) && s.journeys[s.started].train.Start <= s.now+s.approach; s.started++ {
		if j := &s.journeys[s.started]; !s.formed(j) {
			s.enqueue(j)
		}
	}
	if len(s.returning) > 0 {
		s.startReturning()
	}
	if len(s.origins) == 0 {
		return
	}
	s.origins = slices.DeleteFunc(s.origins, func(o *origin) bool {
		if o.offered != nil && o.offered.Outcome == Waiting {
			s.offerAwaited(o)
			return false
		}
		if len(o.queue) == 0 {
			return true
		}
		if next := o.queue[0].train; next.Start <= s.now+next.Approach() {
			o.offered, o.queue = o.queue[0], o.queue[1:]
			s.offer(o.offered)
		}
		return false
	})
}

func (s *Simulation) enqueue(j *Journey) {
	at := slices.IndexFunc(s.origins, func(o *origin) bool { return o.name == j.train.From })
	if at < 0 {
		at, s.origins = len(s.origins), append(s.origins, &origin{name: j.train.From})
	}
	s.origins[at].queue = append(s.origins[at].queue, j)
}

func (s *Simulation) offer(j *Journey) {
	t := &Train{Train: j.train, Journey: j, client: client{id: j.Train, role: protocol.RoleTrain}}
	plan := t.Plan
	plan.Start, plan.EnterAt, plan.Late = s.now, t.Start, max(s.now, t.Start)-t.Due
	if program := s.options.Trains[t.ID]; program != nil {
		t.standIn = &standIn{sim: s, program: program, id: t.ID}
		t.client.talker, t.client.party = t.standIn, s.referee.Train(t.ID, nil)
		t.standIn.book(t.Class, plan)
	} else {
		var err error
		if t.Onboard, err = onboard.NewTrain(t.Class, plan); err != nil {
			s.fail(err)
			return
		}
	}
	s.setGoing(t)
}

// setGoing adds a train to the run.
func (s *Simulation) setGoing(t *Train) {
	if t.Onboard != nil {
		t.client.train, t.client.talker, t.client.party = t.Onboard, t.Onboard, s.referee.Train(t.ID, t.Onboard)
	}
	s.tellNames(t)
	// Orders to a unit that runs elsewhere are not seen here, and a random part sends trains anywhere.
	t.check.diverted = s.options.Remote != nil || s.scenario.File.Random.Misroutes()
	s.trains = append(s.trains, t)
	s.afflictTrain(t)
}

// retireTrains records what each train has done, and lets go of those that have finished.
func (s *Simulation) retireTrains() {
	retired := false
	for _, t := range s.trains {
		if t.standIn != nil {
			s.note(t, t.standIn.events)
			t.standIn.events = nil
		} else if events := t.Onboard.Events(); len(events) > 0 {
			s.note(t, events)
		}
	}
	// A feeder's arrival is known to all before any of them looks for it.
	for _, t := range s.trains {
		if t.wait.Connection != nil {
			s.reviewWait(t)
		}
		if t.Journey.train.Coupling != nil {
			s.couple(t)
		}
		if t.done() {
			s.disconnect(&t.client)
			retired = s.rest(t) || retired
		}
	}
	if retired {
		s.trains = slices.DeleteFunc(s.trains, func(t *Train) bool { return t.done() && !t.asleep })
	}
}

func (t *Train) done() bool {
	if t.standIn != nil {
		return t.standIn.parted && len(t.standIn.arrived) == 0
	}
	return t.Onboard.Done()
}

func (s *Simulation) note(t *Train, events []onboard.Event) {
	for _, e := range events {
		if s.options.Trace != nil {
			s.trace(e.At, t.ID, "%s %s %s", e.Kind, e.Place, e.Text)
		}
		if t.Onboard != nil {
			s.checkEvent(t, e)
		}
		t.Journey.note(e)
		switch e.Kind {
		case onboard.Refused:
			t.refusal = e.Text
		case onboard.Arrived:
			t.refusal, t.called = "", t.Onboard.Odometer()
			if call := t.Journey.call(e.Call); call != nil {
				s.watch.expect(max(e.At+call.Dwell, call.Depart))
			}
			s.beginStop(t, e)
		case onboard.Departed:
			s.lastLeft[e.Place] = e.At
		case onboard.Entered:
			s.watch.expect(e.At)
		case onboard.Left, onboard.Stabled:
			s.watch.expect(e.At)
			t.Journey.takeEnergy(t.Onboard)
		}
	}
}

// rest keeps a train that has stabled, on its way or between two services, until it is due to wake. It reports whether the train has finished.
func (s *Simulation) rest(t *Train) (finished bool) {
	if !t.asleep && t.Journey.Outcome == Running && t.Journey.stage > 0 {
		t.asleep, t.wait.ready = true, max(t.wait.ready, s.now+t.Journey.train.Later[t.Journey.stage-1].Rest)
		t.leaves = max(t.leaves, t.wait.ready)
		s.watch.expect(t.leaves)
	}
	if !t.asleep && !s.handOn(t) {
		return true
	}
	if s.now < t.leaves {
		return false
	}
	t.asleep, t.stabling = false, false
	var err error
	if j := t.Journey; j.stage > 0 {
		err = t.Onboard.Wake(j.calls(), j.train.Later[j.stage-1].Ending)
	} else {
		err = s.takeUp(t)
	}
	if err != nil {
		s.fail(err)
	}
	s.connect(&t.client)
	return false
}

// divert notes that an operator has sent a train elsewhere.
func (s *Simulation) divert(id string) {
	for _, t := range s.trains {
		t.check.diverted = t.check.diverted || t.ID == id
	}
}

// release takes a train off the track, as the staff do whose word the operator has.
func (s *Simulation) release(id string) {
	at := slices.IndexFunc(s.trains, func(t *Train) bool { return t.ID == id })
	// Of a train that still reports, the order frees only the track behind.
	if _, stays := s.host.row(id); stays {
		return
	}
	s.removeUnannounced(id)
	if at < 0 {
		return
	}
	t := s.trains[at]
	s.trains = slices.Delete(slices.Clone(s.trains), at, at+1)
	s.disconnect(&t.client)
	t.Journey.takeEnergy(t.Onboard)
	if t.Journey.Outcome != Arrived {
		t.Journey.Outcome, t.Journey.Finished = Released, new(s.now.Seconds())
	}
	s.cancelRest(t.Journey)
}
