// Package profile reads the speed limits and gradients along a train's course. It decides nothing.
package profile

import (
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A Zone is a stretch of a train's odometer over which one value holds.
type Zone struct {
	From, To blocks.Distance
	Value    float64
}

// A Course is the track that a train holds, as it binds stock of some kinds.
type Course struct {
	Layout *blocks.Layout
	Train  vital.Train
	Kinds  []string
}

// Speeds appends the permanent speed limits that touch a stretch, in order.
func (c Course) Speeds(zones []Zone, from, to blocks.Distance) []Zone {
	return c.zones(zones, from, to, func(on blocks.Directed) ([]blocks.Step, float64) {
		return c.Layout.Blocks[on.Block()].SpeedsFor(on.Direction(), c.Kinds), 1
	})
}

// gradients returns the gradients that touch a stretch, in order, as rise over run the way that the train faces.
func (c Course) gradients(from, to blocks.Distance) []Zone {
	return c.zones(nil, from, to, func(on blocks.Directed) ([]blocks.Step, float64) {
		steps := c.Layout.Blocks[on.Block()].Gradients
		if on.Direction() == blocks.Backward {
			return steps, -1
		}
		return steps, 1
	})
}

// zones joins up the steps of each leg. Where the tail may be on several branches, it takes
// the least value on any of them, which is the lowest limit or the steepest fall.
func (c Course) zones(all []Zone, from, to blocks.Distance, stepsOf func(blocks.Directed) (_ []blocks.Step, sign float64)) []Zone {
	t := c.Train
	add := func(z Zone) {
		switch last := len(all) - 1; {
		case z.To < from || z.From > to:
		case last >= 0 && all[last].Value == z.Value && all[last].To == z.From:
			all[last].To = z.To
		default:
			all = append(all, z)
		}
	}
	if branches := t.Branches(); len(branches) > 0 {
		tail := Zone{t.Rear(), t.Leg(0).Start, math.Inf(1)}
		for _, part := range branches {
			steps, sign := stepsOf(part.On)
			along(vital.Leg{On: part.On, End: part.To}, steps, sign, func(z Zone) {
				if z.To > part.From {
					tail.Value = min(tail.Value, z.Value)
				}
			})
		}
		add(tail)
	}
	for i := 0; i < t.HeldLegs() && t.Leg(i).Start <= to; i++ {
		if l := t.Leg(i); l.End >= from {
			steps, sign := stepsOf(l.On)
			along(l, steps, sign, add)
		}
	}
	return all
}

// along lays a block's steps on the odometer, in the order of travel.
func along(l vital.Leg, steps []blocks.Step, sign float64, take func(Zone)) {
	for i := range steps {
		if l.On.Direction() == blocks.Backward {
			i = len(steps) - 1 - i
		}
		end := l.End - l.Start
		if i+1 < len(steps) {
			end = steps[i+1].From
		}
		var z Zone
		z.From, z.To = l.Along(steps[i].From, end)
		if steps[i].Value != 0 { // level track is 0 either way, and not -0
			z.Value = sign * steps[i].Value
		}
		take(z)
	}
}

// Describe returns the track from the train's rear to the end of all that it holds.
// That is past the limit after a cut, which the train may overrun.
func (c Course) Describe() protocol.Track {
	t := c.Train
	from, to := t.Rear(), max(t.HeldTo(), t.FarFront())
	ahead := func(at blocks.Distance) float64 { return (at - t.Origin()).Metres() }
	var track protocol.Track
	for i := range t.HeldLegs() {
		l := t.Leg(i)
		track.Blocks = append(track.Blocks, protocol.TrackBlock{
			Block: c.Layout.Blocks[l.On.Block()].Name, Direction: l.On.Direction(), From: ahead(l.Start), Length: (l.End - l.Start).Metres(),
		})
	}
	for _, z := range c.Speeds(nil, from, to) {
		track.Speeds = append(track.Speeds, protocol.TrackSpeed{From: ahead(z.From), To: ahead(z.To), Speed: z.Value})
	}
	for _, z := range c.gradients(from, to) {
		track.Gradients = append(track.Gradients, protocol.TrackGradient{From: ahead(z.From), To: ahead(z.To), Rise: z.Value})
	}
	return track
}
