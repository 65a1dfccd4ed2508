package central

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// reopeningWorth is the least time for which a road is opened between two trains (H11).
const reopeningWorth = 15 * time.Second

// A crossing is the unit's view of a level crossing.
type crossing struct {
	terminal
	State protocol.CrossingState
	// Commanded is CrossingClosed, CrossingOpen, or empty before the first command.
	Commanded protocol.CrossingState
	// Warning means that the road has been warned, without a break, since WarningSince.
	Warning      bool
	WarningSince time.Duration
	// A train that does not hold it yet asks for it at every report. WantedBy is the latest to have asked.
	WantedUntil time.Duration
	WantedBy    string
}

// closingLead is how long before a train needs a crossing it must be told to close.
func (u *Unit) closingLead(id blocks.CrossingID) time.Duration {
	c := &u.layout.Crossings[id]
	return max(c.WarningTime+c.ClosingTime, u.rules.MinWarning)
}

// closedUntil returns how long a crossing is proven closed; 0 if it is not (S5).
func (u *Unit) closedUntil(id blocks.CrossingID) time.Duration {
	if c := &u.state.Crossings[id]; c.State == protocol.CrossingClosed && c.Commanded == protocol.CrossingClosed && c.Answered {
		return c.FreshUntil
	}
	return 0
}

// warned reports whether the road will have had its least warning, some time from now.
func (u *Unit) warned(id blocks.CrossingID, in time.Duration) bool {
	c := &u.state.Crossings[id]
	return c.Warning && u.state.Now+in-c.WarningSince >= u.rules.MinWarning
}

func (u *Unit) wantClosed(t *train, id blocks.CrossingID) {
	c := &u.state.Crossings[id]
	c.WantedUntil, c.WantedBy = u.state.Now+u.rules.Timeout, t.Name
	if c.Commanded != protocol.CrossingClosed {
		u.mindCrossing(id)
	}
}

// keepClosedFor keeps a closed crossing so, if a moving train will need it too soon for it to be worth opening.
func (u *Unit) keepClosedFor(t *train, m *mark) {
	if u.state.Crossings[m.Crossing].Commanded == protocol.CrossingClosed && t.Speed > 0 &&
		u.nears(t, m.Start-u.rules.CrossingMargin, u.closingLead(m.Crossing)+reopeningWorth) {
		u.wantClosed(t, m.Crossing)
	}
}

// gotCrossing ends a train's wanting of a crossing that it now holds.
func (u *Unit) gotCrossing(t *train, id blocks.CrossingID) {
	if c := &u.state.Crossings[id]; c.WantedBy == t.Name {
		c.WantedUntil = 0
	}
}

// crossingHolders yields the trains that hold the track over a crossing, some perhaps twice.
func (u *Unit) crossingHolders(id blocks.CrossingID, yield func(*train) bool) {
	for _, r := range u.layout.Crossings[id].Roads {
		for i := range u.holds[r.Block] {
			h := &u.holds[r.Block][i]
			if from, to := h.span(blocks.Forward, u.layout.Blocks[r.Block].Length); from < r.To && r.From < to && !yield(h.train) {
				return
			}
		}
	}
}

// mindCrossing keeps a crossing closed while anybody holds or wants it, and open otherwise.
func (u *Unit) mindCrossing(id blocks.CrossingID) {
	c := &u.state.Crossings[id]
	needed := c.WantedUntil > u.state.Now || u.box != nil && u.box.WantsClosed(id)
	u.crossingHolders(id, func(*train) bool { needed = true; return false })
	switch {
	case needed && c.Commanded != protocol.CrossingClosed:
		c.Commanded, c.Warning = protocol.CrossingClosed, false
		u.state.Shut = append(u.state.Shut, id)
		u.command(&c.terminal, &protocol.Close{}, true)
	case needed:
		if u.unanswered(&c.terminal) || c.State == protocol.CrossingOpen && c.Connected && u.state.Now-c.SentAt >= u.rules.Timeout {
			u.command(&c.terminal, &protocol.Close{}, false)
		}
	case u.state.Unsaved:
		// The disk may still say that a train holds it.
	case c.Commanded == protocol.CrossingClosed || c.Commanded == "" && c.State != protocol.CrossingOpen && c.FreshUntil > u.state.Now:
		c.Commanded, c.Warning = protocol.CrossingOpen, false
		u.state.Shut = slices.DeleteFunc(u.state.Shut, func(shut blocks.CrossingID) bool { return shut == id })
		u.command(&c.terminal, &protocol.Open{}, true)
	case c.Commanded == protocol.CrossingOpen && c.State != protocol.CrossingOpen && u.unanswered(&c.terminal):
		u.command(&c.terminal, &protocol.Open{}, false)
	}
}

func (u *Unit) crossingStatus(l *link, s *protocol.Status) *protocol.Error {
	warns := s.State == protocol.CrossingWarning || s.State == protocol.CrossingClosed || s.State == protocol.CrossingObstructed
	if !warns && s.State != protocol.CrossingOpen && s.State != protocol.CrossingFailed {
		return refusal(protocol.CodeMalformed, "a crossing's status needs a state: open, warning, closed, obstructed or failed")
	}
	id := blocks.CrossingID(l.Device)
	c := &u.state.Crossings[id]
	// The warning is counted from when it was heard of, and afresh after any gap in what is known.
	unbroken, answered := c.Warning && c.FreshUntil > u.state.Now, c.Answered
	u.hear(l, &c.terminal, s)
	if c.Warning = warns && c.Answered && c.Commanded == protocol.CrossingClosed; c.Warning && !unbroken {
		c.WarningSince = u.state.Now
	}
	if s.State != c.State && (s.State == protocol.CrossingFailed || s.State == protocol.CrossingObstructed) {
		u.alarm("crossing", l.ID, "level crossing %s is %s", l.ID, s.State)
	}
	if s.State != c.State || answered != c.Answered {
		c.State = s.State
		u.disturbCrossing(id)
	}
	u.mindCrossing(id)
	u.proveCrossing(id)
	return nil
}

func (u *Unit) disturbCrossing(id blocks.CrossingID) {
	u.crossingHolders(id, func(t *train) bool { t.ProofUntil = 0; return true })
}
