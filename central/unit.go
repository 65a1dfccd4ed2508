// Package central is the kernel of the central unit of Saito et al. (2022): one
// state machine that tracks every train from its reports, drives the points and
// level crossings, and gives each train its movement authority.
//
// It is pure. Time-stamped inputs go in and effects come out, with no clock, I/O
// or randomness, so that a server and an experiment run the very same decisions.
// This package has the connections, the working tables and the log. Only the
// vital core below it can grant; docs/architecture.md shows the parts.
package central

import (
	"cmp"
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/conduct"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/random"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Unit is the central unit as a pure state machine. One goroutine at a time may use it.
type Unit struct {
	layout  *blocks.Layout
	options Options
	core    *vital.Core
	control *movement.Control
	links   []link // by Link
	// randomPlanner and randomBox are nil unless the options ask for them.
	randomPlanner, randomBox *random.Requester

	watch  *conduct.Watch
	alarms alarms
	// disturbed means that this input may have taken the ground from under an authority.
	disturbed bool

	news    []Event // of the start, for the first Step to give out
	effects Effects
}

// New starts a unit, with the track that the saved records hold.
func New(layout *blocks.Layout, options Options, saved []Record) (*Unit, error) {
	u, err := blank(layout, options)
	if err != nil {
		return nil, err
	}
	if err := u.restore(saved); err != nil {
		return nil, err
	}
	if options.Stopped {
		u.control.StartStopped()
	}
	u.news, u.effects.Events = u.effects.Events, nil
	return u, nil
}

func blank(layout *blocks.Layout, options Options) (*Unit, error) {
	options.Signalling = cmp.Or(options.Signalling, Moving)
	extent, known := map[Signalling]signalbox.Extent{Moving: signalbox.Nowhere, Hybrid: signalbox.InStations, Fixed: signalbox.Everywhere}[options.Signalling]
	if !known {
		return nil, fmt.Errorf("%q is no signalling; use moving, hybrid or fixed", options.Signalling)
	}
	u := &Unit{layout: layout, options: options}
	u.core = vital.New(layout, options.Epoch, outlet{u})
	u.watch = conduct.New(layout, u.noteMistake)
	u.randomPlanner, u.randomBox = random.New(layout, u.core, options.RandomPlanner), random.New(layout, u.core, options.RandomSignalBox)
	policy, err := dispatch.Named(options.Dispatch)
	if err != nil {
		return nil, err
	}
	if options.Policy != nil {
		policy = options.Policy
	}
	hold := cmp.Or(options.LongestHold, DefaultHold)
	if !vital.Within(hold, 1, MaxHold) {
		return nil, fmt.Errorf("the longest hold is %g s; give from 1 to %d", hold, MaxHold)
	}
	if u.control, err = movement.New(layout, extent, u.core, outlet{u}); err != nil {
		return nil, err
	}
	u.control.Dispatch(policy, time.Duration(hold*float64(time.Second)))
	return u, nil
}

// Step takes one input.
func (u *Unit) Step(in Input) *Effects {
	u.core.Begin(in.At)
	u.effects.Send, u.effects.Events = u.effects.Send[:0], u.effects.Events[:0]
	if u.news != nil {
		u.effects.Events, u.news = u.news, nil
	}
	if u.effects.Verdict.Message != "" {
		u.effects.Verdict = protocol.Verdict{}
	}
	u.disturbed = in.Kind != Received
	u.control.Box().Work()
	switch in.Kind {
	case Received:
		u.receive(&in)
	case Refused:
		if refusal, ok := in.Message.(*protocol.Error); ok && u.link(in.Link) != nil {
			u.send(in.Link, &protocol.Error{Ack: refusal.Ack, Code: refusal.Code, Message: refusal.Message})
		}
	case Disconnected:
		u.disconnect(in.Link)
	case Ordered:
		if command, ok := in.Message.(*protocol.Command); ok {
			u.effects.Verdict = u.control.Obey(&command.Order)
		}
	case Tick:
		u.control.Tick()
		u.countAlarms()
	case StoreFailed:
		if u.core.StoreFailure() == nil {
			u.core.FailStore()
			u.alarm("storage", "", "a write failed, so nothing more is granted; free the disk and restart")
		}
	}
	u.control.Box().Work()
	if u.disturbed {
		u.control.PushCuts()
	}
	return &u.effects
}

// Check looks at every invariant of the vital core, and returns the first that is broken, or nil.
// Its cost grows with the railway, so it is for tests and not for every step of a large one.
func (u *Unit) Check() error { return u.core.Check() }
