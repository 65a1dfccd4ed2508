package capacity

import (
	"cmp"
	"context"
	"slices"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// timetable is trains with their blocking times, in the order in which they start. Its two lists run in step.
type timetable struct {
	*trial.Judge
	booked blocking.Timetable
	trains []*scenario.Train
}

// survey works out the blocking times of a scenario's first trains. Each takes the way that it takes alone,
// unless the timetable then conflicts. Then it takes the way that traffic control gives it among the others.
func survey(ctx context.Context, railway trial.Railway, written *scenario.File, trains int) (*timetable, error) {
	file := *written
	file.Radio.Delay, file.Radio.Jitter, file.Radio.Loss = file.Radio.Delay+file.Radio.Jitter, 0, 0
	judge, err := railway.Judge(file)
	if err != nil {
		return nil, err
	}
	t, err := newTimetable(ctx, judge, make([]*trace.Trace, trains))
	if err != nil || len(judge.Layout.Points) == 0 || len(t.conflicts()) == 0 {
		return t, err
	}
	ways, err := judge.Ways(ctx, trains)
	if err != nil {
		return nil, err
	}
	return newTimetable(ctx, judge, ways)
}

// newTimetable sends each train the way that is given for it, if one is.
func newTimetable(ctx context.Context, judge *trial.Judge, ways []*trace.Trace) (*timetable, error) {
	t, index := &timetable{Judge: judge}, map[string]int{}
	for i := range ways {
		t.trains, index[judge.Trains[i].ID] = append(t.trains, &judge.Trains[i]), i
	}
	paths := map[string]blocking.Train{}
	// A train that is formed or divides from another comes after that one.
	var lay func(i int) error
	lay = func(i int) (err error) {
		train := t.trains[i]
		if paths[train.ID].Path != nil {
			return nil
		}
		if former, formed := index[train.FormedBy]; formed {
			if err := lay(former); err != nil {
				return err
			}
		}
		paths[train.ID], err = t.pathOf(ctx, train, paths[train.FormedBy], ways[i])
		return err
	}
	for i := range t.trains {
		if err := lay(i); err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(t.trains, func(a, b *scenario.Train) int { return cmp.Compare(paths[a.ID].Due, paths[b.ID].Due) })
	for _, train := range t.trains {
		t.booked = append(t.booked, paths[train.ID])
	}
	_, err := judge.SetPoints(ctx, t.booked)
	return t, err
}

// pathOf returns the path of a train, given any former and any way.
func (t *timetable) pathOf(ctx context.Context, train *scenario.Train, former blocking.Train, way *trace.Trace) (blocking.Train, error) {
	lone := train.Alone(train.ID)
	if former.Path != nil {
		t.takeOver(lone, train, former)
	}
	lone.Later = slices.Clone(lone.Later)
	*lastEnding(lone) = protocol.EndingLeave
	path, err := t.Path(ctx, lone)
	if err == nil && way != nil && !slices.Equal(way.Blocks(), path.Trace.Blocks()) {
		path = t.kept(ctx, path, way)
	}
	return blocking.Train{Path: path, Due: lone.Due.Seconds()}, err
}

func lastEnding(train *scenario.Train) *protocol.Ending {
	if n := len(train.Later); n > 0 {
		return &train.Later[n-1].Ending
	}
	return &train.Ending
}

// takeOver has a lone train stand for one that is formed. At a stop it is put on the track where and when its former is taken off.
func (t *timetable) takeOver(lone, formed *scenario.Train, former blocking.Train) {
	arrival := scenario.Seconds(former.Due+former.Trace.End()) - former.Trace.Train.Start
	ready := max(formed.Due, arrival+formed.Turnaround)
	if formed.Working == formed.ID {
		lone.Start, lone.Due = ready, ready
		return
	}
	came := trial.KeptTo(t.Layout, former.Trace.Train, former.Trace)
	calls := slices.Concat(came.Calls, came.Onward)
	lone.From, lone.Start, lone.Due = calls[len(calls)-1].To, arrival, arrival
	lone.Calls = slices.Clone(lone.Calls)
	if !formed.Positions {
		lone.Calls = slices.Insert(lone.Calls, 0, onboard.Call{To: lone.From})
	}
	lone.Calls[0].Depart = max(lone.Calls[0].Depart, ready)
}

// kept returns the path of a train that is kept to a way. Where a list of calls cannot ask for that way, it returns the given one.
func (t *timetable) kept(ctx context.Context, path *blocking.Path, way *trace.Trace) *blocking.Path {
	if kept, err := t.Path(ctx, trial.KeptTo(t.Layout, path.Trace.Train, way)); err == nil {
		return kept
	}
	return path
}

// between returns the trains that are due from one time and before another, and that claim anything.
func (t *timetable) between(from, to float64) *timetable {
	part := &timetable{Judge: t.Judge}
	for i, train := range t.booked {
		if due := t.trains[i].Due.Seconds(); from <= due && due < to && len(train.Claims) > 0 {
			part.booked, part.trains = append(part.booked, train), append(part.trains, t.trains[i])
		}
	}
	part.booked.SetPoints()
	return part
}
