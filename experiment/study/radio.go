package main

import (
	"context"
	"fmt"
	"strings"

	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/sweep"
)

// radioCost is the headways of the plain station under moving block, as the radio worsens.
type radioCost struct {
	Delay, Loss []sweep.Point
	Seeds       int
}

func (f *findings) priceRadio(ctx context.Context) error {
	s, err := f.load("study/station")
	if err != nil {
		return err
	}
	moving := sweep.Axis{Key: "signalling", Values: []string{"moving"}}
	delay, err := headways(ctx, s, 1, axis("delay", 0, 0.2, 0.4, 1, 2), moving)
	if err != nil {
		return err
	}
	const seeds = 5
	loss, err := headways(ctx, s, seeds, axis("loss", 0, 0.05, 0.2, 0.5), moving)
	if err != nil {
		return err
	}
	f.Radio = radioCost{delay.Points(), loss.Points(), seeds}
	return nil
}

func headways(ctx context.Context, s *scenario.Scenario, seeds int, axes ...sweep.Axis) (*sweep.Result, error) {
	return sweepAll(ctx, s, sweep.Plan{Axes: axes, Seeds: seeds, Headway: true})
}

// sweepAll is a sweep in which no job may fail.
func sweepAll(ctx context.Context, s *scenario.Scenario, plan sweep.Plan) (*sweep.Result, error) {
	r, err := sweep.Run(ctx, s, plan, sweep.Options{})
	if err == nil && len(r.Failures()) > 0 {
		err = fmt.Errorf("%s: %s", s.Layout.Name, strings.Join(r.Failures(), "\n"))
	}
	return r, err
}

func axis(key string, values ...float64) sweep.Axis {
	a := sweep.Axis{Key: key}
	for _, value := range values {
		a.Values = append(a.Values, tidy.Exact(value).String())
	}
	return a
}
