package capacity

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// Bounds on the work, which grows with the square of the trains in the period.
const (
	maxPeriod   = 7 * 24 * 3600 // s
	maxInPeriod = 1000
	maxServices = 200
	maxTrains   = 20_000
)

// choosePeriod checks the period, and counts its trains.
func (r *Result) choosePeriod() error {
	trains := r.scenario.Trains
	byDue := func(a, b scenario.Train) int { return cmp.Compare(a.Due, b.Due) }
	first, last := slices.MinFunc(trains, byDue).Due.Seconds(), slices.MaxFunc(trains, byDue).Due.Seconds()
	if len(trains) > maxTrains {
		return fmt.Errorf("the scenario has %d trains, and at most %d can be analysed; lower the counts", len(trains), maxTrains)
	}
	r.Period, r.From = cmp.Or(r.options.Period, DefaultPeriod), first
	if !(1 <= r.Period && r.Period <= maxPeriod) {
		return fmt.Errorf("cannot take a period of %g s; give one from 1 to %d s", r.Period, maxPeriod)
	}
	if r.options.From != nil {
		r.From = *r.options.From
	}
	services := map[*scenario.Service]bool{}
	for _, train := range trains {
		if due := train.Due.Seconds(); r.From <= due && due < r.From+r.Period {
			r.Trains, services[train.Service] = r.Trains+1, true
		}
	}
	switch {
	case r.Trains == 0:
		return fmt.Errorf("no train is due in the %g s from %g s; begin the period between %g and %g s",
			r.Period, r.From, first, last)
	case r.Trains > maxInPeriod || len(services) > maxServices:
		return fmt.Errorf("the period has %d trains of %d services, and at most %d of %d can be compressed; shorten it",
			r.Trains, len(services), maxInPeriod, maxServices)
	case r.Trains < len(trains):
		r.notef("The occupation and the matrix leave out the %d trains that are due outside the period. The conflicts are those of all.", len(trains)-r.Trains)
	}
	return nil
}

func (r *Result) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

func (r *Result) noteAssumptions() {
	file := r.scenario.File
	delayed := func(s scenario.Service) bool { return !reflect.DeepEqual(s, s.Punctual()) }
	if len(file.Faults)+len(file.Commands) > 0 || slices.ContainsFunc(file.Services, delayed) {
		r.notef("The scenario's delays, faults and commands are left out.")
	}
	if file.Radio.Jitter+file.Radio.Loss > 0 {
		r.notef("The radio is taken at its slowest, %.4g s each way, and to lose nothing.", file.Radio.Delay+file.Radio.Jitter)
	}
	if slices.ContainsFunc(r.scenario.Trains, func(t scenario.Train) bool { return len(t.Connections) > 0 }) {
		r.notef("No train waits for a connection.")
	}
	if slices.ContainsFunc(r.scenario.Trains, func(t scenario.Train) bool { return t.Forms == "" && *lastEnding(&t) == protocol.EndingStable }) {
		r.notef("Trains that would stay at their last stop are taken off the track there.")
	}
}
