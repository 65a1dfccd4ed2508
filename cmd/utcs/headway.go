package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
)

func headwayCommand() *cobra.Command {
	var (
		options       headway.Options
		signallings   []string
		step          float64
		out           string
		asJSON, force bool
	)
	cmd := &cobra.Command{
		Use:   "headway SCENARIO",
		Short: "Measure the least headway under moving, hybrid and fixed signalling",
		Long: "Measure, by running the central unit, how closely the scenario's trains can follow one another.\n" +
			"Unimpeded is the least interval at which no train makes another brake or hold back.\n" +
			"Saturated is the interval between trains when they queue.",
		Example: "  utcs headway examples/cases/metro.scenario.yaml\n" +
			"  utcs headway examples/study/junction.scenario.yaml --block-length 200 --out junction",
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := scenario.Load(args[0])
			if err == nil && cmd.Flags().Changed("step") {
				file := s.File.Clone()
				file.Step = &step
				s, err = s.Rebuild(file)
			}
			if err == nil && out != "" {
				err = outfile.VacantFolder(out, force)
			}
			if err != nil {
				return err
			}
			for _, signalling := range signallings {
				options.Signallings = append(options.Signallings, central.Signalling(strings.ToLower(signalling)))
			}
			result, err := headway.Measure(cmd.Context(), s, options)
			switch {
			case errors.Is(err, context.Canceled):
				return failf("interrupted")
			case errors.Is(err, headway.ErrNoHeadway):
				err = failure{fmt.Errorf("%s: %w", args[0], err)}
			case err != nil:
				err = fmt.Errorf("%s: %w", args[0], err)
			}
			if result == nil {
				return err
			}
			if out != "" {
				err = errors.Join(err, result.Write(out, force))
			}
			if asJSON {
				return errors.Join(err, printJSON(cmd.OutOrStdout(), result))
			}
			printHeadways(cmd.OutOrStdout(), result)
			return err
		},
	}
	flags := cmd.Flags()
	flags.StringSliceVar(&options.Services, "service", nil, "the repeating mix, such as fast,slow,slow (default: one train of each service)")
	flags.StringSliceVar(&signallings, "signalling", nil, "measure only under these: moving, hybrid, fixed")
	flags.Float64Var(&options.Signals.BlockLength, "block-length", 0, "place signals at most this many metres apart, instead of the layout's")
	flags.Float64Var(&options.Signals.HomeDistance, "home-distance", 0, "place signals with each home signal this many metres before its stop")
	flags.BoolVar(&options.Terms, "terms", true, "split the headway of a train that is not ideal into its terms, at one search each")
	flags.Float64Var(&step, "step", 0, "a step, in seconds, in place of the scenario's")
	flags.StringVar(&out, "out", "", "write tables, figures and report.html into this folder")
	flags.BoolVar(&force, "force", false, "let --out be a folder that is not empty")
	flags.BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}

func printHeadways(out io.Writer, r *headway.Result) {
	fmt.Fprintf(out, "Services: %s, repeated.\n", strings.Join(r.Services, ", "))
	for _, note := range r.Notes {
		fmt.Fprintln(out, note)
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nsignalling\tmeasure\theadway (s)\ttrains/h\tbound by")
	for _, h := range r.Headways() {
		fmt.Fprintf(table, "%s\tunimpeded\t%11.1f\t%8.1f\t%s\n", h.Signalling, h.Unimpeded, h.UnimpededPerHour, h.UnimpededBy.Text)
		fmt.Fprintf(table, "\tsaturated\t%11.1f\t%8.1f\t%s\n", h.Saturated, h.SaturatedPerHour, h.SaturatedBy.Text)
	}
	table.Flush()
	for _, h := range r.Headways() {
		if len(h.Gaps)+len(h.Terms) > 0 {
			fmt.Fprintf(out, "\nUnimpeded, under %s:\n", h.Signalling)
		}
		for i, gap := range h.Gaps {
			fmt.Fprintf(out, "  %7.1f s  from %s to %s\n", gap, r.Services[i], r.Services[(i+1)%len(h.Gaps)])
		}
		for i, term := range h.Terms {
			format := "  %+7.1f s  %s\n"
			if i == 0 {
				format = "  %7.1f s  %s\n"
			}
			fmt.Fprintf(out, format, term.Seconds, term.Name)
		}
	}
}
