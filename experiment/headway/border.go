package headway

import (
	"math"

	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trace"
)

// only returns the order of the mix on a part of each train's first stretch, and on all later ones if that part has no end.
func (p *packing) only(part func(*blocking.Path) (from, to float64)) blocking.Order {
	parts := make(blocking.Timetable, len(p.inTurn))
	for i, train := range p.inTurn {
		from, to := part(train.Path)
		parts[i].Path = train.Only(func(s *trace.Stretch) [][2]float64 {
			if s != train.Trace.Stretches[0] && !math.IsInf(to, 1) {
				return nil
			}
			return [][2]float64{{from, to}}
		})
	}
	return parts.AsListed()
}

// bound returns what binds the unimpeded headway. That is the border if trains could follow more closely once they have gathered speed from it.
func (p *packing) bound() Constraint {
	const noticeable = 0.99
	c := constraintOf(p.by)
	whole, _ := p.inTurn.AsListed().Compress()
	rest, _ := p.only(func(path *blocking.Path) (from, to float64) { return p.runIn(path.Trace), math.Inf(1) }).Compress()
	if rest.Seconds < noticeable*min(whole.Seconds, p.Seconds(sum(p.gaps))) {
		c.Border, c.Text = true, "the border, where trains come in below the speed that they could have: "+c.Text
	}
	return c
}

// runIn returns how much track a train has needed by when it first stops gathering speed, if it comes in at a border below the limit there.
func (p *packing) runIn(t *trace.Trace) float64 {
	const slower = 0.99
	if t.Train.EntrySpeed >= slower*t.Train.Class.EntryLimit(t.Train.From) {
		return math.Inf(-1)
	}
	samples := t.Stretches[0].Samples
	for i := 1; i < len(samples); i++ {
		if before := samples[i-1]; before.Front > 0 && samples[i].Speed <= before.Speed {
			return before.Need
		}
	}
	return math.Inf(-1)
}

// entrance is the track on which a train must have left room for the next to come in: the margin, and the blocks of which a lineside signal tells.
func (p *packing) entrance(path *blocking.Path) (from, to float64) {
	to = p.Layout.Rules.Margin.Metres()
	if p.Signalling == central.Fixed && p.Layout.Rules.Aspects > 0 {
		for claim, t := range path.Rows {
			if claim.Kind() == blocking.Section && t.Needed <= 0 {
				to = max(to, claim.Start)
			}
		}
	}
	return math.Inf(-1), to + 1
}

// feed returns the gaps at which each origin can send trains in, at their speed of entry. All origins begin together.
func (p *packing) feed() []int {
	entry, _ := p.only(p.entrance).InSteps(p.Step.Seconds(), 0)
	return p.gapsOf(entry)
}
