package verify

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// A lockingIncident tries the route locking. It does nothing if the panel shows no chance for it.
type lockingIncident func(s *saboteur, tables *central.Tables)

var lockingIncidents = []lockingIncident{
	(*saboteur).pauseTrain, (*saboteur).pauseTrain, (*saboteur).pausePastSignal, (*saboteur).flickerSection, (*saboteur).flickerSection,
	(*saboteur).releaseOnApproach, (*saboteur).setAgainstTrain, (*saboteur).setAgainstTrain, (*saboteur).callOnTrain,
	(*saboteur).callOnOverPoints,
}

// addRestarts crashes a unit that has signals twice more, since its locks must outlast that.
func (t *traffic) addRestarts(d *dice) {
	for i := 0; i < 2 && t.routes != nil; i++ {
		t.file.Faults = append(t.file.Faults, scenario.Fault{Kind: scenario.Crash, At: d.between(20, int(t.span)), For: new(d.oneOf(0.5, 2, 10))})
	}
}

// tryLocking is due after every step. Its incidents come as often as all the others, and just before and after each crash.
func (s *saboteur) tryLocking() {
	now := s.now()
	if s.routes == nil || now < s.nextLocking || now > s.span+aftermath {
		return
	}
	s.nextLocking = now + s.interval*s.ExpFloat64()
	for _, f := range s.file.Faults {
		if f.Kind != scenario.Crash {
			continue
		}
		for _, at := range []float64{f.At - 5, f.End().Seconds()} {
			if at > now {
				s.nextLocking = min(s.nextLocking, at)
			}
		}
	}
	tables := s.sim.Unit().Tables()
	pick(s.dice, lockingIncidents)(s, &tables)
}

// anyOf returns one of the items that suit, or false if none does.
func anyOf[T any](d *dice, items []T, suits func(T) bool) (item T, found bool) {
	items = slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !suits(item) })
	if len(items) == 0 {
		return item, false
	}
	return pick(d, items), true
}

// pause has a train brake to rest, and run on after a while.
func (s *saboteur) pause(train string, after float64) {
	s.inject(scenario.Fault{Kind: scenario.FailedTrain, Train: train, At: after, For: new(s.oneOf(10, 25, 45, 90))})
}

func (s *saboteur) pauseTrain(*central.Tables) {
	if t, found := anyOf(s.dice, s.sim.Trains(), func(t *experiment.Train) bool { return t.Onboard.Speed() > 0 }); found {
		s.pause(t.ID, 0)
	}
}

// pausePastSignal pauses a train that is about to enter a route, so that it often stands just past the signal.
func (s *saboteur) pausePastSignal(tables *central.Tables) {
	if route, found := anyOf(s.dice, tables.Routes, clearForTrain); found {
		s.pause(route.Train, s.between(0, 20))
	}
}

func clearForTrain(route central.RouteRow) bool { return route.State == "clear" && route.Train != "" }

// flicker has a section show occupied for a moment.
func (s *saboteur) flicker(section string, after float64) {
	s.later(after, protocol.Order{Action: protocol.ActionFailSection, Section: section})
	s.later(after+s.oneOf(0.5, 1, 3), protocol.Order{Action: protocol.ActionMendSection, Section: section})
}

func (s *saboteur) flickerSection(tables *central.Tables) {
	if route, found := anyOf(s.dice, tables.Routes, func(route central.RouteRow) bool { return len(route.Sections) > 0 }); found {
		s.flicker(pick(s.dice, route.Sections), 0)
	}
}

// releaseOnApproach takes a route from a train. The timed release may have to run its course, and through a flicker.
func (s *saboteur) releaseOnApproach(tables *central.Tables) {
	route, found := anyOf(s.dice, tables.Routes, clearForTrain)
	if !found || !s.order(protocol.Order{Action: protocol.ActionReleaseRoute, Signal: route.Entry}) {
		return
	}
	if s.chance(0.6) {
		s.flicker(route.Sections[0], s.between(1, 15))
	}
	s.later(s.oneOf(20, 60, 130), protocol.Order{Action: protocol.ActionAutomaticOn, Signal: route.Entry})
}

