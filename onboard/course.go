package onboard

import (
	"iter"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// leg is one block of a course, from start to end. It repeats the block's name
// and length, so that a step need not reach into the layout.
type leg struct {
	start, end float64
	name       string
	length     blocks.Distance
	on         blocks.Directed
}

// offset turns a place on the course into an offset on the leg's block.
func (l *leg) offset(x float64) blocks.Distance {
	// Rounding toward the rear keeps the reported rear on the safe side of the true one.
	into := min(max(blocks.Distance((x-l.start)*1000+1e-4), 0), l.length)
	if l.on.Direction() == blocks.Backward {
		return l.length - into
	}
	return into
}

// place is the inverse of offset.
func (l *leg) place(offset float64) float64 {
	if l.on.Direction() == blocks.Backward {
		return l.end - offset
	}
	return l.start + offset
}

// course is the track under and ahead of a train, laid out along one axis in
// metres, so that motion needs no map. It is never empty.
type course struct {
	class *Class
	legs  []leg
	// dropped counts the legs forgotten behind, so that dropped+index names a leg for good.
	dropped int
	zones   []zone
	profile profile
	// revised is set when zones or heights change, and cleared by whoever relies on them.
	revised bool
}

func (c *course) last() *leg { return &c.legs[len(c.legs)-1] }

// extend adds a block at the far end.
func (c *course) extend(on blocks.Directed) {
	block := &c.class.layout.Blocks[on.Block()]
	l := leg{on: on, name: block.Name, length: block.Length}
	if len(c.legs) > 0 {
		l.start = c.last().end
	}
	l.end = l.start + l.length.Metres()
	c.legs = append(c.legs, l)
	c.survey(&l)
}

// extendBehind adds a block at the near end. The course must then be surveyed again.
func (c *course) extendBehind(on blocks.Directed) {
	block, end := &c.class.layout.Blocks[on.Block()], c.legs[0].start
	c.legs = slices.Insert(c.legs, 0, leg{start: end - block.Length.Metres(), end: end, name: block.Name, length: block.Length, on: on})
	c.dropped--
}

func (c *course) survey(l *leg) {
	block, direction := &c.class.layout.Blocks[l.on.Block()], l.on.Direction()
	for s := range stretches(block, block.SpeedsFor(direction, c.class.kinds), direction) {
		c.addZone(l.start+s.from, min(s.value, c.class.maxSpeed))
	}
	if c.class.graded {
		for s := range stretches(block, block.Gradients, direction) {
			c.profile.extend(l.start+s.from, s.value*sense(direction))
		}
	}
}

func (c *course) addZone(from, speed float64) {
	switch n := len(c.zones); {
	case n == 0:
		from = math.Inf(-1)
	case c.zones[n-1].speed == speed:
		return
	default:
		c.zones[n-1].to = from
	}
	c.zones = append(c.zones, zone{from, math.Inf(1), speed})
	c.revised = true
}

// keep forgets every leg but legs[from:to].
func (c *course) keep(from, to int) {
	c.legs = c.legs[:copy(c.legs, c.legs[from:to])]
	c.dropped += from
	c.resurvey()
}

func (c *course) resurvey() {
	c.zones, c.profile, c.revised = c.zones[:0], c.profile[:0], true
	for i := range c.legs {
		c.survey(&c.legs[i])
	}
}

// mirror turns the course end for end, so that place x becomes -x.
func (c *course) mirror() {
	slices.Reverse(c.legs)
	for i := range c.legs {
		l := &c.legs[i]
		l.on, l.start, l.end = l.on.Opposite(), -l.end, -l.start
	}
	c.resurvey()
}

// find returns the leg that holds a place, searching from a hint. A joint belongs
// to the leg before it, and a place off the course to the nearest leg.
func (c *course) find(x float64, hint int) int {
	i := min(max(hint, 0), len(c.legs)-1)
	for i > 0 && x <= c.legs[i].start+hair {
		i--
	}
	for i+1 < len(c.legs) && x > c.legs[i].end+hair {
		i++
	}
	return i
}

// hair is a distance that only rounding can make, in metres.
const hair = 1e-6

// stretch is a part of a block with one value, in metres from where a direction enters it.
type stretch struct{ from, to, value float64 }

// stretches yields a block's steps in the order in which a direction meets them.
func stretches(block *blocks.Block, steps []blocks.Step, direction blocks.Direction) iter.Seq[stretch] {
	return func(yield func(stretch) bool) {
		for n := range steps {
			i := n
			if direction == blocks.Backward {
				i = len(steps) - 1 - n
			}
			from, to := steps[i].From, block.Length
			if i+1 < len(steps) {
				to = steps[i+1].From
			}
			if direction == blocks.Backward {
				from, to = block.Length-to, block.Length-from
			}
			if from < to && !yield(stretch{from.Metres(), to.Metres(), steps[i].Value}) {
				return
			}
		}
	}
}
