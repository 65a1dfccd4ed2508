package sweep

import (
	"fmt"
	"math"
	"slices"
)

// measure is a number that each job gives, for all its trains or for a group. Those with a label get a figure.
type measure struct {
	column, label string
	// quantity is what sum makes it from. A measure with none is in the job's values.
	quantity string
	sum      func([]float64) float64
}

func meanMeasure(quantity, label string) measure {
	return measure{"mean_" + quantity, label, quantity, meanOf}
}

func countOf(values []float64) float64 { return float64(len(values)) }

// measures lists the measures of a level, in the order of the tables.
func (p *Plan) measures(level Level) []measure {
	switch {
	case p.Headway && level != Overall:
		return nil
	case p.Headway:
		return []measure{
			{column: "unimpeded_s", label: "Unimpeded headway (s)"}, {column: "saturated_s", label: "Saturated headway (s)"},
			{column: "unimpeded_trains_per_h"}, {column: "saturated_trains_per_h"},
		}
	}
	delays := []measure{meanMeasure(lateness, "Mean delay (s)")}
	for i, threshold := range p.punctuality() {
		m := measure{column: fmt.Sprintf("punctual_%ds_pct", threshold), quantity: lateness, sum: func(values []float64) float64 {
			return 100 * shareUpTo(values, float64(threshold))
		}}
		if i == 0 {
			m.label = fmt.Sprintf("Trains at most %d s late (%%)", threshold)
		}
		delays = append(delays, m)
	}
	if level == ByStop {
		return slices.Concat([]measure{{"calls", "", lateness, countOf}}, delays, []measure{meanMeasure(dwellTime, "")})
	}
	times := []measure{
		meanMeasure(journeyTime, "Mean journey time (s), with the wait to enter"), meanMeasure(lostTime, "Mean time lost (s)"),
		{"max_lost_s", "", lostTime, slices.Max[[]float64]}, {"total_knock_on_s", "Total knock-on delay (s)", knockOn, sumOf},
		meanMeasure(hindrance, ""),
	}
	waits := []measure{meanMeasure(entryWait, "")}
	energies := []measure{meanMeasure(energy, "")}
	if level == ByService {
		return slices.Concat([]measure{{"arrived", "", journeyTime, countOf}}, times, waits, delays, energies)
	}
	run := []measure{{column: "trains"}, {column: "arrived"}, {column: "violations"}, {column: "duration_s"}}
	return slices.Concat(run, times, []measure{{column: "road_closed_s", label: "Time that roads are closed (s)"}}, waits, delays,
		energies, []measure{{column: "connections_missed"}})
}

// of returns the measure of a job, from its observations of a group or else from the group's values. It is NaN if the job did not give it.
func (m *measure) of(observed map[string][]float64, values map[string]float64) float64 {
	if len(observed[m.quantity]) > 0 {
		return m.sum(observed[m.quantity])
	}
	if value, has := values[m.column]; has {
		return value
	}
	return math.NaN()
}

func shareUpTo(values []float64, most float64) float64 {
	within := 0.0
	for _, value := range values {
		if value <= most {
			within++
		}
	}
	return within / float64(len(values))
}
