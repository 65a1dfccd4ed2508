package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/lockstep"
	"example.com/utcs/experiment/results"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/infile"
)

// attachments are what may follow a run step by step: a recorder of results, and programs in lockstep.
type attachments struct {
	out     string
	listen  string
	window  string
	results results.Options
}

func (a *attachments) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&a.out, "out", "", "write tables, figures, report.html and a recording into this folder")
	flags.BoolVar(&a.results.Overwrite, "force", false, "let --out be a folder that is not empty")
	flags.DurationVar(&a.results.Sample, "sample", results.DefaultSample, "the interval of trajectories and authorities in --out")
	flags.StringSliceVar(&a.results.View.Trains, "draw-trains", nil, "draw only these `trains` or services in --out")
	flags.StringSliceVar(&a.results.View.Corridor, "draw-corridor", nil, "draw only the line `FROM,TO`, each a stop, a station or a border")
	flags.StringVar(&a.window, "draw-window", "", "draw only the time `FROM,TO`, in seconds or as 8:05; either may be left out")
	flags.StringArrayVar(&a.results.Outside, "lockstep", nil,
		"wait for an outside program to be train:ID, point:MACHINE, crossing:ID or dispatcher; may be repeated")
	flags.StringVar(&a.listen, "listen", "127.0.0.1:8080", "the loopback address for --lockstep")
}

func (a *attachments) readFlags() error {
	view := &a.results.View
	switch {
	case a.out == "" && (a.window != "" || len(view.Trains)+len(view.Corridor) > 0):
		return errors.New("figures are drawn only into a folder; add --out")
	case a.out != "" && a.results.Sample <= 0:
		return errors.New("--sample must be more than 0, such as 1s or 200ms")
	case a.window == "":
		return nil
	}
	from, until, paired := strings.Cut(a.window, ",")
	var fromOK, untilOK bool
	view.From, fromOK = readTime(from)
	view.Until, untilOK = readTime(until)
	if !paired || !fromOK || !untilOK || until != "" && view.Until <= view.From {
		return fmt.Errorf("--draw-window is %q; write FROM,TO with the earlier first, such as 600,1800 or 8:00,8:30", a.window)
	}
	return nil
}

// readTime reads seconds or a time of day. Nothing is 0.
func readTime(text string) (time.Duration, bool) {
	const latest = 1e9 // s
	seconds, ok := infile.Decimal(cmp.Or(text, "0"))
	if !ok {
		seconds, ok = infile.Clock(text)
	}
	return scenario.Seconds(seconds), ok && seconds >= 0 && seconds <= latest
}

// countTrains returns what to call after each step, for a terminal to show how many trains have finished.
func countTrains(cmd *cobra.Command, s *scenario.Scenario, options experiment.Options) func(*experiment.Simulation) {
	if !isScreen(cmd.ErrOrStderr()) || options.Trace != nil || len(s.Trains) == 0 {
		return func(*experiment.Simulation) {}
	}
	bar, drawn := newProgress(cmd.ErrOrStderr(), len(s.Trains), "trains"), time.Now()
	return func(sim *experiment.Simulation) {
		// A result takes time in step with the trains, so it is not made at every step.
		if time.Since(drawn) >= 5*redrawTime {
			r := sim.Result()
			_ = bar.Set(r.Arrived + r.Released)
			drawn = time.Now()
		}
	}
}

// run is experiment.Run, with the attachments that the flags ask for.
func (a *attachments) run(cmd *cobra.Command, s *scenario.Scenario, options experiment.Options) (result *experiment.Result, err error) {
	ctx := cmd.Context()
	if err := a.readFlags(); err != nil {
		return nil, err
	}
	var recorder *results.Recorder
	if a.out != "" {
		if recorder, err = results.NewRecorder(a.out, s, a.results); err != nil {
			return nil, err
		}
		defer recorder.Discard()
	}
	var stage *lockstep.Stage
	if len(a.results.Outside) > 0 {
		if stage, err = lockstep.Listen(a.listen, s, a.results.Outside); err != nil {
			return nil, err
		}
		defer func() { stage.Close(result) }()
		fmt.Fprintf(cmd.ErrOrStderr(), "waiting at %s for %v\n", stage.URL(), a.results.Outside)
		if options, err = stage.Wait(ctx, options); err != nil {
			return nil, failf("interrupted before the run began")
		}
	}
	sim, err := experiment.Start(s, options)
	if err != nil {
		return nil, err
	}
	count := countTrains(cmd, s, options)
	for err == nil && ctx.Err() == nil && sim.Step() {
		count(sim)
		if stage != nil {
			err = stage.Dispatch(sim)
		}
		if recorder != nil {
			recorder.Observe(sim)
		}
	}
	switch err = cmp.Or(ctx.Err(), err, sim.Err()); {
	case errors.Is(err, lockstep.ErrProgram):
		return nil, failure{err}
	case err == nil && recorder != nil:
		err = recorder.Finish(ctx, sim)
		for _, note := range recorder.Notes() {
			fmt.Fprintln(cmd.ErrOrStderr(), note)
		}
	}
	return sim.Result(), err
}
