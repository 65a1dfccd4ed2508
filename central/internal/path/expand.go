package path

import (
	"slices"

	"example.com/utcs/blocks"
)

// leaveBody returns the journey's first step, and links the ways on from it.
func (s *search) leaveBody(origin int32, mayTurn bool) Step {
	it := &s.journey.Itinerary
	locks := slices.Clone(it.Locks)
	keep := func(leg Leg, until blocks.Distance) {
		span := s.span(leg, Running, 0, 0)
		locks = append(append(locks, s.locks(leg.On.Block(), until)...), Lock{span.Resource, Sole, span.Lo, span.Hi, until, false})
	}
	for _, leg := range it.Branches {
		keep(leg, -it.Body[0].From)
	}
	var length blocks.Distance
	for _, leg := range it.Body {
		length += leg.To - leg.From
	}
	for _, leg := range it.Beside {
		keep(leg, length+s.length(leg.On))
	}
	body := Step{Stretch: s.measure(it.Body, blocks.None, locks, true)}
	if it.Offered {
		s.demandRoom(body.Stretch)
	}
	p, mustTurn := passing{at: it.Front - it.Start}, it.TurnFirst
	for _, call := range body.stops {
		if !mustTurn && it.Start+call.At > it.After && s.serves(p.visit, call.Stop) && s.passTo(&p, body.Stretch, call.At) {
			call.Visit, mustTurn = int(p.visit), it.Visits[p.visit].Reverse
			body.Calls = append(body.Calls, call)
			p.visit, p.at = p.visit+1, max(p.at, call.At)
		}
	}
	visit := p.visit
	if !mustTurn {
		s.passTo(&p, body.Stretch, body.Length+1)
	}
	body.Waypoints = p.places
	s.farthest = visit
	body.Last = int(visit) == len(it.Visits)
	// It may have been granted the way to its stop, and yet be kept from it by the train ahead.
	body.Halts = len(body.Calls) > 0 && (mustTurn || body.Last && !s.wayOut)
	if body.Last && !s.wayOut {
		body.Standoff = 0
		s.join(origin, Step{}, arrived)
		return body
	}
	if !mustTurn {
		s.link(origin, Step{}, state{at: body.end(), visit: visit, waypoint: p.waypoint, touching: len(it.Touched) > 0})
	}
	// It would never be let onto a road of which it could not get clear (S5).
	reachable := !slices.ContainsFunc(body.Roads, func(c Claim) bool {
		return it.Ahead > 0 && c.Near() >= length-it.Ahead && c.Far+it.Room() > length
	})
	if legs, ok := s.mirror(it.Body, it.Room()); ok && it.Reversible && reachable && (mayTurn || mustTurn || visit > 0) {
		s.turn(origin, legs, visit, p.waypoint)
	}
	return body
}

// demandRoom makes a body enter only where nobody has been granted track, under it or within the margin.
func (s *search) demandRoom(body *Stretch) {
	around := slices.Clone(body.Claims)
	if first := body.Legs[0]; first.From >= 0 {
		behind := &Stretch{Legs: []Leg{{first.On.Opposite(), 0, s.length(first.On) - first.From}}, Route: blocks.None}
		s.lookBeyond(behind)
		around = append(around, behind.Claims...)
	}
	for _, c := range around {
		if c.Kind != Locking {
			// It has lapsed by the time that it is granted.
			body.Claims = append(body.Claims, Claim{Resource: c.Resource, Kind: Locking, Side: Sole, Lo: c.Lo, Hi: c.Hi})
		}
	}
	body.Plain = false
}

func (s *search) serves(visit int32, stop blocks.StopID) bool {
	return int(visit) < len(s.journey.Visits) && slices.Contains(s.journey.Visits[visit].To.Stops, stop)
}

// leavesBy reports whether the border beyond a block is where a visit is to.
func (s *search) leavesBy(visit int32, on blocks.Directed) bool {
	visits := s.journey.Visits
	return int(visit) == len(visits) || visits[visit].To.Border == s.layout.EndOf(on)
}

func (s *search) expand(id int32) {
	from := s.vertices[id].state
	if from.turn.due {
		s.turnAtStop(id, from)
		return
	}
	for _, st := range s.from(from.at) {
		if tangle, ok := s.pass(from, st); ok && (!from.touching || !s.throwsTouched(st)) {
			s.run(id, st, passing{visit: from.visit, waypoint: from.waypoint, at: -1}, tangle)
		}
	}
}

func (s *search) throwsTouched(st *Stretch) bool {
	return slices.ContainsFunc(st.Legs, func(l Leg) bool {
		return slices.ContainsFunc(s.journey.Touched, func(touched blocks.BlockID) bool { return s.opposes(touched, l.On.Block()) })
	})
}

