package headway

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/internal/trial"
)

// turns is the dispatching policy of a saturated run. At each place, trains keep the order that they have in the unimpeded timetable.
type turns struct {
	layout *blocks.Layout
	// ways are those of the mix, which is repeated after cycle seconds.
	ways   []*way
	cycle  float64
	trains map[string]*progress
	// latest is the way of the last train that has come to each place.
	latest map[string]*way
}

// way is the places of a service in order, and when its first train first comes to each in the unimpeded timetable.
type way struct {
	places  []string
	reaches map[string]float64
}

// progress is a train that runs a way some seconds later than the first.
type progress struct {
	*way
	later float64
	// on is the block that it was last seen on, and passed the places that it has come to.
	on     blocks.BlockID
	passed map[string]bool
}

func (p *packing) turns(trains []trial.Train) *turns {
	t := &turns{layout: p.Layout, cycle: p.Seconds(sum(p.gaps)), trains: map[string]*progress{}, latest: map[string]*way{}}
	for i, first := range p.timetable(p.gaps, 1) {
		t.ways = append(t.ways, t.wayOf(p.inTurn[i].Trace, first.Due))
	}
	for i, train := range trains {
		n := len(t.ways)
		t.trains[train.Name] = &progress{way: t.ways[i%n], later: float64(i/n) * t.cycle, on: blocks.None, passed: map[string]bool{}}
	}
	return t
}

func (t *turns) wayOf(alone *trace.Trace, due float64) *way {
	w := &way{reaches: map[string]float64{}}
	for _, s := range alone.Stretches {
		for _, leg := range s.Legs {
			for _, place := range t.places(leg.On.Block()) {
				if _, again := w.reaches[place]; !again {
					w.places, w.reaches[place] = append(w.places, place), due+s.Passes(leg.From)-alone.Train.Start.Seconds()
				}
			}
		}
	}
	return w
}

// places returns the names that a conflict on a block may have.
func (t *turns) places(id blocks.BlockID) []string {
	block := &t.layout.Blocks[id]
	if block.IsPoint() {
		return []string{t.layout.Points[block.Point].Name}
	}
	names := []string{block.Name}
	for _, crossed := range block.Crosses {
		names = append(names, t.layout.Blocks[crossed].Name)
	}
	return names
}

// GivesWay implements dispatch.Policy. It goes by the first place, from that of the conflict on, to which both trains come.
// A train that is off its usual way gives way to none.
func (t *turns) GivesWay(c dispatch.Conflict) bool {
	asker, other := t.trains[c.Asker.ID], t.trains[c.Other.ID]
	from := slices.Index(asker.places, c.Place)
	for i := from; from >= 0 && i < len(asker.places); i++ {
		place := asker.places[i]
		if reaches, comes := other.reaches[place]; comes {
			return other.later+reaches < asker.later+asker.reaches[place] && !other.passed[place]
		}
	}
	return false
}

// follow notes the places that a train comes to. It reports false if that is at a point or a diamond,
// and another service should have come first: a policy only states a wish.
func (t *turns) follow(live *experiment.Train) (inTurn bool) {
	train, id := t.trains[live.ID], live.Onboard.Front().On.Block()
	if id == train.on || !live.Onboard.OnTrack() {
		return true
	}
	train.on, inTurn = id, true
	for _, place := range t.places(id) {
		if _, usual := train.reaches[place]; usual && !train.passed[place] {
			inTurn = inTurn && (t.latest[place] == nil || t.next(place) == train.way)
			train.passed[place], t.latest[place] = true, train.way
		}
	}
	block := &t.layout.Blocks[id]
	return inTurn || !block.IsPoint() && len(block.Crosses) == 0
}

// next returns the way whose turn it is at a place.
func (t *turns) next(place string) (next *way) {
	last, soonest := t.latest[place], math.Inf(1)
	for _, w := range t.ways {
		reaches, comes := w.reaches[place]
		after := reaches - last.reaches[place]
		after -= t.cycle * (math.Ceil(after/t.cycle) - 1) // into the next cycle, which for the same way is a whole one
		if comes && after < soonest {
			next, soonest = w, after
		}
	}
	return next
}
