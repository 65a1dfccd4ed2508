package starter

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking"
)

// places are a layout's stops and borders, linked by the travelling paths between neighbours.
type places struct {
	layout  *blocks.Layout
	onward  map[string][]interlocking.Path
	origins []string // those that lead somewhere
}

func survey(layout *blocks.Layout) *places {
	p := &places{layout: layout, onward: map[string][]interlocking.Path{}}
	for _, path := range interlocking.New(layout).Paths() {
		if p.onward[path.From] == nil {
			p.origins = append(p.origins, path.From)
		}
		p.onward[path.From] = append(p.onward[path.From], path)
	}
	return p
}

func (p *places) isBorder(name string) bool {
	_, isStop := p.layout.StopNamed(name)
	return !isStop
}

// A way leads to a place through others.
type way struct {
	through []string // from the origin to the place
	length  float64
}

func (w way) end() string { return w.through[len(w.through)-1] }

// waysFrom returns a way to each place that lies within some calls of an origin, the nearer first.
func (p *places) waysFrom(origin string) []way {
	const calls = 60
	ways := []way{{through: []string{origin}}}
	index := map[string]int{}
	if !p.isBorder(origin) {
		index[origin] = 0
	}
	for i := 0; i < len(ways); i++ {
		w := ways[i]
		if len(w.through) > calls || i > 0 && p.isBorder(w.end()) {
			continue
		}
		for _, path := range p.onward[w.end()] {
			const detour = 1.05
			next := way{append(slices.Clip(w.through), path.To), w.length + path.Length}
			if at, reached := index[path.To]; !reached {
				index[path.To], ways = len(ways), append(ways, next)
			} else if len(next.through) > len(ways[at].through) && next.length < detour*ways[at].length {
				ways[at] = next // by a platform, where the first way passed it by
			}
		}
	}
	return ways[1:]
}

// stationOf returns a stop's station, so that the central unit can choose the platform, or else the place itself.
func (p *places) stationOf(place string) string {
	if id, ok := p.layout.StopNamed(place); ok {
		station := p.layout.Stops[id].Station
		// A stop's name comes before a station's.
		if _, hidden := p.layout.StopNamed(station); !hidden {
			return cmp.Or(station, place)
		}
	}
	return place
}

// of returns the stops of a station, or else the one place that has the name.
func (p *places) of(name string) []string {
	at, _ := p.layout.Destination(name)
	if len(at.Stops) == 0 {
		return []string{name}
	}
	var stops []string
	for _, id := range at.Stops {
		stops = append(stops, p.layout.Stops[id].Name)
	}
	return stops
}

// between returns the metres from a place to a stop, a station or a border, if there is a way.
func (p *places) between(from, to string) (float64, bool) {
	targets, distance := p.of(to), map[string]float64{}
	for queue := []string{from}; len(queue) > 0; queue = queue[1:] {
		for _, path := range p.onward[queue[0]] {
			if slices.Contains(targets, path.To) {
				return distance[queue[0]] + path.Length, true
			}
			if _, reached := distance[path.To]; !reached && !p.isBorder(path.To) {
				distance[path.To], queue = distance[queue[0]]+path.Length, append(queue, path.To)
			}
		}
	}
	return 0, false
}

// roomAt returns how long a train can be that starts at a place, standing clear of points and roads.
func (p *places) roomAt(name string) float64 {
	const plenty, spare = 10 * blocks.Kilometre, 10 * blocks.Metre
	id, isStop := p.layout.StopNamed(name)
	if !isStop {
		return plenty.Metres()
	}
	back := p.layout.Stops[id].At
	back.On = back.On.Opposite()
	on, room := back.On, -p.layout.Into(back)
	for range p.layout.Blocks {
		block := &p.layout.Blocks[on.Block()]
		if block.IsPoint() || len(block.Crosses) > 0 || room > plenty {
			break
		}
		free := block.Length
		for _, road := range block.Roads {
			if into := p.layout.Into(blocks.Position{On: on, Offset: (road.From + road.To) / 2}); room+into > 0 {
				free = min(free, into-(road.To-road.From)/2)
			}
		}
		if room += free; free < block.Length || len(p.layout.Next(on)) != 1 {
			break
		}
		on = p.layout.Next(on)[0]
	}
	return (room - spare).Metres()
}

// longJourneys returns up to count journeys for a train of some length, each from another origin.
func (p *places) longJourneys(length float64, count int) [][]string {
	const mostOrigins = 200
	origins := slices.DeleteFunc(slices.Clone(p.origins), func(name string) bool { return p.roomAt(name) < length })
	var best []way
	for i := 0; i < len(origins); i += 1 + len(origins)/mostOrigins {
		if ways := p.waysFrom(origins[i]); len(ways) > 0 {
			best = append(best, slices.MaxFunc(ways, p.compare))
		}
	}
	slices.SortStableFunc(best, func(a, b way) int { return p.compare(b, a) })
	var journeys [][]string
	for _, w := range best {
		// A journey that is only the rest of one already chosen adds nothing.
		if len(journeys) < count && !slices.ContainsFunc(journeys, func(j []string) bool { return p.continues(j, w) }) {
			journeys = append(journeys, w.through)
		}
	}
	return journeys
}

func (p *places) continues(journey []string, w way) bool {
	from := p.stationOf(w.through[0])
	return p.stationOf(journey[len(journey)-1]) == p.stationOf(w.end()) &&
		slices.ContainsFunc(journey[1:], func(place string) bool { return p.stationOf(place) == from })
}

// compare ranks a journey by its length, and higher for each call and each border that it has.
func (p *places) compare(a, b way) int {
	worth := func(w way) float64 {
		const call = 500 // m
		worth := w.length + call*float64(len(w.through))
		for _, end := range []string{w.through[0], w.end()} {
			if p.isBorder(end) {
				worth *= 1.2
			}
		}
		return worth
	}
	return cmp.Compare(worth(a), worth(b))
}