// run links each way of using a stretch: calling at its stops and going on, or ending or turning at one.
func (s *search) run(from int32, st *Stretch, p passing, tangle tangle) {
	it := &s.journey.Itinerary
	var calls []Call
	open, barred := s.openPart(st)
	for _, call := range st.stops {
		visit := p.visit
		if call.At > open || !s.serves(visit, call.Stop) || !s.passTo(&p, st, call.At) {
			continue
		}
		call.Visit = int(visit)
		last := call.Visit == len(it.Visits)-1
		with := append(slices.Clip(calls), call)
		if last || it.Reversible && (it.Visits[visit].Reverse || s.layout.Permits(s.layout.Stops[call.Stop].At.On.Opposite())) {
			s.halt(from, st, with, p, last)
		}
		if !last && !it.Visits[visit].Reverse {
			calls, p.visit, p.at = with, visit+1, call.At
		}
	}
	visit, passed := p.visit, s.passTo(&p, st, st.Length+1)
	step := Step{Stretch: st, Calls: calls, Waypoints: p.places}
	switch {
	case barred != "":
		s.rule(visit, "track %q is barred to it", barred)
	case !st.Exit:
		s.link(from, step, state{at: st.end(), visit: visit, waypoint: p.waypoint, tangle: tangle})
	case passed && s.leavesBy(visit, st.end().on):
		step.Last = true
		s.join(from, step, arrived)
	case visit > s.farthest:
		s.farthest, s.why = visit, ""
	}
}

// openPart returns how much of a stretch the train may use, and names the first track that is barred to it, if any.
func (s *search) openPart(st *Stretch) (open blocks.Distance, barred string) {
	if len(s.journey.Kinds) == 0 {
		return st.Length, ""
	}
	for _, leg := range st.Legs {
		if block := &s.layout.Blocks[leg.On.Block()]; block.Bars(s.journey.Kinds) {
			return open, block.Name
		}
		open += leg.To - leg.From
	}
	return open, ""
}

// halt links the step that ends at the last of some calls.
func (s *search) halt(from int32, st *Stretch, calls []Call, p passing, last bool) {
	call := calls[len(calls)-1]
	visit, stop := int32(call.Visit), &s.layout.Stops[call.Stop]
	overrun := s.overrun(place{stop.At.On, s.layout.Into(stop.At)})
	end := call.At + overrun
	open, _ := s.openPart(st)
	if overrun > 0 && (end > open || slices.ContainsFunc(st.Roads, func(r Claim) bool { return r.Far > call.At && r.Near() < end && r.Far+s.journey.Room() > end })) {
		if last || s.journey.Visits[visit].Reverse {
			s.rule(visit, "a train at %q would stand on a level crossing, with no room ahead to get clear of it", stop.Name)
		}
		return
	}
	step := Step{Stretch: s.cut(st, end), Calls: calls, Waypoints: p.places, Last: last}
	if last && !s.wayOut {
		s.join(from, step, arrived)
		return
	}
	to := state{at: step.end(), visit: visit + 1, waypoint: p.waypoint}
	if last && !s.journey.Visits[visit].Reverse {
		s.link(from, step, to)
	}
	if s.journey.Reversible {
		to.turn = turning{true, overrun}
		s.link(from, step, to)
	}
}

// overrun returns how far beyond a stop a train's authority must reach, for the
// train to be able to get clear of the level crossings under it (S5).
func (s *search) overrun(stop place) (overrun blocks.Distance) {
	room := s.journey.Room()
	var back func(on blocks.Directed, origin blocks.Distance)
	back = func(on blocks.Directed, origin blocks.Distance) { // the block begins at origin; the stop is at 0
		for _, r := range s.layout.Blocks[on.Block()].Roads {
			if near, far := RoadAlong(s.layout, on, r); origin+near < 0 {
				overrun = max(overrun, origin+far+room)
			}
		}
		if origin > -room {
			for _, behind := range s.layout.Next(on.Opposite()) {
				back(behind.Opposite(), origin-s.length(behind))
			}
		}
	}
	if len(s.layout.Crossings) > 0 {
		back(stop.on, -stop.into)
	}
	return overrun
}

// turnAtStop links the change of ends of a train that must stand clear of points, whichever way it came (H5).
func (s *search) turnAtStop(id int32, from state) {
	it := &s.journey.Itinerary
	need := from.turn.overrun + it.Room()
	var legs []Leg
	at, length := place{from.at.on.Opposite(), s.length(from.at.on) - from.at.into}, blocks.Distance(0)
	for {
		if !s.layout.Permits(at.on) {
			return
		}
		leg := Leg{at.on, at.into, min(s.length(at.on), at.into+need-length)}
		legs = append(legs, leg)
		if length += leg.To - leg.From; length == need {
			s.turn(id, s.toSignal(legs, need-it.Standoff-2*it.Error), from.visit, from.waypoint)
			return
		}
		next := s.layout.Next(at.on)
		if len(next) != 1 || s.layout.Blocks[next[0].Block()].IsPoint() {
			s.rule(from.visit, "to change ends at %q the train needs %s clear of points, and there is %s",
				it.Visits[from.visit-1].Name, it.Room(), length-from.turn.overrun)
			return
		}
		at = place{next[0], 0}
	}
}

