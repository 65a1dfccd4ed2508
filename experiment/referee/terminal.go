package referee

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// terminal is what the central unit has been told of a point machine or a crossing.
type terminal struct {
	referee *Referee
	seq     uint64 // of its latest status
	// command is what it was last told to be, and commandSeq the first time that it was told so.
	command    string
	commandSeq uint64
	trusted    bool
}

// Trust ends the checks on a point machine or a crossing whose messages the referee cannot see.
func (r *Referee) Trust(party Party) {
	switch p := party.(type) {
	case *machine:
		p.trusted, p.truth = true, nil
	case *crossing:
		p.trusted, p.truth = true, nil
	}
}

// proof is a state that a status showed.
type proof struct {
	given bool
	until time.Duration // when it expires, or was withdrawn
	ended bool          // it was withdrawn
}

// Connected keeps the command. No contrary one can still be on its way, so to repeat it asks for no new answer.
func (d *terminal) Connected() { d.seq, d.commandSeq = 0, 0 }

// fresh returns a status that is newer than any before it.
func (d *terminal) fresh(m protocol.Message) (*protocol.Status, bool) {
	status, ok := m.(*protocol.Status)
	if !ok || status.Seq <= d.seq || d.referee.heard.False {
		return nil, false
	}
	d.seq = status.Seq
	return status, true
}

// order notes a command, and reports whether it differs from the last.
func (d *terminal) order(command string, seq uint64) bool {
	changed := command != d.command
	if changed {
		d.command, d.commandSeq = command, seq
	}
	return changed
}

// weigh renews a proof from a status that shows its state and answers the latest
// command, and withdraws it on one that shows another state.
func (d *terminal) weigh(now time.Duration, p *proof, status *protocol.Status, shows bool) {
	if !shows {
		p.withdraw(now)
	} else if status.Ack >= d.commandSeq {
		*p = proof{given: true, until: now - d.referee.heard.Age + d.referee.layout.Rules.Timeout}
	}
}

func (p *proof) withdraw(now time.Duration) {
	if !p.ended {
		p.until, p.ended = min(p.until, now-1), true
	}
}

// holds reports whether a proof could be good for a unit that acts now, and last looked at its clock at asOf.
func (d *terminal) holds(p *proof, now, asOf time.Duration) bool {
	if p.ended {
		asOf = now
	}
	return d.trusted || p.given && asOf <= p.until+2*d.referee.options.Lag
}

type machine struct {
	terminal
	*blocks.Machine
	proofs [2]proof // by lie
	truth  Blades
	lie    blocks.Lie
	locked bool
	// clamped is an operator's lock.
	clamped ban
}

func (m *machine) Up(now time.Duration, message protocol.Message) {
	if status, ok := m.fresh(message); ok {
		for lie := range m.proofs {
			m.weigh(now, &m.proofs[lie], status, status.Position == protocol.Locked(blocks.Lie(lie)))
		}
	}
}

func (m *machine) Down(now time.Duration, message protocol.Message) {
	r := m.referee
	throw, ok := message.(*protocol.Throw)
	if !ok {
		r.checkNotSuperseded(now, m.Name, message)
		return
	}
	m.order(throw.Position.String(), throw.Seq)
	m.proofs[throw.Position.Other()].withdraw(now)
	if m.clamped.binds(r, now) {
		r.breach(now, "order", m.Name, nil, "machine %s was thrown %s while an operator has it locked", m.Name, throw.Position)
	}
	if r.frozen.binds(r, now) {
		r.breach(now, "order", m.Name, nil, "machine %s was thrown by a unit that was started stopped", m.Name)
	}
	// A command that only repeats what the blades should be doing moves nothing.
	if m.truth != nil && m.lie == throw.Position {
		return
	}
	t, leg := m.holder(throw.Position.Other(), (*block).occupant)
	if t == nil && m.truth != nil {
		t, leg = m.holder(throw.Position, (*block).occupant)
	}
	if t != nil {
		t.breach(now, "S3", m.Name, "machine %s was thrown %s while %s holds %s", m.Name, throw.Position, t.id, leg.Name)
	}
}

// A search finds who holds part of a block. A command is checked against all that is held when it is sent.
// What a terminal then does is checked only against the lanes, since other track may be taken without notice.
type search func(b *block, part span, except *train) (holder, span, bool)

// holder returns a train that holds one leg of any point that the machine drives.
func (m *machine) holder(lie blocks.Lie, occupant search) (*train, *block) {
	for _, point := range m.Points {
		leg := &m.referee.blocks[m.referee.layout.Points[point].Legs[lie]]
		if h, _, found := occupant(leg, leg.whole(), nil); found {
			return h.train, leg
		}
	}
	return nil, nil
}

