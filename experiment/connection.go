package experiment

import (
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// Connection is what came of one train's wait for another. It is listed once the train has left.
type Connection struct {
	Train  string `json:"train"`
	Feeder string `json:"feeder"`
	Stop   string `json:"stop"`
	// FeederArrived is nil if the feeder has not come.
	FeederArrived *float64 `json:"feeder_arrived_s"`
	Departed      float64  `json:"departed_s"`
	// Kept means that the passengers had their time to change.
	Kept bool `json:"kept"`
}

// wait is a standing train's wait for its feeder.
type wait struct {
	*scenario.Connection // nil if there is none
	// It leaves at ready if it need not wait, and at limit whether or not the feeder has come.
	ready, limit time.Duration
}

// farOff is how long a train that waits without limit says that it will stand.
const farOff = time.Hour

// beginStop lengthens the stop that a train has just begun, for passengers who have gathered and for any feeder.
func (s *Simulation) beginStop(t *Train, e onboard.Event) {
	j := t.Journey
	call := j.call(e.Call)
	switch {
	case call == nil || j.isLast(e.Call):
	case j.positions(e.Call):
		if j.carried {
			s.holdAtOrigin(t, e.Place)
		}
	default:
		least, booked := call.Dwell, call.Depart
		t.stabling = e.Call == len(j.calls())-1
		if t.stabling {
			least, booked = j.train.Later[j.stage].Rest, j.train.Later[j.stage].Wake
		}
		ready := e.At + j.train.Service.GrownDwell(least-call.Unforeseen, s.sinceLastTrain(j, e)) + call.Unforeseen
		s.hold(t, len(j.Calls)-1, max(ready, booked), booked)
	}
}

// sinceLastTrain is the time for which passengers have gathered at a stop. Before any train, it is the service's interval.
func (s *Simulation) sinceLastTrain(j *Journey, e onboard.Event) time.Duration {
	if left, known := s.lastLeft[e.Place]; known {
		return max(e.At-left, 0)
	}
	if every := j.train.Service.Every; every != nil {
		return scenario.Seconds(*every)
	}
	return 0
}

// hold keeps a train at one of its stops until it is ready, and then for any connection that it has there.
func (s *Simulation) hold(t *Train, visit int, ready, booked time.Duration) {
	t.wait, t.leaves = wait{ready: ready}, ready
	for i, c := range t.Journey.train.Connections {
		if c.Visit == visit && s.journeyOf[c.Feeder] != nil {
			t.wait.Connection, t.wait.limit = &t.Journey.train.Connections[i], ready+c.AtMost
			if booked != 0 {
				t.wait.limit = booked + c.AtMost
			}
			if c.AtMost != scenario.NoLimit {
				s.watch.expect(t.wait.limit)
			}
		}
	}
	s.watch.expect(ready)
	s.reviewWait(t)
}

// reviewWait tells a standing train when to leave, by what is known of its feeder.
func (s *Simulation) reviewWait(t *Train) {
	w := &t.wait
	if w.Connection != nil {
		feeder, until := s.journeyOf[w.Feeder], min(w.limit, s.now+farOff)
		arrived := feeder.arrivalAt(w.FeederVisit)
		if arrived != nil || feeder.Finished != nil || s.now >= w.limit {
			until = 0
			if arrived != nil && scenario.Seconds(*arrived)+w.Transfer <= w.limit {
				until = scenario.Seconds(*arrived) + w.Transfer
			}
			w.Connection = nil
			s.watch.expect(until)
		}
		t.leaves = max(w.ready, until)
	}
	if !t.stabling {
		t.Onboard.WaitUntil(t.leaves)
	}
}

// arrivalAt returns when a train arrived at one of its stops, or nil.
func (j *Journey) arrivalAt(visit int) *float64 {
	if visit < len(j.Calls) {
		return &j.Calls[visit].Arrived
	}
	return nil
}

// connections lists those of the trains that have left the stops where they had one.
func (s *Simulation) connections(journeys []Journey) (all []Connection) {
	for i := range journeys {
		j := &journeys[i]
		for _, c := range j.train.Connections {
			stop, departed, feeder := j.train.Service.From, j.Entered, s.journeyOf[c.Feeder]
			if c.Visit >= len(j.Calls) || feeder == nil {
				continue
			}
			if c.Visit >= 0 {
				stop, departed = j.Calls[c.Visit].Stop, j.Calls[c.Visit].Departed
			}
			if departed == nil {
				continue
			}
			arrived := feeder.arrivalAt(c.FeederVisit)
			kept := arrived != nil && scenario.Seconds(*arrived)+c.Transfer <= scenario.Seconds(*departed)+time.Microsecond
			all = append(all, Connection{Train: j.Train, Feeder: c.Feeder, Stop: stop, FeederArrived: arrived, Departed: *departed, Kept: kept})
		}
	}
	return all
}
