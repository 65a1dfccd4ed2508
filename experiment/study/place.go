package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/scenario"
)

// place is one of the study's layouts.
type place struct {
	File, Name string
	Moving     *headway.Headway
	// Usual and Equal are its baselines with each set of parameters.
	Usual, Equal *baselines
}

// baselines are the conventional signallings of one layout.
type baselines struct {
	// All has hybrid and then fixed, each with every tier.
	All []baseline

	*place
	advance    func()
	parameters parameters
	scenario   *scenario.Scenario
	measured   map[string]*headway.Headway
}

// tier is a standard of signalling: the placements among which, with those of the tiers before it, a baseline gets its best.
type tier struct {
	Name          string
	Blocks, Homes []float64
}

var ordinary = headway.Signals{BlockLength: 400, HomeDistance: 300}

// The train is 120 m long, so a home signal less than 130 m before the stop stands inside the platform.
var tiers = []tier{
	{"ordinary", []float64{ordinary.BlockLength}, []float64{ordinary.HomeDistance}},
	{"well placed", []float64{400, 200}, []float64{300, 180, 130}},
	{"short blocks", []float64{50}, []float64{300, 130, 60}},
}

// baseline is a conventional signalling at its best within a tier, for each measure on its own.
type baseline struct {
	Signalling           central.Signalling
	Tier                 string
	Unimpeded, Saturated best
}

type best struct {
	Seconds     float64
	Block, Home float64
	// Saved is what moving block takes off it.
	Saved float64
}

func (b best) PerHour() float64 { return 3600 / b.Seconds }

// Saving gives what moving block saves, or says that it saves nothing to speak of.
func (b best) Saving() string {
	const least = 1 // s
	switch {
	case b.Saved <= -least:
		return fmt.Sprintf("**none** (%.1f s worse)", -b.Saved)
	case b.Saved < least:
		return "**none**"
	}
	return fmt.Sprintf("%.1f s (%.0f%%)", b.Saved, 100*b.Saved/b.Seconds)
}

// Best returns the better of hybrid and fixed in a tier, by their unimpeded or saturated headway.
func (p *baselines) Best(tier int, measure string) best {
	hybrid, fixed := p.All[tier], p.All[len(tiers)+tier]
	both := []best{hybrid.Unimpeded, fixed.Unimpeded}
	if measure == "saturated" {
		both = []best{hybrid.Saturated, fixed.Saturated}
	}
	return slices.MinFunc(both, func(a, b best) int { return cmp.Compare(a.Seconds, b.Seconds) })
}

func (f *findings) comparePlaces(ctx context.Context) error {
	grid := tidy.Table{Columns: []string{"layout", "parameters", "tier", "signalling", "block_length_m", "home_distance_m", "unimpeded_s", "saturated_s"}}
	chart := figure.Bars{Title: "Unimpeded headway, with usual parameters", Label: "Headway (s)"}
	for _, name := range []string{"station", "two-platforms", "junction", "terminus"} {
		s, err := f.load("study/" + name)
		if err != nil {
			return err
		}
		p := &place{File: name, Name: s.Layout.Name}
		if p.Moving, err = f.picture(ctx, s, name); err != nil {
			return err
		}
		if p.Usual, err = f.baselinesOf(ctx, p, s, usual, &grid); err != nil {
			return err
		}
		if p.Equal, err = f.baselinesOf(ctx, p, s, equal, &grid); err != nil {
			return err
		}
		group := figure.Group{Label: p.Name, Bars: []figure.Bar{{Label: "moving", To: p.Moving.Unimpeded}}}
		for i, b := range p.Usual.All {
			group.Bars = append(group.Bars, figure.Bar{Label: string(b.Signalling) + ", " + b.Tier, Style: figure.Style(1 + i/len(tiers)), To: b.Unimpeded.Seconds})
		}
		f.Places, chart.Groups = append(f.Places, p), append(chart.Groups, group)
	}
	f.figures.Table("baselines", grid)
	f.figures.File("unimpeded.svg", chart.SVG())
	return nil
}

