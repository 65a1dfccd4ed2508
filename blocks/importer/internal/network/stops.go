package network

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// chooseStops keeps, for each station and direction on an edge, the best evidence of where trains stand.
func (a *assembler) chooseStops(e *Edge) {
	const sameStation, sameStop = 600, 50 // m
	var stops, others []Mark
	for _, m := range e.Marks {
		switch {
		case !m.isStop():
			others = append(others, m)
		case !e.OneWay || m.Facing == blocks.Forward:
			stops = append(stops, m)
		}
	}
	for i := range stops {
		if m := &stops[i]; m.Station == "" {
			nearest := float64(sameStation)
			for _, named := range e.Marks {
				if gap := math.Abs(named.At - m.At); named.Station != "" && gap < nearest {
					m.Station, nearest = named.Station, gap
				}
			}
		}
	}
	slices.SortStableFunc(stops, func(x, y Mark) int { return cmp.Compare(x.Kind, y.Kind) })
	var kept []Mark
	for _, m := range stops {
		a.makeRoomBehind(e, &m)
		if !slices.ContainsFunc(kept, func(k Mark) bool {
			gap := math.Abs(k.At - m.At)
			return k.Station == m.Station && k.Facing == m.Facing && (gap < sameStop || k.Kind < m.Kind && gap < sameStation)
		}) {
			kept = append(kept, m)
		}
	}
	e.Marks = slices.Concat(others, kept)
	e.sortMarks()
}

// makeRoomBehind moves a stop that has its back to the end of the track, where no train could stand at it.
// A source that gives one place for a terminus means the front of a train that arrives.
func (a *assembler) makeRoomBehind(e *Edge, m *Mark) {
	const train = 200 // m
	behind := e.ahead(m).Far()
	if in := behind.offset(m.At); m.Kind == StationCentre && len(behind.Onward()) == 0 && in < min(train, e.Length) {
		m.At = behind.offset(min(train, e.Length))
		a.Assumed.Add("stops for trains that leave a dead end, moved up to 200 m from it", cmp.Or(m.Station, m.ID))
	}
}

// ensureStops gives trains somewhere to run between, on a railway that has neither stops nor two ways in.
func (a *assembler) ensureStops() {
	places := 0
	for _, e := range a.Edges {
		for side, node := range e.nodes {
			if len(e.Port(Side(side)).Onward()) == 0 && (node.Ending == Border || node.Ending == Unstated && !e.Siding) {
				places++
			}
		}
		if slices.ContainsFunc(e.Marks, func(m Mark) bool { return m.isStop() }) {
			return
		}
	}
	if places >= 2 {
		return
	}
	edges := slices.SortedStableFunc(slices.Values(a.Edges), func(x, y *Edge) int { return cmp.Compare(y.Length, x.Length) })
	for i, station := range []string{"A", "B"} {
		e, from, to := edges[0], 0.5*float64(i), 0.5*float64(i+1)
		if len(edges) > 1 {
			e, from, to = edges[i], 0, 1
		}
		inset := (to - from) / 5
		e.AddPlatform(station, math.Round(e.Length*(from+inset)), math.Floor(e.Length*(to-inset)))
		a.chooseStops(e)
	}
	a.Assumed.Say("two stations, A and B, on the longest tracks, as the file has no stops and no way through")
}
