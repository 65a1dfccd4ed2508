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
	from     int          // the first stage beyond that place
	standing []path.Claim // what it has while it waits there
	claims   map[path.Resource][]bidClaim
}

type bidClaim struct {
	*path.Claim
	stage int
}

// contests returns the conflicts of a train that goes on by a way, from one of its stages.
func (p *Planner) contests(t *Train, way []Stage, from int) (found []contest) {
	rivals := p.rivals(t, way[from:])
	if len(rivals) == 0 {
		return nil
	}
	b := &bid{forecast: p.forecast(t, way), from: from, claims: map[path.Resource][]bidClaim{}}
	for i, stage := range way {
		for j, c := range t.step(stage).Claims {
			if i >= from {
				b.claims[c.Resource] = append(b.claims[c.Resource], bidClaim{&t.step(stage).Claims[j], i})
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

// rivals returns, in order of name, the other trains that may want the track of a way before its train could next wait.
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
	run := blocks.Distance(0)
	for i, stage := range way {
		step := t.step(stage)
		for _, c := range step.Claims {
			for b := range p.book.before(c.Resource, never) {
				add(b.train)
			}
			for _, g := range p.grantsOf(c.Resource) {
				if !t.Entered() && g.live() {
					add(g.train)
				}
			}
		}
		if run = step.ClearRun(run); t.fits(step, run) && (i > 0 || t.Entered()) {
			break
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
			shares = shares || slices.ContainsFunc(b.claims[c.Resource], func(own bidClaim) bool { return touches(own.Claim, c) })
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

// A meeting is what each of two trains loses on the track of one stage by going second, and where each comes to that track.
type meeting struct {
	found             bool
	lost, theirsLost  float64
	at, theirsAt      blocks.Distance
	theirsClearsFirst float64 // when the other has left the first of it
}

// compare returns the conflict of a bid with another train, over the track that they share before the bidder could next let it pass.
func (p *Planner) compare(b *bid, theirs *forecast) (c contest, meet bool) {
	t, u := b.train, theirs.train
	meetings := b.meetings(theirs)
	c = contest{other: u, Conflict: dispatch.Conflict{Asker: dispatch.Train{ID: t.Name, Priority: t.Priority}, Other: dispatch.Train{ID: u.Name, Priority: u.Priority}}}
	run, forked := blocks.Distance(0), false
	for i := b.from; i < len(b.way); i++ {
		step, m := t.step(b.way[i]), &meetings[i]
		run = step.ClearRun(run)
		waits := t.fits(step, run) && (i > 0 || t.Entered())
		if waits && step.Refuge && forked && meet {
			break
		}
		if m.found && !meet {
			meet, c.Place = true, p.placeOf(step)
			c.Asker.DueIn, c.Asker.Late = b.at(m.at+1).time, b.late(m.at)
			c.Other.DueIn, c.Other.Late = theirs.at(m.theirsAt+1).time, theirs.late(m.theirsAt)
			c.wait = max(m.theirsClearsFirst-c.Asker.DueIn, 0)
		}
		c.Asker.Loses, c.Other.Loses = max(c.Asker.Loses, m.lost), max(c.Other.Loses, m.theirsLost)
		if forked = forked && !waits || len(step.Next) > 1 || i == b.from && len(t.following(b.way[:i])) > 1; waits && !m.found {
			break
		}
	}
	return c, meet
}

// meetings returns, by stage of a bid, how it meets the first pass of another train.
func (b *bid) meetings(theirs *forecast) []meeting {
	t, u := b.train, theirs.train
	meetings, seen := make([]meeting, len(b.way)), map[*path.Stretch]bool{}
	for i, stage := range theirs.way {
		step, start := u.step(stage), u.start(stage)
		if i < len(u.Granted) && t.Entered() || seen[step.Stretch] {
			continue
		}
		seen[step.Stretch] = true
		for j := range step.Claims {
			c := &step.Claims[j]
			for _, own := range b.claims[c.Resource] {
				if touches(own.Claim, c) {
					meetings[own.stage].add(span{b.forecast, t.start(b.way[own.stage]), own.Claim}, span{theirs, start, c})
				}
			}
		}
	}
	return meetings
}

// A span is a claim of a step that begins at some place on a forecast.
type span struct {
	*forecast
	start blocks.Distance
	*path.Claim
}

// along returns where the train passes an offset of a block that it runs over.
func (s span) along(offset blocks.Distance) blocks.Distance {
	if s.Side == path.Side(blocks.Forward) {
		return s.start + s.Far - (s.Hi - offset)
	}
	return s.start + s.Far - (offset - s.Lo)
}

// frees returns when the train gives up the claim.
func (s span) frees() float64 {
	if s.ByFront {
		return s.at(s.start + s.Until).time
	}
	return s.clears(s.start + min(s.Until, s.way[len(s.way)-1].End-s.start))
}

func (m *meeting) add(own, theirs span) {
	note := func(at, theirsAt blocks.Distance, free, theirsFree float64) {
		if theirsAt < theirs.train.Front && theirs.train.Entered() && own.Kind == path.Running && theirs.Kind == path.Running && own.Side == theirs.Side {
			return
		}
		m.lost, m.theirsLost = max(m.lost, theirsFree-own.needs(at)), max(m.theirsLost, free-theirs.needs(theirsAt))
		if !m.found || at < m.at || at == m.at && theirsAt > m.theirsAt {
			m.at, m.theirsAt, m.theirsClearsFirst = at, theirsAt, theirs.clears(theirsAt)
		}
		m.found = true
	}
	switch {
	case own.Kind == path.Running && theirs.Kind == path.Running:
		// Where trains follow each other, the gap between them is least at one end.
		for _, offset := range [...]blocks.Distance{max(own.Lo, theirs.Lo, 0), min(own.Hi, theirs.Hi)} {
			at, theirsAt := own.along(offset), theirs.along(offset)
			if at <= own.way[len(own.way)-1].End && theirsAt <= theirs.way[len(theirs.way)-1].End {
				note(at, theirsAt, own.clears(at), theirs.clears(theirsAt))
			}
		}
		if own.Side != theirs.Side {
			note(own.start, theirs.start, own.frees(), theirs.frees())
		}
	case own.train.Entered() || theirs.Kind != path.Running:
		note(own.start, theirs.start, own.frees(), theirs.frees())
	}
}

// placeOf names a step by its first point, or else its first block.
func (p *Planner) placeOf(step *path.Step) string {
	for _, leg := range step.Legs {
		if block := &p.layout.Blocks[leg.On.Block()]; block.IsPoint() {
			return p.layout.Points[block.Point].Name
		}
	}
	return p.layout.Blocks[step.Legs[0].On.Block()].Name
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
