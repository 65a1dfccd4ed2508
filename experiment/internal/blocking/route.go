package blocking

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/interlocking/routes"
)

// A passage is a route that a train takes, from the place of its entry signal.
type passage struct {
	*routes.Route
	entry float64
	// freed is when another train may have it.
	freed float64
}

// claimRoutes adds the claims of the routes that the train takes, and of the sections that it runs through.
func (s *survey) claimRoutes() {
	for _, p := range s.passages() {
		p.freed = s.vacates(p.entry + p.Length.Metres())
		if len(p.Overlap.Sections) > 0 {
			p.freed = s.vacates(p.entry + p.Length.Metres() + s.layout.Rules.Overlap.Metres())
		}
		s.claimRoute(p, s.routeNeeded(p))
		s.passed = append(s.passed, p)
	}
	from := s.Samples[0].Front - s.tail
	for _, leg := range s.Legs {
		for _, piece := range s.table.Pieces(leg.On.Block()) {
			a, b := s.place(leg, piece.From), s.place(leg, piece.To)
			if start, end := min(a, b), max(a, b); end > from && start < s.Samples[len(s.Samples)-1].Front {
				s.occupy(piece.Section, start, end)
			}
		}
	}
}

// passages returns the routes of the stretch, in order.
func (s *survey) passages() []passage {
	var all []passage
	for i, leg := range s.Legs {
		for _, id := range s.block(leg).Signals {
			at := s.layout.Signals[id].At
			entry := s.place(leg, at.Offset)
			if at.On != leg.On || entry < s.Samples[0].Front-hair || entry+hair > s.Samples[len(s.Samples)-1].Front {
				continue
			}
			from := s.table.From(id)
			if taken := slices.IndexFunc(from, func(r *routes.Route) bool { return follows(s.Legs[i:], r.Way) }); taken >= 0 {
				all = append(all, passage{Route: from[taken], entry: entry})
			}
		}
	}
	slices.SortFunc(all, func(a, b passage) int { return cmp.Compare(a.entry, b.entry) })
	return all
}

// follows reports whether legs keep to a way for as far as both go. The way may begin at the end of the first leg.
func follows(legs []trace.Leg, way []routes.Span) bool {
	if len(way) > 0 && way[0].On != legs[0].On {
		legs = legs[1:]
	}
	for i := range min(len(legs), len(way)) {
		if legs[i].On != way[i].On {
			return false
		}
	}
	return true
}

func (s *survey) vacates(at float64) float64 {
	return s.clears(at) + s.layout.Rules.ClearDelay.Seconds()
}

// occupy adds what a train keeps from routes by being in a section.
func (s *survey) occupy(id routes.SectionID, start, end float64) {
	section := &s.table.Sections[id]
	claim := Claim{Name: section.Name, Start: start, End: end, Hidden: true, resource: resource{kind: Circuit, id: int(id)}, side: otherSide}
	s.add(claim, s.reaches(start), s.vacates(end))
	if section.Within != blocks.None {
		return
	}
	claim.kind = Section
	if s.signalling == central.Fixed {
		claim.side, claim.Radio = alone, s.detection
		claim.Hidden = slices.ContainsFunc(s.path.Claims, func(c *Claim) bool { return c.Stretch == s.Stretch && c.resource == claim.resource && !c.Hidden })
		s.add(claim, s.needs(start), s.vacates(end))
		return
	}
	s.add(claim, s.reaches(start), s.vacates(end))
}

// routeNeeded returns when a route must be clear for the train.
func (s *survey) routeNeeded(p passage) float64 {
	gate := p.entry
	for _, leg := range s.Legs[s.LegAt(p.entry):] {
		if leg.From > p.entry+p.Length.Metres()-hair {
			break
		}
		if leg.From > p.entry-hair {
			gate = min(gate, s.gate(leg))
		}
	}
	needed, rules := s.needs(gate), &s.layout.Rules
	if s.signalling != central.Fixed || rules.Aspects == 0 {
		return needed
	}
	// The signals before it show a caution until then, which matters unless the train is to stop on the way.
	for _, warning := range s.passed[max(0, len(s.passed)-(rules.Aspects-2)):] {
		if !slices.ContainsFunc(s.Rests(), func(rest trace.Sample) bool { return warning.entry < rest.Front && rest.Front < p.entry+hair }) {
			needed = min(needed, s.reaches(warning.entry))
		}
	}
	// What the signals show when a train is put on the track, its driver has read already.
	return max(needed-rules.SightingTime.Seconds(), min(needed, s.path.Trace.Stretches[0].Samples[0].Time-s.due))
}

