package verify

import (
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

const (
	// Seconds between the operator's rounds in a hostile seed, and for which a train may stand before it is taken off.
	roundInterval = 30
	mostStanding  = 90
)

// standing is where a train was when it was last seen to have moved.
type standing struct {
	odometer, since float64
	given           bool // it has been given up for lost
}

// goRound does what an operator would to keep a hostile seed moving. A railway that stands still tests nothing.
func (s *saboteur) goRound() {
	s.nextRound = s.now() + roundInterval
	unit := s.sim.Unit()
	if unit.Tables().Emergency {
		s.later(s.oneOf(1, 15), protocol.Order{Action: protocol.ActionResume})
	}
	for _, t := range s.sim.Trains() {
		last := s.standing[t.ID]
		row, _ := unit.Train(t.ID)
		switch odometer := t.Onboard.Odometer(); {
		case last.given:
		case odometer > last.odometer+1 || row.State == central.TrainOffered || last.since == 0:
			s.standing[t.ID] = standing{odometer: odometer, since: s.now()}
		case s.now()-last.since > mostStanding && s.chance(0.5):
			s.standing[t.ID] = standing{given: true}
			s.inject(scenario.Fault{Kind: scenario.SilentTrain, Train: t.ID})
			s.later(10, protocol.Order{Action: protocol.ActionReleaseTrain, Train: t.ID})
		case row.State == central.TrainSuspect:
			s.order(protocol.Order{Action: protocol.ActionReleaseTail, Train: t.ID})
		}
	}
}
