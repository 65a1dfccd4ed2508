package headway

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// maxMix bounds the search, whose work grows with the square of the mix.
const maxMix = 24

// mix is services that follow one another in a cycle. Its times count steps.
type mix struct {
	track
	services []scenario.Service
	// shifts starts each service so much later that, with no gaps, all would reach shared track together.
	shifts []int
}

// timetable repeats the mix, with a gap after each service.
func (m mix) timetable(gaps []int, cycles int) []scenario.Service {
	services := slices.Clone(m.services)
	start := -slices.Min(m.shifts)
	for i := range services {
		services[i].First, services[i].Every, services[i].Count = m.seconds(start+m.shifts[i]), new(m.seconds(sum(gaps))), new(cycles)
		start += gaps[i]
	}
	return services
}

func (m mix) even(gap int) []int { return slices.Repeat([]int{gap}, len(m.services)) }

func (m mix) mean(gaps []int) float64 { return tidy.Round(m.seconds(sum(gaps)) / float64(len(gaps))) }

func sum(gaps []int) int {
	total := 0
	for _, gap := range gaps {
		total += gap
	}
	return total
}

func (r *Result) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// chooseMix picks the services, and runs each alone to learn where it meets the others.
func (r *Result) chooseMix(ctx context.Context) (mix, error) {
	file := r.scenario.File
	if len(file.Faults)+len(file.Commands) > 0 {
		r.notef("The scenario's faults and commands are left out.")
	}
	m := mix{track: track{file: file, layout: r.scenario.Layout, signalling: central.Moving, step: r.scenario.Step}}
	services, err := r.namedServices()
	if err != nil {
		return m, err
	}
	alone := make([]*trace.Trace, len(services))
	for i, service := range services {
		traces, err := m.traces(ctx, []scenario.Service{service})
		if err != nil {
			return m, cmp.Or(ctx.Err(), fmt.Errorf("%w, as service %q cannot run even with the line to itself: %w", ErrNoHeadway, service.ID, err))
		}
		alone[i] = traces[0]
	}
	var apart []string
	for i, shift := range align(m.layout, alone) {
		if math.IsNaN(shift) {
			apart = append(apart, services[i].ID)
			continue
		}
		r.Services = append(r.Services, services[i].ID)
		for n := 2; slices.ContainsFunc(m.services, func(s scenario.Service) bool { return s.ID == services[i].ID }); n++ {
			services[i].ID = r.Services[len(r.Services)-1] + "#" + strconv.Itoa(n)
		}
		m.services, m.shifts = append(m.services, services[i]), append(m.shifts, m.steps(shift))
	}
	switch {
	case len(apart) == 0:
	case len(r.options.Services) > 0:
		return m, fmt.Errorf("no headway, as %s shares no track with %s; measure each on its own", strings.Join(apart, ", "), services[0].ID)
	default:
		r.notef("Left out, as sharing no track with %s: %s. Name services to measure others.", services[0].ID, strings.Join(apart, ", "))
	}
	return m, nil
}

// namedServices returns the services of the mix, without their timetables.
func (r *Result) namedServices() ([]scenario.Service, error) {
	written := slices.Clone(r.scenario.File.Services)
	slices.SortStableFunc(written, func(a, b scenario.Service) int { return cmp.Compare(a.First, b.First) })
	var ids []string
	for _, service := range written {
		ids = append(ids, service.ID)
	}
	named := r.options.Services
	if len(named) == 0 {
		named = ids
	}
	var services []scenario.Service
	var random, booked bool
	for _, id := range named {
		i := slices.Index(ids, id)
		if i < 0 {
			return nil, fmt.Errorf("there is no service %q; %s", id, problem.Cure(id, slices.Values(ids), "name one under services"))
		}
		service, err := untimed(written[i])
		if err != nil {
			return nil, err
		}
		random = random || written[i].ExtraDwell > 0
		booked = booked || slices.ContainsFunc(written[i].Stops, func(c scenario.Call) bool { return c.Arrive != nil || c.Depart != nil })
		if len(r.options.Services) > 0 || !slices.ContainsFunc(services, func(s scenario.Service) bool { return alike(s, service) }) {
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
		r.notef("Booked times are left out. A call with both an arrival and a departure dwells for the time between them.")
	}
	return services, nil
}

func alike(a, b scenario.Service) bool {
	a.ID = b.ID
	return reflect.DeepEqual(a, b)
}

// untimed reduces a service to its journey and its dwells.
func untimed(s scenario.Service) (scenario.Service, error) {
	bare := scenario.Service{ID: s.ID, Stock: s.Stock, From: s.From, To: s.To}
	stays := s.Ending == protocol.EndingStable
	for i, call := range s.Stops {
		dwell := s.Dwell
		if call.Dwell != nil {
			dwell = *call.Dwell
		}
		if dwell += s.ExtraDwell; call.Arrive != nil && call.Depart != nil {
			dwell = max(dwell, *call.Depart-*call.Arrive)
		}
		bare.Stops = append(bare.Stops, scenario.Call{Stop: call.Stop, Dwell: &dwell, Reverse: call.Reverse, Stable: call.Stable})
		stays = stays || call.Stable && i == len(s.Stops)-1 && call.Stop == s.To
	}
	if stays {
		return bare, fmt.Errorf("no headway, as the trains of service %q stay at %s for good, and none can follow; let them leave or turn back", s.ID, s.To)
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
				shifts[i] = shifts[other] + alone[other].Reaches(there) - alone[i].Reaches(there)
			}
		}
	}
	return shifts
}
