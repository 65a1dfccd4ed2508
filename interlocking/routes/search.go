package routes

import (
	"cmp"
	"container/heap"
	"slices"

	"example.com/utcs/blocks"
)

// MaxParallel bounds the search for parallel routes: from each signal, at most
// this many ways, the best first, are followed over any one block. Without it a
// chain of n crossovers would have about 2ⁿ. Table.Notes says where it is reached.
const MaxParallel = 64

// A search finds the ways from a signal, best first: by the number of points,
// then of points in reverse, then by length, and last normal before reverse.
type search struct {
	*Table
	visits []uint8 // by Directed
	// shallowest is, by keyOf, one more than the fewest points over which a way has got there; 0 if none has.
	shallowest []int
	visited    []blocks.Directed
	queue      trails
	pushed     int
	sidings    bool // main signals lead into sidings too
	atEnd      bool // the signal stands at an end of the layout, facing it
}

// A trail is a way that the search has followed, as a list from its last span back.
type trail struct {
	span             Span
	lock             Lock // that its last span needs; of the device None on a track
	before           *trail
	points, reversed int
	sidings          int // that it has entered from other track
	length           blocks.Distance
	order            int
	exit             blocks.SignalID
}

// A group is all the ways found from one signal to one exit, the best first.
type group struct {
	name string
	exit blocks.SignalID
	ends []*trail
}

func newSearch(t *Table, sidings bool) *search {
	return &search{Table: t, sidings: sidings, visits: make([]uint8, 2*len(t.Layout.Blocks)), shallowest: make([]int, len(t.Layout.Blocks))}
}

// from returns the ways from a signal, by the name of their exit. A shunting move ends at any signal.
func (s *search) from(entry blocks.SignalID, shunting bool) (groups []*group, bounded bool) {
	l := s.Layout
	signal := &l.Signals[entry]
	s.atEnd = false
	s.push(&trail{}, signal.At.On, l.Into(signal.At), shunting)
	byExit := map[[2]int32]*group{}
	for len(s.queue) > 0 {
		at := heap.Pop(&s.queue).(*trail)
		on := at.span.On
		if s.visits[on] == MaxParallel {
			bounded = true
			continue
		}
		if s.visits[on]++; s.visits[on] == 1 {
			s.visited = append(s.visited, on)
		}
		end := l.EndOf(on)
		switch {
		case at.exit == blocks.None && end == blocks.None:
			for _, next := range l.Next(on) {
				if (shunting || s.sidings || !s.entersSiding(at, next)) && s.mayFollow(at, next) {
					s.push(at, next, 0, shunting)
				}
			}
		case at.length == 0:
			s.atEnd = true
		default:
			key := [2]int32{int32(at.exit), int32(end)}
			if byExit[key] == nil {
				byExit[key] = &group{exit: at.exit, name: s.ExitName(&Route{Exit: at.exit, End: end})}
				groups = append(groups, byExit[key])
			}
			byExit[key].ends = append(byExit[key].ends, at)
		}
	}
	for _, on := range s.visited {
		s.visits[on], s.shallowest[s.keyOf(on.Block())] = 0, 0
	}
	s.visited = s.visited[:0]
	slices.SortStableFunc(groups, func(a, b *group) int { return cmp.Compare(a.name, b.name) })
	return groups, bounded
}

// push follows a trail over one more block, to its end or to the signal that ends the route.
func (s *search) push(before *trail, on blocks.Directed, from blocks.Distance, shunting bool) {
	s.pushed++
	next := *before
	next.span, next.before, next.order, next.exit = Span{on, from, s.length(on)}, before, s.pushed, blocks.None
	for _, p := range s.posts[on] {
		if p.at >= from && before.length+p.at-from > 0 && (shunting || s.Layout.Signals[p.signal].Role != blocks.ShuntSignal) {
			next.span.To, next.exit = p.at, p.signal
			break
		}
	}
	if before.before != nil && s.entersSiding(before, on) {
		next.sidings++
	}
	next.length += next.span.To - from
	next.lock = Lock{Device: blocks.None}
	if lock, ok := s.lockOf(on.Block()); ok {
		next.lock = lock
		next.points++
		next.reversed += int(lock.Lie)
	}
	if least := &s.shallowest[s.keyOf(on.Block())]; *least == 0 || next.points < *least {
		*least = next.points + 1
	}
	heap.Push(&s.queue, &next)
}

// keyOf returns a track itself, and for any leg that a machine drives the same one of them.
func (s *search) keyOf(block blocks.BlockID) blocks.BlockID {
	if lock, ok := s.lockOf(block); ok {
		return s.Layout.Points[s.Layout.Machines[lock.Device].Points[0]].Legs[blocks.Normal]
	}
	return block
}

// entersSiding is false for a way that has run over nothing but sidings.
func (s *search) entersSiding(at *trail, next blocks.Directed) bool {
	for p := at; p.before != nil && s.Layout.Blocks[next.Block()].Siding; p = p.before {
		if !s.Layout.Blocks[p.span.On.Block()].Siding {
			return true
		}
	}
	return false
}

// mayFollow refuses a way against a one-way track, one that runs round to where
// it has been, and one that needs a machine in both positions.
func (s *search) mayFollow(at *trail, next blocks.Directed) bool {
	block, against := next.Block(), Lock{Device: blocks.None}
	if lock, ok := s.lockOf(block); ok {
		against = Lock{lock.Device, lock.Lie.Other()}
	}
	// No way met this block or its machine earlier than the search first did, so the look back can end there.
	shallowest := s.shallowest[s.keyOf(block)] - 1
	for p := at; p.before != nil && shallowest >= 0 && p.points >= shallowest; p = p.before {
		// Only the first block can be met again, as far as the entry signal.
		if p.span.On.Block() == block && (p.before.before != nil || p.span.On != next) || against.Device != blocks.None && p.lock == against {
			return false
		}
	}
	return s.Layout.Permits(next)
}

// way returns the spans of one of a group's ways.
func (g *group) way(rank int) []Span {
	var way []Span
	for p := g.ends[rank]; p.before != nil; p = p.before {
		way = append(way, p.span)
	}
	slices.Reverse(way)
	return way
}

// trails is a heap with the best trail first.
type trails []*trail

func (q trails) Len() int      { return len(q) }
func (q trails) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *trails) Push(x any)   { *q = append(*q, x.(*trail)) }

func (q trails) Less(i, j int) bool {
	switch a, b := q[i], q[j]; {
	case a.sidings != b.sidings:
		return a.sidings < b.sidings
	case a.points != b.points:
		return a.points < b.points
	case a.reversed != b.reversed:
		return a.reversed < b.reversed
	case a.length != b.length:
		return a.length < b.length
	default:
		return a.order < b.order
	}
}

func (q *trails) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
