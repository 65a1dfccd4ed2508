package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A board is who has been granted what. The planner has the real one. The solver and the checker play
// on a scratch one, which copies a resource or a train from the real one when it is first looked at.
type board struct {
	layout    *blocks.Layout
	book      *book
	resources []resource
	real      *board // nil for the real one itself
	copy      uint64 // numbers the times that a scratch board has been wiped
	era       uint64 // grows whenever a lapsed grant could live again, or move in its list
	serial    uint64 // of the latest claim
	*tally
}

// tally is the counters that both boards share.
type tally struct {
	walks uint64 // numbers the walks over journeys
	work  int    // claims looked at
}

// A resource lists who has been granted it.
type resource struct {
	grants []grant
	// The first lapsed of its grants are known to have lapsed, for as long as the board's era is still this one.
	lapsed    int
	era, copy uint64
}

// A grant is a claim that a train has.
type grant struct {
	path.Claim
	train *Train
}

// wipe makes a scratch board the same as the real one.
func (b *board) wipe() *board {
	b.copy++
	b.era++
	b.serial = b.real.serial
	return b
}

// own returns the board's version of a real train.
func (b *board) own(t *Train) *Train {
	if b.real == nil {
		return t
	}
	if t.double == nil {
		t.double = &Train{}
	}
	if d := t.double; d.copy != b.copy {
		room := d.Claims[:0]
		*d = *t
		d.original, d.copy = t, b.copy
		d.Claims = append(room, t.Claims...) //nolint:gocritic // it keeps its own room
	}
	return t.double
}

// self returns the real train of which this may be a scratch copy.
func (t *Train) self() *Train {
	if t.original != nil {
		return t.original
	}
	return t
}

func (b *board) resource(id path.Resource) *resource {
	r := &b.resources[id]
	if r.copy != b.copy {
		r.grants, r.copy = r.grants[:0], b.copy
		for _, g := range b.real.grantsOf(id) {
			r.grants = append(r.grants, grant{g.Claim, b.own(g.train)})
		}
	}
	return r
}

// grantsOf returns the grants of a resource, less those at the front that have lapsed. Many laps of a ring leave very many.
func (b *board) grantsOf(id path.Resource) []grant {
	r := b.resource(id)
	if r.era != b.era {
		r.lapsed, r.era = 0, b.era
	}
	for r.lapsed < len(r.grants) && !r.grants[r.lapsed].live() {
		r.lapsed++
	}
	return r.grants[r.lapsed:]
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
func (b *board) conflict(t *Train, step *path.Step) *Train {
	return b.granted(t, step, func(c *path.Claim, g *grant) bool { return c.Excludes(&g.Claim) && g.overlaps(c) })
}

// faces reports whether a grant runs against a claim, on the same track.
func faces(c *path.Claim, g *grant) bool {
	return c.Kind == path.Running && g.Kind == path.Running && c.Side != g.Side && g.overlaps(c)
}

// queue returns a train that t would have to follow through a step, or that would keep it from the step's stop.
func (b *board) queue(t *Train, step *path.Step) *Train {
	return b.granted(t, step, func(c *path.Claim, g *grant) bool {
		if c.Kind != path.Running && (c.Kind != path.Lookout || !step.Halts) {
			return false
		}
		_, ends := g.tailIn(c)
		return ends
	})
}

// inTheWay returns a train that keeps t from running through a step.
func (b *board) inTheWay(t *Train, step *path.Step) *Train {
	if u := b.conflict(t, step); u != nil {
		return u
	}
	return b.queue(t, step)
}

// granted returns the first other train with a grant that matches one of a step's claims.
func (b *board) granted(t *Train, step *path.Step, matches func(*path.Claim, *grant) bool) *Train {
	b.work += len(step.Claims)
	for i := range step.Claims {
		c := &step.Claims[i]
		grants := b.grantsOf(c.Resource)
		for j := range grants {
			if g := &grants[j]; g.train != t && matches(c, g) {
				return g.train
			}
		}
	}
	return nil
}

// take grants t a step.
func (b *board) take(t *Train, id path.StepID) {
	step := &t.Journey.Steps[id]
	t.At, t.End = id, step.EndsAt(t.End)
	start := t.End - step.Length
	t.Steps++
	for _, list := range [...][]path.Claim{step.Claims, step.Roads} {
		for _, c := range list {
			c.Far += start
			c.Until += start
			b.serial++
			c.Serial = b.serial
			b.add(t, c)
		}
	}
}

func (b *board) add(t *Train, c path.Claim) {
	if c.Kind != path.Road {
		r := b.resource(c.Resource)
		r.grants = append(r.grants, grant{c, t})
	}
	t.Claims = append(t.Claims, c)
}

// drop takes away the grants of t that have lapsed, or all of them.
func (b *board) drop(t *Train, all bool) {
	b.era++
	kept := t.Claims[:0]
	for _, c := range t.Claims {
		if g := (grant{c, t}); !all && g.live() {
			kept = append(kept, c)
		} else if c.Kind != path.Road {
			r := b.resource(c.Resource)
			r.grants = slices.DeleteFunc(r.grants, func(g grant) bool { return g.Serial == c.Serial })
		}
	}
	t.Claims = kept
}

// yields returns the train that must be granted a step before t is.
func (b *board) yields(t *Train) *Train {
	if t.yieldsTo != nil && b.own(t.yieldsTo).Steps == t.YieldsUntil {
		return b.own(t.yieldsTo)
	}
	return nil
}
