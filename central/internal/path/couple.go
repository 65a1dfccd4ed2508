package path

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// A Coupling ends an itinerary at the stop where its train divides or is joined.
//
// The journey then has a last step that goes nowhere, and is never asked for. It needs all the track of Others
// to be free. So a plan has a moment at which they could run, and the train counts as gone from then on.
type Coupling struct {
	Stop blocks.StopID
	// Others are the journeys that the coupling needs. One with a Coupling of its own is followed only as far as that platform.
	Others []Itinerary `json:",omitempty"`
	// Pair numbers two trains that are to be joined, and is otherwise 0.
	Pair uint32 `json:",omitempty"`
	// Behind, for the second of a pair, is how much track the first takes up before the stop.
	Behind blocks.Distance `json:",omitempty"`
	// Followed, for the first of a pair, means that the second is on the track.
	Followed bool `json:",omitempty"`
}

// The two trains of a pair keep their order by claims on no real track.
const (
	firstArrived = iota // the first has this until it stands at the stop
	secondGone          // the second has this to the end of its journey
)

func (n *Network) token(k *Coupling, which, until blocks.Distance) Claim {
	at := -2*Outside - 2*blocks.Distance(k.Pair) - which
	return Claim{Resource: FoulResource(n.layout, 0), Kind: Locking, Side: Sole, Lo: at - 1, Hi: at, Until: until, ByFront: true}
}

// Before returns the track from one distance before a stop to a lesser one, or an error if there is a point, a diamond or a road on it.
func (n *Network) Before(id blocks.StopID, from, to blocks.Distance) (legs []Leg, err error) {
	stop := &n.layout.Stops[id]
	on, end := stop.At.On, n.layout.Into(stop.At) // the stop lies this far into the block
	for {
		leg := Leg{on, max(end-from, 0), min(end-to, n.length(on))}
		onRoad := slices.ContainsFunc(n.layout.Blocks[on.Block()].Roads, func(r blocks.Road) bool {
			near, far := RoadAlong(n.layout, on, r)
			return near < leg.To && far > leg.From
		})
		if leg.From < leg.To {
			legs = slices.Insert(legs, 0, leg)
		}
		back := n.layout.Next(on.Opposite())
		if n.isGate(on) || onRoad || from > end && len(back) != 1 {
			return legs, fmt.Errorf("to divide or join at %q, trains need %s of plain track before the stop, with no point, diamond or level crossing", stop.Name, from)
		}
		if from <= end {
			return legs, nil
		}
		on = back[0].Opposite()
		end += n.length(on)
	}
}

// RoadBefore reports whether any level crossing lies within some distance before a stop.
func (n *Network) RoadBefore(id blocks.StopID, within blocks.Distance) bool {
	at := n.layout.Stops[id].At
	s := search{Network: n, journey: &Journey{Itinerary: Itinerary{Length: within}}}
	return s.overrun(place{at.On, n.layout.Into(at)}) > 0
}

// searchToCoupling is Search for an itinerary with a Coupling.
func (n *Network) searchToCoupling(it Itinerary) (*Journey, error) {
	k := it.Coupling
	needs, err := n.needsOf(k.Others)
	if err != nil {
		return nil, err
	}
	j, err := n.searchOnward(it, false)
	if err != nil {
		return nil, err
	}
	if body := j.Body(); body.Last && it.Ahead > 0 {
		// The rest of its route, beyond the stop, must be free for the partner's.
		body.Stretch = n.cut(body.Stretch, max(body.Calls[len(body.Calls)-1].At, body.Length-it.Ahead, blocks.Millimetre))
	}
	left := j.leftAfterEach()
	switch {
	case k.Behind > 0:
		first, err := n.Before(k.Stop, k.Behind, 0)
		if err != nil {
			return nil, err
		}
		n.endBehind(j, left, first)
		needs = append(n.without(needs, first), n.token(k, firstArrived, -Outside))
		j.Steps[0].add(n.token(k, secondGone, vital.Far))
	case k.Pair != 0:
		for id := range j.Steps {
			step := &j.Steps[id]
			step.add(n.token(k, firstArrived, step.Length+min(blocks.Millimetre, left[id]-it.Standoff-it.Error-blocks.ArrivalWindow)))
		}
		needs = append(needs, n.token(k, secondGone, -Outside))
	}
	if it.Ending != Stays {
		j.endWith(needs)
	}
	return j, nil
}

// searchOther is Search for one of a coupling's Others.
func (n *Network) searchOther(it Itinerary) (*Journey, error) {
	j, err := n.searchOnward(it, false)
	if err != nil && it.Kinds != nil {
		it.Kinds = nil // they may be those of the whole train, and a portion may have fewer
		return n.searchOnward(it, false)
	}
	return j, err
}

// TurnsFirst reports whether one of a coupling's Others begins with a change of ends.
func (n *Network) TurnsFirst(it Itinerary) bool {
	j, err := n.searchOther(it)
	return err == nil && j.TurnsFirst()
}

