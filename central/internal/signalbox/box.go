// Package signalbox joins a conventional interlocking to the kernel, for hybrid and fixed
// signalling. It is not vital: it only ever lowers a limit, or asks the vital core for a throw.
//
// Traffic control grants a train a route, the box sets it, and the train's authority passes the
// signal once that is clear (passage.go). Trains stand in for track circuits (detection.go).
// Where the signals are at the lineside, the driver must read them first (driver.go).
//
// Under moving block there is a box with no signals, so that no caller need ask whether there is one.
package signalbox

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
)

// Extent is how much of the railway has signals.
type Extent uint8

// The extents.
const (
	Nowhere    Extent = iota // moving block
	InStations               // hybrid
	Everywhere               // fixed: no train enters a section that another is in
)

func (e Extent) String() string { return [...]string{"moving", "hybrid", "fixed"}[e] }

// Traffic is what the box asks of those who move the trains.
type Traffic interface {
	// WorkCrossing closes or opens a crossing, as the box and the trains need it.
	WorkCrossing(blocks.CrossingID)
	// RerouteAround has trains look for their ways afresh when a block is barred, or no longer is.
	RerouteAround(blocks.BlockID)
}

// Outlet takes what the box and movement have to say.
type Outlet interface {
	vital.Outlet
	// Note logs an event that needs no attention.
	Note(kind, subject, format string, args ...any)
}

// Box is a signal box.
type Box struct {
	layout  *blocks.Layout
	core    *vital.Core
	out     Outlet
	traffic Traffic
	extent  Extent
	// locking and table are nil under moving block.
	locking *locking.Interlocking
	table   *routes.Table
	// plans are the table's routes as traffic control sees them.
	plans  []path.Route
	orders signalOrders

	trains    map[string]*Train
	occupants [][]*Train // by section
	routed    []bool     // by section
	moved     []*Train   // whose sections must be found again
	scratch   []routes.SectionID
	unsaved   []locking.ID
	turned    []routes.Heading // lines whose direction the store lacks
	revision  uint64
}

// Train is a train as the box sees it.
type Train struct {
	vital.Train
	Trip *plan.Train
	// Silent means that it has not reported for the life of an authority.
	Silent bool

	passes   []pass // in order
	occupies []routes.SectionID
	driver   driver
	// danger is why the signal that limits it is not clear, in words.
	danger string
	// callOnAt is when to look again at a call on that did not suit it.
	callOnAt time.Duration
	// heading is what the interlocking has been told of it, if onLine.
	heading                routes.Heading
	onLine, resting, moved bool
}

// signalOrders are the signaller's orders that stay in force.
type signalOrders struct {
	Manual     bool              // routes are not set automatically
	Exceptions []blocks.SignalID // in order; the signals for which the opposite holds
	Ordered    []locking.ID      // the routes that the signaller has set
}

// New derives the routes of a layout, and returns a box in which none is set.
func New(layout *blocks.Layout, extent Extent, core *vital.Core, out Outlet, traffic Traffic) (*Box, error) {
	b := &Box{layout: layout, core: core, out: out, traffic: traffic, extent: extent, trains: map[string]*Train{}}
	if extent == Nowhere {
		return b, nil
	}
	table, err := routes.Derive(layout, routes.Options{StationsOnly: extent == InStations, Sidings: true, ToShuntSignals: true})
	if err != nil {
		return nil, err
	}
	b.locking, b.table, b.occupants = locking.New(table), table, make([][]*Train, len(table.Sections))
	b.routed = routedSections(table)
	b.describeRoutes()
	return b, nil
}

// Extent is how much of the railway has signals.
func (b *Box) Extent() Extent { return b.extent }

// Revision grows whenever an aspect or a lock may have changed.
func (b *Box) Revision() uint64 { return b.revision }

// Panel returns the interlocking and its table, to be read. They are nil under moving block.
func (b *Box) Panel() (*locking.Interlocking, *routes.Table) { return b.locking, b.table }

