package osm

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

const stationReach = 400 // m from a station's node to its stops and platforms

// stations puts stops on the track: at mapped stop positions, along platforms, and else beside the station's own node.
type stations struct {
	*builder
	named    grid[int64]
	segments grid[segment]
	served   grid[blocks.Coordinate] // the places that have a stop
}

// A segment is the part of an edge from one vertex to the next.
type segment struct {
	edge  *network.Edge
	index int
}

func (b *builder) readStations(stops []int64) {
	const segmentReach = 100 // m
	s := stations{b, newGrid[int64](stationReach), newGrid[segment](segmentReach), newGrid[blocks.Coordinate](stationReach)}
	var named []int64
	for id, n := range b.nodes {
		if kind := n.tags.word("railway"); kind == "station" || kind == "halt" {
			named = append(named, id)
		}
	}
	slices.Sort(named)
	for _, id := range named {
		s.named.add(b.nodes[id].place, id)
	}
	for _, e := range b.Edges {
		for i := 1; i < len(e.Shape); i++ {
			const longest = 200 // cells; only a stray node makes a longer segment
			steps := min(math.Ceil((e.Shape[i].At-e.Shape[i-1].At)/segmentReach), longest)
			for step := range int(steps) {
				at := e.Shape[i-1].At + (float64(step)+0.5)/steps*(e.Shape[i].At-e.Shape[i-1].At)
				s.segments.add(e.Port(network.Start).Place(at), segment{e, i - 1})
			}
		}
	}
	for _, id := range stops {
		n, at := b.nodes[id], b.onEdge[id]
		station := cmp.Or(n.tags["name"], s.stationNear(n.place))
		at.edge.AddBothWays(network.Mark{Kind: network.StationCentre, Label: network.Label{ID: nodeID(id)}, Station: station, At: at.at})
		s.served.add(n.place, n.place)
	}
	for i := range b.ways {
		if b.ways[i].isPlatform() {
			s.readPlatform(&b.ways[i])
		}
	}
	for _, id := range named {
		s.readLoneStation(id)
	}
	s.closeTermini()
}

// closeTermini ends in buffers the tracks that stop, untagged, beside a platform's.
func (s stations) closeTermini() {
	const reach = 60 // m
	for _, id := range slices.Sorted(maps.Keys(s.ports)) {
		if end := s.ports[id][0].Node(); len(s.ports[id]) == 1 && end.Ending == network.Unstated && s.isServed(s.nodes[id].place, reach) {
			end.Ending = network.Buffer
			s.Assumed.Add("untagged ends within 60 m of a stop, taken as buffers", nodeID(id))
		}
	}
}

func (s stations) isServed(place blocks.Coordinate, reach float64) bool {
	return slices.ContainsFunc(s.served.around(place), func(stop blocks.Coordinate) bool { return network.Apart(stop, place) < reach })
}

func (s stations) stationNear(place blocks.Coordinate) string {
	name, nearest := "", float64(stationReach)
	for _, id := range s.named.around(place) {
		if distance := network.Apart(place, s.nodes[id].place); distance < nearest && s.nodes[id].tags["name"] != "" {
			name, nearest = s.nodes[id].tags["name"], distance
		}
	}
	return name
}

// tracksNear returns the nearest spot on each edge that passes within a reach of a place, but does not end short of it.
func (s stations) tracksNear(place blocks.Coordinate, reach float64) []spot {
	var spots []spot
	var distances []float64
	for _, seg := range s.segments.around(place) {
		from, to := seg.edge.Shape[seg.index], seg.edge.Shape[seg.index+1]
		share, distance := network.Nearest(place, from.Place, to.Place)
		if distance > reach {
			continue
		}
		found := spot{edge: seg.edge, at: math.Round(from.At + share*(to.At-from.At))}
		if i := slices.IndexFunc(spots, func(known spot) bool { return known.edge == seg.edge }); i < 0 {
			spots, distances = append(spots, found), append(distances, distance)
		} else if distance < distances[i] {
			spots[i], distances[i] = found, distance
		}
	}
	return spots
}

func (s stations) readPlatform(w *way) {
	const shortest = 20 // m of track beside it
	// An outline runs along the platform's edges, and a plain line down its middle.
	reach := 3.5
	if len(w.nodes) > 0 && w.nodes[0] != w.nodes[len(w.nodes)-1] && w.tags.word("railway") == "platform" {
		reach = 6
	}
	beside := map[*network.Edge][]float64{}
	var edges []*network.Edge
	for _, id := range w.nodes {
		if n := s.nodes[id]; n != nil {
			for _, at := range s.tracksNear(n.place, reach) {
				if beside[at.edge] == nil {
					edges = append(edges, at.edge)
				}
				beside[at.edge] = append(beside[at.edge], at.at)
			}
		}
	}
	maps.DeleteFunc(beside, func(_ *network.Edge, at []float64) bool { return slices.Max(at)-slices.Min(at) < shortest })
	if len(beside) == 0 {
		s.LeftOut.Add("platforms beside none of the track", wayID(w.id))
	}
	for _, e := range edges {
		if at := beside[e]; at != nil {
			middle := e.Port(network.Start).Place((slices.Min(at) + slices.Max(at)) / 2)
			station := cmp.Or(stationOn(e, at[0]), s.stationNear(middle), w.tags["name"], wayID(w.id))
			e.AddPlatform(station, slices.Min(at), slices.Max(at))
			s.served.add(middle, middle)
		}
	}
}

// stationOn returns the station of a stop that an edge has near an offset, so that its platform gets the same spelling.
func stationOn(e *network.Edge, at float64) string {
	for _, m := range e.Marks {
		if m.Station != "" && math.Abs(m.At-at) < stationReach {
			return m.Station
		}
	}
	return ""
}

func (s stations) readLoneStation(id int64) {
	const reach = 40 // m
	n := s.nodes[id]
	if s.isServed(n.place, stationReach) {
		return
	}
	station := cmp.Or(n.tags["name"], nodeID(id))
	spots := slices.DeleteFunc(s.tracksNear(n.place, reach), func(at spot) bool { return at.edge.Siding })
	for _, at := range spots {
		at.edge.AddBothWays(network.Mark{Kind: network.StationCentre, Station: station, At: at.at})
	}
	if len(spots) == 0 {
		s.LeftOut.Add("stations beside none of the track", station)
	} else {
		s.Assumed.Add("stations with no stop position or platform, given stops on the tracks within 40 m", station)
	}
}
