package signalbox

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// The orders about one lamp, track circuit or derailer.

func (b *Box) orderLamp(o *protocol.Order) (string, error) {
	failed := o.Action == protocol.ActionFailLamp
	if distant, ok := b.layout.DistantNamed(o.Signal); ok {
		b.locking.FailDistant(distant, failed)
	} else {
		signal, err := b.signalNamed(o.Signal)
		if err != nil {
			return "", err
		}
		b.locking.FailLamp(signal, failed)
	}
	if failed {
		return "signal " + o.Signal + " is dark", nil
	}
	return "signal " + o.Signal + " is lit", nil
}

func (b *Box) orderSection(o *protocol.Order) (string, error) {
	id, ok := b.table.SectionNamed(o.Section)
	if !ok {
		known := problem.Names(b.table.Sections, func(s *routes.Section) string { return s.Name })
		return "", fmt.Errorf("there is no section %q; %s", o.Section, problem.Cure(o.Section, known, `give "section", naming one that is in the section table`))
	}
	switch o.Action {
	case protocol.ActionReleaseSection:
		s, err := b.locking.ReleaseSection(id)
		if err != nil {
			return "", err
		}
		message := fmt.Sprintf("the failed section %s is released from route %s", o.Section, s.Name)
		b.out.Note("release", b.table.EntryName(s.Route), "%s by %s", message, o.By)
		return message, nil
	case protocol.ActionMendSection:
		b.locking.FailSection(id, false)
		return "the track circuit of " + o.Section + " works", nil
	}
	b.locking.FailSection(id, true)
	return "the track circuit of " + o.Section + " has failed, and shows occupied", nil
}

func (b *Box) orderDerailer(o *protocol.Order) (string, error) {
	i := slices.IndexFunc(b.layout.Derailers, func(d blocks.Derailer) bool { return d.Name == o.Derailer })
	if i < 0 {
		known := problem.Names(b.layout.Derailers, func(d *blocks.Derailer) string { return d.Name })
		return "", fmt.Errorf("there is no derailer %q; %s", o.Derailer, problem.Cure(o.Derailer, known, `give "derailer", naming one that the layout has`))
	}
	b.locking.FailDerailer(b.table.Derailer(i), o.Action == protocol.ActionFailDerailer)
	if o.Action == protocol.ActionMendDerailer {
		return "the detection of derailer " + o.Derailer + " works", nil
	}
	return "derailer " + o.Derailer + " has lost its detection", nil
}

// appendFaults adds the orders that would cause the faults in a state.
func (b *Box) appendFaults(orders []protocol.Order, state locking.State) []protocol.Order {
	for _, id := range state.Dark {
		orders = append(orders, protocol.Order{Action: protocol.ActionFailLamp, Signal: b.layout.Signals[id].Name})
	}
	for _, id := range state.DarkDistants {
		orders = append(orders, protocol.Order{Action: protocol.ActionFailLamp, Signal: b.layout.Distants[id].Name})
	}
	for _, s := range state.Sections {
		if s.Failed {
			orders = append(orders, protocol.Order{Action: protocol.ActionFailSection, Section: b.table.Sections[s.Section].Name})
		}
	}
	for _, d := range state.Devices {
		if d.Failed {
			orders = append(orders, protocol.Order{Action: protocol.ActionFailDerailer, Derailer: b.table.DeviceName(d.Device)})
		}
	}
	return orders
}
