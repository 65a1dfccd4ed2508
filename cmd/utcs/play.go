package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/central/console"
	"example.com/utcs/central/recording"
	"example.com/utcs/internal/web"
)

func playCommand() *cobra.Command {
	var address string
	cmd := &cobra.Command{
		Use:   "play PATH",
		Short: "Play a finished run or a journal in the console, with a time slider",
		Long: "PATH is the --out folder of \"utcs run\", the recording in it, or the --data folder of \"utcs serve\".\n" +
			"Nothing there is changed.",
		Example: "  utcs run examples/cases/passing-loop.scenario.yaml --out results\n  utcs play results",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			listener, err := net.Listen("tcp", address)
			if err != nil {
				return fmt.Errorf("%w; give --listen another address, such as 127.0.0.1:0 for any free port", err)
			}
			defer listener.Close()
			if !web.IsLoopback(listener.Addr().String()) {
				return fmt.Errorf("%s is beyond loopback, and playback has no tokens; listen on 127.0.0.1", address)
			}
			r, err := recording.Open(cmd.Context(), args[0])
			if err != nil {
				return err
			}
			defer r.Close()
			if r.Caveat != "" {
				fmt.Fprintf(cmd.ErrOrStderr(), "%s: %s\n", args[0], r.Caveat)
			}
			fmt.Fprintf(cmd.ErrOrStderr(), "console: http://%s\n", listener.Addr())
			return serveOnLoopback(cmd.Context(), listener, console.Playback(r))
		},
	}
	cmd.Flags().StringVar(&address, "listen", "127.0.0.1:8080", "the loopback address to serve the console on")
	return cmd
}

func serveOnLoopback(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{ReadTimeout: 10 * time.Second, Handler: web.LoopbackOnly(handler)}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