// setAgainstTrain orders a route into the track that a train stands on, or onto its line from the other end.
func (s *saboteur) setAgainstTrain(*central.Tables) {
	t, found := anyOf(s.dice, s.sim.Trains(), func(t *experiment.Train) bool { return t.Onboard.OnTrack() })
	if !found {
		return
	}
	at := t.Onboard.Front().On
	suits := func(r *routes.Route) bool {
		return slices.ContainsFunc(r.Way, func(part routes.Span) bool { return part.On.Block() == at.Block() })
	}
	if s.chance(0.5) {
		suits = func(r *routes.Route) bool { return s.leadsOnto(r, at.Block()) }
	}
	if r, found := anyOf(s.dice, s.routes.Routes, suits); found {
		s.setForAWhile(pick(s.dice, []protocol.Action{protocol.ActionSetRoute, protocol.ActionCallOn, protocol.ActionShunt}), r)
	}
}

// leadsOnto reports whether a route leads onto the line that a block is part of.
func (s *saboteur) leadsOnto(r *routes.Route, block blocks.BlockID) bool {
	return r.Line.Line != blocks.None && slices.ContainsFunc(s.routes.Pieces(block), func(p routes.Piece) bool {
		return slices.Contains(s.routes.Lines[r.Line.Line].Sections, p.Section)
	})
}

// callOnOverPoints orders a call-on over points that a train is on, and that no route protects.
func (s *saboteur) callOnOverPoints(tables *central.Tables) {
	section, found := anyOf(s.dice, tables.Sections, func(row central.SectionRow) bool {
		if !row.Occupied || row.LockedBy != "" {
			return false
		}
		id, known := s.routes.SectionNamed(row.ID)
		return known && s.routes.Sections[id].Junction
	})
	if !found {
		return
	}
	id, _ := s.routes.SectionNamed(section.ID)
	if r, found := anyOf(s.dice, s.routes.Routes, func(r *routes.Route) bool { return slices.Contains(r.Sections(), id) }); found {
		s.setForAWhile(protocol.ActionCallOn, r)
	}
}

// callOnTrain lets in on sight a train that is held at a signal.
func (s *saboteur) callOnTrain(tables *central.Tables) {
	row, found := anyOf(s.dice, tables.Trains, func(row central.TrainRow) bool { return row.Reason == protocol.ReasonSignal })
	signal, known := s.layout.SignalNamed(row.Cause)
	if !found || !known {
		return
	}
	onItsPath := func(r *routes.Route) bool {
		return slices.Contains(row.Path, s.layout.Blocks[r.Way[len(r.Way)-1].On.Block()].Name)
	}
	if r, found := anyOf(s.dice, s.routes.From(signal), onItsPath); found {
		s.setForAWhile(pick(s.dice, []protocol.Action{protocol.ActionCallOn, protocol.ActionShunt}), r)
	}
}

// setForAWhile orders a route and, if it is set, looks at it again later.
func (s *saboteur) setForAWhile(action protocol.Action, r *routes.Route) {
	if s.order(protocol.Order{Action: action, Route: r.Name}) {
		s.pending = append(s.pending, errand{At: s.now() + s.oneOf(5, 20, 60), Order: protocol.Order{Action: protocol.ActionEmergencyRelease, Route: r.Name}, ifUnused: true, takesBack: s.chance(0.5)})
	}
}

// routeState reports whether a route is set, and whether a train has taken it.
func (s *saboteur) routeState(route string) (set, taken bool) {
	for row := range s.sim.Unit().Routes() {
		if row.Route == route {
			set, taken = true, taken || row.Train != ""
		}
	}
	return set, taken
}
