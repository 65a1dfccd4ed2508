package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// maxRequests is how many requests to shorten are remembered. A unit heeds the answer to its latest.
const maxRequests = 4

// authority checks an authority as it is sent, and adds it to what the train holds.
func (t *train) authority(now time.Duration, a *protocol.Authority) {
	limit, sound := t.limitOf(now, a)
	if !sound {
		return
	}
	front := limit - a.Distance
	if t.doubted && front > t.head+t.error+tolerance {
		t.loseTrack() // the unit takes it to have overrun
		return
	}
	if a.Exit && t.referee.layout.LeadsOut(t.lane[t.limitIndex].on) {
		limit = math.Inf(1)
	} else if a.Ack == t.reportSeq && !t.lying && front < t.front-tolerance && a.Distance > 0 {
		t.breach(now, "S6", a.Limit.Block, "%s was told that its limit is %.3f m ahead, and it is %.3f m", t.id, a.Distance, limit-t.front)
	}
	if a.Distance <= 0 && !a.Exit {
		// It grants nothing, though position error may have put the reported front past the head.
		limit = min(limit, t.head)
	}
	if t.doubted && a.Distance > 0 {
		t.head = max(t.head, front) // where it is taken to be is no grant
	}
	if a.Shorten.ID != 0 || len(t.requests) > 0 {
		limit = t.noteRequest(a.Shorten, front, limit)
	}
	t.limit = limit
	if len(t.gates) > 0 {
		t.checkGates(now, t.passed(a, front))
	}
	if limit > t.head+tolerance {
		t.grant(now, a, span{t.head, limit})
	}
	if t.referee.fixed > 0 {
		t.checkCut(now, span{front + t.error, limit})
	}
	if limit > t.head {
		t.head = limit
		t.refix()
	}
}

// checkStopped checks that an emergency stop has cut an authority to nothing.
func (t *train) checkStopped(now time.Duration, a *protocol.Authority) {
	if t.isStopped(now) && (a.Distance > tolerance || a.Exit || a.Reason != protocol.ReasonEmergency) {
		t.breach(now, "order", a.Limit.Block, "during an emergency stop, %s was sent an authority of %.1f m with the reason %q", t.id, a.Distance, a.Reason)
	}
}

// limitOf lays an authority's blocks on the lane, and returns the place of its limit.
func (t *train) limitOf(now time.Duration, a *protocol.Authority) (limit float64, sound bool) {
	if len(a.Blocks) == 0 || !t.follow(now, a.Blocks) {
		return 0, false
	}
	for ; t.limitIndex >= 0; t.limitIndex-- {
		if p := &t.lane[t.limitIndex]; p.name == a.Limit.Block {
			return p.place(a.Limit.Offset), true
		}
	}
	t.breach(now, "S6", a.Limit.Block, "the limit of %s lies on %s, which is not on its way", t.id, a.Limit.Block)
	return 0, false
}

// follow makes the lane run by the given blocks, and sets limitIndex to the last of them.
func (t *train) follow(now time.Duration, route []protocol.Passage) bool {
	at := t.cursor
	for at >= 0 && !t.lane[at].is(route[0].Block, route[0].Direction) {
		at--
	}
	if t.doubted {
		// The unit may have it anywhere on the lane, and on a ring that may be either of two places.
		if at = t.onlyPassage(route[0].Block, route[0].Direction); at < 0 {
			t.loseTrack()
			return false
		}
	}
	if at < 0 {
		// Seen late, or pushed after a refused report, it may begin on a block that the train has left. The next authority will tell.
		if t.referee.options.Lag == 0 && t.authorised >= t.reportSeq {
			t.breach(now, "S9", route[0].Block, "%s was given an authority from %s, where it cannot be", t.id, route[0].Block)
		}
		return false
	}
	for _, p := range route[1:] {
		if at++; at < len(t.lane) && t.lane[at].is(p.Block, p.Direction) {
			continue
		}
		on, known := t.referee.directed(p.Block, p.Direction)
		before := t.lane[at-1]
		if !known || !slices.Contains(t.referee.layout.Next(before.on), on) || !t.referee.layout.Permits(on) {
			t.breach(now, "S6", p.Block, "%s was sent from %s into %s, where no train may go", t.id, before.block.Name, p.Block)
			return false
		}
		if at < len(t.lane) && t.head > before.to+tolerance {
			t.breach(now, "S2", p.Block, "%s was sent into %s before it had given up %s", t.id, p.Block, t.lane[at].block.Name)
			t.head = before.to
		}
		t.cutLane(at)
		t.add(on)
	}
	t.limitIndex = at
	return true
}

// noteRequest records a request to shorten, or an authority sent without one, and returns the limit that binds the train.
func (t *train) noteRequest(shorten protocol.Shorten, front, limit float64) float64 {
	known := shorten.ID == 0
	for i := range t.requests {
		if r := &t.requests[i]; r.id == shorten.ID {
			known = true
			if t.doubted {
				r.place = min(r.place, front+shorten.Distance) // a place behind a false front is given as that front
			}
			if r.confirmed {
				limit = min(limit, r.place)
			}
		}
	}
	for i := range t.requests {
		if r := &t.requests[i]; r.id != shorten.ID {
			r.since = max(r.since, limit)
		}
	}
	if !known {
		t.requests = append(t.requests[max(len(t.requests)-maxRequests+1, 0):],
			request{id: shorten.ID, place: front + shorten.Distance, since: math.Inf(-1)})
	}
	return limit
}

