package locking

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// A Request asks for a route to be set.
type Request struct {
	Route *routes.Route
	Mode  Mode // if empty, Main; for a shunting route, Shunt
	// Train is who it is for, if that is known. A train's overlap never holds up that train.
	Train string
	// Own are the sections that this train alone occupies. They do not count against it.
	Own []routes.SectionID

	nonStop bool
}

// Set locks a route, calls for its points and crossings, and clears its signal once they
// are proved. To set a route again clears a signal that was replaced. The error is a *Refusal.
func (x *Interlocking) Set(request Request) (*Setting, error) {
	s := x.draft(request)
	if again := x.standing(s); again != nil {
		if again.Phase != Clear {
			x.change(again, RouteSet, func() { again.Phase, again.Due = Preparing, 0 })
			x.review(again)
		}
		return again, nil
	}
	if refusal := x.obstacle(s, request.Own); refusal != nil {
		return nil, refusal
	}
	x.lock(s, request.Own)
	x.review(s)
	return s, nil
}

// Check returns why Set would refuse a request, or nil. It changes nothing.
func (x *Interlocking) Check(request Request) *Refusal {
	s := x.draft(request)
	if x.standing(s) != nil {
		return nil
	}
	return x.obstacle(s, request.Own)
}

// SetThrough sets the routes from an entrance to an exit, which is a signal or an
// end of the layout and may be several routes away. It sets all of them, or none.
func (x *Interlocking) SetThrough(entry blocks.SignalID, exit string, mode Mode) ([]*Setting, error) {
	chain, err := x.table.Through(entry, exit)
	if err != nil {
		return nil, err
	}
	return x.SetAll(chain, mode)
}

// SetAll sets all of some routes, or none. The error is a *Refusal.
func (x *Interlocking) SetAll(chain []*routes.Route, mode Mode) ([]*Setting, error) {
	requests := make([]Request, len(chain))
	for i, r := range chain {
		requests[i] = Request{Route: r, Mode: mode}
	}
	return x.setAll(requests)
}

// SetNonStop sets both routes of a non-stop run, or neither. The home signal waits
// for the exit signal, so the train never sees a caution there. The error is a *Refusal.
func (x *Interlocking) SetNonStop(arrival, departure *routes.Route) ([]*Setting, error) {
	return x.setAll([]Request{{Route: arrival, nonStop: true}, {Route: departure}})
}

func (x *Interlocking) setAll(chain []Request) (_ []*Setting, err error) {
	// Each is held on trial, so that the routes of one chain are checked against each other too.
	var trial []*Setting
	var refusal *Refusal
	for i, request := range chain {
		s := x.draft(request)
		if x.standing(s) != nil {
			continue
		}
		if refusal = x.obstacle(s, nil); refusal != nil {
			break
		}
		s.ID += ID(i)
		x.hold(s, true)
		trial = append(trial, s)
	}
	for _, s := range trial {
		x.hold(s, false)
	}
	if refusal != nil {
		return nil, refusal
	}
	settings := make([]*Setting, len(chain))
	for i, request := range chain {
		if settings[i], err = x.Set(request); err != nil {
			return settings[:i], err
		}
	}
	return settings, nil
}

func (x *Interlocking) draft(request Request) *Setting {
	r := request.Route
	s := &Setting{
		ID: x.lastID + 1, Route: r, Name: r.Name,
		Mode: cmp.Or(request.Mode, Main), Phase: Preparing, Train: request.Train, NonStop: request.nonStop,
	}
	if r.Kind == routes.Shunting && s.Mode != CallOn {
		s.Mode = Shunt
	}
	s.ByHand = s.Mode == Shunt && request.Train == ""
	s.Overlap = s.Mode == Main && len(r.Overlap.Sections) > 0
	return s
}

// standing returns the setting that a draft only repeats, or nil.
func (x *Interlocking) standing(draft *Setting) *Setting {
	if s := x.signals[draft.Route.Entry].setting; s != nil && s.Route == draft.Route && s.Mode == draft.Mode {
		return s
	}
	return nil
}

// obstacle makes Zhang's three checks: points, sections and hostile routes.
func (x *Interlocking) obstacle(s *Setting, own []routes.SectionID) *Refusal {
	if refusal := x.hostile(s); refusal != nil {
		return refusal
	}
	if id, found := x.occupied(s, own); found {
		return &Refusal{Obstacle: OccupiedSection, Subject: x.table.Sections[id].Name, Section: id}
	}
	for lock := range s.locks() {
		if x.devices[lock.Device].Failed {
			return refuse(UndetectedDerailer, x.table.DeviceName(lock.Device), nil)
		}
		if x.devices[lock.Device].Detection == Lost {
			return refuse(UndetectedPoint, x.table.DeviceName(lock.Device), nil)
		}
		if refusal := x.immovable(lock, own); refusal != nil {
			return refusal
		}
	}
	if s.Mode != Caution && x.againstLine(s.Route, own) {
		return refuse(OpposedLine, x.table.Lines[s.Route.Line.Line].Name, nil)
	}
	return nil
}

