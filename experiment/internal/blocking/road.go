package blocking

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/trace"
)

// reopening is the least time, in seconds, for which a road is opened between two trains.
const reopening = 15

// road is a level crossing on the way. No train passes its gate until the track is free up to where it is clear of the road.
type road struct {
	crossing         blocks.CrossingID
	on               blocks.Directed
	gate, end, clear float64
	// needed is when it must be shut, and opens when the train no longer keeps it so.
	needed, opens float64
}

func (s *survey) noteRoads(leg trace.Leg) {
	for _, r := range s.block(leg).Roads {
		a, b := s.place(leg, r.From), s.place(leg, r.To)
		gate, end := min(a, b)-s.layout.Rules.CrossingMargin.Metres(), max(a, b)
		s.roads = append(s.roads, road{r.Crossing, leg.On, gate, end, end + s.tail, s.needs(gate), s.clears(end)})
	}
}

func (m *Model) closingTime(id blocks.CrossingID) float64 {
	crossing := &m.layout.Crossings[id]
	return max(crossing.WarningTime+crossing.ClosingTime, m.layout.Rules.MinWarning).Seconds() + m.command
}

// gateOf returns the gate of the first road from which a train must be able to get as far as a place, or else the place.
func (s *survey) gateOf(at float64) float64 {
	for _, r := range slices.Backward(s.roads) {
		if r.gate <= at && at < r.clear {
			at = r.gate
		}
	}
	return at
}

// interlock notes that a route's signal waits for the roads of one of its sections, and keeps them shut until that is freed.
func (s *survey) interlock(p passage, section Claim, needed, freed float64) {
	for i := range s.roads {
		if r := &s.roads[i]; slices.Contains(p.Interlocked, r.crossing) && section.Start < r.end && r.end <= section.End+hair {
			r.needed, r.opens = min(r.needed, needed), max(r.opens, freed)
			setting := &s.path.settings[section.setting]
			setting.roads, setting.closing = append(setting.roads, r.resource()), max(setting.closing, s.closingTime(r.crossing))
		}
	}
}

func (r *road) resource() resource { return resource{crossing, int(r.crossing), int(r.on)} }

// claimRoads follows all other claims. A road stays shut for a follower that is on the move and close. Otherwise
// it opens behind the leader, and can begin to close again only once the leader has freed the track beyond.
func (s *survey) claimRoads() {
	for _, r := range s.roads {
		freed := s.clears(r.clear + s.layout.Rules.Margin.Metres())
		for _, p := range s.passed {
			if p.entry < r.clear && r.gate < p.entry+p.Length.Metres() {
				freed = max(freed, p.freed)
			}
		}
		closing := s.closingTime(r.crossing)
		near := s.needs(r.gate) - closing - reopening
		for _, sample := range s.Samples {
			if sample.Speed == 0 && sample.Front < r.gate {
				near = max(near, sample.Time-s.due)
			}
		}
		c := Claim{Name: s.layout.Crossings[r.crossing].Name, Start: r.gate, End: r.end, Hidden: true, resource: r.resource(), side: oneSide}
		s.add(c, r.opens, freed)
		// As a follower it is in time if it is near before the road opens, however soon that is after it should begin to close.
		c.side, c.Radio = otherSide, s.report
		s.add(c, r.needed-closing, near)
	}
}

// behind returns the path of a train that may follow another. The time to close the roads that both take is then in their own claims, and in no route's.
func (p *Path) behind(leader *Path) *Path {
	following := *p
	following.leads = p.leadsWith(func(road resource) bool { return leader.byResource[road] == nil })
	return &following
}
