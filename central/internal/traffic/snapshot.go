package traffic

import (
	"cmp"
	"fmt"
	"slices"
)

// Snapshot is a planner's whole state, in a form that can be stored.
type Snapshot struct {
	Ledger ledger
	Serial uint64
	Trains []savedTrain
}

// savedTrain leaves out the journey, which the same search finds again.
type savedTrain struct {
	Train
	Itinerary                   Itinerary
	Blocker, YieldsTo, Obstacle string
}

// Snapshot returns the state of the planner, whose trains the caller lists.
func (p *Planner) Snapshot(trains []*Train) Snapshot {
	present := make(map[*Train]string, len(trains))
	for _, t := range trains {
		present[t] = t.Name
	}
	s := Snapshot{Ledger: p.ledger, Serial: p.serial}
	for _, t := range trains {
		s.Trains = append(s.Trains, savedTrain{*t, t.Journey.Itinerary, present[t.Blocker], present[t.yieldsTo], present[t.obstacle]})
	}
	return s
}

// Restore gives a new planner the state of a snapshot, and returns its trains by name.
func (p *Planner) Restore(s Snapshot) (map[string]*Train, error) {
	p.ledger, p.serial = s.Ledger, s.Serial
	trains := make(map[string]*Train, len(s.Trains))
	for i := range s.Trains {
		trains[s.Trains[i].Name] = &s.Trains[i].Train
	}
	for i := range s.Trains {
		saved := &s.Trains[i]
		t := &saved.Train
		var err error
		if t.Journey, err = p.Search(saved.Itinerary); err != nil {
			return nil, fmt.Errorf("train %q: %w", t.Name, err)
		}
		t.Blocker, t.yieldsTo, t.obstacle = trains[saved.Blocker], trains[saved.YieldsTo], trains[saved.Obstacle]
		claims := t.Claims
		t.Claims = nil
		for _, c := range claims {
			p.add(t, c)
		}
		p.replace(t, t.Plan, t.Planned)
		if t.Queued {
			p.waiting = append(p.waiting, t)
		}
	}
	for i := range p.resources {
		slices.SortFunc(p.resources[i].grants, func(a, b grant) int { return cmp.Compare(a.Serial, b.Serial) })
	}
	slices.SortFunc(p.waiting, func(a, b *Train) int { return cmp.Compare(a.Ticket, b.Ticket) })
	return trains, nil
}
