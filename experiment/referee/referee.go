// Package referee checks the safety rules from outside the central unit.
package referee

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Violation is a breach of a safety rule.
type Violation struct {
	At     float64  `json:"at_s"`
	Rule   string   `json:"rule"`
	Trains []string `json:"trains"`
	// Place is the block, point machine, crossing or signal.
	Place string `json:"place"`
	Text  string `json:"text"`
}

// Options are what a referee needs to know beside the layout.
type Options struct {
	Signalling central.Signalling
	// Lag is how long before or after the central unit the referee may see a message.
	Lag time.Duration
}

// Referee watches one railway. It is not safe for concurrent use.
type Referee struct{}

// New returns the referee of an empty railway.
func New(*blocks.Layout, Options) *Referee { return &Referee{} }

// Vehicle is the truth about a train. An *onboard.Train is one.
type Vehicle interface {
	Speed() float64
	Odometer() float64
	Body(into []onboard.Extent) []onboard.Extent
}

// Blades is the truth about a point machine. A *terminals.PointMachine is one.
type Blades interface {
	Lie() (lie blocks.Lie, locked bool)
}

// Barriers is the truth about a level crossing. A *terminals.Crossing is one.
type Barriers interface {
	State() protocol.CrossingState
	Warning() (since time.Duration, warning bool)
}

// Party is a train or a terminal, as the referee follows its talk with the central unit.
type Party interface {
	// Connected says that it has a new connection, on which messages count from 1 again.
	Connected()
	// Up is a message of its own, as the central unit takes it.
	Up(now time.Duration, m protocol.Message)
	// Down is a message for it, as the central unit sends it.
	Down(now time.Duration, m protocol.Message)
}

// Train begins to watch a train. With a nil truth, its reports are taken to be true.
func (r *Referee) Train(string, Vehicle) Party { return nil }

// Machine begins to watch a point machine. With a nil truth, its statuses are taken to be true.
func (r *Referee) Machine(blocks.MachineID, Blades) Party { return nil }

// Crossing begins to watch a level crossing. With a nil truth, its statuses are taken to be true.
func (r *Referee) Crossing(blocks.CrossingID, Barriers) Party { return nil }

// Ordered tells of an operator's order that the central unit accepted.
func (r *Referee) Ordered(time.Duration, protocol.Order) {}

// Check looks at the true state of everything. It is due after every step of motion.
func (r *Referee) Check(time.Duration) {}

// Violations returns every breach so far.
func (r *Referee) Violations() []Violation { return nil }
