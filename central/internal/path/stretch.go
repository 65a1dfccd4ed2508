package path

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// A Leg is a part of a block. From and To count from where its direction enters the block.
type Leg struct {
	On       blocks.Directed
	From, To blocks.Distance
}

// A Lock is something that a train needs beside the track under it.
type Lock struct {
	Resource Resource
	Side     Side
	// From and To are the offsets that it covers, where Resource is a block. If they are equal, it covers all.
	From, To blocks.Distance
	// Until is how far from the start of the route the train's rear must come to
	// give it back; with ByFront, its front.
	Until   blocks.Distance
	ByFront bool
}

// A Route is a way from a signal that is granted whole. Where routes begin, a
// train goes by one of them or not at all.
type Route struct {
	ID    int
	Entry blocks.Position
	Legs  []Leg
	Locks []Lock
}

// A Stretch is the track from one gate to the next. A gate is where traffic
// control can keep a train waiting: before a point or a diamond, at a signal with
// routes, and every few kilometres of plain line.
type Stretch struct {
	Legs   []Leg
	Length blocks.Distance
	Route  int  // the ID of its Route, or blocks.None
	Exit   bool // it ends at a border
	Plain  bool // it takes nothing but the track that it runs over

	Claims   []Claim
	Roads    []Claim
	stops    []Call
	cuts     []*Stretch        // its first parts that have been asked for
	Standoff blocks.Distance   // how far short of its end a train may be kept
	Fouls    blocks.Distance   // how far into it the last lock that others may need extends
	Refuge   bool              // a train waiting at its end leaves another way free
	Beside   []blocks.Directed // the track of that other way, as trains run toward the same point
	Halts    bool              // it ends at a stop, which the train must reach
}

// A place is a point of the track, by the distance into a directed block.
type place struct {
	on   blocks.Directed
	into blocks.Distance
}

const (
	// A stretch of plain line ends at the first joint past either bound, so that a grant's cost is bounded.
	plainLength = 2 * blocks.Kilometre
	plainLegs   = 16
	// Outside is how far beyond a border a leaving train is taken to run.
	Outside = 100 * blocks.Kilometre
)

// Network is the layout cut into stretches, as they are needed.
type Network struct {
	layout    *blocks.Layout
	routes    map[place][]Route
	signals   map[blocks.Directed][]blocks.Distance // where routes begin, in order
	stretches map[place][]*Stretch
	// Unsignalled, if it is set, gives the locks of a train that runs by no route.
	Unsignalled func([]Leg) []Lock

	// Room for the next search.
	vertices []vertex
	index    map[state]int32
}

// NewNetwork returns the network of a layout. Routes are nil under moving block.
func NewNetwork(layout *blocks.Layout, routes []Route) *Network {
	n := &Network{
		layout: layout, routes: map[place][]Route{}, signals: map[blocks.Directed][]blocks.Distance{},
		stretches: map[place][]*Stretch{}, index: map[state]int32{},
	}
	for _, route := range routes {
		at := place{route.Entry.On, layout.Into(route.Entry)}
		n.routes[at] = append(n.routes[at], route)
		if i, found := slices.BinarySearch(n.signals[at.on], at.into); !found {
			n.signals[at.on] = slices.Insert(n.signals[at.on], i, at.into)
		}
	}
	return n
}

func (n *Network) length(d blocks.Directed) blocks.Distance { return n.layout.Blocks[d.Block()].Length }

func (n *Network) isGate(d blocks.Directed) bool {
	block := &n.layout.Blocks[d.Block()]
	return block.IsPoint() || len(block.Crosses) > 0
}

// LastBlock returns the block on which the stretch ends.
func (s *Stretch) LastBlock() blocks.Directed { return s.end().on }

func (s *Stretch) end() place {
	last := s.Legs[len(s.Legs)-1]
	return place{last.On, last.To}
}

// from returns the stretches that begin at a place.
func (n *Network) from(at place) []*Stretch {
	if known, ok := n.stretches[at]; ok {
		return known
	}
	var found []*Stretch
	routes, signalled := n.routes[at]
	switch {
	case signalled:
		for _, route := range routes {
			found = append(found, n.measure(route.Legs, route.ID, route.Locks, false))
		}
	case at.into < n.length(at.on) || n.layout.LeadsOut(at.on):
		if !n.layout.Permits(at.on) {
			return nil
		}
		legs, locks := n.walk(at), []Lock(nil)
		if n.Unsignalled != nil {
			locks = n.Unsignalled(legs)
		}
		found = []*Stretch{n.measure(legs, blocks.None, locks, false)}
		if at.into > 0 {
			return found // a train may start anywhere, so these are too many to keep
		}
	default:
		for _, next := range n.layout.Next(at.on) {
			found = append(found, n.from(place{next, 0})...)
		}
	}
	n.stretches[at] = found
	return found
}

