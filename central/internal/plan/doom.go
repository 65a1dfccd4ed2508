package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// doomed reports whether some train plainly cannot finish, which saves a search through everyone else's moves.
func (s *solver) doomed(moved *Train) bool {
	return s.Stayers && slices.ContainsFunc(s.met, s.walledIn) || s.headsOn(moved)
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
	_, ok := s.way(t, func(step *path.Step) bool { return !s.obstructs(t, step, parked) })
	return !ok
}

// obstructs reports whether one of some trains keeps t from running through a step.
func (p *Planner) obstructs(t *Train, step *path.Step, among func(*Train) bool) bool {
	return p.granted(t, step, func(c *path.Claim, g *grant) bool {
		if !among(g.train) {
			return false
		}
		_, ends := g.tailIn(c)
		return ends && c.Kind == path.Running || c.Excludes(&g.Claim) && g.overlaps(c)
	}) != nil
}

// headsOn reports whether a train and some other must each pass where the other is, and neither can get out of the way.
func (s *solver) headsOn(t *Train) bool {
	return s.opposed && !t.done && t.Entered() && slices.ContainsFunc(s.met, func(u *Train) bool {
		return u != t && !u.done && u.Entered() && s.mustMeet(t, u) && s.mustMeet(u, t)
	})
}

// mustMeet reports whether every way of t runs into other, with no refuge for t before it.
func (s *solver) mustMeet(t, other *Train) bool {
	s.walks++
	j, walk := t.Journey, s.walks
	var escapes func(at path.StepID, before blocks.Distance) bool
	escapes = func(at path.StepID, before blocks.Distance) bool {
		next := j.Steps[at].Next
		return len(next) == 0 || s.lenient && j.Steps[at].Last || slices.ContainsFunc(next, func(id path.StepID) bool {
			step := &j.Steps[id]
			if !j.Visit(id, walk) {
				return false
			}
			if s.granted(t, step, func(c *path.Claim, g *grant) bool {
				// Points that the other train will have left by then are no obstacle.
				return g.train == other && g.Far == other.End && faces(c, g)
			}) != nil {
				return false
			}
			run := step.ClearRun(before)
			return step.Refuge && run >= j.Room()+step.Standoff || escapes(id, run)
		})
	}
	return !escapes(t.At, t.clearRun())
}
