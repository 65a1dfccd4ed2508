package plan

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"example.com/utcs/central/internal/detach"
	"example.com/utcs/central/internal/path"
)

// SnapshotFormat is the version of a snapshot's JSON, which follows the planner's own fields. Raise it when they change.
const SnapshotFormat = 2

// A Snapshot is a copy of a planner's state, for replay.
type Snapshot struct {
	head   snapshotHead
	trains []savedTrain
}

type snapshotHead struct {
	Ledger ledger
	Serial uint64
}

// savedTrain leaves out the journey, which the same search finds again.
type savedTrain struct {
	Train
	Itinerary                            path.Itinerary
	Blocker, YieldsTo, Obstacle, HeldFor string `json:",omitempty"`
}

// Snapshot copies the state of the planner, and of its trains, which the caller lists.
func (p *Planner) Snapshot(trains []*Train) *Snapshot {
	present := make(map[*Train]string, len(trains))
	for _, t := range trains {
		present[t] = t.Name
	}
	saved := make([]savedTrain, len(trains))
	for i, t := range trains {
		saved[i] = savedTrain{*t, t.Journey.Itinerary, present[t.Blocker], present[t.yieldsTo], present[t.obstacle], present[t.heldFor]}
	}
	detach.Items(saved)
	return &Snapshot{snapshotHead{p.ledger, p.serial}, saved}
}

// Encode returns the JSON of the planner and of each train.
func (s *Snapshot) Encode() (head json.RawMessage, trains []json.RawMessage, err error) {
	head, err = json.Marshal(s.head)
	trains = make([]json.RawMessage, len(s.trains))
	for i := 0; i < len(trains) && err == nil; i++ {
		trains[i], err = json.Marshal(&s.trains[i])
	}
	return head, trains, err
}

func decodeSnapshot(format int, head json.RawMessage, trains []json.RawMessage) (*Snapshot, error) {
	if format != SnapshotFormat {
		return nil, fmt.Errorf("it has format %d, not %d", format, SnapshotFormat)
	}
	s := &Snapshot{trains: make([]savedTrain, len(trains))}
	err := json.Unmarshal(head, &s.head)
	for i := 0; i < len(trains) && err == nil; i++ {
		decoder := json.NewDecoder(bytes.NewReader(trains[i]))
		decoder.DisallowUnknownFields()
		err = decoder.Decode(&s.trains[i])
	}
	return s, err
}

// Restore gives a new planner the state that a snapshot has encoded, and returns its trains. After an error the planner is of no use.
func (p *Planner) Restore(format int, head json.RawMessage, encoded []json.RawMessage) ([]*Train, error) {
	s, err := decodeSnapshot(format, head, encoded)
	if err != nil {
		return nil, err
	}
	p.ledger, p.serial = s.head.Ledger, s.head.Serial
	trains, named := make([]*Train, len(s.trains)), make(map[string]*Train, len(s.trains))
	for i := range s.trains {
		trains[i] = &s.trains[i].Train
		named[trains[i].Name] = trains[i]
	}
	for i, t := range trains {
		saved := &s.trains[i]
		if t.Journey, err = p.Search(saved.Itinerary); err != nil {
			return nil, fmt.Errorf("train %q: %w", t.Name, err)
		}
		t.Blocker, t.yieldsTo, t.obstacle, t.heldFor = named[saved.Blocker], named[saved.YieldsTo], named[saved.Obstacle], named[saved.HeldFor]
		claims := t.Claims
		t.Claims = nil
		for _, c := range claims {
			p.add(t, c)
		}
		p.rebook(t, t.Plan)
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
