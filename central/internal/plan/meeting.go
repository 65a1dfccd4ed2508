package plan

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A meeting is what each of two trains loses on the track of one stage by going second, and where each comes to that track.
type meeting struct {
	found             bool
	leads             bool // the other is on it already, going the same way
	lost, theirsLost  float64
	at, theirsAt      blocks.Distance
	theirsClearsFirst float64 // when the other has left the first of it
}

// spans returns, in order of resource, the claims of a forecast's first pass over its track, perhaps less those that have been granted.
func (f *forecast) spans(ungranted bool) (spans []span) {
	t := f.train
	for i, stage := range f.way {
		step := t.step(stage)
		if ungranted && i < len(t.Granted) {
			continue
		}
		if slices.ContainsFunc(f.way[:i], func(s Stage) bool { return t.step(s).Stretch == step.Stretch }) {
			break
		}
		for j := range step.Claims {
			spans = append(spans, span{f, t.start(stage), &step.Claims[j]})
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.Resource, b.Resource) })
	return spans
}

// meeting returns how one stage of a forecast meets the spans of another.
func (f *forecast) meeting(stage Stage, theirs []span) (m meeting) {
	claims := f.train.step(stage).Claims
	for i := range claims {
		c := &claims[i]
		j, _ := slices.BinarySearchFunc(theirs, c.Resource, func(s span, id path.Resource) int { return cmp.Compare(s.Resource, id) })
		for ; j < len(theirs) && theirs[j].Resource == c.Resource; j++ {
			if touches(c, theirs[j].Claim) {
				m.add(span{f, f.train.start(stage), c}, theirs[j])
			}
		}
	}
	return m
}

// A span is a claim of a step that begins at some place on a forecast.
type span struct {
	*forecast
	start blocks.Distance
	*path.Claim
}

// along returns where the train passes an offset of a block that it runs over.
func (s span) along(offset blocks.Distance) blocks.Distance {
	if s.Side == path.Side(blocks.Forward) {
		return s.start + s.Far - (s.Hi - offset)
	}
	return s.start + s.Far - (offset - s.Lo)
}

// frees returns when the train gives up the claim.
func (s span) frees() float64 {
	if s.ByFront {
		return s.at(s.start + s.Until).time
	}
	return s.clears(s.start + min(s.Until, s.way[len(s.way)-1].End-s.start))
}

func (m *meeting) add(own, theirs span) {
	note := func(at, theirsAt blocks.Distance, free, theirsFree float64) {
		m.lost, m.theirsLost = max(m.lost, theirsFree-own.needs(at)), max(m.theirsLost, free-theirs.needs(theirsAt))
		if !m.found || at < m.at || at == m.at && theirsAt > m.theirsAt {
			m.at, m.theirsAt, m.theirsClearsFirst = at, theirsAt, theirs.clears(theirsAt)
		}
		m.found = true
	}
	switch {
	case own.Kind == path.Running && theirs.Kind == path.Running:
		// Where trains follow each other, the gap between them is least at one end.
		for _, offset := range [...]blocks.Distance{max(own.Lo, theirs.Lo, 0), min(own.Hi, theirs.Hi)} {
			at, theirsAt := own.along(offset), theirs.along(offset)
			m.leads = m.leads || own.Side == theirs.Side && theirs.train.Entered() && theirsAt <= theirs.train.Front
			if at <= own.way[len(own.way)-1].End && theirsAt <= theirs.way[len(theirs.way)-1].End {
				note(at, theirsAt, own.clears(at), theirs.clears(theirsAt))
			}
		}
		if own.Side != theirs.Side {
			note(own.start, theirs.start, own.frees(), theirs.frees())
		}
	case own.train.Entered() || theirs.Kind != path.Running:
		note(own.start, theirs.start, own.frees(), theirs.frees())
	}
}
