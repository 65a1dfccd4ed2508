package path

import (
	"slices"

	"example.com/utcs/blocks"
)

// A Way is track that a train runs over without changing ends. Its distances count from the start of its first block.
type Way struct {
	// Blocks begins with those under the train.
	Blocks []blocks.Directed
	// From is where the front is at first, and To how far it may go.
	From, To blocks.Distance
	// Calls is where it calls, and Stops at which stops.
	Calls []blocks.Distance
	Stops []blocks.StopID
	// Waypoints is where it passes them.
	Waypoints []blocks.Distance
}

// wayLayer makes a Way of steps.
type wayLayer struct {
	Way
	layout *blocks.Layout
	end    blocks.Distance // of the last block
}

func (w *wayLayer) add(step *Step) {
	if len(w.Blocks) == 0 {
		w.To = step.Legs[0].From
	}
	for _, call := range step.Calls {
		w.Calls, w.Stops = append(w.Calls, w.To+call.At), append(w.Stops, call.Stop)
	}
	for _, at := range step.Waypoints {
		w.Waypoints = append(w.Waypoints, w.To+at)
	}
	for _, leg := range step.Legs {
		if w.To-leg.From == w.end {
			w.Blocks, w.end = append(w.Blocks, leg.On), w.end+w.layout.Blocks[leg.On.Block()].Length
		}
		w.To += leg.To - leg.From
	}
}

// BestWays returns the best way of a journey, cut where the train changes ends.
func (j *Journey) BestWays(layout *blocks.Layout) (ways []Way) {
	w := wayLayer{layout: layout}
	w.From = j.Body().Legs[0].From + j.Front - j.Start
	for step := range j.Best() {
		if step.Turn {
			stood := w.From
			if len(w.Calls) > 0 {
				stood = w.Calls[len(w.Calls)-1]
			}
			ways = append(ways, w.Way)
			w = wayLayer{layout: layout, Way: Way{From: step.Legs[0].From + w.To - stood + j.Length - j.Error}}
		}
		w.add(step)
	}
	return append(ways, w.Way)
}

// OtherWays returns a piece of way for each step off the best way. It runs from the start
// of the step until the train is clear of it, and has the calls of that step alone.
func (j *Journey) OtherWays(layout *blocks.Layout) (ways []Way) {
	best := map[*Step]bool{}
	for step := range j.Best() {
		best[step] = true
	}
	seen := make([]bool, len(j.Steps))
	var walk func(id StepID, before []*Step)
	walk = func(id StepID, before []*Step) {
		step := &j.Steps[id]
		seen[id] = true
		if step.Turn {
			before = nil
		} else if !best[step] {
			ways = append(ways, j.wayOver(layout, before, id))
		}
		for _, next := range step.Next {
			if !seen[next] {
				walk(next, append(before, step))
			}
		}
	}
	walk(0, nil)
	return ways
}

func (j *Journey) wayOver(layout *blocks.Layout, before []*Step, id StepID) Way {
	first, tail := len(before), blocks.Distance(0)
	for ; first > 0 && tail < j.Length; first-- {
		tail += before[first-1].Length
	}
	w := wayLayer{layout: layout}
	for _, step := range before[first:] {
		w.add(step)
	}
	w.From, w.Calls, w.Stops = w.To, nil, nil
	w.add(&j.Steps[id])
	calls, stops, cleared := slices.Clip(w.Calls), slices.Clip(w.Stops), w.To+j.Length
	for step := range j.After(id) {
		if step.Turn || w.To >= cleared {
			break
		}
		w.add(step)
	}
	return Way{Blocks: w.Blocks, From: w.From, To: min(w.To, cleared), Calls: calls, Stops: stops}
}
