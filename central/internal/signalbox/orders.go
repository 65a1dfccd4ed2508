package signalbox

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

// Obey carries out a signaller's order, and reports whether it is one.
func (b *Box) Obey(o *protocol.Order) (protocol.Verdict, bool) {
	var carryOut func(*protocol.Order) (string, error)
	switch o.Action {
	case protocol.ActionSetRoute, protocol.ActionCallOn, protocol.ActionShunt:
		carryOut = b.orderRoute
	case protocol.ActionCancelRoute, protocol.ActionReleaseRoute, protocol.ActionEmergencyRelease:
		carryOut = b.orderRelease
	case protocol.ActionAutomaticOn, protocol.ActionAutomaticOff:
		carryOut = b.orderAutomatic
	case protocol.ActionFailLamp, protocol.ActionMendLamp:
		carryOut = b.orderLamp
	case protocol.ActionFailSection, protocol.ActionMendSection:
		carryOut = b.orderSection
	}
	if carryOut == nil || b.extent == Nowhere {
		return protocol.Verdict{}, false
	}
	b.revision++
	message, err := carryOut(o)
	if err != nil {
		return protocol.Verdict{Message: err.Error()}, true
	}
	return protocol.Verdict{Accepted: true, Message: message}, true
}

func (b *Box) signalNamed(name string) (blocks.SignalID, error) {
	id, ok := b.layout.SignalNamed(name)
	if !ok {
		known := problem.Names(b.layout.Signals, func(s *blocks.Signal) string { return s.Name })
		return id, fmt.Errorf("there is no signal %q; %s", name, problem.Cure(name, known, `give "signal", naming one that the layout has`))
	}
	return id, nil
}

// entrance returns the signal that an order is about, and the route if it names one.
func (b *Box) entrance(o *protocol.Order) (blocks.SignalID, *routes.Route, error) {
	if o.Route == "" {
		signal, err := b.signalNamed(o.Signal)
		return signal, nil, err
	}
	r, ok := b.table.Named(o.Route)
	if !ok {
		known := problem.Names(b.table.Routes, func(r **routes.Route) string { return (*r).Name })
		return blocks.None, nil, fmt.Errorf("there is no route %q under %s signalling; %s", o.Route, b.extent, problem.Cure(o.Route, known, `give "signal" and "exit"`))
	}
	return r.Entry, r, nil
}

func (b *Box) orderRoute(o *protocol.Order) (string, error) {
	entry, r, err := b.entrance(o)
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
		b.prove(r)
	}
	settings, err := b.locking.SetAll(chain, mode)
	if err != nil {
		return "", err
	}
	b.orders.Ordered = slices.DeleteFunc(b.orders.Ordered, func(id locking.ID) bool { return b.locking.Setting(id) == nil })
	var set []string
	for _, s := range settings {
		if set = append(set, s.Name); !slices.Contains(b.orders.Ordered, s.ID) {
			b.orders.Ordered = append(b.orders.Ordered, s.ID)
		}
		b.followSignaller(s.Route)
	}
	if len(set) > 1 {
		return "routes " + strings.Join(set, ", ") + " are set", nil
	}
	return "route " + set[0] + " is set" + purpose(settings[0]), nil
}

// followSignaller has trains look for their ways afresh when the signaller has set a route, or taken it back.
func (b *Box) followSignaller(r *routes.Route) {
	for _, leg := range b.appendOtherLegs(nil, r) {
		b.traffic.RerouteAround(leg)
	}
}

func (b *Box) orderRelease(o *protocol.Order) (string, error) {
	entry, r, err := b.entrance(o)
	if err != nil {
		return "", err
	}
	settings := slices.DeleteFunc(b.locking.From(entry), func(s *locking.Setting) bool { return r != nil && s.Route != r })
	if len(settings) == 0 {
		return "", fmt.Errorf("no such route is set from signal %s", b.layout.Signals[entry].Name)
	}
	s := settings[len(settings)-1]
	message := "route " + s.Name + " is released"
	switch o.Action {
	case protocol.ActionEmergencyRelease:
		b.locking.ReleaseInEmergency(s)
	case protocol.ActionReleaseRoute:
		left, err := b.locking.Release(s)
		if err != nil {
			return "", err
		}
		if left > 0 {
			message = fmt.Sprintf("route %s is approach locked, and is released in %.0f s unless a train enters it", s.Name, left.Seconds())
		}
	default:
		// The signal has gone to danger, so the order has had its effect even if the route stays locked.
		if refusal, refused := errors.AsType[*locking.Refusal](b.locking.Cancel(s)); refused && refusal.Obstacle != locking.ApproachLocked {
			return "", refusal
		} else if refused {
			message = refusal.Error() + "; order release_route"
		}
	}
	if s.Train != "" && s.Reached == 0 && b.orders.automatic(entry) {
		b.orders.setAutomatic(entry, false)
		message += "; automatic setting is now off at " + b.layout.Signals[entry].Name
	}
	if i := slices.Index(b.orders.Ordered, s.ID); i >= 0 {
		b.orders.Ordered = slices.Delete(b.orders.Ordered, i, i+1)
		b.followSignaller(s.Route)
	}
	return message, nil
}

func (b *Box) orderAutomatic(o *protocol.Order) (string, error) {
	on := o.Action == protocol.ActionAutomaticOn
	message := "routes are set by the signaller"
	if on {
		message = "routes are set automatically"
	}
	if o.Signal == "" {
		b.orders.Manual, b.orders.Exceptions = !on, nil
		return message, nil
	}
	signal, err := b.signalNamed(o.Signal)
	if err == nil {
		b.orders.setAutomatic(signal, on)
	}
	return message + " at " + o.Signal, err
}

func (b *Box) orderLamp(o *protocol.Order) (string, error) {
	signal, err := b.signalNamed(o.Signal)
	if err != nil {
		return "", err
	}
	b.locking.FailLamp(signal, o.Action == protocol.ActionFailLamp)
	if o.Action == protocol.ActionMendLamp {
		return "signal " + o.Signal + " is lit", nil
	}
	return "signal " + o.Signal + " is dark", nil
}

func (b *Box) orderSection(o *protocol.Order) (string, error) {
	id, ok := b.table.SectionNamed(o.Section)
	if !ok {
		known := problem.Names(b.table.Sections, func(s *routes.Section) string { return s.Name })
		return "", fmt.Errorf("there is no section %q; %s", o.Section, problem.Cure(o.Section, known, `give "section", naming one that is in the section table`))
	}
	b.locking.FailSection(id, o.Action == protocol.ActionFailSection)
	if o.Action == protocol.ActionMendSection {
		return "the track circuit of " + o.Section + " works", nil
	}
	return "the track circuit of " + o.Section + " has failed, and shows occupied", nil
}

// RefusesThrow returns why the interlocking does not let the signaller move a machine, or nil.
func (b *Box) RefusesThrow(id blocks.MachineID, lie blocks.Lie) error {
	if b.extent == Nowhere {
		return nil
	}
	b.ProvePoint(id)
	return b.locking.Throw(id, lie)
}
