package signalbox

import "example.com/utcs/interlocking/routes"

// joins reports whether a train is on its last steps to a partner, which it closes up to on sight.
func (t *Train) joins(other string) bool {
	k := t.Trip.Journey.Coupling
	return k != nil && k.Behind > 0 && other != "" && other == t.Partner()
}

// leadsToPartner reports whether the partner that a train is to join stands in a route.
func (b *Box) leadsToPartner(t *Train, r *routes.Route) bool {
	for _, step := range r.Steps {
		if p := b.occupant(step.Section, t); t.joins(p) && b.trains[p].atRest() && t.Trip.CallAt <= t.Trip.End {
			return true
		}
	}
	return false
}
