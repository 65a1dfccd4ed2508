package onboard

import "example.com/utcs/blocks"

// incline is a stretch of the course with one gradient. It lasts until the next
// one, and the first and the last run on for ever.
type incline struct {
	from, gradient float64
	height         float64 // at from
	area           float64 // the integral of height, up to from
}

// profile is the heights along a course.
type profile []incline

// gauge remembers where a profile was last read, so that reading it near there is quick.
type gauge struct{ front, rear int }

func (p *profile) extend(from, gradient float64) {
	next := incline{from: from, gradient: gradient}
	if n := len(*p); n > 0 {
		last := &(*p)[n-1]
		if last.gradient == gradient {
			return
		}
		next.height, next.area = last.height+last.gradient*(from-last.from), last.areaTo(from)
	}
	*p = append(*p, next)
}

func (i *incline) areaTo(x float64) float64 {
	run := x - i.from
	return i.area + run*(i.height+run*i.gradient/2)
}

// find returns the incline that holds a place, searching from a hint.
func (p profile) find(x float64, hint int) int {
	i := min(hint, len(p)-1)
	for i > 0 && p[i].from > x {
		i--
	}
	for i+1 < len(p) && p[i+1].from <= x {
		i++
	}
	return i
}

func (p profile) areaTo(x float64, cursor *int) float64 {
	*cursor = p.find(x, *cursor)
	return p[*cursor].areaTo(x)
}

func (p profile) heightAt(x float64, cursor *int) float64 {
	*cursor = p.find(x, *cursor)
	i := &p[*cursor]
	return i.height + i.gradient*(x-i.from)
}

// potential is the energy of height that the train has with its front at a place.
func (t *Train) potential(front float64, g *gauge) float64 {
	if !t.class.graded {
		return 0
	}
	return t.course.profile.meanHeight(front, t.class.length, g) * t.class.gravity
}

func (p profile) meanHeight(front, length float64, g *gauge) float64 {
	return (p.areaTo(front, &g.front) - p.areaTo(front-length, &g.rear)) / length
}

// steepestFallBehind is the worst falling gradient within reach behind a position, by any way.
func steepestFallBehind(layout *blocks.Layout, at blocks.Position, reach float64) float64 {
	fall := 0.0
	// left is the most reach that remained on entering each block, looking back.
	left := map[blocks.Directed]float64{}
	var look func(back blocks.Directed, from, to float64)
	look = func(back blocks.Directed, from, to float64) {
		block := &layout.Blocks[back.Block()]
		for s := range stretches(block, block.Gradients, back.Direction()) {
			if s.to > from && s.from < to {
				fall = max(fall, s.value*sense(back.Direction()))
			}
		}
		rest := to - block.Length.Metres()
		for _, next := range layout.Next(back) {
			if rest > left[next] {
				left[next] = rest
				look(next, 0, rest)
			}
		}
	}
	at.On = at.On.Opposite()
	from := layout.Into(at).Metres()
	look(at.On, from, from+reach)
	return fall
}

// sense turns a gradient going forward into the gradient going in a direction.
func sense(d blocks.Direction) float64 {
	if d == blocks.Backward {
		return -1
	}
	return 1
}
