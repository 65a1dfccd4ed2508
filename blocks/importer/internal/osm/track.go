package osm

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// builder makes a network of an extract.
type builder struct {
	*network.Network
	*extract
	ports  map[int64][]network.Port // by node
	cut    map[int64]bool           // nodes beyond which a way goes on, out of the file or the box
	onEdge map[int64]spot           // the tagged nodes that lie on track
}

// A spot is a place on an edge.
type spot struct {
	edge     *network.Edge
	at       float64
	reversed bool // the edge runs against its way
}

// A run is consecutive nodes of a way.
type run struct {
	*way
	nodes []int64
}

func (x *extract) network(name, format string, options Options) (*network.Network, error) {
	b := &builder{Network: network.New(), extract: x, ports: map[int64][]network.Port{}, cut: map[int64]bool{}, onEdge: map[int64]spot{}}
	b.Read.Say("%s, © OpenStreetMap contributors, under the Open Database Licence", format)
	ways, err := x.choose(name, options.Kinds, b.Account)
	if err != nil {
		return nil, err
	}
	missing := map[int64]bool{}
	for _, w := range ways {
		for _, id := range w.nodes {
			if x.nodes[id] == nil {
				missing[id] = true
			}
		}
	}
	b.LeftOut.Count("nodes that ways name and the file lacks, where the track ends in borders", len(missing))
	if x.crop(options.Box) > 0 {
		b.LeftOut.Say("all that lies outside the bounding box, where the track ends in borders")
	}
	runs := b.runsOf(ways)
	if len(runs) == 0 && options.Box != nil {
		return nil, problem.In(name, 0, "has no track inside the bounding box; give it as west,south,east,north, longitude first")
	} else if len(runs) == 0 {
		return nil, problem.In(name, 0, "has railway ways, but not their nodes; export it with the nodes")
	}
	b.project(runs)
	b.split(runs)
	for _, id := range slices.Sorted(maps.Keys(b.ports)) {
		b.join(id)
	}
	b.readLineside()
	return b.Network, nil
}

// runsOf breaks ways where nodes are missing, and where another way has drawn the same track already.
func (b *builder) runsOf(ways []way) []run {
	var runs []run
	drawn := map[[2]int64]bool{}
	for i := range ways {
		w, open := &ways[i], false
		nodes := slices.Compact(w.nodes)
		for j := 1; j < len(nodes); j++ {
			from, to := nodes[j-1], nodes[j]
			segment := [2]int64{min(from, to), max(from, to)}
			switch {
			case b.nodes[from] == nil || b.nodes[to] == nil:
				b.cut[from], b.cut[to], open = true, true, false
			case drawn[segment]:
				b.LeftOut.Add("stretches of track that are drawn twice", wayID(w.id))
				open = false
			case open:
				runs[len(runs)-1].nodes = append(runs[len(runs)-1].nodes, to)
			default:
				runs, open = append(runs, run{w, []int64{from, to}}), true
			}
			drawn[segment] = true
		}
	}
	return runs
}

func wayID(id int64) string  { return "w" + strconv.FormatInt(id, 10) }
func nodeID(id int64) string { return "n" + strconv.FormatInt(id, 10) }

// project places every node in metres from the middle of the track.
func (b *builder) project(runs []run) {
	var origin network.Globe
	for _, r := range runs {
		origin.Lon += b.nodes[r.nodes[0]].Lon / float64(len(runs))
		origin.Lat += b.nodes[r.nodes[0]].Lat / float64(len(runs))
	}
	for _, n := range b.nodes {
		n.place = n.From(origin)
	}
}

// split makes an edge of each part of a run between nodes that it shares.
func (b *builder) split(runs []run) {
	uses := map[int64]int{}
	for _, r := range runs {
		for _, id := range r.nodes {
			uses[id]++
		}
	}
	for _, r := range runs {
		from := 0
		for i := 1; i < len(r.nodes); i++ {
			if uses[r.nodes[i]] > 1 || i == len(r.nodes)-1 {
				b.addEdge(r.way, r.nodes[from:i+1])
				from = i
			}
		}
	}
}

func (b *builder) addEdge(w *way, nodes []int64) {
	oneWay := w.tags.word("oneway")
	e := b.Add(&network.Edge{
		ID: wayID(w.id), OneWay: slices.Contains([]string{"yes", "true", "1", "-1"}, oneWay),
		Siding: slices.Contains([]string{"yard", "spur"}, w.tags.word("service")),
	})
	reversed := oneWay == "-1"
	if reversed {
		nodes = slices.Clone(nodes)
		slices.Reverse(nodes)
	}
	along := 0.0
	for i, id := range nodes {
		along += b.apart(nodes[max(i-1, 0)], id)
		e.Length = math.Round(along*10) / 10
		e.Shape = append(e.Shape, network.Vertex{At: e.Length, Place: b.nodes[id].place})
		if _, known := b.onEdge[id]; !known && b.nodes[id].tags != nil {
			b.onEdge[id] = spot{e, e.Length, reversed}
		}
	}
	for side, id := range []int64{nodes[0], nodes[len(nodes)-1]} {
		b.ports[id] = append(b.ports[id], e.Port(network.Side(side)))
	}
	b.readSpeed(e, w)
	if incline := w.tags["incline"]; incline != "" {
		gradient, ok := perMille(incline)
		if reversed {
			gradient = -gradient
		}
		if ok {
			e.Gradients = []network.Span{{To: e.Length, Value: gradient}}
		} else {
			b.LeftOut.Add("inclines that are no figure in % or ‰", e.ID)
		}
	}
	if w.tags["railway:preferred_direction"] != "" {
		b.LeftOut.Say("preferred directions; only oneway=yes makes a track one-way")
	}
}

func (b *builder) readSpeed(e *network.Edge, w *way) {
	const serviceKMH = 40
	for _, key := range []string{"maxspeed", "maxspeed:forward", "maxspeed:backward"} {
		for value := range strings.FieldsFuncSeq(w.tags.word(key), func(r rune) bool { return r == ';' }) {
			figure, inMiles := strings.CutSuffix(strings.TrimSuffix(value, "km/h"), "mph")
			limit, ok := infile.Decimal(figure)
			if inMiles {
				limit = math.Floor(limit*16.09344) / 10
			}
			if ok {
				e.Speeds = append(e.Speeds, network.Span{To: e.Length, Value: limit})
			} else {
				b.LeftOut.Add("speed limits that are no figure", e.ID)
			}
		}
	}
	if slices.ContainsFunc(e.Speeds, func(s network.Span) bool { return s != e.Speeds[0] }) {
		b.Assumed.Add("tracks with several speed limits, given the lowest in both directions", e.ID)
	}
	if len(e.Speeds) == 0 && cmp.Or(w.tags["service"], "no") != "no" {
		e.Speeds = []network.Span{{To: e.Length, Value: serviceKMH}}
		b.Assumed.Add("sidings, yards, spurs and crossovers with no maxspeed, given 40 km/h", e.ID)
	}
}

func perMille(incline string) (float64, bool) {
	if figure, ok := strings.CutSuffix(incline, "%"); ok {
		percent, ok := infile.Decimal(figure)
		return 10 * percent, ok
	}
	figure, marked := strings.CutSuffix(incline, "‰")
	gradient, ok := infile.Decimal(figure)
	return gradient, ok && (marked || gradient == 0)
}
