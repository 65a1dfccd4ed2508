// Package plan is traffic control: it picks among each train's ways and platforms,
// and decides which train is next at each point. It is not vital: the vital core
// treats what it grants as a request, and checks every metre itself.
//
// It rules out deadlock by always holding a plan: an order of grants by which
// every train gets to the end of its journey. A request that keeps to the plan is
// granted as soon as the track is free. Any other is granted only if the solver
// proposes a plan that begins with it, and the checker accepts that. A dispatching
// policy can only make a train wait, and for a bounded time.
package plan

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/path"
)

// Planner is the state of traffic control. Like the kernel, it is deterministic.
type Planner struct {
	*path.Network
	board
	scratch   board
	signalled bool
	waiting   []*Train // in order of ticket
	changed   []*Train // whose journey or plan the store lacks

	ledger
	Dispatching
}

// Dispatching is the policy, which is nil for first come, first served, and how long it may hold a train at one place.
type Dispatching struct {
	Policy      dispatch.Policy
	LongestHold time.Duration
}

// ledger is the counters that decisions depend on.
type ledger struct {
	First, Last int64 // the range of the plan's keys
	Tickets     uint64
	Version     uint64 // grows whenever a refused request might succeed
	// Obstructed means that some train was an obstacle, when that was last looked at.
	Obstructed bool
}

// Train is a train as traffic control sees it.
type Train struct {
	Name    string
	Journey *path.Journey `json:"-"`
	progress
	Outlook
	// Idle means that it has nowhere to go, or may not go there.
	Idle bool
	// CallAt is where it calls next, and Reach where the track that it holds ends.
	CallAt, Reach blocks.Distance
	// Blocker is the train for which its last request was refused, if one is known.
	Blocker *Train `json:"-"`

	// Granted is the steps that it has been granted and may still need, and Claims is theirs.
	Granted []Stage
	Claims  []path.Claim
	Planned bool   // the plan takes it to the end of its journey
	Plan    []Move // the part of that still to come, last move first
	wait
	yieldsTo *Train
	heldFor  *Train
	obstacle *Train // what the last search for a plan ran into

	indexes    []int32 // by step: where it may be in Plan
	edition    uint32  // of the moves that are added now
	replanning bool    // its Plan is of another journey
	unsaved    Unsaved

	// double is its copy on the scratch board, which points back by original.
	double, original *Train
	copy             uint64
	solving
}

// A Stage is a step, with the place on the train's odometer at which it ends.
type Stage struct {
	Step path.StepID
	End  blocks.Distance
}

// progress is how far a train has come.
type progress struct {
	// Rear and Front are on its odometer. The kernel moves them forward.
	Rear, Front blocks.Distance
	// End is where what it has been granted ends.
	End   blocks.Distance
	At    path.StepID // the step granted last; None before an offered train's first
	Steps uint64      // how many it has been granted

	// These are for the scratch board.
	done, obliged bool
	ending        *ending
	passed        int // how many of its claims lie behind it
}

// New returns traffic control for a layout. Routes are nil under moving block.
func New(layout *blocks.Layout, routes []path.Route) *Planner {
	count := path.SpareResource(layout, 0)
	for _, route := range routes {
		for _, lock := range route.Locks {
			count = max(count, lock.Resource+1)
		}
	}
	p := &Planner{Network: path.NewNetwork(layout, routes), signalled: len(routes) > 0}
	p.board = board{layout: layout, book: &book{make([][]booking, count)}, resources: make([]resource, count), tally: &tally{}}
	p.scratch = p.board
	p.scratch.resources, p.scratch.real = make([]resource, count), &p.board
	return p
}

// Entered reports whether the train has been granted the track under it.
func (t *Train) Entered() bool { return t.At != blocks.None }

// Step returns the step that it was granted last.
func (t *Train) Step() *path.Step { return &t.Journey.Steps[t.At] }

// Ahead yields the steps that it is likeliest to be granted next.
func (t *Train) Ahead(yield func(*path.Step) bool) { t.Journey.After(t.At)(yield) }

// BlockedBy names the train for which traffic control keeps this one waiting, or returns "".
func (t *Train) BlockedBy() string {
	if t.Blocker != nil && t.Blocker.Journey != nil {
		return t.Blocker.Name
	}
	return ""
}

// Forks reports whether it has a choice of next step.
func (t *Train) Forks() bool { return len(t.next()) > 1 }

func (t *Train) next() []path.StepID { return t.Journey.Following(t.At) }

