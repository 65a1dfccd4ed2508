package experiment

import "example.com/utcs/experiment/referee"

// showPanel lets the referee check the signals as the latest step, and any orders since, have left them.
func (s *Simulation) showPanel() {
	h := &s.host
	var panel referee.Panel
	if h.unit != nil {
		panel = h.unit
	}
	s.referee.CheckSignals(s.now, panel, h.events)
	if h.diskFailed || h.wiped {
		s.referee.PanelLost()
	}
}
