// Package eulynx is a gateway for EULYNX points (SCI-P), which dial it by gRPC. To the central unit
// it is their terminals. It follows open implementations, and has not been checked against the standard.
package eulynx

import (
	"context"
	"errors"
	"fmt"
	stdlog "log"
	"maps"
	"net"
	"net/http"
	"slices"
	"sync"

	"connectrpc.com/connect"
	"github.com/rs/zerolog"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/internal/wsclient"
)

// packet is a message of the stream. Like any with only bytes in field 1, it needs no generated code.
type packet = wrapperspb.BytesValue

const (
	procedure = "/sci.Rasta/Stream"
	maxPacket = 1024 // the longest telegram has 301 bytes
)

// Gateway serves the points of one layout.
type Gateway struct {
	// Central returns the way to the central unit for a machine.
	Central func(machine string) wsclient.Client
	Clock   *clock.Clock
	Log     zerolog.Logger

	timing
	points map[string]*point // by rasta-id
	busy   sync.Map          // has each rasta-id that has a stream
}

// New checks a configuration against a layout file. The caller sets the exported fields.
func New(path string, config Config) (*Gateway, error) {
	layout, err := load(path)
	if err != nil {
		return nil, err
	}
	points, err := config.points(layout)
	return &Gateway{timing: timing{layout.Rules.Timeout}, points: points}, err
}

// Serve takes streams until the context ends, or the central unit will not have one of the machines.
func (g *Gateway) Serve(ctx context.Context, listener net.Listener) error {
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	routes := http.NewServeMux()
	routes.Handle(procedure, connect.NewBidiStreamHandler(procedure, func(ctx context.Context, stream *connect.BidiStream[packet, packet]) error {
		return g.admit(ctx, stream, stop)
	}, connect.WithReadMaxBytes(maxPacket)))
	server := &http.Server{
		Handler: routes, Protocols: new(http.Protocols), ErrorLog: stdlog.New(g.Log.With().Str(zerolog.LevelFieldName, "warn").Logger(), "", 0),
		BaseContext:       func(net.Listener) context.Context { return running },
		ReadHeaderTimeout: g.timeout,
		HTTP2:             &http.HTTP2Config{SendPingTimeout: g.Clock.Wall(g.askEvery()), PingTimeout: g.Clock.Wall(g.pingWait())},
	}
	server.Protocols.SetUnencryptedHTTP2(true)
	go func() { stop(server.Serve(listener)) }()
	<-running.Done()
	// Each point is sent its close, unless it does not read.
	patience, cancel := context.WithTimeout(context.WithoutCancel(ctx), closeWait)
	defer cancel()
	if server.Shutdown(patience) != nil {
		_ = server.Close()
	}
	if ctx.Err() != nil {
		return nil
	}
	return context.Cause(running)
}

// admit runs a stream, if it is that of a point which has none.
func (g *Gateway) admit(ctx context.Context, stream *connect.BidiStream[packet, packet], stop func(error)) error {
	id := stream.RequestHeader().Get("rasta-id")
	refuse := func(code connect.Code, err error) error {
		g.Log.Warn().Str("from", stream.Peer().Addr).Msg(err.Error())
		return connect.NewError(code, err)
	}
	p := g.points[id]
	if p == nil {
		return refuse(connect.CodeNotFound, fmt.Errorf("no point has the rasta-id %.40q; use one of %q, or start the gateway with --rasta-id MACHINE=ID",
			id, slices.Sorted(maps.Keys(g.points))))
	}
	// If the later stream won, two points with one id would each prove the other's track.
	if _, taken := g.busy.LoadOrStore(id, true); taken {
		return refuse(connect.CodeAlreadyExists, fmt.Errorf("the point with the rasta-id %q has a stream already; give each point its own", id))
	}
	defer g.busy.Delete(id)

	log := g.Log.With().Str("point", p.machine).Logger()
	err := newRelay(p, g.Clock, log).run(ctx, stream, g.Central(p.machine))
	if _, dismissed := errors.AsType[dismissal](err); dismissed {
		stop(err)
	} else {
		log.Warn().Msgf("disconnected: %v", err)
	}
	return connect.NewError(connect.CodeAborted, err)
}
