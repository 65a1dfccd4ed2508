package load

import (
	"math"
	"sync/atomic"
	"time"
)

const (
	bucketGrowth = 1.01
	buckets      = 2200 // from a microsecond to nearly an hour
)

// histogram counts durations to within 1%, in the same memory however long the run.
type histogram struct {
	counts [buckets]atomic.Int64
	total  atomic.Int64
}

func (h *histogram) add(d time.Duration) {
	microseconds := max(float64(d)/float64(time.Microsecond), 1)
	h.counts[min(int(math.Ceil(math.Log(microseconds)/math.Log(bucketGrowth))), buckets-1)].Add(1)
	h.total.Add(1)
}

// quantileMS returns the time that a share of the durations did not exceed, rounded up.
func (h *histogram) quantileMS(share float64) float64 {
	rank := int64(math.Ceil(share * float64(h.total.Load())))
	for i := 0; i < buckets && rank > 0; i++ {
		if rank -= h.counts[i].Load(); rank <= 0 {
			return math.Ceil(math.Pow(bucketGrowth, float64(i))) / 1000
		}
	}
	return 0
}
