package network

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"example.com/utcs/blocks"
)

const usualRoadWidth = 8.0 // m

// addEdge writes what the junctions have left of an edge, as tracks that end at its main signals.
// Those are the sections of a conventional interlocking.
func (a *assembler) addEdge(e *Edge) {
	from, to := a.taken[e.Port(Start)], round(e.Length-a.taken[e.Port(Finish)])
	a.findRoles(e)
	a.moveMarks(e, from, to)
	cuts, joints := []float64{from}, []string{a.jointAt[e.Port(Start)]}
	roads := slices.DeleteFunc(slices.Clone(e.Marks), func(m Mark) bool { return m.Kind != Road })
	for i := range e.Marks {
		m := &e.Marks[i]
		if m.Kind != Signal {
			continue
		}
		m.ID = a.signals.choose(m.Label, "S")
		inRoad := slices.ContainsFunc(roads, func(road Mark) bool { return math.Abs(road.At-m.At) <= road.Crossing.Width/2+0.01 })
		if m.At >= cuts[len(cuts)-1]+leastEdge && m.At <= to-leastEdge && m.Role != blocks.ShuntSignal && !inRoad {
			cuts, joints = append(cuts, m.At), append(joints, a.joint("at-"+m.ID, e.placeAt(m.At)))
		}
	}
	cuts, joints = append(cuts, to), append(joints, a.jointAt[e.Port(Finish)])
	marks := e.Marks
	for i := range len(cuts) - 1 {
		id := cmp.Or(tidy(e.ID), "T")
		if len(cuts) > 2 {
			id = a.blocks.numbered(id, 1)
		} else {
			id = a.blocks.unique(id)
		}
		around := *e
		around.Speeds, around.Gradients, around.Marks = touching(e.Speeds, cuts[i], cuts[i+1]), touching(e.Gradients, cuts[i], cuts[i+1]), nil
		track := a.trackOf(around.Slice(cuts[i], cuts[i+1]))
		track.ID, track.From, track.To = id, joints[i], joints[i+1]
		a.file.Tracks = append(a.file.Tracks, track)
		for ; len(marks) > 0; marks = marks[1:] {
			if m := marks[0]; i < len(cuts)-2 && (m.At > cuts[i+1] || m.At == cuts[i+1] && m.Facing == blocks.Backward) {
				break
			}
			a.addMark(marks[0], id, round(marks[0].At-cuts[i]))
		}
	}
}

// touching returns the flat spans that lie at least partly between two offsets.
func touching(flat []Span, from, to float64) []Span {
	first := sort.Search(len(flat), func(i int) bool { return flat[i].To > from })
	return flat[first:max(first, sort.Search(len(flat), func(i int) bool { return flat[i].From >= to }))]
}

func (a *assembler) trackOf(e *Edge) blocks.TrackEntry {
	track := blocks.TrackEntry{
		Length: e.Length, OneWay: e.OneWay, Siding: e.Siding,
		Speeds: steps(e.Speeds, a.file.SpeedKMH), Gradients: steps(e.Gradients, 0),
	}
	if len(track.Speeds) == 1 && track.Speeds[0][0] == 0 {
		track.SpeedKMH, track.Speeds = &track.Speeds[0][1], nil
	}
	if a.drawn {
		track.Via = bends(e.Shape)
	}
	return track
}

// ahead returns the port toward which a mark faces.
func (e *Edge) ahead(m *Mark) Port {
	if m.Facing == blocks.Forward {
		return e.Port(Finish)
	}
	return e.Port(Start)
}