func (x *Interlocking) hostile(s *Setting) *Refusal {
	r := s.Route
	if x.signals[r.Entry].setting != nil {
		return refuse(HostileRoute, "signal "+x.table.EntryName(r), x.signals[r.Entry].setting)
	}
	for _, step := range r.Steps {
		refusal := x.fouling(step.Section, func(section *section) *Setting {
			if len(section.routes) > 0 {
				return section.routes[0]
			}
			return section.overlaps.find(func(other *Setting) bool { return !other.leadsTo(s) })
		})
		if refusal != nil {
			return refusal
		}
	}
	for i := 0; s.Overlap && i < len(r.Overlap.Sections); i++ {
		refusal := x.fouling(x.table.Whole(r.Overlap.Sections[i]), func(section *section) *Setting {
			return section.routes.find(func(other *Setting) bool { return !s.leadsTo(other) })
		})
		if refusal != nil {
			return refusal
		}
	}
	if h := r.Line; h.Line != blocks.None {
		if other := x.lines[h.Line].held.first(); other != nil && other.Route.Line != h {
			return refuse(HostileRoute, "line "+x.table.Lines[h.Line].Name, other)
		}
	}
	for _, e := range x.table.Excluded(r) {
		if other := x.byRoute[e.Route].first(); other != nil {
			return refuse(HostileRoute, "it out by the designer's exclusion", other)
		}
	}
	return nil
}

// fouling refuses for the first route that find gives in a section, or in one that crosses it.
func (x *Interlocking) fouling(id routes.SectionID, find func(*section) *Setting) *Refusal {
	other := find(&x.sections[id])
	for crosses := x.table.Sections[id].Crosses; other == nil && len(crosses) > 0; crosses = crosses[1:] {
		id, other = crosses[0], find(&x.sections[crosses[0]])
	}
	if other == nil {
		return nil
	}
	return refuse(HostileRoute, "section "+x.table.Sections[id].Name, other)
}

func (h holders) find(match func(*Setting) bool) *Setting {
	if i := slices.IndexFunc(h, match); i >= 0 {
		return h[i]
	}
	return nil
}

// leadsTo reports whether another setting may run through this one's overlap.
func (s *Setting) leadsTo(next *Setting) bool {
	return s.Route.LeadsTo(next.Route) || s.Train != "" && s.Train == next.Train
}

// occupied returns a section that must be clear for a setting's signal, and is not. A train may be called on over a track circuit that has only failed.
func (x *Interlocking) occupied(s *Setting, except []routes.SectionID) (routes.SectionID, bool) {
	for id := range x.proving(s) {
		if section := &x.sections[id]; section.Occupied && (section.Train || s.Mode != CallOn) && !slices.Contains(except, id) {
			return id, true
		}
	}
	return blocks.None, false
}

// immovable returns why a device may not be brought to a position, or nil if it may be or is there.
func (x *Interlocking) immovable(lock routes.Lock, own []routes.SectionID) *Refusal {
	d := &x.devices[lock.Device]
	name := x.table.DeviceName(lock.Device)
	if other := d.held[lock.Lie.Other()].first(); other != nil {
		return refuse(LockedPoint, name, other)
	}
	if !d.mustMove(lock.Lie) || len(d.held[lock.Lie]) > 0 {
		return nil
	}
	if d.Locked || len(d.pinned) > 0 {
		return refuse(LockedPoint, name, d.pinned.first())
	}
	for _, id := range d.under {
		if x.sections[id].Occupied && !slices.Contains(own, id) {
			return &Refusal{Obstacle: OccupiedPoint, Subject: name, Section: id}
		}
	}
	return nil
}

// lock takes all that a setting needs.
func (x *Interlocking) lock(s *Setting, own []routes.SectionID) {
	x.lastID, x.settings[s.ID] = s.ID, s
	blind := func(id routes.SectionID) {
		if x.sections[id].Occupied && !slices.Contains(s.Blind, id) {
			s.Blind = append(s.Blind, id)
		}
	}
	for _, step := range s.Route.Steps {
		blind(step.Section)
	}
	for id := range x.proving(s) {
		if slices.Contains(own, id) {
			blind(id)
		}
	}
	x.tell(Event{Kind: RouteSet, Setting: s})
	for lock := range s.locks() {
		x.command(lock)
	}
	for c := range s.crossings() {
		if len(x.crossings[c].held) == 0 {
			x.tell(Event{Kind: CloseCrossing, Crossing: c})
		}
	}
	x.turnLine(s.Route)
	x.hold(s, true)
}
