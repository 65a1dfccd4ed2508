package onboard

import "time"

// EventKind is what happened to a train.
type EventKind string

// The kinds of event, each with what its Place names.
const (
	Entered  EventKind = "entered"  // the origin; it has been put on the track, or its front has passed the border at which it enters at speed
	Arrived  EventKind = "arrived"  // the stop
	Departed EventKind = "departed" // the stop or the origin; it has begun to move
	Passed   EventKind = "passed"   // the stop or the track of a waypoint
	Reversed EventKind = "reversed" // the block of its new front
	Left     EventKind = "left"     // the border that its rear passed, or the stop where it was taken off
	Stabled  EventKind = "stabled"  // the stop
	Tripped  EventKind = "tripped"  // the block; the emergency brake is applied, and Text says why
	Refused  EventKind = "refused"  // nothing; Text is the central unit's error
)

// Event is a moment of a train's journey.
type Event struct {
	Kind EventKind
	At   time.Duration
	// Call indexes Plan.Calls: the call that the train is at, passes or is running to. It is
	// -1 for entering, and for departing from the origin.
	Call  int
	Place string
	Text  string
}

// Events returns what has happened since it was last called. They are good until
// the next Advance, Receive or SetFault.
func (t *Train) Events() []Event {
	events := t.events
	t.events = t.events[:0]
	return events
}

func (t *Train) note(event Event) {
	j := &t.journey
	event.Call = j.next
	if j.standing != "" && !j.over && event.Kind != Arrived {
		event.Call = j.last
	}
	t.events = append(t.events, event)
}
