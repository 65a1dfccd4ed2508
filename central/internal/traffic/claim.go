package traffic

import "example.com/utcs/blocks"

// Resource is something that trains contend for.
type Resource int32

// Side is the way in which a resource is used. Trains on the same side share it, unless that is Sole.
type Side uint8

// Sole shares with nobody. Sides 0 and 1 are the two directions of a block, or the two lies of a machine.
const Sole Side = 2

type claimKind uint8

const (
	running claimKind = iota // track that the train runs over; it shrinks behind the train
	lookout                  // track within the margin beyond the end of a step
	locking                  // a Lock
	road                     // a level crossing, on which no train waits; it has no resource
)

// A claim is one train's use of one resource. In a stretch, Far and Until count
// from the stretch's start; once granted, they are on the train's odometer.
type claim struct {
	Resource Resource
	Kind     claimKind
	Side     Side
	ByFront  bool
	Lo, Hi   blocks.Distance // offsets on a block
	Far      blocks.Distance // where the train leaves Lo to Hi
	Until    blocks.Distance
	Serial   uint64 // order of granting
}

func (c *claim) near() blocks.Distance { return c.Far - (c.Hi - c.Lo) }

func (c *claim) meets(lo, hi blocks.Distance) bool { return c.Lo < hi && lo < c.Hi }

// excludes reports whether two claims on the same part of a resource cannot stand together.
func (c *claim) excludes(other *claim) bool {
	switch {
	case c.Kind == locking && other.Kind == locking:
		return c.Side != other.Side || c.Side == Sole
	case c.Kind == locking || other.Kind == locking:
		return c.Kind == running || other.Kind == running
	default:
		return c.Side != other.Side && (c.Kind == running || other.Kind == running)
	}
}

// A grant is a claim that a train has.
type grant struct {
	claim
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
	passed := g.train.Rear - g.near()
	switch {
	case g.Kind != running || passed <= 0:
		return g.Lo, g.Hi
	case g.Side == Side(blocks.Forward):
		return g.Lo + passed, g.Hi
	default:
		return g.Lo, g.Hi - passed
	}
}

// overlaps reports whether the grant is live, and lies where c does.
func (g *grant) overlaps(c *claim) bool { return g.live() && c.meets(g.extent()) }

// tailIn returns where on c's own scale the grant's train ends, if it ends within c and faces the same way.
func (g *grant) tailIn(c *claim) (blocks.Distance, bool) {
	if g.Kind != running || g.Side != c.Side || g.train.Rear < g.near() || g.train.Rear >= g.Far {
		return 0, false
	}
	lo, hi := g.extent()
	left := c.Hi - lo
	if c.Side == Side(blocks.Backward) {
		left = hi - c.Lo
	}
	return c.Far - left, left > 0 && left <= c.Hi-c.Lo
}

// conflict returns a train whose grants keep t from being granted a step.
func (p *Planner) conflict(t *Train, step *Step) *Train {
	return p.granted(t, step, func(c *claim, g *grant) bool { return c.excludes(&g.claim) && g.overlaps(c) })
}

// faces reports whether a grant runs against a claim, on the same track.
func faces(c *claim, g *grant) bool {
	return c.Kind == running && g.Kind == running && c.Side != g.Side && g.overlaps(c)
}

// queue returns a train that t would have to follow through a step, or that would keep it from the step's stop.
func (p *Planner) queue(t *Train, step *Step) *Train {
	return p.granted(t, step, func(c *claim, g *grant) bool {
		if c.Kind != running && (c.Kind != lookout || !step.halts) {
			return false
		}
		_, ends := g.tailIn(c)
		return ends
	})
}

// granted returns the first other train with a grant that matches one of a step's claims.
func (p *Planner) granted(t *Train, step *Step, matches func(*claim, *grant) bool) *Train {
	p.work += len(step.claims)
	for i := range step.claims {
		c := &step.claims[i]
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
		if (c.Kind != running || c.Far <= t.Front) && (c.Kind != lookout || c.Until != t.End) {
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
func (p *Planner) take(t *Train, id stepID) {
	step := &t.Journey.steps[id]
	t.At, t.End = id, step.endsAt(t.End)
	start := t.End - step.Length
	t.Steps++
	for _, list := range [...][]claim{step.claims, step.roads} {
		for _, c := range list {
			c.Far += start
			c.Until += start
			p.serial++
			c.Serial = p.serial
			p.add(t, c)
		}
	}
}

func (p *Planner) add(t *Train, c claim) {
	t.Claims = append(t.Claims, c)
	if c.Kind != road {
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
		} else if c.Kind != road {
			p.resources[c.Resource].revoke(c.Serial)
		}
	}
	t.Claims = kept
}
