package plan

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A manoeuvre takes a train on to another place to wait, so that others may pass.
type manoeuvre struct {
	train *Train
	steps []path.StepID
	rank  rank
	key   int64 // orders those of one rank
}

// rank is how likely a manoeuvre is to help, likeliest first.
type rank uint8

const (
	subjectAside rank = iota // the subject gets out of the way, which is all that the old plan may lack
	asPlanned                // the old plan has the train wait there
	aside                    // a train that is in the way gets out of it
	toStay                   // to where the train stays
	intoRefuge               // clear of points, beside a way that is free
	intoPair                 // beside a train that goes the same way, so that nothing can come the other
	intoQueue                // behind another train
	ontoLine                 // clear of points, but in the way
	ontoPoints
)

// An order is one in which to try manoeuvres. A bad early choice shows only
// much later, so a few short searches that start differently beat one long one.
type order uint8

const (
	subjectThenPlan order = iota
	planFirst
	othersFirst
	subjectFirst
	orders
)

// manoeuvres lists what the trains of the search could do next, likeliest first.
func (s *solver) manoeuvres() (found []manoeuvre) {
	for i, t := range s.met {
		if t.done || s.yields(t) != nil || s.ahead(t) != nil || !t.Entered() && !t.obliged && !s.awaited(t) {
			continue
		}
		key := int64(i)
		if s.order == othersFirst {
			key = -key
		}
		if t.Journey.Ending == path.Stays {
			if way, ok := s.wayOut(t, func(*Train) bool { return false }); ok {
				found = append(found, manoeuvre{t, way, toStay, key})
			}
		}
		if steps, planKey := s.planned(t); steps != nil && s.order <= planFirst {
			found = append(found, manoeuvre{t, steps, asPlanned, planKey})
		}
		inTheWay := !t.Entered() || !t.Step().Refuge || !t.standsClear() || s.paired(t, t.Step())
		s.places(t, func(steps []path.StepID, r rank) bool {
			m := manoeuvre{t, slices.Clone(steps), r, key}
			switch {
			case r == intoRefuge && inTheWay && t == s.subject && s.order == subjectThenPlan:
				m.rank = subjectAside
			case r == intoRefuge && inTheWay:
				m.rank = aside
			}
			// A grant that is not needed is not worth a plan in which opposing trains shuffle past each other.
			if m.rank <= aside || s.effort > quick || !s.opposed {
				found = append(found, m)
			}
			return r != intoRefuge
		})
	}
	slices.SortStableFunc(found, func(a, b manoeuvre) int { return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.key, b.key)) })
	return found
}

// planned returns a train's next unbroken run of moves in the old plan, if that is free and is not its way out.
func (s *solver) planned(t *Train) (steps []path.StepID, key int64) {
	first := -1
	for _, id := range t.next() {
		first = max(first, t.planIndex(id))
	}
	if first < 0 {
		return nil, 0
	}
	key = t.Plan[first].Key
	for _, m := range slices.Backward(t.Plan[:first+1]) {
		if m.Key != key {
			return steps, key
		}
		step := &t.Journey.Steps[m.Step]
		if s.conflict(t, step) != nil {
			break
		}
		if steps = append(steps, m.Step); s.queue(t, step) != nil {
			return steps, key
		}
	}
	return nil, 0
}

// paired reports whether a train that goes the same way waits beside the end of a step.
func (s *solver) paired(t *Train, step *path.Step) bool {
	for _, on := range step.Beside {
		grants := s.grantsOf(path.BlockResource(on.Block()))
		for i := range grants {
			if g := &grants[i]; g.train != t && g.Kind == path.Running && g.Side == path.Side(on.Direction()) && g.Far == g.train.End && g.live() {
				return true
			}
		}
	}
	return false
}

// places offers each place that t could run to and wait at. The offer reports whether to look beyond.
func (s *solver) places(t *Train, offer func([]path.StepID, rank) bool) {
	s.walks++
	j, walk := t.Journey, s.walks
	var steps []path.StepID
	var from func(at path.StepID, before blocks.Distance) bool
	from = func(at path.StepID, before blocks.Distance) (moves bool) {
		for _, id := range j.Following(at) {
			step := &j.Steps[id]
			if s.conflict(t, step) != nil {
				continue
			}
			if moves = true; !j.Visit(id, walk) {
				continue
			}
			steps = append(steps, id)
			run := step.ClearRun(before)
			fits := t.fits(step, run)
			switch {
			case s.queue(t, step) != nil:
				offer(steps, intoQueue)
			case fits && step.Refuge:
				r := intoRefuge
				if s.paired(t, step) {
					r = intoPair
				}
				if offer(steps, r) {
					from(id, run)
				}
			case fits:
				if !from(id, run) || !j.Steps[step.Next[0]].Plain {
					offer(steps, ontoLine)
				}
			case !from(id, run):
				offer(steps, ontoPoints)
			}
			steps = steps[:len(steps)-1]
		}
		return moves
	}
	from(t.At, t.clearRun())
}
