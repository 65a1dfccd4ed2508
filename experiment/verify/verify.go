// Package verify tests the central unit with random traffic, faults and operator
// commands. Each seed makes at least a train-hour of journeys that are feasible.
// The referee checks the safety rules throughout; then the faults heal, and every
// train must arrive.
package verify

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// Options say which seeds to run, and how.
type Options struct {
	// Seeds is how many to run, counting up from First.
	Seeds      int
	First      int64
	Signalling central.Signalling
	// Dispatch names the policy of every seed. If it is empty, each draws a built-in or a random one.
	Dispatch string
	// Hostile adds trains that lie and overrun, terminals that stall, and a planner or a signal box
	// that asks for anything at random. Such a run need not finish, but must stay safe.
	Hostile bool
	// Workers is how many seeds run at once; 0 uses every core. The report does not depend on it.
	Workers int
	// Each, if set, is called after each seed, never twice at once. Its error ends the run.
	Each func(*Trial) error
}

// Report sums up the seeds that were run.
type Report struct {
	Seeds      int         `json:"seeds"`
	Trains     int         `json:"trains"`
	TrainHours float64     `json:"train_hours"`
	Violations []Violation `json:"violations"`
	Stuck      []Stuck     `json:"stuck"`
	// Faults counts those that began, and Commands those that the unit accepted.
	Faults   map[scenario.FaultKind]int `json:"faults"`
	Commands map[protocol.Action]int    `json:"commands"`

	onTrack time.Duration // summed exactly, so that the order of the seeds does not matter
}

// Violation is a breach of a safety rule in one seed.
type Violation struct {
	Seed int64 `json:"seed"`
	referee.Violation
}

// Stuck is a train of one seed that never arrived.
type Stuck struct {
	Seed int64 `json:"seed"`
	experiment.Stuck
}

// Run verifies a layout or, if that is nil, a different random layout for each
// seed. With an error, the report covers the seeds that were finished.
func Run(ctx context.Context, layout *blocks.Layout, options Options) (*Report, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	report := &Report{Violations: []Violation{}, Stuck: []Stuck{}, Faults: map[scenario.FaultKind]int{}, Commands: map[protocol.Action]int{}}
	var (
		workers sync.WaitGroup
		mutex   sync.Mutex
		taken   atomic.Int64
	)
	finish := func(trial *Trial) error {
		mutex.Lock()
		defer mutex.Unlock()
		if report.add(trial); options.Each == nil {
			return nil
		}
		return options.Each(trial)
	}
	for range min(cmp.Or(options.Workers, runtime.GOMAXPROCS(0)), options.Seeds) {
		workers.Go(func() {
			for n := taken.Add(1); n <= int64(options.Seeds) && ctx.Err() == nil; n = taken.Add(1) {
				trial, err := runSeed(ctx, layout, options, options.First+n-1)
				if err == nil {
					err = finish(trial)
				}
				if err != nil && !errors.Is(err, ctx.Err()) {
					cancel(err)
				}
			}
		})
	}
	workers.Wait()
	slices.SortStableFunc(report.Violations, func(a, b Violation) int { return cmp.Compare(a.Seed, b.Seed) })
	slices.SortStableFunc(report.Stuck, func(a, b Stuck) int { return cmp.Compare(a.Seed, b.Seed) })
	return report, context.Cause(ctx)
}

func (r *Report) add(trial *Trial) {
	result := trial.Result
	r.Seeds++
	r.Trains += result.Trains
	r.onTrack += scenario.Seconds(result.TrainSeconds)
	r.TrainHours = r.onTrack.Hours()
	for _, v := range result.Violations {
		r.Violations = append(r.Violations, Violation{trial.Seed, v})
	}
	for _, stuck := range result.Stuck {
		r.Stuck = append(r.Stuck, Stuck{trial.Seed, stuck})
	}
	for _, f := range trial.Scenario.Faults {
		if f.At <= result.Duration {
			r.Faults[f.Kind]++
		}
	}
	for _, c := range result.Commands {
		if c.Accepted {
			r.Commands[c.Action]++
		}
	}
}
