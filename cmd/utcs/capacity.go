package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/utcs/experiment/capacity"
	"example.com/utcs/experiment/scenario"
)

// How much of a result is printed as text. The JSON and the tables have it all.
const (
	printedConflicts = 10
	printedCritical  = 16
	listedServices   = 4  // with the place that binds each headway
	griddedServices  = 20 // as a grid
	warnedConflicts  = 3
)

func capacityCommand() *cobra.Command {
	var (
		options    capacity.Options
		shared     comparison
		overridden overrides
		from       float64
		section    []string
	)
	cmd := &cobra.Command{
		Use:   "capacity SCENARIO",
		Short: "Work out a timetable's blocking times, least headways, conflicts and occupation",
		Long: "Work out, under moving, hybrid and fixed signalling, the blocking times of the scenario's trains, the least\n" +
			"headway between each two services, and the conflicts in the timetable as booked. Then compress the timetable,\n" +
			"in the manner of UIC 406, to find the share of the period that it occupies, and run the central unit to confirm that.",
		Example: "  utcs capacity examples/cases/fast-and-slow.scenario.yaml --out capacity\n" +
			"  utcs capacity examples/cases/fast-and-slow.scenario.yaml --section S1,S2 --period 1800",
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case cmd.Flags().Changed("period") && options.Period == 0:
				return errors.New("--period must be more than 0")
			case len(section) == 2:
				options.Section = &capacity.Section{From: section[0], To: section[1]}
			case cmd.Flags().Changed("section"):
				return errors.New("--section takes the two places at its ends, as FROM,TO")
			}
			if cmd.Flags().Changed("from") {
				options.From = &from
			}
			s, err := shared.load(cmd, args[0])
			if err == nil {
				s, err = overridden.apply(s)
			}
			if err != nil {
				return err
			}
			options.Signallings, options.Signals, options.Progress = shared.wanted(), shared.signals, countParts(cmd)
			result, err := capacity.Analyse(cmd.Context(), s, options)
			err = explain(args[0], err, capacity.ErrNoCapacity)
			if result == nil {
				return err
			}
			return errors.Join(err, present(cmd, &shared, result, printCapacities))
		},
	}
	flags := cmd.Flags()
	flags.Float64Var(&options.Period, "period", capacity.DefaultPeriod, "the seconds of timetable to compress")
	flags.Float64Var(&from, "from", 0, "when the period begins, in seconds (default: when the first train is due)")
	flags.StringSliceVar(&section, "section", nil, "take only the track between two places, as FROM,TO")
	addDispatchFlag(cmd, &overridden.dispatch, ", in place of the scenario's; it chooses the ways of trains that conflict")
	shared.addFlags(cmd)
	return cmd
}

func printCapacities(out io.Writer, r *capacity.Result) {
	fmt.Fprintln(out, strings.Join(append([]string{r.Scope()}, r.Notes...), "\n"))
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nsignalling\toccupation\toccupied (s)\tconflicts")
	for _, c := range r.Capacities() {
		fmt.Fprintf(table, "%s\t%9.1f%%\t%12.1f\t%9d\n", c.Signalling, 100*c.Occupation, c.Occupied, len(c.Conflicts))
	}
	table.Flush()
	for _, c := range r.Capacities() {
		fmt.Fprintf(out, "\nUnder %s:\n  %s\n", c.Signalling, strings.Join(c.Caveats(), "\n  "))
		var critical []string
		for _, link := range c.Critical {
			critical = append(critical, link.Leader)
		}
		fmt.Fprintf(out, "  Critical trains: %s.\n", strings.Join(some(critical, printedCritical), ", "))
		if len(c.Conflicts) > 0 {
			fmt.Fprintf(out, "  Conflicts:\n    %s\n", strings.Join(some(c.Conflicts, printedConflicts), "\n    "))
		}
		printMatrix(out, c)
	}
}

// some puts the first entries of a list in words, and then says how many are left.
func some[T string | capacity.Conflict](list []T, most int) (words []string) {
	for _, entry := range list[:min(len(list), most)] {
		words = append(words, fmt.Sprint(entry))
	}
	if len(list) > most {
		words = append(words, fmt.Sprintf("and %d more", len(list)-most))
	}
	return words
}

func printMatrix(out io.Writer, c *capacity.Capacity) {
	var services []string
	for _, h := range c.Headways {
		services = append(services, h.Leader)
	}
	services = slices.Compact(services)
	if len(services) <= listedServices {
		fmt.Fprintln(out, "  Least headways:")
		for _, h := range c.Headways {
			fmt.Fprintf(out, "    %7.1f s  from %s to %s, bound by %s\n", h.Seconds, h.Leader, h.Follower, h.Place)
		}
		return
	}
	if len(services) > griddedServices {
		fmt.Fprintf(out, "  For the least headways between the %d services, add --out or --json.\n", len(services))
		return
	}
	fmt.Fprintln(out, "  Least headways in seconds, from each row to each column (--out and --json give the places that bind them):")
	grid := tabwriter.NewWriter(out, 0, 0, 1, ' ', tabwriter.AlignRight)
	fmt.Fprint(grid, "   \t\t")
	for i := range services {
		fmt.Fprintf(grid, "%d\t", i+1)
	}
	for i, leader := range services {
		fmt.Fprintf(grid, "\n\t%s %2d\t", leader, i+1)
		for _, follower := range services {
			if seconds, shared := c.Matrix[leader][follower]; shared {
				fmt.Fprintf(grid, "%.0f\t", seconds)
			} else {
				fmt.Fprint(grid, "-\t")
			}
		}
	}
	fmt.Fprintln(grid)
	grid.Flush()
}

// warnOfConflicts says if a timetable conflicts with itself. Whatever else is wrong with it, its run will show.
func warnOfConflicts(ctx context.Context, log io.Writer, s *scenario.Scenario) {
	conflicts, trains, err := capacity.Conflicts(ctx, s)
	if err != nil || len(conflicts) == 0 {
		return
	}
	among := ""
	if trains < len(s.Trains) {
		among = fmt.Sprintf(", among its first %d trains", trains)
	}
	fmt.Fprintf(log, "warning: the timetable conflicts with itself before any delay%s; `utcs capacity` has the details\n  %s\n",
		among, strings.Join(some(conflicts, warnedConflicts), "\n  "))
}
