package plan

import (
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// How many dead ends a search for a plan may meet under each policy. A request that is refused
// costs only time, as the old plan stands; a train with no plan is worth more.
const (
	quick    = 4
	thorough = 2000
)

// workPerEffort also bounds a search by the claims that it looks at, so that no one report delays the rest for long.
const workPerEffort = 75_000

// gone is the odometer of a train that has left.
const gone = blocks.Distance(math.MaxInt64 / 2)

// A solver looks for moves that take one train to the end of its journey, and
// with it every train that had to be moved out of its way. Those moves can go in
// front of the old plan, which only gains by the trains that are gone.
//
// It plays the moves on the planner itself, and takes them all back.
type solver struct {
	*Planner
	subject  *Train
	effort   int
	budget   int // what is left of it
	mostWork int
	policy   policy
	shuffle  uint64 // if not 0, it disturbs the policy's order
	lenient  bool   // trains may end at their last visit
	opposed  bool   // a train has been found facing another
	bounded  bool   // it gave up at its bound, so there may yet be a plan
	guessed  bool   // a train had a way out that is only expected

	id, round uint64
	met       []*Train
	trail     []undo
	moves     []played
	seen      map[uint64]bool
	recalls   map[*Train][]move
	blocker   *Train // the first train found in the subject's way
}

// solving is the solver's notes on a train.
type solving struct {
	metBy, tried uint64
	stepsBefore  uint64
	replanning   bool // its Plan is of another journey
}

type undo struct {
	train  *Train
	before progress
	claims int
}

type played struct {
	train *Train
	step  path.StepID
}

func byName(a, b *Train) int { return strings.Compare(a.Name, b.Name) }

func (p *Planner) solver(subject *Train, effort int) *solver {
	p.walks++
	return &solver{Planner: p, subject: subject, effort: effort, mostWork: p.work + min(effort, thorough/100)*workPerEffort, id: p.walks}
}

// solve looks for a plan in which the subject is first granted a step, or None, and adopts it.
func (s *solver) solve(first path.StepID) bool {
	serial := s.serial
	s.meet(s.subject)
	s.oblige(s.subject)
	if first != blocks.None {
		s.play(s.subject, first)
	}
	solved := s.searchAll()
	var done []*Train
	for _, t := range s.met {
		if solved && t.done && t.obliged {
			done = append(done, t)
		}
	}
	moves := s.moves
	s.rewind(mark{})
	s.serial = serial
	if !solved {
		return false
	}
	s.First -= int64(len(moves))
	plans := make(map[*Train][]move, len(done))
	for i, m := range moves {
		plans[m.train] = append(plans[m.train], move{m.step, s.First + int64(i)})
	}
	for _, t := range done {
		s.replace(t, plans[t], true)
	}
	return true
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
				r := &s.resources[c.Resource]
				r.grants = r.grants[:len(r.grants)-1]
			}
		}
		u.train.progress, u.train.Claims = u.before, u.train.Claims[:u.claims]
	}
	s.trail, s.moves = s.trail[:to.trail], s.moves[:to.moves]
}

// meet brings a train into the search, and reports whether it is new to it.
func (s *solver) meet(t *Train) bool {
	if t.metBy == s.id {
		return false
	}
	t.metBy, t.stepsBefore = s.id, t.Steps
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
	s.moves = append(s.moves, played{t, id})
	s.settle(t)
}

