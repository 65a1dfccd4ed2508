package blocking

import (
	"math"
	"slices"
)

// A Link says that one train of a repeating timetable must be due at least Seconds after another.
type Link struct {
	Leader, Follower int
	// Cycles is how many cycles later than the leader's the follower's is.
	Cycles  int
	Seconds float64
	// Level is what Seconds would be if both got to their shared track together.
	Level float64
	Place Place
}

// An Order is the links of a timetable that is repeated. It fixes who goes first at every place, and leaves the times free.
type Order struct {
	trains int
	links  []Link
}

// AsBooked returns the order of a timetable that is repeated after a period, with its crossings and overtakings.
func (t Timetable) AsBooked(period float64) Order {
	o := Order{trains: len(t)}
	for i, a := range t {
		for j := i; j < len(t); j++ {
			for _, w := range a.Windows(t[j].Path) {
				// The first repeat of j that goes second, and the one before it.
				cycles := int(math.Ceil((w.Level() - (t[j].Due - a.Due)) / period))
				if i == j && w.Before < 0 && 0 < w.After {
					o.links = append(o.links, Link{i, i, 1, w.After, w.Level(), w.AfterBy})
					continue
				}
				o.links = append(o.links, Link{i, j, cycles, w.After, w.Level(), w.AfterBy}, Link{j, i, 1 - cycles, -w.Before, -w.Level(), w.BeforeBy})
			}
		}
	}
	return o
}

// AsListed returns the order in which each train goes before all later ones everywhere.
func (t Timetable) AsListed() Order {
	return Listed(len(t), func(leader, follower int) *Window { return t[leader].Span(t[follower].Path) })
}

// Listed is AsListed for some trains of which span gives the window of each pair, or nil.
func Listed(trains int, span func(leader, follower int) *Window) Order {
	o := Order{trains, make([]Link, 0, trains*trains)}
	for i := range trains {
		for j := range trains {
			switch w := span(i, j); {
			case w == nil:
			case i < j:
				o.links = append(o.links, Link{i, j, 0, w.After, w.Level(), w.AfterBy})
			default:
				o.links = append(o.links, Link{i, j, 1, w.After, w.Level(), w.AfterBy})
			}
		}
	}
	return o
}

// Repeats is how many cycles it takes for every link to apply to some two trains.
func (o Order) Repeats() int {
	most := 1
	for _, l := range o.links {
		most = max(most, l.Cycles)
	}
	return most + 1
}

// A Cycle is a timetable that is packed as tightly as its order allows.
type Cycle struct {
	// Seconds is the least time after which it can be repeated.
	Seconds float64
	// Due is the earliest that each train can be, with the first of them at 0.
	Due []float64
	// Critical is the chain of links that leads from a train to a repeat of itself, and so sets the time.
	Critical []Link
}

// exact is a time, in seconds, that is lost in rounding.
const exact = 1e-6

// Compress packs the timetable. It reports false if no times can keep the order.
func (o Order) Compress() (Cycle, bool) {
	return o.compress(func(seconds float64) float64 { return seconds })
}

// InSteps packs the timetable onto whole steps, with some steps to spare on every link.
func (o Order) InSteps(step float64, spare int) (Cycle, bool) {
	whole := func(seconds float64) float64 { return math.Ceil(seconds/step-exact) * step }
	o.links = slices.Clone(o.links)
	for i := range o.links {
		o.links[i].Seconds = whole(o.links[i].Seconds-min(tolerance, step/2)) + float64(spare)*step
	}
	return o.compress(whole)
}

// compress raises the cycle time to that of each chain which does not fit into it, until all do.
func (o Order) compress(round func(float64) float64) (Cycle, bool) {
	var c Cycle
	for {
		var chain []Link
		if c.Due, chain = o.earliest(c.Seconds); chain == nil {
			return c, true
		}
		seconds, cycles := 0.0, 0
		for _, l := range chain {
			seconds, cycles = seconds+l.Seconds, cycles+l.Cycles
		}
		if cycles <= 0 {
			return c, false
		}
		c.Seconds, c.Critical = round(seconds/float64(cycles)), chain
	}
}

// earliest returns when each train can be due with some cycle time, or else a closed chain of links that does not fit (Bellman and Ford).
func (o Order) earliest(cycle float64) (due []float64, chain []Link) {
	due, pushedBy := make([]float64, o.trains), make([]*Link, o.trains)
	for moved := true; moved; {
		moved = false
		for i := range o.links {
			l := &o.links[i]
			if at := due[l.Leader] + l.Seconds - float64(l.Cycles)*cycle; at > due[l.Follower]+exact {
				due[l.Follower], pushedBy[l.Follower], moved = at, l, true
			}
		}
		if chain = closedChain(pushedBy); chain != nil {
			return nil, chain
		}
	}
	return due, nil
}

// closedChain returns links that lead back to where they begin, from the earliest of their trains, or nil.
func closedChain(pushedBy []*Link) []Link {
	seenFrom := make([]int, len(pushedBy))
	for start := range pushedBy {
		train := start
		for pushedBy[train] != nil && seenFrom[train] == 0 {
			seenFrom[train], train = start+1, pushedBy[train].Leader
		}
		if seenFrom[train] != start+1 {
			continue
		}
		chain := []Link{*pushedBy[train]}
		for chain[len(chain)-1].Leader != train {
			chain = append(chain, *pushedBy[chain[len(chain)-1].Leader])
		}
		slices.Reverse(chain)
		first := slices.Index(chain, slices.MinFunc(chain, func(a, b Link) int { return a.Leader - b.Leader }))
		return slices.Concat(chain[first:], chain[:first])
	}
	return nil
}
