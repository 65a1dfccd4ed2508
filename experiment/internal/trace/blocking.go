package trace

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// Blocking is the time for which a train keeps others from one place: from when
// it would have to brake if the place were not free, until it has freed the place.
// It follows from the train's movement and the layout's rules alone, and leaves
// out radio delay and the time to throw points and close crossings.
type Blocking struct {
	At, From, Until float64
	// Headway is how closely a like train can follow, for this place. In an overlap it is less than
	// Until − From, as two routes need the place one after the other, and each is freed on its own.
	Headway float64
}

// blockings is about how many places of a stretch are worked out, beside those where the times jump.
const blockings = 1500

// hair is far less than any length that matters, in metres.
const hair = 0.01

// signal is a main signal that faces the train.
type signal struct {
	at   float64
	role blocks.SignalRole
}

// blocker works out the blocking times of one stretch.
type blocker struct {
	*Stretch
	layout     *blocks.Layout
	signalling central.Signalling
	length     float64
	signals    []signal
}

// Blocking returns the blocking times along a stretch, in order of place.
func (t *Trace) Blocking(s *Stretch, signalling central.Signalling) []Blocking {
	b, index := t.blocker(s, signalling), slices.Index(t.Stretches, s)
	from, to := s.Span(b.length)
	if index > 0 {
		from = s.Samples[0].Front // the track under it belongs to its arrival
	}
	var back *blocker
	if index+1 < len(t.Stretches) {
		back = t.blocker(t.Stretches[index+1], signalling)
	}
	var times []Blocking
	for _, at := range b.places(from, to) {
		if at < from || at > to {
			continue
		}
		here := b.at(at)
		if back != nil && here.Until >= s.Samples[len(s.Samples)-1].Time {
			// It stays blocked until the train has changed ends and left, to which this place is the mirror image.
			here.Until = back.at(2*to - b.length - at).Until
			here.Headway = here.Until - here.From
		}
		times = append(times, here)
	}
	return times
}

func (t *Trace) blocker(s *Stretch, signalling central.Signalling) *blocker {
	b := &blocker{Stretch: s, layout: t.layout, signalling: signalling, length: t.Train.Stock.Length}
	for _, leg := range b.Legs {
		for _, id := range b.layout.Blocks[leg.On.Block()].Signals {
			if s := &b.layout.Signals[id]; s.At.On == leg.On && s.Role != blocks.ShuntSignal {
				b.signals = append(b.signals, signal{leg.From + b.layout.Into(s.At).Metres(), s.Role})
			}
		}
	}
	slices.SortFunc(b.signals, func(x, y signal) int { return cmp.Compare(x.at, y.at) })
	return b
}

func (b *blocker) places(from, to float64) []float64 {
	var places []float64
	for i := range blockings + 1 {
		places = append(places, from+hair+(to-from-2*hair)*float64(i)/blockings)
	}
	around := func(at, by float64) { places = append(places, at-by, at+by) }
	for _, leg := range b.Legs {
		around(leg.To, hair)
	}
	for _, s := range b.signals {
		around(s.at, hair)
		around(s.at+b.layout.Rules.Overlap.Metres(), hair)
	}
	for _, rest := range b.Rests() {
		around(rest.Need+b.layout.Rules.Margin.Metres(), 0.2)
		around(rest.Front-b.length, 0.2)
	}
	slices.Sort(places)
	return places
}

func (b *blocker) at(at float64) Blocking {
	rules, index := &b.layout.Rules, b.LegAt(at)
	leg := b.Legs[index]
	times := Blocking{At: at, From: math.Inf(1), Until: b.clears(at)}
	if b.signalling != central.Fixed {
		times.From = b.Needs(at - rules.Margin.Metres())
		if block := &b.layout.Blocks[leg.On.Block()]; block.IsPoint() || len(block.Crosses) > 0 {
			times.From, times.Until = min(times.From, b.Needs(leg.From-rules.PointMargin.Metres())), b.clears(leg.To)
		}
	}
	// The route that holds the place starts at signal entry, and its overlap may belong to the route before.
	ahead, _ := slices.BinarySearchFunc(b.signals, at, func(s signal, at float64) int { return cmp.Compare(s.at, at) })
	if entry := ahead - 1; b.routed(entry, index) {
		times.From = b.Needs(b.signalAt(entry) - hair)
		times.Until = b.clears(min(b.sectionEnd(index), b.signalAt(ahead))) + rules.ClearDelay.Seconds()
	}
	times.Headway = times.Until - times.From
	for exit := ahead - 1; exit >= 0 && at < b.signals[exit].at+rules.Overlap.Metres(); exit-- {
		if b.routed(exit-1, index) {
			from, until := b.Needs(b.signalAt(exit-1)-hair), b.clears(at)+rules.ClearDelay.Seconds()
			times.From, times.Until, times.Headway = min(times.From, from), max(times.Until, until), max(times.Headway, until-from)
		}
	}
	return times
}

// routed reports whether one train at a time may be on a leg, in the route from a signal.
func (b *blocker) routed(entry, leg int) bool {
	switch {
	case b.signalling != central.Hybrid:
		return b.signalling == central.Fixed
	case entry < 0 || b.signals[entry].role == blocks.BlockSignal:
		return false
	case b.signals[entry].role == blocks.HomeSignal:
		return true
	}
	// Beyond an exit signal, the route ends with the last point before the next signal.
	for _, l := range b.Legs[leg:] {
		if l.From < b.signalAt(entry+1) && b.layout.Blocks[l.On.Block()].IsPoint() {
			return true
		}
	}
	return false
}

func (b *blocker) signalAt(i int) float64 {
	switch {
	case i < 0:
		return math.Inf(-1)
	case i >= len(b.signals):
		return math.Inf(1)
	}
	return b.signals[i].at
}

func (b *blocker) sectionEnd(leg int) float64 {
	section := func(i int) string { return b.layout.Blocks[b.Legs[i].On.Block()].Section }
	for leg+1 < len(b.Legs) && section(leg+1) == section(leg) {
		leg++
	}
	return b.Legs[leg].To
}

func (b *blocker) clears(at float64) float64 { return b.Passes(at + b.length) }
