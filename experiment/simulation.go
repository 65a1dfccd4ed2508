// Package experiment runs a scenario in virtual time: the real central unit,
// simulated trains, terminals and radio, and a referee that watches them. A run
// repeats exactly from its seed.
package experiment

import (
	"cmp"
	"context"
	"io"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// Options change how a scenario is run.
type Options struct {
	// Trace, if set, gets a line for every message and event.
	Trace io.Writer
	// Trains, Machines and Crossings are stand-ins, by the id of what each replaces.
	Trains, Machines, Crossings map[string]StandIn
	// Policy, if set, takes the place of the scenario's dispatching policy.
	Policy dispatch.Policy
	// Remote, if set, takes the place of the run's own central unit. The run must then be closed.
	Remote *Remote
}

// Simulation is a run in progress.
type Simulation struct {
	scenario *scenario.Scenario
	options  Options
	now      time.Duration
	begun    bool
	over     bool
	endless  bool
	err      error

	host    host
	radio   radio
	referee *referee.Referee
	faults  faultSchedule
	watch   watchdog

	terminals   []*terminal // the machines, and then the crossings
	trains      []*Train
	unannounced []*unannounced
	abandoned   []abandoned
	started     int       // how many of the scenario's trains have come due
	origins     []*origin // those where a train waits to be put on the track
	// approach is the longest of any train. All join the queue at their origin so early, to keep their order.
	approach  time.Duration
	journeys  []Journey
	added     []*Journey // of trains that the scenario does not have
	commanded int        // how many of the scenario's commands have been given
	rulings   []Ruling
	stuck     []Stuck
	breaches  []referee.Violation // of the timetable

	// renamed is, by working, the name of each joined train whose second part came first.
	renamed   map[string]string
	journeyOf map[string]*Journey      // of the trains that form, feed or are formed
	returning []*Journey               // formed beyond a border, and not yet due
	lastLeft  map[string]time.Duration // by stop
}

// Run runs a scenario to its end. If the context ends first, it returns the result so far and the context's error.
func Run(ctx context.Context, s *scenario.Scenario, options Options) (*Result, error) {
	sim, err := Start(s, options)
	if err != nil {
		return nil, err
	}
	defer sim.Close()
	const stepsPerLook = 256
	for steps := 1; sim.Step(); steps++ {
		if steps%stepsPerLook == 0 && ctx.Err() != nil {
			return sim.Result(), ctx.Err()
		}
	}
	return sim.Result(), sim.Err()
}

// Start makes a simulation that has not taken its first step.
func Start(sc *scenario.Scenario, options Options) (*Simulation, error) {
	if err := options.check(sc); err != nil {
		return nil, err
	}
	refereeing := referee.Options{Signalling: sc.Signalling, NoRoutes: sc.File.Random.Misroutes()}
	if options.Remote != nil {
		// The referee hears a message when the run does, which is up to a step or two from when the unit does.
		refereeing.Lag = 2 * sc.Step
	}
	s := &Simulation{
		scenario: sc, options: options, radio: newRadio(sc.File), faults: newFaultSchedule(sc.Faults), watch: newWatchdog(sc),
		referee: referee.New(sc.Layout, refereeing), journeys: make([]Journey, len(sc.Trains)), lastLeft: map[string]time.Duration{},
	}
	s.watch.holds = cmp.Or(options.policyName(sc), dispatch.Default) != dispatch.Default
	for i := range sc.Trains {
		s.journeys[i] = newJourney(&sc.Trains[i])
		s.approach = max(s.approach, sc.Trains[i].Approach())
	}
	s.linkJourneys()
	if options.Remote != nil {
		if err := s.reach(*options.Remote); err != nil {
			return nil, err
		}
	}
	if err := s.boot(); err != nil {
		return nil, err
	}
	s.addTerminals()
	s.castTerminals()
	return s, nil
}

// Step moves everything on by one step, and lets the messages of that instant pass.
// It returns false when the run is over.
func (s *Simulation) Step() bool {
	// An order since the last step may have taken off the last train.
	s.over = s.over || s.begun && !s.endless && s.finished()
	if s.over {
		return false
	}
	s.showPanel()
	s.host.events = s.host.events[:0]
	if s.begun {
		s.now += s.scenario.Step
		s.move()
	}
	s.begun = true
	s.deliverDue()
	s.applyFaults()
	s.startTrains()
	s.tick()
	s.converse()
	s.retireTrains()
	// Last, so that an Order given between steps has just the effect of a command in the scenario.
	s.giveCommands()
	s.over = s.err != nil || !s.endless && (s.finished() || s.outOfTime())
	return !s.over
}

func (s *Simulation) finished() bool {
	return s.started == len(s.journeys) && len(s.trains) == 0 && len(s.origins) == 0 && len(s.returning) == 0
}

// move is the motion of one step, and the referee's look at it.
func (s *Simulation) move() {
	for _, d := range s.terminals {
		if d.device != nil {
			d.device.Advance(s.now)
		}
	}
	for _, t := range s.trains {
		if t.Onboard != nil {
			t.Onboard.Advance(s.now)
			s.checkStanding(t)
			if _, _, hindered := t.Onboard.Hindrance(); hindered {
				t.hinderedSteps++
				t.Journey.Hindered = float64(t.hinderedSteps*s.scenario.Step) / float64(time.Second)
			}
		}
	}
	s.referee.Check(s.now)
}

// Err is the error of a stand-in, or of the central unit's recovery, that ended the run.
func (s *Simulation) Err() error { return s.err }

func (s *Simulation) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Now is the time of the latest step.
func (s *Simulation) Now() time.Duration { return s.now }

// Trains returns the trains that have started and not finished, good until the next step.
func (s *Simulation) Trains() []*Train { return s.trains }

// Unit returns the central unit, to read its tables. It is nil while the unit is down, or remote.
func (s *Simulation) Unit() *central.Unit { return s.host.unit }

// Events returns the central unit's events of the latest step, good until the next.
func (s *Simulation) Events() []central.Event { return s.host.events }

// Violations returns the breaches so far: those that the referee has seen, and then those of the timetable.
func (s *Simulation) Violations() []referee.Violation {
	return append(slices.Clip(s.referee.Violations()), s.breaches...)
}

// Crossing returns what a level crossing is truly doing, or what its stand-in last said.
func (s *Simulation) Crossing(id blocks.CrossingID) protocol.CrossingState {
	return s.terminals[len(s.scenario.Layout.Machines)+int(id)].state()
}

// Result sums up the run so far.
func (s *Simulation) Result() *Result {
	for _, t := range s.trains {
		t.Journey.takeEnergy(t.Onboard)
	}
	journeys := s.journeys
	if !s.over {
		journeys = slices.Clone(journeys)
	}
	for _, j := range s.added {
		journeys = append(journeys, *j)
	}
	r := summarise(s.scenario, s.now, journeys, s.Violations())
	r.Connections = s.connections(journeys)
	for _, c := range r.Connections {
		if c.Kept {
			r.ConnectionsKept++
		} else {
			r.ConnectionsMissed++
		}
	}
	r.Dispatch, r.Mistakes = s.options.policyName(s.scenario), slices.Clone(s.host.mistakes)
	r.Stuck, r.Commands = append(r.Stuck, s.stuck...), append(r.Commands, s.rulings...)
	return r
}
