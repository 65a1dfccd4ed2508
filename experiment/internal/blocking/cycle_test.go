package blocking

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// longestMean tries every closed chain that visits no train twice, and returns the most seconds for each cycle that it spans.
func longestMean(o Order) (longest float64) {
	var walk func(first, at int, seen uint, seconds float64, cycles int)
	walk = func(first, at int, seen uint, seconds float64, cycles int) {
		for _, l := range o.links {
			switch {
			case l.Leader != at:
			case l.Follower == first:
				longest = max(longest, (seconds+l.Seconds)/float64(cycles+l.Cycles))
			case seen&(1<<l.Follower) == 0:
				walk(first, l.Follower, seen|1<<l.Follower, seconds+l.Seconds, cycles+l.Cycles)
			}
		}
	}
	for first := range o.trains {
		walk(first, first, 1<<first, 0, 0)
	}
	return longest
}

func TestCompressionFindsTheLongestChainAndKeepsEveryLink(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		o := Listed(1+random.IntN(6), func(leader, follower int) *Window {
			if leader != follower && random.IntN(3) == 0 {
				return nil
			}
			return &Window{After: 1 + 300*random.Float64()}
		})
		cycle, kept := o.Compress()
		require.True(t, kept)
		assert.InDelta(t, longestMean(o), cycle.Seconds, 1e-4)
		stepped, _ := o.InSteps(0.5, 1)
		for _, l := range o.links {
			gap := func(c Cycle) float64 { return c.Due[l.Follower] + float64(l.Cycles)*c.Seconds - c.Due[l.Leader] }
			assert.GreaterOrEqual(t, gap(cycle), l.Seconds-1e-4)
			assert.GreaterOrEqual(t, gap(stepped), l.Seconds+0.5-tolerance)
		}
	}
}

func TestTrainsThatMustEachGoFirstCannotBeCompressed(t *testing.T) {
	_, kept := Order{2, []Link{{Leader: 0, Follower: 1, Seconds: 60}, {Leader: 1, Follower: 0, Seconds: -59}}}.Compress()
	assert.False(t, kept)
}
