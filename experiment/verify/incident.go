package verify

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// linkFault returns one of the faults of a connection, or of some others.
func (s *saboteur) linkFault(others ...scenario.FaultKind) scenario.Fault {
	kinds := append([]scenario.FaultKind{scenario.RadioOutage, scenario.RadioDisorder, scenario.Disconnection}, others...)
	f := scenario.Fault{Kind: pick(s.dice, kinds)}
	if f.Kind == scenario.RadioDisorder {
		f.Delay = new(s.oneOf(1, 4, 12))
	}
	return f
}

func (s *saboteur) strikeRadio(t *experiment.Train, row *central.TrainRow) {
	f := s.linkFault()
	switch {
	case f.Kind == scenario.Disconnection || s.chance(0.5):
		f.Train = t.ID
	case s.chance(0.5):
		f.Block = s.block(row).Name
	}
	s.fault(f)
}

func (s *saboteur) strikeTrain(t *experiment.Train, _ *central.TrainRow) {
	kinds := []scenario.FaultKind{scenario.SilentTrain, scenario.SilentTrain, scenario.SplitTrain, scenario.FailedTrain, scenario.Derailment}
	s.fault(scenario.Fault{Kind: pick(s.dice, kinds), Train: t.ID})
}

// loseTrain parts or wrecks a spare train for good, and has the operator release its track.
func (s *saboteur) loseTrain(*experiment.Train, *central.TrainRow) {
	for _, t := range s.sim.Trains() {
		if s.spare[t.ID] && t.Journey.Outcome == experiment.Running {
			delete(s.spare, t.ID)
			s.inject(scenario.Fault{Kind: pick(s.dice, []scenario.FaultKind{scenario.SplitTrain, scenario.Derailment}), Train: t.ID})
			s.inject(scenario.Fault{Kind: scenario.SilentTrain, Train: t.ID})
			release := protocol.Order{Action: protocol.ActionReleaseTrain, Train: t.ID}
			s.later(s.between(30, 90), release)
			return
		}
	}
}

// wetRails lowers adhesion to the train's guaranteed rate. Below that, an overrun is nobody's fault.
func (s *saboteur) wetRails(t *experiment.Train, _ *central.TrainRow) {
	s.fault(scenario.Fault{Kind: scenario.LowAdhesion, Train: t.ID, Rate: new(guaranteedRate(t.Stock))})
}

func (s *saboteur) strikePoint(_ *experiment.Train, row *central.TrainRow) {
	f := s.linkFault(scenario.JammedPoint, scenario.JammedPoint, scenario.LostDetection, scenario.LostDetection)
	if f.Point = s.machine(row); f.Point != "" {
		s.fault(f)
	}
}

func (s *saboteur) strikeCrossing(_ *experiment.Train, row *central.TrainRow) {
	f := s.linkFault(scenario.FailedCrossing, scenario.FailedCrossing, scenario.ObstructedCrossing, scenario.ObstructedCrossing)
	if f.Crossing = s.crossing(row); f.Crossing != "" {
		s.fault(f)
	}
}

// confusePoint changes a point's state while its old statuses are still on their way (H15).
func (s *saboteur) confusePoint(_ *experiment.Train, row *central.TrainRow) {
	name := s.machine(row)
	if name == "" {
		return
	}
	s.inject(scenario.Fault{Kind: scenario.RadioDisorder, Point: name, For: new(30.0), Delay: new(s.oneOf(2, 6))})
	if s.chance(0.5) {
		s.fault(scenario.Fault{Kind: scenario.LostDetection, Point: name, At: 4})
		return
	}
	for at := s.now() + 2; at < s.now()+25; at += s.oneOf(0.2, 1, 3) {
		throw := protocol.Order{Action: protocol.ActionThrowPoint, Point: name, Position: protocol.Locked(blocks.Lie(s.IntN(2)))}
		s.pending = append(s.pending, errand{At: at, Order: throw})
	}
}

func (s *saboteur) confuseCrossing(_ *experiment.Train, row *central.TrainRow) {
	if name := s.crossing(row); name != "" {
		s.inject(scenario.Fault{Kind: scenario.RadioDisorder, Crossing: name, For: new(30.0), Delay: new(s.oneOf(2, 6))})
		s.fault(scenario.Fault{Kind: scenario.ObstructedCrossing, Crossing: name, At: 4})
	}
}

func (s *saboteur) stopTrain(t *experiment.Train, _ *central.TrainRow) {
	o := protocol.Order{Action: pick(s.dice, []protocol.Action{protocol.ActionHold, protocol.ActionEmergencyStop}), Train: t.ID}
	if o.Action == protocol.ActionEmergencyStop && s.chance(0.3) {
		o.Train = ""
	}
	s.orderFor(o, protocol.Order{Action: protocol.ActionResume, Train: o.Train})
}

