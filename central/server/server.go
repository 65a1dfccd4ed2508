// Package server puts the kernel on the network: WebSockets for trains, terminals,
// operators and observers, and an HTTP API. It stores every grant before it
// sends it, and no client can make another wait.
package server

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/store"
	"example.com/utcs/interlocking"
	"example.com/utcs/protocol"
)

// Config says what to serve. Only Layout is required.
type Config struct {
	Layout     *blocks.Layout
	Signalling central.Signalling // central.Moving if empty
	// Dispatch, Policy and LongestHold are as in [central.Options]. A journal
	// that is written under a Policy can be played, but a replay of it fails.
	Dispatch    string
	Policy      dispatch.Policy
	LongestHold float64
	// Data is the folder for held track and the journal. If it is empty nothing
	// is kept, which is safe only where the trains end with the process.
	Data string
	// Stopped starts a unit that may not know of every train, as a backup does. See [central.Options].
	Stopped bool
	// Clock is the railway's time, the wall's if nil. It may stand still or run
	// fast, but never falls. Goroutines share it.
	Clock func() time.Duration
	// Tokens is a file made by "utcs token", which is read again when it changes.
	// Without one, anybody may do anything, and only loopback is served.
	Tokens string
	TLS    *tls.Config
	// Hosts are further names by which a server on loopback is reached, through a proxy.
	Hosts  []string
	Limits Limits
	Log    zerolog.Logger
	// Forgives, if set, says which trains may start again anywhere, as with [central.Input.Forgive].
	// That is unsafe, so it cannot be had with Data. Every client waits for it to return.
	Forgives func(train string) bool
	// OnEvent is told of each of the kernel's events. Every client waits for it to return.
	OnEvent func(central.Event)
	// OnOrder is told of each order, before any of its effects is sent. Every client waits for it too.
	OnOrder func(protocol.Order, protocol.Verdict)
}

// Server is a running central unit.
type Server struct {
	config              Config
	log                 zerolog.Logger
	clientLog, alarmLog zerolog.Logger // sampled
	origin              time.Duration  // the clock's time at the start
	epoch               uint64
	mux                 *http.ServeMux
	gate                *gate
	roster              *roster
	watch               *watch
	metrics             *metrics
	paths               func() []interlocking.Path
	pool                pool
	prober              *prober
	accepted            atomic.Uint64 // counts the WebSockets

	// kernel guards the unit and the count of its steps.
	kernel sync.Mutex
	unit   *central.Unit
	steps  uint64

	store   *store.Store // nil, like journal, if nothing is kept
	journal *journal.Recorder
	failure atomic.Pointer[error] // why nothing more is granted

	inbox   chan arrival
	stop    context.CancelFunc
	stopped <-chan struct{}
	running sync.WaitGroup
	close   func() error
}

// inboxSize is how many inputs may wait before readers do, and the most in one commit.
const inboxSize = 4096

// Open restores the held track from the data folder, and starts the unit.
func Open(config Config) (*Server, error) {
	if config.Layout == nil {
		return nil, errors.New("a server needs a layout")
	}
	if config.Forgives != nil && config.Data != "" {
		return nil, errors.New("a server that forgives trains keeps no data; leave out one of Forgives and Data")
	}
	config.Signalling = cmp.Or(config.Signalling, central.Moving)
	if err := config.settleDispatch(); err != nil {
		return nil, err
	}
	config.Limits = config.Limits.orDefaults()
	if config.Clock == nil {
		start := time.Now()
		config.Clock = func() time.Duration { return time.Since(start) }
	}
	s := &Server{
		config: config, origin: config.Clock(),
		log: config.Log, clientLog: sampled(config.Log), alarmLog: sampled(config.Log),
		mux: http.NewServeMux(), roster: newRoster(), inbox: make(chan arrival, inboxSize),
		prober: newProber(config.Layout.Rules.Timeout),
	}
	s.metrics, s.watch = newMetrics(s), newWatch(s)
	s.paths = sync.OnceValue(func() []interlocking.Path { return interlocking.New(config.Layout).Paths() })
	var err error
	if s.gate, err = newGate(config.Tokens); err != nil {
		return nil, err
	}
	fromBackup, err := s.restore()
	if err != nil {
		return nil, err
	}
	s.route()

	ctx, stop := context.WithCancel(context.Background())
	s.stop, s.stopped, s.close = stop, ctx.Done(), sync.OnceValue(s.shutDown)
	s.running.Go(newLoop(s).run)
	s.running.Go(s.followTokens)
	s.running.Go(func() { s.prober.run(s.now, s.stopped) })
	if config.Stopped || fromBackup {
		s.log.Warn().Bool("from_backup", fromBackup).Msg(`nothing is granted, thrown or opened until "utcs command resume"; ` +
			`first see that the train table shows every vehicle where it stands (see "Recovery" in docs/operating.md)`)
	}
	return s, nil
}

