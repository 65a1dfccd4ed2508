package central

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// A signalBox joins a conventional interlocking to the kernel, for hybrid and fixed
// signalling. It only ever adds limits, so all that the kernel guarantees still holds.
//
// Traffic control grants a train a route, the box sets it, and the train's authority
// passes the signal once that is clear (signalling_train.go). Trains stand in for
// track circuits (signalling_detection.go).
type signalBox struct {
	*locking.Interlocking
	table *routes.Table
	// plans are the table's routes as traffic control sees them.
	plans []traffic.Route
	// everywhere is fixed signalling: no train enters a section that another is in.
	everywhere bool

	occupants [][]*train // by section
	moved     []*train   // whose sections must be found again
	scratch   []routes.SectionID
	unsaved   []locking.ID
	restored  []locking.Setting
}

// signalOrders are the signaller's orders that stay in force.
type signalOrders struct {
	Manual     bool              // routes are not set automatically
	Exceptions []blocks.SignalID // in order; the signals for which the opposite holds
	Ordered    []locking.ID      // the routes that the signaller has set
}

// newSignalBox returns nil under moving block.
func newSignalBox(layout *blocks.Layout, signalling Signalling) (*signalBox, error) {
	switch signalling {
	case Moving:
		return nil, nil
	case Hybrid, Fixed:
	default:
		return nil, fmt.Errorf("%q is no signalling; use moving, hybrid or fixed", signalling)
	}
	table, err := routes.Derive(layout, routes.Options{StationsOnly: signalling == Hybrid, Sidings: true})
	if err != nil {
		return nil, err
	}
	b := &signalBox{
		Interlocking: locking.New(table), table: table, everywhere: signalling == Fixed,
		occupants: make([][]*train, len(table.Sections)),
	}
	b.plan()
	return b, nil
}

// workSignals carries out all that the interlocking has asked for, and logs what it has done.
func (u *Unit) workSignals() {
	b := u.box
	u.detectTrains()
	for events := b.Events(); len(events) > 0; events = b.Events() {
		for _, e := range slices.Clone(events) {
			switch e.Kind {
			case locking.ThrowPoint:
				u.drive(e.Machine, e.Lie)
			case locking.CloseCrossing, locking.OpenCrossing:
				u.mindCrossing(e.Crossing)
				u.proveCrossing(e.Crossing)
			default:
				u.hearOfRoute(e.Kind, e.Setting)
			}
		}
		u.detectTrains()
	}
}

func (u *Unit) hearOfRoute(kind locking.EventKind, s *locking.Setting) {
	b := u.box
	if !slices.Contains(b.unsaved, s.ID) {
		b.unsaved = append(b.unsaved, s.ID)
	}
	signal := b.table.EntryName(s.Route)
	switch kind {
	case locking.RouteSet:
		u.note("route", signal, "route %s is set%s", s.Name, purpose(s))
	case locking.SignalReplaced:
		if why := b.Unproved(s); why != "" {
			u.alarm("signal", signal, "signal %s is put back to danger: %s", signal, why)
		}
	case locking.EmergencyRelease:
		u.alarm("emergency_release", signal, "route %s is released in an emergency", s.Name)
	case locking.RouteReleased:
		if s.Reached == 0 {
			u.note("route", signal, "route %s is released unused", s.Name)
		}
	}
	// A route that is freed at once keeps the phase that it had.
	if t := u.trains[s.Train]; t != nil && (s.Phase != locking.Clear || kind == locking.RouteReleased) {
		t.ProofUntil = 0
		b.touch(t)
	}
}

func purpose(s *locking.Setting) string {
	text := map[locking.Mode]string{locking.Caution: " at caution", locking.CallOn: " for calling on", locking.Shunt: " for shunting"}[s.Mode]
	if s.Train != "" {
		text += " for " + s.Train
	}
	return text
}

// tickSignals notices statuses that have run out under routes whose signals count on
// them. It also frees a route, set automatically, that has lost its train and in which nothing moves.
func (u *Unit) tickSignals() {
	b := u.box
	for _, s := range b.Settings() {
		if s.Reached == 0 {
			u.prove(s.Route)
			if s.Phase == locking.Replaced && s.Train == "" && u.state.Signals.automatic(s.Route.Entry) && !slices.Contains(u.state.Signals.Ordered, s.ID) {
				_, _ = b.Release(s) // it has not been entered
			}
		} else if s.Train == "" && !slices.Contains(u.state.Signals.Ordered, s.ID) && !slices.ContainsFunc(s.Steps(), b.mayBeInUse) {
			for _, step := range s.Steps() {
				for _, t := range b.occupants[step.Section] {
					b.touch(t)
				}
			}
			b.Withdraw(s)
		}
	}
}

// mayBeInUse reports whether a step shows occupied, other than by trains that are known to be at rest. One
// that overran a signal as its route was taken back stands there, and traffic control counts that route as free.
func (b *signalBox) mayBeInUse(step routes.Step) bool {
	section, trains := b.Section(step.Section), b.occupants[step.Section]
	return section.Occupied && (section.Failed || len(trains) == 0 ||
		slices.ContainsFunc(trains, func(t *train) bool { return t.Speed > 0 || t.Silent || !t.Reported }))
}

// prove tells the interlocking the state of every terminal that a route needs.
func (u *Unit) prove(r *routes.Route) {
	for _, locks := range [...][]routes.Lock{r.Points, r.Flank, r.Overlap.Points} {
		for _, lock := range locks {
			if !u.box.table.IsDerailer(lock.Device) {
				u.provePoint(blocks.MachineID(lock.Device))
			}
		}
	}
	for _, id := range r.Crossings {
		u.proveCrossing(id)
	}
}

// provePoint tells the interlocking what a machine shows, and drives it on if a route wants it elsewhere.
func (u *Unit) provePoint(id blocks.MachineID) {
	b, m := u.box, &u.state.Machines[id]
	if b == nil {
		return
	}
	if lie, wanted := b.Wants(id); wanted {
		u.drive(id, lie)
	}
	detection := locking.Lost
	switch {
	case u.lockedUntil(id, blocks.Normal) > u.state.Now:
		detection = locking.AtNormal
	case u.lockedUntil(id, blocks.Reverse) > u.state.Now:
		detection = locking.AtReverse
	case m.FreshUntil > u.state.Now && m.Position != protocol.Lost:
		detection = locking.Moving
	}
	b.LockPoint(id, u.state.Orders.lock(id) != nil)
	b.Detect(id, detection)
}

func (u *Unit) proveCrossing(id blocks.CrossingID) {
	if u.box != nil {
		u.box.Prove(id, u.closedUntil(id) > u.state.Now)
	}
}

// routeLocking returns the route that keeps a machine from going to a lie, or nil.
func (u *Unit) routeLocking(id blocks.MachineID, lie blocks.Lie) *locking.Setting {
	if u.box == nil {
		return nil
	}
	return u.box.Holds(id, lie)
}

// automatic reports whether a signal's routes are set as trains need them.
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
