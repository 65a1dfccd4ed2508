package headway

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

// packing is a mix in one order, and the tightest timetable found for it so far. Its times count steps.
type packing struct {
	search
	// order indexes the mix's services. The other lists follow it.
	order  []int
	inTurn blocking.Timetable
	// shifts starts each service so much later that, with no gaps, all would reach shared track together.
	shifts []int
	// gaps is the interval after each service. It can be negative where the next shares no track with it.
	gaps []int
	// by is what impedes a train when the timetable is one step tighter.
	by *trial.Sighting
}

func (s *search) newPacking(ctx context.Context, order []int) (p *packing, err error) {
	p = &packing{search: *s, order: order}
	var paths []*blocking.Path
	for _, i := range order {
		paths = append(paths, s.paths[i])
	}
	p.inTurn = blocking.InTurn(paths...)
	if p.Judge, err = s.SetPoints(ctx, p.inTurn); err != nil {
		return nil, err
	}
	var alone []*trace.Trace
	for _, train := range p.inTurn {
		alone = append(alone, train.Trace)
	}
	for _, shift := range align(s.Layout, alone) {
		if math.IsNaN(shift) {
			shift = 0 // they meet under moving block, but routes take them different ways
		}
		p.shifts = append(p.shifts, s.Steps(shift))
	}
	return p, nil
}

func (p *packing) service(i int) *scenario.Service { return p.services[p.order[i%len(p.order)]] }

func sum(gaps []int) int {
	total := 0
	for _, gap := range gaps {
		total += gap
	}
	return total
}

func (p *packing) even(gap int) []int { return slices.Repeat([]int{gap}, len(p.order)) }

func (p *packing) mean() float64 { return tidy.Round(p.Seconds(sum(p.gaps)) / float64(len(p.gaps))) }

// gapsOf converts a cycle of the blocking-time model.
func (p *packing) gapsOf(c blocking.Cycle) []int {
	meets := func(i int) int { return p.Steps(c.Due[i]) - p.shifts[i] }
	gaps := make([]int, len(p.order))
	for i := range gaps {
		gaps[i] = meets((i+1)%len(gaps)) - meets(i)
	}
	gaps[len(gaps)-1] += p.Steps(c.Seconds)
	return gaps
}

// timetable repeats the mix, with a gap after each service.
func (p *packing) timetable(gaps []int, cycles int) []trial.Train {
	trains, meets := make([]trial.Train, cycles*len(gaps)), 0
	for i := range trains {
		id, at := p.service(i).ID, i%len(gaps)
		trains[i] = trial.Train{Name: id + "#" + strconv.Itoa(i+1), Service: id, Like: p.inTurn[at].Trace.Train, Due: p.Seconds(meets + p.shifts[at])}
		meets += gaps[at]
	}
	return trains
}

// sequence remeetings the ids in the order in which trains come to the shared track, from the
// mix's first service, and in the mix's own order the seconds from each train to the next.
func (p *packing) sequence() (ids []string, gaps []float64) {
	type meeting struct{ service, meets int }
	cycle, first := sum(p.gaps), slices.Index(p.order, 0)
	var meetings []meeting
	for n, meets := 0, 0; n < len(p.order); n++ {
		i := (first + n) % len(p.order)
		meetings = append(meetings, meeting{p.order[i], (meets%cycle + cycle) % cycle})
		meets += p.gaps[i]
	}
	slices.SortStableFunc(meetings, func(a, b meeting) int { return cmp.Compare(a.meets, b.meets) })
	meetings, gaps = append(meetings, meeting{meets: cycle}), make([]float64, len(p.order))
	for i, t := range meetings[:len(p.order)] {
		ids, gaps[t.service] = append(ids, p.services[t.service].ID), p.Seconds(meetings[i+1].meets-t.meets)
	}
	return ids, gaps
}