// grant checks the part of the lane that a train is about to hold for the first time.
func (t *train) grant(now time.Duration, a *protocol.Authority, part span) {
	for i := t.limitIndex; i >= 0; i-- {
		p := &t.lane[i]
		if p.block.contested() || len(p.block.fouls) > 0 {
			t.checkShared(now, p, part, (*block).occupant)
		}
		if p.block.closed.on || p.block.restriction != nil || len(p.block.Crosses) > 0 {
			t.checkOrders(now, p, part)
		}
		if len(p.block.BarredTo) > 0 {
			t.checkBarred(now, p, part)
		}
		if p.from <= part.from {
			break
		}
	}
	if p := &t.lane[t.limitIndex]; p.block.contested() {
		t.checkMargin(now, a, p, part.to)
	}
	if t.partner != "" || t.closing != nil {
		t.watchClosingUp(part.to)
	}
	if len(t.gates) > 0 {
		t.checkRoutes(now, part)
	}
}

// checkExclusive checks that nobody else holds a part of the lane.
func (t *train) checkExclusive(now time.Duration, part span) {
	for i := range t.lane {
		t.checkShared(now, &t.lane[i], part, (*block).occupant)
	}
}

// checkCut checks that an authority, even a mere renewal, stops short of whatever has turned up in its way.
func (t *train) checkCut(now time.Duration, part span) {
	for i := range t.lane[:t.limitIndex+1] {
		t.checkShared(now, &t.lane[i], part, (*block).fixedOccupant)
	}
}

func (t *train) checkShared(now time.Duration, p *passage, part span, occupant search) {
	b := p.block
	taken := b.offsets(t.holder(p), part)
	if other, shared, found := occupant(b, taken, t); found {
		t.clash(now, "S1", b, other, b, shared)
	}
	if taken.overlap(b.whole()).empty() {
		return
	}
	if b.IsPoint() {
		if other, shared, found := occupant(b, b.whole(), t); found {
			t.clash(now, "S3", b, other, b, shared)
		}
	}
	for _, fouled := range b.fouls {
		if other, shared, found := occupant(fouled, fouled.whole(), t); found {
			t.clash(now, "S1", b, other, fouled, shared)
		}
	}
}

// clash reports two trains on the same track, under the rule that best explains it.
func (t *train) clash(now time.Duration, rule string, taken *block, h holder, held *block, shared span) {
	r, other, why := t.referee, h.train, ""
	switch {
	case t.overran:
		why = ", by overrunning"
	case other.placed:
		why = ", as an operator has placed it there"
	case h.fixed:
		why = ", as it has reported that it may be there"
	case other.epoch < r.epoch:
		rule, why = "S8", " from before the central unit restarted"
	case now-other.heard > r.layout.Rules.Timeout:
		rule, why = "S2", ", however long it is silent"
	case other.incomplete:
		rule, why = "S2", ", as it is not complete"
	case held.offsets(h, span{other.tail, other.limit}).overlap(shared).empty():
		rule, why = "S2", ", as it has not confirmed that it will stop short"
	}
	r.breach(now, rule, taken.Name, []string{t.id, other.id}, "%s took %s while %s holds %s from %.1f to %.1f m%s",
		t.id, taken.Name, other.id, held.Name, max(shared.from, 0), min(shared.to, held.length), why)
}

// checkMargin checks that a new limit keeps its distance from the next train on the same block.
// Under conventional signalling a signal may stand nearer than that.
func (t *train) checkMargin(now time.Duration, a *protocol.Authority, p *passage, limit float64) {
	r := t.referee
	if r.options.Signalling == central.Hybrid || r.options.Signalling == central.Fixed || math.IsInf(limit, 1) {
		return
	}
	margin := r.layout.Rules.Margin.Metres()
	other, _, found := p.block.occupant(p.block.offsets(t.holder(p), span{limit, limit + margin}), t)
	// An old limit need not move back for what has turned up in its margin since.
	if found && !t.closesUpTo(other.train, a) && (limit > t.given+tolerance || !other.fixed && !other.train.doubted) {
		r.breach(now, "S1", p.block.Name, []string{t.id, other.train.id},
			"the limit of %s on %s is less than the margin of %g m from the track that %s holds", t.id, p.block.Name, margin, other.train.id)
	}
}

// gate is a point, a road or a signal on a lane: something that an authority may pass only on conditions.
type gate struct {
	span
	start    float64 // where the lane enters its block
	block    *block
	machine  *machine
	crossing *crossing
	signal   *blocks.Signal
}

// noticeDelay is how long a unit may take to notice that a status has expired, in an authority already given.
const noticeDelay = time.Second

// passed is the place before which a renewal need not prove points and roads. If it lets the
// train move, that is only as far as its report proves the front to have come.
func (t *train) passed(a *protocol.Authority, front float64) float64 {
	switch {
	case a.Distance <= 0 || a.Ack != t.last.seq:
		return front + t.error
	case t.lying:
		return min(front+t.error, max(t.believable, t.proven, t.tail+t.length))
	}
	return max(front-t.error, t.proven, t.tail+t.length)
}

// checkGates checks every point and road from a place to the limit, at every renewal.
func (t *train) checkGates(now time.Duration, passed float64) {
	for i := range t.gates {
		g := &t.gates[i]
		if t.limit <= g.from+tolerance {
			return
		}
		asOf, first := now, t.head <= g.from+tolerance
		if !first {
			if passed >= g.from-tolerance {
				continue
			}
			asOf -= noticeDelay
		}
		switch {
		case g.machine != nil:
			g.machine.checkEntry(now, asOf, t, g.block)
		case g.crossing != nil:
			g.crossing.checkEntry(now, asOf, t)
			if first && t.limit-t.length < g.to-tolerance {
				t.breach(now, "S5", g.crossing.Name, "%s was let onto crossing %s with no room to get clear of it", t.id, g.crossing.Name)
			}
		}
	}
}
