// Package dispatch is the policies that decide which of two trains goes first, and
// the interface for writing your own.
//
// A policy only states a wish. Traffic control holds a train back if every train can still
// finish, and for no longer than the longest hold. So no policy can cause deadlock, starve
// a train or make an authority unsafe.
package dispatch

import "fmt"

// Policy decides conflicts. It must answer from its argument alone, if runs are to repeat.
type Policy interface {
	// GivesWay reports whether the train that asks should wait for the other.
	// It is asked again every few seconds, for as long as the train waits.
	GivesWay(Conflict) bool
}

// Conflict is two trains that want the same track. Neither has been granted it yet.
type Conflict struct {
	// Place is the first block that both need, or the point on which that lies.
	Place string `json:"place"`
	// Asker needs it now, and gets it unless it gives way.
	Asker Train `json:"asker"`
	Other Train `json:"other"`
}

// Train is one side of a conflict. Its times are forecasts, in seconds.
type Train struct {
	ID string `json:"id"`
	// Priority is 0 unless the train or an operator has given one. The higher is the greater.
	Priority int `json:"priority"`
	// DueIn is how soon it reaches the place, if nothing holds it back.
	DueIn float64 `json:"due_in_s"`
	// Late is how long after its booked time that is. It is negative for a train that is early.
	Late float64 `json:"late_s"`
	// Loses is the time that it loses by going second.
	Loses float64 `json:"loses_s"`
}

// FirstCome gives track to whichever train asks first.
type FirstCome struct{}

// GivesWay implements Policy.
func (FirstCome) GivesWay(Conflict) bool { return false }

// Priority holds a lesser train wherever it would delay a greater one.
type Priority struct{}

// GivesWay implements Policy.
func (Priority) GivesWay(c Conflict) bool {
	return c.Other.Priority > c.Asker.Priority && c.Other.Loses > 0
}

// Timetable keeps trains in the order in which they are booked.
type Timetable struct{}

// GivesWay implements Policy.
func (Timetable) GivesWay(c Conflict) bool {
	return c.Other.DueIn-c.Other.Late < c.Asker.DueIn-c.Asker.Late
}

// Default is the name of FirstCome, which is the policy where none is named.
const Default = "first_come"

// Named returns a built-in policy by the name that scenarios and flags use. The empty name is Default.
func Named(name string) (Policy, error) {
	switch name {
	case "", Default:
		return FirstCome{}, nil
	case "priority":
		return Priority{}, nil
	case "timetable":
		return Timetable{}, nil
	}
	return nil, fmt.Errorf("%q is no dispatching policy; use first_come, priority or timetable", name)
}
