package experiment

import (
	"time"

	"example.com/utcs/central"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/experiment/scenario"
)

// Result is what came of a run. Times are seconds from its start.
type Result struct {
	Signalling central.Signalling `json:"signalling"`
	// Dispatch names the policy: a built-in one, "random" or "own". It is empty if a remote unit's is not known.
	Dispatch string  `json:"dispatch,omitempty"`
	Seed     int64   `json:"seed"`
	Duration float64 `json:"duration_s"`
	Trains   int     `json:"trains"`
	Arrived  int     `json:"arrived"`
	// Released counts the trains that an operator took off the track.
	Released int `json:"released"`
	// TrainSeconds is the time that trains spent on the track, summed over them.
	TrainSeconds float64             `json:"train_seconds"`
	Violations   []referee.Violation `json:"violations"`
	// Stuck is the trains that could not finish. It is empty for a run that was cut short.
	Stuck    []Stuck  `json:"stuck"`
	Commands []Ruling `json:"commands"`
	// Connections lists the waits of trains for feeders, and the two counts sum it up.
	ConnectionsKept   int          `json:"connections_kept"`
	ConnectionsMissed int          `json:"connections_missed"`
	Connections       []Connection `json:"connections,omitempty"`
	Journeys          []Journey    `json:"journeys"`
	// Mistakes is what the central unit saw trains and terminals do wrong. It does not fail the run, and is empty for a remote unit.
	Mistakes []Mistake `json:"mistakes,omitempty"`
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
