package plan

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/path"
)

// horizon is the most steps for which a train is forecast.
const horizon = 32

// A contest is a conflict with another train, and how long the one that asks would wait for that train.
type contest struct {
	dispatch.Conflict
	other *Train
	wait  float64
}

// A bid is a train's way on from a place where it could wait.
type bid struct {
	*forecast
	from     int           // the first stage beyond that place
	standing []path.Claim  // what it has while it waits there
	first    []*path.Claim // what it needs before it could next wait
}

// untilWait counts the stages of a way as far as the first at whose end a train could wait clear of points.
func (t *Train) untilWait(way []Stage) int {
	run := blocks.Distance(0)
	for i, stage := range way {
		run = t.step(stage).ClearRun(run)
		if t.fits(t.step(stage), run) && stage.Step != 0 {
			return i + 1
		}
	}
	return len(way)
}

// contests returns the conflicts of a train that goes on by a way, from one of its stages.
func (p *Planner) contests(t *Train, way []Stage, from int) (found []contest) {
	next := from + t.untilWait(way[from:])
	rivals := p.rivals(t, way[from:next])
	if len(rivals) == 0 {
		return nil
	}
	b := &bid{forecast: p.forecast(t, way), from: from}
	for i, stage := range way[:next] {
		for j, c := range t.step(stage).Claims {
			if i >= from {
				b.first = append(b.first, &t.step(stage).Claims[j])
			} else if last := way[from-1]; c.Kind != path.Lookout && !c.ByFront && t.start(stage)+c.Until > last.End-t.step(last).Standoff-t.Journey.Room() {
				b.standing = append(b.standing, c)
			}
		}
	}
	for _, u := range rivals {
		if theirs, passes := p.wayPast(b, u); passes {
			if c, meet := p.compare(b, p.forecast(u, theirs)); meet {
				found = append(found, c)
			}
		}
	}
	return found
}

// rivals returns, in order of name, the other trains that may want the track of some stages.
func (p *Planner) rivals(t *Train, way []Stage) (rivals []*Train) {
	add := func(u *Train) {
		if u != t && !u.stuck() && !slices.Contains(rivals, u) {
			rivals = append(rivals, u)
		}
	}
	for _, u := range p.waiting {
		if !u.Entered() {
			add(u)
		}
	}
	for _, stage := range way {
		for _, c := range t.step(stage).Claims {
			for b := range p.book.before(c.Resource, never) {
				add(b.train)
			}
			for _, g := range p.grantsOf(c.Resource) {
				if !t.Entered() && g.live() {
					add(g.train)
				}
			}
		}
	}
	slices.SortFunc(rivals, byName)
	return rivals
}

func touches(a, b *path.Claim) bool {
	return a.Resource == b.Resource && a.Meets(b.Lo, b.Hi) && (a.Excludes(b) || a.Kind == path.Running && b.Kind == path.Running)
}

// wayPast returns another train's best way onto the track of a bid that keeps off the place where the bidder waits, if it has one in good time.
func (p *Planner) wayPast(b *bid, u *Train) (way []Stage, passes bool) {
	// look reports whether a step shares track with the bid, is blocked by the waiting train, or faces it.
	look := func(step *path.Step) (shares, blocked, facing bool) {
		for i := range step.Claims {
			c := &step.Claims[i]
			shares = shares || slices.ContainsFunc(b.first, func(own *path.Claim) bool { return touches(own, c) })
			for j := range b.standing {
				if own := &b.standing[j]; touches(own, c) && !c.ByFront && c.Kind != path.Lookout {
					blocked, facing = true, facing || own.Kind == path.Running && c.Kind == path.Running && own.Side != c.Side
				}
			}
		}
		return shares, blocked, facing
	}
	shared := false
	for _, stage := range u.Granted {
		shares, blocked, _ := look(u.step(stage))
		if blocked && stage.End > u.Rear {
			return nil, false
		}
		shared = shared || shares && !b.train.Entered()
	}
	p.walks++
	walk := p.walks
	var extend func(shared bool, due float64) bool
	extend = func(shared bool, due float64) bool {
		next := u.following(way)
		if len(next) == 0 || len(way) >= len(u.Granted)+horizon || !shared && due > p.LongestHold.Seconds() {
			return shared
		}
		for _, id := range next {
			shares, blocked, facing := look(&u.Journey.Steps[id])
			if blocked && shared && !facing {
				return true
			}
			if blocked || !u.Journey.Visit(id, walk) {
				continue
			}
			if way = u.then(way, id); extend(shared || shares, due+p.RunningTime(&u.Journey.Itinerary, u.Journey.Steps[id].Legs).Seconds()) {
				return true
			}
			way = way[:len(way)-1]
		}
		return false
	}
	way = slices.Clone(u.Granted)
	passes = extend(shared, 0)
	return way, passes
}