func (f *findings) baselinesOf(ctx context.Context, p *place, s *scenario.Scenario, parameters parameters, grid *tidy.Table) (*baselines, error) {
	s, err := under(s, parameters, 0)
	if err != nil {
		return nil, err
	}
	all := &baselines{place: p, advance: f.advance, parameters: parameters, scenario: s, measured: map[string]*headway.Headway{}}
	for _, signalling := range []central.Signalling{central.Hybrid, central.Fixed} {
		b := baseline{Signalling: signalling}
		for _, t := range tiers {
			if b, err = all.improve(ctx, b, t, grid); err != nil {
				return nil, err
			}
			all.All = append(all.All, b)
		}
	}
	return all, nil
}

// picture measures moving block, and keeps its figures: for the plain station, beside those of ordinary signals.
func (f *findings) picture(ctx context.Context, s *scenario.Scenario, name string) (*headway.Headway, error) {
	station := name == "station"
	options := headway.Options{Signals: ordinary, Terms: station}
	if !station {
		options.Signallings = []central.Signalling{central.Moving}
	}
	r, err := headway.Measure(ctx, s, options)
	if err != nil {
		return nil, err
	}
	kept := []string{"time-distance-moving.svg"}
	if len(r.Services) > 1 {
		kept = nil // a diagram of one line does not show the moves that cross it
	}
	if station {
		kept = append(kept, "time-distance-fixed.svg", "along-line.svg", "terms.svg")
	}
	return r.Moving, f.keep(r, name+"-", kept...)
}

func (p *baselines) improve(ctx context.Context, b baseline, t tier, grid *tidy.Table) (baseline, error) {
	b.Tier = t.Name
	for _, block := range t.Blocks {
		for _, home := range t.Homes {
			h, err := p.measure(ctx, b.Signalling, headway.Signals{BlockLength: block, HomeDistance: home})
			if err != nil {
				return b, fmt.Errorf("%s, with blocks of %g m and home signals at %g m: %w", p.Name, block, home, err)
			}
			grid.Add(tidy.Text(p.File), tidy.Text(p.parameters), tidy.Text(t.Name), tidy.Text(b.Signalling), tidy.Number(block), tidy.Number(home),
				tidy.Number(h.Unimpeded), tidy.Number(h.Saturated))
			b.Unimpeded.improve(best{h.Unimpeded, block, home, h.Unimpeded - p.Moving.Unimpeded})
			b.Saturated.improve(best{h.Saturated, block, home, h.Saturated - p.Moving.Saturated})
		}
	}
	return b, nil
}

// measure runs each distinct set of signals once. Many rules give the same one, and hybrid heeds no block signal.
func (p *baselines) measure(ctx context.Context, signalling central.Signalling, rule headway.Signals) (*headway.Headway, error) {
	layout, err := signalled(p.scenario.Layout, rule)
	if err != nil {
		return nil, err
	}
	key := fmt.Sprint(signalling, slices.DeleteFunc(slices.Clone(layout.Signals), func(s blocks.Signal) bool {
		return signalling == central.Hybrid && s.Role == blocks.BlockSignal
	}))
	if p.measured[key] == nil {
		s, err := p.scenario.File.Build(layout)
		if err != nil {
			return nil, err
		}
		r, err := headway.Measure(ctx, s, headway.Options{Signallings: []central.Signalling{signalling}})
		if err != nil {
			return nil, err
		}
		p.measured[key] = r.Headways()[0]
		p.advance()
	}
	return p.measured[key], nil
}

// signalled places signals by a rule. Behind points the rule puts the home signal before
// them, so a platform gets a second one where the home distance falls inside it.
func signalled(bare *blocks.Layout, rule headway.Signals) (*blocks.Layout, error) {
	layout, _, err := rule.On(bare)
	if err != nil {
		return nil, err
	}
	file := *layout.File
	for _, stop := range layout.File.Stops {
		hasHome := slices.ContainsFunc(file.Signals, func(s blocks.SignalEntry) bool { return s.Track == stop.Track && s.Role == blocks.HomeSignal })
		if at := stop.At - rule.HomeDistance; at > 0 && stop.Direction == blocks.Forward && !hasHome {
			file.Signals = append(slices.Clip(file.Signals),
				blocks.SignalEntry{ID: "inside " + stop.ID, Track: stop.Track, At: at, Direction: stop.Direction, Role: blocks.HomeSignal})
		}
	}
	return file.Build()
}

// improve lets an earlier placement, which has fewer signals, win a tie.
func (b *best) improve(other best) {
	if b.Seconds == 0 || other.Seconds < b.Seconds {
		*b = other
	}
}
