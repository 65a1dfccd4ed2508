package records

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// EncodeHold writes what a train holds. It is binary, because one is written for almost every report.
func EncodeHold(layout *blocks.Layout, h *vital.Holding) []byte {
	c := coder{layout: layout, data: make([]byte, 0, 128+16*h.HeldLegs)}
	c.format()
	c.hold(h)
	return c.data
}

// DecodeHold reads what a train holds. Format 1 kept the train's progress there too; otherwise that is nil.
func DecodeHold(layout *blocks.Layout, name string, data []byte) (vital.Holding, *Progress, error) {
	h, c := vital.Holding{Name: name}, coder{layout: layout, data: data, reading: true}
	var progress *Progress
	if c.format() == 1 {
		progress = c.firstHold(&h)
	} else {
		c.hold(&h)
	}
	return h, progress, c.err
}

func (c *coder) hold(h *vital.Holding) {
	c.track(h)
	c.distances(&h.Rear, &h.Front, &h.Limit, &h.HeldTo, &h.Travelled, &h.Error, &h.Length, &h.ClaimedLength, &h.Standoff, &h.Allowed)
	c.state(h)
	c.flag(&h.Reversible, &h.Stabled, &h.Reported, &h.Exit, &h.Shorten.Cut, &h.Vehicle, &h.Early, &h.MayReverse, &h.Closing)
	c.text(&h.StoppedBy)
	c.distances(&h.FarFront, &h.Envelope.Front)
	c.float(&h.Envelope.Speed)
	if !c.reading && h.Partner != "" || c.reading && len(c.data) > 0 { // few trains have one
		c.text(&h.Partner)
	}
}

// firstHold reads format 1.
func (c *coder) firstHold(h *vital.Holding) *Progress {
	p := &Progress{}
	c.track(h)
	c.distances(&h.Rear, &h.Front, &h.Limit, &h.HeldTo, &p.Served, &p.Through, &h.Travelled, &h.Error, &h.Length, &h.ClaimedLength, &h.Standoff, &h.Allowed)
	c.state(h)
	c.flag(&h.Reversible, &h.Stabled, &h.Reported, &p.TurnDue, &h.Exit, &h.Shorten.Cut)
	c.text(&p.HeldBy)
	c.text(&h.StoppedBy)
	// It does not say how fast the train was, nor whether it had been told to change ends.
	h.FarFront, h.Envelope.Front, h.MayReverse = h.Front+h.Error, h.Front+h.Error, h.Reversible
	if h.Limit > h.FarFront+h.Standoff {
		h.Envelope.Speed = h.Performance.MaxSpeed
	}
	return p
}

func (c *coder) track(h *vital.Holding) {
	h.HeldLegs = c.count(h.HeldLegs)
	if c.reading {
		h.Legs = make([]vital.Leg, h.HeldLegs)
	}
	for i := range h.HeldLegs {
		l := &h.Legs[i]
		length := c.block(&l.On)
		number(c, &l.Start)
		l.End = l.Start + length
	}
	c.parts(&h.Branches)
	c.parts(&h.Stray)
}

func (c *coder) parts(parts *[]vital.Part) {
	if n := c.count(len(*parts)); c.reading && n > 0 {
		*parts = make([]vital.Part, n)
	}
	for i := range *parts {
		part := &(*parts)[i]
		c.block(&part.On)
		c.distances(&part.From, &part.To)
	}
}

func (c *coder) state(h *vital.Holding) {
	number(c, &h.FrontLeg)
	number(c, &h.Doubts)
	p := &h.Performance
	c.float(&p.MaxSpeed, &p.Acceleration, &p.Braking, &p.Reaction, &p.Standoff)
}

func (c *coder) distances(values ...*blocks.Distance) {
	for _, v := range values {
		number(c, v)
	}
}