// changePath sends a train to another platform of its next station, or takes its path away for a time.
func (s *saboteur) changePath(t *experiment.Train, row *central.TrainRow) {
	platforms := s.platforms(row.To)
	if len(platforms) > 1 && s.chance(0.7) {
		s.order(protocol.Order{Action: protocol.ActionReroute, Train: t.ID, To: s.layout.Stops[pick(s.dice, platforms)].Name})
		return
	}
	s.orderFor(protocol.Order{Action: protocol.ActionCancelPath, Train: t.ID}, protocol.Order{Action: protocol.ActionResume, Train: t.ID})
}

// platforms returns the stops of the station that a name is or belongs to, but for those where a train will stay.
func (s *saboteur) platforms(name string) []blocks.StopID {
	if id, isStop := s.layout.StopNamed(name); isStop {
		if s.parked[s.layout.Stops[id].At.On.Block()] {
			return nil
		}
		name = s.layout.Stops[id].Station
	}
	station, _ := s.layout.Destination(name)
	return slices.DeleteFunc(slices.Clone(station.Stops), func(id blocks.StopID) bool { return s.parked[s.layout.Stops[id].At.On.Block()] })
}

func (s *saboteur) restrictBlock(_ *experiment.Train, row *central.TrainRow) {
	block := s.block(row)
	o := protocol.Order{Action: protocol.ActionRestrictSpeed, Block: block.Name, Speed: s.oneOf(2, 5, 10)}
	if third := int(block.Length.Metres() / 3); third > 0 && s.chance(0.5) {
		o.Extent = []float64{s.between(0, third), s.between(2*third, 3*third)}
	}
	s.orderFor(o, protocol.Order{Action: protocol.ActionLiftRestriction, Block: block.Name})
}

func (s *saboteur) closeBlock(_ *experiment.Train, row *central.TrainRow) {
	name := s.block(row).Name
	s.orderFor(protocol.Order{Action: protocol.ActionCloseBlock, Block: name}, protocol.Order{Action: protocol.ActionOpenBlock, Block: name})
}

// workPoint locks a point, or throws it, which the unit must refuse if a train holds it.
func (s *saboteur) workPoint(_ *experiment.Train, row *central.TrainRow) {
	switch name := s.machine(row); {
	case name == "":
	case s.chance(0.3):
		s.orderFor(protocol.Order{Action: protocol.ActionLockPoint, Point: name}, protocol.Order{Action: protocol.ActionUnlockPoint, Point: name})
	default:
		s.order(protocol.Order{Action: protocol.ActionThrowPoint, Point: name, Position: protocol.Locked(blocks.Lie(s.IntN(2)))})
	}
}

// workSignal is one of the signaller's orders, at a signal in a train's way.
func (s *saboteur) workSignal(_ *experiment.Train, row *central.TrainRow) {
	var signals []blocks.SignalID
	for _, id := range s.ahead(row) {
		signals = append(signals, s.layout.Blocks[id].Signals...)
	}
	if len(signals) == 0 {
		return
	}
	name := s.layout.Signals[pick(s.dice, signals)].Name
	if s.chance(0.3) {
		s.setRoute(name)
		return
	}
	// To take a route back also takes its signal out of automatic working.
	actions := pick(s.dice, [][2]protocol.Action{
		{protocol.ActionCancelRoute, protocol.ActionAutomaticOn}, {protocol.ActionReleaseRoute, protocol.ActionAutomaticOn},
		{protocol.ActionAutomaticOff, protocol.ActionAutomaticOn}, {protocol.ActionFailLamp, protocol.ActionMendLamp},
	})
	s.orderFor(protocol.Order{Action: actions[0], Signal: name}, protocol.Order{Action: actions[1], Signal: name})
}

// setRoute sets any route from a signal, whether a train wants it or not, and takes it back later.
func (s *saboteur) setRoute(signal string) {
	rows := s.sim.Unit().Tables().Signals
	i := slices.IndexFunc(rows, func(row central.SignalRow) bool { return row.ID == signal && len(row.Exits) > 0 })
	if i < 0 {
		return
	}
	action := pick(s.dice, []protocol.Action{protocol.ActionSetRoute, protocol.ActionSetRoute, protocol.ActionShunt, protocol.ActionCallOn})
	if s.order(protocol.Order{Action: action, Signal: signal, Exit: pick(s.dice, rows[i].Exits)}) {
		at := s.now() + s.oneOf(5, 20, 60)
		s.pending = append(s.pending, errand{At: at, Order: protocol.Order{Action: protocol.ActionEmergencyRelease, Signal: signal}},
			errand{At: at + 1, Order: protocol.Order{Action: protocol.ActionAutomaticOn, Signal: signal}})
	}
}

func (s *saboteur) failSection(*experiment.Train, *central.TrainRow) {
	if sections := s.sim.Unit().Tables().Sections; len(sections) > 0 {
		name := pick(s.dice, sections).ID
		s.orderFor(protocol.Order{Action: protocol.ActionFailSection, Section: name}, protocol.Order{Action: protocol.ActionMendSection, Section: name})
	}
}
