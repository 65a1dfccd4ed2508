package osm

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/infile"
)

func (s spot) add(m network.Mark) {
	m.At = s.at
	s.edge.Marks = append(s.edge.Marks, m)
}

// readLineside reads the tagged nodes on the track, and then the stations beside it.
func (b *builder) readLineside() {
	var roads, stops []int64
	others := map[string]int{}
	for _, id := range slices.Sorted(maps.Keys(b.onEdge)) {
		t, at := b.nodes[id].tags, b.onEdge[id]
		label := network.Label{ID: nodeID(id), Name: t["ref"]}
		switch kind := t.word("railway"); {
		case kind == "signal":
			b.readSignal(t, label, at)
		case kind == "derail":
			at.add(network.Mark{Kind: network.Derailer, Label: label})
		case kind == "level_crossing":
			roads = append(roads, id)
		case kind == "stop" || kind == "tram_stop" || t.word("public_transport") == "stop_position" && t.word("bus") != "yes":
			stops = append(stops, id)
		case kind == "crossing":
			b.LeftOut.Add("footpath crossings", label.ID)
		case kind == "buffer_stop" && len(b.ports[id]) != 1:
			b.readBuffer(label, at)
		case kind == "switch" && len(b.ports[id]) == 0:
			b.LeftOut.Add("switches with fewer than three legs in the file", label.ID)
		case !slices.Contains([]string{"", "switch", "railway_crossing", "buffer_stop", "station", "halt"}, kind):
			others[kind]++
		}
	}
	b.LeftOut.Tally("other railway nodes on the track", others)
	b.readRoads(roads)
	b.readStations(stops)
}

// readBuffer takes a buffer stop that has a stub of track drawn behind it.
func (b *builder) readBuffer(label network.Label, at spot) {
	const longestStub = 50 // m
	end := at.edge.Port(network.Start)
	if at.at > at.edge.Length/2 {
		end = end.Far()
	}
	if min(at.at, at.edge.Length-at.at) > longestStub || len(end.Onward()) > 0 {
		b.LeftOut.Add("buffer stops that are at no end of the track", label.ID)
		return
	}
	end.Node().Ending = network.Buffer
	b.Assumed.Add("buffer stops moved to the end of their track", label.ID)
}

func (b *builder) readSignal(t tags, label network.Label, at spot) {
	m := network.Mark{Kind: network.Signal, Label: label}
	has := func(kind string) bool { return cmp.Or(t.word("railway:signal:"+kind), "no") != "no" }
	switch {
	case has("main") || has("combined"):
		function := cmp.Or(t.word("railway:signal:main:function"), t.word("railway:signal:combined:function"))
		m.Role = map[string]blocks.SignalRole{"entry": blocks.HomeSignal, "exit": blocks.ExitSignal, "block": blocks.BlockSignal}[function]
	case has("shunting") || has("minor"):
		m.Role = blocks.ShuntSignal
	default:
		b.LeftOut.Add("signals that are neither main nor shunting signals", label.ID)
		return
	}
	direction := t.word("railway:signal:direction")
	if !slices.Contains([]string{"forward", "backward", "both"}, direction) {
		b.LeftOut.Add("signals with no direction", label.ID)
		return
	}
	if (direction == "backward") != at.reversed {
		m.Facing = blocks.Backward
	}
	if m.At = at.at; direction == "both" {
		at.edge.AddBothWays(m)
	} else {
		at.add(m)
	}
}

// readRoads makes one level crossing of the nodes at which one road crosses neighbouring tracks.
func (b *builder) readRoads(ids []int64) {
	const neighbours = 15 // m
	near := newGrid[int64](neighbours)
	for _, id := range ids {
		near.add(b.nodes[id].place, id)
	}
	done := map[int64]bool{}
	for _, first := range ids {
		if done[first] {
			continue
		}
		done[first] = true
		crossing := &network.Crossing{Label: network.Label{ID: nodeID(first), Name: b.nodes[first].tags["ref"]}}
		for queue := []int64{first}; len(queue) > 0; queue = queue[1:] {
			n := b.nodes[queue[0]]
			if width, ok := infile.Decimal(strings.TrimSuffix(cmp.Or(n.tags["crossing:width"], n.tags["width"]), "m")); ok {
				crossing.Width = max(crossing.Width, min(width, 100))
			}
			b.onEdge[queue[0]].add(network.Mark{Kind: network.Road, Label: crossing.Label, Crossing: crossing})
			for _, other := range near.around(n.place) {
				if !done[other] && network.Apart(n.place, b.nodes[other].place) <= neighbours {
					queue, done[other] = append(queue, other), true
					b.Assumed.Add("level crossing nodes within 15 m of another, taken as the same road", nodeID(other))
				}
			}
		}
	}
}
