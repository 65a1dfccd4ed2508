// Package movement moves the trains: their paths, changes of path, the points and crossings
// that they claim just in time, and the operators' orders. It is not vital. It asks traffic
// control for each train's way, and the vital core for the authority to follow it.
package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/protocol"
)

// Control is the state of movement. The caller gives each piece of evidence to the vital core first, and then tells Control.
type Control struct {
	layout  *blocks.Layout
	rules   blocks.Rules
	core    *vital.Core
	out     signalbox.Outlet
	planner *plan.Planner
	box     *signalbox.Box
	// widest is the widest of the margins, and slowest the longest that a terminal takes to obey.
	widest  blocks.Distance
	slowest time.Duration

	roster       []*Train // in order of arrival
	trains       map[string]*Train
	crossings    []crossingNeed             // by id
	shut         []blocks.CrossingID        // those told to close, in that order
	restrictions []Restriction              // in order of block
	awaited      map[string]records.Awaited // by train
	// anyPushes means that some train has asked to hear of cuts at once.
	anyPushes bool

	dirty       []*Train // whose path the store lacks
	ordersDirty bool
	checksum    uint32 // see numbering
}

// New returns the control of an empty railway.
func New(layout *blocks.Layout, extent signalbox.Extent, core *vital.Core, out signalbox.Outlet) (*Control, error) {
	c := &Control{
		layout: layout, rules: layout.Rules, core: core, out: out, widest: path.WidestMargin(layout),
		trains: map[string]*Train{}, awaited: map[string]records.Awaited{}, crossings: make([]crossingNeed, len(layout.Crossings)),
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
	c.planner.Obstructed = slices.ContainsFunc(c.roster, func(t *Train) bool { return t.Trip.Entered() && t.Trip.Obstructs() })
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
func (c *Control) Greeted(v vital.Train, kinds []string, fresh bool) *Train {
	t := c.trains[v.Name()]
	if t == nil || t.Train.Train != v {
		t = c.welcome(v, t)
	}
	if fresh {
		t.pathSeq, t.pathAccepted, t.Trip.Clock = 0, 0, 0
	}
	if c.core.Found()&vital.Heard != 0 {
		t.heardAt = c.core.Now()
		if !slices.Equal(t.kinds, kinds) {
			t.kinds, t.outdated = slices.Clone(kinds), true
			c.storeAgain(t)
		}
	}
	c.anyPushes = c.anyPushes || v.Connection().PushCuts
	c.catchUp(t)
	return t
}

// Heard follows a report that the vital core has been given, whether or not it was believed.
// It reports whether the train has come to hold track that it was not granted.
func (c *Control) Heard(t *Train, r *protocol.Report) bool {
	found := c.core.Found()
	if found&vital.Heard == 0 {
		return false
	}
	// After a silence, the core cannot know how fast the train has been.
	if found&vital.Outran != 0 && !t.Silent {
		c.out.Alarm("suspect", t.Name(), "%s reports itself farther on than it can have come; track behind it is freed only as fast as it could run", t.Name())
	}
	t.interval, t.heardAt, t.Silent = c.core.Now()-t.heardAt, c.core.Now(), false
	t.departIn = r.DepartIn
	t.approach = blocks.MetresDown(r.Approach)
	t.noteRunning(r)
	if found&vital.Shortened != 0 {
		c.out.Note("shortened", t.Name(), "%s will stop by %s, and the track beyond is free", t.Name(), t.Describe(t.Limit()))
	}
	if found&vital.Reversed != 0 {
		c.turned(t)
	}
	c.passWaypoints(t)
	c.box.Heard(&t.Train)
	return c.catchUp(t)
}

// Move asks for as much authority as a train should have, after a report that was believed. Until then it had been asked to shorten so.
func (c *Control) Move(t *Train, asked vital.ShortenRequest) {
	if !t.Early() {
		t.Trip.Front = max(t.Trip.Front, t.Front())
	}
	c.pairUp(t)
	if !t.OnTrack() && !c.admit(t) {
		return
	}
	if found := c.core.Found(); found&(vital.Shortened|vital.Declined) != 0 {
		c.hearAnswer(t, asked, found&vital.Shortened != 0)
	}
	c.control(t)
	c.closeUp(t)
	c.noteHolding(t)
}

// PushCuts has the authorities checked of the trains that want to hear of a cut at once.
func (c *Control) PushCuts() {
	if !c.anyPushes {
		return
	}
	for _, t := range c.roster {
		if t.Connection().PushCuts {
			c.core.Push(t.View(), c.box.Review(&t.Train), c.Guidance(t))
		}
	}
}

// Guidance is what a train is told beside its limit.
func (c *Control) Guidance(t *Train) vital.Guidance {
	g := vital.Guidance{Path: t.pathAccepted}
	if t.goal.Known && !t.goal.Border && !t.behindPartner() {
		g.Stop, g.StopAt = t.goal.Name, t.goal.At
	}
	if len(c.restrictions) > 0 {
		g.Restrictions = c.restrictionsFor(t)
	}
	for from, to := range t.OnSight {
		g.Restrictions = append(g.Restrictions, t.restriction(from, to, locking.SightSpeed))
	}
	return g
}

// catchUp takes in what the vital core has found out about a train, and reports whether it holds track that it was not granted.
func (c *Control) catchUp(t *Train) bool {
	found, intrudes := c.core.Found(), t.FarFront() > t.HeldTo() && !t.Exit() || t.Doubts()&vital.Jumped != 0
	if found&vital.Resized != 0 || found&vital.Overran != 0 && t.HeldTo() > t.Trip.End {
		t.outdated = true
	}
	if intrudes || t.touches > 0 {
		touches := len(c.touched(t))
		t.outdated, t.touches = t.outdated || touches != t.touches, touches
	}
	intrudes = intrudes || found&(vital.Resized|vital.Overran) != 0
	if intrudes && t.OnTrack() {
		c.workCrossingsUnder(t)
	}
	c.noteHolding(t)
	return intrudes
}

// touched returns the points and diamonds that a train holds only because its front may be on them.
func (c *Control) touched(t *Train) []path.Leg {
	return slices.DeleteFunc(path.Legs(t.Overhang()), func(l path.Leg) bool {
		block := &c.layout.Blocks[l.On.Block()]
		return !block.IsPoint() && len(block.Crosses) == 0
	})
}

// noteHolding tells traffic control and the signal box of any change in what a train holds.
func (c *Control) noteHolding(t *Train) {
	c.noteWay(t)
	if t.revision != t.Revision() {
		t.revision = t.Revision()
		t.Trip.Rear, t.Trip.Reach = max(t.Trip.Rear, t.Rear()), t.HeldTo()
		c.box.Touch(&t.Train)
	}
}
