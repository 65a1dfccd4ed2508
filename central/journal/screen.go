package journal

import (
	"math"
	"time"

	"example.com/utcs/central"
)

// screen gives a viewer the tables and events, on a time that begins at 0 and runs on across restarts.
type screen struct {
	show   func(central.Tables, []central.Event) error // may be nil
	begun  bool                                        // the epoch has had a time
	at     time.Duration                               // the unit's latest
	shift  time.Duration                               // from the unit's time to the viewer's
	shown  time.Duration                               // on the viewer's
	tables *central.Tables                             // the latest shown in this epoch
	events []waitingEvent
}

// waitingEvent waits for tables that show what it tells of.
type waitingEvent struct {
	central.Event
	input int64 // its number in the epoch
}

func (s *screen) now() time.Duration { return s.shift + s.at }

func (s *screen) advance(at time.Duration) {
	if !s.begun {
		s.begun, s.shift, s.at = true, s.shift-at, at
	}
	s.at = max(s.at, at)
}

func (s *screen) due() bool { return s.tables == nil || s.now() >= s.shown+time.Second }

func (s *screen) add(input int64, events ...central.Event) {
	if s.show == nil {
		return
	}
	for _, event := range events {
		event.At += s.shift.Seconds()
		s.events = append(s.events, waitingEvent{event, input})
	}
}

// put shows the tables as they were at a time of the unit's, after some of the epoch's inputs.
func (s *screen) put(tables *central.Tables, at time.Duration, inputs int64) error {
	var events []central.Event
	for len(s.events) > 0 && s.events[0].input <= inputs {
		events, s.events = append(events, s.events[0].Event), s.events[1:]
	}
	s.tables, s.shown = tables, max(s.shown, s.shift+at)
	shown := *tables
	shown.At = s.shown.Seconds()
	return s.show(shown, events)
}

// endEpoch shows the events that a crash has left without tables of their own.
func (s *screen) endEpoch() (err error) {
	if len(s.events) > 0 {
		tables := s.tables
		if tables == nil {
			tables = &central.Tables{}
		}
		err = s.put(tables, s.at, math.MaxInt64)
	}
	s.begun, s.shift, s.at, s.tables = false, s.now(), 0, nil
	return err
}