// settle runs a train as far as its grants and the train ahead let it, and reports whether it moved.
func (s *solver) settle(t *Train) bool {
	if t.done || !t.Entered() {
		return false
	}
	it, step, rules := &t.Journey.Itinerary, t.Step(), &s.layout.Rules
	if start := t.End - step.Length; step.Turn && t.Rear < start {
		s.save(t)
		t.Rear, t.Front = start, start+min(it.Length, step.Length)
	}
	limit := t.End - step.Standoff
	leader, tail := s.leader(t)
	if leader != nil && s.meet(leader) {
		leader, tail = s.leader(t)
	}
	if leader != nil {
		limit = min(limit, tail-rules.Margin)
	}
	for _, c := range slices.Backward(t.Claims[t.passed:]) {
		if short := c.Near() - rules.CrossingMargin; c.Kind == path.Road && c.Near() >= t.Front-it.Error && limit > short && limit < c.Far+it.Room() {
			limit = short
		}
	}
	s.work += len(t.Claims) - t.passed
	front := limit - it.Standoff
	if front <= t.Front {
		return false
	}
	s.save(t)
	t.Front, t.Rear = front, max(t.Rear, front-it.Length)
	for t.passed < len(t.Claims) && t.Claims[t.passed].Until <= t.Rear && t.Claims[t.passed].Far <= t.Rear {
		t.passed++
	}
	return true
}

// searchAll searches under each policy: briefly, and then at length if the effort allows.
func (s *solver) searchAll() bool {
	if s.clearAll() {
		return true
	}
	if s.doomed(s.subject) {
		return false
	}
	if s.circulate() {
		return true
	}
	if s.effort > quick && s.subject.Setbacks > 0 {
		return s.searchShuffled()
	}
	for _, budget := range slices.Compact([]int{quick, s.effort}) {
		for s.policy = 0; s.policy < policies; s.policy++ {
			clear(s.seen)
			if s.budget = budget; s.branch() {
				return true
			}
			if s.budget > 0 {
				return false // every manoeuvre was tried, so another order will not help
			}
		}
	}
	s.bounded = true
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
		case s.headsOn(m.train):
			// This is seen at once, and costs too little to count.
		case s.clearAll():
			return true
		case s.repeats() || s.doomed(m.train):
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
		s.moves = append(s.moves, played{t, id})
	}
	t.Rear, t.Front, t.done = gone, gone, true
	t.Steps++
}

// remove gets a train out of another's way, and reports whether the way is worth another look.
func (s *solver) remove(t *Train) bool {
	if s.blocker == nil && t != s.subject {
		s.blocker = t
	}
	return s.meet(t) || s.clear(t)
}

// park ends the journey of a train that stays. Whoever was to pass there needs a new plan.
func (s *solver) park(t *Train) {
	s.oblige(t)
	s.save(t)
	t.done = true
	for _, u := range s.dependents(t) {
		if u.Planned {
			s.meet(u)
			s.oblige(u)
		}
	}
}

// awaited reports whether a train in the search yields to t.
func (s *solver) awaited(t *Train) bool {
	return slices.ContainsFunc(s.met, func(u *Train) bool { return u.yields() == t })
}

// yields returns the train that must be granted a step before t is.
func (t *Train) yields() *Train {
	if t.yieldsTo != nil && t.yieldsTo.Steps == t.YieldsUntil {
		return t.yieldsTo
	}
	return nil
}

// wayOut returns the steps by which t could run to its end. It offers each
// train in the way to remove, which reports whether to look again.
func (s *solver) wayOut(t *Train, remove func(*Train) bool) ([]path.StepID, bool) {
	for u := s.ahead(t); u != nil; u = s.ahead(t) {
		if !remove(u) {
			return nil, false
		}
	}
	for w := t.yields(); w != nil; w = t.yields() {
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

// ahead returns the train that keeps t from the end of what it has been granted, if t must get there before it goes on.
func (p *Planner) ahead(t *Train) *Train {
	if !t.Entered() {
		return nil
	}
	if leader, tail := p.leader(t); tail < t.End || t.Step().Halts || t.Step().Exit {
		return leader
	}
	return nil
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
	var sum uint64
	for i, t := range s.met {
		if t.Steps != t.stepsBefore {
			at := uint64(t.At) << 1
			if t.done {
				at = 1
			}
			sum += mix(uint64(i)<<32 | at) // mixed, so that sums do not match by chance
		}
	}
	if s.seen == nil {
		s.seen = map[uint64]bool{}
	}
	repeated := s.seen[sum]
	s.seen[sum] = true
	return repeated
}
