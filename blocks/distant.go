package blocks

// A Distant signal stands before a main signal, and tells a driver what that shows. It stops no train.
type Distant struct {
	Name string
	At   Position
	Main SignalID
}

// DistantNamed finds a distant signal, by its index in Layout.Distants.
func (l *Layout) DistantNamed(name string) (int32, bool) { return find(l.distantIDs, name) }

// addDistants needs the joints and the main signals to be sound.
func (b *builder) addDistants() {
	sound := b.doc.Err() == nil
	for i := range b.File.DistantSignals {
		d := &b.File.DistantSignals[i]
		register(b, b.distantIDs, "signal", d.ID, &d.ID, i)
		if _, taken := b.signalIDs[d.ID]; taken {
			b.doc.Errorf(&d.ID, "another signal has the id %q; give each its own", d.ID)
		}
		track, ok := b.track(&d.Track)
		if !ok {
			continue
		}
		distant := Distant{Name: d.ID, At: Position{On: track.Going(d.Direction), Offset: b.onTrack(track, &d.At)}}
		if !sound {
			continue
		}
		if distant.Main = b.mainSignalAhead(distant.At); distant.Main == None {
			b.doc.Errorf(&d.ID, "distant signal %q has no main signal ahead of it before the track forks or ends; move it, or turn it", d.ID)
		}
		b.Distants = append(b.Distants, distant)
	}
}

// mainSignalAhead returns the first main signal that every train meets beyond a position, or None.
func (l *Layout) mainSignalAhead(from Position) SignalID {
	on, beyond := from.On, l.Into(from)
	for range len(l.Blocks) + 1 {
		first := SignalID(None)
		for _, id := range l.Blocks[on.Block()].Signals {
			s := &l.Signals[id]
			ahead := s.At.On == on && s.Role != ShuntSignal && l.Into(s.At) > beyond
			if ahead && (first == None || l.Into(s.At) < l.Into(l.Signals[first].At)) {
				first = id
			}
		}
		if first != None || len(l.Next(on)) != 1 {
			return first
		}
		on, beyond = l.Next(on)[0], -1
	}
	return None
}
