package verify

import (
	"math"
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// isCoupling reports whether a train is in the last moments before it divides or is joined.
func isCoupling(t *experiment.Train) bool {
	distance, reason, _ := t.Onboard.Authority()
	const near = 8 // m
	return (reason == protocol.ReasonJoin || reason == protocol.ReasonStop && t.Onboard.NextIsCoupling()) && distance < near
}

// strikeCouplings aims a fault at some couplings, just as the track is handed over. Chance alone would seldom do that.
func (s *saboteur) strikeCouplings() {
	if len(s.coupled) == 0 {
		return
	}
	for _, t := range s.sim.Trains() {
		if !isCoupling(t) || s.coupling[t.Journey] {
			continue
		}
		if s.coupling == nil {
			s.coupling = map[*experiment.Journey]bool{}
		}
		s.coupling[t.Journey] = true
		f := s.linkFault(scenario.Disconnection, scenario.SilentTrain, scenario.SplitTrain)
		f.Train, f.At = t.ID, s.between(0, 20)/2
		switch row, _ := s.sim.Unit().Train(t.ID); {
		case s.hostile && s.chance(0.5):
			s.lieAtCoupling(t, &row)
		case s.chance(0.6):
			f.For = new(s.oneOf(1, 3, 8))
			s.inject(f)
		}
	}
}

// spoilCoupling has a train lie while its authority reaches its partner, or while it waits for that.
func (s *saboteur) spoilCoupling(*experiment.Train, *central.TrainRow) {
	for _, t := range s.sim.Trains() {
		if _, reason, _ := t.Onboard.Authority(); reason == protocol.ReasonJoin || t.Onboard.AtCoupling() {
			row, _ := s.sim.Unit().Train(t.ID)
			s.lieAtCoupling(t, &row)
		}
	}
}

func (s *saboteur) lieAtCoupling(t *experiment.Train, row *central.TrainRow) {
	length := t.Journey.Stock().Length
	s.lie(t, pick(s.dice, []scenario.Fault{
		{Kind: scenario.FalseJoin, At: s.oneOf(0, 2, 5)},
		{Kind: scenario.FalseHello, At: s.oneOf(0, 2, 5), Length: new(s.oneOf(length/2, length+20, 2*length))},
		{Kind: scenario.FalseReport, At: s.oneOf(0, 2, 5), Distance: s.falseDistance(t, row), Speed: s.sometimes(0, 0, 3)},
		{Kind: scenario.FalseReport, Partner: pick(s.dice, s.sim.Trains()).ID},
		{Kind: scenario.FalseLeave, At: s.oneOf(2, 5)},
	}))
}

// lieAboutPartner has a train name the one that it stands behind, which may or may not play along, and then claim to have joined it.
func (s *saboteur) lieAboutPartner(t *experiment.Train, _ *central.TrainRow) {
	ahead := pick(s.dice, s.sim.Trains()).ID
	for _, behind := range s.sim.Trains() {
		if row, _ := s.sim.Unit().Train(behind.ID); behind.Onboard.OnTrack() && row.Reason == protocol.ReasonTrain && s.isRunning(row.WaitsFor) {
			t, ahead = behind, row.WaitsFor
		}
	}
	lasts := s.oneOf(3, 10)
	s.inject(scenario.Fault{Kind: scenario.FalseReport, Train: t.ID, Partner: ahead, For: &lasts})
	if s.chance(0.5) {
		s.inject(scenario.Fault{Kind: scenario.FalseReport, Train: ahead, Partner: t.ID, For: new(lasts + 2)})
	}
	s.lie(t, scenario.Fault{Kind: scenario.FalseJoin, At: lasts})
}

func (s *saboteur) isRunning(id string) bool {
	return slices.ContainsFunc(s.sim.Trains(), func(t *experiment.Train) bool { return t.ID == id })
}

// forgePortion offers a train as the rear half of one that stands. That may or may not play along.
func (s *saboteur) forgePortion(t *experiment.Train, _ *central.TrainRow) {
	for _, other := range s.sim.Trains() {
		if other.Onboard.OnTrack() && other.Onboard.Speed() == 0 {
			t = other
		}
	}
	half, step := math.Floor(t.Journey.Stock().Length/2), *s.file.Step
	place, _ := t.Onboard.Ahead(-half)
	f := scenario.Fault{
		Kind: scenario.UnannouncedTrain, Train: s.stranger("U"), Partner: t.ID, For: new(8.0), Length: new(t.Journey.Stock().Length - half),
		Block: place.Block, Offset: place.Offset, Direction: place.Direction,
	}
	s.inject(f)
	s.later(*f.For+10, protocol.Order{Action: protocol.ActionReleaseTrain, Train: f.Train})
	if s.chance(0.6) {
		s.inject(scenario.Fault{Kind: scenario.FalseHello, Train: t.ID, Length: &half, For: &step})
	}
	if s.chance(0.7) {
		s.inject(scenario.Fault{Kind: scenario.FalseReport, Train: t.ID, Partner: f.Train, At: step, For: new(6.0)})
	}
}
