package locking

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// StateFormat is the newest version of State that Restore reads.
const StateFormat = 1

// State is all that an interlocking knows, in a form that JSON can carry. Its
// numbers are those of one table. Whatever is as New leaves it is left out.
type State struct {
	Format   int                 `json:"format"`
	Now      time.Duration       `json:"now_ns"`
	LastID   ID                  `json:"last_id"`
	Settings []Setting           `json:"settings,omitempty"`
	Sections []SectionState      `json:"sections,omitempty"`
	Devices  []DeviceState       `json:"devices,omitempty"`
	Closed   []blocks.CrossingID `json:"closed,omitempty"`
	Dark     []blocks.SignalID   `json:"dark,omitempty"`
	Lines    []routes.Heading    `json:"lines,omitempty"`
	// DarkDistants index the layout's distant signals.
	DarkDistants []int32 `json:"dark_distants,omitempty"`
}

// State returns a copy of the interlocking's state.
func (x *Interlocking) State() State {
	state := State{Format: StateFormat, Now: x.now, LastID: x.lastID}
	for _, s := range x.Settings() {
		state.Settings = append(state.Settings, *s)
	}
	for i := range x.sections {
		if x.sections[i].Occupied {
			state.Sections = append(state.Sections, x.sections[i].SectionState)
		}
	}
	for i := range x.devices {
		if d := x.devices[i].DeviceState; d != (DeviceState{Device: d.Device}) {
			state.Devices = append(state.Devices, d)
		}
	}
	for i := range x.crossings {
		if x.crossings[i].closed {
			state.Closed = append(state.Closed, blocks.CrossingID(i))
		}
	}
	for i := range x.signals {
		if x.signals[i].failed {
			state.Dark = append(state.Dark, blocks.SignalID(i))
		}
	}
	for i, failed := range x.distants {
		if failed {
			state.DarkDistants = append(state.DarkDistants, int32(i))
		}
	}
	for i, line := range x.lines {
		if line.used {
			state.Lines = append(state.Lines, routes.Heading{Line: routes.LineID(i), Direction: line.direction})
		}
	}
	return state
}

// Restore returns an interlocking that decides exactly as the one that gave a state.
func Restore(table *routes.Table, state State) (*Interlocking, error) {
	if state.Format > StateFormat {
		return nil, fmt.Errorf("the interlocking's state has format %d, and this version reads up to %d", state.Format, StateFormat)
	}
	x := New(table)
	if !x.fits(&state) {
		return nil, errors.New("the interlocking's state is not of this layout")
	}
	x.now, x.lastID = state.Now, state.LastID
	for _, s := range state.Sections {
		section := &x.sections[s.Section]
		if section.SectionState = s; s.Occupied && section.line != blocks.None {
			x.lines[section.line].occupied++
		}
		if s.ClearAt != 0 {
			x.wake(timer{at: s.ClearAt, section: s.Section})
		}
	}
	for _, d := range state.Devices {
		x.devices[d.Device].DeviceState = d
		if d.ArrivesAt != 0 {
			x.wakeDerailer(&x.devices[d.Device])
		}
	}
	for _, i := range state.DarkDistants {
		x.distants[i] = true
	}
	for _, c := range state.Closed {
		x.crossings[c].closed = true
	}
	for _, signal := range state.Dark {
		x.signals[signal].failed = true
	}
	for _, h := range state.Lines {
		x.lines[h.Line].direction, x.lines[h.Line].used = h.Direction, true
	}
	for _, s := range state.Settings {
		if err := x.restore(&s); err != nil {
			return nil, err
		}
	}
	return x, nil
}

func (x *Interlocking) restore(s *Setting) error {
	s.Route, _ = x.table.Named(s.Name)
	if s.Route == nil || s.ID == 0 || s.Released < 0 || s.Reached < 0 || max(s.Released, s.Reached) > len(s.Route.Steps) {
		return fmt.Errorf("the interlocking's state has a route %q that this layout does not", s.Name)
	}
	x.settings[s.ID], x.lastID = s, max(x.lastID, s.ID)
	x.hold(s, true)
	for lock := range s.locks() {
		d := &x.devices[lock.Device]
		if x.table.IsDerailer(lock.Device) && d.Commanded != lock.Lie {
			x.workDerailer(d, lock.Lie)
		}
		d.Commanded = lock.Lie
	}
	if s.Due != 0 {
		x.wake(timer{at: s.Due, setting: s.ID})
	}
	return nil
}

// fits reports whether every number in a state names something in the table.
func (x *Interlocking) fits(state *State) bool {
	sound := func(s Setting) bool {
		return every(s.Blind, func(id routes.SectionID) bool { return within(id, x.sections) })
	}
	return every(state.Settings, sound) &&
		every(state.Sections, func(s SectionState) bool { return within(s.Section, x.sections) }) &&
		every(state.Devices, func(d DeviceState) bool { return within(d.Device, x.devices) }) &&
		every(state.Closed, func(c blocks.CrossingID) bool { return within(c, x.crossings) }) &&
		every(state.Dark, func(s blocks.SignalID) bool { return within(s, x.signals) }) &&
		every(state.DarkDistants, func(i int32) bool { return within(i, x.distants) }) &&
		every(state.Lines, func(h routes.Heading) bool { return within(h.Line, x.lines) })
}

func within[ID ~int32, T any](id ID, list []T) bool { return id >= 0 && int(id) < len(list) }

func every[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}
