package plan

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// A Waypoint is where a move of the plan ends, in terms that outlast the journey:
// the block, and the place on the train's odometer.
//
// When a plan has been lost, as in a restart, the search for a new one tries the
// old waypoints first. It checks each, so one that no longer suits does no harm.
type Waypoint struct {
	Key int64
	On  blocks.Directed
	At  blocks.Distance
}

const (
	// grantedKey puts what a train has been granted before every move of the plan.
	grantedKey = math.MinInt64 / 2
	// mostWaypoints bounds what is stored of a journey of many laps.
	mostWaypoints = 256
	// farthestWaypoint is the most steps that are searched for one.
	farthestWaypoint = 32
)

// Waypoints returns what a train has been granted and its plan, or the last that it had.
func (t *Train) Waypoints() []Waypoint {
	if !t.Planned || !t.Entered() {
		return t.Recalled
	}
	moves := t.Plan[:min(len(t.Plan), mostWaypoints)]
	waypoints := append(make([]Waypoint, 0, len(moves)+1), Waypoint{grantedKey, t.Step().LastBlock(), t.End})
	for _, m := range moves {
		step := &t.Journey.Steps[m.Step]
		waypoints = append(waypoints, Waypoint{m.Key, step.LastBlock(), step.EndsAt(waypoints[len(waypoints)-1].At)})
	}
	return waypoints
}

// Recall gives a train the waypoints that it had before a restart.
func (p *Planner) Recall(t *Train, waypoints []Waypoint) {
	t.Recalled = waypoints
	for _, w := range waypoints {
		if w.Key != grantedKey {
			p.First, p.Last = min(p.First, w.Key), max(p.Last, w.Key)
		}
	}
}

// Replanned returns the trains whose waypoints have changed since it was last called.
func (p *Planner) Replanned() []*Train {
	trains := p.replanned
	for _, t := range trains {
		t.replanned = false
	}
	p.replanned = nil
	return trains
}

func (p *Planner) noteReplanned(t *Train) {
	if !t.replanned {
		t.replanned, p.replanned = true, append(p.replanned, t)
	}
}

// recalled returns the moves of a train's journey that lead to its old waypoints, for as far as there are any.
func (s *solver) recalled(t *Train) []move {
	moves, known := s.recalls[t]
	if known || len(t.Recalled) == 0 {
		return moves
	}
	j := t.Journey
	at, end := path.StepID(0), j.Start+j.Body().Length
	for _, w := range t.Recalled {
		if w.At <= end {
			continue
		}
		s.walks++
		steps := reach(j, at, end, w, s.walks, farthestWaypoint)
		if steps == nil {
			break
		}
		for i, id := range slices.Backward(steps) {
			moves = append(moves, move{id, w.Key - int64(i)})
		}
		at, end = steps[0], w.At
	}
	if s.recalls == nil {
		s.recalls = map[*Train][]move{}
	}
	s.recalls[t] = moves
	return moves
}

// reach returns the steps, last first, from one that ends at a place to a waypoint.
func reach(j *path.Journey, from path.StepID, end blocks.Distance, to Waypoint, walk uint64, most int) []path.StepID {
	for _, id := range j.Steps[from].Next {
		step := &j.Steps[id]
		switch at := step.EndsAt(end); {
		case at == to.At && step.LastBlock() == to.On:
			return []path.StepID{id}
		case at < to.At && most > 1 && j.Visit(id, walk):
			if steps := reach(j, id, at, to, walk, most-1); steps != nil {
				return append(steps, id)
			}
		}
	}
	return nil
}
