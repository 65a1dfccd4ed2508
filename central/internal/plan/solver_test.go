package plan

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/path"
)

func TestTheSolverFindsACrossingIfOneTrainFitsTheLoop(t *testing.T) {
	// A track of 400 m holds 390 m, since a train stops 10 m short of the point.
	for _, c := range []struct {
		east, west int
		solved     bool
	}{{120, 120, true}, {390, 600, true}, {600, 390, true}, {391, 391, false}} {
		r := singleLine(t, 1)
		east := r.place("east", "line0", blocks.Forward, c.east, path.Leaves, "w2")
		r.place("west", "line1", blocks.Backward, c.west, path.Leaves, "e0")
		plan := r.solver(thorough, east).solve()
		require.Equal(t, c.solved, plan != nil, "%d m and %d m", c.east, c.west)
		if c.solved {
			assert.NoError(t, r.check(plan))
		}
	}
}

func TestTheSolverLeavesTheRealTrainsAsTheyAre(t *testing.T) {
	r, east, west := crossing(t, 120)
	state := func() string {
		return fmt.Sprint(east.progress, east.Claims, east.Plan, west.progress, west.Claims, west.Plan, r.serial, len(r.grantsOf(0)))
	}
	before := state()
	require.NotNil(t, r.solver(thorough, east).solve())
	assert.Equal(t, before, state())
}

type coin struct{ *rand.Rand }

func (c coin) GivesWay(dispatch.Conflict) bool { return c.IntN(2) == 0 }

// traffic puts a train in some loops of a line, either way, where there is a plan for it.
func traffic(r *railway, dice *rand.Rand, loops, every int) {
	for i := 1; i <= loops; i += every {
		direction, to := blocks.Forward, fmt.Sprint("w", loops+1)
		if dice.IntN(2) == 0 {
			direction, to = blocks.Backward, "e0"
		}
		t := r.place(fmt.Sprint("t", i), fmt.Sprint("b", i), direction, 100+dice.IntN(250), path.Leaves, to)
		require.True(r.t, r.secure(t))
	}
}

func TestThePlanStaysWholeWhoeverAsksAndWhateverThePolicySays(t *testing.T) {
	for seed := range uint64(40) {
		dice, r := rand.New(rand.NewPCG(seed, 0)), singleLine(t, 8)
		r.Dispatching = Dispatching{coin{dice}, time.Minute}
		traffic(r, dice, 8, 1+int(seed%2))
		for idle := 0; len(r.trains) > 0; idle++ {
			require.Less(t, idle, 1000, "seed %d is deadlocked", seed)
			if r.move(r.trains[dice.IntN(len(r.trains))]) {
				idle = 0
				require.NoError(t, r.check(r.wholePlan()), "seed %d", seed)
			}
		}
	}
}

func TestTheWorkForAStepDoesNotGrowWithTheLine(t *testing.T) {
	perStep := func(loops int) float64 {
		dice, r := rand.New(rand.NewPCG(1, 0)), singleLine(t, loops)
		traffic(r, dice, loops, 4)
		trains, work, steps := slices.Clone(r.trains), 0, uint64(0)
		for len(r.trains) > 0 {
			for _, train := range slices.Clone(r.trains) {
				r.work = 0
				r.move(train)
				work += r.work
			}
		}
		for _, train := range trains {
			steps += train.Steps
		}
		return float64(work) / float64(steps)
	}
	assert.Less(t, perStep(400), 1.5*perStep(40))
}
