package central

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// A course is the blocks under a train and ahead of it. The first Held of them
// are held, the first Firm are granted by traffic control, and the rest are the
// likeliest way on, as far as the train needs to look.
type course struct {
	Legs               []leg
	Held, Firm         int
	FrontLeg, LimitLeg int
	// Branches is where its tail may be, behind Legs, when it could have come by either leg of a point.
	Branches []traffic.Leg
	// Stray is where it has reported itself, off its course.
	Stray []traffic.Leg

	Marks    []mark
	NextMark int     // the first that its front has not passed
	Top      float64 // the highest speed that it can reach on the course
	Fall     float64 // the steepest falling gradient there

	// passages names Legs. Authorities keep slices of it, so an entry that has been held is never overwritten.
	passages []protocol.Passage
}

// A leg is one block of a course.
type leg struct {
	On         blocks.Directed
	Start, End blocks.Distance
}

type markKind uint8

const (
	pointMark markKind = iota
	diamondMark
	roadMark
)

// A mark is a part of a course that an authority enters only on conditions.
type mark struct {
	Kind       markKind
	Block      blocks.BlockID
	Crossing   blocks.CrossingID
	Start, End blocks.Distance
}

const (
	far     = blocks.Distance(math.MaxInt64 / 4)
	gravity = 9.81
)

func (u *Unit) length(on blocks.Directed) blocks.Distance { return u.layout.Blocks[on.Block()].Length }

func (u *Unit) passage(on blocks.Directed) protocol.Passage {
	return protocol.Passage{Block: u.layout.Blocks[on.Block()].Name, Direction: on.Direction()}
}

// rename gives a course a new slice of passages, and leaves the old one to the authorities that have it.
func (u *Unit) rename(t *train) {
	t.passages = make([]protocol.Passage, len(t.Legs), len(t.Legs)+8)
	for i, l := range t.Legs {
		t.passages[i] = u.passage(l.On)
	}
}

// legAt returns the held leg in which a place lies, searching on from another. A joint belongs to the earlier leg.
func (c *course) legAt(at blocks.Distance, from int) int {
	for from+1 < c.Held && c.Legs[from].End < at {
		from++
	}
	return from
}

func (c *course) truncate(legs int) {
	c.Legs, c.passages, c.Firm = c.Legs[:legs], c.passages[:legs], min(c.Firm, legs)
}

// dropFirst forgets the first leg. A short course moves up, so that its room is used again.
func (c *course) dropFirst() {
	if len(c.Legs) <= rangeBlocks {
		c.Legs = slices.Delete(c.Legs, 0, 1)
	} else {
		c.Legs = c.Legs[1:]
	}
	c.passages = c.passages[1:]
	c.Held, c.Firm, c.FrontLeg, c.LimitLeg = c.Held-1, c.Firm-1, c.FrontLeg-1, c.LimitLeg-1
}

func (u *Unit) push(t *train, on blocks.Directed) {
	start := t.Legs[len(t.Legs)-1].End
	t.Legs = append(t.Legs, leg{on, start, start + u.length(on)})
	t.passages = append(t.passages, u.passage(on))
}

// pushStep adds the blocks of a step that begins at start, apart from those that the course has already.
// Traffic control is not vital, so a block is added only if a train can run into it from the last.
func (u *Unit) pushStep(t *train, step *traffic.Step, start blocks.Distance) {
	for _, l := range step.Legs {
		if last := &t.Legs[len(t.Legs)-1]; start-l.From == last.End && slices.Contains(u.layout.Next(last.On), l.On) && u.layout.Permits(l.On) {
			u.push(t, l.On)
		}
		start += l.To - l.From
	}
}

