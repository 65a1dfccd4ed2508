package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// Unsaved says what the store lacks of a train.
type Unsaved uint8

// What may be new.
const (
	NewJourney Unsaved = 1 << iota
	NewPlan
)

func (p *Planner) note(t *Train, news Unsaved) {
	if t.unsaved == 0 {
		p.changed = append(p.changed, t)
	}
	t.unsaved |= news
}

// Changes yields each train that has had a new journey or plan since it was last called. To make a move of the plan is neither.
func (p *Planner) Changes(yield func(*Train, Unsaved) bool) {
	for len(p.changed) > 0 {
		t := p.changed[0]
		news := t.unsaved
		p.changed, t.unsaved = p.changed[1:], 0
		if !yield(t, news) {
			return
		}
	}
}

// Stored is all that traffic control needs to go on with a train as it was, after a restart.
type Stored struct {
	Journey     *path.Journey
	Granted     []Stage
	Rear, Front blocks.Distance
	Planned     bool
	Plan        []Move
}

// Sound reports whether the steps that are stored follow each other in the journey.
func (s *Stored) Sound() bool {
	if len(s.Granted) == 0 || s.Granted[0].Step < 0 || int(s.Granted[0].Step) >= len(s.Journey.Steps) {
		return false
	}
	at, follows := s.Granted[0].Step, true
	step := func(id path.StepID) {
		if follows = follows && slices.Contains(s.Journey.Following(at), id); follows {
			at = id
		}
	}
	for _, stage := range s.Granted[1:] {
		step(stage.Step)
	}
	for _, m := range slices.Backward(s.Plan) {
		step(m.Step)
	}
	return follows
}

// Reinstate gives a train what it had before a restart, which must be sound. It needs no search.
func (p *Planner) Reinstate(t *Train, s *Stored) {
	t.Journey, t.Rear, t.Front, t.Granted, t.Planned = s.Journey, s.Rear, s.Front, s.Granted, s.Planned
	t.End = s.Granted[0].End - t.step(s.Granted[0]).EndsAt(0)
	for _, stage := range s.Granted {
		p.take(t, stage.Step)
	}
	p.rebook(t, s.Plan)
}

// rebook gives a train with no bookings its moves again.
func (p *Planner) rebook(t *Train, moves []Move) {
	t.Plan = nil
	for _, m := range moves {
		p.First, p.Last = min(p.First, m.Key), max(p.Last, m.Key)
		p.book.putFirst(t, m.Step, m.Key)
	}
}
