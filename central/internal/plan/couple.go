package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A Change is a new journey for a train, with its rear where it will be.
type Change struct {
	Train   *Train
	Journey *path.Journey
	Rear    blocks.Distance
}

// TryTogether gives some trains new journeys if there is a plan for them all, and otherwise changes nothing.
func (p *Planner) TryTogether(changes ...Change) bool {
	before := make([]Train, len(changes))
	for i, c := range changes {
		t := c.Train
		before[i] = Train{Journey: t.Journey, progress: t.progress, Claims: slices.Clone(t.Claims)}
		p.begin(t, c.Journey)
		t.Rear, t.replanning = c.Rear, true
	}
	solve := func(lenient bool) (solved, guessed bool) {
		s := p.solver(changes[0].Train, thorough)
		s.lenient = lenient
		for _, c := range changes {
			s.meet(c.Train)
			s.oblige(c.Train)
		}
		return s.solve(blocks.None), s.guessed
	}
	solved, guessed := solve(false)
	if !solved && guessed {
		solved, _ = solve(true)
	}
	for i, c := range changes {
		t := c.Train
		t.replanning = false
		if solved {
			continue
		}
		p.drop(t, true)
		t.Journey, t.progress = before[i].Journey, before[i].progress
		for _, claim := range before[i].Claims {
			p.serial++
			claim.Serial = p.serial
			p.add(t, claim)
		}
	}
	return solved
}
