package explore

import (
	"flag"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
)

var depth = flag.Int("depth", 1, "the most disturbances in one run: late or repeated messages, timeouts, failures, cuts and a crash")

const pointLayout = `
ends: {west: border, east-n: border, east-r: border}
tracks:
  - {id: toe, from: west, to: p, length: 40}
  - {id: main, from: p-n, to: east-n, length: 40}
  - {id: branch, from: p-r, to: east-r, length: 40}
points:
  - {id: P, toe: p, normal: p-n, reverse: p-r, length: 20}
`

// Both trains run through the point to its toe, one behind the other.
func trailingPoint(t *testing.T) *railway {
	r := newRailway(t, pointLayout)
	r.serve(0, service{pushes: true}, "main", blocks.Backward, 30, 55)
	r.serve(1, service{}, "branch", blocks.Backward, 30, 55)
	return r
}

// A may take either leg, and B comes toward it from the branch.
func facingPoint(t *testing.T) *railway {
	r := newRailway(t, pointLayout)
	r.serve(0, service{}, "toe", blocks.Forward, 30, 55)
	r.serve(1, service{}, "branch", blocks.Backward, 30, 55)
	return r
}

// B is offered where A stands, and follows it. They run backward, and the road is off the middle of the block.
func levelCrossing(t *testing.T) *railway {
	r := newRailway(t, `
ends: {west: border, east: border}
tracks:
  - {id: line, from: west, to: east, length: 80}
level_crossings:
  - {id: X, width: 10, over: [{track: line, at: 45}]}
`)
	r.serve(0, service{}, "line", blocks.Backward, 20, 40, 60)
	r.serve(1, service{offered: true}, "line", blocks.Backward, 20, 40)
	return r
}

// B has a position error.
func diamond(t *testing.T) *railway {
	r := newRailway(t, `
ends: {west: border, east: border, north: border, south: border}
tracks:
  - {id: w, from: west, to: w-x, length: 40}
  - {id: x, from: w-x, to: x-e, length: 20, crosses: [y]}
  - {id: e, from: x-e, to: east, length: 40}
  - {id: n, from: north, to: n-y, length: 40}
  - {id: y, from: n-y, to: y-s, length: 20}
  - {id: s, from: y-s, to: south, length: 40}
`)
	r.serve(0, service{pushes: true}, "w", blocks.Forward, 30, 55, 70)
	r.serve(1, service{error: cell}, "s", blocks.Backward, 25, 50, 70)
	return r
}

// alone leaves out B, and has A run from its start to beyond the border in one step.
// That makes room for one more disturbance: it takes two for a terminal's status to mislead.
func alone(r *railway) *railway {
	a := &r.services[0]
	a.spots, a.pushes = []spot{a.spots[0], a.spots[len(a.spots)-1]}, false
	r.services[1].absent = true
	return r
}

func TestEveryOrderOfEventsIsSafe(t *testing.T) {
	for _, c := range []struct {
		name    string
		railway *railway
		depth   int
		also    []milestone
	}{
		{"diamond", diamond(t), *depth, nil},
		{"trailing point", trailingPoint(t), *depth, nil},
		{"facing point", facingPoint(t), *depth, nil},
		{"level crossing", levelCrossing(t), *depth, []milestone{roadOpenedBehind}},
		{"one train at a point", alone(trailingPoint(t)), *depth + 1, nil},
		{"one train at a crossing", alone(levelCrossing(t)), *depth + 1, nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			found := explore(c.railway, c.depth)
			if found.fault != "" {
				t.Fatalf("%s\n%s", found.fault, strings.Join(found.trace, "\n"))
			}
			t.Logf("depth %d: %d states and %d transitions; no new state after %d steps", c.depth, found.states, found.transitions, found.steps-1)
			for _, m := range append(c.also, bothInTurn, cutConfirmed, requestDeclined, staleRefused, grantAfterCrash) {
				assert.True(t, found.milestones[m], "the search is too shallow: it never sees that %s", m)
			}
		})
	}
}

// The shortest way to harm is for a throw to be late, for a contrary one to be answered, and for A to be granted the point.
func TestAMachineThatObeysAnOvertakenThrowIsFound(t *testing.T) {
	r := trailingPoint(t)
	r.disorderly = true
	found := explore(r, 1)
	assert.Contains(t, found.fault, "S4")
	require.Len(t, found.trace, 4)
	assert.Equal(t, " 1. the planner asks for reverse; that is late", found.trace[0])
	assert.Contains(t, found.trace[3], "a late message arrives; the terminal is told reverse")
}
