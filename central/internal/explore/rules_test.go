package explore

import (
	"math/bits"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// The rules are judged from the true world and the messages. The core's tables are read only to see that they cover it.

// claim is all the track that a train is on or could come to be on, with no further word from the core.
func (s *step) claim(i int) track {
	t := s.trains[i]
	onTrack, reach := t.onTrack, t.reach
	for _, m := range s.air {
		if m.client == i && !m.toCore && m.seq > s.clients[i].obeyed && !t.gone {
			later := t
			later.accept(m)
			onTrack, reach = onTrack || later.onTrack, reach|later.reach
		}
	}
	if !onTrack {
		return 0
	}
	return s.spotOf(i).body | reach&s.spotOf(i).ahead
}

func (s *step) claimed() track { return s.claim(0) | s.claim(1) }

func (r *railway) held(h *vital.Holding) (t track) {
	if h == nil {
		return 0
	}
	for _, l := range h.Legs[:h.HeldLegs] {
		t |= r.part(l.On, h.Rear-l.Start, h.HeldTo-l.Start)
	}
	for _, part := range h.Overhang {
		t |= r.part(part.On, part.From, part.To)
	}
	return t
}

// judge checks what must be true in every state.
func (s *step) judge() {
	a, b := s.claim(0), s.claim(1)
	s.require(!a.meets(b), "S1: two trains may be on the same track")
	s.require(!a.meets(s.gate) || !b.meets(s.gate), "S1: two trains may be on the point or the diamond")
	for lie, leg := range s.legs {
		s.require(!(a|b).meets(leg) || !s.terminal.moving && s.terminal.setting == setting(lie), "S4: a train may be on a point that is not locked for it")
	}
	if (a | b).meets(s.road) {
		s.require(s.terminal.setting == closed && !s.terminal.moving, "S5: a train may be on a road that is not closed")
		s.require(s.terminal.warned, "S5: a train may be on a road that has not had its warning")
	}
	for i, claim := range [...]track{a, b} {
		var held track
		if known := s.known[i]; known != nil && known.OnTrack {
			held = s.held(&known.Holding)
		}
		s.require(claim.within(held), "S2: the core does not hold track that a train may be on")
		s.require(claim.within(s.held(s.stored[i])), "S8: a crash would free track that a train may be on")
	}
	if s.live != nil {
		s.noError(s.live.Check())
	}
	s.reached(bothInTurn, s.trains[0].gone && s.trains[1].gone)
}

// judgeAuthority checks an authority as it is sent, whether or not it arrives.
func (s *step) judgeAuthority(m message) {
	status := s.clients[terminalClient].heard
	for lie, leg := range s.legs {
		s.require(!m.grant.meets(leg) || status.shows == indication(lie), "S4: an authority enters a point that was not last heard to be locked for it")
	}
	s.require(!m.grant.meets(s.road) || status.shows == indication(closed), "S5: an authority passes a road that was not last heard to be closed")
	s.require(!m.grant.meets(s.road|s.legs[blocks.Normal]|s.legs[blocks.Reverse]) || s.fresh(status), "S7: an authority rests on a status that has expired")

	added := m.grant & s.spotOf(m.client).ahead &^ s.claim(m.client)
	if added.meets(s.road) && !m.exit {
		room := blocks.Distance(bits.OnesCount64(uint64(m.grant&s.pastRoad))) * cell
		s.require(room >= trainLength, "S5: an authority passes a road that the train cannot get clear of")
	}
	s.reached(grantAfterCrash, s.crashed && added.meets(s.road|s.gate))
}
