package onboard

import (
	"fmt"
	"math"

	"example.com/utcs/blocks"
)

// steepest is the worst gradient in one sense, as a positive number.
type steepest struct {
	gradient float64
	block    string
}

func (s *steepest) note(gradient float64, block string) {
	if gradient > s.gradient+flatness {
		*s = steepest{gradient, block}
	}
}

// flatness is a gradient that only rounding can make.
const flatness = 1e-7

// gradients is the worst of some track, each way.
type gradients struct{ rising, falling steepest }

func (g gradients) with(other gradients) gradients {
	g.rising.note(other.rising.gradient, other.rising.block)
	g.falling.note(other.falling.gradient, other.falling.block)
	return g
}

func (g gradients) sloped() bool { return g.rising.gradient > 0 || g.falling.gradient > 0 }

// steepestGradients is the worst that a train could meet anywhere on a layout.
func steepestGradients(layout *blocks.Layout) (g gradients) {
	for i := range layout.Blocks {
		block := &layout.Blocks[i]
		for _, step := range block.Gradients {
			g.rising.note(step.Value, block.Name)
			g.falling.note(-step.Value, block.Name)
			if !block.OneWay {
				g.rising.note(-step.Value, block.Name)
				g.falling.note(step.Value, block.Name)
			}
		}
	}
	return g
}

// steepest is the worst mean gradient under a train while its front runs over a part of the course, and on out of any border there.
func (c *course) steepest(from, to float64) (g gradients) {
	p, length := c.profile, c.class.length
	if len(p) == 0 {
		return g
	}
	if last := c.last(); to >= last.end-hair && c.class.layout.LeadsOut(last.on) {
		to = last.end + length
	}
	var cursors gauge
	leg := 0
	look := func(front float64) {
		if front < from || front > to {
			return
		}
		mean := (p.heightAt(front, &cursors.front) - p.heightAt(front-length, &cursors.rear)) / length
		leg = c.find(front-length/2, leg)
		g.rising.note(mean, c.legs[leg].name)
		g.falling.note(-mean, c.legs[leg].name)
	}
	// The mean changes evenly between the places at which either end meets a change of gradient.
	look(from)
	for i := p.find(from-length, 0); i < len(p) && p[i].from <= to; i++ {
		look(p[i].from)
		look(p[i].from + length)
	}
	look(to)
	return g
}

// on returns the class with its braking model made for other gradients.
func (c *Class) on(g gradients) *Class {
	other := *c
	other.gradients = g
	other.deriveCurves()
	return &other
}

// allowForGradients makes the braking model hold as far as a new limit, since a train may be sent off
// the ways that its class was made for. It returns the limit, less any fall on which the train could not stop.
func (t *Train) allowForGradients(limit float64) float64 {
	a, c := &t.authority, t.class
	to := min(limit, t.course.last().end)
	if to <= a.surveyed || c.anywhere {
		return limit
	}
	from := max(a.surveyed, t.front)
	worst := c.with(t.course.steepest(from, to))
	if !c.holds(worst.falling) {
		t.refused(fmt.Sprintf("its authority leads down %.3g‰ on %s, where it could not stop", 1000*worst.falling.gradient, worst.falling.block))
		return math.Min(from, limit)
	}
	a.surveyed = to
	if worst != c.gradients {
		t.class = c.on(worst)
		if performance := t.class.Performance(); performance != t.radio.hello.Performance {
			t.radio.hello.Performance = performance
			t.introduce()
		}
	}
	return limit
}
