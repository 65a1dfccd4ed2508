package central

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// orderSignals carries out a signaller's order, and reports whether it is one.
func (u *Unit) orderSignals(o *protocol.Order) (protocol.Verdict, bool) {
	var carryOut func(*protocol.Order) (string, error)
	switch o.Action {
	case protocol.ActionSetRoute, protocol.ActionCallOn, protocol.ActionShunt:
		carryOut = u.orderRoute
	case protocol.ActionCancelRoute, protocol.ActionReleaseRoute, protocol.ActionEmergencyRelease:
		carryOut = u.orderRelease
	case protocol.ActionAutomaticOn, protocol.ActionAutomaticOff:
		carryOut = u.orderAutomatic
	case protocol.ActionFailLamp, protocol.ActionMendLamp:
		carryOut = u.orderLamp
	case protocol.ActionFailSection, protocol.ActionMendSection:
		carryOut = u.orderSection
	}
	if carryOut == nil || u.box == nil {
		return protocol.Verdict{}, false
	}
	u.unsaved.orders = true
	message, err := carryOut(o)
	if err != nil {
		return deny("%v", err), true
	}
	return accept("%s", message), true
}

func (u *Unit) signalNamed(name string) (blocks.SignalID, error) {
	id, ok := u.layout.SignalNamed(name)
	if !ok {
		known := names(u.layout.Signals, func(s *blocks.Signal) string { return s.Name })
		return id, fmt.Errorf("there is no signal %q; %s", name, problem.Cure(name, known, `give "signal", naming one that the layout has`))
	}
	return id, nil
}

// entrance returns the signal that an order is about, and the route if it names one.
func (u *Unit) entrance(o *protocol.Order) (blocks.SignalID, *routes.Route, error) {
	if o.Route == "" {
		signal, err := u.signalNamed(o.Signal)
		return signal, nil, err
	}
	r, ok := u.box.table.Named(o.Route)
	if !ok {
		known := names(u.box.table.Routes, func(r **routes.Route) string { return (*r).Name })
		return blocks.None, nil, fmt.Errorf("there is no route %q under %s signalling; %s", o.Route, u.state.Options.Signalling, problem.Cure(o.Route, known, `give "signal" and "exit"`))
	}
	return r.Entry, r, nil
}

func (u *Unit) orderRoute(o *protocol.Order) (string, error) {
	b := u.box
	entry, r, err := u.entrance(o)
	if err != nil {
		return "", err
	}
	chain := []*routes.Route{r}
	if r == nil {
		if chain, err = b.table.Through(entry, o.Exit); err != nil {
			return "", err
		}
	}
	mode := map[protocol.Action]locking.Mode{protocol.ActionCallOn: locking.CallOn, protocol.ActionShunt: locking.Shunt}[o.Action]
	for _, r := range chain {
		u.prove(r)
	}
	settings, err := b.SetAll(chain, mode)
	if err != nil {
		return "", err
	}
	u.state.Signals.Ordered = slices.DeleteFunc(u.state.Signals.Ordered, func(id locking.ID) bool { return b.Setting(id) == nil })
	var set []string
	for _, s := range settings {
		if set = append(set, s.Name); !slices.Contains(u.state.Signals.Ordered, s.ID) {
			u.state.Signals.Ordered = append(u.state.Signals.Ordered, s.ID)
		}
		u.followSignaller(s.Route)
	}
	if len(set) > 1 {
		return "routes " + strings.Join(set, ", ") + " are set", nil
	}
	return "route " + set[0] + " is set" + purpose(settings[0]), nil
}

// followSignaller has trains look for their ways afresh when the signaller has set a route, or taken it back.
func (u *Unit) followSignaller(r *routes.Route) {
	for _, leg := range u.appendOtherLegs(nil, r) {
		u.rerouteAround(leg)
	}
}

func (u *Unit) orderRelease(o *protocol.Order) (string, error) {
	b := u.box
	entry, r, err := u.entrance(o)
	if err != nil {
		return "", err
	}
	settings := slices.DeleteFunc(b.From(entry), func(s *locking.Setting) bool { return r != nil && s.Route != r })
	if len(settings) == 0 {
		return "", fmt.Errorf("no such route is set from signal %s", u.layout.Signals[entry].Name)
	}
	s := settings[len(settings)-1]
	message := "route " + s.Name + " is released"
	switch o.Action {
	case protocol.ActionEmergencyRelease:
		b.ReleaseInEmergency(s)
	case protocol.ActionReleaseRoute:
		left, err := b.Release(s)
		if err != nil {
			return "", err
		}
		if left > 0 {
			message = fmt.Sprintf("route %s is approach locked, and is released in %.0f s unless a train enters it", s.Name, left.Seconds())
		}
	default:
		// The signal has gone to danger, so the order has had its effect even if the route stays locked.
		if refusal, refused := errors.AsType[*locking.Refusal](b.Cancel(s)); refused && refusal.Obstacle != locking.ApproachLocked {
			return "", refusal
		} else if refused {
			message = refusal.Error() + "; order release_route"
		}
	}
	if s.Train != "" && s.Reached == 0 && u.state.Signals.automatic(entry) {
		u.state.Signals.setAutomatic(entry, false)
		message += "; automatic setting is now off at " + u.layout.Signals[entry].Name
	}
	if i := slices.Index(u.state.Signals.Ordered, s.ID); i >= 0 {
		u.state.Signals.Ordered = slices.Delete(u.state.Signals.Ordered, i, i+1)
		u.followSignaller(s.Route)
	}
	return message, nil
}

func (u *Unit) orderAutomatic(o *protocol.Order) (string, error) {
	on := o.Action == protocol.ActionAutomaticOn
	message := "routes are set by the signaller"
	if on {
		message = "routes are set automatically"
	}
	if o.Signal == "" {
		u.state.Signals.Manual, u.state.Signals.Exceptions = !on, nil
		return message, nil
	}
	signal, err := u.signalNamed(o.Signal)
	if err == nil {
		u.state.Signals.setAutomatic(signal, on)
	}
	return message + " at " + o.Signal, err
}

func (u *Unit) orderLamp(o *protocol.Order) (string, error) {
	signal, err := u.signalNamed(o.Signal)
	if err != nil {
		return "", err
	}
	u.box.FailLamp(signal, o.Action == protocol.ActionFailLamp)
	if o.Action == protocol.ActionMendLamp {
		return "signal " + o.Signal + " is lit", nil
	}
	for _, t := range u.roster {
		t.ProofUntil = 0
	}
	return "signal " + o.Signal + " is dark", nil
}

func (u *Unit) orderSection(o *protocol.Order) (string, error) {
	b := u.box
	id, ok := b.table.SectionNamed(o.Section)
	if !ok {
		known := names(b.table.Sections, func(s *routes.Section) string { return s.Name })
		return "", fmt.Errorf("there is no section %q; %s", o.Section, problem.Cure(o.Section, known, `give "section", naming one that is in the section table`))
	}
	b.FailSection(id, o.Action == protocol.ActionFailSection)
	if o.Action == protocol.ActionMendSection {
		return "the track circuit of " + o.Section + " works", nil
	}
	return "the track circuit of " + o.Section + " has failed, and shows occupied", nil
}

// refusesThrow returns why the interlocking does not let the signaller move a machine, or nil.
func (u *Unit) refusesThrow(id blocks.MachineID, lie blocks.Lie) error {
	if u.box == nil {
		return nil
	}
	u.provePoint(id)
	return u.box.Throw(id, lie)
}
