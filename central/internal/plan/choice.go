package plan

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// What a way costs beside its running time and its waits, in seconds, when a train picks between ways.
const (
	platformTakenCost = 90
	opposedCost       = 120
	tooShortCost      = 600
	// worthPassing is the least wait behind a train that another way can save, after the slowing for its points.
	worthPassing = 45
	// foresight is how many steps ahead other trains are heeded.
	foresight = 24
)

// longestPause is how long a train waits for a better way than the plan has for it.
const longestPause = 5 * time.Minute

// choices returns the steps that a train could take next, best first.
func (p *Planner) choices(t *Train, due bool, now time.Duration) []path.StepID {
	next := t.next()
	planned, hasPlan := t.nextMove()
	switch {
	case len(next) == 1:
		return next
	case !due && hasPlan && !p.inOrder(t, planned.Step):
		return []path.StepID{planned.Step}
	}
	w := p.weigher(t)
	cost := func(id path.StepID) float64 { return w.from(id, w.first) }
	sorted := slices.SortedStableFunc(slices.Values(next), func(a, b path.StepID) int { return cmp.Compare(cost(a), cost(b)) })
	best := cost(sorted[0])
	good := slices.DeleteFunc(sorted, func(id path.StepID) bool { return cost(id) > best+opposedCost })
	if len(good) > 1 && due && p.dispatches(t) {
		p.putAside(t, good, now)
	}
	if !hasPlan || slices.Contains(good, planned.Step) {
		return good
	}
	// The plan's way is much worse. The train waits for a better one, but not for a train that is waiting for it.
	pause := min(time.Duration((cost(planned.Step)-best)*float64(time.Second)), longestPause)
	if now-t.Since >= pause || t.obstacle.waitsFor(t) || p.opposer(t, &t.Journey.Steps[good[0]]).waitsFor(t) {
		return append(good, planned.Step)
	}
	return good
}

// A weigher finds by when a train would arrive by each of its ways, with the trains that are there now.
type weigher struct {
	*Planner
	train     *Train
	first     arrival
	known     map[path.StepID]float64
	forecasts map[*Train]*forecast
}

// An arrival is a train at the start of a step.
type arrival struct {
	time  float64
	clear blocks.Distance // of points, behind it
	depth int
}

func (p *Planner) weigher(t *Train) *weigher {
	w := &weigher{Planner: p, train: t, known: map[path.StepID]float64{}, forecasts: map[*Train]*forecast{}}
	w.first = arrival{p.forecast(t, t.Granted).at(t.End + 1).time, t.clearRun(), foresight}
	return w
}

// from returns the time from the start of a step to the end of the journey, with the waits as far as the next call.
func (w *weigher) from(id path.StepID, a arrival) float64 {
	if cost, ok := w.known[id]; ok {
		return cost
	}
	t := w.train
	step := &t.Journey.Steps[id]
	run := w.RunningTime(&t.Journey.Itinerary, step.Legs).Seconds()
	wait, clearRun := w.wait(step, a.time, run), step.ClearRun(a.clear)
	cost := step.ToGo.Seconds()
	if len(step.Calls) > 0 && clearRun-(step.Length-step.Calls[0].At) < t.Journey.Room() {
		cost += tooShortCost
	}
	if a.depth > 0 && len(step.Calls) == 0 && len(step.Next) > 0 {
		cost = path.Never.Seconds()
		for _, next := range step.Next {
			cost = min(cost, step.Cost.Seconds()+w.from(next, arrival{a.time + wait + run, clearRun, a.depth - 1}))
		}
	}
	w.known[id] = cost + wait
	return cost + wait
}

// wait returns the time that the train would lose to others on a step, which it comes to at some time.
func (w *weigher) wait(step *path.Step, enters, run float64) (wait float64) {
	w.granted(w.train, step, func(c *path.Claim, g *grant) bool {
		if c.Kind != path.Running || g.Kind != path.Running || !g.overlaps(c) || w.layout.Blocks[c.Resource].IsPoint() {
			return false
		}
		u := g.train
		if w.forecasts[u] == nil {
			const toClear = 4
			w.forecasts[u] = w.forecast(u, u.bestWay(toClear))
		}
		switch left := w.forecasts[u].clears(min(g.Far, u.End)) - enters; {
		case c.Side != g.Side:
			wait = max(wait, opposedCost+max(left, 0))
		case len(step.Calls) > 0 && left > 0:
			wait = max(wait, platformTakenCost+left)
		default:
			wait = max(wait, left-run-worthPassing)
		}
		return false
	})
	return wait
}

// Obstacle returns a train that will stand for a long time on every way that t has ahead of it, or nil.
func (p *Planner) Obstacle(t *Train) (obstacle *Train) {
	if !p.Obstructed {
		return nil
	}
	standsIn := func(step *path.Step) bool {
		u := p.granted(t, step, func(c *path.Claim, g *grant) bool {
			return g.train.Obstructs() && c.Kind == path.Running && g.Kind == path.Running && g.overlaps(c) && g.Near() < g.train.Front
		})
		obstacle = cmp.Or(obstacle, u)
		return u != nil
	}
	if u, _ := p.leader(t); u != nil && u.Obstructs() {
		return u
	}
	p.walks++
	var open func(at path.StepID, depth int) bool
	open = func(at path.StepID, depth int) bool {
		next := t.Journey.Following(at)
		return depth == 0 || len(next) == 0 || slices.ContainsFunc(next, func(id path.StepID) bool {
			step := &t.Journey.Steps[id]
			return t.Journey.Visit(id, p.walks) && !standsIn(step) && (len(step.Calls) > 0 || open(id, depth-1))
		})
	}
	if open(t.At, foresight) {
		return nil
	}
	return obstacle
}

// Obstructs reports whether a train is expected to stand where it is for long enough to be worth going round.
func (t *Train) Obstructs() bool { return t.stuck() || t.DepartIn > opposedCost }
