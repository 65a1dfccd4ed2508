package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A train may enter on plain line that another, going the same way, has been granted and does not hold yet.

// entersAhead reports whether part of an offered train's body lies on such line.
func (p *Planner) entersAhead(body *path.Step, c *path.Claim, g *grant) bool {
	u := g.train
	near, follows := p.followsInto(body, c, g)
	return follows && near >= u.Reach && u.End-near <= u.clearRun() && u.Step().Route == blocks.None && !u.Step().Turn
}

// followsInto returns where a grant's train comes to part of an offered train's body, and whether it comes from behind, on plain line.
func (p *Planner) followsInto(body *path.Step, c *path.Claim, g *grant) (near blocks.Distance, follows bool) {
	on := blocks.BlockID(g.Resource).Going(blocks.Direction(g.Side))
	if g.Kind != path.Running || body.Fouls > 0 || len(body.Roads) > 0 ||
		!slices.ContainsFunc(body.Legs, func(l path.Leg) bool { return l.On == on }) && !p.layout.Blocks[g.Resource].OneWay {
		return 0, false
	}
	if g.Side == path.Side(blocks.Backward) {
		return g.Far - (c.Hi - g.Lo), true
	}
	return g.Far - (g.Hi - c.Lo), true
}

// KeptOutBy returns the train behind an offered one that alone keeps it out, and where that train would have to stop for it; or nil.
func (p *Planner) KeptOutBy(t *Train) (follower *Train, at blocks.Distance) {
	body := t.Journey.Body()
	other := p.granted(t, body, func(c *path.Claim, g *grant) bool {
		if !c.Excludes(&g.Claim) || !g.overlaps(c) || p.entersAhead(body, c, g) {
			return false
		}
		near, follows := p.followsInto(body, c, g)
		if !follows || follower != nil && follower != g.train {
			return true
		}
		if follower == nil || near < at {
			follower, at = g.train, near
		}
		return false
	})
	if other != nil {
		return nil, 0
	}
	return follower, at
}
