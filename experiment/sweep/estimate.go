package sweep

import (
	"fmt"
	"math"
	"strings"
)

// Estimate is a mean over N seeds. With only one, Deviation and Within are NaN.
type Estimate struct {
	N               int
	Mean, Deviation float64
	// Within is half the width of the 95% confidence interval, by Student's t.
	Within float64
}

func estimateOf(sample []float64) Estimate {
	e := Estimate{N: len(sample), Mean: meanOf(sample), Deviation: math.NaN(), Within: math.NaN()}
	if e.N < 2 {
		return e
	}
	n, squares := float64(e.N), 0.0
	for _, x := range sample {
		squares += (x - e.Mean) * (x - e.Mean)
	}
	e.Deviation = math.Sqrt(squares / (n - 1))
	e.Within = student95(e.N-1) * e.Deviation / math.Sqrt(n)
	return e
}

// interval returns the ends of the confidence interval of a measure. That of a share stays within 0 and 100%.
func (e Estimate) interval(column string) (low, high float64) {
	low, high = e.Mean-e.Within, e.Mean+e.Within
	if strings.HasSuffix(column, "_pct") {
		return max(low, 0), min(high, 100)
	}
	return low, high
}

func sumOf(values []float64) (sum float64) {
	for _, x := range values {
		sum += x
	}
	return sum
}

func meanOf(values []float64) float64 { return sumOf(values) / float64(len(values)) }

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

// String gives the mean, and its interval if it has one: "72.4 ± 0.3". With no seed it is a dash.
func (e Estimate) String() string {
	switch e.N {
	case 0:
		return "-"
	case 1:
		return fmt.Sprintf("%.1f", e.Mean)
	}
	return fmt.Sprintf("%.1f ± %.1f", e.Mean, e.Within)
}