// follow lays the step that a train has just been granted.
func (u *Unit) follow(t *train) {
	t.truncate(max(t.Firm, t.Held))
	if t.trip.Entered() {
		step := t.trip.Step()
		start := t.trip.End - step.Length
		u.pushStep(t, step, start)
		if mayTurn := t.Reversible && t.trip.Journey.MayTurn && step == t.trip.Journey.Body(); mayTurn != t.MayTurn {
			t.MayTurn, t.pathUnsaved = mayTurn, true
			u.unsave(t)
		}
		for _, c := range step.Calls {
			c.At += start
			t.Calls = append(t.Calls, c)
		}
	}
	t.Firm = len(t.Legs)
	u.notePass(t)
	u.lookAhead(t)
	u.survey(t)
	u.aim(t)
}

// lookAhead lays the likeliest way on, so that points and crossings are seen in time, and trains within the margin.
func (u *Unit) lookAhead(t *train) {
	end := t.trip.End
	u.gauge(t)
	sight := end + u.sight(t)
	t.Next = nextNone
	for step := range t.trip.Ahead {
		if t.Next == nextNone {
			t.Next = kindOf(step)
		}
		if step.Turn || end >= sight {
			break
		}
		u.pushStep(t, step, end)
		end += step.Length
	}
	for last := t.Legs[len(t.Legs)-1]; last.End < end+u.rules.Margin; last = t.Legs[len(t.Legs)-1] {
		next := u.layout.Next(last.On)
		if len(next) == 0 || last.Start >= end && u.isGate(last.On) {
			break
		}
		u.push(t, next[0])
	}
}

func (u *Unit) isGate(on blocks.Directed) bool {
	block := &u.layout.Blocks[on.Block()]
	return block.IsPoint() || len(block.Crosses) > 0
}

// gauge finds the highest speed and the steepest fall on the course ahead.
func (u *Unit) gauge(t *train) {
	t.Top, t.Fall = 0, 0
	for _, l := range t.Legs[t.FrontLeg:] {
		block := &u.layout.Blocks[l.On.Block()]
		for _, step := range block.Speeds {
			t.Top = max(t.Top, step.Value)
		}
		for _, step := range block.Gradients {
			if l.On.Direction() == blocks.Forward {
				step.Value = -step.Value
			}
			t.Fall = max(t.Fall, step.Value)
		}
	}
	if t.Performance.MaxSpeed > 0 {
		t.Top = min(t.Top, t.Performance.MaxSpeed)
	}
}

// survey lists the marks of a course.
func (u *Unit) survey(t *train) {
	u.gauge(t)
	t.Marks, t.NextMark = t.Marks[:0], 0
	for _, l := range t.Legs {
		id := l.On.Block()
		block := &u.layout.Blocks[id]
		if block.IsPoint() {
			t.Marks = append(t.Marks, mark{Kind: pointMark, Block: id, Start: l.Start, End: l.End})
		} else if len(block.Crosses) > 0 {
			t.Marks = append(t.Marks, mark{Kind: diamondMark, Block: id, Start: l.Start, End: l.End})
		}
		first := len(t.Marks)
		for _, r := range block.Roads {
			near, beyond := traffic.RoadAlong(u.layout, l.On, r)
			t.Marks = append(t.Marks, mark{roadMark, id, r.Crossing, l.Start + near, l.Start + beyond})
		}
		if l.On.Direction() == blocks.Backward {
			slices.Reverse(t.Marks[first:])
		}
	}
	t.passMarks()
}

func (t *train) passMarks() {
	for t.NextMark < len(t.Marks) && t.Marks[t.NextMark].End <= t.Front-t.Error {
		t.NextMark++
	}
}

// between returns the part of a course from one place to another, leg by leg. It may begin outside its first block.
func (c *course) between(from, to blocks.Distance) (legs []traffic.Leg) {
	for i, l := range c.Legs {
		if l.Start >= to && i > c.FrontLeg {
			break
		}
		part := traffic.Leg{On: l.On, From: from - l.Start, To: min(to, l.End) - l.Start}
		if i > 0 {
			part.From = max(part.From, 0)
		}
		if l.End > from || l.End >= to && len(legs) == 0 && part.From <= part.To {
			legs = append(legs, part)
		}
	}
	return legs
}
