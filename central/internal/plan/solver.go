package plan

import (
	"encoding/binary"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// How many dead ends a search for a plan may meet in each order. A request that is refused
// costs only time, as the old plan stands; a train with no plan is worth more.
const (
	quick    = 4
	thorough = 2000
)

// workPerEffort also bounds a search by the claims that it looks at, so that no one report delays the rest for long.
const workPerEffort = 75_000

// A solver looks for moves that take one train to the end of its journey, or back to its plan,
// and with it every train that had to be moved out of its way. It only proposes them.
type solver struct {
	*board    // scratch
	signalled bool
	subject   *Train
	effort    int
	budget    int // what is left of it
	mostWork  int
	order     order
	lenient   bool // trains may end at their last visit
	opposed   bool // a train has been found facing another
	guessed   bool // a train had a way out that is only expected

	round   uint64
	met     []*Train
	trail   []undo
	moves   []played
	seen    map[string]bool
	vouched bool
	blocker *Train // the first train found in the subject's way
}

// solving is the solver's notes on a scratch train.
type solving struct {
	met, running bool
	tried        uint64
	stepsBefore  uint64
}

type undo struct {
	train  *Train
	before progress
	claims int
}

// solver begins a search for the plans of some trains. The first is its subject.
func (p *Planner) solver(effort int, trains ...*Train) *solver {
	s := &solver{board: p.scratch.wipe(), signalled: p.signalled, effort: effort, mostWork: p.work + min(effort, thorough/100)*workPerEffort}
	s.subject = s.own(trains[0])
	for _, t := range trains {
		s.meet(s.own(t))
		s.oblige(s.own(t))
	}
	return s
}

// begin makes the subject's first move one for which the planner has found the track free.
func (s *solver) begin(first path.StepID) *solver {
	if s.vouched = first != blocks.None; s.vouched {
		s.play(s.subject, first)
	}
	return s
}

// solve proposes a change that takes every train that it moves to the end of its journey, or returns nil.
func (s *solver) solve() *proposal { return s.propose(s.searchAll()) }

func (s *solver) propose(solved bool) *proposal {
	if !solved {
		return nil
	}
	plan := &proposal{moves: s.moves, vouched: s.vouched}
	for _, t := range s.met {
		if t.ending != nil {
			plan.ends = append(plan.ends, *t.ending)
		} else if t.obliged {
			plan.ends = append(plan.ends, ending{train: t.self()})
		}
	}
	return plan
}

// A mark is a moment of the search that it can go back to.
type mark struct{ trail, moves int }

func (s *solver) mark() mark { return mark{len(s.trail), len(s.moves)} }

func (s *solver) save(t *Train) { s.trail = append(s.trail, undo{t, t.progress, len(t.Claims)}) }

func (s *solver) rewind(to mark) {
	s.era++
	for _, u := range slices.Backward(s.trail[to.trail:]) {
		for _, c := range slices.Backward(u.train.Claims[u.claims:]) {
			if c.Kind != path.Road {
				r := s.resource(c.Resource)
				r.grants = r.grants[:len(r.grants)-1]
			}
		}
		u.train.progress, u.train.Claims = u.before, u.train.Claims[:u.claims]
	}
	s.trail, s.moves = s.trail[:to.trail], s.moves[:to.moves]
}

// meet brings a train into the search, and reports whether it is new to it.
func (s *solver) meet(t *Train) bool {
	if t.met {
		return false
	}
	t.met, t.stepsBefore = true, t.Steps
	s.met = append(s.met, t)
	s.guessed = s.guessed || t.Journey.Ending == path.Unknown
	s.settle(t)
	return true
}

// oblige notes that the search must take a train to its end, as its old plan will not do.
func (s *solver) oblige(t *Train) {
	if !t.obliged {
		s.save(t)
		t.obliged = true
	}
}

func (s *solver) play(t *Train, id path.StepID) {
	s.oblige(t)
	s.save(t)
	s.take(t, id)
	s.moves = append(s.moves, played{t.self(), id})
	s.settle(t)
}

// settle runs a train up behind the one ahead, and reports whether it moved.
func (s *solver) settle(t *Train) bool {
	if t.done || !t.Entered() {
		return false
	}
	before := undo{t, t.progress, len(t.Claims)}
	moved := s.runUp(t)
	if t.progress != before.before {
		s.trail = append(s.trail, before)
	}
	if leader, _ := s.leader(t); leader != nil && s.meet(leader) {
		return s.settle(t) || moved
	}
	return moved
}

// searchAll searches in each order: briefly, and then at length if the effort allows.
func (s *solver) searchAll() bool {
	// Over many laps, a plan in which all keep moving is nearer to what will happen, and so needs less mending.
	laps := len(s.subject.Journey.Steps) > 2*len(s.layout.Blocks)
	if laps && s.circulate(false) || s.clearAll() || s.circulate(true) {
		return true
	}
	for _, budget := range slices.Compact([]int{quick, s.effort}) {
		for s.order = range orders {
			clear(s.seen)
			if s.budget = budget; s.branch() {
				return true
			}
			if s.budget > 0 {
				return false // every manoeuvre was tried, so another order will not help
			}
		}
	}
	return false
}

// branch reports whether the obliged trains can all be taken to their ends, and leaves them there if so.
func (s *solver) branch() bool {
	manoeuvres := s.manoeuvres()
	if len(manoeuvres) == 0 {
		s.budget--
	}
	for _, m := range manoeuvres {
		if s.work > s.mostWork {
			s.budget = 0
		}
		if s.budget <= 0 {
			break
		}
		before := s.mark()
		for _, id := range m.steps {
			s.play(m.train, id)
		}
		switch {
		case s.clearAll():
			return true
		case s.repeats():
			s.budget--
		case s.branch():
			return true
		}
		s.rewind(before)
	}
	return false
}

// clearAll lets every train leave that can, which never does harm. It reports whether no obliged train is left.
func (s *solver) clearAll() bool {
	for changed := true; changed; {
		s.walks++
		s.round = s.walks
		before := len(s.trail)
		finished := true
		for i := 0; i < len(s.met); i++ {
			if t := s.met[i]; t.obliged && !t.done {
				s.clear(t)
			}
		}
		for i := 0; i < len(s.met); i++ {
			t := s.met[i]
			s.settle(t)
			finished = finished && (t.done || !t.obliged)
		}
		if finished {
			return true
		}
		for i := 0; i < len(s.met); i++ {
			s.clear(s.met[i])
		}
		changed = len(s.trail) > before
	}
	return false
}

// clear takes a train off the railway if nothing is in its way that cannot itself be cleared.
func (s *solver) clear(t *Train) bool {
	if t.done || t.tried == s.round {
		return t.Rear == gone
	}
	t.tried = s.round
	s.meet(t)
	if !t.Entered() && !t.obliged && !s.awaited(t) {
		return false
	}
	way, ok := s.wayOut(t, s.remove)
	if !ok {
		return false
	}
	if t.Journey.Ending != path.Stays || len(way) == 0 {
		s.finish(t, way)
	}
	return t.Rear == gone
}

// finish ends a train's journey, by a way that is free.
func (s *solver) finish(t *Train, way []path.StepID) {
	if t.Journey.Ending == path.Stays {
		s.park(t)
		return
	}
	s.oblige(t)
	s.save(t)
	for _, id := range way {
		s.moves = append(s.moves, played{t.self(), id})
	}
	t.leave()
}

// remove gets a train out of another's way, and reports whether the way is worth another look.
func (s *solver) remove(t *Train) bool {
	if s.blocker == nil && t != s.subject {
		s.blocker = t.self()
	}
	return s.meet(t) || s.clear(t)
}

// park ends the journey of a train that stays. Whoever was to pass there needs a new plan.
func (s *solver) park(t *Train) {
	s.oblige(t)
	s.save(t)
	t.done = true
	for _, u := range s.dependents(t, never) {
		if u.Planned {
			s.meet(u)
			s.oblige(u)
		}
	}
}

// awaited reports whether a train in the search yields to t.
func (s *solver) awaited(t *Train) bool {
	return slices.ContainsFunc(s.met, func(u *Train) bool { return s.yields(u) == t })
}

// wayOut returns the steps by which t could run to its end. It offers each
// train in the way to remove, which reports whether to look again.
func (s *solver) wayOut(t *Train, remove func(*Train) bool) ([]path.StepID, bool) {
	for u := s.ahead(t); u != nil; u = s.ahead(t) {
		if !remove(u) {
			return nil, false
		}
	}
	for w := s.yields(t); w != nil; w = s.yields(t) {
		if !remove(w) {
			return nil, false
		}
	}
	return s.way(t, func(step *path.Step) bool {
		for {
			u := s.conflict(t, step)
			if u == nil {
				u = s.queue(t, step)
			} else if !s.opposed {
				s.opposed = s.granted(t, step, faces) != nil
			}
			if u == nil || !remove(u) {
				return u == nil
			}
		}
	})
}

// way returns the best way to the end of t's journey over steps that are open.
func (s *solver) way(t *Train, open func(*path.Step) bool) (way []path.StepID, ok bool) {
	s.walks++
	j, walk := t.Journey, s.walks
	var from func(at path.StepID) bool
	from = func(at path.StepID) bool {
		next := j.Following(at)
		if len(next) == 0 || s.lenient && at != blocks.None && j.Steps[at].Last {
			return true
		}
		for _, id := range next {
			if j.Visit(id, walk) && open(&j.Steps[id]) && from(id) {
				way = append(way, id)
				return true
			}
		}
		return false
	}
	ok = from(t.At)
	slices.Reverse(way)
	return way, ok
}

// repeats reports whether the trains have stood like this before in the search.
func (s *solver) repeats() bool {
	var state []byte
	for i, t := range s.met {
		if t.Steps != t.stepsBefore {
			at := int64(t.At)
			if t.done {
				at = blocks.None
			}
			state = binary.AppendVarint(binary.AppendVarint(state, int64(i)), at)
		}
	}
	if s.seen == nil {
		s.seen = map[string]bool{}
	}
	repeated := s.seen[string(state)]
	s.seen[string(state)] = true
	return repeated
}
