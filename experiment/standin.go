package experiment

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// A StandIn takes the place of a simulated train or terminal. Its messages go by
// the simulated radio, and the referee takes its word for where it is.
type StandIn interface {
	// Exchange gives it the time and the messages that have arrived, and returns
	// those that it sends. It is called at every step while it is connected (a train
	// from its start until its Farewell), and again at the same time if more arrives.
	// fresh says that it has a new connection, and must say hello.
	Exchange(now time.Duration, fresh bool, arrived []protocol.Message) ([]protocol.Message, error)
}

// A BookedStandIn is a train's StandIn that wants to know its timetable.
type BookedStandIn interface {
	StandIn
	// Book is called before the first Exchange, with the path that the scenario's own train would send first.
	// Its times are on the clock of Exchange.
	Book(*protocol.Path)
}

func (o *Options) check(s *scenario.Scenario) error {
	var problems problem.List
	check := func(kind string, standIns map[string]StandIn, known func(id string) bool) {
		for _, id := range slices.Sorted(maps.Keys(standIns)) {
			if !known(id) {
				problems = append(problems, problem.Problem{Text: fmt.Sprintf("there is no %s %q to stand in for; name one that the scenario has", kind, id)})
			}
		}
	}
	check("train", o.Trains, func(id string) bool {
		return slices.ContainsFunc(s.Trains, func(t scenario.Train) bool { return t.ID == id })
	})
	for i := range s.Trains {
		if t := &s.Trains[i]; o.Trains[t.ID] != nil && (t.Forms != "" || t.FormedBy != "" || t.With != "") {
			problems = append(problems, problem.Problem{Text: fmt.Sprintf("train %q forms, joins or is formed by another, so nothing can stand in for it; remove formed_by, divides_from or joins", t.ID)})
		}
	}
	check("point machine", o.Machines, func(id string) bool { _, known := s.Layout.MachineNamed(id); return known })
	check("level crossing", o.Crossings, func(id string) bool { _, known := s.Layout.CrossingNamed(id); return known })
	return errors.Join(problems.Err(), o.checkPolicy(s))
}

// standIn makes a talker of a StandIn, and learns from its messages what it is doing.
type standIn struct {
	sim     *Simulation
	program StandIn
	id      string
	fresh   bool
	arrived []protocol.Message

	state protocol.CrossingState

	front    protocol.Position
	approach float64 // by its latest report
	entered  bool
	parted   bool // its farewell has arrived
	events   []onboard.Event
}

func (s *standIn) book(class *onboard.Class, plan onboard.Plan) {
	program, wantsIt := s.program.(BookedStandIn)
	if !wantsIt {
		return
	}
	path, err := onboard.FirstPath(class, plan)
	if err != nil {
		s.sim.fail(err)
		return
	}
	program.Book(path)
}

func (s *standIn) Connect()    { s.fresh, s.arrived = true, nil }
func (s *standIn) Disconnect() {}

func (s *standIn) Receive(m protocol.Message) {
	s.arrived = append(s.arrived, copyOf(m))
	switch m := m.(type) {
	case *protocol.Authority:
		if !s.entered && m.Reason != protocol.ReasonEntry && s.approach == 0 {
			s.entered = true
			s.events = append(s.events, onboard.Event{Kind: onboard.Entered, At: s.sim.now, Call: -1})
		}
	case *protocol.Farewell:
		if !s.parted {
			s.parted = true
			s.events = append(s.events, onboard.Event{Kind: onboard.Left, At: s.sim.now})
		}
	}
}

func (s *standIn) Send() []protocol.Message {
	if s.sim.err != nil {
		return nil
	}
	sent, err := s.program.Exchange(s.sim.now, s.fresh, s.arrived)
	s.fresh, s.arrived = false, nil
	if err != nil {
		s.sim.fail(fmt.Errorf("the stand-in for %s, at %g s: %w", s.id, s.sim.now.Seconds(), err))
		return nil
	}
	for _, m := range sent {
		switch m := m.(type) {
		case *protocol.Status:
			s.state = m.State
		case *protocol.Report:
			s.approach = m.Approach
			if m.Front != s.front || m.DepartIn > 0 {
				s.front = m.Front
				s.sim.watch.expect(s.sim.now)
			}
		}
	}
	return sent
}
