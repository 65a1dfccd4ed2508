package central

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/detach"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking/locking"
)

// Checkpoint is a copy of a unit's whole state. Unlike its records it follows the
// kernel's own fields, so it is for replay alone.
type Checkpoint struct {
	head   checkpointHead
	trains []train
	trips  []traffic.SavedTrain // in the same order
}

type checkpointHead struct {
	State   state
	Planner traffic.Snapshot
	Locking *locking.State `json:",omitempty"`
}

// Checkpoint copies the unit's state, which takes a small part of the time that encoding it does.
func (u *Unit) Checkpoint() *Checkpoint {
	c := &Checkpoint{head: checkpointHead{State: u.state, Locking: u.box.checkpoint()}, trains: make([]train, len(u.roster))}
	trips := make([]*traffic.Train, len(u.roster))
	for i, t := range u.roster {
		c.trains[i], trips[i] = *t, t.trip
	}
	c.head.Planner, c.trips = u.planner.Snapshot(trips)
	detach.Value(&c.head)
	detach.Items(c.trains)
	detach.Items(c.trips)
	return c
}

// Encode writes the checkpoint for Resume. Another goroutine may step the unit meanwhile.
func (c *Checkpoint) Encode(w io.Writer) error {
	// One value for each train keeps the encoder's buffer small.
	encoder := json.NewEncoder(w)
	err := encoder.Encode(&c.head)
	for i := 0; err == nil && i < len(c.trains); i++ {
		err = cmp.Or(encoder.Encode(&c.trains[i]), encoder.Encode(&c.trips[i]))
	}
	return err
}

func decodeCheckpoint(r io.Reader) (*Checkpoint, error) {
	c, decoder := &Checkpoint{}, json.NewDecoder(r)
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&c.head)
	for i := 0; err == nil && decoder.More(); i++ {
		c.trains, c.trips = append(c.trains, train{}), append(c.trips, traffic.SavedTrain{})
		err = cmp.Or(decoder.Decode(&c.trains[i]), decoder.Decode(&c.trips[i]))
	}
	return c, err
}

// Resume returns a unit that decides exactly as the one whose checkpoint it reads.
// It is for replay: a restart uses New, with the unit's records.
func Resume(layout *blocks.Layout, checkpoint io.Reader) (*Unit, error) {
	c, err := decodeCheckpoint(checkpoint)
	if err != nil {
		return nil, fmt.Errorf("the checkpoint is damaged, or from a newer version of utcs: %w", err)
	}
	u, err := blank(layout, c.head.State.Options)
	if err != nil {
		return nil, err
	}
	if len(c.head.State.Machines) != len(u.state.Machines) || len(c.head.State.Crossings) != len(u.state.Crossings) {
		return nil, errors.New("the checkpoint is of another layout")
	}
	u.state = c.head.State
	trips, err := u.planner.Restore(c.head.Planner, c.trips)
	if err != nil {
		return nil, fmt.Errorf("the checkpoint does not suit the layout: %w", err)
	}
	for i := range c.trains {
		t := &c.trains[i]
		u.enrol(t)
		u.rename(t)
		t.trip, t.saved = trips[t.Name], t.OnTrack
		if t.OnTrack {
			u.occupy(t)
		}
		if t.Connected {
			u.state.Links[t.Link].train = t
		}
	}
	return u, u.resumeSignals(c.head.Locking)
}
