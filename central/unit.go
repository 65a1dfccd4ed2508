// Package central is the kernel of the central unit of Saito et al. (2022): one
// state machine that tracks every train from its reports, drives the points and
// level crossings, and gives each train its movement authority.
//
// It is pure. Time-stamped inputs go in and effects come out, with no clock, I/O
// or randomness, so that a server and an experiment run the very same decisions.
// Its parts are those of the paper's Figure 5: tracking (tracking.go), path
// search (path.go, with traffic control below it) and control (control.go).
package central

import (
	"cmp"
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking"
	"example.com/utcs/protocol"
)

// Unit is the central unit as a pure state machine. One goroutine at a time may use it.
type Unit struct {
	layout  *blocks.Layout
	rules   blocks.Rules
	table   *interlocking.Table
	planner *traffic.Planner
	box     *signalBox // nil under moving block
	// widest is the widest of the margins, and slowest the longest that a terminal takes to obey.
	widest  blocks.Distance
	slowest time.Duration

	state  state
	roster []*train // in order of arrival
	trains map[string]*train
	holds  [][]hold // by block

	unsaved   unsaved
	news      []Event // of the start, for the first Step to give out
	effects   Effects
	authority protocol.Authority
}

// state is what a checkpoint keeps beside the trains and the planner.
type state struct {
	Options   Options
	Now       time.Duration
	Links     []link
	Machines  []machine
	Crossings []crossing
	Shut      []blocks.CrossingID // those told to close
	Orders    standingOrders
	Signals   signalOrders
	Questions uint64 // how many times a train has been asked to stop short
	Unsaved   bool   // a write has failed (S8)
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
	u.news, u.effects.Events = u.effects.Events, nil
	return u, nil
}

func blank(layout *blocks.Layout, options Options) (*Unit, error) {
	options.Signalling = cmp.Or(options.Signalling, Moving)
	box, err := newSignalBox(layout, options.Signalling)
	if err != nil {
		return nil, err
	}
	rules := layout.Rules
	u := &Unit{
		layout: layout, rules: rules, table: interlocking.New(layout), planner: box.planner(layout), box: box,
		widest: max(rules.Margin, rules.PointMargin, rules.CrossingMargin),
		state: state{
			Options:   options,
			Machines:  make([]machine, len(layout.Machines)),
			Crossings: make([]crossing, len(layout.Crossings)),
		},
		trains: map[string]*train{},
		holds:  make([][]hold, len(layout.Blocks)),
	}
	for i := range layout.Machines {
		u.slowest = max(u.slowest, layout.Machines[i].ThrowTime)
	}
	for id := range layout.Crossings {
		u.slowest = max(u.slowest, u.closingLead(blocks.CrossingID(id))+reopeningWorth)
	}
	return u, nil
}

// Step takes one input.
func (u *Unit) Step(in Input) *Effects {
	u.state.Now = max(u.state.Now, in.At)
	u.effects.Send, u.effects.Events = u.effects.Send[:0], u.effects.Events[:0]
	if u.news != nil {
		u.effects.Events, u.news = u.news, nil
	}
	if u.effects.Verdict.Message != "" {
		u.effects.Verdict = protocol.Verdict{}
	}
	if u.box != nil {
		u.box.Advance(u.state.Now)
		u.workSignals()
	}
	switch in.Kind {
	case Received:
		u.receive(in.Link, in.Message)
	case Refused:
		if refusal, ok := in.Message.(*protocol.Error); ok && u.link(in.Link) != nil {
			u.refuse(in.Link, refusal.Ack, refusal.Code, "%s", refusal.Message)
		}
	case Disconnected:
		u.disconnect(in.Link)
	case Ordered:
		if command, ok := in.Message.(*protocol.Command); ok {
			u.effects.Verdict = u.obey(&command.Order)
		}
	case Tick:
		u.tick()
	case StoreFailed:
		if !u.state.Unsaved {
			u.state.Unsaved = true
			u.alarm("storage", "", "a write failed, so nothing more is granted; free the disk and restart")
		}
	}
	if u.box != nil {
		u.workSignals()
	}
	return &u.effects
}

func (u *Unit) tick() {
	// Both loops may take out the entry that they are at.
	for i := len(u.roster) - 1; i >= 0; i-- {
		if t := u.roster[i]; u.state.Now-t.HeardAt > u.rules.Timeout && !t.Silent && !t.Stabled {
			u.fallSilent(t)
		}
	}
	for i := len(u.state.Shut) - 1; i >= 0; i-- {
		u.mindCrossing(u.state.Shut[i])
	}
	if u.box != nil {
		u.tickSignals()
	}
}

func (u *Unit) note(kind, subject, format string, args ...any) {
	u.effects.Events = append(u.effects.Events, Event{At: u.state.Now.Seconds(), Kind: kind, Subject: subject, Text: fmt.Sprintf(format, args...)})
}

func (u *Unit) alarm(kind, subject, format string, args ...any) {
	u.note(kind, subject, format, args...)
	u.effects.Events[len(u.effects.Events)-1].Alarm = true
}
