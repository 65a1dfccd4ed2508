package headway

import (
	"context"
	"reflect"
	"slices"

	"example.com/utcs/experiment/internal/tidy"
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

// ladder lists the terms after the first, each with a way to take it out of a scenario.
var ladder = []struct {
	name  string
	stock func(*onboard.Stock)
	radio func(*scenario.Radio)
}{
	{name: "position error", stock: func(s *onboard.Stock) { s.Ideal = true }},
	{name: "reaction time", stock: func(s *onboard.Stock) { s.ReactionTime = new(0.0) }},
	{name: "traction cut-off", stock: func(s *onboard.Stock) { s.CutoffTime = new(0.0) }},
	{name: "coasting", stock: func(s *onboard.Stock) { s.CoastTime = new(0.0) }},
	{name: "brake build-up", stock: func(s *onboard.Stock) { s.BuildUpTime = new(0.0) }},
	{name: "radio delay", radio: func(r *scenario.Radio) { r.Delay = 0 }},
	{name: "radio jitter and loss", radio: func(r *scenario.Radio) { r.Jitter, r.Loss = 0, 0 }},
}

// terms takes the terms out one by one, from the last, and searches again after each.
func (m mix) terms(ctx context.Context, headway float64) ([]Term, error) {
	var terms []Term
	for _, rung := range slices.Backward(ladder) {
		file := m.file.Clone()
		if rung.radio != nil {
			rung.radio(&file.Radio)
		}
		for i := range file.Stock {
			stock := &file.Stock[i]
			used := slices.ContainsFunc(m.services, func(s scenario.Service) bool { return s.Stock == stock.ID })
			if rung.stock != nil && used && !stock.Ideal {
				rung.stock(stock)
			}
		}
		if file.Radio == m.file.Radio && reflect.DeepEqual(file.Stock, m.file.Stock) {
			continue
		}
		m.file = file
		search, err := newSearch(ctx, m)
		if err != nil {
			return nil, err
		}
		gaps, err := search.tightest(ctx)
		if err != nil {
			return nil, err
		}
		terms = append(terms, Term{rung.name, tidy.Round(headway - m.mean(gaps))})
		headway = m.mean(gaps)
	}
	if len(terms) > 0 {
		terms = append(terms, Term{"ideal train", headway})
	}
	slices.Reverse(terms)
	return terms, nil
}