func (s *survey) claimRoute(p passage, needed float64) {
	whole := Claim{Name: p.Name, Start: p.entry, End: p.entry + p.Length.Metres(), Radio: s.detection, setting: s.set(p.Locks(), needed)}
	part := whole
	part.End = p.entry
	for i := range p.Steps {
		part.Start, part.End = part.End, part.End+routes.Length(p.Steps[i].Way).Metres()
		s.claimStep(p, i, part, needed)
	}
	whole.Hidden = true
	s.claimOverlap(p, whole, part.Start, needed)
	for _, id := range slices.Concat(p.FlankSections, p.LineAhead) {
		s.prove(id, whole, needed, s.reaches(p.entry))
	}
	if p.Line.Line != blocks.None {
		line := whole
		line.Name, line.resource, line.side = s.table.Lines[p.Line.Line].Name, resource{kind: Line, id: int(p.Line.Line)}, oneSide+side(p.Line.Direction)
		s.add(line, needed, s.reaches(whole.End))
	}
	for _, excluded := range s.table.Excluded(p.Route) {
		whole.resource, whole.side = pair(Exclusion, p.Number, excluded.Route.Number)
		s.add(whole, needed, s.released(&p.Steps[len(p.Steps)-1], part))
	}
}

// released returns when the locks of a route's last step are freed.
func (s *survey) released(last *routes.Step, c Claim) float64 {
	if s.table.HeldUntilClear(last) {
		return s.vacates(c.End)
	}
	return s.reaches(c.Start)
}

// claimStep adds the claims of one section of a route.
func (s *survey) claimStep(p passage, index int, c Claim, needed float64) {
	step, freed := &p.Steps[index], s.vacates(c.End)
	s.interlock(p, c, needed, freed)
	c.Hidden = true
	for _, lock := range slices.Concat(step.Points, step.Flank) {
		c.Name = s.table.DeviceName(lock.Device)
		s.add(s.locking(c, lock), needed, freed)
	}
	section := &s.table.Sections[step.Section]
	c.Name, c.resource = section.Name, resource{kind: Section, id: int(step.Section)}
	shown := c
	shown.Hidden = false
	if index == len(p.Steps)-1 {
		// No route leads into the last section until its overlap is clear too.
		s.add(shown, needed, p.freed)
	} else {
		s.add(shown, needed, freed)
	}
	for _, other := range section.Crosses {
		c.resource, c.side = pair(crossed, int(step.Section), int(other))
		s.add(c, needed, freed)
	}
	for _, other := range s.overlaps[step.Section] {
		if !other.LeadsTo(p.Route) {
			c.Name, c.resource, c.side = other.Name, resource{kind: Overlap, id: other.Number}, otherSide
			s.add(c, needed, freed)
		}
	}
}

// An overlap is freed at the latest when the train has had time to stop: this long, and the last section at a crawl.
const (
	overlapRelease = 30 // s
	crawl          = 10 // m/s
)

// overlapKept is how near its signal or its stop a train comes before traffic control lets another have the same track as an overlap.
const overlapKept = 100 // m

// claimOverlap adds the claims of the overlap of a route whose last section begins at a place.
func (s *survey) claimOverlap(p passage, c Claim, last, needed float64) {
	if len(p.Overlap.Sections) == 0 {
		return
	}
	exit, stop := c.End, c.End
	freed := min(s.vacates(exit), s.reaches(last)+overlapRelease+math.Floor((exit-last)/crawl))
	for _, rest := range s.Rests() {
		if last < rest.Front && rest.Front <= exit {
			freed = min(freed, rest.Time-s.due)
		}
		if p.entry < rest.Front {
			stop = min(stop, rest.Front)
		}
	}
	c.Start, c.End = exit, exit+s.layout.Rules.Overlap.Metres()
	for _, id := range p.Overlap.Sections {
		for _, id := range append([]routes.SectionID{id}, s.table.Sections[id].Crosses...) {
			s.prove(id, c, needed, freed)
			kept := c
			kept.Name, kept.resource, kept.side = s.table.Sections[id].Name, resource{kind: overrun, id: int(id)}, oneSide+side(p.Exit)
			s.add(kept, needed, s.reaches(max(p.entry, stop-overlapKept)))
		}
	}
	c.resource, c.side = resource{kind: Overlap, id: p.Number}, oneSide
	s.add(c, needed, freed)
	for _, lock := range p.Overlap.Points {
		c.Name = s.table.DeviceName(lock.Device)
		s.add(s.locking(c, lock), needed, freed)
	}
}

// prove adds that a track circuit must be clear for some time.
func (s *survey) prove(id routes.SectionID, c Claim, needed, freed float64) {
	c.Name, c.resource, c.side = s.table.Sections[id].Name, resource{kind: Circuit, id: int(id)}, oneSide
	s.add(c, needed, freed)
}
