package vital

import (
	"cmp"
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// jitter is a roll back too slight for an alarm.
const jitter = 100 * blocks.Millimetre

func (c *Core) checkMessage(from Link, t *train, seq uint64) *protocol.Error {
	return cmp.Or(t.check(from, seq), c.StoreFailure())
}

// Report takes a train's report. Unless that is refused, or shows that the train has left, Authorise may answer it.
func (c *Core) Report(from Link, v Train, r *protocol.Report) *protocol.Error {
	t := v.t
	if err := c.checkMessage(from, t, r.Seq); err != nil {
		return err
	}
	t.Report = r.Seq
	if !Within(r.Speed, 0, HighestSpeed) || !Within(r.Error, 0, greatestError) || !Within(r.DepartIn, 0, math.MaxInt32) ||
		!Within(r.Approach, 0, farthestBeyond) || !Within(r.Time, -math.MaxFloat64, math.MaxFloat64) {
		return Refusal(protocol.CodeImplausible, "speed must be from 0 to %v m/s, error from 0 to %v m, and depart_in and approach 0 or more", HighestSpeed, greatestError)
	}
	if r.Reversed {
		c.changeEnds(t, r)
	}
	f, found, err := c.find(t, r)
	if err != nil {
		return err
	}
	c.found |= Heard
	if err := c.believe(t, r, f, found); err != nil {
		return err
	}
	if c.leaveIfOut(t) {
		return nil
	}
	if t.Shorten.ID != 0 {
		c.hearAnswer(t, r)
	}
	c.reporter = t
	return nil
}

// believe moves a train to where it reports, unless it cannot be there (S9, H13).
func (c *Core) believe(t *train, r *protocol.Report, f fix, found bool) *protocol.Error {
	farthest := c.farthest(t)
	early, jumps := f.behind-f.error > farthest+creep, t.jumps(r, f)
	outside := found && f.behind-f.error > t.HeldTo && (r.Beyond == 0 || t.HeldTo < t.Legs[f.leg].End)
	// An overrun is believed at once only if it is short, whatever time has passed. A long one must be reported twice.
	long := f.behind-f.error > t.FarFront+t.run(c.topSpeed(t), c.topSpeed(t), 1) && t.Doubts&Jumped == 0
	if t.Stabled || t.MayReverse {
		c.markDirty(t)
	}
	t.Speed, t.Stabled = r.Speed, false
	if r.Speed > 0 {
		t.MayReverse, t.MovingAt = t.MayReverse && r.Reversed, c.state.Now
	}
	switch {
	case !t.OnTrack && (!found || outside):
		return Refusal(protocol.CodeImplausible, "an offered train stays where its hello put it")
	case !found || outside && (early || long || r.Reversed) && f.behind-f.error > t.HeldTo+creep || jumps && f.ahead+f.error > t.HeldTo:
		at, _ := c.position(r.Front, r.Beyond)
		c.stray(t, at, f.error)
		return Refusal(protocol.CodeImplausible, "the train cannot be there")
	case jumps:
		c.doubt(t, Jumped, "%s has jumped %s ahead", t.Name, f.behind-t.Front)
		return Refusal(protocol.CodeImplausible, "the train cannot have come %s since its last report", f.behind-t.Front)
	case outside:
		c.overrun(t, f)
	}
	if !r.Complete {
		c.doubt(t, Incomplete, "%s cannot vouch that it is complete", t.Name)
	}
	// One report from too far on proves nothing. More of them free track only as fast as the train could run (H23).
	proven := min(f.behind-f.error, farthest+creep)
	if !early {
		c.narrow(t, f.ahead+f.error, farthest, r.Speed)
		c.trust(t, r.Complete)
	} else if !t.Early {
		proven = min(t.NearFront, t.Rear+t.Length)
		c.found |= Outran
	}
	t.NearFront = min(max(t.NearFront, proven), f.ahead+f.error)
	c.moveFront(t, f)
	c.moveRear(t, f, proven)
	if t.Partner != r.Partner {
		t.Partner = r.Partner
		c.markDirty(t)
	}
	t.Error, t.Clock, t.Early, t.Reported = f.error, r.Time, early, true
	t.Origin, t.OriginBlock, t.FarFront = f.ahead, r.Front.Block, f.ahead+f.error
	c.holdOverhang(t)
	t.passElements()
	return nil
}

func (c *Core) moveFront(t *train, f fix) {
	front, limit := f.ahead, t.Limit
	if l := &t.Legs[f.leg]; t.HeldTo < l.End || !c.layout.LeadsOut(l.On) {
		front = min(front, t.HeldTo, l.End) // by no more than its position error
	}
	if front < t.Front {
		// What it has rolled back over lies ahead of it again, and needs proof like any other track.
		if t.Limit <= t.Front && !t.Exit {
			limit = min(limit, front)
		}
		c.markDirty(t)
	}
	t.Travelled += front - t.Front
	t.Front, t.FrontLeg = front, min(f.leg, t.HeldLegs-1)
	t.setLimit(max(limit, min(front, t.HeldTo)))
}

// moveRear frees the track behind a train that is complete, and whose front is proven to be at a place or beyond (S2).
func (c *Core) moveRear(t *train, f fix, proven blocks.Distance) {
	if f.error > t.Allowed {
		// Room for more growth spares a search for the journey at every report.
		t.Allowed = f.error
		if t.Reported {
			t.Allowed += f.error / 2
		}
		c.found |= Resized
	}
	switch rear := f.behind - t.Length - f.error; {
	case proven-t.Length > t.Rear && t.Doubts == 0 && t.OnTrack:
		c.freeBehind(t, proven-t.Length)
	case f.ahead+f.error-t.Length < t.Rear || t.Front <= t.Rear:
		// Even the most that its error allows leaves it behind where it was proven to be.
		if t.OnTrack && t.Rear-rear > jitter {
			c.out.Alarm("rolled_back", t.Name, "%s has rolled back", t.Name)
			if t.Limit <= t.Front && (t.Shorten.ID == 0 || t.Shorten.Cut) && !t.Exit {
				c.ask(t, t.Limit, true) // for the track that it has rolled off
			}
		}
		c.lengthen(t, rear)
	case rear < t.Rear && !t.Reported && f.error > t.Error:
		c.lengthen(t, rear)
	case rear < t.Rear && f.error > t.Error && t.OnTrack:
		c.retreat(t, rear)
	}
}

// overrun holds the track on which a train has run past all that it held, whoever else holds it.
func (c *Core) overrun(t *train, f fix) {
	if t.Speed == 0 || t.HeldTo == t.Limit && t.Shorten.ID == 0 {
		c.out.Alarm("overrun", t.Name, "%s has passed the end of its authority", t.Name)
	}
	c.holdTo(t, min(f.ahead+f.error, t.Legs[f.leg].End))
	c.found |= Overran
}

func (c *Core) doubt(t *train, d Doubts, format string, args ...any) {
	if t.Doubts&d == 0 {
		t.Doubts |= d
		c.out.Alarm("suspect", t.Name, format+"; its rear is not advanced", args...)
		c.markDirty(t)
	}
}

// trust ends the doubts that a plausible report can end.
func (c *Core) trust(t *train, complete bool) {
	if t.Doubts == 0 {
		return
	}
	t.Doubts &^= Jumped
	if complete {
		t.Doubts &^= Incomplete
		c.replace(t, &t.Stray, nil)
	}
}
