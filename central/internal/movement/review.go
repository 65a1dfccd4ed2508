package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// What a train has been given is looked at again when things change. It is asked to give track back
// for a train that is to enter, for one that dispatching puts first, or to go round one that stands in its way.

const (
	reviewEvery   = 2 * time.Second
	obstacleEvery = 10 * time.Second
	// askAgainAfter spaces out the requests to one train.
	askAgainAfter = 30 * time.Second
	// entryLead is how long an entering train is given to get going, before the one behind would have to brake for it.
	entryLead = 30 * time.Second
)

// A review is the state of that.
type review struct {
	At, ObstacleAt time.Duration // when to look next
	// Asked means that the train is to be planned afresh once it has agreed to stop short.
	Asked bool
	// Stalled means that it was asked because it had stalled, and is to have no more until it moves.
	Stalled bool
	// Until then its authority is to end at StopAt, for the train named by For.
	Until  time.Duration
	StopAt blocks.Distance
	For    string
	// Obstacle has stood in its way since some time. Avoid is that train's blocks, if it is going round them.
	Obstacle string
	Since    time.Duration
	Avoid    []blocks.BlockID
}

// reconsider looks at the way of a train that is running normally, and reports whether it has been asked to stop short.
func (c *Control) reconsider(t *Train) (asked bool) {
	now := c.core.Now()
	if t.change != nil || t.Shorten().ID != 0 {
		return false
	}
	t.review.Asked = false
	if now < t.review.At {
		return false
	}
	t.review.At, t.review.Stalled = now+reviewEvery, t.review.Stalled && t.Trip.Stalled()
	from := t.haltingPlace(c.roundTrip(t, 0))
	if at, gives := c.planner.GivesBack(t.Trip, from, now); gives {
		t.review.Stalled = t.Trip.Stalled()
		c.takeBack(t, at)
	} else if now >= t.review.ObstacleAt {
		t.review.ObstacleAt = now + obstacleEvery
		c.goRound(t, max(from, t.Front()+t.PositionError()))
	}
	return t.review.Asked
}

// takeBack plans a train afresh from a place, once it has given up any authority beyond.
func (c *Control) takeBack(t *Train, at blocks.Distance) {
	t.review.At = c.core.Now() + askAgainAfter
	t.review.Asked = c.core.AskToStop(t.View(), at)
	if !t.review.Asked {
		c.retract(t)
	}
}

// goRound sends a train round one that stands in its way, by a way that parts from its own at some place or beyond.
// The detour may take as long as the other is yet to stand. If that is not known, it is taken to stand as long again.
func (c *Control) goRound(t *Train, from blocks.Distance) {
	r, now := &t.review, c.core.Now()
	if len(r.Avoid) > 0 {
		if other := c.trains[r.Obstacle]; other == nil || !other.Trip.Obstructs() {
			r.Obstacle, r.Avoid = "", nil
			c.retract(t)
			return
		}
	}
	obstacle := c.planner.Obstacle(t.Trip)
	if obstacle == nil || obstacle.Name != r.Obstacle {
		if obstacle != nil || len(r.Avoid) == 0 {
			r.Obstacle, r.Since, r.Avoid = "", now, nil
		}
		if obstacle != nil {
			r.Obstacle = obstacle.Name // it must be seen twice, since all are silent for a moment after a restart
		}
		return
	}
	other, worth := c.trains[obstacle.Name], path.Detour+now-r.Since
	if obstacle.DepartIn > 0 {
		worth = time.Duration(obstacle.DepartIn * float64(time.Second) / 2)
	}
	r.ObstacleAt, r.Avoid, from = now+askAgainAfter, nil, min(from, t.HeldTo())
	direct, err := c.search(t, &t.request, from)
	for _, leg := range path.Between(other.View(), other.Rear(), other.Front()) {
		r.Avoid = append(r.Avoid, leg.On.Block())
	}
	round, roundErr := c.search(t, &t.request, from)
	if err != nil || roundErr != nil || round.Cost() > direct.Cost()+worth || round.TurnsFirst() || runsOver(round, r.Avoid) {
		r.Avoid = nil
		return
	}
	c.out.Note("path", t.Name(), "%s is to go round %s", t.Name(), other.Name())
	if at, parts := c.partsAt(t, round); parts {
		c.takeBack(t, at)
	} else {
		c.retract(t)
	}
}

// runsOver reports whether the best way of a journey to its first call uses any of some blocks.
func runsOver(j *path.Journey, avoided []blocks.BlockID) bool {
	for step := range j.Best() {
		if slices.ContainsFunc(step.Legs, func(l path.Leg) bool { return slices.Contains(avoided, l.On.Block()) }) {
			return true
		}
		if len(step.Calls) > 0 {
			break
		}
	}
	return false
}

// makeRoom asks the train that keeps an offered one out to give back track that it does not need yet.
func (c *Control) makeRoom(offered *Train) {
	trip, at := c.planner.KeptOutBy(offered.Trip)
	if trip == nil {
		return
	}
	t, now := c.trains[trip.Name], c.core.Now()
	if now < t.review.Until+askAgainAfter && t.review.For != "" || t.idle() || t.reversing || t.change != nil || t.Shorten().ID != 0 ||
		c.box.Signals(&t.Train, at) || at-t.Front() <= t.runAndStop(t.Speed(), max(c.roundTrip(t, entryLead)-t.departIn, 0)) {
		return
	}
	t.review.Until, t.review.StopAt, t.review.For = now+2*c.rules.Timeout, at, offered.Name()
	c.takeBack(t, at)
}

// keptBack reports whether a train has given track back for another to enter, and is to have no more of it yet.
func (c *Control) keptBack(t *Train) bool { return c.core.Now() < t.review.Until }

func (c *Control) keepBack(t *Train, limit *vital.Bound) {
	if r := &t.review; c.keptBack(t) {
		limit.Lower(vital.Bound{At: r.StopAt, Why: vital.Why{Reason: protocol.ReasonTraffic, Cause: r.For, WaitsFor: r.For}})
	}
}
