package sumo

import "example.com/utcs/blocks"

const (
	// leastRoom keeps a stop or a start off the very end of a lane, where SUMO would take a train to have left it.
	leastRoom = 200 * blocks.Millimetre
	// platformLength is only drawn: a train stops with its front at the end.
	platformLength = 400 * blocks.Metre
)

// standing is locate, for a place at which a train stands.
func (n *network) standing(p blocks.Position) (*edge, blocks.Distance) {
	e, at := n.locate(p)
	return e, min(max(min(at, e.length-leastRoom), leastRoom), e.length)
}

// additions writes the stops, and a mark at each level crossing.
func (n *network) additions() *element {
	file := newElement("additional")
	for _, stop := range n.layout.Stops {
		if n.layout.Permits(stop.At.On) {
			e, at := n.standing(stop.At)
			file.add("trainStop", "id", idOf(stop.Name), "lane", e.lane(),
				"startPos", metres(max(at-platformLength, 0)), "endPos", metres(at), "friendlyPos", "true").set("name", stop.Station)
		}
	}
	for _, crossing := range n.layout.Crossings {
		for i, road := range crossing.Roads {
			e, at := n.locate(blocks.Position{On: road.Block.Going(blocks.Forward), Offset: (road.From + road.To) / 2})
			file.add("poi", "id", idOf(crossing.Name)+"#"+number(float64(i)), "type", "level_crossing", "lane", e.lane(), "pos", metres(at))
		}
	}
	return file
}
