package sweep

import (
	"context"
	"errors"
	"maps"
	"math"
	"reflect"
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
	// Values has the measures of the job as a whole, by column.
	Values map[string]float64 `json:"values"`
	// Samples are what a run showed of its trains: of all of them first, and then of each group.
	Samples []sample `json:"samples,omitempty"`
	Problem string   `json:"problem,omitempty"`
	// Notes are those of a headway. Only the first job keeps them, as they do not change.
	Notes []string `json:"notes,omitempty"`
}

// overall returns what the job observed of all its trains.
func (r *row) overall() map[string][]float64 {
	if len(r.Samples) == 0 {
		return nil
	}
	return r.Samples[0].Observed
}

func (r *row) sameResults(other row) bool {
	return maps.Equal(r.Values, other.Values) && reflect.DeepEqual(r.Samples, other.Samples)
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
	if len(result.Connections) > 0 {
		r.put("connections_missed", float64(result.ConnectionsMissed))
	}
	delays, err := delay.Of(ctx, s, result)
	if err != nil {
		return err
	}
	r.Samples = samplesOf(s, result, delays)
	return nil
}
