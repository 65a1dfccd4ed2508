package traffic

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// What other trains add to the cost of a way, when a train picks between ways.
const (
	platformTakenCost = 90 * time.Second
	opposedCost       = 2 * time.Minute
	idleCost          = time.Hour
	// foresight is how many steps ahead other trains are heeded.
	foresight = 24
)

// choices returns the steps that a train could take next, best first. The
// planned one is always among them, and is the only one unless a search is due.
func (p *Planner) choices(t *Train, due bool) []stepID {
	next := t.next()
	switch {
	case len(next) == 1:
		return next
	case !due && len(t.Plan) > 0:
		i := slices.Index(next, t.Plan[0].Step)
		return next[i : i+1]
	}
	costs := map[stepID]time.Duration{}
	cost := func(id stepID) time.Duration { return p.costNow(t, id, foresight, costs) }
	sorted := slices.SortedStableFunc(slices.Values(next), func(a, b stepID) int { return cmp.Compare(cost(a), cost(b)) })
	best := cost(sorted[0])
	return slices.DeleteFunc(sorted, func(id stepID) bool {
		return cost(id) > best+opposedCost && (len(t.Plan) == 0 || t.Plan[0].Step != id)
	})
}

// costNow is a step's toGo, with the trains that are in the way between here and the next call.
func (p *Planner) costNow(t *Train, id stepID, depth int, known map[stepID]time.Duration) time.Duration {
	if cost, ok := known[id]; ok {
		return cost
	}
	step := &t.Journey.steps[id]
	cost := step.toGo
	if depth > 0 && len(step.Calls) == 0 && len(step.next) > 0 {
		cost = never
		for _, next := range step.next {
			cost = min(cost, step.cost+p.costNow(t, next, depth-1, known))
		}
	}
	var delay time.Duration
	p.granted(t, step, func(c *claim, g *grant) bool {
		if c.Kind != running || g.Kind != running || !g.overlaps(c) || p.layout.Blocks[blocks.BlockID(c.Resource)].IsPoint() {
			return false
		}
		switch u := g.train; {
		case u.Idle || u.Journey.Ending == Stays && len(u.next()) == 0:
			delay = idleCost
		case c.Side != g.Side:
			delay = max(delay, opposedCost)
		case len(step.Calls) > 0:
			// Of two platforms that are taken, the one that was taken first is likelier to come free.
			delay = max(delay, platformTakenCost+time.Duration(min(max(g.Far-u.Rear, 0), blocks.Kilometre)/blocks.Metre)*time.Second/50)
		}
		return false
	})
	known[id] = cost + delay
	return cost + delay
}
