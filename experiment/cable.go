package experiment

import (
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// byRadio reports whether a message has the radio's delay, jitter and loss. Conventional signalling has cables
// to its terminals and track circuits, for which a train's reports stand, and a driver sees a lineside signal.
func (s *Simulation) byRadio(p *packet) bool {
	sc := s.scenario
	switch {
	case sc.Signalling == central.Moving || sc.File.Radio.Trackside:
		return true
	case p.client.role != protocol.RoleTrain:
		return false
	case p.way == down:
		return sc.Signalling == central.Hybrid || sc.Layout.Rules.Aspects == 0
	}
	return sc.Signalling == central.Hybrid && (s.host.unit == nil || !s.host.unit.Detects(p.client.id))
}
