package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"

	"example.com/utcs/central/server"
	"example.com/utcs/cmd/utcs/internal/load"
)

func loadCommand() *cobra.Command {
	var (
		options load.Options
		asJSON  bool
	)
	cmd := &cobra.Command{
		Use:   "load",
		Short: "Measure a central unit under many moving trains",
		Long: `Start "utcs serve" on loopback, with a synced store, and drive trains, points and level crossings
against it over WebSockets. Each train reports twice a second, and each report is timed from when
it was due until its authority has been read. At the end the unit is killed, and its restart is
timed. The exit status is 1 if a report was dropped.`,
		Example: "  utcs load --trains 2000 --for 30s",
		Args:    takes(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			collectSeldom()
			if options.Trains < 1 || options.Trains > 100_000 || options.MaxTrains < 1 {
				return errors.New("--trains must be from 1 to 100000, and --max-trains at least 1")
			}
			if options.For < time.Second || options.For > 24*time.Hour {
				return errors.New("--for must be from 1s to 24h")
			}
			if info, err := os.Stat(options.Folder); options.Folder != "" && (err != nil || !info.IsDir()) {
				return fmt.Errorf("--in %q is no folder; name one that exists", options.Folder)
			}
			if options.Program, err = os.Executable(); err != nil {
				return err
			}
			options.Log, options.Progress = zerolog.SyncWriter(cmd.ErrOrStderr()), io.Discard
			if isScreen(cmd.ErrOrStderr()) {
				options.Progress = options.Log
			}
			result, err := load.Run(cmd.Context(), options)
			if err != nil {
				return failure{err}
			}
			if asJSON {
				err = printJSON(cmd.OutOrStdout(), result)
			} else {
				printLoad(cmd.OutOrStdout(), result)
			}
			if result.Dropped > 0 {
				return failf("%d of %d reports got no authority", result.Dropped, result.Reports)
			}
			return err
		},
	}
	f := cmd.Flags()
	f.IntVar(&options.Trains, "trains", 2000, "how many trains")
	f.DurationVar(&options.For, "for", 30*time.Second, "how long to measure, once all are running")
	f.IntVar(&options.MaxTrains, "max-trains", server.DefaultLimits().Trains, "the central unit's limit on trains")
	f.StringVar(&options.Folder, "in", "", "a `folder` on the disk to be measured (default: the temporary folder)")
	f.BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}

func printLoad(w io.Writer, r load.Result) {
	fmt.Fprintf(w, "trains        %d (%d moving at the end, %d more refused), with %d terminals\n", r.Trains, r.Moving, r.Refused, r.Terminals)
	fmt.Fprintf(w, "reports       %.0f a second for %g s, %d dropped\n", r.ReportsPerS, r.Seconds, r.Dropped)
	fmt.Fprintf(w, "latency       p50 %.1f ms, p99 %.1f ms, max %.1f ms\n", r.P50MS, r.P99MS, r.MaxMS)
	fmt.Fprintf(w, "synced write  p50 %.1f ms, p99 %.1f ms (the disk alone; a commit needs two)\n", r.SyncP50MS, r.SyncP99MS)
	fmt.Fprintf(w, "central unit  %.2f cores, %.0f MiB of memory, %.0f MiB of data, %.0f commits a second\n", r.Cores, r.MemoryMiB, r.DataMiB, r.CommitsPerS)
	fmt.Fprintf(w, "restart       %.2f s to the first authority\n", r.RestartS)
}
