package network

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// usualSpeedKMH is the limit where neither the source nor the user gives one.
const usualSpeedKMH = 80

// assembler makes a layout file of a network.
type assembler struct {
	*Network
	file  *blocks.File
	drawn bool

	junctions  []*junction
	junctionAt map[*Node]*junction
	taken      map[Port]float64 // metres of the edge that belong to the junction
	jointAt    map[Port]string
	crossings  map[*Crossing]int // index in the file
	stopsAt    map[string]int    // by station

	// Stops, stations and borders are all places to send a train, so they share their names.
	blocks, points, joints, places, signals, roads, derailers *names
}

// Layout uses up the network to make a layout. Track with no speed limit gets the one given, if that is not 0.
func (n *Network) Layout(speedKMH float64) *blocks.File {
	a := &assembler{
		Network: n, file: &blocks.File{Format: blocks.Format, Name: tidy(n.Name), Ends: map[string]string{}},
		junctionAt: map[*Node]*junction{}, taken: map[Port]float64{}, jointAt: map[Port]string{},
		crossings: map[*Crossing]int{}, stopsAt: map[string]int{},
		blocks: newNames(), points: newNames(), joints: newNames(), places: newNames(),
		signals: newNames(), roads: newNames(), derailers: newNames(),
	}
	sourceLength := 0.0
	for _, e := range n.Edges {
		sourceLength += e.Length
		n.keepMarksOn(e)
	}
	n.merge()
	a.settleProfiles(cmp.Or(speedKMH, usualSpeedKMH))
	if a.drawn = n.completeDrawing(); a.drawn {
		a.file.Coordinates = map[string]blocks.Coordinate{}
	}
	for _, e := range n.Edges {
		a.chooseStops(e)
	}
	a.ensureStops()
	a.expectNames()
	a.findJunctions()
	a.fit()
	for _, j := range a.junctions {
		a.addJunction(j)
	}
	diamonds := a.file.Tracks
	a.file.Tracks = nil
	for _, e := range n.Edges {
		a.addEdge(e)
	}
	a.file.Tracks = append(a.file.Tracks, diamonds...)
	a.sumUp(sourceLength)
	return a.file
}

func (n *Network) keepMarksOn(e *Edge) {
	e.Length = round(e.Length)
	for i := range e.Marks {
		m := &e.Marks[i]
		if m.At < -1 || m.At > e.Length+1 {
			n.Assumed.Add("things placed beyond the end of their track, moved to that end", cmp.Or(m.ID, m.Station))
		}
		m.At, m.Station = round(min(max(m.At, 0), e.Length)), tidy(m.Station)
	}
}

// settleProfiles gives every metre one speed and one gradient, and makes the commonest speed the layout's.
func (a *assembler) settleProfiles(speedKMH float64) {
	const steepest = 500 // per mille, as a layout allows
	lengthAt := map[float64]float64{}
	var unlimited, level float64
	for _, e := range a.Edges {
		if e.Length < leastEdge {
			a.Assumed.Add("tracks shorter than 1 m, made 1 m long", e.ID)
			e.Length = leastEdge
		}
		e.Speeds = slices.DeleteFunc(e.Speeds, func(s Span) bool { return a.absurd(e, "speed limits", s.Value, 1, 1000) })
		e.Gradients = slices.DeleteFunc(e.Gradients, func(s Span) bool { return a.absurd(e, "gradients", s.Value, -steepest, steepest) })
		e.Speeds, e.Gradients = flatten(e.Speeds, e.Length), flatten(e.Gradients, e.Length)
		unlimited += fill(e.Speeds, speedKMH)
		level += fill(e.Gradients, 0)
		for _, s := range e.Speeds {
			speed := round(s.Value)
			if lengthAt[speed] += s.To - s.From; lengthAt[speed] > lengthAt[a.file.SpeedKMH] {
				a.file.SpeedKMH = speed
			}
		}
	}
	if unlimited > 0 {
		a.Assumed.Say("%g km/h on the %.0f m of track with no speed limit (--speed sets another)", speedKMH, unlimited)
	}
	if level > 0 {
		a.Assumed.Say("level track on the %.0f m with no gradient", level)
	}
}

func (a *assembler) absurd(e *Edge, what string, value, low, high float64) bool {
	if value >= low && value <= high {
		return false
	}
	a.LeftOut.Add(fmt.Sprintf("%s outside %g to %g", what, low, high), e.ID)
	return true
}

// fill gives the gaps among flat spans a value, and returns their length.
func fill(flat []Span, value float64) (length float64) {
	for i := range flat {
		if s := &flat[i]; math.IsNaN(s.Value) {
			s.Value, length = value, length+s.To-s.From
		}
	}
	return length
}

func (a *assembler) expectNames() {
	crossings := map[*Crossing]bool{}
	for _, e := range a.Edges {
		for _, m := range e.Marks {
			switch {
			case m.isStop():
				a.stopsAt[m.Station]++
				a.places.taken[m.Station] = 1
			case m.Kind == Signal:
				a.signals.expect(m.Label)
			case m.Kind == Derailer:
				a.derailers.expect(m.Label)
			case !crossings[m.Crossing]:
				crossings[m.Crossing] = true
				a.roads.expect(m.Crossing.Label)
			}
		}
	}
}

func (a *assembler) findJunctions() {
	for _, e := range a.Edges {
		for _, node := range e.nodes {
			if a.junctionAt[node] != nil {
				continue
			}
			j := a.sort(node)
			a.junctions, a.junctionAt[node] = append(a.junctions, j), j
			if j.isPlain() {
				a.places.expect(j.Label)
			} else {
				a.points.expect(j.Label)
			}
		}
	}
	for _, j := range a.junctions {
		if j.name = cmp.Or(tidy(j.ID), "J"); !j.isPlain() {
			j.name = a.points.choose(j.Label, "P")
		}
	}
}

// joint makes a new joint, and returns its name.
func (a *assembler) joint(name string, place blocks.Coordinate) string {
	name = a.joints.unique(name)
	if a.drawn {
		a.file.Coordinates[name] = coarse(place)
	}
	return name
}

func (a *assembler) sumUp(sourceLength float64) {
	f, length, borders := a.file, 0.0, 0
	for _, t := range f.Tracks {
		length += t.Length
	}
	for _, p := range f.Points {
		length += 2 * p.Length
	}
	for _, kind := range f.Ends {
		if kind == "border" {
			borders++
		}
	}
	a.Read.Say("%.0f m of track, which makes %.0f m of blocks", sourceLength, length)
	if math.Abs(length-sourceLength) > sourceLength/100 {
		a.Assumed.Say("the two lengths differ by single slips, points in a row and tracks made 1 m long, each of which is listed")
	}
	a.Read.Say("tracks %d, points %d, signals %d, level crossings %d, stops %d, borders %d, buffers %d",
		len(f.Tracks), len(f.Points), len(f.Signals), len(f.LevelCrossings), len(f.Stops), borders, len(f.Ends)-borders)
}
