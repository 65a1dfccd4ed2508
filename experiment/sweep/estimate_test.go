package sweep

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestStudentMatchesThePrintedTable(t *testing.T) {
	for freedom, want := range map[int]float64{1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 9: 2.262, 30: 2.042, 1000: 1.962} {
		assert.InDelta(t, want, student95(freedom), 0.0005, "%d degrees of freedom", freedom)
	}
}

func TestEstimate(t *testing.T) {
	e := estimateOf([]float64{1, 2, 3, 4, 5})
	assert.InDelta(t, 3, e.Mean, 1e-12)
	assert.InDelta(t, math.Sqrt(2.5), e.Deviation, 1e-12)
	assert.InDelta(t, 2.776*math.Sqrt(2.5/5), e.Within, 0.001)
	assert.True(t, math.IsNaN(estimateOf([]float64{7}).Within), "one seed gives no interval")
	low, high := estimateOf([]float64{100, 0, 50}).interval("punctual_60s_pct")
	assert.Equal(t, []float64{0, 100}, []float64{low, high})
	assert.True(t, math.IsNaN(estimateOf(nil).Mean))
}
