package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// circulate lets every train go as soon as it can, and reports whether that
// finishes them. It solves a ring, where none can leave until all have moved, with no search.
// Trains keep to their best ways, unless they spread.
func (s *solver) circulate(spread bool) bool {
	before := s.mark()
	for moved := true; moved && !s.opposed; {
		for moved = false; s.roll(spread); {
			moved = true
		}
		if s.clearAll() {
			return true
		}
	}
	s.rewind(before)
	return false
}

// roll gives each train that can take one its next step, or lets it leave, and reports whether any moved.
func (s *solver) roll(spread bool) (moved bool) {
	// Leaders are met after their followers.
	for _, t := range slices.Backward(s.met) {
		moved = s.settle(t) || moved
		if t.done || !t.Entered() || s.yields(t) != nil || s.ahead(t) != nil {
			continue
		}
		steps, best := t.Journey.Steps, path.StepID(blocks.None)
		if len(t.next()) == 0 || s.lenient && t.Step().Last {
			s.finish(t, nil)
			moved = true
			continue
		}
		for i, id := range t.next() {
			if i > 0 && !spread {
				break
			}
			if u := s.conflict(t, &steps[id]); u != nil {
				moved = s.meet(u) || moved
			} else if best == blocks.None || s.queue(t, &steps[best]) != nil && s.queue(t, &steps[id]) == nil {
				best = id
			}
		}
		if best != blocks.None {
			s.play(t, best)
			moved = true
		}
	}
	return moved
}
