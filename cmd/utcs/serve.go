package main

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/console"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/server"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/interlocking/routes"
)

type serveOptions struct {
	config              server.Config
	listen, signalling  string
	speed               float64
	cert, key           string
	keyring, scenario   string
	supervised          bool
	journalMiB          int
	logLevel, logFormat string
}

func serveCommand() *cobra.Command {
	var o serveOptions
	cmd := &cobra.Command{
		Use:   "serve LAYOUT",
		Short: "Run the central unit",
		Long: `Run the central unit, with its WebSocket at /ws, its HTTP API and the console.
Held track is kept in the data folder, and a restart restores it.`,
		Example: `  utcs serve examples/cases/figure4.layout.yaml --data data
  utcs serve line.yaml --data data --listen :8443 --tokens tokens.json --tls-cert cert.pem --tls-key key.pem`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error { return o.serve(cmd, args[0]) },
	}
	f, limits := cmd.Flags(), server.DefaultLimits()
	f.StringVar(&o.listen, "listen", defaultAddress, "the `address` to listen on; beyond loopback it needs --tokens")
	f.StringVar(&o.config.Data, "data", "utcs-data", "the `folder` for held track and the journal")
	f.StringVar(&o.signalling, "signalling", string(central.Moving), "moving, hybrid or fixed")
	o.config.Dispatch = dispatch.Default
	addDispatchFlag(cmd, &o.config.Dispatch, "")
	f.Float64Var(&o.config.LongestHold, "longest-hold", central.DefaultHold, "the most `seconds` for which dispatching holds a train at one place")
	f.Float64Var(&o.speed, "speed", 1, "run the clock this many times as fast; clients must do the same")
	f.BoolVar(&o.config.Stopped, "stopped", false, "grant nothing, throw no point and open no road until an operator orders resume")
	f.StringVar(&o.config.Tokens, "tokens", "", `demand the tokens in this `+"`file`"+`, which "utcs token" makes`)
	f.StringVar(&o.keyring, "keyring", "", `first do as "utcs token issue", with this keyring `+"`file`")
	f.StringVar(&o.scenario, "scenario", "", "with --keyring, issue tokens to the trains of this scenario `file` too")
	f.StringVar(&o.cert, "tls-cert", "", "serve TLS with this PEM certificate `file`")
	f.StringVar(&o.key, "tls-key", "", "the PEM key `file` of --tls-cert")
	f.StringSliceVar(&o.config.Hosts, "allow-host", nil, "a further host `name` by which a proxy reaches loopback")
	f.IntVar(&o.config.Limits.Trains, "max-trains", limits.Trains, "the most trains that the unit will know")
	f.IntVar(&o.config.Limits.Connections, "max-connections", limits.Connections, "the most WebSockets")
	f.IntVar(&o.config.Limits.Rate, "max-rate", limits.Rate, "the most frames a second on one connection")
	f.IntVar(&o.config.Limits.FrameBytes, "max-frame-bytes", limits.FrameBytes, "the biggest frame or request body")
	f.IntVar(&o.journalMiB, "journal-mib", int(limits.JournalBytes>>20), "how much journal to keep")
	f.StringVar(&o.logLevel, "log-level", "info", "debug (with every event), info, warn or error")
	f.StringVar(&o.logFormat, "log-format", "text", "text or json")
	f.BoolVar(&o.supervised, "supervised", false, "stop when standard input closes, so as to end with the process that started it")
	return cmd
}

func (o *serveOptions) serve(cmd *cobra.Command, layoutPath string) (err error) {
	if err := o.check(); err != nil {
		return err
	}
	collectSeldom()
	config := o.config
	config.Signalling, config.Limits.JournalBytes = central.Signalling(o.signalling), int64(o.journalMiB)<<20
	lines := newLogQueue(cmd.ErrOrStderr())
	defer lines.close()
	if config.Log, err = serverLog(lines, o.logLevel, o.logFormat); err != nil {
		return err
	}
	if config.Layout, err = blocks.Load(layoutPath); err != nil {
		return err
	}
	if config.Signalling != central.Moving && len(config.Layout.Signals) == 0 {
		var stock []routes.Brakes
		if config.Signalling == central.Fixed {
			stock = routes.AtLineSpeed(routes.DefaultBraking)
		}
		var rule string
		if config.Layout, rule, err = routes.PlaceFor(config.Layout, routes.Placement{}, stock); err != nil {
			return err
		}
		config.Log.Info().Str("rule", rule).Msg("the layout has no signals, so they were placed")
	}
	if o.cert != "" {
		pair, err := tls.LoadX509KeyPair(o.cert, o.key)
		if err != nil {
			return fmt.Errorf("--tls-cert and --tls-key must name a PEM certificate and its key: %w", err)
		}
		config.TLS = &tls.Config{Certificates: []tls.Certificate{pair}, MinVersion: tls.VersionTLS12}
	}
	listener, err := config.Listen(o.listen)
	if err != nil {
		return err
	}
	defer listener.Close()
	if o.keyring != "" {
		if _, err := issueTokens(config.Layout, o.scenario, config.Tokens, o.keyring); err != nil {
			return err
		}
	}
	config.Clock = clock.New(o.speed).Now
	s, err := server.Open(config)
	if err != nil {
		return err
	}
	s.Handle("GET /", server.Public, console.Handler(console.Live))
	config.Log.Info().Str("url", s.URL(listener)).Str("layout", config.Layout.Name).Str("data", config.Data).Msg("listening")
	ctx, stop := context.WithCancel(cmd.Context())
	defer stop()
	if o.supervised {
		go func() {
			_, _ = io.Copy(io.Discard, cmd.InOrStdin()) // an error is an end too
			stop()
		}()
	}
	if err := errors.Join(s.Serve(ctx, listener), s.Close()); err != nil {
		return failure{err}
	}
	config.Log.Info().Msg("stopped")
	return nil
}

func (o *serveOptions) check() error {
	limits := o.config.Limits
	switch {
	case o.config.Data == "":
		return errors.New("--data must name a folder, since held track has to outlast a restart")
	case !(o.config.LongestHold >= 1 && o.config.LongestHold <= central.MaxHold):
		return fmt.Errorf("--longest-hold must be from 1 to %d seconds", central.MaxHold)
	case (o.cert == "") != (o.key == ""):
		return errors.New("--tls-cert and --tls-key go together")
	case o.keyring != "" && o.config.Tokens == "", o.scenario != "" && o.keyring == "":
		return errors.New("--scenario needs --keyring, and --keyring needs --tokens")
	case min(limits.Trains, limits.Connections, limits.Rate, limits.FrameBytes, o.journalMiB) < 1,
		max(limits.Trains, limits.Connections, limits.Rate, limits.FrameBytes, o.journalMiB) > 1<<30:
		return errors.New("--journal-mib and each --max flag must be from 1 to 1073741824")
	}
	switch central.Signalling(o.signalling) {
	case central.Moving, central.Hybrid, central.Fixed:
		return clock.CheckSpeed(o.speed)
	}
	return fmt.Errorf("--signalling %q is unknown; use moving, hybrid or fixed", o.signalling)
}

// collectSeldom trades memory for latency, unless the user has chosen. With
// thousands of connections a collection takes a core for some 60 ms, and at Go's
// default pace that would be over 1% of the time.
func collectSeldom() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200)
	}
}
