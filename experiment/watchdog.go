package experiment

import (
	"cmp"
	"fmt"
	"time"

	"example.com/utcs/experiment/scenario"
)

const (
	// basePatience is longer than any timer of a signalling system.
	basePatience = 10 * time.Minute
	lookInterval = 30 * time.Second
	// leastProgress, in metres, is more than a train creeps as its position error drifts.
	leastProgress = 1
	// A train that runs this many times the length of the layout without a call is going round in circles.
	mostLaps = 4
)

// watchdog ends a run in which nothing more can happen (L1).
type watchdog struct {
	patience time.Duration
	// holds means that dispatching may hold a train, which adds the longest hold to the patience.
	holds    bool
	nextLook time.Duration
	// busyUntil is the latest time at which something has happened, or is due to.
	busyUntil time.Duration
	farthest  float64
}

// progress is a train's odometer when it last moved, and at its last call.
type progress struct{ moved, called float64 }

func newWatchdog(s *scenario.Scenario) watchdog {
	rules := s.Layout.Rules
	w := watchdog{farthest: mostLaps * s.Layout.Length().Metres()}
	var slowest time.Duration
	for _, m := range s.Layout.Machines {
		slowest = max(slowest, m.ThrowTime)
	}
	for _, c := range s.Layout.Crossings {
		slowest = max(slowest, c.WarningTime+c.ClosingTime+rules.MinWarning)
	}
	w.patience = basePatience + 2*slowest + rules.ClearDelay + rules.Timeout
	for i := range s.Trains {
		w.expect(s.Trains[i].Start)
	}
	for i := range s.Faults {
		w.expectFault(&s.Faults[i])
	}
	for i := range s.Commands {
		w.expect(scenario.Seconds(s.Commands[i].At))
	}
	return w
}

func (w *watchdog) expect(at time.Duration) { w.busyUntil = max(w.busyUntil, at) }

func (w *watchdog) expectFault(f *scenario.Fault) {
	if w.expect(f.Start()); f.For != nil {
		w.expect(f.End())
	}
}

// outOfTime reports whether the run has had the scenario's duration or, if there is none, has stalled.
func (s *Simulation) outOfTime() bool {
	if duration := s.scenario.File.Duration; duration != nil {
		return s.now >= scenario.Seconds(*duration)
	}
	return s.stalled()
}

// stalled reports whether the run cannot finish, and then lists who waits for whom.
func (s *Simulation) stalled() bool {
	w := &s.watch
	if s.now < w.nextLook {
		return false
	}
	w.nextLook = s.now + lookInterval
	for _, t := range s.trains {
		if t.Onboard == nil {
			continue
		}
		if odometer := t.Onboard.Odometer(); odometer >= t.moved+leastProgress && odometer <= t.called+w.farthest+t.Stock.Length {
			t.moved = odometer
			w.expect(s.now)
		}
	}
	if s.now <= w.busyUntil+w.patience || w.holds && s.now <= w.busyUntil+w.patience+s.scenario.LongestHold() {
		return false
	}
	for _, t := range s.trains {
		if t.Journey.Outcome != Arrived {
			s.stuck = append(s.stuck, s.explain(t))
		}
		s.stuck = append(s.stuck, s.stuckBehind(t.Journey)...)
	}
	for _, o := range s.origins {
		for _, j := range o.queue {
			s.stuck = append(s.stuck, Stuck{Train: j.Train, WaitsFor: o.offered.Train, Why: fmt.Sprintf("waits at %s behind %s", o.name, o.offered.Train)})
			s.stuck = append(s.stuck, s.stuckBehind(j)...)
		}
	}
	return true
}

// explain says why a train is stuck, from the central unit's train table and from what the unit cannot know.
func (s *Simulation) explain(t *Train) Stuck {
	stuck := Stuck{Train: t.Journey.Train, Why: "is not known to the central unit"}
	if !s.host.up() {
		stuck.Why = "waits for the central unit, which is down"
	} else if row, known := s.host.row(t.ID); known {
		stuck.WaitsFor, stuck.Why = row.WaitsFor, cmp.Or(row.Why, string(row.Reason))
		if t.Journey.Outcome == Running {
			stuck.Block = row.Front.Block
		}
	}
	if t.Onboard != nil && t.Onboard.OnTrack() {
		stuck.Block = s.scenario.Layout.Blocks[t.Onboard.Front().On.Block()].Name
		if t.Onboard.Odometer() > t.called+s.watch.farthest+t.Stock.Length {
			stuck.Why = "keeps moving, and never reaches its next call"
		}
		if t.Onboard.Stalled() {
			stuck.Why = "has stalled, on a gradient that is too steep for it to start on"
		}
		if t.wait.Connection != nil {
			stuck.WaitsFor, stuck.Why = t.wait.Feeder, "waits for its connection from "+t.wait.Feeder+", with no at_most"
		}
	}
	for _, f := range s.faults.active {
		if !f.StopsUnit() && strikes(f, &t.client) {
			stuck.Why += fmt.Sprintf("; its fault %s never heals", f.Kind)
		}
	}
	if t.refusal != "" {
		stuck.Why += "; it was last refused with " + t.refusal
	}
	return stuck
}
