package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
)

// comparison is the flags of the commands that compare a scenario under each signalling.
type comparison struct {
	signallings   []string
	signals       headway.Signals
	step          float64
	out           string
	asJSON, force bool
}

func (c *comparison) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&c.signallings, "signalling", nil, "only under these: moving, hybrid, fixed")
	flags.Float64Var(&c.signals.BlockLength, "block-length", 0, "place signals at most this many metres apart, instead of the layout's")
	flags.Float64Var(&c.signals.HomeDistance, "home-distance", 0, "place signals with each home signal this many metres before its stop")
	flags.Float64Var(&c.step, "step", 0, "a step, in seconds, in place of the scenario's")
	flags.StringVar(&c.out, "out", "", "write tables, figures and report.html into this folder")
	flags.BoolVar(&c.force, "force", false, "let --out be a folder that is not empty")
	flags.BoolVar(&c.asJSON, "json", false, "print the result as JSON")
}

// load reads the scenario, and makes sure that the results will have somewhere to go.
func (c *comparison) load(cmd *cobra.Command, name string) (*scenario.Scenario, error) {
	s, err := scenario.Load(name)
	if err == nil && cmd.Flags().Changed("step") {
		file := s.File.Clone()
		file.Step = &c.step
		s, err = file.Build(s.Layout)
	}
	if err == nil && c.out != "" {
		err = outfile.VacantFolder(c.out, c.force)
	}
	return s, err
}

func (c *comparison) wanted() (signallings []central.Signalling) {
	for _, signalling := range c.signallings {
		signallings = append(signallings, central.Signalling(strings.ToLower(signalling)))
	}
	return signallings
}

// countParts returns a function that shows how many parts of a command's work are done.
func countParts(cmd *cobra.Command) func(done, total int) {
	var bar *progressbar.ProgressBar
	return func(done, total int) {
		if bar == nil {
			bar = newProgress(cmd.ErrOrStderr(), total, cmd.Name())
		}
		_ = bar.Set(done)
	}
}

// explain names the scenario in an error. The one kind that is no fault of the input is a failure.
func explain(name string, err, failed error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, context.Canceled):
		return failf("interrupted")
	case errors.Is(err, failed):
		return failure{fmt.Errorf("%s: %w", name, err)}
	}
	return fmt.Errorf("%s: %w", name, err)
}

// present writes a result's folder if one was asked for, and prints it.
func present[R interface{ Write(string, bool) error }](cmd *cobra.Command, c *comparison, result R, asText func(io.Writer, R)) (err error) {
	if c.out != "" {
		err = result.Write(c.out, c.force)
	}
	if c.asJSON {
		return errors.Join(err, printJSON(cmd.OutOrStdout(), result))
	}
	asText(cmd.OutOrStdout(), result)
	return err
}
