package live

import (
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// A Guest is a train or a terminal that the user's own program plays in a demo.
type Guest struct {
	Role protocol.Role
	ID   string
}

func (g Guest) String() string { return fmt.Sprintf("%s %s", g.Role, g.ID) }

// ParseGuest reads train:ID, point:MACHINE or crossing:ID.
func ParseGuest(s *scenario.Scenario, text string) (Guest, error) {
	role, id, _ := strings.Cut(text, ":")
	g := Guest{protocol.Role(role), id}
	var known []string
	switch {
	case g.Role == protocol.RoleTrain && id != "":
		if slices.ContainsFunc(s.Trains, func(t scenario.Train) bool { return t.ID == id }) {
			return g, fmt.Errorf("the demo runs the scenario's train %q itself; give yours another id", id)
		}
		return g, nil
	case g.Role == protocol.RolePoint:
		known = slices.Collect(problem.Names(s.Layout.Machines, func(m *blocks.Machine) string { return m.Name }))
	case g.Role == protocol.RoleCrossing:
		known = slices.Collect(problem.Names(s.Layout.Crossings, func(c *blocks.Crossing) string { return c.Name }))
	default:
		return g, fmt.Errorf("%q is no client; use train:ID, point:MACHINE or crossing:ID", text)
	}
	if !slices.Contains(known, id) {
		return g, fmt.Errorf("the layout has no %s %q; %s", role, id,
			problem.Cure(id, slices.Values(known), fmt.Sprintf("its first are %q", known[:min(len(known), 5)])))
	}
	return g, nil
}

// awaitsGuests reports whether a guest has yet to connect, and tells of those that just have.
func (d *Demo) awaitsGuests() bool {
	d.awaited = slices.DeleteFunc(d.awaited, func(g Guest) bool {
		here := d.server.Connected(g.Role, g.ID)
		if here {
			fmt.Fprintf(d.commentary.out, "%s has connected\n", g)
		}
		return here
	})
	return len(d.awaited) > 0
}

// isGuestTrain reports whether a train is none of the demo's own.
func (d *Demo) isGuestTrain(id string) bool {
	_, own := d.ids.Load(id)
	return !own
}
