// Package plan is traffic control: it picks among each train's ways and platforms,
// and decides which train is next at each point. It is not vital: the vital core
// treats what it grants as a request, and checks every metre itself.
//
// It rules out deadlock by always holding a plan: an order of grants by which
// every train gets to the end of its journey. A request that keeps to the plan is
// granted as soon as the track is free. Any other is granted only if a new plan
// can be found that begins with it.
package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// Planner is the state of traffic control. Like the kernel, it is deterministic.
type Planner struct {
	*path.Network
	layout    *blocks.Layout
	resources []resource
	waiting   []*Train // in order of ticket
	replanned []*Train

	ledger
	serial uint64
	walks  uint64 // numbers the walks over journeys
	era    uint64 // grows whenever a lapsed grant could live again, or move in its list
	work   int    // claims looked at
}

// ledger is the counters that decisions depend on.
type ledger struct {
	First, Last int64 // the range of the plan's keys
	Tickets     uint64
	Version     uint64 // grows whenever a refused request might succeed
	Stayers     bool   // some train has had a journey on which it stays
}

// A resource lists who has it, and who is planned to.
type resource struct {
	grants   []grant
	bookings []booking
	// The first lapsed of its grants are known to have lapsed, for as long as the planner's era is still this one.
	lapsed int
	era    uint64 // in order of key
}

// grantsOf returns the grants of a resource, less those at the front that have
// lapsed. Over many laps of a ring, the solver leaves very many behind it.
func (p *Planner) grantsOf(id path.Resource) []grant {
	r := &p.resources[id]
	if r.era != p.era {
		r.lapsed, r.era = 0, p.era
	}
	for r.lapsed < len(r.grants) && !r.grants[r.lapsed].live() {
		r.lapsed++
	}
	return r.grants[r.lapsed:]
}

func (r *resource) revoke(serial uint64) {
	r.grants = slices.DeleteFunc(r.grants, func(g grant) bool { return g.Serial == serial })
}

// Train is a train as traffic control sees it.
type Train struct {
	Name    string
	Journey *path.Journey `json:"-"`
	progress
	// Idle means that it has nowhere to go, or may not go there.
	Idle bool
	// DepartIn is how many seconds more it will dwell, and CallAt is where it calls
	// next. They tell which platform will come free first.
	DepartIn float64
	CallAt   blocks.Distance
	// Reach is where the track that it holds ends.
	Reach blocks.Distance
	// Blocker is the train for which its last request was refused, if one is known.
	Blocker *Train `json:"-"`

	Claims  []path.Claim
	Planned bool   // the plan takes it to the end of its journey
	Plan    []move // the part of that still to come
	// Recalled is the plan that it last had, while it has none.
	Recalled  []Waypoint `json:",omitempty"`
	replanned bool
	wait
	yieldsTo *Train
	obstacle *Train // what the last search for a plan ran into

	edition uint32 // of its bookings
	solving
}

// progress is how far a train has come. The solver changes it, and puts it back.
type progress struct {
	// Rear and Front are on its odometer. The kernel moves them forward.
	Rear, Front blocks.Distance
	// End is where what it has been granted ends.
	End   blocks.Distance
	At    path.StepID // the step granted last; None before an offered train's first
	Steps uint64      // how many it has been granted

	done, obliged bool
	passed        int // how many of its claims the solver has taken it past
}

// New returns traffic control for a layout. Routes are nil under moving block.
func New(layout *blocks.Layout, routes []path.Route) *Planner {
	count := path.SpareResource(layout, 0)
	for _, route := range routes {
		for _, lock := range route.Locks {
			count = max(count, lock.Resource+1)
		}
	}
	return &Planner{Network: path.NewNetwork(layout, routes), layout: layout, resources: make([]resource, count)}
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
// That is sound while no train has a plan, as after a restart.
func (p *Planner) Place(t *Train, j *path.Journey) {
	t.Recalled = t.Waypoints()
	p.begin(t, j)
	p.replace(t, nil, false)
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
	// After a restart it has no plan until it asks for one, and still has one to lose.
	if !t.Entered() || !t.Planned && !p.secure(t) {
		p.Force(t, j)
		return true
	}
	t.Recalled = t.Waypoints()
	defer func() { t.Recalled = nil }()
	journey, before, claims := t.Journey, t.progress, slices.Clone(t.Claims)
	p.begin(t, j)
	t.replanning = true
	secured := p.secure(t)
	if t.replanning = false; secured {
		return true
	}
	p.drop(t, true)
	t.Journey, t.progress = journey, before
	for _, c := range claims {
		p.serial++
		c.Serial = p.serial
		p.add(t, c)
	}
	return false
}

func (p *Planner) begin(t *Train, j *path.Journey) {
	p.drop(t, true)
	p.withdraw(t)
	p.Version++
	p.Stayers = p.Stayers || j.Ending == path.Stays
	t.Journey, t.At, t.End, t.Rear = j, blocks.None, j.Start, j.Start
	if j.Offered {
		t.Steps++ // it has lost its plan, so nobody may go on giving way to it
	} else {
		p.take(t, 0)
	}
}

// Remove takes a train off the railway.
func (p *Planner) Remove(t *Train) {
	p.drop(t, true)
	p.withdraw(t)
	p.replace(t, nil, false)
	p.replanned = slices.DeleteFunc(p.replanned, func(other *Train) bool { return other == t })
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
	grants := p.resources[id].grants
	for i := range grants {
		if grants[i].live() {
			return grants[i].train
		}
	}
	return nil
}
