package trace

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// Between returns the corridor that trains take from one stop, station or border to another, or nil if none does.
// It has every train that uses any of that track, from where it joins to where it leaves. Distance is from the first place.
func Between(traces []*Trace, from, to string) *Corridor {
	var c *Corridor
	for _, t := range traces {
		for _, s := range t.Stretches {
			first, start := t.find(s, from, math.Inf(-1))
			last, end := t.find(s, to, start)
			if first < 0 || last < 0 {
				continue
			}
			if c == nil {
				c = newCorridor(t.layout)
				margin := (end - start) / 50 // trains stand a little short of a stop
				c.ends, c.view.Low.Y, c.view.High.Y = []string{from, to}, -margin, end-start+margin
			}
			legs := s.Legs[first : last+1]
			if !slices.ContainsFunc(legs, c.hasLeg) {
				c.set(legs[0], entry{legs[0].From - start, 1})
			}
			c.lay(legs)
		}
	}
	if c == nil {
		return nil
	}
	// All are cut before any is added, so that one train's loop does not bring in another train.
	var parts []*Trace
	for _, t := range traces {
		parts = append(parts, c.partOf(t))
	}
	for _, part := range parts {
		if len(part.Stretches) > 0 {
			c.add(part)
		}
	}
	return c
}

// find returns the first leg of a stretch on which it passes a named place beyond some reading, and the reading there; or -1.
func (t *Trace) find(s *Stretch, name string, beyond float64) (leg int, at float64) {
	place, _ := t.layout.Destination(name) // an unknown one is on no leg
	for i, l := range s.Legs {
		var readings []float64
		for _, id := range place.Stops {
			if stop := t.layout.Stops[id].At; stop.On.Block() == l.On.Block() {
				readings = append(readings, l.From+t.layout.Into(blocks.Position{On: l.On, Offset: stop.Offset}).Metres())
			}
		}
		// Of a track's two stops, a train calls at the farther.
		if len(readings) > 0 {
			readings = []float64{slices.Max(readings)}
		} else if t.layout.Blocks[l.On.Block()].Station == name {
			readings = []float64{(l.From + l.To) / 2}
		}
		if place.Border != blocks.None && t.layout.EndOf(l.On.Opposite()) == place.Border {
			readings = append(readings, l.From)
		}
		if place.Border != blocks.None && t.layout.EndOf(l.On) == place.Border {
			readings = append(readings, l.To)
		}
		if k := slices.IndexFunc(readings, func(at float64) bool { return at > beyond }); k >= 0 {
			return i, readings[k]
		}
	}
	return -1, math.Inf(1)
}

// partOf cuts each stretch of a trace down to the legs from its first on the corridor to its last.
func (c *Corridor) partOf(t *Trace) *Trace {
	part := New(t.layout, t.Train)
	for _, s := range t.Stretches {
		first, last := slices.IndexFunc(s.Legs, c.hasLeg), len(s.Legs)-1
		if first < 0 {
			continue
		}
		for !c.hasLeg(s.Legs[last]) {
			last--
		}
		from, to := s.Legs[first].From, s.Legs[last].To
		samples := s.Samples
		if on := slices.IndexFunc(samples, func(x Sample) bool { return x.Front >= from }); on > 0 {
			samples = slices.Concat([]Sample{{Time: s.Passes(from), Front: from}}, samples[on:])
		} else if on < 0 || samples[0].Front > to {
			continue // only its body was there
		}
		blocking := slices.DeleteFunc(slices.Clone(s.Blocking), func(b Blocking) bool { return b.At < from || b.At > to })
		part.Stretches = append(part.Stretches, &Stretch{Legs: s.Legs[first : last+1], Samples: samples, Blocking: blocking})
	}
	return part
}