// check looks for blades that have begun to move under a train, or in its way.
func (m *machine) check(now time.Duration) {
	if m.truth == nil {
		return
	}
	lie, locked := m.truth.Lie()
	moved := lie != m.lie || m.locked && !locked
	if m.lie, m.locked = lie, locked; !moved {
		return
	}
	for _, side := range []blocks.Lie{blocks.Normal, blocks.Reverse} {
		if t, leg := m.holder(side, (*block).laneOccupant); t != nil && !t.excused {
			t.breach(now, "S3", m.Name, "the blades of machine %s moved while %s holds %s", m.Name, t.id, leg.Name)
		}
	}
}

func (m *machine) checkEntry(now, asOf time.Duration, t *train, leg *block) {
	if !m.holds(&m.proofs[leg.Lie], now, asOf) {
		t.breach(now, "S4", m.Name, "the authority of %s enters %s with no fresh status, answering the latest command, that shows machine %s %s",
			t.id, leg.Name, m.Name, leg.Lie)
	}
}

func (m *machine) checkArrival(now time.Duration, t *train, leg *block) {
	if m.truth != nil && (m.lie != leg.Lie || !m.locked) {
		t.breach(now, "S4", m.Name, "%s ran onto %s while machine %s was not locked %s", t.id, leg.Name, m.Name, leg.Lie)
	}
}

type crossing struct {
	terminal
	*blocks.Crossing
	closed  proof
	closing time.Duration // when it was told to close
	truth   Barriers
	warning bool
	// failed means that it has failed since it was last open, which no unit can prevent.
	failed bool
}

func (c *crossing) Up(now time.Duration, message protocol.Message) {
	if status, ok := c.fresh(message); ok {
		c.weigh(now, &c.closed, status, status.State == protocol.CrossingClosed && c.command != "open")
	}
}

func (c *crossing) Down(now time.Duration, message protocol.Message) {
	switch m := message.(type) {
	case *protocol.Close:
		if c.order("close", m.Seq) && c.truth == nil && !c.warning {
			c.closing, c.warning = now, true
		}
	case *protocol.Open:
		c.order("open", m.Seq)
		c.closed.withdraw(now)
		c.warning = c.warning && c.truth != nil
		if t := c.holder((*block).occupant); t != nil {
			t.breach(now, "S5", c.Name, "crossing %s was told to open while %s holds it", c.Name, t.id)
		}
		if r := c.referee; r.frozen.binds(r, now) {
			r.breach(now, "order", c.Name, nil, "crossing %s was told to open by a unit that was started stopped", c.Name)
		}
	default:
		c.referee.checkNotSuperseded(now, c.Name, m)
	}
}

func (c *crossing) holder(occupant search) *train {
	for _, road := range c.Roads {
		if h, _, found := occupant(&c.referee.blocks[road.Block], span{road.From.Metres(), road.To.Metres()}, nil); found {
			return h.train
		}
	}
	return nil
}

// check looks for a road that has opened in a train's way.
func (c *crossing) check(now time.Duration) {
	if c.truth == nil {
		return
	}
	state, warned := c.truth.State(), c.warning
	c.closing, c.warning = c.truth.Warning()
	c.failed = state == protocol.CrossingFailed || c.failed && state != protocol.CrossingOpen
	if warned && state == protocol.CrossingOpen {
		if t := c.holder((*block).laneOccupant); t != nil && !t.excused {
			t.breach(now, "S5", c.Name, "crossing %s opened while %s holds it", c.Name, t.id)
		}
	}
}

func (c *crossing) checkEntry(now, asOf time.Duration, t *train) {
	if !c.holds(&c.closed, now, asOf) {
		t.breach(now, "S5", c.Name, "the authority of %s passes crossing %s, which is not proven closed", t.id, c.Name)
	}
}

func (c *crossing) checkArrival(now time.Duration, t *train) {
	least := c.referee.layout.Rules.MinWarning
	switch {
	case c.failed || c.trusted:
	case !c.warning || c.truth != nil && c.truth.State() == protocol.CrossingWarning:
		t.breach(now, "S5", c.Name, "%s ran onto crossing %s while it was not closed", t.id, c.Name)
	case now-c.closing+c.referee.options.Lag < least:
		t.breach(now, "S5", c.Name, "%s reached crossing %s after %.1f s of warning, where the least is %g s",
			t.id, c.Name, (now - c.closing).Seconds(), least.Seconds())
	}
}

// checkNotSuperseded checks a message to a client's latest connection (H29). Outside a simulation, another program may have made a later one.
func (r *Referee) checkNotSuperseded(now time.Duration, id string, m protocol.Message) {
	if refusal, ok := m.(*protocol.Error); ok && refusal.Code == protocol.CodeSuperseded && r.options.Lag == 0 {
		r.breach(now, "S9", id, nil, "the latest connection of %s was superseded", id)
	}
}
