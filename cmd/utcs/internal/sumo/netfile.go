package sumo

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
)

// netFile writes the network as netconvert would, with no internal lanes. Without signals, nothing in it holds a train.
func (n *network) netFile(signalled bool) *element {
	net := newElement("net", "version", "1.9")
	net.add("location", "netOffset", "0,0", "convBoundary", n.boundary(), "origBoundary", n.boundary(), "projParameter", "!")
	for _, e := range n.edges {
		n.writeEdge(net, e)
	}
	connections := newElement("")
	for _, j := range n.junctions {
		writeJunction(net, connections, j, signalled)
	}
	net.children = append(net.children, connections.children...)
	return net
}

func (n *network) boundary() string {
	low, high := n.junctions[0].place, n.junctions[0].place
	for _, j := range n.junctions {
		for axis, value := range j.place {
			low[axis], high[axis] = min(low[axis], value), max(high[axis], value)
		}
	}
	return place(low) + "," + place(high)
}

func place(c blocks.Coordinate) string { return number(c[0]) + "," + number(c[1]) }

func (n *network) writeEdge(net *element, e *edge) {
	written := net.add("edge", "id", e.id, "from", e.from.id, "to", e.to.id, "priority", "-1", "spreadType", "center")
	if e.twin != nil {
		written.set("bidi", e.twin.id)
	}
	written.add("lane", "id", e.lane(), "index", "0", "allow", "rail", "speed", number(e.speed), "length", metres(e.length), "shape", shapeOf(e))
	written.param("block", n.layout.Blocks[e.on.Block()].Name)
	written.param("direction", e.on.Direction().String())
	if e.lead != "" {
		written.param("lead", e.lead)
		return
	}
	written.param("offset", metres(n.layout.At(e.on, e.start).Offset))
	if e.gradient != 0 {
		written.param("gradient", number(1000*e.gradient))
	}
}

func shapeOf(e *edge) string {
	var places []string
	height, slope := e.from.height, (e.to.height-e.from.height)/e.shape.length()
	for i, c := range e.shape {
		height += slope * apart(c, e.shape[max(i-1, 0)])
		places = append(places, place(c)+","+number(height))
	}
	return strings.Join(places, " ")
}

func writeJunction(net, connections *element, j *junction, signalled bool) {
	var lanes, signals []string
	links := 0
	for _, from := range j.incoming {
		lanes = append(lanes, from.lane())
		connect := func(to *edge, more ...string) {
			connections.add("connection", append([]string{"from", from.id, "to", to.id, "fromLane", "0", "toLane", "0"}, more...)...)
			links++
		}
		for _, to := range from.next {
			if signal := cmp.Or(to.signals[0], from.signals[1]); signalled && signal != "" {
				connect(to, "tl", j.id, "linkIndex", strconv.Itoa(len(signals)), "dir", "s", "state", "O")
				signals = append(signals, signal)
			} else {
				connect(to, "uncontrolled", "1", "dir", "s", "state", "M")
			}
		}
		// A train changes ends by this link, wherever on the edge it stands.
		if from.twin != nil {
			connect(from.twin, "uncontrolled", "1", "dir", "t", "state", "M")
		}
	}
	kind := "unregulated"
	if len(signals) > 0 {
		kind = "rail_signal"
	} else if links == 0 {
		kind = "dead_end"
	}
	written := net.add("junction", "id", j.id, "type", kind, "x", number(j.place[0]), "y", number(j.place[1]), "z", number(j.height),
		"incLanes", strings.Join(lanes, " "), "intLanes", "", "shape", place(j.place))
	if len(signals) > 0 {
		for i := range links {
			written.add("request", "index", strconv.Itoa(i), "response", strings.Repeat("0", links), "foes", strings.Repeat("0", links))
		}
		written.param("signals", strings.Join(slices.Compact(signals), ", "))
	}
}
