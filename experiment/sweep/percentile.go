package sweep

import (
	"math"
	"slices"
)

// pool is the values of one quantity, from the trains or the calls of every seed.
type pool struct {
	bySeed [][]float64
	sorted []float64
}

func poolOf(s *series, quantity string) (p pool) {
	for _, observed := range s.observed {
		if values := observed[quantity]; len(values) > 0 {
			p.bySeed, p.sorted = append(p.bySeed, values), append(p.sorted, values...)
		}
	}
	slices.Sort(p.sorted)
	return p
}

// quantile interpolates between the two nearest values, as R and pandas do by default.
func (p *pool) quantile(share float64) float64 {
	whole, part := math.Modf(share * float64(len(p.sorted)-1))
	below := int(whole)
	return p.sorted[below] + part*(p.sorted[min(below+1, len(p.sorted)-1)]-p.sorted[below])
}

// percentile returns a percentile and its 95% confidence interval. Trains of one run delay one another, so the interval
// comes from how the share of values up to the percentile varies among seeds (Woodruff's method).
// An end is NaN if the seeds are too few to place it.
func (p *pool) percentile(percent float64) (value, low, high float64) {
	share := percent / 100
	value = p.quantile(share)
	pooled, perSeed := shareUpTo(p.sorted, value), float64(len(p.sorted))/float64(len(p.bySeed))
	residuals := make([]float64, len(p.bySeed))
	for i, values := range p.bySeed {
		residuals[i] = (shareUpTo(values, value) - pooled) * float64(len(values)) / perSeed
	}
	within := estimateOf(residuals).Within
	end := func(share float64) float64 {
		if share > 0 && share < 1 {
			return p.quantile(share)
		}
		return math.NaN()
	}
	return value, end(share - within), end(share + within)
}
