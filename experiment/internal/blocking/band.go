package blocking

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
)

// Band returns the blocking times along a stretch: at each place, those of the longest claim that covers it.
func (p *Path) Band(s *trace.Stretch) []trace.Blocking {
	claims := slices.DeleteFunc(slices.Clone(p.Claims), func(c *Claim) bool { return c.Hidden || c.Stretch != s })
	var places []float64
	for _, c := range claims {
		places = append(places, c.Start+hair/2, c.End-hair/2)
		for _, t := range c.Times[1:max(1, len(c.Times)-1)] {
			places = append(places, t.At)
		}
	}
	slices.Sort(places)
	places = slices.DeleteFunc(slices.Compact(places), func(at float64) bool { return at > s.Legs[len(s.Legs)-1].To })
	band := make([]trace.Blocking, len(places))
	for i, at := range places {
		band[i] = trace.Blocking{At: at, From: math.Inf(1), Until: math.Inf(-1)}
	}
	for _, c := range claims {
		for i, _ := slices.BinarySearch(places, c.Start); i < len(places) && places[i] <= c.End; i++ {
			t := c.at(c.offset(places[i]))
			if from := p.From(c, t); t.Freed-from > band[i].Until-band[i].From {
				band[i].From, band[i].Until = from, t.Freed
			}
		}
	}
	return slices.DeleteFunc(band, func(b trace.Blocking) bool { return b.From > b.Until })
}

// Shaded returns the movement of a train that runs the path, with its blocking times.
func (t Train) Shaded(train *scenario.Train) *trace.Trace {
	shaded := t.Trace.Later(train, t.Due-t.Trace.Train.Start.Seconds())
	t.shade(shaded)
	return shaded
}

func (t Train) shade(onto *trace.Trace) {
	for i, s := range t.Trace.Stretches {
		band := t.Band(s)
		for j := range band {
			band[j].From, band[j].Until = band[j].From+t.Due, band[j].Until+t.Due
		}
		onto.Stretches[i].Blocking = band
	}
}

// Shade gives the traces of trains that ran together their blocking times.
func (m *Model) Shade(traces []*trace.Trace) {
	t := make(Timetable, len(traces))
	for i, ran := range traces {
		t[i] = Train{m.Path(ran), ran.Train.Start.Seconds()}
	}
	t.SetPoints()
	for i, ran := range traces {
		t[i].shade(ran)
	}
}

// Rows yields the claims that a table shows, in the order in which the train comes to them.
// Track has a row for every hundred metres, at the place there that is blocked longest.
func (p *Path) Rows(yield func(*Claim, Time) bool) {
	type row struct {
		claim *Claim
		Time
	}
	const every = 100 // m
	var rows []row
	for _, c := range p.Claims {
		for i := 0; !c.Hidden && i < len(c.Times); i++ {
			t := c.Times[i]
			if i == 0 || int(t.Offset/every) != int(c.Times[i-1].Offset/every) {
				rows = append(rows, row{c, t})
			} else if last := &rows[len(rows)-1]; t.Freed-t.Needed > last.Freed-last.Needed+exact {
				last.Time = t
			}
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Or(cmp.Compare(a.Reached, b.Reached), cmp.Compare(a.At, b.At)) })
	for _, r := range rows {
		if !yield(r.claim, r.Time) {
			return
		}
	}
}
