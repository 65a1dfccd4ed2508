package vital

import "example.com/utcs/protocol"

// AtRest refuses to let a train leave or stable, unless its last word was that it stands complete.
func (c *Core) AtRest(from Link, v Train, seq uint64) *protocol.Error {
	t := v.t
	if t.Stabled && seq == t.Report {
		seq++ // it has missed its farewell
	}
	if err := c.checkMessage(from, t, seq); err != nil {
		return err
	}
	switch {
	case !t.OnTrack || t.Stabled:
	case t.Speed > 0 || t.Doubts != 0 || t.Answered == 0 || t.Answered != t.Report:
		return Refusal(protocol.CodeRefused, "first report the train complete and at rest")
	case t.Front-t.Error > c.farthest(t)+creep:
		return Refusal(protocol.CodeRefused, "the train cannot have come this far yet; ask again when it could have")
	}
	return nil
}

// Leave takes a train's word that it has been taken off the track.
func (c *Core) Leave(from Link, v Train, seq uint64) *protocol.Error {
	if err := c.AtRest(from, v, seq); err != nil {
		return err
	}
	c.remove(v.t)
	return nil
}

// Stable leaves a train where it stands, holding only the track under it.
func (c *Core) Stable(from Link, v Train, seq uint64) *protocol.Error {
	t := v.t
	if err := c.AtRest(from, v, seq); err != nil {
		return err
	}
	if !t.OnTrack {
		return Refusal(protocol.CodeRefused, "the train is not on the track yet; send leave to withdraw it")
	}
	at := t.Front
	if t.Stabled || c.state.Now-t.AnsweredAt > c.rules.Timeout {
		at = c.farthest(t) // it may have moved since its last report
	}
	t.Report, t.Stabled, t.MayReverse, t.Shorten, t.Why = seq, true, false, ShortenRequest{}, Why{Reason: protocol.ReasonNoPath}
	c.freeAhead(t, at)
	return nil
}

// Disconnect says that a train's link has ended. That frees no track (S2), but it withdraws an offer.
func (c *Core) Disconnect(v Train) {
	v.t.Connected = false
	if !v.t.OnTrack {
		c.remove(v.t)
	}
}

// leaveIfOut forgets a train whose rear has passed a border, and reports whether it has.
func (c *Core) leaveIfOut(t *train) bool {
	last := &t.Legs[t.HeldLegs-1]
	out := t.Rear >= last.End && c.layout.LeadsOut(last.On)
	if out {
		c.remove(t)
	}
	return out
}

// remove forgets a train, and frees all that it held.
func (c *Core) remove(t *train) {
	if !t.removed {
		c.vacate(t)
		c.markGone(t)
		delete(c.trains, t.Name)
	}
	t.OnTrack, t.Connected, t.removed = false, false, true
}
