package main

import (
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/cmd/utcs/internal/conform"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/protocol"
)

type conformFlags struct {
	listen, junit string
	speed         float64
	patience      time.Duration
	asJSON, force bool
}

func conformCommand() *cobra.Command {
	var flags conformFlags
	cmd := &cobra.Command{
		Use:   "conform train|point|crossing [ID]",
		Short: "Test your own train or terminal against the rules of the protocol",
		Long: `Play the central unit against your own train or terminal, and lead it through the rules of
the protocol. With no ID, the first client of that role is tested.

The test has a layout of its own, which "utcs example conform" writes and /api/v1/layout serves.
A train begins on block a, facing forward, and asks for a path to Halt or to east.
The exit status is 1 unless every rule is passed or skipped.`,
		Example: `  utcs conform point 51 --listen 127.0.0.1:8080
  utcs conform train --junit conform.xml`,
		ValidArgs: []string{"train", "point", "crossing"},
		Args:      takes(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			bench, err := conform.New(protocol.Role(args[0]), strings.Join(args[1:], ""))
			if err != nil {
				return err
			}
			if err := flags.check(); err != nil {
				return err
			}
			listener, err := net.Listen("tcp", flags.listen)
			if err != nil {
				return fmt.Errorf("%w; give another address with --listen, such as 127.0.0.1:8081", err)
			}
			bench.Speed, bench.Patience = flags.speed, flags.patience.Seconds()
			bench.Note = func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), text) }
			bar := newProgress(cmd.ErrOrStderr(), 1, "rules")
			bench.Progress = func(tried, rules int) {
				bar.ChangeMax(rules)
				_ = bar.Set(tried)
			}
			bench.Note(fmt.Sprintf("waiting for a %s at ws://%s/ws", args[0], listener.Addr()))
			return flags.report(cmd.OutOrStdout(), bench.Run(cmd.Context(), listener))
		},
	}
	f := cmd.Flags()
	f.StringVar(&flags.listen, "listen", "127.0.0.1:8080", "the `address` at which to wait for the client")
	f.Float64Var(&flags.speed, "speed", 1, "run the clock this many times as fast; the same as the client's")
	f.DurationVar(&flags.patience, "patience", 5*time.Minute, "how long to wait for the client at the start")
	f.StringVar(&flags.junit, "junit", "", "write the result to this `file` as JUnit XML")
	f.BoolVar(&flags.force, "force", false, "overwrite that file")
	f.BoolVar(&flags.asJSON, "json", false, "print the result as JSON")
	return cmd
}

func (f *conformFlags) check() error {
	if f.patience <= 0 {
		return errors.New("--patience must be a time such as 30s")
	}
	if f.junit != "" {
		if err := outfile.Vacant(f.junit, f.force); err != nil {
			return err
		}
	}
	return clock.CheckSpeed(f.speed)
}

func (f *conformFlags) report(out io.Writer, result *conform.Result) (err error) {
	if f.asJSON {
		err = printJSON(out, result)
	} else {
		_, err = io.WriteString(out, result.Text())
	}
	if err == nil && f.junit != "" {
		err = f.writeJUnit(result)
	}
	switch failed := result.With(conform.Failed); {
	case err != nil || result.Passed:
		return err
	case len(failed) == 0:
		return failf("not every rule was tried")
	default:
		return failf("the %s fails: %s", result.Role, strings.Join(failed, ", "))
	}
}

func (f *conformFlags) writeJUnit(result *conform.Result) error {
	text, err := result.JUnit()
	if err != nil {
		return err
	}
	return outfile.Write(f.junit, text, f.force)
}
