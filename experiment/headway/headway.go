// Package headway measures how closely trains can follow one another, by running
// the real central unit under each way of signalling.
package headway

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

// ErrNoHeadway marks a sound scenario whose runs give no headway: one broke a
// safety rule or could not finish, or no interval leaves trains unimpeded.
var ErrNoHeadway = errors.New("no headway")

// Options say what to measure. The zero value measures every service under every signalling.
type Options struct {
	// Services is the repeating mix, by id and in order. An id may be repeated. The default is
	// one train of each distinct service that meets the first, in the best of their cyclic orders.
	Services []string
	// Signallings defaults to all three.
	Signallings []central.Signalling
	// Signals says how to place signals for hybrid and fixed.
	Signals Signals
	// Terms asks for the unimpeded headway to be split into its terms, which takes a search for each.
	Terms bool
	// Progress, if set, is told how many parts of the work are done. Its calls do not overlap.
	Progress func(done, total int)
}

// Result is the headways of a scenario. Those that were not asked for, or could not be measured, are nil.
type Result struct {
	// Services is the mix that was run. Each headway says in which order.
	Services []string `json:"services"`
	// Notes say what was assumed, placed or left out.
	Notes  []string `json:"notes"`
	Moving *Headway `json:"moving,omitempty"`
	Hybrid *Headway `json:"hybrid,omitempty"`
	Fixed  *Headway `json:"fixed,omitempty"`

	scenario *scenario.Scenario
	options  Options
}

// Headway is the result for one signalling, in seconds. Of a mix, it is the mean over the trains of one cycle.
type Headway struct {
	Signalling central.Signalling `json:"-"`
	// Unimpeded is the least interval at which no train makes another brake or hold back.
	Unimpeded        float64    `json:"unimpeded_s"`
	UnimpededPerHour float64    `json:"unimpeded_trains_per_h"`
	UnimpededBy      Constraint `json:"unimpeded_bound_by"`
	// Order is, for a mix, the order in which its trains come to the track that they share.
	Order []string `json:"order,omitempty"`
	// Gaps has, for each of Result.Services, the interval from its train to the next in Order.
	Gaps []float64 `json:"gaps_s,omitempty"`
	// Worst is the worst order of a mix that was not named, if it has more than one.
	Worst *WorstOrder `json:"worst,omitempty"`
	// Saturated is the interval between trains when they queue, and keep their order.
	Saturated        float64    `json:"saturated_s"`
	SaturatedPerHour float64    `json:"saturated_trains_per_h"`
	SaturatedBy      Constraint `json:"saturated_bound_by"`
	// OutOfTurn means that some queued trains did not keep their order. Traffic control holds none back for a train that has yet to enter, or into deadlock.
	OutOfTurn bool `json:"saturated_out_of_turn,omitempty"`
	// Terms add up to Unimpeded. There are none for ideal trains on a perfect radio.
	Terms []Term `json:"terms,omitempty"`

	packed *packing
}

// WorstOrder is the cyclic order of a mix that needs the longest headway.
type WorstOrder struct {
	Order     []string `json:"order"`
	Unimpeded float64  `json:"unimpeded_s"`
}

// Headways returns those that were measured, in the order moving, hybrid, fixed.
func (r *Result) Headways() []*Headway {
	return slices.DeleteFunc([]*Headway{r.Moving, r.Hybrid, r.Fixed}, func(h *Headway) bool { return h == nil })
}

// Measure finds the headways of a scenario's services. Their timetable, and the scenario's
// faults, commands and dispatching policy, play no part. If only some signallings fail, it
// returns the others' headways beside the error.
func Measure(ctx context.Context, s *scenario.Scenario, options Options) (*Result, error) {
	if err := options.Signals.check(); err != nil {
		return nil, err
	}
	railways, placed, err := trial.Railways(s, options.Signallings, options.Signals.For)
	if err != nil {
		return nil, err
	}
	r := &Result{Notes: []string{}, scenario: s, options: options}
	m, err := r.chooseMix(ctx)
	if err != nil {
		return nil, err
	}
	r.Notes = append(r.Notes, placed...)
	parts := 2
	if options.Terms {
		parts += len(ladder)
	}
	progress := trial.NewProgress(parts*len(railways), options.Progress)
	measured, err := trial.UnderEach(railways, func(railway trial.Railway) (*Headway, error) {
		h, err := m.measure(ctx, railway, options.Terms, progress)
		if err != nil {
			return nil, fmt.Errorf("%w under %s: %w", ErrNoHeadway, railway.Signalling, err)
		}
		return h, nil
	})
	r.Moving, r.Hybrid, r.Fixed = measured[central.Moving], measured[central.Hybrid], measured[central.Fixed]
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	for _, h := range r.Headways() {
		if h.OutOfTurn {
			r.notef("Under %s, some trains of the saturated run went out of turn, so that figure may differ from this order's.", h.Signalling)
		}
	}
	if len(measured) == 0 {
		r = nil
	}
	return r, err
}

func (m mix) measure(ctx context.Context, railway trial.Railway, withTerms bool, progress *trial.Progress) (*Headway, error) {
	s, err := newSearch(ctx, railway, m)
	if err != nil {
		return nil, err
	}
	best, worst, err := s.bestAndWorst(ctx)
	if err != nil {
		return nil, err
	}
	progress.Advance()
	h := &Headway{Signalling: railway.Signalling, Unimpeded: best.mean(), UnimpededBy: best.bound(), packed: best}
	if len(m.services) > 1 {
		h.Order, h.Gaps = best.sequence()
	}
	if worst != nil {
		h.Worst = &WorstOrder{Unimpeded: worst.mean()}
		h.Worst.Order, _ = worst.sequence()
	}
	if err := best.saturate(ctx, h); err != nil {
		return nil, err
	}
	progress.Advance()
	h.UnimpededPerHour, h.SaturatedPerHour = tidy.Round(3600/h.Unimpeded), tidy.Round(3600/h.Saturated)
	if withTerms {
		if h.Terms, err = best.terms(ctx, progress); err != nil {
			return nil, err
		}
	}
	return h, nil
}