// toSignal ends some legs at the first signal that is at least a distance along them. A train's
// new front may well be short of a signal that the worst case is past.
func (n *Network) toSignal(legs []Leg, least blocks.Distance) []Leg {
	for i, leg := range legs {
		for _, signal := range n.signals[leg.On] {
			if signal >= leg.From+max(least, 0) && signal <= leg.To {
				legs[i].To = signal
				return legs[:i+1]
			}
		}
		least -= leg.To - leg.From
	}
	return legs
}

func (s *search) turn(from int32, legs []Leg, visit, waypoint int32) {
	step := Step{Stretch: s.measure(legs, blocks.None, nil, true), Turn: true, Cost: turnCost}
	step.Plain = false
	// A stop for the other direction may lie just where the new front is.
	for _, call := range step.stops {
		if visits := s.journey.Visits; call.At >= step.Length-s.journey.Standoff-blocks.ArrivalWindow && s.serves(visit, call.Stop) && !visits[visit].Reverse &&
			s.passTo(&passing{visit: visit, waypoint: waypoint}, step.Stretch, -1) {
			call.Visit = int(visit)
			step.Calls, step.Last = []Call{call}, call.Visit == len(visits)-1
			visit++
			break
		}
	}
	if step.Last && !s.wayOut {
		s.join(from, step, arrived)
		return
	}
	s.link(from, step, state{at: step.end(), visit: visit, waypoint: waypoint})
}

// mirror returns the last part of some legs as it is travelled the other way, if it may be.
func (n *Network) mirror(legs []Leg, part blocks.Distance) (mirrored []Leg, ok bool) {
	for _, leg := range slices.Backward(legs) {
		if part == 0 {
			break
		}
		length := n.length(leg.On)
		leg.From = max(leg.From, leg.To-part)
		part -= leg.To - leg.From
		if leg.From < 0 || leg.To > length || !n.layout.Permits(leg.On.Opposite()) {
			return nil, false
		}
		mirrored = append(mirrored, Leg{leg.On.Opposite(), length - leg.To, length - leg.From})
	}
	return mirrored, true
}

// A tangle is a machine that a train still holds in one lie, when the track just
// ahead could need it in the other: round a short balloon loop, or through a slip
// whose halves are coupled.
type tangle struct {
	leg  blocks.BlockID
	left blocks.Distance // until the train is off it; 0 for no tangle
}

// pass returns the tangle at the end of a stretch, or false if the train would be in its own way.
func (s *search) pass(from state, st *Stretch) (tangle, bool) {
	t, rules := from.tangle, &s.layout.Rules
	room := s.journey.Room() + max(rules.PointMargin, rules.Margin)
	for _, leg := range st.Legs {
		id := leg.On.Block()
		if t.left > 0 && s.opposes(t.leg, id) {
			s.rule(from.visit, "the train would need point %s thrown under its own tail; with its margins it needs %s of track to come round in, and there is %s",
				s.layout.Points[s.layout.Blocks[id].Point].Name, (room+blocks.Metre-1)/blocks.Metre*blocks.Metre, room-t.left)
			return tangle{}, false
		}
		t.left -= leg.To - leg.From
		if s.layout.Blocks[id].IsPoint() && s.meetsOpposer(id, leg.On, room) {
			t = tangle{id, room}
		}
	}
	if t.left <= 0 {
		return tangle{}, true
	}
	return t, true
}

func (n *Network) opposes(leg, other blocks.BlockID) bool {
	a, b := &n.layout.Blocks[leg], &n.layout.Blocks[other]
	return b.IsPoint() && a.Lie != b.Lie && n.layout.Points[a.Point].Machine == n.layout.Points[b.Point].Machine
}

func (n *Network) meetsOpposer(leg blocks.BlockID, from blocks.Directed, within blocks.Distance) bool {
	// Plain track and a few points are enough for both kinds of tangle, and keep the walk short in a yard.
	const points = 3
	var walk func(on blocks.Directed, within blocks.Distance, points int) bool
	walk = func(on blocks.Directed, within blocks.Distance, points int) bool {
		next := n.layout.Next(on)
		return within > 0 && points >= 0 && slices.ContainsFunc(next, func(d blocks.Directed) bool {
			return n.opposes(leg, d.Block()) || walk(d, within-n.length(d), points-(len(next)-1))
		})
	}
	return walk(from, within, points)
}
