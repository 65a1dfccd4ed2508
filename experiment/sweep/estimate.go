package sweep

import "math"

// estimate is a mean over seeds, with its 95% confidence interval by Student's t.
// What a sample is too small to give is NaN.
type estimate struct {
	n                    int
	mean, deviation, off float64 // the interval is mean ± off
}

func estimateOf(sample []float64) estimate {
	e := estimate{n: len(sample), deviation: math.NaN(), off: math.NaN()}
	n := float64(e.n)
	for _, x := range sample {
		e.mean += x
	}
	if e.mean /= n; e.n < 2 {
		return e
	}
	squares := 0.0
	for _, x := range sample {
		squares += (x - e.mean) * (x - e.mean)
	}
	e.deviation = math.Sqrt(squares / (n - 1))
	e.off = student95(e.n-1) * e.deviation / math.Sqrt(n)
	return e
}

// student95 returns the t within which 95% of Student's distribution lies.
func student95(freedom int) float64 {
	low, high := 0.0, math.Pi/2
	for range 40 {
		if angle := (low + high) / 2; studentWithin(angle, freedom) < 0.95 {
			low = angle
		} else {
			high = angle
		}
	}
	return math.Sqrt(float64(freedom)) * math.Tan(high)
}

// studentWithin is the share of the distribution within ±√freedom·tan(angle), by
// the finite series that holds for a whole number of degrees of freedom.
func studentWithin(angle float64, freedom int) float64 {
	sin, cos := math.Sincos(angle)
	odd := freedom % 2
	sum, term := 0.0, math.Pow(cos, float64(odd))
	for power := odd; power <= freedom-2; power += 2 {
		sum += term
		term *= cos * cos * float64(power+1) / float64(power+2)
	}
	if odd == 0 {
		return sin * sum
	}
	return (angle + sin*sum) * 2 / math.Pi
}