// walk follows the track from a place to the next gate.
func (n *Network) walk(at place) (legs []Leg) {
	for length := blocks.Distance(0); ; {
		leg := Leg{at.on, at.into, n.length(at.on)}
		signals := n.signals[at.on]
		if i, _ := slices.BinarySearch(signals, at.into+1); i < len(signals) {
			leg.To = signals[i]
			return append(legs, leg)
		}
		legs = append(legs, leg)
		length += leg.To - leg.From
		next := n.layout.Next(at.on)
		if len(next) != 1 || length >= plainLength || len(legs) >= plainLegs {
			return legs
		}
		at = place{next[0], 0}
		if n.isGate(at.on) || !n.layout.Permits(at.on) || n.routes[at] != nil {
			return legs
		}
	}
}

// measure works out what a train needs to run over some legs. A train that
// starts within a point already has it, unless the legs are its own body.
func (n *Network) measure(legs []Leg, route int, locks []Lock, body bool) *Stretch {
	s := &Stretch{Legs: legs, Route: route}
	for _, leg := range legs {
		origin := s.Length - leg.From
		s.Length += leg.To - leg.From
		s.Claims = append(s.Claims, n.span(leg, Running, s.Length, s.Length))
		if leg.From == 0 || body {
			s.lock(n.locks(leg.On.Block(), origin+n.length(leg.On)))
		}
		n.lineside(s, leg, origin)
	}
	s.lock(locks)
	s.Plain = len(s.Claims) == len(legs)
	end := s.end()
	if s.Exit = end.into >= n.length(end.on) && n.layout.LeadsOut(end.on); s.Exit {
		s.Claims = append(s.Claims, n.span(Leg{end.on, end.into, end.into + Outside}, Running, s.Length+Outside, s.Length+Outside))
		return s
	}
	n.lookBeyond(s)
	return s
}

// cut returns the first part of a stretch, for a train that stops there.
func (n *Network) cut(whole *Stretch, length blocks.Distance) *Stretch {
	// Trains of one kind all stop at the same few places.
	const keptCuts = 8
	if i := slices.IndexFunc(whole.cuts, func(s *Stretch) bool { return s.Length == length }); i >= 0 {
		return whole.cuts[i]
	}
	s := &Stretch{Length: length, Route: whole.Route, Plain: whole.Plain, Fouls: whole.Fouls, Halts: true}
	if len(whole.cuts) < keptCuts {
		whole.cuts = append(whole.cuts, s)
	}
	left := length
	for _, leg := range whole.Legs {
		leg.To = min(leg.To, leg.From+left)
		left -= leg.To - leg.From
		s.Legs = append(s.Legs, leg)
		s.Claims = append(s.Claims, n.span(leg, Running, length-left, length-left))
		if left == 0 {
			break
		}
	}
	for _, c := range whole.Claims {
		if c.Kind == Locking {
			s.Claims = append(s.Claims, c)
		}
	}
	for _, c := range whole.Roads {
		if c.Near() < length {
			s.Roads = append(s.Roads, c)
		}
	}
	n.lookBeyond(s)
	s.Standoff, s.Refuge = 0, true
	return s
}

func (n *Network) span(leg Leg, kind ClaimKind, far, until blocks.Distance) Claim {
	a, b := n.layout.At(leg.On, leg.From).Offset, n.layout.At(leg.On, leg.To).Offset
	return Claim{
		Resource: BlockResource(leg.On.Block()), Kind: kind, Side: Side(leg.On.Direction()),
		Lo: min(a, b), Hi: max(a, b), Far: far, Until: until,
	}
}

func (s *Stretch) lock(locks []Lock) {
	for _, l := range locks {
		c := Claim{Resource: l.Resource, Kind: Locking, Side: l.Side, ByFront: l.ByFront, Lo: l.From, Hi: l.To, Until: l.Until}
		if l.From == l.To {
			c.Lo, c.Hi = -Outside, math.MaxInt64/2
			if !l.ByFront {
				s.Fouls = max(s.Fouls, l.Until)
			}
		}
		s.Claims = append(s.Claims, c)
	}
}

