// Package locking is a conventional route interlocking that runs (Zhang; Jurczak;
// Saito et al., section 3). It is a pure state machine over a table of routes: it
// has no clock and does no I/O, and what an input costs depends on the routes that
// it touches, never on the size of the railway.
//
// The caller gives it the time with Advance, what the trackside shows with Occupy,
// Detect and Prove, and the signaller's orders. It carries out the Events that come back.
package locking

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// Interlocking locks the routes of one table. It is not safe for concurrent use.
type Interlocking struct {
	table  *routes.Table
	now    time.Duration
	lastID ID

	settings  map[ID]*Setting
	byRoute   map[*routes.Route]holders // only of routes that the designer excludes
	signals   []signal
	distants  []bool // whose lamps have failed
	sections  []section
	devices   []device
	crossings []crossing
	lines     []line
	timers    []timer // the soonest first
	events    []Event
}

// holders are the settings that hold something, in the order in which they were made.
type holders []*Setting

type signal struct {
	setting *Setting // from it, until a train enters
	from    holders  // every setting from it
	failed  bool
}

type section struct {
	SectionState
	routes   holders // run through it
	overlaps holders // have it, or a part of it, in their overlap
	watchers holders // must hear when it changes
	line     routes.LineID
}

type device struct {
	DeviceState
	held   [2]holders // by lie
	pinned holders    // hold it wherever it lies, for calling on
	under  []routes.SectionID
}

type crossing struct {
	closed bool
	held   holders
}

// A timer wakes a setting, or else a section, or else a derailer. One that is no longer wanted does nothing.
type timer struct {
	at       time.Duration
	setting  ID
	section  routes.SectionID
	derailer routes.Device
}

// New returns an interlocking with no route set, every section clear, and no point detected yet.
func New(table *routes.Table) *Interlocking {
	l := table.Layout
	x := &Interlocking{
		table: table, settings: map[ID]*Setting{}, byRoute: map[*routes.Route]holders{},
		signals: make([]signal, len(l.Signals)), distants: make([]bool, len(l.Distants)), sections: make([]section, len(table.Sections)),
		devices: make([]device, table.Devices()), crossings: make([]crossing, len(l.Crossings)), lines: make([]line, len(table.Lines)),
	}
	for id := range x.sections {
		x.sections[id].Section, x.sections[id].line = routes.SectionID(id), blocks.None
	}
	for id, line := range table.Lines {
		for _, s := range line.Sections {
			x.sections[s].line = routes.LineID(id)
		}
	}
	for id := range x.devices {
		d := &x.devices[id]
		d.Device = routes.Device(id)
		d.under = table.SectionsUnder(d.Device)
		if table.IsDerailer(d.Device) {
			d.Detection = AtNormal
		}
	}
	return x
}

// Advance moves the time on, and does what has fallen due. The time never falls.
func (x *Interlocking) Advance(now time.Duration) {
	for len(x.timers) > 0 && x.timers[0].at <= now {
		due := x.timers[0]
		x.now, x.timers = max(x.now, due.at), x.timers[1:]
		if due.section == blocks.None {
			x.detectDerailer(&x.devices[due.derailer])
		} else if due.setting == 0 {
			x.settle(&x.sections[due.section])
		} else if s := x.settings[due.setting]; s != nil {
			x.review(s)
		}
	}
	x.now = max(x.now, now)
}

func (x *Interlocking) wake(t timer) {
	i, found := slices.BinarySearchFunc(x.timers, t, func(a, b timer) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.setting, b.setting), cmp.Compare(a.section, b.section), cmp.Compare(a.derailer, b.derailer))
	})
	if !found {
		x.timers = slices.Insert(x.timers, i, t)
	}
}

// Setting returns a route that is set, or nil once all of it is released. The caller must not change it.
func (x *Interlocking) Setting(id ID) *Setting { return x.settings[id] }

// Settings returns every route that is set, the oldest first.
func (x *Interlocking) Settings() []*Setting {
	all := make([]*Setting, 0, len(x.settings))
	for _, s := range x.settings {
		all = append(all, s)
	}
	slices.SortFunc(all, func(a, b *Setting) int { return cmp.Compare(a.ID, b.ID) })
	return all
}

// At returns the route that is set from a signal and that no train has entered yet, or nil.
func (x *Interlocking) At(signal blocks.SignalID) *Setting { return x.signals[signal].setting }

// From returns all routes from a signal that are locked in whole or in part, the oldest first.
func (x *Interlocking) From(signal blocks.SignalID) []*Setting {
	return slices.Clone(x.signals[signal].from)
}

// LockedBy returns the route that runs through a section and has it locked, or nil.
func (x *Interlocking) LockedBy(section routes.SectionID) *Setting {
	return x.sections[section].routes.first()
}

// Holds returns a route that forbids a point machine to move to a position, or nil.
func (x *Interlocking) Holds(machine blocks.MachineID, against blocks.Lie) *Setting {
	d := &x.devices[machine]
	if len(d.pinned) > 0 && d.Commanded != against {
		return d.pinned[0]
	}
	return d.held[against.Other()].first()
}

// Wants returns the position in which routes hold a point machine, if any do.
func (x *Interlocking) Wants(machine blocks.MachineID) (blocks.Lie, bool) {
	d := &x.devices[machine]
	return d.Commanded, len(d.held[d.Commanded]) > 0
}

// WantsClosed reports whether a route holds a level crossing closed.
func (x *Interlocking) WantsClosed(crossing blocks.CrossingID) bool {
	return len(x.crossings[crossing].held) > 0
}

func (h holders) first() *Setting {
	if len(h) == 0 {
		return nil
	}
	return h[0]
}

// set puts a setting among the holders, or takes it out. Doing so twice changes nothing.
func (h *holders) set(s *Setting, holds bool) {
	i, found := slices.BinarySearchFunc(*h, s, func(a, b *Setting) int { return cmp.Compare(a.ID, b.ID) })
	switch {
	case holds && !found:
		*h = slices.Insert(*h, i, s)
	case !holds && found:
		*h = slices.Delete(*h, i, i+1)
	}
}
