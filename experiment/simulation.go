// Package experiment runs a scenario in virtual time: the real central unit,
// simulated trains, terminals and radio, and a referee that watches them.
package experiment

import (
	"context"
	"io"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Options change how a scenario is run.
type Options struct {
	// Trace, if set, gets a line for every message and event.
	Trace io.Writer
	// Trains, Machines and Crossings are stand-ins, by the id of what each replaces.
	Trains, Machines, Crossings map[string]StandIn
}

// A StandIn takes the place of a simulated train or terminal.
type StandIn interface {
	// Exchange gives it the time and the messages that have arrived, and returns
	// those that it sends. It is called at every step (a train's from its start
	// until its Farewell), and again at the same time for as long as more arrives.
	// fresh says that it has a new connection, and must say hello.
	Exchange(now time.Duration, fresh bool, arrived []protocol.Message) ([]protocol.Message, error)
}

// Simulation is a run in progress.
type Simulation struct{}

// Train is a train that has started and not finished.
type Train struct {
	*scenario.Train
	// Onboard is nil where a stand-in has the train's place.
	Onboard *onboard.Train
	Journey *Journey
}

// Run runs a scenario to its end.
func Run(context.Context, *scenario.Scenario, Options) (*Result, error) { return &Result{}, nil }

// Start makes a simulation that has not taken its first step.
func Start(*scenario.Scenario, Options) (*Simulation, error) { return &Simulation{}, nil }

// Step moves everything on by one step, and lets the messages of that instant pass.
// It returns false when the run is over.
func (s *Simulation) Step() bool { return false }

// Err is the error of a stand-in, or of the central unit's recovery, that ended the run.
func (s *Simulation) Err() error { return nil }

// Now is the time of the latest step.
func (s *Simulation) Now() time.Duration { return 0 }

// Trains returns the trains that have started and not finished, good until the next step.
func (s *Simulation) Trains() []*Train { return nil }

// Unit returns the central unit, to read its tables. It is nil while the unit is down.
func (s *Simulation) Unit() *central.Unit { return nil }

// Events returns the central unit's events of the latest step.
func (s *Simulation) Events() []central.Event { return nil }

// Crossing returns what a level crossing is truly doing.
func (s *Simulation) Crossing(blocks.CrossingID) protocol.CrossingState { return "" }

// Order gives the central unit an operator's order, now.
func (s *Simulation) Order(protocol.Order) protocol.Verdict { return protocol.Verdict{} }

// Result sums up the run so far.
func (s *Simulation) Result() *Result { return &Result{} }