// locks returns what a train on a block needs beside the block.
func (n *Network) locks(id blocks.BlockID, until blocks.Distance) (locks []Lock) {
	l, block := n.layout, &n.layout.Blocks[id]
	if block.IsPoint() {
		point := &l.Points[block.Point]
		return []Lock{
			{Resource: FoulResource(l, point.Legs[blocks.Normal]), Side: Sole, Until: until},
			{Resource: MachineResource(l, point.Machine), Side: Side(block.Lie), Until: until},
		}
	}
	if len(block.Crosses) > 0 {
		locks = append(locks, Lock{Resource: FoulResource(l, id), Side: 0, Until: until})
	}
	for _, crossed := range block.Crosses {
		locks = append(locks, Lock{Resource: FoulResource(l, crossed), Side: 1, Until: until})
	}
	return locks
}

// RoadAlong returns where a road begins and ends, counted into a directed block.
func RoadAlong(l *blocks.Layout, on blocks.Directed, r blocks.Road) (near, far blocks.Distance) {
	a, b := l.Into(blocks.Position{On: on, Offset: r.From}), l.Into(blocks.Position{On: on, Offset: r.To})
	return min(a, b), max(a, b)
}

// lineside adds a leg's roads and stops. The leg's block begins at origin.
func (n *Network) lineside(s *Stretch, leg Leg, origin blocks.Distance) {
	block := &n.layout.Blocks[leg.On.Block()]
	for _, r := range block.Roads {
		if near, far := RoadAlong(n.layout, leg.On, r); near >= leg.From && near < leg.To {
			s.Roads = append(s.Roads, Claim{Kind: Road, Hi: far - near, Far: origin + far, Until: origin + far})
		}
	}
	slices.SortStableFunc(s.Roads, func(a, b Claim) int { return int(a.Near() - b.Near()) })
	for _, id := range block.Stops {
		at := n.layout.Stops[id].At
		if into := n.layout.Into(at); at.On == leg.On && (into > leg.From || into == 0 && leg.From == 0) && into <= leg.To {
			s.stops = append(s.stops, Call{Stop: id, At: origin + into})
		}
	}
	slices.SortStableFunc(s.stops, func(a, b Call) int { return int(a.At - b.At) })
}

// lookBeyond finds what can keep a train short of a stretch's end: trains within
// the margin on plain track or on the first gate, and the margins of that gate.
func (n *Network) lookBeyond(s *Stretch) {
	rules := &n.layout.Rules
	reach := max(WidestMargin(n.layout), blocks.Millimetre)
	watch := func(on blocks.Directed, from, gap blocks.Distance) {
		if to := min(n.length(on), from+rules.Margin-gap); to > from {
			s.Claims = append(s.Claims, n.span(Leg{on, from, to}, Lookout, s.Length+gap+to-from, s.Length))
		}
		for _, r := range n.layout.Blocks[on.Block()].Roads {
			if near, _ := RoadAlong(n.layout, on, r); near >= from {
				s.Standoff = max(s.Standoff, rules.CrossingMargin-(gap+near-from))
			}
		}
	}
	at := s.end()
	watch(at.on, at.into, 0)
	for gap, legs := n.length(at.on)-at.into, 0; legs < plainLegs && (gap < reach || s.Route != blocks.None || n.routes[s.end()] != nil); legs++ {
		next := n.layout.Next(at.on)
		for _, on := range next {
			watch(on, 0, gap)
		}
		if len(next) == 0 {
			return
		}
		if at.on = next[0]; n.isGate(at.on) {
			kept := max(rules.Margin, rules.PointMargin)
			if n.layout.Blocks[at.on.Block()].IsPoint() {
				kept = max(rules.PointMargin, rules.Margin-n.length(at.on))
			}
			s.Standoff, s.Refuge = max(s.Standoff, kept-gap), len(next) == 1
			if gate := &n.layout.Blocks[at.on.Block()]; s.Refuge && gate.IsPoint() {
				for _, away := range n.layout.Next(n.layout.Points[gate.Point].Legs[gate.Lie.Other()].Going(blocks.Forward)) {
					s.Beside = append(s.Beside, away.Opposite())
				}
			}
			return
		}
		gap += n.length(at.on)
	}
}
