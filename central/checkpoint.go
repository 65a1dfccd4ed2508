package central

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/interlocking/locking"
)

// checkpoint is the unit's whole state. Unlike its records it follows the
// kernel's own fields, so it suits only the version of the kernel that wrote it.
type checkpoint struct {
	State   state
	Trains  []*train
	Planner traffic.Snapshot
	Locking *locking.State `json:",omitempty"`
}

// Checkpoint returns the unit's whole state, for Resume in the same version of this package.
func (u *Unit) Checkpoint() ([]byte, error) {
	trips := make([]*traffic.Train, len(u.roster))
	for i, t := range u.roster {
		trips[i] = t.trip
	}
	return json.Marshal(checkpoint{u.state, u.roster, u.planner.Snapshot(trips), u.box.checkpoint()})
}

// Resume returns a unit that decides exactly as the one that gave the checkpoint.
// It is for replay: a restart uses New, with the unit's records.
func Resume(layout *blocks.Layout, data []byte) (*Unit, error) {
	var c checkpoint
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&c); err != nil {
		return nil, fmt.Errorf("the checkpoint is damaged, or from another version of utcs: %w", err)
	}
	u, err := blank(layout, c.State.Options)
	if err != nil {
		return nil, err
	}
	if len(c.State.Machines) != len(u.Machines) || len(c.State.Crossings) != len(u.Crossings) {
		return nil, errors.New("the checkpoint is of another layout")
	}
	u.state = c.State
	trips, err := u.planner.Restore(c.Planner)
	if err != nil {
		return nil, fmt.Errorf("the checkpoint does not suit the layout: %w", err)
	}
	for _, t := range c.Trains {
		u.enrol(t)
		u.rename(t)
		t.trip, t.saved = trips[t.Name], t.OnTrack
		if t.OnTrack {
			u.occupy(t)
		}
		if t.Connected {
			u.Links[t.Link].train = t
		}
	}
	return u, u.resumeSignals(c.Locking)
}
