package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/cmd/utcs/internal/live"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/keyring"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// liveFlags are those of every command that runs a railway by the wall's clock.
type liveFlags struct {
	speed               float64
	limit               time.Duration
	faults              []string
	logLevel, logFormat string
}

func (l *liveFlags) addFlags(cmd *cobra.Command, speed float64, logLevel string) {
	l.addFlagsButFaults(cmd, speed, logLevel)
	l.addFaultFlag(cmd)
}

func (l *liveFlags) addFaultFlag(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&l.faults, "fault", nil, "a `fault`, written as in a scenario; may be repeated")
}

func (l *liveFlags) addFlagsButFaults(cmd *cobra.Command, speed float64, logLevel string) {
	f := cmd.Flags()
	f.Float64Var(&l.speed, "speed", speed, "run the clock this many times as fast")
	f.DurationVar(&l.limit, "for", 0, "end after this `time` on the wall's clock, such as 30s")
	f.StringVar(&l.logLevel, "log-level", logLevel, "debug, info, warn or error")
	f.StringVar(&l.logFormat, "log-format", "text", "text or json")
}

func (l *liveFlags) check() error {
	if l.limit < 0 {
		return errors.New("--for must not be negative")
	}
	return clock.CheckSpeed(l.speed)
}

// addFaults adds the faults of the command line, which must be ones that the command can bring about.
func (l *liveFlags) addFaults(s *scenario.Scenario, misplaced func(*scenario.Fault) error) (*scenario.Scenario, error) {
	for _, text := range l.faults {
		var err error
		if s, err = s.WithFault(text); err == nil {
			err = misplaced(&s.File.Faults[len(s.File.Faults)-1])
		}
		if err != nil {
			return nil, fmt.Errorf("--fault %q: %w\nwrite a fault like this: --fault 'kind: jammed_point, point: W, at: 30, for: 60'", text, err)
		}
	}
	return s, nil
}

// bound ends a context when --for says.
func (l *liveFlags) bound(ctx context.Context) (context.Context, context.CancelFunc) {
	if l.limit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, l.limit)
}

// emulatorFlags are those that trains and terminals share.
type emulatorFlags struct {
	liveFlags
	remote
	patience time.Duration
}

func (e *emulatorFlags) addFlags(cmd *cobra.Command, logLevel string) {
	e.addFlagsButFaults(cmd, logLevel)
	e.addFaultFlag(cmd)
}

func (e *emulatorFlags) addFlagsButFaults(cmd *cobra.Command, logLevel string) {
	e.liveFlags.addFlagsButFaults(cmd, 1, logLevel)
	e.remote.addFlags(cmd)
	cmd.Flags().Lookup("speed").Usage += "; the same as the central unit's"
	cmd.Flags().StringVar(&e.keyring, "keyring", "", `take tokens from this `+"`file`"+`, which "utcs token issue" makes`)
	cmd.Flags().DurationVar(&e.patience, "patience", 15*time.Second, "how long to wait for the central unit at the start")
}

func (e *emulatorFlags) emulator(cmd *cobra.Command) (emulator live.Emulator, err error) {
	emulator = live.Emulator{URL: e.central, Speed: e.speed, Patience: e.patience}
	if err = e.check(); err != nil {
		return emulator, err
	}
	if emulator.Log, err = serverLog(cmd.ErrOrStderr(), e.logLevel, e.logFormat); err != nil {
		return emulator, err
	}
	if emulator.Keyring, err = keyring.Load(e.keyring); err != nil {
		return emulator, err
	}
	emulator.TLS, err = keyring.TLS(e.ca)
	return emulator, err
}

// progressOf is where a live run's commentary goes: out of the way of --json.
func progressOf(cmd *cobra.Command, asJSON bool) io.Writer {
	if asJSON {
		return cmd.ErrOrStderr()
	}
	return cmd.OutOrStdout()
}

func ofTerminal(f *scenario.Fault) bool { return f.Point != "" || f.Crossing != "" }

func trainsCommand() *cobra.Command {
	var (
		flags  emulatorFlags
		asJSON bool
	)
	cmd := &cobra.Command{
		Use:   "trains SCENARIO",
		Short: "Run a scenario's trains against a central unit",
		Long: `Run a scenario's trains against a central unit, each on a WebSocket of its own,
until they have all arrived. The timetable starts when the unit first answers.
The scenario's radio, its faults of trains and its commands all apply.`,
		Example: `  utcs trains examples/demo/demo.scenario.yaml --central http://127.0.0.1:8080
  utcs trains examples/demo/demo.scenario.yaml --fault 'kind: silent_train, train: red.1, at: 20, for: 30'`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			emulator, err := flags.emulator(cmd)
			if err != nil {
				return err
			}
			s, err := scenario.Load(args[0])
			if err != nil {
				return err
			}
			if s, err = flags.addFaults(s, func(f *scenario.Fault) error {
				if ofTerminal(f) {
					return errors.New(`it is a terminal's fault, so give it to "utcs terminals"`)
				}
				return nil
			}); err != nil {
				return err
			}
			ctx, cancel := flags.bound(cmd.Context())
			defer cancel()
			result, err := emulator.Trains(ctx, s, progressOf(cmd, asJSON))
			if err != nil {
				return err
			}
			return printResult(cmd, result, asJSON)
		},
	}
	flags.addFlags(cmd, "warn")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}

func terminalsCommand() *cobra.Command {
	var (
		flags  emulatorFlags
		except []string
	)
	cmd := &cobra.Command{
		Use:   "terminals LAYOUT",
		Short: "Work a layout's point machines and level crossings for a central unit",
		Long: `Work a layout's point machines and level crossings for a central unit, each on a
WebSocket of its own, until interrupted. A terminal that another client takes
over is left to that client. Given a scenario, its faults of terminals apply.`,
		Example: `  utcs terminals examples/demo/demo.layout.yaml --central http://127.0.0.1:8080
  utcs terminals examples/demo/demo.layout.yaml --except X --fault 'kind: jammed_point, point: A, at: 30, for: 60'`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			emulator, err := flags.emulator(cmd)
			if err != nil {
				return err
			}
			s, err := loadLayoutOrScenario(args[0])
			if err != nil {
				return err
			}
			if s, err = flags.addFaults(s, func(f *scenario.Fault) error {
				if !ofTerminal(f) {
					return errors.New(`it names no point or crossing, so give it to "utcs trains"`)
				}
				return nil
			}); err != nil {
				return err
			}
			if err := checkTerminals(s.Layout, except); err != nil {
				return err
			}
			ctx, cancel := flags.bound(cmd.Context())
			defer cancel()
			return emulator.Terminals(ctx, s, func(_ protocol.Role, id string) bool { return !slices.Contains(except, id) })
		},
	}
	flags.addFlags(cmd, "info")
	cmd.Flags().StringSliceVar(&except, "except", nil, "leave out the point machines and crossings with these `ids`")
	return cmd
}

func checkTerminals(layout *blocks.Layout, ids []string) error {
	var known []string
	for _, machine := range layout.Machines {
		known = append(known, machine.Name)
	}
	for _, crossing := range layout.Crossings {
		known = append(known, crossing.Name)
	}
	for _, id := range ids {
		if !slices.Contains(known, id) {
			return fmt.Errorf("--except: there is no point machine or crossing %q; %s",
				id, problem.Cure(id, slices.Values(known), `"utcs table --kind points" lists the machines`))
		}
	}
	return nil
}
