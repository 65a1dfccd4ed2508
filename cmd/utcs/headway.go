package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/utcs/experiment/headway"
)

func headwayCommand() *cobra.Command {
	var (
		options headway.Options
		shared  comparison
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
			s, err := shared.load(cmd, args[0])
			if err != nil {
				return err
			}
			options.Signallings, options.Signals, options.Progress = shared.wanted(), shared.signals, countParts(cmd)
			result, err := headway.Measure(cmd.Context(), s, options)
			err = explain(args[0], err, headway.ErrNoHeadway)
			if result == nil {
				return err
			}
			return errors.Join(err, present(cmd, &shared, result, printHeadways))
		},
	}
	flags := cmd.Flags()
	flags.StringSliceVar(&options.Services, "service", nil, "the repeating mix, such as fast,slow,slow (default: one train of each service, in the best order)")
	flags.BoolVar(&options.Terms, "terms", true, "split the headway of a train that is not ideal into its terms, at one search each")
	shared.addFlags(cmd)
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
		printOrder(out, r.Services, h)
		for i, term := range h.Terms {
			format := "  %+7.1f s  %s\n"
			if i == 0 {
				format = "  %7.1f s  %s\n"
			}
			fmt.Fprintf(out, format, term.Seconds, term.Name)
		}
	}
}

func printOrder(out io.Writer, services []string, h *headway.Headway) {
	unprinted := slices.Clone(services)
	for i, id := range h.Order {
		at := slices.Index(unprinted, id)
		unprinted[at] = ""
		fmt.Fprintf(out, "  %7.1f s  from %s to %s\n", h.Gaps[at], id, h.Order[(i+1)%len(h.Order)])
	}
	switch {
	case h.Worst == nil:
	case h.Worst.Unimpeded == h.Unimpeded:
		fmt.Fprintln(out, "  No order is better or worse than this.")
	default:
		fmt.Fprintf(out, "  That is the best order. The worst needs %.1f s a train: %s.\n", h.Worst.Unimpeded, strings.Join(h.Worst.Order, ", "))
	}
}
