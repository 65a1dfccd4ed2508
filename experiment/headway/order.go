package headway

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/utcs/experiment/internal/blocking"
)

// maxOrders bounds the cyclic orders that are compared. It is all those of eight services.
const maxOrders = 5040

// countOrders returns how many cyclic orders some services have, or any number above maxOrders.
func countOrders(services int) int {
	count := 1
	for n := 2; n < services && count <= maxOrders; n++ {
		count *= n
	}
	return count
}

func ordersTried(services int) string {
	tried := fmt.Sprintf("All %d cyclic orders of the mix", countOrders(services))
	if countOrders(services) > maxOrders {
		tried = fmt.Sprintf("Only %d cyclic orders of the mix, drawn at random,", maxOrders)
	}
	return tried + " were compared by their blocking times, and the best and the worst were run."
}

// cyclicOrders yields arrangements of a list that keep its first entry in place. Each is good until the next.
func cyclicOrders(list []int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		count, random := countOrders(len(list)), rand.New(rand.NewPCG(1, 0))
		order := make([]int, len(list))
		for number := range min(count, maxOrders) {
			copy(order, list)
			// The digits of its number, in a base that falls with each place, pick the order.
			for i, digits := 1, number; i < len(order); i++ {
				choices := len(order) - i
				pick := digits % choices
				if count > maxOrders {
					pick = random.IntN(choices)
				}
				order[i], order[i+pick], digits = order[i+pick], order[i], digits/choices
			}
			if !yield(order) {
				return
			}
		}
	}
}

// bestAndWorst packs a mix in its own order if that is given, or else in its best and its worst. If it has one order, there is no worst.
func (s *search) bestAndWorst(ctx context.Context) (best, worst *packing, err error) {
	listed := make([]int, len(s.services))
	for i := range listed {
		listed[i] = i
	}
	if s.named || len(listed) <= 2 {
		best, err = s.pack(ctx, listed)
		return best, nil, err
	}
	bestOrder, worstOrder := s.rank(listed)
	if best, err = s.pack(ctx, bestOrder); err != nil || slices.Equal(bestOrder, worstOrder) {
		return best, best, err
	}
	if worst, err = s.pack(ctx, worstOrder); err == nil && worst.mean() < best.mean() {
		return worst, best, nil
	}
	return best, worst, err
}

// rank returns the orders with the shortest and the longest cycle by blocking times. The ids decide a tie, and never the scenario's order or times.
func (s *search) rank(listed []int) (best, worst []int) {
	const tie = 0.001 // s
	slices.SortFunc(listed, func(a, b int) int { return cmp.Compare(s.services[a].ID, s.services[b].ID) })
	matrix, least, most := blocking.Matrix(s.paths), math.Inf(1), math.Inf(-1)
	for order := range cyclicOrders(listed) {
		cycle, _ := blocking.Listed(len(order), func(leader, follower int) *blocking.Window { return matrix[order[leader]][order[follower]] }).Compress()
		if cycle.Seconds < least-tie {
			best, least = slices.Clone(order), cycle.Seconds
		}
		if cycle.Seconds > most+tie {
			worst, most = slices.Clone(order), cycle.Seconds
		}
	}
	return best, worst
}
