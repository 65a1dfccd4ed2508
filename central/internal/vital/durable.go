package vital

import (
	"errors"
	"slices"
)

// unsaved is what has changed since Changes was last called.
type unsaved struct {
	dirtyTrains []*train // exactly those with dirty set; all are on the track
	gone        []string // trains that the store has, and must forget
	ordersDirty bool
}

// Changes is a change to the whole of the core's durable state. Gone comes before Holdings.
type Changes struct {
	Gone     []string
	Holdings []Holding
	Orders   bool // they have changed
}

func (c *Core) markDirty(t *train) {
	t.revision++
	if !t.dirty && t.OnTrack {
		t.dirty, c.dirtyTrains = true, append(c.dirtyTrains, t)
	}
}

func (c *Core) markGone(t *train) {
	c.dirtyTrains = slices.DeleteFunc(c.dirtyTrains, func(other *train) bool { return other == t })
	if t.stored {
		c.gone = append(c.gone, t.Name)
	}
}

// Changes returns what has changed since it was last called. It must be stored before the output that came with it is sent (S8).
func (c *Core) Changes() Changes {
	changes := Changes{Gone: c.gone, Orders: c.ordersDirty, Holdings: make([]Holding, len(c.dirtyTrains))}
	for i, t := range c.dirtyTrains {
		changes.Holdings[i] = t.clone()
		t.dirty, t.stored = false, true
	}
	c.unsaved = unsaved{dirtyTrains: c.dirtyTrains[:0]}
	return changes
}

func (h Holding) clone() Holding {
	h.Legs, h.Branches, h.Overhang, h.Stray = slices.Clone(h.Legs), slices.Clone(h.Branches), slices.Clone(h.Overhang), slices.Clone(h.Stray)
	return h
}

// Restore puts back what a train held before a restart.
func (c *Core) Restore(h Holding) (Train, error) {
	h.Envelope.Since = c.state.Now - RadioAllowance // the time that the core was down is not known
	v, err := c.ResumeTrain(TrainState{Holding: h, OnTrack: true, Pivot: h.HeldTo, NearFront: min(h.Front-h.Error, h.Rear+h.Length)})
	if err != nil {
		return v, err
	}
	c.survey(v.t)
	if h.Shorten.Cut {
		c.ask(v.t, h.Limit, true)
	}
	return v, nil
}

// Snapshot returns a copy of the core's state beside its trains, for replay.
func (c *Core) Snapshot() State {
	s := c.state
	s.Machines, s.Crossings, s.Orders = slices.Clone(s.Machines), slices.Clone(s.Crossings), c.Orders()
	return s
}

// Snapshot returns a copy of all that is known of a train.
func (v Train) Snapshot() TrainState {
	s := v.t.TrainState
	s.Holding = s.clone()
	return s
}

// Resume gives a new core the state of a snapshot, which it keeps. The trains follow by ResumeTrain.
func (c *Core) Resume(s State) error {
	if len(s.Machines) != len(c.state.Machines) || len(s.Crossings) != len(c.state.Crossings) || c.state.Now > 0 {
		return errors.New("it is of another layout, or the core is not new")
	}
	c.state = s
	return nil
}

// ResumeTrain puts back one train of a snapshot, unless it breaks an invariant.
func (c *Core) ResumeTrain(s TrainState) (Train, error) {
	t := &train{TrainState: s, stored: s.OnTrack}
	t.Holding = s.clone()
	if err := c.checkTrain(t); err != nil {
		return Train{}, err
	}
	t.setLimit(t.Limit)
	c.rename(t)
	c.survey(t)
	t.Top, t.Fall = s.Top, s.Fall
	c.trains[t.Name] = t
	c.occupy(t)
	c.holdOverhang(t)
	return Train{t}, nil
}
