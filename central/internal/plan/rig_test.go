package plan

import (
	"cmp"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/internal/testbed"
)

// railway is a planner and its trains, which move as far as they may in no time.
type railway struct {
	*Planner
	t      testing.TB
	trains []*Train
	now    time.Duration
}

// singleLine runs from the border e0 to the border w(loops+1). Loop i has the tracks ai and bi, of 400 m, with stops Ai and Bi for eastbound trains.
func singleLine(t testing.TB, loops int) *railway {
	text := fmt.Sprintf("format: 1\nname: line\nspeed_kmh: 72\nends: {e0: border, w%d: border}\ntracks:\n", loops+1)
	points, stops := "points:\n", "stops:\n"
	for i := range loops + 1 {
		text += fmt.Sprintf("  - {id: line%d, from: e%d, to: w%d, length: 3000}\n", i, i, i+1)
		if i == 0 {
			continue
		}
		for n, side := range "ab" {
			text += fmt.Sprintf("  - {id: %[1]c%[2]d, from: w%[1]c%[2]d, to: e%[1]c%[2]d, length: 400}\n", side, i)
			points += fmt.Sprintf("  - {id: P%[1]c%[2]d, toe: %[1]c%[2]d, normal: %[1]ca%[2]d, reverse: %[1]cb%[2]d, length: 40}\n", "we"[n], i)
			stops += fmt.Sprintf("  - {id: %c%d, track: %c%d, at: 380, direction: forward}\n", "AB"[n], i, side, i)
		}
	}
	return &railway{Planner: New(testbed.Parse(t, text+points+stops), nil), t: t}
}

// place puts a train with its rear 20 m into a block, and gives it a journey and no plan.
func (r *railway) place(name, block string, direction blocks.Direction, metres int, ending path.Ending, calls ...string) *Train {
	id, known := r.layout.BlockNamed(block)
	require.True(r.t, known, block)
	length := blocks.Distance(metres) * blocks.Metre
	it := path.Itinerary{Body: []path.Leg{{On: id.Going(direction), From: 20 * blocks.Metre, To: 20*blocks.Metre + length}}, Length: length, After: length, Ending: ending}
	for _, call := range calls {
		to, err := r.layout.Destination(call)
		require.NoError(r.t, err)
		it.Visits = append(it.Visits, path.Visit{Name: call, To: to})
	}
	journey, err := r.Search(it)
	require.NoError(r.t, err)
	t := &Train{Name: name}
	r.Place(t, journey)
	t.Front, r.trains = length, append(r.trains, t)
	return t
}

// via returns a train's moves from where it is, over the steps that end on some blocks.
func (r *railway) via(t *Train, names ...string) (moves []played) {
	from := t.At
	for _, name := range names {
		next := t.Journey.Following(from)
		i := slices.IndexFunc(next, func(id path.StepID) bool {
			return r.layout.Blocks[t.Journey.Steps[id].LastBlock().Block()].Name == name
		})
		require.GreaterOrEqual(r.t, i, 0, "no step of %s leads to %s", t.Name, name)
		from, moves = next[i], append(moves, played{t, next[i]})
	}
	return moves
}

// wholePlan returns the plan as a proposal, so that the checker can play all of it.
func (r *railway) wholePlan() *proposal {
	type keyed struct {
		played
		key int64
	}
	var all []keyed
	whole := &proposal{}
	for _, t := range r.trains {
		whole.ends = append(whole.ends, ending{train: t})
		for _, m := range slices.Backward(t.Plan) {
			all = append(all, keyed{played{t, m.Step}, m.Key})
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	for _, m := range all {
		whole.moves = append(whole.moves, m.played)
	}
	return whole
}

// move runs a train up to its limit, and then has it leave or ask for a step. It reports whether anything changed.
func (r *railway) move(t *Train) bool {
	r.now += time.Second
	double := r.scratch.wipe().own(t)
	moved := r.scratch.runUp(double)
	t.Front, t.Rear = double.Front, double.Rear
	if len(t.next()) > 0 {
		return r.Request(t, r.now) || moved
	}
	if r.ahead(t) != nil || t.Journey.Ending == path.Stays {
		return moved
	}
	r.Remove(t)
	r.trains = slices.DeleteFunc(r.trains, func(u *Train) bool { return u == t })
	return true
}
