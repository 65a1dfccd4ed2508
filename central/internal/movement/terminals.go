package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

const (
	// repeatAfter is how long a command may go unacknowledged before it is sent again.
	repeatAfter = 2 * time.Second
	// reopeningWorth is the least time for which a road is opened between two trains (H11).
	reopeningWorth = 15 * time.Second
)

// crossingNeed says who wants a crossing closed. A train that does not hold it yet asks for it at every report.
type crossingNeed struct {
	until time.Duration
	by    string // the latest to have asked
	shut  bool   // it is in the list of those told to close
}

// unanswered reports whether it is time to repeat a command.
func (c *Control) unanswered(d *vital.Terminal) bool {
	return !d.Answered && (d.Command == 0 || c.core.Now()-d.SentAt >= repeatAfter)
}

// Proved follows a status that the vital core has accepted.
func (c *Control) Proved(d vital.Device) {
	if d.Crossing {
		c.WorkCrossing(blocks.CrossingID(d.ID))
		c.box.ProveCrossing(blocks.CrossingID(d.ID))
		return
	}
	id := blocks.MachineID(d.ID)
	if m := c.core.Machine(id); m.Thrown && !m.Obeyed && c.unanswered(&m.Terminal) {
		c.core.Throw(id, m.Lie)
	}
	c.box.ProvePoint(id)
}

// WorkCrossing keeps a crossing closed while anybody holds or wants it, and open otherwise.
func (c *Control) WorkCrossing(id blocks.CrossingID) {
	x, need, now := c.core.Crossing(id), &c.crossings[id], c.core.Now()
	closing, open := x.Commanded == protocol.CrossingClosed, x.State == protocol.CrossingOpen
	switch {
	case need.until > now || c.box.WantsClosed(id) || c.core.CrossingHeld(id):
		if !closing || c.unanswered(&x.Terminal) || open && now-x.SentAt >= c.rules.Timeout {
			c.core.Close(id)
		}
	case closing, x.Commanded == "" && !open && x.FreshUntil > now, x.Commanded == protocol.CrossingOpen && !open && c.unanswered(&x.Terminal):
		c.core.Open(id)
	}
	switch closing = c.core.Crossing(id).Commanded == protocol.CrossingClosed; {
	case closing && !need.shut:
		c.shut = append(c.shut, id)
	case !closing && need.shut:
		c.shut = slices.DeleteFunc(c.shut, func(shut blocks.CrossingID) bool { return shut == id })
	}
	need.shut = closing
}

// workCrossingsUnder closes the roads on which a train has come to stand without an authority.
func (c *Control) workCrossingsUnder(t *Train) {
	for id := range c.roadsUnder(t) {
		c.WorkCrossing(id)
	}
}

func (c *Control) wantClosed(t *Train, id blocks.CrossingID) {
	need := &c.crossings[id]
	need.until, need.by = c.core.Now()+c.rules.Timeout, t.Name()
	if !need.shut {
		c.WorkCrossing(id)
	}
}

// keepClosedFor keeps a closed crossing so, if a moving train will need it too soon for it to be worth opening.
func (c *Control) keepClosedFor(t *Train, road vital.Element) {
	if c.crossings[road.Crossing].shut && t.Speed() > 0 &&
		c.nears(t, road.Start-c.rules.CrossingMargin, path.ClosingTime(c.layout, road.Crossing)+reopeningWorth) {
		c.wantClosed(t, road.Crossing)
	}
}

// gotCrossings ends a train's wanting of the crossings that it has just come to hold, beyond a place.
func (c *Control) gotCrossings(t *Train, from blocks.Distance) {
	for e := range t.Elements() {
		if e.Start >= t.Limit() {
			return
		}
		if e.Kind == vital.Road && e.End > from && c.crossings[e.Crossing].by == t.Name() {
			c.crossings[e.Crossing].until = 0
		}
	}
}
