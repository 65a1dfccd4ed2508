package traffic

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
)

// A manoeuvre takes a train on to another place to wait, so that others may pass.
type manoeuvre struct {
	train *Train
	steps []stepID
	rank  rank
}

// rank is how likely a manoeuvre is to help, likeliest first.
type rank uint8

const (
	intoRefuge rank = iota // clear of points, beside a way that is free
	toStay                 // to where the train stays
	intoQueue              // behind another train
	ontoLine               // clear of points, but in the way
	ontoPoints
)

// manoeuvres lists what the trains of the search could do next.
func (s *solver) manoeuvres() (found []manoeuvre) {
	for _, t := range s.met {
		if t.done || t.yields() != nil || s.ahead(t) != nil || !t.Entered() && !t.obliged && !s.awaited(t) {
			continue
		}
		if t.Journey.Ending == Stays {
			if way, ok := s.wayOut(t, func(*Train) bool { return false }); ok {
				found = append(found, manoeuvre{t, way, toStay})
			}
		}
		s.places(t, func(steps []stepID, r rank) bool {
			found = append(found, manoeuvre{t, slices.Clone(steps), r})
			return r != intoRefuge
		})
	}
	slices.SortStableFunc(found, func(a, b manoeuvre) int { return cmp.Compare(a.rank, b.rank) })
	return found
}

// places offers each place that t could run to and wait at. The offer reports whether to look beyond.
func (s *solver) places(t *Train, offer func([]stepID, rank) bool) {
	s.walks++
	j, walk := t.Journey, s.walks
	var steps []stepID
	var from func(at stepID, clear blocks.Distance) bool
	from = func(at stepID, clear blocks.Distance) (moves bool) {
		for _, id := range j.following(at) {
			step := &j.steps[id]
			if s.conflict(t, step) != nil {
				continue
			}
			if moves = true; !j.visit(id, walk) {
				continue
			}
			steps = append(steps, id)
			run := step.clearRun(clear)
			fits := run >= j.room()+step.standoff
			switch {
			case s.queue(t, step) != nil:
				offer(steps, intoQueue)
			case fits && step.refuge:
				if offer(steps, intoRefuge) {
					from(id, run)
				}
			case fits:
				if !from(id, run) || !j.steps[step.next[0]].Plain {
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

// clearRun returns how much track before a step's end is clear of points, given that much before its start.
func (s *Step) clearRun(before blocks.Distance) blocks.Distance {
	switch {
	case s.fouls > 0:
		return s.Length - s.fouls
	case s.Turn:
		return s.Length
	default:
		return before + s.Length
	}
}

func (t *Train) clearRun() blocks.Distance {
	run := outside
	for i := range t.Claims {
		if c := &t.Claims[i]; c.Kind == locking && !c.ByFront && c.Lo == -outside {
			run = min(run, t.End-c.Until)
		}
	}
	return run
}

// doomed reports whether some train plainly cannot finish, which saves a search through everyone else's moves.
func (s *solver) doomed(top bool) bool {
	if s.Stayers && slices.ContainsFunc(s.met, s.walledIn) {
		return true
	}
	last := s.subject
	if !top {
		for _, m := range slices.Backward(s.moves) {
			if last = m.train; !last.done {
				break
			}
		}
	}
	return !last.done && slices.ContainsFunc(s.met, func(u *Train) bool { return u != last && !u.done && s.headOn(last, u) })
}

// walledIn reports whether an obliged train has no way past those that stay.
func (s *solver) walledIn(t *Train) bool {
	if t.done || !t.obliged {
		return false
	}
	parked := func(u *Train) bool { return u != nil && u.done }
	if parked(s.ahead(t)) {
		return true
	}
	_, ok := s.way(t, func(step *Step) bool { return !s.obstructs(t, step, parked) })
	return !ok
}

// obstructs reports whether one of some trains keeps t from running through a step.
func (p *Planner) obstructs(t *Train, step *Step, among func(*Train) bool) bool {
	return p.granted(t, step, func(c *claim, g *grant) bool {
		if !among(g.train) {
			return false
		}
		_, ends := g.tailIn(c)
		return ends && c.Kind == running || c.excludes(&g.claim) && g.overlaps(c)
	}) != nil
}

// headOn reports whether each of two trains must pass where the other is, and neither can get out of the way.
func (s *solver) headOn(a, b *Train) bool {
	return a.Entered() && b.Entered() && s.mustMeet(a, b) && s.mustMeet(b, a)
}

// mustMeet reports whether every way of t runs into other, with no refuge for t before it.
func (s *solver) mustMeet(t, other *Train) bool {
	s.walks++
	j, walk := t.Journey, s.walks
	var escapes func(at stepID, clear blocks.Distance) bool
	escapes = func(at stepID, clear blocks.Distance) bool {
		next := j.steps[at].next
		return len(next) == 0 || s.lenient && j.steps[at].last || slices.ContainsFunc(next, func(id stepID) bool {
			step := &j.steps[id]
			if !j.visit(id, walk) {
				return false
			}
			if s.granted(t, step, func(c *claim, g *grant) bool {
				// Points that the other train will have left by then are no obstacle.
				return g.train == other && g.Kind == running && g.Far == other.End && c.excludes(&g.claim) && g.overlaps(c)
			}) != nil {
				return false
			}
			run := step.clearRun(clear)
			return step.refuge && run >= j.room()+step.standoff || escapes(id, run)
		})
	}
	return !escapes(t.At, t.clearRun())
}
