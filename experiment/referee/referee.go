// Package referee checks the safety rules from outside the central unit, and
// shares no logic with it. From the messages alone it keeps its own record of the
// track that each train holds, and it compares that record with every grant, with
// every command to a terminal, and with the true state of trains and terminals.
//
// The record is the least that a safe unit may hold, so a unit that is more
// careful is never blamed. The referee is told which messages are lies, and takes
// from the record what each may cost and no more.
package referee

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

const (
	// tolerance, in metres, absorbs rounding to whole millimetres.
	tolerance = 0.003
	// maxViolations bounds the list. What follows so many breaches tells nothing new.
	maxViolations = 1000
)

// Violation is a breach of a safety rule.
type Violation struct {
	At float64 `json:"at_s"`
	// Rule is S1 to S10, "route" for one train to a route, "barred" for track that a train may not use, "order" for an operator's
	// order that was not kept, or "invariant" for one of the central unit's own. The rules
	// of conventional signalling are "aspect", "overlap", "flank", "release", "line" and "sight".
	Rule   string   `json:"rule"`
	Trains []string `json:"trains"`
	// Place is the block, point machine, crossing or signal.
	Place string `json:"place"`
	Text  string `json:"text"`
}

func (v Violation) String() string { return fmt.Sprintf("%s at %.1f s: %s", v.Rule, v.At, v.Text) }

// Options are what a referee needs to know beside the layout.
type Options struct {
	Signalling central.Signalling
	// Lag is how long before or after the central unit the referee may see a message.
	Lag time.Duration
	// NoRoutes means that trains are not kept to one in a route, whatever the signalling.
	NoRoutes bool
}

// Provenance is what a simulation knows of a message, beyond what it says.
type Provenance struct {
	Age   time.Duration // how long ago it was sent
	False bool          // it is a lie
}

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

// Referee watches one railway. It is not safe for concurrent use.
type Referee struct {
	options   Options
	layout    *blocks.Layout
	blocks    []block
	machines  []machine
	crossings []crossing
	trains    []*train        // those on the track, and the placed vehicles
	fixed     int             // how many fixed holds they have
	heard     Provenance      // of the message in hand
	topSpeed  float64         // the layout's highest
	stopped   map[string]*ban // emergency stops, by train
	// frozen is the stop after a loss of records, in which no terminal may be worked either.
	frozen  ban
	epoch   uint64 // the latest that a welcome has named
	allStop ban    // an emergency stop of every train
	// permissive is the signals past which an operator has let a train into an occupied route. The name "" is all of them.
	permissive map[string]bool
	checked    time.Duration // when Check was last called
	body       []onboard.Extent
	signals    signalling

	violations []Violation
	reported   map[string]bool
}

// New returns the referee of an empty railway.
func New(layout *blocks.Layout, options Options) *Referee {
	r := &Referee{
		options: options, layout: layout, reported: map[string]bool{}, permissive: map[string]bool{}, stopped: map[string]*ban{},
		machines: make([]machine, len(layout.Machines)), crossings: make([]crossing, len(layout.Crossings)),
	}
	for i := range r.machines {
		r.machines[i] = machine{terminal: terminal{referee: r}, Machine: &layout.Machines[i]}
	}
	for i := range r.crossings {
		r.crossings[i] = crossing{terminal: terminal{referee: r}, Crossing: &layout.Crossings[i]}
	}
	r.survey()
	return r
}

// Train begins to watch a train. With a nil truth, its reports are taken to be true.
func (r *Referee) Train(id string, truth Vehicle) Party {
	return &train{referee: r, id: id, legs: map[blocks.PointID]blocks.BlockID{}, motion: motion{truth: truth}}
}

// Machine begins to watch a point machine. With a nil truth, its statuses are taken to be true.
func (r *Referee) Machine(id blocks.MachineID, truth Blades) Party {
	m := &r.machines[id]
	if m.truth = truth; truth != nil {
		m.lie, m.locked = truth.Lie()
	}
	return m
}

// Crossing begins to watch a level crossing. With a nil truth, its statuses are taken to be true.
func (r *Referee) Crossing(id blocks.CrossingID, truth Barriers) Party {
	r.crossings[id].truth = truth
	return &r.crossings[id]
}

// Hear is Party.Up for a message whose provenance is known. Up takes a message to be true, and just sent.
func (r *Referee) Hear(from Party, now time.Duration, m protocol.Message, provenance Provenance) {
	r.heard = provenance
	from.Up(now, m)
	r.heard = Provenance{}
}

// Excuse says that a train does not keep to its authority. From then on the central
// unit answers for what the train has truthfully reported, and not for where it goes.
func (r *Referee) Excuse(party Party) {
	if t, ok := party.(*train); ok {
		t.excused, t.doubted = true, true
	}
}

// Check looks at the true state of everything. It is due after every step of motion.
func (r *Referee) Check(now time.Duration) {
	for i := range r.machines {
		r.machines[i].check(now)
	}
	for i := range r.crossings {
		r.crossings[i].check(now)
	}
	for _, t := range r.trains {
		if t.followed() && !t.excused {
			t.check(now)
		}
	}
	r.checked = now
}

// Violations returns every breach so far. One that lasts is listed once.
func (r *Referee) Violations() []Violation { return r.violations }

func (r *Referee) breach(now time.Duration, rule, place string, trains []string, format string, args ...any) {
	key := strings.Join(slices.Concat([]string{rule, place, format}, trains), "\x00")
	if r.reported[key] || len(r.violations) == maxViolations {
		return
	}
	r.reported[key] = true
	r.violations = append(r.violations, Violation{
		At: now.Seconds(), Rule: rule, Trains: append([]string{}, trains...), Place: place, Text: fmt.Sprintf(format, args...),
	})
}
