package plan

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A grant is a claim that a train has.
type grant struct {
	path.Claim
	train *Train
}

func (g *grant) live() bool {
	if g.ByFront {
		return g.train.Front < g.Until
	}
	return g.train.Rear < g.Until
}

// extent returns the offsets that the train has not left behind.
func (g *grant) extent() (lo, hi blocks.Distance) {
	passed := g.train.Rear - g.Near()
	switch {
	case g.Kind != path.Running || passed <= 0:
		return g.Lo, g.Hi
	case g.Side == path.Side(blocks.Forward):
		return g.Lo + passed, g.Hi
	default:
		return g.Lo, g.Hi - passed
	}
}

// overlaps reports whether the grant is live, and lies where c does.
func (g *grant) overlaps(c *path.Claim) bool { return g.live() && c.Meets(g.extent()) }

// tailIn returns where on c's own scale the grant's train ends, if it ends within c and faces the same way.
func (g *grant) tailIn(c *path.Claim) (blocks.Distance, bool) {
	if g.Kind != path.Running || g.Side != c.Side || g.train.Rear < g.Near() || g.train.Rear >= g.Far {
		return 0, false
	}
	lo, hi := g.extent()
	left := c.Hi - lo
	if c.Side == path.Side(blocks.Backward) {
		left = hi - c.Lo
	}
	return c.Far - left, left > 0 && left <= c.Hi-c.Lo
}

// conflict returns a train whose grants keep t from being granted a step.
func (p *Planner) conflict(t *Train, step *path.Step) *Train {
	return p.granted(t, step, func(c *path.Claim, g *grant) bool { return c.Excludes(&g.Claim) && g.overlaps(c) })
}

// faces reports whether a grant runs against a claim, on the same track.
func faces(c *path.Claim, g *grant) bool {
	return c.Kind == path.Running && g.Kind == path.Running && c.Side != g.Side && g.overlaps(c)
}

// queue returns a train that t would have to follow through a step, or that would keep it from the step's stop.
func (p *Planner) queue(t *Train, step *path.Step) *Train {
	return p.granted(t, step, func(c *path.Claim, g *grant) bool {
		if c.Kind != path.Running && (c.Kind != path.Lookout || !step.Halts) {
			return false
		}
		_, ends := g.tailIn(c)
		return ends
	})
}

// granted returns the first other train with a grant that matches one of a step's claims.
func (p *Planner) granted(t *Train, step *path.Step, matches func(*path.Claim, *grant) bool) *Train {
	p.work += len(step.Claims)
	for i := range step.Claims {
		c := &step.Claims[i]
		grants := p.grantsOf(c.Resource)
		for j := range grants {
			if g := &grants[j]; g.train != t && matches(c, g) {
				return g.train
			}
		}
	}
	return nil
}

// leader returns the nearest train ahead of t on what t has been granted, or
// within the margin beyond, and where on t's odometer its tail is.
func (p *Planner) leader(t *Train) (leader *Train, tail blocks.Distance) {
	for i := t.passed; i < len(t.Claims); i++ {
		c := &t.Claims[i]
		if (c.Kind != path.Running || c.Far <= t.Front) && (c.Kind != path.Lookout || c.Until != t.End) {
			continue
		}
		grants := p.grantsOf(c.Resource)
		for j := range grants {
			g := &grants[j]
			if at, ends := g.tailIn(c); ends && g.train != t && at > t.Rear && (leader == nil || at < tail) {
				leader, tail = g.train, at
			}
		}
	}
	return leader, tail
}

// take grants t a step.
func (p *Planner) take(t *Train, id path.StepID) {
	step := &t.Journey.Steps[id]
	t.At, t.End = id, step.EndsAt(t.End)
	start := t.End - step.Length
	t.Steps++
	for _, list := range [...][]path.Claim{step.Claims, step.Roads} {
		for _, c := range list {
			c.Far += start
			c.Until += start
			p.serial++
			c.Serial = p.serial
			p.add(t, c)
		}
	}
}

func (p *Planner) add(t *Train, c path.Claim) {
	t.Claims = append(t.Claims, c)
	if c.Kind != path.Road {
		r := &p.resources[c.Resource]
		r.grants = append(r.grants, grant{c, t})
	}
}

// drop takes away the grants of t that have lapsed, or all of them.
func (p *Planner) drop(t *Train, all bool) {
	p.era++
	kept := t.Claims[:0]
	for _, c := range t.Claims {
		if g := (grant{c, t}); !all && g.live() {
			kept = append(kept, c)
		} else if c.Kind != path.Road {
			p.resources[c.Resource].revoke(c.Serial)
		}
	}
	t.Claims = kept
}