// settleDispatch checks the policy and the longest hold before the data folder is touched, and fills in their defaults.
func (c *Config) settleDispatch() error {
	c.Dispatch, c.LongestHold = cmp.Or(c.Dispatch, dispatch.Default), cmp.Or(c.LongestHold, central.DefaultHold)
	if !(c.LongestHold >= 1 && c.LongestHold <= central.MaxHold) {
		return fmt.Errorf("the longest hold is %g s; give from 1 to %d", c.LongestHold, central.MaxHold)
	}
	_, err := dispatch.Named(c.Dispatch)
	return err
}

func (s *Server) restore() (fromBackup bool, err error) {
	c := s.config
	start := func(saved store.Saved) (err error) {
		s.epoch, fromBackup = saved.Epoch, saved.FromBackup
		options := central.Options{Signalling: c.Signalling, Epoch: s.epoch, MaxTrains: c.Limits.Trains, Stopped: c.Stopped || fromBackup}
		options.Dispatch, options.Policy, options.LongestHold = c.Dispatch, c.Policy, c.LongestHold
		s.unit, err = central.New(c.Layout, options, saved.Records)
		return err
	}
	if c.Data == "" {
		return false, start(store.Saved{Epoch: 1})
	}
	if s.store, err = store.Open(c.Data, c.Layout, c.Signalling, start); err != nil {
		return false, err
	}
	if err := s.storeStart(fromBackup); err != nil {
		return false, errors.Join(err, s.store.Close())
	}
	if s.journal, err = journal.Record(store.JournalDir(c.Data), c.Limits.JournalBytes, c.Layout, s.epoch, s.unit); err != nil {
		return false, errors.Join(fmt.Errorf("cannot begin the journal: %w; give --data a folder that can be written and has room", err), s.store.Close())
	}
	return fromBackup, nil
}

// storeStart stores what the unit has changed in starting. A backup's mark may go only after that, as its stop is among it.
func (s *Server) storeStart(fromBackup bool) error {
	if err := s.store.Commit(s.unit.Changes()); err != nil || !fromBackup {
		return err
	}
	return s.store.Settle()
}

// Close ends every connection, stops the unit and lets go of the data folder.
func (s *Server) Close() error { return s.close() }

func (s *Server) shutDown() error {
	s.pool.drain()
	s.stop()
	s.running.Wait()
	if s.store == nil {
		return nil
	}
	s.kernel.Lock()
	defer s.kernel.Unlock()
	var err error
	if s.failed() == nil {
		err = s.journal.Finish()
	}
	return errors.Join(err, s.journal.Close(), s.store.Close())
}

// Tables returns a copy of the working tables. Every client waits while it is made.
func (s *Server) Tables() central.Tables {
	s.kernel.Lock()
	defer s.kernel.Unlock()
	return s.unit.Tables()
}

// Order gives an operator's order, and returns once it is on disk.
func (s *Server) Order(order protocol.Order) protocol.Verdict {
	command := &protocol.Command{Order: order}
	// An order that would not read back from the journal could not be replayed.
	frame, err := protocol.Encode(command)
	if err == nil {
		_, err = protocol.Decode(frame)
	}
	if err != nil {
		return protocol.Verdict{Message: err.Error()}
	}
	answer := make(chan protocol.Verdict, 1)
	s.submit(arrival{kind: central.Ordered, message: command, answer: func(v protocol.Verdict) { answer <- v }})
	select {
	case verdict := <-answer:
		return verdict
	case <-s.stopped:
		return protocol.Verdict{Message: "the central unit is shutting down"}
	}
}

func (s *Server) submit(a arrival) {
	a.at, a.wall = s.now(), time.Now()
	select {
	case s.inbox <- a:
	case <-s.stopped:
	}
}

func (s *Server) now() time.Duration { return s.config.Clock() - s.origin }

// failed returns why nothing more is granted, or nil.
func (s *Server) failed() error {
	if err := s.failure.Load(); err != nil {
		return *err
	}
	return nil
}
