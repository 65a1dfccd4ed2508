package experiment

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// device is a simulated point machine or crossing.
type device interface {
	talker
	Advance(time.Duration)
	SetFault(terminals.Fault, bool)
}

// terminal is a point machine or a level crossing in a run.
type terminal struct {
	client
	device device // nil where a stand-in has its place
	faults []terminals.Fault
	state  func() protocol.CrossingState
}

func (s *Simulation) addTerminals() {
	layout := s.scenario.Layout
	for i := range layout.Machines {
		id := blocks.MachineID(i)
		d := &terminal{client: client{id: layout.Machines[i].Name, role: protocol.RolePoint}}
		if program := s.options.Machines[d.id]; program != nil {
			d.talker, d.party = &standIn{sim: s, program: program, id: d.id}, s.referee.Machine(id, nil)
		} else {
			machine := terminals.NewPointMachine(&layout.Machines[i])
			d.talker, d.device, d.party = machine, machine, s.referee.Machine(id, machine)
		}
		s.terminals = append(s.terminals, d)
	}
	for i := range layout.Crossings {
		id := blocks.CrossingID(i)
		d := &terminal{client: client{id: layout.Crossings[i].Name, role: protocol.RoleCrossing}}
		if program := s.options.Crossings[d.id]; program != nil {
			outside := &standIn{sim: s, program: program, id: d.id, state: protocol.CrossingOpen}
			d.talker, d.party = outside, s.referee.Crossing(id, nil)
			d.state = func() protocol.CrossingState { return outside.state }
		} else {
			crossing := terminals.NewCrossing(&layout.Crossings[i])
			d.talker, d.device, d.party, d.state = crossing, crossing, s.referee.Crossing(id, crossing), crossing.State
		}
		s.terminals = append(s.terminals, d)
	}
}
