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
	case protocol.ActionSetRoute, protocol.ActionCallOn, protocol.ActionShunt, protocol.ActionNonStop:
		carryOut = b.orderRoute
	case protocol.ActionCancelRoute, protocol.ActionReleaseRoute, protocol.ActionEmergencyRelease:
		carryOut = b.orderRelease
	case protocol.ActionAutomaticOn, protocol.ActionAutomaticOff:
		carryOut = b.orderAutomatic
	case protocol.ActionFailLamp, protocol.ActionMendLamp:
		carryOut = b.orderLamp
	case protocol.ActionFailSection, protocol.ActionMendSection, protocol.ActionReleaseSection:
		carryOut = b.orderSection
	case protocol.ActionFailDerailer, protocol.ActionMendDerailer:
		carryOut = b.orderDerailer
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
	if distant, isDistant := b.layout.DistantNamed(name); isDistant {
		return id, fmt.Errorf("%s is a distant signal; name its main signal, %s", name, b.layout.Signals[b.layout.Distants[distant].Main].Name)
	}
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

// chainOf returns the routes that an order asks for.
func (b *Box) chainOf(o *protocol.Order) ([]*routes.Route, error) {
	entry, r, err := b.entrance(o)
	switch {
	case err != nil:
		return nil, err
	case r != nil && (len(o.Via) > 0 || o.Action == protocol.ActionNonStop):
		return nil, errors.New(`"route" names one route and its way; give "signal" and "exit" instead`)
	case r != nil:
		return []*routes.Route{r}, nil
	case o.Action == protocol.ActionNonStop:
		in, out, err := b.table.NonStopRun(entry, o.Exit, o.Via)
		return []*routes.Route{in, out}, err
	}
	return b.table.ThroughVia(entry, o.Exit, o.Via)
}

func (b *Box) orderRoute(o *protocol.Order) (string, error) {
	chain, err := b.chainOf(o)
	if err != nil {
		return "", err
	}
	for _, r := range chain {
		b.prove(r)
	}
	var settings []*locking.Setting
	if o.Action == protocol.ActionNonStop {
		settings, err = b.locking.SetNonStop(chain[0], chain[1])
	} else {
		mode := map[protocol.Action]locking.Mode{protocol.ActionCallOn: locking.CallOn, protocol.ActionShunt: locking.Shunt}[o.Action]
		settings, err = b.locking.SetAll(chain, mode)
	}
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

// RefusesThrow returns why the interlocking does not let the signaller move a machine, or nil.
func (b *Box) RefusesThrow(id blocks.MachineID, lie blocks.Lie) error {
	if b.extent == Nowhere {
		return nil
	}
	b.ProvePoint(id)
	return b.locking.Throw(id, lie)
}
