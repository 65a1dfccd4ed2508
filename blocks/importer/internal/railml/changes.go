package railml

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/infile"
)

// A change of speed or gradient in railML 2 holds until the next of its series, on whatever track that lies.
type change struct {
	series string       // gradientSeries, or a speed profile and train category
	toward network.Side // the way in which it holds
	at     float64
	value  float64 // NaN ends the series
}

const gradientSeries = "gradient"

func (r *version2) readChanges(t track, cuts []float64, pieces []*network.Edge) {
	add := func(e *element, c change) {
		at := r.at(t, e)
		i, _ := slices.BinarySearch(cuts[1:], at)
		// On a switch, it belongs to the piece that it holds on.
		for c.toward == network.Finish && i+1 < len(pieces) && cuts[i+1] == at {
			i++
		}
		c.at = at - cuts[i]
		r.changes[pieces[i]] = append(r.changes[pieces[i]], c)
	}
	for _, e := range t.All("trackElements/gradientChanges/gradientChange") {
		// The slope rises with pos whatever dir says, as dir only limits who is told.
		add(e, change{series: gradientSeries, toward: network.Finish, value: r.required(e, "slope")})
	}
	for _, e := range t.All("trackElements/speedChanges/speedChange") {
		if state := e.One("states/state"); notInUse(state.Word("status")) || state.Word("disabled") == "true" {
			r.LeftOut.Add(speedNotInUse, e.Get("id"))
			continue
		}
		c := change{series: "speed " + cmp.Or(e.Get("profileRef"), e.Get("trainCategory")), toward: network.Finish, value: math.NaN()}
		if e.Word("dir") == "down" {
			c.toward = network.Start
		}
		if limit := e.Word("vMax"); limit != "end" && limit != "999" {
			c.value = r.required(e, "vMax")
		}
		r.Assumed.Say(lowestSpeed)
		add(e, c)
	}
}

// spreadChanges turns changes into spans.
func (r *version2) spreadChanges() {
	type flow struct {
		series string
		toward network.Port
	}
	lowest := map[flow]float64{}
	for _, edge := range r.Edges {
		for _, first := range r.changes[edge] {
			type front struct {
				toward network.Port
				at     float64
				fresh  bool // it has just entered the edge
			}
			for queue := []front{{edge.Port(first.toward), first.at, false}}; len(queue) > 0 && !math.IsNaN(first.value); queue = queue[1:] {
				f := queue[0]
				if !r.cover(first, f.toward, f.at, f.fresh) {
					continue
				}
				for _, entry := range f.toward.Onward() {
					next := flow{first.series, entry.Far()}
					// A gradient says nothing of track that is measured the other way.
					contrary := first.series == gradientSeries && entry.Side == network.Finish && entry.Edge.Length > 0
					if known, seen := lowest[next]; !contrary && (!seen || first.value < known) {
						lowest[next] = first.value
						queue = append(queue, front{next.toward, float64(entry.Side) * entry.Edge.Length, true})
					}
				}
			}
		}
	}
}

// cover applies a change from an offset up to the next of its series, and reports whether it reached the end of the edge.
func (r *version2) cover(c change, toward network.Port, from float64, fresh bool) bool {
	edge, sign := toward.Edge, float64(2*toward.Side-1)
	to, open := float64(toward.Side)*edge.Length, true
	for _, next := range r.changes[edge] {
		ahead := sign * (next.at - from)
		if next.series == c.series && next.toward == toward.Side && (ahead > 0 || ahead == 0 && fresh) && sign*(to-next.at) >= 0 {
			to, open = next.at, false
		}
	}
	span := network.Span{From: min(from, to), To: max(from, to), Value: c.value}
	if c.series == gradientSeries {
		edge.Gradients = append(edge.Gradients, span)
	} else {
		edge.Speeds = append(edge.Speeds, span)
	}
	return open
}

// surveyed reads a coordinate, which is "latitude longitude" in a geographic system and otherwise "x y".
func surveyed(text, system string) (blocks.Coordinate, bool) {
	fields := strings.Fields(text)
	if len(fields) < 2 {
		return blocks.Coordinate{}, false
	}
	first, firstOK := infile.Decimal(fields[0])
	second, secondOK := infile.Decimal(fields[1])
	inDegrees := math.Abs(first) <= 90 && math.Abs(second) <= 180 && len(fields[0])-strings.IndexByte(fields[0], '.') > 4
	if strings.HasSuffix(system, "4326") || strings.HasSuffix(system, "4258") || system == "" && inDegrees {
		origin := network.Globe{Lat: first}
		return blocks.Coordinate{network.Globe{Lon: second, Lat: first}.From(origin)[0], origin.From(network.Globe{})[1]}, firstOK && secondOK
	}
	return blocks.Coordinate{first, second}, firstOK && secondOK && math.Abs(first)+math.Abs(second) < 1e9
}
