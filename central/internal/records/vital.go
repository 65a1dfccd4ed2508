package records

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Tracked is what the vital core knows of a train, in a checkpoint.
type Tracked struct {
	Name string
	Connection
	Rear, Front, Limit                 blocks.Distance
	HeldTo                             blocks.Distance `json:"Reach"`
	Legs                               []Leg
	HeldLegs                           int `json:"Held"`
	FrontLeg                           int
	Branches, Overhang, Stray          []Part
	Shorten                            Shorten `json:"Question"`
	Length, Standoff, Allowed          blocks.Distance
	Performance                        protocol.Performance
	ClaimedLength, Error, Travelled    blocks.Distance
	Doubts                             uint8
	Exit, Reversible, Reported         bool
	Stabled, OnTrack                   bool
	StoppedBy                          string
	Reason                             protocol.Reason
	Cause, WaitsFor                    string
	Speed, Clock, Top, Fall            float64
	AnsweredAt, MovingAt               time.Duration
	NearFront, FarFront, Origin, Pivot blocks.Distance
	OriginBlock                        string
	Envelope                           Envelope
	Vehicle, Early, MayReverse         bool
	Partner                            string `json:",omitempty"`
	Closing                            bool   `json:",omitempty"`
}

// fromFirstFormat fills in what format 1 did not keep.
func (t *Train) fromFirstFormat(now time.Duration) {
	t.FarFront, t.Origin, t.Pivot, t.MayReverse = t.Front+t.Error, t.Front, t.HeldTo, t.Reversible && t.Speed == 0
	t.NearFront = t.Front - t.Error
	t.Envelope = Envelope{t.FarFront, t.Speed, min(t.HeardAt, now) - vital.RadioAllowance}
}

// Envelope bounds where a train can be.
type Envelope struct {
	Front blocks.Distance
	Speed float64
	Since time.Duration
}

// Leg is a block of a course.
type Leg struct {
	On         blocks.Directed
	Start, End blocks.Distance
}

// Part is some of a block.
type Part struct {
	On       blocks.Directed
	From, To blocks.Distance
}

// Shorten is a request to stop short.
type Shorten struct {
	ID     uint64
	At     blocks.Distance
	Cut    bool
	Lapses time.Duration
}

// AddTrain adds what the vital core knows of a train, and returns the train for the others to fill in. The links are there already.
func (c *Checkpoint) AddTrain(s vital.TrainState) *Train {
	parts := func(parts []vital.Part) []Part { return Convert(parts, func(p vital.Part) Part { return Part(p) }) }
	c.Trains = append(c.Trains, Train{Tracked: Tracked{
		Name: s.Name, Connection: c.putConnection(s.Connection), Rear: s.Rear, Front: s.Front, Limit: s.Limit, HeldTo: s.HeldTo,
		Legs: Convert(s.Legs, func(l vital.Leg) Leg { return Leg(l) }), HeldLegs: s.HeldLegs, FrontLeg: s.FrontLeg,
		Branches: parts(s.Branches), Stray: parts(s.Stray), Shorten: Shorten(s.Shorten),
		Length: s.Length, Standoff: s.Standoff, Allowed: s.Allowed, Performance: s.Performance, Reversible: s.Reversible,
		ClaimedLength: s.ClaimedLength, Error: s.Error, Travelled: s.Travelled, Doubts: uint8(s.Doubts),
		Exit: s.Exit, Reported: s.Reported, Stabled: s.Stabled, OnTrack: s.OnTrack, StoppedBy: s.StoppedBy,
		Reason: s.Reason, Cause: s.Cause, WaitsFor: s.WaitsFor, Speed: s.Speed, Clock: s.Clock, Top: s.Top, Fall: s.Fall, AnsweredAt: s.AnsweredAt,
		MovingAt: s.MovingAt, NearFront: s.NearFront,
		Overhang: parts(s.Overhang), FarFront: s.FarFront, Origin: s.Origin, OriginBlock: s.OriginBlock, Pivot: s.Pivot,
		Envelope: Envelope(s.Envelope), Vehicle: s.Vehicle, Early: s.Early, MayReverse: s.MayReverse, Partner: s.Partner, Closing: s.Closing,
	}})
	return &c.Trains[len(c.Trains)-1]
}

