// Command plant puts faults in the kernel, one at a time, and runs `utcs verify` on each. A fault
// inside the vital core, or in the route locking, must be caught. Any other must break no rule from S1 to S5.
//
//	go run ./tools/plant [flags] [NAME ...]
//
// The source tree is not changed, and the product has no switch for any fault.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"os/signal"
	"slices"
	"syscall"
)

var errFailed = errors.New("a fault was not caught, or was unsafe")

type options struct {
	names               []string
	share               float64
	seed                uint64
	seeds, outsideSeeds int
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := execute(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	var o options
	flags := flag.NewFlagSet("plant", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, "usage: plant [flags] [NAME ...]\n\nThe names are in tools/plant/faults.go and locks.go. With none, every fault is planted.\n\n")
		flags.PrintDefaults()
	}
	flags.Float64Var(&o.share, "share", 100, "plant this `percentage` of each table, drawn by -seed")
	flags.Uint64Var(&o.seed, "seed", 1, "the seed for -share")
	flags.IntVar(&o.seeds, "seeds", 500, "the most seeds in which to catch a fault inside the vital core or in the route locking")
	flags.IntVar(&o.outsideSeeds, "outside-seeds", 5, "the seeds for a fault outside it, under each signalling, plain and hostile")
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	o.names = flags.Args()
	err := run(ctx, o, stdout)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "plant:", err)
	if errors.Is(err, errFailed) {
		return 1
	}
	return 2
}

func run(ctx context.Context, o options, stdout io.Writer) error {
	if !(o.share > 0 && o.share <= 100) || o.seeds < 1 || o.outsideSeeds < 1 {
		return errors.New("-share must be above 0 and at most 100, and each number of seeds at least 1")
	}
	for _, name := range o.names {
		if !slices.ContainsFunc(slices.Concat(inside, locks, outside), func(f fault) bool { return f.name == name }) {
			return fmt.Errorf("no fault is named %q; the names are in tools/plant/faults.go and locks.go", name)
		}
	}
	folder, err := os.MkdirTemp("", "plant")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	program, err := build(ctx, folder)
	if err != nil {
		return err
	}
	return o.try(verifierOf(ctx, program), stdout)
}

func (o options) try(verify verifier, stdout io.Writer) (failure error) {
	for _, table := range []struct {
		faults  []fault
		trial   func(verifier, fault, int) (bool, string, error)
		seeds   int
		summary string
	}{
		{o.choose(inside), catch, o.seeds, "inside the vital core were caught"},
		{o.choose(locks), catch, o.seeds, "in the route locking were caught"},
		{o.choose(outside), withstand, o.outsideSeeds, "outside the vital core were safe"},
	} {
		passes := 0
		for _, f := range table.faults {
			passed, how, err := table.trial(verify, f, table.seeds)
			if err != nil {
				return fmt.Errorf("%s: %w", f.name, err)
			}
			fmt.Fprintf(stdout, "%-32s %s\n", f.name, how)
			if passed {
				passes++
			} else {
				failure = errFailed
			}
		}
		fmt.Fprintf(stdout, "%d of %d faults %s\n", passes, len(table.faults), table.summary)
	}
	return failure
}

// choose returns the share of the named faults of a table, rounded up.
func (o options) choose(table []fault) (chosen []fault) {
	table = slices.DeleteFunc(slices.Clone(table), func(f fault) bool { return len(o.names) > 0 && !slices.Contains(o.names, f.name) })
	count := int(math.Ceil(float64(len(table)) * o.share / 100))
	for i, rank := range rand.New(rand.NewPCG(o.seed, 0)).Perm(len(table)) {
		if rank < count {
			chosen = append(chosen, table[i])
		}
	}
	return chosen
}
