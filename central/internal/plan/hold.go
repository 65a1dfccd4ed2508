package plan

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A Hold is dispatching's decision to keep a train waiting for another. It ends within the
// longest hold, and the plan stands meanwhile, so it can only ever cost time.
type Hold struct {
	// For names the other train, or is "" if the train is not held. DueAt is when that should come.
	For      string
	DueAt    time.Duration
	Step     path.StepID
	ReviewAt time.Duration
	Spell    Spell
}

// A Spell is a train's being held at one place. It lasts until the train is past there, whatever it is granted or gives back meanwhile.
type Spell struct {
	Begun bool
	Since time.Duration
	At    blocks.Distance
}

// heldSince returns how long ago a train was first held at the place that it is coming to.
func (t *Train) heldSince(now time.Duration) time.Duration {
	if s := &t.Hold.Spell; s.Begun && t.Front <= s.At {
		return now - s.Since
	}
	return 0
}

func (t *Train) beginSpell(at blocks.Distance, now time.Duration) {
	if s := &t.Hold.Spell; !s.Begun || t.Front > s.At {
		*s = Spell{true, now, at}
	}
}

// A policy's answer stands for a share of the time until the other train is due, within these bounds.
const (
	soonestReview = 2 * time.Second
	latestReview  = 15 * time.Second
)

func (p *Planner) dispatches(t *Train) bool { return p.Policy != nil || len(t.Behind) > 0 }

// holds reports whether dispatching keeps a train from a step.
func (p *Planner) holds(t *Train, id path.StepID, now time.Duration) bool {
	if t.Hold.For == "" || now >= t.Hold.ReviewAt {
		t.Hold.For, t.heldFor = "", nil
		// It is held only where it leaves the points free, and before track that it takes from others.
		if step := &t.Journey.Steps[id]; !p.dispatches(t) || t.Entered() && (step.Plain || step.Turn || !t.standsClear()) {
			return false
		}
		c := p.givesWay(t, t.bestWay(horizon, id), len(t.Granted), now)
		if c == nil {
			return false
		}
		due := time.Duration(c.Other.DueIn * float64(time.Second))
		t.beginSpell(max(t.End, t.Front), now)
		t.Hold, t.heldFor = Hold{c.other.Name, now + due, id, now + min(max(due/8, soonestReview), latestReview), t.Hold.Spell}, c.other
	}
	t.Blocker = t.heldFor
	return true
}

// givesWay returns the first conflict in which a train is to wait before a stage of a way, or nil.
func (p *Planner) givesWay(t *Train, way []Stage, from int, now time.Duration) (first *contest) {
	left := p.LongestHold - t.heldSince(now)
	if left <= 0 {
		return nil
	}
	for _, c := range p.contests(t, way, from) {
		// One that is itself kept waiting is taken to wait as long again.
		if c.wait+c.other.StoodFor > left.Seconds() || c.other.waitsFor(t) || slices.Contains(t.AheadOf, c.other.Name) || first != nil && first.Other.DueIn <= c.Other.DueIn {
			continue
		}
		if slices.Contains(t.Behind, c.other.Name) || p.Policy != nil && p.Policy.GivesWay(c.Conflict) {
			first = &c
		}
	}
	return first
}

// waitsFor reports whether a train is kept waiting by another, perhaps through some more.
func (t *Train) waitsFor(other *Train) bool {
	const most = 16
	for hops := 0; t != nil && t != other && hops < most; hops++ {
		t = t.Blocker
	}
	return t == other
}

// refugeOn returns the stage of a way that follows the first place from a stage on where a train could let another pass.
func (t *Train) refugeOn(way []Stage, from int) (int, bool) {
	const most = 8
	run := blocks.Distance(0)
	for i := from; i < min(from+most, len(way)-1); i++ {
		step := t.step(way[i])
		if run = step.ClearRun(run); t.fits(step, run) {
			return i + 1, step.Refuge && !t.step(way[i+1]).Turn
		}
	}
	return 0, false
}

// putAside moves to the front of a train's choices one that leads to a loop in which it is to wait for another.
// Of several, it is the one that lets the other by soonest.
func (p *Planner) putAside(t *Train, choices []path.StepID, now time.Duration) {
	var best *contest
	for i, id := range choices {
		way := t.bestWay(horizon, id)
		from, can := t.refugeOn(way, len(t.Granted))
		if !can {
			continue
		}
		if c := p.givesWay(t, way, from, now); c != nil && (best == nil || c.Other.DueIn < best.Other.DueIn-1) {
			best = c
			copy(choices[1:i+1], choices[:i])
			choices[0] = id
		}
	}
}

// GivesBack returns a place, from some place on, beyond which a train should give up what it has been granted: because it has stalled
// and another needs that, or dispatching would not now grant it. A route is never taken back, since approach locking would keep it from others all the same.
func (p *Planner) GivesBack(t *Train, from blocks.Distance, now time.Duration) (blocks.Distance, bool) {
	if !p.dispatches(t) && !t.Stalled() {
		return 0, false
	}
	run := path.Outside
	for i, stage := range t.Granted {
		step := t.step(stage)
		if i > 0 && !step.Plain && !step.Turn && step.Route == blocks.None {
			before := t.step(t.Granted[i-1])
			switch at := t.start(stage) - before.Standoff; {
			case t.Stalled() && at >= from+t.Journey.Room() && at < t.Reach && p.book.booked(t, step, never, excludes) != nil:
				return at, true // it keeps enough to show when it can move again
			case at >= from && p.dispatches(t) && t.fits(before, run) && p.givesWay(t, t.bestWay(horizon), i, now) != nil:
				t.beginSpell(t.start(stage), now)
				return at, true
			}
		}
		run = step.ClearRun(run)
	}
	return 0, false
}
