// Package vital is all that keeps trains safe: rules S1 to S5, S7, S9 and S10 of
// docs/safety.md. Only it makes an authority or a terminal's command.
//
// It takes evidence (Hello, Report, Status, Leave, Stable, Join, and the operators' orders),
// and decides how much of it to believe. It takes requests (Append, Extend, CloseUp, AskToStop,
// Admit, Divide, AllowReversal, Throw, Close, Open), checks them against the layout itself,
// and refuses what is unsafe whoever asks. All else only answers questions.
//
// No proof is stored. Every authority is checked afresh, from its front to its limit, before it is sent.
package vital

import (
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking"
	"example.com/utcs/protocol"
)

// Core is the vital core. It is pure, and for one goroutine at a time.
type Core struct {
	layout  *blocks.Layout
	rules   blocks.Rules
	table   *interlocking.Table
	out     Outlet
	fastest float64 // the highest speed limit anywhere

	state  State
	trains map[string]*train
	holds  [][]hold // by block: exactly the holds of the trains that are on the track
	unsaved

	// These last only from one Begin to the next.
	found    Finding
	reporter *train // has a believed report that is not answered yet
	// authority is used again for each answer, so that a report allocates nothing.
	authority protocol.Authority
}

// State is what the core knows beside its trains.
type State struct {
	Epoch     uint64        // differs from that of every earlier start
	Now       time.Duration // never falls
	Machines  []Machine     // by id
	Crossings []Crossing    // by id
	Orders    Orders
	// Requests counts the requests to shorten, so that no two have the same id.
	Requests uint64
	// StoreFailed is never cleared. From then on no message is believed, and nothing is granted, thrown or opened (S8).
	StoreFailed bool
}

// Outlet takes what the core has to say.
type Outlet interface {
	// Send gives a message the next seq of a link, and returns that.
	Send(to Link, m protocol.Message) uint64
	// Alarm logs an event that needs an operator's attention.
	Alarm(kind, subject, format string, args ...any)
}

// Finding is a set of things that a train's message has shown.
type Finding uint16

// The findings.
const (
	Heard     Finding = 1 << iota // it is new, and the train is alive
	Resized                       // the train takes up more room than it did, or is of another kind
	Overran                       // it has run past all that it held
	Outran                        // it is farther on than it can have come
	Reversed                      // it has changed ends
	Shortened                     // it has agreed to stop short
	Declined                      // it will not stop short, or has not confirmed a cut in time
)

// New returns the core of an empty railway.
func New(layout *blocks.Layout, epoch uint64, out Outlet) *Core {
	c := &Core{
		layout: layout, rules: layout.Rules, table: interlocking.New(layout), out: out,
		state:  State{Epoch: epoch, Machines: make([]Machine, len(layout.Machines)), Crossings: make([]Crossing, len(layout.Crossings))},
		trains: map[string]*train{}, holds: make([][]hold, len(layout.Blocks)),
	}
	for i := range layout.Blocks {
		for _, step := range layout.Blocks[i].Speeds {
			c.fastest = max(c.fastest, step.Value)
		}
	}
	return c
}

// Begin gives the time of the next piece of evidence.
func (c *Core) Begin(now time.Duration) {
	c.state.Now, c.found, c.reporter = max(c.state.Now, now), 0, nil
}

// Found is what has been found since Begin.
func (c *Core) Found() Finding { return c.found }

// Now is the time of the latest evidence.
func (c *Core) Now() time.Duration { return c.state.Now }

// FailStore says that a write has failed.
func (c *Core) FailStore() { c.state.StoreFailed = true }

// StoreFailure returns the refusal that everything gets once a write has failed, and until then nil.
func (c *Core) StoreFailure() *protocol.Error {
	if !c.state.StoreFailed {
		return nil
	}
	return Refusal(protocol.CodeStorage, "the central unit cannot write to its disk, and grants nothing until it is restarted")
}

// Refusal is why a message is not accepted.
func Refusal(code protocol.Code, format string, args ...any) *protocol.Error {
	return &protocol.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}
