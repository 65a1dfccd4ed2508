package plan

import (
	"slices"

	"example.com/utcs/central/internal/path"
)

// How many steps one train is moved on to find a place to wait, how many are tried for all
// trains together, and how many may link that place to the old plan.
const (
	longestLink  = 4
	farthestWait = 16
	mostTried    = 100
)

// mend proposes a change that only moves trains to where they can wait to take up their plans again, or returns nil.
func (s *solver) mend() *proposal {
	s.budget = mostTried
	return s.propose(s.vouched && s.settleDown(s.subject) || s.shunt(s.subject))
}

// shunt moves a train on to where it can wait, or off the railway, and reports whether it could.
func (s *solver) shunt(t *Train) bool {
	if t.running || t.Rear == gone || t != s.subject && (!t.Entered() || !t.Planned) {
		return false
	}
	s.save(t)
	t.running, t.done, t.ending = true, false, nil
	defer func() { t.running = false }()
	s.walks++
	return s.moveOn(t, s.walks, farthestWait)
}

func (s *solver) moveOn(t *Train, walk uint64, most int) bool {
	if !s.makeWay(func() *Train { return s.ahead(t) }) || most == 0 {
		return false
	}
	if len(t.next()) == 0 && t.Journey.Ending != path.Stays {
		s.finish(t, nil)
		return true
	}
	if !s.makeWay(func() *Train { return s.yields(t) }) {
		return false
	}
	for _, id := range s.loopsFirst(t) {
		step, before := &t.Journey.Steps[id], s.mark()
		s.budget--
		if s.budget > 0 && t.Journey.Visit(id, walk) && s.makeWay(func() *Train { return s.conflict(t, step) }) {
			s.play(t, id)
			if s.makeWay(func() *Train { return s.ahead(t) }) && (s.settleDown(t) || s.moveOn(t, walk, most-1)) {
				return true
			}
		}
		s.rewind(before)
	}
	return false
}

// makeWay moves on each train that is found to be in the way, and reports whether none is left.
func (s *solver) makeWay(inTheWay func() *Train) bool {
	for u := inTheWay(); u != nil; u = inTheWay() {
		if !s.meet(u) && !s.settle(u) && !s.shunt(u) {
			return false
		}
	}
	return true
}

// loopsFirst returns a train's next steps: first those that are free, and of each kind the best way last.
func (s *solver) loopsFirst(t *Train) []path.StepID {
	next := t.next()
	if len(next) < 2 {
		return next
	}
	var free, taken []path.StepID
	for _, id := range append(slices.Clone(next[1:]), next[0]) {
		if s.inTheWay(t, &t.Journey.Steps[id]) == nil {
			free = append(free, id)
		} else {
			taken = append(taken, id)
		}
	}
	return append(free, taken...)
}

// settleDown ends a train's moves where it stands, if it may wait there.
func (s *solver) settleDown(t *Train) bool {
	if len(t.Plan) == 0 || t.replanning {
		return false
	}
	// A train whose plan is mostly one run goes back to that, so that earlier detours do not pile up.
	e, last := ending{train: t.self()}, t.Plan[0].Key
	alone := t.Plan[len(t.Plan)/2].Key == last
	for at := t.At; len(e.link) <= longestLink && len(t.Journey.Following(at)) > 0; {
		for _, id := range t.Journey.Following(at) {
			if i := t.planIndex(id); i >= 0 && (!alone || t.Plan[i].Key == last) {
				e.kept = i + 1
				if s.mayWait(t, &e, s.signalled) != nil {
					return false
				}
				s.save(t)
				t.done, t.ending = true, &e
				return true
			}
		}
		at = t.Journey.Following(at)[0]
		e.link = append(e.link, at)
	}
	return false
}
