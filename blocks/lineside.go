package blocks

import (
	"cmp"
	"example.com/utcs/internal/problem"
	"maps"
	"slices"
)

func (b *builder) addCrossings() {
	for i := range b.File.LevelCrossings {
		c := &b.File.LevelCrossings[i]
		register(b, b.crossingIDs, "level crossing", c.ID, &c.ID, i)
		b.doc.Within(&c.Width, "width", 0.001, maxMargin)
		if len(c.Over) == 0 {
			b.doc.Errorf(&c.Over, "level crossing %q is over no track; list at least one under over", c.ID)
		}
		crossing := Crossing{
			Name:        c.ID,
			Kind:        c.Kind,
			WarningTime: b.seconds(c.WarningTime, "warning_time", 0),
			ClosingTime: b.seconds(c.ClosingTime, "closing_time", 20),
		}
		for j := range c.Over {
			if track, ok := b.track(&c.Over[j].Track); ok {
				crossing.Roads = append(crossing.Roads, b.addRoad(CrossingID(i), track, &c.Over[j].At))
			}
		}
		b.Crossings = append(b.Crossings, crossing)
	}
	for i := range b.Blocks {
		slices.SortStableFunc(b.Blocks[i].Roads, func(x, y Road) int { return cmp.Compare(x.From, y.From) })
	}
}

func (b *builder) addRoad(crossing CrossingID, track BlockID, at *float64) Road {
	entry, block := &b.File.LevelCrossings[crossing], &b.Blocks[track]
	b.onTrack(track, at)
	road := Road{Crossing: crossing, Block: track, From: MetresDown(*at - entry.Width/2), To: MetresUp(*at + entry.Width/2)}
	sound := b.doc.Sound(&entry.Width) && b.doc.Sound(&b.File.Tracks[track].Length)
	if sound && (road.From < 0 || road.To > block.Length) {
		b.doc.Errorf(at, "a road %g m wide at %g m overhangs the end of track %q; move it, or move the joint", entry.Width, *at, block.Name)
	}
	block.Roads = append(block.Roads, road)
	return road
}

func (b *builder) addStops() {
	for i := range b.File.Stops {
		s := &b.File.Stops[i]
		register(b, b.stopIDs, "stop", s.ID, &s.ID, i)
		b.doc.Within(s.UsualDwell, "usual_dwell", 0, maxSeconds)
		stop := Stop{Name: s.ID}
		if track, ok := b.track(&s.Track); ok {
			block := &b.Blocks[track]
			stop.At = Position{On: track.Going(s.Direction), Offset: b.onTrack(track, &s.At)}
			if !b.Permits(stop.At.On) {
				b.doc.Errorf(&s.Direction, "stop %q faces backward on the one-way track %q; make it forward, or remove one_way", s.ID, s.Track)
			}
			block.Stops = append(block.Stops, StopID(i))
			if stop.Station = cmp.Or(s.Station, block.Station); stop.Station != "" {
				b.stations[stop.Station] = append(b.stations[stop.Station], StopID(i))
			}
		}
		b.Stops = append(b.Stops, stop)
	}
}

func (b *builder) addSignals() {
	for i := range b.File.Signals {
		s := &b.File.Signals[i]
		register(b, b.signalIDs, "signal", s.ID, &s.ID, i)
		signal := Signal{Name: s.ID, Role: s.Role, Head: s.Head, Flashing: s.Flashing}
		if track, ok := b.track(&s.Track); ok {
			signal.At = Position{On: track.Going(s.Direction), Offset: b.onTrack(track, &s.At)}
			b.Blocks[track].Signals = append(b.Blocks[track].Signals, SignalID(i))
		}
		b.Signals = append(b.Signals, signal)
	}
}

func (b *builder) addDerailers() {
	ids := map[string]int32{}
	for i := range b.File.Derailers {
		d := &b.File.Derailers[i]
		register(b, ids, "derailer", d.ID, &d.ID, i)
		if track, ok := b.track(&d.Track); ok {
			b.Derailers = append(b.Derailers, Derailer{
				Name: d.ID, Block: track, Offset: b.onTrack(track, &d.At), ThrowTime: b.seconds(d.ThrowTime, "throw_time", 0),
			})
		}
	}
}

func (b *builder) checkUp() {
	up := &b.File.Up
	if _, ok := b.File.Ends[*up]; !ok && *up != "" {
		b.doc.Errorf(up, "there is no end %q; %s", *up, b.cure(*up, maps.Keys(b.File.Ends), "name one under ends"))
	}
}

func (b *builder) checkRouteChoices() {
	for i := range b.File.DropRoutes {
		b.checkRoute(&b.File.DropRoutes[i])
	}
	for i := range b.File.KeepRoutes {
		b.checkRoute(&b.File.KeepRoutes[i])
	}
	for i := range b.File.ExcludeRoutes {
		b.checkRoute(&b.File.ExcludeRoutes[i].Route)
		b.checkRoute(&b.File.ExcludeRoutes[i].With)
	}
}

// SourceOf returns the file and the line of one of the layout's choices of routes, for a fault that only the table of routes shows.
func (l *Layout) SourceOf(route *RouteEntry) (file string, line int) {
	return l.routeSources[route].File, l.routeSources[route].Line
}

func (b *builder) checkRoute(route *RouteEntry) {
	if b.routeSources == nil {
		b.routeSources = map[*RouteEntry]problem.Problem{}
	}
	b.routeSources[route] = problem.Problem{File: b.doc.Name(), Line: b.doc.Line(&route.Entry)}
	b.checkSignal(&route.Entry)
	if _, isEnd := b.File.Ends[route.Exit]; !isEnd {
		b.checkSignal(&route.Exit)
	}
	for i, name := range route.Via {
		if _, ok := b.blockIDs[name]; !ok {
			b.doc.Errorf(&route.Via[i], "there is no block %q; %s", name, b.cure(name, maps.Keys(b.blockIDs), "name a track, or a leg of a point such as 51.R"))
		}
	}
}

func (b *builder) checkSignal(name *string) {
	if _, ok := b.signalIDs[*name]; !ok {
		b.doc.Errorf(name, "there is no signal %q; %s", *name, b.cure(*name, maps.Keys(b.signalIDs), "name one under signals"))
	}
}
