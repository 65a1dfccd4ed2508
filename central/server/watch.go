package server

import (
	"slices"
	"strconv"
	"sync"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/central/internal/tablediff"
)

const (
	// restFactor bounds the share of the kernel's time that all onlookers together can take.
	restFactor = 50
	maxRest    = time.Second
	// Frames come faster for a small railway, so that its trains move smoothly.
	fastestFrames = 100 * time.Millisecond
	slowestFrames = time.Second
	framePerTrain = 500 * time.Microsecond

	keptEvents  = 1000
	firstEvents = 200
)

// snapshot is the tables at one instant. Nothing changes it, so onlookers share it.
type snapshot struct {
	tables central.Tables
	steps  uint64
	taken  time.Time
}

// watch lets any number of onlookers see the tables and events at a bounded cost to the kernel.
type watch struct {
	server *Server

	taking    sync.Mutex
	latest    *snapshot
	restUntil time.Time

	mu     sync.Mutex
	events []central.Event // the latest
	total  int             // of all events
}

func newWatch(s *Server) *watch { return &watch{server: s} }

// current returns tables that show every answer sent before the call.
func (w *watch) current() *snapshot { return w.since(time.Now()) }

// since returns tables that were true at some moment after a time.
func (w *watch) since(oldest time.Time) *snapshot {
	w.taking.Lock()
	defer w.taking.Unlock()
	if w.latest != nil && w.latest.taken.After(oldest) {
		return w.latest
	}
	time.Sleep(time.Until(w.restUntil))
	s := w.server
	s.kernel.Lock()
	defer s.kernel.Unlock()
	if w.latest == nil || w.latest.steps != s.steps {
		began := time.Now()
		w.latest = &snapshot{tables: s.unit.Tables(), steps: s.steps, taken: began}
		w.restUntil = time.Now().Add(min(restFactor*time.Since(began), maxRest))
	}
	return w.latest
}

func (w *watch) add(events []central.Event) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.total += len(events)
	if w.events = append(w.events, events...); len(w.events) > 2*keptEvents {
		w.events = slices.Clone(w.events[len(w.events)-keptEvents:])
	}
}

// eventsAfter returns at most the latest few events after a count of them, and the count now.
func (w *watch) eventsAfter(seen, most int) ([]central.Event, int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.events[len(w.events)-min(w.total-seen, most, len(w.events)):], w.total
}

// stream sends an observer frames until it goes. It makes the next only when the
// last has been written, so one that stalls costs nothing, and then catches up in one frame.
func (w *watch) stream(c *connection) {
	var shown *central.Tables
	seen, most, every := 0, firstEvents, time.Duration(0)
	for {
		select {
		case <-c.ended:
			return
		case <-time.After(every):
		}
		tables := &w.since(time.Now().Add(-every / 2)).tables
		var events []central.Event
		events, seen = w.eventsAfter(seen, most)
		body, err := tablediff.AppendFrame(nil, shown, tables, events)
		if err != nil {
			w.server.log.Error().Err(err).Msg("cannot show the tables")
			c.end(closeNormal)
			return
		}
		c.number(func(seq uint64) (uint64, []byte) {
			return seq, append(strconv.AppendUint([]byte(`{"type":"frame","seq":`), seq, 10), body...)
		})
		select {
		case <-c.ended:
			return
		case <-c.written:
		}
		shown, most = tables, keptEvents
		every = min(max(time.Duration(len(tables.Trains))*framePerTrain, fastestFrames), slowestFrames)
	}
}
