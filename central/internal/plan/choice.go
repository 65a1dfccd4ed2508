package plan

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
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
func (p *Planner) choices(t *Train, due bool) []path.StepID {
	next := t.next()
	switch {
	case len(next) == 1:
		return next
	case !due && len(t.Plan) > 0:
		i := slices.Index(next, t.Plan[0].Step)
		return next[i : i+1]
	}
	costs := map[path.StepID]time.Duration{}
	cost := func(id path.StepID) time.Duration { return p.costNow(t, id, foresight, costs) }
	sorted := slices.SortedStableFunc(slices.Values(next), func(a, b path.StepID) int { return cmp.Compare(cost(a), cost(b)) })
	best := cost(sorted[0])
	return slices.DeleteFunc(sorted, func(id path.StepID) bool {
		return cost(id) > best+opposedCost && (len(t.Plan) == 0 || t.Plan[0].Step != id)
	})
}

// runs reports whether a train has been granted a block in some direction, and has not left it.
func (t *Train) runs(on blocks.Directed) bool {
	return slices.ContainsFunc(t.Claims, func(c path.Claim) bool {
		return c.Kind == path.Running && c.Resource == path.BlockResource(on.Block()) && c.Side == path.Side(on.Direction()) && t.Rear < c.Until
	})
}

// staysFor is a guess at how long a train will yet be where it is going, scaled down so that it only breaks ties.
func (t *Train) staysFor() time.Duration {
	const arriving = 5 * time.Minute
	stay := time.Duration(min(t.DepartIn, arriving.Seconds()) * float64(time.Second))
	if t.DepartIn == 0 && t.CallAt <= t.End {
		stay = arriving + time.Duration(min(t.CallAt-t.Front, blocks.Kilometre)/blocks.Metre)*time.Second/10
	}
	return stay / 10
}

// strands returns a train that would leave t standing on points, in the way of
// others, if it took a step now: one that faces it on every way on, or that has to
// come back out of the dead end that t is for.
// It also stays back for a train that is before it in the queue for those points and,
// if it has had to wait already, for one that has them; in free flow that one will be gone in time.
func (p *Planner) strands(t *Train, id path.StepID) *Train {
	j, before := t.Journey, t.clearRun()
	if !t.Entered() || j.Steps[id].Fouls == 0 || j.Steps[id].Turn || before < j.Room()+t.Step().Standoff {
		return nil
	}
	p.walks++
	asked, first := id, (*Train)(nil)
	var clears func(id path.StepID, before blocks.Distance) bool
	clears = func(id path.StepID, before blocks.Distance) bool {
		step := &j.Steps[id]
		if !j.Visit(id, p.walks) {
			return false
		}
		if u := p.granted(t, step, func(c *path.Claim, g *grant) bool {
			if c.Kind == path.Locking && t.AskedAt-t.Since >= retryAfter {
				return c.Excludes(&g.Claim) && g.overlaps(c) && !g.train.runs(step.Legs[0].On)
			}
			return c.Kind == path.Running && g.Kind == path.Running && g.overlaps(c) && !p.layout.Blocks[c.Resource].IsPoint() &&
				(c.Side != g.Side || step.Halts && g.train.Journey.TurnsAfter(g.train.At))
		}); u != nil {
			first = cmp.Or(first, u)
			return false
		}
		if w := p.queuedBefore(t, step); w != nil && id != asked {
			first = cmp.Or(first, w)
			return false
		}
		run := step.ClearRun(before)
		return run >= j.Room()+step.Standoff || step.Halts || len(step.Next) == 0 ||
			slices.ContainsFunc(step.Next, func(next path.StepID) bool { return clears(next, run) })
	}
	if clears(id, before) {
		return nil
	}
	return first
}

// costNow is a step's toGo, with the trains that are in the way between here and the next call.
func (p *Planner) costNow(t *Train, id path.StepID, depth int, known map[path.StepID]time.Duration) time.Duration {
	if cost, ok := known[id]; ok {
		return cost
	}
	step := &t.Journey.Steps[id]
	cost := step.ToGo
	if depth > 0 && len(step.Calls) == 0 && len(step.Next) > 0 {
		cost = path.Never
		for _, next := range step.Next {
			cost = min(cost, step.Cost+p.costNow(t, next, depth-1, known))
		}
	}
	var delay time.Duration
	p.granted(t, step, func(c *path.Claim, g *grant) bool {
		if c.Kind != path.Running || g.Kind != path.Running || !g.overlaps(c) || p.layout.Blocks[blocks.BlockID(c.Resource)].IsPoint() {
			return false
		}
		switch u := g.train; {
		case u.Idle || u.Journey.Ending == path.Stays && len(u.next()) == 0:
			delay = idleCost
		case c.Side != g.Side:
			delay = max(delay, opposedCost+u.staysFor())
		case len(step.Calls) > 0:
			delay = max(delay, platformTakenCost+u.staysFor())
		}
		return false
	})
	known[id] = cost + delay
	return cost + delay
}
