package main

import (
	"fmt"
	"net"

	"github.com/spf13/cobra"

	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/cmd/utcs/internal/eulynx"
	"example.com/utcs/internal/web"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

type eulynxFlags struct {
	emulatorFlags
	config                   eulynx.Config
	listen, byteOrder, alive string
}

func eulynxCommand() *cobra.Command {
	var flags eulynxFlags
	cmd := &cobra.Command{
		Use:   "eulynx LAYOUT",
		Short: "Be the gateway between EULYNX points (SCI-P over gRPC) and a central unit",
		Long: `Take the gRPC streams of EULYNX points (SCI-P), and be their terminals to a central
unit, until interrupted. Each point needs normal_hand in the layout. The gateway
follows open implementations, and has not been checked against the standard.`,
		Example: `  utcs eulynx line.yaml --listen 127.0.0.1:5100 --central http://127.0.0.1:8080
  utcs eulynx line.yaml --points W --rasta-id W=99 --sci-name W=99W1`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args[0]) },
	}
	flags.addFlagsButFaults(cmd, "info")
	f := cmd.Flags()
	f.StringVar(&flags.listen, "listen", "127.0.0.1:5100", "the `address` that points dial; the stream has no authentication")
	f.StringSliceVar(&flags.config.Machines, "points", nil, "serve only the point machines with these `ids`")
	f.StringToStringVar(&flags.config.RastaIDs, "rasta-id", nil, "the header of a point's stream, as `MACHINE=ID`; by default the machine's id")
	f.StringToStringVar(&flags.config.SCINames, "sci-name", nil, "a point's name in telegrams, as `MACHINE=NAME`; by default the machine's id")
	f.StringVar(&flags.config.Name, "name", "UTCS", "the gateway's name in telegrams")
	f.Uint8Var(&flags.config.Version, "pdi-version", 1, "the `version` to offer in the version check")
	f.StringVar(&flags.byteOrder, "byte-order", "little", "of a telegram's type: little or big")
	f.StringVar(&flags.alive, "alive", "status", "the sign of life: status, which the point answers, or ping, only if no bridge lies between")
	return cmd
}

func (f *eulynxFlags) run(cmd *cobra.Command, file string) error {
	f.config.BigEndian, f.config.ByPing = f.byteOrder == "big", f.alive == "ping"
	if !f.config.BigEndian && f.byteOrder != "little" {
		return fmt.Errorf("--byte-order %q is unknown; use little or big", f.byteOrder)
	}
	if !f.config.ByPing && f.alive != "status" {
		return fmt.Errorf("--alive %q is unknown; use status or ping", f.alive)
	}
	emulator, err := f.emulator(cmd)
	if err != nil {
		return err
	}
	gateway, err := eulynx.New(file, f.config)
	if err != nil {
		return err
	}
	gateway.Clock, gateway.Log = clock.New(f.speed), emulator.Log
	gateway.Central = func(machine string) wsclient.Client {
		return wsclient.Client{URL: emulator.URL, TLS: emulator.TLS, Token: emulator.Keyring.Token(protocol.RolePoint, machine)}
	}
	ctx, cancel := f.bound(cmd.Context())
	defer cancel()
	listener, err := net.Listen("tcp", f.listen)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --listen", err)
	}
	defer listener.Close()
	if _, err := emulator.Await(ctx); err != nil {
		return err
	}
	if !web.IsLoopback(f.listen) {
		gateway.Log.Warn().Msg("the stream has no authentication, so whoever can reach this address can prove a point")
	}
	gateway.Log.Info().Msgf("waiting for points at %s", listener.Addr())
	return gateway.Serve(ctx, listener)
}
