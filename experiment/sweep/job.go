package sweep

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/internal/delay"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// row is the outcome of one job: one point of the grid, with one seed.
type row struct {
	Job int `json:"job"`
	// Values has the measures that the job could give, by column.
	Values  map[string]float64 `json:"values"`
	Problem string             `json:"problem,omitempty"`
	// Notes are those of a headway. Only the first job keeps them, as they do not change.
	Notes []string `json:"notes,omitempty"`
}

// measure is a column of results. Those with a label get a figure.
type measure struct{ column, label string }

var (
	runMeasures = []measure{
		{"trains", ""}, {"arrived", ""}, {"violations", ""}, {"duration_s", ""},
		{"mean_journey_s", "Mean journey time (s)"}, {"mean_lost_s", "Mean time lost (s)"}, {"max_lost_s", ""},
		{"total_knock_on_s", "Total knock-on delay (s)"}, {"mean_hindered_s", ""}, {"road_closed_s", "Time that roads are closed (s)"},
	}
	headwayMeasures = []measure{
		{"unimpeded_s", "Unimpeded headway (s)"}, {"saturated_s", "Saturated headway (s)"},
		{"unimpeded_trains_per_h", ""}, {"saturated_trains_per_h", ""},
	}
)

func (p *Plan) measures() []measure {
	if p.Headway {
		return headwayMeasures
	}
	return runMeasures
}

func (r *Result) do(ctx context.Context, job int) (row, error) {
	made := row{Job: job, Values: map[string]float64{}}
	v, err := r.variant(job / r.plan.Seeds)
	if err != nil {
		return made, err
	}
	file := v.File.Clone()
	file.Seed = r.seed(job)
	s, err := file.Build(v.Layout)
	if err != nil {
		return made, err
	}
	if r.plan.Headway {
		return made, made.measureHeadway(ctx, s, r.plan.Services)
	}
	return made, made.run(ctx, s)
}

func (r *row) put(column string, value float64) {
	if !math.IsNaN(value) {
		r.Values[column] = tidy.Round(value)
	}
}

func (r *row) measureHeadway(ctx context.Context, s *scenario.Scenario, services []string) error {
	result, err := headway.Measure(ctx, s, headway.Options{Services: services, Signallings: []central.Signalling{s.Signalling}})
	if errors.Is(err, headway.ErrNoHeadway) {
		r.Problem = err.Error()
		return nil
	}
	if err != nil {
		return err
	}
	if r.Job == 0 {
		r.Notes = append([]string{"Services: " + strings.Join(result.Services, ", ") + ", repeated."}, result.Notes...)
	}
	h := result.Headways()[0]
	r.put("unimpeded_s", h.Unimpeded)
	r.put("saturated_s", h.Saturated)
	r.put("unimpeded_trains_per_h", h.UnimpededPerHour)
	r.put("saturated_trains_per_h", h.SaturatedPerHour)
	return nil
}

func (r *row) run(ctx context.Context, s *scenario.Scenario) error {
	sim, err := experiment.Start(s, experiment.Options{})
	if err != nil {
		return err
	}
	closedSteps := 0
	for sim.Step() && ctx.Err() == nil {
		for id := range s.Layout.Crossings {
			if sim.Crossing(blocks.CrossingID(id)) != protocol.CrossingOpen {
				closedSteps++
			}
		}
	}
	if err := errors.Join(ctx.Err(), sim.Err()); err != nil {
		return err
	}
	result := sim.Result()
	r.put("trains", float64(result.Trains))
	r.put("arrived", float64(result.Arrived))
	r.put("violations", float64(len(result.Violations)))
	// A failed run gives no times: means over only the trains that got through would flatter it.
	switch {
	case len(result.Violations) > 0:
		r.Problem = "violation of " + result.Violations[0].String()
		return nil
	case len(result.Stuck) > 0:
		r.Problem = "stuck: " + result.Stuck[0].String()
		return nil
	}
	r.put("duration_s", result.Duration)
	if len(s.Layout.Crossings) > 0 {
		r.put("road_closed_s", float64(closedSteps)*s.Step.Seconds())
	}
	delays, err := delay.Of(ctx, s, result)
	if err == nil && result.Arrived > 0 {
		r.putJourneys(result, delays)
	}
	return err
}

func (r *row) putJourneys(result *experiment.Result, delays []delay.Delay) {
	var journeys, lost, hindered []float64
	knockOn := 0.0
	for i, j := range result.Journeys {
		if j.Outcome == experiment.Arrived {
			journeys, lost, hindered = append(journeys, *j.Time), append(lost, delays[i].Lost), append(hindered, j.Hindered)
			knockOn += delays[i].KnockOn
		}
	}
	r.put("mean_journey_s", meanOf(journeys))
	r.put("mean_lost_s", meanOf(lost))
	r.put("max_lost_s", slices.Max(lost))
	r.put("total_knock_on_s", knockOn)
	r.put("mean_hindered_s", meanOf(hindered))
}
