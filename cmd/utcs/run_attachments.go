package main

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/lockstep"
	"example.com/utcs/experiment/results"
	"example.com/utcs/experiment/scenario"
)

// attachments are what may follow a run step by step: a recorder of results, and programs in lockstep.
type attachments struct {
	out     string
	listen  string
	results results.Options
}

func (a *attachments) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&a.out, "out", "", "write tables, figures, report.html and a recording into this folder")
	flags.BoolVar(&a.results.Overwrite, "force", false, "let --out be a folder that is not empty")
	flags.DurationVar(&a.results.Sample, "sample", results.DefaultSample, "the interval of trajectories and authorities in --out")
	flags.StringArrayVar(&a.results.Outside, "lockstep", nil,
		"wait for an outside program to be train:ID, point:MACHINE, crossing:ID or dispatcher; may be repeated")
	flags.StringVar(&a.listen, "listen", "127.0.0.1:8080", "the loopback address for --lockstep")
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
	if a.out != "" && a.results.Sample <= 0 {
		return nil, errors.New("--sample must be more than 0, such as 1s or 200ms")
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
	}
	return sim.Result(), err
}
