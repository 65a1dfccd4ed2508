package experiment

import (
	"slices"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// Result is what came of a run. Times are seconds from its start.
type Result struct {
	Signalling central.Signalling `json:"signalling"`
	Seed       int64              `json:"seed"`
	Duration   float64            `json:"duration_s"`
	Trains     int                `json:"trains"`
	Arrived    int                `json:"arrived"`
	// Released counts the trains that an operator took off the track.
	Released int `json:"released"`
	// TrainSeconds is the time that trains spent on the track, summed over them.
	TrainSeconds float64             `json:"train_seconds"`
	Violations   []referee.Violation `json:"violations"`
	// Stuck is the trains that could not finish. It is empty for a run that was cut short.
	Stuck    []Stuck   `json:"stuck"`
	Commands []Ruling  `json:"commands"`
	Journeys []Journey `json:"journeys"`
}

// Failed reports whether a rule was broken, or a train could not finish.
func (r *Result) Failed() bool { return len(r.Violations) > 0 || len(r.Stuck) > 0 }

// Stuck is a train that cannot finish, and what it waits for.
type Stuck struct {
	Train string `json:"train"`
	// Block is where its front is. It is empty if the train never got onto the track.
	Block    string `json:"block,omitempty"`
	WaitsFor string `json:"waits_for,omitempty"` // another train
	Why      string `json:"why"`
}

func (s Stuck) String() string {
	if s.Block == "" {
		return s.Train + ", not yet on the track, " + s.Why
	}
	return s.Train + ", on " + s.Block + ", " + s.Why
}

// Ruling is an operator's order, and what the central unit made of it.
type Ruling struct {
	scenario.Command
	Accepted bool   `json:"accepted"`
	Message  string `json:"message"`
}

// Outcome is how far a train got.
type Outcome string

// The outcomes.
const (
	Waiting  Outcome = "waiting" // it is not on the track yet
	Running  Outcome = "running"
	Arrived  Outcome = "arrived"
	Released Outcome = "released" // an operator took it off the track
)

// Journey is the record of one train. A nil time is a moment that never came, or was not booked.
type Journey struct {
	Train   string  `json:"train"`
	Service string  `json:"service"`
	Outcome Outcome `json:"outcome"`
	// Due is when it should have started, and Entered when it was put on the track.
	Due     float64  `json:"due_s"`
	Entered *float64 `json:"entered_s"`
	// Finished is when its rear passed the last border, or it left or stabled at its last stop.
	Finished *float64 `json:"finished_s"`
	// Time runs from Entered to Finished.
	Time *float64 `json:"journey_s"`
	// Delay is how late it reached its last booked stop, or else how late it entered.
	Delay *float64 `json:"delay_s"`
	// Hindered is how long the limit of its authority slowed or held it.
	Hindered float64 `json:"hindered_s"`
	// Trips counts the times that protection applied the emergency brake.
	Trips int     `json:"trips"`
	Calls []Visit `json:"calls,omitempty"`

	train *scenario.Train
	// stage counts the times that the train has stabled on the way.
	stage int
}

// Visit is a call that a train made.
type Visit struct {
	Stop            string   `json:"stop"`
	Arrived         float64  `json:"arrived_s"`
	Departed        *float64 `json:"departed_s"`
	BookedArrival   *float64 `json:"booked_arrival_s,omitempty"`
	BookedDeparture *float64 `json:"booked_departure_s,omitempty"`
}

// newJourney begins the record of a train.
func newJourney(train *scenario.Train) Journey {
	return Journey{Train: train.ID, Service: train.Service.ID, Outcome: Waiting, Due: train.Due.Seconds(), train: train}
}

// note adds one of the train's events to its record.
func (j *Journey) note(e onboard.Event) {
	at := e.At.Seconds()
	switch e.Kind {
	case onboard.Entered:
		if j.Entered == nil {
			j.Outcome, j.Entered, j.Delay = Running, new(at), new(max(at-j.Due, 0))
		}
	case onboard.Arrived:
		j.arrive(e)
	case onboard.Departed:
		if n := len(j.Calls); n > 0 && j.Calls[n-1].Departed == nil {
			j.Calls[n-1].Departed = new(at)
		}
	case onboard.Tripped:
		j.Trips++
	case onboard.Stabled, onboard.Left:
		if e.Kind == onboard.Stabled && j.stage < len(j.train.Later) {
			j.stage++
		} else if j.Outcome == Running {
			j.Outcome, j.Finished, j.Time = Arrived, new(at), new((e.At - scenario.Seconds(*j.Entered)).Seconds())
		}
	}
}

// call returns a call of the stage that the train is on, or nil.
func (j *Journey) call(index int) *onboard.Call {
	calls := j.train.Calls
	if j.stage > 0 {
		calls = j.train.Later[j.stage-1].Calls
	}
	if index < 0 || index >= len(calls) {
		return nil
	}
	return &calls[index]
}

func (j *Journey) arrive(e onboard.Event) {
	visit := Visit{Stop: e.Place, Arrived: e.At.Seconds()}
	if call := j.call(e.Call); call != nil {
		visit.BookedArrival, visit.BookedDeparture = booked(call.Arrive), booked(call.Depart)
		if call.Arrive > 0 {
			j.Delay = new(max(e.At-call.Arrive, 0).Seconds())
		}
	}
	j.Calls = append(slices.Grow(j.Calls, max(len(j.train.Calls)-len(j.Calls), 0)), visit)
}

func booked(at time.Duration) *float64 {
	if at == 0 {
		return nil
	}
	return new(at.Seconds())
}

// summarise makes a result from the records of a scenario's trains, at a time.
func summarise(s *scenario.Scenario, now time.Duration, journeys []Journey, violations []referee.Violation) *Result {
	r := &Result{
		Signalling: s.Signalling, Seed: s.File.Seed, Duration: now.Seconds(), Trains: len(journeys),
		Violations: append([]referee.Violation{}, violations...), Stuck: []Stuck{}, Commands: []Ruling{}, Journeys: journeys,
	}
	var onTrack time.Duration
	for i := range journeys {
		j := &journeys[i]
		switch j.Outcome {
		case Arrived:
			r.Arrived++
		case Released:
			r.Released++
		}
		if j.Finished != nil && j.Entered != nil {
			onTrack += scenario.Seconds(*j.Finished - *j.Entered)
		} else if j.Entered != nil {
			onTrack += now - scenario.Seconds(*j.Entered)
		}
	}
	r.TrainSeconds = onTrack.Seconds()
	return r
}
