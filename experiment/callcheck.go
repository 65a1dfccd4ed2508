package experiment

import (
	"fmt"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/onboard"
)

// callCheck holds a train to its timetable: each call is made in its turn, with its dwell, and left no earlier than booked.
// It reads the scenario and the train's true motion, and shares no logic with the driver.
type callCheck struct {
	// next is the call of its stage that the train must make next.
	next int
	// It must stand at place, with its odometer unchanged, until a time.
	place    string
	odometer float64
	until    time.Duration
	// diverted means that it may have been sent elsewhere, so that only its times are checked.
	diverted bool
}

// checkEvent checks an event of a simulated train, before its journey has noted it.
func (s *Simulation) checkEvent(t *Train, e onboard.Event) {
	c, j := &t.check, t.Journey
	switch e.Kind {
	case onboard.Departed:
		s.checkLeaving(t, e.At)
	case onboard.Passed:
		s.checkTurn(t, e)
	case onboard.Arrived:
		s.checkLeaving(t, e.At)
		s.checkTurn(t, e)
		if call := j.call(e.Call); call != nil {
			c.stand(t, e.Place, max(e.At+call.Dwell, call.Depart))
		}
	case onboard.Stabled, onboard.Left:
		s.checkLeaving(t, e.At)
		if last := len(j.calls()) - 1; c.next <= last {
			s.checkTurn(t, onboard.Event{At: e.At, Call: last, Place: e.Place, Kind: e.Kind})
		}
		c.next = 0
		if e.Kind == onboard.Stabled && j.stage < len(j.train.Later) {
			stage := &j.train.Later[j.stage]
			c.stand(t, e.Place, max(e.At+stage.Rest, stage.Wake))
		}
	}
}

func (c *callCheck) stand(t *Train, place string, until time.Duration) {
	c.place, c.odometer, c.until = place, t.Onboard.Odometer(), until
}

// checkTurn checks that a train has reached the place of its next call, and skipped none.
func (s *Simulation) checkTurn(t *Train, e onboard.Event) {
	c := &t.check
	due := t.Journey.call(c.next)
	if !c.diverted && due != nil && (e.Call != c.next || !s.isPlaceOf(due, e)) {
		s.breach(t, e.At, due.To, "%s did not call at or pass %s", t.Journey.Train, due.To)
	}
	c.next = e.Call + 1
}

func (s *Simulation) isPlaceOf(call *onboard.Call, e onboard.Event) bool {
	layout := s.scenario.Layout
	place, _ := layout.Destination(call.To)
	if call.Kind == onboard.Over || len(place.Stops) == 0 {
		return e.Place == call.To
	}
	return (e.Kind == onboard.Arrived || e.Kind == onboard.Passed) &&
		slices.ContainsFunc(place.Stops, func(id blocks.StopID) bool { return layout.Stops[id].Name == e.Place })
}

func (s *Simulation) checkLeaving(t *Train, at time.Duration) {
	if c := &t.check; at < c.until {
		s.breach(t, at, c.place, "%s left %s, where it had to stand until %.1f s", t.Journey.Train, c.place, c.until.Seconds())
		c.until = 0
	}
}

// checkStanding catches a train that moves too soon, whatever it says of itself.
func (s *Simulation) checkStanding(t *Train) {
	if s.now < t.check.until && t.Onboard.Odometer() != t.check.odometer {
		s.checkLeaving(t, s.now)
	}
}

func (s *Simulation) breach(t *Train, at time.Duration, place, format string, args ...any) {
	s.breaches = append(s.breaches, referee.Violation{
		At: at.Seconds(), Rule: "call", Trains: []string{t.Journey.Train}, Place: place, Text: fmt.Sprintf(format, args...),
	})
}
