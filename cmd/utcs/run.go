package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

func runCommand() *cobra.Command {
	var (
		asJSON, trace bool
		overridden    overrides
		seed          int64
		attached      attachments
	)
	cmd := &cobra.Command{
		Use:   "run SCENARIO",
		Short: "Run a scenario in virtual time, with a referee that checks the safety rules",
		Example: "  utcs run examples/cases/passing-loop.scenario.yaml\n" +
			"  utcs run examples/cases/passing-loop.scenario.yaml --out results\n" +
			"  utcs run examples/cases/passing-loop.scenario.yaml --trace 2>&1 | grep eastbound.2",
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := scenario.Load(args[0])
			if err != nil {
				return err
			}
			if cmd.Flags().Changed("seed") {
				file := s.File.Clone()
				file.Seed = seed
				s, err = s.Rebuild(file)
			}
			if err == nil {
				s, err = overridden.apply(s)
			}
			if err != nil {
				return err
			}
			for _, note := range s.Notes() {
				fmt.Fprintln(cmd.ErrOrStderr(), note)
			}
			warnOfConflicts(cmd.Context(), cmd.ErrOrStderr(), s)
			var options experiment.Options
			log := bufio.NewWriter(cmd.ErrOrStderr())
			defer log.Flush()
			if trace {
				options.Trace = log
			}
			result, err := attached.run(cmd, s, options)
			log.Flush()
			if errors.Is(err, context.Canceled) {
				return errors.Join(printResult(cmd, result, asJSON), failf("interrupted at %g s", result.Duration))
			}
			if err != nil {
				return err
			}
			return printResult(cmd, result, asJSON)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	cmd.Flags().BoolVar(&trace, "trace", false, "write every message and event to standard error")
	overridden.addFlags(cmd)
	cmd.Flags().Int64Var(&seed, "seed", 0, "a seed in place of the scenario's")
	attached.addFlags(cmd)
	return cmd
}

// printResult prints a run's result, and returns a failure if the run was one.
func printResult(cmd *cobra.Command, r *experiment.Result, asJSON bool) error {
	if asJSON {
		if err := printResultJSON(cmd.OutOrStdout(), r); err != nil {
			return err
		}
	} else {
		printJourneys(cmd.OutOrStdout(), r)
	}
	var lines []string
	for _, v := range r.Violations {
		lines = append(lines, "violation of "+v.String())
	}
	for _, stuck := range r.Stuck {
		lines = append(lines, "stuck: "+stuck.String())
	}
	if len(lines) > 0 {
		return failf("%s", strings.Join(lines, "\n"))
	}
	return nil
}

// printResultJSON is printJSON with a line for each journey, so that a long run's text is never all in memory.
func printResultJSON(out io.Writer, r *experiment.Result) error {
	head := *r
	head.Journeys = []experiment.Journey{}
	var text bytes.Buffer
	if err := printJSON(&text, &head); err != nil {
		return err
	}
	before, after, _ := strings.Cut(text.String(), "\n  \"journeys\": [")
	w, encoder := bufio.NewWriterSize(out, 32<<10), json.NewEncoder(&text)
	fmt.Fprintf(w, "%s\n  \"journeys\": [\n", before)
	for i := range r.Journeys {
		text.Reset()
		if err := encoder.Encode(&r.Journeys[i]); err != nil {
			return err
		}
		line := bytes.TrimSpace(text.Bytes())
		if i < len(r.Journeys)-1 {
			line = append(line, ',')
		}
		fmt.Fprintf(w, "    %s\n", line)
	}
	fmt.Fprintf(w, "  %s", after)
	return w.Flush()
}

func printJourneys(out io.Writer, r *experiment.Result) {
	seconds := func(value *float64) string {
		if value == nil {
			return "-"
		}
		return fmt.Sprintf("%.1f", *value)
	}
	width := len("train")
	for i := range r.Journeys {
		width = max(width, len([]rune(r.Journeys[i].Train)))
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintf(table, "%-*s\toutcome\tdue (s)\tentered (s)\tfinished (s)\tjourney (s)\tdelay (s)\thindered (s)\t\n", width, "train")
	for i := range r.Journeys {
		j := &r.Journeys[i]
		fmt.Fprintf(table, "%-*s\t%s\t%.1f\t%s\t%s\t%s\t%s\t%.1f\t\n",
			width, j.Train, j.Outcome, j.Due, seconds(j.Entered), seconds(j.Finished), seconds(j.Time), seconds(j.Delay), j.Hindered)
	}
	table.Flush()
	fmt.Fprintln(out)
	for _, c := range r.Commands {
		verdict := "accepted"
		if !c.Accepted {
			verdict = "refused"
		}
		fmt.Fprintf(out, "%s at %.1f s was %s: %s\n", c.Action, c.At, verdict, c.Message)
	}
	for _, m := range r.Mistakes {
		fmt.Fprintf(out, "%s at %.1f s: %s\n", m.Kind, m.At, m.Text)
	}
	printConnectionsAndEnergy(out, r)
	released := ""
	if r.Released > 0 {
		released = fmt.Sprintf(" (%d taken off by the operator)", r.Released)
	}
	fmt.Fprintf(out, "%d of %d trains arrived%s in %.1f s under %s signalling; violations: %d; train-seconds: %.0f\n",
		r.Arrived, r.Trains, released, r.Duration, r.Signalling, len(r.Violations), r.TrainSeconds)
}

func printConnectionsAndEnergy(out io.Writer, r *experiment.Result) {
	if len(r.Connections) > 0 {
		fmt.Fprintf(out, "connections: %d kept, %d missed\n", r.ConnectionsKept, r.ConnectionsMissed)
	}
	var traction, regenerated, resistance float64
	trains := 0
	for i := range r.Journeys {
		if e := r.Journeys[i].Energy; e != nil {
			traction, regenerated, resistance, trains = traction+e.Traction, regenerated+e.Regenerated, resistance+e.Resistance, trains+1
		}
	}
	if trains > 0 {
		fmt.Fprintf(out, "energy of %d of %d trains: %.2f kWh at the wheel, %.2f regenerated, %.2f lost to resistance\n", trains, r.Trains, traction, regenerated, resistance)
	}
}
