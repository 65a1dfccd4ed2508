package central

import (
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
)

// A coder writes or reads the fields of a hold record, which is binary because one
// is written for almost every report. One list of fields serves both ways.
type coder struct {
	data    []byte
	reading bool
	err     error
}

var errDamaged = errors.New("it is damaged")

func number[T ~int | ~int64 | ~uint8](c *coder, value *T) {
	if !c.reading {
		c.data = binary.AppendVarint(c.data, int64(*value))
		return
	}
	v, n := binary.Varint(c.data)
	if n <= 0 {
		c.err = cmp.Or(c.err, errDamaged)
		return
	}
	*value, c.data = T(v), c.data[n:]
}

func (c *coder) format() {
	format := recordFormat
	if number(c, &format); c.err == nil {
		c.err = checkFormat(format)
	}
}

func (c *coder) flag(values ...*bool) {
	var bits int
	for i, v := range values {
		if *v {
			bits |= 1 << i
		}
	}
	number(c, &bits)
	for i, v := range values {
		*v = bits>>i&1 == 1
	}
}

func (c *coder) float(values ...*float64) {
	for _, v := range values {
		bits := int64(math.Float64bits(*v))
		number(c, &bits)
		*v = math.Float64frombits(uint64(bits))
	}
}

// count codes the length of a list, which cannot be more than the bytes that are left.
func (c *coder) count(n int) int {
	if number(c, &n); c.reading && (n < 0 || n > len(c.data)) {
		c.err = cmp.Or(c.err, errDamaged)
		return 0
	}
	return n
}

func (c *coder) text(value *string) {
	if n := c.count(len(*value)); c.reading {
		*value, c.data = string(c.data[:n]), c.data[n:]
	} else {
		c.data = append(c.data, *value...)
	}
}

func (u *Unit) codeBlock(c *coder, on *blocks.Directed) {
	p := u.passage(*on)
	c.text(&p.Block)
	number(c, &p.Direction)
	if c.reading && c.err == nil {
		*on, c.err = u.directed(p.Block, p.Direction&1)
	}
}

func (u *Unit) codeParts(c *coder, parts *[]traffic.Leg) {
	if n := c.count(len(*parts)); c.reading && n > 0 {
		*parts = make([]traffic.Leg, n)
	}
	for i := range *parts {
		part := &(*parts)[i]
		u.codeBlock(c, &part.On)
		number(c, &part.From)
		number(c, &part.To)
	}
}

// codeHold is format 1 of a hold record.
func (u *Unit) codeHold(c *coder, t *train) {
	c.format()
	if t.Held = c.count(t.Held); c.reading {
		t.Legs = make([]leg, t.Held)
	}
	for i := range t.Legs[:t.Held] {
		u.codeBlock(c, &t.Legs[i].On)
		number(c, &t.Legs[i].Start)
	}
	u.codeParts(c, &t.Branches)
	u.codeParts(c, &t.Stray)
	for _, d := range [...]*blocks.Distance{
		&t.Rear, &t.Front, &t.Limit, &t.Reach, &t.Served, &t.Through, &t.Travelled, &t.Error, &t.Length, &t.ClaimedLength, &t.Standoff, &t.Allowed,
	} {
		number(c, d)
	}
	number(c, &t.FrontLeg)
	number(c, &t.Doubts)
	p := &t.Performance
	c.float(&p.MaxSpeed, &p.Acceleration, &p.Braking, &p.Reaction, &p.Standoff)
	c.flag(&t.Reversible, &t.Stabled, &t.Reported, &t.TurnDue, &t.Exit, &t.Question.Cut)
	c.text(&t.HeldBy)
	c.text(&t.StoppedBy)
}

func (u *Unit) encodeHold(t *train) []byte {
	c := coder{data: make([]byte, 0, 128+16*t.Held)}
	u.codeHold(&c, t)
	return c.data
}

func (u *Unit) decodeHold(name string, data []byte) (*train, error) {
	t, c := &train{Name: name, OnTrack: true}, coder{data: data, reading: true}
	if u.codeHold(&c, t); c.err != nil {
		return nil, c.err
	}
	for i := range t.Legs {
		l := &t.Legs[i]
		l.End = l.Start + u.length(l.On)
		if i > 0 && (l.Start != t.Legs[i-1].End || !slices.Contains(u.layout.Next(t.Legs[i-1].On), l.On)) {
			return nil, errors.New("the track that it holds is not as the layout has it")
		}
	}
	if t.FrontLeg < 0 || t.FrontLeg >= t.Held || t.Length <= 0 || t.Rear >= t.Reach || t.Limit > t.Reach ||
		t.Rear >= t.Legs[0].End || t.Reach > t.Legs[t.Held-1].End || t.Reach < t.Legs[t.Held-1].Start {
		return nil, errDamaged
	}
	t.Firm, t.LimitLeg = t.Held, t.legAt(t.Limit, t.FrontLeg)
	u.rename(t)
	if t.Question.Cut {
		u.ask(t, t.Limit, true)
	}
	return t, nil
}
