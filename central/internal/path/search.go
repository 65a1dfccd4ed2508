package path

import (
	"cmp"
	"container/heap"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// The costs of a search are running times, with these added.
const (
	// Detour is how much slower than the best a way may be, and still be kept.
	Detour = 4 * time.Minute
	// A change of ends costs more than any detour, so it is never a mere alternative.
	turnCost    = 5 * time.Minute
	divergeCost = 2 * time.Second
	avoidCost   = 24 * time.Hour
	Never       = time.Duration(math.MaxInt64 / 2)
)

// A state is a train at a gate, with some of its visits made.
type state struct {
	at       place
	visit    int32
	waypoint int32 // the first that is still ahead
	touching bool  // it is where it began, on the points that it has touched
	turn     turning
	tangle   tangle
}

// turning says whether a train changes ends at a state, and if so how far behind the state its stop is.
type turning struct {
	due     bool
	overrun blocks.Distance
}

type vertex struct {
	state
	out        []edge
	in         []int32
	cost, toGo time.Duration
	expanded   bool
	steps      []StepID // out of it, once they are in the journey
	laid, open bool
}

type edge struct {
	step Step
	to   int32
}

// keptStates bounds the index that is kept, since to clear it takes as long as it has ever been big.
const keptStates = 1024

// Every way begins at the vertex origin, and ends at arrived.
const arrived, origin = 0, 1

// search finds a Journey: Dijkstra's algorithm over gates, with a layer for each visit.
type search struct {
	*Network
	journey  *Journey
	wayOut   bool // after the visits, make for any border
	vertices []vertex
	index    map[state]int32
	frontier frontier
	reached  []time.Duration // by visit: the cost at which it first became the next
	farthest int32
	why      string // what ruled out a stop of the farthest visit
}

// Search returns the good ways of running an itinerary, or says why there is none.
func (n *Network) Search(it Itinerary) (*Journey, error) {
	if it.Coupling != nil {
		return n.searchToCoupling(it)
	}
	if it.Ending == Unknown && slices.ContainsFunc(n.layout.Ends, func(e blocks.End) bool { return e.Border }) &&
		(len(it.Visits) == 0 || len(it.Visits[len(it.Visits)-1].To.Stops) > 0) {
		if journey, err := n.searchOnward(it, true); err == nil {
			return journey, nil
		}
	}
	return n.searchOnward(it, false)
}

// searchOnward has a train change ends where it is only if it may, or must.
func (n *Network) searchOnward(it Itinerary, wayOut bool) (*Journey, error) {
	journey, err := n.search(it, wayOut, it.MayTurn)
	if err != nil && it.Reversible && !it.MayTurn {
		return n.search(it, wayOut, true)
	}
	return journey, err
}

func (n *Network) search(it Itinerary, wayOut, mayTurn bool) (*Journey, error) {
	s := &search{
		Network: n, journey: &Journey{Itinerary: it}, wayOut: wayOut,
		vertices: n.vertices, index: n.index, reached: slices.Repeat([]time.Duration{Never}, len(it.Visits)+2),
	}
	defer n.reclaim(s)
	s.add(vertex{cost: Never, laid: true})
	s.add(vertex{toGo: Never, expanded: true})
	body := s.leaveBody(origin, mayTurn)
	s.explore()
	if s.vertices[arrived].cost == Never {
		return nil, s.failure()
	}
	s.costToGo()
	s.journey.Steps = append(make([]Step, 0, min(len(s.vertices), 2*len(it.Visits)+4)), body)
	next := s.lay(origin)
	first := &s.journey.Steps[0]
	first.ToGo = s.vertices[origin].toGo
	if !first.Last || wayOut {
		first.Next = next
	}
	s.journey.marks = make([]uint64, len(s.journey.Steps))
	return s.journey, nil
}

// reclaim keeps the room of a search for the next.
func (n *Network) reclaim(s *search) {
	n.vertices = s.vertices[:0]
	if len(n.index) > keptStates {
		n.index = map[state]int32{}
	}
	clear(n.index)
}

func (s *search) failure() error {
	visits := s.journey.Visits
	if int(s.farthest) >= len(visits) {
		return errors.New("no way leads to a border")
	}
	text := fmt.Sprintf("no path leads to %q", visits[s.farthest].Name)
	if s.farthest > 0 {
		text += fmt.Sprintf(" from %q", visits[s.farthest-1].Name)
	}
	text += s.journey.byWayOf(int(s.farthest))
	switch {
	case s.why != "":
		text += ": " + s.why
	case !s.journey.Reversible:
		text += " without a change of ends"
	case len(s.journey.Waypoints) == 0:
		if stop := s.stopFacingAway(); stop != nil {
			text += fmt.Sprintf(": stop %q is for trains that go the other way; add one for this direction", stop.Name)
		}
	}
	return errors.New(text)
}

// stopFacingAway returns a stop of the farthest visit that the train can reach only from behind, or nil.
func (s *search) stopFacingAway() *blocks.Stop {
	for i := range s.vertices {
		v := &s.vertices[i]
		if i <= origin || !v.expanded || v.visit != s.farthest || v.turn.due {
			continue
		}
		for _, st := range s.from(v.at) {
			for _, id := range s.journey.Visits[v.visit].To.Stops {
				stop := &s.layout.Stops[id]
				if slices.ContainsFunc(st.Legs, func(l Leg) bool { return l.On == stop.At.On.Opposite() }) {
					return stop
				}
			}
		}
	}
	return nil
}

// rule notes why a way to a visit was ruled out.
func (s *search) rule(visit int32, format string, args ...any) {
	if visit >= s.farthest {
		s.farthest, s.why = visit, fmt.Sprintf(format, args...)
	}
}

// add appends a vertex, with the room for edges that an earlier search has left in its place.
func (s *search) add(v vertex) {
	if n := len(s.vertices); n < cap(s.vertices) {
		old := &s.vertices[:n+1][n]
		v.out, v.in = old.out[:0], old.in[:0]
	}
	s.vertices = append(s.vertices, v)
}

// link adds a step that leads from a vertex to a state.
func (s *search) link(from int32, step Step, to state) {
	id, known := s.index[to]
	if !known {
		id = int32(len(s.vertices))
		s.index[to] = id
		s.add(vertex{state: to, cost: Never, toGo: Never})
	}
	if to.visit > s.farthest {
		s.farthest, s.why = to.visit, ""
	}
	s.join(from, step, id)
}

func (s *search) join(from int32, step Step, to int32) {
	if step.Stretch != nil {
		step.Cost += s.costOf(step.Stretch)
	}
	s.vertices[from].out = append(s.vertices[from].out, edge{step, to})
	v := &s.vertices[to]
	v.in = append(v.in, from)
	if cost := s.vertices[from].cost + step.Cost; cost < v.cost {
		v.cost = cost
		heap.Push(&s.frontier, entry{cost, to})
	}
}

// Speed returns the highest speed at which an itinerary's train may run on a block.
func (n *Network) Speed(it *Itinerary, on blocks.Directed) (speed float64) {
	for _, step := range n.layout.Blocks[on.Block()].SpeedsFor(on.Direction(), it.Kinds) {
		speed = max(speed, step.Value)
	}
	if it.MaxSpeed > 0 {
		return min(speed, it.MaxSpeed)
	}
	return speed
}

// RunningTime returns the time that some legs take at that speed.
func (n *Network) RunningTime(it *Itinerary, legs []Leg) (total time.Duration) {
	for _, leg := range legs {
		total += time.Duration((leg.To - leg.From).Metres() / n.Speed(it, leg.On) * float64(time.Second))
	}
	return total
}

func (s *search) costOf(st *Stretch) time.Duration {
	cost := s.RunningTime(&s.journey.Itinerary, st.Legs)
	for _, leg := range st.Legs {
		block := &s.layout.Blocks[leg.On.Block()]
		if block.IsPoint() && block.Lie == blocks.Reverse {
			cost += divergeCost
		}
		if _, avoided := slices.BinarySearch(s.journey.Avoid, leg.On.Block()); avoided && leg.From == 0 {
			cost += avoidCost
		}
	}
	return cost
}

// explore expands vertices in order of cost. Once a visit has been made, slower
// ways to it are put off, so that the work grows with the journey and not with
// the network. They are taken up again only if nothing else arrives.
func (s *search) explore() {
	var putOff frontier
	for thorough := false; ; thorough = true {
		for s.frontier.Len() > 0 {
			e := heap.Pop(&s.frontier).(entry)
			v := &s.vertices[e.vertex]
			switch {
			case e.cost > s.vertices[arrived].cost+Detour:
				return
			case e.vertex == arrived || v.expanded:
			case !thorough && e.cost > s.reached[v.visit+1]+Detour+turnCost:
				putOff = append(putOff, e)
			default:
				for visit := v.visit; visit >= 0 && s.reached[visit] == Never; visit-- {
					s.reached[visit] = e.cost
				}
				v.expanded = true
				s.expand(e.vertex)
			}
		}
		if thorough || s.vertices[arrived].cost != Never {
			return
		}
		s.frontier = putOff
		heap.Init(&s.frontier)
	}
}

// costToGo runs the search backward over the edges that were found.
func (s *search) costToGo() {
	s.frontier = frontier{{0, arrived}}
	for s.frontier.Len() > 0 {
		e := heap.Pop(&s.frontier).(entry)
		if e.cost > s.vertices[e.vertex].toGo {
			continue
		}
		for _, from := range s.vertices[e.vertex].in {
			v := &s.vertices[from]
			for i := range v.out {
				if cost := e.cost + v.out[i].step.Cost; v.out[i].to == e.vertex && cost < v.toGo {
					v.toGo = cost
					heap.Push(&s.frontier, entry{cost, from})
				}
			}
		}
	}
}

// lay puts the good steps out of a vertex into the journey, leaving out any that would close a cycle.
func (s *search) lay(id int32) []StepID {
	v := &s.vertices[id]
	if v.laid {
		return v.steps
	}
	v.open = true
	slices.SortStableFunc(v.out, s.faster)
	for i, e := range v.out {
		if s.vertices[e.to].toGo == Never || i > 0 && (s.toGo(e) > v.toGo+Detour || s.comesRound(e.to)) {
			continue
		}
		next := s.lay(e.to)
		switch {
		case e.step.Stretch == nil:
			v.steps = append(v.steps, next...)
		case len(next) > 0 || e.to == arrived:
			e.step.Next, e.step.ToGo = next, s.toGo(e)
			v.steps = append(v.steps, StepID(len(s.journey.Steps)))
			s.journey.Steps = append(s.journey.Steps, e.step)
		}
	}
	v.open, v.laid = false, true
	return v.steps
}

func (s *search) toGo(e edge) time.Duration { return e.step.Cost + s.vertices[e.to].toGo }

func (s *search) faster(a, b edge) int { return cmp.Compare(s.toGo(a), s.toGo(b)) }

// comesRound reports whether the best way from a vertex leads back onto the way that is being laid, as by
// a lap of a ring. To follow it would leave its vertices without their best steps, when other ways need them.
func (s *search) comesRound(id int32) bool {
	v := &s.vertices[id]
	for !v.laid && !v.open {
		v = &s.vertices[slices.MinFunc(v.out, s.faster).to]
	}
	return v.open
}

type entry struct {
	cost   time.Duration
	vertex int32
}

// frontier is a heap of vertices, cheapest first.
type frontier []entry

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(e any)   { *f = append(*f, e.(entry)) }

func (f frontier) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(f[i].cost, f[j].cost), cmp.Compare(f[i].vertex, f[j].vertex)) < 0
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
