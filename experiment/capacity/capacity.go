// Package capacity analyses a timetable by its blocking times: the least headways between its
// services, its conflicts, and the share of the time that it occupies once compressed, in the
// manner of UIC 406. It then runs the real central unit to confirm the compression.
package capacity

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

// ErrNoCapacity marks a sound scenario in which a train cannot run even with the line to itself, or a trial broke a safety rule.
var ErrNoCapacity = errors.New("no capacity figures")

// DefaultPeriod is an hour.
const DefaultPeriod = 3600

// Options say what to analyse. The zero value takes the first hour, on the whole layout, under every signalling.
type Options struct {
	// Period is the seconds of timetable that are compressed, and of which the occupation is a share.
	Period float64
	// From is when the period begins. The default is when the first train is due.
	From *float64
	// Section, if set, limits the analysis to the track on which trains run from one place to another.
	Section *Section
	// Signallings defaults to all three.
	Signallings []central.Signalling
	// Signals says how to place signals for hybrid and fixed.
	Signals headway.Signals
	// Progress, if set, is told how many parts of the work are done. Its calls do not overlap.
	Progress func(done, total int)
}

// Result is the capacity figures of a scenario. Those that were not asked for, or could not be worked out, are nil.
type Result struct {
	// Trains counts those that are due in the period, which begins at From.
	Trains  int      `json:"trains"`
	From    float64  `json:"from_s"`
	Period  float64  `json:"period_s"`
	Section *Section `json:"section,omitempty"`
	// Notes say what was assumed, placed or left out.
	Notes  []string  `json:"notes"`
	Moving *Capacity `json:"moving,omitempty"`
	Hybrid *Capacity `json:"hybrid,omitempty"`
	Fixed  *Capacity `json:"fixed,omitempty"`

	scenario *scenario.Scenario
	options  Options
}

// Capacity is the figures for one signalling. Times are in seconds.
type Capacity struct {
	Signalling central.Signalling `json:"-"`
	// Occupied is the least time after which the trains of the period could all come again, and Occupation its share of the period.
	Occupation float64 `json:"occupation"`
	Occupied   float64 `json:"occupied_s"`
	// Critical is the chain of trains that sets that time. The last is followed by a repeat of the first.
	Critical []Succession `json:"critical"`
	// Reordered means that the booked crossings and overtakings contradict one another, so that trains were compressed in the order in which they are due.
	Reordered bool `json:"reordered,omitempty"`
	// Confirmation is nil for a section, since the compressed trains would meet outside it.
	Confirmation *Confirmation `json:"confirmation,omitempty"`
	// Matrix is the least headway from a train of one service to one of another, at the first place that they share.
	// It has the services of the period, and no entry for two that share nothing. Headways is the same with the places that bind.
	Matrix   map[string]map[string]float64 `json:"matrix"`
	Headways []Succession                  `json:"headways"`
	// Conflicts are those of the whole timetable, in order of time.
	Conflicts []Conflict `json:"conflicts"`

	period     *timetable
	compressed blocking.Cycle
}

// Succession is one train or service following another as closely as it can, and the place that binds them.
type Succession struct {
	Leader   string `json:"leader"`
	Follower string `json:"follower"`
	// Seconds is the interval between them at the first place that they share.
	Seconds float64 `json:"seconds"`
	Place   string  `json:"place"`
}

// Capacities returns those that were worked out, in the order moving, hybrid, fixed.
func (r *Result) Capacities() []*Capacity {
	return slices.DeleteFunc([]*Capacity{r.Moving, r.Hybrid, r.Fixed}, func(c *Capacity) bool { return c == nil })
}

// Analyse works out the capacity figures of a scenario's timetable as it is booked: with no delay,
// fault or command. If only some signallings fail, it returns the others' figures beside the error.
func Analyse(ctx context.Context, s *scenario.Scenario, options Options) (*Result, error) {
	r := &Result{Section: options.Section, Notes: []string{}, scenario: s, options: options}
	if err := r.choosePeriod(); err != nil {
		return nil, err
	}
	if err := options.Section.check(s.Layout); err != nil {
		return nil, err
	}
	railways, placed, err := trial.Railways(s, options.Signallings, options.Signals.For)
	if err != nil {
		return nil, err
	}
	r.noteAssumptions()
	r.Notes = append(r.Notes, placed...)
	const parts = 3
	progress := trial.NewProgress(parts*len(railways), options.Progress)
	analysed, err := trial.UnderEach(railways, func(railway trial.Railway) (*Capacity, error) {
		c, err := r.analyse(ctx, railway, progress)
		if err != nil {
			return nil, fmt.Errorf("%w under %s: %w", ErrNoCapacity, railway.Signalling, err)
		}
		return c, nil
	})
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, errEmptySection):
		return nil, fmt.Errorf("no train runs from %s to %s; name two places in the order in which some train passes them", r.Section.From, r.Section.To)
	case len(analysed) == 0:
		return nil, err
	}
	r.Moving, r.Hybrid, r.Fixed = analysed[central.Moving], analysed[central.Hybrid], analysed[central.Fixed]
	return r, err
}

func (r *Result) analyse(ctx context.Context, railway trial.Railway, progress *trial.Progress) (*Capacity, error) {
	all, err := survey(ctx, railway, r.scenario.File, len(r.scenario.Trains))
	if err != nil {
		return nil, err
	}
	if r.Section != nil {
		if err := all.keep(*r.Section); err != nil {
			return nil, err
		}
	}
	progress.Advance()
	c := &Capacity{Signalling: railway.Signalling, Conflicts: all.conflicts(), period: all.between(r.From, r.From+r.Period)}
	if r.Section == nil {
		// Trials must keep to the ways that are compressed.
		for i, train := range c.period.booked {
			c.period.booked[i].Path = all.kept(ctx, train.Path, train.Trace)
		}
	}
	order, err := c.compress(ctx, r.Period, r.Section == nil)
	if err != nil {
		return nil, err
	}
	c.fillMatrix()
	progress.Advance()
	if r.Section == nil {
		if c.Confirmation, err = c.period.confirm(ctx, order); err != nil {
			return nil, err
		}
	}
	progress.Advance()
	return c, nil
}
