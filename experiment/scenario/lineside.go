package scenario

import (
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/interlocking/routes"
)

// Rebuild builds a changed copy of the scenario's file on the layout as it was written, so that any signals are placed afresh.
func (s *Scenario) Rebuild(file *File) (*Scenario, error) {
	if s.PlacedSignals == "" {
		return file.Build(s.Layout)
	}
	bare := *s.Layout.File
	bare.Signals = nil
	layout, err := bare.Build()
	if err != nil {
		return nil, err
	}
	return file.Build(layout)
}

// Notes says by what rule signals were placed, if they were, and whether lineside signals stand too close for the stock. The warnings follow.
func (s *Scenario) Notes() (notes []string) {
	if s.PlacedSignals != "" {
		notes = append(notes, "the layout has no signals, so it was given "+s.PlacedSignals)
	}
	if warning := routes.SpacingWarning(s.Layout, s.File.Brakes(s.Signalling)); warning != "" {
		notes = append(notes, warning)
	}
	return append(notes, s.Warnings...)
}

// Brakes returns the stock for which lineside signals must be spaced: that of the services, and none unless the signalling is fixed.
func (f *File) Brakes(signalling central.Signalling) (stock []routes.Brakes) {
	for i := range f.Stock {
		s := &f.Stock[i]
		used := slices.ContainsFunc(f.Services, func(service Service) bool { return service.Stock == s.ID })
		if used && signalling == central.Fixed && s.Braking > 0 {
			rate := s.Braking
			if !s.Ideal && s.EmergencyBraking != nil && *s.EmergencyBraking > 0 {
				rate = min(rate, *s.EmergencyBraking)
			}
			stock = append(stock, routes.Brakes{Speed: s.MaxSpeedKMH / 3.6, Rate: rate})
		}
	}
	return stock
}
