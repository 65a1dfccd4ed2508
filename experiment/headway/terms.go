package headway

import (
	"context"
	"reflect"
	"slices"

	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// Term is one part of an unimpeded headway. The first is the headway of ideal
// trains on a perfect radio. Each of the others is what the headway grows by when
// that one thing is made real, after all those before it.
type Term struct {
	Name    string  `json:"term"`
	Seconds float64 `json:"seconds_s"`
}

// rung is a term, and a way to take it out of a scenario.
type rung struct {
	name            string
	stock           func(*onboard.Stock)
	radio           func(*scenario.Radio)
	onlyIfReversing bool
}

// ladder lists the terms after the first.
var ladder = []rung{
	{name: "guaranteed rate", stock: func(s *onboard.Stock) { s.Ideal = true }},
	{name: "changing ends", stock: func(s *onboard.Stock) { s.ReversalTime = new(0.0) }, onlyIfReversing: true},
	{name: "position error", stock: func(s *onboard.Stock) { s.PositionError = new(0.0) }},
	{name: "reaction time", stock: func(s *onboard.Stock) { s.ReactionTime = new(0.0) }},
	{name: "traction cut-off", stock: func(s *onboard.Stock) { s.CutoffTime = new(0.0) }},
	{name: "coasting", stock: func(s *onboard.Stock) { s.CoastTime = new(0.0) }},
	{name: "brake build-up", stock: func(s *onboard.Stock) { s.BuildUpTime = new(0.0) }},
	{name: "radio delay", radio: func(r *scenario.Radio) { r.Delay = 0 }},
	{name: "radio jitter and loss", radio: func(r *scenario.Radio) { r.Jitter, r.Loss = 0, 0 }},
}

// terms takes the terms out one by one, from the last, and searches again after each.
func (p *packing) terms(ctx context.Context, progress *trial.Progress) ([]Term, error) {
	var terms []Term
	for _, rung := range slices.Backward(ladder) {
		if file := p.without(rung); !reflect.DeepEqual(*file, p.file) {
			s, err := newSearch(ctx, trial.Railway{Signalling: p.Signalling, Layout: p.Layout}, p.of(*file, p.services))
			if err != nil {
				return nil, err
			}
			plainer, err := s.pack(ctx, p.order)
			if err != nil {
				return nil, err
			}
			terms, p = append(terms, Term{rung.name, tidy.Round(p.mean() - plainer.mean())}), plainer
		}
		progress.Advance()
	}
	if len(terms) > 0 {
		terms = append(terms, Term{"ideal train", p.mean()})
	}
	slices.Reverse(terms)
	return terms, nil
}

// without returns the scenario with one term taken out of the radio, or of the stock that the mix uses.
func (p *packing) without(r rung) *scenario.File {
	file := p.file.Clone()
	if r.radio != nil {
		r.radio(&file.Radio)
	}
	for _, path := range p.paths {
		stock := &file.Stock[slices.IndexFunc(file.Stock, func(s onboard.Stock) bool { return s.ID == path.Trace.Train.Stock.ID })]
		if r.stock != nil && !stock.Ideal && (!r.onlyIfReversing || len(path.Trace.Stretches) > 1) {
			r.stock(stock)
		}
	}
	return file
}
