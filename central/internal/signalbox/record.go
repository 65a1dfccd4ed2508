package signalbox

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// AppendChanges adds the records of the routes and lines that have changed since it was last called.
func (b *Box) AppendChanges(changes []records.Record) []records.Record {
	for _, id := range b.unsaved {
		record := records.Record{Key: records.RouteKey + strconv.FormatUint(uint64(id), 10)}
		if s := b.locking.Setting(id); s != nil {
			record.Value = records.Route{Setting: *s, Ordered: slices.Contains(b.orders.Ordered, id)}.Encode()
		}
		changes = append(changes, record)
	}
	for _, h := range b.turned {
		changes = append(changes, records.Record{Key: records.LineKey + b.table.Lines[h.Line].Name, Value: records.Line{Direction: h.Direction}.Encode()})
	}
	b.unsaved, b.turned = b.unsaved[:0], b.turned[:0]
	return changes
}

// AppendOrders adds the signaller's orders that are in force, as they would be given.
func (b *Box) AppendOrders(orders []protocol.Order) []protocol.Order {
	if b.extent == Nowhere {
		return orders
	}
	exception := protocol.ActionAutomaticOff
	if b.orders.Manual {
		orders, exception = append(orders, protocol.Order{Action: protocol.ActionAutomaticOff}), protocol.ActionAutomaticOn
	}
	for _, id := range b.orders.Exceptions {
		orders = append(orders, protocol.Order{Action: exception, Signal: b.layout.Signals[id].Name})
	}
	return b.appendFaults(orders, b.locking.State())
}

// Restore locks the saved routes again, once the trains have their held track.
// A signal clears only when it has been proved afresh, and a timed release starts again.
func (b *Box) Restore(stored []records.Route, lines map[string]records.Line, trains []*Train) error {
	if b.extent == Nowhere {
		if len(stored)+len(lines) > 0 {
			return errors.New("routes are stored, and moving block has none; use the signalling that wrote them")
		}
		return nil
	}
	var saved []locking.Setting
	for _, record := range stored {
		s := record.Setting
		s.Route, _ = b.table.Named(s.Name)
		if s.Route == nil {
			return fmt.Errorf("route %q is not in the table; use the layout and the signalling that wrote it", s.Name)
		}
		saved = append(saved, s)
		if record.Ordered {
			b.orders.Ordered = append(b.orders.Ordered, s.ID)
		}
	}
	b.locking.ReworkDerailers()
	state := b.locking.State()
	for id, line := range b.table.Lines {
		if stored, ok := lines[line.Name]; ok {
			state.Lines = append(state.Lines, routes.Heading{Line: routes.LineID(id), Direction: stored.Direction})
		}
	}
	slices.SortFunc(saved, func(a, z locking.Setting) int { return cmp.Compare(a.ID, z.ID) })
	for _, s := range saved {
		if t := b.trains[s.Train]; t == nil || !b.restorePass(t, &s) {
			s.Train = ""
		}
		s.Due = 0
		switch s.Phase {
		case locking.Clear, locking.Preparing:
			s.Phase = locking.Replaced
		case locking.Releasing:
			s.Due = s.ReleaseTime()
		}
		state.Settings = append(state.Settings, s)
	}
	// Which sections a train occupies depends on its routes, and their release on those sections. So both come back at once.
	var err error
	if b.locking, err = locking.Restore(b.table, state); err != nil {
		return err
	}
	for _, t := range trains {
		slices.SortFunc(t.passes, func(a, z pass) int { return cmp.Compare(a.Start, z.Start) })
		t.occupies = b.appendSections(nil, t)
	}
	state.Sections = b.restoredSections(state, trains)
	if err := b.resume(state, trains); err != nil {
		return err
	}
	for _, was := range saved {
		b.reopen(b.locking.Setting(was.ID), &was)
	}
	return nil
}

// restoredSections adds to the failed sections of a state those with a train in them, and those that one may only just have left.
func (b *Box) restoredSections(state locking.State, trains []*Train) []locking.SectionState {
	sections := map[routes.SectionID]locking.SectionState{}
	if delay := b.layout.Rules.ClearDelay; delay > 0 {
		for _, s := range state.Settings {
			for _, step := range s.Route.Steps[min(s.Released, s.Reached):s.Reached] {
				sections[step.Section] = locking.SectionState{Section: step.Section, Occupied: true, ClearAt: delay}
			}
		}
	}
	for _, failed := range state.Sections {
		sections[failed.Section] = failed
	}
	for _, t := range trains {
		for _, id := range t.occupies {
			sections[id] = locking.SectionState{Section: id, Occupied: true, Train: true, Failed: sections[id].Failed}
		}
	}
	return slices.SortedFunc(maps.Values(sections), func(a, z locking.SectionState) int { return cmp.Compare(a.Section, z.Section) })
}