// findRoles gives each main signal that lacks a role the one that its place suggests.
func (a *assembler) findRoles(e *Edge) {
	const platformReach = 1000                         // m before an exit signal within which a stop lies
	lastSignal := [2]float64{math.Inf(1), math.Inf(1)} // by direction, how far before the end
	for i := range e.Marks {
		if m := &e.Marks[i]; m.Kind == Signal && m.Role != blocks.ShuntSignal {
			lastSignal[m.Facing] = min(lastSignal[m.Facing], e.ahead(m).offset(m.At))
		}
	}
	for i := range e.Marks {
		m := &e.Marks[i]
		if m.Kind != Signal || m.Role != "" {
			continue
		}
		end := e.ahead(m)
		j, before := a.junctionAt[end.Node()], end.offset(m.At)
		isPlatform := func(stop Mark) bool {
			back := end.offset(stop.At) - before
			return stop.isStop() && stop.Facing == m.Facing && back >= 0 && back < platformReach
		}
		switch {
		case j.isPlain() || before > lastSignal[m.Facing]:
			m.Role = blocks.BlockSignal
		case a.taken[end] > 0 && len(j.throats) == 1 || slices.ContainsFunc(e.Marks, isPlatform):
			m.Role = blocks.ExitSignal
		default:
			m.Role = blocks.HomeSignal
		}
		a.Assumed.Add("signals given a role by their place: exit before trailing points or after a platform, home before other junctions, else block", m.ID)
	}
}

// moveMarks brings every mark onto the plain track between two offsets, since nothing can stand in a point.
func (a *assembler) moveMarks(e *Edge, from, to float64) {
	const standOff = 15 // m from a stop to the junction ahead, so that a train can call without claiming it
	for i := range e.Marks {
		m := &e.Marks[i]
		low, high, what := from, to, "signals and derailers"
		switch {
		case m.Kind == Road:
			a.settleWidth(m.Crossing, to-from)
			low, high, what = from+m.Crossing.Width/2, to-m.Crossing.Width/2, "level crossings"
		case m.isStop():
			what = "stops"
			if end := e.ahead(m); !a.junctionAt[end.Node()].isPlain() && end.Side == Finish {
				high = max(to-standOff, (from+to)/2)
			} else if !a.junctionAt[end.Node()].isPlain() {
				low = min(from+standOff, (from+to)/2)
			}
		}
		at := round(min(max(m.At, low), high))
		if math.Abs(at-m.At) > 1 {
			a.Assumed.Add(what+" moved clear of a junction or an end", cmp.Or(m.ID, m.Station))
		}
		m.At = at
	}
	e.sortMarks()
}

// settleWidth narrows a road to fit a track. It stays a multiple of 0.1 m, so that its edges are whole millimetres.
func (a *assembler) settleWidth(c *Crossing, room float64) {
	if c.Width <= 0 {
		c.Width = usualRoadWidth
		a.Assumed.Add("level crossings with no width, taken as 8 m", c.ID)
	}
	if c.Width > room {
		c.Width = room
		a.Assumed.Add("level crossings narrowed to fit their track", c.ID)
	}
	c.Width = max(math.Floor(c.Width*10+1e-6)/10, 0.1)
}

func (a *assembler) addMark(m Mark, track string, at float64) {
	f := a.file
	switch m.Kind {
	case Signal:
		f.Signals = append(f.Signals, blocks.SignalEntry{ID: m.ID, Track: track, At: at, Direction: m.Facing, Role: m.Role, Head: m.Head})
	case Derailer:
		f.Derailers = append(f.Derailers, blocks.DerailerEntry{ID: a.derailers.choose(m.Label, "D"), Track: track, At: at})
	case Road:
		index, known := a.crossings[m.Crossing]
		if !known {
			index, a.crossings[m.Crossing] = len(f.LevelCrossings), len(f.LevelCrossings)
			f.LevelCrossings = append(f.LevelCrossings, blocks.CrossingEntry{ID: a.roads.choose(m.Crossing.Label, "X")})
		}
		entry := &f.LevelCrossings[index]
		if entry.Width = m.Crossing.Width; m.Crossing.ClosingTime > 0 {
			entry.ClosingTime = &m.Crossing.ClosingTime
		}
		if road := (blocks.RoadEntry{Track: track, At: at}); !slices.Contains(entry.Over, road) {
			entry.Over = append(entry.Over, road)
		}
	default:
		f.Stops = append(f.Stops, blocks.StopEntry{ID: a.stopID(m), Track: track, At: at, Direction: m.Facing, Station: m.Station, UsualDwell: m.Dwell})
	}
}

// stopID names a station's only stop after it, and numbers those of a larger one.
func (a *assembler) stopID(m Mark) string {
	switch {
	case m.Station == "":
		return a.places.unique(cmp.Or(m.ID, "stop"))
	case a.stopsAt[m.Station] == 1:
		return m.Station
	}
	return a.places.numbered(m.Station, 1)
}
