package vital

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Leg is one block of a train's course, from Start to End on its odometer.
type Leg struct {
	On         blocks.Directed
	Start, End blocks.Distance
}

// A Part is some of a block. From and To count from where its direction enters the block.
type Part struct {
	On       blocks.Directed
	From, To blocks.Distance
}

// ElementKind is the kind of an Element.
type ElementKind uint8

// The kinds of element.
const (
	Point ElementKind = iota
	Diamond
	Road
)

// An Element is a part of a course that an authority enters only on conditions.
type Element struct {
	Kind       ElementKind
	Block      blocks.BlockID
	Crossing   blocks.CrossingID // of a Road
	Start, End blocks.Distance
}

// Far is beyond any place on an odometer.
const Far = blocks.Distance(math.MaxInt64 / 4)

// Append proposes one more block for a train's course. It is refused unless it joins the last.
func (c *Core) Append(v Train, on blocks.Directed) {
	if slices.Contains(c.layout.Next(v.t.lastLeg().On), on) {
		c.push(v.t, on)
	}
}

// Truncate forgets the legs of a course that end past a place, unless they are held.
func (c *Core) Truncate(v Train, keep blocks.Distance) {
	t := v.t
	for len(t.Legs) > t.HeldLegs && t.lastLeg().End > keep {
		t.Legs = t.Legs[:len(t.Legs)-1]
	}
	t.passages = t.passages[:len(t.Legs)]
	c.survey(t)
}

// LookBeyond lengthens a course over plain track, until any train within the margin of a place is on it.
func (c *Core) LookBeyond(v Train, at blocks.Distance) {
	t := v.t
	for last := t.lastLeg(); last.End < at+c.rules.Margin; last = t.lastLeg() {
		next := c.layout.Next(last.On)
		if len(next) == 0 || last.Start >= at && c.isGate(last.On) {
			return
		}
		c.push(t, next[0])
	}
}

func (c *Core) push(t *train, on blocks.Directed) {
	start := t.lastLeg().End
	t.Legs = append(t.Legs, Leg{on, start, start + c.length(on)})
	t.passages = append(t.passages, c.passage(on))
	c.surveyLeg(t, len(t.Legs)-1)
}

// survey derives a course's elements, speed and gradient from the layout.
func (c *Core) survey(t *train) {
	t.elements, t.Top, t.Fall = t.elements[:0], 0, 0
	for i := range t.Legs {
		c.surveyLeg(t, i)
	}
	t.passElements()
}

func (c *Core) surveyLeg(t *train, i int) {
	l, id := t.Legs[i], t.Legs[i].On.Block()
	block := &c.layout.Blocks[id]
	if block.IsPoint() {
		t.elements = append(t.elements, Element{Kind: Point, Block: id, Start: l.Start, End: l.End})
	} else if len(block.Crosses) > 0 {
		t.elements = append(t.elements, Element{Kind: Diamond, Block: id, Start: l.Start, End: l.End})
	}
	first := len(t.elements)
	for _, r := range block.Roads {
		from, to := l.Along(r.From, r.To)
		t.elements = append(t.elements, Element{Road, id, r.Crossing, from, to})
	}
	fall := -1.0
	if l.On.Direction() == blocks.Backward {
		fall = 1
		slices.Reverse(t.elements[first:])
	}
	if i < t.FrontLeg {
		return
	}
	for _, step := range block.Speeds {
		t.Top = max(t.Top, step.Value)
	}
	for _, step := range block.Gradients {
		t.Fall = max(t.Fall, fall*step.Value)
	}
	if t.Performance.MaxSpeed > 0 {
		t.Top = min(t.Top, t.Performance.MaxSpeed)
	}
}

// Along returns where two offsets of a leg's block lie on the odometer, the nearer first.
func (l Leg) Along(from, to blocks.Distance) (near, far blocks.Distance) {
	if l.On.Direction() == blocks.Backward {
		return l.End - to, l.End - from
	}
	return l.Start + from, l.Start + to
}

func (t *train) passElements() {
	t.nextElement = 0
	for t.nextElement < len(t.elements) && t.elements[t.nextElement].End <= t.passed() {
		t.nextElement++
	}
}

// elementsTo returns the elements that the limit has not passed, and that begin before a place.
func (t *train) elementsTo(end blocks.Distance) []Element {
	elements := t.elements[t.nextElement:]
	for len(elements) > 0 && elements[0].End <= t.given() {
		elements = elements[1:]
	}
	for len(elements) > 0 && elements[len(elements)-1].Start >= end {
		elements = elements[:len(elements)-1]
	}
	return elements
}

// dropFirst forgets the first leg. The rest move up, so that their room is used again.
func (t *train) dropFirst() {
	t.elements = slices.DeleteFunc(t.elements, func(e Element) bool { return e.Start < t.Legs[0].End })
	t.Legs, t.passages = slices.Delete(t.Legs, 0, 1), t.passages[1:]
	t.HeldLegs, t.FrontLeg, t.limitLeg = t.HeldLegs-1, t.FrontLeg-1, t.limitLeg-1
	t.passElements()
}

// rename gives a course a new slice of passages, and leaves the old one to the authorities that have it.
func (c *Core) rename(t *train) {
	t.passages = make([]protocol.Passage, len(t.Legs), len(t.Legs)+8)
	for i, l := range t.Legs {
		t.passages[i] = c.passage(l.On)
	}
}

func (t *train) lastLeg() Leg { return t.Legs[len(t.Legs)-1] }

// legAt returns the held leg in which a place lies, searching on from another. A joint belongs to the earlier leg.
func (t *train) legAt(at blocks.Distance, from int) int {
	for from+1 < t.HeldLegs && t.Legs[from].End < at {
		from++
	}
	return from
}

// place names a place on a leg, or the leg's nearer end if it is off it.
func (t *train) place(leg int, at blocks.Distance) protocol.Place {
	l := t.Legs[leg]
	offset := min(max(at, l.Start), l.End) - l.Start
	if l.On.Direction() == blocks.Backward {
		offset = l.End - l.Start - offset
	}
	return protocol.Place{Block: t.passages[leg].Block, Offset: offset.Metres()}
}

func (c *Core) length(on blocks.Directed) blocks.Distance { return c.layout.Blocks[on.Block()].Length }

func (c *Core) passage(on blocks.Directed) protocol.Passage {
	return protocol.Passage{Block: c.layout.Blocks[on.Block()].Name, Direction: on.Direction()}
}

// isGate reports whether a block is a point or a diamond.
func (c *Core) isGate(on blocks.Directed) bool { return len(c.table.Fouls(on.Block())) > 0 }