// Add tells the box of a new train.
func (b *Box) Add(t *Train) { b.trains[t.Name()] = t }

// Remove frees the routes and the sections of a train that has gone.
func (b *Box) Remove(t *Train) {
	delete(b.trains, t.Name())
	b.Touch(t)
}

// Work brings the interlocking up to the present, carries out all that it asks for, and logs what it has done.
func (b *Box) Work() {
	if b.extent == Nowhere {
		return
	}
	b.locking.Advance(b.core.Now())
	b.detectTrains()
	for events := b.locking.Events(); len(events) > 0; events = b.locking.Events() {
		b.revision++
		for _, e := range slices.Clone(events) {
			switch e.Kind {
			case locking.ThrowPoint:
				b.Drive(e.Machine, e.Lie)
			case locking.CloseCrossing, locking.OpenCrossing:
				b.traffic.WorkCrossing(e.Crossing)
				b.ProveCrossing(e.Crossing)
			case locking.LineTurned:
				b.turned = append(slices.DeleteFunc(b.turned, func(h routes.Heading) bool { return h.Line == e.Line.Line }), e.Line)
			default:
				b.hearOfRoute(e.Kind, e.Setting)
			}
		}
		b.detectTrains()
	}
}

func (b *Box) hearOfRoute(kind locking.EventKind, s *locking.Setting) {
	if !slices.Contains(b.unsaved, s.ID) {
		b.unsaved = append(b.unsaved, s.ID)
	}
	signal := b.table.EntryName(s.Route)
	switch kind {
	case locking.RouteSet:
		b.out.Note("route", signal, "route %s is set%s", s.Name, purpose(s))
	case locking.SignalReplaced:
		if why := b.locking.Unproved(s); why != "" {
			b.out.Alarm("signal", signal, "signal %s is put back to danger: %s", signal, why)
		}
	case locking.EmergencyRelease:
		b.out.Alarm("emergency_release", signal, "route %s is released in an emergency", s.Name)
	case locking.RouteReleased:
		if s.Reached == 0 {
			b.out.Note("route", signal, "route %s is released unused", s.Name)
		}
	}
	// A route that is freed at once keeps the phase that it had.
	if t := b.trains[s.Train]; t != nil && (s.Phase != locking.Clear || kind == locking.RouteReleased) {
		b.Touch(t)
	}
}

func purpose(s *locking.Setting) string {
	text := map[locking.Mode]string{locking.Caution: " at caution", locking.CallOn: " for calling on", locking.Shunt: " for shunting"}[s.Mode]
	if s.Train != "" {
		text += " for " + s.Train
	}
	return text
}

// Automatic reports whether a signal's routes are set as trains need them.
func (b *Box) Automatic(signal blocks.SignalID) bool { return b.orders.automatic(signal) }

// setsItself reports whether a route is set as trains need it. Onto a line that is worked by telephone, each needs the signaller's order.
func (b *Box) setsItself(r *routes.Route) bool {
	return b.orders.automatic(r.Entry) && !b.byTelephone(r)
}

func (b *Box) byTelephone(r *routes.Route) bool {
	return r != nil && r.OpensLine && b.table.Lines[r.Line.Line].Kind == blocks.TelephoneBlock
}

func (o *signalOrders) automatic(signal blocks.SignalID) bool {
	_, excepted := slices.BinarySearch(o.Exceptions, signal)
	return o.Manual == excepted
}

func (o *signalOrders) setAutomatic(signal blocks.SignalID, on bool) {
	if o.automatic(signal) == on {
		return
	}
	if i, excepted := slices.BinarySearch(o.Exceptions, signal); excepted {
		o.Exceptions = slices.Delete(o.Exceptions, i, i+1)
	} else {
		o.Exceptions = slices.Insert(o.Exceptions, i, signal)
	}
}
