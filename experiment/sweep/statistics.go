package sweep

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/internal/problem"
)

// Statistics say how rows are summed up. They have no bearing on the rows, so they may change when a sweep is resumed or merged.
type Statistics struct {
	// Punctuality has the most seconds by which a train may be late and count as punctual: 60, 180 and 300 by default.
	Punctuality []int `json:"punctuality_s,omitempty"`
	// Percentiles are those of delay and journey time: 50, 90 and 95 by default.
	Percentiles []float64 `json:"percentiles,omitempty"`
	// Baselines are KEY=VALUE: the value of an axis against which its others are compared, in place of its first.
	Baselines []string `json:"baselines,omitempty"`
}

func (s *Statistics) punctuality() []int {
	if len(s.Punctuality) == 0 {
		return []int{60, 180, 300}
	}
	return s.Punctuality
}

func (s *Statistics) percentiles() []float64 {
	if len(s.Percentiles) == 0 {
		return []float64{50, 90, 95}
	}
	return s.Percentiles
}

func (s *Statistics) flags() (flags []string) {
	for _, threshold := range s.Punctuality {
		flags = append(flags, "--punctuality", strconv.Itoa(threshold))
	}
	for _, percentile := range s.Percentiles {
		flags = append(flags, "--percentiles", strconv.FormatFloat(percentile, 'f', -1, 64))
	}
	for _, baseline := range s.Baselines {
		flags = append(flags, "--baseline", baseline)
	}
	return flags
}

func (p *Plan) checkStatistics() error {
	if p.Headway && len(p.Punctuality)+len(p.Percentiles) > 0 {
		return fmt.Errorf("headways have no delays to sum up; leave out --punctuality and --percentiles, or --headway")
	}
	for i, threshold := range p.Punctuality {
		if threshold < 0 || slices.Contains(p.Punctuality[:i], threshold) {
			return fmt.Errorf("cannot give punctuality at %d s; list each threshold once, in seconds from 0 up", threshold)
		}
	}
	for i, percentile := range p.Percentiles {
		if !(percentile >= 0 && percentile <= 100) || slices.Contains(p.Percentiles[:i], percentile) {
			return fmt.Errorf("cannot give percentile %v; list each once, from 0 to 100", percentile)
		}
	}
	_, err := p.baselines()
	return err
}

// baselines returns the index of the baseline on each axis.
func (p *Plan) baselines() ([]int, error) {
	chosen, given := make([]int, len(p.Axes)), make([]bool, len(p.Axes))
	for _, text := range p.Baselines {
		key, value, _ := strings.Cut(text, "=")
		i := slices.IndexFunc(p.Axes, func(a Axis) bool { return strings.EqualFold(a.Key, strings.TrimSpace(key)) })
		if i < 0 {
			keys := problem.Names(p.Axes, func(a *Axis) string { return a.Key })
			return nil, fmt.Errorf("the baseline %q is on no axis; %s", text, problem.Cure(key, keys, "write KEY=VALUE, with a key that is varied"))
		}
		if given[i] {
			return nil, fmt.Errorf("%s has two baselines; give one", p.Axes[i].Key)
		}
		if chosen[i], given[i] = p.Axes[i].index(value), true; chosen[i] < 0 {
			return nil, fmt.Errorf("the baseline %q is no point of the sweep; give one of %s", text, p.Axes[i])
		}
	}
	return chosen, nil
}

// Restate sums the same rows up in another way. What it is not given stays as it was.
func (r *Result) Restate(s Statistics) error {
	plan := r.plan
	if len(s.Punctuality) > 0 {
		plan.Punctuality = s.Punctuality
	}
	if len(s.Percentiles) > 0 {
		plan.Percentiles = s.Percentiles
	}
	if len(s.Baselines) > 0 {
		plan.Baselines = s.Baselines
	}
	if err := plan.checkStatistics(); err != nil {
		return err
	}
	r.plan = plan
	return nil
}

