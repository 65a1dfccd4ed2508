package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/sweep"
)

func sweepCommand() *cobra.Command {
	var (
		plan    sweep.Plan
		options sweep.Options
		axes    []string
		shard   string
		asJSON  bool
	)
	cmd := &cobra.Command{
		Use:   "sweep SCENARIO",
		Short: "Make many runs, or measure many headways, over a grid of values and seeds",
		Long: "Make many runs, or measure many headways, over a grid of values and seeds.\n\n" +
			"VALUES is a list (20,30,45) or a range FROM:TO:STEP. KEY is a short name:\n" +
			"  signalling, dispatch, aspects, margin, overlap, dwell, extra_dwell, first_delay, every, length, braking,\n" +
			"  acceleration, throw_time, delay, jitter, loss, block_length, home_distance\n" +
			"or the path of any value, by its keys and ids, with * for every entry of a list:\n" +
			"  services.out.priority, stock.*.reaction_time, layout.tracks.T2.speed_kmh\n\n" +
			"With --out, the same command resumes a sweep that was interrupted.",
		Example: "  utcs sweep examples/cases/metro.scenario.yaml --headway --vary margin=0:100:25 --out margin\n" +
			"  utcs sweep examples/cases/metro.scenario.yaml --vary every=80:120:10 --vary extra_dwell=10 --seeds 20",
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := scenario.Load(args[0])
			if err != nil {
				return err
			}
			for _, text := range axes {
				axis, err := sweep.ParseAxis(text)
				if err != nil {
					return err
				}
				plan.Axes = append(plan.Axes, axis)
			}
			switch {
			case plan.Seeds < 1 || options.Workers < 0:
				return errors.New("--seeds must be 1 or more, and --workers 0 or more")
			case shard != "" && options.Dir == "":
				return errors.New("a shard needs a folder for its rows; add --out")
			case shard != "":
				if options.Shard, err = sweep.ParseShard(shard); err != nil {
					return err
				}
			}
			var bar *progressbar.ProgressBar
			options.Progress = func(done, total int) {
				if bar == nil {
					bar = newProgress(cmd.ErrOrStderr(), max(total, 1), "jobs")
				}
				_ = bar.Set(done)
			}
			result, err := sweep.Run(cmd.Context(), s, plan, options)
			switch {
			case cmd.Context().Err() != nil && options.Dir != "":
				return failf("\ninterrupted; the same command resumes the sweep")
			case cmd.Context().Err() != nil:
				return failf("\ninterrupted; with --out, a sweep can be resumed")
			case err != nil:
				return err
			case shard != "":
				fmt.Fprintf(cmd.ErrOrStderr(), "shard %s is done; when all are, run: utcs sweep merge %s\n", shard, options.Dir)
			case options.Dir != "":
				if err := result.Write(options.Dir, true); err != nil {
					return err
				}
			}
			return printSweep(cmd, result, asJSON)
		},
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&axes, "vary", nil, "an axis of the grid, as KEY=VALUES; may be repeated")
	flags.IntVar(&plan.Seeds, "seeds", 1, "how many seeds each point gets, from the scenario's on")
	flags.BoolVar(&plan.Headway, "headway", false, "measure headways instead of running the timetable")
	flags.StringSliceVar(&plan.Services, "service", nil, "the repeating mix for --headway")
	flags.IntVar(&options.Workers, "workers", 0, "how many jobs run at once (default: one for each core)")
	flags.StringVar(&shard, "shard", "", "do only part I/N of the jobs; I counts from 0 or from 1")
	flags.StringVar(&options.Dir, "out", "", "keep rows in this folder, and write tables, curves and report.html there")
	flags.BoolVar(&options.Overwrite, "force", false, "let --out replace another sweep, or be a folder that is not empty")
	flags.BoolVar(&asJSON, "json", false, "print the result as JSON")
	addStatisticsFlags(cmd, &plan.Statistics)
	cmd.AddCommand(mergeCommand())
	return cmd
}

func addStatisticsFlags(cmd *cobra.Command, s *sweep.Statistics) {
	flags := cmd.Flags()
	flags.IntSliceVar(&s.Punctuality, "punctuality", nil, "the most `seconds` late at which a train counts as punctual (default 60,180,300)")
	flags.Float64SliceVar(&s.Percentiles, "percentiles", nil, "which `percentiles` of delay and journey time to give (default 50,90,95)")
	flags.StringArrayVar(&s.Baselines, "baseline", nil, "the value, as KEY=VALUE, from which differences along an axis are taken (default: its first)")
}

func mergeCommand() *cobra.Command {
	var (
		out           string
		asJSON, force bool
		statistics    sweep.Statistics
	)
	cmd := &cobra.Command{
		Use:     "merge DIR...",
		Short:   "Gather the shards of a sweep into its results",
		Example: "  utcs sweep merge results\n  utcs sweep merge part0 part1 part2 --out results",
		Args:    takes(1, 1<<20),
		RunE: func(cmd *cobra.Command, dirs []string) error {
			result, err := sweep.Merge(cmd.Context(), dirs...)
			if err != nil {
				return err
			}
			if err := result.Restate(statistics); err != nil {
				return err
			}
			if out == "" {
				out = dirs[0]
			}
			if err := result.Write(out, force || slices.ContainsFunc(dirs, func(dir string) bool { return sameFile(dir, out) })); err != nil {
				return err
			}
			return printSweep(cmd, result, asJSON)
		},
	}
	addStatisticsFlags(cmd, &statistics)
	cmd.Flags().StringVar(&out, "out", "", "the folder for the results (default: the first DIR)")
	cmd.Flags().BoolVar(&force, "force", false, "let --out be another folder that is not empty")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// printSweep prints a sweep's result, and returns a failure if any job was one.
func printSweep(cmd *cobra.Command, r *sweep.Result, asJSON bool) error {
	const mostFailures = 10
	if asJSON {
		if err := printJSON(cmd.OutOrStdout(), r); err != nil {
			return err
		}
	} else if r.Complete() {
		printMeans(cmd.OutOrStdout(), r)
	}
	if failures := r.Failures(); len(failures) > 0 {
		return failf("%s\nfailed jobs: %d", strings.Join(failures[:min(len(failures), mostFailures)], "\n"), len(failures))
	}
	return nil
}

func printMeans(out io.Writer, r *sweep.Result) {
	for _, note := range r.Notes {
		fmt.Fprintln(out, note)
	}
	columns := r.Headline()
	var keys []string
	for _, axis := range r.Axes() {
		keys = append(keys, axis.Key)
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	line := func(cells ...[]string) { fmt.Fprintln(table, strings.Join(slices.Concat(cells...), "\t")+"\t") }
	estimates := func(p sweep.Point) (cells []string) {
		for _, column := range columns {
			cells = append(cells, p.Estimates[column].String())
		}
		return cells
	}
	line(keys, columns)
	for _, point := range r.Points() {
		line(point.Values, estimates(point))
	}
	table.Flush()
	// With one seed, a difference says no more than the means do.
	differences := r.Differences(sweep.Overall)
	if len(differences) == 0 || r.Seeds() == 1 {
		return
	}
	fmt.Fprintln(out, "\nPaired differences, with 95% confidence intervals:")
	line(keys, []string{"baseline"}, columns)
	for _, d := range differences {
		line(d.Values, []string{d.Baseline}, estimates(d.Point))
	}
	table.Flush()
}
