package headway

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// maxMix bounds the search, whose work grows with the square of the mix.
const maxMix = 24

// mix is services that follow one another in a cycle.
type mix struct {
	// file is the scenario with just these services, untimed.
	file     scenario.File
	services []*scenario.Service
	// named means that their order is given.
	named bool
}

func (r *Result) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// chooseMix picks the services, and runs each alone to learn whether it meets the others.
func (r *Result) chooseMix(ctx context.Context) (mix, error) {
	s, m := r.scenario, mix{named: len(r.options.Services) > 0}
	if len(s.File.Faults)+len(s.File.Commands) > 0 {
		r.notef("The scenario's faults and commands are left out.")
	}
	services, err := r.namedServices()
	if err != nil {
		return m, err
	}
	all, err := newSearch(ctx, trial.Railway{Signalling: central.Moving, Layout: s.Layout}, m.of(*s.File, services))
	if err != nil {
		return m, cmp.Or(ctx.Err(), fmt.Errorf("%w, as %w", ErrNoHeadway, err))
	}
	var alone []*trace.Trace
	for _, path := range all.paths {
		alone = append(alone, path.Trace)
	}
	var apart []string
	for i, shift := range align(s.Layout, alone) {
		if math.IsNaN(shift) {
			apart = append(apart, services[i].ID)
		} else {
			m.services, r.Services = append(m.services, services[i]), append(r.Services, services[i].ID)
		}
	}
	switch {
	case len(apart) == 0:
	case m.named:
		return m, fmt.Errorf("no headway, as %s shares no track with %s; measure each on its own", strings.Join(apart, ", "), services[0].ID)
	default:
		r.notef("Left out, as sharing no track with %s: %s. Name services to measure others.", services[0].ID, strings.Join(apart, ", "))
	}
	if n := len(m.services); !m.named && n > 2 {
		r.notef("%s", ordersTried(n))
	}
	return m.of(*s.File, m.services), nil
}

// of returns the mix of some services, with the stock and the radio of a scenario.
func (m mix) of(file scenario.File, services []*scenario.Service) mix {
	m.file, m.services = file, services
	m.file.Services, m.file.LongestHold = nil, new(float64(central.MaxHold))
	for _, service := range services {
		if !slices.ContainsFunc(m.file.Services, func(s scenario.Service) bool { return s.ID == service.ID }) {
			m.file.Services = append(m.file.Services, *service)
		}
	}
	return m
}

// namedServices returns the services of the mix, without their timetables.
func (r *Result) namedServices() ([]*scenario.Service, error) {
	written := slices.Clone(r.scenario.File.Services)
	slices.SortFunc(written, func(a, b scenario.Service) int { return cmp.Or(cmp.Compare(a.First, b.First), cmp.Compare(a.ID, b.ID)) })
	var ids []string
	for _, service := range written {
		ids = append(ids, service.ID)
	}
	named := r.options.Services
	if len(named) == 0 {
		named = ids
	}
	var services []*scenario.Service
	var random, booked bool
	for _, id := range named {
		i := slices.Index(ids, id)
		if i < 0 {
			return nil, fmt.Errorf("there is no service %q; %s", id, problem.Cure(id, slices.Values(ids), "name one under services"))
		}
		service, err := r.untimed(written[i])
		if err != nil {
			return nil, err
		}
		random = random || written[i].ExtraDwell+written[i].RandomDwell.Mean() > 0
		booked = booked || written[i].Allowance != nil ||
			slices.ContainsFunc(written[i].Stops, func(c scenario.Call) bool { return cmp.Or(c.Arrive, c.Depart, c.Pass) != nil })
		if len(r.options.Services) > 0 || !slices.ContainsFunc(services, func(s *scenario.Service) bool { return alike(*s, *service) }) {
			services = append(services, service)
		}
		if len(services) > maxMix {
			return nil, fmt.Errorf("no headway for a mix of more than %d trains; name the services of one cycle", maxMix)
		}
	}
	if len(services) == 0 {
		return nil, fmt.Errorf("no headway, as the scenario has no service; add one")
	}
	if random {
		r.notef("Each random dwell is taken at its mean.")
	}
	if booked {
		r.notef("Booked times are left out, and trains run flat out. A call with both an arrival and a departure dwells for the time between them.")
	}
	return services, nil
}

func alike(a, b scenario.Service) bool {
	a.ID = b.ID
	return reflect.DeepEqual(a, b)
}

// untimed reduces a service to its journey and its dwells. Unless it gives a speed, it comes in at the limit of its border.
func (r *Result) untimed(s scenario.Service) (*scenario.Service, error) {
	train := r.scenario.Trains[slices.IndexFunc(r.scenario.Trains, func(t scenario.Train) bool { return t.Service.ID == s.ID })]
	bare := &scenario.Service{ID: s.ID, Stock: s.Stock, From: train.From, To: s.To, Via: s.Via, EntrySpeedKMH: s.EntrySpeedKMH}
	if bare.EntrySpeedKMH == nil {
		bare.EntrySpeedKMH = new(3.6 * train.Class.EntryLimit(train.From))
	}
	stays := s.Ending == protocol.EndingStable
	for i, call := range trial.WithSteadyDwells(s).Stops {
		if call.Pass != nil {
			continue
		}
		dwell := *call.Dwell + s.ExtraDwell + s.RandomDwell.Mean()
		if call.Arrive != nil && call.Depart != nil {
			dwell = max(dwell, *call.Depart-*call.Arrive)
		}
		bare.Stops = append(bare.Stops, scenario.Call{Stop: call.Stop, Dwell: &dwell, Reverse: call.Reverse, Stable: call.Stable})
		stays = stays || call.Stable && i == len(s.Stops)-1 && call.Stop == s.To
	}
	if stays {
		return nil, fmt.Errorf("no headway, as the trains of service %q stay at %s for good, and none can follow; let them leave or turn back", s.ID, s.To)
	}
	return bare, nil
}

// align returns, in seconds, the shift of each train that meets the first, directly
// or by way of others, and NaN for the rest. A train is timed against the nearest
// before it in the cycle that it meets, at the first place where it does.
func align(layout *blocks.Layout, alone []*trace.Trace) []float64 {
	table := interlocking.New(layout)
	touches := func(run ...blocks.BlockID) func(blocks.BlockID) bool {
		touched := map[blocks.BlockID]bool{}
		for _, block := range run {
			touched[block] = true
			for _, foul := range table.Fouls(block) {
				touched[foul] = true
			}
		}
		return func(block blocks.BlockID) bool { return touched[block] }
	}
	after := func(i int, there func(blocks.BlockID) bool) float64 {
		return alone[i].Reaches(there) - alone[i].Train.Start.Seconds()
	}
	n := len(alone)
	shifts := slices.Repeat([]float64{math.NaN()}, n)
	shifts[0] = 0
	for turn := range n * n {
		i := turn % n
		run := alone[i].Blocks()
		for back := 1; back < n && math.IsNaN(shifts[i]); back++ {
			other := (i + n - back) % n
			if math.IsNaN(shifts[other]) {
				continue
			}
			if first := slices.IndexFunc(run, touches(alone[other].Blocks()...)); first >= 0 {
				there := touches(run[first])
				shifts[i] = shifts[other] + after(other, there) - after(i, there)
			}
		}
	}
	return shifts
}