func (b *Box) reopen(s, was *locking.Setting) {
	orphan := s.Train == "" && (was.Reached > 0 || !slices.Contains(b.orders.Ordered, s.ID))
	switch {
	case orphan && was.Reached > 0 && was.Train != "":
		b.withdraw(s, was.Train+" is no longer in it")
	case was.Phase == locking.Releasing:
	case orphan && was.Phase != locking.Replaced:
		_, _ = b.locking.Release(s) // one that has been entered stays locked
	case was.Phase == locking.Clear || was.Phase == locking.Preparing:
		_, _ = b.locking.Set(locking.Request{Route: s.Route, Mode: s.Mode}) // it is locked already
	}
}

// restorePass finds where a route lies on the track that its train holds, and reports whether it does.
func (b *Box) restorePass(t *Train, s *locking.Setting) bool {
	for i := range t.HeldLegs() {
		l := t.Leg(i)
		var run blocks.Distance
		for _, span := range s.Route.Way {
			start := l.Start + span.From - run
			end := start + s.Route.Length
			// The stored front may be old: that of a split train is not written as it runs on.
			entered := start < max(t.Front()+t.PositionError(), t.HeldTo()) && t.Rear() < end
			if span.On == l.On && (s.Reached > 0 && entered || s.Reached == 0 && start >= t.Front()-t.PositionError() && start < t.HeldTo()) {
				index := slices.Index(b.table.Routes, s.Route)
				onSight := s.Mode == locking.CallOn || s.Mode == locking.Shunt
				t.passes = append(t.passes, pass{Route: index, Start: start, End: end, Setting: s.ID, Cleared: s.Committed && (s.Phase == locking.Clear || s.Reached > 0), OnSight: onSight, Slow: s.OnSight()})
				return true
			}
			run += span.To - span.From
		}
	}
	return false
}

// StoredPasses returns the routes that a train has been granted, as they are stored with its way.
func (t *Train) StoredPasses() []records.Pass {
	return records.Convert(t.passes, func(p pass) records.Pass {
		return records.Pass{Route: p.Route, Start: p.Start, End: p.End, OnSight: p.OnSight, Mode: p.Mode}
	})
}

// Regrant gives a train, after a restart, the routes that it had been granted and that are not set for it.
func (b *Box) Regrant(t *Train, stored []records.Pass) {
	for _, s := range stored {
		switch i := slices.IndexFunc(t.passes, func(p pass) bool { return p.Start == s.Start }); {
		case i >= 0:
			t.passes[i].OnSight, t.passes[i].Mode = s.OnSight, s.Mode
		case s.Route >= 0 && s.Route < len(b.plans) && s.Start >= t.Front()-t.PositionError():
			t.passes = append(t.passes, pass(s))
		}
	}
	slices.SortFunc(t.passes, func(a, z pass) int { return cmp.Compare(a.Start, z.Start) })
}

// resume gives the box a state, and the trains the sections that they have noted.
func (b *Box) resume(state locking.State, trains []*Train) (err error) {
	if b.locking, err = locking.Restore(b.table, state); err != nil {
		return err
	}
	for _, t := range trains {
		if slices.ContainsFunc(t.occupies, func(id routes.SectionID) bool { return id < 0 || int(id) >= len(b.occupants) }) {
			return errors.New("the checkpoint is of another layout")
		}
		for _, id := range t.occupies {
			b.occupants[id] = append(b.occupants[id], t)
		}
		t.resting = t.atRest()
		b.face(t)
	}
	return nil
}

// Checkpoint copies the box's state into a checkpoint.
func (b *Box) Checkpoint(head *records.Head) {
	if b.extent != Nowhere {
		head.Locking = new(b.locking.State())
		head.State.Signals = records.SignalOrders{Manual: b.orders.Manual, Exceptions: slices.Clone(b.orders.Exceptions), Ordered: slices.Clone(b.orders.Ordered)}
	}
}

// Resume is the inverse of Checkpoint. The trains have been given theirs.
func (b *Box) Resume(head *records.Head, trains []*Train) error {
	if b.extent == Nowhere || head.Locking == nil {
		return nil
	}
	b.orders = signalOrders(head.State.Signals)
	return b.resume(*head.Locking, trains)
}

// Checkpoint returns a copy of the train's part in the signalling.
func (t *Train) Checkpoint() records.Signalled {
	passes := records.Convert(t.passes, func(p pass) records.Pass { return records.Pass(p) })
	return records.Signalled{Passes: passes, Occupies: slices.Clone(t.occupies), Danger: t.danger, CallOnAt: t.callOnAt, Silent: t.Silent, Driver: records.Driver(t.driver)}
}

// Resume is the inverse of Checkpoint.
func (t *Train) Resume(s records.Signalled) {
	t.passes = records.Convert(s.Passes, func(p records.Pass) pass { return pass(p) })
	t.occupies, t.danger, t.callOnAt, t.Silent = s.Occupies, s.Danger, s.CallOnAt, s.Silent
	t.driver = driver(s.Driver)
}
