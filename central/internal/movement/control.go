// Package movement moves the trains: their paths, changes of path, the points and crossings
// that they claim just in time, and the operators' orders. It is not vital. It asks traffic
// control for each train's way, and the vital core for the authority to follow it.
package movement

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Control is the state of movement. The caller gives each piece of evidence to the vital core first, and then tells Control.
type Control struct {
	layout  *blocks.Layout
	rules   blocks.Rules
	core    *vital.Core
	out     vital.Outlet
	planner *plan.Planner
	box     *signalbox.Box
	// widest is the widest of the margins, and slowest the longest that a terminal takes to obey.
	widest  blocks.Distance
	slowest time.Duration

	roster       []*Train // in order of arrival
	trains       map[string]*Train
	crossings    []crossingNeed      // by id
	shut         []blocks.CrossingID // those told to close, in that order
	restrictions []Restriction       // in order of block

	dirty       []*Train // whose path the store lacks
	ordersDirty bool
}

// New returns the control of an empty railway.
func New(layout *blocks.Layout, extent signalbox.Extent, core *vital.Core, out vital.Outlet) (*Control, error) {
	c := &Control{
		layout: layout, rules: layout.Rules, core: core, out: out, widest: path.WidestMargin(layout),
		trains: map[string]*Train{}, crossings: make([]crossingNeed, len(layout.Crossings)),
	}
	var err error
	if c.box, err = signalbox.New(layout, extent, core, out, c); err != nil {
		return nil, err
	}
	c.planner = c.box.Planner()
	for i := range layout.Machines {
		c.slowest = max(c.slowest, layout.Machines[i].ThrowTime)
	}
	for id := range layout.Crossings {
		c.slowest = max(c.slowest, path.ClosingTime(layout, blocks.CrossingID(id))+reopeningWorth)
	}
	return c, nil
}

// Box returns the signal box.
func (c *Control) Box() *signalbox.Box { return c.box }

// Train returns a train by its name, or nil.
func (c *Control) Train(name string) *Train { return c.trains[name] }

// Trains returns the trains in order of arrival. The caller must not change the list.
func (c *Control) Trains() []*Train { return c.roster }

// Tick is the passing of time.
func (c *Control) Tick() {
	for i := len(c.roster) - 1; i >= 0; i-- {
		if t := c.roster[i]; c.core.Now()-t.heardAt > c.rules.Timeout && !t.Silent && !t.Stabled() {
			c.fallSilent(t)
		}
	}
	// This may take out the entry that it is at.
	for i := len(c.shut) - 1; i >= 0; i-- {
		c.WorkCrossing(c.shut[i])
	}
	c.box.Tick()
}

// Greeted follows a hello that the vital core has accepted, and returns its train. It is on a new link if fresh.
func (c *Control) Greeted(v vital.Train, fresh bool) *Train {
	t := c.trains[v.Name()]
	if t == nil || t.Train.Train != v {
		t = c.welcome(v, t)
	}
	if fresh {
		t.pathSeq, t.pathAccepted = 0, 0
	}
	if c.core.Found()&vital.Heard != 0 {
		t.heardAt = c.core.Now()
	}
	c.catchUp(t)
	return t
}

// Reported follows a report that the vital core has been given, and answers it if it was believed.
func (c *Control) Reported(t *Train, r *protocol.Report, asked vital.ShortenRequest, believed bool) {
	found := c.core.Found()
	if found&vital.Heard == 0 {
		return
	}
	t.interval, t.heardAt, t.Silent = c.core.Now()-t.heardAt, c.core.Now(), false
	t.departIn, t.Trip.DepartIn = r.DepartIn, r.DepartIn
	c.catchUp(t)
	if !believed {
		return
	}
	t.Trip.Front = max(t.Trip.Front, t.Front())
	if t.OnTrack() || c.admit(t) {
		if found&(vital.Shortened|vital.Declined) != 0 {
			c.hearAnswer(t, asked, found&vital.Shortened != 0)
		}
		c.control(t)
		c.noteHolding(t)
	}
	c.core.Authorise(c.guidance(t))
}

// guidance is what a train is told beside its limit.
func (c *Control) guidance(t *Train) vital.Guidance {
	g := vital.Guidance{Path: t.pathAccepted}
	if t.goal.Known && !t.goal.Border {
		g.Stop, g.StopAt = t.goal.Name, t.goal.At
	}
	if len(c.restrictions) > 0 {
		g.Restrictions = c.restrictionsFor(t)
	}
	return g
}

// catchUp takes in what the vital core has found out about a train.
func (c *Control) catchUp(t *Train) {
	found := c.core.Found()
	if found&vital.Resized != 0 || found&vital.Overran != 0 && t.HeldTo() > t.Trip.End {
		t.outdated = true
	}
	c.noteHolding(t)
}

// noteHolding tells traffic control and the signal box of any change in what a train holds.
func (c *Control) noteHolding(t *Train) {
	if t.revision != t.Revision() {
		t.revision = t.Revision()
		t.Trip.Rear, t.Trip.Reach = max(t.Trip.Rear, t.Rear()), t.HeldTo()
		c.box.Touch(&t.Train)
	}
}
