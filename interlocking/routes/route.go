package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// Kind is the job of a route.
type Kind string

// The kinds of route. All but Shunting are train routes.
const (
	Arrival   Kind = "arrival"   // from a home signal
	Departure Kind = "departure" // from an exit signal
	Block     Kind = "block"     // from a block signal
	Shunting  Kind = "shunting"  // from a shunt signal, or from a main signal into a siding or to a shunt signal
)

// A Span is a part of a block, measured from where its direction enters the block.
type Span struct {
	On   blocks.Directed `json:"on"`
	From blocks.Distance `json:"from_mm"`
	To   blocks.Distance `json:"to_mm"`
}

// Device is something that a route locks in a position. The layout's point
// machines come first, by their MachineID, and then its derailers.
type Device int32

// A Lock holds a device in one position. A derailer is normal when it lies on the rail.
type Lock struct {
	Device Device
	Lie    blocks.Lie
}

// A Route is the way from a signal to the next that faces the same way, or to an end of the layout.
type Route struct {
	Name      string
	Number    int // from 1. The layout's own routes come before those that an option adds.
	Kind      Kind
	Direction Direction // at its entry signal
	Entry     blocks.SignalID
	Exit      blocks.SignalID // None unless it ends at a signal
	End       blocks.EndID    // None unless it ends at a border or a buffer
	Way       []Span
	Length    blocks.Distance
	Steps     []Step
	Approach  SectionID // the section before the entry signal, or None
	Leaving   SectionID // the section beyond the exit signal, or None
	// Via are the intermediate buttons that choose it, if the table has a better way between the same two places.
	Via []blocks.BlockID
	// NonStop are the departures that may be set with this arrival, for a train that does not stop.
	NonStop []*Route
	// ByOrder means that only a signaller sets it. Table.From leaves it out.
	ByOrder bool

	Points    []Lock            // on its way, in order
	Flank     []Lock            // off its way, to turn other movements aside
	Guards    []blocks.SignalID // protect the flanks that no device does
	Exposed   []blocks.BlockID  // where its flank has no protection at all
	Opposing  []blocks.SignalID // stand on it, facing the other way
	Crossings []blocks.CrossingID
	// Interlocked are those of its crossings that it closes, and for which its signal waits.
	Interlocked []blocks.CrossingID
	// LineAhead are the further sections that must be clear because its line takes one train at a time.
	LineAhead []SectionID
	// OpensLine means that it leads onto its line, and does not carry on from another route along it.
	OpensLine bool
	Overlap   Overlap
	Line      Heading // the line block that it needs; Line.Line is None if there is none
	Aspects   []Aspect
	// FlankSections lie between its points or diamonds and what protects them, and must be clear.
	// None is its own, its overlap's, or on the way of a route that may stand with it.
	FlankSections []SectionID
	// Parallel is how many other ways were found between its entry and its exit.
	Parallel int
	// Nearest is nil, unless the route leaves a flank machine to another that wants it the
	// other way. It is then the same route with its nearest protection, which is as safe.
	Nearest *Route

	better     []*Route // the parallel routes that rank above it
	spare      bool     // the layout does not keep it
	optional   bool     // only an option puts it in the table
	conceded   []Lock   // positions of flank machines that it leaves to other routes
	openFlanks int      // how many branches of its flank search found nothing
}

// A Step is one section of a route, with all that is released when a train has left it.
type Step struct {
	Section   SectionID
	Way       []Span
	Points    []Lock
	Flank     []Lock
	Crossings []blocks.CrossingID
}

// HeldUntilClear reports whether a step stays locked under a train even if it is a route's last.
// Plain track need not: that it is occupied protects it.
func (t *Table) HeldUntilClear(step *Step) bool {
	return len(step.Points)+len(step.Flank)+len(step.Crossings) > 0 || t.Sections[step.Section].Junction
}

// Sections returns the sections that a route runs through, in order.
func (r *Route) Sections() []SectionID {
	var sections []SectionID
	for i := range r.Steps {
		sections = appendNew(sections, r.Steps[i].Section)
	}
	return sections
}

// RouteLock returns the sections of a route that hold points or diamonds. They stay locked until its train has left them.
func (t *Table) RouteLock(r *Route) []SectionID {
	return slices.DeleteFunc(r.Sections(), func(id SectionID) bool { return !t.Sections[id].Junction })
}

