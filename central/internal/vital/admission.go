package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Bounds on what a train may say of itself, far beyond any real one.
const (
	LongestTrain  = 20_000.0 // m
	greatestError = 1_000.0  // m
	HighestSpeed  = 300.0    // m/s
)

// Within reports whether a value is in a range. It is false for NaN.
func Within(value, least, most float64) bool { return value >= least && value <= most }

func stockOf(hello *protocol.Hello) (Stock, *protocol.Error) {
	p := hello.Performance
	s := Stock{
		Length: blocks.MetresUp(hello.Length), Reversible: hello.Reversible, Performance: p,
		Standoff: blocks.ArrivalWindow, Allowed: blocks.MetresUp(hello.Error),
	}
	switch {
	case !Within(hello.Length, 0.001, LongestTrain):
		return s, Refusal(protocol.CodeImplausible, "a train's length must be above 0 and at most %v m", LongestTrain)
	case !Within(hello.Error, 0, greatestError):
		return s, Refusal(protocol.CodeImplausible, "error must be from 0 to %v m", greatestError)
	case p == protocol.Performance{}:
		return s, nil
	case !Within(p.MaxSpeed, 0.01, HighestSpeed) || !Within(p.Acceleration, 0.001, 100) || !Within(p.Braking, 0.001, 100) ||
		!Within(p.Reaction, 0, 600) || !Within(p.Standoff, 0, greatestError):
		return s, Refusal(protocol.CodeImplausible, "performance needs a max_speed, acceleration and braking above 0, and a reaction and standoff of 0 or more")
	}
	s.Standoff = blocks.MetresUp(p.Standoff)
	return s, nil
}

// Hello takes a train's hello, and returns the train. It returns no train and no error for one that has already left, or joined another.
func (c *Core) Hello(from Link, accepted uint64, hello *protocol.Hello) (Train, *protocol.Error) {
	t := c.trains[hello.ID]
	switch {
	case hello.ID == "":
		return Train{}, Refusal(protocol.CodeMalformed, "a hello needs an id")
	case t == nil:
	case t.Vehicle:
		return Train{}, Refusal(protocol.CodeRefused, "an operator has placed a vehicle of this name; the order release_train removes it")
	case t.is(from) && t.check(from, hello.Seq) != nil:
		return Train{t}, nil // it is late, or repeated
	case t.outranks(accepted) != nil:
		return Train{}, t.outranks(accepted)
	}
	stock, err := stockOf(hello)
	if err != nil {
		return Train{}, err
	}
	at, err := c.position(hello.Front, hello.Beyond)
	if err != nil {
		return Train{}, err
	}
	if t != nil && t.OnTrack {
		c.rejoin(t, stock, at, blocks.Metres(hello.Beyond))
	} else if t, err = c.welcome(t, stock, hello, at); t == nil {
		return Train{}, err
	}
	t.connect(from, accepted, hello)
	t.Clock = 0
	c.found |= Heard
	return Train{t}, nil
}

// welcome takes in a train that is not on the track, in place of any earlier offer of it.
func (c *Core) welcome(offer *train, stock Stock, hello *protocol.Hello, at blocks.Position) (*train, *protocol.Error) {
	if err := c.StoreFailure(); err != nil {
		return nil, err
	}
	t := &train{}
	at, behind := c.shortOfGate(at, hello)
	length := c.length(at.On)
	t.Name, t.Stock, t.Error = hello.ID, stock, stock.Allowed
	t.Legs, t.HeldLegs = []Leg{{at.On, 0, length}}, 1
	t.Front = c.layout.Into(at) + blocks.Metres(hello.Beyond)
	t.Rear, t.NearFront, t.FarFront = t.Front-t.Length-t.Error, t.Front-t.Error, t.Front+t.Error
	t.Limit, t.HeldTo = min(t.Front, length), min(t.FarFront, length)
	t.Envelope = Envelope{t.FarFront, c.topSpeed(t), c.state.Now - RadioAllowance}
	if t.Rear >= length {
		return nil, nil
	}
	if err := c.traceTail(t, behind); err != nil {
		return nil, err
	}
	c.holdOverhang(t)
	if first := t.Legs[0]; t.Branches == nil && first.Start > t.Front-t.Length+t.Error && !c.layout.LeadsOut(first.On.Opposite()) {
		return nil, Refusal(protocol.CodeImplausible, "a train of %s does not fit there: the track ends %s behind its front", t.Length, t.Front-first.Start)
	}
	if other, block := c.Clash(Train{t}); other != "" && !hello.Offered {
		if c.trains[other].hasTakenOver(t.Name) {
			return nil, nil
		}
		err := Refusal(protocol.CodeOccupied, "train %q holds that track, in block %q", other, c.layout.Blocks[block].Name)
		if t.Branches != nil {
			err.Message += `; if the tail is clear of it, name the blocks under the train in "behind"`
		}
		c.out.Alarm("refused", t.Name, "%s is refused: %s", t.Name, err.Message)
		return nil, err
	}
	if offer != nil {
		t.Connection, t.StoppedBy = offer.Connection, offer.StoppedBy
		c.remove(offer)
	}
	c.trains[t.Name] = t
	if !hello.Offered {
		c.enter(t)
	}
	return t, nil
}

