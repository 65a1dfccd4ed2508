package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/central"
	"example.com/utcs/experiment/capacity"
	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/sweep"
)

// mainLine is mixed traffic under moving block and under three kinds of fixed block.
type mainLine struct {
	Systems []*system
	Seeds   int
}

// system is one way to signal the main line.
type system struct {
	Name         string
	Usual, Equal performance

	signalling central.Signalling
	aspects    int
}

// performance is what a system makes of the timetable, with one set of parameters.
type performance struct {
	// Headway is from one intercity to the next, and Occupation a percentage of the hour.
	Headway, Occupation float64
	// KnockOn is the seconds that a train loses to others, and More how many more those are than under moving block.
	KnockOn, More sweep.Estimate
}

func (s *system) with(p parameters) *performance {
	if p == equal {
		return &s.Equal
	}
	return &s.Usual
}

func (f *findings) compareMainLine(ctx context.Context) error {
	written, err := f.load("study/main-line")
	if err != nil {
		return err
	}
	f.MainLine = mainLine{Seeds: 20, Systems: []*system{
		{Name: "moving block", signalling: central.Moving},
		{Name: "cab signals", signalling: central.Fixed},
		{Name: "four aspects", signalling: central.Fixed, aspects: 4},
		{Name: "three aspects", signalling: central.Fixed, aspects: 3},
	}}
	knockOn := figure.Bars{Title: "Knock-on delay on the main line", Label: "Mean of a train (s)"}
	for _, p := range bothParameters {
		delayed := figure.Group{Label: "With " + string(p) + " parameters"}
		for i, system := range f.MainLine.Systems {
			s, err := under(written, p, system.aspects)
			if err != nil {
				return err
			}
			if err := f.compress(ctx, s, system, p); err != nil {
				return err
			}
			if err := f.MainLine.delay(ctx, s, system, p); err != nil {
				return err
			}
			got := system.with(p)
			delayed.Bars = append(delayed.Bars, figure.Bar{Label: system.Name, Style: figure.Style(i), To: got.KnockOn.Mean, Within: got.KnockOn.Within})
			f.advance()
		}
		knockOn.Groups = append(knockOn.Groups, delayed)
	}
	f.figures.File("main-line-knock-on.svg", knockOn.SVG())
	return nil
}

// compress takes one turn of the services, which come at the same interval.
func (f *findings) compress(ctx context.Context, s *scenario.Scenario, system *system, p parameters) error {
	r, err := capacity.Analyse(ctx, s, capacity.Options{Period: *s.File.Services[0].Every, Signallings: []central.Signalling{system.signalling}})
	if err != nil {
		return err
	}
	c := r.Capacities()[0]
	if !c.Confirmation.Confirmed || len(c.Conflicts) > 0 {
		return fmt.Errorf("the main line under %s, with %s parameters, has the conflicts %v. %v", system.Name, p, c.Conflicts, c.Confirmation)
	}
	system.with(p).Headway, system.with(p).Occupation = c.Matrix["intercity"]["intercity"], 100*c.Occupation
	if p == equal || system.signalling == central.Fixed && system.aspects != 3 {
		return nil
	}
	return f.keep(r, "main-line-", "compressed-"+string(system.signalling)+".svg")
}

// delay runs the timetable with random delays at entry, paired seed by seed with moving block.
func (m *mainLine) delay(ctx context.Context, s *scenario.Scenario, system *system, p parameters) error {
	const measure = "total_knock_on_s"
	signallings := slices.Compact([]string{string(central.Moving), string(system.signalling)})
	r, err := sweepAll(ctx, s, sweep.Plan{Axes: []sweep.Axis{{Key: "signalling", Values: signallings}}, Seeds: m.Seeds})
	if err != nil {
		return err
	}
	perTrain := func(e sweep.Estimate) sweep.Estimate {
		trains := float64(len(s.Trains))
		return sweep.Estimate{N: e.N, Mean: e.Mean / trains, Deviation: e.Deviation / trains, Within: e.Within / trains}
	}
	system.with(p).KnockOn = perTrain(r.Points()[len(signallings)-1].Estimates[measure])
	for _, difference := range r.Differences(sweep.Overall) {
		system.with(p).More = perTrain(difference.Estimates[measure])
	}
	return nil
}

// Saving gives what moving block takes off a system's figure.
func (mainLine) Saving(moving, other float64) string {
	return strconv.FormatFloat(100*(1-moving/other), 'f', 0, 64) + "%"
}
