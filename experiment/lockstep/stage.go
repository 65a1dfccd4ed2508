// Package lockstep lets outside programs take the place of trains, terminals or the
// dispatcher in a run in virtual time. They speak the usual protocol over a
// WebSocket, and the run waits for them at every step.
package lockstep

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/web"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Dispatcher is the part that gives an operator's orders. The others are train:ID, point:ID and crossing:ID.
const Dispatcher = "dispatcher"

// ErrProgram marks a run that ended because an outside program hung up or broke step.
var ErrProgram = errors.New("an outside program failed")

// helloWait is how long a connection may take to say who it is.
const helloWait = 10 * time.Second

// Stage is where outside programs join one run.
type Stage struct {
	scenario *scenario.Scenario
	server   *http.Server
	address  net.Addr

	lock   sync.Mutex // of each part's connection, until all have one
	parts  []*part
	joined chan struct{}
	closed bool
}

// Listen waits, on a loopback address, for programs to take some parts of a scenario.
func Listen(address string, s *scenario.Scenario, parts []string) (*Stage, error) {
	stage := &Stage{scenario: s, joined: make(chan struct{}, len(parts))}
	for _, name := range parts {
		p, err := newPart(s, name)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(stage.parts, func(other *part) bool { return other.name == p.name }) {
			return nil, fmt.Errorf("%s is named twice; keep one", name)
		}
		stage.parts = append(stage.parts, p)
	}
	if !web.IsLoopback(address) {
		return nil, fmt.Errorf("lockstep has no tokens, so it cannot listen on %q; give a loopback address, such as 127.0.0.1:8080", address)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address", err)
	}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /ws", stage.admit)
	routes.HandleFunc("GET /api/v1/layout", func(w http.ResponseWriter, _ *http.Request) {
		web.Reply(w, http.StatusOK, s.Layout.File)
	})
	stage.address, stage.server = listener.Addr(), &http.Server{Handler: web.LoopbackOnly(routes), ReadHeaderTimeout: helloWait}
	go func() { _ = stage.server.Serve(listener) }()
	return stage, nil
}

// URL is where programs connect.
func (s *Stage) URL() string { return "ws://" + s.address.String() + "/ws" }

func (s *Stage) admit(w http.ResponseWriter, r *http.Request) {
	socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
	if err != nil {
		return
	}
	socket.SetReadLimit(maxFrame)
	_ = socket.SetReadDeadline(time.Now().Add(helloWait))
	_, frame, err := socket.ReadMessage()
	if err == nil {
		_ = socket.SetReadDeadline(time.Time{})
		err = s.seat(socket, frame)
	}
	if err == nil {
		return
	}
	if refusal, ok := errors.AsType[*protocol.Error](err); ok {
		refusal.Seq = 1
		_ = send(socket, refusal)
	}
	_ = wsclient.HangUp(socket)
}

// seat gives a connection the part that its hello names.
func (s *Stage) seat(socket *websocket.Conn, frame []byte) error {
	message, err := protocol.Decode(frame)
	if err != nil {
		return err
	}
	hello, ok := message.(*protocol.Hello)
	if !ok {
		return &protocol.Error{Ack: message.Head().Seq, Code: protocol.CodeUnexpected, Message: "say hello first"}
	}
	if hello.Protocol != protocol.Version {
		return &protocol.Error{Ack: hello.Seq, Code: protocol.CodeUnsupported, Message: fmt.Sprintf("this run speaks protocol %d", protocol.Version)}
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	var open []string
	for _, p := range s.parts {
		if p.hello != nil || s.closed {
			continue
		}
		if p.role == hello.Role && (p.id == hello.ID || p.role == protocol.RoleOperator) {
			p.take(socket, hello)
			s.joined <- struct{}{}
			return nil
		}
		open = append(open, p.name)
	}
	return &protocol.Error{Ack: hello.Seq, Code: protocol.CodeUnknownID, Message: fmt.Sprintf("the parts still open in this run are [%s]", strings.Join(open, ", "))}
}

// Wait returns once every part is taken, with options in which the programs stand in.
// The context also ends any later wait for a program.
func (s *Stage) Wait(ctx context.Context, options experiment.Options) (experiment.Options, error) {
	for range s.parts {
		select {
		case <-s.joined:
		case <-ctx.Done():
			return options, ctx.Err()
		}
	}
	standIns := map[protocol.Role]map[string]experiment.StandIn{protocol.RoleTrain: {}, protocol.RolePoint: {}, protocol.RoleCrossing: {}}
	for _, p := range s.parts {
		if p.interrupted = ctx.Done(); p.role != protocol.RoleOperator {
			standIns[p.role][p.id] = p
		}
	}
	options.Trains, options.Machines, options.Crossings = standIns[protocol.RoleTrain], standIns[protocol.RolePoint], standIns[protocol.RoleCrossing]
	return options, nil
}

// Dispatch gives the dispatcher, if there is one, its turn. Call it after every step.
func (s *Stage) Dispatch(sim *experiment.Simulation) error {
	for _, p := range s.parts {
		if p.role == protocol.RoleOperator {
			return p.dispatch(sim, s.scenario.Layout.Rules.Timeout)
		}
	}
	return nil
}

// Close ends every connection. With a result, it first tells each program how the run ended.
func (s *Stage) Close(result *experiment.Result) {
	_ = s.server.Close()
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.closed {
		return
	}
	s.closed = true
	for _, p := range s.parts {
		if p.hello != nil {
			p.leave(result)
		}
	}
}
