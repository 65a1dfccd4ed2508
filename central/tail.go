package central

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// traceTail lengthens a course backward to the train's Rear. Where the train may
// have come by either leg of a point, and behind does not say which, it is taken
// to be on both. The train must hold nothing meanwhile.
func (u *Unit) traceTail(t *train, behind []string) *protocol.Error {
	t.Branches = nil
	for t.Legs[0].Start > t.Rear {
		first := t.Legs[0]
		before := u.layout.Next(first.On.Opposite())
		if len(behind) > 0 && len(before) > 0 {
			i := slices.IndexFunc(before, func(d blocks.Directed) bool { return u.passage(d).Block == behind[0] })
			if i < 0 {
				return refusal(protocol.CodeUnknownBlock, "block %q is not next behind %q; list the blocks under the train from front to rear",
					behind[0], u.passage(first.On).Block)
			}
			before, behind = before[i:i+1], behind[1:]
		}
		if len(before) != 1 {
			t.Branches = u.branches(first.On, first.Start-t.Rear)
			break
		}
		on := before[0].Opposite()
		t.Legs = slices.Insert(t.Legs, 0, leg{on, first.Start - u.length(on), first.Start})
		t.Held, t.Firm, t.FrontLeg, t.LimitLeg = t.Held+1, t.Firm+1, t.FrontLeg+1, t.LimitLeg+1
	}
	u.rename(t)
	return nil
}

// branches returns all track within a distance behind a block.
func (u *Unit) branches(on blocks.Directed, within blocks.Distance) (parts []traffic.Leg) {
	// A yard has very many ways back over few blocks, so each is walked again only to go farther.
	reached := map[blocks.Directed]blocks.Distance{}
	var walk func(on blocks.Directed, within blocks.Distance)
	walk = func(on blocks.Directed, within blocks.Distance) {
		for _, back := range u.layout.Next(on.Opposite()) {
			if on := back.Opposite(); within > reached[on] {
				if reached[on] == 0 {
					parts = append(parts, traffic.Leg{On: on, To: u.length(on)})
				}
				reached[on] = within
				walk(on, within-u.length(on))
			}
		}
	}
	walk(on, within)
	for i := range parts {
		parts[i].From = max(parts[i].To-reached[parts[i].On], 0)
	}
	return parts
}

// lengthen moves a train's rear back, whoever else holds that track.
func (u *Unit) lengthen(t *train, rear blocks.Distance) {
	if t.OnTrack {
		u.vacate(t)
	}
	t.Rear = rear
	_ = u.traceTail(t, nil) // it fails only on a list of blocks
	if t.OnTrack {
		u.occupy(t)
		u.intrude(t)
	}
	t.Outdated, t.ProofUntil = true, 0
}

// retreat moves a train's rear back when its position error grows. An earlier
// report has proved that it is not there, so it takes nothing from another train.
func (u *Unit) retreat(t *train, rear blocks.Distance) {
	first := t.Legs[0]
	rear = max(rear, min(t.Rear, first.Start))
	for i := range u.holds[first.On.Block()] {
		h := &u.holds[first.On.Block()][i]
		if _, to := h.span(first.On.Direction(), first.End-first.Start); first.Start+to <= t.Rear && !h.is(t, first.Start) {
			rear = max(rear, first.Start+to)
		}
	}
	t.Rear = rear
	u.unsave(t)
}

// stray protects the place where a train says that it is, off its course, beside any that it has named before (S9).
func (u *Unit) stray(t *train, at blocks.Position, positionError blocks.Distance) {
	into, behind := u.layout.Into(at), t.Length+positionError
	here := traffic.Leg{On: at.On, From: max(into-behind, 0), To: min(into+positionError, u.length(at.On))}
	parts := slices.Clone(t.Stray)
	for _, part := range append(u.branches(at.On, behind-into), here) {
		// One entry to a block bounds the list, however many places it names.
		if i := slices.IndexFunc(parts, func(p traffic.Leg) bool { return p.On == part.On }); i >= 0 {
			parts[i].From, parts[i].To = min(parts[i].From, part.From), max(parts[i].To, part.To)
		} else if part.From < part.To {
			parts = append(parts, part)
		}
	}
	u.refix(t, &t.Stray, parts)
	u.intrude(t)
}
