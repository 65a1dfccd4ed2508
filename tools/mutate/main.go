// Command mutate measures how well tests guard one package. It negates each condition, shifts each comparison
// and drops each statement, one at a time, and lists the mutants that no check notices.
//
//	go run ./tools/mutate ./terminals "test ./terminals" "run ./cmd/utcs verify --random --seeds 2"
//
// Each check is built once, with every mutant behind a switch. The source tree is not changed.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"
)

const usage = `usage: mutate [flags] PACKAGE [CHECK ...]

A check is "test PACKAGE [test flags]" or "run PACKAGE [arguments]", as one quoted argument whose words are
parted by spaces. A mutant meets the checks in order until one fails, so put the quick ones first. The default
is the package's own tests. A program is run in an empty folder, so give it absolute paths.
`

var errTooFewCaught = errors.New("too few mutants were caught")

type options struct {
	selection
	list               bool
	threshold          float64
	workers, memoryMiB int
	grace              time.Duration
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := execute(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	var o options
	flags := flag.NewFlagSet("mutate", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage, "\n")
		flags.PrintDefaults()
	}
	flags.BoolVar(&o.list, "list", false, "list the mutants, and run nothing")
	flags.StringVar(&o.only, "only", "", "try only these files, lines, functions or mutants, as in `point.go,link.go:40,Point.Step`")
	flags.StringVar(&o.again, "again", "", "try only the mutants in this `file`, which holds the output of an earlier run")
	flags.Float64Var(&o.share, "share", 100, "try this `percentage` of the mutants, drawn by -seed")
	flags.Uint64Var(&o.seed, "seed", 1, "the seed for -share")
	flags.Float64Var(&o.threshold, "threshold", 95, "exit with status 1 if less than this `percentage` is caught")
	flags.IntVar(&o.workers, "workers", runtime.GOMAXPROCS(0), "how many mutants to try at once")
	flags.DurationVar(&o.grace, "grace", 5*time.Second, "a mutant is caught if a check takes three times as long as usual, plus this")
	flags.IntVar(&o.memoryMiB, "memory", 1024, "a mutant is caught if a check needs more than this many `MiB`")
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	if flags.NArg() == 0 {
		flags.Usage()
		return 2
	}
	err := o.mutate(ctx, flags.Arg(0), flags.Args()[1:], stdout, stderr)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, err)
	if errors.Is(err, errTooFewCaught) {
		return 1
	}
	return 2
}

func (o *options) validate() error {
	switch {
	case !(o.share > 0 && o.share <= 100):
		return errors.New("-share must be above 0 and at most 100")
	case !(o.threshold >= 0 && o.threshold <= 100):
		return errors.New("-threshold must be from 0 to 100")
	case o.workers < 1 || o.memoryMiB < 1 || o.grace <= 0:
		return errors.New("-workers, -memory and -grace must be above 0")
	}
	return nil
}

func (o *options) mutate(ctx context.Context, path string, commands []string, stdout, stderr io.Writer) error {
	if err := o.validate(); err != nil {
		return err
	}
	checks, err := parseChecks(commands, path)
	if err != nil {
		return err
	}
	mutated, err := rewritePackage(ctx, path)
	if err != nil {
		return err
	}
	mutants, err := o.choose(mutated.mutants)
	if err != nil {
		return err
	}
	if o.list {
		for _, m := range mutants {
			fmt.Fprintln(stdout, m)
		}
		return nil
	}
	scratch, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	r := runner{options: o, checks: checks, scratch: scratch, log: stderr}
	if err := r.prepare(ctx, mutated); err != nil {
		return err
	}
	outcomes, err := r.tryAll(ctx, mutants)
	if err != nil {
		return err
	}
	return o.report(stdout, mutants, outcomes)
}

func (o *options) report(out io.Writer, mutants []mutant, outcomes []outcome) error {
	count := map[outcome]int{}
	for i, m := range mutants {
		count[outcomes[i]]++
		if !outcomes[i].caught() {
			fmt.Fprintf(out, "%s  (%s)\n", m, outcomes[i])
		}
	}
	caught := count[failed] + count[timedOut]
	share := float64(100*caught) / float64(len(mutants))
	fmt.Fprintf(out, "caught %d of %d mutants (%.1f%%), %d by a timeout; %d survived; %d not reached\n",
		caught, len(mutants), share, count[timedOut], count[survived], count[notReached])
	if share < o.threshold {
		return fmt.Errorf("%w: the threshold is %g%%", errTooFewCaught, o.threshold)
	}
	return nil
}
