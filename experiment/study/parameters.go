package main

import (
	"example.com/utcs/experiment/scenario"
)

// parameters are the allowances that conventional signalling is given.
type parameters string

const (
	// usual are those of the layout.
	usual parameters = "usual"
	// equal give it no more than moving block has: an overlap of the margin before a point, and no time to clear a section or read a signal.
	equal parameters = "equal"
)

var bothParameters = []parameters{usual, equal}

// under returns a scenario with some parameters, and with lineside signals unless aspects is 0.
func under(s *scenario.Scenario, p parameters, aspects int) (*scenario.Scenario, error) {
	file := *s.Layout.File
	rules := &file.Rules
	if aspects > 0 {
		rules.Aspects = &aspects
	}
	if p == equal {
		rules.Overlap, rules.ClearDelay = new(s.Layout.Rules.PointMargin.Metres()), new(0.0)
		if aspects > 0 {
			rules.SightingTime = new(0.0)
		}
	}
	layout, err := file.Build()
	if err != nil {
		return nil, err
	}
	return s.File.Build(layout)
}