// compare returns the conflict of a bid with another train, over the track that they share before the bidder could next let it pass.
func (p *Planner) compare(b *bid, theirs *forecast) (c contest, meet bool) {
	t, u := b.train, theirs.train
	spans := theirs.spans(t.Entered())
	c = contest{other: u, Conflict: dispatch.Conflict{Asker: dispatch.Train{ID: t.Name, Priority: t.Priority}, Other: dispatch.Train{ID: u.Name, Priority: u.Priority}}}
	run, forked := blocks.Distance(0), false
	for i := b.from; i < len(b.way); i++ {
		step := t.step(b.way[i])
		run = step.ClearRun(run)
		waits := t.fits(step, run) && b.way[i].Step != 0
		if waits && step.Refuge && forked && meet {
			break
		}
		m := b.meeting(b.way[i], spans)
		if m.leads && !meet {
			break
		}
		if m.found && !meet {
			meet, c.Place = true, p.placeOf(step, spans)
			c.Asker.DueIn, c.Asker.Late = b.at(m.at+1).time, b.late(m.at)
			c.Other.DueIn, c.Other.Late = theirs.at(m.theirsAt+1).time, theirs.late(m.theirsAt)
			c.wait = max(m.theirsClearsFirst-c.Asker.DueIn, 0)
		}
		c.Asker.Loses, c.Other.Loses = max(c.Asker.Loses, m.lost), max(c.Other.Loses, m.theirsLost)
		forked = forked && !waits || len(step.Next) > 1 || i == b.from && len(t.following(b.way[:i])) > 1
		if waits && !m.found {
			break
		}
	}
	return c, meet
}

// placeOf names the first block of a step that another train claims too, or the point on which that lies.
// If they share only something beside the way, such as an overlap, it names the last.
func (p *Planner) placeOf(step *path.Step, theirs []span) (name string) {
	for _, leg := range step.Legs {
		id, block := leg.On.Block(), &p.layout.Blocks[leg.On.Block()]
		name = block.Name
		if block.IsPoint() {
			id, name = p.layout.Points[block.Point].Legs[blocks.Normal], p.layout.Points[block.Point].Name
		}
		if slices.ContainsFunc(theirs, func(s span) bool {
			return s.Resource == path.BlockResource(id) || s.Resource == path.FoulResource(p.layout, id)
		}) {
			break
		}
	}
	return name
}

// Conflicts returns those that a train has at the next places where it could be held. It changes nothing.
func (p *Planner) Conflicts(t *Train) (conflicts []dispatch.Conflict) {
	if t.stuck() {
		return nil
	}
	var contests []contest
	way := t.bestWay(horizon)
	gate := len(t.Granted)
	for t.Entered() && gate < len(way) && t.step(way[gate]).Plain {
		gate++
	}
	if gate < len(way) {
		contests = p.contests(t, way, gate)
		if from, can := t.refugeOn(way, gate); can {
			contests = append(contests, p.contests(t, way, from)...)
		}
	}
	for _, c := range contests {
		known := slices.ContainsFunc(conflicts, func(k dispatch.Conflict) bool { return k.Other.ID == c.Other.ID })
		if !known && c.Asker.Loses > 0 && c.Other.Loses > 0 {
			conflicts = append(conflicts, c.Conflict)
		}
	}
	return conflicts
}
