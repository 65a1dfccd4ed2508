package traffic

import (
	"cmp"
	"fmt"
	"slices"
)

// Snapshot is a planner's state apart from its trains, in a form that can be stored.
type Snapshot struct {
	Ledger ledger
	Serial uint64
}

// SavedTrain is the same for a train. It leaves out the journey, which the same search finds again.
type SavedTrain struct {
	Train
	Itinerary                   Itinerary
	Blocker, YieldsTo, Obstacle string `json:",omitempty"`
}

// Snapshot returns the state of the planner, and of its trains, which the caller lists.
func (p *Planner) Snapshot(trains []*Train) (Snapshot, []SavedTrain) {
	present := make(map[*Train]string, len(trains))
	for _, t := range trains {
		present[t] = t.Name
	}
	saved := make([]SavedTrain, len(trains))
	for i, t := range trains {
		saved[i] = SavedTrain{*t, t.Journey.Itinerary, present[t.Blocker], present[t.yieldsTo], present[t.obstacle]}
	}
	return Snapshot{Ledger: p.ledger, Serial: p.serial}, saved
}

// Restore gives a new planner the state of a snapshot, and returns its trains by name.
func (p *Planner) Restore(s Snapshot, all []SavedTrain) (map[string]*Train, error) {
	p.ledger, p.serial = s.Ledger, s.Serial
	trains := make(map[string]*Train, len(all))
	for i := range all {
		trains[all[i].Name] = &all[i].Train
	}
	for i := range all {
		saved := &all[i]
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
