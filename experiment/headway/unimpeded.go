package headway

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

const (
	// settling is the time, in seconds, that the line gets to forget a train that has left.
	settling = 120
	// A trial has at least leastTrains, so that a radio with jitter or loss is tested, and at most mostTrains.
	leastTrains = 10
	mostTrains  = 400
	// agreement is the most, in seconds a train, by which trials may differ from the blocking times before each gap is searched on its own.
	agreement = 1
)

var errNeverImpeded = errors.New("trains are not impeded even one step apart; shorten the step")

// search finds the tightest timetables of a mix in which no train is impeded.
type search struct {
	*trial.Judge
	mix
	// paths are the blocking times of each service.
	paths []*blocking.Path
}

func newSearch(ctx context.Context, railway trial.Railway, m mix) (*search, error) {
	judge, err := railway.Judge(m.file)
	if err != nil {
		return nil, err
	}
	s := &search{Judge: judge, mix: m}
	for _, service := range m.services {
		train := slices.IndexFunc(s.Trains, func(t scenario.Train) bool { return t.ID == service.ID })
		path, err := s.Path(ctx, &s.Trains[train])
		if err != nil {
			return nil, err
		}
		s.paths = append(s.paths, path)
	}
	return s, nil
}

// pack finds the tightest timetable for one order.
func (s *search) pack(ctx context.Context, order []int) (*packing, error) {
	p, err := s.newPacking(ctx, order)
	if err != nil {
		return nil, err
	}
	if apart := p.even(p.far()); p.Noisy() {
		// A noisy radio treats each train differently.
		if err := p.Learn(ctx, p.timetable(apart, p.cycles(apart))); err != nil {
			return nil, err
		}
	}
	flexible, err := p.flexible(ctx)
	if err != nil {
		return nil, err
	}
	if !flexible || len(order) > 1 {
		if err := p.followBlockingTimes(ctx); err != nil {
			return nil, err
		}
	}
	if !flexible {
		return p, nil
	}
	climbed := new(*p)
	if err := climbed.climb(ctx); err != nil || p.gaps == nil || sum(climbed.gaps) < sum(p.gaps) {
		return climbed, err
	}
	return p, nil
}

// reach is how many steps apart two trains can be, and still meet.
func (p *packing) reach() int {
	longest := 0.0
	for _, path := range p.paths {
		longest = max(longest, path.Trace.End())
	}
	return p.Steps(longest) + slices.Max(p.shifts) - slices.Min(p.shifts)
}

// far is a gap at which trains cannot meet.
func (p *packing) far() int { return p.reach() + p.Steps(settling) }

// cycles is how many a trial needs: enough for the last train to start after the first has finished.
func (p *packing) cycles(gaps []int) int {
	n, cycles := len(gaps), p.reach()/sum(gaps)+2
	if p.Noisy() {
		cycles = max(cycles, (leastTrains+n-1)/n)
	}
	return min(cycles, max(2, mostTrains/n))
}

// try returns what impedes the mix with some gaps, or nil.
func (p *packing) try(ctx context.Context, gaps []int) (*trial.Sighting, error) {
	if sum(gaps) <= 0 {
		return nil, errNeverImpeded
	}
	return p.Impeded(ctx, p.timetable(gaps, p.cycles(gaps)))
}

// flexible reports whether trains can pass one another on the way, or take other tracks when they are pressed.
// The blocking times of trains that run alone then give only an upper bound.
func (p *packing) flexible(ctx context.Context) (bool, error) {
	for _, a := range p.inTurn {
		if slices.ContainsFunc(p.inTurn, func(b blocking.Train) bool { return len(a.Windows(b.Path)) > 1 }) {
			return true, nil
		}
	}
	if len(p.Layout.Points) == 0 {
		return false, nil
	}
	usual := make([][]blocks.BlockID, len(p.order))
	for i, train := range p.inTurn {
		usual[i] = train.Trace.Blocks()
	}
	cycle, _ := p.inTurn.AsListed().Compress()
	pressed, strayed := p.even(max(1, p.Steps(cycle.Seconds)/len(p.order)/2)), false
	err := p.Run(ctx, p.timetable(pressed, max(2, 4/len(p.order))), func(run trial.Run) bool {
		for _, train := range run.Trains() {
			strayed = strayed || !slices.Contains(usual[run.Index(train)%len(usual)], train.Onboard.Front().On.Block())
		}
		return !strayed
	})
	return strayed, err
}

// followBlockingTimes packs the mix as its blocking times say, and then widens or narrows every gap until the central unit agrees.
func (p *packing) followBlockingTimes(ctx context.Context) error {
	order := p.inTurn.AsListed()
	gapsWith := func(spare int) []int {
		cycle, _ := order.InSteps(p.Step.Seconds(), spare) // a listed order can always be kept
		return p.gapsOf(cycle)
	}
	tightest := 1 - sum(gapsWith(0))/len(p.order)
	edge, err := trial.FindEdge(min(tightest, -1), 0, p.far(), func(spare int) (*trial.Sighting, error) { return p.try(ctx, gapsWith(spare)) })
	if err := p.settle(edge, err); err != nil {
		return err
	}
	p.gaps = gapsWith(edge.Clear)
	if off := max(edge.Clear, -edge.Clear); off > max(1, p.Steps(agreement)) {
		return p.closeGaps(ctx, 2*off)
	}
	return nil
}

// settle keeps what binds at the edge of a search, or says why it has none.
func (p *packing) settle(edge trial.Edge, err error) error {
	switch {
	case err != nil:
		return err
	case edge.By == nil:
		return errNeverImpeded
	case edge.Clear > p.far():
		return fmt.Errorf("trains are held back however far apart they run, by %s", edge.By)
	}
	p.by = edge.By
	return nil
}

// climb finds the least even gap from below, because a longer gap is not always the safer one:
// trains may pass one another only in windows of time. Trials that fail end early, which makes the climb cheap.
func (p *packing) climb(ctx context.Context) error {
	const growth = 0.01
	try := func(gap int) (*trial.Sighting, error) { return p.try(ctx, p.even(gap)) }
	for impeded := 0; ; {
		gap := min(impeded+max(p.Steps(1), 1, int(math.Round(float64(impeded)*growth))), p.far())
		seen, err := try(gap)
		if err != nil {
			return err
		}
		if seen != nil && gap < p.far() {
			impeded = gap
			continue
		}
		edge, err := trial.FindEdge(max(impeded, 1), gap, gap, try)
		if err := p.settle(edge, err); err != nil {
			return err
		}
		p.gaps = p.even(edge.Clear)
		return p.closeGaps(ctx, edge.Clear)
	}
}

// closeGaps narrows each gap of a mix in turn as far as it will go, by no more than some steps.
func (p *packing) closeGaps(ctx context.Context, most int) error {
	if len(p.gaps) == 1 {
		return nil
	}
	widest := 0
	for i, gap := range p.gaps {
		edge, err := trial.FindEdge(gap-min(most, sum(p.gaps)-1), gap-1, gap-1, func(gap int) (*trial.Sighting, error) {
			return p.try(ctx, slices.Concat(p.gaps[:i], []int{gap}, p.gaps[i+1:]))
		})
		if err != nil {
			return err
		}
		p.gaps[i] = edge.Clear
		if edge.By != nil && edge.Clear > widest {
			p.by, widest = edge.By, edge.Clear
		}
	}
	return nil
}
