package locking

import (
	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// EventKind is what an Event tells or asks.
type EventKind string

// Events that ask the caller to work the trackside. The interlocking works derailers itself.
const (
	ThrowPoint    EventKind = "throw_point"
	CloseCrossing EventKind = "close_crossing"
	OpenCrossing  EventKind = "open_crossing"
)

// Events that tell of a setting. Every change to one is told, so they serve as a log and as a cue to store it.
const (
	RouteSet         EventKind = "route_set"
	RouteAssigned    EventKind = "route_assigned"
	RouteCommitted   EventKind = "route_committed"
	SignalCleared    EventKind = "signal_cleared"
	SignalReplaced   EventKind = "signal_replaced"
	TrainEntered     EventKind = "train_entered"
	TrainAdvanced    EventKind = "train_advanced"
	SectionReleased  EventKind = "section_released"
	OverlapReleased  EventKind = "overlap_released"
	ReleaseStarted   EventKind = "release_started"
	EmergencyRelease EventKind = "emergency_release"
	RouteReleased    EventKind = "route_released"
)

// LineTurned tells that a line block has been given a direction, which is to be stored.
const LineTurned EventKind = "line_turned"

// An Event is something that the interlocking has done, or wants done.
type Event struct {
	Kind     EventKind
	Setting  *Setting          // unless it is about the trackside or a line
	Machine  blocks.MachineID  // of ThrowPoint
	Lie      blocks.Lie        // of ThrowPoint
	Crossing blocks.CrossingID // of CloseCrossing and OpenCrossing
	Line     routes.Heading    // of LineTurned
}

// Events returns what has happened since it was last called. The slice is good until the next input.
func (x *Interlocking) Events() []Event {
	events := x.events
	x.events = x.events[:0]
	return events
}

func (x *Interlocking) tell(e Event) { x.events = append(x.events, e) }
