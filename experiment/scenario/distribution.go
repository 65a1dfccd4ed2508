package scenario

import (
	"math"
	"math/rand/v2"
)

// Distribution is a random time, in seconds. It has one of its keys, or none for no time at all.
// A bare number stands for {exponential: MEAN}.
type Distribution struct {
	Exponential float64   `json:"exponential,omitempty" short:"true" doc:"The mean of an exponential distribution."`
	Lognormal   Lognormal `json:"lognormal,omitzero"`
	// Empirical is observed times, of which each is equally likely.
	Empirical []float64 `json:"empirical,omitempty" doc:"Observed times, each equally likely."`
}

// Lognormal is given by the mean and the standard deviation of the times themselves, not of their logarithms.
type Lognormal struct {
	Mean float64 `json:"mean"`
	SD   float64 `json:"sd" doc:"The standard deviation, in seconds."`
}

// Mean is the mean time.
func (d *Distribution) Mean() float64 {
	mean := d.Exponential + d.Lognormal.Mean
	for _, value := range d.Empirical {
		mean += value / float64(len(d.Empirical))
	}
	return mean
}

func (d *Distribution) draw(random *rand.Rand) (seconds float64) {
	switch l := d.Lognormal; {
	case len(d.Empirical) > 0:
		seconds = d.Empirical[random.IntN(len(d.Empirical))]
	case l.Mean > 0:
		variance := 2 * (math.Log(math.Hypot(l.Mean, l.SD)) - math.Log(l.Mean))
		seconds = l.Mean * math.Exp(math.Sqrt(variance)*random.NormFloat64()-variance/2)
	default:
		seconds = d.Exponential * random.ExpFloat64()
	}
	return min(seconds, maxSeconds)
}

func (b *builder) checkDistribution(d *Distribution, key string) {
	b.time(&d.Exponential, key)
	b.time(&d.Lognormal.Mean, "mean")
	b.time(&d.Lognormal.SD, "sd")
	for i := range d.Empirical {
		b.time(&d.Empirical[i], "a time of "+key)
	}
	exponential, lognormal, empirical := d.Exponential != 0, d.Lognormal != Lognormal{}, d.Empirical != nil
	switch {
	case exponential && lognormal || empirical && (exponential || lognormal):
		b.doc.Errorf(d, "%s has more than one of exponential, lognormal and empirical; keep one", key)
	case lognormal && d.Lognormal.Mean == 0:
		b.doc.Errorf(&d.Lognormal.Mean, "mean is 0; give a value above that")
	case empirical && len(d.Empirical) == 0:
		b.doc.Errorf(&d.Empirical, "empirical is empty; list at least one time")
	}
}