// series is one group at one point of the grid: what each seed observed of it, or nil.
type series struct {
	Group
	point    int
	observed []map[string][]float64
}

// seriesAt returns the groups of a level at a point, in the order in which they first come.
func (r *Result) seriesAt(point int, level Level) []series {
	var all []series
	index := map[Group]int{}
	find := func(g Group) *series {
		if _, known := index[g]; !known {
			index[g], all = len(all), append(all, series{g, point, make([]map[string][]float64, r.plan.Seeds)})
		}
		return &all[index[g]]
	}
	if level == Overall {
		find(Group{})
	}
	for seed := range r.plan.Seeds {
		for _, s := range r.rows[point*r.plan.Seeds+seed].Samples {
			if s.level() == level {
				find(s.Group).observed[seed] = s.Observed
			}
		}
	}
	return all
}

// bySeed returns a measure of a series for each seed, with NaN where that gave none.
func (r *Result) bySeed(s *series, m *measure) []float64 {
	values := make([]float64, len(s.observed))
	for seed, observed := range s.observed {
		var whole map[string]float64
		if s.level() == Overall {
			whole = r.rows[s.point*r.plan.Seeds+seed].Values
		}
		values[seed] = m.of(observed, whole)
	}
	return values
}

// estimates sums up each measure over the seeds that gave it.
func estimates(measures []measure, bySeed func(*measure) []float64) map[string]Estimate {
	all := map[string]Estimate{}
	for i := range measures {
		if given := slices.DeleteFunc(bySeed(&measures[i]), math.IsNaN); len(given) > 0 {
			all[measures[i].column] = estimateOf(given)
		}
	}
	return all
}

// Point is one combination of values, summed up over its seeds.
type Point struct {
	// Values has one value for each axis.
	Values []string
	// Estimates is by the column of the measure, such as "saturated_s". It lacks those that no seed gave.
	Estimates map[string]Estimate
	// Group is the trains or the calls that the estimates are of.
	Group Group

	index int // in the grid
}

// Points sums up the rows, in the order of the grid.
func (r *Result) Points() []Point { return r.PointsBy(Overall) }

// PointsBy is Points for each group of a level.
func (r *Result) PointsBy(level Level) (points []Point) {
	measures := r.plan.measures(level)
	for point := range r.plan.points() {
		for _, s := range r.seriesAt(point, level) {
			points = append(points, Point{r.plan.values(point), estimates(measures, func(m *measure) []float64 { return r.bySeed(&s, m) }), s.Group, point})
		}
	}
	return points
}

// Difference is a point less the one that has the baseline on one axis, and the same values on the others.
// It is taken seed by seed, over the seeds that gave a measure at both, so what the two have in common cancels.
type Difference struct {
	Point
	// Baseline is that axis and its value at the other point, as KEY=VALUE.
	Baseline string
}

// Differences compares the points along each axis in turn.
func (r *Result) Differences(level Level) (differences []Difference) {
	baselines, _ := r.plan.baselines() // the plan has been checked
	measures, stride := r.plan.measures(level), r.plan.points()
	for i, axis := range r.plan.Axes {
		stride /= len(axis.Values)
		for point := range r.plan.points() {
			away := r.plan.choices(point)[i] - baselines[i]
			if away == 0 {
				continue
			}
			others := r.seriesAt(point-away*stride, level)
			for _, s := range r.seriesAt(point, level) {
				other := slices.IndexFunc(others, func(o series) bool { return o.Group == s.Group })
				if other < 0 {
					continue
				}
				paired := estimates(measures, func(m *measure) []float64 {
					values := r.bySeed(&s, m)
					for seed, base := range r.bySeed(&others[other], m) {
						values[seed] -= base
					}
					return values
				})
				differences = append(differences, Difference{Point{r.plan.values(point), paired, s.Group, point}, axis.Key + "=" + axis.Values[baselines[i]]})
			}
		}
	}
	return differences
}
