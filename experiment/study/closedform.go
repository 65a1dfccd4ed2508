package main

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
)

// closedForm is a headway of the reference metro line, by formula and as measured.
type closedForm struct {
	Case, Formula   string
	Exact, Measured float64
}

// Excess is how far the measured figure lies above the formula, in per cent.
func (c closedForm) Excess() float64 { return 100 * (c.Measured/c.Exact - 1) }

func (f *findings) checkClosedForms(ctx context.Context) error {
	s, err := f.load("cases/metro")
	if err != nil {
		return err
	}
	own, err := headway.Measure(ctx, s, headway.Options{})
	if err != nil {
		return err
	}
	near, err := headway.Measure(ctx, s, headway.Options{Signallings: []central.Signalling{central.Hybrid}, Signals: headway.Signals{HomeDistance: 130}})
	if err != nil {
		return err
	}
	stock, dwell := s.File.Stock[0], s.File.Services[0].Dwell
	a, b, v := stock.Acceleration, stock.Braking, stock.MaxSpeedKMH/3.6
	clearing := func(beyond float64) float64 { return math.Sqrt(2 * (stock.Length + beyond) / a) }
	moving, exit := clearing(s.Layout.Rules.Margin.Metres()), clearing(10)
	const route, queue = "D + T(10) + h/v + v/b", "D + T(10) + 2√(h/a)"
	unimpeded := []closedForm{
		{"moving, unimpeded", "D + T(M) + v/b", dwell + moving + v/b, own.Moving.Unimpeded},
		{"hybrid, h = 390 m, unimpeded", route, dwell + exit + 390/v + v/b, own.Hybrid.Unimpeded},
		{"fixed, h = 390 m, unimpeded", route, dwell + exit + 390/v + v/b, own.Fixed.Unimpeded},
		{"hybrid, h = 130 m, unimpeded", route, dwell + exit + 130/v + v/b, near.Hybrid.Unimpeded},
	}
	for _, c := range unimpeded {
		if c.Excess() < 0 {
			return fmt.Errorf("%s is %g s, below its closed form of %g s: the run is unsafe, or the measure is wrong", c.Case, c.Measured, c.Exact)
		}
	}
	f.ClosedForms = slices.Concat(unimpeded, []closedForm{
		{"moving, saturated", "D + 1.618·T(M)", dwell + math.Phi*moving, own.Moving.Saturated},
		{"hybrid, h = 390 m, saturated", queue, dwell + exit + 2*math.Sqrt(390/a), own.Hybrid.Saturated},
		{"fixed, h = 390 m, saturated", queue, dwell + exit + 2*math.Sqrt(390/a), own.Fixed.Saturated},
	})
	return nil
}
