// Package sweep makes many runs, or measures many headways, over a grid of values
// and seeds. Its rows depend on the plan alone: not on the number of workers, on
// interruptions, or on how the work was shared among machines.
package sweep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"example.com/utcs/experiment/scenario"
)

// Plan is what a sweep does with a scenario.
type Plan struct {
	// Axes span the grid. The first is the horizontal axis of the figures, if it has numbers.
	Axes []Axis `json:"axes"`
	// Seeds is how many each point gets, counting up from the scenario's. Every point gets the same ones.
	Seeds int `json:"seeds"`
	// Headway measures headways instead of running the timetable, under all
	// three signallings unless signalling is an axis.
	Headway bool `json:"headway"`
	// Services is the mix for headways, as in headway.Options.
	Services []string `json:"services,omitempty"`
	Statistics
}

// Options say how to carry a plan out. They have no bearing on its rows.
type Options struct {
	// Dir keeps each row as it is made, so that the sweep can be resumed and merged. It may be empty.
	Dir string
	// Overwrite lets the sweep replace another one in Dir.
	Overwrite bool
	// Workers defaults to the number of cores.
	Workers int
	// Shard is the part of the work to do.
	Shard Shard
	// Progress, if set, is called at the start and after each row, never concurrently.
	Progress func(done, total int)
}

// Shard is every Count-th job, from the one numbered Index. The zero value is all of them.
type Shard struct{ Index, Count int }

// ParseShard reads I/N. I may count from 0 or from 1, as shard N is shard 0.
func ParseShard(text string) (Shard, error) {
	var s Shard
	if _, err := fmt.Sscanf(text+"\n", "%d/%d\n", &s.Index, &s.Count); err != nil || s.Count < 1 || s.Index < 0 || s.Index > s.Count {
		return Shard{}, fmt.Errorf("%q is no shard; write I/N, with I from 0 to N-1 or from 1 to N", text)
	}
	s.Index %= s.Count
	return s, nil
}

func (s Shard) has(job int) bool { return s.Count == 0 || job%s.Count == s.Index }

// Result is the rows of a sweep, or of a part of one.
type Result struct {
	// Notes say what was assumed, such as signals that were placed.
	Notes []string

	base *scenario.Scenario
	plan Plan
	rows map[int]row // by job
}

// Run carries out a plan. After an interruption, the rows made so far are in Options.Dir.
func Run(ctx context.Context, s *scenario.Scenario, plan Plan, options Options) (*Result, error) {
	r, err := newResult(ctx, s, plan)
	if err != nil {
		return nil, err
	}
	keep := func(row) error { return nil }
	if options.Dir != "" {
		j, err := r.openJournal(options)
		if err != nil {
			return nil, err
		}
		defer j.Close()
		keep = j.add
	}
	err = r.work(ctx, options, keep)
	r.conclude()
	return r, err
}

// newResult checks every point of a plan, so that a slip shows before the first run and not after the last.
func newResult(ctx context.Context, s *scenario.Scenario, plan Plan) (*Result, error) {
	plan.Seeds = cmp.Or(plan.Seeds, 1)
	if plan.Headway && !slices.ContainsFunc(plan.Axes, func(a Axis) bool { return strings.EqualFold(a.Key, "signalling") }) {
		plan.Axes = append(slices.Clone(plan.Axes), Axis{"signalling", []string{"moving", "hybrid", "fixed"}})
	}
	if err := plan.check(); err != nil {
		return nil, err
	}
	r := &Result{base: s, plan: plan, rows: map[int]row{}, Notes: []string{}}
	for point := 0; point < plan.points() && ctx.Err() == nil; point++ {
		v, err := r.variant(point)
		if err != nil {
			return nil, err
		}
		if v.note != "" && len(r.Notes) == 0 {
			r.Notes = append(r.Notes, v.note)
		}
	}
	return r, ctx.Err()
}

func (p *Plan) check() error {
	if p.Seeds < 1 {
		return fmt.Errorf("cannot repeat with %d seeds; give 1 or more", p.Seeds)
	}
	if len(p.Services) > 0 && !p.Headway {
		return errors.New("a mix of services is for headways; add --headway")
	}
	jobs := float64(p.Seeds)
	for i, axis := range p.Axes {
		jobs *= float64(len(axis.Values))
		switch {
		case len(axis.Values) == 0:
			return fmt.Errorf("%s has no values; give some", axis.Key)
		case axis.leaf() == "seed":
			return errors.New("seeds are not an axis; set the first in the scenario, and their number with --seeds")
		case slices.ContainsFunc(p.Axes[:i], func(a Axis) bool { return strings.EqualFold(a.paths()[0], axis.paths()[0]) }):
			return fmt.Errorf("%s is varied twice; list all its values in one place", axis.Key)
		case p.Headway && slices.Contains([]string{"every", "count", "first", "first_delay"}, axis.leaf()):
			return fmt.Errorf("a headway does not depend on %s; vary it over runs instead", axis.Key)
		}
	}
	if jobs > maxJobs {
		return fmt.Errorf("the sweep has %.0f jobs; keep it to %d, with fewer values or seeds", jobs, maxJobs)
	}
	return p.checkStatistics()
}