// Locks returns every device that a route holds: on its way, in its overlap and on its flanks.
func (r *Route) Locks() []Lock { return slices.Concat(r.Points, r.Overlap.Points, r.Flank) }

// build works out all that follows from a route's way.
func (t *Table) build(kind Kind, entry, exit blocks.SignalID, way []Span) *Route {
	r := &Route{
		Kind: kind, Entry: entry, Exit: exit, End: blocks.None, Way: way, Length: Length(way),
		Approach: t.SectionBefore(t.Layout.Signals[entry].At), Line: Heading{Line: blocks.None},
		Leaving: blocks.None, Direction: t.directionOf(t.Layout.Signals[entry].At.On),
	}
	if exit != blocks.None {
		at := t.Layout.Signals[exit].At
		r.Leaving = t.SectionBefore(blocks.Position{On: at.On.Opposite(), Offset: at.Offset})
	}
	if last := way[len(way)-1]; exit == blocks.None && last.To == t.length(last.On) {
		r.End = t.Layout.EndOf(last.On)
	}
	var run blocks.Distance
	for _, span := range way {
		t.addOpposing(r, span, run)
		for section, part := range t.Along(span) {
			t.addStep(r, section, part)
		}
		run += span.To - span.From
	}
	if kind != Shunting {
		t.addOverlap(r)
		t.addFlanks(r, nil)
		t.addLine(r)
	}
	r.Aspects = t.aspects(r)
	return r
}

func (t *Table) addOpposing(r *Route, span Span, run blocks.Distance) {
	for _, post := range slices.Backward(t.posts[span.On.Opposite()]) {
		// A signal back to back with the entry signal governs movements away from the route.
		if at := t.length(span.On) - post.at; at >= span.From && at <= span.To && run+at-span.From > 0 {
			r.Opposing = appendNew(r.Opposing, post.signal)
		}
	}
}

func (t *Table) addStep(r *Route, section SectionID, part Span) {
	if len(r.Steps) == 0 || r.Steps[len(r.Steps)-1].Section != section {
		r.Steps = append(r.Steps, Step{Section: section})
	}
	step := &r.Steps[len(r.Steps)-1]
	step.Way = append(step.Way, part)
	locks, block, extent := []Lock(nil), part.On.Block(), t.ExtentOf(part)
	if lock, ok := t.lockOf(block); ok {
		locks = append(locks, lock)
	}
	for _, d := range t.derailers[block] {
		if at := t.Layout.Derailers[d].Offset; at >= extent.From && at <= extent.To {
			locks = append(locks, Lock{t.Derailer(d), blocks.Reverse})
		}
	}
	for _, lock := range locks {
		step.Points, r.Points = appendNew(step.Points, lock), appendNew(r.Points, lock)
	}
	for _, road := range t.Layout.Blocks[block].Roads {
		if road.From < extent.To && road.To > extent.From {
			step.Crossings, r.Crossings = appendNew(step.Crossings, road.Crossing), appendNew(r.Crossings, road.Crossing)
			// Unless the layout says so, a block route closes no road: it would do so for far too long.
			kind := t.Layout.Crossings[road.Crossing].Kind
			if kind == blocks.InterlockedCrossing || kind == "" && r.Kind != Block {
				r.Interlocked = appendNew(r.Interlocked, road.Crossing)
			}
		}
	}
}

// lockOf returns the lock that a train needs to run over a leg of a point.
func (t *Table) lockOf(id blocks.BlockID) (Lock, bool) {
	block := &t.Layout.Blocks[id]
	if !block.IsPoint() {
		return Lock{}, false
	}
	return Lock{Device(t.Layout.Points[block.Point].Machine), block.Lie}, true
}

// Derailer returns the device that one of the layout's derailers is.
func (t *Table) Derailer(index int) Device { return Device(len(t.Layout.Machines) + index) }

func (t *Table) length(d blocks.Directed) blocks.Distance { return t.Layout.Blocks[d.Block()].Length }

func needs(locks []Lock, device Device, lie blocks.Lie) bool {
	return slices.Contains(locks, Lock{device, lie})
}

// Length returns the length of a way.
func Length(way []Span) blocks.Distance {
	var length blocks.Distance
	for _, span := range way {
		length += span.To - span.From
	}
	return length
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
