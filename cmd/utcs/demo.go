package main

import (
	"fmt"
	"io"
	"net"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/utcs/central"
	"example.com/utcs/central/server"
	"example.com/utcs/cmd/utcs/internal/live"
	"example.com/utcs/examples"
	"example.com/utcs/experiment/scenario"
)

// demoSpeed brings the built-in timetable to its end in about a minute and a half.
const demoSpeed = 5

type demoFlags struct {
	liveFlags
	overridden                  overrides
	waitFor                     []string
	listen                      string
	paused, keepRunning, asJSON bool
}

func demoCommand() *cobra.Command {
	var flags demoFlags
	cmd := &cobra.Command{
		Use:   "demo [SCENARIO | LAYOUT]",
		Short: "Run a railway live, with a console to watch it",
		Long: `Run the central unit, terminals and trains in one process, over real WebSockets,
with a console in the browser and a referee that checks the safety rules.
With no scenario it runs a built-in railway, for about a minute and a half.

To develop a train, give a layout: the demo works its terminals in real time until
it is interrupted. To develop a terminal, name it in --wait-for. Unlike "utcs serve",
the demo lets a train of yours start again anywhere.`,
		Example: `  utcs demo
  utcs demo --keep-running --signalling fixed
  utcs demo examples/cases/passing-loop.scenario.yaml --speed 20 --for 30s
  utcs demo examples/cases/figure4.layout.yaml
  utcs demo --wait-for point:A,crossing:X`,
		Args: takes(0, 1),
		RunE: flags.run,
	}
	flags.addFlags(cmd, demoSpeed, "warn")
	f := cmd.Flags()
	f.Lookup("speed").Usage += "; 1 with a layout, or with --wait-for"
	f.StringSliceVar(&flags.waitFor, "wait-for", nil, "leave these `clients` to your programs, and start the timetable when they have connected: train:ID, point:MACHINE or crossing:ID")
	f.StringVar(&flags.listen, "listen", "", "the `address` of the console, on loopback (default "+defaultAddress+", or else any free port)")
	flags.overridden.addFlags(cmd)
	f.BoolVar(&flags.paused, "paused", false, "start with the clock stopped")
	f.BoolVar(&flags.keepRunning, "keep-running", false, "repeat the timetable until interrupted")
	f.BoolVar(&flags.asJSON, "json", false, "print the result as JSON")
	return cmd
}

func (d *demoFlags) run(cmd *cobra.Command, args []string) error {
	if err := d.check(); err != nil {
		return err
	}
	log, err := serverLog(cmd.ErrOrStderr(), d.logLevel, d.logFormat)
	if err != nil {
		return err
	}
	s, err := d.load(args)
	if err != nil {
		return err
	}
	guests, err := d.guests(s)
	if err != nil {
		return err
	}
	developing := len(s.Trains) == 0 || len(guests) > 0
	if developing && !cmd.Flags().Changed("speed") {
		d.speed = 1
	}
	for _, note := range s.Notes() {
		fmt.Fprintln(cmd.ErrOrStderr(), note)
	}
	listener, err := d.open(cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	railway, err := live.OpenDemo(s, listener, live.DemoOptions{
		Speed: d.speed, Paused: d.paused, KeepRunning: d.keepRunning, Guests: guests, Progress: progressOf(cmd, d.asJSON), Log: log,
	})
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "%s, under %s signalling, at %g times real speed\nconsole: %s\n", s.Layout.Name, s.Signalling, d.speed, railway.URL())
	if developing {
		fmt.Fprintf(cmd.ErrOrStderr(), "your clients: ws%s/ws\n", strings.TrimPrefix(railway.URL(), "http"))
	}
	for _, guest := range guests {
		fmt.Fprintf(cmd.ErrOrStderr(), "waiting for %s\n", guest)
	}
	fmt.Fprintln(cmd.ErrOrStderr())
	ctx, cancel := d.bound(cmd.Context())
	defer cancel()
	result, err := railway.Run(ctx)
	if err != nil {
		return failure{err}
	}
	if len(s.Trains) == 0 && !d.asJSON && !result.Failed() {
		return nil // the result is only of the demo's own trains
	}
	fmt.Fprintln(progressOf(cmd, d.asJSON))
	return printResult(cmd, result, d.asJSON)
}

func (d *demoFlags) load(args []string) (s *scenario.Scenario, err error) {
	if len(args) == 0 {
		s, err = examples.Demo()
	} else {
		s, err = loadLayoutOrScenario(args[0])
	}
	if err == nil {
		s, err = d.override(s)
	}
	if err != nil {
		return nil, err
	}
	return d.addFaults(s, func(*scenario.Fault) error { return nil })
}

func (d *demoFlags) override(s *scenario.Scenario) (*scenario.Scenario, error) {
	if len(s.Trains) > 0 {
		return d.overridden.apply(s)
	}
	s, err := scenario.Empty(s.Layout, central.Signalling(d.overridden.signalling))
	if err == nil {
		s.File.SetDispatch(d.overridden.dispatch)
	}
	return s, err
}

func (d *demoFlags) guests(s *scenario.Scenario) (guests []live.Guest, err error) {
	for _, text := range slices.Compact(slices.Sorted(slices.Values(d.waitFor))) {
		guest, err := live.ParseGuest(s, text)
		if err != nil {
			return nil, fmt.Errorf("--wait-for: %w", err)
		}
		guests = append(guests, guest)
	}
	return guests, nil
}

func (d *demoFlags) open(notes io.Writer) (net.Listener, error) {
	var tokenless server.Config
	if d.listen == "" {
		if listener, err := tokenless.Listen(defaultAddress); err == nil {
			return listener, nil
		}
		fmt.Fprintf(notes, "another program has %s, so give your browser and clients the address below\n", defaultAddress)
		return tokenless.Listen("127.0.0.1:0")
	}
	if address, err := net.ResolveTCPAddr("tcp", d.listen); err == nil && !address.IP.IsLoopback() {
		return nil, fmt.Errorf(`--listen %s is beyond loopback, and the demo has no tokens; give 127.0.0.1:%d, or use "utcs serve"`, d.listen, address.Port)
	}
	return tokenless.Listen(d.listen)
}