// PassesFirst reports whether one of a coupling's Others, which ends at a stop, must run over the stop's track
// before it gets there for the last time. From then on the itinerary keeps off that track where it can.
func (n *Network) PassesFirst(it *Itinerary, stop blocks.StopID) bool {
	platform := n.layout.Stops[stop].At.On
	it.Avoid = append(slices.Clone(it.Avoid), platform.Block())
	slices.Sort(it.Avoid)
	j, err := n.searchOther(*it)
	if err != nil {
		return false
	}
	entered := false
	for step := range j.Best() {
		for _, leg := range step.Legs {
			if entered && leg.On != platform || leg.On == platform.Opposite() {
				return true
			}
			entered = leg.On == platform
		}
	}
	return false
}

// needsOf returns claims that exclude every train from the best ways of some itineraries, and lapse as they are granted.
func (n *Network) needsOf(others []Itinerary) (needs []Claim, err error) {
	seen := map[Claim]bool{}
	for _, it := range others {
		j, err := n.searchOther(it)
		if err != nil {
			return nil, fmt.Errorf("for the other portion, or after the coupling, %w", err)
		}
		for step := range j.Best() {
			for _, c := range step.Claims {
				need := Claim{Resource: c.Resource, Kind: Locking, Side: Sole, Lo: c.Lo, Hi: c.Hi, ByFront: true, Until: -Outside}
				if !seen[need] && c.Resource < SpareResource(n.layout, 0) && (!step.Last || it.Coupling == nil) {
					seen[need], needs = true, append(needs, need)
				}
			}
		}
	}
	return needs, nil
}

// leftAfterEach returns, by step, the least distance from its end to the last stop. That is far if the train has yet to change ends.
func (j *Journey) leftAfterEach() []blocks.Distance {
	left := make([]blocks.Distance, len(j.Steps))
	// A step is laid after those that follow it, but for the body.
	for i := range j.Steps {
		id := (i + 1) % len(j.Steps)
		step := &j.Steps[id]
		left[id] = Outside
		if step.Last {
			left[id] = step.Calls[len(step.Calls)-1].At - step.Length
		}
		for _, next := range step.Next {
			if s := &j.Steps[next]; !s.Turn && (s.Last || len(s.Calls) == 0) {
				left[id] = min(left[id], s.Length+left[next])
			}
		}
	}
	return left
}

// endBehind ends every way of a journey where the track of the first of a pair begins. That train must have arrived.
func (n *Network) endBehind(j *Journey, left []blocks.Distance, first []Leg) {
	k, visit := j.Coupling, len(j.Visits)-1
	for id := range j.Steps {
		step := &j.Steps[id]
		at := step.Length + left[id] - k.Behind
		if at > step.Length {
			continue
		}
		length := max(at, blocks.Millimetre)
		if id == 0 {
			length = max(length, step.Length-j.Ahead)
		}
		st := *n.cut(step.Stretch, length)
		// It goes in on sight, with no overlap.
		st.Claims = n.without(slices.DeleteFunc(slices.Clone(st.Claims), func(c Claim) bool { return c.Kind == Lookout || c.ByFront }), first)
		st.Halts, st.Plain = false, false
		if id > 0 {
			st.Claims = append(st.Claims, n.token(k, firstArrived, -Outside))
		}
		step.Calls = append(slices.DeleteFunc(slices.Clone(step.Calls), func(c Call) bool { return c.Visit == visit }), Call{visit, k.Stop, min(at, length)})
		step.Stretch, step.Next, step.Last = &st, nil, true
	}
}

// without takes some track out of the locks among some claims.
func (n *Network) without(claims []Claim, track []Leg) []Claim {
	for _, leg := range track {
		gap := n.span(leg, Running, 0, 0)
		var kept []Claim
		for _, c := range claims {
			if c.Kind != Locking || c.Resource != gap.Resource || !c.Meets(gap.Lo, gap.Hi) {
				kept = append(kept, c)
				continue
			}
			below, above := c, c
			below.Hi, above.Lo = gap.Lo, gap.Hi
			kept = append(kept, below, above)
		}
		claims = slices.DeleteFunc(kept, func(c Claim) bool { return c.Lo >= c.Hi })
	}
	return claims
}

// add gives a step a claim of its own. Its stretch is shared with other journeys.
func (s *Step) add(c Claim) {
	st := *s.Stretch
	st.Claims, st.cuts = append(slices.Clip(st.Claims), c), nil
	s.Stretch = &st
}

// endWith puts a step that goes nowhere, and has some claims, after each last one.
func (j *Journey) endWith(claims []Claim) {
	for id := range len(j.Steps) {
		if step := &j.Steps[id]; step.Last {
			end := step.end()
			step.Last, step.Next = false, []StepID{StepID(len(j.Steps))}
			j.Steps = append(j.Steps, Step{Stretch: &Stretch{Legs: []Leg{{end.on, end.into, end.into}}, Route: blocks.None, Claims: claims}, Last: true})
		}
	}
	j.marks = make([]uint64, len(j.Steps))
}
