package locking

import (
	"iter"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// ID numbers the settings, from 1. It is never used twice.
type ID uint64

// Mode is the kind of movement for which a route is set.
type Mode string

// The modes.
const (
	// Main proves and locks all that the table lists.
	Main Mode = "main"
	// Caution is for a train that has been brought to a stand at the signal. Its
	// sections are proved clear, but it has no overlap and no flank protection.
	Caution Mode = "caution"
	// CallOn lets a train in on sight, onto a track that is occupied, or over track circuits
	// that have failed. All points that any route from the signal uses are locked.
	CallOn Mode = "call_on"
	// Shunt has no overlap and no flank protection, and its last section may be occupied.
	Shunt Mode = "shunt"
)

// SightSpeed is the most, in m/s, at which a train runs that is let in on sight: 20 km/h.
const SightSpeed = 20 / 3.6

// Phase is how far a setting has come.
type Phase string

// The phases.
const (
	Preparing Phase = "setting"   // locked; its points are moving or its crossings closing
	Clear     Phase = "clear"     // its signal shows a proceed aspect
	Replaced  Phase = "replaced"  // its signal is back at danger, but it is still locked
	Releasing Phase = "releasing" // the timed release of approach locking is running
	Entered   Phase = "entered"   // a train has passed its signal
	Arrived   Phase = "arrived"   // only its overlap is still locked
)

// A Setting is one use of a route, from when it is locked until its last lock is released.
type Setting struct {
	ID    ID            `json:"id"`
	Route *routes.Route `json:"-"`
	Name  string        `json:"name"` // the route's
	Mode  Mode          `json:"mode"`
	Phase Phase         `json:"phase"`
	// Train is the train for which it is set, if the caller has said.
	Train string `json:"train,omitempty"`
	// Shown means that its signal has been clear, and Committed that its train has been told so by radio.
	Shown     bool `json:"shown,omitempty"`
	Committed bool `json:"committed,omitempty"`
	// ByHand marks a shunt route that was set for no train in particular.
	ByHand bool `json:"by_hand,omitempty"`
	// Reached counts the route's steps that the train has entered, and Released those that are free again.
	Reached  int `json:"reached,omitempty"`
	Released int `json:"released,omitempty"`
	// Overlap means that its overlap is locked.
	Overlap bool `json:"overlap,omitempty"`
	// NonStop means that its signal first clears only after its exit signal has.
	NonStop bool `json:"non_stop,omitempty"`
	// Blind are sections that were occupied when it was set, and have been ever since. They tell it nothing.
	Blind []routes.SectionID `json:"blind,omitempty"`
	// Due is when a timed release, or the release of its overlap, ends.
	Due time.Duration `json:"due_ns,omitempty"`
}

// OnSight reports whether the route is run at SightSpeed. A siding that a train is simply bound for is not.
func (s *Setting) OnSight() bool { return s.Mode != Main && (s.Mode != Shunt || s.ByHand) }

// waiting reports whether no train has passed the route's signal.
func (s *Setting) waiting() bool { return s.Phase != Entered && s.Phase != Arrived }

// Steps returns the route's steps that are still locked.
func (s *Setting) Steps() []routes.Step { return s.Route.Steps[s.Released:] }

// locks yields the devices that the setting holds now.
func (s *Setting) locks() iter.Seq[routes.Lock] {
	return func(yield func(routes.Lock) bool) {
		all := func(locks []routes.Lock) bool {
			return !slices.ContainsFunc(locks, func(l routes.Lock) bool { return !yield(l) })
		}
		for _, step := range s.Steps() {
			if !all(step.Points) || s.Mode == Main && !all(step.Flank) {
				return
			}
		}
		if s.Overlap {
			all(s.Route.Overlap.Points)
		}
	}
}

// crossings yields the level crossings that the setting holds closed.
func (s *Setting) crossings() iter.Seq[blocks.CrossingID] {
	return func(yield func(blocks.CrossingID) bool) {
		for _, step := range s.Steps() {
			for _, c := range step.Crossings {
				if slices.Contains(s.Route.Interlocked, c) && !yield(c) {
					return
				}
			}
		}
	}
}

// hold enters a setting, as it now stands, in the lists of all that it holds; or takes it out of them.
func (x *Interlocking) hold(s *Setting, holds bool) {
	r := s.Route
	for lock := range s.locks() {
		x.devices[lock.Device].held[lock.Lie].set(s, holds)
	}
	for c := range s.crossings() {
		x.crossings[c].held.set(s, holds)
	}
	for _, step := range s.Steps() {
		x.sections[step.Section].routes.set(s, holds)
		x.watch(s, step.Section, holds)
	}
	if s.Overlap {
		x.watch(s, r.Steps[len(r.Steps)-1].Section, holds)
		for _, id := range r.Overlap.Sections {
			x.sections[x.table.Whole(id)].overlaps.set(s, holds)
			x.watch(s, id, holds)
		}
	}
	if s.Mode == Main && s.waiting() {
		for _, id := range r.FlankSections {
			x.sections[id].watchers.set(s, holds)
		}
	}
	if s.waiting() {
		for _, id := range r.LineAhead {
			x.sections[id].watchers.set(s, holds)
		}
	}
	signal := &x.signals[r.Entry]
	signal.from.set(s, holds)
	if s.waiting() {
		if signal.setting = nil; holds {
			signal.setting = s
		}
	}
	if s.Phase == Arrived {
		return
	}
	if r.Line.Line != blocks.None {
		x.lines[r.Line.Line].held.set(s, holds)
	}
	if len(x.table.Excluded(r)) > 0 {
		settings := x.byRoute[r]
		settings.set(s, holds)
		x.byRoute[r] = settings
	}
	if s.Mode == CallOn {
		for _, other := range x.table.From(r.Entry) {
			for _, lock := range slices.Concat(other.Points, other.Flank) {
				x.devices[lock.Device].pinned.set(s, holds)
			}
		}
	}
}

func (x *Interlocking) watch(s *Setting, id routes.SectionID, holds bool) {
	x.sections[id].watchers.set(s, holds)
	for _, crossed := range x.table.Sections[id].Crosses {
		x.sections[crossed].watchers.set(s, holds)
	}
}

// change alters a setting, keeping the lists of what it holds in step, and tells
// of it. A setting that is left holding nothing is forgotten.
func (x *Interlocking) change(s *Setting, kind EventKind, alter func()) {
	before := *s
	x.hold(s, false)
	alter()
	if len(s.Steps()) > 0 || s.Overlap {
		x.hold(s, true)
	} else {
		delete(x.settings, s.ID)
	}
	x.tell(Event{Kind: kind, Setting: s})
	if x.settings[s.ID] == nil && kind != RouteReleased {
		x.tell(Event{Kind: RouteReleased, Setting: s})
	}
	for lock := range before.locks() {
		if d := &x.devices[lock.Device]; x.table.IsDerailer(d.Device) && d.Commanded == blocks.Reverse && len(d.held[blocks.Reverse]) == 0 {
			x.workDerailer(d, blocks.Normal)
		}
	}
	for c := range before.crossings() {
		if len(x.crossings[c].held) == 0 {
			x.tell(Event{Kind: OpenCrossing, Crossing: c})
		}
	}
}
