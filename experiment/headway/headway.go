// Package headway measures how closely trains can follow one another, by running
// the real central unit under each way of signalling.
package headway

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
)

// ErrNoHeadway marks a sound scenario whose runs give no headway: one broke a
// safety rule or could not finish, or no interval leaves trains unimpeded.
var ErrNoHeadway = errors.New("no headway")

// Options say what to measure. The zero value measures every service under every signalling.
type Options struct {
	// Services is the repeating mix, by id and in order. An id may be repeated. The
	// default is one train of each distinct service that meets the first.
	Services []string
	// Signallings defaults to all three.
	Signallings []central.Signalling
	// Signals says how to place signals for hybrid and fixed.
	Signals Signals
	// Terms asks for the unimpeded headway to be split into its terms, which takes a search for each.
	Terms bool
}

// Result is the headways of a scenario. Those that were not asked for, or could not be measured, are nil.
type Result struct {
	// Services is the mix that was run.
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
	// Gaps has, for a mix, the interval from each train to the next, where they first share track.
	Gaps []float64 `json:"gaps_s,omitempty"`
	// Saturated is the interval between trains when they queue.
	Saturated        float64    `json:"saturated_s"`
	SaturatedPerHour float64    `json:"saturated_trains_per_h"`
	SaturatedBy      Constraint `json:"saturated_bound_by"`
	// Terms add up to Unimpeded. There are none for ideal trains on a perfect radio.
	Terms []Term `json:"terms,omitempty"`

	// alone is the first service's train with the line to itself, and packed is trains at the unimpeded headway.
	alone  *trace.Trace
	packed []*trace.Trace
}

// Headways returns those that were measured, in the order moving, hybrid, fixed.
func (r *Result) Headways() []*Headway {
	return slices.DeleteFunc([]*Headway{r.Moving, r.Hybrid, r.Fixed}, func(h *Headway) bool { return h == nil })
}

// Measure finds the headways of a scenario's services. Their timetable, and the
// scenario's faults and commands, play no part. If only some signallings fail, it
// returns the others' headways beside the error.
func Measure(ctx context.Context, s *scenario.Scenario, options Options) (*Result, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	r := &Result{Notes: []string{}, scenario: s, options: options}
	m, err := r.chooseMix(ctx)
	if err != nil {
		return nil, err
	}
	wanted := options.Signallings
	if len(wanted) == 0 {
		wanted = signallings[:]
	}
	signalled := map[central.Signalling]*blocks.Layout{}
	for _, signalling := range wanted {
		if signalling == central.Moving {
			continue
		}
		if signalled[signalling], err = r.signalledLayout(signalling); err != nil {
			return nil, err
		}
	}
	var failures [len(signallings)]error
	var group sync.WaitGroup
	for i, slot := range []**Headway{&r.Moving, &r.Hybrid, &r.Fixed} {
		m := m
		if m.signalling = signallings[i]; !slices.Contains(wanted, m.signalling) {
			continue
		}
		if m.signalling != central.Moving {
			m.layout = signalled[m.signalling]
		}
		group.Go(func() {
			var err error
			if *slot, err = m.measure(ctx, options.Terms); err != nil {
				failures[i] = fmt.Errorf("%w under %s: %w", ErrNoHeadway, m.signalling, err)
			}
		})
	}
	group.Wait()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if len(r.Headways()) == 0 {
		r = nil
	}
	return r, errors.Join(failures[:]...)
}

var signallings = [...]central.Signalling{central.Moving, central.Hybrid, central.Fixed}

func (o *Options) check() error {
	for _, signalling := range o.Signallings {
		if !slices.Contains(signallings[:], signalling) {
			return fmt.Errorf("%q is no signalling; use moving, hybrid or fixed", signalling)
		}
	}
	return o.Signals.check()
}

func (m mix) measure(ctx context.Context, withTerms bool) (*Headway, error) {
	search, err := newSearch(ctx, m)
	if err != nil {
		return nil, err
	}
	gaps, err := search.tightest(ctx)
	if err != nil {
		return nil, err
	}
	h := &Headway{Signalling: m.signalling, Unimpeded: m.mean(gaps), UnimpededBy: search.bound, alone: search.alone}
	if len(gaps) > 1 {
		for _, gap := range gaps {
			h.Gaps = append(h.Gaps, m.seconds(gap))
		}
	}
	if h.packed, err = m.traces(ctx, m.timetable(gaps, max(2, pictured/len(gaps)))); err != nil {
		return nil, err
	}
	if h.Saturated, h.SaturatedBy, err = m.saturated(ctx); err != nil {
		return nil, err
	}
	h.UnimpededPerHour, h.SaturatedPerHour = tidy.Round(3600/h.Unimpeded), tidy.Round(3600/h.Saturated)
	if withTerms {
		if h.Terms, err = m.terms(ctx, h.Unimpeded); err != nil {
			return nil, err
		}
	}
	return h, nil
}