// shortOfGate names a front that is exactly at the start of a point or a diamond by
// the block before, so that the train neither holds it nor is bound to one leg.
func (c *Core) shortOfGate(at blocks.Position, hello *protocol.Hello) (_ blocks.Position, behind []string) {
	before := c.layout.Next(at.On.Opposite())
	if !c.isGate(at.On) || c.layout.Into(at) > 0 || hello.Error > 0 || len(before) != 1 ||
		len(hello.Behind) > 0 && hello.Behind[0] != c.passage(before[0]).Block {
		return at, hello.Behind
	}
	return c.layout.At(before[0].Opposite(), c.length(before[0])), hello.Behind[min(1, len(hello.Behind)):]
}

// Admit puts an offered train on the track, if that is safe, and reports whether it has.
func (c *Core) Admit(v Train) bool {
	t := v.t
	barred := t.OnTrack || t.removed || c.stoppedBy(t) != "" || c.state.StoreFailed
	if other, _ := c.Clash(v); other != "" || barred || slices.ContainsFunc(t.allHolds(), c.unready) {
		return false
	}
	c.enter(t)
	return true
}

// unready reports whether the track of a hold is closed, or has a point or a road that is not proven for a train to be put on it.
func (c *Core) unready(h hold) bool {
	id := h.On.Block()
	block := &c.layout.Blocks[id]
	from, to := h.span(blocks.Forward, block.Length)
	if block.IsPoint() && from < to && !c.Locked(c.MachineOf(id), block.Lie) && (!h.fixed || !c.Locked(c.MachineOf(id), block.Lie.Other())) {
		return true
	}
	_, closed := c.Closure(id)
	unguarded := func(r blocks.Road) bool {
		return c.covers(h, r) && (!c.ProvenClosed(r.Crossing) || !c.warned(r.Crossing, 0))
	}
	return closed || slices.ContainsFunc(block.Roads, unguarded)
}

func (c *Core) enter(t *train) {
	t.OnTrack = true
	c.occupy(t)
}

// rejoin hears a hello from a train that holds track. It frees none of it (H13).
func (c *Core) rejoin(t *train, stock Stock, at blocks.Position, beyond blocks.Distance) {
	if t.Partner != "" && abs(stock.Length-t.Length) <= lengthSlack {
		stock.Length = t.Length
	}
	grown, body, positionError := stock.Length-t.Length, stock.Length-beyond, stock.Allowed
	t.ClaimedLength, t.Doubts = 0, t.Doubts&^Shrunk
	coupling := t.Partner != "" && t.Speed == 0 && grown < 0
	if grown != 0 && !coupling {
		c.out.Alarm("length", t.Name, "%s was %s long, and now says %s; the greater length stays protected", t.Name, t.Length, stock.Length)
	}
	if grown < 0 {
		t.ClaimedLength, stock.Length = stock.Length, t.Length
		t.Doubts |= Shrunk
	}
	stock.Allowed = t.Allowed
	if stock != t.Stock {
		t.Envelope = Envelope{c.farthest(t), c.topSpeed(t), c.state.Now} // what it says now does not widen the past
		t.Stock = stock
		c.survey(t)
		c.found |= Resized
	}
	if grown > 0 {
		c.lengthen(t, t.Rear-grown)
	}
	t.Stabled = false
	if place, held := t.findHeld(at, body, positionError+creep); !held {
		c.stray(t, at, positionError)
	} else {
		t.FarFront = max(t.FarFront, place+positionError)
		c.holdOverhang(t)
	}
	c.markDirty(t)
}

// findHeld returns where a front is on a train's course, if that holds it and the body behind it, whichever way they face.
func (t *train) findHeld(at blocks.Position, body, slack blocks.Distance) (place blocks.Distance, held bool) {
	for _, l := range t.Legs[:min(t.HeldLegs+1, len(t.Legs))] {
		place, _ = l.Along(at.Offset, at.Offset)
		from, to := place-body, place
		if l.On != at.On {
			from, to = place, place+body
		}
		if l.On.Block() == at.On.Block() && from >= t.Rear-slack && to <= t.HeldTo+slack {
			return place, true
		}
	}
	return 0, false
}
