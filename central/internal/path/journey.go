// Package path is the search for ways: it cuts the layout into stretches, and finds every good way
// of running an itinerary over them. It knows nothing of other trains, and is not vital.
package path

import (
	"iter"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// Ending is what a train does after its last call.
type Ending uint8

// The endings.
const (
	Unknown Ending = iota // it is expected to make for the nearest border, if it can
	Leaves
	Stays
)

// A Visit is one call of an itinerary.
type Visit struct {
	Name    string
	To      blocks.Destination
	Reverse bool
}

// An Itinerary is where a train is, and where it is to go.
type Itinerary struct {
	// Body is the track that it holds, and Start the odometer at the rear of that.
	Body  []Leg
	Start blocks.Distance
	Front blocks.Distance `json:",omitempty"`
	// Branches is where else its tail may be, until its rear is on the first block of Body.
	Branches []Leg
	Locks    []Lock // what else it holds, with Until counted from Start
	// Touched is the legs of points just beyond Body that it holds, so that its way on cannot need them thrown.
	Touched []blocks.BlockID `json:",omitempty"`
	// Beside is other track that it holds, until its rear has passed the end of Body by the length of each block.
	Beside []Leg `json:",omitempty"`
	// Ahead is how much of the end of Body is only the rest of a route, which the train has yet to be given.
	Ahead blocks.Distance `json:",omitempty"`
	// Offered means that it is not on the track yet.
	Offered bool
	// After is the odometer beyond which a stop within Body counts as a call.
	After  blocks.Distance
	Visits []Visit
	// Waypoints are in order, and each comes before its visit.
	Waypoints []Waypoint `json:",omitempty"`
	Ending    Ending
	// Coupling, if there is one, is at the last visit.
	Coupling *Coupling `json:",omitempty"`

	Length     blocks.Distance // with its position error
	Error      blocks.Distance
	Standoff   blocks.Distance // how far short of a limit it may come to rest
	MaxSpeed   float64         // 0 if unknown
	Kinds      []string        `json:",omitempty"` // of its stock
	Reversible bool
	// MayTurn lets it choose to change ends where it is. Otherwise it does so only
	// at a call or for want of another way, as trains behind it expect.
	MayTurn   bool
	TurnFirst bool // it must change ends before it goes on
	// Avoid is the blocks, in order, that it uses only if there is no other way.
	Avoid []blocks.BlockID
}

// Room is the track that the train takes up when it waits at a limit.
func (it *Itinerary) Room() blocks.Distance { return it.Length + it.Standoff }

// A Call is a Visit's stop, and how far along a step it lies.
type Call struct {
	Visit int
	Stop  blocks.StopID
	At    blocks.Distance
}

// StepID indexes Journey.Steps.
type StepID int32

// A Step is what a train is granted at one time.
type Step struct {
	*Stretch
	Calls []Call
	// Waypoints is how far along it each lies that it passes.
	Waypoints []blocks.Distance
	// Turn means that the train changes ends first. Legs begin where the last step ended.
	Turn bool

	Last bool     // all of its visits are made; what follows is only expected
	Next []StepID // best first; none at the end
	Cost time.Duration
	ToGo time.Duration // the least cost of this step and all that follow
}

// EndsAt returns the odometer at the end of a step, given that at the end of the one before.
func (s *Step) EndsAt(before blocks.Distance) blocks.Distance {
	if s.Turn {
		before += vital.TurnGap
	}
	return before + s.Length
}

// A Journey is every good way of running an itinerary, as a graph of steps
// without cycles. Its first step is the train's body.
type Journey struct {
	Itinerary
	Steps []Step
	marks []uint64 // by step: the walk that last came by
}

// Cost is the least running time, with penalties, from the front of the body.
func (j *Journey) Cost() time.Duration { return j.Steps[0].ToGo }

// Body returns the first step.
func (j *Journey) Body() *Step { return &j.Steps[0] }

// TurnsFirst reports whether the best way begins with a change of ends.
func (j *Journey) TurnsFirst() bool { return j.TurnsAfter(0) }

// TurnsAfter reports whether the train changes ends next after a step.
func (j *Journey) TurnsAfter(id StepID) bool {
	next := j.Following(id)
	return len(next) > 0 && j.Steps[next[0]].Turn
}

// Best yields the steps of the best way, from the body on.
func (j *Journey) Best() iter.Seq[*Step] { return j.After(blocks.None) }

// Following returns the steps that may come after one, or after None.
func (j *Journey) Following(id StepID) []StepID {
	if id == blocks.None {
		return firstStep
	}
	return j.Steps[id].Next
}

var firstStep = []StepID{0}

// After yields the best way on from a step, as far as the last visit.
func (j *Journey) After(id StepID) iter.Seq[*Step] {
	return func(yield func(*Step) bool) {
		for at := id; (at == blocks.None || !j.Steps[at].Last) && len(j.Following(at)) > 0; {
			at = j.Following(at)[0]
			if !yield(&j.Steps[at]) {
				return
			}
		}
	}
}

// Uses reports whether any way of the journey runs over a block.
func (j *Journey) Uses(block blocks.BlockID) bool {
	return j.Runs(block.Going(blocks.Forward)) || j.Runs(block.Going(blocks.Backward))
}

// Runs reports whether any step runs over a block in a direction.
func (j *Journey) Runs(on blocks.Directed) bool {
	for i := range j.Steps {
		for _, leg := range j.Steps[i].Legs {
			if leg.On == on {
				return true
			}
		}
	}
	return false
}

// Visit marks a step for a walk, and reports whether it is the walk's first time there.
func (j *Journey) Visit(id StepID, walk uint64) bool {
	first := j.marks[id] != walk
	j.marks[id] = walk
	return first
}

// ClearRun returns how much track before a step's end is clear of points, given that much before its start.
func (s *Step) ClearRun(before blocks.Distance) blocks.Distance {
	switch {
	case s.Fouls > 0:
		return s.Length - s.Fouls
	case s.Turn:
		return s.Length
	default:
		return before + s.Length
	}
}
