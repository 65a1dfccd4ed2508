package trial

import (
	"context"
	"errors"
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// A Judge tells whether trains run unimpeded: held back by nothing for longer than when they have the line to themselves.
// The trains of its trials must be like those of its paths.
type Judge struct {
	Track
	Model *blocking.Model
	// paths has each distinct journey that has been run alone.
	paths map[string]*blocking.Path
	// usual is how many steps each limit holds a train back anyway, as a point does that lies just beyond a stop and has to be thrown.
	usual map[hindrance]int
}

type hindrance struct {
	like *scenario.Train
	Limit
}

// Path returns the blocking times of a train, which finds some point machines reversed and the rest normal.
func (j *Judge) Path(ctx context.Context, train *scenario.Train, reversed ...blocks.MachineID) (*blocking.Path, error) {
	// Its booked times, of which 0 stands for none, are moved to where they stay apart from that.
	like := train.Alone("").Moved(24*time.Hour - train.Due)
	key := fmt.Sprintf("%q %q %v %#v %#v %s %v", like.Stock.ID, like.From, like.EntrySpeed, like.Calls, like.Later, like.Ending, reversed)
	if j.paths[key] != nil {
		return j.paths[key], nil
	}
	track, trains := j.Track, []Train{{Name: train.ID, Service: train.Service.ID, Like: train}}
	track.reversed = reversed
	var alone *trace.Trace
	count := j.counter(trains, j.learn)
	err := track.Run(ctx, trains, func(run Run) bool {
		for _, live := range run.Trains() {
			trains[0].Like = live.Train
			track.follow(run, live, &alone, true)
		}
		return count(run)
	})
	if err == nil && (alone == nil || len(alone.Stretches) == 0) {
		err = errors.New("it never moves; give it somewhere to go")
	}
	if err != nil {
		return nil, fmt.Errorf("service %q cannot run even with the line to itself: %w", train.Service.ID, err)
	}
	j.paths[key] = j.Model.Path(alone)
	return j.paths[key], nil
}

// SetPoints gives each train of a timetable the path that it has with the points as the trains before
// it leave them. It returns a judge whose trials begin with the points as the last leave them.
func (j *Judge) SetPoints(ctx context.Context, t blocking.Timetable) (*Judge, error) {
	found, left := t.SetPoints()
	for i := range t {
		var err error
		if t[i].Path, err = j.Path(ctx, t[i].Trace.Train, found[i]...); err != nil {
			return nil, err
		}
	}
	t.SetPoints()
	set := *j
	set.reversed = left
	return &set, nil
}

// Learn runs trains that are too far apart to meet, and takes whatever holds them back as usual.
func (j *Judge) Learn(ctx context.Context, trains []Train) error {
	return j.Run(ctx, trains, j.counter(trains, j.learn))
}

func (j *Judge) learn(h hindrance, steps int, _ Sighting) bool {
	j.usual[h] = max(j.usual[h], steps)
	return true
}

// Impeded runs trains until one is impeded, and returns that one. It returns nil if none is.
func (j *Judge) Impeded(ctx context.Context, trains []Train) (*Sighting, error) {
	var first *Sighting
	err := j.Run(ctx, trains, j.counter(trains, func(h hindrance, steps int, seen Sighting) bool {
		if steps > j.usual[h] {
			first = &seen
		}
		return first == nil
	}))
	return first, err
}

// counter returns a watch that calls held, until it returns false, for each step in which a train is held back.
func (j *Judge) counter(trains []Train, held func(h hindrance, steps int, seen Sighting) bool) func(Run) bool {
	type tally struct {
		train *experiment.Train
		Limit
	}
	steps, look := map[tally]int{}, Lookout{}
	return func(run Run) bool {
		for _, live := range run.Trains() {
			why, heldBack := look.HeldBack(live)
			// A train that waits to enter, and for no other, may only have lost its path on the radio.
			if !heldBack || why == (Limit{Reason: protocol.ReasonEntry}) && j.Noisy() {
				continue
			}
			seen := Sight(j.Layout, trains[run.Index(live)], live, why)
			if why.Reason == protocol.ReasonEntry || why.Reason == protocol.ReasonTraffic {
				why.Cause = "" // the name of a train, which differs from one to the next
			}
			key := tally{live, why}
			steps[key]++
			if !held(hindrance{seen.Train.Like, why}, steps[key], seen) {
				return false
			}
		}
		return true
	}
}

// Edge is where trains begin to be impeded, on a scale of steps.
type Edge struct {
	// Clear is unimpeded. By is what impedes trains one step below it, or nil if that is out of bounds.
	Clear int
	By    *Sighting
}

// FindEdge searches outward from a guess, between two bounds, for the least number at which a trial is
// unimpeded. A good guess takes two trials. If even the upper bound is impeded, Clear is one more than that.
func FindEdge(low, guess, high int, try func(int) (*Sighting, error)) (Edge, error) {
	edge, impeded := Edge{Clear: high + 1}, low-1
	for next, stride := guess, 1; edge.Clear-impeded > 1; stride *= 2 {
		seen, err := try(next)
		if err != nil {
			return edge, err
		}
		if seen == nil {
			edge.Clear = next
		} else {
			impeded, edge.By = next, seen
		}
		switch {
		case edge.By == nil:
			next = max(next-stride, low)
		case edge.Clear > high:
			next = min(next+stride, high)
		default:
			next = impeded + (edge.Clear-impeded)/2
		}
	}
	return edge, nil
}
