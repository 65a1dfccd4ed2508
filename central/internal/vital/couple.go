package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Trains divide and join only on the word of both: each names the other as its Partner. Held track then passes from one
// to the other in one step, and is stored by one commit (S10). The train in front has the doubt Shrunk for as long as it
// holds track for vehicles that are not coupled to it, so its rear stands still meanwhile.

// lengthSlack is by how much the rounded lengths of two portions may miss that of the whole.
const lengthSlack = 5 * blocks.Millimetre

// standingPartner returns the train that is paired with one, if that has just reported itself at rest; or nil.
func (c *Core) standingPartner(t *train) *train {
	p := c.trains[t.Partner]
	if p == nil || p == t || p.Partner != t.Name || !p.OnTrack || p.Stabled || p.Speed > 0 || p.Early || p.Answered == 0 || p.Answered != p.Report {
		return nil
	}
	if c.stoppedBy(t) != "" || c.stoppedBy(p) != "" || c.state.StoreFailed {
		return nil
	}
	return p
}

// CloseUp is Extend with no margin from the rear of a standing partner. The last of the authority is then at low speed.
func (c *Core) CloseUp(v Train, wanted Bound) {
	t, before := v.t, v.t.Limit
	p := c.standingPartner(t)
	if p == nil || p.Doubts != 0 {
		return
	}
	t.closingOn = p
	c.Extend(v, wanted, false)
	t.closingOn = nil
	t.Closing = t.Closing || t.Limit > before || c.abuts(t, p)
	if t.Closing {
		t.Why = Why{protocol.ReasonJoin, p.Name, p.Name}
	}
}

// marginFrom returns how far a train must keep from a hold that lies along a leg.
func (c *Core) marginFrom(t *train, l *Leg, h *hold) blocks.Distance {
	if h.train == t.closingOn && !h.fixed && h.On == l.On {
		return 0
	}
	return c.rules.Margin
}

// Join takes a train's word that it is now the rear of its partner, which takes over all that it held.
func (c *Core) Join(from Link, v Train, seq uint64) *protocol.Error {
	t := v.t
	if err := c.AtRest(from, v, seq); err != nil {
		return err
	}
	p := c.standingPartner(t)
	if p == nil || p.Doubts != 0 || !t.Closing || !c.abuts(t, p) {
		return Refusal(protocol.CodeRefused, "a train joins only a standing partner, once its authority reaches that")
	}
	var behind []string
	for _, l := range slices.Backward(t.Legs[:t.HeldLegs]) {
		if l.End <= t.HeldTo-(p.Rear-p.Legs[0].Start) {
			behind = append(behind, c.passage(l.On).Block)
		}
	}
	c.remove(t)
	c.vacate(p)
	p.Rear, p.Length, p.ClaimedLength, p.Doubts = p.Rear-(t.HeldTo-t.Rear), p.Length+t.Length, p.Length, Shrunk
	_ = c.traceTail(p, behind) // these blocks have been seen to join
	c.occupy(p)
	return nil
}

// abuts reports whether what one train holds ends just where what another holds begins.
func (c *Core) abuts(t, ahead *train) bool {
	last, first := t.Legs[t.HeldLegs-1], ahead.Legs[0]
	into := ahead.Rear - first.Start
	return last.On == first.On && t.HeldTo-last.Start == into ||
		into == 0 && t.HeldTo == last.End && slices.Contains(c.layout.Next(last.On), first.On)
}

// hasTakenOver reports whether a train still holds the track of one that has joined it, and may have missed its farewell.
func (t *train) hasTakenOver(name string) bool { return t.Partner == name && t.Doubts&Shrunk != 0 }

// Parting returns where an offered portion would part from its partner, on the partner's odometer and on its own.
// The partner must have given up just the portion's length, and both must put the coupling in the same place, off any point.
func (c *Core) Parting(portion Train) (at, own blocks.Distance, sound bool) {
	t := portion.t
	p := c.standingPartner(t)
	if p == nil || t.OnTrack || t.removed || t.Speed > 0 || t.Doubts != 0 || p.Doubts != Shrunk || abs(p.ClaimedLength+t.Length-p.Length) > lengthSlack {
		return 0, 0, false
	}
	for _, l := range p.Legs[:p.FrontLeg+1] {
		shift := l.Start - t.Legs[t.FrontLeg].Start
		if l.On == t.Legs[t.FrontLeg].On && abs(t.Front+shift-(p.Front-p.ClaimedLength)) <= t.Error+p.Error+creep {
			// The coupling is proven to lie no farther back than this.
			at = min(max(p.passed()-p.ClaimedLength, t.passed()+shift), t.Front+shift)
			return at, at - shift, p.Rear < at && p.Legs[0].Start < at && at < p.Front && !c.isGate(p.Legs[p.legAt(at, 0)].On)
		}
	}
	return 0, 0, false
}

// Divide puts an offered portion on the track, with all that its partner held behind their Parting, and reports whether it has.
func (c *Core) Divide(portion Train) bool {
	at, own, sound := c.Parting(portion)
	if !sound {
		return false
	}
	t, p, shift := portion.t, c.trains[portion.t.Partner], own-at
	t.Legs, t.Branches = nil, p.Branches
	for _, l := range p.Legs[:p.FrontLeg+1] {
		t.Legs = append(t.Legs, Leg{l.On, l.Start + shift, l.End + shift})
	}
	t.FrontLeg = p.legAt(at, 0)
	t.Rear, t.Front, t.HeldTo, t.HeldLegs = p.Rear+shift, own, own, t.FrontLeg+1
	t.setLimit(own)
	c.rename(t)
	c.survey(t)
	c.holdOverhang(t)
	p.Length, p.ClaimedLength, p.Doubts = p.ClaimedLength, 0, 0
	c.freeBehind(p, at)
	c.enter(t)
	return true
}

func abs(d blocks.Distance) blocks.Distance { return max(d, -d) }
