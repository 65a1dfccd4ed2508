package central

import (
	"errors"
	"fmt"
	"io"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/conduct"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Checkpoint is a copy of a unit's whole state. It is for replay: a restart uses the unit's records.
type Checkpoint struct {
	stored  records.Checkpoint
	traffic *plan.Snapshot
}

// Checkpoint copies the unit's state, which takes a small part of the time that encoding it does.
func (u *Unit) Checkpoint() *Checkpoint {
	c, o := &Checkpoint{}, u.options
	state := &c.stored.Head.State
	state.Options = records.Options{
		Signalling: string(o.Signalling), Epoch: o.Epoch, MaxTrains: o.MaxTrains, RandomPlanner: o.RandomPlanner, RandomSignalBox: o.RandomSignalBox,
		Dispatch: o.Dispatch, LongestHold: o.LongestHold, OwnPolicy: o.Policy != nil,
	}
	state.Links = records.Convert(u.links, func(l link) records.Link {
		return records.Link{
			Role: l.role, ID: l.id, Device: l.device.ID, Superseded: l.superseded, Sent: l.sent, Heard: l.heard,
			DescribeTrack: l.describeTrack, Conduct: l.conduct.Conduct,
		}
	})
	state.Alarms = records.Convert(u.alarms.recent, func(a *records.Alarm) records.Alarm { return *a })
	c.stored.SetCore(u.core.Snapshot())
	c.traffic = u.control.Checkpoint(&c.stored)
	return c
}

// Encode writes the checkpoint for Resume. Another goroutine may step the unit meanwhile.
func (c *Checkpoint) Encode(w io.Writer) (err error) {
	stored := c.stored
	stored.Head.TrafficFormat = plan.SnapshotFormat
	if stored.Head.Planner, stored.Trips, err = c.traffic.Encode(); err != nil {
		return err
	}
	return stored.Encode(w)
}

// Resume returns a unit in the state of a checkpoint, which any version so far may have written. If this version
// did, the unit decides exactly as that one would. It is for replay: a restart uses New, with the unit's records.
func Resume(layout *blocks.Layout, checkpoint io.Reader) (*Unit, error) {
	c, err := records.DecodeCheckpoint(checkpoint)
	if err != nil {
		return nil, fmt.Errorf("the checkpoint is damaged, or from a newer version of utcs: %w", err)
	}
	o := c.Head.State.Options
	if o.OwnPolicy {
		return nil, errors.New("the unit had a dispatching policy of its own, so its decisions cannot be made again")
	}
	u, err := blank(layout, Options{
		Signalling: Signalling(o.Signalling), Epoch: o.Epoch, MaxTrains: o.MaxTrains, RandomPlanner: o.RandomPlanner, RandomSignalBox: o.RandomSignalBox,
		Dispatch: o.Dispatch, LongestHold: o.LongestHold,
	})
	if err != nil {
		return nil, err
	}
	if err := u.resume(c); err != nil {
		return nil, fmt.Errorf("the checkpoint does not suit the layout: %w", err)
	}
	return u, nil
}

func (u *Unit) resume(c *records.Checkpoint) error {
	if err := u.core.Resume(c.Core()); err != nil {
		return err
	}
	u.links = records.Convert(c.Head.State.Links, func(l records.Link) link {
		device := vital.Device{Crossing: l.Role == protocol.RoleCrossing, ID: l.Device}
		return link{
			role: l.Role, id: l.ID, device: device, superseded: l.Superseded, describeTrack: l.DescribeTrack,
			sent: l.Sent, heard: max(l.Heard, l.Hello, l.Report), conduct: conduct.Client{Conduct: l.Conduct},
		}
	})
	for _, alarm := range c.Head.State.Alarms {
		u.alarms.add(&alarm)
	}
	if err := u.control.Resume(c); err != nil {
		return err
	}
	for _, t := range u.control.Trains() {
		if connection := t.Connection(); connection.Connected {
			u.links[connection.Link].train = t
		}
	}
	return nil
}
