package verify

import (
	"container/heap"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// This file answers what is feasible for one train alone, without asking the central unit.

// withStops returns a layout that has a stop near each end of every track that has none.
func withStops(layout *blocks.Layout) (*blocks.Layout, error) {
	file := *layout.File
	file.Stops = slices.Clone(file.Stops)
	for i, track := range file.Tracks {
		if len(layout.Blocks[i].Stops) > 0 {
			continue
		}
		for _, direction := range []blocks.Direction{blocks.Forward, blocks.Backward} {
			on := blocks.BlockID(i).Going(direction)
			at := layout.At(on, stoppingPlace(layout, on))
			name := fmt.Sprintf("%s %s", track.ID, direction)
			if _, err := layout.Destination(name); err != nil && layout.Permits(on) {
				file.Stops = append(file.Stops, blocks.StopEntry{ID: name, Track: track.ID, At: at.Offset.Metres(), Direction: direction})
			}
		}
	}
	return file.Build()
}

// stoppingPlace is how far into a track a stop is put: short of its end, and of its last signal.
func stoppingPlace(layout *blocks.Layout, on blocks.Directed) blocks.Distance {
	block := &layout.Blocks[on.Block()]
	end := block.Length
	for _, id := range block.Signals {
		if at := layout.Signals[id].At; at.On == on && layout.Into(at) > block.Length/2 {
			end = min(end, layout.Into(at))
		}
	}
	return max(end-layout.Rules.PointMargin-5*blocks.Metre, end*3/4)
}

// fits reports whether a train that needs some room stands at a stop on plain track, clear of points, diamonds and roads.
// If it is to reverse, that track must be two-way as well.
func fits(layout *blocks.Layout, stop blocks.Position, room blocks.Distance, reversing bool) bool {
	back := stop.On.Opposite()
	from := layout.Into(blocks.Position{On: back, Offset: stop.Offset})
	for range layout.Blocks {
		block := &layout.Blocks[back.Block()]
		if block.IsPoint() || len(block.Crosses) > 0 || !layout.Permits(back.Opposite()) || reversing && block.OneWay ||
			hasRoad(layout, back, from-layout.Rules.CrossingMargin, from+room) {
			return false
		}
		if room -= block.Length - from; room <= 0 {
			return true
		}
		if len(layout.Next(back)) != 1 {
			return false
		}
		back, from = layout.Next(back)[0], 0
	}
	return false
}

// nearRoad reports whether a road lies within some room of a place, going one way by any route.
func nearRoad(layout *blocks.Layout, on blocks.Directed, from, room blocks.Distance) bool {
	best := map[blocks.Directed]blocks.Distance{}
	var search func(on blocks.Directed, from, room blocks.Distance) bool
	search = func(on blocks.Directed, from, room blocks.Distance) bool {
		if hasRoad(layout, on, from, from+room) {
			return true
		}
		if room -= layout.Blocks[on.Block()].Length - from; room <= best[on] {
			return false
		}
		best[on] = room
		return slices.ContainsFunc(layout.Next(on), func(next blocks.Directed) bool { return search(next, 0, room) })
	}
	return search(on, from, room)
}

func hasRoad(layout *blocks.Layout, on blocks.Directed, from, to blocks.Distance) bool {
	return slices.ContainsFunc(layout.Blocks[on.Block()].Roads, func(road blocks.Road) bool {
		a, b := layout.Into(blocks.Position{On: on, Offset: road.From}), layout.Into(blocks.Position{On: on, Offset: road.To})
		return min(a, b) < to && max(a, b) > from
	})
}

// reach is the shortest ways on from a block, with no reversal.
type reach struct {
	// entry is the distance from the start of the first block to the start of each
	// other, or unreached. For the first block itself, it is the way round to it again.
	entry  []blocks.Distance
	before []blocks.Directed
	from   blocks.Directed
}

const unreached = blocks.Distance(math.MaxInt64)

func reachFrom(layout *blocks.Layout, from blocks.Directed) *reach {
	r := &reach{entry: slices.Repeat([]blocks.Distance{unreached}, 2*len(layout.Blocks)), before: make([]blocks.Directed, 2*len(layout.Blocks)), from: from}
	for queue := (&frontier{{on: from}}); queue.Len() > 0; {
		at := heap.Pop(queue).(visit)
		exit := at.entry + layout.Blocks[at.on.Block()].Length
		for _, next := range layout.Next(at.on) {
			if layout.Permits(next) && exit < r.entry[next] {
				r.entry[next], r.before[next] = exit, at.on
				heap.Push(queue, visit{next, exit})
			}
		}
	}
	return r
}

// way returns the blocks after the first, up to and including another.
func (r *reach) way(to blocks.Directed) []blocks.Directed {
	way := []blocks.Directed{to}
	for at := r.before[to]; at != r.from; at = r.before[at] {
		way = append(way, at)
	}
	slices.Reverse(way)
	return way
}

type visit struct {
	on    blocks.Directed
	entry blocks.Distance
}

type frontier []visit

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].entry < f[j].entry }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(v any)        { *f = append(*f, v.(visit)) }

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}

// blocksItself reports whether a train that needs some room would, on a way, wait for track or a machine that it holds itself.
func blocksItself(layout *blocks.Layout, way []blocks.Directed, room blocks.Distance) bool {
	for i, first := range way {
		a, between := &layout.Blocks[first.Block()], blocks.Distance(0)
		for _, second := range way[i+1:] {
			if between >= room {
				break
			}
			b := &layout.Blocks[second.Block()]
			opposed := a.IsPoint() && b.IsPoint() && a.Lie != b.Lie && layout.Points[a.Point].Machine == layout.Points[b.Point].Machine
			if a == b && (first != second || a.IsPoint() || a.Length+between < room) || opposed || slices.Contains(a.Crosses, second.Block()) {
				return true
			}
			between += b.Length
		}
	}
	return false
}
