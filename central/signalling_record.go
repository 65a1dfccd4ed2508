package central

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// routeKey begins the key of each route that is set.
const routeKey = "route/"

type routeRecord struct {
	Format  int             `json:"format"`
	Setting locking.Setting `json:"setting"`
	Ordered bool            `json:"ordered,omitempty"` // by the signaller
}

func (u *Unit) appendRouteRecords(records []Record) []Record {
	b := u.box
	if b == nil {
		return records
	}
	for _, id := range b.unsaved {
		record := Record{Key: routeKey + strconv.FormatUint(uint64(id), 10)}
		if s := b.Setting(id); s != nil {
			record = jsonRecord(record.Key, routeRecord{recordFormat, *s, slices.Contains(u.state.Signals.Ordered, id)})
		}
		records = append(records, record)
	}
	b.unsaved = b.unsaved[:0]
	return records
}

func (u *Unit) appendSignalOrders(orders []protocol.Order) []protocol.Order {
	if u.box == nil {
		return orders
	}
	exception := protocol.ActionAutomaticOff
	if u.state.Signals.Manual {
		orders, exception = append(orders, protocol.Order{Action: protocol.ActionAutomaticOff}), protocol.ActionAutomaticOn
	}
	for _, id := range u.state.Signals.Exceptions {
		orders = append(orders, protocol.Order{Action: exception, Signal: u.layout.Signals[id].Name})
	}
	state := u.box.State()
	for _, id := range state.Dark {
		orders = append(orders, protocol.Order{Action: protocol.ActionFailLamp, Signal: u.layout.Signals[id].Name})
	}
	for _, s := range state.Sections {
		if s.Failed {
			orders = append(orders, protocol.Order{Action: protocol.ActionFailSection, Section: u.box.table.Sections[s.Section].Name})
		}
	}
	return orders
}

func (u *Unit) readRouteRecord(value []byte) error {
	var record routeRecord
	if err := cmp.Or(json.Unmarshal(value, &record), checkFormat(record.Format)); err != nil {
		return err
	}
	s := record.Setting
	if s.Route, _ = u.box.table.Named(s.Name); s.Route == nil {
		return errors.New("its route is not in the table; use the layout and the signalling that wrote it")
	}
	if u.box.restored = append(u.box.restored, s); record.Ordered {
		u.state.Signals.Ordered = append(u.state.Signals.Ordered, s.ID)
	}
	return nil
}

// restoreRoutes locks the saved routes again, once the trains have their held track.
// A signal clears only when it has been proved afresh, and a timed release starts again.
func (u *Unit) restoreRoutes() error {
	b := u.box
	if b == nil {
		return nil
	}
	state, saved := b.State(), b.restored
	slices.SortFunc(saved, func(a, z locking.Setting) int { return cmp.Compare(a.ID, z.ID) })
	for _, s := range saved {
		if s.Due = 0; s.Phase == locking.Clear || s.Phase == locking.Preparing || s.Phase == locking.Releasing {
			s.Phase = locking.Replaced
		}
		if t := u.trains[s.Train]; t == nil || !u.restorePass(t, &s) {
			s.Train = ""
		}
		state.Settings = append(state.Settings, s)
	}
	// Which sections a train occupies depends on its routes, and their release on those sections. So both come back at once.
	var err error
	if b.Interlocking, err = locking.Restore(b.table, state); err != nil {
		return err
	}
	for _, t := range u.roster {
		slices.SortFunc(t.Passes, func(a, z pass) int { return cmp.Compare(a.Start, z.Start) })
		t.Occupies = u.appendSections(nil, t)
		for _, id := range t.Occupies {
			state.Sections = append(state.Sections, locking.SectionState{Section: id, Occupied: true, Train: true, Failed: b.Section(id).Failed})
		}
	}
	if err := u.resumeSignals(&state); err != nil {
		return err
	}
	for _, was := range saved {
		u.reopen(b.Setting(was.ID), &was)
	}
	b.restored = nil
	return nil
}

func (u *Unit) reopen(s, was *locking.Setting) {
	b := u.box
	orphan := s.Train == "" && (was.Reached > 0 || !slices.Contains(u.state.Signals.Ordered, s.ID))
	switch {
	case orphan && was.Reached > 0 && was.Train != "":
		b.Withdraw(s)
	case orphan && was.Phase != locking.Replaced, was.Phase == locking.Releasing:
		_, _ = b.Release(s) // one that has been entered stays locked
	case was.Phase == locking.Clear || was.Phase == locking.Preparing:
		_, _ = b.Set(locking.Request{Route: s.Route, Mode: s.Mode}) // it is locked already
	}
}

// restorePass finds where a route lies on the track that its train holds, and reports whether it does.
func (u *Unit) restorePass(t *train, s *locking.Setting) bool {
	for _, l := range t.Legs[:t.Held] {
		var run blocks.Distance
		for _, span := range s.Route.Way {
			start := l.Start + span.From - run
			end := start + s.Route.Length
			entered := start < t.Front+t.Error && t.Rear < end
			if span.On == l.On && (s.Reached > 0 && entered || s.Reached == 0 && start >= t.Front-t.Error && start < t.Reach) {
				index := slices.Index(u.box.table.Routes, s.Route)
				t.Passes = append(t.Passes, pass{Route: index, Start: start, End: end, Setting: s.ID, Cleared: s.Committed, OnSight: s.Mode == locking.CallOn || s.Mode == locking.Shunt})
				return true
			}
			run += span.To - span.From
		}
	}
	return false
}

// resumeSignals gives the box a state, and the trains the sections that they have noted.
func (u *Unit) resumeSignals(state *locking.State) (err error) {
	b := u.box
	if b == nil || state == nil {
		return nil
	}
	if b.Interlocking, err = locking.Restore(b.table, *state); err != nil {
		return err
	}
	for _, t := range u.roster {
		if slices.ContainsFunc(t.Occupies, func(id routes.SectionID) bool { return id < 0 || int(id) >= len(b.occupants) }) {
			return errors.New("the checkpoint is of another layout")
		}
		for _, id := range t.Occupies {
			b.occupants[id] = append(b.occupants[id], t)
		}
	}
	return nil
}

func (b *signalBox) checkpoint() *locking.State {
	if b == nil {
		return nil
	}
	return new(b.State())
}