// Place gives a train a journey, and plans it only when it first asks for a step.
// That is sound while no train has a plan, or for one that is not on the track.
func (p *Planner) Place(t *Train, j *path.Journey) {
	p.begin(t, j)
	p.unplan(t)
}

// Force gives a train a journey, whether or not there is a plan for it.
func (p *Planner) Force(t *Train, j *path.Journey) {
	p.Place(t, j)
	if t.Entered() && !p.secure(t) {
		p.abandon(t)
	}
}

// Try gives a train a journey unless that would lose it its plan.
func (p *Planner) Try(t *Train, j *path.Journey) bool {
	if !t.Entered() || !t.Planned && !p.secure(t) {
		p.Force(t, j)
		return true
	}
	return p.TryTogether(Change{t, j, j.Start})
}

// A Change is a new journey for a train, with its rear where it will be.
type Change struct {
	Train   *Train
	Journey *path.Journey
	Rear    blocks.Distance
}

// TryTogether gives some trains new journeys if there is a plan for them all, and otherwise changes nothing.
func (p *Planner) TryTogether(changes ...Change) bool {
	trains, before := make([]*Train, len(changes)), make([]Train, len(changes))
	for i, c := range changes {
		t := c.Train
		trains[i], before[i] = t, Train{Journey: t.Journey, progress: t.progress, Claims: slices.Clone(t.Claims), Granted: t.Granted}
		p.begin(t, c.Journey)
		t.Rear, t.replanning = c.Rear, true
	}
	secured := p.secure(trains...)
	for i, t := range trains {
		if t.replanning = false; secured {
			continue
		}
		p.drop(t, true)
		t.Journey, t.progress, t.Granted = before[i].Journey, before[i].progress, before[i].Granted
		for _, c := range before[i].Claims {
			p.serial++
			c.Serial = p.serial
			p.add(t, c)
		}
	}
	return secured
}

func (p *Planner) begin(t *Train, j *path.Journey) {
	p.drop(t, true)
	p.withdraw(t)
	p.Version++
	p.note(t, NewJourney)
	t.Journey, t.At, t.End, t.Rear, t.Granted = j, blocks.None, j.Start, j.Start, nil
	if j.Offered {
		t.Steps++ // it has lost its plan, so nobody may go on giving way to it
	} else {
		p.grant(t, 0)
	}
}

// grant gives a train a step, and forgets those that it has left behind.
func (p *Planner) grant(t *Train, id path.StepID) {
	p.drop(t, false)
	for len(t.Granted) > 0 && t.isPast(t.Granted[0]) {
		t.Granted = t.Granted[1:]
	}
	p.take(t, id)
	t.Granted = append(t.Granted, Stage{id, t.End})
}

func (t *Train) isPast(s Stage) bool {
	step := &t.Journey.Steps[s.Step]
	return s.End <= t.Rear && !slices.ContainsFunc(step.Claims, func(c path.Claim) bool { return s.End-step.Length+c.Until > t.Rear })
}

// Remove takes a train off the railway.
func (p *Planner) Remove(t *Train) {
	p.drop(t, true)
	p.withdraw(t)
	p.unplan(t)
	p.changed = slices.DeleteFunc(p.changed, func(other *Train) bool { return other == t })
	p.Version++
	t.Steps++
	t.Journey = nil
}

// Overlapping returns the other trains that have been granted track under a train, or a lock that it needs.
func (p *Planner) Overlapping(t *Train) (others []*Train) {
	p.granted(t, &t.Journey.Steps[0], func(c *path.Claim, g *grant) bool {
		if (c.Excludes(&g.Claim) || c.Kind == path.Running && g.Kind == path.Running) && g.overlaps(c) && !slices.Contains(others, g.train) {
			others = append(others, g.train)
		}
		return false
	})
	return others
}

// Claimant returns the train that has been granted a point, or nil.
func (p *Planner) Claimant(point blocks.PointID) *Train {
	return p.user(path.FoulResource(p.layout, p.layout.Points[point].Legs[blocks.Normal]))
}

// MachineUser returns a train that needs a machine to stay as it was granted, or nil.
func (p *Planner) MachineUser(machine blocks.MachineID) *Train {
	return p.user(path.MachineResource(p.layout, machine))
}

func (p *Planner) user(id path.Resource) *Train {
	grants := p.grantsOf(id)
	for i := range grants {
		if grants[i].live() {
			return grants[i].train
		}
	}
	return nil
}
