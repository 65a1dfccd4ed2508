package experiment

import "time"

// A flight is a parcel, and its place in the order of arrival.
type flight struct {
	arrival time.Duration
	number  uint64
	parcel  *parcel
}

func (f *flight) before(other *flight) bool {
	return f.arrival < other.arrival || f.arrival == other.arrival && f.number < other.number
}

// flights is a heap, earliest first and otherwise in order of sending. On a city's
// network, with thousands of statuses in the air, container/heap took most of a run.
type flights []flight

func (h *flights) push(f flight) {
	*h = append(*h, f)
	h.raise(len(*h)-1, f)
}

// raise puts a flight into a hole, or as far above it as it belongs.
func (h *flights) raise(hole int, f flight) {
	heap := *h
	for ; hole > 0 && f.before(&heap[(hole-1)/2]); hole = (hole - 1) / 2 {
		heap[hole] = heap[(hole-1)/2]
	}
	heap[hole] = f
}

func (h *flights) pop() (time.Duration, *parcel) {
	heap, hole := *h, 0
	first, n := heap[0], len(heap)-1
	for child := 1; child < n; hole, child = child, 2*child+1 {
		if child+1 < n && heap[child+1].before(&heap[child]) {
			child++
		}
		heap[hole] = heap[child]
	}
	h.raise(hole, heap[n])
	*h = heap[:n]
	return first.arrival, first.parcel
}
