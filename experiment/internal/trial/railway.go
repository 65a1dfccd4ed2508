package trial

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
)

// Signallings are those that experiments compare, in the order in which they are shown.
var Signallings = []central.Signalling{central.Moving, central.Hybrid, central.Fixed}

// Placer gives a layout signals for some stock, and says in a sentence what it placed, if anything.
type Placer func(*blocks.Layout, []routes.Brakes) (signalled *blocks.Layout, note string, err error)

// Railway is a layout with the signals that one signalling needs.
type Railway struct {
	Signalling central.Signalling
	Layout     *blocks.Layout
}

// Railways returns a scenario's layout under each of some signallings, or under all if none is named, with notes on the signals.
func Railways(s *scenario.Scenario, wanted []central.Signalling, place Placer) (railways []Railway, notes []string, err error) {
	for _, signalling := range wanted {
		if !slices.Contains(Signallings, signalling) {
			return nil, nil, fmt.Errorf("%q is no signalling; use moving, hybrid or fixed", signalling)
		}
	}
	written := s.Layout
	if file := folder.LayoutFile(s); file != written.File {
		if written, err = file.Build(); err != nil {
			return nil, nil, err
		}
	}
	for _, signalling := range Signallings {
		if len(wanted) > 0 && !slices.Contains(wanted, signalling) {
			continue
		}
		railway := Railway{signalling, written}
		if signalling != central.Moving {
			stock, placed := s.File.Brakes(signalling), ""
			if railway.Layout, placed, err = place(written, stock); err != nil {
				return nil, nil, err
			}
			for _, note := range []string{placed, routes.SpacingWarning(railway.Layout, stock)} {
				if note != "" && !slices.Contains(notes, note) {
					notes = append(notes, note)
				}
			}
		}
		railways = append(railways, railway)
	}
	return railways, notes, nil
}

// Judge returns a judge of a scenario's trains on the railway.
func (r Railway) Judge(file scenario.File) (*Judge, error) {
	file.Signalling = r.Signalling
	track, err := newTrack(&file, r.Layout)
	if err != nil {
		return nil, err
	}
	model, err := blocking.New(track.Layout, track.Signalling, file.Radio, track.Step)
	return &Judge{track, model, map[string]*blocking.Path{}, map[hindrance]int{}}, err
}

// UnderEach does some work on each railway at once. It returns the results of those on which it succeeds, and all the errors.
func UnderEach[T any](railways []Railway, work func(Railway) (*T, error)) (map[central.Signalling]*T, error) {
	results, failures := make([]*T, len(railways)), make([]error, len(railways))
	var group sync.WaitGroup
	for i, railway := range railways {
		group.Go(func() { results[i], failures[i] = work(railway) })
	}
	group.Wait()
	succeeded := map[central.Signalling]*T{}
	for i, railway := range railways {
		if failures[i] == nil {
			succeeded[railway.Signalling] = results[i]
		}
	}
	return succeeded, errors.Join(failures...)
}
