package sumo

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
)

// edge is a stretch of a block in one direction, with one speed and one gradient, or a lead beyond a border.
type edge struct {
	id       string
	from, to *junction
	shape    line
	// on is the block, and start how far into it the edge begins. A lead has the block that it meets.
	on              blocks.Directed
	start, length   blocks.Distance
	speed, gradient float64
	// lead is "in" or "out" for a lead.
	lead string
	// twin is the same stretch the other way, if trains may run that way.
	twin *edge
	next []*edge
	// The signals that govern trains on it, at its start and at its end.
	signals [2]string
}

func (e *edge) lane() string { return e.id + "_0" }

type junction struct {
	id       string
	place    blocks.Coordinate
	height   float64
	incoming []*edge
}

// network is a layout as SUMO's edges and junctions.
type network struct {
	layout    *blocks.Layout
	edges     []*edge
	junctions []*junction
	named     map[string]*junction
	// along has the edges of each directed block, in order of travel.
	along [][]*edge
	// leadsIn and leadsOut are by the directed block that they meet.
	leadsIn, leadsOut map[blocks.Directed]*edge
}

// newNetwork gives each border a lead in and a lead out, on which a train stands while it is partly outside.
func newNetwork(layout *blocks.Layout, lead blocks.Distance) *network {
	n := &network{
		layout: layout, named: map[string]*junction{}, along: make([][]*edge, 2*len(layout.Blocks)),
		leadsIn: map[blocks.Directed]*edge{}, leadsOut: map[blocks.Directed]*edge{},
	}
	places, bends := placeJoints(layout), map[string][]blocks.Coordinate{}
	for i := range layout.File.Tracks {
		bends[layout.File.Tracks[i].ID] = layout.File.Tracks[i].Via
	}
	for id := range layout.Blocks {
		b := &layout.Blocks[id]
		ends := line{places[b.Joints[0]], places[b.Joints[1]]}
		n.addBlock(blocks.BlockID(id), newLine(slices.Concat(ends[:1], bends[b.Name], ends[1:])...))
	}
	for on, edges := range n.along {
		for i := 1; i < len(edges); i++ {
			edges[i-1].next = []*edge{edges[i]}
		}
		for _, next := range layout.Next(blocks.Directed(on)) {
			if edges != nil && layout.Permits(next) {
				last := edges[len(edges)-1]
				last.next = append(last.next, n.along[next][0])
			}
		}
	}
	for _, end := range layout.Ends {
		if end.Border {
			n.addLeads(&end, lead)
		}
	}
	n.addSignals()
	return n
}

// addBlock cuts a block wherever its speed or its gradient changes, at its signals, and where a stop may need one.
func (n *network) addBlock(id blocks.BlockID, drawing line) {
	b := &n.layout.Blocks[id]
	speeds := [2][]blocks.Step{b.SpeedsFor(blocks.Forward, nil), b.SpeedsFor(blocks.Backward, nil)}
	cuts := []blocks.Distance{0, b.Length}
	for _, step := range slices.Concat(speeds[0], speeds[1], b.Gradients) {
		cuts = append(cuts, step.From)
	}
	for _, signal := range b.Signals {
		cuts = append(cuts, n.layout.Signals[signal].At.Offset)
	}
	for _, stop := range b.Stops {
		at := n.layout.Stops[stop].At
		cuts = append(cuts, n.layout.At(at.On, min(n.layout.Into(at)+starterBeyond, b.Length)).Offset)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	junctionAt := func(offset blocks.Distance, place blocks.Coordinate) *junction {
		switch offset {
		case 0:
			return n.junction(idOf(b.Joints[0]), place)
		case b.Length:
			return n.junction(idOf(b.Joints[1]), place)
		}
		return n.junction(idOf(b.Name)+"@"+metres(offset), place)
	}
	for i := range len(cuts) - 1 {
		from, to := cuts[i], cuts[i+1]
		shape := drawing.part(float64(from)/float64(b.Length), float64(to)/float64(b.Length))
		e := &edge{
			id: idOf(b.Name), from: junctionAt(from, shape[0]), to: junctionAt(to, shape[len(shape)-1]), shape: shape,
			on: id.Going(blocks.Forward), start: from, length: to - from, speed: valueAt(speeds[0], from), gradient: valueAt(b.Gradients, from),
		}
		if len(cuts) > 2 {
			e.id += fmt.Sprintf("#%d", i)
		}
		n.along[e.on] = append(n.along[e.on], n.add(e))
		if back := e.on.Opposite(); n.layout.Permits(back) {
			e.twin = n.add(&edge{
				id: "-" + e.id, from: e.to, to: e.from, shape: shape.reversed(), twin: e,
				on: back, start: b.Length - to, length: e.length, speed: valueAt(speeds[1], from), gradient: -e.gradient,
			})
			n.along[back] = append(n.along[back], e.twin)
		}
	}
	slices.Reverse(n.along[id.Going(blocks.Backward)])
}

func valueAt(steps []blocks.Step, offset blocks.Distance) (value float64) {
	for _, step := range steps {
		if step.From <= offset {
			value = step.Value
		}
	}
	return value
}

func (n *network) addLeads(end *blocks.End, length blocks.Distance) {
	var in, out *edge
	id := idOf(end.Name)
	newLead := func(way string, meets *edge, shape line) *edge {
		return &edge{id: id + "@" + way, lead: way, on: meets.on, length: length, shape: shape}
	}
	for _, outward := range end.Outward {
		if edges := n.along[outward]; edges != nil {
			last := edges[len(edges)-1]
			if out == nil {
				out = newLead("out", last, last.shape.onward(length.Metres()))
				out.from, out.to = last.to, n.junction(out.id, out.shape[1])
				n.add(out)
			}
			last.next, out.speed, n.leadsOut[outward] = []*edge{out}, max(out.speed, last.speed), out
		}
		if edges := n.along[outward.Opposite()]; edges != nil {
			first := edges[0]
			if in == nil {
				in = newLead("in", first, first.shape.reversed().onward(length.Metres()).reversed())
				in.from, in.to = n.junction(in.id, in.shape[0]), first.from
				in.signals[1] = end.Name
				n.add(in)
			}
			in.next, in.speed, n.leadsIn[first.on] = append(in.next, first), max(in.speed, first.speed), in
		}
	}
}

func (n *network) add(e *edge) *edge {
	n.edges, e.to.incoming = append(n.edges, e), append(e.to.incoming, e)
	return e
}

func (n *network) junction(id string, place blocks.Coordinate) *junction {
	if n.named[id] == nil {
		n.named[id] = &junction{id: id, place: place}
		n.junctions = append(n.junctions, n.named[id])
	}
	return n.named[id]
}

// locate returns the edge of a position, and how far along it that is. At a cut, it is the edge that ends there.
func (n *network) locate(p blocks.Position) (*edge, blocks.Distance) {
	edges, into := n.along[p.On], n.layout.Into(p)
	e := edges[slices.IndexFunc(edges, func(e *edge) bool { return into <= e.start+e.length })]
	return e, into - e.start
}
