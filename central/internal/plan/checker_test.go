package plan

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// crossing has two trains that face each other, with one loop between them.
func crossing(t *testing.T, metres int) (r *railway, east, west *Train) {
	r = singleLine(t, 1)
	return r, r.place("east", "line0", blocks.Forward, metres, path.Leaves, "w2"), r.place("west", "line1", blocks.Backward, metres, path.Leaves, "e0")
}

func TestTheCheckerJudgesACrossing(t *testing.T) {
	// Each case has east draw into a track, west run through, and east run out.
	for name, c := range map[string]struct {
		metres      int
		waitsIn, by string
		fault       string
	}{
		"in the loop":            {120, "b1", "a1", ""},
		"as long as will fit":    {390, "b1", "a1", ""},
		"a metre too long":       {391, "b1", "a1", "west is kept from its step by east"},
		"both on the same track": {120, "a1", "a1", "west is kept from its step by east"},
	} {
		t.Run(name, func(t *testing.T) {
			r, east, west := crossing(t, c.metres)
			own := r.via(east, "line0", c.waitsIn, "line1")
			moves := slices.Concat(own[:2], r.via(west, "line1", c.by, "line0"), own[2:])
			err := r.check(&proposal{moves: moves, ends: []ending{{train: east}, {train: west}}})
			if c.fault == "" {
				assert.NoError(t, err)
			} else {
				assert.ErrorContains(t, err, c.fault)
			}
		})
	}
}

func TestTheCheckerRejectsAPlanThatIsNotWhole(t *testing.T) {
	r := singleLine(t, 1)
	train := r.place("east", "line0", blocks.Forward, 120, path.Leaves, "w2")
	moves, ends := r.via(train, "line0", "a1", "line1"), []ending{{train: train}}
	require.NoError(t, r.check(&proposal{moves: moves, ends: ends}))
	assert.ErrorContains(t, r.check(&proposal{moves: moves[:2], ends: ends}), "does not get to the end")
	assert.ErrorContains(t, r.check(&proposal{moves: moves[1:], ends: ends}), "does not come next")
	assert.ErrorContains(t, r.check(&proposal{moves: moves}), "keeps its old plan")
}

func TestTheCheckerLetsNoTrainPassAnotherOnOneTrack(t *testing.T) {
	r := singleLine(t, 1)
	behind, ahead := r.place("behind", "line0", blocks.Forward, 120, path.Leaves, "w2"), r.place("ahead", "a1", blocks.Forward, 120, path.Leaves, "w2")
	ends := []ending{{train: behind}}
	assert.ErrorContains(t, r.check(&proposal{moves: r.via(behind, "line0", "a1", "line1"), ends: ends}), "kept from its step by "+ahead.Name)
	assert.NoError(t, r.check(&proposal{moves: r.via(behind, "line0", "b1", "line1"), ends: ends}))
}

// plannedThrough has west planned over the main track of a line of two loops, and then east put in its way.
func plannedThrough(t *testing.T, ending path.Ending, to string) (r *railway, east *Train) {
	r = singleLine(t, 2)
	require.True(t, r.putLast(r.place("west", "b2", blocks.Backward, 120, path.Leaves, "e0")))
	return r, r.place("east", "line0", blocks.Forward, 120, ending, to)
}

func TestTheCheckerLetsNoTrainStayInAnothersPlan(t *testing.T) {
	r, east := plannedThrough(t, path.Stays, "A1")
	assert.ErrorContains(t, r.check(&proposal{moves: r.via(east, "line0", "a1"), ends: []ending{{train: east}}}), "stays in the way of west")
	r, east = plannedThrough(t, path.Stays, "B1")
	assert.NoError(t, r.check(&proposal{moves: r.via(east, "line0", "b1"), ends: []ending{{train: east}}}))
}

func TestTheCheckerLetsATrainWaitOnlyWhereNoEarlierOneIsBooked(t *testing.T) {
	r := singleLine(t, 3)
	east := r.place("east", "b1", blocks.Forward, 120, path.Leaves, "w4")
	require.True(t, r.putLast(r.place("west", "b3", blocks.Backward, 120, path.Leaves, "e0")))
	require.True(t, r.putLast(east))
	wait := func(track string) *proposal {
		moves := r.via(east, "b1", "line1", track, "line2", "a3")
		e := ending{train: east, link: []path.StepID{moves[3].step}, kept: east.planIndex(moves[4].step) + 1}
		return &proposal{moves: moves[:3], ends: []ending{e}}
	}
	require.NoError(t, r.check(wait("b2")))
	assert.ErrorContains(t, r.check(wait("a2")), "waits in the way of west")
	unlinked := wait("b2")
	unlinked.ends[0].link = nil
	assert.ErrorContains(t, r.check(unlinked), "no way back")
}
