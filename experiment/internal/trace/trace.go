// Package trace records how trains truly moved, and draws that with their blocking times.
package trace

import (
	"math"
	"slices"
	"sort"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// Trace is the movement of one train. Places along it are readings of its odometer.
type Trace struct {
	Train *scenario.Train
	// Stretches are the parts of the journey between reversals.
	Stretches []*Stretch

	layout *blocks.Layout
	body   []onboard.Extent
}

// Stretch is travel in one direction.
type Stretch struct {
	Legs    []Leg
	Samples []Sample
	// Blocking is in order of place. It is empty until package blocking has worked it out.
	Blocking []Blocking
}

// Blocking is the time for which a train keeps others from one place.
type Blocking struct{ At, From, Until float64 }

// hair is far less than any length that matters, in metres.
const hair = 0.01

// Leg is a block that a train ran over, from the odometer reading at which its front entered it.
type Leg struct {
	On       blocks.Directed
	From, To float64
}

// Sample is a train at one time.
type Sample struct {
	Time, Front, Speed float64
	// Need is the farthest that it has yet needed its authority to reach, and Limit how far that does.
	Need, Limit float64
}

// New begins the trace of a train.
func New(layout *blocks.Layout, train *scenario.Train) *Trace {
	return &Trace{Train: train, layout: layout}
}

// Follow notes the track under the train, and must be called at every step. It
// takes a sample if asked to, and whenever the train has just started or stopped.
func (t *Trace) Follow(now float64, live *experiment.Train, sample bool) {
	train := live.Onboard
	if train == nil || !train.OnTrack() {
		return
	}
	stretch := t.extend(train)
	here := Sample{Time: now, Front: train.Odometer(), Speed: train.Speed()}
	distance, _, _ := train.Authority()
	here.Limit, here.Need = here.Front+distance, here.Front+train.Need()
	if n := len(stretch.Samples); n > 0 {
		last := stretch.Samples[n-1]
		if !sample && (last.Speed == 0) == (here.Speed == 0) {
			return
		}
		here.Need = max(here.Need, last.Need)
	}
	stretch.Samples = append(stretch.Samples, here)
}

// extend adds the blocks that the front has entered, to a new stretch if the train has changed ends.
func (t *Trace) extend(train *onboard.Train) *Stretch {
	front := train.Front()
	var stretch *Stretch
	last := blocks.Directed(blocks.None)
	if n := len(t.Stretches); n > 0 {
		stretch = t.Stretches[n-1]
		if last = stretch.Legs[len(stretch.Legs)-1].On; last == front.On {
			return stretch
		}
	}
	t.body = train.Body(t.body[:0])
	under := make([]blocks.Directed, 0, len(t.body)+1)
	for _, extent := range t.body {
		under = append(under, extent.On)
	}
	under = slices.Compact(append(under, front.On))
	known := slices.Index(under, last)
	if stretch == nil || known < 0 && slices.Contains(under, last.Opposite()) {
		stretch = &Stretch{}
		t.Stretches = append(t.Stretches, stretch)
	}
	under = under[known+1:]
	legs := make([]Leg, len(under))
	// A train that is still outside its border gives the border as its front.
	to := max(train.Odometer(), 0) - t.layout.Into(front).Metres() + t.length(front.On)
	for i, on := range slices.Backward(under) {
		legs[i] = Leg{On: on, From: to - t.length(on), To: to}
		to = legs[i].From
	}
	stretch.Legs = append(stretch.Legs, legs...)
	return stretch
}

func (t *Trace) length(on blocks.Directed) float64 {
	return t.layout.Blocks[on.Block()].Length.Metres()
}

// Reaches returns when the train's front first came to a block for which within is true, or NaN.
func (t *Trace) Reaches(within func(blocks.BlockID) bool) float64 {
	for _, s := range t.Stretches {
		for _, leg := range s.Legs {
			if within(leg.On.Block()) {
				return s.Passes(leg.From)
			}
		}
	}
	return math.NaN()
}

// Blocks lists the blocks that the train ran over, in order.
func (t *Trace) Blocks() []blocks.BlockID {
	var all []blocks.BlockID
	for _, s := range t.Stretches {
		for _, leg := range s.Legs {
			all = append(all, leg.On.Block())
		}
	}
	return all
}

// Passes returns when the front went beyond a place, or else the end of the stretch.
func (s *Stretch) Passes(at float64) float64 {
	return s.when(at, func(sample *Sample) float64 { return sample.Front })
}

// Needs returns when the train came to need track beyond a place.
func (s *Stretch) Needs(at float64) float64 {
	return s.when(at, func(sample *Sample) float64 { return sample.Need })
}

func (s *Stretch) when(at float64, rising func(*Sample) float64) float64 {
	i := sort.Search(len(s.Samples), func(i int) bool { return rising(&s.Samples[i]) > at })
	if i == 0 || i == len(s.Samples) {
		return s.Samples[max(i-1, 0)].Time
	}
	before, after := &s.Samples[i-1], &s.Samples[i]
	return before.Time + (after.Time-before.Time)*(at-rising(before))/(rising(after)-rising(before))
}

// LegAt returns the index of the leg that holds a place, or of the nearest.
func (s *Stretch) LegAt(at float64) int {
	return min(len(s.Legs)-1, sort.Search(len(s.Legs), func(i int) bool { return s.Legs[i].To > at }))
}

// Rests returns the samples at which the train came to a stand.
func (s *Stretch) Rests() []Sample {
	var rests []Sample
	for i := 1; i < len(s.Samples); i++ {
		if s.Samples[i].Speed == 0 && s.Samples[i-1].Speed > 0 {
			rests = append(rests, s.Samples[i])
		}
	}
	return rests
}

// End returns the time of the last sample.
func (t *Trace) End() float64 {
	samples := t.Stretches[len(t.Stretches)-1].Samples
	return samples[len(samples)-1].Time
}

// Later returns the same movement, made some seconds later by another train.
func (t *Trace) Later(train *scenario.Train, seconds float64) *Trace {
	later := New(t.layout, train)
	for _, s := range t.Stretches {
		samples := slices.Clone(s.Samples)
		for i := range samples {
			samples[i].Time += seconds
		}
		later.Stretches = append(later.Stretches, &Stretch{Legs: s.Legs, Samples: samples})
	}
	return later
}
