package verify

import (
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// hostileIncidents are drawn beside the ordinary ones in a hostile seed.
var hostileIncidents = []incident{
	(*saboteur).lieAboutPlace, (*saboteur).lieAboutPlace, (*saboteur).lieAboutPlace, (*saboteur).lieAfterGap,
	(*saboteur).lieAtRandom, (*saboteur).lieAtRandom, (*saboteur).lieAboutReversing, (*saboteur).lieAboutStopping,
	(*saboteur).lieInHello, (*saboteur).lieInHello, (*saboteur).lieAboutLeaving, (*saboteur).lieAboutLeaving,
	(*saboteur).blurPosition, (*saboteur).blurPosition, (*saboteur).overrun, (*saboteur).overrun,
	(*saboteur).appear, (*saboteur).appear, (*saboteur).placeVehicle, (*saboteur).releaseEarly, (*saboteur).splitAndRelease,
	(*saboteur).spoilLink, (*saboteur).spoilLink, (*saboteur).spoilLink, (*saboteur).throwLockedPoint,
	(*saboteur).lieAboutPartner, (*saboteur).lieAboutPartner, (*saboteur).forgePortion, (*saboteur).spoilCoupling,
}

// turnHostile draws what a hostile seed has from its start.
func (t *traffic) turnHostile(d *dice) {
	f := t.file
	f.Duration = new(round(t.span + 2*aftermath))
	f.Random = pick(d, []scenario.Part{"", "", scenario.Planner, scenario.Planner, scenario.SignalBox})
	if d.chance(0.25) {
		f.Faults = append(f.Faults, scenario.Fault{Kind: scenario.FailedDisk, At: d.between(20, int(t.span)), For: new(d.oneOf(2, 10, 40))})
	}
	if d.chance(0.25) {
		f.Faults = append(f.Faults, scenario.Fault{Kind: scenario.LostRecords, At: d.between(20, int(t.span)), For: new(d.oneOf(0.5, 10))})
	}
}

// lie injects a fault that mostly lasts for one message.
func (s *saboteur) lie(t *experiment.Train, f scenario.Fault) {
	step := *s.file.Step
	f.Train, f.For = t.ID, new(s.oneOf(step, step, step, 2*step, 3, 12))
	s.inject(f)
}

// sometimes returns one of some values, or more often nil.
func (s *saboteur) sometimes(values ...float64) *float64 {
	if s.chance(0.7) {
		return nil
	}
	return new(s.oneOf(values...))
}

// falseDistance is anything from a slip to a leap, and often just about as much as the unit can believe.
func (s *saboteur) falseDistance(t *experiment.Train, row *central.TrainRow) float64 {
	nearBound := round((t.Onboard.Speed() + 5) * 2 * s.Float64())
	return s.oneOf(nearBound, nearBound, nearBound, -nearBound, -150, 60, 300, round(row.Distance), round(row.Distance+20), 5000)
}

// falseClock repeats the train's clock, sets it back, puts it on, or leaves it out.
func (s *saboteur) falseClock() *float64 {
	return s.sometimes(0, 1, round(s.now()), round(s.now()+60))
}

func (s *saboteur) lieAboutPlace(t *experiment.Train, row *central.TrainRow) {
	s.lie(t, scenario.Fault{Kind: scenario.FalseReport, Distance: s.falseDistance(t, row), Clock: s.falseClock()})
}

// lieAfterGap lies in the first reports after a gap, when the unit knows least (H23).
func (s *saboteur) lieAfterGap(t *experiment.Train, row *central.TrainRow) {
	gap := s.oneOf(1, 3, 8)
	kind := pick(s.dice, []scenario.FaultKind{scenario.Disconnection, scenario.RadioOutage, scenario.StalledLink})
	s.inject(scenario.Fault{Kind: kind, Train: t.ID, For: &gap})
	s.lie(t, scenario.Fault{Kind: scenario.FalseReport, At: gap, Distance: s.falseDistance(t, row), Clock: s.falseClock()})
}

func (s *saboteur) lieAtRandom(t *experiment.Train, row *central.TrainRow) {
	f := scenario.Fault{Kind: scenario.FalseReport, Speed: s.sometimes(0, 0, 40, 250, -1), Error: s.sometimes(0, 30, 400, 5000)}
	s.misplace(&f, t, row)
	s.lie(t, f)
}

// misplace moves the front of a lie along the train's way, or to any block, or not at all.
func (s *saboteur) misplace(f *scenario.Fault, t *experiment.Train, row *central.TrainRow) {
	switch s.IntN(3) {
	case 0:
		f.Distance = s.falseDistance(t, row)
	case 1:
		s.place(f, row)
		if s.chance(0.1) {
			f.Offset = -50
		}
	}
}

// place puts a fault's front on a block near a train, and often at a joint.
func (s *saboteur) place(f *scenario.Fault, row *central.TrainRow) {
	block := s.nearby(row)
	length := block.Length.Metres()
	f.Block, f.Direction = block.Name, blocks.Direction(s.IntN(2))
	f.Offset = s.oneOf(0, length, s.between(0, int(length)), s.between(0, int(length)), min(3, length), round(max(length-3, 0)))
}

// nearby returns a block in a train's way, one that fouls it, or any other.
func (s *saboteur) nearby(row *central.TrainRow) *blocks.Block {
	switch block := s.block(row); {
	case s.chance(0.2):
		return &s.layout.Blocks[s.IntN(len(s.layout.Blocks))]
	case block.IsPoint() && s.chance(0.7):
		return &s.layout.Blocks[s.layout.Points[block.Point].Legs[block.Lie.Other()]]
	case len(block.Crosses) > 0 && s.chance(0.7):
		return &s.layout.Blocks[pick(s.dice, block.Crosses)]
	default:
		return block
	}
}

func (s *saboteur) lieAboutReversing(t *experiment.Train, _ *central.TrainRow) {
	// A train that has been told to change ends makes the better liar.
	for _, other := range s.sim.Trains() {
		if _, reason, _ := other.Onboard.Authority(); reason == protocol.ReasonReverse {
			t = other
		}
	}
	s.lie(t, scenario.Fault{Kind: scenario.FalseReport, Reversed: true, Speed: s.sometimes(0, 0, 5), Distance: s.oneOf(0, 0, 3, -3, 80)})
}

// lieAboutStopping has a train asked to stop short, and agree without doing so.
func (s *saboteur) lieAboutStopping(t *experiment.Train, row *central.TrainRow) {
	s.inject(scenario.Fault{Kind: scenario.FalseReport, Train: t.ID, Shortened: true, For: new(4.0)})
	s.stopTrain(t, row)
}

func (s *saboteur) lieInHello(t *experiment.Train, row *central.TrainRow) {
	length := t.Stock.Length
	f := scenario.Fault{Kind: scenario.FalseHello, Length: s.sometimes(length/2, length+30, 0), Error: s.sometimes(0, 25, 5000)}
	s.misplace(&f, t, row)
	s.lie(t, f)
}

// lieAboutLeaving strikes moving and standing trains alike, and may first have the train say that it is at rest.
func (s *saboteur) lieAboutLeaving(*experiment.Train, *central.TrainRow) {
	t := pick(s.dice, s.sim.Trains())
	f := scenario.Fault{Kind: pick(s.dice, []scenario.FaultKind{scenario.FalseLeave, scenario.FalseStable})}
	if s.chance(0.3) {
		f.At = *s.file.Step
		s.inject(scenario.Fault{Kind: scenario.FalseReport, Train: t.ID, Speed: new(0.0), For: new(f.At)})
	}
	s.lie(t, f)
}

// blurPosition makes a train's position error reach over what lies ahead of it (H21).
func (s *saboteur) blurPosition(*experiment.Train, *central.TrainRow) {
	t := pick(s.dice, s.sim.Trains())
	s.fault(scenario.Fault{Kind: scenario.VaguePosition, Train: t.ID, Error: new(s.oneOf(8, 20, 20, 70, 250))})
}

// overrun is aimed at a train that something holds back, if there is one.
func (s *saboteur) overrun(t *experiment.Train, _ *central.TrainRow) {
	for _, other := range s.sim.Trains() {
		if _, _, hindered := other.Onboard.Hindrance(); hindered && other.Onboard.OnTrack() && s.chance(0.5) {
			t = other
		}
	}
	s.fault(scenario.Fault{Kind: scenario.Overrun, Train: t.ID, Distance: s.oneOf(15, 40, 120)})
}

func (s *saboteur) stranger(prefix string) string {
	s.strangers++
	return fmt.Sprint(prefix, s.strangers)
}

func (s *saboteur) appear(_ *experiment.Train, row *central.TrainRow) {
	f := scenario.Fault{
		Kind: scenario.UnannouncedTrain, Train: s.stranger("U"), For: new(s.oneOf(3, 10, 30)), Length: new(s.oneOf(10, 60, 200)), Error: s.sometimes(2, 20, 70),
	}
	s.place(&f, row)
	s.inject(f)
	s.later(*f.For+10, protocol.Order{Action: protocol.ActionReleaseTrain, Train: f.Train})
}

func (s *saboteur) placeVehicle(_ *experiment.Train, row *central.TrainRow) {
	name := s.stranger("V")
	for range 1 + s.IntN(2) {
		block := s.nearby(row)
		o := protocol.Order{Action: protocol.ActionPlaceVehicle, Train: name, Block: block.Name}
		if half := int(block.Length.Metres() / 2); half > 0 && s.chance(0.5) {
			o.Extent = []float64{s.between(0, half-1), s.between(half, 2*half)}
		}
		s.order(o)
	}
	s.later(s.oneOf(5, 20, 45), protocol.Order{Action: protocol.ActionReleaseTrain, Train: name})
}

// releaseEarly tries to release a train in a short radio gap, while it may still be running (H31).
func (s *saboteur) releaseEarly(t *experiment.Train, _ *central.TrainRow) {
	gap := s.layout.Rules.Timeout.Seconds() + s.oneOf(1, 3, 10)
	s.inject(scenario.Fault{Kind: scenario.RadioOutage, Train: t.ID, For: new(round(gap + 1))})
	s.pending = append(s.pending, errand{At: s.now() + gap, Order: protocol.Order{Action: protocol.ActionReleaseTrain, Train: t.ID}, once: true})
}

func (s *saboteur) splitAndRelease(t *experiment.Train, _ *central.TrainRow) {
	s.inject(scenario.Fault{Kind: scenario.SplitTrain, Train: t.ID, For: new(s.oneOf(1, 8, 30))})
	action := pick(s.dice, []protocol.Action{protocol.ActionReleaseTail, protocol.ActionReleaseTail, protocol.ActionReleaseTrain})
	s.pending = append(s.pending, errand{At: s.now() + s.oneOf(2, 6, 20), Order: protocol.Order{Action: action, Train: t.ID}, once: true})
}

// spoilLink stalls a connection (H32), has an earlier one speak late (H29), or garbles a terminal's statuses.
func (s *saboteur) spoilLink(t *experiment.Train, row *central.TrainRow) {
	f := scenario.Fault{Kind: pick(s.dice, []scenario.FaultKind{scenario.StalledLink, scenario.StalledLink, scenario.LateHello, scenario.GarbledStatus})}
	switch s.IntN(4) {
	case 0, 1:
		f.Point = s.machine(row)
	case 2:
		f.Crossing = s.crossing(row)
	}
	if f.Point == "" && f.Crossing == "" {
		if f.Kind == scenario.GarbledStatus {
			return
		}
		f.Train = t.ID
	}
	f.For = new(s.oneOf(2, 4, 8, 12))
	s.inject(f)
}

func (s *saboteur) throwLockedPoint(_ *experiment.Train, row *central.TrainRow) {
	name := s.machine(row)
	if name == "" {
		return
	}
	s.orderFor(protocol.Order{Action: protocol.ActionLockPoint, Point: name}, protocol.Order{Action: protocol.ActionUnlockPoint, Point: name})
	for _, position := range []protocol.Detection{protocol.Normal, protocol.Reverse} {
		s.order(protocol.Order{Action: protocol.ActionThrowPoint, Point: name, Position: position})
	}
}
