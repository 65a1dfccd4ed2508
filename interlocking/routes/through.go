package routes

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
)

// Through returns the fewest routes that lead, one after another, from a signal
// to the signal or end with a name.
func (t *Table) Through(entry blocks.SignalID, exit string) ([]*Route, error) {
	return t.ThroughVia(entry, exit, nil)
}

// ThroughVia is Through with intermediate buttons: blocks or signals that the way must pass, in order.
// A shunting route from a main signal to a shunt signal is taken only as the first.
func (t *Table) ThroughVia(entry blocks.SignalID, exit string, via []string) ([]*Route, error) {
	type place struct {
		signal blocks.SignalID
		passed int // of via
		chain  []*Route
	}
	seen := map[[2]int]bool{{int(entry), 0}: true}
	for queue := []place{{signal: entry}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		onward := t.from[at.signal]
		if at.chain == nil && t.isShuntSignal(exit) {
			onward = slices.Concat(onward, t.shuntsFrom[entry])
		}
		for _, r := range onward {
			next := place{r.Exit, at.passed + t.buttonsOn(r, via[at.passed:]), append(slices.Clip(at.chain), r)}
			if t.ExitName(r) == exit && next.passed == len(via) {
				return next.chain, nil
			}
			if key := [2]int{int(r.Exit), next.passed}; r.Exit != blocks.None && !seen[key] {
				seen[key], queue = true, append(queue, next)
			}
		}
	}
	name := t.Layout.Signals[entry].Name
	if len(via) > 0 {
		return nil, problem.In("", 0, "no route of the table leads from signal %s to %q via %q; name blocks or signals in the order "+
			"in which a train passes them, and keep a parallel route with keep_routes", name, exit, via)
	}
	return nil, problem.In("", 0, "no route leads from signal %s to %q; its exits are %q", name, exit, t.Exits(entry))
}

func (t *Table) isShuntSignal(name string) bool {
	id, ok := t.Layout.SignalNamed(name)
	return ok && t.Layout.Signals[id].Role == blocks.ShuntSignal
}

// buttonsOn counts how many of some buttons, from the first, a route passes in turn.
func (t *Table) buttonsOn(r *Route, via []string) (passed int) {
	press := func(name string) {
		if passed < len(via) && via[passed] == name {
			passed++
		}
	}
	for i, span := range r.Way {
		press(t.Layout.Blocks[span.On.Block()].Name)
		for _, p := range t.posts[span.On] {
			if (p.at > span.From || i > 0) && p.at <= span.To {
				press(t.Layout.Signals[p.signal].Name)
			}
		}
	}
	return passed
}

// Chooses reports whether some intermediate buttons choose a route from among the parallel ones that rank above it.
func (t *Table) Chooses(r *Route, via []string) bool {
	passes := func(r *Route) bool { return t.buttonsOn(r, via) == len(via) }
	return passes(r) && !slices.ContainsFunc(r.better, passes)
}

// addButtons gives a route, for each parallel one that ranks above it, a block that only it runs over.
func (t *Table) addButtons(r *Route) {
	rivals := slices.Clone(r.better)
	for _, span := range r.Way {
		left := slices.DeleteFunc(rivals, func(other *Route) bool {
			return !slices.ContainsFunc(other.Way, func(s Span) bool { return s.On == span.On })
		})
		if len(left) < len(rivals) {
			r.Via = append(r.Via, span.On.Block())
		}
		rivals = left
	}
}
