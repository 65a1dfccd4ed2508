package blocking

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// A Place is where the blocking times of two trains touch.
type Place struct {
	// Claim is that of the train that goes first, and Time its times there.
	Claim *Claim
	Time  Time
}

// String names the thing, as in "track T:1350" or "point W".
func (p Place) String() string {
	switch c := p.Claim; c.kind {
	case Track:
		return fmt.Sprintf("track %s:%.0f", c.Name, p.Time.Offset)
	case toe:
		return "track " + c.Name
	case Circuit, crossed, overrun:
		return "section " + c.Name
	case Overlap:
		return "the overlap of route " + c.Name
	case Exclusion:
		return "route " + c.Name
	}
	return string(p.Claim.kind) + " " + p.Claim.Name
}

// Middle is where the place is on the train's odometer.
func (p Place) Middle() float64 {
	if len(p.Claim.Times) > 1 {
		return p.Time.At
	}
	return (p.Claim.Start + p.Claim.End) / 2
}

// outranks reports whether a place is the better one to name, given by how much more it binds. Of two that bind
// alike, that is one which the tables show, and then the one that the train comes to first.
func (p Place) outranks(other Place, more float64) bool {
	switch {
	case math.Abs(more) > exact:
		return more > 0
	case p.Claim.Hidden != other.Claim.Hidden:
		return other.Claim.Hidden
	}
	return p.Time.At < other.Time.At
}

// A Window is a range of times, after one train is due, at which another may not be. Two trains that
// can cross or overtake on the way have a window for each part of the line on which they cannot.
type Window struct {
	// The other must be due no later than Before, to go first, or no sooner than After.
	Before, After float64
	// BeforeBy and AfterBy are the places that set these.
	BeforeBy, AfterBy Place
	// reached is when each train first gets to any of what they share.
	reached [2]float64
}

// Level is when the other train would be due if both got to the shared track together.
func (w *Window) Level() float64 { return w.reached[0] - w.reached[1] }

func (w *Window) join(other Window) {
	if other.BeforeBy.outranks(w.BeforeBy, w.Before-other.Before) {
		w.BeforeBy = other.BeforeBy
	}
	if other.AfterBy.outranks(w.AfterBy, other.After-w.After) {
		w.AfterBy = other.AfterBy
	}
	w.Before, w.After = min(w.Before, other.Before), max(w.After, other.After)
	w.reached = [2]float64{min(w.reached[0], other.reached[0]), min(w.reached[1], other.reached[1])}
}

// Windows returns the windows of two paths, in order. There are none if they share nothing.
func (p *Path) Windows(other *Path) []Window {
	if known, ok := p.windows[other]; ok {
		return known
	}
	var all []Window
	own, others := p.behind(other), other.behind(p)
	for _, a := range p.Claims {
		for _, b := range other.byResource[a.resource] {
			if w, ok := own.window(a, others, b); ok {
				all = append(all, w)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b Window) int { return cmp.Compare(a.Before, b.Before) })
	var merged []Window
	for _, w := range all {
		if n := len(merged); n > 0 && w.Before <= merged[n-1].After {
			merged[n-1].join(w)
		} else {
			merged = append(merged, w)
		}
	}
	p.windows[other] = merged
	return merged
}

// window compares two claims on one resource, at every place where the times of either bend.
func (p *Path) window(a *Claim, other *Path, b *Claim) (Window, bool) {
	low, high := max(a.Times[0].Offset, b.Times[0].Offset), min(a.Times[len(a.Times)-1].Offset, b.Times[len(b.Times)-1].Offset)
	if a.shares(b) || low > high {
		return Window{}, false
	}
	w := Window{Before: math.Inf(1), After: math.Inf(-1), reached: [2]float64{math.Inf(1), math.Inf(1)}}
	for _, times := range [][]Time{a.Times, b.Times} {
		for _, t := range times {
			offset := min(max(t.Offset, low), high)
			x, y := a.at(offset), b.at(offset)
			w.join(Window{p.fromAgainst(a, x) - y.Freed, x.Freed - other.fromAgainst(b, y), Place{b, y}, Place{a, x}, [2]float64{x.Reached, y.Reached}})
		}
	}
	return w, w.Before < w.After
}

// Span returns one window that covers all those of two paths, or nil.
func (p *Path) Span(other *Path) *Window {
	windows := p.Windows(other)
	if len(windows) == 0 {
		return nil
	}
	span := windows[0]
	for _, w := range windows[1:] {
		span.join(w)
	}
	return &span
}

// Matrix returns the Span of each leading path with each that follows it, and finds the points as it leaves them.
func Matrix(paths []*Path) [][]*Window {
	matrix := make([][]*Window, len(paths))
	for i, leader := range paths {
		for _, follower := range paths {
			pair := InTurn(leader, follower)
			matrix[i] = append(matrix[i], pair[0].Span(pair[1].Path))
		}
	}
	return matrix
}
