package experiment

import (
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// Journey is the record of one train. A nil time is a moment that never came, or was not booked.
type Journey struct {
	Train   string  `json:"train"`
	Service string  `json:"service"`
	Outcome Outcome `json:"outcome"`
	// FormedBy is the train whose vehicles it has.
	FormedBy string `json:"formed_by,omitempty"`
	// Due is when it should have started, and Entered when it was put on the track or, if it was there already, set off.
	Due     float64  `json:"due_s"`
	Entered *float64 `json:"entered_s"`
	// Finished is when its rear passed the last border, or it left or stabled at its last stop.
	Finished *float64 `json:"finished_s"`
	// Time runs from Entered to Finished.
	Time *float64 `json:"journey_s"`
	// Delay is how late it reached its destination. Until then it is how late it was when it entered, or at its last booked time.
	Delay *float64 `json:"delay_s"`
	// Hindered is how long the limit of its authority slowed or held it.
	Hindered float64 `json:"hindered_s"`
	// Trips counts the times that protection applied the emergency brake.
	Trips int `json:"trips"`
	// EnergyKWh is the work done at the wheel, and Energy says where that went. Both are nil if the stock has no mass.
	EnergyKWh *float64        `json:"energy_kwh,omitempty"`
	Energy    *onboard.Energy `json:"energy,omitempty"`
	Calls     []Visit         `json:"calls,omitempty"`
	Passes    []Pass          `json:"passes,omitempty"`

	train *scenario.Train
	// stage counts the times that the train has stabled on the way.
	stage int
	// carried means that its train is on the track already, as the one that forms it.
	carried bool
	// timed means that Delay is that at a booked arrival.
	timed bool
}

// Visit is a call that a train made.
type Visit struct {
	Stop            string   `json:"stop"`
	Arrived         float64  `json:"arrived_s"`
	Departed        *float64 `json:"departed_s"`
	BookedArrival   *float64 `json:"booked_arrival_s,omitempty"`
	BookedDeparture *float64 `json:"booked_departure_s,omitempty"`
}

// Pass is a stop that a train was booked to pass, and did.
type Pass struct {
	Stop   string  `json:"stop"`
	Passed float64 `json:"passed_s"`
	Booked float64 `json:"booked_s"`
}

// newJourney begins the record of a train.
func newJourney(train *scenario.Train) Journey {
	return Journey{Train: train.ID, Service: train.Service.ID, Outcome: Waiting, FormedBy: train.FormedBy, Due: train.Due.Seconds(), train: train}
}

// note adds one of the train's events to its record.
func (j *Journey) note(e onboard.Event) {
	at := e.At.Seconds()
	switch e.Kind {
	case onboard.Entered:
		if !j.carried {
			j.enter(at)
		}
	case onboard.Arrived:
		j.arrive(e)
	case onboard.Passed:
		if call := j.call(e.Call); call != nil && call.Kind == onboard.Passing {
			j.Passes, j.Delay = append(j.Passes, Pass{e.Place, at, call.Arrive.Seconds()}), lateness(e.At, call.Arrive)
		}
	case onboard.Departed:
		if j.carried && j.leavesOrigin(e.Call) {
			j.enter(at)
		}
		if n := len(j.Calls); n > 0 && j.Calls[n-1].Departed == nil {
			j.Calls[n-1].Departed = new(at)
		}
	case onboard.Tripped:
		j.Trips++
	case onboard.Stabled, onboard.Left:
		if e.Kind == onboard.Stabled && j.stage < len(j.train.Later) {
			j.stage++
		} else if j.Outcome == Running {
			j.finish(e)
		}
	}
}

func (j *Journey) enter(at float64) {
	if j.Entered == nil {
		j.Outcome, j.Entered, j.Delay = Running, new(at), new(max(at-j.Due, 0))
	}
}

// calls returns those of the stage that the train is on.
func (j *Journey) calls() []onboard.Call {
	if j.stage > 0 {
		return j.train.Later[j.stage-1].Calls
	}
	return j.train.Calls
}

// call returns a call of the stage that the train is on, or nil.
func (j *Journey) call(index int) *onboard.Call {
	if calls := j.calls(); index >= 0 && index < len(calls) {
		return &calls[index]
	}
	return nil
}

// positions reports whether a call only brings the train to its origin.
func (j *Journey) positions(call int) bool { return j.train.Positions && j.stage == 0 && call == 0 }

func (j *Journey) leavesOrigin(call int) bool {
	return j.positions(call) || !j.train.Positions && j.stage == 0 && call < 0
}

func (j *Journey) isLast(call int) bool {
	return j.stage == len(j.train.Later) && call == len(j.calls())-1
}

func (j *Journey) arrive(e onboard.Event) {
	if j.positions(e.Call) {
		return
	}
	visit := Visit{Stop: e.Place, Arrived: e.At.Seconds()}
	if call := j.call(e.Call); call != nil {
		visit.BookedArrival, visit.BookedDeparture = booked(call.Arrive), booked(call.Depart)
		if j.isLast(e.Call) {
			j.reachDestination(e.At)
		} else if call.Arrive > 0 {
			j.Delay, j.timed = lateness(e.At, call.Arrive), true
		}
	}
	j.Calls = append(slices.Grow(j.Calls, max(len(j.train.Calls)-len(j.Calls), 0)), visit)
}

func (j *Journey) finish(e onboard.Event) {
	j.Outcome, j.Finished, j.Time = Arrived, new(e.At.Seconds()), new((e.At - scenario.Seconds(*j.Entered)).Seconds())
	if n := len(j.Calls); n == 0 || j.Calls[n-1].Departed != nil {
		j.reachDestination(e.At) // at a border
	}
}

func (j *Journey) reachDestination(at time.Duration) {
	calls := j.calls()
	// This is how well, in seconds, a time that is not booked can be worked out from running times.
	reckoning := 1 + 0.05*float64(len(j.Calls))
	late, before := lateness(at, j.train.Expected), *j.Delay
	switch {
	case calls[len(calls)-1].Arrive != 0, *late > before+reckoning:
		j.Delay = late
	case *late < before-reckoning && !j.timed:
		// Time that was made up counts, unless that would hide a late arrival at a stop.
		j.Delay = late
	}
}

func lateness(at, booked time.Duration) *float64 { return new(max(at-booked, 0).Seconds()) }

func booked(at time.Duration) *float64 {
	if at == 0 {
		return nil
	}
	return new(at.Seconds())
}

// takeEnergy adds the work that a train has done since it was last asked.
func (j *Journey) takeEnergy(train *onboard.Train) {
	if train == nil || j.train.Stock.MassT == 0 {
		return
	}
	// A result that was handed out keeps the old sum.
	sum := new(onboard.Energy)
	if j.Energy != nil {
		*sum = *j.Energy
	}
	train.TakeEnergy(sum)
	j.Energy, j.EnergyKWh = sum, &sum.Traction
}

// Stock is that of the service.
func (j *Journey) Stock() *onboard.Stock { return j.train.Stock }