// TrainState is the inverse of AddTrain.
func (c *Checkpoint) TrainState(t *Train) vital.TrainState {
	parts := func(parts []Part) []vital.Part {
		return Convert(parts, func(p Part) vital.Part { return vital.Part(p) })
	}
	return vital.TrainState{
		Holding: vital.Holding{
			Name: t.Name, Rear: t.Rear, Front: t.Front, Limit: t.Limit, HeldTo: t.HeldTo,
			Legs: Convert(t.Legs, func(l Leg) vital.Leg { return vital.Leg(l) }), HeldLegs: t.HeldLegs, FrontLeg: t.FrontLeg,
			Branches: parts(t.Branches), Stray: parts(t.Stray), Shorten: vital.ShortenRequest(t.Shorten),
			Stock:         vital.Stock{Length: t.Length, Standoff: t.Standoff, Allowed: t.Allowed, Performance: t.Performance, Reversible: t.Reversible},
			ClaimedLength: t.ClaimedLength, Error: t.Error, Travelled: t.Travelled, Doubts: vital.Doubts(t.Doubts),
			Exit: t.Exit, Reported: t.Reported, Stabled: t.Stabled, StoppedBy: t.StoppedBy, Overhang: parts(t.Overhang), FarFront: t.FarFront,
			Envelope: vital.Envelope(t.Envelope), Vehicle: t.Vehicle, Early: t.Early, MayReverse: t.MayReverse, Partner: t.Partner, Closing: t.Closing,
		},
		Connection: c.connection(t.Connection), OnTrack: t.OnTrack, Top: t.Top, Fall: t.Fall,
		Why:   vital.Why{Reason: t.Reason, Cause: t.Cause, WaitsFor: t.WaitsFor},
		Speed: t.Speed, Clock: t.Clock, AnsweredAt: t.AnsweredAt, MovingAt: t.MovingAt,
		NearFront: t.NearFront, Origin: t.Origin, OriginBlock: t.OriginBlock, Pivot: t.Pivot,
	}
}

// SetCore adds the state of the vital core. The links are there already.
func (c *Checkpoint) SetCore(core vital.State) {
	terminal := func(d vital.Terminal) Terminal {
		return Terminal{Connection: c.putConnection(d.Connection), FreshUntil: d.FreshUntil, SentAt: d.SentAt, Command: d.Command, Answered: d.Answered}
	}
	s := &c.Head.State
	s.Now, s.Requests, s.StoreFailed = core.Now, core.Requests, core.StoreFailed
	s.Machines = Convert(core.Machines, func(m vital.Machine) Machine {
		return Machine{Terminal: terminal(m.Terminal), Position: m.Position, Lie: m.Lie, Thrown: m.Thrown, Obeyed: m.Obeyed}
	})
	s.Crossings = Convert(core.Crossings, func(x vital.Crossing) Crossing {
		return Crossing{Terminal: terminal(x.Terminal), State: x.State, Commanded: x.Commanded, Warning: x.Warning, WarningSince: x.WarningSince}
	})
	s.Orders.EmergencyBy, s.Orders.Recovering, s.Orders.Closed = core.Orders.EmergencyBy, core.Orders.Recovering, core.Orders.Closed
	s.Orders.Locks = Convert(core.Orders.Locks, func(l vital.PointLock) PointLock { return PointLock(l) })
}

// Core is the inverse of SetCore.
func (c *Checkpoint) Core() vital.State {
	terminal := func(d Terminal) vital.Terminal {
		return vital.Terminal{Connection: c.connection(d.Connection), FreshUntil: d.FreshUntil, SentAt: d.SentAt, Command: d.Command, Answered: d.Answered}
	}
	s := &c.Head.State
	return vital.State{
		Epoch: s.Options.Epoch, Now: s.Now, Requests: s.Requests, StoreFailed: s.StoreFailed,
		Machines: Convert(s.Machines, func(m Machine) vital.Machine {
			return vital.Machine{Terminal: terminal(m.Terminal), Position: m.Position, Lie: m.Lie, Thrown: m.Thrown, Obeyed: m.Obeyed}
		}),
		Crossings: Convert(s.Crossings, func(x Crossing) vital.Crossing {
			return vital.Crossing{Terminal: terminal(x.Terminal), State: x.State, Commanded: x.Commanded, Warning: x.Warning, WarningSince: x.WarningSince}
		}),
		Orders: vital.Orders{
			EmergencyBy: s.Orders.EmergencyBy, Recovering: s.Orders.Recovering, Closed: s.Orders.Closed,
			Locks: Convert(s.Orders.Locks, func(l PointLock) vital.PointLock { return vital.PointLock(l) }),
		},
	}
}

// LinkOf returns the link of a connection, or nil if it has none.
func (c *Checkpoint) LinkOf(n Connection) *Link {
	if !n.Connected || n.Link < 0 || int(n.Link) >= len(c.Head.State.Links) {
		return nil
	}
	return &c.Head.State.Links[n.Link]
}

func (c *Checkpoint) putConnection(n vital.Connection) Connection {
	stored := Connection{Link: int32(n.Link), Connected: n.Connected, Accepted: n.Accepted, PushCuts: n.PushCuts}
	if l := c.LinkOf(stored); l != nil {
		l.Hello, l.Report, l.Answered = n.Hello, n.Report, n.Answered
	}
	return stored
}

func (c *Checkpoint) connection(stored Connection) vital.Connection {
	n := vital.Connection{Link: vital.Link(stored.Link), Accepted: stored.Accepted, PushCuts: stored.PushCuts}
	if l := c.LinkOf(stored); l != nil {
		n.Connected, n.Hello, n.Report, n.Answered = true, l.Hello, l.Report, l.Answered
		if c.Head.Format == 1 {
			n.Answered = l.Report
		}
	}
	return n
}
