package vital

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A ShortenRequest asks a train whether it will stop short of a place: the closed loop
// of Saito et al. (section 3.3), which takes the place of timed approach locking.
type ShortenRequest struct {
	ID uint64 // 0 for none; never used twice
	At blocks.Distance
	// Cut means that the limit has been moved there already, and only the track is still held.
	Cut bool
	// Lapses is when a train that goes on reporting without an answer is taken to decline; 0 until it has been asked.
	Lapses time.Duration
}

func (c *Core) ask(t *train, at blocks.Distance, cut bool) {
	c.state.Requests++
	// The epoch keeps an answer given before a restart from fitting a request made after it.
	t.Shorten = ShortenRequest{ID: c.state.Epoch%(1<<16)<<36 + c.state.Requests, At: at, Cut: cut}
	c.markDirty(t)
}

// cut moves a limit back at once. The track beyond stays held until the train confirms (S2).
func (c *Core) cut(t *train, to Bound) {
	at := min(max(to.At, t.Front), t.HeldTo)
	if at >= t.Limit && !t.Exit {
		return
	}
	t.setLimit(at)
	t.Exit, t.Why = false, to.Why
	c.ask(t, at, true)
	c.out.Alarm("cut", t.Name, "%s's authority is cut", t.Name)
}

// AskToStop asks a train to give up its authority beyond a place, and reports whether there is any to give up.
func (c *Core) AskToStop(v Train, at blocks.Distance) bool {
	t, limit := v.t, Bound{At: at}
	c.keepOffRoads(t, t.elements[t.nextElement:], t.Front, &limit)
	at = max(limit.At, t.FarFront)
	if at >= t.Limit {
		return false
	}
	c.ask(t, at, false)
	return true
}

// Withdraw takes back a request to stop short. A cut stands.
func (c *Core) Withdraw(v Train) {
	if !v.t.Shorten.Cut {
		v.t.Shorten = ShortenRequest{}
	}
}

func (c *Core) hearAnswer(t *train, r *protocol.Report) {
	q := t.Shorten
	passed, lapsed := t.Front > q.At+t.Error, q.Lapses != 0 && c.state.Now > q.Lapses
	switch {
	case r.Shortened == q.ID && !passed:
		t.Shorten = ShortenRequest{}
		c.freeAhead(t, q.At)
		c.found |= Shortened
	case q.Cut && t.Front > q.At:
		// It cannot stop in time, so it is asked about where it is now.
		c.ask(t, t.Front, true)
	case !q.Cut && (passed || r.Declined == q.ID || lapsed):
		t.Shorten = ShortenRequest{}
		c.found |= Declined
	case q.Lapses == 0:
		t.Shorten.Lapses = c.state.Now + c.rules.Timeout
	case lapsed:
		c.found |= Declined // and the cut stands
	}
}
