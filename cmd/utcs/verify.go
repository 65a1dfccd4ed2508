package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/verify"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/yamlfile"
)

type verifyFlags struct {
	verify.Options
	out                            string
	asJSON, random, keep, failFast bool
}

var errFailFast = errors.New("a seed failed")

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify {LAYOUT | --random}",
		Short: "Test the central unit with random traffic, faults and commands",
		Long: "Each seed runs at least a train-hour of random traffic, with faults, crashes and operator commands,\n" +
			"under the referee. The faults then heal, and every train must arrive. A seed that fails is written\n" +
			"out as a scenario, which \"utcs run\" repeats.\n\n" +
			"With --hostile, trains also lie, overrun and appear unannounced, terminals stall, and the planner or the\n" +
			"signal box may ask for anything at random. Such a run need not finish, but must stay safe.",
		Example: "  utcs verify examples/cases/passing-loop.layout.yaml --seeds 100\n" +
			"  utcs verify --random --seeds 1000\n" +
			"  utcs verify --random --hostile --seeds 1000\n" +
			"  utcs verify --random --first 17 --seeds 1 --keep",
		Args: takes(0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case f.random == (len(args) == 1):
				return fmt.Errorf("give either a layout or --random, for example:\n%s", cmd.Example)
			case f.Seeds < 1 || f.Workers < 0:
				return errors.New("--seeds must be at least 1, and --workers at least 0")
			case f.random:
				return f.run(cmd, nil, "random")
			}
			s, err := loadLayoutOrScenario(args[0])
			if err != nil {
				return err
			}
			name, _, _ := strings.Cut(filepath.Base(args[0]), ".")
			return f.run(cmd, s.Layout, name)
		},
	}
	flags := cmd.Flags()
	flags.IntVar(&f.Seeds, "seeds", 20, "how many seeds to run")
	flags.Int64Var(&f.First, "first", 1, "the first seed")
	flags.StringVar((*string)(&f.Signalling), "signalling", string(central.Moving), "moving, hybrid or fixed")
	addDispatchFlag(cmd, &f.Dispatch, " (default: each seed draws one)")
	flags.IntVar(&f.Workers, "workers", 0, "how many seeds to run at once (default every core)")
	flags.BoolVar(&f.random, "random", false, "give each seed a random layout of its own")
	flags.BoolVar(&f.Hostile, "hostile", false, "add trains that lie and overrun, and a planner that asks for anything")
	flags.StringVar(&f.out, "out", "verify-out", "the folder for the scenarios of seeds that fail")
	flags.BoolVar(&f.keep, "keep", false, "write the scenarios of seeds that pass, too")
	flags.BoolVar(&f.failFast, "fail-fast", false, "stop at the first seed that fails")
	flags.BoolVar(&f.asJSON, "json", false, "print the result as JSON")
	return cmd
}

func (f *verifyFlags) run(cmd *cobra.Command, layout *blocks.Layout, name string) error {
	bar := newProgress(cmd.ErrOrStderr(), f.Seeds, "seeds")
	failed := 0
	if f.Hostile {
		name += "-hostile"
	}
	f.Each = func(trial *verify.Trial) error {
		_ = bar.Add(1)
		if !trial.Result.Failed() && !f.keep {
			return nil
		}
		path, err := writeTrial(trial, filepath.Join(f.out, fmt.Sprintf("%s-%s-%d", name, f.Signalling, trial.Seed)))
		if err != nil || !trial.Result.Failed() {
			return err
		}
		failed++
		fmt.Fprintf(cmd.ErrOrStderr(), "seed %d failed; to repeat it: utcs run %s\n", trial.Seed, path)
		if f.failFast {
			return errFailFast
		}
		return nil
	}
	report, err := verify.Run(cmd.Context(), layout, f.Options)
	interrupted := cmd.Context().Err() != nil
	if err != nil && !interrupted && !errors.Is(err, errFailFast) {
		return err
	}
	if !f.asJSON {
		printReport(cmd.OutOrStdout(), report)
	} else if err := printJSON(cmd.OutOrStdout(), report); err != nil {
		return err
	}
	switch {
	case failed > 0:
		return failf("%d of %d seeds failed; their scenarios are in %s", failed, report.Seeds, f.out)
	case interrupted:
		return failf("interrupted after %d of %d seeds", report.Seeds, f.Seeds)
	}
	return nil
}

// writeTrial writes a seed's layout and scenario, over those of an earlier run of the same seed, and returns the scenario's path.
func writeTrial(trial *verify.Trial, stem string) (string, error) {
	const comment = "Written by utcs verify."
	layoutPath, path := stem+".layout.yaml", stem+".scenario.yaml"
	if err := outfile.Write(layoutPath, yamlfile.Encode(trial.Layout.File, comment), true); err != nil {
		return "", err
	}
	trial.Scenario.Layout = filepath.Base(layoutPath)
	return path, outfile.Write(path, yamlfile.Encode(trial.Scenario, comment), true)
}

func printReport(out io.Writer, r *verify.Report) {
	for _, v := range r.Violations {
		fmt.Fprintf(out, "seed %d: violation of %s\n", v.Seed, v.Violation)
	}
	for _, stuck := range r.Stuck {
		fmt.Fprintf(out, "seed %d: stuck: %s\n", stuck.Seed, stuck.Stuck)
	}
	fmt.Fprintf(out, "seeds: %d; trains: %d; train-hours: %.1f; faults: %d; commands: %d; violations: %d; stuck trains: %d\n",
		r.Seeds, r.Trains, r.TrainHours, total(r.Faults), total(r.Commands), len(r.Violations), len(r.Stuck))
}

func total[K comparable](counts map[K]int) (sum int) {
	for _, n := range counts {
		sum += n
	}
	return sum
}
