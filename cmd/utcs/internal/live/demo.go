package live

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"example.com/utcs/central/console"
	"example.com/utcs/central/server"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// DemoOptions say how a demo starts.
type DemoOptions struct {
	Speed               float64
	Paused, KeepRunning bool
	// Guests are left to the user's programs. The timetable starts when they have all connected.
	Guests []Guest
	// Progress gets each train's position, limit and reason as they change.
	Progress io.Writer
	Log      zerolog.Logger
}

// Demo is a central unit, its console, and a scenario's trains and terminals, in
// one process and over real WebSockets.
type Demo struct {
	scenario   *scenario.Scenario
	server     *server.Server
	listener   net.Listener
	clock      *clock.Clock
	commentary *commentary
	// now is the central unit's clock. It is the time of the trains' step, so a
	// busy machine slows the whole railway, and expires no authority.
	now atomic.Int64
	// closing silences the alarms that the end of the demo would raise.
	closing atomic.Bool

	// ids has those of all its own trains so far. The server reads it while a step waits for the server.
	ids sync.Map

	// ordersMu is apart from mu because the server takes it while a step waits for the server.
	ordersMu sync.Mutex
	orders   []protocol.Order

	mu          sync.Mutex
	sim         *experiment.Simulation
	begun       bool
	keepRunning bool
	// endless means that the demo goes on when its own trains have all arrived, for the user's.
	endless    bool
	awaited    []Guest
	lastNumber map[string]int // by service
	// repeated counts the trains offered again to keep it running, from the time repeatFrom.
	repeated   int
	repeatFrom time.Duration
}

const (
	demoWait = 5 * time.Second
	// repeatGap is the time between the last train of the timetable and the first of its repeat.
	repeatGap = 45 * time.Second
)

// OpenDemo starts the central unit behind a listener on loopback, which the demo then owns.
func OpenDemo(s *scenario.Scenario, listener net.Listener, options DemoOptions) (*Demo, error) {
	d := &Demo{
		scenario: s, listener: listener, clock: clock.New(options.Speed), commentary: newCommentary(options.Progress, s),
		lastNumber: map[string]int{}, awaited: slices.Clone(options.Guests),
		endless: len(s.Trains) == 0 || slices.ContainsFunc(options.Guests, func(g Guest) bool { return g.Role == protocol.RoleTrain }),
	}
	d.clock.SetPaused(options.Paused)
	for i := range s.Trains {
		d.ids.Store(s.Trains[i].ID, true)
		d.repeatFrom = s.Trains[i].Start + repeatGap
	}
	log := options.Log.Hook(zerolog.HookFunc(func(e *zerolog.Event, _ zerolog.Level, _ string) {
		if d.closing.Load() {
			e.Discard()
		}
	}))
	now := func() time.Duration { return time.Duration(d.now.Load()) }
	if len(s.Trains) == 0 {
		now = d.clock.Now // the user's trains do not slow down with a busy machine
	}
	var err error
	d.server, err = server.Open(server.Config{
		Layout: s.Layout, Signalling: s.Signalling, Dispatch: s.File.Dispatch, LongestHold: s.LongestHold().Seconds(),
		Log: log, OnOrder: d.noteOrder, Clock: now, Forgives: d.isGuestTrain,
	})
	if err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	d.sim, err = experiment.Start(s, experiment.Options{Remote: &experiment.Remote{
		URL: d.URL(), Dispatch: s.Dispatch(), Wait: demoWait, Orders: d.takeOrders, OnLink: logLinks(options.Log),
		Plays: func(role protocol.Role, id string) bool { return !slices.Contains(options.Guests, Guest{role, id}) },
	}})
	if err != nil {
		return nil, errors.Join(err, listener.Close(), d.server.Close())
	}
	d.setKeepRunning(options.KeepRunning)
	d.server.Handle("GET /", server.Public, console.Handler(console.Demo))
	d.server.Handle("GET /api/v1/demo", server.Observers, http.HandlerFunc(d.getState))
	d.server.Handle("POST /api/v1/demo/clock", server.Operators, control(d, d.setClock))
	d.server.Handle("POST /api/v1/demo/trains", server.Operators, control(d, d.addTrain))
	d.server.Handle("POST /api/v1/demo/faults", server.Operators, control(d, d.setFault))
	return d, nil
}

// URL is the address of the console, and of the central unit.
func (d *Demo) URL() string { return d.server.URL(d.listener) }

// Run runs the demo until it is over or the context ends, and then closes it.
func (d *Demo) Run(ctx context.Context) (*experiment.Result, error) {
	// The server outlives the context, so that the step in hand gets its answers.
	serving, stop := context.WithCancel(context.WithoutCancel(ctx))
	ctx, halt := context.WithCancel(ctx)
	defer halt()
	served := make(chan error, 1)
	go func() {
		served <- d.server.Serve(serving, d.listener)
		halt()
	}()
	pace(ctx, d.clock, d.scenario.Step, d.step)

	d.closing.Store(true)
	d.mu.Lock()
	d.sim.Close()
	result, err := d.sim.Result(), d.sim.Err()
	d.mu.Unlock()
	stop()
	return result, errors.Join(err, <-served, d.server.Close())
}

func (d *Demo) step() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.begun {
		d.now.Add(int64(d.scenario.Step))
	}
	d.begun = true
	if d.awaitsGuests() && len(d.scenario.Trains) > 0 {
		return true
	}
	if d.keepRunning {
		d.repeatTimetable()
	}
	defer d.commentary.follow(d.sim)
	return d.sim.Step()
}

func (d *Demo) setKeepRunning(on bool) {
	if on && !d.keepRunning {
		d.repeated, d.repeatFrom = 0, max(d.repeatFrom, d.sim.Now())
	}
	d.keepRunning = on
	d.sim.KeepRunning(on || d.endless)
}

// repeatTimetable offers the scenario's trains again and again, but none while a queue waits.
func (d *Demo) repeatTimetable() {
	trains := d.scenario.Trains
	for len(trains) > 0 && d.sim.Now() >= d.repeatFrom+trains[d.repeated].Start-trains[0].Start {
		if d.sim.Queued() == 0 {
			d.offer(&trains[d.repeated])
		}
		if d.repeated++; d.repeated == len(trains) {
			d.repeated, d.repeatFrom = 0, d.sim.Now()+repeatGap
		}
	}
}

// offer adds a train like another, and returns its id.
func (d *Demo) offer(like *scenario.Train) string {
	for service := like.Service.ID; ; {
		d.lastNumber[service]++
		id := fmt.Sprintf("%s.%d", service, d.lastNumber[service])
		if _, taken := d.ids.LoadOrStore(id, true); !taken {
			d.sim.AddTrain(like, id)
			return id
		}
	}
}

func (d *Demo) noteOrder(order protocol.Order, verdict protocol.Verdict) {
	if verdict.Accepted {
		d.ordersMu.Lock()
		defer d.ordersMu.Unlock()
		d.orders = append(d.orders, order)
	}
}

func (d *Demo) takeOrders() []protocol.Order {
	d.ordersMu.Lock()
	defer d.ordersMu.Unlock()
	orders := d.orders
	d.orders = nil
	return orders
}
