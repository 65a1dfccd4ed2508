package scenario

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"example.com/utcs/central"
	"example.com/utcs/internal/problem"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// findWays asks the central unit's own search where a train would go.
func (b *builder) findWays(hello protocol.Hello, path *protocol.Path) (best, others []onboard.Way, err error) {
	found, more, err := b.surveyor.Ways(hello, path)
	for _, way := range found {
		best = append(best, onboard.Way(way))
	}
	for _, way := range more {
		others = append(others, onboard.Way(way))
	}
	return best, others, err
}

// rehearse runs the services of a working, one after another, from an origin.
func (b *builder) rehearse(from string, working []*itinerary) (*onboard.Rehearsal, error) {
	first := working[0]
	plan := onboard.Plan{ID: first.ID, From: from, Behind: first.behind(), EntrySpeed: first.entrySpeed(), Ending: working[len(working)-1].ending()}
	for _, it := range working {
		plan.Calls = append(plan.Calls, it.bareCalls()...)
	}
	// A timetable from a spreadsheet has a service for each train, and most of them go the same way.
	var key strings.Builder
	fmt.Fprintf(&key, "%q %q %v %v %s", first.Stock, from, plan.Behind, plan.EntrySpeed, plan.Ending)
	for _, call := range plan.Calls {
		fmt.Fprintf(&key, " %q %d %t", call.To, call.Kind, call.Reverse)
	}
	if known := b.rehearsals[key.String()]; known != nil {
		return known, nil
	}
	rehearsal, err := onboard.Rehearse(b.Layout, *first.stock, plan, b.findWays)
	b.rehearsals[key.String()] = rehearsal
	return rehearsal, err
}

// cost is how long an itinerary takes on its own, with a penalty for each change of ends. It is infinite if there is no way.
func (b *builder) cost(it *itinerary) float64 {
	const turning, unfit = 300, 1e9 // s
	origins := []string{it.start}
	if stops := b.stopsOf(it.start); len(stops) > 1 {
		origins = nil
		for _, id := range stops {
			origins = append(origins, b.Layout.Stops[id].Name)
		}
	}
	least := math.Inf(1)
	for _, from := range origins {
		rehearsal, err := b.rehearse(from, []*itinerary{it})
		if _, hasWay := errors.AsType[onboard.Finding](err); hasWay {
			least = min(least, unfit)
		}
		if err != nil {
			continue
		}
		cost := 0.0
		for _, hop := range rehearsal.Hops {
			cost += hop.Least.Seconds()
			if hop.Turns {
				cost += turning
			}
		}
		least = min(least, cost)
	}
	return least
}

// mostWorked bounds the calls of one working, since every path that its train asks for lists them all.
const mostWorked = 10_000

// judge rehearses a working, and notes what its train could not do. It returns nil if the working cannot be run.
func (b *builder) judge(working []*itinerary) *onboard.Rehearsal {
	if slices.ContainsFunc(working, func(it *itinerary) bool { return !it.sound }) {
		return nil
	}
	from, calls := working[0].start, 0
	for _, it := range working {
		calls += len(it.calls)
	}
	if len(working) > 1 && calls > mostWorked {
		b.doc.Errorf(&working[1].FormedBy, "one train would make %d calls in its working, and the most is %d; lower count", calls, mostWorked)
		return nil
	}
	rehearsal, err := b.rehearse(from, working)
	if err == nil {
		for _, warning := range rehearsal.Warnings {
			b.warn(ownerOf(working, warning.Hop), warning.Text)
		}
		return rehearsal
	}
	var it *itinerary
	if finding, hasWay := errors.AsType[onboard.Finding](err); hasWay {
		it = ownerOf(working, finding.Hop)
	} else {
		// The first service that has no way is the one to name.
		it = working[sort.Search(len(working)-1, func(n int) bool {
			_, err := b.rehearse(from, working[:n+1])
			return err != nil
		})]
	}
	reason := err.Error()
	if !strings.Contains(reason, ": ") {
		reason += ": check the order of its calls, the one_way tracks, and that it has a stop wherever it must change ends"
	}
	b.doc.Errorf(&it.ID, "service %q cannot run from %q%s: %s", it.ID, it.From, b.underSignalling(), reason)
	return nil
}

func (b *builder) underSignalling() string {
	if b.Signalling == central.Moving {
		return ""
	}
	return fmt.Sprintf(" under %s signalling", b.Signalling)
}

// ownerOf returns the service of a working that has a hop.
func ownerOf(working []*itinerary, hop int) *itinerary {
	for _, it := range working {
		if hop -= it.hops(); hop < 0 {
			return it
		}
	}
	return working[len(working)-1]
}

func (it *itinerary) hops() (n int) {
	for i := range it.calls {
		if it.calls[i].Kind == onboard.Stopping {
			n++
		}
	}
	return n
}

func (b *builder) warn(it *itinerary, text string) {
	warning := problem.Problem{File: b.doc.Name(), Line: b.doc.Line(&it.ID), Text: fmt.Sprintf("warning: service %q: %s", it.ID, text)}
	if !b.warned[text] {
		b.warned[text], b.Warnings = true, append(b.Warnings, warning.String())
	}
}
