package live

import (
	"cmp"
	"context"
	"crypto/tls"
	"io"
	"time"

	"github.com/rs/zerolog"

	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/keyring"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Emulator plays trains or terminals against a central unit in another process.
type Emulator struct {
	URL     string
	TLS     *tls.Config
	Keyring *keyring.Keyring
	// Speed is that of the central unit's clock.
	Speed float64
	// Patience is how long the central unit may take to answer at the start. Later, there is no limit.
	Patience time.Duration
	Log      zerolog.Logger
}

// leastWait is the shortest time that a step allows for its answers, however fast the clock.
const leastWait = 50 * time.Millisecond

// Trains runs a scenario's trains until they have all arrived, none can move, or
// the context ends. It writes their progress as it goes.
func (e Emulator) Trains(ctx context.Context, s *scenario.Scenario, progress io.Writer) (*experiment.Result, error) {
	endpoint, err := e.Await(ctx)
	if err != nil {
		return nil, err
	}
	// The referee must judge by the signalling that is in force.
	status, err := wsclient.Call[struct {
		Signalling  central.Signalling `json:"signalling"`
		Dispatch    string             `json:"dispatch"`
		LongestHold *float64           `json:"longest_hold_s"`
	}](endpoint, "/api/v1/status", e.token(protocol.RoleOperator, ""), nil)
	if err == nil && status.Signalling != "" && status.Signalling != s.Signalling {
		e.Log.Warn().Msgf("the central unit uses %s signalling, and not the scenario's %s", status.Signalling, s.Signalling)
		other := *s
		other.Signalling, s = central.Moving, &other
	}
	sim, err := e.start(e.adoptPolicy(s, status.Dispatch, status.LongestHold), status.Dispatch, func(protocol.Role, string) bool { return false })
	if err != nil {
		return nil, err
	}
	defer sim.Close()
	commentary := newCommentary(progress, s)
	pace(ctx, clock.New(e.Speed), s.Step, func() bool {
		defer commentary.follow(sim)
		return sim.Step()
	})
	return sim.Result(), sim.Err()
}

// adoptPolicy returns a scenario that leaves dispatching to the central unit, and warns if it asked for anything else.
func (e Emulator) adoptPolicy(s *scenario.Scenario, policy string, hold *float64) *scenario.Scenario {
	policy = cmp.Or(policy, dispatch.Default) // the first release names none
	if policy != s.Dispatch() {
		e.Log.Warn().Msgf(`the central unit's policy is %s, and not the scenario's %s; "utcs serve --dispatch" sets it`, policy, s.Dispatch())
	}
	if asked := s.File.LongestHold; asked != nil && hold != nil && *asked != *hold {
		e.Log.Warn().Msgf(`the central unit's longest hold is %g s, and not the scenario's %g s; "utcs serve --longest-hold" sets it`, *hold, *asked)
	}
	other := *s
	other.File = s.File.Clone()
	other.File.SetDispatch("")
	other.File.LongestHold = hold
	return &other
}

// Terminals works some of a scenario's terminals, with its faults, until the context ends.
func (e Emulator) Terminals(ctx context.Context, s *scenario.Scenario, plays func(protocol.Role, string) bool) error {
	if _, err := e.Await(ctx); err != nil {
		return err
	}
	// Trains, their radio and the operator are another process's.
	idle := &scenario.Scenario{Layout: s.Layout, Signalling: central.Moving, Step: terminalStep, File: &scenario.File{}, Faults: s.Faults}
	sim, err := e.start(idle, "", plays)
	if err != nil {
		return err
	}
	defer sim.Close()
	sim.KeepRunning(true)
	pace(ctx, clock.New(e.Speed), idle.Step, sim.Step)
	return sim.Err()
}

const terminalStep = 100 * time.Millisecond

// Await returns once the central unit answers, or Patience has run out.
func (e Emulator) Await(ctx context.Context) (*wsclient.Endpoint, error) {
	endpoint, err := wsclient.NewEndpoint(e.URL, e.TLS)
	if err != nil {
		return nil, err
	}
	if err = endpoint.Await(ctx, 0); err != nil && !wsclient.IsHopeless(err) && ctx.Err() == nil {
		e.Log.Warn().Msgf("no central unit answers at %s yet; trying for %s", endpoint, e.Patience)
		err = endpoint.Await(ctx, e.Patience)
	}
	return endpoint, err
}

func (e Emulator) start(s *scenario.Scenario, policy string, plays func(protocol.Role, string) bool) (*experiment.Simulation, error) {
	return experiment.Start(s, experiment.Options{Remote: &experiment.Remote{
		URL: e.URL, TLS: e.TLS, Dispatch: policy, Token: e.token, Plays: plays, OnLink: logLinks(e.Log),
		Wait: max(time.Duration(float64(s.Step)/e.Speed), leastWait),
	}})
}

// token finds an identity's token. Any operator's will do for an operator with no id.
func (e Emulator) token(role protocol.Role, id string) string {
	if id == "" {
		for other := range e.Keyring.Tokens[role] {
			id = max(id, other)
		}
	}
	return e.Keyring.Token(role, id)
}

func logLinks(log zerolog.Logger) func(protocol.Role, string, error) {
	return func(role protocol.Role, id string, err error) {
		if err != nil {
			log.Warn().Str(string(role), id).Msg(err.Error())
		} else {
			log.Info().Str(string(role), id).Msg("connected")
		}
	}
}