func (p *Plan) points() int {
	points := 1
	for _, axis := range p.Axes {
		points *= len(axis.Values)
	}
	return points
}

func (p *Plan) jobs() int { return p.points() * p.Seeds }

// choices returns the index of a point's value on each axis. The last axis turns fastest.
func (p *Plan) choices(point int) []int {
	choices := make([]int, len(p.Axes))
	for i, axis := range slices.Backward(p.Axes) {
		point, choices[i] = point/len(axis.Values), point%len(axis.Values)
	}
	return choices
}

func (p *Plan) values(point int) []string {
	values := make([]string, len(p.Axes))
	for i, choice := range p.choices(point) {
		values[i] = p.Axes[i].Values[choice]
	}
	return values
}

func (r *Result) variant(point int) (variant, error) {
	return vary(r.base, r.plan.Axes, r.plan.values(point))
}

func (r *Result) seed(job int) int64 { return r.base.File.Seed + int64(job%r.plan.Seeds) }

func (r *Result) work(ctx context.Context, options Options, keep func(row) error) error {
	var todo []int
	total := 0
	for job := range r.plan.jobs() {
		if options.Shard.has(job) {
			total++
			if _, done := r.rows[job]; !done {
				todo = append(todo, job)
			}
		}
	}
	done := total - len(todo)
	progress := func() {
		if options.Progress != nil {
			options.Progress(done, total)
		}
	}
	progress()

	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var lock sync.Mutex
	next := func() (job int, ok bool) {
		lock.Lock()
		defer lock.Unlock()
		if ok = len(todo) > 0 && ctx.Err() == nil; ok {
			job, todo = todo[0], todo[1:]
		}
		return job, ok
	}
	finish := func(made row) error {
		lock.Lock()
		defer lock.Unlock()
		r.rows[made.Job] = made
		done++
		progress()
		return keep(made)
	}
	var group sync.WaitGroup
	for range min(len(todo), cmp.Or(max(options.Workers, 0), runtime.GOMAXPROCS(0))) {
		group.Go(func() {
			for job, ok := next(); ok; job, ok = next() {
				made, err := r.do(ctx, job)
				if err == nil {
					err = finish(made)
				}
				if err != nil {
					stop(err)
				}
			}
		})
	}
	group.Wait()
	return context.Cause(ctx)
}

// conclude adds the notes that need every row. A flat curve may only mean that
// the value is not used, as a reaction time is not by an ideal train.
func (r *Result) conclude() {
	if !r.Complete() {
		return
	}
	r.Notes = append(r.Notes, r.rows[0].Notes...)
	r.noteUnfinished()
	stride := r.plan.jobs()
	for _, axis := range r.plan.Axes {
		stride /= len(axis.Values) // jobs from one of its values to the next
		idle := len(axis.Values) > 1
		for job, made := range r.rows {
			idle = idle && (job/stride%len(axis.Values) == 0 || made.sameResults(r.rows[job-stride]))
		}
		if idle {
			r.Notes = append(r.Notes, fmt.Sprintf("No result changes with %s.", axis.Key))
		}
	}
}

// noteUnfinished warns of times that leave trains out, as the slowest are the likeliest to be missing.
func (r *Result) noteUnfinished() {
	short := 0
	for _, made := range r.rows {
		if made.Problem == "" && made.Values["arrived"] < made.Values["trains"] {
			short++
		}
	}
	if short > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("In %d of %d runs some trains did not arrive, as the run was cut short or they were taken off. "+
			"Times and punctuality leave those out, so compare only points at which the same trains arrived.", short, len(r.rows)))
	}
}

// Complete reports whether every job has its row.
func (r *Result) Complete() bool { return len(r.rows) == r.plan.jobs() }

// Failures describes each job that broke a safety rule, could not finish or gave no headway.
func (r *Result) Failures() []string {
	var failures []string
	for job := range r.plan.jobs() {
		if problem := r.rows[job].Problem; problem != "" {
			at := strings.TrimPrefix(fmt.Sprintf("%s, seed %d", describe(r.plan.Axes, r.plan.values(job/r.plan.Seeds)), r.seed(job)), ", ")
			failures = append(failures, at+": "+problem)
		}
	}
	return failures
}
